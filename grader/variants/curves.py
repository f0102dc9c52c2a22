"""The numbers behind a problem's plots."""

import math
from dataclasses import dataclass
from functools import lru_cache

from grader.core.internal_flow.friction import colebrook, friction_laminar
from grader.core.internal_flow.regimes import LAMINAR_BELOW
from grader.formula.evaluation import CANNOT_COMPUTE, Formula, Values
from grader.problem.model import CurvePlot, MoodyPlot, SweepPlot, Variable
from grader.variants.methods import main_method
from grader.variants.sheet import PosedProblem

_POINTS = 41
MOODY_ROUGHNESS = (0.0, 1e-4, 1e-3, 0.005, 0.02, 0.05)


@dataclass(frozen=True)
class Line:
    """SI values; NaN leaves a gap."""

    variable: Variable
    xs: list[float]
    ys: list[float]


def _spread(low: float, high: float) -> list[float]:
    return [low + (high - low) * n / (_POINTS - 1) for n in range(_POINTS)]


def _value(formula: Formula, values: Values) -> float:
    try:
        return float(formula.run(values))
    except CANNOT_COMPUTE:
        return math.nan


def curve_lines(plot: CurvePlot, posed: PosedProblem) -> list[Line]:
    values, axis = posed.solution, plot.axis.name
    xs = _spread(0, _value(plot.end, values))
    return [
        Line(curve.variable, xs, [_value(curve.formula, values | {axis: x}) for x in xs])
        for curve in plot.curves
    ]


def sweep_lines(plot: SweepPlot, posed: PosedProblem) -> list[Line]:
    method, xs, lines = main_method(posed.problem), _spread(*plot.span), []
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


def moody_point(plot: MoodyPlot, posed: PosedProblem) -> tuple[float, float, float]:
    Re, f, roughness = (_value(each, posed.solution) for each in (plot.Re, plot.f, plot.roughness))
    return Re, f, roughness


@lru_cache(maxsize=64)
def moody_curve(roughness: float | None) -> tuple[list[float], list[float]]:
    """Friction factor against Re: turbulent at a relative roughness, or laminar for None."""
    if roughness is None:
        xs = [1.0, 50.0, 500.0, LAMINAR_BELOW]
        return xs, [friction_laminar(Re) for Re in xs]
    xs = [math.pow(10, power) for power in _spread(3.61, 7)]
    return xs, [colebrook(Re, min(max(roughness, 0.0), 0.05)) for Re in xs]
