"""Who uploaded a file, and when, from the names that an LMS gives its downloads."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, tzinfo
from pathlib import PurePosixPath

from grader.course.students import Student, StudentIndex
from grader.files.dates import read_moment

_MOODLE = re.compile(r"(?P<folder>(?P<name>.+?)_\d+)_assignsubmission_(file|onlinetext)")
_BLACKBOARD = re.compile(r"(?P<head>.+?)_[^\W\d_]+_(?P<time>\d{4}(?:-\d\d){5})(?P<rest>_.*|\.txt)")
_D2L = re.compile(
    r"\d+-\d+ ?- (?P<name>.+?) ?- (?P<date>\w+ \w+,? \d{4})"
    r" (?P<hour>\d{1,2}):?(?P<minute>\d\d)\s?(?P<half>[AaPp][Mm])?"
)
_CANVAS = re.compile(
    r"[^_\s]*(?P<late>_(?:LATE|late))?_(?P<user>\d+|(?<=^anon_LATE_)[^_]+)"
    r"_(?:\d+_.+|text\.html|link\.html)"
)
_IDENTIFYING = {_CANVAS: "user", _BLACKBOARD: "time"}


@dataclass(frozen=True)
class Upload:
    who: str  # as the LMS names them
    student: Student | None
    time: datetime | None = None
    flagged_late: bool = False
    is_receipt: bool = False
    moodle_folder: str = ""


def upload_of(path: PurePosixPath, student_index: StudentIndex, zone: tzinfo) -> Upload | None:
    """The outermost name is the LMS's; a student chose anything inside it."""
    for depth, part in enumerate(path.parts):
        found = [
            m for pattern in (_BLACKBOARD, _D2L, _MOODLE, _CANVAS) if (m := pattern.match(part))
        ]
        uploads = {m: _upload(m, student_index, zone) for m in found}
        # A student can imitate any pattern in their own file's name, but that comes last.
        if known := [m for m in found if uploads[m].student]:
            return uploads[min(known, key=lambda m: m.end(_IDENTIFYING.get(m.re, "name")))]
        # Canvas's pattern is loose enough to fit a folder such as answers_2027_02_12.
        if found and (found[0].re is not _CANVAS or 0 < depth == len(path.parts) - 1):
            return uploads[found[0]]
    return None


def _upload(found: re.Match[str], student_index: StudentIndex, zone: tzinfo) -> Upload:
    time = None
    if found.re is _CANVAS:
        student = student_index.by("lms_id", found["user"])
        return Upload(f"Canvas user {found['user']}", student, flagged_late=bool(found["late"]))
    if found.re is _MOODLE:
        return Upload(
            found["name"], student_index.by("name", found["name"]), moodle_folder=found["folder"]
        )
    if found.re is _D2L:
        with suppress(ValueError):
            time = read_moment(
                f"{found['date']} {found['hour']}:{found['minute']} {found['half'] or ''}", zone
            )
        return Upload(found["name"], student_index.by("name", found["name"]), time)
    with suppress(ValueError):
        time = datetime.strptime(found["time"], "%Y-%m-%d-%H-%M-%S").replace(tzinfo=zone)
    # The title and the username may both hold underscores: take the longest username known.
    words = found["head"].split("_")
    known = (student_index.find("_".join(words[start:])) for start in range(1, len(words)))
    return Upload(
        words[-1], next(filter(None, known), None), time, is_receipt=found["rest"] == ".txt"
    )
