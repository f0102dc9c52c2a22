"""The correlation core: pure functions on SI floats, with temperatures in kelvins."""

from typing import TYPE_CHECKING

from grader.core.definitions import DEFINITIONS
from grader.core.definitions import RangeWarning as RangeWarning
from grader.core.internal_flow import *
from grader.core.materials.fluids import fluid_properties as fluid_properties

if not TYPE_CHECKING:  # an editor follows the stars instead
    __all__ = ["RangeWarning", "fluid_properties", *DEFINITIONS]
