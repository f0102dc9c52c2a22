"""What a background job made, kept in memory for the page that follows it."""

import math
import secrets
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from flask import current_app, request, url_for
from werkzeug.wrappers import Response as Reply

from grader.course.gradebook_choice import GradebookChoice
from grader.web.app.replies import in_background
from grader.workflows.handing_back import Parcel

Made = TypeVar("Made")
_MOST_KEPT = 4


def _kept() -> dict[str, object]:
    found: dict[str, object] = current_app.extensions.setdefault("outcomes", {})
    return found


def work_out(
    title: str, work: Callable[[], tuple[object, Sequence[str]]], endpoint: str, **values: Any
) -> Reply:
    """`work` gives what it made and its notes. The page at `endpoint` finds it with `outcome`."""
    kept, key = _kept(), secrets.token_hex(8)

    def keep() -> Sequence[str]:
        kept[key], notes = work()
        for old in list(kept)[:-_MOST_KEPT]:
            del kept[old]
        return notes

    return in_background(title, url_for(endpoint, made=key, **values), keep)


def outcome(kind: type[Made]) -> Made | None:
    found = _kept().get(request.values.get("made", ""))
    return found if isinstance(found, kind) else None


def deliver(title: str, make: Callable[[], Parcel], endpoint: str, **values: Any) -> Reply:
    """The page at `endpoint` then starts the download, under the parcel's notes."""
    return work_out(title, lambda: (make(), ()), endpoint, **values)


def as_fields(chosen: GradebookChoice) -> dict[str, str]:
    """To fill a form with."""
    out_of = f"{chosen.out_of:.12g}" if chosen.out_of else ""
    return {"column": chosen.column or "", "out_of": out_of}


def read_out_of(text: str) -> float | None:
    """Raises ValueError."""
    try:
        value = float(text.replace(",", ".")) if text.strip() else None
    except ValueError:
        value = math.nan
    if value is not None and not 0 < value < math.inf:
        raise ValueError("Give the column's maximum as a number, such as 100.")
    return value
