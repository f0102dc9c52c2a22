"""What is drawn, measured on the SVG itself."""

import math
import re
from itertools import accumulate
from xml.etree.ElementTree import fromstring

import pytest

from grader.problem.loading import bank
from grader.problem.plot_model import ChartPlot, SweepPlot
from grader.render.plot_axes import Axis
from grader.render.plots import plot_picture
from grader.variants.curves import chart_layout, curve_lines, sweep_lines
from grader.variants.draws import draw
from grader.variants.sheet import PosedProblem
from tests.render.test_plot_kinds import BALL
from tests.support import compiled, posed_from

PLOTTED = [name for name, path in bank().items() if "\nplots:" in path.read_text("utf-8")]
CLEARANCE = 30  # tenths of a point


def measured(svg):
    """The frames, the points of every curve, and each dot with its radius."""
    root = fromstring(svg)
    outlines = re.findall(r'"M(\d+) (\d+)H(\d+)V(\d+)H\d+z', svg.decode())
    points, dots = [], []
    for mark in root[-1]:
        if mark.tag.endswith("circle"):
            dots.append([int(mark.get(key)) for key in ("cx", "cy", "r")])
        elif "h" not in mark.get("d") and not mark.get("fill"):  # neither a key nor a band
            for stretch in mark.get("d").split("M")[1:]:
                numbers = list(map(int, re.findall(r"-?\d+", stretch)))
                points += zip(accumulate(numbers[::2]), accumulate(numbers[1::2]), strict=True)
    return [list(map(int, each)) for each in outlines], points, dots


def is_on(axis, value):
    """A standard chart's log axis shows a part of its laws, such as 64/Re, by design."""
    return not (axis.log and axis.limits) or 0.999 * axis.limits[0] < value < 1.001 * axis.limits[1]


def due(plot, posed):
    """How many points have a value, and how many dots there should be."""
    if isinstance(plot, ChartPlot):
        chart = chart_layout(plot, posed)
        curves = [chart.curve, *chart.background, *chart.companions]
        points = [point for curve in curves for point in zip(*curve, strict=True)]
        count = sum(is_on(chart.x, x) and is_on(chart.y, y) for x, y in points)
        return count, int(bool(chart.dot))
    is_sweep = isinstance(plot, SweepPlot)
    lines = (sweep_lines if is_sweep else curve_lines)(plot, posed)
    count = sum(math.isfinite(y) for line in lines for y in line.ys)
    return count, len(plot.steps) if is_sweep else 0


@pytest.mark.parametrize("units", ["si", pytest.param("us", marks=pytest.mark.slow)])
@pytest.mark.parametrize("name", PLOTTED)
def test_nothing_in_the_bank_touches_a_frame_or_is_cut_off(name, units):
    problem = compiled(bank()[name].read_text("utf-8"), units=units)
    for seed in "123":
        posed = PosedProblem(problem, draw(problem, (seed,)).variant)
        for plot in problem.plots:
            frames, points, dots = measured(plot_picture(plot, posed).data)
            assert (len(points), len(dots)) == due(plot, posed)
            for x, y, radius in [*dots, *((x, y, 8) for x, y in points)]:
                room = max(min(x - a, y - b, c - x, d - y) for a, b, c, d in frames)
                assert room - radius >= CLEARANCE


@pytest.mark.parametrize(
    ("values", "log", "ticks"),
    [
        ([21, 98], False, (20, 40, 60, 80, 100)),
        ([-0.3, 0.1 + 0.2], False, (-0.4, -0.2, 0, 0.2, 0.4)),
        ([50, 50, math.nan], False, (44, 46, 48, 50, 52, 54, 56)),
        ([0, 3, 1000], True, (1, 10, 100, 1000)),
    ],
)
def test_ticks_are_round_numbers_around_the_values(values, log, ticks):
    assert Axis.around((), values, log).ticks == ticks


def test_a_symbol_stays_text():
    posed = posed_from(BALL + "plots: {kind: time, to: t, curves: {T_s: T_i}}")
    svg = plot_picture(posed.problem.plots[0], posed).data
    words = {"".join(each.itertext()) for each in fromstring(svg).findall(".//{*}text")}
    assert {"Ts (°C)", "t (min)"} <= words
