"""Dimensionless groups, cross-sections, entry lengths and means over a profile."""

import math

from grader.core.definitions import LAMINAR_BELOW, TURBULENT_ABOVE, MistakenCall, correlation
from grader.core.numerics import Curve, integral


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
    "Reynolds number",
    formula="rho * u * D / mu",
    mistakes=[_kinematic("rho * u * D / (mu / rho)")],
)
def reynolds(rho: float, u: float, D: float, mu: float) -> float:
    return rho * u * D / mu


@correlation(
    "Reynolds number in a round tube",
    formula="4 * mdot / (pi * D * mu)",
    mistakes=[_kinematic("4 * mdot / (pi * D * mu / rho)")],
)
def reynolds_tube(mdot: float, D: float, mu: float) -> float:
    return 4 * mdot / (math.pi * D * mu)


@correlation("Prandtl number", formula="cp * mu / k", mistakes=[_kinematic("cp * mu / rho / k")])
def prandtl(cp: float, mu: float, k: float) -> float:
    return cp * mu / k


@correlation("Graetz number", formula="Re * Pr * D / L")
def graetz(Re: float, Pr: float, D: float, L: float) -> float:
    return Re * Pr * D / L


@correlation(
    "Flow regime",
    returns="text",
    latex=r"\text{laminar below } \mathrm{Re} = 2300 \text{, turbulent above } 10^4",
)
def flow_regime(Re: float) -> str:
    """`laminar`, `transitional` or `turbulent`."""
    if Re < LAMINAR_BELOW:
        return "laminar"
    return "turbulent" if Re > TURBULENT_ABOVE else "transitional"


@correlation(
    "Hydraulic diameter",
    returns="m",
    formula="4 * A / P",
    mistakes=[_not_hydraulic("A / P", "A/P")],
)
def hydraulic_diameter(A: float, P: float) -> float:
    return 4 * A / P


@correlation(
    "Hydraulic diameter of a rectangle",
    returns="m",
    formula="2 * a * b / (a + b)",
    mistakes=[_not_hydraulic("a", "one side"), _not_hydraulic("b", "one side")],
)
def hydraulic_diameter_rectangle(a: float, b: float) -> float:
    return 2 * a * b / (a + b)


@correlation(
    "Hydraulic diameter of an annulus",
    returns="m",
    formula="D_o - D_i",
    mistakes=[
        _not_hydraulic("D_o", "the outer diameter"),
        _not_hydraulic("D_i", "the inner diameter"),
        _not_hydraulic("(D_o - D_i) / 2", "the width of the gap"),
    ],
)
def hydraulic_diameter_annulus(D_i: float, D_o: float) -> float:
    return D_o - D_i


@correlation(
    "Flow area of a rectangle",
    returns="m^2",
    formula="a * b",
    mistakes=[_circle_area("2 * a * b / (a + b)")],
)
def area_rectangle(a: float, b: float) -> float:
    return a * b


@correlation(
    "Flow area of an annulus",
    returns="m^2",
    formula="pi * (D_o^2 - D_i^2) / 4",
    mistakes=[_circle_area("D_o - D_i")],
)
def area_annulus(D_i: float, D_o: float) -> float:
    return math.pi * (D_o**2 - D_i**2) / 4


@correlation(
    "Hydrodynamic entry length",
    returns="m",
    formula="0.05 * Re * D if Re < 2300 else 10 * D",
    mistakes=_entry_mistakes("0.05 * Re * D"),
)
def entry_length(Re: float, D: float) -> float:
    return 0.05 * Re * D if Re < LAMINAR_BELOW else 10 * D


@correlation(
    "Thermal entry length",
    returns="m",
    formula="0.05 * Re * Pr * D if Re < 2300 else 10 * D",
    mistakes=_entry_mistakes("0.05 * Re * Pr * D"),
)
def thermal_entry_length(Re: float, Pr: float, D: float) -> float:
    return 0.05 * Re * Pr * D if Re < LAMINAR_BELOW else 10 * D


@correlation(
    "Mean velocity of a profile",
    returns="m/s",
    formula="2 / r_o^2 * integral(u * r, r, 0, r_o)",
    profiles=["u"],
    mistakes=[
        MistakenCall(
            "radial-average",
            "averaged along the radius, not over the area",
            "integral(u, r, 0, r_o) / r_o",
            "This is the average along a radius. Weight each ring by its area, 2πr dr.",
        )
    ],
)
def mean_velocity(u: Curve, r_o: float) -> float:
    """The mean of `u(r)` over a round tube of radius `r_o`."""
    return 2 / r_o**2 * integral(lambda r: u(r) * r, 0, r_o)


@correlation(
    "Bulk temperature of a profile",
    returns="degC",
    formula="integral(u * T * r, r, 0, r_o) / integral(u * r, r, 0, r_o)",
    profiles=["u", "T"],
    mistakes=[
        MistakenCall(
            "area-average",
            "took an area average for the bulk temperature",
            "2 / r_o^2 * integral(T * r, r, 0, r_o)",
            "This is the average over the area. The bulk temperature is weighted by velocity too.",
        )
    ],
)
def bulk_temperature(u: Curve, T: Curve, r_o: float) -> float:
    """The mean of `T(r)`, weighted by the flow `u(r)`, over a round tube of radius `r_o`."""
    return integral(lambda r: u(r) * T(r) * r, 0, r_o) / integral(lambda r: u(r) * r, 0, r_o)
