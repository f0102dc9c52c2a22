"""The cookie which shows that a launch ends in the browser that began it.

Without it, a page could sign a classmate in as its author, who would then earn their marks.
"""

from flask import request
from werkzeug.wrappers import Response as Reply

from grader.lms.lti.launches import LOGIN_SECONDS, State


def set_state_cookie(reply: Reply, state: State, is_https: bool) -> Reply:
    """A partitioned cookie comes back in a frame, even with third-party cookies blocked."""
    framed, plain = _names(state, is_https)
    reply.set_cookie(
        framed,
        "1",
        max_age=LOGIN_SECONDS,
        httponly=True,
        samesite="None",
        secure=True,
        partitioned=True,
    )
    if not is_https:  # a trial on this machine, where some browsers refuse a secure cookie
        reply.set_cookie(plain, "1", max_age=LOGIN_SECONDS, httponly=True)
    return reply


def has_state_cookie(state: State, is_https: bool) -> bool:
    return any(name in request.cookies for name in _names(state, is_https))


def _names(state: State, is_https: bool) -> tuple[str, str]:
    """The prefix keeps other hosts of the school's domain from setting one."""
    name = f"lti-{state}"
    return (f"__Host-{name}",) * 2 if is_https else (name, f"plain-{name}")
