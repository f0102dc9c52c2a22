from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.site_support import Site, serving, visible
from tests.support import RIGHT, ROSTER, A, B, Course, answer_file, rows_of, run

RULES = "due: 2027-02-12 23:59\ntimezone: UTC\nlate: {penalty: 25 %, cutoff: 2 days}"


@pytest.fixture
def site(tmp_path):
    made = Site(Course(tmp_path, RULES).build())
    yield made
    made.room.close()


def test_a_wrong_answer_gets_its_mistake_but_never_the_reference(site):
    page = visible(site.send({"1a": "626 kW"}))
    assert "adding 273" in page and "2 tries left" in page
    assert "80" not in page.replace("85 C", "") and "Reference" not in page


def test_tries_are_limited_and_the_best_counts_as_in_grade(site):
    site.send({"1a": "64 kW", "1b": "80 C"})
    for typed in ("1 kW", "2 kW", "80 kW"):
        page = site.send({"1a": typed, "1b": "99 C"})
    assert "4 out of 10" in visible(page) and "80 kW" not in site.stored()
    assert site.course.grade({}).points[A] == 4
    assert (
        site.get(site.instructor + "/grades.csv").data
        == (site.course.folder / "results/grades.csv").read_bytes()
    )
    assert site.course.grade({"a.txt": answer_file(A, {"1a": "80 kW"})}).points[A] == 6


def test_a_missing_unit_costs_no_try_and_tells_nothing(site):
    right, wrong = (visible(site.send({"1a": typed, "1b": "85 C"})) for typed in ("80", "70"))
    assert right == wrong and "unit is missing" in right
    site.send({"1a": "eighty"})
    assert site.stored() == []


def test_an_answer_that_was_never_mended_reaches_the_review_list(site):
    site.send({"1a": "80", "1b": "85 C"})
    assert "1a '80', 1b '85 C'" in site.course.grade({}).review[0]
    site.send(RIGHT)
    graded = site.course.grade({})
    assert (graded.points[A], graded.review) == (10, [])


def test_errors_carry_whichever_part_is_sent_first(site):
    site.send({"1b": "80 C"})
    assert "4 out of 10" in visible(site.send({"1a": "64 kW", "1b": "80 C"}))
    assert (site.stored(), site.course.grade({}).points[A]) == (["80 C", "64 kW"], 4)


def test_overrides_show_on_the_site(site):
    site.day = 13
    site.send(RIGHT)
    site.course.override(f"{A},,,,2027-02-12 20:00,", f"{B},,5,,,Marked on paper")
    assert "10 out of 10" in visible(site.get(site.link(A)))
    assert "Marked on paper" in visible(site.get(site.link(B)))


def test_the_live_reading_is_the_same_for_right_and_wrong(site):
    replies = [site.send({"part": "1a", "typed": f"{n},5 kw"}, path="/read").json for n in (80, 10)]
    assert replies == [{"ok": True, "text": f"Will be read as {n}.5\u00a0kW."} for n in (80, 10)]


def test_double_clicks_and_parallel_requests_gain_no_try(site):
    with ThreadPoolExecutor(12) as pool:
        list(pool.map(site.send, [{"1a": "5 kW"}] * 12))
        assert site.stored() == ["5 kW"]
        list(pool.map(site.send, [{"1a": f"{n} W"} for n in range(1, 13)]))
    assert len(site.stored()) == 3


def test_lateness_extensions_and_when_solutions_open(site):
    site.course.override(f"{B},,,2027-02-20,,")
    site.day = 13
    assert "4.5 out of 10" in visible(site.send({"1a": "80 kW"}))
    site.day = 16
    assert "The deadline had passed" in visible(site.send({"1b": "85 C"}))
    assert "10 out of 10" in visible(site.send(RIGHT, B))
    assert {site.get(site.link(A) + path).status_code for path in ("/solution", "/practice/1")} == {
        403
    }
    site.day = 23
    assert "80\u00a0kW" in site.get(site.link(A) + "/solution").text
    assert "Correct" in visible(site.send(RIGHT, path="/practice/1"))
    assert site.course.grade({}).points[A] == 4.5


def test_a_broken_overrides_file_keeps_the_site_up_and_solutions_shut(site):
    site.course.override(f"{B},,,next week,,")
    assert site.send(RIGHT).status_code == 200
    site.day = 23
    assert site.get(site.link(A) + "/solution").status_code == 403
    assert "overrides.csv, line 2" in site.get(site.instructor).text


def test_a_token_opens_nothing_else(site):
    own = site.link(A)
    for url in (
        own.replace("/s/", "/i/"),
        own + "/../../private/key.csv",
        own + "0",
        "/s/é",
        "/private/key.csv",
        "/issued.json",
    ):
        assert site.get(url).status_code == 404
    assert site.get(own).headers["Referrer-Policy"] == "no-referrer"
    assert site.instructor[-32:] not in (site.course.folder / "private/links.csv").read_text(
        "utf-8"
    )


def test_a_failure_is_logged_without_the_token(site, monkeypatch, caplog):
    monkeypatch.setattr(site.room, "entries", lambda student: 1 / 0)
    assert site.get(site.link(A)).status_code == 500
    assert "ZeroDivisionError" in caplog.text and site.link(A)[-32:] not in caplog.text


def test_a_lost_link_is_replaced_and_the_work_is_kept(site):
    site.send(RIGHT)
    old = site.link(A)
    assert run("serve", site.course.folder, "--new-link", A).exit_code == 0
    assert site.get(old).status_code == 404 and "10 out of 10" in visible(site.get(site.link(A)))


def test_floods_are_refused_without_locking_out_classmates(site):
    assert site.send({"1a": "9" * 200_000}).status_code == 413
    assert 429 in {site.get(site.link(A) + "/solution").status_code for _ in range(100)}
    assert site.send(RIGHT, B).status_code == 200


def test_a_rebuild_while_serving_loses_nothing(site):
    site.send({"1b": "110 C"})
    site.course.write("roster.csv", ROSTER + "0001004,Late,\n")
    site.course.edit("heater.yaml", "q / (A * h)", "2 * q / (A * h)")
    site.course.build()
    assert "4 out of 10" in visible(site.get(site.link(A)))
    assert site.send(RIGHT, "0001004").status_code == 200
    assert "numbers have changed" in visible(site.send({"1a": "80 kW", "sheet": "outdated"}))


@pytest.mark.parametrize("javascript", [True, False])
def test_a_students_evening(course, browser, serious_faults, javascript):
    with serving(course.folder):
        page = browser.new_page(
            java_script_enabled=javascript, viewport={"width": 360, "height": 740}
        )
        page.goto(rows_of(course.folder / "private/links.csv")[0]["link"])
        page.fill("#part-1a", "80 W")
        if javascript:
            page.get_by_text("Will be read as 80").wait_for()
        page.keyboard.press("Enter")
        page.get_by_text("out by a power of ten").wait_for()
        assert not javascript or serious_faults(page) == []
        page.fill("#part-1a", "80 kW")
        page.get_by_role("button").click()
        page.get_by_text("Correct").wait_for()
        page.goto((course.folder / "private/instructor-link.txt").read_text())
        assert "1 of 3 students have a mark" in page.inner_text("main")
    assert course.grade({}).points[A] == 6
