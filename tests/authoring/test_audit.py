import pytest

from tests.support import HEATER, run

VARIED = HEATER.replace("0.5 kg/s", "{from: 0.411, to: 0.7, step: 0.007, unit: kg/s}")
FORMULA = "mdot * cp * (T_out - T_in)"
TINY = f"{{id: tiny, say: x, formula: 1.001 * {FORMULA}}}"


def check(tmp_path, text):
    (tmp_path / "p.yaml").write_text(text)
    return run("check", tmp_path / "p.yaml", "--draws", 300)


def test_a_sound_problem_passes_with_its_figures(tmp_path):
    result = check(tmp_path, VARIED.replace("points: 4", "tolerance: 1 K"))
    assert result.exit_code == 0
    assert "42 distinct variants" in result.output
    assert "q: 65.8 kW to 112 kW" in result.output.replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (VARIED + "examples: {given: {mdot: 0.5 kg/s}, expect: {q: 90 kW}}", "example expects q"),
        (VARIED.replace(FORMULA, "mdot + cp"), "adds mass flow"),
        (VARIED.replace("T_out + q", "q"), "difference: true"),
        (VARIED.replace("{{ h }}", "some h"), "needs 'h', which the statement omits"),
        (VARIED.replace("{{ h }}", "{{ h }} {{ q }}"), "give it away"),
        (HEATER.replace("Water", "For 80 kW, water"), "prints 80, which is the answer"),
        (
            VARIED + f"properties: {{fluid: air, at: {FORMULA} / (A * h) + T_out, use: k}}",
            "temperature, which is the answer to 'T_s'",
        ),
        (VARIED + "require: q > 5 MW", "fails most"),
        (VARIED.replace("points: 6", "tolerance: 0.01 %"), "not fair"),
        (VARIED.replace("1600 W", "1e6 W"), "'T_out', typed back"),
        (
            VARIED.replace(
                FORMULA,
                f"{{formula: {FORMULA}, mistakes: {TINY}}}",
            ),
            "'tiny' always falls inside the tolerance",
        ),
    ],
    ids=lambda value: value[:25],
)
def test_a_planted_fault_is_caught(tmp_path, text, says):
    result = check(tmp_path, text)
    assert (result.exit_code, says in result.output) == (1, True), result.output


def test_a_fault_names_its_seed(tmp_path):
    assert "(--seed " in check(tmp_path, VARIED.replace("points: 6", "tolerance: 0.01 %")).output


def test_an_ill_conditioned_part_is_widened_and_reported(tmp_path):
    # 80.04 kW rounds to 80.0, so the spare 0.54 kW comes out 7 % low.
    text = HEATER.replace("0.5 kg/s", "0.50025 kg/s").replace(
        "ask:", "  spare: q - 79.5 kW\nask:\n  spare: x"
    )
    result = check(tmp_path, text)
    assert (result.exit_code, "'spare' is ill-conditioned" in result.output) == (0, True)


def test_a_unit_that_students_cannot_type_is_a_fault(tmp_path):
    result = check(tmp_path, HEATER.replace("unit: kW", "unit: erg/fortnight"))
    assert (result.exit_code, "students cannot type" in result.output) == (1, True)


@pytest.mark.parametrize(
    ("drawing", "says"),
    [
        ("figure: {template: body-in-room, body: '$T_s$'}", "the figure cannot be drawn"),
        ("plots: {kind: along, to: 1 m, log: y, curves: {y: exp(709.5)}}", "this plot cannot"),
    ],
)
def test_what_cannot_be_drawn_fails_the_check_and_the_preview_at_its_line(
    tmp_path, monkeypatch, drawing, says
):
    monkeypatch.setattr("grader.render.figures.maths_runs", lambda _: 1 / 0)  # a failing library
    place = f"line {len(VARIED.splitlines()) + 1}: {says}"
    checked = check(tmp_path, VARIED.replace("points: 4", "tolerance: 1 K") + drawing)
    assert checked.exit_code == 1 and place in checked.output
    assert place in run("preview", tmp_path / "p.yaml", "--out", tmp_path / "p.html").output
