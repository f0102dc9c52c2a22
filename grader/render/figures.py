"""A problem's schematic: a figure template with this variant's labels, or the author's image."""

import base64
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

from grader.problem.loading import IMAGE_TYPES
from grader.problem.model import Problem
from grader.render.maths import Run, maths_text, symbol_runs

SVG = "image/svg+xml"
_SCENES = {
    "tube": "Flow through a passage",
    "heated-tube": "Flow through a passage with a heat flux at its wall",
    "varying-flux": "Flow through a tube whose wall flux peaks at mid-length",
    "jacket": "Flow through a passage whose wall is held at one temperature",
    "ambient": "Flow through a passage with another fluid outside",
    "thick-wall": "Flow through a tube with a thick wall",
    "annulus": "Flow through the gap between two tubes",
    "profiles": "Profiles across a tube",
    "entry": "Boundary layers growing from the inlet of a tube",
}
_PLACES = {
    "inlet": "Inlet",
    "outlet": "Outlet",
    "wall": "Wall",
    "size": "Section",
    "length": "Length",
}
_CHARACTER_WIDTH = 7.6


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
    plain: str
    is_radius: bool = False

    @property
    def width(self) -> float:
        return _CHARACTER_WIDTH * sum(
            len(run.text) * (0.75 if run.below else 1) for run in self.runs
        )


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

    def label(name: str) -> Label:
        variable = problem.variables.get(name)
        if not variable:
            return Label([Run(name)], name)
        if variable.kind.sort == "text" and name in problem.givens:
            return Label([Run(texts[name])], texts[name])
        value = f" = {texts.get(name, '?')}"
        runs, is_radius = [*symbol_runs(variable.symbol), Run(value)], name.split("_")[0] in "rR"
        return Label(runs, maths_text(variable.symbol) + value, is_radius)

    names = {"inlet": spec.inlet, "outlet": spec.outlet, "wall": spec.wall, "size": spec.size}
    labels = {place: [label(name) for name in each] for place, each in names.items()}
    labels["length"] = [label(spec.length)] if spec.length else []
    described = [
        f"{_PLACES[p]}: {', '.join(x.plain for x in each)}." for p, each in labels.items() if each
    ]
    alt = spec.alt or " ".join([f"{_SCENES[str(spec.template)]}.", *described])
    widest = max((x.width for x in (*labels["inlet"], *labels["outlet"])), default=0)
    margin = 20 * max(round(widest / 20) + 1, 4)  # in steps, so that variants share a frame
    svg = render(
        f"figures/{spec.template}.svg",
        heat=spec.heat,
        sections=spec.section,
        margin=margin,
        **labels,
    )
    return Picture(svg.strip().encode(), SVG, alt, is_ours=True, width=280 + 2 * margin)
