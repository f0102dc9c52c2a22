"""A problem's schematic: a figure template with this variant's labels, or the author's image."""

import base64
import html
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import PurePosixPath

from grader.core.chapters import schematics_with
from grader.problem.loading import IMAGE_TYPES
from grader.problem.model import Problem
from grader.problem.prose import MARKER
from grader.render.maths import Run, maths_text, symbol_runs

SVG = "image/svg+xml"
_CHARACTER_WIDTH = 7.2


@dataclass(frozen=True)
class Picture:
    data: bytes
    media_type: str
    alt: str
    is_ours: bool = False  # trusted, so it may stand inline in a page
    width: float = 0.0  # in CSS pixels, where known

    @property
    def uri(self) -> str:
        return f"data:{self.media_type};base64,{base64.b64encode(self.data).decode()}"


@dataclass(frozen=True)
class Label:
    runs: Sequence[Run]
    is_radius: bool = False
    width: float = 0.0  # known for a place that holds one label


def figure_of(
    problem: Problem, texts: Mapping[str, str], render: Callable[..., str]
) -> Picture | None:
    """`texts` holds the values that the sheet prints; `render` fills a template."""
    spec = problem.figure
    if not spec:
        return None
    if spec.image:
        media_type = IMAGE_TYPES[PurePosixPath(spec.image).suffix.lower()]
        return Picture(problem.source.files[spec.image], media_type, spec.alt)
    places, schematics = spec.labels(), schematics_with(str(spec.template))
    values = {
        name: texts.get(name, "?") if name in problem.variables else name
        for each in places.values()
        for name in each
    }
    plain = {
        name: (f"{maths_text(symbol)} = " if (symbol := _symbol(problem, name)) else "") + value
        for name, value in values.items()
    }

    def room(names: Sequence[str]) -> int:
        # In steps, so that a class's variants share a few drawings.
        return 20 * round(
            _CHARACTER_WIDTH * max((len(plain[name]) for name in names), default=0) / 20
        )

    beside = [name for place, names in places.items() if place.is_in_margin for name in names]
    margin = max(room(beside) + 20, 80)
    pieces = _svg_pieces(
        problem,
        render,
        margin,
        tuple(room(names) if place.most == 1 else 0 for place, names in places.items()),
    )
    filling = [html.escape(value) for value in values.values()]
    svg = "".join([filling[int(piece)] if n % 2 else piece for n, piece in enumerate(pieces)])
    described = [
        f"{place.word}: {', '.join(plain[n] for n in each)}."
        for place, each in places.items()
        if each
    ]
    alt = spec.alt or " ".join([f"{schematics.scenes[str(spec.template)]}.", *described])
    return Picture(svg.encode(), SVG, alt, is_ours=True, width=schematics.width + 2 * margin)


def _symbol(problem: Problem, name: str) -> str:
    variable = problem.variables.get(name)
    return variable.symbol if variable and variable.kind.sort == "number" else ""


@lru_cache(maxsize=512)
def _svg_pieces(
    problem: Problem, render: Callable[..., str], margin: int, widths: tuple[int, ...]
) -> list[str]:
    """The SVG, cut where each label's value goes."""
    spec = problem.figure
    assert spec
    places = spec.labels()
    names = list(dict.fromkeys(name for each in places.values() for name in each))

    def label(name: str, width: int) -> Label:
        marker, symbol = f"\ue000{names.index(name)}\ue001", _symbol(problem, name)
        runs = [*symbol_runs(symbol), Run(f" = {marker}")] if symbol else [Run(marker)]
        return Label(runs, name.split("_")[0] in ("r", "R"), width)

    labels = {
        place.key: [label(name, width) for name in places[place]]
        for place, width in zip(places, widths, strict=True)
    }
    options = {
        o.in_template: getattr(spec, o.key) for o in schematics_with(str(spec.template)).options
    }
    svg = render(
        f"figures/{spec.template}.svg",
        **options,
        margin=margin,
        **labels,
    )
    return MARKER.split(svg.strip())
