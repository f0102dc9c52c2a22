"""The Moody chart."""

from functools import lru_cache

from grader.core.drawings import Chart, ChartLayout, LogAxis, Points
from grader.core.internal_flow.friction import colebrook, friction_laminar
from grader.core.internal_flow.regimes import LAMINAR_BELOW

_ROUGHNESSES = (0.0, 1e-4, 1e-3, 0.005, 0.02, 0.05)
_TURBULENT = [10 ** (3.61 + (7 - 3.61) * n / 40) for n in range(41)]


@lru_cache(maxsize=64)
def _curve(roughness: float | None) -> Points:
    """Friction factor against Re: turbulent at a relative roughness, or laminar for None."""
    if roughness is None:
        laminar = [1.0, 50.0, 500.0, LAMINAR_BELOW]
        return laminar, [friction_laminar(Re) for Re in laminar]
    return _TURBULENT, [colebrook(Re, min(max(roughness, 0.0), 0.05)) for Re in _TURBULENT]


def _lay_out(Re: float, f: float, roughness: float) -> ChartLayout:
    left, top = (500.0, 0.15) if Re > 500 else (50.0, 1.5) if Re > 50 else (1.0, 70.0)
    notes = [(_curve(e)[1][-1], f"e/D = {e:g}" if e else "smooth") for e in _ROUGHNESSES]
    return ChartLayout(
        x=LogAxis("Re", (left, 1e7), tuple(10.0**n for n in range(8) if 10**n >= left)),
        y=LogAxis("$f$", (0.007, top), tuple(t for t in (0.01, 0.02, 0.05, 0.1, 1, 10) if t < top)),
        background=[*map(_curve, _ROUGHNESSES), _curve(None)],
        notes=tuple(notes) if top < 1 else (),
        curve=_curve(None if Re < LAMINAR_BELOW else roughness),
        dot=(Re, f),
    )


MOODY = Chart(
    "The Moody chart. The dot marks this flow.",
    {
        "Re": ("the Reynolds number", "Re"),
        "f": ("the friction factor", "f"),
        "roughness": ("the relative roughness", "0"),
    },
    _lay_out,
)
