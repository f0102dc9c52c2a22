"""Canvas: its gradebook, its downloads, and a classic QTI 1.2 quiz with a group a problem."""

import re
from collections.abc import Sequence
from datetime import tzinfo

from grader.course.students import StudentIndex
from grader.files.tables import Row
from grader.intake.rosters import Cells
from grader.intake.uploads import FileNames, Upload
from grader.lms.layouts import Export, GradebookLayout, points_row
from grader.lms.quiz import (
    Dialect,
    ExportFiles,
    Quiz,
    QuizFormat,
    identifier,
    question_html,
    single_questions,
    xml,
)
from grader.render.maths import maths_for_mathjax

_IMAGE_FOLDER = "%24IMS-CC-FILEBASE%24/images/"
_LEAST_TOLERANCE = 0.01  # Canvas rounds what a student types to four decimals


def _quiz_files(quiz: Quiz, every_part: bool) -> ExportFiles:
    pools, name = single_questions(quiz, every_part), identifier(quiz.id)
    groups = {
        title: [(question, *question_html(question, _LEAST_TOLERANCE)) for question in questions]
        for title, questions in pools.items()
    }
    images = {
        f"images/{n}": data
        for g in quiz.groups
        for item in g.items
        for n, data in item.images.items()
    }
    points = sum(questions[0].points for questions in pools.values())
    files = {
        "imsmanifest.xml": xml("canvas-manifest.xml", name=name, images=list(images)),
        f"{name}/{name}.xml": xml("canvas-quiz.xml", name=name, title=quiz.title, groups=groups),
        f"{name}/assessment_meta.xml": xml(
            "canvas-meta.xml", name=name, title=quiz.title, points=points
        ),
    }
    asked = (
        "Each part is a question of its own, with its own numbers, "
        "and its feedback works the whole problem."
        if every_part
        else "Only each problem's final answer is asked; --every-part asks them all."
    )
    return ExportFiles(
        {**files, **images},
        steps="In Canvas: Settings > Import Course Content > QTI .zip file. "
        "Then set the quiz's dates and when students may see feedback, and publish it.",
        losses="Canvas does not carry errors, read units or name mistakes, and it takes one "
        f"method, which the question prescribes. {asked}",
    )


class _Gradebook(GradebookLayout):
    grade_heading = r"(?P<title>.+) \(\d+\)"
    steps = "In Canvas: Grades > Import."
    maxima_row = "    Points Possible"

    def recognises(self, keys: Sequence[str]) -> bool:
        return {"id", "section"} <= set(keys) and bool({"sisloginid", "sisuserid"} & set(keys))

    def columns(self, found: dict[str, int], keys: Sequence[str]) -> dict[str, int]:
        own = keys.index("id")
        return {field: n for field, n in found.items() if n != own} | {"lms_id": own}

    def student(self, cells: Cells) -> Cells | None:
        is_test = cells["name"] in ("Student, Test", "Test Student") or re.fullmatch(
            "[0-9a-f]{40}", cells["login"]
        )
        if not cells["lms_id"] or (is_test and not cells["id"]):
            return None
        return cells | {"name": " ".join(reversed(cells["name"].split(", ", 1)))}

    def identity(self, export: Export, rows: Sequence[Row]) -> list[int]:
        return list(range(export.keys.index("section") + 1))

    # Canvas reads back the separator and the decimal mark that it wrote.
    def delimiter(self, export: Export) -> str:
        return ";" if export.table.delimiter == ";" else ","

    def decimal_mark(self, export: Export) -> str:
        row = points_row(export)
        return "," if row and any(re.fullmatch(r"\d+,\d\d", cell) for cell in row.cells) else "."


def _upload(found: re.Match[str], students: StudentIndex, zone: tzinfo) -> Upload:
    return Upload(
        f"Canvas user {found['user']}",
        students.by("lms_id", found["user"]),
        known_by=["lms_id"],
        flagged_late_by="Canvas" if found["late"] else "",
    )


_FILE_NAME = re.compile(
    r"[^_\s]*(?P<late>_(?:LATE|late))?_(?P<user>\d+|(?<=^anon_LATE_)[^_]+)"
    r"_(?:\d+_.+|text\.html|link\.html)"
)
GRADEBOOKS = [_Gradebook()]
FILE_NAMES = FileNames(_FILE_NAME, _upload, "user", is_loose=True)
QUIZ = QuizFormat(Dialect(maths_for_mathjax, _IMAGE_FOLDER), _quiz_files)
