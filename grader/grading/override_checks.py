"""Whether each row of `overrides.csv` still means what the instructor meant by it."""

from collections.abc import Iterator
from dataclasses import replace

from grader.course.override_bases import Basis
from grader.course.overrides import TOTAL, Ruling
from grader.course.review import ReviewKind, Stake
from grader.course.settings import moment_text
from grader.grading.offers import BLANK, Cause, Doubt
from grader.grading.student_work import StudentWork
from grader.marking.marks import points_text
from grader.words import digest


def basis_now(work: StudentWork, ruling: Ruling) -> Basis:
    """What the row would be set against today. One for everybody rests on nobody's answer."""
    places = [
        (f, p) for f in work.problems for p in f.posed.parts if ruling.label in (TOTAL, p.label)
    ]
    problems = [first.posed for first in dict.fromkeys(first for first, _ in places)]
    maximum = sum(part.points for _, part in places)
    basis = Basis(
        problem=" ".join(sorted(posed.problem.id for posed in problems)),
        name=places[0][1].ask.name if ruling.label else "",
        numbers=digest(sorted(posed.numbers for posed in problems)),
        maximum=maximum,
    )
    if ruling.is_for_all:
        return basis
    answers = sorted(
        {f"{p.ask.name}: {offer.typed}" for first, p in places for offer in first.sent(p)}
    )
    earned = sum(first.earned(part) for first, part in places) / (maximum or 1)
    return basis.model_copy(update={"answers": answers, "earned": earned})


def override_doubts(work: StudentWork) -> Iterator[Doubt]:
    own = work.terms.overrides
    lines = [line for line in own.times.values() if line]
    if len(lines) > 1:
        assert own.submitted
        words = (
            f"Lines {' and '.join(map(str, lines))} of "
            "overrides.csv give different times. The last holds."
        )
        yield Doubt(Cause(ReviewKind.OVERRIDES_CONFLICT, tuple(map(moment_text, own.times)), words))
    for ruling in own.rulings:
        if ruling.is_for_all and not (work.result.has_score and work.set_marks):
            continue
        if ruling.label is None:
            words = (
                f"{_line(ruling)} was set for a part that "
                "this sheet no longer has, and is not applied."
            )
            yield Doubt(Cause(ReviewKind.OVERRIDE_OUTDATED, (ruling.key,), words))
            continue
        in_force = (own.marks if ruling.amount is not None else own.readings)[ruling.label]
        if in_force is ruling:
            if TOTAL not in own.marks or ruling.label == TOTAL:
                yield from _in_force(work, ruling)
        elif in_force.is_for_all == ruling.is_for_all:
            yield from _conflict(work, ruling, in_force)


def _line(ruling: Ruling) -> str:
    return f"Line {ruling.line} of overrides.csv"


def _stake(work: StudentWork, ruling: Ruling) -> tuple[Stake, float]:
    """The mark as it is and as the rules alone give it, and its maximum."""
    for first in work.problems:
        for part in (each for each in first.posed.parts if each.label == ruling.label):
            return Stake(
                first.posed.problem.id, part.label, first.points(part), first.earned(part)
            ), part.points
    earned = sum(mark.points for mark in work.result.marks)
    return Stake("", TOTAL, work.result.points, earned), work.sheet.points


def _conflict(work: StudentWork, ruling: Ruling, in_force: Ruling) -> Iterator[Doubt]:
    stake, maximum = _stake(work, ruling)
    could_be = None if ruling.amount is None else ruling.points(maximum)
    if (
        ruling.read_as != in_force.read_as
        if could_be is None
        else abs(could_be - stake.points) > 1e-9
    ):
        words = f"{_line(ruling)} disagrees with line {in_force.line}, which holds. Remove one."
        cause = Cause(
            ReviewKind.OVERRIDES_CONFLICT,
            (ruling.key, in_force.key),
            words,
            is_shared=ruling.is_for_all,
        )
        yield Doubt(cause, replace(stake, could_be=could_be))


def _in_force(work: StudentWork, ruling: Ruling) -> Iterator[Doubt]:
    stake, maximum = _stake(work, ruling)
    if ruling.amount is None:
        stake = replace(stake, could_be=_without_reading(work, ruling))
    if ruling.is_ambiguous:
        words = (
            f"{_line(ruling)} lands on different problems for "
            "different students. Name one under 'problem'."
        )
        yield Doubt(
            Cause(ReviewKind.OVERRIDE_AMBIGUOUS, (ruling.key,), words, is_shared=True), stake
        )
    if ruling.is_for_all and (stake.could_be or 0.0) > stake.points + 1e-9:
        words = f"{_line(ruling)} is for everybody, and lowers this mark."
        yield Doubt(Cause(ReviewKind.OVERRIDE_LOWERS, (ruling.key,), words, is_shared=True), stake)
    if not (was := ruling.basis):
        return
    now, change = basis_now(work, ruling), ""
    if (was.problem, was.numbers) != (now.problem, now.numbers):
        change = "for another problem, or other numbers"
    elif ruling.amount is not None and not ruling.is_share and abs(was.maximum - maximum) > 1e-9:
        change = f"out of {points_text(was.maximum)}, and the maximum is now {points_text(maximum)}"
        stake = replace(stake, could_be=maximum * min(ruling.amount / (was.maximum or 1), 1))
    elif was.answers is not None and was.answers != now.answers:
        change = "before the student's answer changed"
        if was.name and len(was.answers) == 1:
            change += f" from '{was.answers[0].partition(': ')[2][:60]}'"
    elif (
        was.answers is not None
        and now.earned > max(was.earned, stake.points / (maximum or 1)) + 1e-9
    ):
        change = "when the rules gave less than they do now"
    if change:
        key = (ruling.key, now.model_dump_json())
        words = f"{_line(ruling)} was set {change}. It still applies."
        yield Doubt(Cause(ReviewKind.OVERRIDE_OUTDATED, key, words), stake)


def _without_reading(work: StudentWork, ruling: Ruling) -> float:
    first, part = next(
        (f, p) for f in work.problems for p in f.posed.parts if p.label == ruling.label
    )
    offers = first.offers | {part.ask.name: first.sent(part) or [BLANK]}
    return part.points * first.search(offers)[part.ask.name].earned
