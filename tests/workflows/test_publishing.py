"""A build makes again only what no longer holds, and ends as a fresh one would."""

import os

import pytest

from grader.course import published
from tests.render.test_sheets import pdf_pages
from tests.support import ROSTER, A, B, Course

EVERYTHING = {"formats": ["html", "pdf"], "solutions": True, "seed": 1}
SHARED = {"class.html", "formulas.html"}


@pytest.fixture
def course(tmp_path):
    return Course(tmp_path).build(**EVERYTHING)


def pages(course):
    return [each for each in course.folder.rglob("*") if each.suffix in (".html", ".pdf")]


def remade(course):
    """The pages that the next build writes, once it has been held to a build from the record."""
    for each in pages(course):
        os.utime(each, (0, 0))
    names = {each.name for each in pages(course.build(**EVERYTHING)) if each.stat().st_mtime}

    def contents():
        return {p: pdf_pages(p) if p.name == "print.pdf" else p.read_bytes() for p in pages(course)}

    kept = contents()
    (course.folder / "private/published.json").unlink()
    course.build(**EVERYTHING)
    assert kept == contents()
    return names - SHARED


def test_a_late_student_costs_only_their_own_files(course):
    course.write("roster.csv", f"{ROSTER.strip()}\n0001004,Late,\n")
    assert remade(course) == {"0001004.html", "0001004.pdf", "print.pdf"}
    assert remade(course) == set()


def test_a_changed_name_a_lost_file_and_an_edited_one_are_made_again(course):
    course.edit("roster.csv", "Student B", "Student Be")
    (course.folder / f"private/solutions/{A}.pdf").unlink()
    (course.folder / "handout/0001003.html").write_text("edited")
    assert remade(course) == {f"{B}.html", f"{B}.pdf", "print.pdf", f"{A}.pdf", "0001003.html"}


@pytest.mark.parametrize("change", ["title", "problem", "template", "heatset"])
def test_a_change_for_everybody_makes_everything_again(course, change, monkeypatch):
    if change == "title":
        course.edit("hw1.yaml", "id: hw1", "id: hw1\ntitle: New")
    elif change == "problem":
        course.edit("heater.yaml", "the heat rate", "the duty")
    elif change == "template":
        course.write("templates/style.css", "")
    else:
        monkeypatch.setattr(published, "installation", lambda: "upgraded")
    assert remade(course) == {each.name for each in pages(course)} - SHARED


def test_a_build_that_is_killed_halfway_leaves_no_file_trusted_wrongly(course, monkeypatch):
    course.edit("hw1.yaml", "id: hw1", "id: hw1\ntitle: hw2")
    replace, moved = os.replace, []

    def die_after_a_sheet(source, target):
        if any(each.suffix == ".html" and each.stem.isdigit() for each in moved):
            raise KeyboardInterrupt
        moved.extend([target] * (source != target))
        replace(source, target)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(os, "replace", die_after_a_sheet)
        course.build(**EVERYTHING)
    course.edit("hw1.yaml", "\ntitle: hw2", "")
    assert moved[-1].name in remade(course)
