"""`private/submissions.json`: what the last `grade` read, so that a regrade needs no files."""

import json
from dataclasses import asdict
from datetime import datetime
from pathlib import Path

from grader.course.paths import RECEIVED
from grader.course.review import ReviewItem, ReviewKind
from grader.course.submissions import Collected, Submission
from grader.errors import InputError, Place

_FORMAT = 1


def received_json(collected: Collected) -> str:
    data = vars(collected) | {
        "submissions": [vars(submission) for submission in collected.submissions],
        "review": [asdict(item) for item in collected.review],
    }
    return json.dumps({"format": _FORMAT} | data, default=datetime.isoformat) + "\n"


def read_received(folder: Path) -> Collected:
    path = folder / RECEIVED
    if not path.exists():
        return Collected()
    try:
        data = json.loads(path.read_bytes())
        if data["format"] != _FORMAT:
            raise ValueError(data["format"])
        submissions = [
            Submission(**each | {"time": each["time"] and datetime.fromisoformat(each["time"])})
            for each in data["submissions"]
        ]
        review = [
            ReviewItem(**each | {"kind": ReviewKind(each["kind"])}) for each in data["review"]
        ]
        return Collected(submissions, review, data["held"], data["moodle_folders"])
    except (ValueError, LookupError, TypeError):
        fix = "Delete it, and name the submissions again."
        raise InputError(
            f"this is damaged, or from a newer heatset. {fix}", Place(str(path))
        ) from None
