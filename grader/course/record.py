"""`issued.json`: the problems as issued, each student's givens, and the secret seed."""

import base64
import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from grader import __version__
from grader.course.assignment import Assignment, DrawnProblems
from grader.course.paths import RECORD
from grader.course.settings import AssignmentSpec
from grader.course.students import Student, StudentIndex
from grader.errors import InputError, Place
from grader.files.text import MB, decode, read_bytes
from grader.files.writing import safe_name
from grader.problem.compiling import compile_problem
from grader.problem.model import Problem, Source, Variant
from grader.units.grammar import parse_unit
from grader.units.unit import Quantity
from grader.variants.methods import Unsolvable
from grader.variants.sheet import Sheet, spelled

FORMAT = 1


@dataclass(frozen=True)
class IssuedSheet:
    """What one student was given."""

    student: Student
    file: str
    stored: list[dict[str, Any]]  # one entry a problem, as in the file
    reissued: bool = False


@dataclass(frozen=True)
class IssuedRecord:
    assignment: Assignment
    seed: str
    issues: list[IssuedSheet]

    @cached_property
    def student_index(self) -> StudentIndex:
        return StudentIndex(issue.student for issue in self.issues)

    def sheet(self, issue: IssuedSheet) -> Sheet:
        problems = self.assignment.by_id
        dealt = [
            (each["problem"], _variant(problems[each["problem"]], each)) for each in issue.stored
        ]
        student = issue.student
        return Sheet(
            student.id, student.name, issue.file, self.assignment.posed(dealt), issue.reissued
        )

    @cached_property
    def sheets(self) -> dict[str, Sheet]:
        return {issue.student.id: self.sheet(issue) for issue in self.issues}

    def as_json(self) -> str:
        assignment = self.assignment
        head = {
            "format": FORMAT,
            "written_by": f"heatset {__version__}",
            "seed": self.seed,
            "assignment": assignment.spec.model_dump(by_alias=True, exclude_none=True),
            "problems": {
                reference: {
                    "name": Path(p.source.name).name,
                    "text": p.source.text,
                    "files": _encoded(p.source.files),
                }
                for reference, p in assignment.problems.items()
            },
            "tables": _encoded(assignment.table_files),
            "templates": assignment.templates,
        }
        # A student a line keeps a large class readable and quick to write.
        students = (
            json.dumps(
                asdict(i.student) | {"file": i.file, "reissued": i.reissued, "problems": i.stored}
            )
            for i in self.issues
        )
        return (
            json.dumps(head, indent=1)[:-2]
            + ',\n "students": [\n  '
            + ",\n  ".join(students)
            + "\n ]\n}\n"
        )


def stored_form(dealt: DrawnProblems) -> list[dict[str, Any]]:
    entries = []
    for problem, variant in dealt:
        rows = {
            str(n): [[cell.spelled for cell in row] for row in rows]
            for n, rows in variant.rows.items()
        }
        entry = {"problem": problem, "given": {n: spelled(d) for n, d in variant.given.items()}}
        entries.append(
            entry | {k: v for k, v in {"rows": rows, "widened": dict(variant.widened)}.items() if v}
        )
    return entries


@lru_cache(maxsize=65536)
def _quantity(text: str) -> Quantity:
    number, _, unit = text.partition(" ")
    return Quantity(float(number), parse_unit(unit))


def _variant(problem: Problem, entry: Mapping[str, Any]) -> Variant:
    known = problem.variables
    given = {
        name: text if known[name].kind.sort == "text" else _quantity(text)
        for name, text in entry["given"].items()
        if name in known and name not in problem.steps
    }
    rows = {
        int(n): [list(map(_quantity, row)) for row in rows]
        for n, rows in entry.get("rows", {}).items()
    }
    return Variant(given, rows, entry.get("widened", {}))


def _encoded(files: Mapping[str, bytes]) -> dict[str, str]:
    return {name: base64.b64encode(data).decode() for name, data in files.items()}


def _decoded(files: Mapping[str, str]) -> dict[str, bytes]:
    return {name: base64.b64decode(text) for name, text in files.items()}


def read_record(folder: Path) -> IssuedRecord:
    path = folder / RECORD
    place = Place(str(path))
    if not path.is_file():
        fix = "Name the folder that 'heatset build' wrote with --out."
        raise InputError(
            f"this is not an assignment folder: it has no {RECORD}. {fix}", Place(str(folder))
        )
    try:
        data = json.loads(decode(read_bytes(path, 1000 * MB), str(path)))
        if data["format"] != FORMAT:
            raise InputError(
                f"format {data['format']} is unknown. "
                f"This heatset reads format {FORMAT}: upgrade it.",
                place,
            )
        record = _record(data)
        for sheet in record.sheets.values():
            for posed in sheet.problems:
                posed.solution  # noqa: B018  A damaged record must fail here, not halfway through grading.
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


def _record(data: Mapping[str, Any]) -> IssuedRecord:
    spec, tables = AssignmentSpec.model_validate(data["assignment"]), _decoded(data["tables"])
    options = spec.options(tables)
    problems = {
        reference: compile_problem(
            Source(each["name"], each["text"], _decoded(each["files"])), options
        )
        for reference, each in data["problems"].items()
    }
    issues = [
        IssuedSheet(
            Student(**{field.name: each[field.name] for field in fields(Student)}),
            safe_name(each["file"]),
            each["problems"],
            each.get("reissued", False),
        )
        for each in data["students"]
    ]
    return IssuedRecord(Assignment(spec, problems, tables, data["templates"]), data["seed"], issues)
