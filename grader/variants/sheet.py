"""Problems as one student meets them: numbered, weighted, and with that student's numbers."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from string import ascii_lowercase
from typing import TYPE_CHECKING

from grader.formula.evaluation import Values
from grader.problem.model import Ask, Datum, Problem, Variant
from grader.problem.property_model import PropertyMode
from grader.units.unit import Quantity
from grader.variants.fairness import property_doubt
from grader.variants.methods import answer_text, main_method, sound_methods
from grader.variants.options import as_dealt, flagged_letters
from grader.variants.tolerance import tolerance
from grader.words import digest

if TYPE_CHECKING:
    from grader.variants.expressions import Expressions


@dataclass(frozen=True)
class Part:
    label: str
    ask: Ask
    points: float


@dataclass(frozen=True, eq=False)
class PosedProblem:
    problem: Problem
    variant: Variant
    number: int = 1
    total: float | None = None  # the parts are scaled to this many points

    @cached_property
    def parts(self) -> list[Part]:
        asks = self.problem.asks.values()
        own_total = sum(ask.points for ask in asks)
        scale = self.total / own_total if self.total is not None and own_total else 1.0
        return [
            Part(f"{self.number}{letter}", as_dealt(ask, self.variant), ask.points * scale)
            for letter, ask in zip(ascii_lowercase, asks, strict=False)
        ]

    @cached_property
    def parts_as_solved(self) -> list[Part]:
        order = list(self.problem.steps)
        return sorted(self.parts, key=lambda part: order.index(part.ask.name))

    @property
    def points(self) -> float:
        return sum(part.points for part in self.parts)

    @cached_property
    def solution(self) -> Values:
        """Recomputed through the core from the printed givens. Raises Unsolvable."""
        return main_method(self.problem).solve(self.variant.inputs)

    @cached_property
    def routes(self) -> list[Values]:
        """The solution, then that of every other sound method that is in range."""
        others = (m.solve_in_range(self.variant.inputs) for m in sound_methods(self.problem)[1:])
        return [self.solution, *filter(None, others)]

    @cached_property
    def property_doubts(self) -> dict[str, float]:
        """The share by which a student's own value of each property may differ from ours."""
        sets = self.problem.property_sets
        return {
            n: s
            for each in sets
            for n, s in property_doubt(self.problem, each, self.variant).items()
        }

    def reference(self, name: str) -> Datum:
        value, step = self.solution[name], self.problem.steps[name]
        return (
            Quantity.from_si(value, step.unit) if isinstance(value, float) else answer_text(value)
        )

    def key(self, ask: Ask) -> Datum:
        """A right answer to one of `parts`, as the student might give it."""
        if ask.options:
            return flagged_letters(ask, self.solution[ask.name])
        if ask.terms:
            from grader.algebra.writing import written

            return written(self.expressions[ask.name].main)
        return self.reference(ask.name)

    @cached_property
    def expressions(self) -> dict[str, "Expressions"]:
        from grader.variants.expressions import Expressions  # few problems need the algebra

        asks = (ask for ask in self.problem.asks.values() if ask.terms)
        inputs = self.variant.inputs
        return {ask.name: Expressions(self.problem, ask, inputs, self.solution) for ask in asks}

    def tolerance(self, ask: Ask, value: float) -> float:
        return tolerance(self.problem, ask, value, self.variant)

    def unprinted_givens(self) -> list[str]:
        """Givens that the answers need and that neither the statement nor a prompt prints."""
        return [name for name in _needed_givens(self.problem) if name not in self.stated]

    @cached_property
    def stated(self) -> set[str]:
        """The names whose values the sheet's text prints."""
        texts = self.problem.sheet_texts
        return set[str]().union(*(text.printed_names(self.variant.inputs) for text in texts))

    @cached_property
    def _spelled(self) -> list[str]:
        """A letter means another option in another order, so that counts as other numbers."""
        givens = [f"{name}={spelled(datum)}" for name, datum in sorted(self.variant.given.items())]
        return givens + [f"{n}:{list(each)}" for n, each in sorted(self.variant.orders.items())]

    @cached_property
    def numbers(self) -> str:
        """Changes if the numbers do."""
        return digest([self.problem.id, *self._spelled])

    @cached_property
    def fingerprint(self) -> str:
        """Changes if the numbers or the parts do, so that stale answers can be noticed."""
        return digest([self.problem.id, *self.problem.asks, *self._spelled])


@lru_cache(maxsize=256)
def _needed_givens(problem: Problem) -> list[str]:
    needed = set[str]().union(*(problem.ancestors[name] for name in problem.asks))
    for fluid in problem.property_sets:
        if fluid.mode != PropertyMode.VALUES and not fluid.quotable:
            needed = needed.union(
                fluid.at.names, *(problem.ancestors.get(name, ()) for name in fluid.at.names)
            )
    needed -= problem.in_symbols_only
    return [given.name for given in problem.printed_givens if given.name in needed]


@dataclass(frozen=True)
class Heading:
    """What every sheet of an assignment shares."""

    id: str
    title: str
    due: str = ""
    instructions: str = ""
    decimal: str = "point"
    show_units: bool = False
    paper: str = "a4"
    late: str = ""  # a sentence on what lateness costs
    is_us: bool = False  # whether most of its problems are in US units

    @property
    def examples(self) -> tuple[str, ...]:
        """Of typed answers."""
        us, si = ("80 Btu/h.ft2.F", "185 F", "30 psi"), ("450 W/m2K", "85 C", "2e5 Pa")
        return us if self.is_us else si


@dataclass(frozen=True, eq=False)
class Sheet:
    student: str
    name: str
    file: str  # a safe file name, without its suffix
    problems: Sequence[PosedProblem]
    was_reissued: bool = False  # this student once had other numbers

    @property
    def parts(self) -> list[Part]:
        return [part for posed in self.problems for part in posed.parts]

    @property
    def points(self) -> float:
        return sum(posed.points for posed in self.problems)

    @cached_property
    def places(self) -> dict[tuple[str, str], list[tuple[PosedProblem, Part]]]:
        """By a problem's id and an ask's name."""
        found: dict[tuple[str, str], list[tuple[PosedProblem, Part]]] = {}
        for posed in self.problems:
            for part in posed.parts:
                found.setdefault((posed.problem.id, part.ask.name), []).append((posed, part))
        return found

    @cached_property
    def fingerprint(self) -> str:
        return digest([posed.fingerprint for posed in self.problems])


def spelled(datum: Datum) -> str:
    return datum if isinstance(datum, str) else datum.spelled
