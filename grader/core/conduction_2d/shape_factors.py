"""Shape factors between two isothermal surfaces. A depth z is that of the centre."""

import math

from grader.core.argument_checks import require_not_negative, require_positive
from grader.core.basics.declaring import made
from grader.core.basics.written_out import DIAMETER_FOR_RADIUS, RADIUS_FOR_DIAMETER
from grader.core.definitions import SoundCall, correlation
from grader.core.measures import Conductivity, Length, Power, Resistance, Temperature
from grader.core.mistakes import Mistake, MistakenCall

_TO_TOP = Mistake(
    "depth-to-top",
    "measured the depth to the top of the body",
    "This is what the depth of the top gives. The shape factor takes the depth of the centre.",
)
_NOT_ACOSH = Mistake(
    "cosh-for-acosh",
    "used cosh or ln for the inverse of cosh",
    "This is what cosh or ln gives. The formula has cosh⁻¹, the inverse of cosh.",
)
_PER_LENGTH = Mistake(
    "length-dropped",
    "took the shape factor of a unit length for the whole",
    "This is what a unit length gives. Multiply by the whole length.",
)
_WALLS_ONLY = Mistake(
    "edges-ignored",
    "left out the edges and corners",
    "This is what the six walls alone give. The edges and corners conduct too.",
)
_OUTSIDE = Mistake(
    "outside-dimensions",
    "used the outside dimensions",
    "This is what the outside dimensions give. These shape factors take the inside ones.",
)


def _unit_length(call: str) -> list[MistakenCall]:
    return [
        made(_PER_LENGTH, f"{call}, 1 [m])", "L != 1 [m]"),
        made(_PER_LENGTH, f"{call}, 1 [ft])", "L != 1 [ft]", us_only=True),
    ]


def _not_acosh(argument: str) -> list[MistakenCall]:
    return [made(_NOT_ACOSH, f"2 * pi * L / {each}({argument})") for each in ("cosh", "ln")]


def _require(holds: bool, rule: str) -> None:
    if not holds:
        raise ValueError(f"this shape factor needs {rule}")


@correlation("Heat rate through a shape factor", symbol="q")
def shape_heat_rate(S: Length, k: Conductivity, T_1: Temperature, T_2: Temperature) -> Power:
    require_positive(S=S, k=k)
    return S * k * (T_1 - T_2)


@correlation("Resistance of a shape factor", symbol="R")
def resistance_shape(S: Length, k: Conductivity) -> Resistance:
    require_positive(S=S, k=k)
    return 1 / (S * k)


@correlation(
    "Long horizontal cylinder under an isothermal surface",
    symbol="S",
    variants=[
        SoundCall(
            "deep-cylinder",
            "ln(4z/D) for a deeply buried cylinder",
            "2 * pi * L / ln(4 * z / D)",
            "z / D >= 1.4999",  # a depth of exactly 1.5 D must not be lost to rounding
        )
    ],
    mistakes=[
        made(_TO_TOP, "shape_buried_cylinder(D, z - D / 2, L)", "z > D"),
        made(RADIUS_FOR_DIAMETER, "shape_buried_cylinder(D / 2, z, L)"),
        made(DIAMETER_FOR_RADIUS, "shape_buried_cylinder(2 * D, z, L)", "z > D"),
        *_not_acosh("2 * z / D"),
        *_unit_length("shape_buried_cylinder(D, z"),
    ],
)
def shape_buried_cylinder(D: Length, z: Length, L: Length) -> Length:
    require_positive(D=D, L=L)
    _require(z > D / 2, "a centre deeper than the radius")
    return 2 * math.pi * L / math.acosh(2 * z / D)


@correlation(
    "Sphere under an isothermal surface",
    symbol="S",
    mistakes=[
        made(_TO_TOP, "shape_buried_sphere(D, z - D / 2)", "z > D"),
        made(RADIUS_FOR_DIAMETER, "shape_buried_sphere(D / 2, z)"),
    ],
)
def shape_buried_sphere(D: Length, z: Length) -> Length:
    require_positive(D=D)
    _require(z > D / 2, "a centre deeper than the radius")
    return 2 * math.pi * D / (1 - D / (4 * z))


@correlation("Long vertical cylinder that reaches down from an isothermal surface", symbol="S")
def shape_vertical_cylinder(D: Length, L: Length) -> Length:
    require_positive(D=D)
    _require(L > D, "a length well above the diameter")
    return 2 * math.pi * L / math.log(4 * L / D)


@correlation(
    "Two long parallel cylinders with centres w apart",
    symbol="S",
    mistakes=[
        *_not_acosh("(4 * w^2 - D_1^2 - D_2^2) / (2 * D_1 * D_2)"),
        *_unit_length("shape_two_cylinders(D_1, D_2, w"),
    ],
)
def shape_two_cylinders(D_1: Length, D_2: Length, w: Length, L: Length) -> Length:
    require_positive(D_1=D_1, D_2=D_2, L=L)
    _require(w > (D_1 + D_2) / 2, "cylinders that do not touch")
    return 2 * math.pi * L / math.acosh((4 * w**2 - D_1**2 - D_2**2) / (2 * D_1 * D_2))


@correlation(
    "Long cylinder inside another, with centres z apart",
    symbol="S",
    mistakes=[
        *_not_acosh("(D_o^2 + D_i^2 - 4 * z^2) / (2 * D_o * D_i)"),
        *_unit_length("shape_eccentric_cylinders(D_i, D_o, z"),
    ],
)
def shape_eccentric_cylinders(D_i: Length, D_o: Length, z: Length, L: Length) -> Length:
    require_positive(D_i=D_i, L=L)
    require_not_negative(z=z)
    _require(z < (D_o - D_i) / 2, "an inner cylinder that lies clear of the outer one")
    return 2 * math.pi * L / math.acosh((D_o**2 + D_i**2 - 4 * z**2) / (2 * D_o * D_i))


@correlation(
    "Long cylinder midway in a slab, with its centre z from each face",
    symbol="S",
    mistakes=[
        made(_TO_TOP, "shape_cylinder_in_slab(D, z - D / 2, L)", "z > D"),
        *_unit_length("shape_cylinder_in_slab(D, z"),
    ],
)
def shape_cylinder_in_slab(D: Length, z: Length, L: Length) -> Length:
    require_positive(D=D, L=L)
    _require(z > D / 2, "a cylinder that lies inside the slab")
    return 2 * math.pi * L / math.log(8 * z / (math.pi * D))


@correlation(
    "Long cylinder centred in a square bar of side w",
    symbol="S",
    mistakes=_unit_length("shape_cylinder_in_square(D, w"),
)
def shape_cylinder_in_square(D: Length, w: Length, L: Length) -> Length:
    require_positive(D=D, L=L)
    _require(w > D, "a side longer than the diameter")
    return 2 * math.pi * L / math.log(1.08 * w / D)


@correlation("Disk on a half-space whose surface is otherwise insulated", symbol="S")
def shape_disk(D: Length) -> Length:
    require_positive(D=D)
    return 2 * D


@correlation(
    "Box with inside dimensions a, b and c, and walls of thickness L",
    symbol="S",
    mistakes=[
        made(_WALLS_ONLY, "2 * (a * b + b * c + c * a) / L"),
        made(_OUTSIDE, "shape_box(a + 2 * L, b + 2 * L, c + 2 * L, L)"),
    ],
)
def shape_box(a: Length, b: Length, c: Length, L: Length) -> Length:
    """Six walls, twelve edges and eight corners."""
    require_positive(L=L)
    _require(min(a, b, c) > L / 5, "inside dimensions above a fifth of the wall's thickness")
    return 2 * (a * b + b * c + c * a) / L + 0.54 * 4 * (a + b + c) + 8 * 0.15 * L
