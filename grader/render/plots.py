"""A problem's plots, drawn with matplotlib as SVG."""

import io
import threading
import unicodedata
from collections.abc import Sequence
from functools import cache
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullLocator

from grader.core.records import LAMINAR_BELOW
from grader.problem.curves import (
    MOODY_ROUGHNESS,
    Line,
    curve_lines,
    moody_curve,
    moody_point,
    sweep_lines,
)
from grader.problem.model import CurvePlot, MoodyPlot, Plot, SweepPlot, Variable
from grader.problem.sheet import Posed
from grader.render.figures import SVG, Picture
from grader.render.maths import symbol_runs
from grader.units.showing import number_text

_COLOURS = ("#1f4e79", "#b3401a", "#2e6b34", "#6b3f8c", "#7a5c00")
_DASHES = ("-", "--", "-.", ":", "-")  # so that curves differ in black and white too
_STYLE: Any = {
    "font.family": ["STIXGeneral", "DejaVu Sans"],
    "mathtext.fontset": "stix",
    "font.size": 10.5,
    "axes.grid": True,
    "grid.color": "#e3e3e3",
    "legend.frameon": False,
    "svg.hashsalt": "heatset",
}
_INCHES = (5.8, 2.7)
_LOCK = threading.Lock()  # matplotlib's settings are global, and the site has threads


def plot_picture(plot: Plot, posed: Posed, decimal: str = "point") -> Picture:
    with _LOCK, matplotlib.rc_context(_STYLE):
        figure = Figure(figsize=_INCHES)
        if isinstance(plot, MoodyPlot):
            caption = _moody(figure, plot, posed)
        elif isinstance(plot, SweepPlot):
            caption = _sweep(figure, plot, posed, decimal)
        else:
            caption = _curves(figure, plot, posed, decimal)
        out = io.BytesIO()
        figure.savefig(out, format="svg", metadata={"Date": None, "Creator": None})
    return Picture(out.getvalue(), SVG, plot.caption or caption, width=96 * _INCHES[0])


@cache
def _symbol(latex: str) -> str:
    """Mathtext knows less LaTeX than authors do, so it gets only plain runs."""

    def spelled(below: bool) -> str:
        runs = [run for run in symbol_runs(latex) if run.below == below]
        return "".join(_run(run.text, run.italic) for run in runs)

    return (
        f"${spelled(False)}_{{{spelled(True)}}}$" if spelled(True) else f"${spelled(False) or '?'}$"
    )


def _run(text: str, italic: bool) -> str:
    base = "".join(c for c in unicodedata.normalize("NFD", text) if c.isalnum() or c in ",/′″‴∞+−")
    body = base if italic or not base else rf"\mathrm{{{base}}}"
    return rf"\dot{{{body}}}" if body and "\u0307" in unicodedata.normalize("NFD", text) else body


def _axis_label(variables: Sequence[Variable]) -> str:
    unit = variables[0].unit.shown
    return ", ".join(_symbol(v.symbol) for v in variables) + (f" ({unit})" if unit else "")


def _panels(figure: Figure, count: int, axis: Variable, decimal: str) -> list[Axes]:
    boxes = (
        [(0.12, 0.17, 0.85, 0.70)]
        if count == 1
        else [(0.11, 0.17, 0.37, 0.70), (0.61, 0.17, 0.37, 0.70)]
    )
    panels = [figure.add_axes(box) for box in boxes]
    ticks = FuncFormatter(lambda value, _: number_text(round(value, 12), None, decimal))
    for panel in panels:
        panel.set_xlabel(_axis_label([axis]))
        panel.margins(x=0)
        for each in (panel.xaxis, panel.yaxis):
            each.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
            each.set_major_formatter(ticks)
    return panels


def _draw(panel: Axes, line: Line, axis: Variable, index: int, label: str) -> None:
    xs = [axis.unit.from_si(x) for x in line.xs]
    ys = [line.variable.unit.from_si(y) for y in line.ys]
    panel.plot(xs, ys, color=_COLOURS[index], linestyle=_DASHES[index], label=label)


def _finish(figure: Figure, panels: list[Axes], groups: list[list[Variable]]) -> None:
    for panel, variables in zip(panels, groups, strict=True):
        panel.set_ylabel(_axis_label(variables))
    labelled = [
        line for p in panels for line in p.lines if not str(line.get_label()).startswith("_")
    ]
    if len(labelled) > 1:
        figure.legend(
            handles=labelled,
            loc="upper center",
            ncols=len(labelled),
            borderaxespad=0.1,
            columnspacing=1.2,
        )


def _curves(figure: Figure, plot: CurvePlot, posed: Posed, decimal: str) -> str:
    lines = curve_lines(plot, posed)
    kinds = list(dict.fromkeys(line.variable.kind for line in lines))
    panels = _panels(figure, len(kinds), plot.axis, decimal)
    for index, line in enumerate(lines):
        _draw(
            panels[kinds.index(line.variable.kind)],
            line,
            plot.axis,
            index,
            _symbol(line.variable.symbol),
        )
    _finish(
        figure,
        panels,
        [[line.variable for line in lines if line.variable.kind == kind] for kind in kinds],
    )
    return (
        "Variation along the flow."
        if plot.axis.name == "x"
        else "Variation from the axis to the wall."
    )


def _sweep(figure: Figure, plot: SweepPlot, posed: Posed, decimal: str) -> str:
    panels = _panels(figure, len(plot.steps), plot.against, decimal)
    for index, line in enumerate(sweep_lines(plot, posed)):
        series, panel = divmod(index, len(panels))
        held = line.holding
        label = (
            f"{_symbol(held[0].symbol)} = {held[1].shown(None, decimal)}"
            if held and not panel
            else "_"
        )
        _draw(panels[panel], line, plot.against, series, label)
    for each, step in zip(panels, plot.steps, strict=True):
        x, y = (v.unit.from_si(posed.solution[v.name]) for v in (plot.against, step))
        each.plot([x], [y], "o", color="black", clip_on=False)
    _finish(figure, panels, [[step] for step in plot.steps])
    return "All other givens are held fixed. The dot marks this problem."


def _moody(figure: Figure, plot: MoodyPlot, posed: Posed) -> str:
    Re, f, roughness = moody_point(plot, posed)
    panel = figure.add_axes((0.11, 0.17, 0.74, 0.78), xscale="log", yscale="log")
    for each in MOODY_ROUGHNESS:
        xs, ys = moody_curve(each)
        panel.plot(xs, ys, color="#8a8a8a", linewidth=0.8)
        panel.text(1.15e7, ys[-1], f"e/D = {each:g}" if each else "smooth", fontsize=9, va="center")
    laminar = Re < LAMINAR_BELOW
    panel.plot(*moody_curve(None), color=_COLOURS[0] if laminar else "#8a8a8a", linewidth=1.2)
    if not laminar:
        panel.plot(*moody_curve(roughness), color=_COLOURS[0])
    panel.plot([Re], [f], "o", color=_COLOURS[1])
    panel.set(
        xlabel="Re", ylabel="$f$", xlim=(min(500, Re / 2), 1e7), ylim=(0.007, max(0.12, 1.5 * f))
    )
    marks = [mark for mark in (0.01, 0.02, 0.05, 0.1, 0.5, 1, 10) if mark < max(0.12, 1.5 * f)]
    panel.set_yticks(marks, [f"{mark:g}" for mark in marks])
    for axis in (panel.xaxis, panel.yaxis):
        axis.set_minor_locator(NullLocator())
    return "The Moody chart. The dot marks this flow."
