"""What the site keeps, and what the tries earn beside each other and beside a file."""

import pytest

from tests.site_support import Site, serving, visible
from tests.support import RIGHT, A, Course, rows_of

DUE = "due: 2027-02-12 23:59\ntimezone: UTC\n"


@pytest.fixture
def site_of(tmp_path):
    made = []

    def make(problems="[heater.yaml]", settings=DUE):
        made.append(Site(Course(tmp_path, settings, problems).build(seed=7)))
        return made[0], made[0].course

    yield make
    made[0].room.close()


def test_a_send_after_closing_is_kept_unjudged_and_an_extension_counts_it(site_of):
    site, course = site_of()
    site.day = 13
    page = visible(site.send(RIGHT))
    assert "deadline had passed" in page and "80 kW" in page and "Correct" not in page
    assert (course.grade({}).points[A], course.statuses[A]) == (0, "late")
    assert course.stakes == [("Too late", "1a", "0", "6"), ("Too late", "1b", "0", "4")]
    course.override(f"{A},,,2027-02-14,,")
    graded = course.grade({})
    assert (graded.points[A], graded.review) == (10, [])


def test_a_send_after_closing_cannot_make_an_earlier_answer_carry(site_of):
    site, course = site_of()
    site.send({"1b": "80 C"})
    site.day = 13
    assert "0 out of 10" in visible(site.send({"1a": "64 kW"}))
    assert course.grade({}).points[A] == 0


def test_work_after_an_opened_solution_is_listed(site_of):
    site, course = site_of()
    site.send({"1a": "80 kW"})
    site.day = 13
    assert site.get(site.link(A) + "/solution").status_code == 200
    assert course.grade({}).review == []
    course.override(f"{A},,,2027-03-01,,")
    site.send({"1b": "85 C"})
    assert course.grade({}).points[A] == 10
    assert course.stakes == [("Solution opened first", "1b", "4", "0")]


def test_a_file_with_no_time_is_listed_only_if_it_came_after_the_solution(site_of):
    site, course = site_of()
    course.hand_in({"1a": "80 kW"})
    site.day = 13
    site.get(site.link(A) + "/solution")
    assert course.hand_in({"1a": "80 kW"}).review == []
    course.hand_in(RIGHT)
    assert {kind for kind, *_ in course.stakes} == {"Solution opened first"}


def test_a_doubtful_try_stays_listed_after_a_wrong_one(site_of):
    site, course = site_of()
    site.send({"1a": "80,100 kW"})
    site.send({"1a": "3.3 kW"})
    course.grade({})
    assert course.stakes == [("Doubtful comma", "1a", "0", "6")]


def test_an_invented_answer_that_is_mended_buys_nothing(site_of):
    site, course = site_of("[glycol-cooler-length]")
    v = course.values()
    site.send(
        {"1a": "0.0037", "1b": f"{v.UA:.4g} W/K", "1c": f"{v.L_fd:.4g} m", "1d": f"{v.L_fd:.4g} m"}
    )
    assert "3 out of 6" in visible(site.send({"1a": f"{v.Re:.4g}"}))
    assert course.grade({}).points[A] == 3


def test_a_carried_mark_stands_only_beside_its_source_and_mending_frees_a_try(site_of):
    site, course = site_of()
    for typed in ("1 C", "2 C", "80 C"):
        site.send({"1a": "64 kW", "1b": typed})
    page = visible(site.send({"1a": "80 kW"}))
    assert "6 out of 10" in page and "no longer counts" in page and "1 try left" in page
    assert "10 out of 10" in visible(site.send({"1b": "85 C"}))
    assert course.grade({}).review == []


def test_a_mistake_carries_between_the_site_and_a_file(site_of):
    site, course = site_of()
    site.send({"1a": "626 kW"})
    assert course.hand_in({"1b": "255.6 C"}).points[A] == 4


def test_a_file_cannot_win_the_last_choice(site_of):
    site, course = site_of("[regime-and-correlation]")
    right = course.values().regime
    for wrong in {"laminar", "transitional", "turbulent"} - {right}:
        site.send({"1b": wrong})
    assert course.hand_in({"1b": right}).points[A] == 0
    assert course.stakes == [("Answer not counted", "1b", "0", "1")]


def test_right_answers_that_were_held_back_are_listed(site_of):
    site, course = site_of()
    site.send({"1a": "1 kW", "1b": "1 C"})
    site.send({"1a": "80", "1b": "85 C"})
    course.grade({})
    assert course.stakes == [
        ("Answer not counted", "1a", "0", "3"),
        ("Answer not counted", "1b", "0", "4"),
    ]


def test_the_site_gives_no_direction_or_size(site_of):
    site, course = site_of()
    page = visible(site.send({"1a": "63 kW"}))
    course.grade({})
    assert "too low" not in page and "too low" in course.feedback()


@pytest.mark.parametrize("javascript", [True, False])
@pytest.mark.slow
def test_a_button_sends_its_own_problem_and_drafts_survive(tmp_path, browser, javascript):
    course = Course(tmp_path, problems="[heater.yaml, heater.yaml]").build()
    with serving(course.folder):
        page = browser.new_page(java_script_enabled=javascript)
        page.goto(rows_of(course.folder / "private/links.csv")[0]["link"])
        page.fill("#part-1a", "8 W")
        for typed in ("70 kW", "80 kW"):
            page.fill("#part-2a", typed)
            page.keyboard.press("Enter")
            page.get_by_text(typed, exact=True).first.wait_for()
        box = page.get_by_text("Stored: 2a").bounding_box()
        assert 0 <= box["y"] < page.viewport_size["height"]
        page.go_back()
        page.reload()
        assert "6 out of 20" in page.inner_text("main")
        assert not javascript or page.input_value("#part-1a") == "8 W"
    course.grade({})
    assert course.parts()["1a"]["verdict"] == "blank"


def test_sends_that_use_no_try_cannot_guess_their_way_onto_the_list(site_of):
    site, course = site_of()
    site.send({"1a": "1 kW"})
    for degrees in range(85, 95):
        site.send({"1a": "?", "1b": f"{degrees} C"})
    assert course.grade({}).review == []


def test_a_mended_part_that_does_not_yet_count_is_explained(site_of):
    site, course = site_of("[turbulent-tube-length]")
    v = course.values()
    site.send({"1a": f"{2 * v.Re:.3g}", "1b": f"{v.h * 2**0.8:.4g} W/m2K", "1c": "45"})
    assert "Mend the later parts to earn both" in visible(site.send({"1a": f"{v.Re:.3g}"}))
    assert course.grade({}).points[A] == 2
    assert "You also sent the right answer" in course.feedback()
    assert "You sent '45'" in course.parts()["1c"]["note"]
