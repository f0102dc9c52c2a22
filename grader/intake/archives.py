"""Every file inside the paths that `grade` is given: through folders and zips, within limits."""

import hashlib
import io
import os
import re
import shutil
import zipfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from tempfile import TemporaryFile
from typing import IO

from grader.course import paths
from grader.errors import InputError, Place
from grader.files.tables import MAX_TABLE_BYTES
from grader.files.text import MB, missing_file
from grader.files.workbooks import is_spreadsheet
from grader.files.writing import STAGE_PREFIX
from grader.intake.documents.formats import MAX_DOCUMENT_BYTES, MEDIA, format_by_name, format_of
from grader.intake.documents.reading import cannot_read
from grader.intake.documents.zips import TAIL_BYTES, ZIP, ZIP_FAULTS, directory_size, open_entry

MAX_GROWTH_BYTES = 200 * MB  # what a zip may unpack to beyond the ordinary
MAX_ENTRIES = 50_000
MAX_ZIP_DEPTH = 3
# Scans and photos hardly shrink in a zip, so any number of them cost nothing.
_ORDINARY_GROWTH = 4
_BOMBS_GROWTH = 200
_MAX_BOMBS = 50
_MAX_DIRECTORY_BYTES = 10 * MB
_MAX_INNER_ENTRIES = 10_000
# Ledgers and settled review items hold these files' sizes as their content.
_KNOWN_BY_SIZE = (".pdf", ".doc", ".docx", ".odt", ".pages", ".rtf")
_OUTSIDE = re.compile(r"^/+|^[A-Za-z]:/+|(?<![^/])\.\.(?![^/])")
_CLUTTER = re.compile(r"(^|/)(__MACOSX/|\._|\.DS_Store$|~\$|Thumbs\.db$|desktop\.ini$|\.git/)")
_UTF8_FLAG = 0x800


class RefusedZip(InputError):
    pass


@dataclass(frozen=True)
class FoundFile:
    path: PurePosixPath
    data: bytes = b""
    fault: str = ""  # why it was not read
    refusal: RefusedZip | None = None
    stamp: str = ""  # its size, where that stands for its content

    @property
    def content(self) -> str:
        return self.stamp or hashlib.sha256(self.data).hexdigest()[:16]


def files_in(path: Path) -> Iterator[FoundFile]:
    """Raises RefusedZip if `path` itself is a zip that breaks a limit."""
    if not path.exists():
        raise missing_file(path)
    if not path.is_dir():
        yield from _on_disk(path, PurePosixPath(path.name))
        return
    for each in sorted(_walk(path), key=lambda each: _natural(each.as_posix())):
        shown = PurePosixPath(path.resolve().name, each.relative_to(path).as_posix())
        if each.is_symlink() or not each.is_file():
            yield FoundFile(shown, fault="This is a link or a device, not a file.")
        elif not _CLUTTER.search(str(shown)):
            try:
                yield from _on_disk(each, shown)
            except RefusedZip as refusal:
                yield _refused(shown, refusal)


def files_within(data: bytes, shown: PurePosixPath) -> Iterator[FoundFile]:
    """An e-mail's attachment, by the rules for a file in a zip. A refusal is yielded."""
    try:
        yield from _Unpacker().opened(lambda: io.BytesIO(data), len(data), shown, 1)
    except RefusedZip as refusal:
        yield _refused(shown, refusal)


def file_at(path: Path, shown: str) -> Iterator[FoundFile]:
    """What `files_in` shows under that name in one file or zip. A picture comes with its bytes."""
    wanted = PurePosixPath(shown)
    if wanted.is_relative_to(path.name):
        with suppress(RefusedZip):
            found = _on_disk(path, PurePosixPath(path.name), wanted)
            yield from (each for each in found if each.path == wanted)


def _walk(folder: Path) -> Iterator[Path]:
    """Leaves out what heatset itself wrote: its results look much like answers."""
    for parent, folders, names in os.walk(folder):
        if paths.RECORD in names:
            folders[:] = [name for name in folders if not _is_ours(name)]
            names = [name for name in names if not _is_ours(name)]
        yield from (Path(parent, name) for name in names)


def _is_ours(name: str) -> bool:
    return paths.is_ours(name) or name.startswith(STAGE_PREFIX)


def _natural(name: str) -> list[str]:
    """Puts `a.txt` before `a (2).txt` before `a (10).txt`."""
    return [
        p.zfill(20) if p.isdigit() else p
        for p in re.split(r"([0-9]+)", re.sub(r"\.\w+$", "", name))
    ] + ["", name]


def _on_disk(
    path: Path, shown: PurePosixPath, wanted: PurePosixPath | None = None
) -> Iterator[FoundFile]:
    try:
        yield from _Unpacker(wanted).opened(lambda: path.open("rb"), path.stat().st_size, shown, 0)
    except OSError as error:
        yield FoundFile(shown, fault=f"Cannot be read: {error.strerror}.")


def _refused(shown: PurePosixPath, refusal: RefusedZip) -> FoundFile:
    return FoundFile(shown, fault=refusal.message, refusal=refusal)


def _is_zip_name(shown: PurePosixPath) -> bool:
    return shown.suffix.lower() == ".zip"


def _oversize(limit: int) -> str:
    return (
        f"This is larger than the limit of {limit // MB} MB for such a file. Look at it yourself."
    )


def _why_unopened(shown: PurePosixPath, size: int) -> str:
    if (kind := format_by_name(shown.name)) and kind in MEDIA:
        message = cannot_read(kind).message
        return message[0].upper() + message[1:]
    is_oversize = size > MAX_DOCUMENT_BYTES and not _is_zip_name(shown)
    return _oversize(MAX_DOCUMENT_BYTES if kind else MAX_TABLE_BYTES) if is_oversize else ""


def _is_bomb(entry: zipfile.ZipInfo) -> bool:
    return entry.file_size > max(MB, _BOMBS_GROWTH * entry.compress_size)


def _name_of(entry: zipfile.ZipInfo) -> str:
    """macOS and Linux write names in UTF-8 without saying so."""
    name = entry.filename
    if not entry.flag_bits & _UTF8_FLAG:
        with suppress(UnicodeError):
            name = name.encode("cp437").decode("utf-8")
    return name.replace("\\", "/")


class _Unpacker:
    def __init__(self, wanted: PurePosixPath | None = None) -> None:
        self.wanted = wanted  # the only file to open, if not all
        self.growth_left, self.entries_left, self.bombs_left = (
            MAX_GROWTH_BYTES,
            MAX_ENTRIES,
            _MAX_BOMBS,
        )

    def opened(
        self, open_file: Callable[[], IO[bytes]], size: int, shown: PurePosixPath, depth: int
    ) -> Iterator[FoundFile]:
        """`depth` counts the zips around the file."""
        if fault := _why_unopened(shown, size):
            data = b""
            if shown == self.wanted and size <= MAX_DOCUMENT_BYTES:
                with open_file() as file:
                    data = file.read(size)
            yield FoundFile(shown, data, fault, stamp=str(size))
        elif size > MAX_DOCUMENT_BYTES:
            with open_file() as file, TemporaryFile() as copy:
                if depth:  # each step back in a packed file unpacks it again
                    shutil.copyfileobj(file, copy)
                yield from self._unpack(copy if depth else file, shown, depth + 1)
        else:
            with open_file() as file:
                data = file.read(size or MAX_TABLE_BYTES + 1)  # a pipe has no size
            yield from self._read(data, shown, depth)

    def _read(self, data: bytes, shown: PurePosixPath, depth: int) -> Iterator[FoundFile]:
        is_document = format_of(data, shown.name) is not None
        is_zip = _is_zip_name(shown) or (data.startswith(ZIP) and not is_spreadsheet(data))
        if is_zip and not is_document:
            yield from self._unpack(io.BytesIO(data), shown, depth + 1)
        elif len(data) > MAX_TABLE_BYTES and not is_document:
            yield FoundFile(shown, fault=_oversize(MAX_TABLE_BYTES), stamp=str(len(data)))
        else:
            stamp = str(len(data)) if shown.suffix.lower() in _KNOWN_BY_SIZE else ""
            yield FoundFile(shown, data, stamp=stamp)

    def _unpack(self, file: IO[bytes], shown: PurePosixPath, depth: int) -> Iterator[FoundFile]:
        place, size = Place(str(shown)), file.seek(0, os.SEEK_END)
        if depth > MAX_ZIP_DEPTH:
            raise RefusedZip(
                f"This zip is refused: zips are nested over {MAX_ZIP_DEPTH} deep.", place
            )
        most = min(self.entries_left, MAX_ENTRIES if depth == 1 else _MAX_INNER_ENTRIES)
        too_many = RefusedZip(
            f"This zip is refused: it is past the limit of {most:,} files.", place
        )
        file.seek(max(size - TAIL_BYTES, 0))
        if _MAX_DIRECTORY_BYTES < directory_size(file.read()) < size:
            raise too_many
        try:
            archive = zipfile.ZipFile(file)
        except ZIP_FAULTS:
            raise RefusedZip("This zip is damaged. Download it again.", place) from None
        with archive:
            if len(archive.infolist()) > most:
                raise too_many
            names = {e: _name_of(e) for e in archive.infolist() if not e.filename.endswith("/")}
            entries = {entry: name for entry, name in names.items() if not _CLUTTER.search(name)}
            self._admit(entries, size, place)
            for entry in sorted(entries, key=lambda entry: _natural(entries[entry])):
                yield from self._entry(archive, entry, shown, entries[entry], depth)

    def _admit(self, entries: dict[zipfile.ZipInfo, str], size: int, place: Place) -> None:
        wanted = [e for e in entries if not _why_unopened(PurePosixPath(entries[e]), e.file_size)]
        bombs = sum(map(_is_bomb, wanted))
        growth = sum(
            max(entry.file_size - _ORDINARY_GROWTH * entry.compress_size, 0)
            for entry in wanted
            if not _is_bomb(entry)
        )
        overlaps = sum(entry.compress_size for entry in wanted) > size
        if overlaps or growth > self.growth_left or bombs > self.bombs_left:
            why = "it unpacks to far more than its size, past the limit"
            raise RefusedZip(f"This zip is refused: {why}.", place)
        self.growth_left -= growth
        self.bombs_left -= bombs
        self.entries_left -= len(entries)

    def _entry(
        self,
        archive: zipfile.ZipFile,
        entry: zipfile.ZipInfo,
        within: PurePosixPath,
        name: str,
        depth: int,
    ) -> Iterator[FoundFile]:
        shown = within / _OUTSIDE.sub(lambda step: "__" if step[0] == ".." else "", name)
        if self.wanted and not self.wanted.is_relative_to(shown):
            return
        place = Place(str(shown))
        # One student's zip gets only a share of the budget, so that it cannot starve the rest.
        spare = max(self.growth_left - MAX_TABLE_BYTES, 0)
        self.growth_left -= spare
        try:
            if _OUTSIDE.search(name):
                raise RefusedZip("This file is refused: its path leads outside its zip.", place)
            if _is_bomb(entry) and format_by_name(name) not in MEDIA:
                why = f"it unpacks past the limit of {_BOMBS_GROWTH} times its size"
                raise RefusedZip(f"This file is refused: {why}.", place)
            yield from self.opened(
                lambda: open_entry(archive, entry), entry.file_size, shown, depth
            )
        except RefusedZip as refusal:
            yield _refused(shown, refusal)
        except ZIP_FAULTS:
            yield FoundFile(
                shown, fault="This file is damaged, has a password, or is packed in a rare way."
            )
        self.growth_left += spare
