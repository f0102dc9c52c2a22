"""Errors that a user can mend."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Place:
    file: str
    line: int | None = None
    keys: tuple[str | int, ...] = field(default=(), compare=False)  # that lead there, in YAML

    def __str__(self) -> str:
        return f"{self.file}, line {self.line}" if self.line else self.file


class InputError(Exception):
    """Bad input. The text names the file, the place and the likely fix."""

    def __init__(self, message: str, place: Place | None = None) -> None:
        super().__init__(message, place)
        self.message = message
        self.place = place

    @property
    def sentence(self) -> str:
        """For a page that shows the place itself."""
        return self.message[:1].upper() + self.message[1:]

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message


class UnsoundProblem(InputError):
    """A well-formed problem that cannot be right, such as one that adds metres to seconds."""


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or else lists them."""
    words = list(known)
    by_lower = {each.lower(): each for each in words}
    close = difflib.get_close_matches(word.lower(), by_lower, n=1)
    if close:
        return f"Did you mean '{by_lower[close[0]]}'?"
    if not words:
        return ""
    return f"Choose from: {', '.join(words[:20])}{', ...' if len(words) > 20 else '.'}"
