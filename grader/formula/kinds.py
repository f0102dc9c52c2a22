"""The dimension check: what kind of thing each formula gives."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from grader.core.numerics import term_numbers
from grader.formula.constants import CONSTANTS
from grader.formula.core_functions import CORE
from grader.formula.evaluation import CANNOT_COMPUTE, Formula
from grader.formula.syntax import BINDERS, COMPARISONS, Node, names_in
from grader.units.dimensions import LENGTH, MASS, NONE, TEMPERATURE, Dimension, Power, product
from grader.units.grammar import parse_unit
from grader.units.systems import kind_name, usual_unit
from grader.units.unit import Unit

_DIFFERENCE_HINT = "A given that is a temperature difference needs 'difference: true'."


class KindError(ValueError):
    """A formula whose dimensions do not fit. The caller adds the file and the line."""

    def __init__(self, message: str, gap: Dimension = NONE) -> None:
        super().__init__(message)
        self.gap = gap  # the ratio of two dimensions that should have been equal


@dataclass(frozen=True)
class Kind:
    """`zero_shift` is how far the value moves when the temperature scale's zero moves by one.

    It is 1 for a temperature, 0 for a difference and all else, and None where it cannot be told.
    """

    dimension: Dimension = NONE
    zero_shift: float | None = 0
    sort: str = "number"  # or "text", or "truth"

    @property
    def is_absolute(self) -> bool:
        return self.dimension == TEMPERATURE and self.zero_shift == 1

    def __str__(self) -> str:
        if self.sort != "number":
            return {"text": "text", "truth": "a condition"}[self.sort]
        if self.dimension == NONE:
            return "a pure number"
        if self.dimension == TEMPERATURE:
            return "a temperature difference" if self.zero_shift == 0 else "a temperature"
        name, unit = kind_name(self.dimension), usual_unit(self.dimension).spelled
        return f"{name} ({unit})" if name else f"a quantity in {unit}"


NUMBER, TEXT, TRUTH = Kind(), Kind(sort="text"), Kind(sort="truth")


def kind_of_unit(unit: Unit, difference: bool = False) -> Kind:
    absolute = unit.is_temperature and not difference and not unit.spelled.startswith("delta_")
    return Kind(unit.dimension, int(absolute))


def _declared(text: str) -> Kind:
    return {"text": TEXT, "truth": TRUTH}.get(text) or kind_of_unit(parse_unit(text), text == "K")


def _tidy(power: Fraction) -> Power:
    return int(power) if power.denominator == 1 else power


def _constant(node: Node) -> float | None:
    try:
        value = None if names_in(node) else Formula(node).run({})
    except CANNOT_COMPUTE:
        raise KindError("a constant in it overflows or is undefined.") from None
    return value if isinstance(value, float) else None


@dataclass(frozen=True)
class _Checker:
    kinds: Mapping[str, Kind]
    hint: Kind | None
    lenient: bool = False  # inside a comparison a bare number counts as SI

    def of(self, node: Node) -> Kind:
        match node.op:
            case "name":
                return self.kinds[node.value]
            case "quantity":
                unit = node.value.unit
                either = unit.is_temperature and not unit.offset  # 10 K may be either sort
                return Kind(TEMPERATURE, None) if either else kind_of_unit(unit)
            case "constant":  # each belongs with absolute temperatures: (E / sigma)^0.25 is one
                dimension = parse_unit(CONSTANTS[node.value].unit).dimension
                return Kind(dimension, None if dimension[TEMPERATURE.index(1)] else 0)
            case "system" | "table":  # their arguments were checked one by one
                return self.kinds[node.value.wanted]
            case "flags":
                return TEXT
            case "=":
                return self.equation(node)
            case "sum":
                return self.series(node)
            case "number" | "pi" | "text" | "truth":
                return {"text": TEXT, "truth": TRUTH}.get(node.op, NUMBER)
            case "and" | "or" | "not":
                for arg in node.args:
                    self.require(arg, TRUTH, f"'{node.op}'")
                return TRUTH
            case "if":
                self.require(node.args[0], TRUTH, "'if'")
                return self.common(node.args[1:], "chooses between")
            case "neg":
                kind = self.numeric(node.args[0])
                return replace(kind, zero_shift=kind.zero_shift and -kind.zero_shift)
            case "+" | "-":
                return self.sum(node)
            case "*" | "/":
                return self.product(node)
            case "^":
                return self.power(node.args[0], node.args[1])
        if node.op in COMPARISONS:
            return self.comparison(node)
        return self.binder(node) if node.op in BINDERS else self.call(node)

    def numeric(self, node: Node) -> Kind:
        kind = self.of(node)
        if kind.sort != "number":
            raise KindError(f"it does arithmetic on {kind}.")
        return kind

    def require(self, node: Node, wanted: Kind, user: str) -> None:
        kind = self.of(node)
        if (kind.sort, kind.dimension) != (wanted.sort, wanted.dimension):
            gap = product(kind.dimension, wanted.dimension, -1)
            raise KindError(f"{user} needs {wanted}, not {kind}.", gap)
        if kind.dimension == TEMPERATURE and kind.zero_shift not in (None, wanted.zero_shift):
            raise KindError(f"{user} needs {wanted}, not {kind}. {_DIFFERENCE_HINT}")

    def alike(self, nodes: Sequence[Node], verb: str) -> list[Kind]:
        """The kinds of operands that must share a dimension. Zero fits any."""
        kinds = [self.of(node) for node in nodes]
        loose = [
            kind == NUMBER and not names_in(node) and (self.lenient or _constant(node) == 0)
            for node, kind in zip(nodes, kinds, strict=True)
        ]
        firm = [kind for kind, free in zip(kinds, loose, strict=True) if not free] or kinds
        for kind in kinds if firm[0].sort != "number" else firm:
            if (kind.sort, kind.dimension) != (firm[0].sort, firm[0].dimension):
                fix = (
                    "A constant takes its unit, as in 10 K."
                    if NUMBER in firm
                    else "Check each term."
                )
                gap = product(kind.dimension, firm[0].dimension, -1)
                raise KindError(f"it {verb} {firm[0]} and {kind}. {fix}", gap)
        free_kind = Kind(firm[0].dimension, None if firm[0].dimension == TEMPERATURE else 0)
        return [free_kind if free else kind for kind, free in zip(kinds, loose, strict=True)]

    def common(self, nodes: Sequence[Node], verb: str) -> Kind:
        kinds = self.alike(nodes, verb)
        shifts = {kind.zero_shift for kind in kinds} - {None}
        if len(shifts) > 1:
            raise KindError(f"it {verb} a temperature and a difference. Write a difference in K.")
        return replace(kinds[0], zero_shift=shifts.pop() if shifts else None)

    def comparison(self, node: Node) -> Kind:
        kind = replace(self, lenient=True).common(node.args, "compares")
        if kind.sort != "number" and node.op not in ("==", "!="):
            raise KindError(f"{kind} can only be compared with == or !=.")
        for arg in node.args:
            if kind.is_absolute and arg.op == "number" and arg.value < 200:
                raise KindError(f"a bare {arg.value:g} would be kelvins. Write {arg.value:g} degC.")
        return TRUTH

    def equation(self, node: Node) -> Kind:
        for side in node.args:
            self.numeric(side)
        left, right = self.alike(node.args, "equates")
        shifts = [each.zero_shift for each in (left, right) if each.zero_shift is not None]
        if left.dimension == TEMPERATURE and shifts and max(shifts) - min(shifts) > 1e-9:
            raise KindError(
                "its sides would not balance in both °C and K. Look for a missing "
                "temperature, or for a difference that lacks 'difference: true'."
            )
        return TRUTH

    def sum(self, node: Node) -> Kind:
        left, right = self.alike(node.args, "adds" if node.op == "+" else "subtracts")
        if left.sort != "number":
            raise KindError(f"it does arithmetic on {left}.")
        if left.zero_shift is None or right.zero_shift is None:
            return Kind(left.dimension, None)
        return Kind(
            left.dimension, left.zero_shift + right.zero_shift * (1 if node.op == "+" else -1)
        )

    def product(self, node: Node) -> Kind:
        left, right = map(self.numeric, node.args)
        dimension = product(left.dimension, right.dimension, 1 if node.op == "*" else -1)
        if left.zero_shift == 0 and right.zero_shift == 0:
            return Kind(dimension)
        if left.zero_shift and right == NUMBER and (scale := _constant(node.args[1])):
            return Kind(
                dimension, left.zero_shift * scale if node.op == "*" else left.zero_shift / scale
            )
        if (
            right.zero_shift
            and left == NUMBER
            and node.op == "*"
            and (scale := _constant(node.args[0]))
        ):
            return Kind(dimension, right.zero_shift * scale)
        return Kind(dimension, None)

    def power(self, base_node: Node, exponent_node: Node) -> Kind:
        base = self.numeric(base_node)
        self.require(exponent_node, NUMBER, "an exponent")
        exponent = _constant(exponent_node)
        if base.dimension == NONE:
            return NUMBER
        if exponent is None or abs(exponent) > 20:
            raise KindError(f"{base} can only be raised to a small, fixed power.")
        power = _tidy(Fraction(exponent).limit_denominator(1000))
        return Kind(product(NONE, base.dimension, power), 0 if base.zero_shift == 0 else None)

    def within(self, variable: str, kind: Kind) -> "_Checker":
        return replace(self, kinds={**self.kinds, variable: kind})

    def series(self, node: Node) -> Kind:
        for bound in node.args[1:]:
            self.require(bound, NUMBER, "a bound of a sum")
        first, last = map(_constant, node.args[1:])
        if first is not None and last is not None:
            try:
                term_numbers(first, last)
            except CANNOT_COMPUTE as error:
                raise KindError(f"{error}. Change its bounds.") from None
        term = self.within(node.value, NUMBER).numeric(node.args[0])
        return Kind(term.dimension, 0 if term.zero_shift == 0 else None)

    def binder(self, node: Node) -> Kind:
        variable = replace(self, lenient=True).common(node.args[1:], "has as bounds")
        if node.op == "integral":
            body = self.within(node.value, variable).numeric(node.args[0])
            return Kind(
                product(body.dimension, variable.dimension), 0 if body.zero_shift == 0 else None
            )
        if variable == NUMBER:  # bare bounds are SI, so the unknown is whatever makes sense
            for candidate in (self.hint, NUMBER):
                if candidate and not self.fault(node, candidate):
                    return candidate
            variable = Kind(self.inferred(node))
            if variable.dimension == TEMPERATURE and not self.fault(node, Kind(TEMPERATURE, 1)):
                return Kind(TEMPERATURE, 1)
        if fault := self.fault(node, variable):
            raise fault
        return variable

    def fault(self, root: Node, unknown: Kind) -> KindError | None:
        try:
            self.within(root.value, unknown).numeric(root.args[0])
        except KindError as error:
            return error
        return None

    def inferred(self, root: Node) -> Dimension:
        """The dimension that mends the first misfit which a root's unknown causes.

        That misfit's gap is linear in the unknown's dimension, so two probes find its zero.
        """
        # No real quantity has this dimension, and nor has the probe of a root around this one.
        probe = product(NONE, MASS, Fraction(1, 1009 + 2 * len(self.kinds)))
        once, twice = (self.fault(root, Kind(product(NONE, probe, n))) for n in (1, 2))
        if not once or not twice or once.gap[0] == twice.gap[0]:
            return NONE
        power = (twice.gap[0] - once.gap[0]) / Fraction(probe[0])
        return tuple(_tidy(Fraction(each)) for each in product(probe, once.gap, -1 / power))

    def call(self, node: Node) -> Kind:
        if node.value in CORE:
            definition = CORE[node.value]
            for index, (name, measure) in enumerate(definition.arguments.items()):
                along = measure.varies_with
                checker = self.within(along, Kind(LENGTH)) if along else self
                checker.require(
                    node.args[index], _declared(measure.unit), f"'{name}' of {node.value}"
                )
            return _declared(definition.returns.unit)
        for arg in node.args:
            self.numeric(arg)
        if node.value in ("min", "max", "abs"):
            return self.common(node.args, "compares")
        if node.value == "sqrt":
            return self.power(node.args[0], Node("number", value=0.5))
        self.require(node.args[0], NUMBER, node.value)
        return NUMBER


def on_scale(equation: Node, kinds: Mapping[str, Kind], zero: Node) -> Node:
    """The equation as it is solved on the temperature scale that starts at `zero`.

    That differs only if its temperatures do not balance, as when a term has been left out.
    """
    left, right = map(_Checker(kinds, None).of, equation.args)
    is_of_temperatures = left.dimension == right.dimension == TEMPERATURE
    if not is_of_temperatures or left.zero_shift is None or right.zero_shift is None:
        return equation
    if abs(excess := left.zero_shift - right.zero_shift) < 1e-9:
        return equation
    shift = Node("*", (Node("number", value=float(excess)), zero))
    return Node("=", (equation.args[0], Node("+", (equation.args[1], shift))))


def kind_of(tree: Node, kinds: Mapping[str, Kind], hint: Kind | None = None) -> Kind:
    """Raises KindError. `hint` is what the author expects, used only for a root's unknown."""
    kind = _Checker(kinds, hint).of(tree)
    if kind.dimension != TEMPERATURE:
        return Kind(kind.dimension, 0, kind.sort)
    if kind.zero_shift is not None and min(abs(kind.zero_shift), abs(kind.zero_shift - 1)) > 1e-9:
        raise KindError(f"it is neither a temperature nor a difference. {_DIFFERENCE_HINT}")
    return Kind(kind.dimension, kind.zero_shift and round(kind.zero_shift), kind.sort)
