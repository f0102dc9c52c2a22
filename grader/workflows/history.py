"""A homework's decisions, in words."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, tzinfo

from grader.course.decisions import EXCUSES, read_decisions
from grader.course.override_rows import Cells
from grader.course.overrides import EVERYONE
from grader.course.settings import moment_text
from grader.words import some_of
from grader.workflows.desk import Desk


@dataclass(frozen=True)
class Decided:
    number: str
    whose: str
    what: str
    reason: str
    made: str  # by whom, and when
    undone: str  # likewise, if it was


def history(desk: Desk) -> list[Decided]:
    """The latest comes first."""
    record, rows = desk.snapshot.record, [row for row, _ in read_decisions(desk.room.folder)]
    zone, undoing = record.assignment.spec.zone, {row["undoes"]: row for row in rows}
    by_number: dict[str, list[Cells]] = {}
    for row in (each for each in rows if not each["undoes"]):
        by_number.setdefault(row["decision"], []).append(row)

    def name(row: Cells) -> str:
        if student := record.students.get(row["student"]):
            return student.name or student.id
        if row["student"] != EVERYONE:
            return row["student"]
        return "A file or row" if row["settles"] and not row["points"] else "Everybody"

    return [
        Decided(
            number,
            some_of(name(row) for row in {row["student"]: row for row in own}.values()),
            _summary(own),
            own[0]["reason"],
            _signature(own[0], zone),
            _signature(undoing[number], zone) if number in undoing else "",
        )
        for number, own in reversed(by_number.items())
    ]


def _summary(rows: Sequence[Cells]) -> str:
    return some_of(dict.fromkeys(map(in_words, rows)))


def in_words(row: Cells) -> str:
    part, points = row["part"] or "the total", row["points"]
    said = [
        points and (points if points.lower() in EXCUSES else f"{part} set to {points}"),
        row["read_as"] and f"{part} read as {row['read_as']}",
        row["due"] and f"due {row['due'].replace('T', ' ')}",
        row["submitted"] and f"sent {row['submitted']}",
    ]
    return ", ".join(filter(None, said)) or "kept as it was"


def _signature(row: Cells, zone: tzinfo) -> str:
    try:
        when = moment_text(datetime.fromisoformat(row["when"]).astimezone(zone))
    except ValueError:  # a spreadsheet has respelt it
        when = row["when"]
    return f"{row['by']}, {when}"
