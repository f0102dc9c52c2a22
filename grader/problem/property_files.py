"""An instructor's own property table, from CSV or a spreadsheet."""

import re
from contextlib import suppress
from itertools import pairwise

from grader.core.materials.fluids import FluidTable
from grader.core.materials.properties import PROPERTIES
from grader.errors import InputError, Place
from grader.files.tables import Row, read_table
from grader.units.grammar import parse_unit, typed_readings
from grader.units.numbers import leading_number
from grader.units.tidying import tidy
from grader.units.unit import Unit

_COLUMNS = {"T": "temperature|temp|t"} | {name: each.headings for name, each in PROPERTIES.items()}
_EXAMPLE = "T (degC), rho (kg/m^3), cp (J/kg K), mu (Pa s), k (W/m K), Pr"


def read_fluid_table(data: bytes, file: str, fluid: str) -> FluidTable:
    table = read_table(data, file)
    rows = [row for row in table.rows if not row.cells[0].startswith("#")]
    header = next((row for row in rows if len(found := _named(row)) > 1 and "T" in found), None)
    if header is None:
        raise InputError(f"no header row was found. It should read like: {_EXAMPLE}", Place(file))
    body = [row for row in rows if row.line > header.line]
    for row in body:
        table.require_width(row, header)
    columns, marks = {}, _decimal_marks(body)
    for name, (index, unit_text) in _named(header).items():
        unit = _unit(name, unit_text, table.place(header))
        columns[name] = [
            unit.to_si(_number(row.cell(index), marks, index + 1, table.place(row))) for row in body
        ]
        for row, value in zip(body, columns[name], strict=True):
            if value <= 0:
                raise InputError(f"{name} must be above zero in SI units.", table.place(row))
    order = sorted(range(len(body)), key=columns["T"].__getitem__)
    for first, second in pairwise(order):
        if columns["T"][first] == columns["T"][second]:
            raise InputError(
                "this temperature is repeated. Keep one row.", table.place(body[second])
            )
    if len(order) < 2:
        raise InputError("a property table needs two rows or more.", table.place(header))
    ordered = {name: [values[index] for index in order] for name, values in columns.items()}
    return FluidTable(fluid, ordered.pop("T"), ordered)


def _named(row: Row) -> dict[str, tuple[int, str]]:
    found: dict[str, tuple[int, str]] = {}
    for index, cell in enumerate(row.cells):
        for name, words in _COLUMNS.items():
            if heading := re.fullmatch(
                rf"(?:{words})(?:[ _,/]+|\b)(.*)", tidy(cell), re.IGNORECASE
            ):
                found.setdefault(name, (index, heading[1]))
                break
    return found


def _unit(name: str, text: str, place: Place) -> Unit:
    wanted = parse_unit(PROPERTIES[name].unit if name in PROPERTIES else "degC")
    # In a heading such as mu_Pa_s or k_W_mK an underscore is a product or a slash.
    for spelling in (text, text.replace("_", " "), text.replace("_", "/")):
        for unit in typed_readings(spelling):
            if unit.dimension == wanted.dimension:
                return unit
    example = f"{name} ({wanted.spelled})" if wanted.terms else name
    fix = f"Write it like '{example}', with any power of ten in the cells."
    raise InputError(f"the heading of {name} has no unit that fits. {fix}", place)


def _decimal_marks(body: list[Row]) -> set[str]:
    """The marks that some cell uses where they cannot be separating thousands."""
    sure = r"(?<!\d)0([.,])|([.,])(?:\d\d?|\d{4,}|\d+[eE].*)$"
    found = (re.search(sure, cell) for row in body for cell in row.cells)
    return {each[1] or each[2] for each in found if each}


def _number(text: str, marks: set[str], column: int, place: Place) -> float:
    if doubtful := re.fullmatch(r"[-−+]?[1-9]\d{0,2}([.,])\d{3}", text):
        # 4,179 or 4.179: the rest of the table shows which mark is decimal.
        if len(marks) == 2 or (not marks and doubtful[1] == ","):
            fix = "Use one decimal mark throughout, and none between thousands."
            raise InputError(f"'{text}' could mean two things. {fix}", place)
        if marks and doubtful[1] not in marks:
            text = text.replace(doubtful[1], "")
    with suppress(ValueError):
        number, rest = leading_number(tidy(text), "comma" if "," in text else "point")
        if not rest:
            return number.value
    raise InputError(f"'{text}' in column {column} is not a number.", place)
