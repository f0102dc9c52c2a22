"""`overrides.csv`: the instructor's own marks and extensions."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from grader.course.paths import KEY, OVERRIDES
from grader.course.record import IssuedRecord
from grader.errors import InputError, Place, suggestion
from grader.files.dates import read_moment
from grader.files.tables import MAX_TABLE_BYTES, heading_key, read_table
from grader.files.text import read_bytes
from grader.units.refusals import AnswerError
from grader.units.statements import read_statement
from grader.units.tidying import tidy
from grader.units.unit import UNITLESS

_COLUMNS = ("student", "part", "points", "due", "submitted", "reason")
_SYNONYMS = {"id": "student", "studentid": "student", "extension": "due", "note": "reason"}
EMPTY_OVERRIDES = ",".join(_COLUMNS) + "\n"
EVERYONE = "*"


@dataclass
class Overrides:
    """One student's."""

    points: dict[str, tuple[float, str]] = field(default_factory=dict)  # by part; "" is the total
    has_own_marks: bool = False  # a row for everybody does not make a missing student present
    due: datetime | None = None
    has_own_due: bool = False  # an extension for everybody does not settle one student's lateness
    submitted: datetime | None = None


def read_overrides(folder: Path, record: IssuedRecord) -> dict[str, Overrides]:
    found: dict[str, Overrides] = defaultdict(Overrides)
    path = folder / OVERRIDES
    table = read_table(read_bytes(path, MAX_TABLE_BYTES), str(path)) if path.exists() else None
    rows = [row for row in table.rows if not row.cells[0].startswith("# ")] if table else []
    if not table or not rows:
        return found
    keyed = (
        (row, [_SYNONYMS.get(heading_key(c), heading_key(c)) for c in row.cells]) for row in rows
    )
    header, keys = next(((row, keys) for row, keys in keyed if "student" in keys), (None, []))
    if not header:
        raise InputError(
            f"the header row is missing. It should read: {','.join(_COLUMNS)}", table.place(rows[0])
        )
    # While a column that sets marks is absent, an unknown one may have been meant for it.
    absent = [key for key in _COLUMNS if key not in (*keys, "reason")]
    for key in (key for key in keys if absent and key and key not in (*_COLUMNS, "name")):
        raise InputError(f"unknown column '{key}'. {suggestion(key, absent)}", table.place(header))
    entries = []
    for row in (row for row in rows if row.line > header.line and row.cells != header.cells):
        table.require_width(row, header)
        cells = {key: row.cell(keys.index(key) if key in keys else None) for key in _COLUMNS}
        entries.append((cells, table.place(row)))
    # Rows for everyone go first, so that a student's own row wins wherever it stands.
    for cells, place in sorted(entries, key=lambda entry: entry[0]["student"] != EVERYONE):
        for student in _students(cells["student"], record, place):
            try:
                _apply(cells, found[student], record, student)
            except ValueError as error:
                raise InputError(str(error), place) from None
    return found


def _students(text: str, record: IssuedRecord, place: Place) -> list[str]:
    if text == EVERYONE:
        return list(record.sheets)
    if student := record.student_index.find(text):
        return [student.id]
    raise InputError(f"'{text}' is not an issued student. Use an id from {KEY}.", place)


def _apply(cells: dict[str, str], overrides: Overrides, record: IssuedRecord, student: str) -> None:
    spec, sheet = record.assignment.spec, record.sheets[student]
    if not (cells["points"] or cells["due"] or cells["submitted"]):
        raise ValueError("this row sets nothing. Give 'points', or 'due' for an extension.")
    if cells["due"]:
        due = read_moment(cells["due"], spec.zone).astimezone(spec.zone)
        overrides.due = max(due, overrides.due or due)
        overrides.has_own_due |= cells["student"] != EVERYONE
    if cells["submitted"]:
        overrides.submitted = read_moment(cells["submitted"], spec.zone).astimezone(spec.zone)
    if not cells["points"]:
        return
    most = {part.label: part.points for part in sheet.parts} | {"": sheet.points}
    part = heading_key(cells["part"]).removeprefix("total")
    if part not in most:
        raise ValueError(
            f"{student} has no part '{cells['part']}'. Leave it empty to set the total."
        )
    if cells["points"].startswith("+"):
        raise ValueError("'points' replaces the mark; it does not add to it. Give the new mark.")
    if re.search(r"\d ?/", cells["points"]):
        raise ValueError(
            f"'{cells['points']}' could be a fraction or a score out of a total. "
            "Give the points alone, or a share such as 75 %."
        )
    try:
        points = read_statement(tidy(cells["points"]), UNITLESS, False, "comma")
    except AnswerError:
        raise ValueError(f"'{cells['points']}' is not a number of points.") from None
    value = points.si * most[part] if points.unit.terms else points.si  # 50 % is half
    if not 0 <= value <= most[part] + 0.005:
        raise ValueError(f"points must be from 0 to {most[part]:.4g} for {part or 'the total'}.")
    overrides.points[part] = (value, cells["reason"])
    overrides.has_own_marks |= cells["student"] != EVERYONE
