"""From an empty folder to a gradebook, in a browser and with no command."""

import pytest

from tests.app_support import any_faults, running
from tests.support import LMS_SAMPLES, A, B, rows_of, zipped


class Hand:
    """Counts its clicks, and runs axe on every page that it leaves."""

    def __init__(self, page):
        self.page, self.clicks, self.faults = page, 0, []

    def press(self, words, role="button"):
        target = self.page.get_by_role(role, name=words).first
        target.wait_for()
        self.faults += any_faults(self.page)
        target.click()
        self.clicks += 1

    def drop(self, name, path):
        self.page.set_input_files(f"input[name={name}]", path)
        self.clicks += 1

    def download(self, words, role="button"):
        with self.page.expect_download() as started:
            self.press(words, role)
        return started.value.path()


@pytest.mark.slow
def test_a_week_goes_from_an_empty_folder_to_a_gradebook(tmp_path, browser):
    root = tmp_path / "course"
    with running(root) as link:
        page = browser.new_page()
        page.set_default_timeout(90_000)
        page.goto(link)
        page.check("[value=empty]")
        hand = Hand(page)
        hand.press("Make the course")
        hand.press("Add your roster", "link")
        hand.drop("roster", LMS_SAMPLES / "canvas-gradebook.csv")
        hand.press("Use this roster")
        hand.press("The term", "link")

        hand.clicks = 0
        hand.press("Make a homework")
        for number in range(5):
            page.get_by_role("button", name="Add ").nth(number).click()
            hand.clicks += 1
        page.get_by_text("5 problems").wait_for()
        hand.press("Save and hand out")
        hand.press("Build the sheets")
        assert "Homework 1" in hand.download("Download the class page", "link").read_text("utf-8")
        hand.press("Next: collect", "link")

        key = rows_of(root / "built/hw01/private/key.csv")
        asked = next(r for r in key if r["student"] == A and r["part"] and r["unit"])
        work = {
            "astudent_101_1_hw.txt": f"{asked['part']}: {asked['value']} {asked['unit']}",
            "bstudent_102_2_hw.txt": f"{asked['part']}: 7 wombats",
        }
        (tmp_path / "submissions.zip").write_bytes(zipped(work))
        hand.drop("work", tmp_path / "submissions.zip")
        hand.press("Next: review", "link")
        page.get_by_role("button", name="Set the mark").wait_for()
        page.keyboard.press("s")
        page.keyboard.type("50 %")
        hand.press("Set the mark")
        hand.press("See the results", "link")
        gradebook = rows_of(hand.download("Download the gradebook"))
        page.close()

    marks = {row["SIS User ID"]: row["HW 1 (5001)"] for row in gradebook}
    assert float(marks[B]) * 2 == pytest.approx(float(marks[A]), abs=0.02) and float(marks[B]) > 0
    assert hand.clicks <= 15 and hand.faults == []
