"""The two steps of a launch: the request to the LMS, and the checks on what comes back.

A login stores nothing, since anybody can start one. Its state names the registration and its own
end, and its nonce is our seal on that state.
"""

import hmac
import json
import secrets
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode, urlsplit

import jwt

from grader.course.lti_records import Platform
from grader.lms.lti.calls import origin_of
from grader.lms.lti.claims import DEEP_LINK, LTI, RESOURCE_LINK, Launch, text_at
from grader.lms.lti.keys import ToolKey

LOGIN_SECONDS = 600
_LEEWAY = 5  # seconds
_ALGORITHMS = ["RS256", "RS384", "RS512"]
_FAULTS = {
    jwt.ExpiredSignatureError: "it has expired, or a clock is wrong",
    jwt.InvalidIssuerError: "it has another issuer",
    jwt.InvalidAudienceError: "its audience is another tool",
    jwt.MissingRequiredClaimError: "it lacks a claim that LTI requires",
}


class LaunchError(Exception):
    """Its text completes "This launch is refused, since ..."."""


@dataclass(frozen=True)
class State:
    platform: str  # its code
    expires: int
    salt: str

    @classmethod
    def fresh(cls, platform: Platform) -> "State":
        return cls(platform.code, int(time.time()) + LOGIN_SECONDS, secrets.token_hex(16))

    @classmethod
    def read(cls, text: str) -> "State":
        with suppress(ValueError):
            platform, expires, salt = text.split("-")
            return cls(platform, int(expires), salt)
        raise LaunchError("its state is not one of ours")

    def __str__(self) -> str:
        return f"{self.platform}-{self.expires}-{self.salt}"


def auth_request(
    platform: Platform, state: State, key: ToolKey, login: Mapping[str, str], launch_url: str
) -> str:
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": launch_url,
        "state": str(state),
        "nonce": key.seal(str(state)),
        **{name: login[name] for name in ("login_hint", "lti_message_hint") if name in login},
    }
    return (
        f"{platform.auth_url}{'&' if urlsplit(platform.auth_url).query else '?'}{urlencode(query)}"
    )


def checked(
    token: str, platform: Platform, state: State, key: ToolKey, key_sets: Callable[[bool], str]
) -> Launch:
    """`key_sets` gives the LMS's keys, afresh if told to. The caller checks for a replay."""
    if state.expires < time.time():
        raise LaunchError("it took too long")
    claims = _decoded(token, platform, key_sets(False)) or _decoded(token, platform, key_sets(True))
    if not claims:
        raise LaunchError("its signature is not the LMS's")
    if not hmac.compare_digest(text_at(claims, "nonce").encode(), key.seal(str(state)).encode()):
        raise LaunchError("its nonce is not the one that we sent")
    has_others = isinstance(claims["aud"], list) and len(claims["aud"]) > 1
    if claims.get("azp", None if has_others else platform.client_id) != platform.client_id:
        raise LaunchError(_FAULTS[jwt.InvalidAudienceError])
    launch = Launch(claims)
    is_link = launch.kind == RESOURCE_LINK and text_at(claims, f"{LTI}resource_link", "id")
    needs = {
        "it is not of LTI 1.3": text_at(claims, f"{LTI}version") == "1.3.0",
        "it is neither a link nor a choice of content": is_link
        or (launch.kind == DEEP_LINK and origin_of(launch.return_url)),
        "it names no deployment": launch.deployment,
        "it comes from no course": launch.context,
        "it names no user": launch.account.sub,
    }
    if fault := next((words for words, is_met in needs.items() if not is_met), ""):
        raise LaunchError(fault)
    return launch


def _decoded(token: str, platform: Platform, key_set: str) -> dict[str, Any] | None:
    """None if no key of the set has signed it."""
    try:
        wanted = jwt.get_unverified_header(token).get("kid")
        for key in _keys(key_set, wanted):
            with suppress(jwt.InvalidSignatureError):
                return jwt.decode(
                    token,
                    key,
                    _ALGORITHMS,
                    # The expiry and the nonce bound its age, whatever the two clocks say.
                    {"require": ["exp", "iat", "nonce"], "verify_iat": False},
                    audience=platform.client_id,
                    issuer=[platform.issuer],
                    leeway=_LEEWAY,
                )
    except (jwt.PyJWTError, ValueError, TypeError, OverflowError) as error:
        raise LaunchError(_FAULTS.get(type(error), "it has no sound signed token")) from None
    return None


def _keys(key_set: str, wanted: str | None) -> list[Any]:
    found = []
    for each in json.loads(key_set):
        if text_at(each, "kty") == "RSA" and wanted in (None, each.get("kid")):
            with suppress(jwt.PyJWTError, ValueError, TypeError):
                found.append(jwt.PyJWK(each, "RS256").key)
    return found
