"""Students' slips and spellings, worked by hand from the key and marked through `grade`."""

import math

import ht
import pytest

from grader import InputError, core
from tests.support import A, Course

H = "W/(m2 K)"


def bank(tmp_path, problem, settings=""):
    course = Course(tmp_path, settings, f"[{problem}]").build(seed=7)
    return course, course.values()


def own(tmp_path, text, settings=""):
    course = Course(tmp_path, settings, "[own.yaml]")
    course.write("own.yaml", "id: own\nstatement: A sample.\n" + text)
    return course.build()


def marked(course, answers):
    """Each verdict, or the mistakes where there are any."""
    course.hand_in(answers)
    parts = course.parts()
    return [parts[label]["mistake"] or parts[label]["verdict"] for label in answers]


def nusselt(Re, Pr, n=0.4):
    return 0.023 * Re**0.8 * Pr**n


def test_an_absurd_carry_is_called_unphysical(tmp_path):
    course, v = bank(tmp_path, "turbulent-tube-length")
    verdicts = marked(course, {"1a": f"{v.Re * 1e3:.3g}", "1b": f"{v.h * 1e3**0.8:.3g} {H}"})
    assert verdicts[1] == "carried" and "unphysical" in course.parts()["1b"]["note"]


def test_a_bare_number_is_not_read_in_an_unlikely_unit(tmp_path):
    course, v = bank(tmp_path, "turbulent-tube-length")
    assert "power-of-ten" in marked(course, {"1d": f"{v.L / 1000:.3g}"})[0]
    assert course.parts()["1d"]["points"] == "0"


def test_a_choice_with_a_remark_is_read(tmp_path):
    course, v = bank(tmp_path, "regime-and-correlation")
    assert marked(course, {"1c": v.method.replace("-", " ") + ", as in the notes"}) == ["correct"]


def test_colburn_is_sound_where_no_method_is_named(tmp_path):
    course, v = bank(tmp_path, "turbulent-tube-length", "properties: lookup")
    assert marked(course, {"1b": f"{nusselt(v.Re, v.Pr, 1 / 3) * v.k / v.D:.3g} {H}"}) == [
        "correct"
    ]


def test_the_0_184_law_is_sound_where_no_method_is_named(tmp_path):
    course, v = bank(tmp_path, "rectangular-air-duct")
    dp = 0.184 * v.Re**-0.2 * v.L / v.D_h * v.rho * v.u_m**2 / 2
    assert marked(course, {"1e": f"{dp:.3g} Pa"}) == ["correct"]


def test_a_sheet_for_the_students_own_book_says_to_interpolate(tmp_path):
    course, _ = bank(tmp_path, "flux-limit-boiling", "properties: lookup")
    assert "Interpolate" in (course.folder / "handout" / f"{A}.html").read_text("utf-8")


def test_the_likelier_of_two_causes_is_named_and_counted_alone(tmp_path):
    course, v = bank(tmp_path, "air-duct-cooling", "properties: lookup\nunits: us")
    answers = {"1a": f"{v.Re:.3g}", "1e": f"{v.dp * 32.174:.3g} Pa"}
    assert marked(course, answers) == ["correct", "gc-forgotten"]
    report = (course.folder / "results" / "report.html").read_text("utf-8")
    assert "forgot g_c" in report and "the radius" not in report


def test_causes_that_cannot_be_told_apart_are_not_counted(tmp_path):
    course, v = bank(tmp_path, "air-duct-cooling", "credit: {half-dropped: 50 %}")
    assert marked(course, {"1e": f"{v.dp * 2:.3g} Pa"}) == ["half-dropped;radius-for-diameter"]
    assert "No known mistake" in (course.folder / "results" / "report.html").read_text("utf-8")
    assert course.stakes == [("Several mistakes fit", "1e", "0", "0.5")]


def test_hours_for_seconds_is_named_and_carries_to_the_end(tmp_path):
    course, v = bank(tmp_path, "electric-water-heater", "properties: lookup\nunits: us")
    h = v.h * 3600**0.8
    answers = {
        "1c": f"{v.Re * 3600:.3g}",
        "1d": f"{h:.3g} {H}",
        "1e": f"{v.T_out + v.q_flux / h:.1f} K",
    }
    assert marked(course, answers) == ["hours-for-seconds", "carried", "carried"]


def test_a_side_taken_for_the_hydraulic_diameter_carries(tmp_path):
    course, v = bank(tmp_path, "rectangular-air-duct")
    answers = {
        "1a": f"{v.a} m",
        "1c": f"{v.Re * v.a / v.D_h:.3g}",
        "1d": f"{v.h * (v.D_h / v.a) ** 0.2:.3g} {H}",
    }
    first, *later = marked(course, answers)
    assert first == "not-hydraulic-diameter" and later[0] == "carried" and "wrong" not in later


def test_properties_at_the_inlet_cost_one_part(tmp_path):
    course, v = bank(tmp_path, "turbulent-tube-length", "properties: lookup")
    inlet = core.fluid_properties("water", v.T_in)
    Re = 4 * v.mdot / (math.pi * v.D * inlet["mu"] * 1.01)  # from another book
    h = nusselt(Re, inlet["Pr"]) * inlet["k"] / v.D
    assert marked(course, {"1a": f"{Re:.3g}", "1b": f"{h:.3g} {H}"}) == [
        "properties-at-inlet",
        "carried",
    ]


def test_an_invented_first_answer_earns_nothing_but_a_look(tmp_path):
    course = Course(tmp_path, problems="[regime-and-correlation]")
    seed = next(n for n in range(20) if course.build(seed=n, reissue=True).values().Re > 1e4)
    v = course.build(seed=seed).values()
    Nu = 4.36 if v.wall == "electric heater" else 3.66
    graded = course.hand_in(
        {"1a": "1", "1b": "laminar", "1c": f"Nu = {Nu}", "1d": f"{Nu * v.k / v.D:.3g} {H}"}
    )
    assert graded.points[A] == 0 and len(graded.review) == 1
    assert sum(float(row["could_be"]) for row in course.review) == 5


def test_a_slip_that_changes_the_regime_is_offered_not_carried(tmp_path):
    course = own(
        tmp_path,
        "given: {u: 1 m/s, D: 5 mm, nu: 1e-6 m^2/s}\nsolution: "
        "{Re: u * D / nu, regime: flow_regime(Re)}\n"
        "ask: {Re: Re, regime: {prompt: the regime, choices: [laminar, transitional, turbulent]}}",
    )
    assert marked(course, {"1a": "1700", "1b": "laminar"}) == ["wrong", "wrong"]
    assert course.stakes == [("Carry to decide", "1b", "0", "1")]


def test_a_mistake_is_named_through_another_books_density(tmp_path):
    course, v = bank(tmp_path, "rectangular-air-duct", "properties: lookup")
    assert (
        marked(course, {"1c": f"{v.Re:.3g}", "1e": f"{2 * v.dp * 0.988:.3g} Pa"})[1]
        == "half-dropped"
    )


def test_another_sound_route_carries(tmp_path):
    course, v = bank(tmp_path / "a", "wall-generation-heater")
    flux = v.q / (math.pi * v.D_i * 1.37 * v.L)
    assert marked(course, {"1b": f"{1.37 * v.L:.3g} m", "1c": f"{flux:.3g} W/m2"}) == [
        "wrong",
        "carried",
    ]
    assert marked(course, {"1b": f"{1.37 * v.L:.3g} m", "1c": f"{flux * 0.9:.3g} W/m2"}) == [
        "wrong",
        "wrong",
    ]
    course, v = bank(tmp_path / "b", "flux-limit-boiling")
    T_out = round(v.T_out - 9, 1)
    q = v.mdot * v.cp * (T_out - v.T_in)
    assert marked(course, {"1d": f"{T_out} K", "1e": f"{q:.3g} W"}) == ["wrong", "carried"]


@pytest.mark.parametrize(
    ("settings", "typed", "verdict", "is_listed"),
    [
        ("show_units: true", "22.5", "correct", False),
        ("", "22.5", "correct", False),
        ("", "0.225", "correct", False),
        ("show_units: true", "0.225", "power-of-ten", True),
    ],
)
def test_a_bare_number_in_a_percent_box(tmp_path, settings, typed, verdict, is_listed):
    text = (
        "given: {q: 450 W, P: 2000 W}\nsolution: {eta: q / P}\nask: {eta: {prompt: it, unit: '%'}}"
    )
    course = own(tmp_path, text, settings)
    assert (marked(course, {"1a": typed}), bool(course.review)) == ([verdict], is_listed)


def test_right_digits_are_read_or_listed(tmp_path):
    course = Course(tmp_path, problems="[turbulent-tube-length, oil-pipeline-pumping]").build(
        seed=7
    )
    tube, oil = course.values(), course.values(problem=1)
    answers = {
        "1a": f"{tube.Re / 1000:.3g}k",
        "1b": f"{tube.h:.0f} w/km2",
        "2a": f"{oil.u_m:.3g} mps",
    }
    assert marked(course, answers) == ["correct"] * 3
    (course.folder / "private" / "submissions.json").unlink()
    course.hand_in(
        {"1b": f"{tube.h:.0f} W/mK", "1d": f"{tube.L:.3g} ft", "2c": f"{oil.dp / 1e6:.3g} mpa"}
    )
    assert sorted((part, could_be) for _, part, _, could_be in course.stakes) == [
        ("1b", "2"),
        ("1d", "2"),
        ("2c", "2"),
    ]


def test_a_mistake_carries_past_a_remark(tmp_path):
    course, v = bank(tmp_path, "turbulent-tube-length")
    answers = {"1a": f"{2 * v.Re:.4g} (turbulent flow)", "1b": f"{v.h * 2**0.8:.3g} {H}"}
    assert marked(course, answers) == ["radius-for-diameter", "carried"]


def test_a_mistake_carries_past_a_wrong_prefix(tmp_path):
    course, v = bank(tmp_path, "turbulent-tube-length")
    h = v.h * v.Pr**-0.1
    answers = {"1b": f"{h:.4g} k{H}", "1d": f"{v.L * v.h / h:.3g} m"}
    assert marked(course, answers) == ["exponent-swapped;power-of-ten", "carried"]


@pytest.mark.parametrize("typed", ["0 W", "0"])
def test_zero_is_right_for_a_balance_that_closes(tmp_path, typed):
    text = "given: {a: 0.1 W, b: 0.2 W, c: 0.3 W}\nsolution: {q: a + b - c}\nask: {q: it}"
    assert marked(own(tmp_path, text), {"1a": typed}) == ["correct"]


def test_feedback_on_a_miss_repeats_the_statement_and_figure(tmp_path):
    course, v = bank(tmp_path, "turbulent-tube-length")
    course.hand_in({"1d": f"{v.L * 0.79:.3g} m"})
    page = course.feedback()
    assert "bottling plant" in page and "<svg" in page and "roughly 20 % too low" in page


def test_credit_for_an_unknown_mistake_is_refused(tmp_path):
    with pytest.raises(InputError, match="Did you mean 'exponent-swapped'"):
        Course(tmp_path, "credit: {exponent-swaped: 50 %}").build()


def test_one_wrong_value_that_is_not_asked_costs_one_part(tmp_path):
    course, v = bank(tmp_path, "electric-tube-laminar")
    labels = {part.ask.name: part.label for part in course.sheets[A].parts}
    answers = {labels["Re"]: f"{0.7 * v.Re:.3g}", labels["dp"]: f"{0.7 * v.dp:.3g} Pa"}
    answers[labels["f"]] = f"{64 / (0.7 * v.Re):.3g}"
    assert marked(course, answers) == ["wrong", "carried", "carried"]


def test_the_heat_rate_carries_through_the_log_mean(tmp_path):
    course, v = bank(tmp_path, "air-duct-cooling")
    labels = {part.ask.name: part.label for part in course.sheets[A].parts}
    T_out = round(v.T_out + 0.3 * (v.T_in - v.T_out), 1)
    q = v.h * math.pi * v.D * v.L * ht.LMTD(v.T_in, T_out, v.T_s, v.T_s)
    answers = {labels["T_out"]: f"{T_out} K", labels["q_loss"]: f"{q:.3g} W"}
    assert marked(course, answers) == ["wrong", "carried"]


def test_one_wrong_area_costs_one_part(tmp_path):
    course, v = bank(tmp_path, "rectangular-air-duct")
    answers = {"1a": f"{1.25 * v.D_h:.4g} m", "1b": f"{v.u_m / 1.25:.4g} m/s"}
    assert marked(course, answers) == ["wrong", "carried"]


def test_sieder_tate_is_sound_where_the_viscosity_ratio_is_neglected(tmp_path):
    course, v = bank(tmp_path, "turbulent-tube-length")
    h = ht.turbulent_Sieder_Tate(v.Re, v.Pr) * v.k / v.D
    assert marked(course, {"1b": f"{h:.3g} {H}"}) == ["correct"]


def test_the_right_result_for_a_wrong_reynolds_number_carries_or_is_listed(tmp_path):
    course, v = bank(tmp_path, "turbulent-tube-length")
    laminar = f"{3.66 * v.k / v.D:.3g} {H}"
    assert marked(course, {"1a": f"{v.Re / 1000:.3g}", "1b": laminar})[1] == "carried"
    (course.folder / "private" / "submissions.json").unlink()
    assert marked(course, {"1a": "1700", "1b": laminar}) == ["wrong", "wrong"]
    assert course.stakes == [("Carry to decide", "1b", "0", "2")]
    assert marked(course, {"1a": f"{v.Re * 0.7:.3g}", "1b": laminar})[1].startswith(
        "laminar-for-turbulent"
    )


def test_one_sign_convention_costs_one_part(tmp_path):
    course, v = bank(tmp_path, "oil-steam-heater")
    labels = {part.ask.name: part.label for part in course.sheets[A].parts}
    answers = {labels["q"]: f"{-v.q:.3g} W", labels["dT_lm"]: f"{-v.dT_lm:.3g} K"}
    assert sorted(marked(course, answers)) == ["carried", "sign-reversed"]


def test_a_change_of_correlation_carries_where_the_sheet_prints_no_prandtl_number(tmp_path):
    course, v = bank(tmp_path, "solar-trough-tube")
    h = nusselt(100 * v.Re, v.mu * v.cp / v.k) * v.k / v.D
    answers = {"1b": f"{100 * v.Re:.4g}", "1c": f"{h:.4g} {H}"}
    assert marked(course, answers) == ["power-of-ten", "carried"]
