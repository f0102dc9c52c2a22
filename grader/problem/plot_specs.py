"""A problem's `plots`, checked at load."""

from collections.abc import Callable
from dataclasses import replace

from grader.core.chapters import plot_kind, plot_kinds
from grader.core.drawings import Chart, Distance
from grader.errors import InputError, Place, suggestion
from grader.formula.evaluation import Formula
from grader.formula.kinds import NUMBER, TEXT, Kind, kind_of_unit
from grader.formula.symbols import symbol_for
from grader.problem.figure_schema import PlotSpec
from grader.problem.givens import looks_like_difference, unit_for
from grader.problem.model import Given
from grader.problem.plot_model import ChartPlot, Curve, CurvePlot, Plot, SweepPlot
from grader.problem.scope import Scope, check_name, located, read_datum
from grader.problem.variable import Variable
from grader.units.grammar import parse_unit
from grader.units.unit import Quantity

_MOST_LINES = 5  # one for each colour
_ACCEPTED_BY_ALL = ("Re", "f", "roughness")  # format 1 lets any plot hold the Moody chart's keys
_ONCE_IGNORING = ("along", "profile")  # format 1 lets these hold any 'from' and 'for'


def without_unusable_keys(
    spec: PlotSpec, scope: Scope, system: str, place: Place, warn: Callable[[str], None]
) -> PlotSpec:
    """Drops each `from` or `for` that cannot be used, from the kinds that must load with them."""
    if spec.kind not in _ONCE_IGNORING or not (spec.start or spec.series):
        return spec
    kept = spec.model_copy(update={"start": None, "series": {}, "log": ""})
    for field, key in (("start", "from"), ("series", "for")):
        trial = kept.model_copy(update={field: getattr(spec, field)})
        try:
            compile_plot(trial, scope, system, place)
            kept = trial
        except InputError as error:
            warn(f"Warning: {place}: '{key}' is ignored: {error.message}")
    return kept.model_copy(update={"log": spec.log})


def compile_plot(spec: PlotSpec, scope: Scope, system: str, place: Place) -> Plot:
    with located(place, f"the {spec.kind} plot"):
        kind = None if spec.kind == "sweep" else plot_kind(spec.kind)
        if not kind and spec.kind != "sweep":
            raise ValueError(
                f"there is no such kind. {suggestion(spec.kind, [*plot_kinds(), 'sweep'])}"
            )
        own = kind.keys if isinstance(kind, Chart) else {}
        for key, text in (spec.model_extra or {}).items():
            if key not in own and key not in _ACCEPTED_BY_ALL:
                shared = [field.alias or name for name, field in PlotSpec.model_fields.items()]
                raise ValueError(f"unknown key '{key}'. {suggestion(key, own or shared)}")
            if not isinstance(text, str):
                raise ValueError(f"'{key}' should be a formula.")
        if isinstance(kind, Chart):
            return _chart(spec, kind, scope, place)
        return _curves(spec, kind, scope, system, place) if kind else _sweep(spec, scope, place)


def _chart(spec: PlotSpec, chart: Chart, scope: Scope, place: Place) -> ChartPlot:
    formulas = {}
    for key, (what, default, *unit) in chart.keys.items():
        text = (spec.model_extra or {}).get(key, default)
        if not text:
            raise ValueError(f"give '{key}': {what}.")
        kind = TEXT if unit == ["text"] else _kind_of(unit[0]) if unit else NUMBER
        formulas[key] = scope.formula_giving(kind, text, text, place)
    return ChartPlot(spec.caption or chart.caption, place, chart, formulas)


def _kind_of(unit: str) -> Kind:
    return kind_of_unit(parse_unit(unit), unit == "K")


def _axis(
    spec: PlotSpec, along: Distance, scope: Scope, system: str, place: Place
) -> tuple[Variable, Formula]:
    """The horizontal axis, and its end."""
    name = along.variable or spec.against
    if not name or not spec.to:
        raise ValueError("give 'to'." if name else "give 'against': the name of the variable.")
    if along.variable:
        kind = _kind_of(along.unit)
        end = scope.formula_giving(kind, spec.to, "to", place)
    else:
        check_name(name, place)
        end, kind = scope.formula(spec.to, "to", place)
        if kind.sort != "number":
            raise ValueError("'to' is not a number.")
        if kind.zero_shift is None:
            kind = replace(kind, zero_shift=int(not looks_like_difference(name)))
    units = [v.unit for v in scope.variables.values() if v.name in end.names and v.kind == kind]
    written = spec.unit or (along.unit if along.unit != "m" and not units else None)
    if spec.unit and parse_unit(spec.unit).dimension != kind.dimension:
        raise ValueError(f"'{name}' is {kind}, so its unit cannot be '{spec.unit}'.")
    unit = units[0] if units and not written else unit_for(kind, written, system, None)
    known = None if along.variable else scope.variables.get(name)
    return Variable(name, known.symbol if known else symbol_for(name), kind, unit, place), end


def _curves(spec: PlotSpec, along: Distance, scope: Scope, system: str, place: Place) -> CurvePlot:
    if not spec.to or not 0 < len(spec.curves) <= 4:
        raise ValueError("give 'to' and from one to four 'curves'.")
    axis, end = _axis(spec, along, scope, system, place)
    start = None
    if spec.start and spec.start != "0":
        start = scope.formula_giving(axis.kind, spec.start, "from", place)
    elif "x" in spec.log or axis.kind.is_absolute:
        raise ValueError("this axis cannot start at zero. Give 'from', with its unit.")
    series = _series(spec, scope)
    if axis.name in spec.series or len(series) * len(spec.curves) > _MOST_LINES:
        raise ValueError(f"'for' must name another variable, and give at most {_MOST_LINES} lines.")
    curves = []
    for curve, text in spec.curves.items():
        check_name(curve, place)
        formula, kind = scope.formula(text, curve, place, extra={axis.name: axis.kind})
        if kind.sort != "number":
            raise ValueError(f"'{curve}' is not a number.")
        if kind.zero_shift is None:
            kind = replace(kind, zero_shift=int(not looks_like_difference(curve)))
        alike = (v.unit for v in scope.variables.values() if v.kind == kind and kind.is_absolute)
        shown_in = next(alike, unit_for(kind, None, system, None))
        curves.append(Curve(Variable(curve, symbol_for(curve), kind, shown_in, place), formula))
    if len({curve.variable.kind for curve in curves}) > 2:
        raise ValueError("a plot holds at most two kinds of quantity.")
    lacks_flow = spec.kind == "along" and not _has_flow(scope)
    caption = spec.caption or ("Variation with position." if lacks_flow else along.caption)
    return CurvePlot(caption, place, axis, start, end, curves, series, spec.log)


def _has_flow(scope: Scope) -> bool:
    flows = [parse_unit(unit).dimension for unit in ("kg/s", "m^3/s", "m/s")]
    return any(each.kind.dimension in flows for each in scope.variables.values())


def _numeric(name: str, scope: Scope) -> Variable:
    if name not in scope.variables or scope.variables[name].kind.sort != "number":
        raise ValueError(f"'{name}' is not a known number. {suggestion(name, scope.variables)}")
    return scope.variables[name]


def _quantity(text: str, variable: Variable) -> Quantity:
    datum = read_datum(text, variable)
    assert isinstance(datum, Quantity)
    return datum


def _series(spec: PlotSpec, scope: Scope) -> list[tuple[Variable, Quantity]]:
    if len(spec.series) > 1:
        raise ValueError("give at most one name under 'for'.")
    return [
        (_numeric(name, scope), _quantity(text, _numeric(name, scope)))
        for name, texts in spec.series.items()
        for text in texts[: _MOST_LINES if spec.kind == "sweep" else None]
    ]


def _sweep(spec: PlotSpec, scope: Scope, place: Place) -> SweepPlot:
    if not spec.of or not spec.against:
        raise ValueError("give 'of' and 'against'.")
    against = _numeric(spec.against, scope)
    options = against.options if isinstance(against, Given) else ()
    if spec.start and spec.to:
        ends = [_quantity(text, against).si for text in (spec.start, spec.to)]
    elif len(options) > 1:
        listed = options if len(options) < 100 else (options[0], options[-1])
        ends = [each.si for each in listed if isinstance(each, Quantity)]
    else:
        raise ValueError(f"'{against.name}' has no range. Give 'from' and 'to', with units.")
    if "x" in spec.log and min(ends) <= 0:
        raise ValueError("a logarithmic axis needs 'from' and 'to' above zero.")
    steps, span = [_numeric(name, scope) for name in spec.of], (min(ends), max(ends))
    return SweepPlot(spec.caption, place, steps, against, span, _series(spec, scope), spec.log)
