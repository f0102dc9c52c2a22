"""An assignment folder while students are working on it: all that the site does, without HTTP."""

import threading
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timezone
from functools import cached_property, lru_cache
from pathlib import Path

from grader.course.attempts import SITE, Store
from grader.course.deadline import Deadline
from grader.course.decisions import decisions_csv, next_number, read_decisions
from grader.course.ledger import Answer, Channel, Entry, Ledger, Standing
from grader.course.override_rows import Cells, overrides_files
from grader.course.overrides import Overrides, StudentOverrides, read_overrides
from grader.course.paths import DECISIONS, RECEIVED, RECORD
from grader.course.placing import placed
from grader.course.received import read_received
from grader.course.record import IssuedRecord, read_record_with_earlier
from grader.course.review import ReviewItem
from grader.errors import InputError, Place
from grader.files.writing import replace_file
from grader.grading.regrades import requests_of
from grader.grading.result import Result
from grader.grading.student_work import StudentWork
from grader.grading.terms import Terms
from grader.grading.whole_class import MarkCache, class_results
from grader.render.html import Pages
from grader.variants.sheet import Heading, Sheet
from grader.workflows.pins import pin_overrides

_LONGEST_KEPT = 1000
_MARKED_IN_A_MOMENT = 4  # students
_CLOSED = (
    "The deadline had passed, so this earns no marks. "
    "It is kept, and will count if your instructor gives you an extension."
)
_OTHER_NUMBERS = (
    "Your sheet's numbers have changed. This is kept, but was not marked, and no try was used. "
    "Check it against the new numbers."
)


@lru_cache(maxsize=32)
def _pages(heading: Heading, templates: tuple[tuple[str, str], ...]) -> Pages:
    """Every decision brings a new snapshot, which should not compile the templates again."""
    return Pages(heading, dict(templates))


@dataclass(frozen=True)
class Snapshot:
    """The folder as it stood at one moment. A request sees one snapshot throughout."""

    record: IssuedRecord
    overrides: Overrides
    received: Ledger = field(default_factory=Ledger)  # a course's site shows work sent as files too

    @cached_property
    def files(self) -> Mapping[str, Sequence[Entry]]:
        return dict(self.received.by_student())

    @cached_property
    def pages(self) -> Pages:
        assignment = self.record.assignment
        return _pages(assignment.heading, tuple(assignment.templates.items()))

    def work(self, student: str, entries: Sequence[Entry]) -> StudentWork:
        files = self.files.get(student, ())
        return StudentWork(self.record, student, [*files, *entries], self.overrides)

    def is_held(self, student: str) -> bool:
        """Whether a file that may be theirs could not be read."""
        return any(student in each.held and each.is_named for each in self.received.notices)

    def has_opened(self, student: str, now: datetime) -> bool:
        opens = self.record.assignment.spec.opens_for(self.record.students[student].section)
        return not opens or now >= opens

    @cached_property
    def closes(self) -> datetime | None:
        """When the last student, extensions included, can no longer earn credit."""
        moments = [self.deadline(student).closes for student in self.record.students]
        return max(filter(None, moments)) if all(moments) else None

    def deadline(self, student: str) -> Deadline:
        own = self.overrides.students.get(student) or StudentOverrides()
        return Terms.of(self.record, student, own, self.files.get(student, ())).deadline

    def practice(self, student: str, round_number: int, without: Collection[str] = ()) -> Sheet:
        assignment = self.record.assignment
        dealt = assignment.deal(f"{self.record.seed} practice {round_number}", student)
        posed = [each for each in assignment.posed(dealt) if each.problem.id not in without]
        return Sheet(student, "", "", posed)


@dataclass(frozen=True)
class Receipt:
    """What became of one send."""

    stored: Sequence[str] = ()  # the parts that used a try
    reasons: Mapping[str, str] = field(default_factory=dict)  # why a part's answer did not
    refusal: str = ""  # why none did

    @classmethod
    def of(cls, entry: Entry) -> "Receipt":
        reasons = {each.label: each.reason for each in entry.answers if each.reason}
        refusal = next((each for each in reasons.values() if each in (_CLOSED, _OTHER_NUMBERS)), "")
        return cls([each.label for each in entry.answers if not each.reason], reasons, refusal)


def utc_now() -> datetime:
    return datetime.now(timezone.utc)


class Classroom:
    def __init__(
        self, folder: Path, clock: Callable[[], datetime] = utc_now, must_start: bool = False
    ) -> None:
        """With `must_start`, a fault in the overrides is noted and not raised."""
        self.folder, self.now = folder, clock
        self.fault = ""  # why the folder's latest change could not be taken up
        self.is_record_stale = False  # whether that change was to the record itself
        self._stamp = self.file_stamp()
        self._files: tuple[object, Ledger] = None, Ledger()
        self._on_site: tuple[int, list[Entry]] = 0, []
        record = read_record_with_earlier(folder)
        self._snapshot = Snapshot(record, Overrides({}, frozenset()))
        self._store, self._marks = Store(folder), MarkCache()
        self.deciding = threading.Lock()  # held from checking a decision to storing it
        self._store_lock, self._load_lock = threading.Lock(), threading.Lock()
        try:
            self._take_up(record)
        except InputError as error:
            if not must_start:
                self.close()
                raise
            self.fault = str(error)

    def close(self) -> None:
        self._store.close()

    def file_stamp(self) -> list[object]:
        """The record's comes first."""
        own = (self.folder / name for name in (RECORD, DECISIONS, RECEIVED))
        return file_stamps([*own, *overrides_files(self.folder)])

    def _take_up(self, record: IssuedRecord) -> None:
        self._snapshot = replace(self._snapshot, record=record)
        overrides = pin_overrides(self.folder, record, is_final=True, kept_ledger=self._ledger)
        received = self._received(record) if record.assignment.course else Ledger()
        self._snapshot = Snapshot(record, overrides, received)

    def _received(self, record: IssuedRecord) -> Ledger:
        zone, kept = record.assignment.spec.zone, self._files
        if (stamp := (zone, file_stamps([self.folder / RECEIVED]))) != kept[0]:
            kept = self._files = stamp, read_received(self.folder, zone)
        return kept[1]

    def _ledger(self, record: IssuedRecord) -> Ledger:
        with self._store_lock:
            if (count := sum(map(self._store.count, Channel))) != self._on_site[0]:
                self._on_site = count, self._store.entries()
            on_site = self._on_site[1]
        return self._received(record).plus(on_site)

    def snapshot(self) -> Snapshot:
        """Takes up a rebuild or a new override. After a faulty edit the last good one serves."""
        with self._load_lock:
            if (stamp := self.file_stamp()) != self._stamp:
                is_rebuilt, self._stamp = self.fault or stamp[0] != self._stamp[0], stamp
                try:
                    kept, self.is_record_stale = self._snapshot.record, True
                    record = read_record_with_earlier(self.folder) if is_rebuilt else kept
                    self.is_record_stale = False
                    self._take_up(record)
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

    def entries(self, student: str) -> list[Entry]:
        with self._store_lock:
            return self._store.entries(student)

    def senders_since(self, entry: int) -> tuple[int, set[str]]:
        with self._store_lock:
            return self._store.senders_since(entry)

    def submit(
        self, snapshot: Snapshot, student: str, fields: Mapping[str, str]
    ) -> tuple[int, Receipt]:
        """The send is on disk when this returns. The number is its place among the student's."""
        now, code = self.now(), fields.get("sheet", "")[:40]
        # Counting and storing share one transaction, so parallel requests cannot gain a try.
        with self._store_lock, self._store.transaction():
            entries = self._store.entries(student)
            work = snapshot.work(student, entries)
            has_seen = any(each.channel == Channel.SOLUTION for each in entries)
            answers = _screened(work, _typed(work, fields), code, now)
            entry = placed(
                Entry(student, Channel.SITE, SITE, answers, now, code, follows_solution=has_seen),
                work.sheets,
            )
            if not answers:
                return 0, Receipt()
            if not entries or entries[-1].answers != entry.answers:  # else it is a double click
                self._store.add(entry)
                entries.append(entry)
        return len(entries), Receipt.of(entry)

    def note_opening(self, snapshot: Snapshot, student: str) -> None:
        problems = snapshot.record.sheets[student].problems
        seen = [Answer("", "", posed.problem.id, numbers=posed.numbers) for posed in problems]
        with self._store_lock, self._store.transaction():
            self._store.add(Entry(student, Channel.SOLUTION, SITE, seen, self.now()))

    def ask_for_regrade(self, snapshot: Snapshot, student: str, label: str, words: str) -> str:
        """Why it is refused, or nothing if it is on disk."""
        words = words.replace("\r\n", "\n").strip()
        with self._store_lock, self._store.transaction():
            work = snapshot.work(student, self._store.entries(student))
            places = [
                (p, part) for p in work.sheet.problems for part in p.parts if part.label == label
            ]
            if not places or not 0 < len(words) <= _LONGEST_KEPT:
                return f"Choose a part, and say why in up to {_LONGEST_KEPT} characters."
            if any(each.label == label and not each.is_settled for each in requests_of(work)):
                return f"Your earlier request for {label} is still waiting."
            [(posed, part)] = places
            asked = Answer(label, words, posed.problem.id, part.ask.name, posed.numbers)
            self._store.add(Entry(student, Channel.REGRADE, SITE, [asked], self.now()))
        return ""

    def regrade_requests(self) -> list[Entry]:
        with self._store_lock:
            return self._store.entries_on(Channel.REGRADE)

    def change_decisions(self, change: Callable[[list[Cells]], list[Cells]]) -> None:
        """The new rows are one decision. Raises InputError, with nothing written, if they fail."""
        record, path = self.snapshot().record, self.folder / DECISIONS
        # The database's lock also keeps out another program that is deciding.
        with self._store_lock, self._store.transaction():
            earlier = [cells for cells, _ in read_decisions(self.folder)]
            number = next_number(earlier)
            rows = [row | {"decision": row.get("decision") or number} for row in change(earlier)]
            placed_rows = [(row, Place(str(path), line)) for line, row in enumerate(rows, 2)]
            read_overrides(self.folder, record, decisions=placed_rows)
            replace_file(path, decisions_csv(rows))
        self.snapshot()  # so that what the rows rest on is noted before more work comes

    def results(
        self, snapshot: Snapshot, students: Collection[str] | None = None
    ) -> tuple[list[Result], list[ReviewItem]]:
        """What `heatset grade DIR` would give now, for these students or for all."""
        ledger = self._ledger(snapshot.record)
        return class_results(snapshot.record, ledger, snapshot.overrides, students, self._marks)

    def is_marked(self) -> bool:
        """Whether `results` would come at once: the class is marked, and few have changed since."""
        now = self.snapshot()
        return self._marks.has_all(now.record) and (
            self._marks.count_stale(now.record, self._ledger(now.record), now.overrides)
            <= _MARKED_IN_A_MOMENT
        )


def file_stamps(paths: Iterable[Path]) -> list[object]:
    """They change when a file does."""

    def stamp(path: Path) -> object:
        try:
            found = path.stat()
        except OSError:
            return None
        return str(path), found.st_mtime_ns, found.st_size, found.st_ino

    return list(map(stamp, paths))


def _typed(work: StudentWork, fields: Mapping[str, str]) -> dict[str, str]:
    parts = [part for sheet in work.sheets for part in sheet.parts]
    longest = max(_LONGEST_KEPT, *(2 * part.ask.longest for part in parts))
    typed = {
        p.label: fields.get(p.label, "").replace("\r\n", "\n").strip()[:longest] for p in parts
    }
    return {label: text for label, text in typed.items() if text}


def _screened(
    work: StudentWork, typed: Mapping[str, str], code: str, now: datetime
) -> list[Answer]:
    if code not in ("", work.sheet.fingerprint):
        return [
            Answer(n, text, standing=Standing.NO_TRY, reason=_OTHER_NUMBERS)
            for n, text in typed.items()
        ]
    if not work.terms.deadline.share(now):
        return [
            Answer(n, text, standing=Standing.CLOSED, reason=_CLOSED) for n, text in typed.items()
        ]
    answers = []
    for first in work.problems:
        if any(part.label in typed for part in first.posed.parts):
            counted, reasons = first.progress.screen(typed)
            answers += [Answer(*each) for each in counted.items()]
            answers += [
                Answer(n, typed[n], standing=Standing.NO_TRY, reason=why)
                for n, why in reasons.items()
            ]
    return sorted(answers, key=lambda answer: (len(answer.label), answer.label))
