"""Which other sites may show ours in a frame."""

from contextlib import suppress
from pathlib import Path

from flask import Flask, Response, g

from grader.course.lti_store import has_lti, reading
from grader.errors import InputError
from grader.web.site.base import POLICY, content_policy
from grader.workflows.lti.launching import framers


def let_lmss_frame(app: Flask, root: Path) -> None:
    """A route may add to `g.framers` and `g.form_targets`, for its own reply."""
    known: list[set[str]] = [set()]

    @app.after_request
    def add_policy(response: Response) -> Response:
        if response.mimetype == "text/html" and has_lti(root):
            with suppress(InputError), reading(root) as store:  # its fault must stop no student
                known[0] = framers(store)
            allowed = known[0].union(g.get("framers", ()))
            response.headers[POLICY] = content_policy(allowed, g.get("form_targets", ()))
        return response
