"""Replacing a course's roster in two steps: see what an export would change, and then use it."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from grader.course import paths
from grader.course.course_file import Course
from grader.course.register import Register, write_register
from grader.errors import InputError
from grader.files.cell_formats import column_letters
from grader.files.documents import parse_document
from grader.files.editing import save_unless_changed, version_of
from grader.files.splicing import editable_text, spliced
from grader.files.tables import MAX_TABLE_BYTES, read_tables
from grader.files.text import read_bytes
from grader.files.writing import replace_file
from grader.intake.column_choices import column_choices
from grader.intake.roster_columns import header_of
from grader.lms.layouts import Export
from grader.words import digest
from grader.workflows.building import build
from grader.workflows.campus import CourseState
from grader.workflows.enrolling import class_list, enrolment_from, who_changes, without_samples
from grader.workflows.publishing import FORMATS


@dataclass(frozen=True)
class Proposal:
    take: Mapping[str, str]
    table: Export
    register: Register
    changes: Mapping[str, list[str]]
    replaces: str  # the version of the roster that it was compared with
    version: str  # of all that the instructor is shown


def offer(course: Course, content: bytes) -> None:
    replace_file(course.root / paths.OFFERED_ROSTER, content)


def is_offered(course: Course) -> bool:
    return (course.root / paths.OFFERED_ROSTER).exists()


def withdraw(course: Course) -> None:
    (course.root / paths.OFFERED_ROSTER).unlink(missing_ok=True)


def offered_headings(course: Course, take: Mapping[str, str]) -> tuple[list[str], list[str]]:
    """The export's sheets and columns, even if no students can be found in it."""
    path = course.root / paths.OFFERED_ROSTER
    with suppress(InputError):
        tables = read_tables(read_bytes(path, MAX_TABLE_BYTES), path.name)
        choices = column_choices(take)
        headers = [header_of(t, choices) or t.rows[0] for t in choices.sheets(tables) if t.rows]
        cells = (cell or column_letters(n) for row in headers for n, cell in enumerate(row.cells))
        return [each.sheet for each in tables if each.sheet], [*dict.fromkeys(cells)]
    return [], []


def proposal(state: CourseState, take: Mapping[str, str]) -> Proposal:
    """Nothing is written. Raises InputError."""
    course, path = state.course, state.course.root / paths.OFFERED_ROSTER
    replaces, table = version_of(course.roster), class_list(path, take)
    before = without_samples(course, state.register, table)
    after = enrolment_from(course, table, before).register
    version = digest([version_of(path), replaces, repr(sorted(take.items()))])
    return Proposal(take, table, after, who_changes(before, after), replaces, version)


def accept(course: Course, proposed: Proposal) -> None:
    """Raises InputError."""
    settings = course.root / paths.COURSE
    version = version_of(settings)
    text = _with_take(settings, proposed.take) if proposed.take != course.spec.take else None
    if course.roster.exists():
        names = (course.root / paths.earlier_roster(n, course.roster.suffix) for n in count(1))
        replace_file(next(each for each in names if not each.exists()), course.roster.read_bytes())
    content = (course.root / paths.OFFERED_ROSTER).read_bytes()
    save_unless_changed(course.roster, proposed.replaces, content)
    if text is not None:
        save_unless_changed(settings, version, text)
    write_register(course.root, proposed.register)
    withdraw(course)


def _with_take(settings: Path, take: Mapping[str, str]) -> str:
    text = editable_text(settings.read_bytes(), settings.name)
    keys = parse_document(text.removeprefix("\ufeff"), settings.name).data | {"take": dict(take)}
    return spliced(text, settings.name, {k: v for k, v in keys.items() if k != "take" or v})


def lacking_sheets(state: CourseState) -> dict[str, list[str]]:
    """For each homework that can be built again, the enrolled students who have no sheet of it."""
    rooms = {name: room for name, room in state.rooms.items() if name in state.specs}
    return {name: who for name, room in rooms.items() if (who := state.without_sheet(room))}


def issue_lacking(state: CourseState) -> list[str]:
    """Each is built in the formats that it has. One with a fault stops no other."""
    built, notes = [], []
    for name in lacking_sheets(state):
        folder = state.course.built(name)
        formats = [kind for kind in FORMATS if any(folder.glob(paths.sheet("*", kind)))]
        has_solutions = any(folder.glob(paths.solution("*", "*")))
        try:
            path = state.course.homework_files[name]
            said = build(path, formats=formats or FORMATS, solutions=has_solutions).notes
        except InputError as error:
            notes.append(f"Warning: {name} was not built. {error}")
        else:
            built.append(name)
            notes += [each for each in said if each.startswith("Warning:")]
    return [*([f"Built again: {', '.join(built)}."] if built else []), *dict.fromkeys(notes)]
