"""Cloze and essay questions in Moodle XML."""

import base64
import math
import re
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from html import escape

from grader.lms.quiz import (
    Dialect,
    ExportFiles,
    Item,
    Question,
    Quiz,
    QuizFormat,
    QuizPart,
    plain_number,
    question_html,
    xml,
)
from grader.marking.bands import Band
from grader.marking.marks import points_text
from grader.render.maths import maths_for_mathjax

_IMAGE_FOLDER = "@@PLUGINFILE@@/"
_SOLUTIONS_SHOW = (
    "a new Moodle quiz shows the worked solution as soon as an attempt ends. In the quiz's "
    "Settings > Review options, untick 'General feedback' and 'Right answer' under both "
    "'Immediately after the attempt' and 'Later, while the quiz is still open'. Then set "
    "Timing > 'Close the quiz', and students see them from that time."
)
_KEYS_SHOW = (
    "options may be the same for every student, and Moodle shows which picks were right. In the "
    "same two columns, also untick 'Whether correct' and 'Specific feedback'."
)
# Moodle decodes a gap's feedback once, after it has looked for these.
_IN_GAP = str.maketrans(
    {
        "&": "&amp;",
        "}": "&#125;",
        "~": "&#126;",
        "#": "&#35;",
        "\\": "&#92;",
        "%": "&#37;",
        "=": "&#61;",
        "{": "&#123;",
    }
)


def _quiz_files(quiz: Quiz, every_part: bool) -> ExportFiles:
    def question(item: Item) -> dict[str, object]:
        images = {name: base64.b64encode(data).decode() for name, data in item.images.items()}
        essay = item.essay
        return {
            "name": item.name,
            "text": question_html(Question(item, essay, essay.points))[0] if essay else _text(item),
            "feedback": item.solution,
            "images": images,
            "essay": essay,
        }

    categories = [
        (f"$course$/top/{quiz.id}/{group.name}", [question(item) for item in group.items])
        for group in quiz.groups
    ]
    marks = ", ".join(points_text(group.items[0].points) for group in quiz.groups)
    parts = (part for group in quiz.groups for item in group.items for part in item.parts)
    return ExportFiles(
        {"quiz.xml": xml("moodle.xml", categories=categories)},
        steps="In Moodle: Question bank > Import > Moodle XML, with 'Get category from file' on. "
        f"In a quiz, add one random question from each category, with maximum marks {marks}. "
        "Importing twice makes duplicates.",
        losses="Moodle does not carry errors or read units: each box names its unit, and "
        "'1500 kW' passes for 1500 W.",
        warnings=[_SOLUTIONS_SHOW, *([_KEYS_SHOW] if any(part.options for part in parts) else [])],
    )


def _refusal(part: QuizPart) -> str:
    if part.points or part.is_by_hand:
        return ""
    return "it has no points, and only parts with points get a box in Moodle. Give it some."


def _caution(part: QuizPart) -> str:
    if part.is_by_hand:
        return "Mark this essay in Moodle, under the quiz's Results > Manual grading."
    if not part.select_all:
        return ""
    method = " It takes only the main method's picks, and prescribes that method."
    return (
        "Moodle cannot mark all or nothing. Each right pick earns its share, and any wrong pick "
        "makes the part 0, so ticking everything earns nothing. For all or nothing, use heatset's "
        f"own sheets or site.{method if part.method else ''}"
    )


def _weights(parts: Sequence[QuizPart]) -> list[int]:
    """Whole numbers in the parts' proportions. With 1.5, Moodle would show the answer as text."""
    if all(abs(part.points - round(part.points)) < 1e-9 for part in parts):
        return [round(part.points) for part in parts]
    most = max(part.points for part in parts)
    shares = [Fraction(part.points / most).limit_denominator(100) for part in parts]
    return [int(share * math.lcm(*(each.denominator for each in shares))) for share in shares]


def _outside_gaps(html: str) -> str:
    """No brace of an author's can then start a gap or pass for Moodle's placeholder {#1}."""
    return html.replace("{", "&#123;")


@lru_cache(maxsize=4096)
def _text_in_gap(text: str) -> str:
    return escape(text, quote=False).translate(_IN_GAP)


def _answer(band: Band, lead: str) -> str:
    feedback = "#" + _text_in_gap(band.say) if band.say else ""
    return f"{lead}{plain_number(band.value)}:{plain_number(band.tolerance)}{feedback}"


def _html_in_gap(html: str) -> str:
    """After decoding, Moodle drops the backslash of \\} and \\#, so those are encoded twice."""
    return re.sub(r"(?<=\\)[}#]", lambda found: f"&#{ord(found[0])};", html).translate(_IN_GAP)


def _options_gap(part: QuizPart, weight: int) -> str:
    """Moodle shares a gap among its right ticks, and keeps it from falling below 0."""
    kind, wrong = ("MULTIRESPONSE_S", "%-100%") if part.select_all else ("MULTICHOICE_VS", "%0%")
    right = part.keys[0] if part.select_all else [index for [index] in part.keys]
    options = [
        ("=" if index in right else wrong)
        + "#".join(map(_html_in_gap, filter(None, [option.text, option.say])))
        for index, option in enumerate(part.options)
    ]
    return f"{{{weight}:{kind}:{'~'.join(options)}}}"


def _gap(part: QuizPart, weight: int) -> str:
    if part.choices:
        options = [("=" if c in part.right else "%0%") + _text_in_gap(c) for c in part.choices]
        return f"{{{weight}:MULTICHOICE:{'~'.join(options)}}}"
    # The first match wins, so the right answers come first.
    answers = [*(_answer(b, "=") for b in part.bands), *(_answer(b, "%0%") for b in part.mistakes)]
    return f"{{{weight}:NUMERICAL:{'~'.join(answers)}}}"


def _line(part: QuizPart, weight: int) -> str:
    opening = f"<p>({part.letter}) {_outside_gaps(part.prompt)}"
    if not part.options:
        return f"{opening}: {_gap(part, weight)} {escape(part.unit)}</p>"
    terms = [part.how_to_pick]
    if part.select_all:
        terms = [
            _outside_gaps(part.method),
            *terms,
            "With any wrong pick, this part earns nothing.",
        ]
    # Moodle draws the options as a block, which a paragraph cannot hold.
    return f"{opening} {' '.join(filter(None, terms))}</p><div>{_options_gap(part, weight)}</div>"


def _text(item: Item) -> str:
    lines = [
        _line(part, weight)
        for part, weight in zip(item.parts, _weights(item.parts), strict=True)
        if weight
    ]
    lead = "<p>Find the following. Type plain numbers, in the unit beside each box.</p>"
    return "\n".join([_outside_gaps(item.stem), *([lead] if item.calculation else []), *lines])


QUIZ = QuizFormat(
    Dialect(
        maths_for_mathjax,
        _IMAGE_FOLDER,
        takes_svg=True,
        names_mistakes=True,
        takes_other_methods=True,
        shuffles=True,
        refusal=_refusal,
        caution=_caution,
    ),
    _quiz_files,
    lone_file="quiz.xml",
)
