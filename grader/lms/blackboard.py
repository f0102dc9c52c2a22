"""Blackboard: its gradebook, its downloads, and tab-delimited pools with one for each part."""

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, tzinfo
from html import escape

from grader.course.students import StudentIndex
from grader.errors import InputError
from grader.intake.answer_files import TypedAnswers, read_answer_file, text_of_html
from grader.intake.uploads import FileNames, Upload
from grader.lms.layouts import GradebookLayout
from grader.lms.quiz import (
    Dialect,
    ExportFiles,
    Question,
    Quiz,
    QuizFormat,
    plain_number,
    question_html,
    single_questions,
)
from grader.marking.marks import points_text
from grader.render.maths import maths_plain_html

_MAX_ROWS = 250
_LEAST_TOLERANCE = 1e-4


def _quiz_files(quiz: Quiz, every_part: bool) -> ExportFiles:
    pools = single_questions(quiz, every_part=True)
    if any(len(questions) > _MAX_ROWS for questions in pools.values()):
        raise InputError(f"Blackboard takes {_MAX_ROWS} questions to a file. Use fewer --variants.")
    points = ", ".join(
        f"{name} {points_text(questions[0].points)}" for name, questions in pools.items()
    )
    return ExportFiles(
        {f"{name}.txt": "\r\n".join(map(_row, questions)) for name, questions in pools.items()},
        steps="In Blackboard: upload each file into a pool of its own (Upload Questions), and let "
        "the test draw one question from each pool. "
        f"The files hold no points; set these: {points}.",
        losses="Blackboard does not carry errors, "
        "read units or name mistakes. Each part has its own "
        "numbers, and the files cannot hold figures or worked solutions.",
    )


def _field(html: str) -> str:
    """On one line and in ASCII, since the encoding that Blackboard assumes is not documented."""
    return " ".join(html.encode("ascii", "xmlcharrefreplace").decode().split())


def _row(question: Question) -> str:
    text, band = question_html(question, _LEAST_TOLERANCE)
    if band:
        return "\t".join(
            ["NUM", _field(text), plain_number(band.value), plain_number(band.tolerance)]
        )
    part = question.part
    options = (
        f"{_field(escape(c))}\t{'correct' if c == part.right[0] else 'incorrect'}"
        for c in part.choices
    )
    return "\t".join(["MC", _field(text), *options])


class _Gradebook(GradebookLayout):
    grade_heading = r"(?P<title>.+?) \[Total Pts: (?P<points>[\d.,]+).*\] ?\|\d+"
    steps = "In Blackboard: Gradebook > Upload."

    def recognises(self, keys: Sequence[str]) -> bool:
        return {"username", "lastname"} <= set(keys) and any(
            re.search("totalpts|^lastaccess$|^availability$", key) for key in keys
        )

    def is_placeholder(self, login: str) -> bool:
        return login.endswith("_previewuser")


def _upload(found: re.Match[str], students: StudentIndex, zone: tzinfo) -> Upload:
    time = None
    with suppress(ValueError):
        time = datetime.strptime(found["time"], "%Y-%m-%d-%H-%M-%S").replace(tzinfo=zone)
    # The title and the username may both hold underscores: take the longest username known.
    words = found["head"].split("_")
    known = (students.find("_".join(words[start:])) for start in range(1, len(words)))
    reader = _typed_into_receipt if found["rest"] == ".txt" else None
    return Upload(words[-1], next(filter(None, known), None), time, reader=reader)


def _typed_into_receipt(receipt: str) -> list[TypedAnswers]:
    """Blackboard's receipt is no student's work, except for its text box and comments."""
    typed = re.sub(
        r"(?s)\A.*?^Submission Field:|^Files:.*|^Assignment:[^\n]*", "", receipt, flags=re.MULTILINE
    )
    entry = read_answer_file(text_of_html(typed))
    if entry.answers:
        return [entry]
    if "Submission Field:" in receipt and re.search("[0-9]", typed):
        raise InputError("text was typed into Blackboard, but no answers were found in it.")
    return []


_FILE_NAME = re.compile(r"(?P<head>.+?)_[^\W\d_]+_(?P<time>\d{4}(?:-\d\d){5})(?P<rest>_.*|\.txt)")
GRADEBOOKS = [_Gradebook()]
FILE_NAMES = FileNames(_FILE_NAME, _upload, "time")
QUIZ = QuizFormat(Dialect(maths_plain_html, None), _quiz_files, is_folder=True)
