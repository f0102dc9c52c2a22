"""Words: small helpers for sentences, and enums that are spelt as words."""

import hashlib
from collections.abc import Iterable
from enum import Enum


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def some_of(names: Iterable[str], most: int = 8) -> str:
    listed = list(names)
    rest = f" and {len(listed) - most} more" if len(listed) > most else ""
    return ", ".join(listed[:most]) + rest


class Word(str, Enum):
    """An enum that is stored and printed as its value. Gradescope's Python has no StrEnum."""

    def __str__(self) -> str:
        return str(self.value)


def digest(texts: Iterable[str]) -> str:
    """A short code for some texts. It has letters only, so no spreadsheet takes it for a number."""
    hashed = hashlib.sha256("\n".join(texts).encode("utf-8", "replace")).digest()
    return "".join("bcdfghjkmnpqrstv"[byte % 16] for byte in hashed[:8])
