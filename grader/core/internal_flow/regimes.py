"""Where flow in a tube changes regime, and the constants that several functions share."""

from typing import Annotated

from grader.core.definitions import Range
from grader.core.measures import Measure

LAMINAR_BELOW = 2300
TURBULENT_ABOVE = 10_000
NU_UNIFORM_FLUX = 4.36
NU_UNIFORM_WALL = 3.66
DITTUS_BOELTER = 0.023

NU = r"\mathrm{Nu}"
LAMINAR = Range("Re", high=LAMINAR_BELOW)
LONG_TUBE = Range("L/D", low=10, formulas=("L / D_h", "L / D", "L / D_i"))

Reynolds = Annotated[float, Measure("", boundaries=(LAMINAR_BELOW, TURBULENT_ABOVE))]
Roughness = Annotated[float, Measure("", symbol="e/D")]
