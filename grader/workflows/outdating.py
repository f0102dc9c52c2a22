"""Removing what was ready to send or import, once a build or a grading has made it untrue."""

import hashlib
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from grader.course import paths
from grader.course.course_file import Course
from grader.course.overrides import read_overrides
from grader.course.received import whole_ledger
from grader.course.record import IssuedRecord
from grader.course.summary_format import Summary
from grader.course.term_basis import marks_digest, read_term_basis
from grader.errors import InputError
from grader.files.writing import require_free
from grader.grading.result import Result
from grader.grading.whole_class import class_results
from grader.workflows.mail_folder import remove_mail
from grader.workflows.publishing import FORMATS

TERM_GRADEBOOK = f"{paths.GRADEBOOK} of the course"


def after_grading(
    folder: Path, results: Iterable[Result], course: Course | None, summary: Summary | None
) -> list[str]:
    pages = (folder / paths.feedback(each.sheet.file) for each in results)
    notes = [] if _carries_only(folder, "feedback", pages) else _drop_mail(folder, "feedback")
    if course and summary:
        made_from = read_term_basis(course.root).marks.get(summary.id)
        if made_from != marks_digest(summary):
            notes += _drop_term_gradebook(course)
    return notes


def after_building(
    folder: Path,
    course: Course | None,
    record: IssuedRecord,
    replaced: IssuedRecord | None,
    is_corrected: bool,
) -> list[str]:
    """`replaced` is the earlier record, if this build has changed it."""
    sheets = (folder / paths.sheet(each.file, kind) for each in record.staying for kind in FORMATS)
    notes = [] if _carries_only(folder, "sheets", sheets) else _drop_mail(folder, "sheets")
    at_stake = [folder / n for n in (paths.GRADEBOOK, paths.MOODLE_FEEDBACK)]
    at_stake += [folder / paths.mail("feedback") / paths.MERGE]
    at_stake += [course.root / paths.GRADEBOOK] if course else []
    if not (replaced and any(each.exists() for each in at_stake)):
        return notes
    if has_moved := _moves_marks(folder, replaced, record):
        notes += _drop_file(folder / paths.GRADEBOOK, paths.GRADEBOOK, "Grade again to write it.")
        notes += _drop_term_gradebook(course) if course else []
    if has_moved or is_corrected:  # feedback quotes the problem and its answers too
        name = paths.MOODLE_FEEDBACK
        notes += _drop_file(folder / name, name, "Grade again to write it.")
        notes += _drop_mail(folder, "feedback")
    return notes


def results_under(folder: Path, record: IssuedRecord) -> dict[str, Result]:
    """By student, what the work in `folder` would earn under this record. Raises InputError."""
    ledger = whole_ledger(folder, record.assignment.spec.zone)
    results, _ = class_results(record, ledger, read_overrides(folder, record))
    return {each.sheet.student: each for each in results}


def _moves_marks(folder: Path, old: IssuedRecord, new: IssuedRecord) -> bool:
    def mark(result: Result) -> object:
        return result.status, round(result.points, 9), result.sheet.points

    try:
        before, after = results_under(folder, old), results_under(folder, new)
    except InputError:  # nothing vouches for the old marks, and the next grading says why
        return True
    return any(mark(before[student]) != mark(after[student]) for student in before)


def _carries_only(folder: Path, what: str, current: Iterable[Path]) -> bool:
    """Whether each attachment of that mail is still a copy of one of these files."""
    attached = _digests((folder / paths.mail(what)).glob(paths.attachment("*", "[!.]*")))
    return not attached or attached <= _digests(current)


def _digests(files: Iterable[Path]) -> set[bytes]:
    return {hashlib.sha256(each.read_bytes()).digest() for each in files if each.is_file()}


def _drop_mail(folder: Path, what: str) -> list[str]:
    remove = partial(remove_mail, folder / paths.mail(what))
    return _told(remove, f"mail in {paths.mail(what)}", "Write it again before you send any.")


def _drop_term_gradebook(course: Course) -> list[str]:
    return _drop_file(course.root / paths.GRADEBOOK, TERM_GRADEBOOK, "The totals write it again.")


def _drop_file(path: Path, name: str, advice: str) -> list[str]:
    def remove() -> bool:
        if is_there := path.is_file():
            require_free([path])
            path.unlink()
        return is_there

    return _told(remove, name, advice)


def _told(remove: Callable[[], bool], name: str, advice: str) -> list[str]:
    """The command's own work is saved by now, so a file that is held open only earns a warning."""
    try:
        return [f"Removed the outdated {name}. {advice}"] if remove() else []
    except (InputError, OSError) as error:
        return [f"Warning: do not use the outdated {name}, which could not be removed: {error}"]
