"""Marks on their way to the gradebook. The mock's columns are out of 100, and a sheet out of 10."""

import time
from urllib.parse import urljoin

import pytest

import grader
from grader.course.lti_records import Delivery
from grader.course.lti_store import reading
from grader.lms.lti import calls
from grader.workflows.lti import courier, marks
from tests.lti_support import ALPHA, BRAVO, CHARLIE, DUE, TEACHER
from tests.mock_lms.site import AGS, GRADE_SCOPES
from tests.support import A, B, C
from tests.term_support import FOUR, SIX, TEN

canvas = pytest.mark.parametrize("lms", ["canvas"], indirect=True)


def waits(site):
    with reading(site.term.root) as store:
        return [round(each.next_try - each.tried) for each in store.all(Delivery).values()]


def test_a_mark_goes_after_each_try_override_and_regrade(site):
    site.launch(BRAVO)
    site.answer(ALPHA, SIX)
    site.sync()
    assert (site.grade(ALPHA), site.grade(BRAVO)) == (60, None)

    site.answer(ALPHA, FOUR)
    site.flush()
    assert site.grade(ALPHA) == 100

    site.term.override("hw1", f"{A},1a,1.5,")
    site.flush()
    assert site.grade(ALPHA) == pytest.approx(55)

    student = urljoin(site.launch(TEACHER).request.url, f"student?id={A}")
    site.post(
        student,
        {"action": "set", "student": A, "part": "1b", "points": "2", "reason": "As agreed."},
    )
    site.flush()
    assert site.grade(ALPHA) == pytest.approx(35)
    assert "Sample Teacher" in (site.term.folder("hw1") / "decisions.csv").read_text("utf-8")

    site.flush()
    assert (len(site.lms.scores), site.lms.erasures, site.faults) == (4, 0, "")


def test_a_corrected_problem_moves_the_marks(site):
    site.answer(ALPHA, TEN)
    site.sync()
    site.term.assign("hw1", DUE, "[{use: heater, points: 20}]")
    site.term.build("hw1")
    site.flush()
    assert [(each["scoreGiven"], each["scoreMaximum"]) for each in site.lms.scores] == [
        (10, 10),
        (20, 20),
    ]


def test_files_reach_a_column_and_a_student_that_nobody_has_opened(site):
    fields = {"label": "Two", "scoreMaximum": 50, "resourceId": "heatset:me315:hw2"}
    item = {"title": "Two", "custom": {"assignment": "hw2"}, "lineItem": fields}
    second = site.lms.add_content(item, "2")
    site.term.build("hw2", DUE)
    site.term.write("in/c.txt", f"assignment: hw2\nstudent: {C}\n1a: 80 kW\n")
    grader.grade(site.term.folder("hw2"), [site.term.root / "in/c.txt"])
    site.launch(TEACHER, deep_link=True)
    site.sync()
    assert site.lms.grade(second, CHARLIE) == 30
    assert "Not in the LMS yet, so no marks go: hw1." in site.status.notes


def test_only_the_latest_mark_is_sent(site):
    site.answer(ALPHA, SIX)
    assert site.status.columns[0].waiting == 1
    site.answer(ALPHA, FOUR)
    site.sync()
    assert [each["scoreGiven"] for each in site.lms.scores] == [10]


@pytest.mark.parametrize(("row", "why"), [("", "no work that counts"), ("excused", "is excused")])
def test_a_grade_is_never_erased_and_the_instructor_hears_of_it(site, row, why):
    site.launch(TEACHER)
    site.term.override("hw1", f"{A},1a,6,")
    site.sync()
    site.term.override("hw1", *([f"{A},,{row},"] if row else []))
    site.flush()
    assert (site.grade(ALPHA), site.lms.erasures) == (60, 0)
    assert f"{why}. heatset erases none: change it there. This concerns {A}" in site.faults
    site.command("--dismiss", site.status.columns[0].column.code)
    assert site.status.needs_you == 0


def test_a_faulty_overrides_file_holds_the_marks_even_after_a_restart(site):
    site.answer(ALPHA, SIX)
    site.term.override("hw1", f"{A},1b,4,")
    site.sync()
    site.term.override("hw1", f"{A},1b,4,", f"{B},1z,what,")
    site.start()
    site.flush()
    assert (site.grade(ALPHA), "No new marks go until" in site.faults) == (100, True)


@pytest.mark.parametrize(
    ("service", "status", "body", "words"),
    [
        ("scores", 400, "[]", "may not have this person as a student"),
        ("scores", 401, "", "Let the tool send grades"),
        ("scores", 403, "", "Let the tool send grades"),
        ("scores", 404, "", "may have been deleted"),
        ("scores", 409, "[]", "newer grade"),
        ("scores", 422, '{"errors": [{"message": "unpublished"}]}', ": unpublished."),
        ("scores", 429, "", "429"),
        ("scores", 500, "<html>trace</html>", "500 INTERNAL SERVER ERROR."),
        ("scores", 302, "", "302"),
        ("token", 400, '{"error": "invalid_client"}', "client id and public key"),
        ("token", 400, '{"error": "invalid_scope"}', "does not let heatset send grades"),
        ("token", 200, '{"access_token": "t", "scope": "other"}', "does not let heatset send"),
        ("token", 404, "<html>Error</html>", "client id and public key"),
        ("token", 200, "<html>Log in</html>", "not the JSON"),
    ],
)
def test_each_error_reply_is_shown_and_loses_nothing(
    site, monkeypatch, service, status, body, words
):
    monkeypatch.setattr(courier, "LEAST_GAP", 0)  # the LMS has taken no score yet
    site.lms.fail(service, status, body, times=None)
    site.answer(ALPHA, SIX)
    site.sync()
    assert (site.grade(ALPHA), words in site.faults, A in site.faults) == (None, True, True)
    site.lms.mend()
    site.flush()
    assert (site.grade(ALPHA), site.faults) == (60, "")


def test_tries_back_off_and_heed_retry_after(site, monkeypatch):
    site.answer(ALPHA, SIX)
    site.lms.fail("scores", 503, headers={"Retry-After": "90"})
    site.lms.fail("scores", 500, times=None)
    now, seen = time.time(), []
    for _ in range(10):
        site.sync()
        site.sync()
        seen += waits(site)
        now += seen[-1] + 1
        monkeypatch.setattr(time, "time", lambda now=now: now)
    assert seen == [90, 4, 8, 16, 32, 64, 128, 256, 300, 300]


def test_an_outage_stops_no_student_and_is_asked_once(site, monkeypatch):
    site.answer(ALPHA, SIX)
    site.sync()
    monkeypatch.setattr(calls, "TIME_OUT", 0.05)
    site.lms.delay = 0.3
    assert "Stored: 1a" in site.answer(BRAVO, SIX).text
    site.answer(CHARLIE, TEN)
    site.sync()
    assert f"in time. It will be tried again. This concerns {B} (Student 2), {C}" in site.faults
    site.lms.down()
    site.flush()
    assert "cannot be reached" in site.faults
    site.lms.delay = 0
    monkeypatch.undo()
    site.lms.up()
    site.lms.revoke_tokens()
    site.flush()
    assert [site.grade(each) for each in (ALPHA, BRAVO, CHARLIE)] == [60, 60, 100]


def test_a_score_that_may_have_arrived_is_put_right_when_the_mark_moves_back(site):
    site.answer(ALPHA, SIX)
    site.sync()
    site.term.override("hw1", f"{A},1b,4,")
    site.lms.fail("scores", 504)
    site.flush()
    site.term.override("hw1")
    site.flush()
    assert [each["scoreGiven"] for each in site.lms.scores] == [6, 6]


def test_one_refused_student_holds_up_no_other(site):
    site.answer(ALPHA, SIX)
    site.answer(BRAVO, TEN)
    site.lms.fail("scores", 500)
    site.sync()
    assert {site.grade(ALPHA), site.grade(BRAVO)} in ({None, 100}, {60, None})


def test_a_score_that_always_times_out_does_not_keep_the_head_of_the_queue(site):
    site.answer(ALPHA, SIX)
    site.lms.fail("scores", 504)
    site.sync()
    site.answer(BRAVO, TEN)
    site.lms.fail("scores", 504, after=1)
    site.flush()
    assert (site.grade(ALPHA), site.grade(BRAVO)) == (None, 100)


def test_work_that_could_not_be_marked_is_listed(site):
    site.launch(TEACHER)
    site.term.write(f"in/{B}.txt", f"assignment: hw1\nstudent: {B}\nI got eighty\n")
    site.term.write("in/x.txt", f"assignment: hw1\nstudent: {A}\nsheet: ZZZZZZ\n1a: 80 kW\n")
    grader.grade(site.term.folder("hw1"), [site.term.root / "in"])
    site.sync()
    held = [student for student, status in site.term.statuses("hw1").items() if status == "review"]
    assert held and all(each in site.faults.partition("not be marked")[2] for each in held)


def test_a_grade_that_the_lms_has_lost_is_sent_again(site):
    site.answer(ALPHA, SIX)
    site.sync()
    site.lms.fail("results", 200, "[]")
    site.flush()
    assert (len(site.lms.scores), site.faults) == (2, "")


def test_a_column_follows_the_homework_that_is_chosen_for_it(site):
    site.term.build("hw2", DUE)
    [column] = site.lms.line_items.values()
    column["resourceId"] = "heatset:me315:hw1"
    site.answer(ALPHA, TEN)
    site.sync()
    column["resourceId"] = "heatset:me315:hw2"
    site.term.override("hw2", f"{A},1b,4,")
    site.flush()
    assert site.grade(ALPHA) == 40


def test_a_newcomer_has_nobody_else_marked_again(site, monkeypatch):
    site.answer(ALPHA, SIX)
    site.sync()
    marked, result = [], marks._result
    monkeypatch.setattr(marks, "_result", lambda *a: marked.append(a[2]) or result(*a))
    site.lms.enrol("14", "Echo", "echo@example.edu", "0001004")
    site.answer("14", TEN)
    site.sync()
    assert (marked, site.grade("14")) == (["0001004"], 100)


def test_one_failing_job_is_shown_and_stops_no_mark(site, monkeypatch):
    def refuse(*_):
        raise PermissionError("issued.json is read-only")

    site.answer(ALPHA, SIX)
    monkeypatch.setattr(courier, "issue_sheets", refuse)
    site.sync()
    assert (site.grade(ALPHA), "issuing hw1 fails" in site.status.notes[0]) == (60, True)
    monkeypatch.undo()
    site.flush()
    assert site.status.needs_you == 0


@pytest.mark.parametrize("lms", ["moodle", "canvas"], indirect=True)
def test_a_grade_typed_into_the_lms_stands_and_is_reported(site):
    site.answer(ALPHA, SIX)
    site.lms.override(site.activity, ALPHA, 75)
    time.sleep(1)
    site.sync()
    assert (site.grade(ALPHA), "took 6 out of 10, but showed 75 out of 100" in site.faults) == (
        75,
        True,
    )


@canvas
def test_canvas_gets_one_attempt_the_true_time_and_each_comment_once(site):
    site.answer(ALPHA, SIX)
    for points in (7, 8):
        site.term.override("hw1", f"{A},total,{points},")
        site.flush()
    assert (site.grade(ALPHA), site.lms.attempts[site.activity, ALPHA] <= 1) == (80, True)
    assert site.lms.comments(site.activity, ALPHA) == ["Your instructor set this total."]
    assert site.lms.scores[-1]["submission"] == {"submittedAt": "2027-02-01T09:00:00.000+00:00"}


def test_a_link_with_no_column_gets_one_and_only_one(site):
    site.activity = site.lms.add_activity("hw1", graded=False)
    site.lms.line_items.clear()
    site.answer(ALPHA, SIX)
    site.sync()
    site.command("--forget", site.status.columns[0].column.code)
    site.launch(BRAVO)
    site.flush()
    [column] = site.lms.line_items.values()
    assert (column["scoreMaximum"], site.lms.scores[0]["scoreGiven"]) == (10, 6)


def test_a_tool_without_the_grade_service_says_so(site):
    site.lms.granted -= GRADE_SCOPES
    site.answer(ALPHA, SIX)
    site.sync()
    assert "no grade column" in site.faults


def test_grade_sync_alone_is_enough_and_an_unknown_student_is_listed(site):
    site.lms.granted &= {f"{AGS}score"}
    site.answer(ALPHA, SIX)
    site.term.override("hw1", f"{B},1a,6,")
    site.sync()
    assert (site.grade(ALPHA), f"until they open it: {B}" in site.faults) == (60, True)
    site.launch(BRAVO)
    site.sync()
    assert site.grade(BRAVO) == 60


def test_a_second_column_is_pointed_out_until_the_lms_deletes_it(site):
    fields = {"scoreMaximum": 10, "resourceId": "heatset:me315:hw1"}
    site.lms.add_content({"title": "Copy", "lineItem": fields}, "2")
    site.launch(ALPHA)
    site.sync()
    assert ("count it twice" in site.faults, "as 'Copy'" in site.command()) == (True, True)
    assert "Already in this course" in site.launch(TEACHER, deep_link=True).text
    site.lms.line_items.popitem()
    site.flush()
    assert (len(site.status.columns), site.faults) == (1, "")
