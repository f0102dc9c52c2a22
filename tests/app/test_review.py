"""Deciding, undoing and extending, in the app."""

import html
import re

import pytest

from grader.workflows.campus import Staff
from grader.workflows.deciding import Decision
from grader.workflows.desk import Desk
from tests.app_support import App, any_faults, running, words
from tests.support import HEATER, A, B, C, rows_of
from tests.term_support import SIX, TEN, Term

REVIEW = "/homework/hw1/review"
COMMA = {"1a": "80,000 kW"}  # 80 kW with a decimal comma, and so 0 points that could be 6
WHY = "  why: {prompt: Explain why., by_hand: true, points: 2, explain: The wall is hotter.}\n"


@pytest.fixture
def term(tmp_path):
    term = Term(tmp_path)
    term.write("problems/own.yaml", HEATER + WHY)
    term.build("hw1", 'due: 2099-03-06 23:59\nsections: {"002": {due: 2099-03-09 12:00}}')
    return term


def opened(term, work):
    term.grade("hw1", work)
    return App(term.root)


def hidden(reply):
    found = re.findall(r'<input type="hidden" name="(\w+)" value="([^"]*)"', reply.text)
    return {name: html.unescape(value) for name, value in found}


def decide(app, action, shown=None, **typed):
    return app.post(REVIEW, hidden(shown or app.get(REVIEW)) | {"action": action} | typed)


def undo(app):
    return app.post(f"{REVIEW}/undo", hidden(app.get(REVIEW)))


def points(term):
    """As the command gives them, from the files alone."""
    graded = term.grade("hw1", {}).points
    return [graded.get(each) or 0 for each in (A, B)]


def test_an_item_is_accepted_kept_or_set_and_each_is_undone(term):
    app = opened(term, {A: COMMA, B: TEN})
    for action, typed, mark in (("accept", "", 6), ("keep", "", 0), ("set", "2.5", 2.5)):
        assert "Nothing is left" in words(decide(app, action, **{"points-1a": typed}))
        assert points(term) == [mark, 10]
        assert "Accept 6" in words(undo(app))
    assert points(term) == [0, 10]
    rows = rows_of(term.folder("hw1") / "decisions.csv")
    assert [row["undoes"] for row in rows] == ["", "1", "", "3", "", "5"]
    assert words(app.get(f"{REVIEW}/history")).count("Undone by the instructor") == 3
    assert app.post(f"{REVIEW}/undo", {"decision": "1"}).status_code == 409


@pytest.mark.parametrize("few", [4, 1])
def test_a_group_is_one_decision_and_is_refused_once_it_has_grown(term, monkeypatch, few):
    monkeypatch.setattr("grader.web.app.pages.review.FEW", few)
    app = opened(term, {A: COMMA})
    shown = app.get(REVIEW)
    term.grade("hw1", {A: COMMA, B: COMMA})
    assert "changed meanwhile" in words(decide(app, "accept-all", shown))
    decide(app, "accept-all")
    assert points(term) == [6, 6]
    assert "2 to decide" in words(undo(app))


def test_a_faulty_or_stale_decision_stores_nothing_and_loses_nothing(term):
    app = opened(term, {A: COMMA})
    shown = app.get(REVIEW)
    refused = decide(app, "set", reason="<b>Close", **{"points-1a": "7"})
    assert "from 0 to 6" in words(refused) and 'value="&lt;b&gt;Close"' in refused.text
    term.write("problems/own.yaml", HEATER.replace("points: 6", "points: 8") + WHY)
    term.build("hw1", reissue=True)
    stale = decide(app, "accept", shown, reason="A comma")
    assert (stale.status_code, "Accept 8" in words(stale)) == (409, True)
    assert "A comma" in stale.text and not (term.folder("hw1") / "decisions.csv").exists()


def test_what_the_student_meant_is_marked_in_place_of_their_text(term):
    app = opened(term, {A: COMMA})
    assert decide(app, "read", part="1a", read_as="eighty-ish").status_code == 400
    assert "Nothing is left" in words(decide(app, "read", part="1a", read_as="80 kW"))
    assert points(term) == [6, 0]


def test_an_undo_brings_back_the_earlier_mark_and_the_doubt_about_it(term):
    app = opened(term, {A: {"1c": "<i>Heat flows.</i>"}})
    shown = app.get(REVIEW)
    assert "Model answer: The wall is hotter." in words(shown) and "<i>" not in shown.text
    work = app.get(f"{REVIEW}/work?at={hidden(shown)['at']}")
    assert "&lt;i&gt;Heat flows." in work.text and "0.5" in words(work)
    assert work.headers["Content-Security-Policy"].startswith("sandbox;")
    decide(app, "set", **{"points-1c": "0.5"})
    term.grade("hw1", {A: {"1c": "The wall must be hotter."}})
    assert "answer changed" in words(app.get(REVIEW))
    decide(app, "accept")
    assert points(term) == [2, 0]
    assert "answer changed" in words(undo(app))
    assert points(term) == [0.5, 0]


def test_a_regrade_request_gets_its_reply(term):
    app = opened(term, {A: SIX})
    room = app.space.homeworks()["hw1"].room
    room.ask_for_regrade(room.snapshot(), A, "1b", "It is on the back.")
    decide(app, "keep", reason="The back is blank.")
    term.grade("hw1", {})
    feedback = (term.folder("hw1") / f"results/feedback/{A}.html").read_text("utf-8")
    assert "The reply: The back is blank." in feedback


def test_a_mark_for_one_student_leaves_a_shared_item_open_for_the_others(term):
    term.override("hw1", "*,1a,1,")
    app = opened(term, {A: TEN, B: TEN})
    assert "stands for 2 students" in words(app.get(REVIEW))
    assert "1 to decide" in words(decide(app, "accept"))
    assert points(term) == [10, 5]


def test_an_unknown_student_says_what_to_do_and_can_be_settled(term):
    app = opened(term, {A: TEN, "9999999": TEN})
    assert "add them to the roster" in words(app.get(REVIEW))
    assert "Nothing is left" in words(decide(app, "keep"))
    assert "Unknown student" in words(undo(app))


def test_extensions_count_from_each_students_own_date(term):
    app, where = App(term.root), f"{REVIEW}/extensions"
    form = hidden(app.get(where)) | {"action": "extend", "student": [A, B], "until": "+2 days"}
    extended = app.post(where, form)
    assert all(each in words(extended) for each in ("8 Mar 2099, 23:59", "11 Mar 2099, 12:00"))
    assert "changed meanwhile" in words(app.post(where, form))
    shorter = app.post(where, form | hidden(extended) | {"until": "2099-03-10"})
    assert f"before the present date of {B}." in words(shorter)
    undo(app)
    assert "their own" not in words(app.get(where))


def test_an_excuse_and_its_end_leave_a_total_that_was_set_by_hand(term):
    app = opened(term, {A: TEN})
    room = app.space.homeworks()["hw1"].room
    Desk.of(app.space.state(), Staff("the instructor"), room).decide(Decision("set", A, points="3"))
    app.post(f"{REVIEW}/extensions", {"action": "excuse", "student": [A, C]})
    term.grade("hw1", {})
    assert term.statuses("hw1") == {A: "excused", B: "missing", C: "excused"}
    app.post(f"{REVIEW}/extensions", {"action": "count", "student": [A]})
    assert points(term) == [3, 0]


@pytest.mark.slow
def test_the_list_is_worked_through_by_keyboard(term, browser):
    term.grade("hw1", {A: COMMA, B: COMMA, C: COMMA})
    with running(term.root) as link:
        page = browser.new_page()
        page.goto(link)
        page.goto(link.partition("/enter/")[0] + REVIEW)
        page.get_by_text("3 to decide").wait_for()
        assert any_faults(page) == []
        page.locator("[name=reason]").press_sequentially("ask 4\n")
        page.dispatch_event("body", "keydown", {"key": "k", "repeat": True})
        for keys in (["a"], ["k"], ["u"], ["ArrowRight"], ["2", "Enter"], ["s", "1", "Enter"]):
            with page.expect_navigation():
                for key in keys:
                    page.keyboard.press(key)
        for name in ("History", "Extensions and excuses"):
            with page.expect_navigation():
                page.get_by_role("link", name=name).click()
            assert any_faults(page) == []
        page.select_option("#section", "002")
        page.get_by_role("button", name="Tick those shown").click()
        assert page.inner_text("#ticked") == "2 ticked."
    assert term.grade("hw1", {}).points == {A: 6, B: 1, C: 2}


def test_a_link_to_an_item_holds_while_the_class_is_first_marked(term):
    first = opened(term, {A: COMMA, B: COMMA}).get(REVIEW)
    [second] = re.findall(r'at=(\w+)"[^>]*>Skip', first.text)
    app = App(term.root)
    assert hidden(app.get(f"{REVIEW}?at={second}"))["at"] == second != hidden(first)["at"]
    assert [job.title for job in app.space.jobs.all] == ["Marking the class"]
