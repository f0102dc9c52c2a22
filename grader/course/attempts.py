"""`attempts.sqlite`: the answers sent through the site, and the private links."""

import secrets
import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from datetime import datetime
from pathlib import Path

from grader.course.paths import ATTEMPTS
from grader.course.submissions import Try
from grader.errors import InputError, Place

FORMAT = 1
INSTRUCTOR = ""  # no student's id is empty
_SCHEMA = f"""
BEGIN IMMEDIATE;
CREATE TABLE IF NOT EXISTS settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS links (owner TEXT PRIMARY KEY, token TEXT NOT NULL UNIQUE);
CREATE TABLE IF NOT EXISTS attempts (
    student TEXT NOT NULL,
    batch INTEGER NOT NULL,    -- answers sent together share a batch; batch 0 used no try
    part TEXT NOT NULL,
    variant TEXT NOT NULL,     -- the fingerprint of the numbers that were answered
    typed TEXT NOT NULL,
    sent TEXT NOT NULL,        -- ISO 8601, UTC
    PRIMARY KEY (student, batch, part)
);
PRAGMA user_version = {FORMAT};
COMMIT;
"""


class Store:
    """One connection. The caller keeps threads from using it at the same time."""

    def __init__(self, folder: Path) -> None:
        self._place = Place(str(folder / ATTEMPTS))
        with self._explained():
            self._db = sqlite3.connect(
                folder / ATTEMPTS, timeout=30, isolation_level=None, check_same_thread=False
            )
            [version] = self._db.execute("PRAGMA user_version").fetchone()
            if version > FORMAT:
                raise InputError(f"format {version} is unknown. Upgrade heatset.", self._place)
            # A rollback journal leaves every commit in the one file, so copying the folder is safe.
            self._db.execute("PRAGMA synchronous = FULL")
            self._db.execute("PRAGMA fullfsync = ON")  # else macOS leaves it in the drive's cache
            self._db.execute("PRAGMA journal_mode = TRUNCATE")
            if not version:
                self._db.executescript(_SCHEMA)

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

    def tries(self, student: str | None = None) -> dict[str, list[Try]]:
        where, values = ("", ()) if student is None else ("WHERE student = ?", (student,))
        found: dict[str, list[Try]] = defaultdict(list)
        with self._explained():
            query = (
                "SELECT student, batch, part, variant, typed, "
                f"sent FROM attempts {where} ORDER BY batch"
            )
            for owner, batch, part, variant, typed, sent in self._db.execute(
                query, values
            ).fetchall():
                found[owner].append(Try(batch, part, variant, typed, datetime.fromisoformat(sent)))
        return found

    def add(self, student: str, tries: Iterable[Try]) -> None:
        rows = [(student, t.batch, t.label, t.variant, t.typed, t.sent.isoformat()) for t in tries]
        self._db.executemany("INSERT OR REPLACE INTO attempts VALUES (?, ?, ?, ?, ?, ?)", rows)

    def address(self, new: str | None) -> str:
        """Where students reach the site. Kept, so that a later build can write links too."""
        with self.transaction():
            if new:
                self._db.execute("INSERT OR REPLACE INTO settings VALUES ('address', ?)", (new,))
            row = self._db.execute("SELECT value FROM settings WHERE name = 'address'").fetchone()
        return str(row[0]) if row else "http://127.0.0.1:8000"

    def owner_of(self, token: str) -> str | None:
        with self._explained():
            row = self._db.execute("SELECT owner FROM links WHERE token = ?", (token,)).fetchone()
        return str(row[0]) if row else None

    def tokens(self, owners: Iterable[str], replacing: Iterable[str] = ()) -> dict[str, str]:
        """Each owner's token, made at random where there is none. The seed has no part in it."""
        with self.transaction():
            self._db.executemany(
                "DELETE FROM links WHERE owner = ?", [(each,) for each in replacing]
            )
            fresh = [(owner, secrets.token_hex(16)) for owner in owners]
            self._db.executemany("INSERT OR IGNORE INTO links VALUES (?, ?)", fresh)
            return dict(self._db.execute("SELECT owner, token FROM links").fetchall())


def stored_tries(folder: Path) -> dict[str, list[Try]]:
    if not (folder / ATTEMPTS).exists():
        return {}
    with closing(Store(folder)) as store:
        return store.tries()
