"""Every file inside the paths that `grade` is given: through folders and zips, within limits."""

import hashlib
import io
import os
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath
from typing import IO

from grader.course import paths
from grader.errors import InputError, Place
from grader.files.tables import MAX_TABLE_BYTES
from grader.files.text import MB, missing_file, read_bytes
from grader.files.workbooks import is_spreadsheet
from grader.files.writing import STAGE_PREFIX

MAX_UNPACKED_BYTES = 200 * MB
MAX_ENTRIES = 50_000
MAX_ZIP_DEPTH = 3
# These are never unpacked, so a class's photos do not count towards the limit.
_UNREAD = {
    **dict.fromkeys(
        (".jpg", ".jpeg", ".png", ".heic", ".gif", ".tif", ".tiff", ".webp"), "a picture"
    ),
    **dict.fromkeys((".doc", ".docx", ".odt", ".pages", ".rtf"), "a word-processor file"),
    ".pdf": "a PDF",
}
_CLUTTER = re.compile(r"(^|/)(__MACOSX/|\._|\.DS_Store$|~\$|Thumbs\.db$|desktop\.ini$|\.git/)")
_UTF8_FLAG = 0x800
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError, ValueError)


class RefusedZip(InputError):
    pass


@dataclass(frozen=True)
class FoundFile:
    path: PurePosixPath
    data: bytes = b""
    fault: str = ""  # why it was not read
    refusal: RefusedZip | None = None
    stamp: str = ""  # of a file that was not read: enough to tell it from another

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
                yield FoundFile(shown, fault=refusal.message, refusal=refusal)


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


def _unread(path: PurePosixPath) -> FoundFile | None:
    kind = _UNREAD.get(path.suffix.lower())
    return (
        FoundFile(path, fault=f"This is {kind}, which cannot be marked. Look at it yourself.")
        if kind
        else None
    )


def _on_disk(path: Path, shown: PurePosixPath) -> Iterator[FoundFile]:
    if skipped := _unread(shown):
        yield replace(skipped, stamp=str(path.stat().st_size))
    elif path.suffix.lower() == ".zip":
        yield from _Unpacker().unpack(path, shown, 1)
    else:
        try:
            data = read_bytes(path, MAX_TABLE_BYTES)
        except InputError as error:
            yield FoundFile(shown, fault=error.message.capitalize())
        else:
            yield from _Unpacker().opened(data, shown, 0)


def _name_of(entry: zipfile.ZipInfo) -> str:
    """macOS and Linux write names in UTF-8 without saying so."""
    name = entry.filename
    if not entry.flag_bits & _UTF8_FLAG:
        with suppress(UnicodeError):
            name = name.encode("cp437").decode("utf-8")
    return name.replace("\\", "/")


class _Unpacker:
    def __init__(self) -> None:
        self.bytes_left, self.entries_left = MAX_UNPACKED_BYTES, MAX_ENTRIES

    def opened(self, data: bytes, shown: PurePosixPath, depth: int) -> Iterator[FoundFile]:
        if data.startswith(b"PK\x03\x04") and (
            shown.suffix.lower() == ".zip" or not is_spreadsheet(data)
        ):
            yield from self.unpack(io.BytesIO(data), shown, depth + 1)
        else:
            yield FoundFile(shown, data)

    def unpack(
        self, file: Path | IO[bytes], shown: PurePosixPath, depth: int
    ) -> Iterator[FoundFile]:
        try:
            archive = zipfile.ZipFile(file)
        except _ZIP_FAULTS:
            raise RefusedZip("This zip is damaged. Download it again.", Place(str(shown))) from None
        with archive:
            entries = {e: _name_of(e) for e in archive.infolist() if not e.is_dir()}
            self._admit(entries, depth, Place(str(shown)))
            for entry in sorted(entries, key=lambda entry: _natural(entries[entry])):
                if not _CLUTTER.search(entries[entry]):
                    yield from self._entry(archive, entry, shown / entries[entry], depth)

    def _admit(self, entries: dict[zipfile.ZipInfo, str], depth: int, place: Place) -> None:
        size = sum(
            entry.file_size for entry, name in entries.items() if not _unread(PurePosixPath(name))
        )
        if depth > MAX_ZIP_DEPTH:
            why = f"zips are nested over {MAX_ZIP_DEPTH} deep"
        elif any(re.search(r"^/|^[A-Za-z]:/|(^|/)\.\.(/|$)", name) for name in entries.values()):
            why = "a path in it leads outside its folder"
        elif size > self.bytes_left or len(entries) > self.entries_left:
            why = (
                "it unpacks past the limit of "
                f"{MAX_UNPACKED_BYTES // MB} MB or {MAX_ENTRIES:,} files"
            )
        else:
            self.bytes_left -= size
            self.entries_left -= len(entries)
            return
        raise RefusedZip(f"This zip is refused: {why}.", place)

    def _entry(
        self, archive: zipfile.ZipFile, entry: zipfile.ZipInfo, shown: PurePosixPath, depth: int
    ) -> Iterator[FoundFile]:
        if skipped := _unread(shown):
            yield replace(skipped, stamp=str(entry.file_size))
            return
        try:
            if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile  # other methods unpack without bound
            with archive.open(entry) as file:
                data = file.read(entry.file_size)
        except _ZIP_FAULTS:
            yield FoundFile(
                shown, fault="This file is damaged, has a password, or is packed in a rare way."
            )
            return
        # One student's zip gets only a share of the budget, so that it cannot starve the rest.
        spare = max(self.bytes_left - MAX_TABLE_BYTES, 0)
        self.bytes_left -= spare
        try:
            yield from self.opened(data, shown, depth)
        except RefusedZip as refusal:
            yield FoundFile(shown, fault=refusal.message, refusal=refusal)
        self.bytes_left += spare
