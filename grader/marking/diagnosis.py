"""Naming the mistake behind a wrong number."""

import math
from collections.abc import Iterator
from functools import lru_cache

from grader.core.mistakes import Mistake
from grader.formula.evaluation import Values
from grader.marking.carrying import OwnWork
from grader.problem.model import Ask, Problem
from grader.units.grammar import parse_unit
from grader.units.showing import last_place
from grader.units.statements import Reading
from grader.variants.fairness import three_figures
from grader.variants.methods import Method, Unsolvable, main_method
from grader.variants.mistakes import ADDED_273, MistakenMethod, mistaken_methods
from grader.variants.tolerance import scale_of, within

# A mistake is named only if it gives the student's number to about three figures. The tolerance
# would be too loose: it would name mistakes for numbers that merely lie near one.
_MATCH = 0.003
_NEAR = 15  # times the match, within which rounding along the way is tried as well
_NEAR_MISS = 5  # times the tolerance

POWER_OF_TEN = Mistake(
    "power-of-ten",
    "slipped a power of ten",
    "This is out by a power of ten. Check prefixes such as k and m.",
)
SIGN = Mistake("sign-reversed", "reversed a sign", "The sign is reversed.")
SCALE = Mistake(
    "temperature-scale",
    "labelled a temperature with the wrong scale",
    "The number and its unit belong to different temperature scales.",
)
FEW_FIGURES = Mistake(
    "too-few-figures",
    "rounded too far",
    "This has too few figures. Keep at least three, and round only at the end.",
)
_SCALES = [parse_unit(name) for name in ("K", "degC", "degF", "degR")]


@lru_cache(maxsize=4096)
def mistaken_methods_reaching(
    problem: Problem, target: str, known: frozenset[str]
) -> list[MistakenMethod]:
    return [
        mistaken for mistaken in mistaken_methods(problem) if mistaken.method.alters(target, known)
    ]


class Diagnosis:
    def __init__(self, work: OwnWork, ask: Ask, reading: Reading, value: float) -> None:
        self.work, self.ask, self.reading, self.value = work, ask, reading, value
        self.posed = work.posed
        number, unit = reading.number, reading.unit
        self.blur = last_place(number.value, max(number.figures, 3)) / 2 * unit.factor
        if ask.kind.is_absolute and not unit.offset:
            self.blur += 0.15  # 273 for 273.15

    def mistakes(self) -> tuple[list[Mistake], list[MistakenMethod]]:
        """Every mistake that gives the student's number, and the methods that make them."""
        own = self.work.before(self.ask)
        methods = self._fitting_methods(own)
        right_ones = {name: value for name, value in own.items() if name not in self.work.wrong}
        if not methods and right_ones != own:
            methods = self._fitting_methods(right_ones)
        mistakes = [mistaken.mistake for mistaken in methods]
        targets = [route[self.ask.name] for route in self.posed.routes]
        if own:
            targets.append(self._solve(main_method(self.posed.problem), own, False))
        mistakes += [
            mistake
            for target in targets
            if target
            for mistake in self._transcription_mistakes(target)
        ]
        if not mistakes and any(self._is_near_miss(target) for target in targets if target):
            mistakes.append(FEW_FIGURES)
        by_id: dict[str, Mistake] = {}
        for mistake in mistakes:
            by_id.setdefault(mistake.id, mistake)
        return list(by_id.values()), methods

    def _solve(self, method: Method, known: Values, rounded: bool) -> float:
        rounding = three_figures(self.posed.problem) if rounded else None
        try:
            return float(
                method.solve(self.posed.variant.inputs, known, self.ask.name, rounding)[
                    self.ask.name
                ]
            )
        except Unsolvable:
            return math.nan

    def _gives(self, answer: float, value: float, slack: float = 1.0, stretch: float = 1.0) -> bool:
        if self.ask.either_sign:
            answer, value = abs(answer), abs(value)
        scale = scale_of(self.posed.problem, self.ask, value, self.posed.variant.inputs)
        return within(answer, value, slack * (_MATCH * scale + self.blur * stretch))

    def _fitting_methods(self, known: Values) -> list[MistakenMethod]:
        found = []
        for mistaken in mistaken_methods_reaching(
            self.posed.problem, self.ask.name, frozenset(known)
        ):
            exact = self._solve(mistaken.method, known, False)
            fits = self._gives(self.value, exact, _NEAR) and (
                self._gives(self.value, exact)
                or self._gives(self.value, self._solve(mistaken.method, known, True))
            )
            # A mistake that changes nothing here explains nothing.
            if fits and not math.isclose(
                exact, self._solve(main_method(self.posed.problem), known, False)
            ):
                found.append(mistaken)
        return found

    def _transcription_mistakes(self, target: float) -> Iterator[Mistake]:
        """Mistakes made in writing the answer down, whatever the problem."""
        typed, unit = self.reading.number.value, self.reading.unit
        if not math.isfinite(target) or not typed:
            return
        if not self.ask.either_sign and self._gives(unit.to_si(-typed), target):
            yield SIGN
        if self.ask.kind.is_absolute:
            if any(
                self._gives(scale.to_si(typed), target, 1.5) for scale in _SCALES if scale != unit
            ):
                yield SCALE
        elif unit.is_temperature and within(abs(self.value - target), 273.15, self.blur + 0.2):
            yield ADDED_273
        ratio = unit.from_si(target) / typed
        power = round(math.log10(abs(ratio))) if ratio else 0
        if 0 < abs(power) <= 12 and self._gives(
            unit.to_si(typed * 10.0**power), target, 1, 10.0**power
        ):
            yield POWER_OF_TEN

    def _is_near_miss(self, target: float) -> bool:
        number, miss = self.reading.number, abs(self.value - target)
        rounds_to_it = miss <= 0.51 * number.last_place * self.reading.unit.factor
        return (
            number.figures < 3
            and rounds_to_it
            and miss <= _NEAR_MISS * self.posed.tolerance(self.ask, target)
        )
