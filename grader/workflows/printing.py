"""Compiling a build's PDFs, and joining its sheets for the printer."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from threading import Event

from grader.course import paths
from grader.course.record import IssuedRecord
from grader.files.writing import write_within
from grader.parallel import in_threads
from grader.render.pdf import FONT_ADVICE, Engine, PrintFile
from grader.words import counted, some_of


@dataclass(frozen=True)
class PdfJob:
    record: IssuedRecord
    images: Path
    sources: Path  # holds the source of each of `names`, under that name
    names: Sequence[str]  # a student's sheet and solution are best together: they share figures
    to_print: Sequence[str]
    printed: Path | None  # an earlier print file, which those sheets follow


def make_pdfs(job: PdfJob, folder: Path, stage: Path) -> list[str]:
    """Gives any warnings. A sheet that is not made now is taken from `folder`."""
    engine, assignment = Engine(job.images), job.record.assignment
    texts = {f"{i.student.name} {i.student.id}": i.student.id for i in job.record.issues}
    texts |= {problem.source.text: problem.id for problem in assignment.problems.values()}
    texts[assignment.spec.title + assignment.spec.instructions] = "the title"
    boxed = [texts[text] for text in engine.unprintable(texts)]
    ready = {name: Event() for name in job.names}

    def compile_one(name: str) -> str:
        content, why_not = engine.document((job.sources / name).read_text("utf-8"))
        write_within(stage, name, content)
        ready[name].set()
        return why_not

    def join() -> None:
        printing = PrintFile(job.printed)
        for name in job.to_print:
            printing.add((stage if name in ready and ready[name].wait() else folder) / name)
        printing.save(stage / paths.PRINT)

    with ThreadPoolExecutor(1) as beside:
        joining = beside.submit(join) if job.to_print else None
        try:
            faults = list(filter(None, in_threads(compile_one, job.names, "PDFs")))
        finally:  # after a failure, the joining meets a missing file and ends
            for each in ready.values():
                each.set()
        if joining:
            joining.result()
    if boxed:
        return [
            f"Warning: in the PDFs, no font has some letters for {some_of(boxed)}. {FONT_ADVICE}"
        ]
    fix = "Check your own templates and images, or give screen readers the HTML."
    count = counted(len(faults), "file")
    return [f"Warning: {count} could not be PDF/UA ({faults[0]}). {fix}"] if faults else []
