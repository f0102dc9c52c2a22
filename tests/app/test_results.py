"""Results, students and totals, and the files that they give."""

import csv
import html
import io
import re
import zipfile

import pytest

from tests.app_support import App, any_faults, running, words
from tests.support import A, B, C, rows_of
from tests.term_support import FOUR, PAST, SIX, TEN, Term

RESULTS = "/homework/hw1/results"


@pytest.fixture
def term(tmp_path):
    term = Term(tmp_path)
    term.build("hw1", f'due: {PAST}\nsections: {{"002": {{due: 2020-03-09 23:59}}}}')
    term.grade("hw1", {A: TEN, B: SIX, C: FOUR})
    return term


def fetched(app, reply):
    [link] = re.findall(r'href="([^"]+)" data-starts', reply.text)
    return app.get(html.unescape(link)).data


def last_cells(content):
    return {row[0]: row[-1] for row in csv.reader(io.StringIO(content.decode()))}


def test_the_charts_are_of_the_class_or_of_one_section(term):
    app = App(term.root)
    whole = words(app.get(RESULTS))
    assert "The mean is 67 % and the median 60 %" in whole and "002 2 of 2 50 %" in whole
    one = words(app.get(f"{RESULTS}?section=002"))
    assert "The mean is 50 %" in one and A not in one


def test_with_no_work_nothing_is_graded(tmp_path):
    term = Term(tmp_path)
    term.build("hw1", "")
    term.assign("hw2")
    app = App(term.root)
    assert "not been handed out" in words(app.get("/homework/hw2/results"))
    assert "nothing to download" in words(app.post(f"{RESULTS}/gradebook"))
    assert not (term.folder("hw1") / "results").exists()


def test_the_gradebook_has_what_was_decided_since_the_grading(term):
    term.override("hw1", f"{B},1b,2,")
    app = App(term.root)
    cells = last_cells(fetched(app, app.post(f"{RESULTS}/gradebook", {"out_of": "100"})))
    assert [cells[each] for each in (A, B, C)] == ["100.00", "80.00", "40.00"]
    refused = app.post(f"{RESULTS}/gradebook", {"out_of": "lots"})
    assert refused.status_code == 400 and 'value="lots"' in refused.text


def test_a_collected_export_is_used_and_its_column_can_be_chosen(term):
    export = (
        "Student,ID,SIS User ID,SIS Login ID,Section,HW 1 (11),hw1 (12)\n"
        f"Points Possible,,,,,20,30\nStudent 1,1,{A},s1,001,,\nStudent 2,2,{B},s2,002,,\n"
    )
    term.write("built/hw1/private/uploads/gradebook", export)
    app = App(term.root)
    refused = app.post(f"{RESULTS}/gradebook")
    assert "several columns fit" in words(refused) and "data-starts" not in refused.text
    assert '<option value="hw1 (12)"' in refused.text
    reply = app.post(f"{RESULTS}/gradebook", {"column": "hw1 (12)"})
    assert last_cells(fetched(app, reply))["Student 2"] == "18.00"
    assert "In Canvas: Grades > Import." in words(reply) and f"no row for {C}" in words(reply)


def test_feedback_and_mails_leave_out_the_dropped(term):
    term.enrol({A: "001", B: "002"})
    app = App(term.root)

    def archive(kind, **more):
        reply = app.post(f"{RESULTS}/files", {"kind": kind, **more})
        return zipfile.ZipFile(io.BytesIO(fetched(app, reply)))

    plain, solved = archive("feedback"), archive("feedback", solutions="on")
    assert plain.namelist() == [f"{A}.html", f"{B}.html"]
    assert [b'class="step"' in each.read(f"{A}.html") for each in (plain, solved)] == [False, True]
    assert {n for n in archive("mails").namelist() if n.endswith("eml")} == {f"{A}.eml", f"{B}.eml"}
    assert "xl/workbook.xml" in archive("workbook").namelist()


def test_full_marks_are_shown_before_they_are_saved(term):
    app, decisions = App(term.root), term.folder("hw1") / "decisions.csv"

    def tried():
        reply = app.post(f"{RESULTS}/full-marks", {"part": "1b heater", "reason": "Unclear"})
        return reply, {"made": re.findall(r'name="made" value="(\w+)"', reply.text)[0]}

    shown, stale = tried()
    assert "1 mark would move" in words(shown) and f"{B} 6 10 +4" in words(shown)
    term.override("hw1", f"{C},1a,1,")
    assert "Nothing was stored" in words(app.post(f"{RESULTS}/correction", stale))
    assert not decisions.exists()
    assert f"{B} 002 unknown graded 10 of 10" in words(
        app.post(f"{RESULTS}/correction", tried()[1])
    )
    assert [(r["student"], r["part"], r["reason"]) for r in rows_of(decisions)] == [
        ("*", "1b", "Unclear")
    ]


def test_a_student_has_each_date_with_its_source_and_a_total_that_is_true_now(term):
    term.override("hw1", f"{C},,,2020-03-20 23:59", f"{C},1a,3,")
    app = App(term.root)
    a, b, c = (words(app.get(f"/student?id={each}")) for each in (A, B, C))
    assert "6 Mar 2020, 23:59 UTC the homework graded 10 of 10" in a
    assert "9 Mar 2020, 23:59 UTC section 002" in b
    assert "20 Mar 2020, 23:59 UTC their own extension" in c and "so far is 70 %" in c
    frame = app.get(f"/student/feedback/hw1?id={C}")
    assert "7 out of 10" in words(frame) and "sandbox" in frame.headers["Content-Security-Policy"]
    assert app.get("/student?id=nobody").status_code == 404


def test_the_totals_follow_an_override_and_never_lower_a_fresh_export(term):
    term.override("hw1", f"{C},1a,3,")
    app = App(term.root)
    table = fetched(app, app.post("/totals", {"kind": "totals"})).decode()
    assert f"{C},Student 3,002,70,70,enrolled" in table
    export = f"id,name,hw1\n{B},Student 2,9\n{C},Student 3,\n".encode()
    reply = app.post("/totals", {"kind": "gradebook", "gradebook": (io.BytesIO(export), "e.csv")})
    assert last_cells(fetched(app, reply)) == {"id": "hw1", C: "7.00"}
    assert f"use the LMS: {B} in hw1" in words(reply)


def test_a_faulty_override_is_told_and_makes_no_loop(term):
    term.override("hw1", "nobody,1a,3,")
    app = App(term.root)
    for path in ("/totals", f"/student?id={A}", RESULTS):
        assert "is not an issued student" in words(app.get(path))


@pytest.mark.slow
def test_in_a_browser_one_click_downloads_the_gradebook(term, browser):
    with running(term.root) as link:
        page, base = browser.new_page(), link.partition("/enter")[0]
        page.goto(link)
        for path in ("/totals", f"/student?id={A}", "/roster"):
            page.goto(base + path)
            page.wait_for_selector("iframe, .drop")
            assert any_faults(page) == []
        page.set_input_files("[name=roster]", term.root / "roster.csv")
        page.get_by_role("button", name="Use this roster").wait_for()
        assert any_faults(page) == []
        page.goto(base + RESULTS)
        with page.expect_download() as download:
            page.get_by_role("button", name="Download the gradebook").click()
        assert last_cells(download.value.path().read_bytes())[B] == "6.00"
        assert any_faults(page) == []
        page.get_by_text("Full marks to everybody for a part").click()
        page.get_by_role("button", name="Show whose marks would move").click()
        page.get_by_role("button", name="Save these marks").wait_for()
        assert any_faults(page) == []


def test_the_chosen_column_and_maximum_are_remembered(term):
    def export(app, *columns):
        text = f"id,name,{','.join(columns)}\n{A},Student 1,,\n{B},Student 2,,\n"
        file = io.BytesIO(text.encode()), "export.csv"
        return app.post("/homework/hw1/collect/gradebook", {"gradebook": file})

    app = App(term.root)
    export(app, "Quiz", "Week one")
    app.post(f"{RESULTS}/gradebook", {"column": "Week one", "out_of": "50"})
    app.post(f"{RESULTS}/gradebook", {"column": "No such column", "out_of": "7"})
    app = App(term.root)
    page = app.get(RESULTS).text
    assert 'value="Week one" selected' in page and 'value="50"' in page
    export(app, "Week one", "Exam")
    written = rows_of(term.folder("hw1") / "results/gradebook.csv")
    assert [row["Week one"] for row in written] == ["50.00", "30.00"]
    export(app, "Quiz", "Exam")
    assert "You chose 'Week one' before" in words(app.get(RESULTS))
    app.post(f"{RESULTS}/gradebook", {"column": "", "out_of": ""})
    page = app.get(RESULTS).text
    assert "Week one" not in page and 'value="50"' not in page


def test_the_terms_maximum_is_remembered(term):
    App(term.root).post("/totals", {"kind": "gradebook", "out_of": "12,5"})
    assert 'value="12.5"' in App(term.root).get("/totals").text
