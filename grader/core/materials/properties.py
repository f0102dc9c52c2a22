"""The properties that a table may hold. Files, schemas and sheets all read this one list."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Property:
    unit: str
    figures: int  # as a sheet prints it
    headings: str  # a regular expression for its column in an instructor's table
    is_logarithmic: bool = False  # in how it is interpolated
    powers: Mapping[str, int] = field(default_factory=dict)  # of others, if no column has it


PROPERTIES = {
    "rho": Property("kg/m^3", 4, "density|rho|ρ"),
    "cp": Property("J/(kg*K)", 4, "specific heat|c_?p"),
    "mu": Property("Pa*s", 3, "(?:dynamic )?viscosity|mu|μ", True),
    "k": Property("W/(m*K)", 3, "(?:thermal )?conductivity|k"),
    "nu": Property("m^2/s", 3, "kinematic viscosity|nu|ν", True, {"mu": 1, "rho": -1}),
    "Pr": Property("", 3, "prandtl(?: number)?|pr", True, {"cp": 1, "mu": 1, "k": -1}),
}
