"""Noticing that a source file beside the assignment folder was edited but not built."""

from contextlib import suppress
from pathlib import Path

from grader.course.assignment import Assignment
from grader.course.settings import AssignmentSpec
from grader.errors import InputError, some_of
from grader.files.documents import MAX_DOCUMENT_BYTES, parse_document
from grader.files.text import decode, read_bytes


def unbuilt_changes(folder: Path, issued: Assignment) -> list[str]:
    """Only a courtesy: the record does not say where its sources are, and no mark uses them."""
    beside, spec, changed = folder.resolve().parent, issued.spec, []
    for reference, problem in issued.problems.items():
        with suppress(InputError):
            if _text(beside / reference) != problem.source.text:
                changed.append(reference)
    for name in dict.fromkeys([f"{spec.id}.yaml", f"{folder.resolve().name}.yaml"]):
        with suppress(InputError):
            now = parse_document(_text(beside / name), name).validated(AssignmentSpec, "")
            now = now.model_copy(update={"timezone": now.timezone or spec.timezone})
            if now.id == spec.id and now.model_dump() != spec.model_dump():
                changed.append(name)
    warning = (
        f"Warning: these marks follow the last build, not your later edit of {some_of(changed)}. "
        "Run 'heatset build' again, then grade."
    )
    return [warning] if changed else []


def _text(path: Path) -> str:
    return decode(read_bytes(path, MAX_DOCUMENT_BYTES), path.name)
