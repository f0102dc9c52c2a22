"""The term: every homework, its state, and what waits for the instructor."""

from flask import Blueprint

from grader.web.app.replies import page
from grader.web.app.workspace import workspace
from grader.workflows.overview import has_sample_roster, standing

blueprint = Blueprint("term", __name__)


@blueprint.get("/")
def show() -> str:
    space = workspace()
    state, now = space.state(), space.now()
    return page(
        "term.html",
        rows=[(h, standing(state, h.spec, h.room, now)) for h in space.homeworks().values()],
        faults=state.faults,
        students=len(state.register.enrolled),
        is_sample=has_sample_roster(state),
    )
