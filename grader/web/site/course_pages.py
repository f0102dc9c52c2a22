"""The pages that a course gives its students, beside each homework's own."""

from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

from grader.authoring.shelving import chapter_of, difficulty_of, in_chapters
from grader.core.chapters import chapter
from grader.course.course_file import Course
from grader.course.settings import moment_text
from grader.grading.doubts.reviewing import reviewed, with_replies
from grader.grading.regrades import requests_of
from grader.marking.marks import Rules
from grader.problem.compiling import compile_problem
from grader.problem.loading import bank_specs, find_source
from grader.problem.model import Options, Problem
from grader.render.html import Pages
from grader.variants.draws import draw
from grader.variants.sheet import Heading, PosedProblem, Sheet
from grader.web.site.homework_routes import Visit
from grader.web.site.pages import practice_page
from grader.workflows.campus import CourseState, Seat

_pages = lru_cache(maxsize=8)(Pages)


def pages_of(course: Course) -> Pages:
    return _pages(Heading(course.spec.id, course.title, decimal=course.usual.decimal))


def home_page(state: CourseState, student: str, token: str) -> str:
    rows = sorted((_row(*each) for each in state.seats(student)), key=lambda row: row["order"])
    return pages_of(state.course).render(
        "site/home.html",
        student=state.register.students[student],
        open=[row for row in rows if row["is_open"]],
        closed=[row for row in reversed(rows) if not row["is_open"]],
        token=token,
        has_practice=bool(state.course.spec.practice),
    )


def _row(name: str, seat: Seat) -> dict[str, Any]:
    work = seat.snapshot.work(seat.student, seat.room.entries(seat.student))
    deadline, now, result = work.terms.deadline, seat.room.now(), work.result
    requests = list(requests_of(work))
    return {
        "id": name,
        "title": seat.snapshot.record.assignment.spec.heading.title,
        "due": moment_text(deadline.due) if deadline.due else "",
        "order": deadline.due.timestamp() if deadline.due else float("inf"),
        "is_open": bool(deadline.share(now)),
        "lateness": deadline.explanation(now),
        "is_over": seat.room.solutions_are_open(seat.snapshot),
        "status": result.status,
        "points": result.points,
        "maximum": result.sheet.points,
        "waiting": result.waiting,
        "asked": sum(not each.is_settled for each in requests),
        "answered": sum(each.is_settled for each in requests),
    }


def feedback_page(visit: Visit, form: Mapping[str, str], refusal: str, was_asked: bool) -> str:
    """Final feedback hints at the answers, so it waits until nobody can earn credit."""
    room, snapshot, student = visit.room, visit.snapshot, visit.student
    work, is_over = snapshot.work(student, room.entries(student)), room.solutions_are_open(snapshot)
    is_held = snapshot.is_held(student)
    result = (
        reviewed(work, is_held)[0] if is_over else with_replies(work.result, [*requests_of(work)])
    )
    return snapshot.pages.feedback(
        result,
        solutions=False,
        template="site/feedback.html",
        home=visit.links["home"],
        base=visit.base,
        is_over=is_over,
        labels=[part.label for part in work.sheet.parts],
        form=form,
        refusal=refusal,
        was_asked=was_asked,
    )


@cache
def _listing(name: str) -> dict[str, str]:
    [spec] = bank_specs([name])
    return {"id": name, "title": spec.title, "difficulty": difficulty_of(spec.tags)}


def practice_list(state: CourseState, token: str, home: str) -> str:
    allowed, chapters = set(state.for_practice()), dict[str, list[dict[str, str]]]()
    for name in (each for each in in_chapters(()) if each in allowed):
        chapters.setdefault(chapter(chapter_of(name)).title, []).append(_listing(name))
    return pages_of(state.course).render(
        "site/practice-list.html", chapters=chapters, token=token, home=home
    )


@lru_cache(maxsize=64)
def _bank_problem(name: str, units: str | None) -> Problem:
    return compile_problem(find_source(name), Options(units))


def chapter_practice(
    state: CourseState,
    student: str,
    name: str,
    round_number: int,
    typed: Mapping[str, str],
    home: str,
) -> str:
    usual = state.course.usual
    problem = _bank_problem(name, usual.units)
    posed = PosedProblem(problem, draw(problem, ("practice", student, str(round_number))).variant)
    sheet, rules = Sheet(student, "", "", [posed]), Rules(usual.decimal)
    return practice_page(pages_of(state.course), sheet, rules, round_number, typed, home=home)
