"""Fins."""

from typing import TYPE_CHECKING

from grader.core.chapters import Chapter
from grader.core.fins.efficiency import *
from grader.core.fins.figures import PLOTS, SCHEMATICS
from grader.core.fins.mistakes import RULES
from grader.core.fins.surfaces import *
from grader.core.fins.uniform import *

_CHAPTER = Chapter(
    package=__name__,
    title="Fins",
    source="Incropera et al., Fundamentals of Heat and Mass Transfer, chapter 3",
    sections={
        "uniform": "Fins of uniform section",
        "efficiency": "Efficiency",
        "surfaces": "Finned surfaces",
    },
    note="$P$ is a fin's perimeter, $A_c$ its cross-section and $A_f$ its surface. To allow for "
    "a convecting tip, use the formula for an insulated tip at the corrected length.",
    advice="The `fin_heat_…` functions take no $m$, so if you ask for $m$, add a formula in $m$ "
    "under `also` to carry a student's value.",
    mistakes=RULES,
    schematics=SCHEMATICS,
    plots=PLOTS,
)

if not TYPE_CHECKING:  # an editor follows the stars instead
    __all__ = [definition.name for definition in _CHAPTER.definitions]
