"""Something that the instructor should look at."""

from dataclasses import dataclass


@dataclass(frozen=True, order=True)
class ReviewItem:
    kind: str
    subject: str  # a student or a file
    detail: str
