"""Fins of uniform section: the heat through the base, and the temperature along them."""

import math

from grader.core.argument_checks import require_not_negative, require_positive
from grader.core.basics.declaring import made, require_between
from grader.core.definitions import SoundCall, correlation
from grader.core.fins.mistakes import (
    AS_INFINITE,
    BASE_FOR_EXCESS,
    CIRCULAR,
    LONG,
    LONG_FROM,
    ONE_FACE,
    PIN_AS_PLATE,
    ROOT_DROPPED,
    THIN,
    TIP_IGNORED,
)
from grader.core.measures import (
    Area,
    Coefficient,
    Conductivity,
    Length,
    PerLength,
    Power,
    Temperature,
)
from grader.core.mistakes import MistakenCall

_ML = "fin_parameter(h, P, k, A_c) * L"
_INFINITE_HEAT = "fin_heat_infinite(h, P, k, A_c, T_b, T_inf)"
_INFINITE_PROFILE = "fin_temperature_infinite(x, m, T_b, T_inf)"
_B = "sqrt(h * A_c / (P * k))"


def as_infinite(formula: str, mL: str) -> SoundCall:
    return SoundCall("infinite-fin", "the infinitely long fin", formula, f"{mL} >= {LONG_FROM}")


def _corrected(formula: str) -> SoundCall:
    return SoundCall("corrected-length", "an insulated tip at the corrected length", formula)


def _without_root(square: str) -> list[MistakenCall]:
    return [
        made(ROOT_DROPPED, f"{square} * 1 [m]"),
        made(ROOT_DROPPED, f"{square} * 1 [ft]", us_only=True),
    ]


def _base_on_its_scale(call: str) -> list[MistakenCall]:
    """The base's reading in °C or °F is its excess over a fluid at zero."""
    return [
        made(BASE_FOR_EXCESS, f"{call}, T_b, 0 degC)"),
        made(BASE_FOR_EXCESS, f"{call}, T_b, 0 degF)", us_only=True),
    ]


def _excess_reported(call: str) -> list[MistakenCall]:
    return [
        made(BASE_FOR_EXCESS, f"0 degC + ({call} - T_inf)"),
        made(BASE_FOR_EXCESS, f"0 degF + ({call} - T_inf)", us_only=True),
    ]


def _require_on_fin(x: float, m: float, L: float) -> None:
    require_positive(m=m, L=L)
    require_between(0, L, x=x)


@correlation("Fin parameter", symbol="m", mistakes=_without_root("h * P / (k * A_c)"))
def fin_parameter(h: Coefficient, P: Length, k: Conductivity, A_c: Area) -> PerLength:
    require_positive(h=h, P=P, k=k, A_c=A_c)
    return math.sqrt(h * P / (k * A_c))


@correlation(
    "Fin parameter of a pin",
    symbol="m",
    mistakes=[*_without_root("4 * h / (k * D)"), made(PIN_AS_PLATE, "sqrt(2 * h / (k * D))")],
)
def fin_parameter_pin(h: Coefficient, k: Conductivity, D: Length) -> PerLength:
    require_positive(h=h, k=k, D=D)
    return math.sqrt(4 * h / (k * D))


@correlation(
    "Fin parameter of a wide plate or an annular fin",
    symbol="m",
    mistakes=[*_without_root("2 * h / (k * t_fin)"), made(ONE_FACE, "sqrt(h / (k * t_fin))")],
)
def fin_parameter_plate(h: Coefficient, k: Conductivity, t_fin: Length) -> PerLength:
    require_positive(h=h, k=k, t_fin=t_fin)
    return math.sqrt(2 * h / (k * t_fin))


@correlation(
    "Heat rate of a fin with a convecting tip",
    symbol="q_f",
    ranges=[THIN],
    variants=[
        _corrected("fin_heat_adiabatic(h, P, k, A_c, L + A_c / P, T_b, T_inf)"),
        as_infinite(_INFINITE_HEAT, _ML),
    ],
    mistakes=[
        made(TIP_IGNORED, "fin_heat_adiabatic(h, P, k, A_c, L, T_b, T_inf)"),
        made(AS_INFINITE, _INFINITE_HEAT, f"{_ML} < {LONG_FROM}"),
        made(CIRCULAR, f"{_INFINITE_HEAT} * (tan({_ML}) + {_B}) / (1 + {_B} * tan({_ML}))"),
        *_base_on_its_scale("fin_heat_convective(h, P, k, A_c, L"),
    ],
)
def fin_heat_convective(
    h: Coefficient,
    P: Length,
    k: Conductivity,
    A_c: Area,
    L: Length,
    T_b: Temperature,
    T_inf: Temperature,
) -> Power:
    require_positive(h=h, P=P, k=k, A_c=A_c)
    require_not_negative(L=L)
    return (
        math.sqrt(h * P * k * A_c)
        * (T_b - T_inf)
        * (
            (math.tanh(math.sqrt(h * P / (k * A_c)) * L) + math.sqrt(h * A_c / (P * k)))
            / (1 + math.sqrt(h * A_c / (P * k)) * math.tanh(math.sqrt(h * P / (k * A_c)) * L))
        )
    )


@correlation(
    "Heat rate of a fin with an insulated tip",
    symbol="q_f",
    ranges=[THIN],
    variants=[
        as_infinite(_INFINITE_HEAT, _ML),
        SoundCall(
            "convecting-tip",
            "the exact solution for a convecting tip",
            "fin_heat_convective(h, P, k, A_c, L - A_c / P, T_b, T_inf)",
            "L == L_c",  # the problem passed its corrected length
        ),
    ],
    mistakes=[
        made(AS_INFINITE, _INFINITE_HEAT, f"{_ML} < {LONG_FROM}"),
        made(CIRCULAR, f"{_INFINITE_HEAT} * tan({_ML})"),
        *_base_on_its_scale("fin_heat_adiabatic(h, P, k, A_c, L"),
    ],
)
def fin_heat_adiabatic(
    h: Coefficient,
    P: Length,
    k: Conductivity,
    A_c: Area,
    L: Length,
    T_b: Temperature,
    T_inf: Temperature,
) -> Power:
    require_positive(h=h, P=P, k=k, A_c=A_c)
    require_not_negative(L=L)
    return math.sqrt(h * P * k * A_c) * (T_b - T_inf) * math.tanh(math.sqrt(h * P / (k * A_c)) * L)


@correlation(
    "Heat rate of an infinitely long fin",
    symbol="q_f",
    ranges=[THIN, LONG],
    mistakes=_base_on_its_scale("fin_heat_infinite(h, P, k, A_c"),
)
def fin_heat_infinite(
    h: Coefficient, P: Length, k: Conductivity, A_c: Area, T_b: Temperature, T_inf: Temperature
) -> Power:
    require_positive(h=h, P=P, k=k, A_c=A_c)
    return math.sqrt(h * P * k * A_c) * (T_b - T_inf)


@correlation(
    "Heat rate at the base of a fin whose tip's temperature is fixed",
    symbol="q_f",
    ranges=[THIN],
    mistakes=[
        made(
            CIRCULAR,
            f"sqrt(h * P * k * A_c) * ((T_b - T_inf) * cos({_ML}) - (T_tip - T_inf)) / sin({_ML})",
        ),
        made(BASE_FOR_EXCESS, "fin_heat_fixed_tip(h, P, k, A_c, L, T_b, T_tip, 0 degC)"),
    ],
)
def fin_heat_fixed_tip(
    h: Coefficient,
    P: Length,
    k: Conductivity,
    A_c: Area,
    L: Length,
    T_b: Temperature,
    T_tip: Temperature,
    T_inf: Temperature,
) -> Power:
    require_positive(h=h, P=P, k=k, A_c=A_c, L=L)
    return (
        math.sqrt(h * P * k * A_c)
        * ((T_b - T_inf) * math.cosh(math.sqrt(h * P / (k * A_c)) * L) - (T_tip - T_inf))
        / math.sinh(math.sqrt(h * P / (k * A_c)) * L)
    )


@correlation(
    "Temperature along a fin with a convecting tip",
    symbol="T",
    ranges=[THIN],
    variants=[
        _corrected("fin_temperature_adiabatic(x, m, L + h / (k * m^2), T_b, T_inf)"),
        as_infinite(_INFINITE_PROFILE, "m * (L - x)"),
    ],
    mistakes=[
        made(TIP_IGNORED, "fin_temperature_adiabatic(x, m, L, T_b, T_inf)"),
        made(AS_INFINITE, _INFINITE_PROFILE, f"m * (L - x) < {LONG_FROM}"),
        made(
            CIRCULAR,
            "T_inf + (T_b - T_inf) * (cos(m * (L - x)) + h / (m * k) * sin(m * (L - x)))"
            " / (cos(m * L) + h / (m * k) * sin(m * L))",
        ),
        *_excess_reported("fin_temperature_convective(x, m, L, h, k, T_b, T_inf)"),
    ],
)
def fin_temperature_convective(
    x: Length,
    m: PerLength,
    L: Length,
    h: Coefficient,
    k: Conductivity,
    T_b: Temperature,
    T_inf: Temperature,
) -> Temperature:
    _require_on_fin(x, m, L)
    require_not_negative(h=h)
    require_positive(k=k)
    return T_inf + (T_b - T_inf) * (
        (math.cosh(m * (L - x)) + h / (m * k) * math.sinh(m * (L - x)))
        / (math.cosh(m * L) + h / (m * k) * math.sinh(m * L))
    )


@correlation(
    "Temperature along a fin with an insulated tip",
    symbol="T",
    ranges=[THIN],
    variants=[as_infinite(_INFINITE_PROFILE, "m * (L - x)")],
    mistakes=[
        made(AS_INFINITE, _INFINITE_PROFILE, f"m * (L - x) < {LONG_FROM}"),
        made(CIRCULAR, "T_inf + (T_b - T_inf) * cos(m * (L - x)) / cos(m * L)"),
        *_excess_reported("fin_temperature_adiabatic(x, m, L, T_b, T_inf)"),
    ],
)
def fin_temperature_adiabatic(
    x: Length, m: PerLength, L: Length, T_b: Temperature, T_inf: Temperature
) -> Temperature:
    _require_on_fin(x, m, L)
    return T_inf + (T_b - T_inf) * (math.cosh(m * (L - x)) / math.cosh(m * L))


@correlation(
    "Temperature along an infinitely long fin",
    symbol="T",
    ranges=[THIN, LONG],
    mistakes=_excess_reported(_INFINITE_PROFILE),
)
def fin_temperature_infinite(
    x: Length, m: PerLength, T_b: Temperature, T_inf: Temperature
) -> Temperature:
    require_not_negative(x=x)
    require_positive(m=m)
    return T_inf + (T_b - T_inf) * math.exp(-m * x)


@correlation(
    "Temperature along a fin whose tip's temperature is fixed",
    symbol="T",
    ranges=[THIN],
    mistakes=_excess_reported("fin_temperature_fixed_tip(x, m, L, T_b, T_tip, T_inf)"),
)
def fin_temperature_fixed_tip(
    x: Length, m: PerLength, L: Length, T_b: Temperature, T_tip: Temperature, T_inf: Temperature
) -> Temperature:
    _require_on_fin(x, m, L)
    return T_inf + (
        (T_tip - T_inf) * math.sinh(m * x) + (T_b - T_inf) * math.sinh(m * (L - x))
    ) / math.sinh(m * L)
