"""What the LMS knows of people, activities and the tool, and the messages that it signs."""

import json
import secrets
import time
from collections import defaultdict
from functools import cache
from itertools import count
from urllib.parse import parse_qsl, urlsplit

import jwt
import requests
from cryptography.hazmat.primitives.asymmetric import rsa

SPEC = "https://purl.imsglobal.org/spec/"
LTI, DL, AGS = SPEC + "lti/claim/", SPEC + "lti-dl/claim/", SPEC + "lti-ags/scope/"
ROSTER = SPEC + "lti-nrps/scope/contextmembership.readonly"
GRADE_SCOPES = {AGS + s for s in ("lineitem", "lineitem.readonly", "result.readonly", "score")}
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#"


@cache
def rsa_key(name):
    return rsa.generate_private_key(public_exponent=65537, key_size=2048)


def other_key():
    """A private key that no LMS publishes."""
    return rsa_key("other")


def personal(member):
    given, _, family = member["name"].partition(" ")
    details = {
        "name": member["name"],
        "given_name": given,
        "family_name": family,
        "email": member["email"],
    }
    return {name: value for name, value in details.items() if value}


def course(context):
    return {"id": context, "label": f"HT{context}", "title": f"Sample course {context}"}


class Site:
    def __init__(self, family, url):
        assert family in ("moodle", "canvas"), family
        self.family, self.url, self.canvas = family, url, family == "canvas"
        self.issuer = "https://canvas.instructure.com" if self.canvas else url
        self.client_id, self.deployment = secrets.token_hex(8), "1"
        self.auth_url, self.token_url = f"{url}/mod/lti/auth.php", f"{url}/mod/lti/token.php"
        self.keyset_url = f"{url}/mod/lti/certs.php"
        self.configuration_url = f"{url}/mod/lti/openid-configuration.php"
        self.registration_token, self.registered = secrets.token_hex(16), None
        self.sesskey, self.deep_link_data = secrets.token_hex(5), secrets.token_hex(8)
        self.granted, self.tokens = {*GRADE_SCOPES, ROSTER}, {}
        self.members, self.activities, self.line_items = defaultdict(dict), {}, {}
        self.page_size, self.key_number, self.target_url = 100, 0, None
        self._launches, self._activity_ids, self._item_ids = {}, count(1), count(101)
        self.trust()

    def trust(self, pem=None, keyset_url=None, redirect_url=None):
        self.tool_pem, self.tool_keyset_url, self._tool_keys = pem, keyset_url, {}
        self.redirect_urls = [redirect_url] if redirect_url else []

    def enrol(self, sub, name="", email="", number="", login="", role="Learner", context="2"):
        roles = [role] if isinstance(role, str) else list(role)
        self.members[context][sub] = {
            "status": "Active",
            "name": name,
            "email": email,
            "number": number,
            "login": login,
            "roles": roles,
        }

    def unenrol(self, sub, context="2"):
        del self.members[context][sub]

    def is_student(self, sub, context):
        roles = self.members[context].get(sub, {}).get("roles", [])
        return "Learner" in roles or ROLE + "Learner" in roles

    def add_activity(self, assignment, maximum=100, context="2", graded=True):
        item = {
            "title": assignment,
            "custom": {} if assignment is None else {"assignment": assignment},
        }
        return self.add_content(
            item | ({"lineItem": {"scoreMaximum": maximum}} if graded else {}), context
        )

    def add_content(self, item, context):
        activity, title, column = str(next(self._activity_ids)), item.get("title") or "Tool", None
        if "lineItem" in item and self.granted & GRADE_SCOPES:
            fields = {
                "scoreMaximum": 100,
                **item["lineItem"],
                "label": title,
                "resourceLinkId": activity,
            }
            column = self.add_line_item(fields, context)
        custom = {name: str(value) for name, value in item.get("custom", {}).items()}
        self.activities[activity] = {
            "title": title,
            "custom": custom,
            "context": context,
            "line_item": column,
            "url": item.get("url"),
        }
        return activity

    def add_line_item(self, fields, context):
        column = str(next(self._item_ids))
        kept = {
            name: fields[name]
            for name in ("label", "resourceId", "tag", "resourceLinkId")
            if name in fields
        }
        self.line_items[column] = {
            "id": self.service_url(context, f"/{column}/lineitem"),
            "scoreMaximum": float(fields["scoreMaximum"]),
            "resourceId": "",
            "tag": "",
            "context": context,
            **kept,
        }
        return column

    def service_url(self, context, path=""):
        return f"{self.url}/mod/lti/services.php/{context}/lineitems{path}?type_id=1"

    def rotate_key(self):
        self.key_number += 1

    def revoke_tokens(self):
        self.tokens.clear()

    def key_set(self):
        key = jwt.algorithms.RSAAlgorithm.to_jwk(
            rsa_key(self.key_number).public_key(), as_dict=True
        )
        return {
            "keys": [
                {
                    "kty": "RSA",
                    "alg": "RS256",
                    "use": "sig",
                    "kid": f"key-{self.key_number}",
                    "n": key["n"],
                    "e": key["e"],
                }
            ]
        }

    def verify(self, token, audience):
        """The claims of the tool's JWT. Moodle is looser: it ignores `aud`, and needs no `exp`."""
        key = self.tool_pem
        if self.tool_keyset_url:
            kid = jwt.get_unverified_header(token).get("kid")
            if not kid:
                raise jwt.InvalidTokenError("Error: kid must be provided in JWT header.")
            if kid not in self._tool_keys:
                keys = requests.get(self.tool_keyset_url, timeout=5).json()["keys"]
                self._tool_keys = {each["kid"]: jwt.PyJWK(each).key for each in keys}
            key = self._tool_keys.get(kid)
        if not key:
            raise jwt.InvalidTokenError("No public key configured")
        return jwt.decode(
            token,
            key,
            ["RS256"],
            audience=audience,
            issuer=self.client_id,
            options={"require": ["exp"]},
        )

    def _target(self, activity):
        own = self.activities[activity]["url"] if activity else None
        return own or self.target_url or next(iter(self.redirect_urls), "")

    def login_fields(self, sub, activity=None, context="2", deep_link=False):
        assert deep_link or activity, "A launch needs an activity."
        activity = None if deep_link else activity
        context = self.activities[activity]["context"] if activity else context
        assert sub in self.members[context], f"{sub} is not enrolled in course {context}."
        hint = json.dumps({"launchid": f"ltilaunch_{secrets.token_hex(6)}"})
        self._launches[hint] = sub, activity, context
        return {
            "iss": self.issuer,
            "target_link_uri": self._target(activity),
            "login_hint": sub,
            "lti_message_hint": hint,
            "client_id": self.client_id,
            "lti_deployment_id": self.deployment,
        }

    def launch_fields(self, auth_redirect_url, change=None, key=None, headers=None):
        assert auth_redirect_url.partition("?")[0] == self.auth_url, auth_redirect_url
        fields = self.authenticate(
            dict(parse_qsl(urlsplit(auth_redirect_url).query)), change, key, headers
        )
        assert "error" not in fields, fields
        return fields

    def authenticate(self, asked, change=None, key=None, headers=None):
        """The fields to post to the tool. Raises where Moodle shows an error page of its own."""
        assert asked.get("scope") == "openid", "invalid_scope"
        assert asked.get("response_type") == "id_token", "unsupported_response_type"
        assert all(map(asked.get, ("client_id", "login_hint", "nonce"))), "invalid_request"
        launch = self._launches.pop(asked.get("lti_message_hint"), None)
        assert launch, "The lti_message_hint is unknown or used."
        assert asked.get("redirect_uri") in self.redirect_urls, (
            "The redirect_uri is not registered."
        )
        state = {"state": asked.get("state", "")}
        if asked["client_id"] != self.client_id:
            return state | {"error": "unauthorized_client"}
        if asked["login_hint"] != launch[0]:
            return state | {"error": "access_denied"}
        if asked.get("response_mode") != "form_post":
            return state | {
                "error": "invalid_request",
                "error_description": "Invalid response_mode",
            }
        if asked.get("prompt") not in (None, "", "none"):
            return state | {"error": "invalid_request", "error_description": "Invalid prompt"}
        claims = self._claims(*launch) | {"nonce": asked["nonce"]} | (change or {})
        headers = {"kid": f"key-{self.key_number}"} | (headers or {})
        claims, headers = (
            {k: v for k, v in each.items() if v is not None} for each in (claims, headers)
        )
        # PyJWS signs claims of any shape, where jwt.encode would refuse some bad ones.
        token = jwt.PyJWS().encode(
            json.dumps(claims).encode(), key or rsa_key(self.key_number), "RS256", headers
        )
        return state | {"id_token": token}

    def _claims(self, sub, activity, context):
        member, now = self.members[context][sub], int(time.time())
        claims = {
            "deployment_id": self.deployment,
            "version": "1.3.0",
            "message_type": "LtiResourceLinkRequest" if activity else "LtiDeepLinkingRequest",
            "target_link_uri": self._target(activity),
            "roles": sorted(role if "://" in role else ROLE + role for role in member["roles"]),
            "context": course(context) | {"type": ["CourseSection"]},
            "tool_platform": {
                "product_family_code": self.family,
                "guid": "sample",
                "name": "Sample",
            },
            "launch_presentation": {"locale": "en"},
            "lis": {"person_sourcedid": member["number"], "course_section_sourcedid": ""},
            "ext": {"lms": f"{self.family}-2"}
            | ({"user_username": member["login"]} if member["login"] else {}),
        }
        grades = {
            "scope": sorted(self.granted & GRADE_SCOPES),
            "lineitems": self.service_url(context),
        }
        services = {SPEC + "lti-ags/claim/endpoint": grades} if grades["scope"] else {}
        if ROSTER in self.granted:
            url = f"{self.url}/mod/lti/services.php/CourseSection/{context}/bindings/1/memberships"
            services[SPEC + "lti-nrps/claim/namesroleservice"] = {
                "context_memberships_url": url,
                "service_versions": ["1.0", "2.0"],
            }
        if activity:
            link = self.activities[activity]
            claims["resource_link"] = {"id": activity, "title": link["title"], "description": ""}
            claims["custom"] = link["custom"] or None
            claims["launch_presentation"] |= {
                "document_target": "iframe",
                "return_url": f"{self.url}/mod/lti/return.php?course={context}",
            }
            if link["line_item"] in self.line_items:
                grades["lineitem"] = self.line_items[link["line_item"]]["id"]
        else:
            query = f"course={context}&id=1&sesskey={self.sesskey}"
            services[DL + "deep_linking_settings"] = {
                "deep_link_return_url": f"{self.url}/mod/lti/contentitem_return.php?{query}",
                "accept_types": ["ltiResourceLink"],
                "accept_presentation_document_targets": ["frame", "iframe", "window"],
                "accept_multiple": True,
                "auto_create": False,
            } | ({"data": self.deep_link_data} if self.canvas else {})
        basics = {
            "iss": self.issuer,
            "aud": self.client_id,
            "sub": sub,
            "iat": now,
            "exp": now + 60,
        }
        return basics | personal(member) | services | {LTI + k: v for k, v in claims.items()}
