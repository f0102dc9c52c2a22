"""A formula's tree as LaTeX: in symbols, or with a variant's numbers put in."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from grader.core.definitions import Definition
from grader.formula.constants import CONSTANTS
from grader.formula.core_functions import CORE
from grader.formula.functions import PLAIN_FUNCTIONS
from grader.formula.symbols import symbol_for
from grader.formula.syntax import Node, bound_in, expand
from grader.units.showing import number_latex
from grader.units.unit import Quantity

# How tightly a piece binds. A MEASURE (a number with its unit) needs brackets in a product.
LOGIC, SUM, MEASURE, PRODUCT, FRACTION, POWER, ATOM = range(7)
Piece = tuple[str, int]
_RELATIONS = {"=": "=", "<": "<", "<=": r"\le", ">": ">", ">=": r"\ge", "==": "=", "!=": r"\ne"}
_LARGEST_EXPANSION = 60
_DEFINED_SYMBOL = (
    r"(?:\\begin\{aligned\} )?(?!\\text|\\frac)((?:_\{[^{}]*\}|[^\s^])+)(?: &?=| \\text\{|$)"
)


@lru_cache(maxsize=1024)
def text_latex(text: str) -> str:
    kept = "".join("\\" + c if c in "{}%$&#_" else " " if c in "\\^~" else c for c in text)
    return rf"\text{{{kept}}}"


def quantity_piece(quantity: Quantity, figures: int | None, decimal: str) -> Piece:
    latex = number_latex(quantity.value, figures, decimal)
    if quantity.unit.terms:
        latex += r"\;" + text_latex(quantity.unit.shown)
    if quantity.value < 0:
        return latex, SUM
    return latex, MEASURE if quantity.unit.terms or "times" in latex else ATOM


def written_out(node: Node, choose: Callable[[Node], bool | None]) -> Node:
    """The core's calls replaced by their formulas, and each `if` by the branch taken."""
    if not node.args and node.op != "call":
        return node
    if node.op == "if" and (taken := choose(node.args[0])) is not None:
        return written_out(node.args[1 if taken else 2], choose)
    if node.op == "table":
        return written_out(node.value.between_rows(node.args[0], choose(node.args[0])), choose)
    node = Node(node.op, tuple(written_out(arg, choose) for arg in node.args), node.value)
    if node.op == "call" and node.value in CORE and CORE[node.value].formula:
        expanded = written_out(expand(node, CORE[node.value].formula), choose)
        if size_of(expanded) <= _LARGEST_EXPANSION:
            return expanded
    return node


def size_of(node: Node) -> int:
    return 1 + sum(map(size_of, node.args))


def bracketed(piece: Piece, least: int) -> str:
    return piece[0] if piece[1] >= least else rf"\left({piece[0]}\right)"


def times_sign(left: str, right: str) -> str:
    digits_meet = right.lstrip("{")[0].isdigit() or (
        left[-1].isdigit() and right.startswith((r"\frac", r"\dfrac"))
    )
    return r" \times " if digits_meet else r" \, "


@dataclass(frozen=True)
class Printer:
    names: Mapping[str, Piece]
    decimal: str = "point"
    in_exponent: bool = False
    in_fraction: bool = False

    def latex(self, node: Node) -> str:
        return self.piece(node)[0]

    def piece(self, node: Node) -> Piece:
        if not node.args:
            return self._leaf(node)
        if node.op == "system":
            return self._system(node)
        args = [self._argument(node, index) for index in range(len(node.args))]
        match node.op:
            case "+" | "-":
                right = bracketed(
                    args[1], MEASURE if node.op == "-" or args[1][0].startswith("-") else SUM
                )
                return f"{bracketed(args[0], SUM)} {node.op} {right}", SUM
            case "neg":
                return "-" + bracketed(args[0], MEASURE), SUM
            case "*":
                left = args[0][0] if node.args[0].op == "neg" else bracketed(args[0], PRODUCT)
                right = bracketed(args[1], PRODUCT)
                binding = SUM if node.args[0].op == "neg" else PRODUCT
                return left + times_sign(left, right) + right, binding
            case "/" if self.in_exponent:
                return f"{bracketed(args[0], PRODUCT)}/{bracketed(args[1], POWER)}", PRODUCT
            case "/" if self.in_fraction and args[0][1] == ATOM and node.args[1].op == "number":
                return f"{args[0][0]}/{args[1][0]}", MEASURE
            case "/":
                style = "dfrac" if self.in_fraction else "frac"
                return rf"\{style}{{{args[0][0]}}}{{{args[1][0]}}}", FRACTION
            case "^":
                base = bracketed(args[0], ATOM)
                return (
                    f"{{{base}}}^{{{args[1][0]}}}" if "'" in base else f"{base}^{{{args[1][0]}}}",
                    POWER,
                )
            case "if":
                (test, _), (then, _), (otherwise, _) = args
                rows = rf"{then} & \text{{if }} {test} \\ {otherwise} & \text{{otherwise}}"
                return rf"\begin{{cases}} {rows} \end{{cases}}", SUM
            case "and" | "or":
                return rf" \text{{ {node.op} }} ".join(arg[0] for arg in args), LOGIC
            case "not":
                return r"\text{not }" + bracketed(args[0], ATOM), LOGIC
            case "integral":
                body, ends = bracketed(args[0], PRODUCT), f"_{{{args[1][0]}}}^{{{args[2][0]}}}"
                return rf"\int{ends} {body} \, \mathrm{{d}}{symbol_for(node.value)}", PRODUCT
            case "sum":
                ends = f"_{{{symbol_for(node.value)}={args[1][0]}}}^{{{args[2][0]}}}"
                return rf"\sum{ends} {bracketed(args[0], PRODUCT)}", MEASURE
            case "root":
                return rf"{symbol_for(node.value)} \text{{ such that }} {args[0][0]} = 0", LOGIC
            case "call":
                return _call(node.value, [arg[0] for arg in args])
        return f"{args[0][0]} {_RELATIONS[node.op]} {args[1][0]}", LOGIC

    def _system(self, node: Node) -> Piece:
        unknowns = {name: symbol_piece(symbol_for(name)) for name in node.value.names}
        printer = replace(self, names={**self.names, **unknowns})
        rows = r" \\ ".join(map(printer.latex, node.args))
        lead = rf"{unknowns[node.value.wanted][0]} \text{{ such that }}"
        return rf"{lead} \begin{{cases}} {rows} \end{{cases}}", LOGIC

    def _argument(self, node: Node, index: int) -> Piece:
        printer = self
        if variable := bound_in(node, index):
            printer = self.with_symbol(variable, symbol_for(variable))
        if node.op == "^" and index == 1:
            printer = replace(printer, in_exponent=True)
        if node.op == "/" and not printer.in_fraction:
            printer = replace(printer, in_fraction=True)
        return printer.piece(node.args[index])

    def with_symbol(self, name: str, latex: str) -> "Printer":
        return replace(self, names={**self.names, name: symbol_piece(latex)})

    def _leaf(self, node: Node) -> Piece:
        match node.op:
            case "name":
                return self.names.get(node.value) or symbol_piece(symbol_for(node.value))
            case "number":
                latex = number_latex(node.value, None, self.decimal)
                return latex, MEASURE if "times" in latex else ATOM
            case "quantity":
                return quantity_piece(node.value, None, self.decimal)
            case "constant":
                return CONSTANTS[node.value].symbol, ATOM
            case "pi":
                return r"\pi", ATOM
        return text_latex({True: "yes", False: "no"}.get(node.value, node.value)), ATOM


@lru_cache(maxsize=1024)
def symbol_piece(latex: str) -> Piece:
    if any(sign in latex for sign in "/+-") and not latex.startswith("("):
        return latex, MEASURE
    return latex, POWER if "^" in latex else ATOM


def _call(function: str, args: list[str]) -> Piece:
    inside = r",\, ".join(args)
    if plain := PLAIN_FUNCTIONS.get(function):
        binding = {"sqrt": POWER, "abs": ATOM, "ceil": ATOM, "floor": ATOM}.get(function, FRACTION)
        return plain.opening + inside + plain.closing, binding
    return rf"{_function_symbol(CORE[function])}\left({inside}\right)", FRACTION


def _function_symbol(definition: Definition) -> str:
    """Its own, or else the one that its LaTeX defines. Failing both, its title."""
    found = re.match(_DEFINED_SYMBOL, definition.latex)
    inputs = [each.symbol or symbol_for(name) for name, each in definition.arguments.items()]
    symbol = definition.symbol or (found[1] if found and found[1] not in inputs else "")
    return bracketed(symbol_piece(symbol), POWER) if symbol else text_latex(definition.title)
