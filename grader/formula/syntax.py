"""The formula language as a tree. Anything not listed here is refused."""

import ast
import math
import re
import warnings
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import count
from typing import Any

from grader.formula.constants import CONSTANTS
from grader.formula.core_functions import CORE
from grader.formula.functions import PLAIN_FUNCTIONS
from grader.formula.hints import function_hint
from grader.units.grammar import parse_quantity

MAX_LENGTH = 1000
MAX_DEPTH = 40
BINDERS = ("integral", "root", "sum")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "^",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.And: "and",
    ast.Or: "or",
    ast.Not: "not",
    ast.USub: "neg",
}
_PLAIN_SIGNS = {"−": "-", "–": "-", "×": "*", "·": "*"}
_TYPESET_SIGN = re.compile(r""""[^"]*"|'[^']*'|[−–×·]""")  # quoted text is matched to be left alone
_LAMBDA = re.compile(r""""[^"]*"|'[^']*'|(\blambda\b)""")  # a keyword to Python's parser
_QUANTITY = re.compile(
    r"""(?P<text>"[^"]*"|'[^']*')|(?<![\w.])(?P<number>\d+\.?\d*(?:[eE][-+]?\d+)?)"""
    r"(?:\s*\[(?P<unit>[^\]]+)\]|\s+(?!(?:if|else|and|or)\b)(?P<word>°?[A-Za-z]\w*)"
    r"(?P<per>/[A-Za-z]+(?:\^[23])?(?![\w(]))?)|\^"
)


class FormulaError(ValueError):
    """A formula that cannot be read. The caller adds the file and the line."""


@dataclass(frozen=True)
class Node:
    """`op` is an operator, `if`, `call`, `integral`, `root`, `sum`, or a leaf.

    The leaves are `number`, `quantity`, `text`, `truth`, `pi`, `constant` and `name`. `value`
    holds a leaf's content, a call's function, or the variable of an integral, a root or a sum.

    A `system` is one unknown of simultaneous equations. Its `args` are the equations, each an `=`,
    and its `value` is a System. A `table` is read at its one argument, and its `value` is a Lookup.
    A `flags` gives text: a 1 or a 0 for each of the conditions that are its `args`.
    """

    op: str
    args: tuple["Node", ...] = ()
    value: Any = None


@dataclass(frozen=True)
class Unknown:
    name: str
    low: Node
    high: Node
    typical: Node  # where a search may start


@dataclass(frozen=True)
class System:
    unknowns: tuple[Unknown, ...]
    wanted: str

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(each.name for each in self.unknowns)

    @cached_property
    def limits(self) -> list[Node]:
        return [node for each in self.unknowns for node in (each.low, each.high, each.typical)]


def number(value: float) -> Node:
    return Node("number", value=value)


def parse(text: str, names: Collection[str] = ()) -> Node:
    """An author's formula. The problem's own `names` win over constants and units."""
    return _with_constants(_read(text, names, may_call_private=False), names)


def raised_quantity(text: str) -> str:
    """A warning if the text holds the like of `4 m^2`, whose power applies to the 4 as well."""
    for found in _QUANTITY.finditer(text):
        power = re.match(r"(?:\^|\*\*)[0-9]+", text[found.end() :])
        if found["word"] and not found["per"] and power:
            said, number, unit = found[0] + power[0], found["number"], found["word"] + power[0]
            return (
                f"{said} is read as ({found[0]}){power[0]}. Write that, "
                f"or {number} [{unit}] if the power belongs to the unit alone."
            )
    return ""


def parse_equation(text: str, names: Collection[str] = ()) -> Node:
    signs = [
        found
        for found in re.finditer(r"(?<![<>!=])==?", text[:MAX_LENGTH])
        if text.count("(", 0, found.start()) == text.count(")", 0, found.start())
    ]
    signs = [found for found in signs if found[0] == "="] or signs
    if len(signs) != 1:
        raise FormulaError("an equation has one = between two formulas, outside all brackets.")
    sides = text[: signs[0].start()], text[signs[0].end() :]
    return Node("=", tuple(parse(side, names) for side in sides))


@cache
def parse_defined(text: str, arguments: tuple[str, ...] = ()) -> Node:
    """A formula of the core's. Only the function's own arguments win over constants."""
    return _with_constants(_read(text, (), may_call_private=True), arguments)


def _with_constants(tree: Node, own: Collection[str]) -> Node:
    return substitute(tree, {n: Node("constant", value=n) for n in CONSTANTS if n not in own})


def _read(text: str, names: Collection[str], may_call_private: bool) -> Node:
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"a formula may have {MAX_LENGTH} characters. Split it into steps.")
    quantities: dict[str, Node] = {}

    def rewrite(found: re.Match[str]) -> str:
        if not found["number"]:
            return found["text"] or "**"
        if found["word"] in names or found["word"] == "pi":
            raise FormulaError(
                f"write {found['number']} * {found['word']} for a product, "
                f"or {found['number']} [{found['word']}] for a unit."
            )
        per = found["per"] or ""
        divides = per[1:].partition("^")[0] in (*names, "pi")  # 10 K/L, against 3 m/s
        unit = found["unit"] or found["word"] + ("" if divides else per)
        try:
            value = parse_quantity(f"{found['number']} {unit}")
        except ValueError as error:
            raise FormulaError(f"{error} A product needs a *.") from None
        quantities[key := f"__{len(quantities)}"] = Node("quantity", value=value)
        return key + (per.replace("^", "**") if divides else "")

    plain = _TYPESET_SIGN.sub(lambda found: _PLAIN_SIGNS.get(found[0], found[0]), text)
    source = _QUANTITY.sub(rewrite, " ".join(plain.split()))
    source = _LAMBDA.sub(lambda found: "__lambda" if found[1] else found[0], source)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        fix = "Check its brackets, and write * for every product."
        if source.count("(") != source.count(")"):
            fix = (
                "Its brackets do not match. Inside [ ] or { }, a formula with commas needs quotes."
            )
        raise FormulaError(f"cannot read the formula '{text[:80]}'. {fix}") from None
    stand_ins = quantities | {"__lambda": Node("name", value="lambda")}
    return _Reader(stand_ins, may_call_private).read(tree, 0, 0)


@dataclass
class _Reader:
    stand_ins: dict[str, Node]
    may_call_private: bool

    def read(self, tree: ast.AST, depth: int, loops: int) -> Node:
        if depth > MAX_DEPTH:
            raise FormulaError(f"a formula may nest {MAX_DEPTH} deep. Split it into steps.")

        def node(op: str, *children: ast.AST) -> Node:
            return Node(op, tuple(self.read(child, depth + 1, loops) for child in children))

        match tree:
            case ast.Constant(value=bool(truth)):
                return Node("truth", value=truth)
            case ast.Constant(value=int(value) | float(value)) if abs(value) < 1e300:
                return number(float(value))
            case ast.Constant(value=str(text)):
                if not text.isprintable():
                    raise FormulaError("quoted text holds a control character. Retype it.")
                return Node("text", value=text)
            case ast.Name(id="true" | "false" as truth_name):
                return Node("truth", value=truth_name == "true")
            case ast.Name(id="pi" | "π"):
                return Node("pi")
            case ast.Name(id=name):
                return self.stand_ins.get(name) or Node("name", value=name)
            case ast.UnaryOp(op=ast.UAdd()):
                return self.read(tree.operand, depth + 1, loops)
            case ast.UnaryOp() if type(tree.op) in _OPERATORS:
                return _signed(node(_OPERATORS[type(tree.op)], tree.operand))
            case ast.BinOp() if type(tree.op) in _OPERATORS:
                return node(_OPERATORS[type(tree.op)], tree.left, tree.right)
            case ast.BoolOp():
                return node(_OPERATORS[type(tree.op)], *tree.values)
            case ast.IfExp():
                return node("if", tree.test, tree.body, tree.orelse)
            case ast.Compare() if all(type(op) in _OPERATORS for op in tree.ops):
                sides = node("and", tree.left, *tree.comparators).args
                if len(sides) > 2 and any(len(list(walk(side))) > 50 for side in sides[1:-1]):
                    raise FormulaError("this comparison is too long. Split it into steps.")
                links = [
                    Node(_OPERATORS[type(op)], sides[i : i + 2]) for i, op in enumerate(tree.ops)
                ]
                return links[0] if len(links) == 1 else Node("and", tuple(links))
            case ast.Call(func=ast.Name(id=function)):
                return self._call(function, tree, depth, loops)
            case ast.Call(func=ast.Attribute(value=ast.Name(id=module), attr=function)):
                raise _unknown_function(f"{module}.{function}")
            case ast.Attribute(value=ast.Name(), attr="pi" | "PI"):
                raise FormulaError("write pi alone, with nothing before it.")
            case ast.Tuple():
                raise FormulaError("a comma does not belong here. Write decimals with a point.")
        raise FormulaError(
            "formulas hold only arithmetic, comparisons, 'a if c else b' and known functions. "
            "Write * for every product."
        )

    def _call(self, function: str, tree: ast.Call, depth: int, loops: int) -> Node:
        if function in CORE and CORE[function].is_private and not self.may_call_private:
            raise _unknown_function(function)
        arguments = _in_order(function, tree)
        looping = function in BINDERS or (function in CORE and CORE[function].has_profiles)
        if loops + looping > 2:
            raise FormulaError(
                "integrals, roots and sums may nest two deep. Split this into steps."
            )
        args = tuple(self.read(each, depth + 1, loops + looping) for each in arguments)
        if function not in BINDERS:
            return Node("call", args, function)
        if args[1].op != "name":
            raise FormulaError(f"the second argument of {function} is the variable's name.")
        return Node(function, (args[0], *args[2:]), args[1].value)


def _signed(node: Node) -> Node:
    """-5 degC is five degrees below zero, not minus 278 K."""
    if node.op == "neg" and node.args[0].op == "quantity":
        quantity = node.args[0].value
        return Node("quantity", value=type(quantity)(-quantity.value, quantity.unit))
    return node


def _unknown_function(function: str) -> FormulaError:
    public = [name for name, definition in CORE.items() if not definition.is_private]
    hint = function_hint(function, [*PLAIN_FUNCTIONS, *BINDERS, *public])
    return FormulaError(f"'{function}' is not a known function. {hint}")


def _in_order(function: str, call: ast.Call) -> list[ast.expr]:
    if function in CORE:
        wanted = list(CORE[function].arguments)
    elif function == "sum":
        wanted = ["formula", "n", "first", "last"]
    elif function in BINDERS:
        wanted = ["formula", "x", "low", "high"]
    elif function in ("min", "max"):
        wanted = [f"x{n + 1}" for n in range(max(len(call.args), 2))]
    elif function in PLAIN_FUNCTIONS:
        wanted = ["x"]
    else:
        raise _unknown_function(function)
    named = {keyword.arg: keyword.value for keyword in call.keywords}
    rest = wanted[len(call.args) :]
    if len(call.args) + len(call.keywords) != len(wanted) or set(named) != set(rest):
        raise FormulaError(f"write it as {function}({', '.join(wanted)}).")
    return [*call.args, *(named[name] for name in rest)]


def bound_in(node: Node, index: int) -> str | None:
    """The variable that `node` defines inside its argument at `index`."""
    if node.op in BINDERS:
        return str(node.value) if index == 0 else None
    definition = CORE.get(node.value) if node.op == "call" else None
    return list(definition.arguments.values())[index].varies_with or None if definition else None


def walk(node: Node) -> Iterator[Node]:
    yield node
    for arg in node.args:
        yield from walk(arg)


def names_in(node: Node) -> frozenset[str]:
    if node.op == "name":
        return frozenset([node.value])
    if node.op == "system":
        parts = (*node.args, *node.value.limits)
        return frozenset().union(*map(names_in, parts)).difference(node.value.names)
    return frozenset().union(*(names_in(a) - {bound_in(node, i)} for i, a in enumerate(node.args)))


def substitute(node: Node, trees: Mapping[str, Node]) -> Node:
    if node.op == "name":
        return trees.get(node.value, node)
    if node.op == "system":
        trees = {name: tree for name, tree in trees.items() if name not in node.value.names}
    args = []
    for index, arg in enumerate(node.args):
        bound = bound_in(node, index)
        args.append(
            substitute(arg, {n: t for n, t in trees.items() if n != bound} if bound else trees)
        )
    return Node(node.op, tuple(args), node.value)


def rewrite(node: Node, rule: Callable[[Node], Node | None]) -> Node:
    """The tree with every outermost node that `rule` answers for replaced."""
    return rule(node) or Node(node.op, tuple(rewrite(arg, rule) for arg in node.args), node.value)


@lru_cache(maxsize=1024)
def expand(call: Node, text: str) -> Node:
    """A formula from the core's definition, with this call's arguments put in."""
    arguments = dict(zip(CORE[call.value].arguments, call.args, strict=True))
    # A profile is meant to take its variable from the core's integral. No other name is.
    measures = CORE[call.value].arguments.values()
    taken = names_in(call) - {measure.varies_with for measure in measures}

    def kept_apart(node: Node) -> Node | None:
        if node.op not in BINDERS or node.value not in taken:
            return None
        used = taken | {each.value for each in walk(node) if each.op == "name"}
        fresh = next(name for n in count(1) if (name := f"{node.value}_{n}") not in used)
        body = substitute(node.args[0], {node.value: Node("name", value=fresh)})
        return Node(node.op, tuple(rewrite(a, kept_apart) for a in (body, *node.args[1:])), fresh)

    return substitute(rewrite(parse_defined(text, tuple(arguments)), kept_apart), arguments)


def leaf_value(node: Node) -> Any:
    if node.op == "constant":
        return CONSTANTS[node.value].value
    return math.pi if node.op == "pi" else node.value.si if node.op == "quantity" else node.value
