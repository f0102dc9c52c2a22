"""Extensions and excuses, for several students at once."""

from flask import Blueprint, request
from werkzeug.wrappers import Response as Reply

from grader.course.settings import moment_text
from grader.errors import InputError
from grader.web.app.desks import desk_of
from grader.web.app.replies import go, page
from grader.web.app.workspace import homework_named
from grader.workflows.deciding import Decision
from grader.workflows.desk import Desk
from grader.workflows.extending import extensions, state_of_dates
from grader.workflows.history import history

blueprint = Blueprint("extensions", __name__)


@blueprint.route("/homework/<name>/review/extensions", methods=["GET", "POST"])
def show(name: str) -> Reply | str | tuple[str, int]:
    homework, errors = homework_named(name), {}
    if not homework.room:
        return page("review-unbuilt.html", homework=homework)
    desk, ticked = desk_of(homework), request.values.getlist("student")
    if request.method == "POST" and not (errors := _decide(desk, ticked)):
        return go("extensions.show", name=name)
    snapshot = desk.snapshot
    rows = [
        {
            "student": student,
            "due": moment_text(due) if (due := snapshot.deadline(key).due) else "",
            "own": snapshot.overrides.students.get(key),
        }
        for key, student in snapshot.record.students.items()
        if key in desk.students
    ]
    shown = page(
        "review-extensions.html",
        homework=homework,
        here="review",
        rows=rows,
        sections=sorted({snapshot.record.students[each].section for each in desk.students} - {""}),
        ticked=set(ticked),
        seen=state_of_dates(snapshot),
        last=next((each for each in history(desk) if not each.undone), None),
        form=request.form,
        errors=errors,
    )
    return shown, 400 if errors else 200


def _decide(desk: Desk, students: list[str]) -> dict[str, str]:
    """The errors, by field."""
    form = request.form
    action, reason = form.get("action", ""), form.get("reason", "")
    if not students or not desk.students.issuperset(students):
        return {"student": "Tick one or more of the students in the list."}
    if action in ("excuse", "count"):
        decisions = [Decision(action, each, reason=reason) for each in students]
    elif form.get("seen") != state_of_dates(desk.snapshot):
        return {"until": "Some dates have changed meanwhile. Check them, and send this again."}
    else:
        try:
            decisions = extensions(desk.snapshot, students, form.get("until", ""), reason)
        except InputError as error:
            return {"until": error.sentence}
    try:
        desk.decide(*decisions)
    except InputError as error:
        return {"student": error.sentence}
    return {}
