"""Temperatures inside a layer without generation, and conductivity that varies with them."""

import math

from grader.core.argument_checks import require_positive
from grader.core.basics.declaring import made, require_between
from grader.core.definitions import correlation
from grader.core.measures import Conductivity, Expansion, Length, Number, Temperature
from grader.core.mistakes import Mistake

_STRAIGHT = Mistake(
    "linear-profile",
    "took a curved temperature profile as straight",
    "This is what a straight line between the faces gives. "
    "The profile is straight only in a plane wall of constant conductivity.",
)
_REFERENCE = Mistake(
    "conductivity-at-reference",
    "took the conductivity at the wrong temperature",
    "This is what k₀ itself gives, or kelvins in place of T − T_ref. "
    "Put the mean of the faces' temperatures into the law for k.",
)
_STRAIGHT_SHELL = made(_STRAIGHT, "T_i + (T_o - T_i) * (r - r_i) / (r_o - r_i)")


def _require_in_shell(r: float, r_i: float, r_o: float) -> None:
    require_positive(r_i=r_i, **{"r_o - r_i": r_o - r_i})
    require_between(r_i, r_o, r=r)


def _require_conducting(beta: float, T_1: float, T_2: float, T_ref: float) -> None:
    if not all(1 + beta * (T - T_ref) > 0 for T in (T_1, T_2)):
        raise ValueError("the conductivity must be above zero at both faces")


@correlation("Temperature in a plane wall", symbol="T")
def temperature_in_wall(x: Length, L: Length, T_1: Temperature, T_2: Temperature) -> Temperature:
    require_positive(L=L)
    require_between(0, L, x=x)
    return T_1 + (T_2 - T_1) * x / L


@correlation("Temperature in a cylindrical layer", symbol="T", mistakes=[_STRAIGHT_SHELL])
def temperature_in_cylinder(
    r: Length, r_i: Length, r_o: Length, T_i: Temperature, T_o: Temperature
) -> Temperature:
    _require_in_shell(r, r_i, r_o)
    return T_i + (T_o - T_i) * math.log(r / r_i) / math.log(r_o / r_i)


@correlation("Temperature in a spherical layer", symbol="T", mistakes=[_STRAIGHT_SHELL])
def temperature_in_sphere(
    r: Length, r_i: Length, r_o: Length, T_i: Temperature, T_o: Temperature
) -> Temperature:
    _require_in_shell(r, r_i, r_o)
    return T_i + (T_o - T_i) * (1 - r_i / r) / (1 - r_i / r_o)


@correlation(
    "Mean of a conductivity that is linear in temperature",
    symbol="k_m",
    mistakes=[
        made(_REFERENCE, "k_0"),
        made(_REFERENCE, "k_0 * (1 + beta * (T_1 + T_2) / 2)", "T_ref > 0 K"),
    ],
)
def mean_conductivity(
    k_0: Conductivity, beta: Expansion, T_1: Temperature, T_2: Temperature, T_ref: Temperature
) -> Conductivity:
    """For k = k_0 (1 + beta (T - T_ref)), it gives the exact heat rate in all three shapes."""
    require_positive(k_0=k_0)
    _require_conducting(beta, T_1, T_2, T_ref)
    return k_0 * (1 + beta * ((T_1 + T_2) / 2 - T_ref))


@correlation(
    "Temperature in a layer whose conductivity varies",
    symbol="T",
    mistakes=[made(_STRAIGHT, "T_1 + (T_2 - T_1) * s")],
)
def temperature_variable_k(
    s: Number, beta: Expansion, T_1: Temperature, T_2: Temperature, T_ref: Temperature
) -> Temperature:
    """For a linear k. From face 1, `s` is x/L in a wall and ln(r/r_i)/ln(r_o/r_i) in a tube."""
    require_between(0, 1, s=s)
    _require_conducting(beta, T_1, T_2, T_ref)
    return (
        T_1 + (T_2 - T_1) * s
        if beta == 0
        else T_ref
        + (
            math.sqrt(
                (1 - s) * (1 + beta * (T_1 - T_ref)) ** 2 + s * (1 + beta * (T_2 - T_ref)) ** 2
            )
            - 1
        )
        / beta
    )
