"""What honest work does to a variant's answers, and whether a given would pass for one."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from grader.core.numerics import interpolate
from grader.formula.evaluation import Values
from grader.problem.model import Ask, Problem, Variant
from grader.problem.property_model import PropertyMode, PropertySet
from grader.units.grammar import parse_unit
from grader.units.showing import round_figures
from grader.units.unit import Quantity
from grader.variants.charts import chart_readings
from grader.variants.methods import Method, Rounding, Unsolvable, main_method, sound_methods
from grader.variants.properties import temperature_of
from grader.variants.sound_calls import TABLE
from grader.variants.tolerance import nominal, within

# A draw is issued only with room to spare, since real students round in other places too.
_COMFORT = 0.9
_ITERATION_KELVINS = 1.0


@dataclass
class Assessment:
    """Per ask, in SI units."""

    rounding_error: dict[str, float]
    widened: dict[str, float] = field(default_factory=dict)
    echoes: dict[str, str] = field(default_factory=dict)  # ask -> a given that would pass for it
    tolerance_used: float = 0.0  # the worst rounding error as a share of the tolerance

    @property
    def unfairness(self) -> float:
        return len(self.echoes) + (self.tolerance_used if self.tolerance_used > _COMFORT else 0)


@lru_cache(maxsize=256)
def _temperature_steps(problem: Problem) -> frozenset[str]:
    return frozenset(name for name, step in problem.steps.items() if step.kind.is_absolute)


def three_figures(problem: Problem) -> Rounding:
    def rounded(name: str, value: float) -> float:
        unit = problem.steps[name].unit
        return unit.to_si(round_figures(unit.from_si(value), 3))

    return rounded


def honest_answers(
    problem: Problem, variant: Variant, method: Method | None = None
) -> Iterator[Values]:
    """Students who round each step to three figures: in the sheet's units, then using 273."""
    method, rounded = method or main_method(problem), three_figures(problem)
    yield method.solve(variant.inputs, rounding=rounded)
    temperatures = _temperature_steps(problem)
    if not temperatures:
        return
    scale, shift = (
        (parse_unit("degR"), 0.33 * 5 / 9) if problem.system == "us" else (parse_unit("K"), -0.15)
    )
    converted = [name for name in problem.given_temperatures if problem.givens[name].unit.offset]
    inputs = variant.inputs | {name: variant.inputs[name] + shift for name in converted}

    def absolute(value: float) -> float:
        return scale.to_si(round_figures(scale.from_si(value), 3))

    def keeping_answers(name: str, value: float) -> float:
        if name not in temperatures:
            return rounded(name, value)
        # The marker carries an answer's own rounding into the later parts.
        return value if name in problem.asks else absolute(value)

    values = method.solve(inputs, rounding=keeping_answers)
    back = 0.0 if converted else -shift
    yield values | {name: absolute(values[name]) + back for name in temperatures}


def _distance(ask: Ask, answers: Values, reference: Values) -> float:
    if ask.terms:
        return 0.0
    if not ask.is_number:
        return 0.0 if answers[ask.name] == reference[ask.name] else math.inf
    return float(abs(answers[ask.name] - reference[ask.name]))


def property_doubt(problem: Problem, fluid: PropertySet, variant: Variant) -> dict[str, float]:
    """The share by which a student's own value of each property may differ from the reference."""
    if fluid.mode == PropertyMode.VALUES or not fluid.columns:
        return {}
    table, doubt = fluid.table, {}
    low, high = table.temperatures[0], table.temperatures[-1] - _ITERATION_KELVINS
    kelvins = min(max(temperature_of(problem, fluid, variant.inputs), low), high)
    for name, column in fluid.columns.items():
        value, share = table.value(column, kelvins), 0.002
        if not value:  # no share of it is any doubt
            continue
        if fluid.iterated:  # they stop iterating about a degree short
            share += abs(table.value(column, kelvins + _ITERATION_KELVINS) / value - 1)
        if fluid.mode == PropertyMode.LOOKUP and fluid.is_own:
            rows = [table.value(column, each) for each in table.temperatures]
            share += abs(interpolate(kelvins, table.temperatures, rows) / value - 1)
        elif fluid.mode == PropertyMode.LOOKUP:
            share += table.fluid.book_spread[column]
        doubt[name] = share
    return doubt


def _honest_work(
    problem: Problem, variant: Variant, reference: Values
) -> Iterator[tuple[Values, Values]]:
    """Each student's answers, and what they are held against. Some interpolate the tables."""
    yield from ((each, reference) for each in honest_answers(problem, variant))
    tables = next((each for each in sound_methods(problem) if each.variants == (TABLE,)), None)
    if tables and (route := tables.solve_in_range(variant.inputs)):
        yield from ((each, route) for each in honest_answers(problem, variant, tables))


def assess(problem: Problem, variant: Variant, reference: Values) -> Assessment:
    asks = problem.asks.values()
    book_error = dict.fromkeys(problem.asks, 0.0)
    try:
        students = list(_honest_work(problem, variant, reference))
        errors = {a.name: max([_distance(a, *each) for each in students]) for a in asks}
        for _, read in chart_readings(problem, variant.inputs) if problem.allows_charts else ():
            for ask in asks:
                book_error[ask.name] += max([0.0, *(_distance(ask, r, reference) for r in read)])
        for fluid in problem.property_sets:
            for name, share in property_doubt(problem, fluid, variant).items():
                books = [
                    variant.inputs | {name: reference[name] * (1 + s)} for s in (share, -share)
                ]
                solved = [main_method(problem).solve(book) for book in books]
                for ask in asks:
                    book_error[ask.name] += max(_distance(ask, each, reference) for each in solved)
    except Unsolvable:
        return Assessment(dict.fromkeys(problem.asks, math.inf), tolerance_used=math.inf)
    found = Assessment(errors)
    for ask in asks:
        if not ask.is_number:
            found.rounding_error[ask.name] += book_error[ask.name]
            found.tolerance_used = max(found.tolerance_used, found.rounding_error[ask.name])
        else:
            _assess_number(problem, ask, variant, reference[ask.name], book_error[ask.name], found)
    return found


def _assess_number(
    problem: Problem, ask: Ask, variant: Variant, value: float, book_error: float, found: Assessment
) -> None:
    allowed = usual = nominal(problem, ask, value, variant.inputs, None)
    if ask.tolerance:
        allowed = nominal(problem, ask, value, variant.inputs, ask.tolerance)
    error = found.rounding_error[ask.name]
    found.tolerance_used = max(found.tolerance_used, error / (max(allowed, usual) or 1e-300))
    # A tolerance that someone chose is widened for a book or a chart, never for rounding alone.
    needed = (book_error + (error if book_error or not ask.tolerance else 0)) / _COMFORT
    if needed > allowed > 0:
        found.widened[ask.name] = math.ceil(needed / allowed * 10) / 10
        allowed *= found.widened[ask.name]
    if not ask.same_as_given and (echo := echoed_given(problem, ask, variant, value, allowed)):
        found.echoes[ask.name] = echo


def echoed_given(
    problem: Problem, ask: Ask, variant: Variant, value: float, allowed: float
) -> str | None:
    """A printed given that, typed back as this answer, reads as `value`."""
    for given in problem.printed_givens:
        datum = variant.given[given.name]
        if given.kind.dimension == ask.kind.dimension and isinstance(datum, Quantity):
            read = datum.si if ask.kind.is_absolute else datum.value * datum.unit.factor
            if within(read, value, allowed):
                return given.name
    return None
