"""The dimensionless groups, and bodies of uniform temperature."""

import math
from typing import Annotated

from grader.core.argument_checks import require_not_negative, require_positive
from grader.core.basics.declaring import FULL_THICKNESS, made
from grader.core.definitions import Range, correlation
from grader.core.measures import (
    Coefficient,
    Conductivity,
    Density,
    Diffusivity,
    Length,
    Measure,
    Number,
    SpecificHeat,
    Temperature,
    Time,
    Volume,
)
from grader.core.mistakes import Mistake, MistakenCall

_Energy = Annotated[float, Measure("J")]

LUMPED_UP_TO = 0.1
_UNIFORM = Range("Bi", high=LUMPED_UP_TO, formulas=("h * L_c / k_solid", "h * L_c / k", "Bi"))

COMPLEMENT = Mistake(
    "theta-complement",
    "used the complement of a ratio",
    "This is what one minus the ratio gives. Check whether it measures the change so far or the "
    "change still to come.",
)
_RADIUS = Mistake(
    "radius-for-lumped-length",
    "used the radius or the diameter for V/A",
    "This is what the radius or the diameter gives. A lumped body's length is its volume over "
    "its surface.",
)


def _not_volume_over_area(formula: str, length: str) -> list[MistakenCall]:
    """Only where the call was given the V/A of a long cylinder or a sphere."""
    is_round = " or ".join(f"abs({n} * {length} / D - 1) < 1e-6" for n in (4, 6))
    return [made(_RADIUS, formula.format(each), is_round) for each in ("D / 2", "D")]


def require_on_the_way(T_i: float, T: float, T_end: float) -> None:
    if T_i == T_end or not 0 < (T - T_end) / (T_i - T_end) <= 1:
        raise ValueError("T is never reached: it must lie between the first and final temperatures")


@correlation(
    "Biot number",
    symbol=r"\mathrm{Bi}",
    mistakes=[
        *_not_volume_over_area("h * {} / k", "L"),
        made(FULL_THICKNESS, "2 * h * L / k"),
        made(FULL_THICKNESS, "h * L / (2 * k)"),
    ],
)
def biot(h: Coefficient, L: Length, k: Conductivity) -> Number:
    """`L` is V/A for a lumped body, and the half-thickness or the radius for the series."""
    require_not_negative(h=h, L=L)
    require_positive(k=k)
    return h * L / k


@correlation(
    "Fourier number",
    symbol=r"\mathrm{Fo}",
    mistakes=[
        made(FULL_THICKNESS, "alpha * t / (2 * L)^2"),
        made(FULL_THICKNESS, "alpha * t / (L / 2)^2"),
    ],
)
def fourier(alpha: Diffusivity, t: Time, L: Length) -> Number:
    require_not_negative(t=t)
    require_positive(alpha=alpha, L=L)
    return alpha * t / L**2


@correlation(
    "Dimensionless temperature",
    symbol=r"\theta",
    mistakes=[made(COMPLEMENT, "(T - T_i) / (T_inf - T_i)")],
)
def theta_from_temperature(T: Temperature, T_i: Temperature, T_inf: Temperature) -> Number:
    if T_i == T_inf:
        raise ValueError("theta needs a first temperature that differs from the fluid's")
    return (T - T_inf) / (T_i - T_inf)


@correlation(
    "Temperature from its dimensionless form",
    symbol="T",
    mistakes=[made(COMPLEMENT, "T_i + (T_inf - T_i) * theta")],
)
def temperature_from_theta(theta: Number, T_i: Temperature, T_inf: Temperature) -> Temperature:
    return T_inf + (T_i - T_inf) * theta


@correlation(
    "Time constant of a lumped body",
    symbol=r"\tau",
    ranges=[_UNIFORM],
    mistakes=[
        *_not_volume_over_area("rho * cp * {} / h", "L_c"),
        made(FULL_THICKNESS, "2 * rho * cp * L_c / h"),
    ],
)
def time_constant(rho: Density, cp: SpecificHeat, L_c: Length, h: Coefficient) -> Time:
    require_positive(rho=rho, cp=cp, L_c=L_c, h=h)
    return rho * cp * L_c / h


@correlation(
    "Temperature of a lumped body",
    symbol="T",
    ranges=[_UNIFORM],
    mistakes=[made(COMPLEMENT, "T_i + (T_inf - T_i) * exp(-t / tau)")],
)
def lumped_temperature(T_i: Temperature, T_inf: Temperature, t: Time, tau: Time) -> Temperature:
    """For a steady input q, pass T_inf + q/(hA) as `T_inf`."""
    require_not_negative(t=t)
    require_positive(tau=tau)
    return T_inf + (T_i - T_inf) * math.exp(-t / tau)


@correlation(
    "Time for a lumped body to reach T",
    symbol="t",
    ranges=[_UNIFORM],
    mistakes=[
        made(COMPLEMENT, "tau * ln((T_i - T_inf) / (T_i - T))"),
        MistakenCall(
            "log10-for-ln",
            "used log₁₀ for ln",
            "tau * log10((T_i - T_inf) / (T - T_inf))",
            "This is what log₁₀ gives. The natural logarithm undoes an exponential decay.",
        ),
    ],
)
def lumped_time(T_i: Temperature, T: Temperature, T_inf: Temperature, tau: Time) -> Time:
    require_positive(tau=tau)
    require_on_the_way(T_i, T, T_inf)
    return tau * math.log((T_i - T_inf) / (T - T_inf))


@correlation(
    "Energy lost in going from the first temperature to a uniform T",
    symbol="Q",
    mistakes=[made(COMPLEMENT, "rho * cp * V * (T - T_inf)", "T != T_inf")],
)
def energy_lost(
    rho: Density, cp: SpecificHeat, V: Volume, T_i: Temperature, T: Temperature
) -> _Energy:
    """With the fluid's temperature for `T`, it is the most that the body can lose."""
    require_positive(rho=rho, cp=cp, V=V)
    return rho * cp * V * (T_i - T)
