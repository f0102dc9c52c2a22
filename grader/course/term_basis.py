"""`private/gradebook-basis.json`: which marks the term's gradebook file was made from."""

from contextlib import suppress
from pathlib import Path
from typing import Literal

from pydantic import Field

from grader.course.paths import TERM_BASIS
from grader.course.summary_format import Summary
from grader.files.stored import Stored
from grader.words import digest


class TermBasis(Stored):
    format: Literal[1] = 1
    marks: dict[str, str] = Field(default_factory=dict)  # a digest, by the homework's id


def marks_digest(summary: Summary) -> str:
    """A student with no work is left out, so that a newcomer's sheet changes nothing."""
    return digest(
        [
            repr((each.student.id, each.status, round(each.points, 9), each.maximum, each.waiting))
            for each in summary.students
            if each.status != "missing"
        ]
    )


def read_term_basis(root: Path) -> TermBasis:
    """One that cannot be read vouches for no marks."""
    with suppress(OSError, ValueError):
        return TermBasis.model_validate_json((root / TERM_BASIS).read_bytes())
    return TermBasis()
