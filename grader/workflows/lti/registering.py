"""Registering an LMS with a course, and admitting that LMS's courses."""

from collections.abc import Iterable, Mapping
from contextlib import closing
from pathlib import Path
from typing import Any, TypeVar

from grader.course import paths
from grader.course.course_file import Course
from grader.course.lti_records import Column, LmsCourse, Membership, Person, Platform, Ticket
from grader.course.lti_store import LtiStore, writing
from grader.errors import InputError, Place
from grader.lms.lti import registration
from grader.lms.lti.calls import origin_of
from grader.lms.lti.keys import ToolKey
from grader.lms.lti.registration import Tool
from grader.workflows.course_links import token_store
from grader.workflows.links import site_address
from grader.workflows.lti.tickets import REGISTRATION, VISIT, issue_ticket, valid_ticket

_LINK_DAYS = 7
REQUIRED = ("issuer", "client_id", "auth_url", "token_url", "keyset_url")
_ADDRESSES = ("auth_url", "token_url", "keyset_url", "lms_url")
_MOODLE = {
    "issuer": "",
    "auth_url": "/mod/lti/auth.php",
    "token_url": "/mod/lti/token.php",
    "keyset_url": "/mod/lti/certs.php",
}
Coded = TypeVar("Coded", Platform, LmsCourse, Person, Column)


def tool_key(root: Path) -> ToolKey:
    return ToolKey(root / paths.LTI_KEY)


def tool_of(course: Course, url: str | None = None) -> Tool:
    """With `url`, that is kept as the site's address."""
    with closing(token_store(course)) as store:
        return Tool(f"heatset: {course.title}", store.address(site_address(url)))


def values_to_paste(root: Path, tool: Tool) -> dict[str, str]:
    return {
        "Tool URL, redirection URI and Deep Linking URL": tool.url("launch"),
        "Login URL": tool.url("login"),
        "Key set URL": tool.url("jwks"),
        "Public key, in place of the key set URL": tool_key(root).public_pem,
    }


def address_warning(tool: Tool) -> str:
    """Nothing for an address that an LMS can use."""
    words = f"Warning: the site's address is {tool.address}, and an LMS needs an https:// one."
    return "" if tool.address.startswith("https://") else words


def coded(store: LtiStore, kind: type[Coded], code: str) -> Coded:
    found = [each for each in store.all(kind).values() if each.code == code.strip().lower()]
    if len(found) != 1:
        raise InputError(f"nothing of that kind has the code '{code}' now. Look at the list again.")
    return found[0]


def register_by_hand(
    root: Path,
    given: Mapping[str, str],
    deployments: Iterable[str] = (),
    contexts: Iterable[str] = (),
) -> Platform:
    """The same issuer and client id again correct that registration. A fault's place is a key."""
    values: dict[str, Any] = {name: text.strip() for name, text in given.items() if text.strip()}
    if moodle := values.pop("moodle", "").rstrip("/"):
        if not origin_of(moodle):
            place = Place("--moodle", keys=("moodle",))
            raise InputError(f"give the whole https:// address, not '{moodle}'.", place)
        values = {name: moodle + path for name, path in _MOODLE.items()} | values
    for name in (*REQUIRED, "lms_url"):
        place = Place(f"--{name.replace('_', '-')}", keys=(name,))
        if name in REQUIRED and name not in values:
            raise InputError("this is missing. The LMS shows it once it has the tool.", place)
        if name in _ADDRESSES and name in values and not origin_of(values[name]):
            raise InputError(f"give the whole https:// address, not '{values[name]}'.", place)
    platform = Platform(**values)
    with writing(root) as store:
        old = store.get(Platform, platform.key) or platform
        platform = store.put(
            old,
            **values,
            deployments=_joined(old.deployments, deployments),
            contexts=_joined(old.contexts, contexts),
        )
        for each in store.all(LmsCourse).values():
            if each.platform == platform.key and is_foreseen(platform, each):
                store.put(each, is_admitted=True)
    return platform


def _joined(old: Iterable[str], new: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, [*old, *map(str.strip, new)])))


def is_foreseen(platform: Platform, course: LmsCourse) -> bool:
    return course.deployment in platform.deployments and course.context in platform.contexts


def link_advice(root: Path, tool: Tool) -> str:
    """Makes a link for Dynamic Registration, and says what to do with it."""
    with writing(root) as store:
        secret = issue_ticket(store, REGISTRATION, _LINK_DAYS * 86400)
    return (
        f"Give this link to the LMS's administrator. It works once, within {_LINK_DAYS} days, "
        f"while the site runs: {tool.url('register')}?link={secret}"
    )


def register_by_link(root: Path, tool: Tool, link: str, configuration: str, token: str) -> bool:
    """False if the link is not good. One that fails with LmsError can be used again."""
    with writing(root) as store:
        if not (ticket := valid_ticket(store, REGISTRATION, link)):
            return False
        store.delete(ticket)
    try:
        platform = registration.register(tool, configuration, token)
    except Exception:
        with writing(root) as store:
            store.put(ticket)
        raise
    with writing(root) as store:
        if not store.get(Platform, platform.key):  # a link must not change whose keys are trusted
            store.put(platform)
    return True


def admit(root: Path, code: str) -> LmsCourse:
    with writing(root) as store:
        return store.put(coded(store, LmsCourse, code), is_admitted=True, synced=0.0)


def shut_out(root: Path, code: str) -> LmsCourse:
    with writing(root) as store:
        course = coded(store, LmsCourse, code)
        if platform := store.get(Platform, course.platform):
            store.put(platform, contexts=tuple(c for c in platform.contexts if c != course.context))
        store.put(course, is_admitted=False)
        _end_visits(store)
    return course


def remove_platform(root: Path, code: str) -> Platform:
    with writing(root) as store:
        platform = coded(store, Platform, code)
        courses = {k: c for k, c in store.all(LmsCourse).items() if c.platform == platform.key}
        theirs: list[Column | Membership] = [
            *store.all(Column).values(),
            *store.all(Membership).values(),
        ]
        store.delete(platform, *courses.values(), *(e for e in theirs if e.course in courses))
        _end_visits(store)
    return platform


def _end_visits(store: LtiStore) -> None:
    store.delete(*(each for each in store.all(Ticket).values() if each.purpose == VISIT))
