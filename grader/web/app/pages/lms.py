"""Opening the course inside an LMS: registering, admitting, and what is stuck."""

from flask import Blueprint, request

from grader.errors import InputError
from grader.web.app.replies import page
from grader.web.app.workspace import workspace
from grader.workflows.campus import CourseState
from grader.workflows.lti import registering
from grader.workflows.lti.orders import carry_out
from grader.workflows.lti.status import lti_status

blueprint = Blueprint("lms", __name__, url_prefix="/lms")
_FIELDS = (*registering.REQUIRED, "moodle", "audience", "lms_url")


@blueprint.route("", methods=["GET", "POST"])
def show() -> tuple[str, int]:
    said, errors, order = "", {}, request.form.get("order", "")
    try:
        said = _obeyed(workspace().state(), order) if request.method == "POST" else ""
    except InputError as error:
        field = str(error.place.keys[0]) if error.place and error.place.keys else order
        errors = {field if field in (*_FIELDS, "url") else "": error.sentence}
    state = workspace().state()
    tool = registering.tool_of(state.course)
    shown = page(
        "lms.html",
        status=lti_status(state),
        values=registering.values_to_paste(state.course.root, tool),
        warning=registering.address_warning(tool),
        form={"url": tool.address, **(request.form.to_dict() if errors else {})},
        errors=errors,
        said=said,
    )
    return shown, 400 if errors else 200


def _obeyed(state: CourseState, order: str) -> str:
    form, course = request.form, state.course
    if order == "url":
        return f"The site's address is {registering.tool_of(course, form.get('url')).address}."
    if order == "link":
        return registering.link_advice(course.root, registering.tool_of(course))
    if order == "register":
        given = {name: form.get(name, "") for name in _FIELDS}
        return f"{registering.register_by_hand(course.root, given).issuer} is registered."
    return carry_out(state, order, form.get("code", ""), form.get("student", ""))
