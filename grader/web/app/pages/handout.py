"""Handing a homework out: the build, its downloads, and the steps in the instructor's LMS."""

from contextlib import suppress
from pathlib import Path

from flask import Blueprint, Response, abort, request, url_for
from werkzeug.wrappers import Response as Reply

from grader.course import paths
from grader.course.settings import moment_text
from grader.errors import InputError
from grader.files.writing import zipped_folder
from grader.lms.systems import System, export_targets, quiz_formats, system_of
from grader.web.app.replies import download, in_background, page, sandboxed
from grader.web.app.workspace import Homework, homework_named, workspace
from grader.words import counted
from grader.workflows import building, exporting, mailing
from grader.workflows.enrolling import read_enrolment
from grader.workflows.foreseeing import moves_on_rebuilding
from grader.workflows.overview import has_sample_roster, has_work, why_rebuild, why_reprint
from grader.workflows.publishing import FORMATS

blueprint = Blueprint("handout", __name__, url_prefix="/homework/<name>/hand-out")
_FORESEEING = "Working out whose marks would move"


def _export_path(system: System) -> str:
    lone = getattr(quiz_formats().get(system), "lone_file", None)
    return paths.export(system, Path(lone).suffix if lone else ".zip")


def _offered(homework: Homework) -> dict[str, Path]:
    """What there is to download, by the name that it is saved under. A folder goes as a zip."""
    known = {
        "class.html": paths.CLASS_PAGE,
        "sheets.zip": paths.HANDOUT,
        "print.pdf": paths.PRINT,
        "formulas.html": paths.formulas("html"),
        "formulas.pdf": paths.formulas("pdf"),
        "mail.zip": paths.mail("sheets"),
        "key.csv": paths.KEY,
        "solutions.zip": paths.SOLUTIONS,
    } | {Path(path).name: path for path in map(_export_path, export_targets())}
    return {
        name: found for name, path in known.items() if (found := homework.folder / path).exists()
    }


def _file_of(homework: Homework) -> Path:
    if not homework.path:
        raise InputError(f"{homework.id} has no file in {paths.ASSIGNMENTS} any more. Restore it.")
    return homework.path


@blueprint.get("")
def show(name: str) -> str:
    homework, state, system = homework_named(name), workspace().state(), None
    with suppress(InputError):  # the build says what is wrong with the roster
        system = system_of(read_enrolment(state.course).roster.layout)
    return page(
        "handout.html",
        homework=homework,
        offered=_offered(homework),
        system=system,
        exports={each: Path(_export_path(each)).name for each in export_targets()},
        students=len(state.register.enrolled),
        is_sample=has_sample_roster(state),
        outdated=why_rebuild(state, homework.room) if homework.room else "",
        misprinted=why_reprint(state, homework.room) if homework.room else "",
        has_work=has_work(homework.folder),
        foreseeing=_FORESEEING,
    )


@blueprint.post("")
def build(name: str) -> Reply:
    homework, form = homework_named(name), request.form
    formats = FORMATS if form.get("pdf") else ["html"]
    solutions, reissue = bool(form.get("solutions")), bool(form.get("reissue"))

    def work() -> list[str]:
        built = building.build(
            _file_of(homework), formats=formats, solutions=solutions, reissue=reissue
        )
        return [f"Built sheets for {counted(built.students, 'student')}.", *built.notes]

    return in_background("Building the sheets", url_for(".show", name=name), work)


@blueprint.post("/foresee")
def foresee(name: str) -> Reply:
    homework, course = homework_named(name), workspace().state().course
    return in_background(
        _FORESEEING,
        url_for(".show", name=name),
        lambda: moves_on_rebuilding(course, _file_of(homework), homework.folder),
    )


@blueprint.post("/mail")
def mail(name: str) -> Reply:
    folder, then = homework_named(name).folder, url_for(".show", name=name)
    return in_background("Writing the mail", then, lambda: mailing.mail(folder, "sheets").notes)


@blueprint.post("/export")
def export(name: str) -> Reply:
    homework = homework_named(name)
    system = next((s for s in export_targets() if s == request.form.get("to")), None) or abort(404)

    def work() -> list[str]:
        source = _file_of(homework) if system in quiz_formats() else homework.folder
        return exporting.export(source, system, homework.folder / _export_path(system)).notes[1:]

    return in_background("Writing the export", url_for(".show", name=name), work)


@blueprint.get("/sheet")
def sheet(name: str) -> Response:
    snapshot = (homework_named(name).room or abort(404)).snapshot()
    pages, first = snapshot.pages, snapshot.record.sheet(snapshot.record.issues[0])
    due = snapshot.deadline(first.student).due
    problems = pages.problems(pages.views(first))
    return sandboxed(pages.sheet(first, problems, moment_text(due) if due else ""))


@blueprint.get("/files/<what>")
def file(name: str, what: str) -> Response:
    path = _offered(homework_named(name)).get(what) or abort(404)
    return download(f"{name}-{what}", zipped_folder(path) if path.is_dir() else path)
