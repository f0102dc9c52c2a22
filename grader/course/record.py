"""`issued.json`: the problems as issued, each student's givens, and the secret seed."""

import base64
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path

from grader import __version__
from grader.course.assignment import Assignment
from grader.course.paths import RECORD, earlier_record
from grader.course.published import basis_of, read_published
from grader.course.record_format import RecordFile, StoredSource, StoredStudent, StoredVariant
from grader.course.settings import AssignmentSpec
from grader.course.students import Student, StudentIndex
from grader.errors import InputError, Place
from grader.files.stored import read_versioned
from grader.files.writing import safe_name
from grader.problem.compiling import compile_problem
from grader.problem.model import Problem, Source, Variant
from grader.units.grammar import parse_unit
from grader.units.showing import round_figures
from grader.units.unit import Quantity
from grader.variants.methods import Unsolvable
from grader.variants.sheet import PosedProblem, Sheet, spelled


@dataclass(frozen=True)
class IssuedSheet:
    """What one student was given."""

    student: Student
    file: str
    variants: list[StoredVariant]
    reissued: bool = False


@dataclass(frozen=True)
class IssuedRecord:
    assignment: Assignment
    seed: str
    issues: list[IssuedSheet]
    earlier: Sequence["IssuedRecord"] = ()  # those that later builds replaced, the newest first
    dropped: frozenset[str] = frozenset()  # who has left the course's roster; this is not stored

    @cached_property
    def students(self) -> dict[str, Student]:
        return {issue.student.id: issue.student for issue in self.issues}

    @property
    def staying(self) -> list[IssuedSheet]:
        """The sheets of those who have not dropped."""
        return [issue for issue in self.issues if issue.student.id not in self.dropped]

    @cached_property
    def student_index(self) -> StudentIndex:
        return StudentIndex(issue.student for issue in self.issues)

    def sheet(self, issue: IssuedSheet) -> Sheet:
        problems = self.assignment.by_id
        dealt = [(each.problem, _variant(problems[each.problem], each)) for each in issue.variants]
        student = issue.student
        return Sheet(
            student.id, student.name, issue.file, self.assignment.posed(dealt), issue.reissued
        )

    @cached_property
    def sheets(self) -> dict[str, Sheet]:
        return {issue.student.id: self.sheet(issue) for issue in self.issues}

    def sheets_of(self, student: str) -> list[Sheet]:
        """Each different sheet that the student has had, the newest first."""
        found: dict[tuple[str, ...], Sheet] = {}
        for record in (self, *self.earlier):
            if sheet := record.sheets.get(student):
                found.setdefault(
                    (sheet.fingerprint, *(p.problem.source.text for p in sheet.problems)), sheet
                )
        return list(found.values())

    @cached_property
    def shared_json(self) -> str:
        """All that is not one student's own."""
        return replace(self, issues=[]).as_json()

    def as_json(self) -> str:
        assignment = self.assignment
        return RecordFile(
            written_by=f"heatset {__version__}",
            course=assignment.course,
            seed=self.seed,
            assignment=assignment.spec.model_dump(by_alias=True, exclude_none=True),
            problems={
                reference: StoredSource(
                    name=Path(p.source.name).name,
                    text=p.source.text,
                    files=_encoded(p.source.files),
                )
                for reference, p in assignment.problems.items()
            },
            tables=_encoded(assignment.table_files),
            templates=dict(assignment.templates),
            students=[
                StoredStudent(
                    **asdict(i.student), file=i.file, reissued=i.reissued, problems=i.variants
                )
                for i in self.issues
            ],
        ).as_json()


def stored_form(posed_problems: Sequence[PosedProblem]) -> list[StoredVariant]:
    return [
        StoredVariant(
            problem=posed.problem.id,
            given={name: spelled(datum) for name, datum in posed.variant.given.items()},
            rows={
                n: [[q.spelled for q in row] for row in rows]
                for n, rows in posed.variant.rows.items()
            },
            widened=dict(posed.variant.widened),
            orders={name: list(order) for name, order in posed.variant.orders.items()},
            references=references_of(posed),
        )
        for posed in posed_problems
    ]


def references_of(posed: PosedProblem) -> dict[str, float]:
    asks = posed.problem.asks.values()
    return {a.name: round_figures(posed.solution[a.name], 6) for a in asks if a.is_number}


@lru_cache(maxsize=65536)
def _quantity(text: str) -> Quantity:
    number, _, unit = text.partition(" ")
    return Quantity(float(number), parse_unit(unit))


def _variant(problem: Problem, entry: StoredVariant) -> Variant:
    known = problem.variables
    given = {
        name: text if known[name].kind.sort == "text" else _quantity(text)
        for name, text in entry.given.items()
        if name in known and name not in problem.steps
    }
    rows = {n: [list(map(_quantity, row)) for row in rows] for n, rows in entry.rows.items()}
    return Variant(given, rows, entry.widened, entry.orders)


def _encoded(files: Mapping[str, bytes]) -> dict[str, str]:
    return {name: base64.b64encode(data).decode() for name, data in files.items()}


def _decoded(files: Mapping[str, str]) -> dict[str, bytes]:
    return {name: base64.b64decode(text) for name, text in files.items()}


def read_record(folder: Path) -> IssuedRecord:
    path = folder / RECORD
    if not path.is_file():
        fix = "Name the folder that 'heatset build' wrote with --out."
        raise InputError(
            f"this is not an assignment folder: it has no {RECORD}. {fix}", Place(str(folder))
        )
    return _read(path, read_published(folder).record)


def read_record_with_earlier(folder: Path) -> IssuedRecord:
    """An earlier record only helps to place old answers, so a damaged one is done without."""
    earlier = []
    for path in sorted(folder.glob(earlier_record("*")), key=lambda p: (len(p.name), p.name)):
        with suppress(InputError):
            earlier.append(_read(path))
    return replace(read_record(folder), earlier=earlier[::-1])


def _read(path: Path, sound: str = "") -> IssuedRecord:
    """`sound` is the basis of a record that is known to be whole."""
    try:
        record = _record(RecordFile.model_validate(read_versioned(path, newest=1)))
        is_sound = sound and basis_of(path.read_bytes()) == sound
        for sheet in () if is_sound else record.sheets.values():
            for posed in sheet.problems:
                # A damaged record must fail here, not halfway through grading.
                posed.solution, posed.parts  # noqa: B018
    except (
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
        RecursionError,
        Unsolvable,
    ) as error:
        place = Place(str(path), getattr(error, "lineno", None))
        raise InputError("this record is damaged. Restore it from a backup.", place) from None
    return record


def _record(stored: RecordFile) -> IssuedRecord:
    spec, tables = AssignmentSpec.model_validate(stored.assignment), _decoded(stored.tables)
    options = spec.options(tables)
    problems = {
        reference: compile_problem(
            Source(each.name, each.text, _decoded(each.files)), spec.options_of(reference, options)
        )
        for reference, each in stored.problems.items()
    }
    issues = [
        IssuedSheet(
            Student(
                each.id, each.name, each.email, each.login, each.lms_id, each.alias, each.section
            ),
            safe_name(each.file),
            each.problems,
            each.reissued,
        )
        for each in stored.students
    ]
    return IssuedRecord(
        Assignment(spec, problems, tables, stored.templates, course=stored.course),
        stored.seed,
        issues,
    )
