"""`private/lti.sqlite`: a table of records, each under its kind and its key."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TypeVar

from grader.course.lti_records import Record
from grader.course.paths import LTI
from grader.errors import InputError
from grader.files.databases import Database

FORMAT = 1
Kind = TypeVar("Kind", bound=Record)


class LtiStore(Database):
    def _upgrade(self, version: int) -> None:
        self._db.execute(
            "CREATE TABLE records (kind TEXT, key TEXT, data TEXT, PRIMARY KEY (kind, key))"
        )
        self._db.execute("CREATE TABLE changes AS SELECT 0 AS count")
        for event in ("INSERT", "UPDATE", "DELETE"):
            self._db.execute(
                f"CREATE TRIGGER after_{event} AFTER {event} ON records "
                "BEGIN UPDATE changes SET count = count + 1; END"
            )

    def change_count(self) -> int:
        """It grows with every change, whichever program makes it."""
        with self._explained():
            return int(self._db.execute("SELECT count FROM changes").fetchone()[0])

    def all(self, kind: type[Kind]) -> dict[str, Kind]:
        """By key, in the order that they first came."""
        return self._select(kind, "ORDER BY rowid")

    def get(self, kind: type[Kind], key: str) -> Kind | None:
        return self._select(kind, "AND key = ?", key).get(key)

    def _select(self, kind: type[Kind], more: str, *values: str) -> dict[str, Kind]:
        query = f"SELECT key, data FROM records WHERE kind = ? {more}"
        with self._explained():
            rows = self._db.execute(query, (kind.__name__, *values)).fetchall()
        try:
            return {key: kind.model_validate_json(data) for key, data in rows}
        except ValueError:
            raise InputError("this is damaged. Restore it from a backup.", self._place) from None

    def put(self, record: Kind, **changes: object) -> Kind:
        """Gives the record as it is stored."""
        record = record.model_copy(update=changes)
        self._db.execute(
            "INSERT INTO records VALUES (?, ?, ?) ON CONFLICT (kind, key) "
            "DO UPDATE SET data = excluded.data WHERE data != excluded.data",
            (type(record).__name__, record.key, record.model_dump_json(exclude_defaults=True)),
        )
        return record

    def update(self, record: Record, **changes: object) -> None:
        """Changes only those fields, since another thread may have changed the rest."""
        if stored := self.get(type(record), record.key):
            self.put(stored, **changes)

    def delete(self, *records: Record) -> None:
        keys = [(type(each).__name__, each.key) for each in records]
        self._db.executemany("DELETE FROM records WHERE kind = ? AND key = ?", keys)


def has_lti(root: Path) -> bool:
    return (root / LTI).exists()


@contextmanager
def reading(root: Path) -> Iterator[LtiStore]:
    """A course that has never met an LMS reads as empty, and gains no file."""
    with closing(LtiStore(root / LTI if has_lti(root) else Path(":memory:"), FORMAT)) as store:
        yield store


@contextmanager
def writing(root: Path) -> Iterator[LtiStore]:
    """One transaction. Nothing slow belongs inside it, since every launch waits for it."""
    (root / LTI).parent.mkdir(exist_ok=True)
    with closing(LtiStore(root / LTI, FORMAT)) as store, store.transaction():
        yield store
