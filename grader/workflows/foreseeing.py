"""Whose marks would move if a homework were built again. Nothing is written."""

import math
from pathlib import Path

from grader.course.assignment import read_assignment
from grader.course.course_file import Course
from grader.course.record import read_record
from grader.errors import Place
from grader.marking.marks import points_text
from grader.words import counted
from grader.workflows.enrolling import read_enrolment, with_dropped
from grader.workflows.issuing import issue
from grader.workflows.outdating import results_under


def moves_on_rebuilding(course: Course, path: Path, folder: Path) -> list[str]:
    """Sentences, with the greatest loss first. Raises InputError where the build would."""
    earlier, enrolment = read_record(folder), read_enrolment(course)
    edited = read_assignment(path, earlier.assignment)
    record, _ = issue(edited, enrolment.listed, earlier, None, False, Place(str(path)))
    dropped = with_dropped(record, enrolment.register).dropped
    before, after = (
        {s: each.points for s, each in results_under(folder, version).items() if s not in dropped}
        for version in (earlier, record)
    )
    moved = [s for s in before if not math.isclose(before[s], after[s], abs_tol=1e-9)]
    moved.sort(key=lambda student: after[student] - before[student])
    losses = sum(after[student] < before[student] for student in moved)
    headline = f"{counted(len(moved), 'mark')} would move: {len(moved) - losses} up, {losses} down."
    return [
        f"{headline if moved else 'No mark would move.'} Nothing changes until you build again.",
        *(
            f"{s} {earlier.students[s].name}: "
            f"from {points_text(before[s])} to {points_text(after[s])}."
            for s in moved
        ),
    ]
