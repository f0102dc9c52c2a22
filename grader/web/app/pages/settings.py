"""The course's settings."""

from flask import Blueprint, request
from werkzeug.wrappers import Response as Reply

from grader.authoring.course_settings import ASSISTANT_KEYS, Settings, field_at
from grader.authoring.launchers import launcher_in, write_launcher
from grader.core.chapters import TAGS, chapter
from grader.course.course_file import read_course
from grader.course.paths import COURSE
from grader.errors import InputError
from grader.files.editing import save_unless_changed
from grader.files.text import decode
from grader.files.zones import zone_names
from grader.web.app.mending import Opened, keys_of, told
from grader.web.app.replies import go, page
from grader.web.app.workspace import workspace

blueprint = Blueprint("settings", __name__, url_prefix="/settings")


@blueprint.route("", methods=["GET", "POST"])
def show() -> Reply | tuple[str, int]:
    file = Opened.at(workspace().root / COURSE)
    is_post = request.method == "POST"
    try:
        if "text" in request.form:
            return _save(file, file.as_typed())
        _check(file, file.text)
    except InputError as error:
        return file.text_page(error), 400 if is_post else 200
    if "text" in request.args:
        return file.text_page(None), 200
    settings = Settings(file.text, str(file.path))
    form, practice, assistants = settings.fields, settings.practice, settings.assistants
    errors, failure = {}, None
    if is_post:
        form, practice = form | request.form.to_dict(), request.form.getlist("practice")
        assistants = _typed_assistants()
        try:
            return _save(file, settings.rewritten(form, practice, assistants))
        except InputError as error:
            field, failure = field_at(keys_of(error, file.path)), error
            errors = {field: error.message if field else told(error)}
    rows = [*assistants, *[dict.fromkeys(ASSISTANT_KEYS, "")] * 2]
    shown = page(
        "settings.html",
        form=form | {f"{key}:{n}": row[key] for n, row in enumerate(rows) for key in row},
        errors=errors,
        version=file.version_after(failure),
        rows=len(rows),
        practice=practice,
        chapters={tag: chapter(tag).title for tag in TAGS},
        zones=[
            ("", "This computer's"),
            *((zone, zone) for zone in sorted({*zone_names(), form["timezone"]} - {""})),
        ],
        launcher=launcher_in(workspace().root).name,
        done="" if is_post else request.args.get("done"),
    )
    return shown, 400 if errors else 200


@blueprint.post("/launcher")
def launcher() -> Reply:
    write_launcher(workspace().root)
    return go("settings.show", done="launcher")


def _typed_assistants() -> list[dict[str, str]]:
    count = sum(name.startswith("name:") for name in request.form)
    rows = (
        {key: request.form.get(f"{key}:{n}", "").strip() for key in ASSISTANT_KEYS}
        for n in range(count)
    )
    return [row for row in rows if any(row.values())]


def _check(file: Opened, text: str) -> None:
    read_course(file.path.parent, decode(text.encode(), str(file.path)))


def _save(file: Opened, text: str) -> Reply:
    _check(file, text)
    save_unless_changed(file.path, request.form.get("version", ""), text.encode())
    return go("settings.show", done="saved")
