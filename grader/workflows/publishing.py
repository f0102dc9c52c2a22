"""Writing a record's sheets, solutions and key. A file that still holds is not made again."""

import tempfile
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from grader.course import paths
from grader.course.overrides import StudentOverrides, read_overrides
from grader.course.published import Published, basis_of, read_published
from grader.course.record import IssuedRecord, IssuedSheet
from grader.course.settings import moment_text
from grader.errors import InputError
from grader.files.tables import csv_bytes
from grader.files.writing import write_within
from grader.grading.terms import Terms
from grader.parallel import in_processes
from grader.render.class_page import ClassEntry, class_entry, class_page
from grader.render.csv_rows import KEY_COLUMNS, key_rows
from grader.render.formula_sheet import formula_sheet
from grader.render.html import Pages
from grader.render.pdf import Sources
from grader.workflows.printing import PdfJob, make_pdfs

FORMATS = ("html", "pdf")


@dataclass(frozen=True)
class Publication:
    warnings: list[str]
    kept: Published  # the earlier files that hold, which is all that is sure until the rest is in
    whole: Published


def publish(
    record: IssuedRecord,
    folder: Path,
    stage: Path,
    formats: Collection[str],
    solutions: bool,
    dues: Mapping[str, str],
) -> Publication:
    """Fills `stage` with what `folder` lacks of handout/ and private/. `dues` are by student."""
    common, before = basis_of(record.shared_json), read_published(folder)
    own = {i.file: basis_of(common, repr(i), dues[i.student.id]) for i in record.issues}
    bases = {
        place(file, kind): basis
        for file, basis in own.items()
        for place in (paths.sheet, paths.solution)
        for kind in FORMATS
    }
    bases[paths.formulas("pdf")] = common
    kept = {n: before.files[n] for n, basis in bases.items() if before.holds(folder, n, basis)}
    staying = [each.file for each in record.staying]
    printed, warnings, flawed = tuple(own[file] for file in staying), [], set[str]()
    bases[paths.PRINT] = basis_of(*printed)
    is_begun = before.printed == printed[: len(before.printed)] and before.holds(
        folder, paths.PRINT, basis_of(*before.printed)
    )
    if is_begun and before.printed == printed:
        kept[paths.PRINT] = before.files[paths.PRINT]

    with tempfile.TemporaryDirectory() as scratch:
        publisher = _Publisher(record, stage, Path(scratch), formats, solutions, dues, set(kept))
        is_slow = solutions and len(bases) - len(kept) > 16
        written = in_processes(publisher.student, record.issues, "Sheets", 4 if is_slow else 40)
        key = csv_bytes([KEY_COLUMNS]) + b"".join(rows for _, rows in written)
        write_within(stage, paths.KEY, key)
        publisher.shared([entry for entry, _ in written if entry])
        del written, key  # free a large class's pages before the PDFs are joined
        if "pdf" in formats:
            to_print = staying[len(before.printed) if is_begun else 0 :]
            job = PdfJob(
                record,
                publisher.root,
                publisher.waiting,
                [name for name in bases if (publisher.waiting / name).exists()],
                [paths.sheet(file, "pdf") for file in to_print],
                folder / paths.PRINT if is_begun else None,
            )
            warnings = make_pdfs(job, folder, stage)
            # A font or an image may be mended without a change to the record.
            flawed = {name for name in bases if warnings and name.endswith(".pdf")}
    made = {
        name: (basis, (stage / name).stat().st_size)
        for name, basis in bases.items()
        if name not in kept and name not in flawed and (stage / name).exists()
    }
    shown = {student: due for student, due in dues.items() if student not in record.dropped}
    whole = Published(files=kept | made, printed=printed, dues=shown)
    return Publication(warnings, Published(files=kept), whole)


def due_times(folder: Path, record: IssuedRecord) -> dict[str, str]:
    """What each student's sheet says. A course's sheets show a student's own date too."""
    own: Mapping[str, StudentOverrides] = {}
    if record.assignment.course:
        with suppress(InputError):  # the next grading says what is wrong with them
            own = read_overrides(folder, record).students
    terms = {s: Terms.of(record, s, own.get(s) or StudentOverrides()) for s in record.students}
    return {s: moment_text(t.deadline.due) if t.deadline.due else "" for s, t in terms.items()}


class _Publisher:
    def __init__(
        self,
        record: IssuedRecord,
        stage: Path,
        scratch: Path,
        formats: Collection[str],
        solutions: bool,
        dues: Mapping[str, str],
        kept: Collection[str],
    ) -> None:
        self.record, self.stage, self.solutions = record, stage, solutions
        self.formats, self.kept = formats, kept
        heading, templates = record.assignment.heading, record.assignment.templates
        # The page for the whole class can be headed by a date only if everybody has it.
        shared = set(dues.values())
        self.dues, self.shared_due = dues, shared.pop() if len(shared) == 1 else ""
        self.pages = Pages(replace(heading, due=self.shared_due), templates)
        # Sources wait outside Typst's root, so that no template can read another student's.
        self.root, self.waiting = scratch / "images", scratch / "sources"
        self.root.mkdir()
        self.sources = Sources(self.pages.heading, self.root, templates)

    def _lacks(self, name: str) -> bool:
        return name.rpartition(".")[2] in self.formats and name not in self.kept

    def student(self, issue: IssuedSheet) -> tuple[ClassEntry | None, bytes]:
        pages, sheet, entry = self.pages, self.record.sheet(issue), None
        views, due = pages.views(sheet), self.dues[sheet.student]
        if "html" in self.formats:
            problems = pages.problems(views)
            if self._lacks(name := paths.sheet(sheet.file, "html")):
                write_within(self.stage, name, pages.sheet(sheet, problems, due))
            if sheet.student not in self.record.dropped:
                forms = self.record.student_index.typed_forms(issue.student)
                dated = pages.dated(problems, due) if due != self.shared_due else problems
                entry = class_entry(pages.heading, forms, sheet, dated)
        if self._lacks(name := paths.sheet(sheet.file, "pdf")):
            write_within(self.waiting, name, self.sources.sheet(sheet, views, due))
        page, pdf = (paths.solution(sheet.file, kind) for kind in FORMATS)
        if self.solutions and (self._lacks(page) or self._lacks(pdf)):
            worked = pages.worked(sheet)
            if self._lacks(page):
                write_within(self.stage, page, pages.solutions(sheet, views, worked))
            if self._lacks(pdf):
                write_within(self.waiting, pdf, self.sources.solutions(sheet, views, worked))
        return entry, csv_bytes(key_rows(sheet))

    def shared(self, entries: list[ClassEntry]) -> None:
        formulas = formula_sheet(self.record.assignment.problems.values())
        if "html" in self.formats:
            students = [issue.student for issue in self.record.issues]
            write_within(self.stage, paths.CLASS_PAGE, class_page(self.pages, entries, students))
            page = self.pages.render("formulas.html", formulas=formulas)
            write_within(self.stage, paths.formulas("html"), page)
        if self._lacks(name := paths.formulas("pdf")):
            write_within(self.waiting, name, self.sources.render("formulas.typ", formulas=formulas))
