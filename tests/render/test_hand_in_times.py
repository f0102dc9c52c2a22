"""The class report says when each student's last work came."""

import re

from tests.app_support import App, words
from tests.site_support import Site
from tests.support import RIGHT, A, B, C, Course, answer_file
from tests.term_support import PAST, Term

CHICAGO = "timezone: America/Chicago\ndue: 2027-02-12 23:59"


def times(page):
    rows = re.findall(r"<tr>.*?</tr>", page.partition("<h2>Students")[2], re.DOTALL)[1:]
    return [re.findall(r"<td.*?>(.*?)</td>", row)[2] for row in rows]


def reported(course):
    return times((course.folder / "results/report.html").read_text("utf-8"))


def test_files_have_their_last_time_or_the_instructors_or_none(tmp_path):
    course = Course(tmp_path, CHICAGO).build()
    table = f"student,submitted,1a\n{A},2027-02-11 09:00,80 kW\n{A},2027-02-10 08:00,1 kW\n"
    course.grade({"form.csv": table, "b.txt": answer_file(B, RIGHT)})
    assert reported(course) == ["Thu 11 Feb 2027, 09:00 CST", "unknown", ""]
    course.override(f"{B},,,,2027-02-12 20:00,")
    course.grade({"a.txt": answer_file(A, RIGHT)}, add=True)
    assert reported(course)[:2] == [
        "Thu 11 Feb 2027, 09:00 CST, and at an unknown time",
        "Fri 12 Feb 2027, 20:00 CST",
    ]


def test_a_try_on_the_site_has_its_time_in_the_assignments_zone(tmp_path):
    site = Site(Course(tmp_path, CHICAGO).build())
    site.send(RIGHT, C)  # at noon, UTC
    assert times(site.get(site.instructor).text) == ["", "", "Mon 1 Feb 2027, 06:00 CST"]


def test_the_apps_results_have_the_times_too(tmp_path):
    term = Term(tmp_path)
    term.build("hw1", f"due: {PAST}")
    term.grade("hw1", {A: RIGHT})
    term.write("built/hw1/overrides.csv", f"student,submitted\n{A},2020-03-05 10:00")
    page = words(App(term.root).get("/homework/hw1/results"))
    assert f"{A} 001 Thu 5 Mar 2020, 10:00 UTC graded" in page
