"""Corrected lengths, and the efficiency of one fin."""

import math

from grader.core.argument_checks import require_not_negative, require_positive
from grader.core.basics.declaring import made
from grader.core.definitions import SoundCall, correlation
from grader.core.fins.mistakes import (
    AS_INFINITE,
    AS_STRAIGHT,
    CIRCULAR,
    EFFECTIVENESS,
    EFFICIENCY_IGNORED,
    LONG_FROM,
    ONE_FACE,
    THIN,
    TIP_IGNORED,
)
from grader.core.fins.uniform import as_infinite
from grader.core.measures import Area, Length, Number, PerLength
from grader.core.special import bessel_i0, bessel_i1, bessel_k0, bessel_k1

_CHART_ERROR = 0.06  # four books' own readings are up to 5.4 % low
_ISOTHERMAL = made(EFFICIENCY_IGNORED, "1")


def _require_annulus(r_1: float, r_2: float) -> None:
    require_positive(r_1=r_1, **{"r_2 - r_1": r_2 - r_1})


@correlation(
    "Corrected length of a plate fin, or corrected radius of an annular one",
    symbol="L_c",
    mistakes=[made(TIP_IGNORED, "L")],
)
def corrected_length_plate(L: Length, t_fin: Length) -> Length:
    require_not_negative(L=L, t_fin=t_fin)
    return L + t_fin / 2


@correlation("Corrected length of a pin", symbol="L_c", mistakes=[made(TIP_IGNORED, "L")])
def corrected_length_pin(L: Length, D: Length) -> Length:
    require_not_negative(L=L, D=D)
    return L + D / 4


@correlation(
    "Efficiency of a fin of uniform section",
    symbol=r"\eta_f",
    ranges=[THIN],
    chart_error=_CHART_ERROR,
    variants=[as_infinite("1 / (m * L_c)", "m * L_c")],
    mistakes=[
        _ISOTHERMAL,
        made(CIRCULAR, "tan(m * L_c) / (m * L_c)"),
        made(AS_INFINITE, "1 / (m * L_c)", f"m * L_c < {LONG_FROM}"),
        made(EFFECTIVENESS, "tanh(m * L_c) * P / (m * A_c)"),
    ],
)
def fin_efficiency(m: PerLength, L_c: Length) -> Number:
    """On the area P L_c."""
    require_positive(m=m, L_c=L_c)
    return math.tanh(m * L_c) / (m * L_c)


@correlation(
    "Efficiency of a straight triangular fin",
    symbol=r"\eta_f",
    ranges=[THIN],
    chart_error=_CHART_ERROR,
    mistakes=[_ISOTHERMAL],
)
def fin_efficiency_triangular(m: PerLength, L: Length) -> Number:
    """`m` is that of a plate as thick as the base."""
    require_positive(m=m, L=L)
    return bessel_i1(2 * m * L) / (m * L * bessel_i0(2 * m * L))


@correlation(
    "Efficiency of an annular fin",
    symbol=r"\eta_f",
    ranges=[THIN],
    chart_error=_CHART_ERROR,
    variants=[
        SoundCall(
            "schmidt-fin",
            "Schmidt's approximation for an annular fin",
            "fin_efficiency(m, (r_2 - r_1) * (1 + 0.35 * ln(r_2 / r_1)))",
            "r_2 <= 3 * r_1 and fin_efficiency_annular(m, r_1, r_2) > 0.5",
        )
    ],
    mistakes=[_ISOTHERMAL, made(AS_STRAIGHT, "fin_efficiency(m, r_2 - r_1)")],
)
def fin_efficiency_annular(m: PerLength, r_1: Length, r_2: Length) -> Number:
    """Pass the corrected radius as `r_2` to allow for the rim."""
    require_positive(m=m)
    _require_annulus(r_1, r_2)
    return (2 * r_1 / (m * (r_2**2 - r_1**2))) * (
        (bessel_k1(m * r_1) * bessel_i1(m * r_2) - bessel_i1(m * r_1) * bessel_k1(m * r_2))
        / (bessel_i0(m * r_1) * bessel_k1(m * r_2) + bessel_k0(m * r_1) * bessel_i1(m * r_2))
    )


@correlation(
    "Surface of a straight triangular fin",
    symbol="A_f",
    mistakes=[made(ONE_FACE, "fin_area_triangular(w, L, t_fin) / 2")],
)
def fin_area_triangular(w: Length, L: Length, t_fin: Length) -> Area:
    require_positive(w=w, L=L, t_fin=t_fin)
    return 2 * w * math.sqrt(L**2 + t_fin**2 / 4)


@correlation(
    "Surface of an annular fin", symbol="A_f", mistakes=[made(ONE_FACE, "pi * (r_2^2 - r_1^2)")]
)
def fin_area_annular(r_1: Length, r_2: Length) -> Area:
    _require_annulus(r_1, r_2)
    return 2 * math.pi * (r_2**2 - r_1**2)
