"""One homework's results, and the files that go back to the LMS and the students."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import partial

from flask import Blueprint, abort, request, url_for
from werkzeug.wrappers import Response as Reply

from grader.course.gradebook_choice import read_choice
from grader.errors import InputError
from grader.grading.result import Result
from grader.render.report import class_report
from grader.web.app.desks import desk_of
from grader.web.app.outcomes import as_fields, deliver, outcome, read_out_of, work_out
from grader.web.app.replies import in_background, page
from grader.web.app.waiting import after_marking
from grader.web.app.workspace import Workspace, homework_named, workspace
from grader.words import counted
from grader.workflows import full_marks, handing_back
from grader.workflows.campus import THE_INSTRUCTOR
from grader.workflows.deciding import LONGEST_REASON
from grader.workflows.desk import Desk
from grader.workflows.handing_back import Parcel

blueprint = Blueprint("results", __name__, url_prefix="/homework/<name>/results")


def _desk_of(space: Workspace, name: str) -> Desk:
    state = space.state()
    return Desk.of(state, THE_INSTRUCTOR, state.rooms[name])


def _desk_later(name: str) -> Callable[[], Desk]:
    """A job may wait its turn, and must then see the folder as it has become."""
    return partial(_desk_of, workspace(), name) if homework_named(name).room else abort(404)


@blueprint.get("")
def show(name: str) -> Reply | str:
    return after_marking(homework_named(name)) or _page(name, {})


def _page(name: str, errors: Mapping[str, str]) -> str:
    homework, state = homework_named(name), workspace().state()
    desk = desk_of(homework) if homework.room else None
    results, review = desk.marked() if desk else ([], [])
    if not desk or not handing_back.has_work(results):
        return page("results-empty.html", homework=homework)
    record, register = desk.snapshot.record, state.register
    students = {own: register.students[each] for each, own in state.ids_in(record).items()}
    sections = defaultdict[str, list[Result]](list)
    for result in (each for each in results if each.sheet.student in students):
        sections[students[result.sheet.student].section].append(result)
    section = request.args.get("section", "")
    shown = sections.get(section) if section else None
    try:
        source = handing_back.source_of(state.course, homework.folder)
    except InputError as error:
        source, errors = None, {"column": str(error), **errors}
    chosen = read_choice(homework.folder)
    if source and not source.offers(chosen):
        gone = f"You chose '{chosen.column}' before, and this export has no such column."
        errors = {"column": gone, **errors}
    return page(
        "results.html",
        homework=homework,
        report=class_report(shown or results, [], desk.hand_in_times(), with_likenesses=False),
        results=[each for each in shown or results if each.sheet.student in students],
        students=students,
        sections=[(key, len(own), _scores(own)) for key, own in sorted(sections.items())],
        section=section if shown else "",
        waiting=len(review),
        fault=desk.room.fault,
        source=source,
        has_moodle=bool(desk.snapshot.received.moodle_folders),
        can_submit=not desk.room.solutions_are_open(desk.snapshot),
        parts=full_marks.parts_of(record).items(),
        parcel=outcome(Parcel),
        form=as_fields(chosen) | request.values.to_dict(),
        errors=errors,
    )


def _scores(results: Sequence[Result]) -> list[float]:
    return [each.percent for each in results if each.has_score]


@blueprint.post("/gradebook")
def gradebook(name: str) -> Reply | tuple[str, int]:
    space, desk = workspace(), _desk_later(name)
    column, typed = request.form.get("column") or None, request.form.get("out_of") or None
    try:
        out_of = read_out_of(typed or "")
    except ValueError as error:
        return _page(name, {"out_of": str(error)}), 400

    def make() -> Parcel:
        return handing_back.gradebook(space.state().course, desk(), column, out_of)

    title = "Making the gradebook"
    return deliver(title, make, "results.show", name=name, column=column, out_of=typed)


@blueprint.post("/files")
def files(name: str) -> Reply:
    desk, kind = _desk_later(name), request.form.get("kind", "")
    solutions = "solutions" in request.form
    makers: dict[str, Callable[[], Parcel]] = {
        "feedback": lambda: handing_back.feedback(desk(), solutions),
        "mails": lambda: handing_back.mails(desk(), solutions),
        **dict.fromkeys(
            handing_back.FILES, lambda: handing_back.results_file(desk(), kind, solutions)
        ),
    }
    return deliver("Making the file", makers.get(kind) or abort(400), "results.show", name=name)


@blueprint.post("/full-marks")
def try_full_marks(name: str) -> Reply | tuple[str, int]:
    desk, part, reason = _desk_later(name), request.form["part"], request.form.get("reason", "")
    if part not in full_marks.parts_of(desk().snapshot.record):
        return _page(name, {"part": "Choose a part from the list."}), 400
    if len(reason) > LONGEST_REASON:
        return _page(name, {"reason": f"Keep the reason to {LONGEST_REASON} characters."}), 400
    return work_out(
        "Finding whose marks would move",
        lambda: (full_marks.correction(desk(), part, reason), ()),
        "results.correction",
        name=name,
    )


@blueprint.route("/correction", methods=["GET", "POST"])
def correction(name: str) -> Reply | str:
    homework, shown = homework_named(name), outcome(full_marks.Correction)
    shown = shown if shown and shown.homework == name else None
    if not shown or request.method != "POST":
        return page("results-correction.html", homework=homework, shown=shown, form=request.values)
    desk, chosen = _desk_later(name), shown

    def save() -> list[str]:
        full_marks.save(desk(), chosen)
        desk().marked()
        moved = counted(len(chosen.moves), "mark")
        return [f"Saved full marks for {chosen.row['part']}. {moved} moved."]

    return in_background("Saving the marks", url_for("results.show", name=name), save)
