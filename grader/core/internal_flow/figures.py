"""The schematics of tubes and ducts."""

from grader.core.drawings import FigureOption, LabelPlace, Schematics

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

TUBES = Schematics(
    scenes=_SCENES,
    options=[
        FigureOption(
            "heat",
            "Which way the heat arrows point.",
            ("in", "out", "none"),
            in_template="heat",
            default="in",
        ),
        FigureOption(
            "section",
            "Cross-sections to draw.",
            ("circle", "square", "rectangle", "triangle", "plates"),
            in_template="sections",
            most=3,
        ),
    ],
    places=[
        LabelPlace(
            "inlet", "Labels at the inlet: names or short text.", "Inlet", 4, is_in_margin=True
        ),
        LabelPlace("outlet", "Labels at the outlet.", "Outlet", 4, is_in_margin=True),
        LabelPlace("wall", "Labels above the wall.", "Wall", 3),
        LabelPlace("size", "Labels for the cross-section.", "Section", 3),
        LabelPlace("length", "The label of the length.", "Length", 1),
    ],
    width=280,
)
