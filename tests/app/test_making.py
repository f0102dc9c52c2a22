"""Making a homework, and the course's settings."""

import html
import json
import re

import pytest

from grader.authoring.launchers import launcher_in
from grader.course.assignment import read_assignment
from grader.course.course_file import read_course
from grader.files.editing import version_of
from tests.app_support import App, any_faults, running, words
from tests.support import HEATER
from tests.term_support import Term

MAKE = "/homework/hw01/make"
HOMEWORK = """\
id: hw01
title: First   # on each sheet
due: 5 March 2027 5 pm
tolerance: 3 %
problems:
  - heater   # mine
  - {pick: 2, from: [heater, other, third], points: 4}   # by lot
"""


@pytest.fixture
def term(tmp_path):
    term = Term(tmp_path, "defaults:\n  late: {grace: 5 min}  # kind\n  units: si")
    for name in ("other", "third"):
        term.write(f"problems/{name}.yaml", HEATER.replace("id: heater", f"id: {name}"))
    term.path = term.write("assignments/hw01.yaml", HOMEWORK)
    return term


def form_of(reply):
    """What a browser would send of the page's boxes."""
    form = {}
    for tag in re.findall("<input[^>]*>", reply.text):
        keys = dict(re.findall(r'(\w+)="([^"]*)"', tag))
        if keys.get("type") != "checkbox" or " checked" in tag:
            form.setdefault(keys["name"], []).append(html.unescape(keys["value"]))
    return form


def send(app, path, *steps):
    reply = app.get(path)
    for step in steps:
        reply = app.post(path, form_of(reply) | step)
    return reply


def test_saving_an_untouched_form_changes_nothing(term):
    app, before = App(term.root), (term.root / "course.yaml").read_text()
    assert "3 problems · 18 points" in words(app.get(MAKE))  # 10, and two of 4
    assert send(app, MAKE, {"do": "save"}).status_code == 200
    assert "Saved." in words(send(app, "/settings", {}))
    assert (term.path.read_text(), (term.root / "course.yaml").read_text()) == (HOMEWORK, before)


def test_edits_survive_other_buttons_and_keep_the_rest_of_the_file(term):
    typed = {"title": "Set #1: <b>", "points:0": "7", "due:002": "2027-03-06T09:00"}
    send(App(term.root), MAKE, typed | {"do": "down:0"}, {"do": "add:third"}, {"do": "save"})
    assert term.path.read_text().splitlines()[1:] == [
        "title: 'Set #1: <b>'   # on each sheet",
        "due: 5 March 2027 5 pm",
        "tolerance: 3 %",
        "problems:",
        "  - {pick: 2, from: [heater, other, third], points: 4}   # by lot",
        "  - {use: heater, points: 7}   # mine",
        "  - third",
        "sections: {'002': {due: 2027-03-06 09:00}}",
    ]


@pytest.mark.parametrize(
    ("path", "field", "typed", "message"),
    [
        (MAKE, "weight", "heavy", "should be a plain number"),
        (MAKE, "points:1", "-1", "greater than or equal to 0"),
        (MAKE, "opens", "2027-04-01T00:00", "opens after it is due"),
        (MAKE, "opens:001", "2027-04-01T00:00", "opens after it is due"),
        ("/settings", "penalty", "lots", "write a share"),
        ("/settings", "drop_lowest", "1.5", "whole number"),
    ],
)
def test_a_fault_is_told_at_its_field_and_nothing_is_written(term, path, field, typed, message):
    before = {each: each.read_bytes() for each in term.root.rglob("*.yaml")}
    reply = send(App(term.root), path, {field: typed, "do": "save"})
    assert f'name="{field}" aria-invalid' in reply.text and message in words(reply)
    assert form_of(reply)[field] == [typed]
    assert {each: each.read_bytes() for each in before} == before


def test_a_change_made_elsewhere_is_told_before_it_is_saved_over(term):
    app = App(term.root)
    form = form_of(app.get(MAKE)) | {"title": "Mine", "do": "remove:1"}
    term.path.write_text(HOMEWORK + "attempts: 5\n")
    reply = app.post(MAKE, form_of(app.post(MAKE, form)) | {"do": "save"})
    assert "changed elsewhere" in words(reply) and "Mine" not in term.path.read_text()
    app.post(MAKE, form_of(reply) | {"do": "save"})
    spec = read_assignment(term.path).spec
    assert (spec.title, spec.attempts, len(spec.problems)) == ("Mine", 5, 1)


def test_a_new_homework_is_due_a_week_later_and_has_no_file_until_it_has_problems(term):
    app, path = App(term.root), term.root / "assignments/hw02.yaml"
    reply = app.post("/homeworks")
    assert form_of(reply)["due"] == ["2027-03-12T17:00"] and "used in hw01" in words(reply)
    assert "at least one" in words(send(app, "/homework/hw02/make", {"do": "save"}))
    assert not path.exists() and app.get("/homework/hw03/make").status_code == 404
    reply = send(app, "/homework/hw02/make", {"do": "add:other"})
    assert [json.loads(each) for each in form_of(reply)["entry"]] == ["other"]
    app.post("/homework/hw02/make", form_of(reply) | {"do": "save"})
    assert list(read_assignment(path).problems) == ["other"]


def test_a_broken_file_is_offered_as_text_and_keeps_its_line_ends(term):
    term.path.write_bytes(HOMEWORK.replace("tolerance", "tolerence").replace("\n", "\r\n").encode())
    app, form = App(term.root), {"version": version_of(term.path)}
    assert "line 4: unknown key 'tolerence'" in words(app.get(MAKE))
    assert "still: [bad" in words(app.post(MAKE, form | {"text": "still: [bad"}))
    app.post(MAKE, form | {"text": HOMEWORK})
    assert term.path.read_bytes() == HOMEWORK.replace("\n", "\r\n").encode()


def test_a_built_homework_says_when_changes_take_effect(term):
    app = App(term.root)
    assert "take effect at Hand out" not in words(app.get(MAKE))
    term.build("hw01")
    assert "take effect at Hand out" in words(app.get(MAKE))


def test_search_knows_other_spellings_and_names_a_broken_problem(term):
    term.write("problems/bad.yaml", "id: bad")
    app = App(term.root)

    def found(**filters):
        reply = send(app, MAKE, filters | {"do": "search"})
        assert "bad.yaml" in words(reply)
        return set(re.findall('data-id="([^"]*)"', reply.text))

    assert found(chapter="own") == {"heater", "other", "third"}
    assert found(chapter="radiation", words="grey gray") == found(chapter="radiation", words="grey")
    assert found(chapter="radiation", words="gray") and not found(chapter="fins", words="zzz")
    assert not found(chapter="fins", difficulty="easy") & found(chapter="fins", difficulty="hard")


def test_a_card_is_sandboxed_and_takes_no_path(term):
    app = App(term.root)
    assert app.get("/cards?problem=heater").headers["Content-Security-Policy"][:8] == "sandbox;"
    assert app.get("/cards?problem=../problems/own.yaml").status_code == 404


def test_settings_are_spliced_into_the_course_file(term):
    app = App(term.root)
    typed = {"title": "Heat: 1", "penalty": "5 %", "attempts": "2", "practice": ["fins"]}
    reply = send(app, "/settings", typed | {"name:1": "Sample, A"})
    assert 'name="sections:0" aria-invalid' in reply.text
    app.post("/settings", form_of(reply) | {"sections:0": "001, 002"})
    course = read_course(term.root)
    assert (course.title, course.usual.attempts, course.spec.practice) == ("Heat: 1", 2, ["fins"])
    assert [(a.name, a.sections) for a in course.spec.assistants] == [("Sample, A", ["001", "002"])]
    text = (term.root / "course.yaml").read_text()
    assert "  late: {grace: 5 min, penalty: 5 %}  # kind\n  units: si\n" in text
    send(app, "/settings", {"name:0": "", "sections:0": "", "grace": "", "penalty": ""})
    course = read_course(term.root)
    assert (course.spec.assistants, course.usual.late) == ([], None)
    app.post("/settings/launcher")
    assert launcher_in(term.root).is_file()


@pytest.mark.slow
def test_five_problems_take_seven_clicks(term, browser):
    with running(term.root) as link:
        page, base = browser.new_page(), link.partition("/enter")[0]
        page.goto(link)
        for path in ("/settings", f"{MAKE}?text=1", "/homework/hw02/make"):  # New leads to the last
            page.goto(base + path)
            assert any_faults(page) == []
        page.fill("[name=title]", "Typed")
        for add in page.get_by_role("button", name="Add ").all()[:5]:
            add.click()
        page.get_by_text("5 problems").wait_for()
        card = page.locator(".making-card").nth(4)
        card.get_by_text("Worked solution").click()
        card.frame_locator("iframe").locator("#solution").wait_for()
        assert any_faults(page) == []
        with page.expect_navigation():
            page.get_by_role("button", name="Save and hand out").click()
    spec = read_assignment(term.root / "assignments/hw02.yaml").spec
    assert (spec.title, len(spec.problems)) == ("Typed", 5)
