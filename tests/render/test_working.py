"""The printed numbers of a worked solution give its printed results."""

from functools import cache

import pytest

from grader.authoring.audit import audit, seeded_draw
from grader.authoring.calculator import NoSuchKey, slip_in
from grader.formula.syntax import Node, parse
from grader.render import substitution
from grader.render.maths import maths_text, maths_typst
from grader.render.number_lines import Claim, NumberLines
from grader.render.step_order import working_order
from grader.render.worked import worked_solution
from grader.units.unit import Quantity
from grader.variants.sheet import PosedProblem
from tests.support import DATA, HEATER, compiled


@cache
def posed_in(units):
    problem = compiled((DATA / "working.yaml").read_text("utf-8"), units=units)
    return PosedProblem(problem, seeded_draw(problem, 1).variant)


@cache
def steps_in(units):
    posed = posed_in(units)
    names = [step.name for step in working_order(posed.problem)]
    return dict(zip(names, worked_solution(posed).steps, strict=True))


def numbers(name, units):
    return maths_text(steps_in(units)[name].claims[0].latex)


@pytest.mark.parametrize("units", ["si", "us"])
def test_every_step_can_be_redone_from_the_page(units):
    for name, step in steps_in(units).items():
        assert step.claims, name
        for claim in step.claims:
            assert any(claim.latex in line for line in [*step.preamble, *step.sides])
            assert (name, slip_in(claim)) == (name, "")
            assert maths_typst(claim.latex)


@pytest.mark.parametrize("name", ["E", "h_rad", "beta", "T_e", "T_mix", "T_w"])
def test_a_temperature_that_is_raised_multiplied_or_divided_is_absolute(name):
    assert " K" in numbers(name, "si") and "°C" not in numbers(name, "si")
    assert " °R" in numbers(name, "us") and " °F" not in numbers(name, "us")


@pytest.mark.parametrize("name", ["T_f", "T_t", "T_up", "q_fin", "t_c"])
def test_a_difference_or_a_mean_stays_in_celsius(name):
    assert "°C" in numbers(name, "si") and "273.15" not in numbers(name, "si")


@pytest.mark.parametrize(
    ("name", "units", "piece"),
    [
        ("E", "us", "Btu/(h·ft²·°R⁴)"),
        ("u_jet", "us", "(g_c = 32.174 lbm·ft/(lbf·s²))"),
        ("T_0", "us", "778.17 ft·lbf/Btu"),
        ("T_t", "us", "3600 s/h"),
        ("h_film", "us", "(3600 s/h)²"),
        ("p_total", "us", "144 in²/ft²"),
        ("W_pump", "us", "550 ft·lbf/(hp·s)"),
        ("D_c", "us", "12 in/ft"),
        ("Q_back", "us", "Btu/ft²"),
        ("Q", "si", "1000 J/kJ"),
        ("t_c", "si", "60 s/min"),
        ("dT_near", "si", "100.004 °C − 100 °C"),
    ],
)
def test_what_the_line_must_show(name, units, piece):
    assert piece in numbers(name, units)


def test_a_formula_that_holds_only_in_si_is_worked_in_si():
    posed = posed_in("us")
    step, tree = posed.problem.steps["h_rad"], parse("1.42 * ((T_s - T_sur) / L)^0.25")
    values = posed.solution
    by_hand = 1.42 * ((values["T_s"] - values["T_sur"]) / values["L"]) ** 0.25
    lines = NumberLines(posed, step, "point")
    [line] = lines.result(tree, Quantity.from_si(by_hand, step.unit).shown(4))
    assert r"\text{m}" in line and slip_in(lines.claims[0]) == ""


def test_an_unknown_operation_gets_no_numbers():
    posed = posed_in("si")
    lines = NumberLines(posed, posed.problem.steps["E"], "point")
    assert lines.result(Node("novel", (parse("T_s"),)), "1") == []
    assert not lines.is_complete


@pytest.mark.parametrize(
    ("claim", "slip"),
    [
        (
            Claim(
                r"\left(5.67 \times 10^{-8}\;\text{W/(m²·K⁴)}\right) \, "
                r"\left(275\;\text{°C}\right)^{4}",
                "5119 W/m²",
            ),
            "give 324.28, not 5119",
        ),
        (Claim(r"\frac{1}{63\;\text{°C}}", "0.002975 1/K"), "give 0.015873, not 0.002975"),
        (
            Claim(
                r"0.02 \, \frac{\left(60\;\text{lbm/ft³}\right) \, "
                r"\left(10\;\text{ft/s}\right)^{2}}{2}",
                "1.865 lbf/ft²",
            ),
            "give 60, not 1.865",
        ),
        (Claim(r"\frac{1}{3}", "0.3334"), "give 0.33333, not 0.3334"),
        (Claim(r"\ln\left(20 - 20\right)", "1"), "cannot be computed"),
        (Claim(r"T_{s}^{2} = 4", "2.002", "T_{s}"), "does not solve"),
        (Claim("2300 < 2300", "holds"), "contradict"),
    ],
)
def test_the_calculator_catches_working_that_misleads(claim, slip):
    assert slip in slip_in(claim)


def test_the_calculator_reads_a_decimal_comma_and_admits_what_it_cannot_read():
    assert slip_in(Claim(r"\frac{1{,}5}{10^{5}}", "1,500 × 10⁻⁵ m")) == ""
    with pytest.raises(NoSuchKey):
        slip_in(Claim(r"\Gamma\left(2\right)", "1"))


def test_check_reports_a_lost_factor_with_its_line_and_seed(monkeypatch):
    monkeypatch.setattr(substitution, "factors_of", lambda *_: {})
    fault = audit(compiled(HEATER), 1).faults["working q"]
    assert "p.yaml" in fault and "give 80000, not 80 kW" in fault and "--seed 1" in fault


def test_check_notes_a_step_too_long_for_its_numbers():
    found = audit(compiled(HEATER.replace("(A * h)", f"({' + '.join(['A * h / 12'] * 12)})")), 1)
    assert "the working of 'T_s' is printed without its numbers. Split the step." in found.notes
