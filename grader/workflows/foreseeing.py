"""Whose marks would move if a homework were built again. Nothing is written."""

import math
from pathlib import Path

from grader.course.assignment import read_assignment
from grader.course.course_file import Course
from grader.course.overrides import read_overrides
from grader.course.received import whole_ledger
from grader.course.record import IssuedRecord, read_record
from grader.errors import Place
from grader.grading.whole_class import class_results
from grader.marking.marks import points_text
from grader.words import counted
from grader.workflows.enrolling import read_enrolment
from grader.workflows.issuing import issue


def moves_on_rebuilding(course: Course, path: Path, folder: Path) -> list[str]:
    """Sentences, with the greatest loss first. Raises InputError where the build would."""
    earlier, roster = read_record(folder), read_enrolment(course).listed
    edited = read_assignment(path, earlier.assignment)
    record, _ = issue(edited, roster, earlier, None, False, Place(str(path)))
    before, after = _points(folder, earlier), _points(folder, record)
    moved = [s for s in before if not math.isclose(before[s], after[s], abs_tol=1e-9)]
    moved.sort(key=lambda student: after[student] - before[student])
    losses = sum(after[student] < before[student] for student in moved)
    headline = f"{counted(len(moved), 'mark')} would move: {len(moved) - losses} up, {losses} down."
    return [
        f"Nothing is built yet. {headline if moved else 'No mark would move.'}",
        *(
            f"{s} {earlier.students[s].name}: "
            f"from {points_text(before[s])} to {points_text(after[s])}."
            for s in moved
        ),
    ]


def _points(folder: Path, record: IssuedRecord) -> dict[str, float]:
    ledger = whole_ledger(folder, record.assignment.spec.zone)
    results, _ = class_results(record, ledger, read_overrides(folder, record))
    return {result.sheet.student: result.points for result in results}
