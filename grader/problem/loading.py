"""Finding a problem, in the bank or on disk, with the files that it names."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from grader.errors import InputError, Place, suggestion
from grader.files.documents import document_text
from grader.files.text import MB, read_bytes
from grader.problem.bank import bank as bank
from grader.problem.compiling import compile_problem, read_spec
from grader.problem.model import Options, Problem, Source
from grader.problem.property_files import table_remarks
from grader.problem.schema import ProblemSpec

MAX_ATTACHMENT_BYTES = 5 * MB
IMAGE_TYPES = {
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".svg": "image/svg+xml",
}
TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
_IMAGE_MARKS = {"image/png": b"\x89PNG", "image/jpeg": b"\xff\xd8", "image/svg+xml": b"<svg"}


class UnknownProblem(InputError):
    """Neither the bank nor the disk has it."""


def bank_specs(names: Iterable[str]) -> list[ProblemSpec]:
    return [read_spec(bank()[name].name, bank()[name].read_text("utf-8"))[0] for name in names]


def load_problem(problem: str | os.PathLike[str]) -> Problem:
    """A bank problem by its id, or a problem file by its path. Raises InputError.

    The result's `id`, `title` and `tags` are public.
    """
    return compile_problem(find_source(os.fspath(problem)), Options())


def find_source(
    reference: str, folder: Path = Path(), place: Place | None = None, others: Iterable[str] = ()
) -> Source:
    """`others` are further ids to suggest."""
    if reference in bank():
        return _read_source(bank()[reference], bank()[reference].name)
    path = named_path(folder, reference)
    if not os.path.isfile(path):
        beside = [each.name for each in path.parent.glob("*.y*ml")]
        hint = suggestion(path.name, [*bank(), *beside, *others])
        fix = hint if hint.startswith("Did") else "'heatset list' shows the bank."
        raise UnknownProblem(f"'{reference}' is neither a bank problem nor a file. {fix}", place)
    return _read_source(path, str(path))


def named_path(folder: Path, relative: str) -> Path:
    """A file written on Windows may name another with backslashes."""
    path = folder / relative
    return path if os.path.isfile(path) else folder / relative.replace("\\", "/")


def _read_source(path: Path, name: str) -> Source:
    return source_from(document_text(path, name), name, path.parent)


def source_from(text: str, name: str, folder: Path) -> Source:
    """The text need not be saved. The files that it names must be in `folder` or below it."""
    spec, document = read_spec(name, text)
    files, warnings = {}, document.warnings
    for index, each in enumerate(spec.properties):
        place = document.place("properties", index)
        if each.fluid.lower().endswith(TABLE_SUFFIXES):
            files[each.fluid] = read_beside(folder, each.fluid, place)
            warnings += table_remarks(files[each.fluid], each.fluid)
        if each.table and not each.is_inline:
            files[each.table] = read_beside(folder, each.table, place)
    if spec.figure and spec.figure.image:
        place = document.place("figure", "image")
        files[spec.figure.image] = _image(folder, spec.figure.image, place)
    if re.search(r"!\[[^\]]*\]\(", spec.statement):
        message = "an image belongs under 'figure', as {image: FILE, alt: TEXT}."
        raise InputError(message, document.place("statement"))
    return Source(name, text, files, tuple(dict.fromkeys(warnings)), is_fresh=True)


def _image(folder: Path, relative: str, place: Place) -> bytes:
    return checked_image(read_beside(folder, relative, place), relative, place)


def checked_image(data: bytes, relative: str, place: Place | None = None) -> bytes:
    kind = IMAGE_TYPES.get(Path(relative).suffix.lower())
    if not kind or _IMAGE_MARKS[kind] not in data[:2000]:
        raise InputError(
            f"'{relative}' is not a PNG, JPEG or SVG image of that name's type.", place
        )
    if kind == "image/svg+xml" and re.search(rb"<!ENTITY|href\s*=\s*.(?!#|data:)[^\s'\"]", data):
        raise InputError(f"'{relative}' links to other files. Embed them, or use a PNG.", place)
    return data


def read_beside(folder: Path, relative: str, place: Place) -> bytes:
    """A file in `folder` or below it. A colleague's file must not reach the rest of the disk."""
    path = named_path(folder, relative)
    if "\0" in relative or not path.resolve().is_relative_to(folder.resolve()):
        raise InputError(f"'{relative}' is outside this file's folder. Move it inside.", place)
    try:
        return read_bytes(path, MAX_ATTACHMENT_BYTES)
    except InputError as error:
        raise InputError(f"'{relative}': {error.message}", place) from None
