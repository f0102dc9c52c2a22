"""What a sheet shows of a problem, ready for any template. It holds no answer."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from string import ascii_uppercase

from grader.formula.evaluation import Formula
from grader.formula.symbols import symbol_for
from grader.formula.syntax import Node
from grader.problem.ask_forms import STEPLESS
from grader.problem.model import Ask, Datum, Form, Problem, Tolerance
from grader.problem.property_model import PropertyMode, PropertySet
from grader.problem.property_tables import OwnTable
from grader.problem.prose import Filled
from grader.render.equations import Printer, symbol_piece
from grader.render.pictures import Picture
from grader.units.dimensions import NONE
from grader.units.grammar import parse_unit
from grader.units.options import are_lettered
from grader.units.showing import number_text, round_figures
from grader.units.unit import Quantity, Unit
from grader.variants.properties import temperature_of, temperature_unit
from grader.variants.sheet import Heading, Part, PosedProblem
from grader.variants.tolerance import DEFAULT


@dataclass(frozen=True)
class SymbolValue:
    symbol: str  # LaTeX
    text: str


@dataclass(frozen=True)
class PropertyView:
    lead: str
    where: str  # LaTeX that ends the lead, if words do not do
    entries: Sequence[SymbolValue] = ()
    columns: Sequence[SymbolValue] = ()
    rows: Sequence[Sequence[str]] = ()


@dataclass(frozen=True)
class PartView:
    label: str
    prompt: Filled
    symbol: str
    points: float
    unit: str  # named only under show_units
    needs_unit: bool
    choices: Sequence[str]
    form: str = Form.NUMBER
    letters: str = ""  # of the choices or the options
    options: Sequence[Filled] = ()
    select_all: bool = False
    longest: int = 0
    terms: Sequence[SymbolValue] = ()  # each name of an expression, and a way to type it

    @property
    def is_a_question(self) -> bool:
        """Its prompt stands by itself, and completes no "Find"."""
        return self.form in STEPLESS


@dataclass(frozen=True)
class ProblemView:
    number: int
    title: str
    points: float
    statement: Filled
    also_given: Sequence[SymbolValue]
    figure: Picture | None
    properties: Sequence[PropertyView]
    parts: Sequence[PartView]
    tolerance: str = ""  # a sentence

    @property
    def lead(self) -> str:
        return "" if all(part.is_a_question for part in self.parts) else "Find:"


def shown(datum: Datum, decimal: str, figures: int | None = None) -> str:
    return datum if isinstance(datum, str) else datum.shown(figures, decimal)


def symbols_of(problem: Problem, decimal: str) -> Printer:
    return Printer({name: symbol_piece(v.symbol) for name, v in problem.variables.items()}, decimal)


def expression_latex(ask: Ask, tree: Node, decimal: str) -> str:
    printer = Printer({term.name: symbol_piece(term.symbol) for term in ask.terms}, decimal)
    return printer.latex(tree)


def given_texts(posed: PosedProblem, decimal: str) -> dict[str, str]:
    """Every printed given and property. A property keeps its trailing zeros."""
    figures = {
        n: s.table.figures(c) for s in posed.problem.property_sets for n, c in s.columns.items()
    }
    texts = {}
    for name, datum in posed.variant.given.items():
        texts[name] = shown(datum, decimal)
        if (
            name in figures
            and isinstance(datum, Quantity)
            and float(f"{datum.value:.{figures[name]}g}") == datum.value
        ):
            texts[name] = shown(datum, decimal, figures[name])
    return texts


def problem_view(posed: PosedProblem, heading: Heading, render: Callable[..., str]) -> ProblemView:
    from grader.render.figures import figure_of  # `solve` draws none

    problem, inputs, texts = (
        posed.problem,
        posed.variant.inputs,
        given_texts(posed, heading.decimal),
    )
    parts = [part_view(posed, part, heading, texts) for part in posed.parts]
    return ProblemView(
        number=posed.number,
        title=problem.title,
        points=posed.points,
        statement=problem.statement.fill(inputs, texts),
        also_given=[
            SymbolValue(problem.givens[n].symbol, texts[n]) for n in posed.unprinted_givens()
        ],
        figure=figure_of(problem, texts, render, inputs),
        properties=[
            _properties(posed, index, texts, heading.decimal)
            for index in range(len(problem.property_sets))
        ],
        parts=parts,
        tolerance=_tolerance_words(posed.parts, heading.decimal),
    )


def _tolerance_words(parts: Sequence[Part], decimal: str) -> str:
    """The rules alone. The band that one gives would tell the size of the answer."""
    labels: dict[str, list[str]] = {}
    for part in (each for each in parts if each.ask.is_number):
        words = _rule_words(part.ask.tolerance or DEFAULT, part.ask.unit, decimal)
        labels.setdefault(words, []).append(part.label)
    listed = [f"{words} for {', '.join(own)}" for words, own in labels.items()]
    return f"Tolerance: {'; '.join(listed if len(labels) > 1 else labels)}." if labels else ""


@lru_cache(maxsize=1024)
def _rule_words(rule: Tolerance, unit: Unit, decimal: str) -> str:
    size = round_figures(100 * rule.size if rule.relative else rule.size / unit.factor, 3)
    words = f"{number_text(size, None, decimal)} {'%' if rule.relative else unit.shown}"
    return words.strip() if size else "none"


def part_view(
    posed: PosedProblem, part: Part, heading: Heading, texts: Mapping[str, str] | None = None
) -> PartView:
    inputs, texts = posed.variant.inputs, texts or given_texts(posed, heading.decimal)
    is_number = part.ask.is_number
    return PartView(
        label=part.label,
        prompt=part.ask.prompt.fill(inputs, texts),
        symbol=part.ask.symbol,
        points=part.points,
        unit=part.ask.unit.shown if heading.show_units and is_number else "",
        needs_unit=is_number and part.ask.kind.dimension != NONE and not heading.show_units,
        choices=() if part.ask.options else tuple(part.ask.choices),
        form=part.ask.form,
        letters=_letters(part.ask),
        options=tuple(each.text.fill(inputs, texts) for each in part.ask.options),
        select_all=part.ask.select_all,
        longest=part.ask.longest,
        terms=tuple(SymbolValue(term.symbol, term.name) for term in part.ask.terms),
    )


def _letters(ask: Ask) -> str:
    return ascii_uppercase[: len(ask.choices)] if ask.options or are_lettered(ask.choices) else ""


def fluid_words(fluid: PropertySet) -> str:
    return fluid.table.fluid.words


def temperature_words(posed: PosedProblem, fluid: PropertySet, decimal: str) -> str:
    """Where a property set is read: a gas's pressure, any label, and the value of `at`."""
    value = _at_text(posed, fluid, decimal)
    return (
        _pressure_words(posed, fluid, decimal) + (f"{fluid.label}, " if fluid.label else "") + value
    )


def _pressure_words(posed: PosedProblem, fluid: PropertySet, decimal: str) -> str:
    if not fluid.pressure:
        return ""
    pascals = float(fluid.pressure.run(posed.variant.inputs))
    return f"{_pressure_text(posed.problem, fluid.pressure, pascals, decimal)} and "


def _pressure_text(problem: Problem, formula: Formula, pascals: float, decimal: str) -> str:
    unit = parse_unit("psi" if problem.system == "us" else "kPa")
    if formula.tree.op == "name":
        unit = problem.variables[formula.tree.value].unit
    elif formula.tree.op == "quantity" and not problem.options.units:
        unit = formula.tree.value.unit
    return Quantity(round_figures(unit.from_si(pascals), 6), unit).shown(None, decimal)


def _at_text(posed: PosedProblem, fluid: PropertySet, decimal: str) -> str:
    at = temperature_of(posed.problem, fluid, posed.variant.inputs)
    if isinstance(fluid.table, OwnTable):
        axis = fluid.table.axis
        value = Quantity(round_figures(axis.unit.from_si(at), 4), axis.unit).shown(None, decimal)
        return value if fluid.label or axis.unit.terms else f"{axis.name} = {value}"
    if not fluid.at_kind.is_absolute:
        return _pressure_text(posed.problem, fluid.at, at, decimal)
    unit = (
        fluid.at.tree.value.unit
        if fluid.at.tree.op == "quantity"
        else temperature_unit(posed.problem)
    )
    return Quantity(round(unit.from_si(at), 1), unit).shown(None, decimal)


def _own_table(problem: Problem, fluid: PropertySet, table: OwnTable, decimal: str) -> PropertyView:
    """Every row, and no value of `at`, so that nothing points at an answer."""
    printed = [table.axis, *table.printed.values()]
    is_named = fluid.at.tree.op == "name"
    symbols = [
        problem.variables[fluid.at.tree.value].symbol if is_named else symbol_for(table.axis.name),
        *(problem.variables[name].symbol for name in fluid.steps or fluid.columns),
    ]
    where = "" if fluid.label else symbols_of(problem, decimal).latex(fluid.at.tree)
    cells = ([number_text(*cell, decimal) for cell in column.cells] for column in printed)
    return PropertyView(
        f"Interpolate linearly in this table at {fluid.label}".rstrip(),
        where,
        columns=[SymbolValue(s, c.unit.shown) for s, c in zip(symbols, printed, strict=True)],
        rows=list(zip(*cells, strict=True)),
    )


def _properties(
    posed: PosedProblem, index: int, texts: Mapping[str, str], decimal: str
) -> PropertyView:
    problem, fluid = posed.problem, posed.problem.property_sets[index]
    if isinstance(fluid.table, OwnTable):
        return _own_table(problem, fluid, fluid.table, decimal)
    variables = [problem.properties[name] for name in fluid.columns]
    at, where = _pressure_words(posed, fluid, decimal) + fluid.label, ""
    if fluid.quotable:
        at = temperature_words(posed, fluid, decimal)
    elif not fluid.label:
        where = symbols_of(problem, decimal).latex(fluid.at.tree)
    subject = f"{fluid_words(fluid)} at {at}".rstrip()
    if fluid.mode == PropertyMode.VALUES:
        return PropertyView(
            f"Properties of {subject}",
            where,
            [SymbolValue(v.symbol, texts[v.name]) for v in variables],
        )
    if fluid.mode == PropertyMode.LOOKUP:
        return PropertyView(
            f"Interpolate in your own tables for the properties of {subject}", where
        )
    rows = posed.variant.rows.get(index, [])
    figures = [None, *(fluid.table.figures(column) for column in fluid.columns.values())]
    columns = [
        SymbolValue("T", temperature_unit(problem).shown),
        *(SymbolValue(v.symbol, v.unit.shown) for v in variables),
    ]
    cells = [
        [number_text(q.value, n, decimal) for q, n in zip(row, figures, strict=True)]
        for row in rows
    ]
    return PropertyView(
        f"Interpolate linearly for the properties of {subject}", where, (), columns, cells
    )
