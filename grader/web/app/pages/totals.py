"""The term's totals."""

from collections.abc import Mapping

from flask import Blueprint, Response, abort, request
from werkzeug.wrappers import Response as Reply

from grader.course import paths
from grader.course.gradebook_choice import read_choice
from grader.files.tables import MAX_TABLE_BYTES
from grader.render.term_report import term_page
from grader.web.app.outcomes import as_fields, deliver, outcome, read_out_of
from grader.web.app.replies import page, sandboxed
from grader.web.app.waiting import after_summaries, term_now
from grader.web.app.workspace import workspace
from grader.workflows.handing_back import Parcel, term_file

blueprint = Blueprint("totals", __name__, url_prefix="/totals")
_FILES = {"totals": paths.TOTALS, "gradebook": paths.GRADEBOOK}


@blueprint.get("")
def show() -> Reply | str:
    return after_summaries() or _page({})


def _page(errors: Mapping[str, str]) -> str:
    term = term_now()
    return page(
        "totals.html",
        notes=term.notes,
        has_marks=any(c.percent is not None for t in term.totals for c in t.cells.values()),
        parcel=outcome(Parcel),
        form=as_fields(read_choice(term.course.root)) | request.values.to_dict(),
        errors=errors,
    )


@blueprint.get("/report")
def report() -> Response:
    term = term_now()
    return sandboxed(term_page(term.course, term.homeworks, term.totals, len(term.dropped), {}, ""))


@blueprint.post("")
def files() -> Reply | tuple[str, int]:
    space, name = workspace(), _FILES.get(request.form.get("kind", "")) or abort(400)
    typed, sent = request.form.get("out_of") or None, request.files.get("gradebook")
    export = sent.read(MAX_TABLE_BYTES + 1) if sent else b""
    try:
        out_of = read_out_of(typed or "")
    except ValueError as error:
        return _page({"out_of": str(error)}), 400

    def make() -> Parcel:
        return term_file(space.state().course, name, space.now(), export, out_of)

    return deliver("Adding up the term", make, "totals.show", out_of=typed)
