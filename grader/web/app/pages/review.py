"""The review list, an item at a time, and the history of decisions."""

from typing import Any

from flask import Blueprint, Response, abort, request, url_for
from werkzeug.wrappers import Response as Reply

from grader.course.overrides import EVERYONE
from grader.course.review import ReviewKind
from grader.errors import InputError
from grader.render.report import guide_to
from grader.render.worked import worked_solution
from grader.web.app.desks import FEW, desk_of
from grader.web.app.photos import photos_of
from grader.web.app.replies import go, in_background, page, sandboxed
from grader.web.app.waiting import after_marking
from grader.web.app.workspace import Homework, homework_named
from grader.workflows.deciding import CHANGED, Decision
from grader.workflows.desk import Desk
from grader.workflows.history import history
from grader.workflows.review_queue import Case, Queue, key_of

blueprint = Blueprint("review", __name__, url_prefix="/homework/<name>/review")
_FIELD_OF = {"set": "points", "read": "read_as", "time": "submitted"}


@blueprint.get("")
def show(name: str) -> Reply | str:
    homework = homework_named(name)
    if not homework.room:
        return page("review-unbuilt.html", homework=homework)
    return after_marking(homework) or _page(homework, request.args.get("at", ""))


@blueprint.post("")
def decide(name: str) -> Reply | tuple[str, int]:
    homework, form = homework_named(name), request.form
    desk, at, action = desk_of(homework), form.get("at", ""), form.get("action", "")
    queue = Queue(*desk.marked())
    if not (case := queue.find(at)) or form.get("seen") != case.state:
        return _page(homework, at, {"page": CHANGED}), 409
    then = at if action == "read" else queue.beside(case, 1).key
    try:
        decisions = _decisions(queue, case, action)
        if len(decisions) > FEW:
            return in_background(
                "Deciding for the group",
                url_for("review.show", name=name, at=then),
                lambda: _decide_and_mark(desk, decisions),
            )
        desk.decide(*decisions)
    except InputError as error:
        return _page(homework, at, {_FIELD_OF.get(action, "page"): error.sentence}), 400
    return go("review.show", name=name, at=then)


@blueprint.get("/work")
def work(name: str) -> Response:
    desk = desk_of(homework_named(name))
    case = Queue(*desk.marked()).find(request.args.get("at", "")) or abort(404)
    pages, at_stake = desk.snapshot.pages, {each.label for each in case.item.stakes}
    problems = [
        {
            "view": pages.view(posed),
            "rows": [pages.mark_row(mark, True) for mark in case.marks if mark.posed is posed],
            "worked": worked_solution(posed, pages.heading.decimal),
        }
        for posed in dict.fromkeys(mark.posed for mark in case.marks)
    ]
    return sandboxed(pages.render("app/review-work.html", problems=problems, at_stake=at_stake))


@blueprint.get("/history")
def decisions(name: str) -> str:
    return _history(homework_named(name))


@blueprint.post("/undo")
def undo(name: str) -> Reply | tuple[str, int]:
    homework = homework_named(name)
    try:
        first = desk_of(homework).undo(request.form.get("decision", ""))[0]
    except InputError as error:
        return _history(homework, error.sentence), 409
    if "stays" in request.form:
        return go("review.decisions", name=name)
    student = "" if first["student"] == EVERYONE else first["student"]
    at = key_of(first["settles"], student) if first["settles"] else request.form.get("at")
    return go("review.show", name=name, at=at)


def _decide_and_mark(desk: Desk, decisions: list[Decision]) -> list[str]:
    desk.decide(*decisions)
    desk.room.results(desk.room.snapshot())
    return []


def _decisions(queue: Queue, case: Case, action: str) -> list[Decision]:
    form, reason = request.form, request.form.get("reason", "")
    if action in ("accept-all", "keep-all"):
        return queue.for_group(case, action.removesuffix("-all"), form.get("group", ""), reason)
    if action == "set":
        typed = {label: form.get(f"points-{label}", "").strip() for label, *_ in case.settable}
        if not (typed and all(typed.values())):
            raise InputError("Give the points in every box. Nothing was stored.")
        return [case.decision("set", part=k, points=v, reason=reason) for k, v in typed.items()]
    if action not in ("accept", "keep", "read", "time"):
        abort(400)
    said = {key: form.get(key, "") for key in ("part", "read_as", "submitted")}
    return [case.decision(action, reason=reason, **said)]


def _page(homework: Homework, at: str, errors: dict[str, str] | None = None) -> str:
    desk = desk_of(homework)
    results, review = desk.marked()
    queue = Queue(results, review)
    case = queue.find(at) or next(iter(queue.cases), None)
    shown: dict[str, Any] = {}
    if case:
        kind = case.item.kind
        shown = {
            "group": queue.groups[case.heading],
            "sharing": sum(each.id == case.item.id for each in review),
            "guide": guide_to(case.item, results),
            "photos": photos_of(case.item, desk),
            "is_request": kind == ReviewKind.REGRADE,
            "parts_to_read": [(label, label) for label in case.readable],
        }
    return page(
        "review.html",
        homework=homework,
        queue=queue,
        case=case,
        has_work=any(each.has_score for each in results),
        last=next((each for each in history(desk) if not each.undone), None),
        fault=desk.room.fault,
        errors=errors or {},
        # What was typed for one item must not stand ready in another's boxes.
        form=request.form if case and case.key == at else {},
        unsent="" if case and case.key == at else request.form.get("reason", ""),
        **shown,
    )


def _history(homework: Homework, refusal: str = "") -> str:
    if not homework.room:
        return page("review-unbuilt.html", homework=homework)
    decided = history(desk_of(homework))
    return page("review-history.html", homework=homework, decided=decided, refusal=refusal)
