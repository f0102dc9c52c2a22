"""A variant's worked solution, generated from the problem's steps."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from string import ascii_uppercase
from typing import Any

from grader.formula.core_functions import CORE
from grader.formula.symbols import symbol_for
from grader.formula.syntax import COMPARISONS, Node, walk
from grader.problem.ask_forms import STEPLESS
from grader.problem.model import Ask, Datum, Problem, Step
from grader.problem.prose import Filled
from grader.render.call_lines import call_lines
from grader.render.equations import size_of, text_latex, written_out
from grader.render.line_breaks import broken, fits
from grader.render.number_lines import FIGURES, Claim, NumberLines, equation_latex
from grader.render.pictures import Picture
from grader.render.step_notes import also_accepted, every_range, range_notes
from grader.render.step_order import working_order
from grader.render.substitution import value_of
from grader.render.system_units import SystemUnits, system_units
from grader.render.systems import bodies_of, system_lines
from grader.render.views import (
    PropertyView,
    SymbolValue,
    expression_latex,
    fluid_words,
    given_texts,
    shown,
    symbols_of,
    temperature_words,
)
from grader.units.showing import round_figures
from grader.units.unit import Quantity
from grader.variants.sheet import Part, PosedProblem

_US_NOTE = (
    "Each conversion factor, such as 3600 s/h, is shown where the units call for it. "
    "A temperature in °R is its value in °F plus 459.67."
)
_BY_HAND = "Your instructor marks this part."
_ONE_LINE = 13  # the largest tree whose symbols and numbers share a line


@dataclass(frozen=True)
class WorkedOption:
    letter: str
    text: Filled
    is_right: bool
    say: str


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
    claims: Sequence[Claim] = ()  # the lines above that a calculator can confirm
    has_numbers: bool = True  # false if a formula was too long or too odd to take them
    question: Filled | None = None  # the prompt, where it stands by itself
    options: Sequence[WorkedOption] = ()
    is_key: bool = True  # false where the part asks for the expression, and not for `result`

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
    texts = solution_texts(posed, decimal)
    writer = _StepWriter(posed, decimal, texts)
    steps = [writer.step(step) for step in working_order(problem)]
    has_working = any(step.claims or (step.symbol and step.result) for step in steps)
    pictures = []
    if plots and problem.plots:
        from grader.render.plots import plot_picture

        pictures = [plot_picture(plot, posed, decimal) for plot in problem.plots]
    return Worked(
        number=posed.number,
        title=problem.title,
        known=[
            SymbolValue(given.symbol, texts[given.name])
            for given in problem.printed_givens
            if given.name not in problem.in_symbols_only or given.name in posed.stated
        ],
        find=[
            (part.label, part.ask.prompt.fill(values, texts))
            for part in posed.parts
            if part.ask.form not in STEPLESS
        ],
        assumptions=[text.fill(values, texts) for text in problem.assumptions],
        properties=_properties(posed, decimal, texts),
        steps=steps,
        units_note=_US_NOTE if problem.system == "us" and has_working else "",
        comments=problem.comments.fill(values, texts),
        plots=pictures,
    )


def _properties(posed: PosedProblem, decimal: str, texts: dict[str, str]) -> list[PropertyView]:
    """Sets of one fluid at one temperature share a heading."""
    under: dict[str, list[SymbolValue]] = {}
    for fluid in posed.problem.property_sets:
        if fluid.columns:
            heading = f"For {fluid_words(fluid)} at {temperature_words(posed, fluid, decimal)}"
            under.setdefault(heading + " (found by iteration)" * fluid.iterated, []).extend(
                SymbolValue(posed.problem.properties[name].symbol, texts[name])
                for name in fluid.columns
            )
    return [PropertyView(heading, "", values) for heading, values in under.items()]


def solution_texts(posed: PosedProblem, decimal: str) -> dict[str, str]:
    results = {name: _result_text(posed.reference(name), decimal) for name in posed.problem.steps}
    return given_texts(posed, decimal) | results


def _result_text(result: Datum, decimal: str) -> str:
    """A constant such as 3.66 gains no zero."""
    if isinstance(result, Quantity) and math.isclose(round_figures(result.value, 3), result.value):
        return replace(result, value=round_figures(result.value, 3)).shown(None, decimal)
    return shown(result, decimal, FIGURES)


@lru_cache(maxsize=4096)
def _formula(problem: Problem, tree: Node, decimal: str) -> str:
    """In symbols, which a whole class shares."""
    return broken(tree, symbols_of(problem, decimal))


class _StepWriter:
    def __init__(self, posed: PosedProblem, decimal: str, texts: dict[str, str]) -> None:
        self.posed, self.decimal, self.texts = posed, decimal, texts
        self.symbols = symbols_of(posed.problem, decimal)
        self.systems: dict[tuple[str, ...], SystemUnits | None] = {}
        self.checks = every_range(posed)

    def _value(self, node: Node) -> Any:
        return value_of(node, self.posed.solution)

    def step(self, step: Step) -> WorkedStep:
        part = next((each for each in self.posed.parts if each.ask.name == step.name), None)
        if part and part.ask.form in STEPLESS:
            return self._question(step, part)
        worked, ask = self._calculation(step), part.ask if part else None
        # The equations of a system are printed once, with their solution.
        is_system = step.formula.tree.op == "system"
        is_symbolic = step.name in self.posed.problem.in_symbols_only and not is_system
        return self._in_symbols(step, worked, ask) if is_symbolic or (ask and ask.terms) else worked

    def _in_symbols(self, step: Step, worked: WorkedStep, ask: Ask | None) -> WorkedStep:
        """The formula, any expression that is asked, and numbers only if a part needs them."""
        formula = self.symbols.latex(written_out(step.formula.tree, self._value))
        lines = [f"{step.symbol} = {formula}"]
        if ask and ask.terms:
            closed = expression_latex(ask, self.posed.expressions[ask.name].main, self.decimal)
            lines = [
                *lines[: closed != formula],
                rf"\boxed{{\displaystyle {step.symbol} = {closed}}}",
            ]
        if step.name not in self.posed.problem.in_symbols_only:
            lines += worked.preamble
            return replace(worked, preamble=lines, sides=worked.sides[1:], is_key=False)
        return replace(
            worked, preamble=lines, sides=[], result="", checks=[], claims=(), has_numbers=True
        )

    def _question(self, step: Step, part: Part) -> WorkedStep:
        values, key = self.posed.solution, str(self.posed.key(part.ask))
        numbers = NumberLines(self.posed, step, self.decimal)
        options = [
            WorkedOption(
                letter,
                each.text.fill(values, self.texts),
                letter in key,
                each.say * (letter not in key),
            )
            for letter, each in zip(ascii_uppercase, part.ask.options, strict=False)
        ]
        explain = step.explain.fill(values, self.texts)
        return WorkedStep(
            label=part.label,
            title="",
            explain=explain if explain.markdown or options else Filled(_BY_HAND),
            preamble=self._comparisons(step.formula.tree, numbers),
            symbol="",
            sides=[],
            is_short=True,
            result=key,
            checks=[],
            claims=numbers.claims,
            question=part.ask.prompt.fill(values, self.texts),
            options=options,
        )

    def _calculation(self, step: Step) -> WorkedStep:
        tree = written_out(step.formula.tree, self._value)
        numbers = NumberLines(self.posed, step, self.decimal)
        preamble: list[str] = []
        sides: list[str] = []
        if step.kind.sort != "number" and tree.op != "call":
            preamble = self._comparisons(step.formula.tree, numbers)
        elif tree.op == "call" and tree.value in CORE and CORE[tree.value].latex:
            preamble = call_lines(tree, self.symbols, numbers)
        elif tree.op == "system":
            units = self._system_units(step)
            put_in = partial(numbers.one_of_system, units)
            preamble = system_lines(self.posed.problem, step, self.symbols, self._value, put_in)
            sides = numbers.unknown(units)
        elif tree.op == "root":
            preamble = self._equation(tree, step.symbol, numbers)
            sides = numbers.result(tree, self.texts[step.name])
        elif tree.args or tree.op == "name":
            formula = _formula(self.posed.problem, tree, self.decimal)
            sides = list(dict.fromkeys([formula, *numbers.result(tree, self.texts[step.name])]))
            sides = [each for each in sides if each != step.symbol]  # the value of an expression
            for inner in numbers.looked_up:
                if inner.op == "root":
                    preamble += self._equation(inner, symbol_for(inner.value), numbers)
                else:
                    preamble += call_lines(inner, self.symbols, numbers)
        labels = [part.label for part in self.posed.parts if part.ask.name == step.name]
        taken = step.formula.tree
        while taken.op == "if":
            taken = taken.args[1 if self._value(taken.args[0]) else 2]
        title = CORE[taken.value].title if taken.op == "call" and taken.value in CORE else ""
        explain = step.explain.fill(self.posed.solution, self.texts)
        if labels and not title and not explain.markdown:
            prompt = self.posed.problem.asks[step.name].prompt.fill(self.posed.solution, self.texts)
            explain = replace(prompt, markdown=f"Find {prompt.markdown}.")
        checks = [check for check in self.checks if check.step == step.name]
        return WorkedStep(
            label="".join(labels),
            title=title,
            explain=explain,
            preamble=preamble,
            symbol=step.symbol if step.kind.sort == "number" else "",
            sides=sides,
            is_short=max(size_of(tree), numbers.size) <= _ONE_LINE and fits(" = ".join(sides)),
            result=self.texts[step.name],
            checks=[
                *range_notes(self.posed.problem, checks, self.decimal),
                *also_accepted(self.posed, step, self.decimal),
            ],
            claims=numbers.claims,
            has_numbers=numbers.is_complete,
        )

    def _system_units(self, step: Step) -> SystemUnits | None:
        names = tuple(step.formula.tree.value.names)
        if names not in self.systems:
            unknowns = {name: self.posed.problem.steps[name] for name in names}
            self.systems[names] = system_units(self.posed, bodies_of(step, self._value), unknowns)
        return self.systems[names]

    def _comparisons(self, tree: Node, numbers: NumberLines) -> list[str]:
        found = dict.fromkeys(
            n for n in walk(tree) if n.op in COMPARISONS and type(self._value(n.args[0])) is float
        )
        lines = []
        for node in found:
            verdict = "holds" if self._value(node) else "does not hold"
            put_in = numbers.comparison(written_out(node, self._value), verdict)
            lead = rf"{self.symbols.latex(node)} \text{{:}}"
            lines.append(r" \quad ".join([lead, *put_in, text_latex(verdict)]))
        return lines

    def _equation(self, root: Node, symbol: str, numbers: NumberLines) -> list[str]:
        in_symbols = equation_latex(root.args[0], self.symbols.with_symbol(root.value, symbol))
        return [in_symbols, *numbers.equation(root, symbol)]
