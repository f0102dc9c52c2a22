"""Students' work, as it was handed in."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

from grader.course.review import ReviewItem


@dataclass(frozen=True)
class Submission:
    student: str
    source: str
    answers: Mapping[str, str]
    code: str = ""
    time: datetime | None = None  # only ever an LMS's or a form's
    time_doubt: str = ""  # why lateness cannot be told
    flagged_late: bool = False
    stray_lines: list[str] = field(default_factory=list)

    @property
    def filled(self) -> dict[str, str]:
        return {label: typed for label, typed in self.answers.items() if typed}


@dataclass
class Collected:
    submissions: list[Submission] = field(default_factory=list)
    review: list[ReviewItem] = field(default_factory=list)
    held: list[str] = field(default_factory=list)  # students with work that could not be marked
    moodle_folders: dict[str, str] = field(default_factory=dict)


UNCOUNTED = 0  # the batch that keeps a part's last answer that used no try


@dataclass(frozen=True)
class Try:
    batch: int
    label: str
    variant: str
    typed: str
    sent: datetime

    @property
    def is_counted(self) -> bool:
        return self.batch != UNCOUNTED
