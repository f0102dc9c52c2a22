"""One problem's sheet and solution on a page, for whoever writes it."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from grader.errors import InputError, Place
from grader.files.documents import parse_document
from grader.files.writing import replace_file
from grader.problem.model import Problem
from grader.render.figures import figure_of
from grader.render.html import Pages
from grader.render.plots import plot_picture
from grader.render.views import given_texts
from grader.render.worked import worked_solution
from grader.variants.draws import Draw
from grader.variants.sheet import Heading, PosedProblem


@cache
def _pages() -> Pages:
    return Pages(Heading("preview", "Preview"))


def preview(problem: Problem, solved: Draw, seed: int, out: Path) -> None:
    replace_file(out, preview_page(problem, solved, seed))


def preview_page(problem: Problem, solved: Draw, seed: int) -> str:
    """Raises InputError, at the line of whatever cannot be drawn."""
    posed = PosedProblem(problem, solved.variant)
    require_figure(posed)
    try:
        worked = worked_solution(posed)
    except Exception:
        _require_plots(posed)
        raise
    about, view = f"{problem.id}, seed {seed}", _pages().view(posed)
    return _pages().render("preview.html", about=about, problems=[view], worked=worked)


def require_figure(posed: PosedProblem) -> None:
    texts = given_texts(posed, "point")
    with _blamed_on(posed.problem, "the figure", "figure"):
        figure_of(posed.problem, texts, _pages().render, posed.variant.inputs)


def _require_plots(posed: PosedProblem) -> None:
    for index, plot in enumerate(posed.problem.plots):
        with _blamed_on(posed.problem, "this plot", "plots", index):
            plot_picture(plot, posed)


@contextmanager
def _blamed_on(problem: Problem, subject: str, *key: str | int) -> Iterator[None]:
    """Drawing passes through several libraries, and each fails in a way of its own."""

    def place() -> Place:
        return parse_document(problem.source.text, problem.source.name).place(*key)

    try:
        yield
    except InputError as error:
        raise InputError(error.message, error.place or place()) from None
    except Exception as error:
        message = f"{subject} cannot be drawn ({error}). Simplify its labels or its values."
        raise InputError(message, place()) from error
