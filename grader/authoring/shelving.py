"""Where each bank problem stands: its chapter, difficulty and kinds, and how long it takes."""

from collections.abc import Iterable, Sequence

from grader.formula.syntax import walk
from grader.problem.ask_forms import STEPLESS
from grader.problem.bank import chapter_of as chapter_of
from grader.problem.bank import in_chapters as in_chapters
from grader.problem.model import Form, Problem

DIFFICULTIES = ("easy", "medium", "hard")
KINDS = {
    Form.NUMBER: "numbers",
    Form.EXPRESSION: "expression",
    Form.OPTIONS: "concepts",
    Form.BY_HAND: "writing",
}
_MINUTES_TO_PLAN = {"easy": 3, "medium": 6, "hard": 12}
_MINUTES_FOR_A_PART = {Form.EXPRESSION: 5, Form.OPTIONS: 2, Form.BY_HAND: 5}
_SOLVED_BY_TRIAL = ("root", "integral", "sum")
_ALSO_SOUGHT_AS = {
    "derivation": "derive expression",
    "lumped": "capacitance",
    "log-mean": "lmtd",
    "one-term": "heisler",
    "transient": "unsteady",
    "free-convection": "natural",
    "grey": "gray",
    "vapour": "vapor",
    "aluminium": "aluminum",
    "centre": "center",
}


def difficulty_of(tags: Sequence[str]) -> str:
    """Empty for an instructor's problem that does not say."""
    return next((each for each in DIFFICULTIES if each in tags), "")


def kinds_of(problem: Problem) -> list[str]:
    forms = {ask.form for ask in problem.asks.values()}
    return [kind for form, kind in KINDS.items() if form in forms]


def search_words(problem: Problem, texts: Iterable[str]) -> str:
    """What a search may find it by: its names, its methods, these texts and other spellings."""
    titles = [each.title for each in problem.definitions]
    words = " ".join([problem.id, problem.title, *problem.tags, *titles, *texts]).lower()
    words += "".join(f" {other}" for word, other in _ALSO_SOUGHT_AS.items() if word in words)
    return " ".join(dict.fromkeys(words.split()))


def minutes_for(problem: Problem) -> int:
    """An estimate from the size of the solution, to the nearest five."""
    asks = problem.asks
    minutes: float = _MINUTES_TO_PLAN[difficulty_of(problem.tags) or "medium"]
    minutes += sum(_MINUTES_FOR_A_PART.get(ask.form, 0) for ask in asks.values())
    needed = set(asks).union(*(problem.ancestors[name] for name in asks)) - problem.in_symbols_only
    for name, step in problem.steps.items():
        if name in needed and not (name in asks and asks[name].form in STEPLESS):
            ops = {node.op for node in walk(step.formula.tree)}
            is_slow = "system" in ops or any(not d.formula for d in step.formula.definitions)
            minutes += 2 + 2 * is_slow + 5 * (not ops.isdisjoint(_SOLVED_BY_TRIAL))
    minutes += 5 * any(each.iterated for each in problem.property_sets)
    return max(5 * round(minutes / 5), 5)
