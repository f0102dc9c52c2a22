"""An assignment folder while students are working on it: all that the site does, without HTTP."""

import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime, timezone
from functools import cached_property
from pathlib import Path

from grader.course.attempts import Store
from grader.course.overrides import Overrides, read_overrides
from grader.course.paths import OVERRIDES, RECORD
from grader.course.received import read_received
from grader.course.record import IssuedRecord, read_record
from grader.course.review import ReviewItem
from grader.course.submissions import UNCOUNTED, Try
from grader.errors import InputError
from grader.grading.case import StudentWork
from grader.grading.result import Result
from grader.grading.whole_class import class_results
from grader.render.html import Pages
from grader.units.refusals import MAX_ANSWER_LENGTH
from grader.variants.sheet import Sheet


@dataclass(frozen=True)
class Snapshot:
    """The folder as it stood at one moment. A request sees one snapshot throughout."""

    record: IssuedRecord
    overrides: Mapping[str, Overrides]

    @cached_property
    def pages(self) -> Pages:
        return Pages(self.record.assignment.spec.heading, self.record.assignment.templates)

    def case(self, student: str) -> StudentWork:
        return StudentWork(self.record, student, self.overrides)

    @cached_property
    def closes(self) -> datetime | None:
        """When the last student, extensions included, can no longer earn credit."""
        moments = [self.case(student).deadline.closes for student in self.record.sheets]
        return max(filter(None, moments), default=None)

    def practice(self, student: str, round_number: int) -> Sheet:
        assignment, own = self.record.assignment, self.record.sheets[student]
        dealt = assignment.deal(f"{self.record.seed} practice {round_number}", student)
        return Sheet(own.student, own.name, own.file, assignment.posed(dealt))


@dataclass
class Receipt:
    stored: list[str] = field(default_factory=list)
    reasons: dict[str, str] = field(default_factory=dict)  # why a part's answer was not counted
    refusal: str = ""


def _utc_now() -> datetime:
    return datetime.now(timezone.utc)


class Classroom:
    def __init__(self, folder: Path, clock: Callable[[], datetime] = _utc_now) -> None:
        self.folder, self.now = folder, clock
        self.fault = ""  # why the folder's latest change could not be taken up
        self._stamp = self._file_stamp()
        record = read_record(folder)
        self._snapshot = Snapshot(record, read_overrides(folder, record))
        self._store = Store(folder)
        self._store_lock, self._load_lock = threading.Lock(), threading.Lock()

    def close(self) -> None:
        self._store.close()

    def _file_stamp(self) -> object:
        paths = (self.folder / name for name in (RECORD, OVERRIDES))
        return [
            (s.st_mtime_ns, s.st_size, s.st_ino) for s in (p.stat() for p in paths if p.exists())
        ]

    def snapshot(self) -> Snapshot:
        """Takes up a rebuild or a new override. After a faulty edit the last good one serves."""
        with self._load_lock:
            if (stamp := self._file_stamp()) != self._stamp:
                self._stamp = stamp
                try:
                    record = read_record(self.folder)
                    self._snapshot = replace(self._snapshot, record=record)
                    self._snapshot = Snapshot(record, read_overrides(self.folder, record))
                    self.fault = ""
                except InputError as error:
                    self.fault = str(error)
            return self._snapshot

    def solutions_are_open(self, snapshot: Snapshot) -> bool:
        # An overrides file that cannot be read may hold an extension.
        return not self.fault and snapshot.closes is not None and self.now() >= snapshot.closes

    def owner_of(self, token: str) -> str | None:
        with self._store_lock:
            return self._store.owner_of(token)

    def tries(self, student: str) -> list[Try]:
        with self._store_lock:
            return self._store.tries(student)[student]

    def submit(
        self, snapshot: Snapshot, student: str, answers: Mapping[str, str], code: str
    ) -> Receipt:
        """Whatever the receipt lists as stored is on disk."""
        now, receipt, case = self.now(), Receipt(), snapshot.case(student)
        if code not in ("", case.sheet.fingerprint):
            return Receipt(
                refusal="Your sheet's numbers have changed. "
                "Check your answers against them; no try was used."
            )
        if not case.deadline.share(now):
            return Receipt(refusal="The deadline has passed, so these answers were not stored.")
        # Counting and storing share one transaction, so parallel requests cannot gain a try.
        with self._store_lock, self._store.transaction():
            tries = self._store.tries(student)[student]
            batch = max((each.batch for each in tries), default=0) + 1
            for progress in case.progress(tries):
                counted, reasons = progress.screen(answers, case.spec.attempts)
                variant = progress.posed.fingerprint
                new = [Try(batch, label, variant, typed, now) for label, typed in counted.items()]
                new += [
                    Try(UNCOUNTED, label, variant, answers[label].strip()[:MAX_ANSWER_LENGTH], now)
                    for label in reasons
                ]
                self._store.add(student, new)
                receipt.stored += counted
                receipt.reasons |= reasons
        return receipt

    def results(self, snapshot: Snapshot) -> tuple[list[Result], list[ReviewItem]]:
        """What `heatset grade DIR` would give now."""
        with self._store_lock:
            tries = self._store.tries()
        return class_results(snapshot.record, read_received(self.folder), tries, snapshot.overrides)
