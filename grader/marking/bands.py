"""The marker's rules as fixed intervals, for an LMS that can only compare numbers."""

from collections.abc import Sequence
from dataclasses import dataclass

from grader.core.mistakes import Mistake
from grader.formula.evaluation import Values
from grader.problem.model import Ask
from grader.variants.methods import Unsolvable
from grader.variants.mistakes import mistaken_methods
from grader.variants.sheet import PosedProblem
from grader.variants.tolerance import scale_of

_MISTAKE_REACH = 0.006
_SLACK = 1 + 1e-6  # keeps a bound inside after the LMS's own floating point


@dataclass(frozen=True)
class Band:
    """In the ask's own unit."""

    value: float
    tolerance: float
    say: str = ""


def _bands(ask: Ask, value: float, reach: float, say: str = "") -> list[Band]:
    centre, size = ask.unit.from_si(value), reach / ask.unit.factor * _SLACK
    if ask.either_sign and not ask.kind.is_absolute:
        return [Band(abs(centre), size, say), Band(-abs(centre), size, say)]
    return [Band(centre, size, say)]


def right_bands(posed: PosedProblem, ask: Ask) -> list[Band]:
    """The main method's first."""
    values = dict.fromkeys(route[ask.name] for route in posed.routes)
    return [band for value in values for band in _bands(ask, value, posed.tolerance(ask, value))]


def mistaken_solutions(posed: PosedProblem) -> list[tuple[Mistake, Values]]:
    found = []
    for mistaken in mistaken_methods(posed.problem):
        try:
            found.append((mistaken.mistake, mistaken.method.solve(posed.variant.inputs)))
        except Unsolvable:
            continue
    return found


def mistake_bands(
    posed: PosedProblem, ask: Ask, solved: Sequence[tuple[Mistake, Values]]
) -> list[Band]:
    says: dict[float, dict[str, None]] = {}
    right = posed.solution[ask.name]
    allowed = posed.tolerance(ask, right)
    for mistake, values in solved:
        if abs(values[ask.name] - right) > allowed:
            says.setdefault(float(f"{values[ask.name]:.9g}"), {})[mistake.say] = None
    bands = []
    for value in says:
        reach = _MISTAKE_REACH * scale_of(posed.problem, ask, value, posed.variant.inputs)
        reach += 0.1 * ask.kind.is_absolute
        # An LMS shows the first band that matches, so each names every mistake that it covers.
        texts = {
            text: None for other in says if abs(other - value) <= reach for text in says[other]
        }
        bands += _bands(ask, value, reach, " Or: ".join(texts))
    return bands
