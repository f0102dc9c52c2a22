"""Spreadsheets, within limits that are checked before their cells are read."""

import io
import re
import zipfile
import zlib
from datetime import date, datetime

from grader.errors import InputError, Place
from grader.files.text import MB

_MAX_UNPACKED_BYTES = 200 * MB
_MAX_CELLS = 5_000_000
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_XLSX_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]{1,3})(\d{1,9})["'][^<>]*(?<!/)>""")
_ODS_PIECE = re.compile(rb"<table:(table-row|table-cell|covered-table-cell|table)(\s[^<>]*|/)?>")
_ODS_REPEATS = re.compile(rb"""-repeated=["'](\d{1,9})""")


def is_spreadsheet(data: bytes) -> bool:
    if data.startswith(_ZIP):
        return b"xl/workbook." in data or b"opendocument.spreadsheet" in data[:200]
    return data.startswith(_OLE)


def first_sheet(data: bytes, name: str) -> list[list[str]]:
    """The cells of the first sheet that has any, as text."""
    from python_calamine import CalamineError, CalamineWorkbook

    unreadable = InputError("not a readable spreadsheet. Save it as CSV.", Place(name))
    try:
        if data.startswith(_ZIP):
            _check_size(data, name)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for index in range(len(book.sheet_names)):
            sheet = book.get_sheet_by_index(index)
            last_row, last_column = sheet.end or (0, 0)
            _require_extent((last_row + 1) * (last_column + 1), name)
            rows = [list(map(_cell_text, row)) for row in sheet.to_python(skip_empty_area=False)]
            if any(map(any, rows)):
                return rows
    except (CalamineError, zipfile.BadZipFile, zlib.error, OSError):
        raise unreadable from None
    except BaseException as error:
        if type(error).__name__ == "PanicException":  # the reader's own crash cannot be imported
            raise unreadable from None
        raise
    return []


def _check_size(data: bytes, name: str) -> None:
    """The reader sets memory aside for every cell up to the farthest, however few are filled."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > _MAX_UNPACKED_BYTES:
            raise InputError("this spreadsheet unpacks to over 200 MB.", Place(name))
        for entry in archive.namelist():
            if entry == "content.xml":
                _require_extent(_ods_extent(archive.read(entry)), name)
            elif entry.endswith(".xml") and "sheets/" in entry:
                _require_extent(_xlsx_extent(archive.read(entry)), name)


def _require_extent(cells: int, name: str) -> None:
    if cells > _MAX_CELLS:
        fix = "Delete the cells far below or beside the table, or save it as CSV."
        raise InputError(f"this spreadsheet spans over 5 million cells. {fix}", Place(name))


def _xlsx_extent(xml: bytes) -> int:
    height, last = 0, b""
    for found in _XLSX_CELL.finditer(xml):
        height, last = max(height, int(found[2])), max(last, found[1].rjust(3, b"@"))
    return height * sum(int(26**place) * (c - ord("@")) for place, c in enumerate(reversed(last)))


def _ods_extent(xml: bytes) -> int:
    largest = row = column = height = width = 0
    for found in _ODS_PIECE.finditer(xml):
        repeats = _ODS_REPEATS.search(found[0])
        count = int(repeats[1]) if repeats else 1
        if found[1] == b"table":
            row = height = width = 0
        elif found[1] == b"table-row":
            row, column = row + count, 0
        else:
            column += count
            if b"value-type" in found[0]:
                height, width = row, max(width, column)
                largest = max(largest, height * width)
    return largest


def _cell_text(cell: object) -> str:
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15:
        return str(int(cell))
    if isinstance(cell, datetime):
        return cell.isoformat(" ", "seconds")
    return cell.isoformat() if isinstance(cell, date) else str(cell).strip()
