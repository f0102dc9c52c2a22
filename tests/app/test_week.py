"""The term, handing out and collecting."""

import base64
import io
import re
import zipfile

import pytest

from grader.course.course_file import read_course
from grader.web.app.wording import INSTEAD
from grader.workflows import grading
from grader.workflows.roster_change import offer
from tests.app_support import App, words
from tests.support import HEATER, LMS_SAMPLES, ROOT, A, B, C, answer_file, rows_of, zipped
from tests.term_support import FUTURE, PAST, SIX, STUDENTS, TEN, D, Term

OUT, IN = "/homework/hw1/hand-out", "/homework/hw1/collect"
REVIEW = "/homework/hw1/review"
PNG = b"\x89PNG\r\n\x1a\n"


@pytest.fixture
def term(tmp_path):
    term = Term(tmp_path)
    term.assign("hw1", f"due: {PAST}")
    return term


@pytest.fixture
def app(term):
    app = App(term.root)
    app.post(OUT)
    return app


def upload(name, content):
    return io.BytesIO(content if isinstance(content, bytes) else content.encode()), name


def drop(app, work, name="answers.txt"):
    return app.post(IN, {"work": [upload(name, answer_file(s, a)) for s, a in work.items()]})


def points(term):
    rows = rows_of(term.folder("hw1") / "results/grades.csv")
    return {row["student"]: float(row["points"]) for row in rows if row["status"] != "missing"}


def test_the_term_says_what_each_homework_waits_for(term):
    app = App(term.root)
    assert "Not handed out." in words(app.get("/"))
    app.post(OUT)
    assert "past its date, and no work is in" in words(app.get("/"))
    drop(app, {A: TEN, B: SIX})
    assert "2 students marked, mean 80 %" in words(app.get("/"))
    app.post(IN, {"work": upload("photo.png", PNG)})
    assert "1 item to review" in words(app.get("/"))
    term.enrol(STUDENTS | {D: "001"})
    assert "1 student joined after the build" in words(app.get("/"))
    term.assign("hw1", "due: 2021-01-01")
    assert "You have changed hw1.yaml since the build" in words(app.get("/"))


def test_the_downloads_are_the_built_files(term, app):
    page = app.get(f"{OUT}/files/class.html")
    assert page.data == (term.folder("hw1") / "handout/class.html").read_bytes()
    assert "attachment" in page.headers["Content-Disposition"]
    assert (
        f"{A}.html"
        in zipfile.ZipFile(io.BytesIO(app.get(f"{OUT}/files/sheets.zip").data)).namelist()
    )
    assert app.get(f"{OUT}/files/issued.json").status_code == 404
    app.post(f"{OUT}/export", {"to": "moodle"})
    assert b"<quiz>" in app.get(f"{OUT}/files/moodle.xml").data
    app.post(f"{OUT}/mail")
    assert (
        f"{A}.eml" in zipfile.ZipFile(io.BytesIO(app.get(f"{OUT}/files/mail.zip").data)).namelist()
    )


def test_drops_add_up_and_one_can_be_left_out(term, app):
    drop(app, {A: TEN})
    app.post(IN, {"work": upload("late.zip", zipped({"b.txt": answer_file(B, SIX)}))})
    assert points(term) == {A: 10, B: 6}
    app.post(f"{IN}/1")
    assert points(term) == {B: 6}
    app.post(f"{IN}/2")
    assert points(term) == {}
    app.post(f"{IN}/1", {"counts": "yes"})
    assert points(term) == {A: 10}


def test_leaving_out_never_drops_work_that_a_command_read(term, app):
    term.grade("hw1", {A: TEN})
    assert "Files from 2 students" in words(drop(app, {B: SIX}))
    assert "would stop counting too" in words(app.post(f"{IN}/1"))
    assert points(term) == {A: 10, B: 6}


@pytest.mark.parametrize(
    "name", ["../../../../course.yaml", "<script>.html", "..", "é" * 300, "NUL"]
)
def test_a_files_name_stays_text_and_the_file_a_download(term, app, name):
    before = (term.root / "course.yaml").read_bytes()
    reply = drop(app, {A: TEN, B: SIX}, name)
    assert "<script>" not in reply.text and (term.root / "course.yaml").read_bytes() == before
    kept = app.get(f"{IN}/1/1")
    assert kept.data == answer_file(B, SIX).encode() and kept.mimetype == "application/octet-stream"


def test_a_faulty_gradebook_is_named_and_not_kept(term, app):
    reply = app.post(f"{IN}/gradebook", {"gradebook": upload("notes.csv", "a\n")})
    assert "notes.csv" in words(reply) and "You have dropped one" not in words(reply)
    export = upload("export.csv", (term.root / "roster.csv").read_bytes())
    assert "You have dropped one" in words(app.post(f"{IN}/gradebook", {"gradebook": export}))
    drop(app, {A: TEN})
    assert A in (term.folder("hw1") / "results/gradebook.csv").read_text("utf-8")


def test_a_correction_shows_whose_marks_move_before_it_is_built(term, app):
    drop(app, {A: TEN, B: SIX})
    term.write("problems/own.yaml", HEATER.replace("points: 4", "points: 2"))
    issued = (term.folder("hw1") / "issued.json").read_bytes()
    assert "Build again" not in words(app.get(OUT))
    said = words(app.post(f"{OUT}/foresee"))
    assert "1 mark would move: 0 up, 1 down" in said and "from 10 to 8" in said
    assert "Build again" in said and (term.folder("hw1") / "issued.json").read_bytes() == issued


def test_what_is_left_out_leaves_the_review_list_too(term, app):
    drop(app, {A: TEN}, "a.txt")
    wrong = [upload("export.csv", (term.root / "roster.csv").read_bytes())]
    reply = app.post(IN, {"work": [*wrong, upload("b.txt", answer_file(B, SIX))]})
    assert "no answers were read from export.csv" in words(reply)
    app.post(f"{IN}/2")
    assert "Nothing is left to decide" in words(app.get("/homework/hw1/review"))
    assert points(term) == {A: 10}


def test_late_work_from_canvas_is_given_its_time_on_review(term):
    term.write("roster.csv", (LMS_SAMPLES / "canvas-gradebook.csv").read_text("utf-8"))
    term.build("hw1", f"due: {PAST}\nlate: {{penalty: 10 %}}")
    app, review = App(term.root), "/homework/hw1/review"
    drop(app, {B: TEN}, "bstudent_LATE_102_9002_hw1.txt")
    page = app.get(review)
    assert "overrides.csv" not in words(page)
    form = dict(re.findall(r'name="(at|seen)" value="(\w+)"', page.text))
    reply = app.post(review, form | {"action": "time", "submitted": "2020-03-08T09:00"})
    assert "Nothing is left to decide" in words(reply) and "2020-03-08 09:00" in words(reply)
    app.post("/homework/hw1/results/gradebook")
    assert points(term) == {B: 8}  # two days begun


def test_the_app_rewords_only_what_the_workflows_say():
    files = (f for f in (ROOT / "grader").rglob("*.py") if f.name != "wording.py")
    source = "".join(each.read_text("utf-8") for each in files)
    assert [each for each in INSTEAD if each not in source] == []


@pytest.mark.parametrize("due", [PAST, FUTURE])
def test_every_page_counts_the_same_items_to_review(term, due):
    term.build("hw1", f"due: {due}")
    app, doubtful = App(term.root), {"1a": "80,000 kW"}
    drop(app, {A: doubtful, C: doubtful})
    # One is of a student who has no mark, and one is nobody's.
    app.post(IN, {"work": [upload(f"{B}.png", PNG), upload("scan.png", PNG)]})

    def counts():
        pages = (words(app.get(path)) for path in (REVIEW, "/totals", "/"))
        return [re.search(r"(\d+) (items to review|to decide)", page)[1] for page in pages]

    assert counts() == ["4"] * 3
    term.enrol({A: "001", B: "002"})
    assert counts() == ["3"] * 3


def test_the_terms_mean_leaves_out_the_dropped(term, app):
    drop(app, {A: TEN, B: SIX})
    assert "2 students marked, mean 80 %" in words(app.get("/"))
    term.enrol({B: "002", C: "002"})
    assert "1 student marked, mean 60 %" in words(app.get("/"))


def drop_zip(app, name, files):
    return app.post(IN, {"work": upload(name, zipped(files))})


def test_a_photo_that_comes_again_is_listed_once_and_stays_decided(term, app):
    drop_zip(app, "monday.zip", {f"{A}.png": PNG})
    drop_zip(app, "friday.zip", {f"{A}.png": PNG})
    app.post(IN, {"work": upload(f"{A}.png", PNG)})
    page = app.get(REVIEW)
    assert "1 to decide" in words(page)
    app.post(REVIEW, dict(re.findall(r'name="(at|seen)" value="(\w+)"', page.text), action="keep"))
    drop_zip(app, "sunday.zip", {f"{A}.png": PNG})
    assert "1 to decide" not in words(app.get(REVIEW))
    drop_zip(app, "later.zip", {f"{A}.png": PNG + b"another page", f"{B}.png": PNG})
    assert "2 to decide" in words(app.get(REVIEW))


def test_photos_of_no_known_sender_are_one_only_in_copies_of_a_zip(term, app):
    for name in ("ada.zip", "ada (1).zip", "ben.zip"):
        drop_zip(app, name, {"page.png": PNG})
    assert "2 to decide" in words(app.get(REVIEW))
    app.post(f"{IN}/1")
    assert "2 to decide" in words(page := app.get(REVIEW)) and "ada (1).zip" in words(page)


def photos(app):
    found = re.findall(r'<img[^>]* src="data:([^;]+);base64,([^"]*)"', app.get(REVIEW).text)
    return [(kind, base64.b64decode(data)) for kind, data in found]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("page.png", PNG),
        ("page", PNG),
        ("all.zip", zipped({"a.txt": answer_file(A, TEN), "more/page.jpg": PNG})),
        ("all.zip", zipped({"own.zip": zipped({"page.png": PNG})})),
    ],
    ids=["alone", "with no suffix", "zipped", "zipped twice"],
)
def test_review_shows_a_photo(app, name, content):
    app.post(IN, {"work": upload(name, content)})
    assert photos(app) == [("image/png", PNG)]


def test_review_shows_the_photo_that_replaced_another_and_nothing_but_photos(app):
    for content in (PNG, PNG + b"newer"):
        app.post(IN, {"work": upload("page.png", content)})
    assert photos(app) == [("image/png", PNG + b"newer")]
    app.post(IN, {"work": upload("page.png", "<svg><script>alert(1)</script></svg>")})
    assert photos(app) == [] and "To see the file" in words(app.get(REVIEW))


def test_leaving_out_marks_the_class_once(term, app, monkeypatch):
    drop(app, {A: TEN}, "a.txt")
    drop(app, {B: SIX}, "b.txt")
    markings, mark = [], grading.class_results
    monkeypatch.setattr(grading, "class_results", lambda *a: markings.append(a) or mark(*a))
    assert "1 graded, 2 missing." in words(app.post(f"{IN}/2"))
    assert (len(markings), rows_of(term.folder("hw1") / "results/review.csv")) == (1, [])


@pytest.mark.parametrize("what", ["changed name", "left", "got another date"])
def test_hand_out_says_when_the_built_sheets_are_no_longer_true(term, app, what):
    roster = (term.root / "roster.csv").read_text("utf-8")
    assert "after the build" not in words(app.get(OUT))
    if what == "changed name":
        term.write("roster.csv", roster.replace("Student 1", "Sample One"))
    elif what == "left":
        term.enrol({A: "001", B: "002"})
    else:
        term.override("hw1", f"{A},,,{FUTURE}")
    assert f"1 student {what} after the build." in words(App(term.root).get(OUT))
    app.post(OUT)
    assert "after the build" not in words(App(term.root).get(OUT))


def test_the_roster_check_names_a_changed_name(term, app):
    roster = (term.root / "roster.csv").read_text("utf-8").replace("Student 1", "Sample One")
    offer(read_course(term.root), roster.encode())
    assert f"{A} from Student 1 to Sample One" in words(app.get("/roster/check"))


def test_the_dropped_are_not_among_those_whose_marks_would_move(term, app):
    drop(app, {A: TEN, B: TEN})
    term.enrol({A: "001", C: "002"})
    term.write("problems/own.yaml", HEATER.replace("points: 4", "points: 2"))
    said = words(app.post(f"{OUT}/foresee"))
    assert "1 mark would move" in said and B not in said and "Nothing is built" not in said


def test_hand_out_offers_the_formula_sheet(term, app):
    assert "The formula sheet" in words(app.get(OUT))
    built = (term.folder("hw1") / "private/formulas.html").read_bytes()
    assert app.get(f"{OUT}/files/formulas.html").data == built


def test_settings_choose_the_courses_units(term, app):
    for units in ("us", "si", ""):
        version = re.search(r'name="version" value="([^"]*)"', app.get("/settings").text)[1]
        shown = app.post("/settings", {"version": version, "units": units})
        assert read_course(term.root).usual.units == (units or None)
        assert f'value="{units}" selected' in shown.text.partition('name="units"')[2]
