"""An assignment with its problems loaded, and dealing it to a student."""

import os
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from functools import cached_property
from pathlib import Path

from grader.core.materials.fluids import FLUIDS, fluid_name
from grader.course.course_file import Course, course_around
from grader.course.paths import PROBLEMS
from grader.course.settings import AssignmentSpec
from grader.course.template_checks import require_every_form
from grader.errors import InputError, Place, suggestion
from grader.files.bundled import TEMPLATES
from grader.files.documents import Document, document_text, parse_document
from grader.files.text import decode
from grader.files.zones import UnsureZone
from grader.marking.diagnosis import mistake_ids
from grader.marking.marks import NAMED
from grader.problem.compiling import compile_problem
from grader.problem.loading import UnknownProblem, find_source, named_path, read_beside
from grader.problem.model import Problem, Source, Variant
from grader.problem.property_files import table_remarks
from grader.units.verdicts import Verdict
from grader.variants.draws import draw, hashed_index
from grader.variants.sheet import Heading, PosedProblem

DrawnProblems = list[tuple[str, Variant]]  # a problem's id and its numbers, in the sheet's order


@dataclass(frozen=True)
class Slot:
    pool: Sequence[Problem]
    pick: int
    points: float | None


@dataclass(frozen=True)
class Assignment:
    spec: AssignmentSpec
    problems: Mapping[str, Problem]  # by the reference that the file uses
    table_files: Mapping[str, bytes]
    templates: Mapping[str, str]
    warnings: Sequence[str] = ()  # from reading its files
    course: str = ""  # the id of the course that it belongs to

    @cached_property
    def slots(self) -> list[Slot]:
        slots = []
        for spec in self.spec.problems:
            pool = [self.problems[reference] for reference in dict.fromkeys(spec.references)]
            points = spec.points
            if points is None and len(pool) > 1:  # every student must have the same total
                points = max(sum(ask.points for ask in each.asks.values()) for each in pool)
            slots.append(Slot(pool, spec.pick, points))
        return slots

    @cached_property
    def heading(self) -> Heading:
        in_us = sum(each.system == "us" for each in self.problems.values())
        return replace(self.spec.heading, is_us=2 * in_us > len(self.problems))

    @cached_property
    def positions(self) -> list[Slot]:
        """The slot behind each problem number."""
        return [slot for slot in self.slots for _ in range(slot.pick)]

    @cached_property
    def by_id(self) -> dict[str, Problem]:
        return {problem.id: problem for problem in self.problems.values()}

    def deal(self, seed: str, student: str) -> DrawnProblems:
        key, seen, dealt = (seed, self.spec.id, student), Counter[str](), []
        for slot in self.slots:
            ranked = sorted(
                slot.pool,
                key=lambda each: (seen[each.id], hashed_index((*key, "pick", each.id), 2**60)),
            )
            for problem in (each for each in slot.pool if each in ranked[: slot.pick]):
                again = (str(seen[problem.id]),) if seen[problem.id] else ()
                dealt.append((problem.id, draw(problem, key + again).variant))
                seen[problem.id] += 1
        return dealt

    def posed(self, dealt: DrawnProblems) -> list[PosedProblem]:
        return [
            PosedProblem(self.by_id[problem], variant, number, slot.points)
            for number, ((problem, variant), slot) in enumerate(
                zip(dealt, self.positions, strict=True), 1
            )
        ]


def read_settings(
    path: Path, issued: Assignment | None, course: Course | None, text: str | None = None
) -> tuple[AssignmentSpec, Document]:
    """With no time zone in the file, the issued one holds, or else this machine's."""
    document = parse_document(document_text(path, str(path)) if text is None else text, str(path))
    if _is_a_problem(document.data):
        home = f"Move it to the course's {PROBLEMS} folder" if course else "Keep it beside one"
        message = f"this is a problem, not an assignment. {home}, and list it under 'problems'."
        raise InputError(message, Place(str(path)))
    if course and isinstance(document.data, dict):
        document.data = course.with_defaults(document.data)
    spec = document.validated(AssignmentSpec, "an assignment")
    if not spec.timezone:
        spec = spec.model_copy(
            update={"timezone": issued.spec.timezone if issued else local_zone()}
        )
    return spec, document


def _is_a_problem(keys: object) -> bool:
    return (
        isinstance(keys, dict) and "problems" not in keys and bool({"ask", "statement"} & {*keys})
    )


def read_assignment(
    path: Path, issued: Assignment | None = None, text: str | None = None
) -> Assignment:
    """A problem that has left the bank or the disk is taken from `issued`, if that has it.

    With `text`, the file is read as if it held that.
    """
    course = course_around(path)
    folders = [path.parent, *([course.root] if course else [])]
    spec, document = read_settings(path, issued, course, text)
    _check_keys(spec, document)
    table_files = {
        file: read_beside(_holding(folders, file), file, document.place("tables", fluid))
        for fluid, file in spec.tables.items()
    }
    remarks = [each for file, data in table_files.items() for each in table_remarks(data, file)]
    options = spec.options(table_files)
    problems: dict[str, Problem] = {}
    for index, slot in enumerate(spec.problems):
        for reference in (each for each in slot.references if each not in problems):
            place = document.place("problems", index)
            try:
                source = _source(reference, path.parent, course, place)
            except UnknownProblem:
                if not issued or reference not in issued.problems:
                    raise
                source = issued.problems[reference].source
            problem = compile_problem(source, spec.options_of(reference, options))
            for other, known in problems.items():
                if known.id == problem.id:
                    raise InputError(
                        f"'{reference}' and '{other}' share the id '{known.id}'. Change one.", place
                    )
            problems[reference] = problem
    _check_credit(spec, problems.values(), document)
    remarks += [each for problem in problems.values() for each in problem.source.warnings]
    warnings = [*document.warnings, *remarks]
    templates = own_templates(_holding(folders, "templates"))
    require_every_form(templates, problems.values())
    return Assignment(
        spec, problems, table_files, templates, warnings, course.spec.id if course else ""
    )


def _holding(folders: Sequence[Path], name: str) -> Path:
    return next((each for each in folders if os.path.exists(named_path(each, name))), folders[0])


def problem_file(reference: str, folder: Path, course: Course | None) -> Path:
    """Where an instructor's own problem would be. In a course its id wins over the bank's."""
    if not course:
        return named_path(folder, reference)
    if own := course.own_problems.get(reference):
        if len(own) > 1:
            raise InputError(f"{own[0]} has this id too. Change one.", Place(str(own[1])))
        return own[0]
    return named_path(_holding([folder, course.root, course.root / PROBLEMS], reference), reference)


def _source(reference: str, folder: Path, course: Course | None, place: Place) -> Source:
    if course and (path := problem_file(reference, folder, course)).is_file():
        return find_source(path.name, path.parent, place)
    return find_source(reference, folder, place, course.own_problems if course else ())


def _check_dates(spec: AssignmentSpec, document: Document) -> None:
    if spec.late and not (spec.due or any(each.due for each in (spec.sections or {}).values())):
        raise InputError("'late' needs a 'due' date. Add one.", document.place("late"))
    for section in ("", *(spec.sections or ())):
        under = ("sections", section) if section else ()
        try:
            deadline, opens = spec.deadline_for(section), spec.opens_for(section)
        except UnsureZone as error:
            raise InputError(str(error), document.place(*under, "due")) from None
        if (deadline.cutoff or timedelta()) < timedelta():
            place = document.place(*(under or ("late", "cutoff")))
            raise InputError("the cut-off comes before the due date.", place)
        if opens and deadline.due and opens > deadline.due:
            message = "this opens after it is due. Change a date."
            raise InputError(message, document.place(*under, "opens"))


def _check_keys(spec: AssignmentSpec, document: Document) -> None:
    _check_dates(spec, document)
    ways: dict[str, object] = {}
    for index, slot in enumerate(spec.problems):
        way = (slot.units or spec.units, slot.properties or spec.properties)
        for reference in (each for each in slot.references if ways.setdefault(each, way) != way):
            message = f"'{reference}' is set above with other units or properties."
            raise InputError(
                f"{message} Copy it under a new id.", document.place("problems", index)
            )
    for fluid in spec.tables:
        if fluid_name(fluid) not in FLUIDS:
            message = f"there is no fluid '{fluid}' to replace. {suggestion(fluid, FLUIDS)}"
            raise InputError(message, document.place("tables", fluid))


def _check_credit(spec: AssignmentSpec, problems: Iterable[Problem], document: Document) -> None:
    general = [*map(str, Verdict), NAMED]
    for key in (key for key in spec.credit if key not in general):
        known = [*general, *mistake_ids(problems)]
        if key not in known:
            message = (
                f"'{key}' is not a verdict, 'named', or a mistake's id. {suggestion(key, known)}"
            )
            raise InputError(message, document.place("credit", key))


def local_zone() -> str:
    import tzlocal

    try:
        return tzlocal.get_localzone_name() or "UTC"
    except (LookupError, OSError, ValueError):
        return "UTC"


def own_templates(folder: Path) -> dict[str, str]:
    """The files of a `templates` folder, if it replaces any of ours."""
    own = folder / "templates"
    if not own.is_dir() or own.resolve() == TEMPLATES:
        return {}
    names = [
        Path(parent, name).relative_to(own).as_posix()
        for parent, _, names in os.walk(own)
        for name in names
    ]
    usable = sorted(
        name for name in names if name.endswith((".html", ".css", ".js", ".typ", ".svg"))
    )
    if not any((TEMPLATES / name).is_file() for name in usable):
        return {}
    return {
        name: decode(read_beside(own, name, Place(str(own))), f"templates/{name}")
        for name in usable
    }
