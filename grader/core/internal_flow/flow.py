"""Dimensionless groups, cross-sections, entry lengths and means over a profile."""

import math

from grader.core.definitions import correlation
from grader.core.internal_flow.regimes import (
    LAMINAR_BELOW,
    TURBULENT_ABOVE,
    Reynolds,
)
from grader.core.measures import (
    Area,
    Conductivity,
    Density,
    Length,
    MassFlow,
    Number,
    SpecificHeat,
    Speed,
    SpeedProfile,
    Temperature,
    TemperatureProfile,
    Text,
    Viscosity,
)
from grader.core.mistakes import MistakenCall
from grader.core.numerics import integral


def _kinematic(formula: str) -> MistakenCall:
    say = "This is what the kinematic viscosity ν gives. The formula needs the dynamic one, μ."
    return MistakenCall("kinematic-viscosity", "used ν for μ", formula, say)


def _not_hydraulic(formula: str, what: str) -> MistakenCall:
    say = f"This is what {what} gives as the diameter. A duct that is not round needs 4A/P."
    return MistakenCall(
        "not-hydraulic-diameter", "did not use the hydraulic diameter", formula, say
    )


def _circle_area(diameter: str) -> MistakenCall:
    return MistakenCall(
        "hydraulic-diameter-area",
        "took the flow area from the hydraulic diameter",
        f"pi * ({diameter})^2 / 4",
        "This is what a circle of the hydraulic diameter gives as the flow area. "
        "Use the duct's true cross-section.",
    )


def _entry_mistakes(laminar: str) -> list[MistakenCall]:
    return [
        MistakenCall(
            "laminar-for-turbulent",
            "used a laminar result in turbulent flow",
            laminar,
            "This is the laminar entry length. In turbulent flow it is about ten diameters.",
        ),
        MistakenCall(
            "turbulent-for-laminar",
            "used a turbulent result in laminar flow",
            "10 * D",
            "This is the turbulent rule of ten diameters. The flow here is laminar.",
        ),
    ]


@correlation(
    "Reynolds number", symbol=r"\mathrm{Re}", mistakes=[_kinematic("rho * u * D / (mu / rho)")]
)
def reynolds(rho: Density, u: Speed, D: Length, mu: Viscosity) -> Number:
    return rho * u * D / mu


@correlation(
    "Reynolds number in a round tube",
    symbol=r"\mathrm{Re}",
    mistakes=[_kinematic("4 * mdot / (pi * D * mu / rho)")],
)
def reynolds_tube(mdot: MassFlow, D: Length, mu: Viscosity) -> Number:
    return 4 * mdot / (math.pi * D * mu)


@correlation("Prandtl number", symbol=r"\mathrm{Pr}", mistakes=[_kinematic("cp * mu / rho / k")])
def prandtl(cp: SpecificHeat, mu: Viscosity, k: Conductivity) -> Number:
    return cp * mu / k


@correlation("Graetz number", symbol=r"\mathrm{Gz}")
def graetz(Re: Reynolds, Pr: Number, D: Length, L: Length) -> Number:
    return Re * Pr * D / L


@correlation(
    "Flow regime", latex=r"\text{laminar below } \mathrm{Re} = 2300 \text{, turbulent above } 10^4"
)
def flow_regime(Re: Reynolds) -> Text:
    """`laminar`, `transitional` or `turbulent`."""
    if Re < LAMINAR_BELOW:
        return "laminar"
    return "turbulent" if Re > TURBULENT_ABOVE else "transitional"


@correlation("Hydraulic diameter", symbol="D_h", mistakes=[_not_hydraulic("A / P", "A/P")])
def hydraulic_diameter(A: Area, P: Length) -> Length:
    return 4 * A / P


@correlation(
    "Hydraulic diameter of a rectangle",
    symbol="D_h",
    mistakes=[_not_hydraulic("a", "one side"), _not_hydraulic("b", "one side")],
)
def hydraulic_diameter_rectangle(a: Length, b: Length) -> Length:
    return 2 * a * b / (a + b)


@correlation(
    "Hydraulic diameter of an annulus",
    symbol="D_h",
    mistakes=[
        _not_hydraulic("D_o", "the outer diameter"),
        _not_hydraulic("D_i", "the inner diameter"),
        _not_hydraulic("(D_o - D_i) / 2", "the width of the gap"),
    ],
)
def hydraulic_diameter_annulus(D_i: Length, D_o: Length) -> Length:
    return D_o - D_i


@correlation(
    "Flow area of a rectangle", symbol="A_c", mistakes=[_circle_area("2 * a * b / (a + b)")]
)
def area_rectangle(a: Length, b: Length) -> Area:
    return a * b


@correlation("Flow area of an annulus", symbol="A_c", mistakes=[_circle_area("D_o - D_i")])
def area_annulus(D_i: Length, D_o: Length) -> Area:
    return math.pi * (D_o**2 - D_i**2) / 4


@correlation("Hydrodynamic entry length", symbol="x_h", mistakes=_entry_mistakes("0.05 * Re * D"))
def entry_length(Re: Reynolds, D: Length) -> Length:
    return 0.05 * Re * D if Re < LAMINAR_BELOW else 10 * D


@correlation("Thermal entry length", symbol="x_t", mistakes=_entry_mistakes("0.05 * Re * Pr * D"))
def thermal_entry_length(Re: Reynolds, Pr: Number, D: Length) -> Length:
    return 0.05 * Re * Pr * D if Re < LAMINAR_BELOW else 10 * D


@correlation(
    "Mean velocity of a profile",
    symbol="u_m",
    mistakes=[
        MistakenCall(
            "radial-average",
            "averaged along the radius, not over the area",
            "integral(u, r, 0, r_o) / r_o",
            "This is the average along a radius. Weight each ring by its area, 2πr dr.",
        )
    ],
)
def mean_velocity(u: SpeedProfile, r_o: Length) -> Speed:
    """The mean of `u(r)` over a round tube of radius `r_o`."""
    return 2 / r_o**2 * integral(lambda r: u(r) * r, 0, r_o)


@correlation(
    "Bulk temperature of a profile",
    symbol="T_m",
    mistakes=[
        MistakenCall(
            "area-average",
            "took an area average for the bulk temperature",
            "2 / r_o^2 * integral(T * r, r, 0, r_o)",
            "This is the average over the area. The bulk temperature is weighted by velocity too.",
        )
    ],
)
def bulk_temperature(u: SpeedProfile, T: TemperatureProfile, r_o: Length) -> Temperature:
    """The mean of `T(r)`, weighted by the flow `u(r)`, over a round tube of radius `r_o`."""
    return integral(lambda r: u(r) * T(r) * r, 0, r_o) / integral(lambda r: u(r) * r, 0, r_o)
