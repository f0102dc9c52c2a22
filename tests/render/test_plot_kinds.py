import math
from dataclasses import replace

import pytest

from grader.core.chapters import chapters
from grader.core.drawings import Chart, ChartAxis, ChartLayout
from grader.errors import InputError
from grader.problem.figure_schema import PlotSpec
from grader.problem.plot_specs import compile_plot
from grader.problem.scope import Scope
from grader.render.plot_axes import Axis
from grader.render.plot_marks import Panel
from grader.render.plots import plot_picture
from grader.variants.curves import curve_lines
from tests.support import compiled, posed_from

BALL = """id: ball
given: {T_i: 100 degC, T_inf: 20 degC, tau: 2 min, t: 4 min, L: 1 m}
statement: A ball cools.
solution:
  decay: exp(-t / tau)
  T: T_inf + (T_i - T_inf) * decay
ask:
  T: the temperature
"""


def lines_of(plot):
    posed = posed_from(f"{BALL}plots: {plot}")
    return posed.problem.plots[0], curve_lines(posed.problem.plots[0], posed)


def test_a_curve_runs_against_time_in_the_givens_unit():
    plot, (line,) = lines_of("{kind: time, to: t, curves: {theta: exp(-t / tau)}}")
    assert (plot.axis.unit.shown, line.xs[-1], line.ys[0]) == ("min", 240, 1)
    assert line.ys[-1] == pytest.approx(math.exp(-2))


def test_any_variable_may_lie_on_a_log_axis():
    _, (line,) = lines_of(
        "{kind: curves, against: V, from: 1 m/s, to: 100 m/s, log: xy, curves: {s: V * t}}"
    )
    assert line.xs[1] / line.xs[0] == pytest.approx(line.xs[-1] / line.xs[-2])
    assert (line.ys[0], line.ys[-1]) == pytest.approx((240, 24000))


def test_steps_follow_the_value_of_each_line():
    _, lines = lines_of("{kind: along, to: L, curves: {y: decay * x}, for: {t: [2 min, 6 min]}}")
    assert [line.ys[-1] for line in lines] == pytest.approx([math.exp(-1), math.exp(-3)])


@pytest.mark.parametrize(
    ("plot", "message"),
    [
        ("{kind: time, to: t, log: x, curves: {y: t}}", "cannot start at zero"),
        ("{kind: time, to: L, curves: {y: t}}", "is due"),
        ("{kind: time, to: t, unit: m, curves: {y: t}}", "unit cannot be 'm'"),
        ("{kind: curves, to: t, curves: {y: t}}", "give 'against'"),
        ("{kind: time, to: t, curve: {y: t}}", "Did you mean 'curves'"),
    ],
)
def test_a_bad_plot_is_explained(plot, message):
    with pytest.raises(InputError, match=f"line 9: .*{message}"):
        compiled(f"{BALL}plots: {plot}")


def test_a_band_is_the_area_under_the_curve():
    unit = Axis((), (0, 1), (0, 1))
    path = Panel((-70, -70, 1070, 1070), unit, unit).band([0, 1], [0, 1], 0.25, 0.5)
    assert 'd="M250 1000l0-250 250-250 0 500z"' in path  # the limits span 1000 each way


def test_a_chart_takes_quantities_and_shows_the_sheets_units(monkeypatch):
    def lay_out(T):
        x, y = ChartAxis("T", unit="degC"), ChartAxis("E", log=True)
        return ChartLayout(x, y, ([280, 380], [1, 900]), dot=(T, 5), band=(300, 350))

    chart = Chart("A chart.", {"T": ("the temperature", "T", "degC")}, lay_out)
    monkeypatch.setitem(next(chapters()).plots, "mine", chart)
    posed = posed_from(BALL)
    scope = Scope(frozenset(posed.problem.variables), posed.problem.variables)
    plot = compile_plot(PlotSpec.model_construct(kind="mine"), scope, "us", None)
    svg = plot_picture(plot, replace(posed, problem=replace(posed.problem, system="us"))).data
    assert all(part in svg.decode() for part in ("T (°F)", "<circle", 'fill-opacity="0.2"'))
