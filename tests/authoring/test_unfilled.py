"""A `{{ name }}` that stands where no value is put in."""

import pytest

import grader
from tests.support import HEATER, compiled, run

PLOT = "plots: [{kind: along, to: 1 m, curves: {T: T_s}, caption: 'At {{ h }}.'}]"
MISPLACED = [
    (HEATER.replace("{{ h }}", "$h = {{ h }}$"), "outside the maths"),
    (HEATER.replace("{{ h }}", "$$h = {{h}}$$"), "outside the maths"),
    (HEATER.replace("the heat rate", "'the rate at $h = {{ h }}$'"), "outside the maths"),
    (HEATER + "comments: Here $q = {{ q }}$.", "outside the maths"),
    (HEATER + "figure: {template: tube, alt: 'At {{ h }}.'}", "'alt' takes no values"),
    (HEATER + PLOT, "'caption' takes no values"),
    (HEATER + "title: Heating at {{ h }}", "'title' takes no values"),
]


@pytest.mark.parametrize(("text", "says"), MISPLACED, ids=range(len(MISPLACED)))
def test_check_refuses_it_a_build_warns_and_an_issued_problem_loads(tmp_path, text, says):
    (tmp_path / "p.yaml").write_text(text)
    result = run("check", tmp_path / "p.yaml", "--draws", 3)
    output = " ".join(result.output.split())
    assert (result.exit_code, output.count(says), "Add {{" in output) == (1, 1, False), output
    [warning] = grader.load_problem(tmp_path / "p.yaml").source.warnings
    assert says in warning
    assert not compiled(text).source.warnings


def test_latex_may_double_the_braces_of_an_argument(tmp_path):
    (tmp_path / "p.yaml").write_text(
        HEATER + r"comments: So $\frac{{q}}{{A}} = \bar{{h}} x^{{n}}$."
    )
    assert run("check", tmp_path / "p.yaml", "--draws", 3).exit_code == 0
