"""`private/gradebook-choice.json`: the column and the maximum that were chosen in the app."""

from pathlib import Path
from typing import Literal

from pydantic import PositiveFloat

from grader.course.paths import GRADEBOOK_CHOICE
from grader.errors import InputError, Place
from grader.files.stored import Stored, read_versioned
from grader.files.writing import replace_file


class GradebookChoice(Stored):
    """What the last gradebook of a homework, or of the term, was made with."""

    format: Literal[1] = 1
    column: str | None = None
    out_of: PositiveFloat | None = None


def read_choice(folder: Path) -> GradebookChoice:
    if not (path := folder / GRADEBOOK_CHOICE).exists():
        return GradebookChoice()
    try:
        return GradebookChoice.model_validate(read_versioned(path, newest=1))
    except ValueError:
        fix = "Delete it, and choose the gradebook's column and maximum again."
        raise InputError(f"this is damaged. {fix}", Place(str(path))) from None


def keep_choice(folder: Path, choice: GradebookChoice) -> None:
    if choice != read_choice(folder):
        replace_file(folder / GRADEBOOK_CHOICE, choice.model_dump_json() + "\n")
