"""Marking one student's answers to one problem."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from grader.marking.carrying import OwnWork
from grader.marking.diagnosis import Diagnosis, mistaken_methods_reaching
from grader.marking.marks import RIGHT, Judgement, Mark, Rules
from grader.problem.model import Ask
from grader.units.answers import read_quantity
from grader.units.choices import read_choice
from grader.units.numbers import Number
from grader.units.refusals import MAX_ANSWER_LENGTH, AnswerError
from grader.units.statements import Reading
from grader.units.systems import likely_units
from grader.units.unit import UNITLESS, Quantity
from grader.units.verdicts import Verdict
from grader.variants.methods import Unsolvable
from grader.variants.sheet import PosedProblem, Sheet
from grader.variants.tolerance import within


def read_part(ask: Ask, typed: str, rules: Rules) -> Reading | str:
    """How the marker reads an answer, with no look at whether it is right. Raises AnswerError."""
    if ask.choices:
        return read_choice(typed, ask.choices)
    try:
        return read_quantity(typed, ask.unit, not ask.kind.is_absolute, rules.decimal)
    except AnswerError as error:
        if error.verdict == Verdict.NO_UNIT and error.number and rules.show_units:
            return Reading(error.number, ask.unit)
        raise


def judge_problem(posed: PosedProblem, answers: Mapping[str, str], rules: Rules) -> list[Judgement]:
    """A judgement for each part, in the sheet's order. `answers` is keyed by label."""
    marker, order = _Marker(posed, rules), list(posed.problem.steps)
    judged = {
        part.label: marker.judge(part.ask, answers.get(part.label, ""))
        for part in sorted(posed.parts, key=lambda part: order.index(part.ask.name))
    }
    return [judged[part.label] for part in posed.parts]


def scored(posed: PosedProblem, judgements: list[Judgement], rules: Rules) -> list[Mark]:
    return [
        Mark(posed, part, judgement, part.points * rules.credit[judgement.verdict])
        for part, judgement in zip(posed.parts, judgements, strict=True)
    ]


def mark_problem(posed: PosedProblem, answers: Mapping[str, str], rules: Rules) -> list[Mark]:
    return scored(posed, judge_problem(posed, answers, rules), rules)


def mark_sheet(sheet: Sheet, answers: Mapping[str, str], rules: Rules) -> list[Mark]:
    return [mark for posed in sheet.problems for mark in mark_problem(posed, answers, rules)]


class _Marker:
    def __init__(self, posed: PosedProblem, rules: Rules) -> None:
        self.posed, self.rules, self.work = posed, rules, OwnWork(posed)

    def judge(self, ask: Ask, typed: str) -> Judgement:
        kept = typed if len(typed) <= MAX_ANSWER_LENGTH else typed[:MAX_ANSWER_LENGTH] + "…"
        try:
            reading = read_part(ask, typed, self.rules)
        except AnswerError as error:
            judgement = Judgement(kept, error.verdict, str(error))
            if error.number:
                judgement = self._without_unit(ask, kept, error, error.number)
            return judgement if error.is_sure else replace(judgement, doubt=str(error))
        if isinstance(reading, str):
            return self._choice(ask, kept, reading)
        return self._number(ask, kept, reading)

    def _labels(self, names: list[str]) -> str:
        return " and ".join(part.label for part in self.posed.parts if part.ask.name in names)

    def _si(self, ask: Ask, quantity: Quantity) -> float:
        signed = ask.either_sign and not ask.kind.is_absolute
        return math.copysign(quantity.si, self.posed.solution[ask.name]) if signed else quantity.si

    def _is_correct(self, ask: Ask, answer: Any, route: Mapping[str, Any]) -> bool:
        value = route[ask.name]
        return (
            bool(answer == value)
            if ask.choices
            else within(answer, value, self.posed.tolerance(ask, value))
        )

    def _verdict(self, ask: Ask, answer: Any) -> tuple[Verdict, str]:
        if self._is_correct(ask, answer, self.posed.solution):
            return Verdict.CORRECT, ""
        if any(self._is_correct(ask, answer, route) for route in self.posed.routes[1:]):
            return Verdict.CORRECT, "Right, by another sound method."
        if sources := self.work.carried_from(ask, answer):
            return Verdict.CARRIED, f"Right, given your own answer to {self._labels(sources)}."
        return Verdict.WRONG, ""

    def _not_carried(self, ask: Ask, answer: Any) -> str:
        if not (refusal := self.work.refusal(ask, answer)):
            return ""
        sources, why = refusal
        return f"This follows from your {self._labels(sources)}, but nothing is carried from {why}."

    def _choice(self, ask: Ask, typed: str, choice: str) -> Judgement:
        answer = choice == "yes" if ask.kind.sort == "truth" else choice
        verdict, note = self._verdict(ask, answer)
        mistakes = {}
        if verdict == Verdict.WRONG:
            note = self._not_carried(ask, answer) or "This is not the right choice."
            own = self.work.before(ask)
            for mistaken in mistaken_methods_reaching(self.posed.problem, ask.name, frozenset(own)):
                # So few choices would fit any mistake by chance; only the author's own are named.
                if mistaken.by_author and ask.name in mistaken.method.changes:
                    try:
                        if (
                            mistaken.method.solve(self.posed.variant.inputs, own, ask.name)[
                                ask.name
                            ]
                            == answer
                        ):
                            mistakes[mistaken.mistake.id], note = (
                                mistaken.mistake,
                                mistaken.mistake.say,
                            )
                    except Unsolvable:
                        continue
        self.work.add(ask, answer, verdict == Verdict.CORRECT)
        return Judgement(typed, verdict, note, choice, mistakes=list(mistakes.values()))

    def _number(self, ask: Ask, typed: str, reading: Reading) -> Judgement:
        value = self._si(ask, reading.quantity)
        judgement = Judgement(typed, *self._verdict(ask, value), reading.quantity, value)
        if judgement.verdict == Verdict.WRONG:
            judgement = self._explained(ask, reading, judgement)
        self.work.add(ask, value, judgement.verdict == Verdict.CORRECT, reading.quantity)
        return judgement

    def _doubt(self, ask: Ask, reading: Reading, other: float | None) -> str:
        if other is None:
            return ""
        meant = Quantity(other, reading.unit)
        is_right = self._verdict(ask, self._si(ask, meant))[0] in RIGHT
        doubt = f"Read as {reading.quantity.shown()}; as {meant.shown()} it is right."
        return doubt if is_right else ""

    def _explained(self, ask: Ask, reading: Reading, judgement: Judgement) -> Judgement:
        value, other = self._si(ask, reading.quantity), reading.number.other_value
        judgement = replace(judgement, doubt=self._doubt(ask, reading, reading.number.remote_value))
        if doubt := self._doubt(ask, reading, other):
            note = f"The decimal mark in this assignment is a {self.rules.decimal}."
            return replace(judgement, note=note, doubt=doubt)
        if note := self._not_carried(ask, value):
            return replace(judgement, note=note)
        mistakes, methods = Diagnosis(self.work, ask, reading, value).mistakes()
        self.work.named += [(ask.name, mistaken) for mistaken in methods]
        note = " Or: ".join(mistake.say for mistake in mistakes) or "This is outside the tolerance."
        return replace(judgement, note=note, mistakes=mistakes)

    def _without_unit(self, ask: Ask, typed: str, error: AnswerError, number: Number) -> Judgement:
        """A number whose unit is missing or wrong may still be right, and may still be carried."""
        units = [
            ask.unit,
            *likely_units(ask.kind.dimension, self.posed.problem.system, ask.kind.is_absolute),
        ]
        bare = Quantity(number.value, UNITLESS)
        for unit in units:
            quantity = Quantity(number.value, unit)
            verdict, _ = self._verdict(ask, self._si(ask, quantity))
            if verdict in RIGHT:
                self.work.add(ask, self._si(ask, quantity), verdict == Verdict.CORRECT, quantity)
                if error.verdict == Verdict.NO_UNIT:
                    return Judgement(
                        typed,
                        Verdict.NO_UNIT,
                        "The number is right, but its unit is missing.",
                        bare,
                    )
                return Judgement(typed, error.verdict, str(error), bare)
        reference = self.posed.solution[ask.name]
        likeliest = min(units, key=lambda unit: _apart(unit.to_si(number.value), reference))
        judgement = self._number(ask, typed, Reading(number, likeliest))
        if error.verdict == Verdict.NO_UNIT:
            return replace(judgement, note=f"{judgement.note} {error}", read=bare, value=None)
        return Judgement(typed, error.verdict, str(error), bare)


def _apart(value: float, reference: float) -> float:
    return abs(math.log(abs(value / reference))) if value and reference else math.inf
