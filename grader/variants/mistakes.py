"""Every classic mistake that fits a problem, each as a method with that one mistake put in."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache, partial, reduce

from grader.core.mistakes import Mistake, MistakenCall
from grader.formula.evaluation import Formula
from grader.formula.kinds import KindError, kind_of
from grader.formula.syntax import Node, expand, names_in, number, rewrite, substitute
from grader.problem.model import Problem
from grader.units.dimensions import LENGTH, TEMPERATURE, TIME
from grader.units.systems import usual_unit
from grader.units.unit import Unit
from grader.units.vocabulary import Atom
from grader.variants.methods import Method

Change = Callable[[Node], Node]


@dataclass(frozen=True)
class MistakenMethod:
    mistake: Mistake
    method: Method
    by_author: bool = False


_RADIUS = Mistake(
    "radius-for-diameter",
    "used the radius for the diameter",
    "This is what the radius gives where the diameter is due.",
)
_DIAMETER = Mistake(
    "diameter-for-radius",
    "used the diameter for the radius",
    "This is what the diameter gives where the radius is due.",
)
_CROSS_SECTION = Mistake(
    "cross-section-for-surface",
    "used the cross-section for the surface area",
    "This is what the cross-section πD²/4 gives. Heat crosses the wall, whose area is πDL.",
)
_LOG10 = Mistake(
    "log10-for-ln", "used log₁₀ for ln", "This is what log₁₀ gives. The natural logarithm is due."
)
_WALL_CONDITION = Mistake(
    "wall-condition-swapped",
    "used Nu for the other wall condition",
    "This is what swapping 4.36 (uniform flux) and 3.66 (uniform wall temperature) gives.",
)
_FANNING = Mistake(
    "fanning-for-darcy",
    "used the Fanning factor",
    "This is what the Fanning factor gives. The Darcy factor is four times as large.",
)
ADDED_273 = Mistake(
    "273-added-to-difference",
    "added 273 to a temperature difference",
    "This is what adding 273 to a temperature difference gives. "
    "A difference is the same number in °C and in K.",
)


@lru_cache(maxsize=256)
def mistaken_methods(problem: Problem) -> list[MistakenMethod]:
    methods = [
        MistakenMethod(
            Mistake(m.id, f"made the mistake '{m.id}'", m.say),
            Method(problem, {step.name: m.formula}),
            True,
        )
        for step in problem.steps.values()
        for m in step.mistakes
    ]
    seen = {
        frozenset((n, f.tree) for n, f in mistaken.method.changes.items()) for mistaken in methods
    }
    for mistake, change in [*_from_core(problem), *_general(problem), *_unconverted(problem)]:
        changed = _applied(problem, change)
        # The mistake made in one step alone, and made throughout.
        for changes in [*({name: formula} for name, formula in changed.items()), changed]:
            signature = frozenset((name, formula.tree) for name, formula in changes.items())
            if changes and signature not in seen:
                seen.add(signature)
                methods.append(MistakenMethod(mistake, Method(problem, changes)))
    return methods


def _applied(problem: Problem, change: Change) -> dict[str, Formula]:
    """The steps that `change` alters, where the problem has all that the result needs."""
    kinds = {name: each.kind for name, each in problem.variables.items()}
    available = {g.name for g in problem.printed_givens} | problem.properties.keys()
    changed = {}
    for name, step in problem.steps.items():
        tree = change(step.formula.tree)
        if tree != step.formula.tree:
            added = names_in(tree) - step.formula.names
            if added <= available and all(kinds[each].sort == "number" for each in added):
                changed[name] = Formula(tree)
        available.add(name)
    return changed


def _everywhere(rule: Callable[[Node], Node | None]) -> Change:
    return partial(rewrite, rule=rule)


def _from_core(problem: Problem) -> Iterator[tuple[Mistake, Change]]:
    def in_place_of_call(function: str, mistake: MistakenCall, node: Node) -> Node | None:
        if node.op != "call" or node.value != function:
            return None
        wrong = expand(node, mistake.formula)
        return Node("if", (expand(node, mistake.when), wrong, node)) if mistake.when else wrong

    definitions = {r.name: r for step in problem.steps.values() for r in step.formula.definitions}
    for definition in definitions.values():
        for mistake in definition.mistakes:
            if problem.system == "us" or not mistake.us_only:
                named = Mistake(mistake.id, mistake.label, mistake.say)
                yield named, _everywhere(partial(in_place_of_call, definition.name, mistake))


def _scaled(names: list[str], factor: float) -> Change:
    trees = {name: Node("*", (Node("name", value=name), number(factor))) for name in names}
    return partial(substitute, trees=trees)


def _general(problem: Problem) -> Iterator[tuple[Mistake, Change]]:
    lengths = [g.name for g in problem.printed_givens if g.kind.dimension == LENGTH]
    diameters = [name for name in lengths if re.fullmatch(r"D(_\w+|\d)?", name)]
    yield _RADIUS, _scaled(diameters, 0.5)
    yield _DIAMETER, _scaled([name for name in lengths if re.fullmatch(r"r_\w+", name)], 2.0)
    yield _CROSS_SECTION, _everywhere(partial(_cross_section, diameters))
    yield (
        _LOG10,
        _everywhere(
            lambda n: Node("call", n.args, "log10") if (n.op, n.value) == ("call", "ln") else None
        ),
    )
    yield _WALL_CONDITION, _everywhere({number(4.36): number(3.66), number(3.66): number(4.36)}.get)
    laminar_law = (number(64.0), Node("name", value="Re"))
    yield (
        _FANNING,
        _everywhere({Node("/", laminar_law): Node("/", (number(16.0), laminar_law[1]))}.get),
    )
    if problem.system == "si":
        yield ADDED_273, _everywhere(partial(_difference_plus_273, problem))


def _factors(node: Node) -> list[Node]:
    return [f for arg in node.args for f in _factors(arg)] if node.op == "*" else [node]


def _cross_section(diameters: list[str], node: Node) -> Node | None:
    """A product with pi * D in it, and perhaps L, as pi * D^2 / 4."""
    factors = _factors(node)
    bores = [each for each in factors if each.op == "name" and each.value in diameters]
    if Node("pi") not in factors or len(bores) != 1:
        return None
    kept = [each for each in factors if each != Node("name", value="L")]
    return reduce(lambda a, b: Node("*", (a, b)), [*kept, bores[0], number(0.25)])


def _difference_plus_273(problem: Problem, node: Node) -> Node | None:
    if node.op != "-" and (node.op, node.value) != ("call", "lmtd"):
        return None
    try:
        kind = kind_of(node, {name: each.kind for name, each in problem.variables.items()})
    except (KeyError, KindError):  # it uses the variable of an integral or a root
        return None
    is_difference = kind.dimension == TEMPERATURE and kind.zero_shift == 0
    return Node("+", (node, number(273.15))) if is_difference else None


def _unconverted(problem: Problem) -> Iterator[tuple[Mistake, Change]]:
    """Millimetres as metres, per minute as per second, inches as feet."""
    groups: dict[tuple[Atom, float], list[str]] = {}
    for given in problem.printed_givens:
        for atom, power in given.unit.terms:
            groups.setdefault((atom, float(power)), []).append(given.name)
    for (atom, exponent), names in groups.items():
        plain = usual_unit(atom.dimension, problem.system)
        comparable = problem.system == "si" or atom.dimension in (LENGTH, TIME)
        if (
            comparable
            and atom.dimension != TEMPERATURE
            and plain.terms
            and atom.factor != plain.factor
        ):
            written = Unit(((atom, 1),)).shown
            say = (
                f"This is what comes of taking {written} as {plain.shown}. Convert the unit first."
            )
            mistake = Mistake("unit-not-converted", "did not convert a unit", say)
            yield mistake, _scaled(names, (plain.factor / atom.factor) ** exponent)
