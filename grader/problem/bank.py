"""What the bank holds, found without loading a problem."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from grader.core.chapters import TAGS
from grader.errors import InputError, Place, suggestion
from grader.files.bundled import BANK


@cache
def bank() -> dict[str, Path]:
    found: dict[str, Path] = {}
    for path in sorted(BANK.rglob("*.yaml")):
        if (first := found.setdefault(path.stem, path)) != path:
            raise InputError(
                f"the bank has this id already, in {first}. Rename one.", Place(str(path))
            )
    return found


def chapter_of(name: str) -> str:
    return bank()[name].parent.name


def in_chapters(wanted: Sequence[str]) -> list[str]:
    """The ids in these chapters, or in all, in the order of a course."""
    chapters = ["-".join(each.lower().replace("_", " ").split()) for each in wanted]
    for each in chapters:
        if each not in TAGS:
            raise InputError(f"--chapter: there is no '{each}'. {suggestion(each, TAGS)}")
    names = (name for name in bank() if chapter_of(name) in (chapters or TAGS))
    return sorted(names, key=lambda name: TAGS.index(chapter_of(name)))
