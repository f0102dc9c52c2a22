"""An author's tables, lists, headings and equations, on paper and on a phone."""

import re
from itertools import pairwise
from textwrap import indent

import pypdfium2

from grader.problem.prose import Filled
from grader.render.maths import maths_html
from grader.render.richtext import rich_html
from tests.render.test_sheets import pdf_pages
from tests.support import HEATER, A, Course

HEADS = [f"Thermocouple{letter}" for letter in "ABCDEFGHIJ"]
WIDE = f"|{'|'.join(HEADS)}|\n{'|-' * 10}|\n{'|$k_1$ at {{ h }}' * 10}|\n"


def folder_with(tmp_path, markdown, form="pdf"):
    course = Course(tmp_path, roster=f"id\n{A}")
    added = f"\n{indent(markdown, '  ')}\nsolution:"
    course.write("heater.yaml", HEATER.replace("solution:", added))
    return course.build(formats=[form], solutions=True).folder


def edges(folder, words):
    """The left and the right of each word on the sheet's first page."""
    text = pypdfium2.PdfDocument(folder / f"handout/{A}.pdf")[0].get_textpage()
    found = [text.search(word).get_next() for word in words]
    return [(text.get_charbox(at)[0], text.get_charbox(at + n - 1)[2]) for at, n in found]


def test_ten_columns_neither_overprint_nor_leave_the_page(tmp_path):
    folder = folder_with(tmp_path, WIDE)
    spans = edges(folder, HEADS)
    assert all(left[1] < right[0] for left, right in pairwise(spans)) and spans[-1][1] < 560
    assert b"<pdfuaid:part>1<" in (folder / f"handout/{A}.pdf").read_bytes()


def test_columns_are_aligned_and_a_list_keeps_its_numbers(tmp_path):
    table = "|Centred heading|Rightmost heading|\n|:-:|-:|\n|mid|zig|\n\n3. third\n4. fourth"
    folder = folder_with(tmp_path, table)
    top, mid, right, zig = edges(folder, ["Centred heading", "mid", "Rightmost heading", "zig"])
    assert abs(sum(top) - sum(mid)) < 3 and abs(right[1] - zig[1]) < 2
    assert re.search(r"3\. third\s+4\. fourth", pdf_pages(folder / f"handout/{A}.pdf")[0])


def test_headings_rank_below_the_problems_title():
    html = rich_html(Filled("# One\n### Two\n# Three"), maths_html)
    assert re.findall(r"</?(h\d)>", html) == ["h3", "h3", "h4", "h4", "h3", "h3"]


def test_what_is_wide_scrolls_in_its_own_box(tmp_path, browser, serious_faults):
    folder = folder_with(tmp_path, f"{WIDE}\n$${' + '.join('x' * 40)}$$", "html")
    page = browser.new_page(viewport={"width": 360, "height": 740})
    for name in ("handout", "private/solutions"):
        page.goto((folder / name / f"{A}.html").as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        assert page.evaluate("document.querySelector('.displayed').scrollWidth") > 360
        assert serious_faults(page) == []


def test_a_long_first_problem_starts_under_the_title(tmp_path):
    folder = folder_with(tmp_path, "A line.\n\n" * 34)
    pages = pdf_pages(folder / f"handout/{A}.pdf")
    assert (len(pages), "Water at" in pages[0]) == (2, True)
