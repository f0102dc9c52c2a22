"""The terms of the series for a wall, a long cylinder and a sphere."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import count

from grader.core.argument_checks import require_positive
from grader.core.numerics import Curve, root
from grader.core.special import bessel_j0, bessel_j1

SMALLEST_FO = 1e-6  # the series then has 1600 terms
_NEGLIGIBLE_EXPONENT = 25


def _sinc(y: float) -> float:
    return math.sin(y) / y if y else 1.0


def _sinc_fall(y: float) -> float:
    if y < 0.01:  # the difference below would lose its figures
        return y / 3 - y**3 / 30 + y**5 / 840
    return (math.sin(y) - y * math.cos(y)) / y**2


@dataclass(frozen=True)
class Shape:
    """With a term's profile and its fall, one set of formulas serves all three shapes."""

    dimensions: int  # also the half-thickness or the radius, over V/A
    profile: Curve
    fall: Curve  # minus the slope of the profile

    def mean(self, zeta: float) -> float:
        """Of the profile, over the volume."""
        return self.dimensions * self.fall(zeta) / zeta


SHAPES = {
    "wall": Shape(1, math.cos, math.sin),
    "cylinder": Shape(2, bessel_j0, bessel_j1),
    "sphere": Shape(3, _sinc, _sinc_fall),
}


def shape_named(shape: str) -> Shape:
    if shape not in SHAPES:
        raise ValueError(f"the shape must be 'wall', 'cylinder' or 'sphere', not '{shape}'")
    return SHAPES[shape]


@lru_cache(maxsize=8192)
def mode(shape: str, Bi: float, n: int) -> tuple[float, float]:
    """The eigenvalue and the coefficient of a term, counting from zero."""
    require_positive(Bi=Bi)
    body = shape_named(shape)
    zeta = root(lambda y: y * body.fall(y) - Bi * body.profile(y), n * math.pi, (n + 1) * math.pi)
    f, fall = body.profile(zeta), body.fall(zeta)
    return zeta, 2 * fall / (zeta * (f**2 + fall**2) + (2 - body.dimensions) * f * fall)


def terms(shape: str, Bi: float, Fo: float) -> Iterator[tuple[float, float]]:
    """Each eigenvalue that still counts at `Fo`, and what is left of its coefficient."""
    if not Fo >= SMALLEST_FO:
        raise ValueError(
            f"the series needs Fo of {SMALLEST_FO:g} or more; before that the body is semi-infinite"
        )
    for n in count():
        zeta, C = mode(shape, Bi, n)
        yield zeta, C * math.exp(-(zeta**2) * Fo)
        if ((n + 1) * math.pi) ** 2 * Fo > _NEGLIGIBLE_EXPONENT:  # the next root lies beyond this
            return
