"""What a chapter declares about its schematics and plots. `render` does the drawing."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

Points = tuple[Sequence[float], Sequence[float]]


@dataclass(frozen=True)
class LabelPlace:
    """A key of `figure` that lists labels. The template gets them under the same name."""

    key: str
    about: str
    word: str  # in the description for a reader who cannot see the figure
    most: int
    is_in_margin: bool = False


@dataclass(frozen=True)
class FigureOption:
    """A key of `figure` that takes one of some words, or with no default a list of them."""

    key: str
    about: str
    words: Sequence[str]
    in_template: str
    default: str = ""
    most: int = 1


@dataclass(frozen=True)
class Schematics:
    """Templates in `templates/figures` that share a frame."""

    scenes: Mapping[str, str]  # a template's name, and what it shows
    options: Sequence[FigureOption]
    places: Sequence[LabelPlace]
    width: int  # without the margins


@dataclass(frozen=True)
class Distance:
    """A kind of plot whose curves are the author's formulas in one distance."""

    variable: str
    caption: str


@dataclass(frozen=True)
class LogAxis:
    label: str
    limits: tuple[float, float]
    ticks: tuple[float, ...]


@dataclass(frozen=True)
class ChartLayout:
    x: LogAxis
    y: LogAxis
    background: Sequence[Points]
    notes: tuple[tuple[float, str], ...]  # in the right margin, each at its y
    curve: Points  # the one that the problem lies on
    dot: tuple[float, float]


@dataclass(frozen=True)
class Chart:
    """A kind of plot that marks the problem's place on a standard chart."""

    caption: str
    keys: Mapping[str, tuple[str, str]]  # each a pure number: what it is, and its default formula
    lay_out: Callable[..., ChartLayout]  # takes the keys' values by name
