"""The keys of a problem file. The descriptions reach editors through the JSON Schema."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

from pydantic import BeforeValidator, Field, create_model
from pydantic_core import CoreSchema, core_schema

from grader.core.chapters import all_schematics, plot_kinds, schematics_with
from grader.core.drawings import Chart, LabelPlace
from grader.core.materials.properties import PROPERTIES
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


@dataclass(frozen=True)
class OneOf:
    """A literal type whose words are known only once the core has loaded."""

    words: tuple[str, ...]

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.literal_schema(list(self.words))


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
    use: Many[Annotated[str, OneOf(tuple(PROPERTIES))]] = about("What to look up.", ...)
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


_Scene = Annotated[str, OneOf(tuple(name for each in all_schematics() for name in each.scenes))]


class FigureKeys(Schema):
    """The keys that every figure has. Each chapter's schematics add their own."""

    template: _Scene | None = about("One of the built-in schematics.")
    image: str | None = about("A PNG, JPEG or SVG file beside this one.")
    alt: str = about("What the figure shows, for a reader who cannot see it.", "")

    def labels(self) -> dict[LabelPlace, list[str]]:
        places = schematics_with(self.template).places if self.template else ()
        return {
            place: list(filter(None, _one_or_many(getattr(self, place.key)))) for place in places
        }


def _schematic_keys() -> Iterator[tuple[str, Any]]:
    many: Any = Many
    for schematics in all_schematics():
        for option in schematics.options:
            word: Any = Annotated[str, OneOf(tuple(option.words))]
            if option.default:
                yield option.key, (word, about(option.about, option.default))
            else:
                yield option.key, (many[word], about(option.about, [], max_length=option.most))
        for place in schematics.places:
            if place.most == 1:
                yield place.key, (Label, about(place.about, ""))
            else:
                yield place.key, (Many[Label], about(place.about, [], max_length=place.most))


class PlotKeys(Schema):
    """The keys that plots share. Each chapter's charts add their own."""

    kind: Annotated[str, OneOf((*plot_kinds(), "sweep"))] = about("The kind of plot.", ...)
    caption: str = about("Replaces the generated caption.", "")
    to: str | None = about("The largest distance, or a sweep's highest value.")
    curves: dict[str, str] = about("A formula in the distance for each curve.", {})
    of: Many[str] = about("sweep: the steps to plot.", [], max_length=2)
    against: str | None = about("sweep: the given on the horizontal axis.")
    start: str | None = about("sweep: the lowest value.", alias="from")
    series: dict[str, list[str]] = about("sweep: a given, and a value a curve.", {}, alias="for")


def _chart_keys() -> Iterator[tuple[str, Any]]:
    for name, kind in plot_kinds().items():
        for key, (what, default) in kind.keys.items() if isinstance(kind, Chart) else ():
            yield key, (str, about(f"{name}: {what}.", default))


if TYPE_CHECKING:
    FigureSpec = FigureKeys
    PlotSpec = PlotKeys
else:
    FigureSpec = create_model(
        "FigureSpec", __base__=FigureKeys, __module__=__name__, **dict(_schematic_keys())
    )
    PlotSpec = create_model(
        "PlotSpec", __base__=PlotKeys, __module__=__name__, **dict(_chart_keys())
    )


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
