"""Grading what is dropped on the app. Each function gives notes, and raises InputError."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from zoneinfo import ZoneInfo

from grader.course.course_file import course_around
from grader.course.gradebook_choice import read_choice
from grader.course.paths import UPLOADED_GRADEBOOK
from grader.course.received import read_received
from grader.course.record import read_record
from grader.course.review import ReviewKind
from grader.course.uploads import Batch, batches, zips_around_gradebook
from grader.errors import InputError
from grader.files.writing import kept_name, replace_file
from grader.words import some_of
from grader.workflows.grading import grade
from grader.workflows.handing_back import source_at


def count_batch(folder: Path, batch: Batch) -> list[str]:
    notes = _graded(folder, batch.files, add=True)
    batch.set_counting(True)
    zone = _zone(folder)
    tables = {f.name for f in batch.files if f.suffix.lower() in (".csv", ".xls", ".xlsx", ".ods")}
    unread = (
        n.subject for n in read_received(folder, zone).notices if n.kind == ReviewKind.UNREAD_FILE
    )
    fix = "If it is your LMS's export, leave this drop out, and use the second box."
    return [
        *notes,
        *(f"Warning: no answers were read from {n}. {fix}" for n in unread if n in tables),
    ]


def leave_out(folder: Path, batch: Batch) -> list[str]:
    """Its files are kept, but their work leaves the ledger, or Review would offer it again."""
    zone = _zone(folder)
    names = tuple(file.name for each in batches(folder) for file in each.files)
    if any(
        e.is_named and not e.source.startswith(names) for e in read_received(folder, zone).entries
    ):
        fix = "Run that command again with all the files that should count."
        raise InputError(f"Work that 'heatset grade' read would stop counting too. {fix}")
    others = [f for each in batches(folder) if each.counts and each != batch for f in each.files]
    notes = _graded(folder, others, add=False, withdrawn=tuple(f.name for f in batch.files))
    batch.set_counting(False)
    return notes


def _zone(folder: Path) -> ZoneInfo:
    return read_record(folder).assignment.spec.zone


def take_gradebook(folder: Path, name: str, content: bytes) -> list[str]:
    """The files are read again, because an export may tell who sent them, and when."""
    counting = [file for each in batches(folder) if each.counts for file in each.files]
    zone = _zone(folder)
    times = {
        each.identity: each.time
        for each in read_received(folder, zone).entries
        if each.is_time_lent
    }
    with TemporaryDirectory() as scratch:
        (export := Path(scratch, kept_name(name))).write_bytes(content)
        try:
            notes = _graded(folder, counting, True, export)
        except InputError as error:
            raise InputError(str(error).replace(str(export), name)) from None
    moved = [
        e.student
        for e in read_received(folder, zone).entries
        if times.get(e.identity, e.time) != e.time
    ]
    earlier_zips, later_zips = zips_around_gradebook(folder)
    if moved and earlier_zips and not later_zips:
        _graded(folder, [], add=True)  # the kept worksheet puts the times back
        raise InputError(
            f"{name} has other times for {some_of(moved)}, who may have sent new work. "
            "It was not used. Drop a fresh zip first, and then this worksheet again."
        )
    replace_file(folder / UPLOADED_GRADEBOOK, content)
    return notes


def _graded(
    folder: Path,
    files: Sequence[Path],
    add: bool,
    export: Path | None = None,
    withdrawn: tuple[str, ...] = (),
) -> list[str]:
    export, course = export or folder / UPLOADED_GRADEBOOK, course_around(folder)
    run = partial(grade, folder, files, add=add, _withdrawn=withdrawn)
    if not (course and export.exists()):
        return run().notes
    source, chosen = source_at(course, export), read_choice(folder)
    # A choice that this export cannot meet must not keep work from being read.
    column, out_of = (chosen.column, chosen.out_of) if source.offers(chosen) else (None, None)
    return run(gradebook=export, column=column, out_of=out_of, take=source.take).notes
