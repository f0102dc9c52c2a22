"""The rows of `overrides.csv`, as a person or a spreadsheet saved them."""

import difflib
from dataclasses import replace
from pathlib import Path

from grader.course.paths import OVERRIDES
from grader.errors import InputError, Place, suggestion
from grader.files.tables import MAX_TABLE_BYTES, heading_key, read_table
from grader.files.text import read_bytes

_FIRST_COLUMNS = ("student", "part", "points", "due", "submitted", "reason")
_LATER_COLUMNS = ("problem", "read_as", "settles")
COLUMNS = (*_FIRST_COLUMNS, *_LATER_COLUMNS)
EMPTY_OVERRIDES = ",".join(COLUMNS) + "\n"
_SYNONYMS = {
    "id": "student",
    "studentid": "student",
    "extension": "due",
    "note": "reason",
    "readas": "read_as",
}
Cells = dict[str, str]


def read_rows(folder: Path) -> list[tuple[Cells, Place]]:
    path = folder / OVERRIDES
    table = read_table(read_bytes(path, MAX_TABLE_BYTES), str(path)) if path.exists() else None
    rows = [row for row in table.rows if not row.cells[0].startswith("# ")] if table else []
    if not table or not rows:
        return []
    keyed = (
        (row, [_SYNONYMS.get(heading_key(c), heading_key(c)) for c in row.cells]) for row in rows
    )
    header, keys = next(
        ((row, keys) for row, keys in keyed if {"student", "settles"} & set(keys)), (None, [])
    )
    if not header:
        message = f"the header row is missing. It should read: {','.join(COLUMNS)}"
        raise InputError(message, table.place(rows[0]))
    _refuse_misspelt(keys, table.place(header))
    body = [row for row in rows if row.line > header.line and row.cells != header.cells]
    # A row from the report has every column, and an older folder's header only the first.
    if tuple(keys) == _FIRST_COLUMNS:
        keys = list(COLUMNS)
    found = []
    for row in body:
        is_whole = tuple(keys) == COLUMNS and len(row.cells) == len(COLUMNS)
        table.require_width(row, replace(header, cells=keys) if is_whole else header)
        cells = {key: row.cell(keys.index(key) if key in keys else None) for key in COLUMNS}
        found.append((cells, table.place(row)))
    return found


def _refuse_misspelt(keys: list[str], place: Place) -> None:
    """While a column that sets marks is absent, an unknown one may have been meant for it."""
    absent = [key for key in _FIRST_COLUMNS if key not in (*keys, "reason")]
    later = [key for key in _LATER_COLUMNS if key not in keys]
    for key in (key for key in keys if key and key not in (*COLUMNS, "name")):
        if absent or difflib.get_close_matches(key, later, cutoff=0.8):
            raise InputError(f"unknown column '{key}'. {suggestion(key, [*absent, *later])}", place)
