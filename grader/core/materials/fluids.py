"""Fluid properties against temperature."""

import csv
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from grader.core.materials.properties import PROPERTIES
from grader.core.numerics import interpolate


@dataclass(frozen=True)
class Fluid:
    words: str  # as a sheet names it
    aliases: Sequence[str] = ()
    row_gap: int = 5  # kelvins between the rows of a printed table
    # How far a textbook's table may lie from ours, where books agree closely enough to say.
    book_spread: Mapping[str, float] = field(default_factory=dict)


FLUIDS = {
    "water": Fluid(
        "water",
        book_spread={"rho": 0.003, "cp": 0.003, "mu": 0.015, "k": 0.01, "nu": 0.015, "Pr": 0.02},
    ),
    "air": Fluid(
        "air",
        row_gap=25,
        book_spread={"rho": 0.015, "cp": 0.003, "mu": 0.01, "k": 0.03, "nu": 0.015, "Pr": 0.03},
    ),
    "engine-oil": Fluid("engine oil", ["oil"]),
    "ethylene-glycol": Fluid("ethylene glycol"),
    "glycerin": Fluid("glycerin", ["glycerol"]),
    "n-butanol": Fluid("n-butanol", ["butanol"]),
    "sodium": Fluid("sodium", row_gap=25),
    "mercury": Fluid("mercury", row_gap=25),
}


def fluid_name(text: str) -> str:
    name = re.sub(r"[ _]+", "-", text.lower())
    return next((known for known, fluid in FLUIDS.items() if name in fluid.aliases), name)


@dataclass(frozen=True, eq=False)
class FluidTable:
    name: str
    temperatures: Sequence[float]
    columns: Mapping[str, Sequence[float]]

    @property
    def fluid(self) -> Fluid:
        return FLUIDS.get(self.name) or Fluid(self.name)

    def nearest(self, T: float) -> float:
        """`T`, or the end of the table that it lies beyond."""
        return min(max(T, self.temperatures[0]), self.temperatures[-1])

    def has(self, name: str) -> bool:
        sources = PROPERTIES[name].powers
        return name in self.columns or (bool(sources) and sources.keys() <= self.columns.keys())

    def value(self, name: str, T: float) -> float:
        if name in self.columns:
            return interpolate(
                T, self.temperatures, self.columns[name], PROPERTIES[name].is_logarithmic
            )
        value = 1.0
        for other, power in PROPERTIES[name].powers.items():
            factor = self.value(other, T) ** abs(power)
            value = value * factor if power > 0 else value / factor
        return value


@cache
def fluid_table(fluid: str) -> FluidTable:
    if fluid not in FLUIDS:
        raise ValueError(f"no table for {fluid!r}; the fluids are {', '.join(FLUIDS)}")
    lines = (Path(__file__).parent / "data" / f"{fluid}.csv").read_text("utf-8").splitlines()
    rows = csv.reader(line for line in lines if not line.startswith("#"))
    columns = {
        heading.partition("_")[0]: tuple(map(float, cells))
        for heading, *cells in zip(*rows, strict=True)
    }
    return FluidTable(fluid, columns.pop("T"), columns)


def fluid_properties(fluid: str, T: float) -> dict[str, float]:
    """`rho`, `cp`, `mu`, `k`, `nu` and `Pr` at `T` kelvins. Raises ValueError off the table."""
    return {name: fluid_table(fluid).value(name, T) for name in PROPERTIES}
