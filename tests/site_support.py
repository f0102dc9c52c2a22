"""The site, on a clock that a test sets, and the real server."""

import re
import subprocess
import sys
from contextlib import contextmanager
from datetime import datetime, timezone
from urllib.parse import urljoin

from grader.course.attempts import site_entries
from grader.web.site.routes import create_app
from grader.workflows.classroom import Classroom
from grader.workflows.links import write_links
from tests.support import A, rows_of


class Site:
    def __init__(self, course):
        self.course, self.day = course, 1
        self.room = Classroom(
            course.folder, lambda: datetime(2027, 2, self.day, 12, tzinfo=timezone.utc)
        )
        write_links(course.folder, self.room.snapshot().record, "http://localhost")
        self.app = create_app(self.room)

    def link(self, student):
        return next(
            r["link"]
            for r in rows_of(self.course.folder / "private/links.csv")
            if r["student"] == student
        )

    @property
    def instructor(self):
        return (self.course.folder / "private/instructor-link.txt").read_text().strip()

    def get(self, url):
        return self.app.test_client().get(url)

    def send(self, answers, student=A, path=""):
        link = self.link(student)
        reply = self.app.test_client().post(link + path, data=answers)
        return self.get(urljoin(link, reply.location)) if reply.status_code == 303 else reply

    def stored(self, student=A):
        entries = [each for each in site_entries(self.course.folder) if each.student == student]
        return [a.typed for each in entries for a in each.answers if a.standing == "counted"]


def visible(response):
    return re.sub(r"<[^>]*>", "", response.text.partition("<main>")[2])


@contextmanager
def serving(folder, *options):
    """It ends with SIGKILL."""
    command = [sys.executable, "-m", "grader", "serve", folder, "--port", "0", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert any("Serving on http://127.0.0.1:" in line for line in server.stdout)
            yield
        finally:
            server.kill()
