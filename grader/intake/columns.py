"""What a table's columns hold. That tells them apart in any language; a heading is a hint."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from grader.files.cell_formats import column_letters
from grader.files.dates import is_date
from grader.files.tables import Row, heading_key
from grader.words import some_of

# Whole headings, as `heading_key` leaves them, best first. These need no look at the cells.
HEADINGS = {
    "id": "sisuserid orgdefinedid studentid studentnumber studentno idnumber matriculationnumber "
    "matrikelnummer idnummer númerodeid numérodidentification sid id",
    "login": "sisloginid username login loginid netid userid",
    "email": "email emailaddress mail emailadresse direccióndecorreo adressedecourriel",
    "name": "name fullname studentname student",
    "first": "firstname givenname first forename vorname nombre prénom",
    "last": "lastname surname familyname last nachname apellidos nom nomdefamille",
    "section": "section sections group groups",
}
_SAMPLE = 200  # cells that are enough to tell a column's kind
_WORDS = {
    "email": "e-mail",
    "first": "first name",
    "last": "last name",
    "middle": "more of the name",
}


def is_address(cell: str) -> bool:
    return bool(re.fullmatch(r"[^@\s]+@[^@\s]+\.\w+", cell))


def is_code(cell: str) -> bool:
    """Such as 0001001, N001 or 21-ME-042, but not a mark or a date."""
    is_shaped = re.fullmatch(r"#?\w[\w./-]{3,30}", cell) and sum(map(str.isdigit, cell)) > 2
    return bool(is_shaped) and not re.fullmatch(r"\d+\.\d\d?", cell) and not is_date(cell)


def is_name(cell: str) -> bool:
    marks = (c for c in cell if unicodedata.category(c)[0] not in "LM")
    return any(map(str.isalpha, cell)) and all(
        c.isspace() or c in "-‐'’.,()·・\u200c" for c in marks
    )


def is_login(cell: str) -> bool:
    return bool(re.fullmatch(r"#?[a-z][a-z0-9._-]+", cell))


def is_epoch(cell: str) -> bool:
    return bool(re.fullmatch(r"1[6-9]\d{8}", cell))


def is_time(cell: str) -> bool:
    """Also one that we cannot read, so that it is listed and not passed over."""
    return is_date(cell) or bool(re.search(r"\d\W.*\b\d\d?:\d\d\b|\d:\d\d\b.*\d{4}", cell[:100]))


@dataclass(frozen=True, eq=False)
class Column:
    index: int
    heading: str
    cells: Sequence[str]

    @cached_property
    def key(self) -> str:
        return heading_key(self.heading)

    @cached_property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell not in ("", "-")]

    @cached_property
    def distinct(self) -> int:
        return len(set(self.filled))

    @property
    def title(self) -> str:
        if self.heading:
            return f"'{' '.join(self.heading.split())[:40]}'"
        return f"column {column_letters(self.index)}"

    def holds(self, kind: Callable[[str], object]) -> bool:
        """Whether half of its filled cells or more are of this kind."""
        sample = self.filled[:_SAMPLE]
        found = missed = 0
        for cell in sample:  # which stops as soon as the rest cannot change the answer
            found, missed = (found + 1, missed) if kind(cell) else (found, missed + 1)
            if 2 * found >= len(sample) or 2 * missed > len(sample):
                break
        return 2 * found >= len(sample) > 0

    def says(self, pattern: str) -> bool:
        return bool(re.search(pattern, self.heading.replace("_", " "), re.IGNORECASE))

    @cached_property
    def is_counter(self) -> bool:
        """Whether it only numbers the rows, of which some may have been deleted or sorted."""
        numbers = [int(c.rstrip(".")) for c in self.filled if re.fullmatch(r"[1-9]\d{0,4}\.?", c)]
        is_numbered = 2 * len(numbers) > len(self.filled) and len(set(numbers)) == len(numbers)
        return is_numbered and max(numbers) <= 2 * len(numbers) + 50


def columns_of(header: Row, rows: Sequence[Row]) -> list[Column]:
    return [Column(n, cell, [row.cell(n) for row in rows]) for n, cell in enumerate(header.cells)]


def keys_of(columns: Sequence[Column]) -> list[str]:
    return [each.key for each in columns]


def headed_columns(headings: Sequence[str]) -> dict[str, int]:
    keys, found = list(map(heading_key, headings)), {}
    for role, known in HEADINGS.items():
        if heading := next((each for each in known.split() if each in keys), None):
            found[role] = keys.index(heading)
    return found


def numbers_a_forms_rows(columns: Sequence[Column]) -> bool:
    """Microsoft Forms starts with its own number for a response, and when that began and ended."""
    first = columns[0]
    is_numbered = first.is_counter or (first.key == "id" and not first.holds(is_code))
    has_times = len(columns) > 2 and all(each.holds(is_time) for each in columns[1:3])
    return is_numbered and (has_times or any(each.key == "completiontime" for each in columns))


def _titles(columns: Sequence[Column]) -> str:
    titles = [each.title for each in columns]
    return " and ".join(titles) if len(titles) < 3 else f"{len(titles)} columns"


def columns_line(taken: Mapping[str, Sequence[Column]], unused: Sequence[Column]) -> str:
    said = [
        f"{_WORDS.get(role, role)} from {_titles(columns)}"
        for role, columns in taken.items()
        if columns
    ]
    titles = [each.title for each in unused if each.filled]
    return f"took {', '.join(said)}." + (f" Not used: {some_of(titles, 5)}." if titles else "")
