"""The figures of the instructor's class report."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from grader.course.ledger import Ledger
from grader.course.override_rows import COLUMNS
from grader.course.overrides import EVERYONE, Overrides, StudentOverrides
from grader.course.record import IssuedRecord
from grader.course.review import ReviewItem, ReviewKind, grouped
from grader.course.settings import moment_text
from grader.files.tables import csv_bytes
from grader.grading.copying import suspected_copies
from grader.grading.result import Result, Status
from grader.grading.sends import sends_of
from grader.marking.marks import RIGHT, Mark
from grader.problem.model import Form
from grader.problem.prose import Filled
from grader.render.worked import solution_texts
from grader.units.verdicts import Verdict

_MOST_MISTAKES = 15


def class_report(
    results: Sequence[Result],
    review: Sequence[ReviewItem],
    times: Mapping[str, str],
    with_likenesses: bool = True,
) -> dict[str, Any]:
    results = [result for result in results if result.status != Status.DROPPED]
    scored = [result for result in results if result.has_score]
    percents = [result.percent for result in scored] or [0.0]
    tenths = Counter(min(max(int(percent + 1e-9) // 10, 0), 9) for percent in percents)
    students = [
        {
            "id": r.sheet.student,
            "name": r.sheet.name,
            "file": r.sheet.file,
            "status": r.status,
            "points": r.points,
            "handed_in": times.get(r.sheet.student, ""),
        }
        for r in results
    ]
    return {
        "scored": len(scored),
        "waiting": any(result.waiting for result in results),
        "mean": statistics.fmean(percents),
        "median": statistics.median(percents),
        "distribution": [
            (f"{10 * n}–{10 * n + 9 + (n == 9)} %", tenths[n]) for n in reversed(range(10))
        ],
        "tallest": max(tenths.values()),
        "parts": _parts(scored),
        "mistakes": _mistakes(scored),
        "review": review,
        "groups": [
            _group(heading, items) | {"guide": guide_to(items[0], results)}
            for heading, items in grouped(review).items()
        ],
        "likenesses": suspected_copies(results) if with_likenesses else [],
        "students": students,
        "by_id": {each["id"]: each for each in students},
    }


def hand_in_times(record: IssuedRecord, ledger: Ledger, overrides: Overrides) -> dict[str, str]:
    """By student, when their last work came, as the instructor has corrected that."""
    spec, times = record.assignment.spec, {}
    for student, entries in ledger.by_student().items():
        if sheet := record.sheets.get(student):
            own = overrides.students.get(student) or StudentOverrides()
            sends = [s for s in sends_of(entries, sheet, spec.deadline, own) if s.entry.is_named]
            last = max((each.time for each in sends if each.time), default=None)
            said = [moment_text(last.astimezone(spec.zone))] if last else []
            if not all(each.time for each in sends):
                said.append("and at an unknown time" if last else "unknown")
            times[student] = ", ".join(said)
    return times


def _group(heading: str, items: Sequence[ReviewItem]) -> dict[str, Any]:
    keeping = {item.id: {"student": item.student or EVERYONE, "settles": item.id} for item in items}
    accepting = [
        {
            "student": item.student,
            "part": each.label,
            "points": f"{each.could_be:.6g}",
            "settles": item.id,
        }
        for item in items
        for each in item.stakes
        # An override is changed in its own row.
        if each.could_be is not None and not item.kind.is_of_an_override
    ]
    return {
        "heading": heading,
        "entries": items,
        "keeping": _rows(keeping.values()),
        "accepting": _rows(accepting),
    }


def guide_to(item: ReviewItem, results: Sequence[Result]) -> list[Filled]:
    """For marking by hand: the question and its model answer, with the first student's numbers."""
    own = (r.marks for r in results if r.sheet.student == item.student)
    marks = next(own) if item.kind == ReviewKind.BY_HAND else ()
    for mark in (each for each in marks if each.part.label == item.stakes[0].label):
        posed, ask = mark.posed, mark.part.ask
        texts = solution_texts(posed, "point")
        prose = (ask.prompt, posed.problem.steps[ask.name].explain)
        return [each.fill(posed.solution, texts) for each in prose if each.source]
    return []


def _rows(rows: Iterable[Mapping[str, str]]) -> str:
    return csv_bytes([row.get(column, "") for column in COLUMNS] for row in rows).decode().strip()


def _parts(results: Sequence[Result]) -> list[dict[str, Any]]:
    by_part: dict[tuple[int, str, str], list[Mark]] = defaultdict(list)
    for result in results:
        for mark in result.marks:
            by_part[mark.posed.number, mark.posed.problem.id, mark.part.label].append(mark)
    rows = []
    for key in sorted(by_part):
        marks = by_part[key]
        verdicts, part = Counter(mark.judgement.verdict for mark in marks), marks[0].part
        rows.append(
            {
                "label": part.label,
                "symbol": "" if part.ask.choices else part.ask.symbol,
                "title": marks[0].posed.problem.title,
                "is_by_hand": part.ask.form == Form.BY_HAND,
                "total": len(marks),
                "right": sum(verdicts[verdict] for verdict in RIGHT),
                "carried": verdicts[Verdict.CARRIED],
                "blank": verdicts[Verdict.BLANK],
            }
        )
    return rows


def _mistakes(results: Sequence[Result]) -> list[dict[str, Any]]:
    """Only those that are sure, by id. Our words for one are better than an author's bare id."""
    students: dict[str, set[str]] = defaultdict(set)
    parts: dict[str, set[tuple[int, str]]] = defaultdict(set)
    labels = {str(Verdict.NO_UNIT): "left out a unit"}
    for result in results:
        for mark in result.marks:
            judgement, key = mark.judgement, ""
            if judgement.verdict == Verdict.NO_UNIT:
                key = judgement.verdict
            elif judgement.mistakes and judgement.is_sure:
                key, label = judgement.mistakes[0].id, judgement.mistakes[0].label
                if key not in labels or key not in label:
                    labels[key] = label
            if key:
                students[key].add(result.sheet.student)
                parts[key].add((mark.posed.number, mark.part.label))
    commonest = sorted(students, key=lambda key: (-len(students[key]), labels[key]))[
        :_MOST_MISTAKES
    ]
    return [
        {
            "label": labels[key],
            "count": len(students[key]),
            "parts": [p for _, p in sorted(parts[key])],
        }
        for key in commonest
    ]
