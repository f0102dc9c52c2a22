"""Gradescope's autograder zip. It carries heatset's own source, since no registry has it."""

from collections.abc import Mapping

from grader.files.bundled import PACKAGE, TEMPLATES
from grader.lms.quiz import ExportFiles

SCRIPTS = ("setup.sh", "run_autograder")
_NOT_NEEDED = ("problems", "templates", "cli", "web", "authoring", "lms", "render")


def package(assignment_files: Mapping[str, bytes], points: str) -> ExportFiles:
    files = {f"assignment/{name}": data for name, data in assignment_files.items()}
    for name in (*SCRIPTS, "requirements.txt"):
        # A checkout on Windows may have given the scripts line ends that bash refuses.
        files[name] = (TEMPLATES / "lms" / "gradescope" / name).read_bytes().replace(b"\r\n", b"\n")
    for path in sorted(PACKAGE.rglob("*")):
        inside = path.relative_to(PACKAGE)
        if path.suffix in (".py", ".csv") and inside.parts[0] not in _NOT_NEEDED:
            files[f"grader/{inside.as_posix()}"] = path.read_bytes()
    return ExportFiles(
        files,
        steps=f"In Gradescope: create a Programming Assignment worth {points} points, then "
        "Configure Autograder and upload this zip. Students upload the file that their sheet "
        "saves. Export again after any build or any change to overrides.csv.",
        losses="Nothing of the marking is lost. Students see how each answer was read at once, and "
        "their marks after Gradescope's due date. The zip holds the answers: keep it private.",
    )
