"""One gradebook file for all the homeworks of a term.

A table has a cell for every student in every column, and Canvas and Moodle read an empty one as
"erase this grade". So a cell for which we have nothing better repeats the export.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from grader.course.register import Register
from grader.course.students import StudentIndex
from grader.errors import InputError, Place
from grader.files.tables import Row
from grader.grading.result import Status
from grader.grading.term import Homework, Standing, Total
from grader.lms.gradebooks import Gradebook, content, number, owned_rows, scaled
from grader.lms.layouts import Export, GradeColumn, grade_number
from grader.lms.term_columns import term_columns
from grader.words import Word, counted, some_of

_MOST_NAMED = 30


class _Action(Word):
    """What is done with one cell, in the words of its note."""

    MARK = ""
    RAISED = "Raised above the export's grade"
    ZERO = "Missing work is written as 0"
    EXCUSED = "Written as excused"
    KEPT_HIGHER = "Warning: the export's grade is higher, and is kept. To lower it, use the LMS"
    KEPT_TEXT = "The export has no number to compare with, and is left as it is"
    KEPT_EXCUSED = "Excused here, but left as the export has it, so excuse it in the LMS"
    KEPT_WAITING = "Left as the export has it until you review or mark the work"
    KEPT_UNCOUNTED = "Not yet due, not graded or not issued, and left as the export has it"


_WRITING = (_Action.MARK, _Action.RAISED, _Action.ZERO, _Action.EXCUSED)
_TO_ACT_ON = (_Action.KEPT_HIGHER, _Action.KEPT_TEXT, _Action.KEPT_EXCUSED)


def term_gradebook(
    export: Export,
    homeworks: Sequence[Homework],
    totals: Sequence[Total],
    register: Register,
    out_of: float | None,
) -> Gradebook:
    """`totals` are those of the enrolled. It has no content if there is nothing to import."""
    maxima = {
        each.id: each.marks[total.student.id].maximum
        for each in homeworks
        for total in totals
        if total.cells[each.id].percent is not None
    }
    if not maxima:
        return Gradebook(notes=["No homework counts yet, so there is no gradebook file."])
    if export.layout.own_column(export):
        fix = "Give --gradebook an export of the whole gradebook."
        raise InputError(f"this is one assignment's worksheet. {fix}", Place(export.table.name))
    book = Gradebook()
    columns = term_columns(export, homeworks, maxima, out_of, book.notes)
    written = [each for each in homeworks if each.id in columns]
    rows, done = [], defaultdict[_Action, list[str]](list)
    for row, total in _rows(export, totals, register, book.notes):
        cells = [_cell(export, row, columns[each.id], each, total) for each in written]
        for each, (action, _) in zip(written, cells, strict=True):
            done[action].append(f"{total.student.id} in {each.id}")
        if any(action in _WRITING for action, _ in cells):
            rows.append((row, [text for _, text in cells]))
    if not rows:
        book.notes += [*_told(done), "There is no mark to import, so there is no gradebook file."]
        return book
    filled = list(columns.values())
    book.content = content(export, filled, rows)
    empty = sum(cells.count("") for _, cells in rows)
    book.notes += [
        f"The gradebook file has {counted(len(filled), 'column')} for "
        f"{counted(len(rows), 'student')}.",
        *_told(done),
        f"Warning: importing it replaces any grade entered since {export.table.name} was exported"
        + f", and its {counted(empty, 'empty cell')} may erase such a grade" * bool(empty)
        + ". If you have entered any, export again and give that file to --gradebook.",
        *export.layout.advice(export, filled, [row for row, _ in rows], has_feedback=False),
    ]
    return book


def _rows(
    export: Export, totals: Sequence[Total], register: Register, notes: list[str]
) -> list[tuple[Row, Total]]:
    unmatched, rows, strangers = {each.student.id: each for each in totals}, [], []
    index = StudentIndex(register.students.values())
    for row, listed, student in owned_rows(export, index, {}, notes):
        if not student:
            strangers.append(listed.id)
        elif student.id in unmatched:
            rows.append((row, unmatched.pop(student.id)))
    if strangers:
        notes.append(f"In the export but not on the roster, and left out: {some_of(strangers)}.")
    if unmatched:
        who = some_of(unmatched, _MOST_NAMED)
        notes.append(f"Warning: the export has no row for {who}. Enter their marks by hand.")
    return rows


def _standing(homework: Homework, total: Total) -> Standing:
    """A mark goes to the LMS before the student's own date, though no total counts it yet."""
    standing, own = total.cells[homework.id].standing, homework.marks.get(total.student.id)
    if standing != Standing.NOT_DUE or not own or own.status == Status.MISSING:
        return standing
    return Standing.REVIEW if own.status == Status.REVIEW else Standing.MARKED


def _cell(
    export: Export, row: Row, column: GradeColumn, homework: Homework, total: Total
) -> tuple[_Action, str]:
    layout, standing = export.layout, _standing(homework, total)
    held = "" if row.cell(column.index) == "-" else row.cell(column.index)
    if standing == Standing.EXCUSED:
        if layout.excused and held in ("", layout.excused):
            return _Action.EXCUSED, layout.excused
        return _Action.KEPT_EXCUSED, held
    if standing not in (Standing.MARKED, Standing.MISSING, Standing.REVIEW):
        return _Action.KEPT_UNCOUNTED, held
    own, grade = homework.marks[total.student.id], grade_number(held)
    is_missing = standing == Standing.MISSING
    if standing == Standing.REVIEW or own.waiting or (is_missing and own.review_items):
        return _Action.KEPT_WAITING, held
    # An LMS that awaits a grade has work that we call missing.
    is_vacant = not held or (not is_missing and re.fullmatch(layout.no_grade, held, re.IGNORECASE))
    if grade is None and not is_vacant:
        return _Action.KEPT_TEXT, held
    score = round(scaled(column, own.percent, own.points), 2)
    if grade is not None and round(grade, 2) > score:
        return _Action.KEPT_HIGHER, held
    if grade is not None and round(grade, 2) < score:
        return _Action.RAISED, number(export, score)
    return _Action.ZERO if is_missing else _Action.MARK, number(export, score)


def _told(done: Mapping[_Action, Sequence[str]]) -> Iterator[str]:
    for action in _Action:
        if action.value and action in done:
            yield f"{action}: {some_of(done[action], _MOST_NAMED if action in _TO_ACT_ON else 3)}."
