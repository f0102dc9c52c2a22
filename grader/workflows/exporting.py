"""The `export` workflow."""

import os
from dataclasses import dataclass
from pathlib import Path

from grader.course.assignment import read_assignment
from grader.errors import InputError, Place, suggestion
from grader.files.writing import replace_file, staged, write_within, zip_bytes
from grader.lms import blackboard, canvas, gradescope, moodle, qti
from grader.lms.quiz import ExportFiles
from grader.marking.marks import points_text
from grader.render.maths import maths_for_mathjax, maths_mathml2, maths_plain_html
from grader.words import counted
from grader.workflows.quizzes import Dialect, draw_quiz

_DIALECTS = {
    "moodle": Dialect(maths_for_mathjax, moodle.IMAGE_FOLDER, takes_svg=True, names_mistakes=True),
    "canvas": Dialect(maths_for_mathjax, canvas.IMAGE_FOLDER),
    "qti": Dialect(maths_mathml2, qti.IMAGE_FOLDER),
    "blackboard": Dialect(maths_plain_html, None),
}


@dataclass(frozen=True)
class Exported:
    notes: list[str]


def export(
    source: str | os.PathLike[str],
    to: str,
    out: str | os.PathLike[str],
    *,
    variants: int = 30,
    seed: int | None = None,
    every_part: bool = False,
) -> Exported:
    """Write an LMS's file, as `heatset export` does. Raises InputError.

    `source` is an assignment file, or for Gradescope a built folder. The result has `notes`.
    """
    path, target = Path(source), Path(out)
    notes: list[str] = []
    if to == "gradescope":
        package, notes = _autograder(path)
    elif to in _DIALECTS:
        package, notes = _quiz(path, to, variants, seed or 0, every_part)
    else:
        raise InputError(f"cannot export to '{to}'. {suggestion(to, [*_DIALECTS, 'gradescope'])}")
    if to == "blackboard" and target.suffix.lower() != ".zip":
        with staged(target) as stage:
            for name, content in package.files.items():
                write_within(stage, name, content)
    elif target.is_dir() or target.resolve() == path.resolve():
        raise InputError("--out must name the file to write.", Place(str(target)))
    elif to == "moodle":
        replace_file(target, package.files["quiz.xml"])
    else:
        replace_file(target, zip_bytes(package.files, gradescope.SCRIPTS))
    return Exported([f"Wrote {target}.", *notes, package.steps, package.losses])


def _quiz(
    path: Path, to: str, variants: int, seed: int, every_part: bool
) -> tuple[ExportFiles, list[str]]:
    if path.is_dir():
        raise InputError(
            f"--to {to} takes the assignment's YAML file, not a folder.", Place(str(path))
        )
    if variants < 1:
        raise InputError("--variants must be 1 or more.")
    quiz = draw_quiz(read_assignment(path), _DIALECTS[to], variants, seed)
    notes = [f"  {group.name}: {counted(len(group.items), 'variant')}" for group in quiz.groups]
    if to == "canvas":
        return canvas.package(quiz, every_part), notes
    return {"moodle": moodle.package, "qti": qti.package, "blackboard": blackboard.package}[to](
        quiz
    ), notes


def _autograder(folder: Path) -> tuple[ExportFiles, list[str]]:
    from grader.course.overrides import read_overrides
    from grader.course.paths import OVERRIDES, RECORD
    from grader.course.record import read_record

    record = read_record(folder)
    read_overrides(folder, record)  # a fault must show here, not in every student's results
    files = {
        name: (folder / name).read_bytes()
        for name in (RECORD, OVERRIDES)
        if (folder / name).exists()
    }
    package = gradescope.package(files, points_text(record.sheet(record.issues[0]).points))
    warning = (
        "Warning: Gradescope knows students by e-mail, and some on the roster have none. "
        "Add the addresses and build again, or a sender may be refused or go unchecked."
    )
    return package, [] if all(issue.student.email for issue in record.issues) else [warning]
