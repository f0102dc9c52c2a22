"""A wall, a long cylinder or a sphere that is suddenly put in a fluid.

`shape` is "wall", "cylinder" or "sphere". Bi and Fo are on the half-thickness or the radius, and
`s` is the distance from the centre over that length.
"""

from grader.core.argument_checks import require_not_negative
from grader.core.basics.declaring import made, require_between
from grader.core.definitions import Range, correlation
from grader.core.measures import Number, Text
from grader.core.mistakes import Mistake
from grader.core.numerics import root
from grader.core.transient.by_hand import first_term, first_term_fourier, one_term_table
from grader.core.transient.modes import mode, shape_named, terms
from grader.core.transient.series_methods import (
    ENERGY_MISTAKES,
    ENERGY_VARIANTS,
    FOURIER_MISTAKES,
    FOURIER_VARIANTS,
    ONE_TERM_FROM,
    ONE_TERM_VARIANTS,
    THETA_MISTAKES,
    THETA_VARIANTS,
    from_table,
    wrong_constants,
)

_CHART_ERROR = 0.1  # the books' own readings of the Heisler charts are up to 9 % off
_SUM = r"\sum_n C_n \exp(-\zeta_n^2 \, \mathrm{Fo})"

_FACTOR_MISSED = Mistake(
    "factor-missed",
    "used one factor of a product solution",
    "This is what one direction alone gives. Heat crosses the other faces too.",
)
_ADDED = Mistake(
    "fractions-added",
    "added the energy fractions of a product solution",
    "This is what adding the fractions gives. The shares that remain multiply.",
)


@correlation(
    "First eigenvalue",
    symbol=r"\zeta_1",
    latex=r"\zeta_1 \text{ from the one-term table, at } \mathrm{Bi}",
    table=one_term_table,
    variants=[from_table("{zeta}")],
    mistakes=wrong_constants("{zeta}"),
)
def eigenvalue(shape: Text, Bi: Number) -> Number:
    return mode(shape, Bi, 0)[0]


@correlation(
    "First coefficient",
    symbol="C_1",
    latex=r"C_1 \text{ from the one-term table, at } \mathrm{Bi}",
    table=one_term_table,
    variants=[from_table("{C}")],
    mistakes=wrong_constants("{C}"),
)
def coefficient(shape: Text, Bi: Number) -> Number:
    return mode(shape, Bi, 0)[1]


@correlation(
    "Dimensionless temperature by one term",
    symbol=r"\theta",
    latex=r"\theta = C_1 \exp(-\zeta_1^2 \, \mathrm{Fo}) \, f(\zeta_1 s)",
    table=one_term_table,
    ranges=[Range("Fo", low=ONE_TERM_FROM)],
    chart_error=_CHART_ERROR,
    variants=ONE_TERM_VARIANTS,
    mistakes=THETA_MISTAKES,
)
def theta_one_term(shape: Text, Bi: Number, Fo: Number, s: Number) -> Number:
    require_not_negative(Fo=Fo)
    require_between(0, 1, s=s)
    return first_term(shape, *mode(shape, Bi, 0), Fo, s)


@correlation(
    "Dimensionless temperature by the series",
    symbol=r"\theta",
    latex=rf"\theta = {_SUM} \, f(\zeta_n s)",
    table=one_term_table,
    chart_error=_CHART_ERROR,
    variants=THETA_VARIANTS,
    mistakes=THETA_MISTAKES,
)
def theta_series(shape: Text, Bi: Number, Fo: Number, s: Number) -> Number:
    require_between(0, 1, s=s)
    profile = shape_named(shape).profile
    if Fo == 0:
        return 1.0
    return min(1.0, sum(left * profile(zeta * s) for zeta, left in terms(shape, Bi, Fo)))


@correlation(
    "Share of the greatest possible energy that has been exchanged",
    symbol=r"(Q/Q_\mathrm{max})",
    latex=rf"Q/Q_{{\mathrm{{max}}}} = 1 - {_SUM} \, g(\zeta_n)",
    table=one_term_table,
    chart_error=0.07,
    variants=ENERGY_VARIANTS,
    mistakes=ENERGY_MISTAKES,
)
def energy_fraction(shape: Text, Bi: Number, Fo: Number) -> Number:
    mean = shape_named(shape).mean
    if Fo == 0:
        return 0.0
    return 1 - sum(left * mean(zeta) for zeta, left in terms(shape, Bi, Fo))


@correlation(
    "Fourier number at which a dimensionless temperature is reached",
    symbol=r"\mathrm{Fo}",
    latex=rf"\mathrm{{Fo}} \text{{ such that }} \theta = {_SUM} \, f(\zeta_n s)",
    table=one_term_table,
    chart_error=_CHART_ERROR,
    variants=FOURIER_VARIANTS,
    mistakes=FOURIER_MISTAKES,
)
def fourier_to_reach(shape: Text, Bi: Number, theta: Number, s: Number) -> Number:
    if not 0 < theta < 1:
        raise ValueError(f"theta must be between 0 and 1, not {theta:g}")
    require_between(0, 1, s=s)

    def excess(Fo: float) -> float:
        return theta_series(shape, Bi, Fo, s) / theta - 1

    Fo = max(first_term_fourier(shape, *mode(shape, Bi, 0), theta, s), ONE_TERM_FROM)
    is_early = excess(Fo) > 0
    factor = 2 if is_early else 0.5
    while (excess(Fo * factor) > 0) == is_early:
        Fo *= factor
    return root(excess, *sorted((Fo, Fo * factor)))


@correlation(
    "Dimensionless temperature of a product solution",
    symbol=r"\theta",
    mistakes=[made(_FACTOR_MISSED, "theta_1"), made(_FACTOR_MISSED, "theta_2")],
)
def theta_product(theta_1: Number, theta_2: Number) -> Number:
    """For three directions, call it twice."""
    require_not_negative(theta_1=theta_1, theta_2=theta_2)
    return theta_1 * theta_2


@correlation(
    "Energy fraction of a product solution, from those of its factors",
    symbol=r"Q/Q_{\mathrm{max}}",
    mistakes=[made(_FACTOR_MISSED, "F_1"), made(_FACTOR_MISSED, "F_2"), made(_ADDED, "F_1 + F_2")],
)
def energy_fraction_product(F_1: Number, F_2: Number) -> Number:
    require_not_negative(F_1=F_1, F_2=F_2)
    return 1 - (1 - F_1) * (1 - F_2)
