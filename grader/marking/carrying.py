"""Carried errors: what a part would be, given the student's own earlier answers."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from grader.formula.evaluation import Values
from grader.problem.model import Ask
from grader.units.unit import Quantity
from grader.variants.fairness import echoed_given, three_figures
from grader.variants.methods import Unsolvable, main_method, sound_methods
from grader.variants.mistakes import MistakenMethod
from grader.variants.sheet import PosedProblem
from grader.variants.tolerance import within


@dataclass
class OwnWork:
    """One student's answers so far to one problem."""

    posed: PosedProblem
    usable: Values = field(default_factory=dict)
    wrong: list[str] = field(default_factory=list)
    barred: dict[str, tuple[float, str]] = field(default_factory=dict)  # the value, and why
    named: list[tuple[str, MistakenMethod]] = field(
        default_factory=list
    )  # named so far, and in which ask

    def add(self, ask: Ask, value: Any, is_right: bool, typed: Quantity | None = None) -> None:
        if not is_right and typed and (why := self._bar(ask, value, typed)):
            self.barred[ask.name] = (value, why)
            return
        self.usable[ask.name] = value
        if not is_right:
            self.wrong.append(ask.name)

    def _bar(self, ask: Ask, value: float, typed: Quantity) -> str:
        reference = self.posed.solution[ask.name]
        if typed.value == 0:
            return "a zero"
        if ask.kind.is_absolute:
            flipped = typed.unit.to_si(-typed.value)
            wrong_sign = value <= 0 or within(
                flipped, reference, self.posed.tolerance(ask, reference)
            )
        else:
            wrong_sign = value * reference < 0
        if wrong_sign:
            return "a wrong sign"
        return "a given typed back" if self._echoes(ask, value, 0.0) else ""

    def _echoes(self, ask: Ask, value: float, allowed: float) -> bool:
        posed = self.posed
        return not ask.same_as_given and bool(
            echoed_given(posed.problem, ask, posed.variant, value, allowed)
        )

    def before(self, ask: Ask) -> Values:
        upstream = self.posed.problem.ancestors[ask.name]
        return {name: value for name, value in self.usable.items() if name in upstream}

    def expectations(self, ask: Ask) -> Iterator[tuple[Any, list[str]]]:
        """Each value that sound work from the earlier answers gives, and the asks it rests on."""
        inputs, own = self.posed.variant.inputs, self.before(ask)
        wrong = [name for name in self.wrong if name in own]
        # A wrong answer may be a typing slip that the student's later work never used.
        others = [
            {n: v for n, v in own.items() if n != left_out} for left_out in wrong if len(wrong) > 1
        ]
        only_wrong = [{name: own[name] for name in wrong}] if 0 < len(wrong) < len(own) else []
        problem = self.posed.problem
        routes = [
            (m, known, "")
            for known in [own, *only_wrong, *others]
            if known
            for m in sound_methods(problem)
        ]
        routes += [
            (mistaken.method, own, source)
            for source, mistaken in self.named
            if source not in self.barred and mistaken.method.alters(ask.name, frozenset(own))
        ]
        for method, known, source in routes:
            if values := method.solve_in_range(inputs, known, ask.name):
                plan = method.plan(ask.name, frozenset(known)).values()
                sources = (
                    [source] if source else [n for n in known if any(n in f.names for f in plan)]
                )
                yield values[ask.name], sources
                # A wrong answer can make a later step ill-conditioned, as no issued draw is.
                if wrong and ask.kind.is_absolute:
                    with suppress(Unsolvable):
                        yield (
                            method.solve(inputs, known, ask.name, three_figures(problem))[ask.name],
                            sources,
                        )

    def carried_from(self, ask: Ask, answer: Any) -> list[str] | None:
        """The earlier asks from which `answer` follows, if it does."""
        if not ask.choices and (answer == 0 or self._echoes(ask, answer, 0.0)):
            return None
        for value, sources in self.expectations(ask):
            if self._agrees(ask, answer, value):
                # An absurd h drives any outlet to the wall's temperature; that shows no work.
                pinned = ask.kind.is_absolute and self._echoes(
                    ask, value, self.posed.tolerance(ask, value)
                )
                if not pinned:
                    return [name for name in sources if name in self.wrong] or sources
        return None

    def refusal(self, ask: Ask, answer: Any) -> tuple[list[str], str] | None:
        """Where `answer` follows from earlier ones that cannot be carried: which, and why not."""
        upstream = self.posed.problem.ancestors[ask.name]
        barred = {name: entry for name, entry in self.barred.items() if name in upstream}
        sources = list(barred) or [name for name in self.wrong if name in upstream]
        if not sources:
            return None
        known = self.before(ask) | {name: value for name, (value, _) in barred.items()}
        try:
            values = main_method(self.posed.problem).solve(
                self.posed.variant.inputs, known, ask.name
            )
        except Unsolvable:
            return None
        if not self._agrees(ask, answer, values[ask.name]):
            return None
        return sources, next((why for _, why in barred.values()), "a value so far out of range")

    def _agrees(self, ask: Ask, answer: Any, value: Any) -> bool:
        if ask.choices:
            return bool(answer == value)
        if ask.either_sign:
            answer, value = abs(answer), abs(value)
        return within(answer, value, self.posed.tolerance(ask, value))
