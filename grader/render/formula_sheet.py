"""The formulas that an assignment needs, on one page."""

from collections.abc import Iterable
from dataclasses import dataclass

from grader.core.chapters import chapters_of
from grader.core.definitions import Definition
from grader.errors import Place
from grader.formula.syntax import parse_defined
from grader.problem.model import Problem
from grader.problem.prose import Filled, compile_prose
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
    notes: list[Filled]


def formula_sheet(problems: Iterable[Problem]) -> FormulaSheet:
    called = {definition for problem in problems for definition in problem.definitions}
    chapters = chapters_of(called) if called else []
    used = [each for chapter in chapters for each in chapter.definitions if each in called]
    return FormulaSheet(
        [_row(each) for each in used if not _is_only_tabulated(each)],
        [table() for table in dict.fromkeys(each.table for each in used if each.table)],
        [compile_prose(c.note, (), Place(c.package)).fill({}, {}) for c in chapters if c.note],
    )


def _is_only_tabulated(definition: Definition) -> bool:
    """Whether its row would only repeat an entry of its table, or point to one."""
    return bool(definition.table) and not definition.summary and " = " not in definition.latex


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
