import pytest

from grader.problem.loading import bank, load_problem
from grader.render.step_order import working_order
from grader.render.worked import worked_solution
from tests.support import posed_from

SQUARE = """id: square
given: {L: 2 m}
statement: A square has sides of {{ L }}.
solution: {A: L^2, half: 2 * L, P: 2 * half, V: A * L}
ask: {%s}
"""


@pytest.mark.parametrize(
    ("asks", "symbols"),
    [("P: it, A: it", "PA"), ("A: it, P: it", "AP"), ("V: it, P: it, A: it", "AVP")],
)
def test_a_part_waits_only_for_what_it_needs(asks, symbols):
    steps = worked_solution(posed_from(SQUARE % asks)).steps
    assert "".join(step.symbol for step in steps if step.label) == symbols


def test_steps_that_reach_the_parts_in_order_are_not_moved():
    problem = posed_from(SQUARE % "P: it, V: it").problem
    assert [step.name for step in working_order(problem)] == ["A", "half", "P", "V"]


@pytest.mark.parametrize("name", bank())
def test_the_bank_is_worked_in_the_order_asked(name):
    problem = load_problem(name)
    order, asks = [step.name for step in working_order(problem)], list(problem.asks)
    assert sorted(order) == sorted(problem.steps)
    for n, step in enumerate(order):
        assert problem.ancestors[step].isdisjoint(order[n + 1 :])
    for n, ask in enumerate(asks):
        needed = set().union(*(problem.ancestors[each] for each in asks[: n + 1]))
        assert set(asks[n + 1 :]) & set(order[: order.index(ask)]) <= needed


def test_options_that_are_asked_first_are_worked_first():
    options = "{prompt: Which is it?, options: [{text: Flat, right: true}, {text: Round}]}"
    steps = worked_solution(posed_from(SQUARE % f"shape: {options}, A: it")).steps
    assert [bool(step.options) for step in steps if step.label] == [True, False]
