"""All that goes between a course and its LMSs while nobody waits for it."""

import logging
import math
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from grader.course.lti_records import LmsCourse, Platform, Trouble
from grader.course.lti_store import has_lti, reading, writing
from grader.errors import InputError
from grader.lms.lti.calls import LmsError
from grader.lms.lti.services import Services
from grader.workflows.campus import Campus
from grader.workflows.lti.cells import LEAST_GAP, Cell, gradebook_cells
from grader.workflows.lti.columns import find_columns
from grader.workflows.lti.marks import linked_homeworks, note_marks
from grader.workflows.lti.members import (
    defer_to_roster,
    issue_sheets,
    students_in_lms,
    take_up_list,
)
from grader.workflows.lti.platform_keys import fetch_keys
from grader.workflows.lti.registering import tool_key
from grader.workflows.lti.sending import check_gradebook, send_cells, try_all_again
from grader.workflows.lti.tickets import forget_expired

SYNC_SECONDS, _WATCH_SECONDS = 600, 15
_PAUSE, _PAUSE_AFTER_FAULT, _TURN = 0.5, 10.0, 3.0  # seconds
_LOG = logging.getLogger("heatset")


class Courier:
    def __init__(self, campus: Campus) -> None:
        self._campus, self._root = campus, campus.root
        self._services: dict[Platform, Services] = {}
        self._waiting: tuple[object, list[Cell]] = None, []
        self._issued_for: object = None
        self._troubles: dict[str, str] = {}

    def start(self) -> None:
        """It needs no orderly end: whatever it was doing is done again at the next start."""
        threading.Thread(target=self._run, name="courier", daemon=True).start()

    def _run(self) -> None:
        with suppress(InputError):  # the rounds will say so
            if has_lti(self._root):
                try_all_again(self._root)
        while True:
            try:
                self.round()
            except Exception as error:
                _log("marks cannot go to the LMS", error)
                time.sleep(_PAUSE_AFTER_FAULT)
            time.sleep(_PAUSE)

    def flush(self) -> None:
        """Tries everything that waits, once, whatever its back-off."""
        if has_lti(self._root):
            try_all_again(self._root)
            self._take_up_lmss()
            self.note_all_marks()
            waiting = self._cells_waiting()
            if any(each.due > time.time() for each in waiting):
                time.sleep(LEAST_GAP)
            send_cells(self._root, waiting, self._services_of, math.inf)

    def round(self) -> None:
        """Short turns at sending, so that a new mark never waits behind a whole term's."""
        if has_lti(self._root):
            self._take_up_lmss()
            for name in linked_homeworks(state := self._campus.state()):
                if self._alone(f"marking {name}", partial(note_marks, state, name)):
                    self._send_due()
            self._send_due()

    def note_all_marks(self) -> None:
        for name in linked_homeworks(state := self._campus.state()):
            self._alone(f"marking {name}", partial(note_marks, state, name))

    def _send_due(self) -> None:
        due = [each for each in self._cells_waiting() if each.due <= time.time()]
        self._alone("sending", partial(send_cells, self._root, due, self._services_of, _TURN))

    def _alone(self, job: str, work: Callable[[], object]) -> object:
        """One job's failure stops no other, and the instructor hears of it. It gives None then."""
        outcome, words = None, ""
        try:
            outcome = work()
        except Exception as error:
            words = f"{job} fails, and is being tried again: {error}"
            if words != self._troubles.get(job):
                _log(job, error)
        if words != self._troubles.get(job):
            with writing(self._root) as store:
                store.put(Trouble(job=job, words=words))
            self._troubles[job] = words
        return outcome

    def _take_up_lmss(self) -> None:
        with reading(self._root) as store:
            platforms, courses = store.all(Platform), store.all(LmsCourse).values()
        for course in courses:
            # The LMS does not say when the teacher has saved a chosen homework.
            is_watched = time.time() - course.chosen < SYNC_SECONDS
            pause = _WATCH_SECONDS if is_watched else SYNC_SECONDS
            if course.is_admitted and abs(time.time() - course.synced) > pause:
                sync = partial(self._sync, platforms[course.platform], course)
                self._alone(f"reading the LMS's course {course.context}", sync)
                self._issued_for = None
        if (state := self._campus.state()) is not self._issued_for:
            students = students_in_lms(self._root)
            for name, room in state.rooms.items():
                self._alone(f"issuing {name}", partial(issue_sheets, state, room, students))
            defer_to_roster(state)
            self._issued_for = state

    def _sync(self, platform: Platform, course: LmsCourse) -> None:
        """Reads the LMS's keys, its class and its columns. One failing does not stop the rest."""
        asked, services = time.time(), self._services_of(platform)
        faults: dict[str, list[str]] = {}

        def read_class() -> None:
            members = services.members(course.members_url)
            take_up_list(self._campus, course, platform.issuer, members, asked)

        def read_columns() -> None:
            find_columns(self._campus.state(), course, services)

        steps: list[tuple[str, str, Callable[[], None]]] = [
            ("keys", platform.keyset_url, lambda: fetch_keys(self._root, platform.keyset_url)),
            ("class list", course.members_url, read_class),
            ("columns", course.line_items_url, read_columns),
        ]
        with writing(self._root) as store:
            store.update(course, synced=asked)
            forget_expired(store)
        for what, url, step in steps:
            try:
                if url:
                    step()
            except LmsError as error:
                faults.setdefault(str(error), []).append(what)
        told = (f"The LMS's {' and '.join(w)} could not be read. {e}" for e, w in faults.items())
        with writing(self._root) as store:
            store.update(course, fault=" ".join(told))
        check_gradebook(self._root, course, services)

    def _cells_waiting(self) -> list[Cell]:
        with reading(self._root) as store:
            if (stamp := store.change_count()) != self._waiting[0]:
                self._waiting = stamp, [c for c in gradebook_cells(store) if c.is_waiting]
        return self._waiting[1]

    def _services_of(self, platform: Platform) -> Services:
        if platform not in self._services:
            self._services[platform] = Services(platform, tool_key(self._root))
        return self._services[platform]


def _log(job: str, error: Exception) -> None:
    _LOG.error("%s: %s", job, error, exc_info=not isinstance(error, InputError | OSError))
