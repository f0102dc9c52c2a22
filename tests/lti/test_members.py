"""Who is in the class, once an LMS has a say."""

import re

import pytest

from grader.files.bundled import TEMPLATES
from grader.workflows import building
from grader.workflows.overview import why_rebuild
from tests.lti_support import ALPHA, BRAVO, CHARLIE, DUE, TEACHER, Linked
from tests.mock_lms.site import ROSTER
from tests.support import A, B, C, rows_of, run
from tests.term_support import STUDENTS, TEN, D, Term


def test_a_newcomer_joins_with_the_sheet_that_a_build_would_give(site):
    site.term.build("hw2", DUE, "[frost-depth]")
    site.term.assign("hw2", f"{DUE}\ntitle: An unbuilt edit", "[frost-depth]")
    site.lms.enrol("14", "Echo <i>", "echo@example.edu", D)
    page = site.launch("14", site.lms.add_activity("hw2"))
    assert ("Echo &lt;i&gt;" in page.text, "unbuilt edit" in page.text) == (True, False)
    given = site.term.record("hw2").sheets[D].fingerprint
    assert given != site.term.record("hw2").sheets[A].fingerprint
    site.answer("14", TEN)
    site.term.build("hw2", reissue=True)
    assert site.term.record("hw2").sheets[D].fingerprint == given
    assert (site.term.folder("hw2") / f"handout/{D}.html").exists()
    assert D in {row["student"] for row in rows_of(site.term.root / "private/links.csv")}
    site.term.grade("hw1", {})
    assert site.term.statuses("hw1")[D] == "graded"
    assert site.term.totals()[D]["status"] == "enrolled"


def test_a_newcomer_whom_the_roster_later_lists_stays_one_student(site):
    site.lms.enrol("14", "Student 4", "s4@example.edu")
    site.answer("14", TEN)
    site.term.enrol(STUDENTS | {D: "002"})
    site.term.build("hw1")
    assert site.enrolled == [A, B, C, "s4@example.edu"]
    assert site.term.record("hw1").students["s4@example.edu"].section == "002"


def test_a_newcomer_gets_no_zero_for_a_homework_that_had_closed(site):
    site.day = 20
    site.lms.enrol("14", "Echo", "echo@example.edu", D)
    assert "no sheet" in site.launch("14").text
    site.flush()
    assert D not in site.term.record("hw1").students


@pytest.mark.parametrize(("choice", "student"), [(C, C), ("new", "own@example.org")])
def test_a_doubtful_match_waits_for_the_instructor(site, choice, student):
    site.lms.unenrol(CHARLIE)
    site.lms.enrol("14", "Student 3", "own@example.org")
    assert (site.launch("14").status_code, site.enrolled) == (403, [A, B, C])
    [code] = re.findall(rf"Account (\w+): Student 3, own@example.org.*may be {C}", site.command())
    assert "not on the roster" in run("lti", site.term.root, "--match", code, "nobody").output
    site.command("--match", code, choice)
    assert f'data-owner="{student}"' in site.launch("14").text
    assert site.status.doubts == []


def test_a_match_does_not_move_when_a_profile_is_edited(site):
    site.launch(ALPHA)
    site.lms.enrol(ALPHA, "Student 2", "s2@example.edu", B)
    site.lms.unenrol(BRAVO)
    site.flush()
    assert f'data-owner="{A}"' in site.launch(ALPHA).text


def test_the_class_list_keeps_the_roster_current(site):
    site.lms.page_size = 2
    site.lms.enrol("14", "Echo", "echo@example.edu", D)
    site.answer(BRAVO, TEN)
    site.sync()
    assert site.enrolled == [A, B, C, D]
    assert D in site.term.record("hw1").students

    bravo = site.lms.members["2"].pop(BRAVO)
    site.lms.members["2"]["14"]["status"] = "Inactive"
    site.flush()
    site.term.grade("hw1", {})
    assert site.term.statuses("hw1") == {A: "missing", B: "dropped", C: "missing", D: "dropped"}

    site.lms.members["2"][BRAVO] = bravo
    site.flush()
    site.term.grade("hw1", {})
    assert (site.enrolled, site.term.statuses("hw1")[B]) == ([A, B, C], "graded")


def test_a_list_that_is_cut_short_or_empty_drops_nobody(site):
    site.launch(TEACHER)
    site.sync()
    site.lms.page_size = 1
    site.lms.fail("members", 500, after=1)
    site.flush()
    assert (site.enrolled, "class list could not be read" in site.command()) == ([A, B, C], True)
    for body in ("<html>Log in</html>", '{"members": [{}]}', "{}"):
        site.lms.fail("members", 200, body)
        site.flush()
        assert site.enrolled == [A, B, C]
    for sub in (ALPHA, BRAVO, CHARLIE):
        site.lms.unenrol(sub)
    site.flush()
    assert (site.enrolled, site.status.courses[0].fault) == ([A, B, C], "")


def test_a_token_does_not_follow_a_list_to_another_host(site):
    site.launch(TEACHER)
    elsewhere = site.lms.url.replace("127.0.0.1", "localhost")
    site.lms.fail("members", 200, '{"members": []}', {"Link": f'<{elsewhere}/x>; rel="next"'})
    site.sync()
    assert "another host" in site.status.courses[0].fault


def test_without_a_class_list_the_roster_still_drops_a_student(site):
    site.lms.granted.discard(ROSTER)
    site.launch(ALPHA)
    site.term.enrol({B: "002", C: "002"})
    site.sync()
    assert site.enrolled == [B, C]
    assert (site.launch(ALPHA).status_code, site.enrolled) == (200, [A, B, C])


def test_a_new_courses_samples_make_way_for_the_lmss_class(tmp_path, lms):
    term = Term(tmp_path)
    term.write("roster.csv", (TEMPLATES / "starters/sample-roster.csv").read_text())
    term.build("hw1", DUE)
    site = Linked(term, lms)
    for sub in (ALPHA, BRAVO, CHARLIE):
        lms.enrol(sub, f"Real {sub}", f"r{sub}@example.edu")
    site.launch(TEACHER)
    site.sync()
    assert site.enrolled == ["r11@example.edu", "r12@example.edu", "r13@example.edu"]


def test_a_newcomer_has_the_latest_sections_dates_until_the_roster_says(site):
    def outdated():
        state = site.campus.state()
        return why_rebuild(state, state.rooms["hw2"])

    dates = "{001: {due: 2027-02-05}, 002: {opens: 2027-02-03, due: 2027-02-07}}"
    site.term.build("hw2", f"sections: {dates}")
    site.lms.enrol("14", "Student 4", "s4@example.edu", D)
    assert "opens on" in site.launch("14", site.lms.add_activity("hw2")).text
    site.term.build("hw3", f"sections: {dates}")
    assert site.term.record("hw3").students[D].section == "002"
    assert "1 student joined" in outdated()

    site.term.enrol(STUDENTS | {D: "001"})
    assert f"Warning: build hw2 again, to give these their new dates: {D}." in site.status.notes
    site.term.build("hw2")
    assert outdated() == ""


def test_a_build_keeps_a_student_who_joins_while_it_runs(site, monkeypatch):
    site.lms.enrol("14", "Echo", "echo@example.edu", D)
    publish = building.publish
    monkeypatch.setattr(building, "publish", lambda *a: site.launch("14") and publish(*a))
    site.term.build("hw1", f"{DUE}\ntitle: Corrected")
    record = site.term.record("hw1")
    assert (D in record.students, record.assignment.spec.title) == (True, "Corrected")


def test_a_corrected_match_ends_the_wrong_persons_link(site):
    site.lms.enrol("14", "Student 1", number=A)
    wrong = site.launch("14").request.url
    site.launch(ALPHA)
    assert "no longer works" in site.command("--match", site.status.doubts[0].code, A)
    assert (site.client.get(wrong).status_code, site.launch("14").status_code) == (404, 403)
    assert f'data-owner="{A}"' in site.launch(ALPHA).text


def test_two_accounts_never_share_a_student(site):
    for sub in ("14", "15"):
        site.lms.enrol(sub, "Echo", "echo@example.edu")
        site.launch(sub)
    site.command("--match", site.status.doubts[0].code, "echo@example.edu")
    site.command("--match", site.status.doubts[0].code, "new")
    assert len({each.student for each in site.status.matched}) == 2


def test_a_newcomer_whom_the_roster_lists_unlike_is_pointed_out_and_keeps_their_work(site):
    site.lms.enrol("14", "Student 4", "own@example.org")
    site.answer("14", TEN)
    site.term.enrol(STUDENTS | {D: "002"})
    assert f"may be the roster's {D}" in site.command()
    assert "stop counting" in run("lti", site.term.root, "--match", "own@example.org", D).output
    site.term.enrol(STUDENTS)
    site.term.write("roster.csv", f"id,name\n{A},Student 1\nown@example.org,Student 4\n")
    assert site.enrolled == [A, "own@example.org"]


def test_without_a_class_list_a_newcomer_can_be_dropped(site):
    site.lms.granted.discard(ROSTER)
    for sub, number in (("14", D), ("15", "0001005")):
        site.lms.enrol(sub, f"Student {number[-1]}", number=number)
        site.launch(sub)
    site.command("--match", "0001005", "left")
    site.term.enrol(STUDENTS | {D: "002"})
    site.sync()
    site.term.enrol(STUDENTS)
    assert site.enrolled == [A, B, C]
