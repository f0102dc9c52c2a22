"""Rosters: a plain table, or the gradebook export of Canvas, Moodle, Blackboard or D2L."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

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


@dataclass(frozen=True)
class Roster:
    lms: str  # canvas, moodle, moodle-worksheet, blackboard, d2l or plain
    table: Table
    header: Row
    columns: Mapping[str, int]
    entries: list[tuple[Row, Student]]

    @property
    def students(self) -> list[Student]:
        return [student for _, student in self.entries]


def identity_columns(header: Row) -> dict[str, int]:
    keys = [heading_key(cell) for cell in header.cells]
    columns = {}
    for field, headings in HEADINGS.items():
        if heading := next((each for each in headings.split() if each in keys), None):
            columns[field] = keys.index(heading)
    if "student" in keys and "id" not in columns:
        columns["id"] = keys.index("student")
    if _lms(keys) == "canvas":
        columns["lms_id"] = keys.index("id")
        if columns["id"] == columns["lms_id"]:
            del columns["id"]
    return columns


def _lms(keys: list[str]) -> str:
    if {"id", "section"} <= set(keys) and {"sisloginid", "sisuserid"} & set(keys):
        return "canvas"
    if {"endoflineindicator", "orgdefinedid"} & set(keys):
        return "d2l"
    if {"identifier", "grade"} <= set(keys):
        return "moodle-worksheet"
    if {"username", "lastname"} <= set(keys) and any(
        re.search("totalpts|^lastaccess$|^availability$", k) for k in keys
    ):
        return "blackboard"
    return (
        "moodle"
        if {"idnumber", "idnummer", "lastdownloadedfromthiscourse"} & set(keys)
        else "plain"
    )


def read_roster(path: Path) -> Roster:
    table = read_table(read_bytes(path, MAX_TABLE_BYTES), str(path))
    header = max(table.rows[:20], key=lambda row: len(identity_columns(row)), default=None)
    if not header or not (columns := identity_columns(header)):
        fix = "Its first row should name the columns, such as: id,name,email"
        raise InputError(
            f"no column that identifies students was found. {fix}", Place(str(path), 1)
        )
    lms = _lms([heading_key(cell) for cell in header.cells])
    entries = []
    for row in table.rows:
        if row.line > header.line and row.cells != header.cells:
            table.require_width(row, header)
            if student := _student(row, columns, lms, table.place(row)):
                entries.append((row, student))
    if not 0 < len(entries) <= MAX_STUDENTS:
        message = f"a roster needs from 1 to {MAX_STUDENTS} students below its header."
        raise InputError(message, table.place(header))
    _refuse_repeats(table, entries)
    return Roster(lms, table, header, columns, entries)


def _student(row: Row, columns: Mapping[str, int], lms: str, place: Place) -> Student | None:
    cells = {
        field: " ".join(row.cell(columns.get(field)).split()) for field in (*HEADINGS, "lms_id")
    }
    if lms == "d2l":
        cells = {field: cell.removeprefix("#") for field, cell in cells.items()}
    name = f"{cells['first']} {cells['last']}".strip() if cells["last"] else cells["name"]
    if lms == "canvas":
        is_test = name in ("Student, Test", "Test Student") or re.fullmatch(
            "[0-9a-f]{40}", cells["login"]
        )
        if not cells["lms_id"] or (is_test and not cells["id"]):
            return None
        name = " ".join(reversed(name.split(", ", 1)))
    if cells["login"].endswith("_previewuser") or (
        lms == "d2l" and cells["login"].lower().startswith("demo.student")
    ):
        return None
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
