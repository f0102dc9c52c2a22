"""A decision of the staff's, as rows for `decisions.csv`."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from grader.course.decisions import DECISION_COLUMNS, NOT_EXCUSED
from grader.course.override_rows import Cells
from grader.course.overrides import EVERYONE
from grader.course.review import ReviewItem, ReviewKind
from grader.errors import InputError
from grader.words import digest
from grader.workflows.classroom import Classroom

CHANGED = "That item has been settled or has changed meanwhile. Nothing was stored."
LONGEST_REASON = 2000


@dataclass(frozen=True)
class Decision:
    action: str  # accept, keep, set, read, time, extend, excuse or count
    student: str = ""
    item: str = ""
    part: str = ""
    points: str = ""
    due: str = ""
    reason: str = ""
    read_as: str = ""
    submitted: str = ""
    seen: str = ""  # `state_of` the item, as it was shown


def state_of(item: ReviewItem) -> str:
    """Unlike an item's id, this changes with any of its words or marks."""
    return digest([item.id, item.student, item.cause, *map(repr, item.stakes)])


def decide(
    room: Classroom, decisions: Sequence[Decision], review: Sequence[ReviewItem], by: str
) -> None:
    """`review` holds the items that this person may settle. Raises InputError."""
    if not decisions:
        raise InputError("There was nothing to decide. Nothing was stored.")
    items = {(each.id, each.student): each for each in review}
    sharing, signed, rows = Counter(each.id for each in review), _signed(room, by), []
    for decision in decisions:
        if len(decision.reason) > LONGEST_REASON:
            raise InputError(f"Keep the reason to {LONGEST_REASON} characters.")
        item = _checked(decision, items.get((decision.item, decision.student)))
        # A reading or time is marked afresh. One student's mark must not settle others' item.
        settles = decision.action == "keep" or (
            decision.action not in ("read", "time") and sharing[decision.item] == 1
        )
        common = signed | {
            "student": decision.student or EVERYONE,
            "reason": " ".join(decision.reason.split()),
            "settles": decision.item if settles else "",
        }
        rows += [common | each for each in _settings(decision, item)]
    _refuse_two_marks(rows)
    room.change_decisions(lambda earlier: [*earlier, *rows])


def undo(room: Classroom, number: str, by: str) -> None:
    row = _signed(room, by) | {"undoes": number}
    room.change_decisions(lambda earlier: [*earlier, row])


def _signed(room: Classroom, by: str) -> Cells:
    when = room.now().isoformat(timespec="seconds")
    return dict.fromkeys(DECISION_COLUMNS, "") | {"by": by, "when": when}


def _checked(decision: Decision, item: ReviewItem | None) -> ReviewItem | None:
    if decision.item and not (item and decision.seen in ("", state_of(item))):
        raise InputError(CHANGED)
    if item and item.kind == ReviewKind.NOT_MARKED and decision.action == "keep":
        raise InputError("This work has no mark to keep. Nothing was stored.")
    return item


def _refuse_two_marks(rows: Sequence[Cells]) -> None:
    marks: dict[tuple[str, str], str] = {}
    for row in (each for each in rows if each["points"]):
        if marks.setdefault((row["student"], row["part"]), row["points"]) != row["points"]:
            raise InputError(
                f"That would give {row['student']} two marks for {row['part'] or 'the total'}. "
                "Decide their items one at a time. Nothing was stored."
            )


def _settings(decision: Decision, item: ReviewItem | None) -> list[Cells]:
    if decision.action == "keep" and item:
        return [{}]
    if not decision.student:
        raise InputError("This is no student's, so it can only be settled as it stands.")
    stakes = [each for each in (item.stakes if item else ()) if each.could_be is not None]
    if decision.action == "accept" and stakes:
        return [{"part": each.label, "points": f"{each.could_be:.6g}"} for each in stakes]
    if decision.action == "set" and decision.points.strip():
        return [{"part": decision.part, "points": decision.points.strip()}]
    if decision.action == "read":
        if not decision.read_as.strip():
            raise InputError("Give the answer that the student meant. Nothing was stored.")
        return [{"part": decision.part, "read_as": decision.read_as.strip()}]
    if decision.action == "time" and decision.submitted.strip():
        return [{"submitted": decision.submitted.strip().replace("T", " ")}]
    if decision.action == "extend" and decision.due.strip():
        return [{"due": decision.due.strip()}]
    if decision.action in ("excuse", "count"):
        return [{"points": "excused" if decision.action == "excuse" else NOT_EXCUSED}]
    raise InputError("Give the points or the date that you mean. Nothing was stored.")
