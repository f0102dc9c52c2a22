import math
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader import AnswerError, read_answer
from grader.units.answers import read_quantity
from grader.units.choices import read_choice
from grader.units.grammar import parse_unit

SAMPLE = Path(__file__).parents[1] / "data" / "typed-answers.tsv"
ROWS = [line.split("\t") for line in SAMPLE.read_text("utf-8").split("\n")[1:] if line]
H = "W/(m**2*K)"


def verdict_of(text, unit, difference=False):
    with pytest.raises(AnswerError) as caught:
        read_answer(text, unit, difference)
    return caught.value.verdict


@pytest.mark.parametrize(("typed", "unit", "difference", "expect", "value", "note"), ROWS)
def test_sample_answers(typed, unit, difference, expect, value, note):
    if expect == "value":
        read = read_answer(typed, unit, difference == "true")
        assert read == pytest.approx(float(value), rel=1e-5), note
    else:
        assert verdict_of(typed, unit, difference == "true") == expect, note


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("4,5 kW", "W", 4500),
        ("1.234,5 W", "W", 1234.5),
        ("1'234.5 W", "W", 1234.5),
        ("1,234,567", "", 1234567),
        ("1 lb_f/ft^2", "Pa", 47.8803),
        ("1 lb/ft2", "Pa", 47.8803),
        ("1 lb_{f}/in^{2}", "Pa", 6894.76),
        ("3600 lb_m/h", "kg/s", 0.453592),
        ("1.16 × 105", "", 116000),
        ("855 x 10-6 Pa s", "Pa*s", 855e-6),
        ("1.16(10^5)", "", 116000),
        ("1.16·10⁵", "", 116000),
        ("10^5", "", 1e5),
        ("12 Wm-2K-1", H, 12),
        ("12 Wm⁻²K⁻¹", H, 12),
        ("12 W/m 2 K", H, 12),
        ("12 W/M2K", H, 12),
        ("12 W/Km2", H, 12),
        ("12 W/m2°C", H, 12),
        ("12 W/m2oC", H, 12),
        ("12 W/m^2degC", H, 12),
        ("12 W/(m^2)(K)", H, 12),
        ("12 (W/m2)/K", H, 12),
        ("12 W (m2 K)^-1", H, 12),
        ("12 J/s/m2/K", H, 12),
        ("12 KW/m2K", H, 12000),
        ("12 watts per meter squared kelvin", H, 12),
        ("12 W per sq m per degree Celsius", H, 12),
        (r"12\ \frac{\mathrm{W}}{\mathrm{m}^{2}\,\mathrm{K}}", H, 12),
        (r"\bar{h} = 12 \text{ W/m}^2\text{K}", H, 12),
        (r"\(121\,^\circ\mathrm{C}\)", "degC", 121),
        ("1 Btu/hft2F", H, 5.67826),
        ("1 Btu/ft2 hR", H, 5.67826),
        ("0.6 W/mK", "W/(m*K)", 0.6),
        ("2 kg/ms", "Pa*s", 2),
        ("2 mPas", "Pa*s", 0.002),
        ("40 MM", "m", 0.04),
        ("1 1/2 in", "m", 0.0381),
        ("1½ in", "m", 0.0381),
        ("3 kilowatts", "W", 3000),
        ("2 mw", "W", 0.002),
        ("2 Mw", "W", 2e6),
        ("550 ft-lbf/s", "W", 745.7),
        ("1 in H2O", "Pa", 249.089),
        ("121 degrees Celsius", "K", 394.15),
        ("394 K (121 °C)", "K", 394),
        ("T(x=L) = 50 C", "degC", 50),
        ("T2 = 50 C", "degC", 50),
        ("64/1800 = 0.0356", "", 64 / 1800),
        ("about 5 m.", "m", 5),
        ("45 %", "", 0.45),
        ("L = 11.496 = 11.5 m", "m", 11.5),
        ("47.09 ≈ 47.1 K", "K", 47.1),
        ("f = 64/Re = 0.0363", "", 0.0363),
        ("h = 430*0.643/(0.04) = 6919 W/m2K", H, 6919),
        ("116000 (turbulent)", "", 116000),
        ("=> h = 12 W/m2K", H, 12),
        ("Ans:- 47.1 K", "K", 47.1),
        ("T:-20 C", "degC", -20),
        ("1,16,000", "", 116000),
        ("1.16*(10^5)", "", 116000),
        ("10⁰C", "degC", 10),
        ("121^oC(394 K)", "degC", 121),
        ("11.5 mtrs", "m", 11.5),
        ("1 kgf/cm2", "Pa", 98066.5),
        ("760 mm Hg", "Pa", 101325),
        ("50 gm/s", "kg/s", 0.05),
        ("4.5 k W", "W", 4500),
    ],
)
def test_other_spellings(typed, unit, value):
    assert read_answer(typed, unit) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("typed", "unit", "verdict"),
    [
        ("12 kW/m2K", "W/m**2", "wrong-unit"),
        ("12 KW/m2K", "W/m**2", "wrong-unit"),
        ("12 W/mK", "W/K", "wrong-unit"),
        ("121 degrees", "degC", "no-unit"),
        ("h = 1200 or h = 1300", "", "unreadable"),
        ("Re = 1200, Re = 1300", "", "unreadable"),
        ("1200 = 1300", "", "unreadable"),
        ("5 = 7 m", "m", "unreadable"),
        ("1200/2, Re = 1300", "", "unreadable"),
        ("5 C below zero", "degC", "unreadable"),
        ("12 K above the wall", "degC", "unreadable"),
        ("less than 5 m", "m", "unreadable"),
        ("minus 5 W", "W", "unreadable"),
        ("5 m or more", "m", "unreadable"),
        ("between 4 and 5 m", "m", "unreadable"),
        ("450 W per tube", "W", "unreadable"),
        ("77.3 C or 360 K", "degC", "unreadable"),
        ("11 m, no wait, 14 m", "m", "unreadable"),
        ("11 m (maybe 14)", "m", "unreadable"),
        ("5 furlongs", "m", "unreadable"),
        ("85452 < Re < 256357", "", "unreadable"),
        ("8396 W/m2K, final answer h = 6717", H, "unreadable"),
        ("3599 W/m2K (using radius h = 7199 W/m2K)", H, "unreadable"),
        ("Re = 28000, f = 0.0251", "", "unreadable"),
        ("2300 < 106626 so turbulent", "", "unreadable"),
        ("h_DB = 4620 W/m2K, h_final = 9239 W/m2K", H, "unreadable"),
        ("4153 W/m2K (or kW/m2K)", H, "unreadable"),
        ("140565 (maybe double)", "", "unreadable"),
        ("8.37 Pa, per unit length", "Pa", "unreadable"),
        ("24.3 C drop", "degC", "unreadable"),
        ("6891 (W/m^2)K", H, "wrong-unit"),
        ("L = 5", "m**3", "no-unit"),
        ("1250 W/mK (Gnielinski)", H, "wrong-unit"),
        ("121 (at the outlet)", "degC", "no-unit"),
        ("4-5", "", "unreadable"),
        ("4 - 5 m", "m", "unreadable"),
        ("5 m 6 m", "m", "unreadable"),
        ("2^3^2", "", "unreadable"),
        ("1/2pi", "", "unreadable"),
        ("4*10^3-5*10^3", "", "unreadable"),
        ("(" * 50 + "1" + ")" * 50, "", "unreadable"),
        ("exp(exp(99))", "", "unreadable"),
        ("(-8)^0.5", "", "unreadable"),
        ("3.66 (4.36)", "", "unreadable"),
        ("10^9^9", "", "unreadable"),
        ("5 ± 1 m", "m", "unreadable"),
        ("1,23,4", "", "unreadable"),
        ("5 () 2", "m", "unreadable"),
        ("5 m()^2", "m", "unreadable"),
        ("nan", "", "unreadable"),
        ("1" * 201, "", "unreadable"),
        ("__import__('os')", "", "unreadable"),
        (" \t", "m", "blank"),
    ],
)
def test_refusals(typed, unit, verdict):
    assert verdict_of(typed, unit) == verdict


def test_a_doubtful_comma_follows_the_setting_and_keeps_the_other_reading():
    point = read_quantity("1,234 W", parse_unit("W"), False, "point").number
    comma = read_quantity("1,234 W", parse_unit("W"), False, "comma").number
    assert (point.value, point.other_value) == (1234, 1.234)
    assert (comma.value, comma.other_value) == (1.234, 1234)


def test_choices_forgive_spelling_but_not_meaning():
    regimes = ["laminar", "transitional", "turbulent"]
    assert read_choice("Turbulant flow.", regimes) == "turbulent"
    for text in ("not laminar", "nonturbulent", "laminar or turbulent", "the"):
        with pytest.raises(AnswerError):
            read_choice(text, regimes)


@given(st.text(max_size=220) | st.text("0123456789.,eEx^*/()-+ WmKkgs°C\\{}=²", max_size=60))
def test_any_text_gives_a_finite_value_or_a_verdict(text):
    try:
        assert abs(read_answer(text, H)) < float("inf")
    except AnswerError as error:
        assert error.verdict in ("blank", "no-unit", "wrong-unit", "unreadable")


@given(st.floats(1e-9, 1e9), st.sampled_from(["{!r}", "{:.9e}", "{:,.14f}", "{:.9E}"]))
def test_printed_floats_read_back(value, style):
    assert read_answer(style.format(value) + " m", "m") == pytest.approx(value, rel=1e-4)


@pytest.mark.parametrize(
    "choices", [["Nu*k/D", "Nu/(k*D)", "Nu*k*D"], ["Re ≤ 2300", "Re ≥ 2300"], ["D", "d", "(d)"]]
)
def test_choices_that_differ_only_in_signs_are_told_apart(choices):
    assert [read_choice(choice, choices) for choice in choices] == choices


@pytest.mark.parametrize("typed", ["Re ≥ 2300", "Nu/k*D"])
def test_a_changed_sign_is_not_a_misspelling(typed):
    with pytest.raises(AnswerError, match="not one of"):
        read_choice(typed, ["Re ≤ 2300", "Nu*k/D"])


def test_any_bracketed_words_are_a_remark_unless_they_scale_the_number():
    assert read_answer("0.62 (fin efficiency)", "") == 0.62
    assert verdict_of("125 (thousand)", "") == "unreadable"


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("1.25 EE -3 m", "m", 0.00125),
        ("1.25D+05", "", 125000),
        ("57.3/5.42×10⁻⁴", "", 57.3 / 5.42e-4),
        ("399*0.641/40x10^-3 W/m2K", H, 399 * 0.641 / 0.04),
        ("1.06 x E^5", "", 106000),
        ("1,06 .10^5", "", 106000),
        ("27 ft 1 in", "m", 8.255),
        ("27' 1\"", "m", 8.255),
        ("8.26 m in length", "m", 8.26),
        ("7.53exp4", "", 75300),
        ("28.2^0C", "degC", 28.2),
        ("28.2^{0} C", "degC", 28.2),
        ("5 x 10^0 K", "K", 5),
        ("7.40x10e4", "", 74000),
        ("6.59 exp 4", "", 65900),
        ("4.71+04", "", 47100),
        ("68.7K", "", 68700),
        ("1.25*^-3 kg/s", "kg/s", 0.00125),
        ("array([12.5]) W", "W", 12.5),
        ("1_250_000", "", 1.25e6),
        ("77·3 °C", "degC", 77.3),
        ("1·16 × 10⁵", "", 116000),
        ("2·10³ W", "W", 2000),
        ("0,000 855 3 Pa s", "Pa*s", 0.0008553),
        ("1.2 million W", "W", 1.2e6),
        ("1.2M", "", 1.2e6),
        ("350 k", "K", 350),
        ("0.6 w/km", "W/(m*K)", 0.6),
        ("5 km", "m", 5000),
        ("4180 J/kg,K", "J/(kg*K)", 4180),
        ("170'F", "degF", 170),
        ("10 ft of water", "Pa", 29890.7),
        ("36 kph", "m/s", 10),
    ],
)
def test_notations_of_calculators_and_countries(typed, unit, value):
    assert read_answer(typed, unit) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("2π(0.3)(2) m^2", "m**2", 1.2 * math.pi),
        ("0.5 x 4000 x (60 - 20) W", "W", 80000),
        ("20 + 273 K", "K", 293),
        ("-2^2", "", -4),
        ("430*0.643/0.04 W/(m2 K)", H, 6912.25),
        ("50/ln(75/25) K", "K", 50 / math.log(3)),
        ("0.023*1e5^0.8*sqrt(4)", "", 460),
    ],
)
def test_plain_arithmetic(typed, unit, value):
    assert read_answer(typed, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("6919 W/m2K for Nu = 430", H, 6919),
        ("186713 (using D = 0.05 m)", "", 186713),
        ("Nu = 313; h = 3992 W/m2K", H, 3992),
        ("h (kW/m2K) = 3.46", H, 3460),
        ("L in m: 7.34", "m", 7.34),
        ("W/m2K 6156", H, 6156),
        ("5397, W/m2K", H, 5397),
        ("8521 (Gnielinski) W/m2K", H, 8521),
        ("10504 (units W/m2K)", H, 10504),
        ("4m/(pi D mu) = 147578", "", 147578),
        ("The outlet temperature is about 77.3 C.", "degC", 77.3),
        ("Using Gnielinski, h = 12000 W/m2K", H, 12000),
        ("It comes to -450 W", "W", -450),
        ("4500 W to the air", "W", 4500),
        ("4500 W in the first tube", "W", 4500),
        ("77.3 C at x = 2 m", "degC", 77.3),
        ("Re = 1800 < 2300 so laminar", "", 1800),
        ("1800, below 2300", "", 1800),
        ("Nu = 430 with n = 0.4", "", 430),
        ("0.0233 [Eq. 8.21]", "", 0.0233),
        ("0.0233 to 3 sig figs", "", 0.0233),
        ("4.5 kW; 15350 Btu/h", "W", 4500),
        ("12 m, not sure :)", "m", 12),
        ("2*pi*0.3 m (the perimeter)", "m", 0.6 * math.pi),
    ],
)
def test_remarks_around_an_answer(typed, unit, value):
    assert read_answer(typed, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "choice"),
    [
        ("Dittus Boelter, n=0.4", "Dittus-Boelter"),
        ("Use the Gnielinski correlation, since Re < 10^4", "Gnielinski"),
        ("Nu = 4.36 (uniform flux)", "Nu = 4.36"),
        ("Yes, it boils", "yes"),
        ("3.66", "Nu = 3.66"),
        ("Nu_D = 4.36", "Nu = 4.36"),
        ("Re > 10000 so Dittus-Boelter", "Dittus-Boelter"),
    ],
)
def test_a_choice_may_come_with_its_reason(typed, choice):
    choices = ["Nu = 3.66", "Nu = 4.36", "Dittus-Boelter", "Gnielinski", "yes", "no"]
    assert read_choice(typed, choices) == choice


@pytest.mark.parametrize(
    "typed",
    [
        "Gnielinski is not valid",
        "Hausen fails",
        "Hausen (Gnielinsky too)",
        "Hausen, still developing",
        "Gnielinski, else Hausen",
        "k/D*2",
    ],
)
def test_a_choice_that_is_taken_back_or_altered_is_refused(typed):
    with pytest.raises(AnswerError):
        read_choice(typed, ["Gnielinski", "Hausen", "k/D"])
