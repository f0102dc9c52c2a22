"""SQLite files that a kill or a power cut leaves whole."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from grader.errors import InputError, Place


class Database:
    """One connection. The caller keeps threads from using it at the same time."""

    def __init__(self, path: Path, newest: int) -> None:
        self._place = Place(str(path))
        with self._explained():
            self._db = sqlite3.connect(
                path, timeout=30, isolation_level=None, check_same_thread=False
            )
            if (version := self._version()) > newest:
                raise InputError(f"format {version} is unknown. Upgrade heatset.", self._place)
            # A rollback journal leaves every commit in the one file, so copying the folder is safe.
            self._db.execute("PRAGMA synchronous = FULL")
            self._db.execute("PRAGMA fullfsync = ON")  # else macOS leaves it in the drive's cache
            self._db.execute("PRAGMA journal_mode = TRUNCATE")
        if version < newest:
            with self.transaction():
                if (version := self._version()) < newest:  # else another program has done it
                    self._upgrade(version)
                    self._db.execute(f"PRAGMA user_version = {newest}")

    def _version(self) -> int:
        return int(self._db.execute("PRAGMA user_version").fetchone()[0])

    def _upgrade(self, version: int) -> None:
        """From that format, which is 0 for a new file, to the newest."""
        raise NotImplementedError

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            fix = "Check the disk's space and permissions, or restore a backup; then start again."
            raise InputError(f"cannot be used: {error}. {fix}", self._place) from None

    def close(self) -> None:
        self._db.close()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Holds the write lock throughout, and is on disk when it ends."""
        with self._explained(), self._db:
            self._db.execute("BEGIN IMMEDIATE")
            yield
