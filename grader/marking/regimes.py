"""Whether a student's own values have moved a step into another regime."""

from collections.abc import Iterator
from contextlib import suppress

from grader.formula.evaluation import CANNOT_COMPUTE, Call, Formula, Values
from grader.formula.syntax import walk
from grader.variants.methods import Method, Unsolvable

_ORDERINGS = ("<", "<=", ">", ">=")
Regime = tuple[str, int]  # an argument, and how many of its boundaries lie below it


def changes_regime(method: Method, inputs: Values, known: Values, target: str) -> bool:
    own_calls: dict[str, list[Call]] = {}
    true_calls: dict[str, list[Call]] = {}
    try:
        own = method.solve(inputs, known, target, calls=own_calls)
        true = method.solve(inputs, None, target, calls=true_calls)
    except Unsolvable:
        return True
    return any(
        _calls_differ(own_calls.get(step, []), true_calls.get(step, []))
        or _branches_differ(formula, own, true)
        for step, formula in method.plan(target, frozenset(known)).items()
    )


def tells_regime(formula: Formula) -> bool:
    return any(each.boundaries and each.returns.unit == "text" for each in formula.definitions)


def _regimes(call: Call) -> Iterator[tuple[Regime, bool | None]]:
    """Each regime that a call is in, and whether the function holds there, if it says."""
    definition, args = call
    for (name, measure), value in zip(definition.arguments.items(), args, strict=True):
        if measure.boundaries:
            holds = [
                each.low <= value <= each.high for each in definition.ranges if each.name == name
            ]
            yield (
                (name, sum(value > each for each in measure.boundaries)),
                all(holds) if holds else None,
            )


def _calls_differ(own: list[Call], true: list[Call]) -> bool:
    functions = {definition for definition, _ in true}
    regimes = {regime for call in true for regime, _ in _regimes(call)}
    for call in own:
        is_due = call[0] in functions
        for regime, holds in _regimes(call):
            if (regime not in regimes and not (is_due and holds)) or (
                holds is False and not is_due
            ):
                return True
    return False


def _branches_differ(formula: Formula, own: Values, true: Values) -> bool:
    """An author's `if` on a threshold marks a regime too."""
    for node in walk(formula.tree):
        if node.op == "if" and any(each.op in _ORDERINGS for each in walk(node.args[0])):
            test = Formula(node.args[0])
            with suppress(KeyError, *CANNOT_COMPUTE):  # KeyError: it lies inside an integral
                if test.run(own) != test.run(true):
                    return True
    return False
