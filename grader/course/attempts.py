"""`attempts.sqlite`: the ledger's entries from the site, and the private links."""

import json
import secrets
from collections.abc import Iterable
from contextlib import closing
from datetime import datetime
from itertools import groupby
from pathlib import Path

from grader.course.ledger import Answer, Channel, Entry, Standing
from grader.course.ledger_format import StoredEntry
from grader.course.paths import ATTEMPTS
from grader.files.databases import Database

FORMAT = 2
INSTRUCTOR = ""  # no student's id is empty
SITE = "the site"
_SCHEMA = (
    "CREATE TABLE IF NOT EXISTS settings (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    "CREATE TABLE IF NOT EXISTS links (owner TEXT PRIMARY KEY, token TEXT NOT NULL UNIQUE)",
    # Rows are only ever added. `entry` is a StoredEntry in JSON.
    "CREATE TABLE ledger (id INTEGER PRIMARY KEY, student TEXT NOT NULL, entry TEXT NOT NULL)",
    "CREATE INDEX ledger_by_student ON ledger (student)",
)


class Store(Database):
    def __init__(self, folder: Path, name: str = ATTEMPTS) -> None:
        super().__init__(folder / name, FORMAT)

    def _upgrade(self, version: int) -> None:
        """Format 1's table is copied into the ledger, and left as it is."""
        for statement in _SCHEMA:
            self._db.execute(statement)
        if version == 1:
            query = (
                "SELECT student, sent, batch, variant, part, typed FROM attempts "
                "ORDER BY student, sent, batch, variant, part"
            )
            rows = self._db.execute(query).fetchall()
            for (student, sent, batch, code), own in groupby(rows, lambda row: row[:4]):
                standing = Standing.COUNTED if batch else Standing.NO_TRY
                answers = [Answer(row[4], row[5], standing=standing) for row in own]
                time = datetime.fromisoformat(sent)
                self.add(Entry(student, Channel.SITE, SITE, answers, time, code))

    def entries(self, student: str | None = None) -> list[Entry]:
        """In the order that they came."""
        return self._select(*(("",) if student is None else ("WHERE student = ?", student)))

    def entries_on(self, channel: Channel) -> list[Entry]:
        return self._select("WHERE instr(entry, ?)", _mark_of(channel))

    def _select(self, where: str, *values: str) -> list[Entry]:
        with self._explained():
            rows = self._db.execute(
                f"SELECT entry FROM ledger {where} ORDER BY id", values
            ).fetchall()
        return [StoredEntry.model_validate(json.loads(text)).entry() for [text] in rows]

    def count(self, channel: Channel) -> int:
        """Rows are only ever added, so this tells whether any has come."""
        query = "SELECT count(*) FROM ledger WHERE instr(entry, ?)"
        with self._explained():
            return int(self._db.execute(query, (_mark_of(channel),)).fetchone()[0])

    def senders_since(self, entry: int) -> tuple[int, set[str]]:
        """The number of the newest entry, and whose are those after `entry`."""
        with self._explained():
            [last] = self._db.execute("SELECT coalesce(max(id), 0) FROM ledger").fetchone()
            rows = self._db.execute("SELECT student FROM ledger WHERE id > ?", (entry,)).fetchall()
        return int(last), {student for [student] in rows}

    def add(self, entry: Entry) -> None:
        stored = StoredEntry.model_validate(entry, from_attributes=True)
        text = json.dumps(stored.model_dump(mode="json", exclude_defaults=True))
        self._db.execute("INSERT INTO ledger VALUES (NULL, ?, ?)", (entry.student, text))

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


def _mark_of(channel: Channel) -> str:
    """No typed text can hold this, since JSON escapes its quotes."""
    return f'"channel": "{channel}"'


def site_entries(folder: Path) -> list[Entry]:
    if not (folder / ATTEMPTS).exists():
        return []
    with closing(Store(folder)) as store:
        return store.entries()
