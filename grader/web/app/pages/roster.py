"""The class as it stands, and a new export of it."""

from collections import defaultdict
from collections.abc import Mapping

from flask import Blueprint, request, url_for
from werkzeug.wrappers import Response as Reply

from grader.errors import InputError
from grader.files.tables import MAX_TABLE_BYTES
from grader.web.app.replies import go, in_background, page
from grader.web.app.workspace import workspace
from grader.workflows import roster_change
from grader.workflows.enrolling import BACK, JOINED, LEFT, MOVED, RENAMED
from grader.workflows.overview import has_sample_roster

blueprint = Blueprint("roster", __name__, url_prefix="/roster")
_ROLES = {
    "id": "Student id",
    "name": "Whole name",
    "first": "First name",
    "last": "Last name",
    "email": "E-mail",
    "login": "Login",
    "section": "Section",
}
_CHANGES = {
    JOINED: "Join",
    BACK: "Come back, with all their work",
    LEFT: "Leave, though their work is kept",
    MOVED: "Move",
    RENAMED: "Change name",
}


@blueprint.get("")
def show(error: str = "") -> str:
    state, sections = workspace().state(), defaultdict(list)
    register = state.register
    for student in register.enrolled:
        sections[student.section].append(student)
    return page(
        "roster.html",
        sections=sorted(sections.items()),
        count=len(register.enrolled),
        dropped=[each for each in register.students.values() if each.id in register.dropped],
        is_sample=has_sample_roster(state),
        lacking=roster_change.lacking_sheets(state),
        is_saved="saved" in request.args,
        faults=state.faults,
        error=error,
    )


@blueprint.post("")
def offer() -> Reply | tuple[str, int]:
    sent = request.files.get("roster")
    if not (content := sent.read(MAX_TABLE_BYTES + 1) if sent else b""):
        return show("Choose a file that lists your students."), 400
    roster_change.offer(workspace().state().course, content)
    return go("roster.check")


@blueprint.route("/check", methods=["GET", "POST"])
def check() -> Reply | tuple[str, int]:
    state, action = workspace().state(), request.form.get("action")
    course, proposed, error = state.course, None, ""
    if action == "cancel":
        roster_change.withdraw(course)
    if not roster_change.is_offered(course):
        return go("roster.show")
    take = _take(course.spec.take)
    if action == "look":
        return go("roster.check", **{role: take.get(role, "") for role in (*_ROLES, "sheet")})
    try:
        proposed = roster_change.proposal(state, take)
        if action == "use" and request.form.get("version") == proposed.version:
            roster_change.accept(course, proposed)
            return go("roster.show", saved=1)
        if action == "use":
            error = "The columns or the files have changed, so nothing was saved. Check this again."
    except InputError as fault:
        line = f"Line {fault.place.line}: " if fault.place and fault.place.line else ""
        error = str(fault) if proposed else line + fault.message
    sheets, headings = roster_change.offered_headings(course, take)
    shown = page(
        "roster-check.html",
        proposed=proposed,
        error=error,
        take=take,
        roles=_ROLES,
        words=_CHANGES,
        sheets=sheets,
        headings=headings,
    )
    return shown, 400 if error else 200


def _take(stored: Mapping[str, str]) -> dict[str, str]:
    sent = {role: request.values[role] for role in (*_ROLES, "sheet") if role in request.values}
    return {role: text for role, text in {**stored, **sent}.items() if text}


@blueprint.post("/build")
def build() -> Reply:
    space, then = workspace(), url_for("roster.show", saved=1)
    return in_background(
        "Making the missing sheets", then, lambda: roster_change.issue_lacking(space.state())
    )
