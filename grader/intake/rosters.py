"""Rosters: a plain table, or the gradebook export of an LMS."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Generic, TypeVar

from grader.course.students import Student
from grader.errors import InputError, Place
from grader.files.tables import MAX_TABLE_BYTES, Row, Table, heading_key, read_table
from grader.files.text import read_bytes

MAX_STUDENTS = 20_000
# Headings as `heading_key` leaves them, best first.
HEADINGS = {
    "id": "sisuserid orgdefinedid studentid studentnumber studentno idnumber matriculationnumber "
    "matrikelnummer idnummer númerodeid numérodidentification sid id",
    "login": "sisloginid username login loginid netid userid",
    "email": "email emailaddress mail emailadresse direccióndecorreo adressedecourriel",
    "name": "name fullname studentname student",
    "first": "firstname givenname first forename vorname nombre prénom",
    "last": "lastname surname familyname last nachname apellidos nom nomdefamille",
}


Cells = dict[str, str]  # a student's row, by the fields of HEADINGS and `lms_id`


class RosterLayout:
    """How a system lays out its list of students. As it stands, this is a plain table."""

    def recognises(self, keys: Sequence[str]) -> bool:
        """`keys` are the headings in lower case, without spaces or punctuation."""
        return True

    def columns(self, found: dict[str, int], keys: Sequence[str]) -> dict[str, int]:
        """Where each field of `Cells` is, given those that the usual headings found."""
        return found

    def student(self, cells: Cells) -> Cells | None:
        """The cells without the system's own marks, or None for a row that is no student."""
        return cells

    def is_placeholder(self, login: str) -> bool:
        """Whether the system made this account, in whatever table it now stands."""
        return False


Layout = TypeVar("Layout", bound=RosterLayout)


@dataclass(frozen=True)
class Roster(Generic[Layout]):
    layout: Layout
    table: Table
    header: Row
    columns: Mapping[str, int]
    entries: list[tuple[Row, Student]]

    @property
    def keys(self) -> list[str]:
        return [heading_key(cell) for cell in self.header.cells]

    @property
    def students(self) -> list[Student]:
        return [student for _, student in self.entries]


def identity_columns(header: Row, layouts: Sequence[RosterLayout] = ()) -> dict[str, int]:
    keys = [heading_key(cell) for cell in header.cells]
    columns = {}
    for field, headings in HEADINGS.items():
        if heading := next((each for each in headings.split() if each in keys), None):
            columns[field] = keys.index(heading)
    if "student" in keys and "id" not in columns:
        columns["id"] = keys.index("student")
    layout = next((each for each in layouts if each.recognises(keys)), None)
    return layout.columns(columns, keys) if layout else columns


def read_roster(path: Path, layouts: Sequence[Layout]) -> Roster[Layout]:
    """By the first of `layouts` that recognises the header. The last must recognise any."""
    table = read_table(read_bytes(path, MAX_TABLE_BYTES), str(path))
    header = max(table.rows[:20], key=lambda row: len(identity_columns(row, layouts)), default=None)
    if not header or not (columns := identity_columns(header, layouts)):
        fix = "Its first row should name the columns, such as: id,name,email"
        raise InputError(
            f"no column that identifies students was found. {fix}", Place(str(path), 1)
        )
    keys = [heading_key(cell) for cell in header.cells]
    layout = next(each for each in layouts if each.recognises(keys))
    entries = []
    for row in table.rows:
        if row.line > header.line and row.cells != header.cells:
            table.require_width(row, header)
            cells = layout.student(_cells(row, columns))
            if cells and not any(each.is_placeholder(cells["login"]) for each in layouts):
                student = _student(cells, columns, table.place(row))
                entries.append((row, student))
    if not 0 < len(entries) <= MAX_STUDENTS:
        message = f"a roster needs from 1 to {MAX_STUDENTS} students below its header."
        raise InputError(message, table.place(header))
    _refuse_repeats(table, entries)
    return Roster(layout, table, header, columns, entries)


def _cells(row: Row, columns: Mapping[str, int]) -> Cells:
    return {
        field: " ".join(row.cell(columns.get(field)).split()) for field in (*HEADINGS, "lms_id")
    }


def _student(cells: Cells, columns: Mapping[str, int], place: Place) -> Student:
    name = f"{cells['first']} {cells['last']}".strip() if cells["last"] else cells["name"]
    by_name = name if columns.keys() <= {"name", "first", "last"} else ""
    identifier = cells["id"] or cells["login"] or cells["email"] or cells["lms_id"] or by_name
    if not identifier:
        raise InputError(
            "this student has no id, login or e-mail. Add one, or remove the row.", place
        )
    if re.fullmatch(r"\d[.,]\d+E\+\d+", identifier, re.IGNORECASE):
        fix = "Export the roster again, or format the column as text before saving."
        raise InputError(f"a spreadsheet has turned this id into {identifier}. {fix}", place)
    if len(identifier) > 200 or len(name) > 200:
        raise InputError("an id or a name may have 200 characters.", place)
    return Student(identifier, name, cells["email"], cells["login"], cells["lms_id"])


def _refuse_repeats(table: Table, entries: list[tuple[Row, Student]]) -> None:
    lines: dict[str, int] = {}
    for row, student in entries:
        first = lines.setdefault(student.id.lower(), row.line)
        if first != row.line:
            message = (
                f"the student id '{student.id}' is repeated (first on line {first}). Keep one row."
            )
            raise InputError(message, table.place(row))
