"""A formula with a variant's numbers put in, so that a calculator gives the result from them.

Each operand is printed in its working unit. Each subtree carries the conversion factors that its
bare number still lacks, and they are written in where they can wait no longer: in a term of a sum,
in a function's argument, under a root, and at the result.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import lru_cache, reduce
from typing import Any

from grader.formula.core_functions import CORE
from grader.formula.evaluation import CANNOT_COMPUTE, Formula, Values
from grader.formula.functions import PLAIN_FUNCTIONS
from grader.formula.kinds import Kind, KindError, kind_of, kind_of_unit
from grader.formula.syntax import COMPARISONS, Node, leaf_value, names_in, number
from grader.problem.model import Problem
from grader.render.factors import (
    Factors,
    absolute_scale,
    combined,
    factors_of,
    is_plain,
    working_unit,
)
from grader.units.dimensions import NONE, TEMPERATURE, Dimension, Power, product
from grader.units.grammar import parse_unit
from grader.units.systems import temperature_scale, usual_unit
from grader.units.unit import UNITLESS, Quantity, Unit

_KEEP_THEIR_UNIT = ("min", "max", "abs")


class CannotSubstitute(Exception):
    """The formula holds an operation whose working this module cannot write."""


class OnlyInSi(Exception):
    """A bare constant in one of the core's formulas has a dimension."""


@dataclass(frozen=True)
class Operand:
    quantity: Quantity
    figures: int  # the fewest that it is printed with
    is_factor: bool = False


@dataclass(frozen=True)
class Term:
    tree: Node
    dimension: Dimension = NONE
    lacks: Factors = field(default_factory=dict)


@lru_cache(maxsize=4096)
def compiled(tree: Node) -> Formula:
    return Formula(tree)


def value_of(node: Node, values: Values) -> Any:
    """None if it needs the variable of a root or an integral, or cannot be computed."""
    try:
        return compiled(node).run(values) if names_in(node) <= values.keys() else None
    except CANNOT_COMPUTE:
        return None


@lru_cache(maxsize=4096)
def _kind_in(
    problem: Problem, node: Node, bound: tuple[tuple[str, Kind], ...], hint: Kind | None
) -> Kind:
    names = names_in(node).difference(name for name, _ in bound)
    kinds = {name: problem.variables[name].kind for name in names}
    return kind_of(node, kinds | dict(bound), hint)


def unit_for(kind: Kind, system: str) -> Unit:
    """Any temperature that is not surely a difference is on the absolute scale."""
    if kind.dimension == TEMPERATURE and kind.zero_shift != 0:
        return absolute_scale(system)
    return working_unit(kind.dimension, system)


@dataclass
class Substitution:
    """Builds trees whose names are keys of `operands`, or else are `bound` by an integral."""

    problem: Problem
    values: Values
    system: str
    hint: Kind | None = None  # for a root's unknown
    scale: Unit | None = None  # of every temperature, in equations that hold on any scale
    bound: Mapping[str, Kind] = field(default_factory=dict)
    operands: dict[str, Operand] = field(default_factory=dict)
    looked_up: list[Node] = field(default_factory=list)  # calls and roots that stand as a value
    opaque: list[Node] = field(default_factory=list)  # calls that no calculator can make

    def result(self, node: Node, unit: Unit) -> Node:
        """A tree whose bare numbers give the node's value in `unit`."""
        is_our_scale = math.isclose(unit.factor, absolute_scale(self.system).factor)
        if unit.offset and is_our_scale and self._is_on_any_scale(node, 1):
            return self._on_scale(node, unit, may_average=True).tree
        term = self.term(node)
        self._require(term, unit.dimension)
        system = self.system
        if unit.system == "us" and self.problem.system == "us" != system:
            system = "us"
            term = replace(term, lacks=factors_of(working_unit(unit.dimension, "si"), system))
        tree = self._converted(term, factors_of(unit, system))
        zero = Quantity(unit.offset / unit.factor, UNITLESS)
        return Node("-", (tree, self._operand(zero, 5))) if unit.offset else tree

    def kind(self, node: Node) -> Kind:
        return _kind_in(self.problem, node, tuple(self.bound.items()), self.hint)

    def unit_of_kind(self, kind: Kind) -> Unit:
        return self.scale if self.scale and kind.is_absolute else unit_for(kind, self.system)

    def within(self, variable: str, kind: Kind) -> "Substitution":
        return replace(self, bound={**self.bound, variable: kind})

    def term(self, node: Node) -> Term:
        if not node.args:
            return self._leaf(node)
        if node.op in ("+", "-") and self._is_on_any_scale(node, 0):
            return self._on_scale(node, self._shared_scale(node))
        if node.op in COMPARISONS:
            return Term(Node(node.op, self.term(Node("-", node.args)).tree.args))
        match node.op, node.value:
            case ("+" | "-" | "neg", _):
                return self._alike(node, node.args, self.term)
            case ("*" | "/", _):
                left, right = map(self.term, node.args)
                power = 1 if node.op == "*" else -1
                return Term(
                    Node(node.op, (left.tree, right.tree)),
                    product(left.dimension, right.dimension, power),
                    combined(left.lacks, right.lacks, power),
                )
            case ("^", _):
                base = self._raised(node.args[0], self._value(node.args[1]))
                return replace(base, tree=Node("^", (base.tree, self._pure(node.args[1]))))
            case ("call", "sqrt"):
                base = self._raised(node.args[0], 0.5)
                return replace(base, tree=replace(node, args=(base.tree,)))
            case ("call", name) if name in _KEEP_THEIR_UNIT:
                return self._alike(node, node.args, self.term)
            case ("call", name) if name in PLAIN_FUNCTIONS:
                return Term(replace(node, args=tuple(map(self._pure, node.args))))
            case ("and" | "or" | "not", _):
                return Term(replace(node, args=tuple(map(self._pure, node.args))))
            case ("if", _):
                both = self._alike(node, node.args[1:], self.term)
                return replace(both, tree=Node("if", (self._pure(node.args[0]), *both.tree.args)))
            case ("integral" | "sum", _):
                return self._accumulated(node)
            case ("call" | "root", _):
                return self._looked_up(node)
        raise CannotSubstitute(node.op)

    def _value(self, node: Node) -> Any:
        return value_of(node, self.values) if names_in(node).isdisjoint(self.bound) else None

    def _operand(self, quantity: Quantity, figures: int, is_factor: bool = False) -> Node:
        key = f"@{len(self.operands)}"
        self.operands[key] = Operand(quantity, figures, is_factor)
        return Node("name", value=key)

    def _in_unit(self, tree: Node, unit: Unit) -> Term:
        return Term(tree, unit.dimension, factors_of(unit, self.system))

    def _measured(self, value: float, unit: Unit, figures: int = 5) -> Term:
        quantity = Quantity.from_si(value, unit)
        if unit == absolute_scale(self.system) and quantity.value >= 100:
            figures = 5 + (quantity.value >= 1000)  # adding 273.15 loses none of its figures
        return self._in_unit(self._operand(quantity, figures), unit)

    def _leaf(self, node: Node, scale: Unit | None = None) -> Term:
        if node.op == "name" and node.value in self.bound:
            return self._in_unit(node, unit_for(self.bound[node.value], self.system))
        value = self.values[node.value] if node.op == "name" else leaf_value(node)
        if isinstance(value, str | bool):
            return _in_words(value)
        if node.op in ("number", "pi"):
            return Term(node)
        figures = 4 if node.op == "name" and node.value in self.problem.steps else 5
        return self._measured(value, scale or self._unit_of(node), figures)

    def _unit_of(self, leaf: Node) -> Unit:
        """The unit that the value was stated in, if that is fit for working."""
        working = self.unit_of_kind(self.kind(leaf))
        if leaf.op != "name" or working.is_temperature:
            return working
        own = self.problem.variables[leaf.value].unit
        is_chosen = own != usual_unit(own.dimension, self.system)
        return own if is_chosen and is_plain(own, self.system) else working

    def _require(self, term: Term, dimension: Dimension) -> None:
        if term.dimension != dimension and self.system != "si" and term.tree != number(0.0):
            raise OnlyInSi

    def _converted(self, term: Term, lacks: Factors) -> Node:
        """The term, with the factors written in that leave it lacking only `lacks`."""
        above: list[Node] = []
        below: list[Node] = []
        for factor, power in combined(term.lacks, lacks, -1).items():
            side, times = (above, power) if power > 0 else (below, -power)
            side.append(self._factor(factor, times))
        return _scaled(term.tree, above, below)

    def _factor(self, factor: Quantity, power: Power) -> Node:
        if power in (2, 3) and math.isclose(factor.value, 12):  # 144 in²/ft², as books have it
            unit = Unit(tuple((atom, own * power) for atom, own in factor.unit.terms))
            factor, power = Quantity(math.pow(12, power), unit), 1
        operand = self._operand(factor, 5, is_factor=True)
        return operand if power == 1 else Node("^", (operand, number(float(power))))

    def _pure(self, node: Node) -> Node:
        term = self.term(node)
        self._require(term, NONE)
        return self._converted(term, {})

    def _alike(self, node: Node, args: Sequence[Node], build: Callable[[Node], Term]) -> Term:
        """Operands that must share a unit: the working unit if one has it, or else the first's."""
        terms = [build(arg) for arg in args]
        first = next((term for term in terms if term.dimension != NONE), Term(node))
        unit = working_unit(first.dimension, self.system)
        for place, arg in enumerate(args):
            is_bare = terms[place].dimension != first.dimension and not names_in(arg)
            if is_bare and (value := self._value(arg)):  # a bare bound or limit is in SI units
                scale = absolute_scale(self.system) if unit.is_temperature else unit
                terms[place] = self._measured(value, scale)
            elif is_bare:
                terms[place] = replace(first, tree=number(0.0))
            self._require(terms[place], first.dimension)
        usual = factors_of(unit, self.system)
        lacks = usual if any(term.lacks == usual for term in terms) else first.lacks
        trees = [t.tree if t.tree == number(0.0) else self._converted(t, lacks) for t in terms]
        return Term(replace(node, args=tuple(trees)), first.dimension, lacks)

    def _raised(self, node: Node, exponent: float | None) -> Term:
        """The base's tree, with the dimension of the power and the factors that it lacks."""
        base = self.term(node)
        if base.dimension == NONE or exponent is None:
            self._require(base, NONE)
            return Term(self._converted(base, {}))
        power = Fraction(exponent).limit_denominator(1000)
        dimension = product(NONE, base.dimension, power)
        usual = factors_of(working_unit(dimension, self.system), self.system)
        # A factor that would come out to a fractional power goes in under the root.
        kept = {
            factor: n if (n * power).denominator == 1 else usual.get(factor, 0) / power
            for factor, n in base.lacks.items()
        }
        return Term(self._converted(base, kept), dimension, combined({}, kept, power))

    def _accumulated(self, node: Node) -> Term:
        limits = self._alike(node, node.args[1:], self.term)
        variable = Kind(limits.dimension, None if limits.dimension == TEMPERATURE else 0)
        along = self._in_unit(node, unit_for(variable, self.system))
        ends = [self._converted(replace(limits, tree=end), along.lacks) for end in limits.tree.args]
        body = self.within(node.value, variable).term(node.args[0])
        return Term(
            replace(node, args=(body.tree, *ends)),
            product(body.dimension, along.dimension),
            combined(body.lacks, along.lacks),
        )

    def _looked_up(self, node: Node) -> Term:
        """A root, or a function with no closed form: its value, or else its call."""
        if node.op == "root":
            kind = self.kind(node)
        else:
            returns = CORE[node.value].returns.unit
            unit = UNITLESS if returns in ("text", "truth") else parse_unit(returns)
            kind = kind_of_unit(unit, difference=returns == "K")
        unit, value = unit_for(kind, self.system), self._value(node)
        if value is not None:
            self.looked_up.append(node)
            is_words = isinstance(value, str | bool)
            return _in_words(value) if is_words else self._measured(value, unit, 4)
        if node.op == "root" or CORE[node.value].has_profiles:
            raise CannotSubstitute(node.op)
        self.opaque.append(node)
        return self._in_unit(replace(node, args=tuple(map(self.argument, node.args))), unit)

    def argument(self, node: Node) -> Node:
        """A function's argument, in its working unit."""
        term = self.term(node)
        usual = factors_of(working_unit(term.dimension, self.system), self.system)
        return self._converted(term, usual)

    def _is_temperature(self, node: Node) -> bool:
        is_known = not node.args and names_in(node).isdisjoint(self.bound)
        return is_known and self.kind(node).is_absolute

    def _is_on_any_scale(self, node: Node, weight: int) -> bool:
        """Whether this is a difference (weight 0) or a temperature (1) in °C as it is in K."""
        is_mean = weight == 1 and _is_mean(node)
        terms = _added(node.args[0], 1 / node.args[1].value) if is_mean else _added(node)
        shares = [share for each, share in terms if self._is_temperature(each)]
        others = [each for each, _ in terms if not self._is_temperature(each)]
        is_balanced = bool(shares) and abs(sum(shares) - weight) < 1e-9
        return is_balanced and all(map(self._is_difference, others))

    def _is_difference(self, node: Node) -> bool:
        try:
            kind = self.kind(node)
        except KindError:
            return False
        return kind.dimension == TEMPERATURE and (kind.zero_shift == 0 or node.op == "quantity")

    def _shared_scale(self, node: Node) -> Unit:
        """°C or °F if the problem states every temperature of this sum so."""
        scale = temperature_scale(self.system)
        stated = {
            self.problem.variables[each.value].unit
            for each, _ in _added(node)
            if each.op == "name" and self._is_temperature(each)
        }
        return self.scale or (scale if stated == {scale} else absolute_scale(self.system))

    def _on_scale(self, node: Node, scale: Unit, may_average: bool = False) -> Term:
        if self._is_temperature(node):
            return self._leaf(node, scale)
        if node.op in ("+", "-", "neg"):
            return self._alike(node, node.args, lambda arg: self._on_scale(arg, scale))
        if may_average and _is_mean(node):
            total = self._on_scale(node.args[0], scale)
            return replace(total, tree=Node("/", (total.tree, node.args[1])))
        if node.op == "quantity":
            return self._measured(leaf_value(node), working_unit(TEMPERATURE, self.system))
        return self.term(node)


def _in_words(value: str | bool) -> Term:
    return Term(Node("truth" if isinstance(value, bool) else "text", value=value))


def _is_mean(node: Node) -> bool:
    return node.op == "/" and node.args[1] == number(float(len(_added(node.args[0]))))


def _added(node: Node, share: float = 1.0) -> list[tuple[Node, float]]:
    """The terms of a sum, each with its share in it."""
    signs = {"+": (1, 1), "-": (1, -1), "neg": (-1,)}.get(node.op)
    if not signs:
        return [(node, share)]
    pairs = zip(node.args, signs, strict=True)
    return [term for arg, sign in pairs for term in _added(arg, share * sign)]


def _scaled(tree: Node, above: Sequence[Node], below: Sequence[Node]) -> Node:
    """Factors join the fraction that a product ends in, so that the line grows no taller."""
    if tree.op == "/":
        return Node("/", (_times([tree.args[0], *above]), _times([tree.args[1], *below])))
    if tree.op == "*" and tree.args[1].op == "/":
        return Node("*", (tree.args[0], _scaled(tree.args[1], above, below)))
    top = _times([tree, *above])
    return Node("/", (top, _times(below))) if below else top


def _times(nodes: Sequence[Node]) -> Node:
    return reduce(lambda left, right: Node("*", (left, right)), nodes)
