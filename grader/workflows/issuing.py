"""Deciding what a build issues. Numbers that a student already has are kept."""

import math
import secrets
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import datetime, timezone
from difflib import SequenceMatcher
from functools import partial

from grader.course.assignment import Assignment
from grader.course.record import IssuedRecord, IssuedSheet, references_of, stored_form
from grader.course.record_format import StoredVariant
from grader.course.settings import AssignmentSpec
from grader.course.students import Student
from grader.errors import InputError, Place
from grader.files.writing import safe_name
from grader.intake.enrolment import matched
from grader.intake.roster_rows import Listed
from grader.parallel import in_processes
from grader.problem.compiling import compile_problem
from grader.problem.loading import bank
from grader.problem.model import Ask, Problem
from grader.problem.property_tables import OwnTable
from grader.variants.fairness import assess
from grader.variants.methods import Unsolvable, main_method
from grader.words import counted, some_of

_REISSUE = "Undo that, or add --reissue to draw new sheets, which you must then hand out again."


def issue(
    assignment: Assignment,
    roster: Sequence[Listed],
    earlier: IssuedRecord | None,
    seed: int | None,
    reissue: bool,
    place: Place,
) -> tuple[IssuedRecord, list[str]]:
    """The new record, and what the instructor should be told about it."""
    notes: list[str] = []
    if earlier and earlier.assignment.spec.id != assignment.spec.id:
        message = (
            f"the output folder holds '{earlier.assignment.spec.id}', not '{assignment.spec.id}'."
        )
        raise InputError(f"{message} Give each assignment its own --out.", place)
    secret = str(seed) if seed is not None else earlier.seed if earlier else secrets.token_hex(16)
    roster = [
        each if each.row.cells else replace(each, student=dated(each.student, assignment.spec))
        for each in roster
    ]
    issues = _enrolled(roster, earlier, notes)
    if earlier:
        issues = _keeping_dates(issues, assignment.spec, earlier, notes)
    if earlier and not reissue:
        assignment = _with_issued_bank_problems(assignment, earlier.assignment, notes)
        if change := (
            "the seed differs" if secret != earlier.seed else _sheet_change(assignment, earlier)
        ):
            raise InputError(f"sheets are already issued, and {change}. {_REISSUE}", place)
    waiting = [entry.student.id for entry in issues if reissue or not entry.variants]
    drawn = in_processes(partial(_drawn, assignment, secret), waiting, "Drawing")
    fresh = dict(zip(waiting, drawn, strict=True))
    record = IssuedRecord(
        assignment,
        secret,
        [replace(i, variants=fresh.get(i.student.id, i.variants)) for i in issues],
    )
    if earlier and reissue:
        changed = {
            s
            for s, sheet in earlier.sheets.items()
            if sheet.fingerprint != record.sheets[s].fingerprint
        }
        flagged = [
            replace(i, reissued=i.reissued or i.student.id in changed) for i in record.issues
        ]
        record = replace(record, issues=flagged)
        advice = " Hand those out again." if changed else ""
        notes.append(f"{counted(len(changed), 'issued sheet')} changed.{advice}")
    elif earlier:
        record = _taking_up_corrections(record, earlier, notes)
    return record, notes


def dated(student: Student, spec: AssignmentSpec) -> Student:
    """For one who is on no roster: no work of theirs is wrongly late, and it still closes."""
    return replace(student, section=student.section or spec.latest_section)


def with_newcomers(record: IssuedRecord, students: Sequence[Student]) -> IssuedRecord:
    """They get the numbers that a build would give them, and nothing else changes."""
    draw = partial(_drawn, record.assignment, record.seed)
    added = _unnumbered(students, record.issues)
    return replace(
        record, issues=[*record.issues, *(replace(i, variants=draw(i.student.id)) for i in added)]
    )


def _unnumbered(students: Iterable[Student], others: Iterable[IssuedSheet]) -> list[IssuedSheet]:
    files, issues = {entry.file.lower() for entry in others}, []
    for student in students:
        file = safe_name(student.id)
        while file.lower() in files:
            file += "_"
        files.add(file.lower())
        issues.append(IssuedSheet(student, file, []))
    return issues


def _drawn(assignment: Assignment, seed: str, student: str) -> list[StoredVariant]:
    return stored_form(assignment.posed(assignment.deal(seed, student)))


def _enrolled(
    roster: Sequence[Listed], earlier: IssuedRecord | None, notes: list[str]
) -> list[IssuedSheet]:
    """Everyone ever issued a sheet, under the id they had then, followed by the newcomers."""
    issues = {entry.student.id: entry for entry in earlier.issues} if earlier else {}
    found = matched(roster, [entry.student for entry in issues.values()])
    added = _unnumbered((found.students[each] for each in found.added), issues.values())
    issues |= {entry.student.id: entry for entry in added}
    if earlier and found.added:
        notes.append(f"Added {counted(len(found.added), 'student')}: {some_of(found.added)}.")
    if found.absent:
        notes.append(
            f"No longer on the roster, but their sheets are kept: {some_of(found.absent)}."
        )
    return [replace(entry, student=found.students[s]) for s, entry in issues.items()]


def _keeping_dates(
    issues: Sequence[IssuedSheet], spec: AssignmentSpec, earlier: IssuedRecord, notes: list[str]
) -> list[IssuedSheet]:
    """A move to another section must not make work late after the fact."""
    now, kept = datetime.now(timezone.utc), {}
    for student in (entry.student for entry in issues if entry.student.id in earlier.students):
        section = earlier.students[student.id].section
        old, new = spec.deadline_for(section), spec.deadline_for(student.section)
        if new.cuts_short(old, now):
            kept[student.id] = replace(student, section=section)
    if kept:
        notes.append(
            f"Their new section's date has passed, so these keep their own: {some_of(kept)}."
        )
    return [replace(entry, student=kept.get(entry.student.id, entry.student)) for entry in issues]


def _with_issued_bank_problems(new: Assignment, old: Assignment, notes: list[str]) -> Assignment:
    """An upgraded bank must not stop an instructor from adding a late student."""
    problems = dict(new.problems)
    for reference, problem in new.problems.items():
        before = old.problems.get(reference)
        is_the_banks = reference in bank() and problem.source.name == bank()[reference].name
        if before and is_the_banks and before.source.text != problem.source.text:
            kept = compile_problem(before.source, problem.options)
            if _problem_change(problem, kept, old.spec.show_units):
                problems[reference] = kept
                notes.append(f"The bank's '{reference}' has changed. The issued version is kept.")
    return replace(new, problems=problems)


def _sheet_change(new: Assignment, earlier: IssuedRecord) -> str:
    old = earlier.assignment
    for key in ("units", "properties"):
        if getattr(new.spec, key) != getattr(old.spec, key):
            return f"'{key}' has changed"
    for name, problem in new.by_id.items():
        before = old.by_id.get(name, problem).options
        if (before.units, before.properties) != (problem.options.units, problem.options.properties):
            return f"'units' or 'properties' has changed for '{name}'"
    if old.spec.show_units and not new.spec.show_units:
        return "'show_units' is off, though the sheets asked for bare numbers"
    if _table_data(new) != _table_data(old):
        return "'tables' has changed"
    pools = [{problem.id for problem in slot.pool} for slot in new.positions]
    for entry in earlier.issues:
        issued = [stored.problem for stored in entry.variants]
        if len(issued) != len(pools) or any(
            p not in pool for p, pool in zip(issued, pools, strict=True)
        ):
            return "the list of problems has changed"
    changes = (
        _problem_change(p, old.by_id[name], old.spec.show_units)
        for name, p in new.by_id.items()
        if name in old.by_id
    )
    return next(filter(None, changes), "")


def _table_data(assignment: Assignment) -> object:
    tables = assignment.spec.options(assignment.table_files).tables
    return {name: (table.temperatures, table.columns) for name, table in tables.items()}


def _problem_change(new: Problem, old: Problem, show_units: bool) -> str:
    def parts(problem: Problem) -> object:
        asks = problem.asks.values()
        return [(a.name, a.form, a.choices, len(a.options), a.select_all) for a in asks]

    def lost_names(problem: Problem) -> object:
        """An expression may gain a name, but students may have used any that it had."""
        return [
            {term.name for term in ask.terms} - {term.name for term in problem.asks[name].terms}
            for name, ask in old.asks.items()
        ]

    def option_places(problem: Problem) -> object:
        """Where each issued option now stands. One that is reworded is known by its likeness."""
        return [
            [_likest(option.text.words, problem.asks[name]) for option in ask.options]
            for name, ask in old.asks.items()
        ]

    def units(problem: Problem) -> object:
        return show_units and [ask.unit for ask in problem.asks.values()]

    def own_tables(problem: Problem) -> object:
        return [(s.table.temperatures, s.table.columns) for s in problem.property_sets if s.is_own]

    def numbers(problem: Problem) -> object:
        formulas = (f for s in problem.property_sets for f in (s.at, s.pressure) if f)
        used = {name for formula in formulas for name in formula.names}
        return {g.name: g.kind for g in problem.givens.values() if not g.hidden or g.name in used}

    def fluids(problem: Problem) -> object:
        return [
            (s.table.name, s.at.tree, s.pressure and s.pressure.tree, list(s.columns))
            for s in problem.property_sets
        ]

    def table_steps(problem: Problem) -> object:
        """The record holds what was read from the table, which a corrected step would not move."""
        sets = (s for s in problem.property_sets if isinstance(s.table, OwnTable) and s.columns)
        names = {n for s in sets for at in s.at.names for n in (at, *problem.ancestors.get(at, ()))}
        return {name: step.formula.tree for name, step in problem.steps.items() if name in names}

    aspects = {
        "parts": parts,
        "options": option_places,
        "names under 'in_terms_of'": lost_names,
        "answer units": units,
        "givens": numbers,
        "properties": fluids,
        "property tables": own_tables,
        "steps that lead to a table": table_steps,
    }
    for what, of in aspects.items():
        if of(new) != of(old):
            return f"the {what} of '{new.id}' have changed"
    return ""


def _likest(words: str, ask: Ask) -> int:
    return max(ask.options, key=lambda o: SequenceMatcher(None, words, o.text.words).ratio()).place


def _taking_up_corrections(
    record: IssuedRecord, earlier: IssuedRecord, notes: list[str]
) -> IssuedRecord:
    """Says which references moved, and judges the fairness of the issued numbers afresh."""
    new, old = record.assignment, earlier.assignment
    edited = {
        n
        for n, p in new.by_id.items()
        if n in old.by_id and p.source.text != old.by_id[n].source.text
    }
    stale = set(new.by_id) if new.spec.tolerance != old.spec.tolerance else edited
    moved: dict[str, list[float]] = defaultdict(list)
    out_of_range: dict[str, int] = defaultdict(int)
    issues = list(record.issues)
    for index, before in enumerate(earlier.sheets.values() if stale else ()):
        stored = list(issues[index].variants)
        for position, posed in enumerate(record.sheet(issues[index]).problems):
            problem = posed.problem
            if problem.id in stale:
                try:
                    widened = assess(problem, posed.variant, posed.solution).widened
                except Unsolvable as error:
                    message = f"with the numbers issued to {before.student}, {error}. {_REISSUE}"
                    raise InputError(message, problem.steps[error.step].place) from None
                stored[position] = stored[position].model_copy(
                    update={"widened": widened, "references": references_of(posed)}
                )
                out_of_range[problem.id] += not main_method(problem).solve_in_range(
                    posed.variant.inputs
                )
                for part in posed.parts:
                    name = part.ask.name
                    if shift := _shift(
                        before.problems[position].solution[name], posed.solution[name]
                    ):
                        moved[f"{part.label} ({name} in {problem.id})"].append(shift)
        issues[index] = replace(issues[index], variants=stored)
    notes += [
        f"'{name}' was edited. Issued sheets keep their numbers; "
        "new ranges and fixed values reach new students only."
        for name in sorted(edited)
    ]
    for subject, shifts in moved.items():
        size = f", by up to {100 * max(shifts):.3g} %" if math.isfinite(max(shifts)) else ""
        notes.append(
            f"The reference for {subject} changed for "
            f"{counted(len(shifts), 'student')}{size}. Grade again."
        )
    if edited and not moved:
        notes.append("No reference answer changed.")
    notes += [
        f"Warning: in '{name}' a correlation is now out of range for {counted(n, 'student')}."
        for name, n in out_of_range.items()
        if n
    ]
    return replace(record, issues=issues)


def _shift(old: object, new: object) -> float:
    if not (isinstance(old, float) and isinstance(new, float) and old):
        return 0.0 if old == new else math.inf
    return 0.0 if math.isclose(old, new, rel_tol=1e-9) else abs(new / old - 1)
