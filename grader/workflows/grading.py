"""The `grade` workflow."""

import math
import os
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.course import paths
from grader.course.attempts import site_entries
from grader.course.course_file import Course, course_around
from grader.course.ledger import Channel, Entry, Ledger
from grader.course.override_bases import bases_json
from grader.course.overrides import read_overrides
from grader.course.paths import RECEIVED
from grader.course.placing import placed
from grader.course.received import read_received, received_json
from grader.course.record import IssuedRecord, read_record_with_earlier
from grader.course.register import read_register
from grader.course.review import ReviewItem, ReviewKind, grouped, in_order, item_id
from grader.errors import InputError
from grader.files.writing import require_free, staged, write_within
from grader.grading.doubts.pinning import bases_for
from grader.grading.result import Result, Status
from grader.grading.whole_class import class_results, without_dropped
from grader.intake.collecting import Collector
from grader.intake.column_choices import column_choices
from grader.intake.repeats import without_repeats
from grader.intake.rosters import read_roster
from grader.lms import gradebooks, moodle
from grader.lms.systems import file_names, gradebook_layouts
from grader.parallel import same_helpers
from grader.render.html import Pages
from grader.render.report import class_report, hand_in_times
from grader.words import counted, some_of
from grader.workflows.enrolling import take_up_roster, with_dropped
from grader.workflows.outdating import after_grading
from grader.workflows.result_files import moodle_feedback, write_pages
from grader.workflows.staleness import moved_references, unbuilt_changes
from grader.workflows.summaries import rules_digest, stamp_of, summary_of

PathLike = str | os.PathLike[str]


@dataclass(frozen=True)
class Graded:
    points: dict[str, float]
    review: list[str]
    notes: list[str]
    groups: dict[str, list[ReviewItem]] = field(default_factory=dict, repr=False, compare=False)


@same_helpers()
def grade(
    folder: PathLike,
    submissions: Iterable[PathLike] = (),
    *,
    gradebook: PathLike | None = None,
    column: str | None = None,
    solutions: bool = False,
    add: bool = False,
    out_of: float | None = None,
    take: Mapping[str, str] | None = None,
    _withdrawn: tuple[str, ...] = (),  # files that stop counting, and leave no trace to review
) -> Graded:
    """Mark a class and write `results/`, as `heatset grade` does. Raises InputError.

    The result has `points` by student id, and the sentences `review` and `notes`.
    """
    if out_of is not None and not (gradebook and 0 < out_of < math.inf):
        raise InputError("--out-of takes the maximum of a column in --gradebook, such as 100.")
    root = Path(folder)
    course = course_around(root)
    rules = rules_digest(root) if course else ""
    record = read_record_with_earlier(root)
    overrides = read_overrides(root, record)
    choices = column_choices(take)
    export = (
        read_roster(Path(gradebook), gradebook_layouts(), choices.by_heading())
        if gradebook
        else None
    )
    named = [submissions] if isinstance(submissions, str | os.PathLike) else submissions
    student_index = (
        record.student_index.completed_from(export.students) if export else record.student_index
    )
    on_site = site_entries(root)
    before = _placed(read_received(root, record.assignment.spec.zone), record)
    spec = record.assignment.spec
    worksheet = export and moodle.worksheet_in(export, student_index, spec, choices.day_first)
    systems = [*([moodle.file_names(worksheet.sender)] if worksheet else []), *file_names()]
    collector = Collector(record, student_index, systems, choices)
    given = [Path(each) for each in named]
    if given or _withdrawn:
        collected, notes = _collect(before, on_site, record, collector, given, add)
        collected = _without(collected, _withdrawn)
    else:
        collected, notes = before, _marking_again(before)
    choices.require_used()
    if worksheet:
        collected = worksheet.timed(collected)
        notes += worksheet.notes(collected)
    ledger = collected.plus(on_site)
    # A new row was written about the work as it stood before this run.
    overrides = read_overrides(
        root, record, bases_for(record, overrides, before.plus(on_site), False)
    )
    bases = bases_for(record, overrides, ledger, is_final=True)
    results, review = class_results(record, ledger, overrides)
    files = {RECEIVED: received_json(collected).encode()}
    summary = None
    if course:
        summary = summary_of(record, results, review, stamp_of(rules, files[RECEIVED], on_site))
        files[paths.SUMMARY] = summary.model_dump_json().encode()
        results, review = without_dropped(results, review, _dropped(course, record, notes))
    notes += [
        *_unfinished(results, bool(export)),
        *overrides.notes,
        *_gaps(record, collected),
        *moved_references(record),
        *unbuilt_changes(root, record.assignment),
    ]

    heading = record.assignment.spec.heading
    if export:
        owners = worksheet.owners(collected) if worksheet else {}
        book = gradebooks.gradebook(
            export, heading, results, record.student_index, column, out_of, owners
        )
        files[paths.GRADEBOOK] = book.content
        notes += book.notes
        kind, words = ReviewKind.NOT_IN_THE_GRADEBOOK, "Enter this score by hand."
        more = [ReviewItem(item_id(kind, s), kind, s, words, s) for s in book.unmatched]
        more += worksheet.doubts(collected, overrides) if worksheet else ()
        review = in_order([*review, *(item for item in more if item.id not in overrides.settled)])
    if bases or (root / paths.OVERRIDE_BASES).exists():
        files[paths.OVERRIDE_BASES] = bases_json(bases).encode()
    with staged(root, first=[RECEIVED]) as stage:
        require_free([root / paths.GRADEBOOK, root / paths.MOODLE_FEEDBACK])
        pages = Pages(heading, record.assignment.templates)
        write_pages(stage, pages, results, review, solutions)
        report = class_report(results, review, hand_in_times(record, ledger, overrides))
        write_within(stage, paths.REPORT, pages.render("report.html", report=report, links=True))
        if collected.moodle_folders:
            files[paths.MOODLE_FEEDBACK] = moodle_feedback(stage, record, collected)
        for name, content in files.items():
            write_within(stage, name, content)
    if not export and (root / paths.GRADEBOOK).exists():
        notes.append(f"Removed the outdated {paths.GRADEBOOK}. Add --gradebook to write it again.")
    for name in {paths.GRADEBOOK, paths.MOODLE_FEEDBACK} - files.keys():
        (root / name).unlink(missing_ok=True)  # it would hold the previous run's marks
    notes += after_grading(root, results, course, summary)
    return Graded(
        {result.sheet.student: round(result.points, 9) for result in results},
        [f"{item.kind}: {item.subject}: {item.detail}" for item in review],
        [_summary(results), *notes, *collector.notes, *(export.notes if export else ())],
        grouped(review),
    )


def _dropped(course: Course, record: IssuedRecord, notes: list[str]) -> frozenset[str]:
    """A fault in the roster does not stop the grading."""
    try:
        enrolment = take_up_roster(course)
        register, notes[:0] = enrolment.register, enrolment.changes
    except InputError as error:
        register = read_register(course.root)
        notes.append(f"Warning: {error} The last roster that could be read is used.")
    return with_dropped(record, register).dropped if register.students else frozenset()


def _placed(ledger: Ledger, record: IssuedRecord) -> Ledger:
    return replace(
        ledger, entries=[placed(each, record.sheets_of(each.student)) for each in ledger.entries]
    )


def _without(ledger: Ledger, files: tuple[str, ...]) -> Ledger:
    """What still counts stays, since another file may bear the same name."""
    return replace(
        ledger,
        entries=[e for e in ledger.entries if e.is_named or not e.source.startswith(files)],
        notices=[n for n in ledger.notices if n.is_named or not n.subject.startswith(files)],
    )


def _marking_again(before: Ledger) -> list[str]:
    count = sum(each.is_named for each in before.entries)
    return [f"No files were named. Marking again: {counted(count, 'submission')}."] if count else []


def _collect(
    before: Ledger,
    on_site: Sequence[Entry],
    record: IssuedRecord,
    collector: Collector,
    named: list[Path],
    is_adding: bool,
) -> tuple[Ledger, list[str]]:
    counting = [each for each in before.entries if each.is_named]
    new, notes = collector.collect(named), []
    opened = {each.student for each in on_site if each.channel == Channel.SOLUTION}
    new.entries = [
        replace(e, follows_solution=e.student in opened and not e.time) for e in new.entries
    ]
    if collector.unchecked:
        notes.append(
            f"Warning: the roster cannot tell who sent {counted(collector.unchecked, 'file')}, "
            "so the ids typed inside were trusted. Add --gradebook with your LMS's export."
        )
    if collector.partly_read:
        notes.append(
            f"Only typed text was read, and not all of {some_of(collector.partly_read, 3)}."
        )
    now = {entry.student for entry in new.entries}
    gone = dict.fromkeys(each.student for each in counting if each.student not in now)
    if gone and not is_adding:
        notes.append(
            f"Warning: {some_of(gone)} had work in the last grading, but none in these files. "
            "To count it too, name it again with --add."
        )
    after = before.after_reading(_placed(new, record), is_adding)
    return replace(after, notices=without_repeats(after.notices)), notes


def _unfinished(results: Sequence[Result], has_gradebook: bool) -> list[str]:
    count = sum(bool(result.waiting) for result in results)
    warning = (
        f"Warning: written answers of {counted(count, 'student')} wait to be marked by hand, so "
        f"those totals{', in the gradebook too,' * has_gradebook} are not final. "
        "Put their points in overrides.csv, and grade again."
    )
    return [warning] if count else []


def _gaps(record: IssuedRecord, collected: Ledger) -> list[str]:
    """What the files as a whole fail to say."""
    notes = []
    submissions = [e for e in collected.entries if e.is_named and e.student in record.sheets]
    given = {answer.label for submission in submissions for answer in submission.answers}
    labels = dict.fromkeys(
        part.label for s in submissions for part in record.sheets[s.student].parts
    )
    if absent := [label for label in labels if label not in given]:
        notes.append(f"Warning: no submission has a line or a column for {some_of(absent)}.")
    untimed = sum(not (each.time or each.time_doubt) for each in submissions)
    if untimed and record.assignment.spec.is_dated:
        notes.append(
            f"Counted as on time, since the files give no time: {counted(untimed, 'submission')}."
            + " Give --gradebook Moodle's grading worksheet, which has the times."
            * bool(collected.moodle_folders)
        )
    return notes


def _summary(results: Sequence[Result]) -> str:
    statuses = Counter(result.status for result in results)
    words = {status: str(status) for status in Status} | {Status.REVIEW: "waiting for review"}
    counts = ", ".join(
        f"{statuses[status]} {word}" for status, word in words.items() if statuses[status]
    )
    percents = [result.percent for result in results if result.has_score]
    mean = f" Mean {sum(percents) / len(percents):.0f} %." if percents else ""
    return f"{counted(len(results), 'student')}: {counts}.{mean}"
