"""The site's pages, from a classroom's state."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from grader.algebra.reading import Expression
from grader.algebra.writing import written
from grader.course.received import whole_ledger
from grader.course.settings import moment_text
from grader.grading.first_marking import FirstMarking
from grader.grading.tries import Try
from grader.marking.marker import mark_sheet
from grader.marking.marks import Mark, Rules
from grader.marking.reading import read_as_a_try
from grader.problem.model import Form
from grader.render.html import Pages, cover
from grader.render.maths import maths_html
from grader.render.report import class_report, hand_in_times
from grader.render.views import expression_latex, shown
from grader.units.refusals import AnswerError
from grader.units.verdicts import Verdict
from grader.variants.sheet import Part, Sheet
from grader.workflows.classroom import Classroom, Receipt, Snapshot

_UNSUPPORTED = "It no longer counts, since the answer that it rests on does not."
_OUTWEIGHED = (
    "For now your earlier answer counts, since the marks carried from it are worth more. "
    "Mend the later parts to earn both."
)


def sheet_page(
    room: Classroom, snapshot: Snapshot, student: str, sent: int | None, base: str, **links: str
) -> str:
    """`sent` numbers the send whose receipt is shown; 0 is one that held nothing new."""
    pages, entries, now = snapshot.pages, room.entries(student), room.now()
    work = snapshot.work(student, entries)
    deadline, receipt = work.terms.deadline, None
    if sent is not None:
        receipt = Receipt.of(entries[sent - 1]) if 0 < sent <= len(entries) else Receipt()
    is_open, is_over = bool(deadline.share(now)), room.solutions_are_open(snapshot)
    return pages.render(
        "site/sheet.html",
        sheet=cover(work.sheet),
        problems=pages.views(work.sheet),
        parts={
            part.label: _part_state(pages, first, part, is_open, is_over)
            for first in work.problems
            for part in first.posed.parts
        },
        points=work.result.points,
        note=work.result.note,
        receipt=receipt,
        due=moment_text(deadline.due) if deadline.due else "",
        lateness=deadline.explanation(now),
        is_open=is_open,
        solutions_open=is_over,
        base=base,
        **links,
    )


def _part_state(
    pages: Pages, first: FirstMarking, part: Part, is_open: bool, is_over: bool
) -> dict[str, Any]:
    label, tries = part.label, first.progress.history[part.label]
    counted = {each.send for each in tries}
    sent = [
        (send, answer)
        for send in first.sends
        for answer in (send.answers.get(label), *(a for a in send.astray if a.label == label))
        if answer and not send.is_file
    ]
    kept = sent[-1][1] if sent and sent[-1][0] not in counted else None
    is_ruled = label in first.set_marks or label in first.terms.overrides.readings
    left, is_prose = first.progress.tries_left(part), part.ask.form == Form.BY_HAND
    marks = [] if is_prose else [_try_mark(first, part, each) for each in tries]
    if not left or is_over:
        marks = [replace(mark, remark=mark.judgement.held_back) for mark in marks]
    if (counting := first.marked[part.ask.name].offer.send) and counting.is_file and not is_prose:
        marks.append(replace(first.mark(part), adjustment="This came in a file."))
    written = tries[-1].typed if is_prose and tries else ""
    return {
        "history": [pages.mark_row(mark, False) for mark in marks],
        "written": written,
        "override": first.mark(part) if is_ruled else None,
        "left": left if is_open else 0,
        "typed": kept.typed[: part.ask.longest] if kept else written if is_open else "",
        "reason": kept.reason if kept else "",
        "sent": [answer.typed for _, answer in sent[-20:]],
    }


def _try_mark(first: FirstMarking, part: Part, each: Try) -> Mark:
    """The try that counts is shown as it stands in the best set, and any other as it came."""
    taken, deadline = first.marked[part.ask.name], first.terms.deadline
    if taken.offer.send is each.send and taken.offer.text == each.typed and taken.credit:
        late = deadline.explanation(taken.slowest.send.time) if taken.slowest.send else ""
        return Mark(first.posed, part, taken.judgement, first.earned(part), late)
    assert each.send
    points = part.points * min(first.terms.rules.shares(each.judgement)) * each.send.share
    if points > first.earned(part) + 1e-9:
        why = _OUTWEIGHED if each.judgement.verdict == Verdict.CORRECT else _UNSUPPORTED
        return Mark(first.posed, part, each.judgement, 0.0, why)
    late = deadline.explanation(each.send.time) if points else ""
    return Mark(first.posed, part, each.judgement, points, late)


def reading(snapshot: Snapshot, student: str, label: str, typed: str) -> dict[str, object] | None:
    """How an answer would be read. It says nothing of whether the number is right."""
    spec = snapshot.record.assignment.spec
    part = next((p for p in snapshot.record.sheets[student].parts if p.label == label), None)
    if part is None:
        return None
    try:
        read = read_as_a_try(part.ask, typed, spec.rules)
    except AnswerError as error:
        return {"ok": False, "text": "" if error.verdict == Verdict.BLANK else str(error)}
    if isinstance(read, Expression):
        tree = read.readings[0]
        return {
            "ok": not read.misfit,
            "text": f"Will be read as {written(tree)}. {read.misfit}".strip(),
            "maths": maths_html(expression_latex(part.ask, tree, spec.decimal), False),
            "remark": read.misfit,
        }
    return {
        "ok": True,
        "text": "Will be read as "
        f"{shown(read if isinstance(read, str) else read.quantity, spec.decimal)}.",
    }


def solution_page(snapshot: Snapshot, student: str, **links: str) -> str:
    pages, sheet = snapshot.pages, snapshot.record.sheets[student]
    return pages.solutions(sheet, pages.views(sheet), pages.worked(sheet), **links)


def practice_page(
    pages: Pages,
    sheet: Sheet,
    rules: Rules,
    round_number: int,
    typed: Mapping[str, str],
    **links: str,
) -> str:
    marks = mark_sheet(sheet, typed, rules)
    marks = [replace(m, remark=m.judgement.held_back) for m in marks if m.judgement.typed]
    rows = {m.part.label: pages.mark_row(m, with_reference=True) for m in marks}
    return pages.render(
        "site/practice.html",
        problems=pages.views(sheet),
        rows=rows,
        next_round=round_number + 1,
        **links,
    )


def report_page(room: Classroom, snapshot: Snapshot, base: str) -> str:
    ledger = whole_ledger(room.folder, snapshot.record.assignment.spec.zone)
    times = hand_in_times(snapshot.record, ledger, snapshot.overrides)
    report = class_report(*room.results(snapshot), times)
    return snapshot.pages.render(
        "site/report.html", report=report, links=False, base=base, fault=room.fault
    )
