"""How well the marker treats simulated students, over the whole bank.

Run: python -m tests.bench.marking [VARIANTS]
Every student rounds each step to three figures. Mistakes are injected from heatset's own list, so
this measures whether they are told apart through rounding, not whether the list is complete.
"""

import math
import random
import sys
from collections import Counter

from grader.marking.marker import judge_problem
from grader.marking.marks import RIGHT, Rules
from grader.parallel import in_processes
from grader.problem.compiling import compile_problem
from grader.problem.loading import bank, find_source
from grader.problem.model import Options
from grader.variants.draws import draw
from grader.variants.fairness import echoed_given, honest_answers, three_figures
from grader.variants.methods import Unsolvable, answer_text, main_method, sound_methods
from grader.variants.mistakes import mistaken_methods
from grader.variants.sheet import PosedProblem
from grader.variants.tolerance import scale_of


def typed(ask, value):
    if ask.choices:
        return answer_text(value)
    return f"{ask.unit.from_si(value):.6g} {ask.unit.shown}"


def judge(posed, values):
    answers = {
        p.label: typed(p.ask, values[p.ask.name]) for p in posed.parts if p.ask.name in values
    }
    return dict(zip(posed.problem.asks, judge_problem(posed, answers, Rules()), strict=True))


def honest(posed, tally):
    problem, inputs = posed.problem, posed.variant.inputs
    others = [m for m in sound_methods(problem)[1:] if m.solve_in_range(inputs)]
    rounded = [m.solve(inputs, rounding=three_figures(problem)) for m in others]
    for values in [*honest_answers(problem, posed.variant), *rounded]:
        for judgement in judge(posed, values).values():
            tally["honest parts"] += 1
            tally["honest parts lost"] += judgement.verdict not in RIGHT


def wrong_value(posed, ask, factor):
    """A temperature is moved by a share of its distance from the nearest given one."""
    right = posed.solution[ask.name]
    scale = math.copysign(scale_of(posed.problem, ask, right, posed.variant.inputs), right)
    return three_figures(posed.problem)(ask.name, right + (factor - 1) * scale)


def slipped(posed, rng, tally):
    """One arithmetic slip in an asked step, carried on faultlessly."""
    problem = posed.problem
    for name, ask in problem.asks.items():
        if ask.choices:
            continue
        known = {
            name: wrong_value(
                posed, ask, rng.choice([rng.uniform(0.6, 0.9), rng.uniform(1.1, 1.6)])
            )
        }
        try:
            values = main_method(problem).solve(
                posed.variant.inputs, known, rounding=three_figures(problem)
            )
        except Unsolvable:
            continue
        for other, judgement in judge(posed, values).items():
            if name in problem.ancestors[other]:
                tally["later parts"] += 1
                if judgement.verdict not in RIGHT:
                    guarded = "nothing is carried" in judgement.note
                    tally["later parts lost to a guard" if guarded else "later parts lost"] += 1
                    tally[f"  lost: {problem.id} {name} {other}"] += not guarded


def one_mistake(posed, tally):
    problem = posed.problem
    for mistaken in mistaken_methods(problem):
        try:
            values = mistaken.method.solve(posed.variant.inputs, rounding=three_figures(problem))
        except Unsolvable:
            continue
        judged = judge(posed, values)
        wrong = [n for n in problem.steps if n in judged and judged[n].verdict == "wrong"]
        if wrong:
            named = mistaken.mistake.id in [mistake.id for mistake in judged[wrong[0]].mistakes]
            tally["mistakes"] += 1
            tally["mistakes named"] += named
            tally[f"  unnamed: {problem.id} {mistaken.mistake.id}"] += not named
            for name in wrong[1:]:
                guarded = is_guarded(posed, mistaken, name, values, judged)
                tally["parts lost after a mistake" + ", to a guard" * guarded] += 1
                tally[f"  lost after: {problem.id} {mistaken.mistake.id} {name}"] += not guarded


def is_guarded(posed, mistaken, name, values, judged):
    """Whether the work left a correlation's range, changed sign, or came to a given."""
    problem = posed.problem
    asks = [ask for n, ask in problem.asks.items() if n in problem.ancestors[name] | {name}]
    return bool(
        "nothing is carried" in judged[name].note
        or not mistaken.method.solve_in_range(posed.variant.inputs, target=name)
        or any(
            values[a.name] * posed.solution[a.name] <= 0
            or echoed_given(problem, a, posed.variant, values[a.name], 0.6 * a.kind.is_absolute)
            for a in asks
            if not a.choices
        )
    )


def guessed(posed, rng, tally):
    """One random wrong number, with the other parts right, and with them blank."""
    rounded = next(honest_answers(posed.problem, posed.variant))
    for name, ask in posed.problem.asks.items():
        for spread in () if ask.choices else (2, 10):
            for others in (rounded, {}):
                guess = wrong_value(posed, ask, spread ** rng.uniform(-1, 1))
                judgement = judge(posed, others | {name: guess})[name]
                if judgement.verdict == "wrong":
                    tally[f"guesses within x{spread}"] += 1
                    tally[f"guesses within x{spread} named"] += bool(judgement.mistakes)


def measure(name, variants):
    tally, rng = Counter(), random.Random(name)
    for options in (Options(), Options(units="us"), Options(properties="table")):
        problem = compile_problem(find_source(name), options)
        for seed in range(variants):
            posed = PosedProblem(problem, draw(problem, (str(seed),)).variant)
            honest(posed, tally)
            if options == Options():
                slipped(posed, rng, tally)
                one_mistake(posed, tally)
                guessed(posed, rng, tally)
    return tally


if __name__ == "__main__":
    count = int(sys.argv[1]) if sys.argv[1:] else 50
    total = sum(
        in_processes(lambda name: measure(name, count), list(bank()), "Problems", least=2),
        Counter(),
    )
    for key in ("honest parts lost", "later parts lost", "parts lost after a mistake"):
        total.setdefault(key, 0)
    for key, number in sorted(total.items()):
        print(f"{number:8} {key}")
