"""A problem's plots, as SVG."""

from collections.abc import Callable, Sequence
from itertools import groupby
from typing import cast

from grader.core.drawings import ChartAxis, Points
from grader.problem.plot_model import ChartPlot, CurvePlot, Plot, SweepPlot
from grader.problem.variable import Variable
from grader.render.figure_labels import maths_runs
from grader.render.maths import Run, symbol_runs
from grader.render.pictures import SVG, Picture
from grader.render.plot_axes import Axis, Words
from grader.render.plot_frames import WIDTH, drawn, panels_for
from grader.render.plot_marks import Panel
from grader.units.grammar import parse_unit
from grader.units.showing import round_figures
from grader.units.systems import in_system
from grader.units.unit import Quantity
from grader.variants.curves import (
    Line,
    chart_layout,
    curve_lines,
    sweep_lines,
)
from grader.variants.sheet import PosedProblem

_PIXELS = WIDTH / 10 * 96 / 72
Layout = tuple[list[Panel], list[Words], list[str], str]  # panels, legend, marks, caption


def plot_picture(plot: Plot, posed: PosedProblem, decimal: str = "point") -> Picture:
    if isinstance(plot, ChartPlot):
        panels, legend, marks, caption = _chart(plot, posed)
    elif isinstance(plot, SweepPlot):
        panels, legend, marks, caption = _sweep(plot, posed, decimal)
    else:
        panels, legend, marks, caption = _curves(plot, posed, decimal)
    caption = plot.caption or caption
    svg, said = drawn(panels, legend, marks, decimal), _description(panels, legend, decimal)
    return Picture(svg, SVG, caption, width=_PIXELS, description=f"{said} {caption}")


def _description(panels: Sequence[Panel], legend: Sequence[Words], decimal: str) -> str:
    def said(axis: Axis) -> str:
        ticks = axis.tick_texts(decimal)
        span = f" from {ticks[0]} to {ticks[-1]}" if ticks else ""
        return _spoken(axis.label) + span + " on a logarithmic scale" * axis.log

    sentences = [f"Plot of {said(panel.y)}, against {said(panel.x)}." for panel in panels]
    names = [*legend, *(note for panel in panels for _, note in panel.margin_notes)]
    if len(names) > 1:
        sentences.append(f"Curves: {'; '.join(map(_spoken, names))}.")
    return " ".join(sentences)


def _spoken(words: Words) -> str:
    groups = groupby(words, lambda run: run.below)
    return "".join(" sub " * below + "".join(run.text for run in runs) for below, runs in groups)


def _words(text: str) -> Words:
    """A chart's own text, with its maths between dollar signs."""
    pieces = enumerate(text.split("$"))
    return tuple(run for n, each in pieces for run in (maths_runs(each) if n % 2 else [Run(each)]))


def _listed(items: Sequence[Words]) -> Words:
    return tuple(run for item in items for run in (Run(", "), *item))[1:]


def _axis_label(variables: Sequence[Variable]) -> Words:
    unit = variables[0].unit.shown
    return (*_listed([symbol_runs(v.symbol) for v in variables]), Run(unit and f" ({unit})"))


def _points(line: Line, across: Variable) -> tuple[list[float], list[float]]:
    return list(map(across.unit.from_si, line.xs)), list(map(line.variable.unit.from_si, line.ys))


def _axes(
    lines: Sequence[Line], across: Variable, log: str, dot: Sequence[float] = ()
) -> tuple[Axis, Axis]:
    variables = list({line.variable.name: line.variable for line in lines}.values())
    xs = list(map(across.unit.from_si, lines[0].xs))
    ys = [y for line in lines for y in map(line.variable.unit.from_si, line.ys)]
    return (
        Axis.around(_axis_label([across]), [*xs, *dot[:1]], "x" in log),
        Axis.around(_axis_label(variables), [*ys, *dot[1:]], "y" in log),
    )


def _curves(plot: CurvePlot, posed: PosedProblem, decimal: str) -> Layout:
    names, held = [symbol_runs(c.variable.symbol) for c in plot.curves], _held(plot, posed, decimal)
    both = [_listed([name, each]) for each in held for name in names]
    legend = (both if len(names) > 1 else held) or names
    lines = curve_lines(plot, posed)
    kinds = list(dict.fromkeys(line.variable.kind for line in lines))
    groups = [[line for line in lines if line.variable.kind == kind] for kind in kinds]
    panels = panels_for([_axes(group, plot.axis, plot.log) for group in groups], legend)
    marks = [
        panels[kinds.index(line.variable.kind)].curve(*_points(line, plot.axis), n)
        for n, line in enumerate(lines)
    ]
    return panels, legend, marks, plot.caption


def _held(plot: CurvePlot | SweepPlot, posed: PosedProblem, decimal: str) -> list[Words]:
    def shown(held: Variable, value: Quantity) -> str:
        """As the author wrote it, unless the assignment sets another system of units."""
        if in_system(value.unit, posed.problem.options.units, held.kind.is_absolute) != value.unit:
            value = Quantity(round_figures(held.unit.from_si(value.si), 4), held.unit)
        return value.shown(None, decimal)

    return [
        (*symbol_runs(held.symbol), Run(f" = {shown(held, value)}")) for held, value in plot.series
    ]


def _sweep(plot: SweepPlot, posed: PosedProblem, decimal: str) -> Layout:
    lines, legend, marks = sweep_lines(plot, posed), _held(plot, posed, decimal), []
    groups = [lines[n :: len(plot.steps)] for n in range(len(plot.steps))]
    at, *results = (v.unit.from_si(posed.solution[v.name]) for v in (plot.against, *plot.steps))
    pairs = list(zip(groups, results, strict=True))
    axes = [_axes(group, plot.against, plot.log, (at, result)) for group, result in pairs]
    panels = panels_for(axes, legend)
    for panel, (group, result) in zip(panels, pairs, strict=True):
        marks += [panel.curve(*_points(line, plot.against), n) for n, line in enumerate(group)]
        marks.append(panel.dot(at, result))
    return panels, legend, marks, "All other givens are held fixed. The dot marks this problem."


def _chart(plot: ChartPlot, posed: PosedProblem) -> Layout:
    chart, system = chart_layout(plot, posed), posed.problem.system
    dots = [([chart.dot[0]], [chart.dot[1]])] if chart.dot else []
    everything = [*chart.background, chart.curve, *chart.companions, *dots]
    x, across = _chart_axis(chart.x, [v for xs, _ in everything for v in xs], system)
    y, up = _chart_axis(chart.y, [v for _, ys in everything for v in ys], system)
    notes = tuple((up(at), _words(note)) for at, note in chart.notes)
    [panel] = panels_for([(x, y)], notes=notes)

    def shown(points: Points) -> Points:
        return list(map(across, points[0])), list(map(up, points[1]))

    marks = [panel.band(*shown(chart.curve), *map(across, chart.band))] if chart.band else []
    marks += [panel.curve(*shown(curve), None) for curve in chart.background]
    marks += [panel.curve(*shown(c), n) for n, c in enumerate([chart.curve, *chart.companions])]
    marks += [panel.dot(across(xs[0]), up(ys[0])) for xs, ys in dots]
    return [panel], [], marks, plot.caption


def _chart_axis(
    axis: ChartAxis, values: Sequence[float], system: str
) -> tuple[Axis, Callable[[float], float]]:
    """The axis as drawn, and what turns SI into its unit."""
    if not axis.unit:
        label, convert = axis.label, cast(Callable[[float], float], float)
    else:
        is_absolute = axis.unit == "degC"
        unit = in_system(parse_unit(axis.unit), system, is_absolute)
        label = f"{axis.label} ({unit.shown})"
        convert = (unit if is_absolute else unit.as_difference()).from_si
    if axis.limits and axis.ticks and not axis.unit:
        return Axis(_words(label), axis.limits, axis.ticks, axis.log), convert
    covered = list(map(convert, axis.limits or values))
    return Axis.around(_words(label), covered, axis.log), convert
