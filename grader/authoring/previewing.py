"""Pages for choosing and writing problems: one problem's preview, and the bank's catalogue."""

from functools import partial
from pathlib import Path
from typing import Any

from grader.files.writing import replace_file
from grader.parallel import in_processes
from grader.problem.loading import bank, load_problem
from grader.problem.model import Problem
from grader.render.html import Pages
from grader.render.worked import worked_solution
from grader.variants.draws import Draw, draw
from grader.variants.sheet import Heading, PosedProblem


def preview(problem: Problem, solved: Draw, seed: int, out: Path) -> None:
    pages, posed = Pages(Heading(problem.id, "Preview")), PosedProblem(problem, solved.variant)
    about = f"{problem.id}, seed {seed}"
    replace_file(
        out,
        pages.render(
            "preview.html", about=about, problems=[pages.view(posed)], worked=worked_solution(posed)
        ),
    )


def catalogue(out: Path) -> None:
    pages = Pages(Heading("bank", "The heatset problem bank"))

    entries = in_processes(partial(_entry, pages), list(bank()), "Problems", least=2)
    tags = sorted({tag for found in entries for tag in found["tags"]})
    replace_file(out, pages.render("catalogue.html", entries=entries, tags=tags))


def _entry(pages: Pages, name: str) -> dict[str, Any]:
    problem = load_problem(name)
    posed = PosedProblem(problem, draw(problem, ("1",)).variant)
    return {
        "id": name,
        "tags": problem.tags,
        "view": pages.view(posed),
        "worked": worked_solution(posed),
    }
