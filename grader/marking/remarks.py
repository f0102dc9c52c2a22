"""What final feedback adds about a number. It hints at the reference, so it waits till then."""

import math

from grader.marking.diagnosis import POWER_OF_TEN
from grader.marking.marks import Judgement
from grader.problem.model import Ask
from grader.units.showing import round_figures
from grader.units.verdicts import Verdict
from grader.variants.sheet import PosedProblem

_ABSURD = 20  # times the reference, either way


def final_remark(posed: PosedProblem, ask: Ask, judgement: Judgement) -> str:
    value = judgement.estimate
    if value is None or judgement.verdict == Verdict.CORRECT:
        return judgement.held_back
    is_unexplained = judgement.verdict == Verdict.WRONG and not judgement.mistakes
    size = _how_far(ask, value, posed.solution[ask.name]) if is_unexplained else ""
    if POWER_OF_TEN in judgement.mistakes:  # that says it already
        return size
    return f"{size} {_unphysical(posed, ask, value)}".strip()


def _roughly(size: float) -> str:
    """The nearest of 1, 2, 3, 5, 10 and so on, so that the reference cannot be worked back."""
    decade = 10 ** math.floor(math.log10(size))
    nearest = min((1, 2, 3, 5, 10), key=lambda digit: abs(math.log(digit * decade / size)))
    return f"{round_figures(nearest * decade, 1):,g}"


def _how_far(ask: Ask, value: float, reference: float) -> str:
    way = "high" if value > reference else "low"
    if ask.kind.is_absolute:
        degrees = _roughly(abs(value - reference) / ask.unit.factor)
        return f"It is roughly {degrees} {ask.unit.shown} too {way}."
    if not value or not reference:
        return f"It is too {way}."
    ratio = value / reference
    if ratio < 0:
        return f"It is too {way}, and has the wrong sign."
    if reference < 0:
        way = f"{'large' if ratio > 1 else 'small'} in size"
    if 0.6 < ratio < 1.7:
        return f"It is roughly {_roughly(100 * abs(ratio - 1))} % too {way}."
    return f"It is too {way}, by a factor of roughly {_roughly(max(ratio, 1 / ratio))}."


def _unphysical(posed: PosedProblem, ask: Ask, value: float) -> str:
    reference = posed.solution[ask.name]
    if ask.kind.is_absolute:
        givens = [posed.variant.inputs[name] for name in posed.problem.given_temperatures]
        if value <= 0:
            return "It is also unphysical: nothing is colder than absolute zero."
        anchors = [abs(reference - each) for each in givens]
        if anchors and abs(value - reference) > _ABSURD * max(*anchors, 10):
            return "Such a temperature is unphysical here, which is a sign of an earlier slip."
        if (
            givens
            and min(givens) < reference < max(givens)
            and not min(givens) <= value <= max(givens)
        ):
            return "It lies outside the temperatures that you were given, so ask whether it can."
    elif value and reference and not 1 / _ABSURD < abs(value / reference) < _ABSURD:
        return "A value of this size is unphysical here, and that is a sign of a slip."
    return ""
