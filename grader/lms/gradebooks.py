"""Grades in the form that an LMS imports: its own identity columns and one assignment column."""

import html
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from grader.course.students import StudentIndex
from grader.errors import InputError, suggestion
from grader.files.tables import Row, csv_bytes, heading_key
from grader.grading.result import Result
from grader.intake.rosters import Roster
from grader.marking.marks import points_text
from grader.variants.sheet import Heading
from grader.words import counted, some_of

# For each LMS, a grade column's heading: its title, and its points where the heading has them.
_GRADE_HEADINGS = {
    "canvas": r"(?P<title>.+) \(\d+\)",
    "moodle": r"[^:]+: (?P<title>.+) \(Real\)|(?!Course total|.* total \()(?P<item>.+) \(Real\)",
    "moodle-worksheet": r"(?P<title>Grade)",
    "blackboard": r"(?P<title>.+?) \[Total Pts: (?P<points>[\d.,]+).*\] ?\|\d+",
    "d2l": r"(?P<title>.+) Points Grade(?: <.*?MaxPoints:(?P<points>[\d.,]+).*>)?",
    "plain": r"(?P<title>.+)",
}
# In 1,000 and 1,000.00 and 1.000,00; but a lone point is decimal.
_THOUSANDS_MARK = r"(?<=[0-9])(?:[,\s](?=[0-9]{3}(?![0-9]))|\.(?=[0-9]{3},))"
_STEPS = {
    "canvas": "In Canvas: Grades > Import.",
    "moodle": "In Moodle: Grades > Import > CSV file. Map the first column to the same user field, "
    "and the last two to the grade item and its feedback.",
    "moodle-worksheet": "In Moodle: the assignment's Submissions > Upload grading worksheet.",
    "blackboard": "In Blackboard: Gradebook > Upload.",
    "d2l": "In D2L: Grades > Enter Grades > Import.",
    "plain": "",
}


@dataclass(frozen=True)
class Column:
    heading: str
    title: str
    points: float | None = None
    index: int | None = None  # None for a column that the LMS does not have yet


@dataclass
class Gradebook:
    content: bytes = b""
    notes: list[str] = field(default_factory=list)
    unmatched: list[str] = field(default_factory=list)


def _number(text: str | None) -> float | None:
    plain = re.sub(_THOUSANDS_MARK, "", text or "")
    return float(plain.replace(",", ".")) if re.fullmatch(r"\d+([.,]\d+)?", plain) else None


def _points_row(export: Roster) -> Row | None:
    return next((r for r in export.table.rows if r.cells[0].lower() == "points possible"), None)


def _columns(export: Roster) -> list[Column]:
    points_row, keys = _points_row(export), [heading_key(cell) for cell in export.header.cells]
    columns = []
    for index, heading in enumerate(export.header.cells):
        found = re.fullmatch(_GRADE_HEADINGS[export.lms], heading, re.IGNORECASE)
        if found and index not in export.columns.values():
            groups = found.groupdict()
            points = points_row.cell(index) if points_row else groups.get("points")
            if "maximumgrade" in keys:
                points = export.entries[0][0].cell(keys.index("maximumgrade"))
            columns.append(
                Column(heading, groups["title"] or groups["item"], _number(points), index)
            )
    return columns


def _title_key(title: str) -> tuple[str, ...]:
    """`Homework 01` and `hw1` agree; `HW 1.1` and `HW 11` do not."""
    words = re.findall(r"[^\W\d_]+|\d+", title.casefold().replace("homework", "hw"))
    return tuple(word.lstrip("0") for word in words)


def _choose_column(export: Roster, heading: Heading, wanted: str | None) -> Column | None:
    columns = _columns(export)
    if export.lms == "moodle-worksheet":
        if "lastmodifiedgrade" not in map(heading_key, export.header.cells):
            message = (
                "Moodle needs the column 'Last modified (grade)'. Use its worksheet as it comes."
            )
            raise InputError(message, export.table.place(export.header))
        return columns[0]
    names = [wanted] if wanted else [heading.title, heading.id]
    for name in names:
        fitting = [
            c for c in columns if name == c.heading or _title_key(name) == _title_key(c.title)
        ]
        if len(fitting) > 1:
            listed = "; ".join(column.heading for column in fitting)
            raise InputError(
                f"several columns fit: {listed}. Name one with --column.",
                export.table.place(export.header),
            )
        if fitting:
            return fitting[0]
    if wanted and export.lms == "moodle" and wanted in export.header.cells:  # in another language
        return Column(wanted, wanted, None, export.header.cells.index(wanted))
    if wanted:
        hint = suggestion(wanted, [column.title for column in columns])
        raise InputError(
            f"there is no column '{wanted}'. {hint}", export.table.place(export.header)
        )
    return None


def gradebook(
    export: Roster,
    heading: Heading,
    results: Sequence[Result],
    student_index: StudentIndex,
    wanted: str | None,
) -> Gradebook:
    book, out_of = Gradebook(), results[0].sheet.points
    column = _choose_column(export, heading, wanted)
    if column is None:
        column = Column(heading.title, heading.title, out_of)
        others = some_of(each.title for each in _columns(export)) or "none"
        book.notes.append(
            f"No gradebook column is named like '{heading.title}', so the file adds a new one. "
            f"To fill one of those there ({others}), name it with --column."
        )
    elif column.points and abs(column.points - out_of) > 1e-9:
        book.notes.append(
            f"Scores are scaled from {points_text(out_of)} "
            f"points to the column's {points_text(column.points)}."
        )
    elif column.points is None:
        book.notes.append(
            f"Scores are out of {points_text(out_of)}. Check that the LMS's maximum is the same."
        )
    scored = {result.sheet.student: result for result in results if result.has_score}
    rows, strangers = [], []
    for row, listed in export.entries:
        if student_index.is_torn(listed):
            book.notes.append(f"Warning: line {row.line} of the export mixes two students' ids.")
            continue
        student = student_index.same_as(listed)
        result = scored.pop(student.id, None) if student else None
        if not student:
            strangers.append(listed.id)
        elif result and row.cell(column.index).upper() in ("EX", "EXEMPT"):
            book.notes.append(f"{student.id} is excused in the LMS and is left so.")
        elif result:
            rows.append((row, result))
    book.unmatched = list(scored)
    if strangers:
        book.notes.append(f"In the gradebook but never issued a sheet: {some_of(strangers)}.")
    book.notes.append(
        f"{counted(len(rows), 'score')} for '{column.title}'; "
        f"students with no mark are left out. {_STEPS[export.lms]}".strip()
    )
    if held := sum(_number(row.cell(column.index)) is not None for row, _ in rows):
        book.notes.append(f"This replaces {counted(held, 'grade')} already in '{column.title}'.")
    book.content = _content(export, column, rows)
    return book


def _content(export: Roster, column: Column, rows: list[tuple[Row, Result]]) -> bytes:
    lms, header = export.lms, export.header
    # Canvas reads back the separator and the decimal mark that it wrote.
    delimiter = ";" if lms == "canvas" and export.table.delimiter == ";" else ","
    points_row = _points_row(export)
    comma = bool(points_row and any(re.fullmatch(r"\d+,\d\d", cell) for cell in points_row.cells))

    def number(value: float) -> str:
        return f"{value:.2f}".replace(".", "," if comma else ".")

    def score(result: Result) -> str:
        return number(result.percent / 100 * column.points if column.points else result.points)

    if not (kept := _identity(export, [row for row, _ in rows])):
        fix = "Export it again with the username or the student number."
        raise InputError(
            f"the LMS cannot match grades to these columns. {fix}", export.table.place(header)
        )
    title = f"{column.title} Points Grade" if lms == "d2l" else column.heading
    extra = {
        "d2l": "End-of-Line Indicator",
        "moodle": f"{column.title} (Feedback)",
        "moodle-worksheet": "Feedback comments",
    }
    lines = [[*(header.cells[index] for index in kept), title, *filter(None, [extra.get(lms)])]]
    if lms == "canvas" and column.points is not None:  # this row sets the assignment's points
        lines.append(["    Points Possible", *[""] * (len(kept) - 1), number(column.points)])
    for row, result in rows:
        last = ["#"] if lms == "d2l" else [feedback_summary(result)] if lms in extra else []
        lines.append([*(row.cell(index) for index in kept), score(result), *last])
    return csv_bytes(lines, delimiter)


def _identity(export: Roster, rows: list[Row]) -> list[int]:
    keys = [heading_key(cell) for cell in export.header.cells]
    columns: Mapping[str, int] = export.columns
    if export.lms == "canvas":
        return list(range(keys.index("section") + 1))
    if export.lms == "moodle-worksheet":
        return [
            n
            for n, key in enumerate(keys)
            if key in ("identifier", "fullname", "lastmodifiedgrade")
        ]
    if export.lms == "d2l":
        return sorted(columns[each] for each in ("id", "login") if each in columns)
    if export.lms == "moodle":  # one unknown user aborts the import, so a full column goes first
        known = [columns[each] for each in ("id", "email", "login") if each in columns]
        return sorted(known, key=lambda index: not all(row.cell(index) for row in rows))
    return sorted(set(columns.values()))


def feedback_summary(result: Result) -> str:
    """Part by part, on one line. Moodle shows it as HTML."""
    parts = [
        f"{m.part.label}: {m.judgement.verdict}, "
        f"{points_text(m.points)}/{points_text(m.part.points)}. {m.note}".strip()
        for m in result.marks
    ]
    return "<br>".join(html.escape(text) for text in (result.note, *parts) if text)
