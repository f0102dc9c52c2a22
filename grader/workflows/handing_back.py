"""The files that leave a course once it is marked. Each is made afresh, so it is true now."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.course import paths
from grader.course.course_file import Course
from grader.course.gradebook_choice import GradebookChoice, keep_choice
from grader.course.review import ReviewKind
from grader.course.uploads import zips_around_gradebook
from grader.errors import InputError
from grader.files.writing import zip_bytes, zipped_folder
from grader.grading.result import Result, Status
from grader.intake.column_choices import column_choices
from grader.intake.rosters import read_roster
from grader.lms.gradebooks import grade_columns
from grader.lms.layouts import Export
from grader.lms.systems import gradebook_layouts
from grader.words import counted, some_of
from grader.workflows.classroom import file_stamps
from grader.workflows.desk import Desk
from grader.workflows.grading import Graded, grade
from grader.workflows.mailing import mail
from grader.workflows.totalling import totals

FILES = {"workbook": paths.WORKBOOK, "moodle": paths.MOODLE_FEEDBACK}
_FOR_THE_TERMINAL = ("No files were named.", "Removed the outdated ")


@dataclass(frozen=True)
class Parcel:
    name: str
    content: bytes  # empty if there is nothing to give, and then the notes say why
    notes: Sequence[str]


@dataclass(frozen=True)
class Source:
    """The LMS's export that a gradebook is made from."""

    path: Path
    export: Export
    take: dict[str, str]  # those of the course's choices that fit it

    @property
    def headings(self) -> list[str]:
        """Those that `column` may name."""
        export = self.export
        if export.layout.own_column(export):
            return []
        if export.layout.translates_headings:
            return [
                c for n, c in enumerate(export.header.cells) if n not in export.columns.values()
            ]
        return [each.heading for each in grade_columns(export)]

    def offers(self, chosen: GradebookChoice) -> bool:
        return chosen.column in (None, *self.headings)


def has_work(results: Sequence[Result]) -> bool:
    return any(r.status not in (Status.MISSING, Status.EXCUSED, Status.DROPPED) for r in results)


def source_of(course: Course, folder: Path) -> Source:
    """The newer of the roster and the collected export. One assignment's worksheet always wins."""
    take, collected = tuple(course.spec.take.items()), folder / paths.UPLOADED_GRADEBOOK
    stamp = tuple(file_stamps([collected, course.roster]))
    if collected.is_file():
        found, roster = _source(collected, take, stamp), course.roster
        is_older = roster.exists() and collected.stat().st_mtime < roster.stat().st_mtime
        if not is_older or found.export.layout.own_column(found.export):
            return found
    return _source(course.roster, take, stamp)


def source_at(course: Course, export: Path) -> Source:
    return _source(export, tuple(course.spec.take.items()), tuple(file_stamps([export])))


def worksheet_warnings(course: Course, folder: Path) -> list[str]:
    """An old worksheet would lend a late resubmission the time of the work that it replaced."""
    before, after = zips_around_gradebook(folder)
    if not (after and before + after > 1):
        return []
    export = source_of(course, folder).export
    warning = (
        "Warning: the times come from a worksheet that is older than your last zip, so late work "
        "may count as on time. Drop a fresh worksheet on Collect."
    )
    return [warning] if export.layout.own_column(export) else []


@lru_cache(maxsize=8)
def _source(path: Path, take: tuple[tuple[str, str], ...], _stamp: object) -> Source:
    choices = column_choices(dict(take)).by_heading()
    export = read_roster(path, gradebook_layouts(), choices)
    return Source(path, export, {role: choices.wanted[role] for role in choices.used})


def gradebook(course: Course, desk: Desk, column: str | None, out_of: float | None) -> Parcel:
    folder = _with_work(desk)
    source = source_of(course, folder)
    graded = grade(folder, gradebook=source.path, column=column, out_of=out_of, take=source.take)
    keep_choice(folder, GradebookChoice(column=column, out_of=out_of))
    items = (item for group in graded.groups.values() for item in group)
    absent = [each.student for each in items if each.kind == ReviewKind.NOT_IN_THE_GRADEBOOK]
    notes = [each for each in _notes(graded) if each not in source.export.notes[:1]]
    notes[:0] = worksheet_warnings(course, folder)
    if absent:
        who = some_of(absent, len(absent))
        notes.append(f"Warning: the export has no row for {who}. Enter their marks by hand.")
    return Parcel(f"{folder.name}-gradebook.csv", (folder / paths.GRADEBOOK).read_bytes(), notes)


def feedback(desk: Desk, solutions: bool) -> Parcel:
    folder, sheets = _with_work(desk), desk.snapshot.record.sheets
    notes = _notes(grade(folder, solutions=solutions))
    pages = [folder / paths.feedback(sheets[each].file) for each in sorted(desk.students)]
    content = zip_bytes({each.name: each.read_bytes() for each in pages})
    return Parcel(f"{folder.name}-feedback.zip", content, notes)


def mails(desk: Desk, solutions: bool) -> Parcel:
    folder = _with_work(desk)
    notes = _notes(grade(folder, solutions=solutions))
    mailed = mail(folder, "feedback", now=desk.room.now())
    content = zipped_folder(mailed.folder)
    return Parcel(f"{folder.name}-mails.zip", content, [*dict.fromkeys([*notes, *mailed.notes])])


def results_file(desk: Desk, kind: str, solutions: bool) -> Parcel:
    """`kind` is one of `FILES`."""
    folder = _with_work(desk)
    notes, path = _notes(grade(folder, solutions=solutions)), folder / FILES[kind]
    if not path.exists():
        raise InputError(f"There is no {path.name}, since no work came from Moodle.")
    return Parcel(f"{folder.name}-{path.name}", path.read_bytes(), notes)


def term_file(
    course: Course, name: str, now: datetime, export: bytes = b"", out_of: float | None = None
) -> Parcel:
    """`name` is the path of the totals or of the gradebook. Without `export`, the roster serves."""
    with TemporaryDirectory() as scratch:
        fresh = Path(scratch, "export")
        fresh.write_bytes(export)
        try:
            notes = totals(course.root, now, gradebook=fresh if export else None, out_of=out_of)
        except InputError as error:
            raise InputError(str(error).replace(str(fresh), "your export")) from None
    keep_choice(course.root, GradebookChoice(out_of=out_of))
    path = course.root / name
    notes = [each.replace(str(fresh), "your export") for each in notes]
    return Parcel(
        f"{course.spec.id}-{path.name}", path.read_bytes() if path.exists() else b"", notes
    )


def _with_work(desk: Desk) -> Path:
    """Grading with no work would make the homework count as missing for everybody."""
    if not has_work(desk.marked()[0]):
        raise InputError("No work has come in yet, so there is nothing to download.")
    return desk.room.folder


def _notes(graded: Graded) -> list[str]:
    notes = [each for each in graded.notes if not each.startswith(_FOR_THE_TERMINAL)]
    items = (item for group in graded.groups.values() for item in group)
    if count := sum(each.kind != ReviewKind.NOT_IN_THE_GRADEBOOK for each in items):
        notes.append(f"Warning: {counted(count, 'item')} to review may still move these marks.")
    return notes
