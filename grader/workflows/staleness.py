"""Noticing that a source file beside the assignment folder was edited but not built."""

from contextlib import suppress
from pathlib import Path

from grader.course.assignment import Assignment, read_settings
from grader.errors import InputError
from grader.files.documents import document_text
from grader.words import some_of


def unbuilt_changes(folder: Path, issued: Assignment) -> list[str]:
    """Only a courtesy: the record does not say where its sources are, and no mark uses them."""
    beside, spec, changed = folder.resolve().parent, issued.spec, []
    for reference, problem in issued.problems.items():
        with suppress(InputError):
            if document_text(beside / reference, reference) != problem.source.text:
                changed.append(reference)
    for name in dict.fromkeys([f"{spec.id}.yaml", f"{folder.resolve().name}.yaml"]):
        with suppress(InputError):
            now, _ = read_settings(beside / name, issued)
            if now.id == spec.id and now.model_dump() != spec.model_dump():
                changed.append(name)
    warning = (
        f"Warning: these marks follow the last build, not your later edit of {some_of(changed)}. "
        "Run 'heatset build' again, then grade."
    )
    return [warning] if changed else []
