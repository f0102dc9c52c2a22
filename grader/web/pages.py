"""The site's pages, from a classroom's state."""

from collections.abc import Mapping
from typing import Any

from grader.course.settings import moment_text
from grader.marking.marker import mark_sheet
from grader.marking.reading import read_part
from grader.render.html import cover
from grader.render.report import class_report
from grader.render.views import shown
from grader.units.refusals import AnswerError
from grader.units.verdicts import Verdict
from grader.workflows.classroom import Classroom, Receipt, Snapshot


def sheet_page(
    room: Classroom,
    snapshot: Snapshot,
    student: str,
    typed: Mapping[str, str],
    receipt: Receipt | None,
    **links: str,
) -> str:
    spec, pages = snapshot.record.assignment.spec, snapshot.pages
    case, tries = snapshot.case(student), room.tries(student)
    sheet, deadline = case.sheet, case.deadline
    result, now = case.result((), tries, held=False), room.now()
    is_open = bool(deadline.share(now))
    best = {mark.part.label: mark for mark in result.marks}
    parts: dict[str, dict[str, Any]] = {}
    for progress in case.progress(tries):
        for part in progress.posed.parts:
            label = part.label
            history = progress.history.get(label, [])
            was_counted = any(
                mark.judgement.typed == typed.get(label, "").strip() for mark in history
            )
            parts[label] = {
                "history": [pages.mark_row(mark, with_reference=False) for mark in history],
                "override": best[label] if best[label].overridden else None,
                "left": progress.tries_left(part, spec.attempts) if is_open else 0,
                "typed": "" if was_counted else typed.get(label, "")[:200],
                "reason": receipt.reasons.get(label, "") if receipt else "",
            }
    return pages.render(
        "site/sheet.html",
        sheet=cover(sheet),
        problems=pages.views(sheet),
        parts=parts,
        points=result.points,
        note=result.note,
        receipt=receipt,
        due=moment_text(deadline.due) if deadline.due else "",
        lateness=deadline.explanation(now),
        is_open=is_open,
        solutions_open=room.solutions_are_open(snapshot),
        **links,
    )


def reading(snapshot: Snapshot, student: str, label: str, typed: str) -> dict[str, object] | None:
    """How an answer would be read. It says nothing of whether the number is right."""
    spec = snapshot.record.assignment.spec
    part = next((p for p in snapshot.record.sheets[student].parts if p.label == label), None)
    if part is None:
        return None
    try:
        read = read_part(part.ask, typed, spec.rules)
    except AnswerError as error:
        return {"ok": False, "text": "" if error.verdict == Verdict.BLANK else str(error)}
    return {
        "ok": True,
        "text": "Will be read as "
        f"{shown(read if isinstance(read, str) else read.quantity, spec.decimal)}.",
    }


def solution_page(snapshot: Snapshot, student: str) -> str:
    pages, sheet = snapshot.pages, snapshot.record.sheets[student]
    return pages.solutions(sheet, pages.views(sheet), pages.worked(sheet))


def practice_page(
    snapshot: Snapshot, student: str, round_number: int, typed: Mapping[str, str]
) -> str:
    pages, sheet = snapshot.pages, snapshot.practice(student, round_number)
    marks = mark_sheet(sheet, typed, snapshot.record.assignment.spec.rules)
    rows = {
        m.part.label: pages.mark_row(m, with_reference=True) for m in marks if m.judgement.typed
    }
    return pages.render(
        "site/practice.html", problems=pages.views(sheet), rows=rows, next_round=round_number + 1
    )


def report_page(room: Classroom, snapshot: Snapshot, base: str) -> str:
    report = class_report(*room.results(snapshot))
    return snapshot.pages.render(
        "site/report.html", report=report, links=False, base=base, fault=room.fault
    )
