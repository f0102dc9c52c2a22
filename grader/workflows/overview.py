"""Where each homework of a course stands, found without marking anything."""

from contextlib import closing
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from pathlib import Path

from grader.course import paths
from grader.course.attempts import Store
from grader.course.ledger import Channel
from grader.course.override_rows import overrides_files
from grader.course.published import read_published
from grader.course.register import Register
from grader.course.settings import AssignmentSpec
from grader.course.summary_format import Summary, stored_summary
from grader.grading.result import Status
from grader.words import counted, some_of
from grader.workflows.campus import CourseState
from grader.workflows.classroom import Classroom, file_stamps
from grader.workflows.enrolling import sample_students
from grader.workflows.publishing import due_times
from grader.workflows.staleness import edited_since_build
from grader.workflows.summaries import is_current
from grader.workflows.totalling import enrolled_in, items_to_review


@dataclass(frozen=True)
class Standing:
    words: str
    step: str  # the next: make, hand out, collect, review or results
    waits: bool = False  # for the instructor


def standing(
    state: CourseState, spec: AssignmentSpec | None, room: Classroom | None, now: datetime
) -> Standing:
    if not room:
        if not spec:
            return Standing("Its file has no problems yet, or needs mending.", "make", True)
        opens = spec.opens_for("")
        return Standing("Not handed out.", "hand out", not opens or opens <= now)
    if room.fault:
        return Standing(room.fault, "review", True)
    if reason := why_rebuild(state, room):
        return Standing(reason, "hand out", True)
    if has_work(room.folder) and (marked := _marked(room.folder, state.register)):
        return marked
    if room.snapshot().record.assignment.spec.deadline.has_passed(now):
        return Standing("It is past its date, and no work is in.", "collect", True)
    if reason := why_reprint(state, room):
        return Standing(reason, "hand out", True)
    return Standing("The sheets are built, and no work is in yet.", "collect")


def _stamps(folder: Path) -> tuple[object, ...]:
    own = (paths.RECORD, paths.DECISIONS, paths.RECEIVED, paths.SUMMARY)
    files = [*(folder / name for name in own), *folder.glob(f"{paths.ATTEMPTS}*")]
    return tuple(file_stamps([*files, *overrides_files(folder)]))


@lru_cache(maxsize=200)
def _summary_if_current(folder: Path, _stamps: object) -> Summary | None:
    return stored_summary(folder) if is_current(folder) else None


def _marked(folder: Path, register: Register) -> Standing | None:
    if not (summary := _summary_if_current(folder, _stamps(folder))):
        return Standing("There is new work or a new decision since its results.", "review", True)
    if count := items_to_review(summary, register):
        return Standing(f"{counted(count, 'item')} to review.", "review", True)
    absent = (Status.MISSING, Status.EXCUSED)
    percents = [
        each.percent for each in enrolled_in(summary, register) if each.status not in absent
    ]
    if not percents:
        return None
    mean = sum(percents) / len(percents)
    return Standing(f"{counted(len(percents), 'student')} marked, mean {mean:.0f} %.", "results")


def has_sample_roster(state: CourseState) -> bool:
    return bool(enrolled := state.register.enrolled) and sample_students().issuperset(enrolled)


def has_work(folder: Path) -> bool:
    if (has_files := (folder / paths.RECEIVED).exists()) or not (folder / paths.ATTEMPTS).exists():
        return has_files
    with closing(Store(folder)) as store:
        return bool(store.count(Channel.SITE))


def why_rebuild(state: CourseState, room: Classroom) -> str:
    """A sentence, or nothing if the build is up to date."""
    if edited := edited_since_build(room.folder, room.snapshot().record.assignment):
        return f"You have changed {some_of(edited)} since the build."
    if joined := len(state.without_sheet(room)):
        return f"{counted(joined, 'student')} joined after the build."
    if moved := len(state.with_other_dates(room)):
        return f"{counted(moved, 'student')} changed section after the build."
    return ""


def why_reprint(state: CourseState, room: Classroom) -> str:
    """What the built sheets say that is no longer so, though no mark waits for a build."""
    record, printed = room.snapshot().record, read_published(room.folder).dues
    now = {own: state.register.students[s] for s, own in state.ids_in(record).items()}
    dues = due_times(room.folder, record)
    changes = {
        "changed name": [
            s for s, each in now.items() if each.name and each.name != record.students[s].name
        ],
        "left": [s for s in printed if s not in now],
        "came back": [s for s in now if printed and s not in printed],
        "got another date": [s for s in now if printed.get(s, dues[s]) != dues[s]],
    }
    return " ".join(
        f"{counted(len(who), 'student')} {what} after the build."
        for what, who in changes.items()
        if who
    )
