import grader
from tests.support import RIGHT, A, B, Course, answer_file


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
    assert page.input_value("#part-2d") == ""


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
