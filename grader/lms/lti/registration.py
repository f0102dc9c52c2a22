"""The tool's addresses, and Dynamic Registration."""

from dataclasses import dataclass
from typing import Any
from urllib.parse import urlsplit

from grader.course.lti_records import Platform
from grader.lms.lti.calls import LmsError, call, origin_of
from grader.lms.lti.claims import DEEP_LINK, RESOURCE_LINK, text_at
from grader.lms.lti.services import SCOPES

_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_CANVAS = "https://canvas.instructure.com"
_CANVAS_DOMAINS = ("instructure.com", "canvaslms.com")


@dataclass(frozen=True)
class Tool:
    name: str
    address: str  # of the site

    def url(self, route: str) -> str:
        return f"{self.address}/lti/{route}"


def register(tool: Tool, configuration_url: str, token: str) -> Platform:
    """Raises LmsError."""
    offer = call("GET", configuration_url, token).json(dict)
    names = ("issuer", "authorization_endpoint", "token_endpoint", "jwks_uri")
    for name in (*names, "registration_endpoint"):
        if not origin_of(text_at(offer, name)):
            raise LmsError(f"The LMS's configuration has no HTTPS address for '{name}'.")
    issuer, auth_url, token_url, keyset_url = (text_at(offer, name) for name in names)
    # Canvas has one issuer for every school's own host, so there its keys must vouch for it.
    is_canvas = issuer == _CANVAS
    domains = _CANVAS_DOMAINS if is_canvas else (_host(issuer),)
    host = _host(keyset_url if is_canvas else configuration_url)
    if not any(f".{host}".endswith(f".{domain}") for domain in domains):
        raise LmsError(f"The configuration comes from {host}, but claims the issuer {issuer}.")
    endpoint = text_at(offer, "registration_endpoint")
    given = call("POST", endpoint, token, json=_request(tool, is_canvas)).json(dict)
    if not text_at(given, "client_id"):
        raise LmsError("The LMS gave no client id.")
    return Platform(
        issuer=issuer,
        client_id=text_at(given, "client_id"),
        auth_url=auth_url,
        token_url=token_url,
        keyset_url=keyset_url,
        audience=text_at(offer, "authorization_server"),
        lms_url=origin_of(configuration_url),
        deployments=tuple(filter(None, [text_at(given, _TOOL, "deployment_id")])),
    )


def _host(url: str) -> str:
    return urlsplit(url).hostname or ""


def _request(tool: Tool, is_canvas: bool) -> dict[str, Any]:
    launch = tool.url("launch")
    choosing: dict[str, Any] = {"type": DEEP_LINK, "target_link_uri": launch, "label": tool.name}
    settings: dict[str, Any] = {
        "domain": urlsplit(tool.address).netloc,
        "target_link_uri": launch,
        "description": "Heat-transfer homework, marked as it is sent.",
        "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
        "messages": [{"type": RESOURCE_LINK}, choosing],
    }
    if is_canvas:
        choosing["placements"] = ["assignment_selection"]
        settings["https://canvas.instructure.com/lti/privacy_level"] = "public"
    return {
        "application_type": "web",
        "response_types": ["id_token"],
        "grant_types": ["implicit", "client_credentials"],
        "token_endpoint_auth_method": "private_key_jwt",
        "client_name": tool.name,
        "initiate_login_uri": tool.url("login"),
        "redirect_uris": [launch],
        "jwks_uri": tool.url("jwks"),
        "scope": " ".join(SCOPES),
        _TOOL: settings,
    }
