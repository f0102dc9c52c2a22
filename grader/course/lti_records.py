"""What a course keeps of its LMSs. A class's name and fields are the format of `lti.sqlite`."""

import json
from datetime import datetime
from typing import ClassVar

from grader.course.students import Student
from grader.files.stored import Stored
from grader.words import digest


class Record(Stored):
    key_fields: ClassVar[tuple[str, ...]]

    @property
    def key(self) -> str:
        return key_of(*(getattr(self, name) for name in self.key_fields))


def key_of(*values: object) -> str:
    return json.dumps(values)


class Platform(Record):
    """One registration with one LMS."""

    key_fields = ("issuer", "client_id")
    issuer: str
    client_id: str
    auth_url: str
    token_url: str
    keyset_url: str
    audience: str = ""  # of a request for a token, where that is not the token URL
    lms_url: str = ""  # where people open the LMS, where that is not the issuer
    deployments: tuple[str, ...] = ()  # a launch with one of each is admitted unasked
    contexts: tuple[str, ...] = ()

    @property
    def code(self) -> str:
        return digest([self.key])


class PlatformKeys(Record):
    key_fields = ("url",)
    url: str
    keys: str  # the key set, in JSON


class LmsCourse(Record):
    """A course of an LMS from which a launch has come."""

    key_fields = ("platform", "deployment", "context")
    platform: str
    deployment: str
    context: str
    title: str = ""
    first_seen_by: str = ""
    is_admitted: bool = False
    family: str = ""  # the LMS's name for its kind, such as canvas
    origins: tuple[str, ...] = ()  # of the LMS's pages, from signed launches
    line_items_url: str = ""
    members_url: str = ""
    synced: float = 0.0  # when its members and columns were last asked for
    chosen: float = 0.0  # when a teacher last came to choose a homework
    has_list: bool = False  # whether its whole class has ever been read
    fault: str = ""

    @property
    def name(self) -> str:
        return self.title or f"course {self.context}"

    @property
    def code(self) -> str:
        return digest([self.key])


class Account(Stored):
    """Somebody as an LMS describes them. All but `sub` may be empty."""

    sub: str
    name: str = ""
    email: str = ""
    number: str = ""
    login: str = ""

    @property
    def described(self) -> str:
        known = filter(None, (self.name, self.number, self.login, self.email))
        return ", ".join(known) or f"the nameless account {self.sub}"


class Person(Record):
    """An account that has come as a student."""

    key_fields = ("issuer", "sub")
    issuer: str
    sub: str
    account: Account
    student: str = ""  # their id in the course; empty while that is in doubt
    joined_as: Student | None = None  # if no roster had them
    doubt: str = ""

    @property
    def code(self) -> str:
        return digest([self.key])


class Membership(Record):
    key_fields = ("course", "person")
    course: str
    person: str
    is_teacher: bool = False
    is_active: bool = True
    outranks_roster: bool = False  # it keeps them in the class, though the roster lacks them
    seen: float = 0.0


class Column(Record):
    """Where one homework's marks go in one LMS course."""

    key_fields = ("course", "url", "lacking")
    course: str
    homework: str
    url: str = ""
    label: str = ""
    resource: str = ""  # its `resourceId`, as the LMS last listed it
    lacking: str = ""  # the homework again, for as long as the LMS has given no URL

    @property
    def code(self) -> str:
        return digest([self.key])


class Score(Stored):
    points: float
    maximum: float
    comment: str = ""
    submitted: datetime | None = None


class Mark(Record):
    """A student's latest result."""

    key_fields = ("homework", "student")
    homework: str
    student: str
    score: Score | None = None
    why_none: str = ""
    sheet: str = ""  # a digest of what they were issued


class MarkedUpTo(Record):
    """What a homework's marks rest on. It is stored with them, so a kill cannot part the two."""

    key_fields = ("homework",)
    homework: str
    stamp: str  # of every file
    rules: str  # of all in them that bears on more than one student
    entry: int


class Delivery(Record):
    """One cell of the LMS's gradebook."""

    key_fields = ("column", "person")
    column: str
    person: str
    sent: Score | None = None  # the last that the LMS is known to have taken
    trying: Score | None = None  # one that it may or may not have taken since
    tried: float = 0.0
    failures: int = 0
    next_try: float = 0.0
    reason: str = ""
    shown_instead: str = ""  # what the LMS's gradebook has, if that is not what it took
    seen: str = ""  # a warning that the instructor has dismissed


class Trouble(Record):
    """Why one of the site's own jobs keeps failing."""

    key_fields = ("job",)
    job: str
    words: str = ""


class Ticket(Record):
    """A secret that runs out: a registration link, a teacher's visit or a used nonce."""

    key_fields = ("purpose", "secret")
    purpose: str
    secret: str
    expires: float
    owner: str = ""
