"""Secrets that run out."""

import secrets
import time
from pathlib import Path

from grader.course.lti_records import Ticket, key_of
from grader.course.lti_store import LtiStore, reading

REGISTRATION, VISIT, NONCE = "registration", "visit", "nonce"
TEACHER = " teacher "  # before a name, as the owner of a visit. No student's id starts so.


def issue_ticket(store: LtiStore, purpose: str, seconds: float, owner: str = "") -> str:
    secret, expires = secrets.token_hex(16), time.time() + seconds
    return store.put(Ticket(purpose=purpose, secret=secret, expires=expires, owner=owner)).secret


def valid_ticket(store: LtiStore, purpose: str, secret: str) -> Ticket | None:
    ticket = store.get(Ticket, key_of(purpose, secret))
    return ticket if ticket and ticket.expires > time.time() else None


def visitor(root: Path, token: str) -> str | None:
    """Staff who come from the LMS get a link for the day, so that leaving it ends their rights."""
    with reading(root) as store:
        ticket = valid_ticket(store, VISIT, token)
    return ticket.owner if ticket else None


def forget_expired(store: LtiStore) -> None:
    store.delete(*(each for each in store.all(Ticket).values() if each.expires < time.time()))
