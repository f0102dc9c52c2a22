"""The keys of a problem file. The descriptions reach editors through the JSON Schema."""

from typing import Annotated, Any, Literal, TypeVar

from pydantic import BeforeValidator, Field

from grader.files.documents import Schema

Item = TypeVar("Item")


def _one_or_many(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def shorthand_for(key: str) -> BeforeValidator:
    """Lets plain text stand for a mapping with that one key."""
    return BeforeValidator(lambda value: {key: value} if isinstance(value, str) else value)


def _identifier(value: Any) -> Any:
    if isinstance(value, str) and not (
        value.isascii() and 0 < len(value) <= 80 and value.translate(_PUNCTUATION).isalnum()
    ):
        raise ValueError("use up to 80 letters, digits, hyphens, points and underscores.")
    return value


_PUNCTUATION = str.maketrans("", "", "-_.")
Many = Annotated[list[Item], BeforeValidator(_one_or_many)]
Id = Annotated[str, BeforeValidator(_identifier)]
Label = Annotated[str, Field(max_length=60)]


def about(description: str, default: Any = None, **limits: Any) -> Any:
    return Field(default, description=description, **limits)


class GivenSpec(Schema):
    value: str | None = about("A fixed value with its unit, such as 100 degC.")
    start: float | None = about("The lowest value of a stepped range.", alias="from")
    to: float | None = about("The highest value of a stepped range.")
    step: float | None = about("The spacing of a range, or a derived value's rounding.", gt=0)
    choose: list[str] | None = about("Numbers or words to draw from.", min_length=1)
    formula: str | None = about("Derives this value from the givens above it.")
    unit: str | None = about("The unit that the sheet prints.")
    difference: bool = about("A temperature difference, not a temperature.", False)
    hidden: bool = about("Only feeds other givens; never printed.", False)
    symbol: str | None = about("LaTeX for the symbol, if the name does not give it.")


class PropertySpec(Schema):
    fluid: str = about("A built-in fluid, or a CSV table beside this file.", ...)
    at: str = about("A formula for the temperature.", ...)
    use: Many[Literal["rho", "cp", "mu", "k", "nu", "Pr"]] = about("What to look up.", ...)
    suffix: str = about("Added to each name: _s gives mu_s.", "")
    label: str = about("Names the temperature, such as 'the mean bulk temperature'.", "")


class MistakeSpec(Schema):
    id: Id = about("A short name, shown in parts.csv and the report.", ...)
    formula: str = about("What the student computed in place of this step.", ...)
    say: str = about("What the student is told. It must not give the answer.", ...)


class StepSpec(Schema):
    formula: str = about("How this step follows from the givens and earlier steps.", ...)
    also: Many[str] = about("Other sound methods, which earn full marks.", [], max_length=8)
    mistakes: Many[MistakeSpec] = about("Known wrong methods.", [])
    explain: str = about("A sentence or two for the worked solution.", "")
    unit: str | None = about("The unit shown in the worked solution.")
    symbol: str | None = about("LaTeX for the symbol, if the name does not give it.")


class AskSpec(Schema):
    prompt: str = about("Completes 'Find ...'.", ...)
    unit: str | None = about("The unit of the key. Any equivalent unit is accepted.")
    points: float = about("The weight of this part.", 1, ge=0, le=1e6)
    tolerance: str | None = about("Such as 3 % or 0.5 K.")
    difference: bool = about("A temperature difference, not a temperature.", False)
    either_sign: bool = about("Accept the magnitude with either sign.", False)
    choices: list[str] = about("The words to choose from.", [])
    same_as_given: bool = about("The answer is meant to equal a given.", False)


class ExampleSpec(Schema):
    given: dict[str, str] = about("Givens and properties, with units.", ...)
    expect: dict[str, str] = about("The answers that they must give.", ...)
    tolerance: str | None = about("Such as 0.1 %. The default is each part's own.")


Drawing = Literal[
    "tube",
    "heated-tube",
    "varying-flux",
    "jacket",
    "ambient",
    "thick-wall",
    "annulus",
    "profiles",
    "entry",
]
Section = Literal["circle", "square", "rectangle", "triangle", "plates"]


class FigureSpec(Schema):
    template: Drawing | None = about("One of the built-in schematics.")
    image: str | None = about("A PNG, JPEG or SVG file beside this one.")
    alt: str = about("What the figure shows, for a reader who cannot see it.", "")
    heat: Literal["in", "out", "none"] = about("Which way the heat arrows point.", "in")
    section: Many[Section] = about("Cross-sections to draw.", [], max_length=3)
    inlet: Many[Label] = about("Labels at the inlet: names or short text.", [], max_length=4)
    outlet: Many[Label] = about("Labels at the outlet.", [], max_length=4)
    wall: Many[Label] = about("Labels above the wall.", [], max_length=3)
    size: Many[Label] = about("Labels for the cross-section.", [], max_length=3)
    length: Label = about("The label of the length.", "")


class PlotSpec(Schema):
    kind: Literal["along", "profile", "moody", "sweep"] = about("The kind of plot.", ...)
    caption: str = about("Replaces the generated caption.", "")
    to: str | None = about("along, profile: the largest x or r. sweep: the highest value.")
    curves: dict[str, str] = about("along, profile: a formula in x or r for each curve.", {})
    Re: str = about("moody: the Reynolds number.", "Re")
    f: str = about("moody: the friction factor.", "f")
    roughness: str = about("moody: the relative roughness.", "0")
    of: Many[str] = about("sweep: the steps to plot.", [], max_length=2)
    against: str | None = about("sweep: the given on the horizontal axis.")
    start: str | None = about("sweep: the lowest value.", alias="from")
    series: dict[str, list[str]] = about("sweep: a given, and a value a curve.", {}, alias="for")


class ProblemSpec(Schema):
    format: int = about("The version of this file format.", 1)
    id: Id = about("A permanent name, such as my-heated-tube.", ...)
    title: str = about("The heading on the sheet.", "")
    tags: Many[str] = about("Topic and difficulty, for heatset list.", [])
    given: dict[str, Annotated[GivenSpec, shorthand_for("value")]] = about(
        "The numbers of the problem.", ..., max_length=100
    )
    properties: Many[PropertySpec] = about("Fluid properties to look up.", [], max_length=10)
    statement: str = about("Markdown. {{ D }} prints a given; $...$ is maths.", ...)
    figure: FigureSpec | None = about("A schematic.")
    assumptions: Many[str] = about("Listed in the worked solution.", [])
    solution: dict[str, Annotated[StepSpec, shorthand_for("formula")]] = about(
        "The steps, in order.", ..., min_length=1, max_length=100
    )
    require: Many[str] = about("Conditions that a draw must meet.", [])
    ask: dict[str, Annotated[AskSpec, shorthand_for("prompt")]] = about(
        "The steps that students must give.", ..., min_length=1, max_length=26
    )
    comments: str = about("Closes the worked solution.", "")
    plots: Many[PlotSpec] = about("Plots for the worked solution.", [], max_length=6)
    examples: Many[ExampleSpec] = about("Known answers that heatset check reproduces.", [])
