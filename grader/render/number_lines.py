"""The lines of a worked step that hold numbers, with as many figures as its result needs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from grader.formula.evaluation import CANNOT_COMPUTE, Values
from grader.formula.kinds import KindError
from grader.formula.syntax import Node, names_in, number
from grader.problem.model import Step
from grader.render.equations import MEASURE, Piece, Printer, quantity_piece, size_of
from grader.render.factors import is_g_c
from grader.render.line_breaks import broken, equated
from grader.render.substitution import (
    CannotSubstitute,
    OnlyInSi,
    Operand,
    Substitution,
    compiled,
    unit_for,
    value_of,
)
from grader.render.system_units import SystemUnits, is_solved
from grader.units.showing import last_place, round_figures
from grader.units.unit import Quantity
from grader.variants.sheet import PosedProblem

FIGURES = 4  # of a result
_MOST_FIGURES = 12
_LARGEST_WITH_NUMBERS = 60
_SLACK = 0.55  # in the result's last figure: a half, and a little for a value that is near a tie


@dataclass(frozen=True)
class Claim:
    """That a line of numbers gives a result, or has it as its root. Both are as printed."""

    latex: str
    result: str
    unknown: str = ""  # its symbol, if the line is an equation
    solution: tuple[tuple[str, str], ...] = ()  # of a system: each unknown's symbol and result


def equation_latex(body: Node, printer: Printer) -> str:
    sides = body.args if body.op == "-" else (body, number(0.0))
    return equated([broken(side, printer) for side in sides])


@dataclass
class NumberLines:
    """Each method gives one line of LaTeX, or none if there are no numbers to show."""

    posed: PosedProblem
    step: Step
    decimal: str
    claims: list[Claim] = field(default_factory=list)
    looked_up: list[Node] = field(default_factory=list)  # what stands as a value in the result
    size: int = 0  # of the result's line, in which a factor's long unit counts twice
    is_complete: bool = True

    def result(self, node: Node, text: str) -> list[str]:
        wanted = self.posed.reference(self.step.name)
        if not isinstance(wanted, Quantity) or not node.args:
            return []
        if not (built := self._built(node, lambda work: work.result(node, wanted.unit))):
            return []
        work, tree = built
        self.looked_up = list(dict.fromkeys(work.looked_up))
        self.size = size_of(tree) + sum(each.is_factor for each in work.operands.values())
        if not tree.args:
            return []
        printed = round_figures(wanted.value, FIGURES)
        allowed = _SLACK * last_place(printed, FIGURES)
        printer = self._printer(work, tree, lambda run: abs(run({}) - printed) <= allowed)
        return self._claimed(work, Claim(broken(tree, printer), text))

    def comparison(self, node: Node, verdict: str) -> list[str]:
        if not (built := self._built(node, lambda work: work.term(node).tree)):
            return []
        work, tree = built
        holds = value_of(node, self.posed.solution)
        printer = self._printer(work, tree, lambda run: run({}) == holds)
        return self._claimed(work, Claim(printer.latex(tree), verdict))

    def equation(self, root: Node, symbol: str) -> list[str]:
        def build(work: Substitution) -> Node:
            return work.within(root.value, work.kind(root)).term(root.args[0]).tree

        if not (built := self._built(root, build)):
            return []
        work, tree = built
        unit = unit_for(work.kind(root), work.system)
        found = Quantity.from_si(value_of(root, self.posed.solution), unit)
        printed = round_figures(found.value, FIGURES)
        allowed = _SLACK * last_place(printed, FIGURES)

        def is_root(run: Callable[[Values], Any]) -> bool:
            below, above = (run({root.value: printed + off}) for off in (-allowed, allowed))
            return bool(below * above <= 0)

        printer = self._printer(work, tree, is_root).with_symbol(root.value, symbol)
        claim = Claim(equation_latex(tree, printer), found.shown(FIGURES, self.decimal), symbol)
        return self._claimed(work, claim)

    def one_of_system(
        self, units: SystemUnits | None, body: Node, unknowns: Mapping[str, Step]
    ) -> list[str]:
        if not units or size_of(body) > _LARGEST_WITH_NUMBERS:
            self.is_complete = False
            return []
        work, tree = units.built(body)
        printed = {n: round_figures(x.value, _figures_of(x)) for n, x in units.found.items()}
        printer = self._printer(work, tree, lambda run: is_solved(run, printed, FIGURES, _SLACK))
        solution = []
        for name, unknown in unknowns.items():
            printer = printer.with_symbol(name, unknown.symbol)
            found = units.found[name]
            solution.append((unknown.symbol, found.shown(_figures_of(found), self.decimal)))
        return self._claimed(work, Claim(equation_latex(tree, printer), "", "", tuple(solution)))

    def unknown(self, units: SystemUnits | None) -> list[str]:
        """The step's value as its system's equations take it, unless the result is the same."""
        found = units.found[self.step.name] if units else None
        if not found or found.unit.shown == self.step.unit.shown:
            return []
        return [quantity_piece(found, _figures_of(found), self.decimal)[0]]

    def argument(self, node: Node) -> list[str]:
        is_known = names_in(node) <= self.posed.solution.keys()
        if not is_known or not (built := self._built(node, lambda work: work.argument(node))):
            return []
        work, tree = built
        return [self._printer(work, tree, lambda _: True).latex(tree)]

    def _claimed(self, work: Substitution, claim: Claim) -> list[str]:
        if not work.opaque:
            self.claims.append(claim)
        return [claim.latex]

    def _built(
        self, node: Node, build: Callable[[Substitution], Node]
    ) -> tuple[Substitution, Node] | None:
        problem = self.posed.problem
        for system in (problem.system, "si") if size_of(node) <= _LARGEST_WITH_NUMBERS else ():
            work = Substitution(problem, self.posed.solution, system, self.step.kind)
            try:
                return work, build(work)
            except OnlyInSi:
                continue
            except (CannotSubstitute, KindError):
                break
        self.is_complete = False
        return None

    def _printer(
        self, work: Substitution, tree: Node, is_enough: Callable[[Callable[[Values], Any]], bool]
    ) -> Printer:
        """With the fewest figures that are enough. If none are, more would only be clutter."""

        def suffices(extra: int) -> bool:
            bare = {key: each.value for key, each in _rounded(work.operands, extra).items()}
            try:
                return is_enough(lambda unknown: compiled(tree).run(bare | unknown))
            except CANNOT_COMPUTE:
                return False

        tries = range(0 if work.opaque else _MOST_FIGURES - FIGURES + 1)
        quantities = _rounded(work.operands, next(filter(suffices, tries), 0))
        return Printer({key: self._piece(each) for key, each in quantities.items()}, self.decimal)

    def _piece(self, quantity: Quantity) -> Piece:
        piece = quantity_piece(quantity, None, self.decimal)
        return (f"g_c = {piece[0]}", MEASURE) if is_g_c(quantity) else piece


def _figures_of(unknown: Quantity) -> int:
    """A temperature in kelvins takes one more, so that it agrees with its result in °C."""
    return FIGURES + (unknown.unit.is_temperature and not unknown.unit.offset)


def _rounded(operands: Mapping[str, Operand], extra: int) -> dict[str, Quantity]:
    def figures(operand: Operand) -> int:
        """A factor keeps its familiar form for as long as it can."""
        more = max(extra - 3, 0) if operand.is_factor else extra
        return min(operand.figures + more, _MOST_FIGURES)

    return {
        key: Quantity(round_figures(each.quantity.value, figures(each)), each.quantity.unit)
        for key, each in operands.items()
    }
