"""Running the site under waitress."""

import logging
import re
import select
import socket
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

import waitress
from flask import Flask

from grader.course.attempts import INSTRUCTOR
from grader.course.course_file import is_course, read_course
from grader.course.paths import ASSISTANT_LINKS, INSTRUCTOR_LINK, LINKS
from grader.errors import InputError
from grader.web.lti.routes import add_lti_routes
from grader.web.site import pages
from grader.web.site.base import MAX_REQUEST_BYTES
from grader.web.site.course_routes import create_course_app
from grader.web.site.routes import create_app
from grader.words import counted
from grader.workflows.campus import Campus
from grader.workflows.classroom import Classroom
from grader.workflows.course_links import write_course_links
from grader.workflows.enrolling import take_up_roster
from grader.workflows.links import write_links
from grader.workflows.lti.courier import Courier
from grader.workflows.lti.registering import tool_of

_MOST_CONNECTIONS = 900
_SELECT_LIMIT = 512
_SPARE_FILES = 100


class _WithoutTokens(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        return re.sub("[0-9a-f]{32}", "TOKEN", super().format(record))


def connection_limit() -> int:
    """As many as the system can watch. Further visitors wait their turn."""
    if sys.platform == "win32" or not hasattr(select, "poll"):
        return _SELECT_LIMIT - _SPARE_FILES
    import resource

    allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _MOST_CONNECTIONS + _SPARE_FILES
    if 0 <= allowed < wanted:  # macOS starts a program with 256
        with suppress(ValueError, OSError):
            resource.setrlimit(
                resource.RLIMIT_NOFILE, (min(wanted, most) if most >= 0 else wanted, most)
            )
        allowed, _ = resource.getrlimit(resource.RLIMIT_NOFILE)
        return max(allowed - _SPARE_FILES, allowed // 2)
    return _MOST_CONNECTIONS


def run(folder: Path, host: str, port: int, url: str | None, say: Callable[[str], None]) -> None:
    """Serves a course, or a lone assignment."""
    served = Campus(folder) if is_course(folder) else Classroom(folder)
    listener, address = listen(host, port)
    start = partial(_course, served) if isinstance(served, Campus) else partial(_lone, served)
    app, links, notes = start(url or address)
    keep_tokens_out_of_logs()
    # Output that is not a terminal is probably a log, where no token belongs.
    own_link = links[INSTRUCTOR] if sys.stdout.isatty() else f"in {folder / INSTRUCTOR_LINK}"
    say(f"Students' links, ready for a mail merge: {folder / LINKS}\nYour own link: {own_link}")
    if not url and host in ("127.0.0.1", "localhost", "::1"):
        say("Only this machine can open them. docs/site.md shows how to reach your students.")
    for note in notes:
        say(note)
    say(f"Serving on {address}. Press Ctrl+C to stop.")
    waitress.serve(
        app,
        sockets=[listener],
        threads=4,
        connection_limit=connection_limit(),
        asyncore_use_poll=True,
        channel_timeout=20,
        max_request_body_size=20 * MAX_REQUEST_BYTES,  # below this, our own page explains
        max_request_header_size=32_000,
        ident="heatset",
    )


def listen(host: str, port: int) -> tuple[socket.socket, str]:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=1024)
    except OSError as error:
        raise InputError(
            f"cannot listen on {host} port {port}: {error.strerror}. Try another --port or --host."
        ) from None
    name = (
        socket.gethostname() if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    )
    return listener, f"http://{name}:{listener.getsockname()[1]}"


def keep_tokens_out_of_logs() -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_WithoutTokens("%(asctime)s %(levelname)s %(message)s"))
    logging.getLogger().addHandler(handler)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a short queue is normal


def _warm(room: Classroom) -> None:
    """Compiles the templates: a template's fault shows at once, and no student waits for them."""
    snapshot = room.snapshot()
    pages.sheet_page(room, snapshot, next(iter(snapshot.record.sheets)), None, base="")


def _lone(room: Classroom, address: str) -> tuple[Flask, dict[str, str], list[str]]:
    snapshot = room.snapshot()
    links = write_links(room.folder, snapshot.record, address)
    _warm(room)
    note = "The assignment has no final deadline, so solutions and practice will stay closed."
    return create_app(room), links, [] if snapshot.closes else [note]


def _course(campus: Campus, address: str) -> tuple[Flask, dict[str, str], list[str]]:
    changes = take_up_roster(read_course(campus.root)).changes
    state = campus.state()
    links = write_course_links(state.course, state.register, address)
    notes = [*changes, *state.faults, *state.unserved]
    if state.course.spec.assistants:
        notes.append(f"The assistants' links: {campus.root / ASSISTANT_LINKS}")
    for name, room in state.rooms.items():
        snapshot = room.snapshot()
        try:
            if not room.solutions_are_open(snapshot):
                _warm(room)
        except InputError as error:
            notes.append(f"Warning: {name} cannot be shown: {error}")
        if room.fault:
            notes.append(f"Warning: {room.fault} Until then {name} has no overrides.")
        if count := len(state.register.enrolled) - len(state.ids_in(snapshot.record)):
            notes.append(f"Warning: {name} lacks {counted(count, 'sheet')}. Build it again.")
    notes.append(f"It has {counted(len(state.rooms), 'homework')}, each shown once it opens.")
    app = create_course_app(campus)
    add_lti_routes(app, campus, tool_of(state.course))
    Courier(campus).start()
    return app, links, notes
