"""Solids with uniform generation. A wall's L runs from its mid-plane or its insulated face."""

from typing import Annotated

from grader.core.argument_checks import require_not_negative, require_positive
from grader.core.basics.declaring import FULL_THICKNESS, made, require_between
from grader.core.basics.written_out import DIAMETER_FOR_RADIUS, RADIUS_FOR_DIAMETER
from grader.core.definitions import correlation
from grader.core.measures import (
    Conductivity,
    Generation,
    HeatFlux,
    Length,
    Measure,
    Number,
    Temperature,
    TemperatureDifference,
    Volume,
)
from grader.core.mistakes import Mistake, MistakenCall

_Current = Annotated[float, Measure("A", symbol="I")]
_ElectricalResistance = Annotated[float, Measure("W/A^2")]
_RISE = r"T_{\mathrm{max}} - T_s"

_SHAPE = Mistake(
    "generation-shape",
    "used another shape's formula for generation",
    "This is what the formula for another shape gives. A wall, a cylinder and a sphere differ.",
)


def _other_shapes(formula: str, *divisors: int) -> list[MistakenCall]:
    return [made(_SHAPE, formula.format(each)) for each in divisors]


def _wrong_size(formula: str) -> list[MistakenCall]:
    return [
        made(RADIUS_FOR_DIAMETER, formula.format("D / 2")),
        made(DIAMETER_FOR_RADIUS, formula.format("2 * D")),
    ]


@correlation("Joule heating", symbol="q'''")
def joule_generation(current: _Current, R_e: _ElectricalResistance, V: Volume) -> Generation:
    require_not_negative(R_e=R_e)
    require_positive(V=V)
    return current**2 * R_e / V


@correlation(
    "Temperature rise in a generating wall of half-thickness L",
    symbol=_RISE,
    mistakes=[
        *_other_shapes("q_gen * L^2 / ({} * k)", 4, 6),
        made(FULL_THICKNESS, "generation_rise_wall(q_gen, 2 * L, k)"),
        made(FULL_THICKNESS, "generation_rise_wall(q_gen, L / 2, k)"),
    ],
)
def generation_rise_wall(q_gen: Generation, L: Length, k: Conductivity) -> TemperatureDifference:
    require_not_negative(L=L)
    require_positive(k=k)
    return q_gen * L**2 / (2 * k)


@correlation(
    "Temperature rise in a generating solid cylinder",
    symbol=_RISE,
    mistakes=[
        *_other_shapes("q_gen * D^2 / ({} * k)", 8, 24),
        *_wrong_size("generation_rise_cylinder(q_gen, {}, k)"),
    ],
)
def generation_rise_cylinder(
    q_gen: Generation, D: Length, k: Conductivity
) -> TemperatureDifference:
    require_not_negative(D=D)
    require_positive(k=k)
    return q_gen * D**2 / (16 * k)


@correlation(
    "Temperature rise in a generating solid sphere",
    symbol=_RISE,
    mistakes=[
        *_other_shapes("q_gen * D^2 / ({} * k)", 8, 16),
        *_wrong_size("generation_rise_sphere(q_gen, {}, k)"),
    ],
)
def generation_rise_sphere(q_gen: Generation, D: Length, k: Conductivity) -> TemperatureDifference:
    require_not_negative(D=D)
    require_positive(k=k)
    return q_gen * D**2 / (24 * k)


@correlation(
    "Surface flux from a generating wall of half-thickness L",
    symbol="q''",
    mistakes=[made(FULL_THICKNESS, "2 * q_gen * L"), made(FULL_THICKNESS, "q_gen * L / 2")],
)
def generation_flux_wall(q_gen: Generation, L: Length) -> HeatFlux:
    require_not_negative(L=L)
    return q_gen * L


@correlation(
    "Surface flux from a generating solid cylinder",
    symbol="q''",
    mistakes=_other_shapes("q_gen * D / {}", 2, 6),
)
def generation_flux_cylinder(q_gen: Generation, D: Length) -> HeatFlux:
    require_not_negative(D=D)
    return q_gen * D / 4


@correlation(
    "Surface flux from a generating solid sphere",
    symbol="q''",
    mistakes=_other_shapes("q_gen * D / {}", 2, 4),
)
def generation_flux_sphere(q_gen: Generation, D: Length) -> HeatFlux:
    require_not_negative(D=D)
    return q_gen * D / 6


@correlation("Temperature in a generating solid, at the share s of L or of the radius", symbol="T")
def generation_temperature(
    s: Number, T_s: Temperature, dT_max: TemperatureDifference
) -> Temperature:
    require_between(-1, 1, s=s)
    return T_s + dT_max * (1 - s**2)
