"""A quiz as every export format receives it, and what those formats share."""

import html
import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from grader.files.bundled import TEMPLATES
from grader.marking.bands import Band
from grader.marking.marks import points_text
from grader.problem.model import Form
from grader.units.showing import superscript

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class QuizOption:
    text: str  # HTML
    say: str = ""  # HTML, for a student who picks it wrongly


@dataclass(frozen=True)
class QuizPart:
    letter: str
    form: Form
    prompt: str  # HTML
    unit: str
    points: float
    bands: Sequence[Band] = ()
    mistakes: Sequence[Band] = ()
    method: str = ""  # HTML that prescribes the main method, where others would differ
    either_sign: bool = False
    choices: Sequence[str] = ()
    right: Sequence[str] = ()
    short_solution: str = ""  # HTML, where the item's whole solution is too long for the LMS
    options: Sequence[QuizOption] = ()
    keys: Sequence[Sequence[int]] = ()  # each sound pick of the options, the main method's first
    select_all: bool = False
    model_answer: str = ""  # HTML

    @property
    def is_by_hand(self) -> bool:
        return self.form == Form.BY_HAND

    @property
    def is_a_question(self) -> bool:
        """It completes no "Find", and is no step on the way to a final answer."""
        return self.form in (Form.OPTIONS, Form.BY_HAND)

    @property
    def offered(self) -> list[tuple[QuizOption, bool]]:
        """The options or the choices, with whether the main method picks each."""
        if self.options:
            return [(each, index in self.keys[0]) for index, each in enumerate(self.options)]
        return [(QuizOption(html.escape(each)), each == self.right[0]) for each in self.choices]

    @property
    def how_to_pick(self) -> str:
        return (
            "" if not self.options else "Pick all that apply." if self.select_all else "Pick one."
        )


@dataclass(frozen=True)
class Item:
    """One variant of one problem."""

    name: str
    problem: str  # its id
    stem: str  # HTML
    parts: Sequence[QuizPart]
    solution: str  # HTML
    images: Mapping[str, bytes]

    @property
    def final_part(self) -> QuizPart:
        numbers = [part for part in self.parts if part.form == Form.NUMBER]
        return (numbers or self.calculation or self.parts)[-1]

    @property
    def calculation(self) -> list[QuizPart]:
        """The parts for which the final answer can stand."""
        return [part for part in self.parts if not part.is_a_question]

    @property
    def essay(self) -> QuizPart | None:
        """Where an LMS takes whole items, a by-hand part is the only part of its own."""
        return next((part for part in self.parts if part.is_by_hand), None)

    @property
    def points(self) -> float:
        return sum(part.points for part in self.parts)


@dataclass(frozen=True)
class Group:
    """Each student gets one of its items."""

    name: str
    title: str
    items: Sequence[Item]
    is_one_problem: bool = True


@dataclass(frozen=True)
class Quiz:
    id: str
    title: str
    groups: Sequence[Group]
    due: datetime | None = None
    warnings: Sequence[str] = ()  # of parts that are left out, or marked in another way

    @property
    def images(self) -> dict[str, bytes]:
        items = (item for group in self.groups for item in group.items)
        return {name: data for item in items for name, data in item.images.items()}


@dataclass(frozen=True)
class ExportFiles:
    files: Mapping[str, str | bytes]
    steps: str
    losses: str
    warnings: Sequence[str] = ()


def _always_fits(feedback: str) -> bool:
    return True


def _nothing_to_say(part: QuizPart) -> str:
    return ""


@dataclass(frozen=True)
class Dialect:
    """What an LMS can show. It is sent to other processes, so it holds no lambda."""

    maths: Callable[[str, bool], str]
    image_folder: str | None  # None where it takes no images
    takes_svg: bool = False
    names_mistakes: bool = False
    takes_other_methods: bool = False
    feedback_fits: Callable[[str], bool] = _always_fits
    has_one_box: bool = False  # to a question
    shuffles: bool = False  # a question's options, by itself
    refusal: Callable[[QuizPart], str] = _nothing_to_say  # why it cannot take a part, if so
    caution: Callable[[QuizPart], str] = _nothing_to_say  # how it differs from our own marker


@dataclass(frozen=True)
class QuizFormat:
    dialect: Dialect
    write: Callable[[Quiz, bool], ExportFiles]  # with --every-part, or without
    lone_file: str = ""  # written as it is, instead of a zip
    is_folder: bool = False  # unless --out ends in .zip


@dataclass(frozen=True)
class Question:
    """One part standing alone, for an LMS with one box to a question."""

    item: Item
    part: QuizPart
    points: float

    @property
    def name(self) -> str:
        return f"{self.item.name}-{self.part.letter}"

    @property
    def solution(self) -> str:
        return self.part.short_solution or self.item.solution


def single_questions(quiz: Quiz, every_part: bool) -> dict[str, list[Question]]:
    """Pools by name. The problems of a `pick` have different parts, so only the last is asked."""
    pools = {}
    for group in quiz.groups:
        if not group.is_one_problem:
            pools[group.name] = [
                Question(item, item.final_part, item.points) for item in group.items
            ]
            continue
        if not every_part and (calculation := group.items[0].calculation):
            points = sum(part.points for part in calculation)
            pools[group.name] = [Question(item, item.final_part, points) for item in group.items]
        for index, first in enumerate(group.items[0].parts):
            if every_part or first.is_a_question:
                questions = [
                    Question(item, item.parts[index], first.points) for item in group.items
                ]
                pools[f"{group.name}-{first.letter}"] = questions
    return pools


def parts_asked(every_part: bool) -> str:
    """What `single_questions` asks, in words for the instructor."""
    if every_part:
        return "Each part has its own numbers."
    return (
        "Of each calculation, only the final answer is asked; "
        "--every-part asks every part, each with its own numbers."
    )


def pool_points(pools: Mapping[str, Sequence[Question]]) -> str:
    return ", ".join(f"{name} {points_text(pool[0].points)}" for name, pool in pools.items())


def question_html(question: Question, least_tolerance: float = 0.0) -> tuple[str, Band | None]:
    """The text and the one right interval, rescaled if its tolerance is too small to type."""
    part = question.part
    if part.is_a_question:
        sentences = filter(None, [part.prompt, part.method, part.how_to_pick])
        return f"{question.item.stem}<p>{' '.join(sentences)}</p>", None
    text = f"{question.item.stem}<p>Find {part.prompt}. {part.method}"
    if part.choices:
        return text + "</p>", None
    band, unit = part.bands[0], part.unit
    if 0 < band.tolerance < least_tolerance:
        power = 3 * math.ceil(math.log10(least_tolerance / band.tolerance) / 3)
        band = replace(band, value=band.value * 10**power, tolerance=band.tolerance * 10**power)
        scale = f"10{superscript(-power)} {unit}".strip()
        unit = f"units of {scale} (for 2.5 × {scale}, type 2.5)"
    sign = "a positive" if part.either_sign else "a plain"
    return f"{text} Type {sign} number{f', in <b>{escape(unit)}</b>' if unit else ''}.</p>", band


def plain_number(value: float) -> str:
    """Ten figures, with a point and no exponent."""
    return format(Decimal(f"{value:.10g}"), "f")


def identifier(name: str) -> str:
    return "h_" + re.sub(r"[^A-Za-z0-9_-]", "_", name)


def _cdata(text: str) -> Markup:
    legal = _NOT_XML.sub("", text)  # first, or taking one out could make a "]]>"
    return Markup(f"<![CDATA[{legal.replace(']]>', ']]]]><![CDATA[>')}]]>")


@cache
def _environment() -> Environment:
    env = Environment(
        loader=FileSystemLoader(TEMPLATES / "lms"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    env.filters.update(number=plain_number, ident=identifier, cdata=_cdata)
    return env


def xml(template: str, **context: Any) -> str:
    return _NOT_XML.sub("", _environment().get_template(template).render(context)) + "\n"
