"""Sending the marks that wait, and trying again later those that fail."""

import math
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from grader.course.lti_records import Delivery, LmsCourse, Platform, Score
from grader.course.lti_store import LtiStore, reading, writing
from grader.lms.lti.calls import LmsError
from grader.lms.lti.services import Services, score_body
from grader.marking.marks import points_text
from grader.workflows.lti.cells import Cell, gradebook_cells

_LONGEST_WAIT, _LONGEST_AFTER_REFUSAL = 300.0, 3600.0  # seconds
_NO_GRADE = "no grade"
_NO_COLUMN = (
    "The LMS has given this homework no grade column. "
    "Turn on Assignment and Grade Services for the tool, give the activity points, and open it."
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
    root: Path, cells: Iterable[Cell], services_of: Callable[[Platform], Services], seconds: float
) -> None:
    """For about `seconds`. An LMS that is down is asked once, and not once for each student."""
    queue, end = sorted(cells, key=lambda each: -each.delivery.tried), time.monotonic() + seconds
    while queue and time.monotonic() < end:
        cell = queue.pop()
        try:
            _send(root, cell, services_of(cell.platform))
        except LmsError as error:
            spared = [each for each in queue if error.is_general and each.platform == cell.platform]
            queue = [each for each in queue if not spared or each.platform != cell.platform]
            with writing(root) as store:
                _put_off(store, cell, error, time.time())
                for each in spared:  # they keep their place, ahead of the one that failed
                    _put_off(store, each, error, each.delivery.tried)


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
    shown = _read_back(services, cell, score)
    with writing(root) as store:
        store.put(done, tried=time.time(), shown_instead=shown)


def _read_back(services: Services, cell: Cell, score: Score) -> str:
    with suppress(LmsError):
        sub = cell.person.sub
        return _shown_instead(score, services.results(cell.column.url, user_id=sub).get(sub))
    return ""


def _shown_instead(score: Score, shown: tuple[float, float] | None) -> str:
    """A grade typed into the LMS outranks ours, and the LMS does not say so."""
    if not shown:
        return _NO_GRADE
    points, maximum = shown
    is_ours = math.isclose(points, maximum * score.points / score.maximum, abs_tol=0.011)
    return "" if is_ours else f"{points_text(points)} out of {points_text(maximum)}"


def check_gradebook(root: Path, course: LmsCourse, services: Services) -> None:
    """A grade that has gone, as Moodle's do when a student is unenrolled, is sent once more."""
    with reading(root) as store:
        cells = [c for c in gradebook_cells(store) if c.course.key == course.key]
    settled = [each for each in cells if each.mark and each.mark.score and not each.is_waiting]
    for url in dict.fromkeys(each.column.url for each in settled):
        try:
            grades = services.results(url)
        except LmsError as error:  # reading back is optional, and a failed send is told elsewhere
            if error.is_general:
                return
            continue
        with writing(root) as store:
            for cell in (each for each in settled if each.column.url == url):
                old = cell.delivery
                if old.sent and store.get(Delivery, old.key) == old:
                    shown = _shown_instead(old.sent, grades.get(cell.person.sub))
                    is_lost = shown == _NO_GRADE != old.shown_instead
                    store.put(old, shown_instead=shown, trying=old.sent if is_lost else None)


def _put_off(store: LtiStore, cell: Cell, error: LmsError, tried: float) -> None:
    failures, now = cell.delivery.failures + 1, time.time()
    is_refusal = not error.is_general and 400 <= error.status < 500
    longest = _LONGEST_AFTER_REFUSAL if is_refusal else _LONGEST_WAIT
    wait = max(min(2.0 ** min(failures, 20), longest), min(error.wait, _LONGEST_AFTER_REFUSAL))
    store.put(
        cell.delivery,
        trying=cell.mark and cell.mark.score,
        tried=tried,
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
