"""Drawing a variant. It depends only on the problem and a key, on any machine."""

import hashlib
import json
import math
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace

from grader.errors import Place, UnsoundProblem
from grader.formula.evaluation import CANNOT_COMPUTE, Call, Values
from grader.problem.givens import rounded_for_sheet
from grader.problem.model import Datum, Problem, Variant, in_si
from grader.variants.fairness import Assessment, assess
from grader.variants.methods import (
    Unsolvable,
    answer_text,
    main_method,
    near_boundary,
    range_checks,
)
from grader.variants.options import require_an_answer
from grader.variants.properties import OffTable, look_up

MAX_TRIES = 2000
_MAX_UNSOLVED = 200
_MAX_FLAWED = 30
Key = tuple[str, ...]


@dataclass(frozen=True)
class Objection:
    condition: str
    place: Place
    detail: str = field(default="", compare=False)


class _Rejected(Exception):
    def __init__(self, objection: Objection) -> None:
        self.objection = objection


@dataclass
class Draw:
    variant: Variant
    values: Values
    objections: list[Objection]  # only ever filled when values were fixed by hand
    assessment: Assessment
    tries: int = 1


def hashed_index(key: Key, count: int) -> int:
    """A repeatable index below `count`. `random` makes no such promise across Python versions."""
    return _index(json.dumps(key), count)


def _index(text: str, count: int) -> int:
    return int.from_bytes(hashlib.sha256(text.encode()).digest()[:8], "big") % count


def draw(problem: Problem, key: Key, fixed: Mapping[str, Datum] | None = None) -> Draw:
    """The first draw that meets every condition and is fair; failing that, the fairest.

    With `fixed` values, a draw that breaks a condition is returned if no other can be found.
    """
    fixed = fixed or {}
    stem = json.dumps([*key, problem.id])
    free = math.prod(len(g.options) or 1 for g in problem.givens.values() if g.name not in fixed)
    failures: Counter[Objection] = Counter()
    flawed: list[Draw] = []
    fallback = None
    tries = 0
    for tries in range(1, min(MAX_TRIES, 20 * free - 19) + 1):
        try:
            variant, values, objections = _attempt(problem, f"{stem}{tries}", fixed)
        except _Rejected as rejected:
            failures[rejected.objection] += 1
            # Equations that have no solution are slow to fail, and fail for every draw.
            if _MAX_UNSOLVED == tries == failures[rejected.objection] and _is_of_a_system(
                problem, rejected.objection
            ):
                break
            continue
        if objections:
            failures.update(set(objections))
            fallback = fallback or Draw(variant, values, objections, Assessment({}))
            continue
        flawed.append(Draw(variant, values, [], assess(problem, variant, values)))
        if not flawed[-1].assessment.unfairness or len(flawed) == _MAX_FLAWED:
            break
    if flawed:
        best = min(flawed, key=lambda each: each.assessment.unfairness)
        if best.assessment.widened:
            best.variant = replace(best.variant, widened=best.assessment.widened)
        best.tries = tries
        return best
    if fixed and fallback:
        # Its tolerances must widen as those of any draw, if it can be solved at all.
        with suppress(Unsolvable):
            factors = assess(problem, fallback.variant, fallback.values).widened
            return replace(fallback, variant=replace(fallback.variant, widened=factors))
        return fallback
    [(worst, count)] = failures.most_common(1)
    example = f" (in one, {worst.detail})" if worst.detail else ""
    raise UnsoundProblem(
        f"no usable numbers were found for '{problem.id}'. This fails most, in {count} of {tries} "
        f"draws: {worst.condition}{example}. Change the givens or the condition.",
        worst.place,
    )


def _is_of_a_system(problem: Problem, objection: Objection) -> bool:
    systems = (step for step in problem.steps.values() if step.formula.tree.op == "system")
    return any(step.place == objection.place for step in systems)


def _attempt(
    problem: Problem, stem: str, fixed: Mapping[str, Datum]
) -> tuple[Variant, Values, list[Objection]]:
    data: dict[str, Datum] = {}
    inputs: Values = {}
    for name, given in problem.givens.items():
        if name in fixed:
            data[name] = fixed[name]
        elif given.formula:
            try:
                value = given.formula.run(inputs)
                data[name] = value if isinstance(value, str) else rounded_for_sheet(given, value)
            except CANNOT_COMPUTE as error:
                raise _Rejected(
                    Objection(f"'{name}' must be computable", given.place, str(error))
                ) from None
        else:
            data[name] = given.options[_index(f"{stem} {name}", len(given.options))]
        inputs[name] = in_si(data[name])
    calls: dict[str, list[Call]] = {}
    try:
        properties, rows = look_up(problem, inputs | {n: in_si(d) for n, d in fixed.items()}, fixed)
        variant = Variant({**data, **properties, **fixed}, rows, orders=_orders(problem, stem))
        values = main_method(problem).solve(variant.inputs, calls=calls)
    except OffTable as error:
        raise _Rejected(Objection(str(error), error.place)) from None
    except Unsolvable as error:
        place = (problem.steps.get(error.step) or problem.property_sets[0]).place
        raise _Rejected(
            Objection(f"'{error.step}' must be computable", place, str(error))
        ) from None
    objections = objections_to(problem, values, calls)
    if not fixed and (near := near_boundary(calls, problem.waived)):
        step, name, boundary = near
        objections.append(
            Objection(f"{name} must be 10 % clear of {boundary:g}", problem.steps[step].place)
        )
    for name in () if objections else variant.orders:
        require_an_answer(problem.asks[name], values[name])
    return variant, values, objections


def _orders(problem: Problem, stem: str) -> dict[str, list[int]]:
    return {
        name: sorted(range(len(ask.options)), key=lambda n: _index(f"{stem} {name} {n}", 2**60))
        for name, ask in problem.asks.items()
        if ask.options
    }


def objections_to(
    problem: Problem, values: Values, calls: Mapping[str, list[Call]]
) -> list[Objection]:
    found = [
        Objection(
            str(check), problem.steps[check.step].place, f"{check.bounds.name} = {check.value:.4g}"
        )
        for check in range_checks(problem, calls, values)
        if not check.holds
    ]
    for condition in problem.conditions:
        try:
            holds = condition.formula.run(values)
        except CANNOT_COMPUTE:
            holds = False
        if not holds:
            found.append(Objection(condition.formula.text, condition.place))
    for ask in problem.asks.values():
        if ask.choices and (answer := answer_text(values[ask.name])) not in ask.choices:
            message = f"'{ask.name}' can be '{answer}', which is not among its choices. Add it."
            raise UnsoundProblem(message, ask.place)
    return found
