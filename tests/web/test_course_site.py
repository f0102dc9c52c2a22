"""One site for a term."""

import re
from datetime import datetime, timezone
from urllib.parse import urljoin

import pytest

from grader.web.site.course_routes import create_course_app
from grader.workflows.campus import Campus
from grader.workflows.course_links import write_course_links
from tests.site_support import serving, visible
from tests.support import A, B, C, rows_of, run
from tests.term_support import SIX, STUDENTS, TEN, D, Term

STAFF = "assistants: [{name: Sample TA, sections: [002]}]\npractice: [fins]\n"
HW1 = "due: 2027-02-05 23:59\nsections: {002: {due: 2027-02-07 23:59}}"
HW2 = "title: Secret title\nopens: 2027-02-10\ndue: 2027-02-20 23:59"


class CourseSite:
    def __init__(self, term):
        self.term, self.day = term, 1
        self.campus = Campus(term.root, lambda: datetime(2027, 2, self.day, 9, tzinfo=timezone.utc))
        state = self.campus.state()
        self.links = write_course_links(state.course, state.register, "http://localhost")
        self.links["TA"] = self.links.get(" assistant Sample TA")
        self.app = create_course_app(self.campus)

    def get(self, who, path=""):
        return self.app.test_client().get(self.links[who] + path)

    def post(self, who, path, **fields):
        url = self.links[who] + path
        reply = self.app.test_client().post(url, data=fields)
        is_redirect = reply.status_code == 303
        return self.app.test_client().get(urljoin(url, reply.location)) if is_redirect else reply

    def items(self, who):
        return re.findall(r'name="item" value="(\w+)"', self.get(who, "/hw1/review").text)


@pytest.fixture
def term(tmp_path):
    term = Term(tmp_path, STAFF)
    term.build("hw1", HW1)
    term.build("hw2", HW2, "[frost-depth]")
    return term


@pytest.fixture
def site(term):
    return CourseSite(term)


def test_a_student_has_one_link_for_their_dates_and_marks(site):
    assert "Stored: 1a" in visible(site.post(B, "/hw1", **SIX))
    home = visible(site.get(B))
    assert ("7 Feb 2027" in home, "6 / 10" in home) == (True, True)
    assert ("5 Feb 2027" in visible(site.get(A)), "Not started" in visible(site.get(A))) == (
        True,
        True,
    )
    site.day = 21
    assert site.term.totals(site.campus.now())[B]["hw1"] == "60"


def test_nothing_of_a_homework_is_served_before_it_opens(site):
    assert "Secret" not in site.get(A).text
    for path in ("", "/feedback", "/solution", "/practice/1"):
        assert site.get(A, f"/hw2{path}").status_code == 404
    for path in ("", "/read", "/feedback"):
        assert site.post(A, f"/hw2{path}", part="1a", typed="1").status_code == 404
    site.day = 10
    assert "Secret title" in site.get(A).text


def test_solutions_and_hints_wait_for_the_last_section_and_the_last_extension(site):
    site.post(A, "/hw1", **{"1a": "61 kW"})
    site.term.override("hw1", f"{C},,,2027-02-08")
    for site.day, status in ((6, 403), (8, 403), (9, 200)):
        assert site.get(A, "/hw1/solution").status_code == status
        assert ("too low" in site.get(A, "/hw1/feedback").text) == (status == 200)


def test_work_sent_as_a_file_shows_on_the_site(site):
    site.term.grade("hw1", {A: TEN})
    assert "10 / 10" in visible(site.get(A))
    assert "This came in a file" in site.get(A, "/hw1").text
    assert "85 C" in site.get(A, "/hw1/feedback").text
    assert "85 C" not in site.get(B, "/hw1/feedback").text


@pytest.mark.parametrize("later", ["id: hw3\nproblems: [heater]", "id: [\n- ../problems/own.yaml"])
def test_practice_leaves_out_what_will_be_set_even_by_a_broken_file(site, later):
    site.day = 9
    assert site.get(A, "/hw1/practice/1").status_code == 200
    site.term.write("assignments/hw3.yaml", later)
    assert site.get(A, "/hw1/practice/1").status_code == 403
    assert site.get(A, "/hw1/feedback").status_code == 200


def test_an_opened_chapter_is_practised_less_what_is_set_or_copied(site):
    client, link = site.app.test_client(), site.links[A].replace("/s/", "/p/")
    name = "annular-finned-tube"
    assert name in client.get(link).text
    assert "Reference:" in client.post(f"{link}/{name}/1", data={"1a": "1"}).text
    assert client.get(f"{link}/steel-ball-lumped/1").status_code == 404
    run("new", "problem", site.term.root / "problems/mine.yaml", "--from", name)
    site.term.assign("hw3", "", "[mine]")
    assert name not in client.get(link).text
    assert client.get(f"{link}/{name}/1").status_code == 404


def test_a_regrade_request_is_listed_decided_by_name_and_answered(site):
    site.post(B, "/hw1", **{"1a": "80 kW", "1b": "99 C"})
    page = site.post(B, "/hw1/feedback", part="1b", why="I used <b>Table 2</b>.")
    assert "waiting for a decision" in page.text
    again = site.post(B, "/hw1/feedback", part="1b", why="Please!")
    assert (again.status_code, "Please!</textarea>" in again.text) == (400, True)
    assert "1 regrade asked" in site.get("TA").text
    assert "&lt;b&gt;Table" in site.get("TA", "/hw1/review").text
    assert "Regrade request" in site.term.grade("hw1", {}).review[0]
    [item] = site.items("TA")
    decision = {"student": B, "item": item, "action": "set", "part": "1b", "reason": "=Half."}
    assert "from 0 to 4" in site.post("TA", "/hw1/review", **decision, points="9").text
    assert "is stored" in site.post("TA", "/hw1/review", **decision, points="2").text
    assert site.post("TA", "/hw1/review", **decision, points="3").status_code == 400
    assert "The reply: =Half." in site.get(B, "/hw1/feedback").text
    graded = site.term.grade("hw1", {})
    assert (graded.points[B], graded.review) == (8, [])
    assert "The reply: =Half." in (
        site.term.folder("hw1") / f"results/feedback/{B}.html"
    ).read_text("utf-8")
    assert [r["by"] for r in rows_of(site.term.folder("hw1") / "decisions.csv")] == ["Sample TA"]


def test_a_later_decision_replaces_an_earlier_and_both_stay_on_record(site):
    where = f"/hw1/student?id={B}"
    for points in ("3", "1"):
        site.post("TA", where, student=B, action="set", part="1a", points=points)
    site.post("", where, student=B, action="extend", due="2027-02-15T12:00")
    graded = site.term.grade("hw1", {})
    assert (graded.points[B], graded.review) == (1, [])
    assert "15 Feb 2027" in site.get(B).text
    assert visible(site.get("TA", where)).count("Sample TA, 2027-02-01") == 2


def test_an_assistant_sees_and_decides_only_their_own_sections(site):
    for student in (A, B):
        site.post(student, "/hw1/feedback", part="1a", why=f"Words of {student}.")
    for path in ("/hw1/review", "/hw1/report", "/hw1/grades.csv"):
        assert (A in site.get("TA", path).text, B in site.get("TA", path).text) == (False, True)
    assert site.get("TA", f"/hw1/student?id={A}").status_code == 404
    [others] = set(site.items("")) - set(site.items("TA"))
    for student in (A, B, "", "*"):
        reply = site.post("TA", "/hw1/review", student=student, item=others, action="keep")
        assert reply.status_code == 400
    assert not (site.term.folder("hw1") / "decisions.csv").exists()
    site.term.write("course.yaml", "id: me315")
    assert site.get("TA").status_code == 404


def test_no_link_opens_a_route_of_another_kind(site):
    tokens = {who: site.links[who].rpartition("/")[2] for who in (A, "TA", "")}
    doors = {"s": A, "p": A, "t": "TA", "i": ""}
    fills = {
        "homework": "hw1",
        "problem": "annular-finned-tube",
        "round_number": 1,
        "number": 1,
        "page": "review",
    }
    adapter, tried = site.app.url_map.bind("localhost"), 0
    for rule in (each for each in site.app.url_map.iter_rules() if "token" in each.arguments):
        for door, who in ((d, w) for d in "it" for w in tokens):
            known = fills | {"door": door, "token": tokens[who]}
            path = adapter.build(rule.endpoint, {name: known[name] for name in rule.arguments})
            for method in rule.methods & {"GET", "POST"} if doors[path[1]] != who else ():
                assert site.app.test_client().open(path, method=method).status_code == 404, path
                tried += 1
    assert tried > 50


def test_the_site_follows_the_roster_without_a_restart(site):
    site.post(B, "/hw1", **SIX)
    site.term.enrol({A: "001", C: "002", D: "001"})
    assert site.post(B, "/hw1", **TEN).status_code == 403
    site.term.build("hw1")
    site.links |= {r["student"]: r["link"] for r in rows_of(site.term.root / "private/links.csv")}
    assert site.get(D, "/hw1").status_code == 200
    site.term.enrol(STUDENTS)
    assert "6 / 10" in visible(site.get(B))


def test_broken_files_take_down_nothing_else(term):
    term.write("assignments/hw1.yaml", "id: [")
    term.write("built/hw2/issued.json", "{")
    term.override("hw1", "nobody,1a,3,")
    site = CourseSite(term)
    term.write("course.yaml", "titel: x")
    assert "Stored: 1a" in visible(site.post(A, "/hw1", **SIX))
    said = site.get("").text
    assert all(each in said for each in ("hw1.yaml", "hw2 is not served", "nobody", "titel"))


@pytest.mark.slow
def test_the_students_pages_work_on_a_phone(term, browser, serious_faults):
    term.build("hw3", "due: 2020-01-01", "[steel-ball-lumped, biot-number-meaning]")
    term.build("hw4", "due: 2099-01-01")
    page = browser.new_page(viewport={"width": 360, "height": 740})

    def follow(words):
        page.get_by_role("link", name=words).first.click()
        page.wait_for_load_state()
        assert serious_faults(page) == [], words
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, words

    with serving(term.root):
        page.goto(rows_of(term.root / "private/links.csv")[0]["link"])
        follow("hw4")
        page.fill("#part-1a", "80 kW")
        page.get_by_text("Will be read as 80").wait_for()
        page.get_by_role("button", name="Send problem 1").click()
        follow("Your feedback")
        page.select_option("[name=part]", "1b")
        page.fill("[name=why]", "A reason.")
        page.get_by_role("button", name="Send the request").click()
        page.get_by_text("Your request is stored").wait_for()
        for words in ("All homeworks", "Solution", "All homeworks", "Practice", "All homeworks"):
            follow(words)
        assert "6 / 10" in page.inner_text("main")
        follow("Try more problems")
        follow("fin")


def test_the_instructor_has_the_live_totals_and_term_report(site):
    site.post(A, "/hw1", **SIX)
    site.day = 9
    assert f"{A},Student 1,001,60,,60,enrolled" in site.get("", "/totals.csv").text
    assert 'href="./totals.csv"' in site.get("", "/term.html").text


def test_an_excuse_can_be_ended_and_a_date_brought_forward(site):
    where = f"/hw1/student?id={B}"
    site.term.override("hw1", f"{B},,,2027-02-20")
    assert "End the excuse" in site.post("TA", where, student=B, action="excuse").text
    assert "Excused" in site.get(B).text
    site.post("TA", where, student=B, action="count")
    site.post("TA", where, student=B, action="extend", due="2027-02-12T12:00")
    assert ("Excused" in site.get(B).text, "12 Feb" in site.get(B).text) == (False, True)


def test_a_regrade_keeps_the_late_penalty(term):
    term.build("hw1", HW1 + "\nlate: {penalty: 25 %}")
    site = CourseSite(term)
    site.day = 8
    site.post(B, "/hw1", **{"1b": "99 C"})
    site.post(B, "/hw1/feedback", part="1b", why="Please.")
    assert "was late. The mark for 1b is 0, and could be 3." in site.get("TA", "/hw1/review").text


@pytest.mark.parametrize(
    ("said", "words"),
    [
        ({"action": "read", "part": "1a", "read_as": "80 kW"}, ": 1a read as 80 kW."),
        ({"action": "time", "submitted": "2027-02-01T08:00"}, ": sent 2027-02-01 08:00."),
        ({"action": "excuse"}, ": excused."),
    ],
)
def test_a_students_page_says_what_each_decision_was(site, said, words):
    site.term.grade("hw1", {B: {"1a": "8o kW"}})
    assert words in visible(site.post("TA", f"/hw1/student?id={B}", student=B, **said))
