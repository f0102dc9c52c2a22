"""What the bank holds, found without loading a problem."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml

from grader.core.chapters import TAGS
from grader.errors import InputError, Place, suggestion
from grader.files.bundled import BANK


class Entry(NamedTuple):
    id: str
    title: str
    tags: list[str]


@cache
def bank() -> dict[str, Path]:
    found: dict[str, Path] = {}
    for path in sorted(BANK.rglob("*.yaml")):
        if (first := found.setdefault(path.stem, path)) != path:
            raise InputError(
                f"the bank has this id already, in {first}. Rename one.", Place(str(path))
            )
    return found


def entry_of(name: str) -> Entry:
    """A bank problem opens with these keys, so what follows its first blank line is not parsed."""
    text = bank()[name].read_text("utf-8")
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # every value stays text
    keys = yaml.load(text.partition("\n\n")[0], loader) or {}
    if not keys.keys() >= set(Entry._fields):
        keys = yaml.load(text, loader)
    tags = keys.get("tags", [])
    return Entry(name, keys.get("title", ""), tags if isinstance(tags, list) else [tags])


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
