"""The LMS's pages and services, at Moodle's paths."""

import json
import re
import secrets
import threading
import time
from datetime import datetime
from html import escape
from urllib.parse import urlencode

import jwt
import requests
from flask import Flask, Response, request

from tests.mock_lms.gradebook import Refusal
from tests.mock_lms.site import AGS, DL, GRADE_SCOPES, LTI, ROSTER, SPEC, course, personal

TOOL = SPEC + "lti-tool-configuration"
ITEM, ITEMS, RESULTS, SCORE = (
    f"application/vnd.ims.lis.{name}+json"
    for name in ("v2.lineitem", "v2.lineitemcontainer", "v2.resultcontainer", "v1.score")
)
MEMBERS = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
SERVICES = (
    "token",
    "keys",
    "scores",
    "results",
    "line_items",
    "members",
    "configuration",
    "registration",
)
COLUMNS = "/mod/lti/services.php/<context>/lineitems"


def reply(body, status=200, kind="application/json", headers=None):
    return Response(json.dumps(body), status, headers, content_type=f"{kind}; charset=utf-8")


def auto_post(url, fields):
    inputs = "".join(
        f'<input type="hidden" name="{k}" value="{escape(v)}">' for k, v in fields.items()
    )
    script = "<script>document.forms[0].submit()</script>"
    return f'<form method="post" action="{escape(url)}">{inputs}</form>{script}'


def bearer():
    header = request.headers.get("Authorization", "")
    return header[7:] if header.startswith("Bearer ") else None


def registration_fault(body):
    for name in (
        "response_types",
        "initiate_login_uri",
        "redirect_uris",
        "client_name",
        "jwks_uri",
        "token_endpoint_auth_method",
        TOOL,
    ):
        if not body.get(name):
            return f"missing required attribute {name}"
    domain = body[TOOL].get("domain") or ""
    hosts = {
        re.sub(r"^(https?://)?(www\.)?|/.*", "", url)
        for url in (domain, body[TOOL].get("target_link_uri") or domain)
    }
    checks = {
        "missing_domain": domain,
        "domain_targetlinkuri_mismatch": len(hosts) == 1,
        "invalid_response_types": "id_token" in body["response_types"],
        "invalid_redirect_uris": isinstance(body["redirect_uris"], list),
        "invalid_token_endpoint_auth_method": body["token_endpoint_auth_method"]
        == "private_key_jwt",
        "invalid_application_type": (body.get("application_type") or "web") == "web",
    }
    return next((fault for fault, passed in checks.items() if not passed), None)


def make_app(lms):
    app, lock = Flask(__name__), threading.Lock()

    @app.before_request
    def meet_faults():
        if request.endpoint not in SERVICES:
            return None
        if fault := lms.note_call(request.endpoint):
            return Response(*fault)
        if lms.canvas and not request.headers.get("User-Agent"):
            return "A User-Agent is required.", 403
        return None

    @app.errorhandler(Refusal)
    def refuse(refusal):
        status, reason = refusal.args
        if lms.canvas:
            return reply({"errors": {"message": reason}}, status)
        asked = {"method": request.method, "url": request.full_path}
        return reply({"status": status, "reason": reason, "request": asked}, f"{status} {reason}")

    def admit(kind, scopes, context, column=None):
        sent = (
            request.mimetype if request.method == "POST" else request.headers.get("Accept", "*/*")
        )
        if sent != kind and (request.method == "POST" or "*/*" not in sent):
            raise Refusal(400, f"No handler found for {request.path} {sent}")
        held, expiry = lms.tokens.get(bearer(), ((), 0))
        if time.time() > expiry or not set(scopes) & set(held):
            raise Refusal(401, "Unauthorized")
        if kind == ITEMS and sent != kind:
            raise Refusal(400, "No context or unsupported content type")
        if not request.args.get("type_id", "1").isdigit():
            raise Refusal(400, "Bad Request")
        if column and lms.line_items.get(column, {}).get("context") != context:
            raise Refusal(404, f"Not Found: Grade item {column} doesn't exist")

    def page(rows, roster=False):
        usual = lms.page_size if roster or lms.canvas else len(rows)
        size, start = request.args.get("limit", 0, int) or usual, request.args.get("from", 0, int)
        query = urlencode(request.args.to_dict() | {"limit": size, "from": start + size})
        link = f'<{request.base_url}?{query}>; rel="next"'
        if not (roster or lms.canvas):
            # Moodle's gradebook pages only when asked, with &amp; and curly quotes in its links.
            link = f"<{request.base_url}?{escape(query)}>; rel=“next”".encode().decode("latin-1")
        return rows[start : start + size], {"Link": link} if start + size < len(rows) else {}

    @app.get("/open")
    def open_tool():
        asked = request.args.to_dict()
        if asked.pop("frame", "") == "1":
            query = escape(urlencode(asked))
            return f'<iframe name="tool" width="1000" height="700" src="/open?{query}"></iframe>'
        fields = lms.login_fields(
            asked["sub"],
            asked.get("activity"),
            asked.get("context", "2"),
            asked.get("deep_link") == "1",
        )
        return auto_post(asked["login"], fields)

    @app.route("/mod/lti/auth.php", methods=["GET", "POST"])
    def auth():
        try:
            fields = lms.authenticate(request.values)
        except AssertionError as error:
            return f"Invalid request: {escape(str(error))}", 404
        return auto_post(request.values["redirect_uri"], fields)

    @app.post("/mod/lti/contentitem_return.php")
    def deep_link_return():
        if request.args.get("sesskey") != lms.sesskey or not {"id", "course"} <= set(request.args):
            return "A required parameter is missing or wrong.", 404
        try:
            claims = lms.verify(request.form.get("JWT", ""), lms.issuer)
        except (jwt.PyJWTError, requests.RequestException) as error:
            return escape(str(error)), 404
        wanted = {LTI + "message_type": "LtiDeepLinkingResponse", LTI + "version": "1.3.0"}
        for name, value in (
            wanted | ({DL + "data": lms.deep_link_data} if lms.canvas else {})
        ).items():
            if claims.get(name) != value:
                return f"The claim {name} is wrong.", 400
        if error := claims.get(DL + "errormsg"):
            return escape(error)
        made = [
            lms.add_content(item, request.args["course"])
            for item in claims.get(DL + "content_items", [])
        ]
        return f"<p>Activities added: {len(made)}</p>"

    @app.get("/mod/lti/certs.php")
    def keys():
        return reply(lms.key_set())

    @app.get("/mod/lti/openid-configuration.php")
    def configuration():
        if lms.canvas and bearer() != lms.registration_token:
            raise Refusal(401, "Unauthorized")
        messages = [
            {"type": "LtiResourceLinkRequest"},
            {"type": "LtiDeepLinkingRequest", "placements": ["ContentArea"]},
        ]
        return {
            "issuer": lms.issuer,
            "token_endpoint": lms.token_url,
            "token_endpoint_auth_methods_supported": ["private_key_jwt"],
            "jwks_uri": lms.keyset_url,
            "authorization_endpoint": lms.auth_url,
            "registration_endpoint": f"{lms.url}/mod/lti/openid-registration.php",
            "scopes_supported": [*sorted(GRADE_SCOPES), ROSTER, "openid"],
            "response_types_supported": ["id_token"],
            "id_token_signing_alg_values_supported": ["RS256"],
            "claims_supported": ["sub", "iss", "name", "given_name", "family_name", "email"],
            SPEC + "lti-platform-configuration": {
                "product_family_code": lms.family,
                "messages_supported": messages,
            },
        }

    @app.post("/mod/lti/openid-registration.php")
    def registration():
        if bearer() != lms.registration_token:
            return ("invalid_registration_token" if bearer() else "missing_registration_token"), 401
        if lms.registered:
            return "token_already_used", 401
        body = request.get_json(force=True, silent=True) or {}
        if fault := registration_fault(body):
            return fault, 400
        lms.trust(keyset_url=body["jwks_uri"])
        lms.registered, lms.redirect_urls = body, body["redirect_uris"]
        lms.target_url = body[TOOL].get("target_link_uri") or f"https://{body[TOOL]['domain']}"
        scopes = set(body.get("scope", "").split())
        lms.granted &= scopes | (
            GRADE_SCOPES - {AGS + "lineitem"} if scopes & GRADE_SCOPES else set()
        )
        tool = body[TOOL] | {"version": "1.3.0", "deployment_id": lms.deployment}
        return body | {
            "client_id": lms.client_id,
            "scope": " ".join(sorted(lms.granted)),
            TOOL: tool,
        }

    @app.post("/mod/lti/token.php")
    def token():
        def error(text):
            return reply({"error": text}, 400, "text/html")

        names = ("client_assertion", "client_assertion_type", "grant_type", "scope")
        assertion, kind, grant, wanted = fields = [request.form.get(name) for name in names]
        if not all(fields):
            return error("invalid_request")
        if (kind, grant) != (
            "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_credentials",
        ):
            return error("unsupported_grant_type")
        try:
            if (
                jwt.decode(assertion, options={"verify_signature": False}).get("sub")
                != lms.client_id
            ):
                return error("invalid_client")
            lms.verify(assertion, lms.token_url)
        except jwt.PyJWTError as fault:
            return error(str(fault))
        except requests.RequestException:
            return "<p>The key set could not be read: fix_jwks_alg()</p>", 404
        scopes, access = [s for s in wanted.split(" ") if s in lms.granted], secrets.token_hex(16)
        if not scopes:
            return error("invalid_scope")
        lms.tokens[access] = scopes, time.time() + 3600
        return reply(
            {
                "access_token": access,
                "token_type": "Bearer",
                "expires_in": 3600,
                "scope": " ".join(scopes),
            },
            kind="text/html",
        )

    def described(column):
        return {name: value for name, value in lms.line_items[column].items() if name != "context"}

    @app.route(COLUMNS, methods=["GET", "POST"])
    @app.get(COLUMNS + "/<column>/lineitem")
    def line_items(context, column=None):
        if request.method == "POST":
            admit(ITEM, [AGS + "lineitem"], context)
            body = request.get_json(silent=True) or {}
            if "label" not in body or not isinstance(body.get("scoreMaximum"), int | float):
                raise Refusal(400, "No label or Score Maximum")
            if (link := body.get("resourceLinkId")) and lms.activities.get(link, {}).get(
                "context"
            ) != context:
                raise Refusal(403, "Forbidden")
            return reply(
                body | {"id": described(lms.add_line_item(body, context))["id"]}, 201, ITEM
            )
        admit(
            ITEM if column else ITEMS,
            [AGS + "lineitem", AGS + "lineitem.readonly"],
            context,
            column,
        )
        if column:
            return reply(described(column), kind=ITEM)
        filters = {"resource_id": "resourceId", "resource_link_id": "resourceLinkId", "tag": "tag"}
        wanted = {"context": context} | {
            filters[k]: v for k, v in request.args.items() if k in filters
        }
        rows, link = page(
            [
                described(c)
                for c, item in list(lms.line_items.items())
                if wanted.items() <= item.items()
            ]
        )
        return reply(rows, kind=ITEMS, headers=link)

    @app.post(COLUMNS + "/<column>/lineitem")
    def misplaced_score(context, column):
        raise Refusal(400, f"No handler found for {request.path} {request.mimetype}")

    @app.post(COLUMNS + "/<column>/lineitem/scores")
    def scores(context, column):
        admit(SCORE, [AGS + "score"], context, column)
        try:
            with lock:
                lms.take_score(column, request.get_json(silent=True))
        except Refusal as refusal:
            # Moodle gives the reason in the status line alone.
            return (
                refuse(refusal) if lms.canvas else reply([], "{} {}".format(*refusal.args), SCORE)
            )
        return (
            reply({"resultUrl": lms.service_url(context, f"/{column}/lineitem/results")})
            if lms.canvas
            else Response(content_type=SCORE)
        )

    @app.get(COLUMNS + "/<column>/lineitem/results")
    def results(context, column):
        admit(RESULTS, [AGS + "result.readonly"], context, column)
        item, rows = lms.line_items[column], []
        for (where, sub), cell in list(lms.cells.items()):
            if (
                where != column
                or request.args.get("user_id", sub) != sub
                or (cell.shown is None and not cell.modified)
            ):
                continue
            row = {"id": f"{request.base_url}?type_id=1&user_id={sub}", "userId": sub}
            if cell.shown is not None:
                stamp = datetime.fromtimestamp(cell.modified).astimezone().isoformat()
                row |= {
                    "resultScore": cell.shown,
                    "resultMaximum": item["scoreMaximum"],
                    "scoreOf": item["id"],
                    "timestamp": stamp,
                }
                row |= {"comment": cell.comments[-1]} if cell.comments else {}
            rows.append(row)
        rows, link = page(rows)
        return reply(rows, kind=RESULTS, headers=link)

    @app.get("/mod/lti/services.php/CourseSection/<context>/bindings/1/memberships")
    def members(context):
        admit(MEMBERS, [ROSTER], context)
        people, link = page(list(lms.members[context].items()), roster=True)
        rows = [
            {
                "user_id": sub,
                "status": m["status"],
                "roles": m["roles"],
                "lis_person_sourcedid": m["number"],
            }
            | personal(m)
            | ({"ext_user_username": m["login"]} if m["login"] else {})
            for sub, m in people
        ]
        return reply(
            {"id": request.base_url, "context": course(context), "members": rows},
            kind=MEMBERS,
            headers=link,
        )

    return app
