"""An LMS's people as students of the course: matched, joined, or left for the instructor."""

import threading
import time
from collections.abc import Collection, Sequence
from pathlib import Path

from grader.course import paths
from grader.course.lti_records import LmsCourse, Membership, Person, key_of
from grader.course.lti_store import LtiStore, reading, writing
from grader.course.register import Register, read_register, write_register
from grader.course.students import Student
from grader.errors import InputError
from grader.files.writing import replace_file
from grader.intake.accounts import AccountMatcher
from grader.lms.lti.claims import Member, Role
from grader.words import digest
from grader.workflows.campus import Campus, CourseState
from grader.workflows.classroom import Classroom, file_stamps
from grader.workflows.course_links import write_course_links
from grader.workflows.enrolling import read_enrolment
from grader.workflows.issuing import dated, with_newcomers

WAS_TEACHER = "It is a teacher's, which came in a student's role."
_register_lock, _record_lock = threading.Lock(), threading.Lock()


class Matching:
    """One transaction's view of who is who."""

    def __init__(self, store: LtiStore, register: Register, issuer: str) -> None:
        self._store, self._issuer, everybody = store, issuer, store.all(Person)
        self._people = {key: each for key, each in everybody.items() if each.issuer == issuer}
        joined = {p.joined_as.id: p.joined_as for p in everybody.values() if p.joined_as}
        self._students = joined | register.students
        self._taken = {each.student for each in self._people.values()}
        self._matcher = AccountMatcher(self._students.values(), self._taken)

    def person(self, member: Member, doubt: str = "") -> Person:
        """A match is made once, and after that only the instructor changes it."""
        account = member.account
        fresh = Person(issuer=self._issuer, sub=account.sub, account=account)
        person = self._people.get(fresh.key, fresh)
        if person.student:
            return self._store.put(person, account=account)
        match = self._matcher.match(account)
        if doubt := doubt or match.doubt:
            return self._store.put(person, account=account, doubt=doubt)
        return self.bind(person.model_copy(update={"account": account}), match.student)

    def bind(self, person: Person, student: Student | None) -> Person:
        """With no student, they join as a new one."""
        joined = person.joined_as
        if not student:
            if not joined or joined.id in self._taken - {person.student}:
                spare = f"lms-{digest([person.key, str(len(self._students))])}"
                joined = self._matcher.newcomer(person.account, spare)
            student = joined
            self._students.setdefault(student.id, student)
            self._matcher = AccountMatcher(self._students.values(), self._taken)
        self._taken.add(student.id)
        return self._store.put(person, student=student.id, joined_as=joined, doubt="")


def note_teacher(store: LtiStore, course: LmsCourse, issuer: str, sub: str) -> None:
    seat = store.put(Membership(course=course.key, person=key_of(issuer, sub), is_teacher=True))
    if (person := store.get(Person, seat.person)) and person.doubt == WAS_TEACHER:
        store.delete(person)


def note_student(
    store: LtiStore, register: Register, course: LmsCourse, issuer: str, member: Member
) -> tuple[Person, bool]:
    """At a launch. Also gives whether the class may have changed."""
    seat = Membership(course=course.key, person=key_of(issuer, member.account.sub))
    before, person = store.get(Membership, seat.key), store.get(Person, seat.person)
    was_teacher = bool(before and before.is_teacher)
    if not (person and person.student):
        person = Matching(store, register, issuer).person(member, WAS_TEACHER * was_teacher)
    if was_teacher and not person.student:
        return person, False
    is_out = person.student not in register.students or person.student in register.dropped
    store.put(
        before or seat,
        is_teacher=False,
        is_active=True,
        outranks_roster=is_out or bool(before and before.outranks_roster),
        seen=time.time(),
    )
    return person, is_out and bool(person.student)


def take_up_list(
    campus: Campus, course: LmsCourse, issuer: str, members: Sequence[Member], asked: float
) -> None:
    """`asked` is when the list was asked for. Whoever has launched since then stays."""
    register, listed = campus.state().register, {}
    with writing(campus.root) as store:
        matching = Matching(store, register, issuer)
        for member in (each for each in members if each.is_active):
            if member.role == Role.STUDENT:
                listed[matching.person(member).key] = False
            elif member.role in (Role.TEACHER, Role.ASSISTANT):
                note_teacher(store, course, issuer, member.account.sub)
                listed[key_of(issuer, member.account.sub)] = True
        seats = {s.person: s for s in store.all(Membership).values() if s.course == course.key}
        for key, is_teacher in listed.items():
            seat = seats.pop(key, None) or Membership(course=course.key, person=key)
            store.put(seat, is_teacher=is_teacher, is_active=True, outranks_roster=True)
        # A course that is hidden or over may list no student at all, and none has left it.
        if not all(listed.values()):
            for seat in (each for each in seats.values() if each.seen < asked):
                store.put(seat, is_active=False)
            store.update(course, has_list=True)
    take_up_class(campus.state())


def take_up_class(state: CourseState) -> None:
    """While the roster has a fault, the class stays as it was."""
    root = state.course.root
    with _register_lock:
        try:
            register = read_enrolment(state.course).register
        except InputError:
            return
        # A running site takes up the class when this file changes.
        if register != state.register or register != read_register(root):
            write_register(root, register)
            write_course_links(state.course, register)


def defer_to_roster(state: CourseState) -> None:
    """Where no class list can say who has left, the roster rules a student once it has them."""
    try:
        listed = {each.id for each in read_enrolment(state.course).roster.students}
    except InputError:
        return
    with writing(state.course.root) as store:
        people, courses = store.all(Person), store.all(LmsCourse)
        for seat in store.all(Membership).values():
            is_listed = seat.person in people and people[seat.person].student in listed
            if is_listed and seat.course in courses and not courses[seat.course].has_list:
                store.put(seat, outranks_roster=False)


def students_in_lms(root: Path) -> set[str]:
    with reading(root) as store:
        return {each.student for each in store.all(Person).values() if each.student}


def issue_sheets(state: CourseState, room: Classroom, students: Collection[str]) -> None:
    """To those who lack one and can still earn credit. The instructor's edits stay unbuilt."""
    path = room.folder / paths.RECORD
    with _record_lock:
        stamp, record = file_stamps([path]), room.snapshot().record
        spec, has_one = record.assignment.spec, state.ids_in(record)
        lacking = [
            dated(each, spec)
            for each in state.register.enrolled
            if each.id in students and each.id not in has_one and each.id not in record.students
            if spec.deadline_for(dated(each, spec).section).share(room.now())
        ]
        if lacking and not room.is_record_stale:
            text = with_newcomers(record, lacking).as_json()
            if file_stamps([path]) == stamp:  # else a build has come between, and must stand
                replace_file(path, text)
