"""How a worked solution lays out wide lines, systems, calls and notes."""

from dataclasses import replace
from functools import cache

import pytest

from grader.authoring.calculator import slip_in
from grader.authoring.one_variant import as_text, solve
from grader.formula.core_functions import CORE
from grader.formula.syntax import Node, parse
from grader.problem.loading import load_problem
from grader.render.equations import Printer
from grader.render.formula_sheet import formula_sheet
from grader.render.line_breaks import broken, listed, rows
from grader.render.maths import maths_text, maths_typst, maths_width
from grader.render.number_lines import Claim
from grader.render.richtext import note_html, note_typst
from grader.render.step_order import working_order
from grader.render.worked import worked_solution
from grader.variants.draws import draw
from grader.variants.sheet import PosedProblem
from tests.support import compiled

PROBLEM = """
format: 1
id: p
title: P
given:
  T_a: {from: 500, to: 600, step: 10, unit: degC}
  T_b: {from: 20, to: 30, step: 1, unit: degC}
  cut: {from: 2, to: 3, step: 0.5, unit: um}
statement: |
  Take these:
  - {{ T_a }} and
    {{ T_b }}
  - {{ cut }}
solution:
  pair:
    unknowns: {T_1: degC, T_2: degC}
    equations: [EQUATION, 2 * T_2 = T_1 + T_b]
  F: fraction_below(cut, T_a)
  N: 2 * required_ntu(0.5, 0.5, 'crossflow unmixed', 1)
  C: bank_row_factor(7, false)
ask:
  T_1: {prompt: it, unit: degC}
"""
LINEAR, RADIANT = "2 * T_1 = T_a + T_2", "2 * T_1^4 = T_a^4 + T_2^4"


def steps_of(problem, solved):
    worked = worked_solution(PosedProblem(problem, solved.variant), plots=False)
    return dict(zip((step.name for step in working_order(problem)), worked.steps, strict=True))


@cache
def drawn(equation=LINEAR, units="si"):
    problem = compiled(PROBLEM.replace("EQUATION", equation), units=units)
    return problem, draw(problem, ("1",))


@cache
def from_bank(name, units="si"):
    return steps_of(*solve(name, [], 1, units, "values"))


def lines_of(step):
    return " | ".join(map(maths_text, [*step.preamble, *step.sides])).replace("\u00a0", " ")


@pytest.mark.parametrize(
    "shape",
    ["S - (S)", "-2 * (S) * (S)", "(P / 7)^0.25", "3 / (P)", "(S) / (S + 1)", "1 - ln(P) * P"],
)
def test_a_broken_line_fits_and_keeps_its_value(shape):
    total, product = " + ".join(["1.23456"] * 9), " * ".join(["1.23456"] * 9)
    latex = broken(parse(shape.replace("S", total).replace("P", product)), Printer({}))
    S, P = 9 * 1.23456, 1.23456**9
    by_hand = {
        "S - (S)": 0,
        "-2 * (S) * (S)": -2 * S * S,
        "(P / 7)^0.25": (P / 7) ** 0.25,
        "3 / (P)": 3 / P,
        "(S) / (S + 1)": S / (S + 1),
        "1 - ln(P) * P": 1 - 9 * 0.2107146 * P,
    }[shape]
    assert slip_in(Claim(latex, f"{by_hand:.4g}")) == ""
    assert all(maths_width(row) < 35 and maths_typst(row) for row in rows(latex))
    assert ";" not in maths_text(latex)


@pytest.mark.parametrize("name", ["film-boiling-rod", "pin-fin-tip-conditions"])
def test_the_banks_widest_lines_fit_and_can_be_redone(name):
    for step in from_bank(name, "us").values():
        assert all(maths_width(row) < 35 for side in step.sides for row in rows(side))
        assert not any(map(slip_in, step.claims))


def test_every_relation_of_the_core_breaks_into_rows_that_stand_alone():
    for definition in (each for each in CORE.values() if each.latex):
        assert all(map(maths_typst, rows(listed(definition.latex.split(r", \quad ")))))


@pytest.mark.parametrize(
    ("equation", "units", "scale", "is_in_both"),
    [
        (LINEAR, "si", "°C", False),
        (LINEAR, "us", "°F", False),
        (RADIANT, "si", "K", True),
        (RADIANT, "us", "°R", True),
    ],
)
def test_a_system_is_printed_on_a_scale_that_its_results_satisfy(
    equation, units, scale, is_in_both
):
    steps = steps_of(*drawn(equation, units))
    assert [slip_in(claim) for claim in steps["T_1"].claims] == ["", ""]
    assert all(scale in claim.latex for claim in steps["T_1"].claims)
    assert (scale in lines_of(steps["T_2"])) == is_in_both


def test_the_calculator_catches_kelvins_beside_results_in_celsius():
    solution = (("T_{1}", "60.00\u00a0°C"), ("T_{2}", "20.00\u00a0°C"))
    claim = Claim(r"2 \, T_{1} = 100\;\text{°C} + T_{2}", "", solution=solution)
    assert slip_in(claim) == ""
    in_kelvins = replace(claim, latex=r"2 \, T_{1} = 373.15\;\text{K} + T_{2}")
    assert "do not solve" in slip_in(in_kelvins)


def test_a_call_names_its_literals_and_keeps_the_sheets_units():
    steps = steps_of(*drawn())
    assert "N_L = 7, staggered: no" in lines_of(steps["C"])
    arguments = lines_of(steps["F"]).split(" | ")[-1]
    assert " μm" in arguments.replace("µ", "μ") and "°C = " in arguments and arguments[-1] == "K"


def test_a_function_is_printed_by_its_symbol_or_its_title():
    assert maths_text(steps_of(*drawn())["N"].sides[0]).startswith("2 NTU(")
    for name, definition in CORE.items():
        latex = Printer({}).latex(Node("call", (parse("x"),), name))
        assert maths_typst(latex)
        assert rf"\text{{{name.replace('_', ' ')}}}" not in latex, definition.title


def test_a_value_equal_to_the_key_is_not_also_accepted_and_a_waived_range_is_owned():
    steps = from_bank("pin-fin-tip-conditions")
    assert steps["q"].result not in " ".join(steps["q"].checks)
    [note] = [each for each in steps["q_infinite"].checks if "mL" in each]
    assert note.startswith("Outside the usual range")


def test_a_sound_variant_is_named_with_its_value():
    assert "(using 0.036 for 0.037)" in from_bank("plate-mixed-layer")["Nu"].checks[-1]


def test_a_formula_sheet_has_both_a_correlation_and_its_table():
    sheet = formula_sheet([load_problem("pipe-in-cross-wind")])
    assert CORE["hilpert"].latex in [row.latex for row in sheet.formulas]
    assert CORE["hilpert"].table() in sheet.tables


def test_a_note_has_subscripts_and_stays_text():
    assert note_html("hA_c/(Pk) <b>") == "hA<sub>c</sub>/(Pk) &lt;b&gt;"
    assert note_typst("hA_c #x") == '#"hA";#sub[#"c";];#" #x";'


def test_a_list_in_the_terminal_has_a_line_for_each_item():
    lead, first, second = as_text(*drawn()).splitlines()[1:4]
    assert lead == "  Take these:"
    assert first.startswith("  - ") and first.count("°C") == 2 and second.startswith("  - ")
