"""Every request that heatset makes of an LMS."""

import ipaddress
import json
import re
import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any
from urllib.parse import urljoin, urlsplit

import requests
import urllib3

from grader import __version__

TIME_OUT = 10.0  # seconds
_MOST_BYTES = 20_000_000
_TELLING = ("error", "error_description", "errors", "message", "reason")
_HOST = re.compile(r"([a-z0-9_.-]+|\[[0-9a-f:]+\])(:\d{1,5})?")


class LmsError(Exception):
    """In words for the instructor. With `is_general`, other requests would fail as well."""

    def __init__(
        self, words: str, status: int = 0, wait: float = 0.0, is_general: bool = False
    ) -> None:
        super().__init__(words)
        self.status, self.wait, self.is_general = status, wait, is_general


def origin_of(url: str) -> str:
    """Empty unless the address is HTTPS, or on this machine. It is safe to put in a header."""
    with suppress(ValueError):
        parts = urlsplit(url)
        is_safe = parts.scheme == "https" or (parts.scheme == "http" and _is_local(parts.hostname))
        if is_safe and url.isprintable() and _HOST.fullmatch(parts.netloc.lower()):
            return f"{parts.scheme}://{parts.netloc.lower()}"
    return ""


def _is_local(host: str | None) -> bool:
    return host == "localhost" or ipaddress.ip_address(host or "").is_loopback


@dataclass(frozen=True)
class Reply:
    url: str
    body: bytes
    next_page: str

    def json(self, shape: type) -> Any:
        """Whatever its label: Moodle calls a token text/html."""
        with suppress(ValueError, RecursionError):
            if isinstance(data := json.loads(self.body), shape):
                return data
        raise LmsError(f"The reply from {self.url} is not the JSON that LTI asks for.")


def call(
    method: str, url: str, bearer: str = "", headers: Mapping[str, str] | None = None, **body: Any
) -> Reply:
    """Raises LmsError unless it succeeds. It follows no redirect, which could take the token."""
    if not origin_of(url):
        raise LmsError(f"'{url[:200]}' is not an HTTPS address.")

    def authorise(request: requests.PreparedRequest) -> requests.PreparedRequest:
        """As a function, so that no .netrc file takes its place."""
        request.headers.update({"Authorization": f"Bearer {bearer}"} if bearer else {})
        return request

    sent = {"User-Agent": f"heatset/{__version__}", "Accept": "application/json", **(headers or {})}
    options: dict[str, Any] = {"timeout": TIME_OUT, "allow_redirects": False, "stream": True}
    try:
        with requests.request(
            method, url, headers=sent, auth=authorise, **body | options
        ) as response:
            content = _content(response)
    except (OSError, ValueError, urllib3.exceptions.HTTPError) as error:
        raise LmsError(f"{origin_of(url)} {_trouble(error)}.", is_general=True) from None
    if not 200 <= response.status_code < 300:
        raise _refusal(response, content)
    following = response.links.get("next", {}).get("url", "")
    return Reply(url, content, following and urljoin(url, following))


def _content(response: requests.Response) -> bytes:
    """The time-out of `requests` starts afresh with every byte, so this keeps its own."""
    content, deadline = bytearray(), time.monotonic() + TIME_OUT
    while piece := response.raw.read1(65536, decode_content=True):
        content += piece
        if time.monotonic() > deadline or len(content) > _MOST_BYTES:
            raise TimeoutError
    return bytes(content)


def _trouble(error: Exception) -> str:
    if isinstance(error, requests.Timeout | TimeoutError | urllib3.exceptions.ReadTimeoutError):
        return "did not answer in time"
    if isinstance(error, requests.exceptions.SSLError):
        return "has a certificate that cannot be checked"
    return "cannot be reached"


def _gist(text: str) -> str:
    """The words of an error's body, without its JSON. A whole page has none worth showing."""

    def words(data: object) -> str:
        if isinstance(data, dict):
            return " ".join(words(data[name]) for name in _TELLING if name in data)
        return " ".join(map(words, data)) if isinstance(data, list) else str(data)

    with suppress(ValueError, RecursionError):
        return words(json.loads(text))
    return "" if text.lstrip().startswith(("<", "{")) else text


def _refusal(response: requests.Response, content: bytes) -> LmsError:
    status, text = response.status_code, content[:2000].decode("utf-8", "replace")
    reason, said = response.reason or "", response.headers.get("Location") or _gist(text)
    detail = f": {said}" if said.strip() not in reason else ""
    words = " ".join(f"The LMS answered {status} {reason}{detail}".split())[:200]
    wait = response.headers.get("Retry-After", "")
    return LmsError(
        f"{''.join(filter(str.isprintable, words)).rstrip('.')}.",
        status,
        float(wait) if wait.isdecimal() else 0.0,
        is_general=status in (429, 502, 503, 504),
    )
