"""The formulas that an assignment needs, on one page."""

from collections.abc import Iterable
from dataclasses import dataclass

from grader.core.definitions import DEFINITIONS, Definition
from grader.formula.syntax import parse_defined
from grader.problem.model import Problem
from grader.render.equations import Printer, symbol_piece


@dataclass(frozen=True)
class FormulaRow:
    title: str
    latex: str
    limits: str


@dataclass(frozen=True)
class FormulaSheet:
    formulas: list[FormulaRow]
    tables: list[list[list[str]]]


def formula_sheet(problems: Iterable[Problem]) -> FormulaSheet:
    steps = [step for problem in problems for step in problem.steps.values()]
    used = {definition.name for step in steps for definition in step.formula.definitions}
    tables = dict.fromkeys(d.table for d in DEFINITIONS.values() if d.name in used and d.table)
    order = ("flow", "balances", "friction", "laminar", "turbulent")
    definitions = sorted(
        (r for r in DEFINITIONS.values() if r.name in used and not r.table),
        key=lambda r: order.index(r.compute.__module__.split(".")[-1]),
    )
    return FormulaSheet(
        [_row(definition) for definition in definitions], [table() for table in tables]
    )


def _row(definition: Definition) -> FormulaRow:
    latex = definition.summary or definition.latex or _equation(definition)
    return FormulaRow(
        definition.title, latex, "; ".join(bounds.in_words for bounds in definition.ranges)
    )


def _equation(definition: Definition) -> str:
    tree = parse_defined(definition.formula)
    if tree.op == "if" and tree.args[0].op == "==":  # a limiting case would only clutter the page
        tree = tree.args[2]
    symbols = {n: symbol_piece(m.symbol) for n, m in definition.arguments.items() if m.symbol}
    return f"{definition.symbol} = {Printer(symbols).latex(tree)}"
