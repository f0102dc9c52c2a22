"""`private/published.json`: what each built file was made from, so that it need not be made again.

It only saves time, so one that cannot be read is done without.
"""

import hashlib
from contextlib import suppress
from pathlib import Path
from typing import Literal

from pydantic import Field

from grader.course.paths import PUBLISHED
from grader.files.bundled import installation
from grader.files.stored import Stored


class Published(Stored):
    format: Literal[1] = 1
    record: str = ""  # the basis of a record whose every sheet has been solved
    files: dict[str, tuple[str, int]] = Field(default_factory=dict)  # by path: its basis, its size
    printed: tuple[str, ...] = ()  # the basis of each sheet in print.pdf
    dues: dict[str, str] = Field(default_factory=dict)  # on the sheet of each who was enrolled

    def holds(self, folder: Path, name: str, basis: str) -> bool:
        with suppress(OSError):
            return name in self.files and self.files[name] == (
                basis,
                (folder / name).stat().st_size,
            )
        return False


def basis_of(*sources: str | bytes) -> str:
    """Of these sources, under this very heatset."""
    parts = (each.encode("utf-8", "replace") if isinstance(each, str) else each for each in sources)
    return hashlib.sha256(b"\0".join([installation().encode(), *parts])).hexdigest()[:20]


def read_published(folder: Path) -> Published:
    with suppress(OSError, ValueError):
        return Published.model_validate_json((folder / PUBLISHED).read_bytes())
    return Published()
