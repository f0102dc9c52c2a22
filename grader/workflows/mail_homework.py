"""The letters that carry a homework's sheets or its feedback."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from grader.course import paths
from grader.course.course_file import course_around
from grader.course.ledger import Ledger
from grader.course.overrides import Overrides, StudentOverrides, read_overrides
from grader.course.received import whole_ledger
from grader.course.record import IssuedRecord, read_record_with_earlier
from grader.course.settings import moment_text
from grader.course.students import Student
from grader.errors import InputError, Place
from grader.files.writing import safe_name
from grader.grading.doubts.pinning import bases_for
from grader.grading.result import Result
from grader.grading.terms import Terms
from grader.grading.whole_class import class_results
from grader.marking.marks import points_text
from grader.render.html import Pages
from grader.words import counted, some_of
from grader.workflows.enrolling import known_as, read_enrolment
from grader.workflows.mail_folder import Letter, letter
from grader.workflows.publishing import FORMATS
from grader.workflows.staleness import unbuilt_changes


@dataclass(frozen=True)
class Homework:
    folder: Path
    record: IssuedRecord
    overrides: Overrides
    ledger: Ledger
    title: str
    readers: Mapping[str, Student]  # by their id here, as the roster has them now
    terms: Mapping[str, Terms]

    def file_name(self, what: str, suffix: str) -> str:
        return f"{safe_name(self.record.assignment.spec.id)}-{what}.{suffix}"


def read_homework(folder: Path, notes: list[str]) -> Homework:
    record = read_record_with_earlier(folder)
    spec, readers = record.assignment.spec, record.students
    ledger = whole_ledger(folder, spec.zone)
    bases = bases_for(record, read_overrides(folder, record), ledger, is_final=True)
    overrides, title = read_overrides(folder, record, bases), spec.heading.title
    if course := course_around(folder):
        enrolment, title = read_enrolment(course), f"{title} ({course.title})"
        ids, enrolled = known_as(record.students, enrolment.register), enrolment.register.enrolled
        readers = {ids[each.id]: each for each in enrolled if each.id in ids}
        notes += enrolment.changes
        if without := [each.id for each in enrolled if each.id not in ids]:
            fix = f"'heatset build {course.root}' issues them."
            notes.append(f"Warning: these have no sheet, and no mail: {some_of(without)}. {fix}")
    entries = ledger.by_student()
    terms = {
        s: Terms.of(record, s, overrides.students.get(s) or StudentOverrides(), entries[s])
        for s in readers
    }
    return Homework(folder, record, overrides, ledger, title, readers, terms)


def sheet_letters(homework: Homework, now: datetime, notes: list[str]) -> list[Letter]:
    folder, record, letters = homework.folder, homework.record, []
    spec = record.assignment.spec
    for student, to in homework.readers.items():
        places = {k: folder / paths.sheet(record.sheets[student].file, k) for k in FORMATS}
        found = {kind: path.read_bytes() for kind, path in places.items() if path.is_file()}
        if not found:
            message = f"the sheet of {student} is not here. Run 'heatset build' again."
            raise InputError(message, Place(str(folder / paths.HANDOUT)))
        terms = homework.terms[student]
        due = terms.deadline.due
        letters.append(
            letter(
                "sheet",
                to,
                {"due": moment_text(due) if due else ""},
                {homework.file_name("sheet", kind): content for kind, content in found.items()},
                title=homework.title,
                is_own_date=due != spec.deadline.due,
                is_excused=terms.overrides.is_excused,
                has_page="html" in found,
            )
        )
    if unbuilt_changes(folder, record.assignment):
        notes.append(
            "Warning: these sheets and dates follow the last build, not your later edit. "
            "Run 'heatset build' again, and then this."
        )
    openings = (spec.opens_for(record.students[student].section) for student in homework.readers)
    if (last := max(filter(None, openings), default=None)) and last > now:
        notes.append(f"Warning: for some or all, this does not open until {moment_text(last)}.")
    return letters


def feedback_letters(homework: Homework, now: datetime, notes: list[str]) -> list[Letter]:
    """Marks the class afresh. A page is sent only if `grade` would write the very same now."""
    folder, record = homework.folder, homework.record
    if not (folder / paths.GRADES).exists():
        raise InputError("this is not graded yet. Run 'heatset grade' first.", Place(str(folder)))
    results, review = class_results(record, homework.ledger, homework.overrides)
    pages = Pages(record.assignment.spec.heading, record.assignment.templates)
    letters, stale, shows_solutions = [], [], False
    for result in (each for each in results if each.sheet.student in homework.readers):
        path = folder / paths.feedback(result.sheet.file)
        page = path.read_bytes() if path.is_file() else b""
        for solutions in (shows_solutions, not shows_solutions):
            if page == pages.feedback(result, solutions).encode("utf-8", "replace"):
                letters.append(_feedback_letter(homework, result, page, solutions))
                shows_solutions |= solutions
                break
        else:
            stale.append(result.sheet.student)
    if stale:
        raise InputError(
            f"the feedback of {some_of(stale)} is out of date: an override, the build, an answer "
            f"or the page has changed since the last grading. Run 'heatset grade {folder}' first.",
            Place(str(folder)),
        )
    if shows_solutions:
        notes += _solution_warnings(homework, now)
    if count := sum(not each.student or each.student in homework.readers for each in review):
        notes.append(f"Warning: {counted(count, 'item')} to review may still move these marks.")
    notes += unbuilt_changes(folder, record.assignment)
    return letters


def _feedback_letter(homework: Homework, result: Result, page: bytes, solutions: bool) -> Letter:
    score = {
        "points": points_text(result.points) if result.has_score else "",
        "max_points": points_text(result.sheet.points),
        "status": str(result.status),
    }
    return letter(
        "feedback",
        homework.readers[result.sheet.student],
        score,
        {homework.file_name("feedback", "html"): page},
        title=homework.title,
        note=result.note,
        has_solutions=solutions,
    )


def _solution_warnings(homework: Homework, now: datetime) -> Iterator[str]:
    closings = {
        student: terms.deadline.closes
        for student, terms in homework.terms.items()
        if not terms.overrides.is_excused
    }
    if able := {student: end for student, end in closings.items() if not end or end > now}:
        ends = [end for end in able.values() if end]
        until = f"until {moment_text(max(ends))}" if len(ends) == len(able) else "with no end date"
        yield (
            f"Warning: this feedback has worked solutions, but {some_of(able)} can still submit "
            f"for credit, {until}. Wait, or grade again without --solutions."
        )
