"""Energy balances. Heat is positive into the fluid, and P is the heated perimeter."""

import math

from grader.core.definitions import correlation
from grader.core.measures import (
    Coefficient,
    Conductance,
    Conductivity,
    Generation,
    HeatFlux,
    Length,
    MassFlow,
    Power,
    SpecificHeat,
    Temperature,
    TemperatureDifference,
)
from grader.core.mistakes import MistakenCall

_INSIDE_ONLY = MistakenCall(
    "inside-h-for-U",
    "used the inside h where U is due",
    "h_i",
    "This is what the inside coefficient alone gives. The other resistances are in series with it.",
)


def _arithmetic_mean(formula: str) -> MistakenCall:
    say = (
        "This is what the arithmetic mean temperature difference gives. The difference decays "
        "exponentially along the tube, so the log mean is due."
    )
    return MistakenCall(
        "arithmetic-mean", "used the arithmetic mean for the log mean", formula, say
    )


def _one_end(formula: str) -> MistakenCall:
    say = "This is what the temperature difference at one end gives. Use the log mean of both."
    return MistakenCall(
        "inlet-difference", "used one end's difference for the log mean", formula, say
    )


@correlation("Heat gained by the fluid", symbol="q")
def heat_rate(mdot: MassFlow, cp: SpecificHeat, T_in: Temperature, T_out: Temperature) -> Power:
    return mdot * cp * (T_out - T_in)


@correlation("Bulk temperature under uniform flux", symbol="T_m")
def mean_temperature_flux(
    T_in: Temperature, q_flux: HeatFlux, P: Length, x: Length, mdot: MassFlow, cp: SpecificHeat
) -> Temperature:
    return T_in + q_flux * P * x / (mdot * cp)


@correlation(
    "Wall temperature",
    symbol="T_s",
    mistakes=[
        MistakenCall(
            "sign-reversed",
            "reversed a sign",
            "T_m - q_flux / h",
            "This puts the wall on the wrong side of the fluid's temperature. "
            "Heat flows from the hotter to the colder.",
        )
    ],
)
def wall_temperature(T_m: Temperature, q_flux: HeatFlux, h: Coefficient) -> Temperature:
    return T_m + q_flux / h


@correlation(
    "Flux from generation in a wall insulated outside",
    symbol="q''",
    mistakes=[
        MistakenCall(
            "outer-area",
            "spread the heat over the outer surface",
            "q_gen * (D_o^2 - D_i^2) / (4 * D_o)",
            "This is the flux on the outer surface. All the heat leaves through the inner one.",
        )
    ],
)
def generation_flux(q_gen: Generation, D_i: Length, D_o: Length) -> HeatFlux:
    return q_gen * (D_o**2 - D_i**2) / (4 * D_i)


@correlation(
    "Outlet temperature for a uniform wall or outside temperature",
    symbol=r"T_{\mathrm{out}}",
    mistakes=[
        _arithmetic_mean("T_in + (T_far - T_in) * UA / (mdot * cp + UA / 2)"),
        _one_end("T_in + (T_far - T_in) * UA / (mdot * cp)"),
        MistakenCall(
            "sign-reversed",
            "reversed a sign",
            "T_far + (T_in - T_far) * exp(UA / (mdot * cp))",
            "This is what a positive exponent gives. The temperature difference must decay.",
        ),
    ],
)
def outlet_temperature(
    T_in: Temperature, T_far: Temperature, UA: Conductance, mdot: MassFlow, cp: SpecificHeat
) -> Temperature:
    return T_far + (T_in - T_far) * math.exp(-UA / (mdot * cp))


@correlation(
    "Log-mean temperature difference",
    symbol=r"\Delta T_{\mathrm{lm}}",
    mistakes=[
        _arithmetic_mean("(dT_a + dT_b) / 2"),
        _one_end("dT_a"),
        _one_end("dT_b"),
        MistakenCall(
            "log10-for-ln",
            "used log₁₀ for ln",
            "(dT_a - dT_b) / log10(dT_a / dT_b)",
            "This is what log₁₀ gives. The log mean uses the natural logarithm.",
        ),
    ],
)
def lmtd(dT_a: TemperatureDifference, dT_b: TemperatureDifference) -> TemperatureDifference:
    """Equal differences give that difference. Opposite signs raise ValueError."""
    if dT_a != dT_b and (dT_a == 0 or dT_b == 0 or (dT_a > 0) != (dT_b > 0)):
        raise ValueError("the two temperature differences of a log mean must have one sign")
    if math.isclose(dT_a, dT_b, rel_tol=1e-8):  # the quotient would lose all its figures
        dT_b = dT_a
    return dT_a if dT_a == dT_b else (dT_a - dT_b) / math.log(dT_a / dT_b)


@correlation("Overall coefficient of a thin wall", symbol="U", mistakes=[_INSIDE_ONLY])
def overall_coefficient_thin(h_i: Coefficient, h_o: Coefficient) -> Coefficient:
    return 1 / (1 / h_i + 1 / h_o)


@correlation(
    "Overall coefficient of a thick wall, on the inner area",
    symbol="U",
    mistakes=[
        _INSIDE_ONLY,
        MistakenCall(
            "wall-ignored",
            "treated a thick wall as thin",
            "1 / (1 / h_i + 1 / h_o)",
            "This is what a thin wall gives. Add the wall's resistance and the ratio of areas.",
        ),
        MistakenCall(
            "outer-area-for-U",
            "based U on the outer area",
            "overall_coefficient(h_i, h_o, D_i, D_o, k_wall) * D_i / D_o",
            "This is what U on the outer area gives. Here it belongs on the inner area.",
        ),
    ],
)
def overall_coefficient(
    h_i: Coefficient, h_o: Coefficient, D_i: Length, D_o: Length, k_wall: Conductivity
) -> Coefficient:
    return 1 / (1 / h_i + D_i / (2 * k_wall) * math.log(D_o / D_i) + D_i / (D_o * h_o))
