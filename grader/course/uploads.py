"""The files that were dropped on the app, kept as they came. Each drop is a numbered batch."""

import re
import shutil
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timezone
from itertools import count
from pathlib import Path
from typing import IO

from grader.course.paths import UPLOADED_GRADEBOOK, UPLOADS
from grader.files.writing import kept_name, staged

_LEFT_OUT = "left-out"  # an empty file in a batch that does not count


@dataclass(frozen=True)
class Batch:
    folder: Path

    @property
    def number(self) -> int:
        return int(self.folder.name)

    @property
    def files(self) -> list[Path]:
        """Each has a folder of its own, since two may share a name."""
        return [file for own in _numbered(self.folder) for file in sorted(own.iterdir())]

    @property
    def time(self) -> datetime:
        return datetime.fromtimestamp((self.folder / "1").stat().st_mtime, timezone.utc)

    @property
    def counts(self) -> bool:
        return not (self.folder / _LEFT_OUT).exists()

    def set_counting(self, counts: bool) -> None:
        if counts:
            (self.folder / _LEFT_OUT).unlink(missing_ok=True)
        else:
            (self.folder / _LEFT_OUT).touch()


def batches(folder: Path) -> list[Batch]:
    return [Batch(each) for each in _numbered(folder / UPLOADS) if (each / "1").is_dir()]


def zips_around_gradebook(folder: Path) -> tuple[int, int]:
    """How many drops with a zip count from before the dropped gradebook, and from after it."""
    if not (path := folder / UPLOADED_GRADEBOOK).exists():
        return 0, 0
    dropped = datetime.fromtimestamp(path.stat().st_mtime, timezone.utc)
    counting = (each for each in batches(folder) if each.counts)
    times = [b.time for b in counting if any(f.suffix.lower() == ".zip" for f in b.files)]
    return sum(each <= dropped for each in times), sum(each > dropped for each in times)


def store_batch(folder: Path, files: Iterable[tuple[str, IO[bytes]]]) -> Batch:
    """It is left out until it has been read, so that a kill cannot make it seem to count."""
    taken = [int(each.name) for each in _numbered(folder / UPLOADS)]
    for number in count(max(taken, default=0) + 1):
        batch = Batch(folder / UPLOADS / str(number))
        try:
            batch.folder.mkdir(parents=True)
            break
        except FileExistsError:  # another drop came at the same moment
            continue
    batch.set_counting(False)
    with staged(batch.folder) as stage:
        for place, (name, stream) in enumerate(files, 1):
            (stage / str(place)).mkdir()
            with (stage / str(place) / kept_name(name)).open("wb") as file:
                shutil.copyfileobj(stream, file)
    return batch


def _numbered(folder: Path) -> list[Path]:
    found = (each for each in folder.glob("*") if re.fullmatch("[0-9]+", each.name))
    return sorted(filter(Path.is_dir, found), key=lambda each: int(each.name))
