import hashlib

import pytest

import grader
from grader import InputError, core
from grader.authoring.one_variant import solve
from grader.problem.property_files import read_fluid_table
from grader.variants.draws import draw
from tests.support import HEATER, compiled, posed_from

FLOW = """id: flow
given:
  Re: {from: 1000, to: 2600, step: 10}
statement: "{{ Re }}"
solution: {f: friction_laminar(Re)}
ask: {f: the friction factor}
"""
TABLE = "T (degC),cp (kJ/kg K),mu (cP)\n20,4.18,1.0\n60,4.20,0.25\n"


def test_a_draw_is_a_hash_of_its_key_and_so_the_same_everywhere():
    problem = compiled(HEATER.replace("2 m^2", "{from: 1, to: 3, step: 0.25, unit: m^2}"))
    digest = hashlib.sha256(b'["secret", "hw1", "0001001", "heater"]1 A').digest()
    expected = 1 + 0.25 * (int.from_bytes(digest[:8], "big") % 9)
    assert draw(problem, ("secret", "hw1", "0001001")).values["A"] == expected


def test_draws_stay_in_range_and_clear_of_the_boundary():
    problem = compiled(FLOW)
    drawn = [draw(problem, (str(seed),)).values["Re"] for seed in range(300)]
    assert 2000 < max(drawn) <= 0.9 * 2300


def test_impossible_conditions_name_the_worst():
    with pytest.raises(InputError, match=r"line 9: .*Re > 5000"):
        draw(compiled(FLOW + "require:\n  - Re > 1200\n  - Re > 5000\n"), ("1",))


def test_iterated_properties_belong_to_the_answer():
    values = draw(grader.load_problem("air-duct-cooling"), ("1",)).values
    at_the_mean = core.fluid_properties("air", (values["T_in"] + values["T_out"]) / 2)
    assert values["rho"] == pytest.approx(at_the_mean["rho"], rel=6e-4)


def test_us_units_give_neat_numbers():
    _, solved = solve("turbulent-tube-length", [], 3, "us", "values")
    given = solved.variant.given
    assert {datum.unit.system for datum in given.values()} == {"us", ""}
    assert given["T_s"].spelled == "212 degF"
    assert given["mdot"].value % 100 == 0 and given["T_in"].value % 1 == 0


def test_a_table_is_interpolated_as_printed():
    _, solved = solve("oil-steam-heater", ["T_in=30 degC", "T_out=44 degC"], 1, None, "table")
    rows = {row[0].value: row for row in solved.variant.rows[0]}
    low, high = (next(q.value for q in rows[T] if q.unit.spelled == "Pa*s") for T in (35, 40))
    assert solved.values["mu"] == pytest.approx(0.6 * low + 0.4 * high, rel=3e-3)


def test_lookup_widens_what_another_book_would_change():
    widened = solve("air-duct-cooling", [], 1, None, "lookup")[1].variant.widened
    assert widened["h"] * 0.02 > 0.024 and "f" not in widened


@pytest.mark.parametrize(
    "data",
    [
        TABLE.encode(),
        TABLE.encode("utf-16"),
        TABLE.replace(",", ";").replace(".", ",").replace("degC", "°C").encode("cp1252"),
        ("My table\r\n\r\n" + TABLE.replace("\n", "\r\n,,\r\n")).encode("utf-8-sig"),
        b"# from my book\nT_K,cp_J_kgK,mu_Pa_s\n333.15,4200,2.5e-4\n293.15,4180,1e-3\n",
    ],
)
def test_an_own_table_reads_however_it_was_saved(data):
    table = read_fluid_table(data, "t.csv", "mine")
    assert (table.value("cp", 313.15), table.value("mu", 313.15)) == pytest.approx((4190, 5e-4))


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("mu (cP)", "mu", "line 1.*no unit"),
        ("4.20", "n/a", "line 3.*not a number"),
        ("60", "20", "repeated"),
    ],
)
def test_a_faulty_table_names_the_cause(old, new, says):
    with pytest.raises(InputError, match=says):
        read_fluid_table(TABLE.replace(old, new).encode(), "t.csv", "mine")


@pytest.mark.parametrize(
    "rows",
    [
        "20;4.182;0,598\n60;4.185;0,654",
        "20;4,182;0.598\n60;4,185;0.654",
        "20;4.182,0;0,598\n60;4185;0,654",
    ],
)
def test_the_rest_of_a_table_tells_a_thousands_mark_from_a_decimal_one(rows):
    table = read_fluid_table(f"T (C);cp (J/kg K);k (W/m K)\n{rows}".encode(), "t.csv", "mine")
    assert table.value("cp", 293.15) == pytest.approx(4182)


def test_a_table_with_both_decimal_marks_is_refused_where_that_matters():
    data = b"T (C);cp (J/kg K);k (W/m K)\n20;4.182;0,598\n60;4.185;0.654"
    with pytest.raises(InputError, match=r"line 2: '4\.182' could mean two things"):
        read_fluid_table(data, "t.csv", "mine")


@pytest.mark.parametrize(("q_out", "key"), [("0.3 W", 0.0), ("0.29999999 W", 1e-8)])
def test_a_key_that_is_zero_but_for_rounding_is_zero(q_out, key):
    posed = posed_from(
        f"id: balance\ngiven: {{q_1: 0.1 W, q_2: 0.2 W, q_out: {q_out}}}\nstatement: A chip.\n"
        "solution: {q: 1 * (q_1 + q_2 - q_out)}\nask: {q: the rate of storage}"
    )
    assert posed.solution["q"] == pytest.approx(key, rel=1e-6, abs=0)
