import pytest

import grader
from grader import InputError
from grader.problem import bank
from grader.variants.draws import draw
from tests.support import HEATER, compiled

FORMULA = "mdot * cp * (T_out - T_in)"
BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("old", "new", "line", "says"),
    [
        (FORMULA, "mdto * cp * (T_out - T_in)", 12, "Did you mean 'mdot'?"),
        (FORMULA, "mdot + cp", 12, "adds mass flow (kg/s) and specific heat"),
        (FORMULA, "mdot * cp", 15, "gives conductance"),
        (FORMULA, "T_s * A * h", 12, "used before it is defined"),
        (FORMULA, "lmdt(1, 2)", 12, "Did you mean 'lmtd'?"),
        (FORMULA, "mdot * cp * lmtd(T_out, T_in)", 12, "needs a temperature difference"),
        (FORMULA, "mdot * cp * (T_out - T_in + 273)", 12, "A constant takes its unit"),
        (FORMULA, r"mdot if 'a' == '\x10' else mdot", 12, "control character"),
        (FORMULA, "2 A", 12, "write 2 * A"),
        (FORMULA, "mdot.__class__", 12, "only arithmetic"),
        (FORMULA, "__import__('os')", 12, "not a known function"),
        (FORMULA, "mdot^9^9^9", 12, "overflows"),
        (FORMULA, "-" * 60 + "mdot", 12, "nest 40 deep"),
        (FORMULA, "+".join(["mdot"] * 500), 12, "1000 characters"),
        (FORMULA, "root(root(root(x, x, 0, 1), x, 0, 1), x, 0, 1)", 12, "two deep"),
        ("T_out + q", "T_out + T_in + q", 13, "neither a temperature nor a difference"),
        ("T_out + q", "q", 16, "Add 'difference: true'"),
        ("degC, points", "degC, difference: true, points", 16, "Remove 'difference: true'"),
        ("  A: 2 m^2", "  A: 2 m^2\n  dT: 5 degC", 8, "named like a temperature difference"),
        ("  A: 2 m^2", "  A: 2 m^2\n  A: 3 m^2", 8, "repeated (first on line 7)"),
        ("2 m^2", "2 sqaures", 7, "not a known unit"),
        ("2 m^2", "1,500 m^2", 7, "could mean two things"),
        ("2 m^2", "{from: 1, to: 3, unit: m^2}", 7, "'from', 'to' and 'step'"),
        ("2 m^2", "{value: 2 m^2, hidden: true}", 13, "hidden from the sheet"),
        ("  A: 2", "\tA: 2", 7, "spaces, not tabs"),
        ("T_in: 20 degC", "T_in: 20", 12, "'T_in' on line 5 has no unit"),
        ("  T_s: T_out", "  T_s = T_out", 13, "Write 'T_s:' with a colon"),
        ("2 m^2", "900 rpm", 7, "turns or radians"),
        ("2 m^2", "{choose: [2 passes, 4 passes]}", 7, "start one with a letter"),
        ("points: 6", "pionts: 6", 15, "Did you mean 'points'?"),
        ("the heat rate", "the rate, in full", 15, "put it in quotes"),
        ("the heat rate", '"$\\frac{a}{b}$"', 15, "single quotes"),
        ("points: 6", "tolerance: 2", 15, "like '3 %'"),
        ("{{ A }}", "{{ Area }}", 10, "not defined"),
        ("{{ A }}", "{{ q }}", 9, "give it away"),
        ("{{ A }}", "{{ A.__class__ }}", 10, "may only use"),
        ("{{ A }}", "{% for n in range(99999) %}x{% endfor %}", 10, "may only use"),
        ("{{ A }}", "$\\frac{a$", 10, "cannot read the maths"),
        ("id: heater", "id: !!python/object/apply:os.getcwd []", 1, "tags"),
        ("id: heater", "format: 2", 1, "upgrade"),
        ("id: heater", BOMB, 5, "limit of 20000 values"),
        ("id: heater", "id: " + "[" * 5000, 1, "nest"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_fault_is_reported_with_its_line_and_a_fix(old, new, line, says):
    with pytest.raises(InputError) as caught:
        compiled(HEATER.replace(old, new))
    assert says in str(caught.value)
    assert str(caught.value).startswith(f"p.yaml, line {line}:")


def test_yaml_traps_do_not_bite():
    extra = "  n: {from: 1e5, to: 1e5, step: 1}\n  word: no\n  code: 007\nstatement"
    values = draw(compiled(HEATER.replace("statement", extra)), ("1",)).values
    assert (values["n"], values["word"], values["code"]) == (1e5, "no", "007")


def test_jinja_leaves_maths_alone():
    problem = compiled(HEATER.replace("Water", r"$x^{{12}} \frac{{{a}}}{2}$ costs $5 or $6"))
    assert [maths.latex for maths in problem.statement.maths] == [r"x^{{12}} \frac{{{a}}}{2}"]


@pytest.mark.parametrize(
    "extra",
    ["figure: {image: ../x.png, alt: x}", "properties: {fluid: ../x.csv, at: T_in, use: k}"],
)
def test_files_outside_the_problems_folder_are_refused(tmp_path, extra):
    (tmp_path / "inner").mkdir()
    (tmp_path / "inner" / "p.yaml").write_text(HEATER + extra)
    with pytest.raises(InputError, match="outside this file's folder"):
        grader.load_problem(tmp_path / "inner" / "p.yaml")


def test_a_huge_file_is_refused(tmp_path):
    (tmp_path / "p.yaml").write_text(HEATER + "#" * 600_000)
    with pytest.raises(InputError, match="larger than the limit"):
        grader.load_problem(tmp_path / "p.yaml")


def test_a_problem_pasted_from_a_web_page():
    pasted = HEATER.replace("  ", "\u00a0 ").replace(": ", "\u00a0:\u00a0")
    problem = compiled(pasted.replace(FORMULA, "mdot × cp · (T_out – T_in)"))
    assert draw(problem, ("1",)).values["q"] == pytest.approx(80e3)


def test_compared_text_is_left_as_written_and_must_be_possible():
    text = HEATER.replace("  A:", "  way: Dittus–Boelter\n  A:")
    text = text.replace(FORMULA, "1 kW if way == 'Dittus–Boelter' else 2 kW")
    assert draw(compiled(text), ("1",)).values["q"] == 1000
    with pytest.raises(InputError, match="'way' is never 'Dittus'"):
        compiled(text.replace("'Dittus–Boelter'", "'Dittus'"))


def test_a_bank_id_cannot_be_used_twice(tmp_path, monkeypatch):
    for folder in ("one", "two/deeper"):
        (tmp_path / folder).mkdir(parents=True)
        (tmp_path / folder / "heater.yaml").write_text(HEATER)
    monkeypatch.setattr(bank, "BANK", tmp_path)
    with pytest.raises(InputError, match="has this id already"):
        bank.bank.__wrapped__()


def test_an_entry_is_found_below_a_blank_line(tmp_path, monkeypatch):
    (tmp_path / "p.yaml").write_text("# A note\n\nid: p\ntitle: 1984\n\ntags: no\n")
    monkeypatch.setattr(bank, "bank", lambda: {"p": tmp_path / "p.yaml"})
    assert bank.entry_of("p") == ("p", "1984", ["no"])


@pytest.mark.parametrize(("limit", "count"), [("4 m^2", 1), ("4 [m^2]", 0), ("(2 m)^2", 0)])
def test_a_power_that_takes_in_the_number_is_warned_of(tmp_path, limit, count):
    (tmp_path / "p.yaml").write_text(f"{HEATER}require: A < {limit}\n")
    warnings = grader.load_problem(tmp_path / "p.yaml").source.warnings
    assert ["is read as (4 m)^2" in each for each in warnings] == [True] * count
