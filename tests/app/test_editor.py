"""Your problems: the list, and the editor."""

import codecs
import io
import re

import pytest

from grader.files.editing import version_of
from grader.problem.loading import bank
from tests.app_support import App, any_faults, running, words
from tests.support import HEATER
from tests.term_support import Term

EDIT = "/problems/edit/own.yaml"
TUBE = "water-tube-cooling"
SVG = b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
BROKEN = HEATER.replace("q / (A * h)", "q / (A * hh)")


@pytest.fixture
def term(tmp_path):
    return Term(tmp_path)


@pytest.fixture
def app(term):
    return App(term.root)


@pytest.fixture
def own(term):
    return term.root / "problems/own.yaml"


def save(app, own, text, **more):
    sent = {"text": text.replace("\n", "\r\n"), "version": version_of(own)}
    return app.post(EDIT, sent | more)


def upload(app, name, data, **more):
    return app.post(f"{EDIT}/files", {"file": (io.BytesIO(data), name)} | more)


def test_the_list_has_broken_problems_and_where_each_is_used(term, app):
    assert "in no homework yet" in words(app.get("/problems"))
    term.assign("hw1", "title: First")
    term.assign("hw2", "title: Second", "[{from: [deep/b.yaml, heater]}]")
    term.write("problems/own.yaml", HEATER + "title: [")
    term.write("problems/deep/b.yaml", BROKEN.replace("id: heater", "id: b"))
    reply = app.get("/problems")
    assert "deep/b.yaml · used in Second It needs mending at line 13" in words(reply).replace(
        " ,", ","
    )
    assert "own.yaml · used in First, Second It needs mending" in words(reply).replace(" ,", ",")
    links = re.findall(r'href="([^"]*/edit/[^"]*)"', reply.text)
    assert [app.get(each).status_code for each in links] == [200, 200]


def test_a_copy_has_its_own_id_and_a_correction_keeps_the_banks(term, app):
    for kind in ("new", "new", "correction", "correction"):
        reply = app.post("/problems/copy", {"source": TUBE, "kind": kind})
        assert ("stands in for the bank's" in words(reply)) == (kind == "correction")
    names = {TUBE, f"my-{TUBE}", f"my-{TUBE}-2"}
    assert {p.stem for p in (term.root / "problems").glob("*.yaml")} == {"own", *names}
    for name in names:
        assert f"\nid: {name}\n" in (term.root / f"problems/{name}.yaml").read_text("utf-8")


@pytest.mark.parametrize("name", ["../out", "heater", "OWN", TUBE, "con", ".hidden", "a" * 81])
def test_a_name_that_is_taken_or_unsafe_is_refused_and_kept(term, app, name):
    reply = app.post("/problems/new", {"name": name})
    assert reply.status_code == 400 and f'value="{name}"' in reply.text
    assert {p.name for p in term.root.rglob("*.yaml")} == {"course.yaml", "own.yaml"}


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (b"id: a\r\n# b \r\n", b"id: a\r\n# \xce\x94\r\n# b \r\n"),
        (b"id: a\n# b ", b"id: a\n# \xce\x94\n# b "),
        (b"id: a\n# b \r\n\n", b"id: a\n# \xce\x94\n# b \r\n\n"),
        (codecs.BOM_UTF8 + b"id: a\n", codecs.BOM_UTF8 + b"id: a\n# \xce\x94\n"),
        ("id: a\r\n# °\r\n".encode("utf-16"), "id: a\r\n# Δ\r\n# °\r\n".encode()),
    ],
)
def test_saving_changes_only_what_was_typed(app, own, before, after):
    own.write_bytes(before)
    shown = re.search(r'<textarea name="text"[^>]*>\n(.*?)</textarea>', app.get(EDIT).text, re.S)[1]
    save(app, own, shown)
    assert own.read_bytes() == before
    save(app, own, shown.replace("id: a\n", "id: a\n# Δ\n"))
    assert own.read_bytes() == after


def test_a_clash_shows_both_versions_and_saves_only_when_told_to(app, own):
    opened = version_of(own)
    own.write_text(HEATER + "# theirs\n")
    reply = save(app, own, HEATER + "# mine\n", version=opened)
    assert reply.status_code == 409 and "# theirs" in reply.text and "# mine" in reply.text
    assert f'name="version" value="{opened}"' in reply.text and "# theirs" in own.read_text()
    over = re.search(r'name="over" value="(\w+)"', reply.text)[1]
    save(app, own, HEATER + "# mine\n", version=opened, over=over)
    assert own.read_text() == HEATER + "# mine\n"


def test_text_that_could_not_be_opened_again_is_not_saved(app, own):
    reply = save(app, own, "# mine" + " " * 500_000)
    assert reply.status_code == 400 and "# mine" in reply.text and own.read_text() == HEATER


def test_saving_tells_of_errors_built_homeworks_and_a_changed_id(term, app, own):
    term.build("hw1", "title: First")
    assert "do not move" not in words(save(app, own, HEATER))
    said = words(save(app, own, BROKEN))
    assert "Saved, but with an error at line 13" in said and own.read_text() == BROKEN
    assert "The marks of First do not move until it is handed out again" in said
    renamed = save(app, own, HEATER.replace("id: heater", "id: boiler"))
    assert "First names this problem by its old id" in words(renamed)


def test_the_preview_is_of_unsaved_text_and_sandboxed(app, own):
    text = HEATER.replace("Water", "Brine")
    frame = app.get(app.post(f"{EDIT}/preview", {"text": text, "units": "us"}).json["frame"])
    assert "Brine" in frame.text and "68 °F" in words(frame) and own.read_text() == HEATER
    assert frame.headers["Content-Security-Policy"].startswith("sandbox;")
    failed = app.post(f"{EDIT}/preview", {"text": BROKEN}).json
    assert "frame" not in failed and 'data-line="13"' in failed["findings"]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (HEATER + "figure: {image: ../outside.svg, alt: x}", "outside this file"),
        (HEATER + "properties: {fluid: ../roster.csv, at: T_in, use: k}", "outside this file"),
        (HEATER + "title: !!python/name:os.getcwd ''", "YAML tags"),
        (HEATER.replace("q / (A * h)", "open('x')"), "open"),
    ],
)
def test_unsaved_text_reaches_no_other_file_and_runs_no_code(term, app, text, says):
    term.write("outside.svg", SVG.decode())
    found = app.post(f"{EDIT}/preview", {"text": text}).json
    assert "frame" not in found and says in found["findings"]


def test_an_upload_stays_beside_the_problem_and_replaces_nothing_unasked(term, app, own):
    assert "stored as my-tube.svg" in words(upload(app, "../../my tube.svg", SVG))
    text = HEATER + "figure: {image: my-tube.svg, alt: A tube}"
    assert "frame" in app.post(f"{EDIT}/preview", {"text": text}).json
    for name, data in [
        ("my-tube.svg", SVG + b" "),
        ("own.yaml", b"id: x"),
        ("false.png", SVG),
        ("large.csv", b"1" * 5_000_001),
    ]:
        assert upload(app, name, data).status_code == 400
    assert {p.name: p.read_bytes() for p in own.parent.iterdir() if p != own} == {
        "my-tube.svg": SVG
    }
    upload(app, "my-tube.svg", SVG + b" ", replace="on")
    assert (own.parent / "my-tube.svg").read_bytes() == SVG + b" "


@pytest.mark.slow
def test_a_problem_is_edited_checked_and_saved_in_the_browser(term, own, browser):
    with running(term.root) as link:
        page = browser.new_page()
        page.goto(link)
        page.get_by_role("link", name="Your problems").click()
        assert page.locator("option").count() == len(bank()) + 1 and any_faults(page) == []
        page.get_by_role("link", name="heater").click()
        box, sheet = page.locator("[name=text]"), page.frame_locator("#preview iframe >> nth=-1")
        sheet.get_by_text("Water at").wait_for()
        box.fill(BROKEN)
        page.get_by_role("button", name="Line 13").press("Enter")
        assert box.evaluate("b => b.value.slice(b.selectionStart)").startswith("T_s: T_out")
        assert page.inner_text("#gutter .warning") == "13"
        assert sheet.get_by_text("Water at").is_visible()
        page.keyboard.press("Tab")
        assert box.evaluate("b => b !== document.activeElement")
        leaky = HEATER.replace("Water", "For 80 kW, water")
        box.fill(leaky)
        page.get_by_role("button", name="Check it").click()
        page.get_by_role("button", name="prints 80").wait_for()
        assert "always 85" in page.inner_text("#checked")
        page.get_by_text("How to write a problem").click()
        assert any_faults(page) == []
        warns = "!dispatchEvent(new Event('beforeunload', {cancelable: true}))"
        for text in (leaky, HEATER + "# again\n"):
            box.fill(text)
            assert page.evaluate(warns)
            box.press("Control+s")
            page.locator("#unsaved", has_not_text="not saved").wait_for(state="attached")
            assert own.read_text() == text and not page.evaluate(warns)
