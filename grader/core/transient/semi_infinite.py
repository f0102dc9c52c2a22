"""A solid so deep that the change at its surface has not reached its far side."""

import math
from typing import Annotated

from grader.core.argument_checks import require_not_negative, require_positive
from grader.core.basics.declaring import made
from grader.core.definitions import Range, correlation
from grader.core.measures import (
    Coefficient,
    Conductivity,
    Density,
    Diffusivity,
    HeatFlux,
    Length,
    Measure,
    SpecificHeat,
    Temperature,
    Time,
)
from grader.core.mistakes import Mistake
from grader.core.special import erfcx, erfinv
from grader.core.transient.lumped import COMPLEMENT, require_on_the_way

_EnergyPerArea = Annotated[float, Measure("J/m^2")]

_DEEP = Range("Fo_depth", high=0.05, words="αt/L²", formulas=("alpha * t / L^2",))
_LARGEST_ERFC_ARGUMENT = 20  # beyond it, exp overflows as erfc underflows

_NO_TWO = Mistake(
    "two-dropped",
    "left the 2 out of x/(2√(αt))",
    "This is what x/√(αt) gives. The similarity variable has a 2 in its denominator.",
)


def _require_inside(x: float, t: float, alpha: float) -> None:
    require_not_negative(x=x)
    require_positive(t=t, alpha=alpha)


@correlation(
    "Semi-infinite solid whose surface is held at a new temperature",
    symbol="T",
    ranges=[_DEEP],
    mistakes=[
        made(_NO_TWO, "semi_infinite_held(2 * x, t, alpha, T_i, T_s)"),
        made(COMPLEMENT, "semi_infinite_held(x, t, alpha, T_s, T_i)"),
    ],
)
def semi_infinite_held(
    x: Length, t: Time, alpha: Diffusivity, T_i: Temperature, T_s: Temperature
) -> Temperature:
    _require_inside(x, t, alpha)
    return T_s + (T_i - T_s) * math.erf(x / (2 * math.sqrt(alpha * t)))


@correlation(
    "Depth that has reached T, under a held surface",
    symbol="x",
    ranges=[_DEEP],
    mistakes=[
        made(_NO_TWO, "semi_infinite_depth(T, t, alpha, T_i, T_s) / 2"),
        made(COMPLEMENT, "semi_infinite_depth(T, t, alpha, T_s, T_i)"),
    ],
)
def semi_infinite_depth(
    T: Temperature, t: Time, alpha: Diffusivity, T_i: Temperature, T_s: Temperature
) -> Length:
    require_positive(t=t, alpha=alpha)
    require_on_the_way(T_s, T, T_i)
    return 2 * math.sqrt(alpha * t) * erfinv((T - T_s) / (T_i - T_s))


@correlation(
    "Time for the depth x to reach T, under a held surface",
    symbol="t",
    ranges=[_DEEP],
    mistakes=[
        made(_NO_TWO, "4 * semi_infinite_time(T, x, alpha, T_i, T_s)"),
        made(COMPLEMENT, "semi_infinite_time(T, x, alpha, T_s, T_i)"),
    ],
)
def semi_infinite_time(
    T: Temperature, x: Length, alpha: Diffusivity, T_i: Temperature, T_s: Temperature
) -> Time:
    require_positive(x=x, alpha=alpha)
    require_on_the_way(T_i, T, T_s)
    return (x / (2 * erfinv((T - T_s) / (T_i - T_s)))) ** 2 / alpha


@correlation("Flux into a held surface", symbol="q''", ranges=[_DEEP])
def semi_infinite_surface_flux(
    t: Time, k: Conductivity, alpha: Diffusivity, T_i: Temperature, T_s: Temperature
) -> HeatFlux:
    require_positive(t=t, k=k, alpha=alpha)
    return k * (T_s - T_i) / math.sqrt(math.pi * alpha * t)


@correlation("Energy that has entered a unit area of a held surface", symbol="Q''", ranges=[_DEEP])
def semi_infinite_energy(
    t: Time, k: Conductivity, alpha: Diffusivity, T_i: Temperature, T_s: Temperature
) -> _EnergyPerArea:
    require_not_negative(t=t)
    require_positive(k=k, alpha=alpha)
    return 2 * k * (T_s - T_i) * math.sqrt(t / (math.pi * alpha))


@correlation(
    "Semi-infinite solid under a uniform flux",
    symbol="T",
    ranges=[_DEEP],
    mistakes=[
        made(
            _NO_TWO,
            "T_i + 2 * q_flux / k * sqrt(alpha * t / pi) * exp(-x^2 / (alpha * t))"
            " - q_flux * x / k * erfc(x / sqrt(alpha * t))",
            "x > 0",
        ),
        made(
            COMPLEMENT,
            "T_i + 2 * q_flux / k * sqrt(alpha * t / pi) * exp(-x^2 / (4 * alpha * t))"
            " - q_flux * x / k * erf(x / (2 * sqrt(alpha * t)))",
            "x > 0",
        ),
    ],
)
def semi_infinite_flux(
    x: Length, t: Time, k: Conductivity, alpha: Diffusivity, T_i: Temperature, q_flux: HeatFlux
) -> Temperature:
    _require_inside(x, t, alpha)
    require_positive(k=k)
    return (
        T_i
        + 2 * q_flux / k * math.sqrt(alpha * t / math.pi) * math.exp(-(x**2) / (4 * alpha * t))
        - q_flux * x / k * math.erfc(x / (2 * math.sqrt(alpha * t)))
    )


@correlation(
    "Semi-infinite solid that meets a fluid",
    symbol="T",
    ranges=[_DEEP],
    mistakes=[
        made(COMPLEMENT, "semi_infinite_convection(x, t, k, alpha, h, T_inf, T_i)"),
        made(_NO_TWO, "semi_infinite_convection(2 * x, t, k, alpha, h, T_i, T_inf)", "x > 0"),
    ],
)
def semi_infinite_convection(
    x: Length,
    t: Time,
    k: Conductivity,
    alpha: Diffusivity,
    h: Coefficient,
    T_i: Temperature,
    T_inf: Temperature,
) -> Temperature:
    _require_inside(x, t, alpha)
    require_positive(k=k)
    require_not_negative(h=h)
    eta, b = x / (2 * math.sqrt(alpha * t)), h * math.sqrt(alpha * t) / k
    if eta + b > _LARGEST_ERFC_ARGUMENT:
        return T_i + (T_inf - T_i) * (math.erfc(eta) - math.exp(-(eta**2)) * erfcx(eta + b))
    return T_i + (T_inf - T_i) * (
        math.erfc(x / (2 * math.sqrt(alpha * t)))
        - math.exp(h * x / k + h**2 * alpha * t / k**2)
        * math.erfc(x / (2 * math.sqrt(alpha * t)) + h * math.sqrt(alpha * t) / k)
    )


@correlation("Temperature where two semi-infinite solids touch", symbol="T_s")
def contact_temperature(
    k_1: Conductivity,
    rho_1: Density,
    cp_1: SpecificHeat,
    T_1: Temperature,
    k_2: Conductivity,
    rho_2: Density,
    cp_2: SpecificHeat,
    T_2: Temperature,
) -> Temperature:
    """It takes the properties, since an effusivity's unit has a half power that no sheet prints."""
    require_positive(k_1=k_1, rho_1=rho_1, cp_1=cp_1, k_2=k_2, rho_2=rho_2, cp_2=cp_2)
    return T_2 + (T_1 - T_2) / (1 + math.sqrt(k_2 * rho_2 * cp_2 / (k_1 * rho_1 * cp_1)))
