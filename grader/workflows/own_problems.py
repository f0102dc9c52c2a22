"""A course's own problems: where each is used, starting one, saving it and the files beside it."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from grader.authoring.starters import id_from, write_starter
from grader.authoring.trying import as_loaded
from grader.course.assignment import problem_file
from grader.course.course_file import Course
from grader.course.paths import ASSIGNMENTS, PROBLEMS
from grader.errors import InputError, Place
from grader.files.documents import document_text, parse_document
from grader.files.editing import save_unless_changed, version_of
from grader.files.text import MB
from grader.files.typed_text import as_saved
from grader.files.writing import safe_name
from grader.problem.loading import (
    IMAGE_TYPES,
    MAX_ATTACHMENT_BYTES,
    TABLE_SUFFIXES,
    bank,
    checked_image,
)
from grader.workflows.campus import CourseState
from grader.workflows.reserving import ID_LINE

ATTACHMENT_SUFFIXES = (*IMAGE_TYPES, *TABLE_SUFFIXES)


@dataclass(frozen=True)
class OwnProblem:
    key: str  # stands for the file in an address, since an id may be edited or repeated
    path: Path
    file: str  # from the course's folder
    id: str
    title: str
    twins: Sequence[str]  # other files with this id
    used_in: Sequence[str]
    built_in: Sequence[str]  # homeworks that were built with another text of it

    @property
    def is_correction(self) -> bool:
        return self.id in bank()


def own_problems(state: CourseState) -> dict[str, OwnProblem]:
    """By key, as the folder is now."""
    course = state.course
    issued = {name: room.snapshot().record.assignment for name, room in state.rooms.items()}
    specs = {name: each.spec for name, each in issued.items()} | dict(state.specs)
    named = {n: {r for slot in s.problems for r in slot.references} for n, s in specs.items()}
    references = set[str]().union(*named.values(), *(each.problems for each in issued.values()))
    files = {each: _file_of(each, course) for each in references}
    found = {}
    for known_as, paths in course.own_problems.items():
        for path in paths:
            text, real = _text(path), path.resolve()
            # A file that no longer parses is still the one that its homeworks mean.
            written = ID_LINE.search(text)
            name = written[1] if written and known_as == path.stem else known_as
            own = {name} | {each for each, file in files.items() if file == real}
            key = safe_name(path.relative_to(course.root / PROBLEMS).as_posix())
            found[key] = OwnProblem(
                key,
                path,
                path.relative_to(course.root).as_posix(),
                name,
                _title(text) or name,
                [each.relative_to(course.root).as_posix() for each in paths if each != path],
                [homework for homework in specs if own & named[homework]],
                [
                    homework
                    for homework, built in issued.items()
                    if any(built.problems[r].source.text != text for r in own & {*built.problems})
                ],
            )
    return found


def _file_of(reference: str, course: Course) -> Path | None:
    with suppress(InputError):
        if (path := problem_file(reference, course.root / ASSIGNMENTS, course)).is_file():
            return path.resolve()
    return None


def _text(path: Path) -> str:
    with suppress(InputError):
        return document_text(path, path.name)
    return ""


def _title(text: str) -> str:
    with suppress(InputError, TypeError, KeyError):
        return str(parse_document(text, "").data["title"] or "")
    return ""


@cache
def bank_titles() -> Mapping[str, str]:
    """Only the title's line is parsed, since the whole bank would take a second."""
    lines = {n: re.search(r"(?m)^title:.*", p.read_text("utf-8")) for n, p in bank().items()}
    return {name: (line and _title(line[0])) or name for name, line in lines.items()}


def start_problem(course: Course, name: str, source: str | None = None) -> str:
    """A new problem, from the starter or from the bank's `source`. Gives its key."""
    taken = _taken(course)
    if not name.strip():
        stem = f"my-{source or 'problem'}"
        names = (stem if n == 1 else f"{stem}-{n}" for n in range(1, len(taken) + 2))
        name = next(each for each in names if each.lower() not in taken)
    name = re.sub(r"\.ya?ml$", "", "-".join(name.split()))
    if safe_name(name) != name or id_from(name, "problem").strip('"') != name:
        raise InputError("Choose another name, of up to 80 plain letters, digits and hyphens.")
    if name.lower() in taken:
        owner = "The bank has" if name.lower() in bank() else "You have"
        raise InputError(f"{owner} a problem called '{name}' already. Choose another name.")
    return write_starter("problem", course.root / PROBLEMS / f"{name}.yaml", source).name


def start_correction(state: CourseState, source: str) -> str:
    """A copy that keeps the bank's id, and so stands in for it. There is only ever one."""
    if source not in bank():
        raise InputError("Choose a problem from the list.")
    for each in own_problems(state).values():
        if each.id == source:
            return each.key
    return write_starter("problem", state.course.root / PROBLEMS / f"{source}.yaml", source).name


def _taken(course: Course) -> set[str]:
    own = course.own_problems
    stems = (path.stem for paths in own.values() for path in paths)
    return {each.lower() for each in (*bank(), *own, *stems)}


def save_problem(path: Path, version: str, text: str) -> None:
    """It may have an error, but must remain a file that can be opened again."""
    content = as_saved(text, path.read_bytes(), path.name)
    as_loaded(content, path.name)
    save_unless_changed(path, version, content)


def files_beside(path: Path) -> list[str]:
    found = (each for each in path.parent.iterdir() if each.suffix.lower() in ATTACHMENT_SUFFIXES)
    return sorted(each.name for each in found if each.is_file())


def put_beside(path: Path, sent_as: str, data: bytes, may_replace: bool) -> str:
    """Gives the name that the image or table now has."""
    stem, _, suffix = re.split(r"[/\\]", sent_as)[-1].rpartition(".")
    place = Place(sent_as)
    if f".{suffix.lower()}" not in ATTACHMENT_SUFFIXES:
        kinds = ", ".join(ATTACHMENT_SUFFIXES)
        raise InputError(f"this is neither an image nor a table. Use one of {kinds}.", place)
    if len(data) > MAX_ATTACHMENT_BYTES:
        limit = f"larger than the limit of {MAX_ATTACHMENT_BYTES / MB:g} MB for such a file."
        raise InputError(limit, place)
    target = path.parent / f"{safe_name('-'.join(stem.split()))}.{suffix}"
    if target.suffix.lower() in IMAGE_TYPES:
        checked_image(data, target.name)
    version = version_of(target)
    if version and not may_replace and target.read_bytes() != data:
        fix = "Rename yours, or tick the box to replace it."
        raise InputError(f"another file is called {target.name}. {fix}", place)
    save_unless_changed(target, version, data)
    return target.name
