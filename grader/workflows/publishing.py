"""Writing a record's sheets, solutions and key."""

import os
import tempfile
from collections.abc import Collection, Mapping
from dataclasses import replace
from pathlib import Path

from grader.course import paths
from grader.course.record import IssuedRecord, IssuedSheet
from grader.files.tables import csv_bytes
from grader.files.writing import write_within
from grader.parallel import in_processes, in_threads
from grader.render.class_page import ClassEntry, class_entry, class_page
from grader.render.csv_rows import KEY_COLUMNS, key_rows
from grader.render.formula_sheet import formula_sheet
from grader.render.html import Pages
from grader.render.pdf import FONT_ADVICE, Engine, Sources, join_for_printing
from grader.words import counted, some_of


def publish(
    record: IssuedRecord,
    stage: Path,
    formats: Collection[str],
    solutions: bool,
    dues: Mapping[str, str],
) -> list[str]:
    """Fills `stage` with handout/ and private/. Returns any warnings. `dues` are by student."""
    with tempfile.TemporaryDirectory() as scratch:
        publisher = _Publisher(record, stage, Path(scratch), formats, solutions, dues)
        written = in_processes(
            publisher.student, record.issues, "Sheets", least=4 if solutions else 40
        )
        key = csv_bytes([KEY_COLUMNS]) + b"".join(rows for _, rows in written)
        write_within(stage, paths.KEY, key)
        publisher.shared([entry for entry, _ in written if entry])
        del written, key  # free a large class's pages before the PDFs are joined
        return publisher.pdfs() if "pdf" in formats else []


class _Publisher:
    def __init__(
        self,
        record: IssuedRecord,
        stage: Path,
        scratch: Path,
        formats: Collection[str],
        solutions: bool,
        dues: Mapping[str, str],
    ) -> None:
        self.record, self.stage, self.scratch, self.solutions = record, stage, scratch, solutions
        self.html, self.pdf = "html" in formats, "pdf" in formats
        heading, templates = record.assignment.heading, record.assignment.templates
        # The page for the whole class can be headed by a date only if everybody has it.
        shared = set(dues.values())
        self.dues, heading = dues, replace(heading, due=shared.pop() if len(shared) == 1 else "")
        self.pages = Pages(heading, templates)
        # Sources wait outside Typst's root, so that no template can read another student's.
        self.root, self.waiting = scratch / "images", scratch / "sources"
        self.root.mkdir()
        self.sources = Sources(heading, self.root, templates)

    def student(self, issue: IssuedSheet) -> tuple[ClassEntry | None, bytes]:
        pages, sheet, entry = self.pages, self.record.sheet(issue), None
        views, due = pages.views(sheet), self.dues[sheet.student]
        worked = pages.worked(sheet) if self.solutions else []
        if self.html:
            problems = pages.problems(views)
            write_within(
                self.stage, paths.sheet(sheet.file, "html"), pages.sheet(sheet, problems, due)
            )
            forms = self.record.student_index.typed_forms(issue.student)
            dated = pages.dated(problems, due) if due != pages.heading.due else problems
            if sheet.student not in self.record.dropped:
                entry = class_entry(pages.heading, forms, sheet, dated)
        if self.html and worked:
            write_within(
                self.stage,
                paths.solution(sheet.file, "html"),
                pages.solutions(sheet, views, worked),
            )
        if self.pdf:
            write_within(
                self.waiting, paths.sheet(sheet.file, "pdf"), self.sources.sheet(sheet, views, due)
            )
        if self.pdf and worked:
            write_within(
                self.waiting,
                paths.solution(sheet.file, "pdf"),
                self.sources.solutions(sheet, views, worked),
            )
        return entry, csv_bytes(key_rows(sheet))

    def shared(self, entries: list[ClassEntry]) -> None:
        formulas = formula_sheet(self.record.assignment.problems.values())
        if self.html:
            students = [issue.student for issue in self.record.issues]
            write_within(self.stage, paths.CLASS_PAGE, class_page(self.pages, entries, students))
            write_within(
                self.stage,
                paths.formulas("html"),
                self.pages.render("formulas.html", formulas=formulas),
            )
        if self.pdf:
            write_within(
                self.waiting,
                paths.formulas("pdf"),
                self.sources.render("formulas.typ", formulas=formulas),
            )

    def pdfs(self) -> list[str]:
        engine, assignment = Engine(self.root), self.record.assignment
        texts = {f"{i.student.name} {i.student.id}": i.student.id for i in self.record.issues}
        texts |= {problem.source.text: problem.id for problem in assignment.problems.values()}
        texts[assignment.spec.title + assignment.spec.instructions] = "the title"
        boxed = [texts[text] for text in engine.unprintable(texts)]

        def compile_one(path: Path) -> str:
            content, why_not = engine.document(path.read_text("utf-8"))
            write_within(self.stage, path.relative_to(self.waiting).as_posix(), content)
            return why_not

        sources = [
            Path(parent, name) for parent, _, names in os.walk(self.waiting) for name in names
        ]
        faults = list(filter(None, in_threads(compile_one, sources, "PDFs")))
        staying = (i for i in self.record.issues if i.student.id not in self.record.dropped)
        sheets = [self.stage / paths.sheet(issue.file, "pdf") for issue in staying]
        join_for_printing(sheets, self.stage / paths.PRINT)
        if boxed:
            where = some_of(boxed)
            return [f"Warning: in the PDFs, no font has some letters for {where}. {FONT_ADVICE}"]
        fix = "Check your own templates and images, or give screen readers the HTML."
        count = counted(len(faults), "file")
        return [f"Warning: {count} could not be PDF/UA ({faults[0]}). {fix}"] if faults else []
