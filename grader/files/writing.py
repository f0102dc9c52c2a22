"""Writing files so that a kill or a full disk leaves the previous ones whole."""

import hashlib
import io
import os
import re
import shutil
import tempfile
import zipfile
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from grader.errors import InputError, Place

_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d|class)(\..*)?", re.IGNORECASE)
STAGE_PREFIX = ".staging-"


def safe_name(text: str) -> str:
    """A file name that is valid on Windows, macOS and Linux, and distinct for distinct text."""
    name = re.sub(r"[^A-Za-z0-9@._+-]", "_", text)[:100].strip(".-")
    if name and name == text and not _RESERVED.fullmatch(name):
        return name
    digest = hashlib.sha256(text.encode("utf-8", "replace")).hexdigest()[:8]
    return f"{name[:80].replace('.', '_') or '_'}-{digest}"


def write_within(folder: Path, relative: str, content: str | bytes) -> None:
    path = folder / relative
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode("utf-8", "replace") if isinstance(content, str) else content)


@contextmanager
def staged(folder: Path, first: str = "") -> Iterator[Path]:
    """A scratch folder whose files replace those of `folder` once all of them are written.

    The file `first` reaches the disk before any other is moved.
    """
    is_new = not folder.exists()
    stage = None
    try:
        folder.mkdir(parents=True, exist_ok=True)
        stage = Path(tempfile.mkdtemp(prefix=STAGE_PREFIX, dir=folder))
        yield stage
        if first:
            with (stage / first).open("r+b") as file:
                os.fsync(file.fileno())
            os.replace(stage / first, folder / first)
        for parent, _, names in os.walk(stage):
            target = folder / Path(parent).relative_to(stage)
            target.mkdir(exist_ok=True)
            for name in names:
                os.replace(Path(parent, name), target / name)
    except OSError as error:
        fix = "Free some space, or close any program that has the file open, and run this again."
        where = Place(str(error.filename2 or folder))
        raise InputError(f"cannot be written: {error.strerror}. {fix}", where) from None
    finally:
        if stage:
            shutil.rmtree(stage, ignore_errors=True)
        if is_new and folder.is_dir() and not any(folder.iterdir()):
            folder.rmdir()


def replace_file(path: Path, content: str | bytes) -> None:
    with staged(path.parent, first=path.name) as stage:
        write_within(stage, path.name, content)


def zip_bytes(files: Mapping[str, str | bytes], executable: Collection[str] = ()) -> bytes:
    """The same files always give the same bytes."""
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 3  # Unix, so that the permissions count
            entry.external_attr = (0o100755 if name in executable else 0o100644) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return out.getvalue()
