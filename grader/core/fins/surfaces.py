"""What a fin is worth, and surfaces that carry many."""

from grader.core.argument_checks import require_not_negative, require_positive
from grader.core.basics.declaring import made, require_between
from grader.core.definitions import correlation
from grader.core.fins.mistakes import (
    BASE_FOR_EXCESS,
    EFFECTIVENESS,
    EFFICIENCY_IGNORED,
    FOOTPRINTS,
    NO_BARE_BASE,
)
from grader.core.measures import Area, AreaResistance, Coefficient, Number, Power, Temperature


@correlation(
    "Heat rate of a fin or a finned surface, from its efficiency",
    symbol="q",
    mistakes=[
        made(EFFICIENCY_IGNORED, "h * A * (T_b - T_inf)"),
        made(BASE_FOR_EXCESS, "eta * h * A * (T_b - 0 degC)"),
        made(BASE_FOR_EXCESS, "eta * h * A * (T_b - 0 degF)", us_only=True),
    ],
)
def fin_heat(eta: Number, h: Coefficient, A: Area, T_b: Temperature, T_inf: Temperature) -> Power:
    require_not_negative(eta=eta, h=h, A=A)
    return eta * h * A * (T_b - T_inf)


@correlation(
    "Effectiveness of one fin", symbol=r"\varepsilon_f", mistakes=[made(EFFECTIVENESS, "eta_f")]
)
def fin_effectiveness(
    q_f: Power, h: Coefficient, A_c: Area, T_b: Temperature, T_inf: Temperature
) -> Number:
    require_positive(h=h, A_c=A_c)
    if T_b == T_inf:
        raise ValueError("a fin's effectiveness needs a base that is hotter or colder than T_inf")
    return q_f / (h * A_c * (T_b - T_inf))


@correlation("Efficiency of a fin with contact resistance at its root", symbol=r"\eta_{f,c}")
def fin_efficiency_contact(
    eta_f: Number, h: Coefficient, A_f: Area, R_tc: AreaResistance, A_c: Area
) -> Number:
    require_not_negative(eta_f=eta_f, h=h, A_f=A_f, R_tc=R_tc)
    require_positive(A_c=A_c)
    return eta_f / (1 + eta_f * h * A_f * R_tc / A_c)


@correlation(
    "Bare area between N fins",
    symbol="A_b",
    mistakes=[made(NO_BARE_BASE, "0 * A_base"), made(FOOTPRINTS, "A_base")],
)
def bare_area(A_base: Area, N: Number, A_c: Area) -> Area:
    require_not_negative(N=N, A_c=A_c)
    require_between(0, A_base, **{"the area under the fins": N * A_c})
    return A_base - N * A_c


@correlation(
    "Overall efficiency of a finned surface",
    symbol=r"\eta_o",
    mistakes=[made(EFFICIENCY_IGNORED, "1")],
)
def surface_efficiency(eta_f: Number, N: Number, A_f: Area, A_t: Area) -> Number:
    """`A_t` is the area of all the fins and of the bare base between them."""
    require_not_negative(eta_f=eta_f, N=N)
    require_positive(A_t=A_t)
    require_between(0, A_t, **{"the fins' area": N * A_f})
    return 1 - N * A_f / A_t * (1 - eta_f)
