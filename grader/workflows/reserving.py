"""The problems that practice must leave out, because some homework sets them for credit."""

import re
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from grader.course.course_file import Course
from grader.errors import InputError
from grader.files.documents import document_text

_COPY = re.compile(r"^# A copy of the bank's (\S+)\.$", re.MULTILINE)
ID_LINE = re.compile(r"""^id: *["']?([\w.-]+)""", re.MULTILINE)


@dataclass(frozen=True)
class Reservations:
    """Every word of an assignment file counts, so that one which is broken still reserves."""

    named: list[tuple[str, set[str]]]  # each file's id, if it shows one, and its words
    originals: Mapping[str, str]  # for a copy, the id of the bank's problem

    @classmethod
    def of(cls, course: Course) -> "Reservations":
        own = [(name, path) for name, paths in course.own_problems.items() for path in paths]
        named = []
        for text in map(_text, course.assignment_files()):
            words = set(re.findall(r"[\w.-]+", text))
            words |= {name for name, path in own if path.name in text}
            named.append((found[1] if (found := ID_LINE.search(text)) else "", words))
        copies = ((name, _COPY.search(_text(path))) for name, path in own)
        return cls(named, {name: found[1] for name, found in copies if found})

    def test(
        self, closed: Mapping[str, Collection[str]], still_set: Collection[str]
    ) -> Callable[[str], bool]:
        """`closed` has the problems of each homework that can earn no more credit."""
        ids = set(still_set).union(*(words - {*closed.get(n, ())} for n, words in self.named))
        reserved = {self.originals.get(each, each) for each in ids}
        return lambda name: self.originals.get(name, name) in reserved


def _text(path: Path) -> str:
    with suppress(InputError):
        return document_text(path, str(path))
    return ""
