"""What the admitted LMS courses say of who is in the class."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from grader.course.lti_records import LmsCourse, Membership, Person
from grader.course.lti_store import has_lti, reading
from grader.course.students import Student


@dataclass(frozen=True)
class LmsClass:
    joined: Sequence[Student] = ()  # whom no roster had
    present: set[str] = field(default_factory=set)  # though the roster may lack them
    left: set[str] = field(default_factory=set)  # though the roster may have them
    is_whole: bool = False  # whether some LMS has listed its class


def read_lms_class(root: Path) -> LmsClass:
    if not has_lti(root):
        return LmsClass()
    with reading(root) as store:
        courses = {key: each for key, each in store.all(LmsCourse).items() if each.is_admitted}
        people, memberships = store.all(Person), store.all(Membership).values()
    seats = [
        (people[each.person].student, each)
        for each in memberships
        if each.course in courses and each.person in people and people[each.person].student
    ]
    active = [(student, each) for student, each in seats if each.is_active and not each.is_teacher]
    present = {student for student, each in active if each.outranks_roster}
    return LmsClass(
        [each.joined_as for each in people.values() if each.joined_as],
        present,
        {student for student, _ in seats} - {student for student, _ in active},
        bool(present) and any(each.has_list for each in courses.values()),
    )
