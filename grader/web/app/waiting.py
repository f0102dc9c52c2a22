"""Sending a page's slow first step through the background."""

from collections.abc import Callable
from typing import Any

from flask import request, url_for
from werkzeug.wrappers import Response as Reply

from grader.web.app.replies import in_background
from grader.web.app.workspace import Homework, workspace
from grader.workflows.summaries import is_current, refresh_summary
from grader.workflows.totalling import Term, term_of

_CARRIED = ("id", "at", "homework", "section", "made", "job", "column", "out_of")


def _after(title: str, work: Callable[[], object]) -> Reply | None:
    """This page again, once the work is done. None the second time, so a fault makes no loop."""
    if "waited" in request.args:
        return None
    values: dict[str, Any] = {key: request.args[key] for key in _CARRIED if key in request.args}
    then = url_for(request.endpoint or "", waited=1, **values, **request.view_args or {})

    def quietly() -> list[str]:
        work()
        return []

    return in_background(title, then, quietly)


def after_marking(homework: Homework) -> Reply | None:
    if not (room := homework.room) or room.is_marked():
        return None
    return _after("Marking the class", lambda: room.results(room.snapshot()))


def after_summaries() -> Reply | None:
    stale = [room for room in workspace().state().rooms.values() if not is_current(room.folder)]
    title = "Bringing the totals up to date"
    return _after(title, lambda: list(map(refresh_summary, stale))) if stale else None


def term_now() -> Term:
    space = workspace()
    state = space.state()
    return term_of(state.course, state.register, space.now(), state.specs)
