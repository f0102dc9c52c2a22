"""Fluid properties against temperature."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from grader.core.numerics import interpolate

PROPERTY_UNITS = {
    "rho": "kg/m^3",
    "cp": "J/(kg*K)",
    "mu": "Pa*s",
    "k": "W/(m*K)",
    "nu": "m^2/s",
    "Pr": "",
}
FLUIDS = (
    "water",
    "air",
    "engine-oil",
    "ethylene-glycol",
    "glycerin",
    "n-butanol",
    "sodium",
    "mercury",
)
# How far a textbook's table may lie from ours. Books agree on no other fluid closely enough.
BOOK_SPREAD = {
    "water": {"rho": 0.003, "cp": 0.003, "mu": 0.015, "k": 0.01, "nu": 0.015, "Pr": 0.02},
    "air": {"rho": 0.015, "cp": 0.003, "mu": 0.01, "k": 0.03, "nu": 0.015, "Pr": 0.03},
}
_DERIVED_FROM = {"nu": {"mu", "rho"}, "Pr": {"cp", "mu", "k"}}


@dataclass(frozen=True, eq=False)
class FluidTable:
    name: str
    temperatures: Sequence[float]
    columns: Mapping[str, Sequence[float]]

    def has(self, name: str) -> bool:
        return name in self.columns or _DERIVED_FROM.get(name, {name}) <= set(self.columns)

    def value(self, name: str, T: float) -> float:
        if name in self.columns:
            return interpolate(T, self.temperatures, self.columns[name], name in ("mu", "nu", "Pr"))
        if name == "nu":
            return self.value("mu", T) / self.value("rho", T)
        return self.value("cp", T) * self.value("mu", T) / self.value("k", T)


@cache
def fluid_table(fluid: str) -> FluidTable:
    if fluid not in FLUIDS:
        raise ValueError(f"no table for {fluid!r}; the fluids are {', '.join(FLUIDS)}")
    lines = (Path(__file__).parent / "data" / f"{fluid}.csv").read_text("utf-8").splitlines()
    rows = [[float(cell) for cell in line.split(",")] for line in lines if line[0].isdigit()]
    temperatures, *columns = zip(*rows, strict=True)
    return FluidTable(fluid, temperatures, dict(zip(PROPERTY_UNITS, columns, strict=False)))


def fluid_properties(fluid: str, T: float) -> dict[str, float]:
    """`rho`, `cp`, `mu`, `k`, `nu` and `Pr` at `T` kelvins. Raises ValueError off the table."""
    return {name: fluid_table(fluid).value(name, T) for name in PROPERTY_UNITS}
