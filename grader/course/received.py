"""`private/submissions.json`: what the last `grade` read, so that a regrade needs no files."""

import json
from datetime import datetime
from pathlib import Path
from typing import Literal

from grader.course.paths import RECEIVED
from grader.course.review import ReviewItem, ReviewKind
from grader.course.submissions import Collected, Submission
from grader.errors import InputError, Place
from grader.files.stored import Stored, read_versioned


class _Submission(Stored):
    student: str
    source: str
    answers: dict[str, str]
    code: str
    time: datetime | None
    time_doubt: str
    flagged_late: bool
    stray_lines: list[str]


class _ReviewItem(Stored):
    kind: ReviewKind
    subject: str
    detail: str


class _ReceivedFile(Stored):
    format: Literal[1] = 1
    submissions: list[_Submission]
    review: list[_ReviewItem]
    held: list[str]
    moodle_folders: dict[str, str]


def received_json(collected: Collected) -> str:
    stored = _ReceivedFile.model_validate(collected, from_attributes=True)
    return json.dumps(stored.model_dump(), default=datetime.isoformat) + "\n"


def read_received(folder: Path) -> Collected:
    path = folder / RECEIVED
    if not path.exists():
        return Collected()
    try:
        stored = _ReceivedFile.model_validate(read_versioned(path, newest=1))
    except ValueError:
        fix = "Delete it, and name the submissions again."
        raise InputError(f"this is damaged. {fix}", Place(str(path))) from None
    return Collected(
        [Submission(**dict(each)) for each in stored.submissions],
        [ReviewItem(each.kind, each.subject, each.detail) for each in stored.review],
        stored.held,
        stored.moodle_folders,
    )
