"""A plot's axis: the range that it covers, and its ticks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from grader.render.maths import Run
from grader.units.showing import number_text, round_figures, superscript

Words = tuple[Run, ...]
_MOST_INTERVALS = 5  # between the least value and the greatest
_MOST_DECADES = 7  # a curve that falls to nothing would flatten the rest
_SLACK = 1e-6  # of an interval, so that rounding error does not add a tick


@dataclass(frozen=True)
class Axis:
    label: Words
    limits: tuple[float, float]
    ticks: tuple[float, ...]
    log: bool = False

    @classmethod
    def around(cls, label: Words, values: Sequence[float], log: bool = False) -> "Axis":
        """From a round number below the values to one above them."""
        shown = _showable(values, log) or [float(log)]
        ticks = (_decades if log else _round_numbers)(min(shown), max(shown))
        return cls(label, (ticks[0], ticks[-1]), ticks, log)

    def shares(self, values: Sequence[float]) -> list[float]:
        """0 at the lower limit and 1 at the upper. NaN for what a log axis cannot show."""
        low, high = map(math.log, self.limits) if self.log else self.limits
        if self.log:
            values = [math.log(value) if value > 0 else math.nan for value in values]
        return [(value - low) / (high - low) for value in values]

    def tick_texts(self, decimal: str) -> list[str]:
        def text(value: float) -> str:
            is_power = self.log and round(math.log10(value), 9).is_integer()
            if is_power and (value >= 1000 or self.ticks[0] < 0.01):
                return "10" + superscript(round(math.log10(value)))
            return number_text(value, None, decimal)

        return list(map(text, self.ticks))


def _showable(values: Sequence[float], log: bool) -> list[float]:
    least = 0 if log else -math.inf
    return [value for value in values if least < value < math.inf]


def _round_numbers(low: float, high: float) -> tuple[float, ...]:
    if math.isclose(low, high, rel_tol=1e-7, abs_tol=1e-300):
        pad = abs(low) / 10 if abs(low) > 1e-290 else 1
        low, high = low - pad, high + pad
    least = (high - low) / _MOST_INTERVALS * (1 - _SLACK)
    power = math.pow(10, math.floor(math.log10(least)))
    step = next(power * times for times in (1, 2, 5, 10) if power * times >= least)
    first, last = math.floor(low / step + _SLACK), math.ceil(high / step - _SLACK)
    return tuple(round_figures(n * step, 12) for n in range(first, last + 1))


def _decades(low: float, high: float) -> tuple[float, ...]:
    top = math.ceil(math.log10(high) - _SLACK)
    bottom = min(max(math.floor(math.log10(low) + _SLACK), top - _MOST_DECADES), top - 1)
    return tuple(round_figures(math.pow(10, power), 1) for power in range(bottom, top + 1))
