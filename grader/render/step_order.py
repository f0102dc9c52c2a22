"""The order in which a worked solution takes its steps."""

from functools import lru_cache

from grader.problem.model import Problem, Step


@lru_cache(maxsize=256)
def working_order(problem: Problem) -> tuple[Step, ...]:
    """The author's, if that reaches the parts in order. Otherwise it goes part by part, each after
    the steps that it needs, so that a part waits only for a later one whose result it uses."""
    needs, asks = _needs(problem), list(problem.asks)
    if [name for name in problem.steps if name in asks] == asks:
        return tuple(problem.steps.values())

    def turn(name: str) -> int | None:
        """The first part that the step serves."""
        return next((n for n, ask in enumerate(asks) if name == ask or name in needs[ask]), None)

    turns: dict[str, int] = {}
    for name in problem.steps:
        own = turn(name)
        # A step that serves no part, such as a check, stays behind all that stood before it.
        turns[name] = max(turns.values(), default=0) if own is None else own
    return tuple(sorted(problem.steps.values(), key=lambda step: turns[step.name]))


def _needs(problem: Problem) -> dict[str, set[str]]:
    """For each step, the earlier ones that its formulas use or its explanation quotes."""
    needs: dict[str, set[str]] = {}
    for name, step in problem.steps.items():
        direct = {*problem.ancestors[name], *step.explain.names} & needs.keys()
        needs[name] = direct.union(*(needs[each] for each in direct))
    return needs
