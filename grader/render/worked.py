"""A variant's worked solution, generated from the problem's steps."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from grader.core.definitions import DEFINITIONS
from grader.formula.evaluation import CANNOT_COMPUTE, Call, Formula
from grader.formula.syntax import COMPARISONS, Node, names_in, walk
from grader.problem.model import Datum, Step
from grader.problem.prose import Filled
from grader.render.equations import (
    ATOM,
    Piece,
    Printer,
    quantity_piece,
    size_of,
    text_latex,
    written_out,
)
from grader.render.figures import Picture
from grader.render.views import (
    PropertyView,
    SymbolValue,
    fluid_words,
    given_texts,
    shown,
    symbols_of,
    temperature_words,
)
from grader.units.showing import number_text, round_figures
from grader.units.systems import usual_unit
from grader.units.unit import Quantity
from grader.variants.methods import Method, RangeCheck, main_method, range_checks
from grader.variants.sheet import PosedProblem

_FIGURES = 4
_US_NOTE = (
    "Results include any conversion that the units call for: 3600 s/h, 12 in/ft, "
    "and 32.174 lbm·ft/(lbf·s²) between mass and force."
)
_ONE_LINE = 13  # the largest tree whose symbols and numbers share a line
_LARGEST_WITH_NUMBERS = 60


@dataclass(frozen=True)
class WorkedStep:
    label: str  # of the part, if this step is asked
    title: str
    explain: Filled
    preamble: Sequence[str]  # LaTeX that stands alone, such as an implicit equation
    symbol: str
    sides: Sequence[str]  # the formula, then the numbers put in
    is_short: bool
    result: str
    checks: Sequence[str]

    @property
    def lines(self) -> list[Sequence[str]]:
        return [self.sides] if self.is_short and self.sides else [[side] for side in self.sides]


@dataclass(frozen=True)
class Worked:
    number: int
    title: str
    known: Sequence[SymbolValue]
    find: Sequence[tuple[str, Filled]]
    assumptions: Sequence[Filled]
    properties: Sequence[PropertyView]
    steps: Sequence[WorkedStep]
    units_note: str
    comments: Filled
    plots: Sequence[Picture]


def worked_solution(posed: PosedProblem, decimal: str = "point", plots: bool = True) -> Worked:
    problem, values = posed.problem, posed.solution
    texts = given_texts(posed, decimal)
    texts |= {name: _result_text(posed.reference(name), decimal) for name in problem.steps}
    writer = _StepWriter(posed, decimal, texts)
    pictures = []
    if plots and problem.plots:
        from grader.render.plots import plot_picture

        pictures = [plot_picture(plot, posed, decimal) for plot in problem.plots]
    return Worked(
        number=posed.number,
        title=problem.title,
        known=[SymbolValue(given.symbol, texts[given.name]) for given in problem.printed_givens],
        find=[(part.label, part.ask.prompt.fill(values, texts)) for part in posed.parts],
        assumptions=[text.fill(values, texts) for text in problem.assumptions],
        properties=[
            PropertyView(
                f"For {fluid_words(fluid)} at {temperature_words(posed, fluid, decimal)}"
                + (" (found by iteration)" if fluid.iterated else ""),
                "",
                [
                    SymbolValue(problem.properties[name].symbol, texts[name])
                    for name in fluid.columns
                ],
            )
            for fluid in problem.property_sets
        ],
        steps=[writer.step(step) for step in problem.steps.values()],
        units_note=_US_NOTE if problem.system == "us" else "",
        comments=problem.comments.fill(values, texts),
        plots=pictures,
    )


def _result_text(result: Datum, decimal: str) -> str:
    """A constant such as 3.66 gains no zero."""
    if isinstance(result, Quantity) and math.isclose(round_figures(result.value, 3), result.value):
        return replace(result, value=round_figures(result.value, 3)).shown(None, decimal)
    return shown(result, decimal, _FIGURES)


class _StepWriter:
    def __init__(self, posed: PosedProblem, decimal: str, texts: dict[str, str]) -> None:
        self.posed, self.decimal, self.texts = posed, decimal, texts
        self.symbols = symbols_of(posed.problem, decimal)
        self.numbers = Printer({name: self._put_in(name) for name in posed.solution}, decimal)
        calls: dict[str, list[Call]] = {}
        main_method(posed.problem).solve(posed.variant.inputs, calls=calls)
        self.checks = range_checks(posed.problem, calls, posed.solution)

    def _put_in(self, name: str) -> Piece:
        """A value as it enters a formula: in base units, so that the arithmetic can be followed."""
        problem, value = self.posed.problem, self.posed.solution[name]
        if not isinstance(value, float):
            return text_latex(self.texts[name]), ATOM
        variable = problem.variables[name]
        unit = (
            variable.unit
            if variable.kind.is_absolute
            else usual_unit(variable.kind.dimension, problem.system)
        )
        figures = _FIGURES if name in problem.steps else 5
        return quantity_piece(
            Quantity(round_figures(unit.from_si(value), figures), unit), None, self.decimal
        )

    def _value(self, node: Node) -> Any:
        if not names_in(node) <= self.posed.solution.keys():
            return None
        try:
            return _formula(node).run(self.posed.solution)
        except CANNOT_COMPUTE:
            return None

    def step(self, step: Step) -> WorkedStep:
        tree = written_out(step.formula.tree, self._value)
        preamble: list[str] = []
        sides: list[str] = []
        if step.kind.sort != "number" and tree.op != "call":
            preamble = self._comparisons(step.formula.tree)
        elif tree.op == "root":
            preamble = self._equation(step, tree)
        elif tree.op == "call" and tree.value in DEFINITIONS and DEFINITIONS[tree.value].latex:
            preamble = self._looked_up(tree)
        elif tree.args or tree.op == "name":
            sides = [self.symbols.latex(tree)]
            if tree.args and size_of(tree) <= _LARGEST_WITH_NUMBERS and names_in(tree):
                sides.append(self.numbers.latex(tree))
        labels = [part.label for part in self.posed.parts if part.ask.name == step.name]
        taken = step.formula.tree
        while taken.op == "if":
            taken = taken.args[1 if self._value(taken.args[0]) else 2]
        title = (
            DEFINITIONS[taken.value].title
            if taken.op == "call" and taken.value in DEFINITIONS
            else ""
        )
        explain = step.explain.fill(self.posed.solution, self.texts)
        if labels and not title and not explain.markdown:
            prompt = self.posed.problem.asks[step.name].prompt.fill(self.posed.solution, self.texts)
            explain = replace(prompt, markdown=f"Find {prompt.markdown}.")
        return WorkedStep(
            label="".join(labels),
            title=title,
            explain=explain,
            preamble=preamble,
            symbol=step.symbol if step.kind.sort == "number" else "",
            sides=sides,
            is_short=size_of(tree) <= _ONE_LINE,
            result=self.texts[step.name],
            checks=[*self._ranges(step), *self._other_methods(step)],
        )

    def _comparisons(self, tree: Node) -> list[str]:
        found = dict.fromkeys(
            n for n in walk(tree) if n.op in COMPARISONS and type(self._value(n.args[0])) is float
        )
        return [
            rf"{self.symbols.latex(node)} \text{{:}} \quad {self.numbers.latex(node)} \quad "
            + text_latex("holds" if self._value(node) else "does not hold")
            for node in found
        ]

    def _equation(self, step: Step, root: Node) -> list[str]:
        printers = (
            [self.symbols, self.numbers]
            if size_of(root) <= _LARGEST_WITH_NUMBERS
            else [self.symbols]
        )
        body, lines = root.args[0], []
        for printer in printers:
            unknown = printer.with_symbol(root.value, step.symbol)
            sides = (
                [unknown.latex(side) for side in body.args]
                if body.op == "-"
                else [unknown.latex(body), "0"]
            )
            lines.append(" = ".join(sides))
        return lines

    def _looked_up(self, call: Node) -> list[str]:
        pairs = [(self.symbols.latex(arg), self.numbers.latex(arg)) for arg in call.args]
        return [
            DEFINITIONS[call.value].latex,
            r",\quad ".join(f"{a} = {b}" if a != b else a for a, b in pairs),
        ]

    def _ranges(self, step: Step) -> list[str]:
        def words(check: RangeCheck) -> str:
            value = number_text(check.value, 3, self.decimal)
            return f"{check.bounds.symbol} = {value} ({check.bounds.in_words})"

        checks = [check for check in self.checks if check.step == step.name]
        groups = {
            "In range": [c for c in checks if c.holds],
            "OUT OF RANGE": [c for c in checks if not c.holds],
        }
        return [
            f"{lead}: {'; '.join(dict.fromkeys(map(words, each)))}."
            for lead, each in groups.items()
            if each
        ]

    def _other_methods(self, step: Step) -> list[str]:
        results = []
        for formula in step.also:
            values = Method(self.posed.problem, {step.name: formula}).solve_in_range(
                self.posed.variant.inputs, target=step.name
            )
            if values and isinstance(values[step.name], float):
                name = f" ({formula.definitions[0].title})" if formula.definitions else ""
                results.append(
                    Quantity.from_si(values[step.name], step.unit).shown(_FIGURES, self.decimal)
                    + name
                )
        return [f"Also accepted: {'; '.join(results)}."] if results else []


@lru_cache(maxsize=4096)
def _formula(node: Node) -> Formula:
    return Formula(node)
