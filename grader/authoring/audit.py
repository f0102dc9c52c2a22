"""`heatset check`: a problem tried over many draws, in every way it can be set."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from grader.authoring.calculator import NoSuchKey, slip_in
from grader.authoring.expression_checks import expression_faults, shows_mistake, spelling_notes
from grader.authoring.leaks import printed_answers
from grader.authoring.other_ways import notes_on_other_ways
from grader.authoring.previewing import preview_page, require_figure
from grader.errors import InputError, Place
from grader.marking.marks import Rules
from grader.marking.reading import read_part
from grader.parallel import with_progress_if_slow
from grader.problem.compiling import compile_problem, read_spec
from grader.problem.model import Ask, Example, Form, Options, Problem, Source, in_si
from grader.problem.plot_model import ChartPlot
from grader.problem.property_model import PropertyMode
from grader.problem.unfilled import unfilled_values
from grader.render.step_order import working_order
from grader.render.worked import worked_solution
from grader.units.refusals import AnswerError
from grader.units.unit import Quantity
from grader.variants.curves import blank_lines, chart_layout
from grader.variants.draws import Draw, draw
from grader.variants.methods import Unsolvable, answer_text, sound_methods
from grader.variants.mistakes import MistakenMethod, mistaken_methods
from grader.variants.options import flagged_letters
from grader.variants.sheet import PosedProblem
from grader.variants.tolerance import DEFAULT, nominal, scale_of, tolerance, within

_WIDEST_USEFUL = 0.25
_CLOSE_LOOKS = 40  # draws on which mistakes and other methods are tried
_WORKED_LOOKS = 3  # draws, in each setting, whose worked solution is redone from the page
_PLOT_LOOKS = 5
_OTHER_SETTINGS = {
    "--units si": Options(units="si"),
    "--units us": Options(units="us"),
    "--properties table": Options(properties=PropertyMode.TABLE),
    "--properties lookup": Options(properties=PropertyMode.LOOKUP),
}


@dataclass
class Audit:
    id: str
    faults: dict[str, str] = field(default_factory=dict)  # one report for each subject
    notes: list[str] = field(default_factory=list)
    kept: float = 0.0
    distinct: int = 0
    possible: int = 0
    ranges: dict[str, str] = field(default_factory=dict)

    def fault(self, subject: str, place: Place, message: str, seed: str = "") -> None:
        self.faults.setdefault(
            subject, f"{place}: {message}" + (f" (--seed {seed})" if seed else "")
        )


def seeded_draw(problem: Problem, seed: int) -> Draw:
    """The draw that `solve --seed` shows."""
    return draw(problem, (str(seed),))


def audit(problem: Problem, draws: int, shows_progress: bool = False) -> Audit:
    found = Audit(problem.id, notes=list(problem.source.warnings))
    misplaced = _check_unfilled(problem.source, found)
    for example in problem.examples:
        _check_example(problem, example, found)
    seeds = range(1, draws + 1)
    drawn = _run(
        problem,
        with_progress_if_slow(seeds, draws, "Checking") if shows_progress else seeds,
        "",
        found,
    )
    if not drawn:
        return found
    _summarise(problem, drawn, found)
    _check_sheet(problem, drawn[:_CLOSE_LOOKS], misplaced, found)
    _check_drawings(problem, drawn[:_CLOSE_LOOKS], "", found)
    _check_expressions(problem, drawn[:_CLOSE_LOOKS], found)
    _check_methods(problem, drawn[:_CLOSE_LOOKS], found)
    _check_mistakes(problem, drawn[:_CLOSE_LOOKS], found)
    found.notes += notes_on_other_ways(problem, [each.variant for each in drawn[:_CLOSE_LOOKS]])
    for flag, options in _OTHER_SETTINGS.items():
        if options.units or problem.property_sets:
            _run_setting(problem.source, options, max(draws // 25, 5), flag, found)
    return found


def _check_unfilled(source: Source, found: Audit) -> set[str]:
    """What a build warns of is a fault here. Returns the names that were not filled in."""
    unfilled = list(unfilled_values(*read_spec(source.name, source.text)))
    for each in unfilled:
        found.fault(f"unfilled {each.name} {each.place}", each.place, each.message)
        found.notes = [note for note in found.notes if note != each.warning]
    return {each.name for each in unfilled}


def _run_setting(source: Source, options: Options, draws: int, flag: str, found: Audit) -> None:
    try:
        problem = compile_problem(source, options)
    except InputError as error:
        found.fault(flag, error.place or Place(source.name), f"with {flag}, {error.message}")
    else:
        drawn = _run(problem, range(1, draws + 1), f" {flag}", found)
        _check_drawings(problem, drawn[:_WORKED_LOOKS], f" {flag}", found)


def _run(problem: Problem, seeds: Iterable[int], flag: str, found: Audit) -> list[Draw]:
    drawn, widened, flawed = [], Counter[str](), 0
    for seed in seeds:
        try:
            each = seeded_draw(problem, seed)
        except InputError as error:
            found.fault(
                "draw", error.place or problem.statement.place, error.message, f"{seed}{flag}"
            )
            break
        drawn.append(each)
        widened.update(each.variant.widened.keys())
        for ask in problem.asks.values():
            _check_fair_and_sharp(problem, ask, each, f"{seed}{flag}", found)
        if seed <= _WORKED_LOOKS:
            _check_working(PosedProblem(problem, each.variant), f"{seed}{flag}", found)
        flawed += bool(each.assessment.unfairness)
        if flawed > 50:  # each of these costs many tries, and the finding will not change
            break
    if not flag:
        for name, count in widened.items():
            share = _share(count, len(drawn))
            why = (
                "read from a chart, or ill-conditioned"
                if problem.allows_charts
                else "ill-conditioned"
            )
            found.notes.append(f"'{name}' is {why}: its tolerance is widened in {share}.")
    return drawn


def _check_working(posed: PosedProblem, seed: str, found: Audit) -> None:
    worked = worked_solution(posed, plots=False)
    for step, printed in zip(working_order(posed.problem), worked.steps, strict=True):
        note = "" if printed.has_numbers else "is printed without its numbers. Split the step."
        for claim in printed.claims:
            try:
                if slip := slip_in(claim):
                    message = f"the working of '{step.name}' cannot be followed: {slip}."
                    fix = "Split the step, or write it another way."
                    found.fault(f"working {step.name}", step.place, f"{message} {fix}", seed)
            except NoSuchKey:
                note = "needs more than a calculator, so it was not checked."
        if note and (note := f"the working of '{step.name}' {note}") not in found.notes:
            found.notes.append(note)


def _share(count: int, total: int) -> str:
    return "every draw" if count == total else f"{max(100 * count // total, 1)} % of draws"


def _check_fair_and_sharp(problem: Problem, ask: Ask, each: Draw, seed: str, found: Audit) -> None:
    name, value, error = ask.name, each.values[ask.name], each.assessment.rounding_error[ask.name]
    allowed = tolerance(problem, ask, value, each.variant) if ask.is_number else 0.0
    if error > allowed * (1 + 1e-9):
        message = f"not fair: a student who rounds to three figures fails '{name}'."
        found.fault(
            f"fair {name}", ask.place, f"{message} Widen its tolerance, or add a 'require'.", seed
        )
    elif name in each.variant.widened:
        usual = nominal(problem, ask, value, each.values, DEFAULT)
        if allowed > max(_WIDEST_USEFUL * scale_of(problem, ask, value, each.values), 5 * usual):
            message = f"not fair: '{name}' is too ill-conditioned for any useful tolerance."
            found.fault(f"fair {name}", ask.place, f"{message} Change the ranges.", seed)
    if echo := each.assessment.echoes.get(name):
        fix = "Change the ranges or the tolerance, or add 'same_as_given: true' if that is meant."
        message = f"not sharp: the given '{echo}', typed back, passes as '{name}'. {fix}"
        found.fault(f"sharp {name}", ask.place, message, seed)


def _check_example(problem: Problem, example: Example, found: Audit) -> None:
    try:
        solved = draw(problem, ("1",), example.given)
    except InputError as error:
        found.fault(
            f"example {example.place}", example.place, f"the example fails: {error.message}"
        )
        return
    for name, datum in example.expect.items():
        value, expected, step = solved.values[name], in_si(datum), problem.steps[name]
        if isinstance(expected, str):
            agrees, got = answer_text(value) == expected, answer_text(value)
        else:
            assert isinstance(datum, Quantity)
            ask = problem.asks.get(name)
            rule = example.tolerance or (ask.tolerance if ask else None)
            allowed = nominal(problem, ask or step, value, solved.values, rule)
            if example.tolerance:
                allowed = example.tolerance.size * abs(datum.value * datum.unit.factor)
            agrees, got = (
                within(expected, value, allowed),
                Quantity.from_si(value, datum.unit).shown(5),
            )
        if not agrees:
            wanted = datum if isinstance(datum, str) else datum.shown()
            if (ask := problem.asks.get(name)) and ask.options:
                wanted, got = flagged_letters(ask, wanted), flagged_letters(ask, got)
            message = f"the example expects {name} = {wanted}, but the solution gives {got}."
            found.fault(f"example {example.place} {name}", example.place, message)


def _summarise(problem: Problem, drawn: list[Draw], found: Audit) -> None:
    found.kept = len(drawn) / sum(each.tries for each in drawn)
    printed = [given.name for given in problem.printed_givens]
    found.distinct = len({tuple(each.values[name] for name in printed) for each in drawn})
    combinations = math.prod(len(given.options) or 1 for given in problem.givens.values())
    found.possible = max(round(combinations * found.kept), found.distinct)
    for name, ask in problem.asks.items():
        values = [each.values[name] for each in drawn]
        if ask.form == Form.BY_HAND:
            found.ranges[name] = "marked by hand"
        elif ask.options:  # lettered as the file lists them
            values = [flagged_letters(ask, each).replace(", ", "+") for each in values]
        if ask.form in (Form.CHOICE, Form.OPTIONS):
            counts = Counter(map(answer_text, values)).most_common()
            found.ranges[name] = ", ".join(
                f"{text} {100 * n / len(drawn):.0f} %" for text, n in counts
            )
        elif ask.is_number:
            low, high = (Quantity.from_si(end(values), ask.unit).shown(3) for end in (min, max))
            found.ranges[name] = f"{low} to {high}" if low != high else f"always {low}"


def _check_sheet(problem: Problem, drawn: list[Draw], misplaced: set[str], found: Audit) -> None:
    statement = problem.statement
    for seed, each in enumerate(drawn, 1):
        for name in PosedProblem(problem, each.variant).unprinted_givens():
            if name in misplaced:
                continue
            message = (
                f"the solution needs '{name}', which the statement omits. Add {{{{ {name} }}}}."
            )
            found.fault(f"unprinted {name}", statement.place, message, str(seed))
    for ask in (each for each in problem.asks.values() if each.is_number):
        try:
            read_part(ask, f"1 {ask.unit.shown}", Rules())
        except AnswerError:
            message = f"students cannot type {ask.unit.shown}, the unit of '{ask.name}'."
            found.fault(f"unit {ask.name}", ask.place, f"{message} Choose a commoner one.")
    for name, place, message in printed_answers(problem, drawn):
        found.fault(f"leak {name}", place, message, "1")


def _check_drawings(problem: Problem, drawn: list[Draw], flag: str, found: Audit) -> None:
    """The figure of every draw. Plots are slower, so only the first few draws have theirs tried."""
    for seed, each in enumerate(drawn, 1):
        try:
            if seed <= _PLOT_LOOKS:
                _require_curves(PosedProblem(problem, each.variant))
            if seed == 1 and not flag:
                preview_page(problem, each, seed)
            else:
                require_figure(PosedProblem(problem, each.variant))
        except InputError as error:
            place = error.place or problem.statement.place
            found.fault("drawing", place, error.message, f"{seed}{flag}")
            return


def _require_curves(posed: PosedProblem) -> None:
    for plot in posed.problem.plots:
        if isinstance(plot, ChartPlot):
            chart_layout(plot, posed)
        elif blank := blank_lines(plot, posed):
            why = "cannot be computed, or is out of range,"
            if "y" in plot.log:
                why = "cannot be computed, is out of range, or is not above zero"
            message = f"the curve of '{blank[0].variable.name}' {why} all along this plot."
            raise InputError(f"{message} Check its formula and the ends of the axis.", plot.place)


def _check_expressions(problem: Problem, drawn: list[Draw], found: Audit) -> None:
    found.notes += spelling_notes(problem)
    for seed, each in enumerate(drawn, 1):
        posed = PosedProblem(problem, each.variant)
        for subject, place, message in expression_faults(posed):
            found.fault(subject, place, message, str(seed))
        for name, known in posed.expressions.items():
            found.ranges.setdefault(name, str(posed.key(known.ask)))


def _check_methods(problem: Problem, drawn: list[Draw], found: Audit) -> None:
    for method in sound_methods(problem)[1:]:
        if (
            len(method.changes) == 1
            and not method.variants
            and not any(method.solve_in_range(d.variant.inputs) for d in drawn)
        ):
            [(name, formula)] = method.changes.items()
            found.notes.append(
                f"'{formula.text}' under '{name}' was never in range, so it earns nothing."
            )


def _check_mistakes(problem: Problem, drawn: list[Draw], found: Audit) -> None:
    """Reports mistakes that change a step and yet cost no part."""
    unseen: dict[str, set[int]] = {}
    posed = [PosedProblem(problem, each.variant) for each in drawn]
    for mistaken in mistaken_methods(problem):
        seeds = {seed for seed, each in enumerate(posed, 1) if _goes_unseen(mistaken, each)}
        if mistaken.by_author and len(seeds) == len(drawn):
            step, *_ = mistaken.method.changes
            message = (
                f"not sharp: the mistake '{mistaken.mistake.id}' always falls inside the tolerance."
            )
            fix = "Change the ranges, tighten the tolerance, or remove it."
            if step in problem.in_symbols_only:
                message = (
                    f"the mistake '{mistaken.mistake.id}' changes no expression that is asked."
                )
                fix = "Write it in the names of 'in_terms_of', or remove it."
            found.fault(
                f"mistake {mistaken.mistake.id}", problem.steps[step].place, f"{message} {fix}", "1"
            )
        elif seeds:
            unseen.setdefault(mistaken.mistake.id, set()).update(seeds)
    for mistake, seeds in unseen.items():
        where = f"{_share(len(seeds), len(drawn))} (--seed {min(seeds)})"
        found.notes.append(f"the mistake '{mistake}' falls inside the tolerance in {where}.")


def _goes_unseen(mistaken: MistakenMethod, posed: PosedProblem) -> bool:
    if any(shows_mistake(posed, each.ask, mistaken) for each in posed.expressions.values()):
        return False
    asks = {name: ask for name, ask in posed.problem.asks.items() if not ask.terms}
    try:
        wrong = mistaken.method.solve(posed.variant.inputs)
    except Unsolvable:
        return False
    if not mistaken.by_author and all(_same(wrong[n], posed.solution[n], 0.0) for n in asks):
        return False
    return all(
        any(
            _same(
                wrong[name],
                right[name],
                posed.tolerance(ask, right[name]) if ask.is_number else 0,
            )
            for right in posed.routes
        )
        for name, ask in asks.items()
    )


def _same(first: Any, second: Any, allowed: float) -> bool:
    return within(first, second, allowed) if isinstance(first, float) else bool(first == second)
