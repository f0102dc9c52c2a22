"""Finds each `{{ name }}` that stands where no value is put in."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from pydantic import BaseModel

from grader.errors import Place
from grader.files.documents import Document
from grader.problem.prose import MATHS
from grader.problem.schema import ProblemSpec

_PROSE_KEYS = ("statement", "prompt", "text", "explain", "assumptions", "comments")
# LaTeX may double the braces of an argument, as in \bar{{h}} or x^{{n}}.
_VALUE = re.compile(r"(\\[A-Za-z]+|[_^}])?\{\{(\s*)([^\W\d]\w*)\s*\}(?=\})")
_Path = tuple[str | int, ...]


@dataclass(frozen=True)
class Unfilled:
    name: str
    place: Place
    message: str

    @property
    def warning(self) -> str:
        return f"Warning: {self.place}: {self.message}"


def unfilled_values(spec: ProblemSpec, document: Document) -> Iterator[Unfilled]:
    for path, text in _texts(spec, ()):
        key = next(each for each in reversed(path) if isinstance(each, str))
        place = document.place(*path)
        if key in _PROSE_KEYS and path[0] != "figure":
            for maths in MATHS.finditer(text):
                for name in _names(maths[0]):
                    value = f"{{{{ {name} }}}}"
                    message = f"{value} is inside maths, which prints its name and not its value."
                    fix = f"Move it outside the maths, as in $x$ = {value}."
                    yield Unfilled(name, place, f"{message} {fix}")
        else:
            for name in _names(text):
                message = f"'{key}' takes no values, so {{{{ {name} }}}} is not filled in."
                yield Unfilled(name, place, f"{message} Say it in words, or remove it.")


def _names(text: str) -> list[str]:
    return [name for taker, space, name in _VALUE.findall(text) if space or not taker]


def _texts(value: object, path: _Path) -> Iterator[tuple[_Path, str]]:
    """Every text with doubled braces, and the keys that lead to it."""
    if isinstance(value, BaseModel):
        fields = {name: getattr(value, name) for name in value.model_fields_set}
        value = dict(sorted((fields | (value.model_extra or {})).items()))
    if isinstance(value, str) and "{{" in value:
        yield path, value
    elif isinstance(value, dict | list):
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _texts(each, (*path, key))
