"""Dimensions as powers of mass, length, time and temperature."""

from fractions import Fraction

Power = int | Fraction
Dimension = tuple[Power, ...]

NONE: Dimension = (0, 0, 0, 0)
MASS: Dimension = (1, 0, 0, 0)
LENGTH: Dimension = (0, 1, 0, 0)
TIME: Dimension = (0, 0, 1, 0)
TEMPERATURE: Dimension = (0, 0, 0, 1)


def product(left: Dimension, right: Dimension, power: Power = 1) -> Dimension:
    """The dimension of left * right**power."""
    return tuple(a + b * power for a, b in zip(left, right, strict=True))
