"""Answers that may be for numbers which a student no longer has, or never had."""

from collections.abc import Iterator

from grader.course.ledger import Answer
from grader.course.review import ReviewKind
from grader.grading.doubts.generous_offers import as_if_right, with_cause
from grader.grading.offers import BLANK, Cause, Offers, SentOffer
from grader.grading.sends import Send
from grader.grading.student_work import StudentWork
from grader.variants.sheet import Part, PosedProblem


def offers_on_earlier_sheets(
    work: StudentWork, posed: PosedProblem
) -> Iterator[tuple[PosedProblem, Offers]]:
    """The problem as it was before each reissue or rewording, with what may be answers to it."""
    for sheet in work.sheets[1:]:
        for old in (each for each in sheet.problems if each.problem.id == posed.problem.id):
            offers = {part.ask.name: list(_to_old_part(work, old, part)) for part in old.parts}
            if any(offers.values()):
                yield old, {name: found or [BLANK] for name, found in offers.items()}


def _to_old_part(work: StudentWork, old: PosedProblem, part: Part) -> Iterator[SentOffer]:
    is_reworded = any(
        p.numbers == old.numbers and p.problem.wording != old.problem.wording
        for p in work.sheet.problems
    )
    for send in reversed(work.sends):
        for answer in (each for each in send.entry.answers if each.typed):
            offer = SentOffer(answer.typed, send.share, typed=answer.typed, send=send)
            if (answer.numbers, answer.name) == (old.numbers, part.ask.name):
                if answer in send.astray:
                    yield with_cause(offer, other_sheet(work, send))
                elif is_reworded:
                    yield with_cause(offer, _reworded(old))
            elif (
                _names_no_sheet(send)
                and answer.label == part.label
                and not (answer.problem and answer in send.astray)
            ):
                yield with_cause(offer, _reissued(send))


def unmarkable_offers(work: StudentWork, posed: PosedProblem, part: Part) -> Iterator[SentOffer]:
    """An answer to numbers that are not on record may be right."""
    on_record = {each.numbers for sheet in work.sheets for each in sheet.problems}
    has_lost_sheet = work.sheet.was_reissued and len(work.sheets) == 1
    for send in work.sends:
        cause = None
        if any(a.numbers not in on_record and _is_for(a, posed, part) for a in send.astray):
            cause = other_sheet(work, send)
        elif has_lost_sheet and _names_no_sheet(send) and part.label in send.answers:
            cause = _reissued(send)
        if cause:
            yield with_cause(
                SentOffer(as_if_right(posed, part), send.share, typed="", send=send), cause
            )


def unasked_offers(work: StudentWork, posed: PosedProblem, part: Part) -> Iterator[SentOffer]:
    """A part that was on no sheet which the student answered is no fault of theirs."""
    answered = {send.entry.sheet for send in work.sends if send.entry.is_named} - {""}
    sheets = [sheet for sheet in work.sheets if sheet.fingerprint in answered]
    if sheets and not any((posed.problem.id, part.ask.name) in sheet.places for sheet in sheets):
        words = "The work was handed in before a reissue added this, so it could not be answered."
        cause = Cause(ReviewKind.REISSUED_SHEET, (posed.numbers,), words)
        share = max(each.share for each in work.sends if each.entry.is_named)
        yield SentOffer(as_if_right(posed, part), share, cause=cause)


def _reworded(old: PosedProblem) -> Cause:
    words = f"The work fits '{old.problem.id}' as it was worded before your correction."
    return Cause(ReviewKind.REISSUED_SHEET, (old.problem.id, old.problem.wording), words)


def _is_for(answer: Answer, posed: PosedProblem, part: Part) -> bool:
    if answer.problem:
        return (answer.problem, answer.name) == (posed.problem.id, part.ask.name)
    return answer.label == part.label


def _names_no_sheet(send: Send) -> bool:
    return send.is_file and not send.entry.code


def other_sheet(work: StudentWork, send: Send) -> Cause:
    words = (
        f"{send.described(work.terms.zone)} answers a sheet with other numbers, and was not marked."
    )
    if send.is_file and send.entry.code:
        words += " To mark it against the current one, delete its 'sheet:' line."
    return Cause(ReviewKind.OTHER_SHEET, (send.entry.identity,), words)


def _reissued(send: Send) -> Cause:
    words = (
        f"{send.entry.source} was marked against the reissued numbers, "
        "but may answer the earlier ones."
    )
    return Cause(ReviewKind.REISSUED_SHEET, (send.entry.identity,), words)
