"""What each mark in `overrides.csv` was set against, so that a later change can be noticed."""

import json
from pathlib import Path
from typing import Literal

from pydantic import Field

from grader.course.paths import OVERRIDE_BASES
from grader.errors import InputError, Place
from grader.files.stored import Stored, read_versioned


class Basis(Stored):
    problem: str  # for a total, every problem's id
    name: str
    numbers: str
    maximum: float
    answers: list[str] | None = None  # None until there is work to see
    earned: float = 0.0  # the share of the maximum that the rules gave
    lateness: list[float] = Field(default_factory=list)  # the shares that it left of the answers
    others: list[str] = Field(default_factory=list)  # the keys of the rows that this one overrules


Bases = dict[str, dict[str, Basis]]  # by student, then by the row's key


class _BasesFile(Stored):
    format: Literal[1] = 1
    students: Bases


def bases_json(bases: Bases) -> str:
    return json.dumps(_BasesFile(students=bases).model_dump(), sort_keys=True) + "\n"


def read_bases(folder: Path) -> Bases:
    path = folder / OVERRIDE_BASES
    if not path.exists():
        return {}
    try:
        return _BasesFile.model_validate(read_versioned(path, newest=1)).students
    except ValueError:
        fix = "Delete it, and check each row of overrides.csv yourself."
        raise InputError(f"this is damaged. {fix}", Place(str(path))) from None
