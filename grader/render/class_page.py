"""`class.html`: every sheet in one file, found by a hash of the student's id."""

import hashlib
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from grader.render.html import Pages
from grader.variants.sheet import Heading

_ROUNDS = 1000
# Sheets differ only in these stretches, so all the rest is stored once.
_VARYING = re.compile(r'(<span class="value">.*?</span>|<text .*?</text>|aria-label="[^"]*")')


@dataclass(frozen=True)
class ClassEntry:
    keys: list[str]
    code: str
    pieces: Sequence[str]


def _salt(heading: Heading) -> str:
    return f"heatset:{heading.id}"


def class_entry(
    heading: Heading, identifiers: Iterable[str], code: str, problems: str
) -> ClassEntry:
    salt = _salt(heading).encode()
    keys = [
        hashlib.pbkdf2_hmac("sha256", each.encode("utf-8", "replace"), salt, _ROUNDS, 12).hex()
        for each in identifiers
    ]
    return ClassEntry(keys, code, _VARYING.split(problems))


def class_page(pages: Pages, entries: Iterable[ClassEntry]) -> str:
    pool: dict[str, int] = {}
    sheets, index = [], {}
    for number, entry in enumerate(
        sorted(entries, key=lambda entry: entry.keys)
    ):  # hides the roster's order
        sheets.append([entry.code, *(pool.setdefault(piece, len(pool)) for piece in entry.pieces)])
        index.update(dict.fromkeys(entry.keys, number))
    data = {
        "salt": _salt(pages.heading),
        "rounds": _ROUNDS,
        "index": index,
        "sheets": sheets,
        "pieces": list(pool),
    }
    return pages.render("class.html", data=data)
