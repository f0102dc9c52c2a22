"""The instructor's word on who an account is."""

from grader.course.lti_records import Membership, Person
from grader.course.lti_store import reading, writing
from grader.course.students import Student, StudentIndex
from grader.errors import InputError
from grader.workflows.campus import CourseState
from grader.workflows.course_links import write_course_links
from grader.workflows.lti.members import Matching
from grader.workflows.lti.registering import coded

NEW, LEFT = "new", "left"


def match_by_hand(state: CourseState, code: str, name: str) -> str:
    """`code` may also be the id that the account has now. `name` is an id, NEW or LEFT."""
    root = state.course.root
    with reading(root) as store:
        own = [each for each in store.all(Person).values() if code and each.student == code]
        person = own[0] if len(own) == 1 else coded(store, Person, code)
    if name == LEFT:
        _change_seats(state, person, is_active=False)
        return f"{person.account.described} is out of the class, unless the LMS names them again."
    student = None if name == NEW else StudentIndex(state.register.students.values()).find(name)
    if not student and name != NEW:
        raise InputError(f"'{name}' is not on the roster. Give an id, '{NEW}' or '{LEFT}'.")
    if student and student.id != person.student:
        _require_no_lost_work(state, person, student)
    with writing(root) as store:
        vacated = {person.student}
        for other in store.all(Person).values():
            is_rival = other.issuer == person.issuer and other.key != person.key
            if student and is_rival and other.student == student.id:
                store.put(other, student="", doubt=f"You gave {student.id} to another account.")
                vacated.add(student.id)
        now = Matching(store, state.register, person.issuer).bind(person, student)
    if not student:
        _change_seats(state, person, is_teacher=False, outranks_roster=True)
    said = f"The account of {person.account.described} is now the student {now.student}."
    # Whoever was matched wrongly still has that student's link.
    if vacated := vacated - {"", now.student * (now.student == person.student)}:
        write_course_links(state.course, state.register, replacing=vacated)
        said += f" The old link of {' and '.join(sorted(vacated))} no longer works."
    return said


def _change_seats(state: CourseState, person: Person, **changes: bool) -> None:
    with writing(state.course.root) as store:
        for seat in store.all(Membership).values():
            if seat.person == person.key:
                store.put(seat, **changes)


def _require_no_lost_work(state: CourseState, person: Person, student: Student) -> None:
    """Work belongs to its numbers, and nobody else would ever have a joined student's."""
    if not person.joined_as or person.joined_as.id != person.student:
        return
    for room in state.rooms.values():
        if room.entries(person.student) or room.snapshot().files.get(person.student):
            raise InputError(
                f"this account has handed in work as {person.student}, which would stop counting. "
                f"For one person, change the id {student.id} to {person.student} on the roster."
            )
