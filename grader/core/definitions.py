"""One definition a function. Solutions, the manual, the draw and the marker all read it."""

import functools
import inspect
import math
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ParamSpec, TypeVar

LAMINAR_BELOW = 2300.0
TURBULENT_ABOVE = 10_000.0
TEXTBOOK = "Incropera et al., Fundamentals of Heat and Mass Transfer, chapter 8"

# What an argument is, by its name up to any subscript. "K" is a difference; "degC" is not.
ARGUMENT_UNITS = {
    **dict.fromkeys(["Re", "Pr", "Gz", "Pe", "f", "eta", "relative"], ""),
    **dict.fromkeys(["D", "L", "P", "a", "b", "x", "r"], "m"),
    "rho": "kg/m^3",
    "u": "m/s",
    "mu": "Pa*s",
    "mdot": "kg/s",
    "cp": "J/(kg*K)",
    "k": "W/(m*K)",
    "h": "W/(m^2*K)",
    "A": "m^2",
    "UA": "W/K",
    "dp": "Pa",
    "Vdot": "m^3/s",
    "T": "degC",
    "dT": "K",
    "q_flux": "W/m^2",
    "q_gen": "W/m^3",
    "heating": "truth",
}
_SYMBOLS = {"relative_roughness": "e/D", "eta": "η", "Re_f": "film Re", "Pr_s": "wall Pr"}


class RangeWarning(UserWarning):
    """A correlation was used outside the range that its data cover."""


@dataclass(frozen=True)
class Range:
    """Bounds on an argument, or on a value that the problem around the call may have."""

    name: str
    low: float = -math.inf
    high: float = math.inf

    @property
    def symbol(self) -> str:
        return _SYMBOLS.get(self.name, self.name)

    @property
    def in_words(self) -> str:
        return str(self).replace(self.name, self.symbol)

    def __str__(self) -> str:
        low, high = (f"{x:,.0f}" if x >= 1e4 else f"{x:g}" for x in (self.low, self.high))
        if self.high == math.inf:
            return f"{self.name} ≥ {low}"
        return f"{low} ≤ {self.name} ≤ {high}" if self.low > -math.inf else f"{self.name} ≤ {high}"


LAMINAR = Range("Re", high=LAMINAR_BELOW)
LONG_TUBE = Range("L/D", low=10)


@dataclass(frozen=True)
class MistakenCall:
    """What a student computes in place of a call.

    `formula` and `when` may use the call's arguments and the problem's own names; the mistake
    is passed over in a problem that lacks one. `label` completes "14 of 60 ...".
    """

    id: str
    label: str
    formula: str
    say: str
    when: str = ""
    us_only: bool = False


@dataclass(frozen=True)
class Definition:
    name: str
    title: str
    compute: Callable[..., Any]
    arguments: Mapping[str, str]
    returns: str
    formula: str  # in the formula language, where there is a closed form
    latex: str  # otherwise
    ranges: Sequence[Range]
    source: str
    mistakes: Sequence[MistakenCall]
    profiles: Sequence[str]  # arguments that are functions of the radius r


DEFINITIONS: dict[str, Definition] = {}
Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def correlation(
    title: str,
    *,
    returns: str = "",
    formula: str = "",
    latex: str = "",
    ranges: Sequence[Range] = (),
    source: str = TEXTBOOK,
    mistakes: Sequence[MistakenCall] = (),
    profiles: Sequence[str] = (),
) -> Callable[[Callable[Arguments, Result]], Callable[Arguments, Result]]:
    """Register a function. Called from Python outside its range, it gives a RangeWarning."""

    def register(compute: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
        name, names = compute.__name__, list(inspect.signature(compute).parameters)
        units = {n: ARGUMENT_UNITS[n if n in ARGUMENT_UNITS else n.split("_")[0]] for n in names}
        DEFINITIONS[name] = Definition(
            name, title, compute, units, returns, formula, latex, ranges, source, mistakes, profiles
        )

        @functools.wraps(compute)
        def checked(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
            values: dict[str, Any] = dict(zip(names, args, strict=False), **kwargs)
            for bounds in ranges:
                if bounds.name in values and not bounds.low <= values[bounds.name] <= bounds.high:
                    message = f"{name} needs {bounds}, not {values[bounds.name]:g}"
                    warnings.warn(message, RangeWarning, stacklevel=2)
            return compute(*args, **kwargs)

        checked.__doc__ = compute.__doc__ or f"{title}. SI units."
        return checked

    return register
