import pytest

import grader
from tests.support import BALL, RIGHT, A, B, C, Course, answer_file


def test_a_student_finds_their_sheet_saves_it_and_earns_full_marks(tmp_path, browser):
    course = Course(tmp_path, problems="[regime-and-correlation, turbulent-tube-length]").build()
    page, answers = browser.new_page(), course.key_answers(B)
    page.goto((course.folder / "handout" / "class.html").as_uri())
    page.fill("#student", "0009999")
    page.keyboard.press("Enter")
    page.get_by_text("No sheet has that id").wait_for()
    page.fill("#student", " StudentB@example.edu")
    page.keyboard.press("Enter")
    page.fill("#part-2b", "6.9e3")
    page.click("#save")
    assert page.inner_text("#note-2b") == "This needs a unit."
    assert page.inner_text("#note-2a") == "This is empty."
    for label, text in answers.items():
        box = page.locator(f"#part-{label}")
        box.select_option(text.strip()) if label in ("1b", "1c") else box.fill(text)
    page.reload()
    page.click("#show")
    assert f"2d: {answers['2d']}" in page.input_value("#text")
    with page.expect_download() as download:
        page.click("#save")
    download.value.save_as(tmp_path / "saved.txt")
    graded = grader.grade(course.folder, [tmp_path / "saved.txt"])
    assert (graded.points[B], graded.review) == (course.sheets[B].points, [])
    page.on("dialog", lambda dialog: dialog.accept())
    page.click("#clear")
    page.reload()
    assert page.is_hidden("#sheet")
    reopen(page, B)
    assert page.input_value("#part-2d") == ""


@pytest.mark.slow
def test_every_page_is_accessible_and_fits_a_phone(tmp_path, browser, serious_faults):
    problems = "[heater.yaml, regime-and-correlation, air-duct-cooling, bulk-temperature-profile]"
    course = Course(tmp_path, "properties: table", problems).build(solutions=True)
    course.grade(
        {"a.txt": answer_file(A, RIGHT | {"2a": "?", "3a": "5", "3b": "9"})}, solutions=True
    )
    page = browser.new_page(viewport={"width": 360, "height": 740})
    paths = [
        p for p in course.folder.rglob("*.html") if p.stem in (A, "class", "report", "formulas")
    ]
    assert len(paths) == 6
    for path in paths:
        page.goto(path.as_uri())
        assert serious_faults(page) == [], path
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path


def opened(browser, course, student):
    page = browser.new_page()
    page.goto((course.folder / "handout" / "class.html").as_uri())
    reopen(page, student)
    return page


def reopen(page, student):
    page.fill("#student", student)
    page.keyboard.press("Enter")
    page.get_by_text(f"Sheet for {student}.").wait_for()


def test_a_student_has_one_draft_whichever_id_opens_it(course, browser):
    page = opened(browser, course, A)
    page.fill("#part-1a", "80 kW")
    reopen(page, "studenta@example.edu")
    assert page.input_value("#part-1a") == "80 kW"
    reopen(page, B)  # whose numbers are the same
    assert page.input_value("#part-1a") == ""


def test_a_name_confirms_a_sheet_that_shows_none(course, browser):
    page = opened(browser, course, C)
    for name, says in (("Student B", "does not fit"), ("c student", "name fits")):
        page.fill("#own-name", name)
        page.keyboard.press("Enter")
        page.get_by_text(says).wait_for()
    assert "Student " not in (course.folder / "handout" / "class.html").read_text("utf-8")


def test_saving_warns_of_a_box_without_a_number_or_a_unit(course, browser):
    page = opened(browser, course, A)
    complaints = {
        "see my notes": "This holds no number.",
        "W/m2K": "This holds no number.",
        "q2: about 8e4 (heat gained)": "This needs a unit.",
        "2*pi*4 x 10^3": "This needs a unit.",
        "q = 8 x 10^4 W": "",
    }
    for typed, complaint in complaints.items():
        page.fill("#part-1a", typed)
        page.click("#save")
        assert page.text_content("#note-1a") == complaint, typed


def test_the_class_page_asks_only_for_what_the_roster_has(tmp_path, browser):
    course = Course(tmp_path, roster="id,email\n1001,ada@example.edu").build()
    page = opened(browser, course, "0001001")
    assert "your student number or e-mail address to" in page.inner_text("#find")
    assert page.is_visible("#part-1a")


def test_ticks_and_a_paragraph_are_kept_saved_and_graded(tmp_path, browser, serious_faults):
    course = Course(tmp_path, problems="[ball.yaml]")
    course.write("ball.yaml", BALL)
    page = opened(browser, course.build(), A)
    page.get_by_label("The centre lags").check()
    page.get_by_label("cools faster").check()
    page.fill("#part-1a", "0.5")
    page.fill("#part-1c", "It is thick.\n\n1a: that shows it.")
    page.reload()
    page.fill("#student", A)
    page.press("#student", "Enter")
    page.wait_for_function("document.getElementById('part-1a')?.value === '0.5'")
    with page.expect_download() as download:
        page.click("#save")
    download.value.save_as(tmp_path / "saved.txt")
    assert serious_faults(page) == []
    assert grader.grade(course.folder, [tmp_path / "saved.txt"]).points[A] == 2
    [item] = course.review
    assert item["detail"] == "1c is: “It is thick.\n1a: that shows it.”"
