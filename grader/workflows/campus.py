"""A course while its site runs: its homeworks, who may see what, and what is open for practice."""

import os
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from pathlib import Path

from grader.course import paths
from grader.course.attempts import INSTRUCTOR
from grader.course.course_file import Course, read_course
from grader.course.record import IssuedRecord
from grader.course.register import Register, read_register
from grader.course.sections import is_in_any
from grader.course.settings import AssignmentSpec
from grader.errors import InputError
from grader.problem.loading import bank
from grader.words import some_of
from grader.workflows.classroom import Classroom, Snapshot, file_stamps, utc_now
from grader.workflows.course_links import ASSISTANT, token_store
from grader.workflows.enrolling import known_as, read_enrolment
from grader.workflows.lti.tickets import TEACHER, visitor
from grader.workflows.reserving import Reservations
from grader.workflows.totalling import assignment_specs


@dataclass(frozen=True)
class Staff:
    name: str
    sections: Sequence[str] | None = None  # None for the instructor, who has them all


THE_INSTRUCTOR = Staff("the instructor")


@dataclass(frozen=True)
class Seat:
    """One student's place in one homework."""

    room: Classroom
    snapshot: Snapshot
    student: str  # as that homework knows them


@dataclass(frozen=True)
class CourseState:
    course: Course
    register: Register
    rooms: Mapping[str, Classroom]
    faults: Sequence[str] = ()
    specs: Mapping[str, AssignmentSpec] = field(default_factory=dict)  # of the files, built or not
    _ids: dict[str, tuple[IssuedRecord, dict[str, str]]] = field(default_factory=dict)

    @property
    def unserved(self) -> list[str]:
        """What to say of it, if any homework is not built."""
        unbuilt = [name for name in self.specs if name not in self.rooms]
        return [f"Not built, and so not served: {some_of(unbuilt)}."] if unbuilt else []

    @cached_property
    def reservations(self) -> Reservations:
        return Reservations.of(self.course)

    def ids_in(self, record: IssuedRecord) -> dict[str, str]:
        """By their id in the course, the id in this homework of each student who is enrolled."""
        name = record.assignment.spec.id
        if name not in self._ids or self._ids[name][0] is not record:
            ids = known_as(record.students, self.register)
            self._ids[name] = record, {s: ids[s] for s in ids if s not in self.register.dropped}
        return self._ids[name][1]

    def without_sheet(self, room: Classroom) -> list[str]:
        """Who has nothing in `handout`. One who joined from an LMS has numbers before that."""
        record = room.snapshot().record
        written = {name.rpartition(".")[0] for name in _names_in(room.folder / paths.HANDOUT)}
        served = {each.student.id for each in record.issues if each.file in written}
        ids = self.ids_in(record)
        return [each.id for each in self.register.enrolled if ids.get(each.id) not in served]

    def with_other_dates(self, room: Classroom) -> list[str]:
        """Whose due date the next build would move, because their section has changed."""
        record, moved = room.snapshot().record, []
        deadline_for = record.assignment.spec.deadline_for
        for student, own in self.ids_in(record).items():
            section = self.register.students[student].section
            old, new = deadline_for(record.students[own].section), deadline_for(section)
            if section and old != new and not new.cuts_short(old, room.now()):
                moved.append(student)
        return moved

    def seat(self, student: str, homework: str) -> Seat | None:
        """None unless the student has a sheet of it, and it has opened for them."""
        if not (room := self.rooms.get(homework)):
            return None
        snapshot = room.snapshot()
        own = self.ids_in(snapshot.record).get(student)
        return Seat(room, snapshot, own) if own and snapshot.has_opened(own, room.now()) else None

    def seats(self, student: str) -> Iterator[tuple[str, Seat]]:
        return ((name, seat) for name in self.rooms if (seat := self.seat(student, name)))

    def students_of(self, staff: Staff, record: IssuedRecord) -> set[str]:
        sections, students = staff.sections, self.register.students
        return {
            own
            for student, own in self.ids_in(record).items()
            if sections is None or is_in_any(students[student].section, sections)
        }

    def staff(self, owner: str) -> Staff | None:
        """An assistant who has left course.yaml has no rights."""
        assistants = (a for a in self.course.spec.assistants if ASSISTANT + a.name == owner)
        found = next((Staff(each.name, each.sections) for each in assistants), None)
        if owner.startswith(TEACHER):
            return Staff(f"{owner.removeprefix(TEACHER)} (from the LMS)")
        return THE_INSTRUCTOR if owner == INSTRUCTOR else found

    def reserved(self) -> Callable[[str], bool]:
        """Whether a problem is still, or will be, set for credit."""
        closed, still_set = {}, set[str]()
        for name, room in self.rooms.items():
            snapshot = room.snapshot()
            ids = set(snapshot.record.assignment.by_id)
            if room.solutions_are_open(snapshot):
                closed[name] = ids
            else:
                still_set |= ids
        return self.reservations.test(closed, still_set)

    def for_practice(self) -> list[str]:
        is_reserved, chapters = self.reserved(), self.course.spec.practice
        found = (name for name, path in bank().items() if path.parent.name in chapters)
        return [name for name in found if not is_reserved(name)]


def _names_in(folder: Path) -> list[str]:
    return os.listdir(folder) if folder.is_dir() else []


class Campus:
    def __init__(self, root: Path, clock: Callable[[], datetime] = utc_now) -> None:
        self.root, self.now = root, clock
        course = read_course(root)
        self._tokens, self._lock, self._token_lock = (
            token_store(course),
            threading.Lock(),
            threading.Lock(),
        )
        self._state = CourseState(course, read_register(root), {})
        self._stamp: object = None

    def close(self) -> None:
        self._tokens.close()
        for room in self._state.rooms.values():
            room.close()

    def owner_of(self, token: str) -> str | None:
        if not token.isascii():
            return None
        with self._token_lock:
            owner = self._tokens.owner_of(token)
        return visitor(self.root, token) if owner is None else owner

    def token_of(self, student: str) -> str:
        with self._token_lock:
            return self._tokens.tokens([student])[student]

    def state(self) -> CourseState:
        """Takes up any change. What cannot be read leaves its last good version in force."""
        with self._lock:
            course = self._state.course
            own = (self.root / name for name in (paths.COURSE, paths.REGISTER))
            stamp = file_stamps(
                [
                    *(*own, course.roster, *course.assignment_files()),
                    *sorted((self.root / paths.PROBLEMS).rglob("*")),
                    *(each / paths.RECORD for each in course.built_folders()),
                ]
            )
            if stamp != self._stamp:
                self._stamp, self._state = stamp, self._read()
            return self._state

    def _read(self) -> CourseState:
        course, register, faults = replace(self._state.course), self._state.register, []
        try:
            course = read_course(self.root)
            register = read_enrolment(course).register
        except InputError as error:
            faults.append(f"Warning: {error} The last version that could be read is in force.")
        rooms = {}
        for folder in course.built_folders():
            try:
                rooms[folder.name] = self._state.rooms.get(folder.name) or Classroom(
                    folder, self.now, must_start=True
                )
            except InputError as error:
                faults.append(f"Warning: {error} {folder.name} is not served.")
        specs = assignment_specs(course, faults)
        return CourseState(course, register, rooms, faults, specs)
