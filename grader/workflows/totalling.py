"""The `totals` workflow: every homework's marks, as one total for each student."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timezone
from pathlib import Path
from urllib.parse import quote

from grader.course import paths
from grader.course.assignment import read_settings
from grader.course.course_file import Course, read_course
from grader.course.register import Register
from grader.course.settings import AssignmentSpec
from grader.course.summary_format import StudentSummary, Summary
from grader.course.term_basis import TermBasis, marks_digest
from grader.errors import InputError
from grader.files.tables import csv_bytes
from grader.files.writing import require_free, staged, write_within
from grader.grading.term import Homework, Standing, Total, total_of
from grader.intake.column_choices import column_choices
from grader.intake.rosters import read_roster
from grader.lms.gradebooks import Gradebook
from grader.lms.layouts import Export
from grader.lms.systems import gradebook_layouts
from grader.lms.term_gradebook import term_gradebook
from grader.render.csv_rows import totals_table
from grader.render.term_report import term_page
from grader.words import counted, some_of
from grader.workflows.enrolling import known_as, take_up_roster
from grader.workflows.summaries import current_summary


@dataclass(frozen=True)
class Term:
    course: Course
    homeworks: list[Homework]  # in the order in which they fall due
    totals: list[Total]  # of those who are enrolled
    dropped: list[Total]
    notes: list[str]


def totals(
    folder: Path,
    now: datetime | None = None,
    *,
    gradebook: Path | None = None,
    out_of: float | None = None,
) -> list[str]:
    """Writes the totals, the report and the gradebook, and gives the notes. Raises InputError."""
    if out_of is not None and not 0 < out_of < math.inf:
        raise InputError("--out-of takes the maximum of the gradebook's columns, such as 100.")
    course = read_course(folder)
    choices = column_choices(course.spec.take).by_heading()
    export = read_roster(gradebook, gradebook_layouts(), choices) if gradebook else None
    if gradebook and gradebook.resolve() == (folder / paths.GRADEBOOK).resolve():
        raise InputError(f"--gradebook takes the LMS's export, and {gradebook} is written over.")
    enrolment = take_up_roster(course)
    term = term_of(course, enrolment.register, now or datetime.now(timezone.utc))
    book = _gradebook(term, export or enrolment.roster, enrolment.register, out_of)
    with staged(folder) as stage:
        require_free([folder / paths.GRADEBOOK])
        table = totals_table(term.homeworks, [*term.totals, *term.dropped])
        write_within(stage, paths.TOTALS, csv_bytes(table))
        write_within(stage, paths.TERM_REPORT, term_report(term))
        if book.content:
            write_within(stage, paths.GRADEBOOK, book.content)
            marks = {h.id: marks_digest(h.summary) for h in term.homeworks if h.summary}
            write_within(stage, paths.TERM_BASIS, TermBasis(marks=marks).model_dump_json())
    if not book.content and (folder / paths.GRADEBOOK).exists():
        (folder / paths.GRADEBOOK).unlink()
        book.notes.append(f"Removed the outdated {paths.GRADEBOOK}.")
    return [_overview(term), *enrolment.changes, *term.notes, *book.notes]


def term_report(term: Term, base: str = "") -> str:
    """The page. `base` is its address on a site, where the homeworks' files are out of reach."""
    links = {
        each.id: quote(f"../{paths.BUILT}/{each.id}/{paths.REPORT}")
        for each in term.homeworks
        if not base and (term.course.built(each.id) / paths.REPORT).exists()
    }
    download = f"{base}/{paths.TOTALS}" if base else ""
    return term_page(term.course, term.homeworks, term.totals, len(term.dropped), links, download)


def _gradebook(term: Term, export: Export, register: Register, out_of: float | None) -> Gradebook:
    try:
        return term_gradebook(export, term.homeworks, term.totals, register, out_of)
    except InputError as error:
        return Gradebook(notes=[f"Warning: no gradebook file is written, because of {error}"])


def term_of(
    course: Course,
    register: Register,
    now: datetime,
    read: Mapping[str, AssignmentSpec] | None = None,
) -> Term:
    """`read` are the assignment files, if the caller has them already."""
    notes: list[str] = []
    specs = assignment_specs(course, notes) if read is None else dict(read)
    # A homework that cannot be marked would move every total, so its fault is raised.
    built = {f: current_summary(f) for f in course.built_folders()}
    notes += [
        f"Warning: {each.id} has no readable file, so it counts with the weight of its last build, "
        f"{_weight(each.weight):g}. To withdraw it, move {folder} out of the course."
        for folder, each in built.items()
        if each.id not in specs
    ]
    homeworks = [
        _homework(f, each, specs.pop(each.id, None), register) for f, each in built.items()
    ]
    homeworks += [
        Homework(s.id, s.heading.title, _weight(s.weight), s.deadline.due, None, False, {})
        for s in specs.values()
    ]
    homeworks.sort(key=lambda each: each.due.timestamp() if each.due else float("inf"))
    drop = course.spec.drop_lowest
    enrolled = [total_of(student, homeworks, drop, now) for student in register.enrolled]
    dropped = [
        Total(student, {}, None, "dropped")
        for student in register.students.values()
        if student.id in register.dropped and any(student.id in each.marks for each in homeworks)
    ]
    notes += _gaps(course, register, homeworks, enrolled)
    return Term(course, homeworks, enrolled, dropped, notes)


def assignment_specs(course: Course, notes: list[str]) -> dict[str, AssignmentSpec]:
    """By id. A file that cannot be read is passed over, with a note."""
    specs: dict[str, AssignmentSpec] = {}
    for path in course.assignment_files():
        try:
            spec, _ = read_settings(path, None, course)
            spec.deadline  # noqa: B018  Its zone may be at fault.
        except (InputError, ValueError) as error:
            notes.append(f"Warning: {error} Any last build of it is used instead.")
        else:
            if specs.setdefault(spec.id, spec) is not spec:
                notes.append(f"Warning: {path} repeats the id '{spec.id}', and is passed over.")
    return specs


def _weight(weight: float | None) -> float:
    return 1.0 if weight is None else weight


def _homework(
    folder: Path, summary: Summary, spec: AssignmentSpec | None, register: Register
) -> Homework:
    """The weight is on no sheet, so an edit of it holds without a build."""
    return Homework(
        summary.id,
        summary.title,
        _weight(spec.weight if spec else summary.weight),
        summary.due,
        summary,
        (folder / paths.GRADES).exists(),
        _by_course_id(summary, register),
    )


def enrolled_in(summary: Summary, register: Register) -> list[StudentSummary]:
    """A summary has everybody who was issued a sheet, and some may have dropped since."""
    marks = _by_course_id(summary, register)
    return [each for student, each in marks.items() if student not in register.dropped]


def items_to_review(summary: Summary, register: Register) -> int:
    """As many as Review lists: those of the enrolled, marked or not, and those of nobody."""
    nobodys = summary.review_items - sum(each.review_items for each in summary.students)
    return nobodys + sum(each.review_items for each in enrolled_in(summary, register))


def _by_course_id(summary: Summary, register: Register) -> dict[str, StudentSummary]:
    own = {each.student.id: each for each in summary.students}
    ids = known_as({name: each.student for name, each in own.items()}, register)
    return {student: own[name] for student, name in ids.items()}


def _gaps(
    course: Course, register: Register, homeworks: Sequence[Homework], found: Sequence[Total]
) -> Iterator[str]:
    for homework in homeworks:
        name = homework.id
        having = {
            standing: [each.student.id for each in found if each.cells[name].standing == standing]
            for standing in Standing
        }
        if having[Standing.NOT_GRADED]:
            yield f"Warning: {name} is due, but has no work yet, so it does not count. Grade it."
        if who := having[Standing.NOT_ISSUED]:
            yield (
                f"Warning: {name} does not count for {some_of(who, 3)}, who have no sheet. "
                f"'heatset build {course.root}' issues them."
            )
        if who := having[Standing.REVIEW]:
            yield f"Warning: {name} does not count for {some_of(who)} until you review their work."
        if count := homework.summary and items_to_review(homework.summary, register):
            yield f"{name} has {counted(count, 'item')} to review, which may move its marks."


def _overview(term: Term) -> str:
    percents = [each.percent for each in term.totals if each.percent is not None]
    counting = sum(
        any(t.cells[h.id].percent is not None for t in term.totals) for h in term.homeworks
    )
    mean = f" Mean {sum(percents) / len(percents):.0f} %." if percents else ""
    left = f", and {len(term.dropped)} dropped" if term.dropped else ""
    return (
        f"{counted(len(term.totals), 'student')}{left}. "
        f"{counting} of {counted(len(term.homeworks), 'homework')} count so far.{mean}"
    )
