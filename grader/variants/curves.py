"""The numbers behind a problem's plots."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from grader.core.drawings import ChartLayout
from grader.errors import InputError
from grader.formula.evaluation import CANNOT_COMPUTE, Formula, Values
from grader.problem.plot_model import ChartPlot, CurvePlot, SweepPlot
from grader.problem.variable import Variable
from grader.variants.methods import main_method
from grader.variants.sheet import PosedProblem

_POINTS = 41


@dataclass(frozen=True)
class Line:
    """SI values; NaN leaves a gap."""

    variable: Variable
    xs: list[float]
    ys: list[float]


def _spread(low: float, high: float, log: str) -> list[float]:
    if "x" in log and min(low, high) > 0:
        count = 3 * _POINTS  # several decades hold more detail
        return [low * (high / low) ** (n / count) for n in range(count + 1)]
    return [low + (high - low) * n / (_POINTS - 1) for n in range(_POINTS)]


def _value(formula: Formula, values: Values) -> float:
    return float(_result(formula, values))


def _result(formula: Formula, values: Values) -> Any:
    try:
        return formula.run(values)
    except CANNOT_COMPUTE:
        return math.nan


def curve_lines(plot: CurvePlot, posed: PosedProblem) -> list[Line]:
    """Every curve for the first value under `for`, then for the next."""
    start = _value(plot.start, posed.solution) if plot.start else 0
    xs, axis = _spread(start, _value(plot.end, posed.solution), plot.log), plot.axis.name
    cases = [_solved_with(posed, {held.name: value.si}) for held, value in plot.series]
    return [
        Line(curve.variable, xs, [_value(curve.formula, values | {axis: x}) for x in xs])
        for values in cases or [posed.solution]
        for curve in plot.curves
    ]


def _solved_with(posed: PosedProblem, held: Values) -> Values:
    """Steps follow the held value, so a curve may use Fo at each of several times."""
    method, inputs = main_method(posed.problem), posed.variant.inputs
    values = inputs | held
    for name in posed.problem.steps.keys() - held.keys():
        solved = method.solve_in_range(inputs, held, name)
        values[name] = solved[name] if solved else math.nan
    return values


def sweep_lines(plot: SweepPlot, posed: PosedProblem) -> list[Line]:
    method, xs, lines = main_method(posed.problem), _spread(*plot.span, plot.log), []
    for held in [{given.name: value.si} for given, value in plot.series] or [{}]:
        for step in plot.steps:
            solved = [
                method.solve_in_range(
                    posed.variant.inputs, held | {plot.against.name: x}, step.name
                )
                for x in xs
            ]
            lines.append(Line(step, xs, [s[step.name] if s else math.nan for s in solved]))
    return lines


def blank_lines(plot: CurvePlot | SweepPlot, posed: PosedProblem) -> list[Line]:
    """Those that would leave no trace, having no two neighbouring points that can be drawn."""
    least_x, least_y = (0 if axis in plot.log else -math.inf for axis in "xy")

    def is_blank(line: Line) -> bool:
        points = zip(line.xs, line.ys, strict=True)
        can_draw = (least_x < x < math.inf and least_y < y < math.inf for x, y in points)
        return not any(map(all, pairwise(can_draw)))

    lines = sweep_lines(plot, posed) if isinstance(plot, SweepPlot) else curve_lines(plot, posed)
    return list(filter(is_blank, lines))


def chart_layout(plot: ChartPlot, posed: PosedProblem) -> ChartLayout:
    keys = {key: _result(formula, posed.solution) for key, formula in plot.formulas.items()}
    try:
        return plot.chart.lay_out(**keys)
    except CANNOT_COMPUTE as error:
        message = f"this chart cannot be drawn: {error}. Check its keys, or remove it."
        raise InputError(message, plot.place) from None
