"""Something that the instructor should look at."""

from dataclasses import dataclass

from grader.words import Word


class ReviewKind(Word):
    """The values are stored, and head the items in the report."""

    UNREAD_FILE = "Unread file"
    UNREAD_ROW = "Unread row"
    IDENTITY_TO_CONFIRM = "Identity to confirm"
    TWO_IDENTITIES = "Two identities"
    UNKNOWN_STUDENT = "Unknown student"
    OTHER_ASSIGNMENT = "Other assignment"
    OTHER_SHEET = "Other sheet"
    REISSUED_SHEET = "Reissued sheet"
    SEVERAL_SUBMISSIONS = "Several submissions"
    ANSWER_NOT_COUNTED = "Answer not counted"
    UNPLACED_ANSWER = "Unplaced answer"
    UNREADABLE_ANSWER = "Unreadable answer"
    DOUBTFUL_COMMA = "Doubtful comma"
    DOUBTFUL_READING = "Doubtful reading"
    UNKNOWN_TIME = "Unknown time"
    TOO_LATE = "Too late"
    NOT_MARKED = "Not marked"
    NOT_IN_THE_GRADEBOOK = "Not in the gradebook"


@dataclass(frozen=True, order=True)
class ReviewItem:
    kind: ReviewKind
    subject: str  # a student or a file
    detail: str
