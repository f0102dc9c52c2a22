"""How a course stands with its LMSs, for the instructor."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.course.lti_records import Column, LmsCourse, Mark, Membership, Person, Platform, Trouble
from grader.course.lti_store import reading, writing
from grader.course.students import Student, name_key
from grader.marking.marks import points_text
from grader.words import counted, some_of
from grader.workflows.campus import CourseState
from grader.workflows.lti.cells import Cell, gradebook_cells
from grader.workflows.lti.marks import NO_WORK, NOT_MARKED
from grader.workflows.lti.registering import coded

_MOST_NAMED = 30


@dataclass(frozen=True)
class ColumnStatus:
    column: Column
    where: str
    sent: int
    waiting: int
    faults: list[str]
    is_stuck: bool
    can_dismiss: bool

    @property
    def summary(self) -> str:
        waiting = f", {self.waiting} waiting" if self.waiting else ""
        return f"{counted(self.sent, 'mark')} sent{waiting}"


@dataclass(frozen=True)
class LtiStatus:
    platforms: list[Platform]
    courses: list[LmsCourse]
    doubts: list[Person]
    matched: list[Person]
    columns: list[ColumnStatus]
    notes: list[str]
    students: list[Student]

    @property
    def needs_you(self) -> int:
        """Courses that are not admitted count only until one is."""
        admitted = [each for each in self.courses if each.is_admitted]
        faults = sum(len(c.faults) for c in self.columns) + sum(bool(c.fault) for c in admitted)
        faults += sum(each.startswith("Warning:") for each in self.notes)
        return len(self.doubts) + faults + (0 if admitted else len(self.courses))


def lti_status(state: CourseState) -> LtiStatus:
    with reading(state.course.root) as store:
        platforms, people, cells = store.all(Platform), store.all(Person), gradebook_cells(store)
        courses = store.all(LmsCourse)
        admitted = {key for key, each in courses.items() if each.is_admitted}
        seats = store.all(Membership).values()
        here = {each.person for each in seats if each.course in admitted and each.is_active}
        columns = [each for each in store.all(Column).values() if each.course in admitted]
        marks = list(store.all(Mark).values())
        troubles = [f"Warning: {each.words}" for each in store.all(Trouble).values() if each.words]
    present = [each for key, each in people.items() if key in here]
    return LtiStatus(
        list(platforms.values()),
        list(courses.values()),
        [each for each in present if not each.student],
        [each for each in present if each.student],
        [_column(state, each, courses[each.course], cells, marks) for each in columns],
        [*troubles, *_notes(state, present, columns)] if admitted else [],
        state.register.enrolled,
    )


def _column(
    state: CourseState,
    column: Column,
    course: LmsCourse,
    cells: Sequence[Cell],
    marks: Iterable[Mark],
) -> ColumnStatus:
    own, room = [each for each in cells if each.column == column], state.rooms.get(column.homework)
    faults = [f"{words} This concerns {some_of(who, _MOST_NAMED)}." for words, who in _grouped(own)]
    served = {each.person.student for each in cells if each.column.homework == column.homework}
    enrolled = {each.id for each in state.register.enrolled}
    scored = {each.student for each in marks if each.homework == column.homework and each.score}
    if unknown := sorted((scored & enrolled) - served):
        who = some_of(unknown, _MOST_NAMED)
        faults.append(
            f"The LMS has not named these yet, so their marks wait until they open it: {who}."
        )
    twins = {
        c.column.key for c in cells if c.course == course and c.column.homework == column.homework
    }
    if len(twins) > 1:
        faults.append("This homework has another column too, so the LMS may count it twice.")
    if not room or room.fault:
        faults.append(
            f"No new marks go until this is mended: {room.fault if room else 'it is not built.'}"
        )
    waiting = sum(each.is_waiting for each in own)
    sent = sum(bool(each.delivery.sent) and not each.is_waiting for each in own)
    is_stuck = not room or any(each.delivery.reason for each in own)
    can_dismiss = any(not c.is_waiting and warning_for(c) not in ("", c.delivery.seen) for c in own)
    where = f"{course.name}, as '{column.label}'" if column.label else course.name
    return ColumnStatus(column, where, sent, waiting, faults, is_stuck, can_dismiss)


def dismiss_warnings(root: Path, code: str) -> Column:
    """Those about marks that wait stay, and any other comes back if it changes."""
    with writing(root) as store:
        column = coded(store, Column, code)
        for cell in gradebook_cells(store):
            if cell.column == column and not cell.is_waiting and warning_for(cell):
                store.put(cell.delivery, seen=warning_for(cell))
    return column


def _grouped(cells: Iterable[Cell]) -> list[tuple[str, list[str]]]:
    groups = defaultdict(list)
    for cell in cells:
        if (words := warning_for(cell)) != cell.delivery.seen:
            student, name = cell.person.student, cell.person.account.name
            groups[words].append(f"{student} ({name})" if name else student or cell.person.sub)
    return [(text, who) for text, who in groups.items() if text]


def warning_for(cell: Cell) -> str:
    delivery, mark = cell.delivery, cell.mark
    if cell.is_waiting:
        return delivery.reason and f"{delivery.reason} It will be tried again."
    if mark and mark.score:
        ours = f"{points_text(mark.score.points)} out of {points_text(mark.score.maximum)}"
        cause = "an override in its gradebook, or its late policy."
        return delivery.shown_instead and (
            f"The LMS took {ours}, but showed {delivery.shown_instead}. Look for {cause}"
        )
    why = mark.why_none if mark else NO_WORK
    if delivery.sent or delivery.trying:
        return f"The LMS has a grade for a student who {why}. heatset erases none: change it there."
    return f"No mark goes for a student who {why}. See Review." if why == NOT_MARKED else ""


def _notes(
    state: CourseState, people: Sequence[Person], columns: Sequence[Column]
) -> Iterator[str]:
    if unlinked := [n for n in state.rooms if all(each.homework != n for each in columns)]:
        yield f"Not in the LMS yet, so no marks go: {some_of(unlinked, _MOST_NAMED)}."
    known, students = {each.student for each in people}, state.register.students
    if strangers := [each.id for each in state.register.enrolled if each.id not in known]:
        yield f"On the roster, but not yet seen in the LMS: {some_of(strangers)}."
    joined = [p.student for p in people if p.joined_as and p.joined_as.id == p.student]
    if joined:
        yield f"Joined from the LMS: {some_of(joined)}."
    unseen = {name_key(students[each].name): each for each in strangers if students[each].name}
    for each in (students[s] for s in joined if s in students):
        if twin := unseen.get(name_key(each.name)):
            fix = f"If so, change the id {twin} to {each.id} on the roster."
            yield f"Warning: {each.id} joined from the LMS, and may be the roster's {twin}. {fix}"
    has_sections = any(spec.sections for spec in state.specs.values())
    if has_sections and (lost := [s for s in joined if s in students and not students[s].section]):
        yield f"These have the latest section's dates until the roster lists them: {some_of(lost)}."
    for name, room in state.rooms.items():
        if moved := state.with_other_dates(room):
            yield f"Warning: build {name} again, to give these their new dates: {some_of(moved)}."
