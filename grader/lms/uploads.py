"""Who uploaded a file, and when, from the names that an LMS gives its downloads."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, tzinfo
from pathlib import PurePosixPath

from grader.files.dates import read_moment
from grader.lms.students import Directory, Student

_MOODLE = re.compile(r"(?P<folder>(?P<name>.+?)_\d+)_assignsubmission_(file|onlinetext)")
_BLACKBOARD = re.compile(r"(?P<head>.+?)_[^\W\d_]+_(?P<time>\d{4}(?:-\d\d){5})(?P<rest>_.*|\.txt)")
_D2L = re.compile(
    r"\d+-\d+ ?- (?P<name>.+?) ?- (?P<date>\w+ \w+,? \d{4})"
    r" (?P<hour>\d{1,2}):?(?P<minute>\d\d) ?(?P<half>[AP]M)?"
)
_CANVAS = re.compile(
    r"[^_\d\s]*(?P<late>_(?:LATE|late))?_(?P<user>\d+)_(?:\d+_.+|text\.html|link\.html)"
)


@dataclass(frozen=True)
class Upload:
    who: str  # as the LMS names them
    student: Student | None
    time: datetime | None = None
    flagged_late: bool = False
    is_receipt: bool = False
    moodle_folder: str = ""


def upload_of(path: PurePosixPath, directory: Directory, zone: tzinfo) -> Upload | None:
    """The outermost name is the LMS's; a student chose anything inside it."""
    for part in path.parts:
        # Each pattern can be forged in a student's own file name, which comes last; so take the
        # one that the LMS put first.
        found = [
            m for pattern in (_CANVAS, _D2L, _MOODLE, _BLACKBOARD) if (m := pattern.match(part))
        ]
        if found:
            first = min(
                found, key=lambda m: m.end({_CANVAS: "user", _BLACKBOARD: "time"}.get(m.re, "name"))
            )
            return _upload(first, directory, zone)
    return None


def _upload(found: re.Match[str], directory: Directory, zone: tzinfo) -> Upload:
    time = None
    if found.re is _CANVAS:
        student = directory.by("lms_id", found["user"])
        return Upload(f"Canvas user {found['user']}", student, flagged_late=bool(found["late"]))
    if found.re is _MOODLE:
        return Upload(
            found["name"], directory.by("name", found["name"]), moodle_folder=found["folder"]
        )
    if found.re is _D2L:
        with suppress(ValueError):
            time = read_moment(
                f"{found['date']} {found['hour']}:{found['minute']} {found['half'] or ''}", zone
            )
        return Upload(found["name"], directory.by("name", found["name"]), time)
    with suppress(ValueError):
        time = datetime.strptime(found["time"], "%Y-%m-%d-%H-%M-%S").replace(tzinfo=zone)
    # The title and the username may both hold underscores: take the longest username known.
    words = found["head"].split("_")
    known = (directory.find("_".join(words[start:])) for start in range(1, len(words)))
    return Upload(
        words[-1], next(filter(None, known), None), time, is_receipt=found["rest"] == ".txt"
    )
