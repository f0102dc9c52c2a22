"""Sending the marks that wait, and trying again later those that fail."""

import math
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from grader.course.lti_records import Delivery, LmsCourse, Platform, Score
from grader.course.lti_store import LtiStore, writing
from grader.lms.lti.calls import LmsError
from grader.lms.lti.services import Services, score_body
from grader.marking.marks import points_text
from grader.workflows.lti.cells import Cell

_LONGEST_WAIT, _LONGEST_AFTER_REFUSAL = 300.0, 3600.0  # seconds
_NO_COLUMN = (
    "The LMS has given this homework no grade column. "
    "Let the tool send grades, give the activity points, and open it once."
)
_ADVICE = {
    400: "The LMS may not have this person as a student, or this machine's clock may be wrong.",
    401: "Let the tool send grades, in its settings in the LMS.",
    403: "Let the tool send grades, in its settings in the LMS.",
    404: "The activity may have been deleted. If so, forget its column here.",
    409: "It has a newer grade, or this machine's clock is slow.",
    422: "The assignment may be unpublished or out of attempts, or this person may have left.",
}


def send_cells(
    root: Path, cells: Sequence[Cell], services_of: Callable[[Platform], Services]
) -> None:
    """An LMS that is down is asked once, and not once for each student."""
    down: set[str] = set()
    for place, cell in enumerate(cells):
        if cell.platform.key in down:
            continue
        try:
            _send(root, cell, services_of(cell.platform))
        except LmsError as error:
            others = (each for each in cells[place:] if each.platform == cell.platform)
            down |= {cell.platform.key} if error.is_general else set()
            with writing(root) as store:
                for each in others if error.is_general else [cell]:
                    _put_off(store, each, error)


def _send(root: Path, cell: Cell, services: Services) -> None:
    assert cell.mark and cell.mark.score
    score, url, sub = cell.mark.score, cell.column.url, cell.person.sub
    if not url:
        raise LmsError(_NO_COLUMN)
    # Noted first: after a kill the LMS may hold this score, even if the mark moves back meanwhile.
    with writing(root) as store:
        store.put(cell.delivery, trying=score, tried=time.time())
    # The time of sending, since Moodle compares it with the time of its own last change.
    services.send(url, score_body(score, sub, time.time(), cell.course.family, cell.delivery.sent))
    done = Delivery(column=cell.delivery.column, person=cell.delivery.person, sent=score)
    shown = _shown_instead(services, cell, score)
    with writing(root) as store:
        store.put(done, tried=time.time(), shown_instead=shown)


def _shown_instead(services: Services, cell: Cell, score: Score) -> str:
    """A grade typed into the LMS outranks ours, and the LMS does not say so."""
    with suppress(LmsError):
        if shown := services.result(cell.column.url, cell.person.sub):
            points, maximum = shown
            if not math.isclose(points, maximum * score.points / score.maximum, abs_tol=0.011):
                return f"{points_text(points)} out of {points_text(maximum)}"
    return ""


def _put_off(store: LtiStore, cell: Cell, error: LmsError) -> None:
    failures, now = cell.delivery.failures + 1, time.time()
    is_refusal = not error.is_general and 400 <= error.status < 500
    longest = _LONGEST_AFTER_REFUSAL if is_refusal else _LONGEST_WAIT
    wait = max(min(2.0 ** min(failures, 20), longest), min(error.wait, _LONGEST_AFTER_REFUSAL))
    store.put(
        cell.delivery,
        trying=cell.mark and cell.mark.score,
        tried=now,
        failures=failures,
        next_try=now + wait,
        reason=f"{error} {_ADVICE.get(error.status, '')}".strip(),
    )


def try_all_again(root: Path) -> None:
    """Ends every back-off, and has the class lists read again."""
    with writing(root) as store:
        for each in store.all(Delivery).values():
            if each.trying or each.shown_instead:
                store.put(each, next_try=0.0, failures=0, trying=each.trying or each.sent)
        for course in store.all(LmsCourse).values():
            store.put(course, synced=0.0)
