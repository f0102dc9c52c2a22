"""A course's site, as its instructor and its teaching assistants meet it."""

from dataclasses import fields
from typing import Any
from urllib.parse import urlencode

from flask import Flask, Response, abort, redirect, request
from werkzeug.wrappers import Response as Reply

from grader.course.attempts import INSTRUCTOR
from grader.errors import InputError
from grader.render.csv_rows import grade_table, totals_table
from grader.web.site import staff_pages
from grader.web.site.base import NotNow, form_fields, table_download
from grader.web.site.pages import practice_page
from grader.web.site.rate_limit import Allowances
from grader.workflows.campus import THE_INSTRUCTOR, Campus, CourseState, Staff
from grader.workflows.deciding import Decision
from grader.workflows.desk import Desk
from grader.workflows.lti.orders import FOR_ANY_TEACHER, carry_out
from grader.workflows.totalling import Term, term_of, term_report

_STAFF = "/<any(i, t):door>/<token>"


def add_staff_routes(app: Flask, campus: Campus, allowances: Allowances) -> None:
    def enter(door: str, token: str) -> tuple[CourseState, Staff]:
        owner, state = campus.owner_of(token), campus.state()
        staff = None if owner is None else state.staff(owner)
        if owner is None or not staff or (staff.sections is None) != (door == "i"):
            abort(404)
        if not allowances.admit(owner):
            abort(429)
        return state, staff

    def desk_at(door: str, token: str, homework: str) -> Desk:
        state, staff = enter(door, token)
        return Desk.of(state, staff, state.rooms.get(homework) or abort(404))

    def term_at(token: str) -> Term:
        state, _ = enter("i", token)
        try:
            return term_of(state.course, state.register, campus.now())
        except InputError as error:
            raise NotNow(f"The totals cannot be worked out: {error}") from None

    @app.get(_STAFF)
    def staff_home(door: str, token: str) -> str:
        return staff_pages.home_page(*enter(door, token), token)

    @app.get("/i/<token>/totals.csv")
    def totals(token: str) -> Response:
        term = term_at(token)
        return table_download(
            "totals.csv", totals_table(term.homeworks, [*term.totals, *term.dropped])
        )

    @app.get("/i/<token>/term.html")
    def term_page(token: str) -> str:
        return term_report(term_at(token), base=".")

    @app.route("/i/<token>/lms.html", methods=["GET", "POST"])
    def lms(token: str) -> tuple[str, int]:
        (state, staff), said, refusal = enter("i", token), "", ""
        if request.method == "POST":
            order, code, student = (request.form.get(n, "") for n in ("order", "code", "student"))
            if order not in FOR_ANY_TEACHER and staff != THE_INSTRUCTOR:
                raise NotNow("That needs the instructor's own link, or the app.")
            try:
                said = carry_out(state, order, code, student)
            except InputError as error:
                refusal = error.sentence
        shown = {"home": f"../{token}", "said": said, "refusal": refusal}
        return staff_pages.lms_page(campus.state(), staff, **shown), 400 if refusal else 200

    @app.route(f"{_STAFF}/<homework>/preview/<int(max=1000000):number>", methods=["GET", "POST"])
    def preview(door: str, token: str, homework: str, number: int) -> str:
        snapshot = desk_at(door, token, homework).snapshot
        sheet, rules = snapshot.practice(INSTRUCTOR, number), snapshot.record.assignment.spec.rules
        home = f"../../../{token}"
        return practice_page(snapshot.pages, sheet, rules, number, form_fields(), home=home)

    @app.route(f"{_STAFF}/<homework>/<any(review, student):page>", methods=["GET", "POST"])
    def marking(door: str, token: str, homework: str, page: str) -> Reply | tuple[str, int]:
        desk, student, refusal = desk_at(door, token, homework), request.args.get("id", ""), ""
        if page == "student" and student not in desk.students:
            abort(404)
        if request.method == "POST":
            said = {each.name: request.form.get(each.name, "") for each in fields(Decision)}
            try:
                desk.decide(Decision(**said))
            except InputError as error:
                refusal = error.sentence
            else:
                return redirect(f"{page}?{urlencode({'id': student, 'stored': 1})}", 303)
        shown: dict[str, Any] = {"home": f"../../{token}", "refusal": refusal, "form": request.form}
        shown["is_stored"] = "stored" in request.args and not refusal
        return (
            staff_pages.student_page(desk, student, **shown)
            if page == "student"
            else staff_pages.review_page(desk, **shown)
        ), 400 if refusal else 200

    @app.get(f"{_STAFF}/<homework>/report")
    def report(door: str, token: str, homework: str) -> str:
        return staff_pages.report_page(desk_at(door, token, homework), campus.state(), token)

    @app.get(f"{_STAFF}/<homework>/grades.csv")
    def grades(door: str, token: str, homework: str) -> Response:
        return table_download("grades.csv", grade_table(desk_at(door, token, homework).marked()[0]))
