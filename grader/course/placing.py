"""Tying answers to a problem and a quantity, and finding them again when labels have moved."""

from collections.abc import Sequence
from dataclasses import replace

from grader.course.ledger import Answer, Entry
from grader.variants.sheet import Part, PosedProblem, Sheet


def placed(entry: Entry, sheets: Sequence[Sheet]) -> Entry:
    """`sheets` are the student's, the newest first. An entry for none of them stays as it is."""
    if any(answer.problem for answer in entry.answers):
        return entry
    for sheet in sheets:
        if entry.code.lower() in ("", sheet.fingerprint):
            return _by_labels(entry, sheet, sheet.problems)
        # The first release stored a try with the code of its problem.
        if fitting := [posed for posed in sheet.problems if posed.fingerprint == entry.code]:
            found = _by_labels(entry, sheet, fitting)
            if any(answer.problem for answer in found.answers):
                return found
    return entry


def _by_labels(entry: Entry, sheet: Sheet, problems: Sequence[PosedProblem]) -> Entry:
    parts = {part.label: (posed, part) for posed in problems for part in posed.parts}
    answers = [
        _tied(each, *parts[each.label]) if each.label in parts else Answer(each.label, each.typed)
        for each in entry.answers
    ]
    return replace(entry, answers=answers, sheet=sheet.fingerprint)


def _tied(answer: Answer, posed: PosedProblem, part: Part) -> Answer:
    return Answer(
        answer.label,
        answer.typed,
        posed.problem.id,
        part.ask.name,
        posed.numbers,
        answer.standing,
        answer.reason,
    )


def part_for(sheet: Sheet, problem: str, name: str, label: str) -> tuple[PosedProblem, Part] | None:
    """Where a quantity now is, with whatever numbers. `label` decides if a problem is set twice."""
    found = sheet.places.get((problem, name), [])
    return next((each for each in found if each[1].label == label), found[0] if found else None)
