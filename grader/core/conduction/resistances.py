"""Thermal resistances of layers without generation, and the critical radius."""

import math

from grader.core.argument_checks import require_not_negative, require_positive
from grader.core.basics.declaring import made
from grader.core.basics.written_out import DIAMETER_FOR_RADIUS, RADIUS_FOR_DIAMETER
from grader.core.definitions import correlation
from grader.core.measures import Area, AreaResistance, Coefficient, Conductivity, Length, Resistance
from grader.core.mistakes import Mistake

_LOG10 = Mistake(
    "log10-for-ln", "used log₁₀ for ln", "This is what log₁₀ gives. The natural logarithm is due."
)
_PLANE = Mistake(
    "plane-for-curved",
    "treated a curved layer as a plane wall",
    "This is what a plane wall on the inner area gives. The area grows across a curved layer.",
)
_NO_FILM = Mistake(
    "film-ignored",
    "left out a convection resistance",
    "This is what comes of putting a surface at its fluid's temperature. "
    "Convection has a resistance of its own.",
)
_NO_LAYER = Mistake(
    "layer-missed",
    "left out a layer or a contact",
    "This is what comes of leaving out a resistance. Count every layer and every contact.",
)
_SERIES = Mistake(
    "series-for-parallel",
    "combined parallel resistances wrongly",
    "This is what adding the resistances, or not inverting at the end, gives. "
    "In parallel their reciprocals add up to the reciprocal of the whole.",
)
_PER_AREA = Mistake(
    "contact-not-per-area",
    "did not divide the contact resistance by the area",
    "This is what the contact resistance of a unit area gives. Divide it by the area in contact.",
)
_CRITICAL = Mistake(
    "critical-radius-shape",
    "used the wrong formula or conductivity for the critical radius",
    "This is what the other shape's formula, or the wall's conductivity, gives. "
    "Check the shape, and use the insulation's k.",
)


def _require_shell(D_i: float, D_o: float, k: float) -> None:
    require_positive(D_i=D_i, k=k)
    if not D_o >= D_i:
        raise ValueError("D_o is less than D_i; the inner diameter comes first")


@correlation("Resistance of a plane wall", symbol="R", mistakes=[made(_NO_LAYER, "0 [K/W]")])
def resistance_wall(L: Length, k: Conductivity, A: Area) -> Resistance:
    require_not_negative(L=L)
    require_positive(k=k, A=A)
    return L / (k * A)


@correlation(
    "Resistance of a cylindrical layer",
    symbol="R",
    mistakes=[
        made(_LOG10, "log10(D_o / D_i) / (2 * pi * k * L)"),
        made(_PLANE, "(D_o - D_i) / (2 * k * pi * D_i * L)"),
    ],
)
def resistance_cylinder(D_i: Length, D_o: Length, k: Conductivity, L: Length) -> Resistance:
    _require_shell(D_i, D_o, k)
    require_positive(L=L)
    return math.log(D_o / D_i) / (2 * math.pi * k * L)


@correlation(
    "Resistance of a spherical layer",
    symbol="R",
    mistakes=[
        made(_PLANE, "(D_o - D_i) / (2 * k * pi * D_i^2)"),
        made(RADIUS_FOR_DIAMETER, "resistance_sphere(D_i / 2, D_o / 2, k)"),
        made(DIAMETER_FOR_RADIUS, "resistance_sphere(2 * D_i, 2 * D_o, k)"),
    ],
)
def resistance_sphere(D_i: Length, D_o: Length, k: Conductivity) -> Resistance:
    _require_shell(D_i, D_o, k)
    return (1 / D_i - 1 / D_o) / (2 * math.pi * k)


@correlation("Convection resistance", symbol="R", mistakes=[made(_NO_FILM, "0 [K/W]")])
def resistance_convection(h: Coefficient, A: Area) -> Resistance:
    """With the radiation coefficient for `h`, it is the radiation resistance."""
    require_positive(h=h, A=A)
    return 1 / (h * A)


@correlation(
    "Contact resistance",
    symbol="R",
    mistakes=[
        made(_NO_LAYER, "0 [K/W]"),
        made(_PER_AREA, "R_tc / 1 [m^2]"),
        made(_PER_AREA, "R_tc / 1 [ft^2]", us_only=True),
    ],
)
def resistance_contact(R_tc: AreaResistance, A: Area) -> Resistance:
    require_not_negative(R_tc=R_tc)
    require_positive(A=A)
    return R_tc / A


@correlation(
    "Two resistances in parallel",
    symbol="R",
    mistakes=[
        made(_SERIES, "R_1 + R_2"),
        made(_SERIES, "(1 / R_1 + 1 / R_2) * (1 [K/W])^2"),
        made(_SERIES, "(1 / R_1 + 1 / R_2) * (1 [h*degF/Btu])^2", us_only=True),
    ],
)
def parallel(R_1: Resistance, R_2: Resistance) -> Resistance:
    require_not_negative(R_1=R_1, R_2=R_2)
    if R_1 == 0 or R_2 == 0:
        return 0.0
    return 1 / (1 / R_1 + 1 / R_2)


@correlation(
    "Critical radius of insulation on a cylinder",
    symbol=r"r_{\mathrm{cr}}",
    mistakes=[made(_CRITICAL, "2 * k / h"), made(_CRITICAL, "k_wall / h", "k_wall != k")],
)
def critical_radius_cylinder(k: Conductivity, h: Coefficient) -> Length:
    require_positive(k=k, h=h)
    return k / h


@correlation(
    "Critical radius of insulation on a sphere",
    symbol=r"r_{\mathrm{cr}}",
    mistakes=[made(_CRITICAL, "k / h"), made(_CRITICAL, "2 * k_wall / h", "k_wall != k")],
)
def critical_radius_sphere(k: Conductivity, h: Coefficient) -> Length:
    require_positive(k=k, h=h)
    return 2 * k / h
