"""The energy balance of a control volume."""

from typing import Annotated

from grader.core.argument_checks import require_positive
from grader.core.basics.declaring import GENERATION_IGNORED, SIGN_REVERSED, made
from grader.core.definitions import correlation
from grader.core.measures import (
    Conductivity,
    Density,
    Diffusivity,
    Generation,
    Measure,
    Power,
    SpecificHeat,
    Volume,
)

_Warming = Annotated[float, Measure("K/s")]


@correlation("Thermal diffusivity", symbol=r"\alpha")
def diffusivity(k: Conductivity, rho: Density, cp: SpecificHeat) -> Diffusivity:
    require_positive(k=k, rho=rho, cp=cp)
    return k / (rho * cp)


@correlation(
    "Rate of energy storage",
    symbol=r"q_{\mathrm{stored}}",
    mistakes=[
        made(GENERATION_IGNORED, "q_in - q_out"),
        made(SIGN_REVERSED, "q_out - q_in + q_gen * V"),
    ],
)
def storage_rate(q_in: Power, q_out: Power, q_gen: Generation, V: Volume) -> Power:
    require_positive(V=V)
    return q_in - q_out + q_gen * V


@correlation("Rate of change of the mean temperature", symbol="dT/dt")
def warming_rate(q_stored: Power, rho: Density, cp: SpecificHeat, V: Volume) -> _Warming:
    require_positive(rho=rho, cp=cp, V=V)
    return q_stored / (rho * cp * V)
