"""A small course that is registered with the mock LMS."""

import re
from datetime import datetime, timezone
from urllib.parse import urljoin

from grader.course.lti_records import LmsCourse
from grader.course.lti_store import reading
from grader.web.lti.routes import add_lti_routes
from grader.web.site.course_routes import create_course_app
from grader.workflows.campus import Campus
from grader.workflows.lti.courier import Courier
from grader.workflows.lti.registering import tool_key, tool_of
from grader.workflows.lti.status import lti_status
from tests.support import A, B, C, run

SITE = "https://heat.example.edu"
ALPHA, BRAVO, CHARLIE, TEACHER = "11", "12", "13", "90"
DUE = "due: 2027-02-05 23:59"


def registration(lms):
    names = ("issuer", "client_id", "auth_url", "token_url", "keyset_url")
    return [word for name in names for word in (f"--{name.replace('_', '-')}", getattr(lms, name))]


def enrol_class(lms):
    for sub, number in ((ALPHA, A), (BRAVO, B), (CHARLIE, C)):
        lms.enrol(sub, f"Student {number[-1]}", f"s{number[-1]}@example.edu", number)
    lms.enrol(TEACHER, "Sample Teacher", "teacher@example.edu", role="Instructor")


class Linked:
    """The site in a test client. Nothing goes to the LMS until `sync` or `flush`."""

    def __init__(self, term, lms, register=True):
        self.term, self.lms, self.day = term, lms, 1
        self.command("--url", SITE)
        if register:
            self.command(*registration(lms), "--deployment", "1", "--context", "2")
            lms.trust(pem=tool_key(term.root).public_pem, redirect_url=f"{SITE}/lti/launch")
        enrol_class(lms)
        self.activity = lms.add_activity("hw1")
        self.start()

    def start(self):
        self.campus = Campus(
            self.term.root, lambda: datetime(2027, 2, self.day, 9, tzinfo=timezone.utc)
        )
        self.app, self.courier = create_course_app(self.campus), Courier(self.campus)
        add_lti_routes(self.app, self.campus, tool_of(self.campus.state().course))
        self.client = self.app.test_client()

    def command(self, *words):
        result = run("lti", self.term.root, *words)
        assert result.exit_code == 0, result.output
        return result.output

    def signed(self, sub, activity=None, deep_link=False, context="2", **tampering):
        """Logs in, and gives what the LMS would have the browser post."""
        fields = self.lms.login_fields(sub, activity or self.activity, context, deep_link)
        reply = self.client.post(f"{SITE}/lti/login", data=fields)
        return self.lms.launch_fields(reply.location, **tampering)

    def post(self, url, fields):
        reply = self.client.post(url, data=fields)
        return self.client.get(urljoin(url, reply.location)) if reply.status_code == 303 else reply

    def launch(self, sub, *where, **options):
        return self.post(f"{SITE}/lti/launch", self.signed(sub, *where, **options))

    def answer(self, sub, answers):
        page = self.launch(sub)
        assert page.status_code == 200, page.text
        return self.post(page.request.url, answers)

    def sync(self):
        self.courier.round()

    def flush(self):
        self.courier.flush()

    def grade(self, sub):
        return self.lms.grade(self.activity, sub)

    @property
    def status(self):
        self.courier.note_all_marks()
        return lti_status(self.campus.state())

    @property
    def faults(self):
        return " ".join(fault for each in self.status.columns for fault in each.faults)

    @property
    def enrolled(self):
        return [each.id for each in self.campus.state().register.enrolled]

    def course_code(self, context):
        with reading(self.term.root) as store:
            return next(c.code for c in store.all(LmsCourse).values() if c.context == context)


def signed_choices(page):
    return re.findall(r'name="JWT" value="([^"]+)"', page.text)
