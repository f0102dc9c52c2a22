"""A course's roster as it now stands: who joins, who leaves and who moves."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from grader.course.course_file import Course
from grader.course.lms_class import read_lms_class
from grader.course.paths import LTI
from grader.course.record import IssuedRecord, read_record
from grader.course.register import Register, read_register, write_register
from grader.course.students import Student, StudentIndex
from grader.errors import InputError, Place
from grader.files.bundled import TEMPLATES
from grader.files.tables import Row
from grader.intake.column_choices import column_choices
from grader.intake.enrolment import matched
from grader.intake.roster_rows import Listed
from grader.intake.rosters import read_roster
from grader.lms.layouts import Export
from grader.lms.systems import gradebook_layouts
from grader.words import some_of

_MOST_NAMED = 30
JOINED, BACK = "Joined", "Came back, with all their work"
LEFT, MOVED = "Left, and are now dropped", "Moved"
RENAMED = "Changed name"


@dataclass(frozen=True)
class Enrolment:
    register: Register
    roster: Export  # its students bear the ids that the course knows them by
    changes: list[str]  # since the register was last written
    listed: list[Listed]  # the class: the roster, as far as no LMS knows better


def class_list(path: Path, take: Mapping[str, str] | None) -> Export:
    choices = column_choices(take)
    table = read_roster(path, gradebook_layouts(), choices)
    if all(each.id == each.lms_id and not each.name for each in table.students):
        fix = "Export the gradebook, which has the students' own ids."
        raise InputError(f"this list is anonymous. {fix}", Place(str(path)))
    choices.require_used(table.header.cells)
    return table


def read_enrolment(course: Course, take: Mapping[str, str] | None = None) -> Enrolment:
    """Nothing is written."""
    before = read_register(course.root)
    table = class_list(course.roster, {**course.spec.take, **(take or {})})
    return enrolment_from(course, table, without_samples(course, before, table))


def enrolment_from(course: Course, table: Export, before: Register) -> Enrolment:
    lms = read_lms_class(course.root)
    newcomers = (each for each in lms.joined if each.id not in before.students)
    found = matched(table.listed, [*before.students.values(), *newcomers])
    samples = sample_students().intersection(found.students.values()) if lms.is_whole else ()
    dropped = {*found.absent, *lms.left, *(each.id for each in samples)} - lms.present
    register = Register(found.students, frozenset(dropped.intersection(found.students)))
    nowhere = Row(0, []), Place(str(course.root / LTI))
    listed = [
        *(each for each in found.listed if each.student.id not in dropped),
        *(Listed(*nowhere, found.students[each]) for each in found.absent if each not in dropped),
    ]
    changes = _changes(before, register) if before.students else []
    return Enrolment(register, replace(table, listed=found.listed), changes, listed or found.listed)


@cache
def sample_students() -> frozenset[Student]:
    return frozenset(class_list(TEMPLATES / "starters" / "sample-roster.csv", None).students)


def without_samples(course: Course, register: Register, table: Export) -> Register:
    """A new course's sample students are forgotten as they leave, unless they have sheets."""
    samples = sample_students().intersection(register.enrolled).difference(table.students)
    leaving = {each.id for each in samples}
    for folder in course.built_folders():
        if leaving:
            leaving -= read_record(folder).students.keys()
    staying = {name: each for name, each in register.students.items() if name not in leaving}
    return replace(register, students=staying)


def take_up_roster(course: Course, take: Mapping[str, str] | None = None) -> Enrolment:
    enrolment = read_enrolment(course, take)
    if enrolment.register != read_register(course.root):
        write_register(course.root, enrolment.register)
    return enrolment


def _changes(old: Register, new: Register) -> list[str]:
    groups = who_changes(old, new).items()
    return [f"{what}: {some_of(who, _MOST_NAMED)}." for what, who in groups]


def who_changes(old: Register, new: Register) -> dict[str, list[str]]:
    def named(student: Student) -> str:
        return f"{student.id} ({student.name})" if student.name else student.id

    known = [each for each in new.enrolled if each.id in old.students]
    groups = {
        JOINED: [named(each) for each in new.enrolled if each.id not in old.students],
        BACK: [named(s) for s in known if s.id in old.dropped],
        LEFT: [named(s) for s in old.enrolled if s.id in new.dropped],
        MOVED: [
            f"{named(each)} from {was or 'no section'} to {each.section}"
            for each in known
            if (was := old.students[each.id].section) != each.section
        ],
        RENAMED: [
            f"{each.id} from {was} to {each.name}"
            for each in known
            if (was := old.students[each.id].name) and each.name and was != each.name
        ],
    }
    return {what: who for what, who in groups.items() if who}


def known_as(students: Mapping[str, Student], register: Register) -> dict[str, str]:
    """By their id in the course, each student's id among the students of one homework."""
    ids = {each: each for each in register.students if each in students}
    others = StudentIndex(each for each in students.values() if each.id not in ids)
    for student in register.students.values() if len(ids) < len(students) else ():
        if student.id not in ids and (found := others.same_as(student)):
            ids[student.id] = found.id
    return ids


def with_dropped(record: IssuedRecord, register: Register) -> IssuedRecord:
    ids = known_as(record.students, register)
    staying = {ids[each.id] for each in register.enrolled if each.id in ids}
    return replace(record, dropped=frozenset(record.students.keys() - staying))
