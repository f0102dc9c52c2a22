"""The figures of the instructor's class report."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from grader.course.review import ReviewItem
from grader.grading.copying import suspected_copies
from grader.grading.result import Result
from grader.marking.marks import RIGHT, Mark
from grader.units.verdicts import Verdict

_MOST_MISTAKES = 15


def class_report(results: Sequence[Result], review: Sequence[ReviewItem]) -> dict[str, Any]:
    scored = [result for result in results if result.has_score]
    percents = [result.percent for result in scored] or [0.0]
    tenths = Counter(min(max(int(percent + 1e-9) // 10, 0), 9) for percent in percents)
    return {
        "scored": len(scored),
        "mean": statistics.fmean(percents),
        "median": statistics.median(percents),
        "distribution": [
            (f"{10 * n}–{10 * n + 9 + (n == 9)} %", tenths[n]) for n in reversed(range(10))
        ],
        "tallest": max(tenths.values()),
        "parts": _parts(scored),
        "mistakes": _mistakes(scored),
        "review": review,
        "likenesses": suspected_copies(results),
        "students": [
            {
                "id": r.sheet.student,
                "name": r.sheet.name,
                "file": r.sheet.file,
                "status": r.status,
                "points": r.points,
            }
            for r in results
        ],
    }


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
                "total": len(marks),
                "right": sum(verdicts[verdict] for verdict in RIGHT),
                "carried": verdicts[Verdict.CARRIED],
                "blank": verdicts[Verdict.BLANK],
            }
        )
    return rows


def _mistakes(results: Sequence[Result]) -> list[dict[str, Any]]:
    students: dict[str, set[str]] = defaultdict(set)
    parts: dict[str, set[tuple[int, str]]] = defaultdict(set)
    for result in results:
        for mark in result.marks:
            labels = [mistake.label for mistake in mark.judgement.mistakes]
            if mark.judgement.verdict == Verdict.NO_UNIT:
                labels.append("left out a unit")
            for label in labels:
                students[label].add(result.sheet.student)
                parts[label].add((mark.posed.number, mark.part.label))
    commonest = sorted(students, key=lambda label: (-len(students[label]), label))[:_MOST_MISTAKES]
    return [
        {
            "label": label,
            "count": len(students[label]),
            "parts": [p for _, p in sorted(parts[label])],
        }
        for label in commonest
    ]
