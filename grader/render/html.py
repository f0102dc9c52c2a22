"""HTML pages. Each is self-contained: its styles, font, figures and script are inside it."""

import base64
from collections.abc import Callable, Hashable, Mapping
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from markupsafe import Markup

from grader.files.bundled import TEMPLATES
from grader.grading.result import Result
from grader.marking.marks import Mark, points_text
from grader.problem.ask_forms import STEPLESS
from grader.problem.model import Form
from grader.render.line_breaks import rows
from grader.render.maths import maths_html
from grader.render.richtext import note_html, rich_html, value_html
from grader.render.templating import environment, render
from grader.render.views import ProblemView, expression_latex, part_view, problem_view, shown
from grader.render.worked import Worked, worked_solution
from grader.units.verdicts import Verdict
from grader.variants.sheet import Heading, PosedProblem, Sheet


@cache
def _maths_font() -> str:
    return Markup(base64.b64encode((TEMPLATES / "fonts" / "maths.woff2").read_bytes()).decode())


@lru_cache(maxsize=4096)
def _once(value: Hashable, macro: Callable[[Any], str]) -> str:
    """`value|once(macro)`: what is the same for the whole class is rendered one time."""
    return macro(value)


class Pages:
    def __init__(
        self,
        heading: Heading,
        overrides: Mapping[str, str] | None = None,
        maths: Callable[[str, bool], str] = maths_html,
    ) -> None:
        self.heading, self._arguments = heading, (heading, overrides, maths)
        self._env = environment(overrides or {}, autoescape=True)
        self._env.globals.update(heading=heading, maths_font=_maths_font())
        self._env.filters.update(
            once=_once,
            maths=lru_cache(4096)(lambda latex: Markup(maths(latex, False))),
            big_maths=lambda latex: Markup(maths(rf"\displaystyle {latex}", False)),
            rich=lambda text: Markup(rich_html(text, maths)),
            inline=lambda text: Markup(rich_html(text, maths, inline=True)),
            value=lru_cache(4096)(lambda text: Markup(value_html(text))),
            svg=lambda picture: Markup(picture.data.decode()) if picture.is_ours else "",
            points=points_text,
            rows=rows,
            note=lambda text: Markup(note_html(text)),
        )

    def __reduce__(self) -> tuple[Any, ...]:
        return Pages, self._arguments

    def render(self, template: str, **context: Any) -> str:
        return render(self._env, template, **context)

    def view(self, posed: PosedProblem) -> ProblemView:
        return problem_view(posed, self.heading, self.render)

    def views(self, sheet: Sheet) -> list[ProblemView]:
        return [self.view(posed) for posed in sheet.problems]

    def worked(self, sheet: Sheet) -> list[Worked]:
        return [worked_solution(posed, self.heading.decimal) for posed in sheet.problems]

    def problems(self, views: list[ProblemView]) -> str:
        """The problems with their answer boxes: the part of a sheet that differs by student."""
        return self.render("problems.html", problems=views)

    def sheet(self, sheet: Sheet, problems: str, due: str) -> str:
        heading = replace(self.heading, due=due)
        return self.render(
            "sheet.html", heading=heading, sheet=cover(sheet), problems=Markup(problems)
        )

    def dated(self, problems: str, due: str) -> str:
        return f'<p class="meta">Due {value_html(due)}</p>\n{problems}'

    def solutions(
        self, sheet: Sheet, views: list[ProblemView], worked: list[Worked], **more: Any
    ) -> str:
        return self.render(
            "solution.html",
            sheet=cover(sheet),
            problems=list(zip(views, worked, strict=True)),
            **more,
        )

    def feedback(
        self, result: Result, solutions: bool, template: str = "feedback.html", **more: Any
    ) -> str:
        sheet = result.sheet
        missed = {
            m.posed
            for m in result.marks
            # A concept question is quoted even when blank, and means little without its statement.
            if (m.judgement.typed or m.part.ask.form in STEPLESS)
            and m.judgement.verdict != Verdict.CORRECT
        }
        problems = [
            {
                "number": posed.number,
                "title": posed.problem.title,
                "view": self.view(posed) if solutions or posed in missed else None,
                "rows": [
                    self.mark_row(mark, solutions) | {"note": result.note_on(mark)}
                    for mark in result.marks
                    if mark.posed is posed
                ],
                "worked": worked_solution(posed, self.heading.decimal) if solutions else None,
            }
            for posed in sheet.problems
        ]
        summary = {"status": result.status, "points": result.points, "note": result.note}
        return self.render(template, sheet=cover(sheet), result=summary, problems=problems, **more)

    def mark_row(self, mark: Mark, with_reference: bool) -> dict[str, Any]:
        judgement, decimal, ask = mark.judgement, self.heading.decimal, mark.part.ask
        return {
            "label": mark.part.label,
            "symbol": "" if ask.choices else ask.symbol,
            "typed": judgement.typed,
            "read": "" if judgement.read is None else shown(judgement.read, decimal),
            "verdict": judgement.verdict,
            "points": mark.points,
            "max_points": mark.part.points,
            "note": mark.note,
            "reference": shown(mark.posed.key(ask), decimal, 4) if with_reference else "",
            "read_maths": expression_latex(ask, judgement.tree, decimal) if judgement.tree else "",
            "reference_maths": expression_latex(ask, mark.posed.expressions[ask.name].main, decimal)
            if with_reference and ask.terms
            else "",
            "is_prose": ask.form == Form.BY_HAND,
            # Letters mean nothing without what they stood for.
            "question": part_view(mark.posed, mark.part, self.heading)
            if ask.form in STEPLESS
            else None,
        }


def cover(sheet: Sheet) -> dict[str, Any]:
    """All that a template may know of a sheet. It cannot reach the solution through this."""
    return {
        "student": sheet.student,
        "name": sheet.name,
        "file": sheet.file,
        "points": sheet.points,
        "code": sheet.fingerprint,
    }
