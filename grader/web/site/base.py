"""What every route of the site shares: headers, limits and error pages."""

import logging
from collections.abc import Iterable, Sequence
from typing import Any

from flask import Flask, Response, request
from markupsafe import escape
from werkzeug.exceptions import Forbidden, HTTPException, InternalServerError

from grader.errors import InputError
from grader.files.tables import csv_bytes

MAX_REQUEST_BYTES = 100_000
_LOG = logging.getLogger("heatset")
_HEADERS = {
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
    "X-Robots-Tag": "noindex",
}
POLICY = "Content-Security-Policy"
_MESSAGES = {
    403: "This opens once nobody can still submit for credit.",
    404: "There is no such page. Use the whole link that you were sent, or open this from your LMS "
    "again, or ask your instructor for a new link.",
    413: "That is far more than any answers need. Nothing was stored.",
    429: "Too many requests came from this link. "
    "Nothing was stored. Wait a few seconds, then reload this page to send it again.",
    500: "Something went wrong here. Reload this page to send it again; that costs no extra try.",
}


class NotNow(Forbidden):
    """A refusal that has words of its own."""


def content_policy(framers: Iterable[str] = (), form_targets: Iterable[str] = ()) -> str:
    forms, frames = " ".join(["'self'", *form_targets]), " ".join(sorted(framers)) or "'none'"
    return (
        "default-src 'none'; style-src 'unsafe-inline'; script-src 'self'; img-src data:; "
        f"font-src data:; connect-src 'self'; form-action {forms}; base-uri 'none'; "
        f"frame-ancestors {frames}"
    )


def new_app() -> Flask:
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MAX_REQUEST_BYTES
    app.register_error_handler(Exception, _error_page)

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        response.headers.setdefault(POLICY, content_policy())
        return response

    @app.get("/")
    def home() -> str:
        return plain_page("heatset", "Open the private link that your instructor sent you.")

    return app


def table_download(name: str, rows: Iterable[Sequence[object]]) -> Response:
    headers = {"Content-Disposition": f"attachment; filename={name}"}
    return Response(csv_bytes(rows), mimetype="text/csv", headers=headers)


def form_fields() -> dict[str, str]:
    """Ticked boxes share their part's name."""
    return {name: ", ".join(values) for name, values in request.form.lists()}


def plain_page(title: str, text: str) -> str:
    return (
        '<!DOCTYPE html><html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title>"
        '<main style="max-width: 36rem; margin: 3rem auto; '
        'padding: 1rem; font: 1.1rem/1.5 system-ui">'
        f"<h1>{escape(title)}</h1><p>{escape(text)}</p></main></html>"
    )


def _error_page(error: Exception) -> tuple[str, int, dict[str, Any]]:
    if not isinstance(error, HTTPException):
        # Flask's own report would name the path, and with it the token.
        _LOG.error(
            "%s failed: %s", request.endpoint, error, exc_info=not isinstance(error, InputError)
        )
        error = InternalServerError()
    status = error.code or 500
    usual = _MESSAGES.get(status, "That request cannot be served.")
    page = plain_page(
        "Not now" if isinstance(error, NotNow) else error.name,
        error.description if isinstance(error, NotNow) and error.description else usual,
    )
    return page, status, {"Retry-After": "5"} if status == 429 else {}
