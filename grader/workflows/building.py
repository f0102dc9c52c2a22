"""The `build` workflow."""

import os
import shutil
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timezone
from pathlib import Path

from grader.course import paths
from grader.course.assignment import read_assignment, read_settings
from grader.course.course_file import course_around
from grader.course.override_rows import EMPTY_OVERRIDES
from grader.course.paths import ATTEMPTS, OVERRIDES, RECORD
from grader.course.published import basis_of
from grader.course.record import IssuedRecord, read_record
from grader.course.sections import is_in
from grader.errors import InputError, Place
from grader.files.writing import replace_file, require_free, staged, write_within
from grader.marking.marks import points_text
from grader.parallel import same_helpers
from grader.variants.fairness import assess
from grader.words import counted, some_of
from grader.workflows.classroom import file_stamps
from grader.workflows.course_links import write_course_links
from grader.workflows.enrolling import class_list, take_up_roster, with_dropped
from grader.workflows.issuing import issue
from grader.workflows.links import write_links
from grader.workflows.outdating import after_building
from grader.workflows.pins import pin_overrides
from grader.workflows.publishing import FORMATS, due_times, publish

_SHARED_FILES = (paths.CLASS_PAGE, paths.PRINT, *map(paths.formulas, FORMATS))


@dataclass(frozen=True)
class Built:
    students: int
    notes: list[str]
    folder: Path


@same_helpers()
def build(
    assignment: str | os.PathLike[str],
    roster: str | os.PathLike[str] | None = None,
    out: str | os.PathLike[str] | None = None,
    *,
    formats: Sequence[str] = FORMATS,
    solutions: bool = False,
    seed: int | None = None,
    reissue: bool = False,
    take: Mapping[str, str] | None = None,
) -> Built:
    """Issue a sheet to everyone on the roster, as `heatset build` does. Raises InputError.

    Inside a course, `roster` and `out` may be left out.
    `take` chooses the roster's columns, as in `{"id": "Campus ID"}`.
    The result has `students`, a count, and `notes`, a list of sentences for the instructor.
    """
    course, wanted = course_around(Path(assignment)), _formats(formats)
    if course and out is None:
        homework = read_settings(Path(assignment), None, course)[0].id
        course.require_own_id(Path(assignment), homework)
        out = course.built(homework)
    if out is None or not (roster or course):
        fix = f"Give both, or keep this file in the {paths.ASSIGNMENTS} folder of a course."
        raise InputError(f"--roster or --out is missing. {fix}", Place(os.fspath(assignment)))
    folder = Path(out)
    if folder.is_file():
        raise InputError("this is a file. Name a folder with --out.", Place(str(folder)))
    stamp = file_stamps([folder / RECORD])
    earlier = read_record(folder) if (folder / RECORD).exists() else None
    if not earlier and (folder / paths.HANDOUT).exists():
        fix = f"Restore {RECORD}, or build into a new folder."
        raise InputError(f"this folder has sheets but no record of them. {fix}", Place(str(folder)))
    loaded = read_assignment(Path(assignment), earlier.assignment if earlier else None)
    enrolment = None
    if course and (not roster or Path(roster).resolve() == course.roster.resolve()):
        enrolment = take_up_roster(course, take)
    table = enrolment.roster if enrolment else class_list(Path(roster or ""), take)
    listed = enrolment.listed if enrolment else table.listed
    record, notes = issue(loaded, listed, earlier, seed, reissue, Place(os.fspath(assignment)))
    if enrolment:
        record, notes = with_dropped(record, enrolment.register), [*enrolment.changes, *notes]
    notes += [*loaded.warnings, *_fairness_warnings(record), *_date_warnings(record, earlier)]
    text, before = record.as_json(), earlier.as_json() if earlier else None
    backup = paths.earlier_record(len(list(folder.glob(paths.earlier_record("*")))) + 1)
    if earlier and before != text:
        try:
            pin_overrides(folder, earlier, is_final=False)
        except InputError as error:
            notes.append(f"Warning: {error} Mend it, and check its rows against this build.")
    with staged(folder, first=[paths.PUBLISHED, backup, RECORD]) as stage:
        write_within(stage, RECORD, text)
        published = publish(record, folder, stage, wanted, solutions, due_times(folder, record))
        write_within(stage, paths.PUBLISHED, published.kept.model_dump_json())
        notes += published.warnings
        is_corrected = bool(earlier and (reissue or _is_corrected(record, earlier)))
        if before and is_corrected:
            write_within(stage, backup, before)
        if not (folder / OVERRIDES).exists():
            write_within(stage, OVERRIDES, EMPTY_OVERRIDES)
        lapsed = _lapsed(record, earlier) if earlier and before != text else []
        outdated = [
            folder / name
            for name in lapsed
            if name not in published.whole.files
            if (folder / name).exists() and not (stage / name).exists()
        ]
        require_free(outdated)
        if is_overtaken := file_stamps([folder / RECORD]) != stamp:
            shutil.rmtree(stage)
    if is_overtaken:  # the site has dealt a newcomer a sheet meanwhile, which must be kept
        return build(
            assignment,
            roster,
            out,
            formats=formats,
            solutions=solutions,
            seed=seed,
            reissue=reissue,
            take=take,
        )
    whole = published.whole.model_copy(update={"record": basis_of(text)})
    replace_file(folder / paths.PUBLISHED, whole.model_dump_json())
    for path in outdated:
        path.unlink()
    if outdated:
        notes.append(
            f"Removed {counted(len(outdated), 'outdated file')} "
            "that this build's --format or --solutions left out."
        )
    notes += _lacking_solutions(folder, record)
    replaced = earlier if before != text else None
    notes += after_building(folder, course, record, replaced, is_corrected)
    if course and enrolment:
        write_course_links(course, enrolment.register)
    if (folder / (paths.LINKS if course else ATTEMPTS)).exists():
        write_links(folder, record)
    total = points_text(record.sheet(record.issues[0]).points)
    notes += [*table.notes, f"A sheet is worth {total} points."]
    return Built(len(record.issues) - len(record.dropped), notes, folder)


def _lacking_solutions(folder: Path, record: IssuedRecord) -> list[str]:
    """Only where others have one, since the folder then looks complete."""
    staying = record.staying
    lacking = [
        each.student.id
        for each in staying
        if not any((folder / paths.solution(each.file, kind)).exists() for kind in FORMATS)
    ]
    note = f"{paths.SOLUTIONS} has nothing for {some_of(lacking)}. Build again with --solutions."
    return [note] if 0 < len(lacking) < len(staying) else []


def _date_warnings(record: IssuedRecord, earlier: IssuedRecord | None) -> Iterator[str]:
    spec, now = record.assignment.spec, datetime.now(timezone.utc)
    students = [each for each in record.students.values() if each.id not in record.dropped]
    sections = sorted({each.section for each in students})
    for name in spec.sections or ():
        if not any(is_in(section, name) for section in sections):
            has = some_of(filter(None, sections)) or "none"
            yield f"Warning: nobody is in the section '{name}'. The roster's sections: {has}."
    undated = [each.id for each in students if not spec.deadline_for(each.section).due]
    if undated and spec.is_dated:
        yield f"Warning: no 'due' holds for {some_of(undated)}, so solutions will stay closed."
    joined = (each for each in students if earlier and each.id not in earlier.students)
    late = [each.id for each in joined if spec.deadline_for(each.section).has_passed(now)]
    if late and record.assignment.course:
        fix = f"In {OVERRIDES}, give them a 'due', or 'excused' under 'points'."
        yield f"Warning: {spec.id} was due before they joined: {some_of(late)}. {fix}"


def _is_corrected(record: IssuedRecord, earlier: IssuedRecord) -> bool:
    """Students may have followed the earlier version, so the review list may need it."""
    old = earlier.assignment.by_id
    return any(
        n in old and p.source.text != old[n].source.text for n, p in record.assignment.by_id.items()
    )


def _formats(formats: Sequence[str]) -> set[str]:
    names = formats.split(",") if isinstance(formats, str) else formats
    wanted = {name.strip().lower() for name in names}
    if not wanted or wanted - set(FORMATS):
        raise InputError(f"--format takes html, pdf or html,pdf, not '{','.join(names)}'.")
    return wanted


def _lapsed(record: IssuedRecord, earlier: IssuedRecord) -> list[str]:
    """The files of an earlier build that may no longer hold."""
    names = list(_SHARED_FILES)
    is_alike = record.shared_json == earlier.shared_json
    if not (is_alike and record.issues[: len(earlier.issues)] == earlier.issues):
        places = (paths.sheet, paths.solution)
        names += [
            place(i.file, kind) for i in record.issues for place in places for kind in FORMATS
        ]
    return names


def _fairness_warnings(record: IssuedRecord) -> list[str]:
    """A chosen tolerance is kept as it is, but the instructor should hear if it is too tight."""
    tight = {}
    for entry in record.issues[:20]:
        for posed in record.sheet(entry).problems:
            if chosen := [
                part for part in posed.parts if part.ask.tolerance and part.ask.is_number
            ]:
                errors = assess(posed.problem, posed.variant, posed.solution).rounding_error
                for part in chosen:
                    if errors[part.ask.name] > posed.tolerance(
                        part.ask, posed.solution[part.ask.name]
                    ):
                        tight[part.label] = True
    message = (
        f"Warning: the tolerance of {some_of(tight)} "
        "can fail a student who rounds to three figures."
    )
    return [message] if tight else []
