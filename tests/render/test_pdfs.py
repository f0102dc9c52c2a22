"""What a printed sheet says, how it is laid out, and what a screen reader gets."""

import re
import zlib

import pypdfium2
import pytest

import grader
from grader.render.pdf import Engine
from grader.render.pdf_packing import packed
from tests.render.test_sheets import body, pdf_pages
from tests.support import HEATER, A, Course

ONE = f"id\n{A}"


def built(tmp_path, settings="", problems="[heater.yaml]", **options):
    return Course(tmp_path, settings, problems, ONE).build(formats=["html", "pdf"], **options)


def both_texts(course):
    sheet = course.folder / "handout" / A
    pdf = " ".join(pdf_pages(sheet.with_suffix(".pdf")))
    return [" ".join(each.split()) for each in (pdf, body(sheet.with_suffix(".html")))]


def unpacked(path):
    streams = re.findall(rb"/Type/ObjStm.*?stream\n(.*?)\nendstream", path.read_bytes(), re.DOTALL)
    return b"".join(map(zlib.decompress, streams))


def says(tags, words):
    """A PDF holds text in UTF-16 only where it must."""
    return words.encode() in tags or words.encode("utf-16-be").hex().upper().encode() in tags


def test_a_sheet_states_each_tolerance_as_a_rule(tmp_path):
    course = Course(tmp_path, "tolerance: 2.5 %\ndecimal: comma", roster=ONE)
    course.write("heater.yaml", HEATER.replace("unit: kW,", "unit: kW, tolerance: 500 W,"))
    for text in both_texts(course.build(formats=["html", "pdf"])):
        assert "Tolerance: 0,5 kW for 1a; 2,5 % for 1b." in text


def test_a_us_sheet_gives_a_us_example_that_is_read(tmp_path):
    course = built(tmp_path, "units: us")
    for text in both_texts(course):
        assert ("80 Btu/h.ft2.F" in text, "W/m2K" in text) == (True, False)
    assert grader.read_answer("80 Btu/h.ft2.F", "W/(m^2*K)") == pytest.approx(80 * 5.678, rel=1e-3)


@pytest.mark.parametrize(
    ("late", "words"),
    [
        ("", "Late work earns nothing."),
        ("late: {penalty: 10 %}", "Late work loses 10 % for each day begun."),
        ("late: {cutoff: 36 hours}", "Late work earns nothing after 36 hours."),
        ("late: {penalty: 5 %, cutoff: 1 day}", "each day begun, and earns nothing after 1 day."),
    ],
)
def test_a_sheet_says_what_lateness_costs(tmp_path, late, words):
    course = built(tmp_path, f"due: 2099-01-05\n{late}")
    assert all(words in text for text in both_texts(course))
    assert words in body(course.folder / "handout/class.html")


def test_short_problems_share_a_page_and_none_is_split(tmp_path):
    problems = "[heater.yaml, biot-number-meaning, solar-trough-tube, small-bore-pumping]"
    pages = pdf_pages(built(tmp_path, problems=problems).folder / f"handout/{A}.pdf")
    titles = [set(re.findall(r"^(\d)\. [A-Za-z]", page, re.MULTILINE)) for page in pages]
    parts = [set(re.findall(r"^(\d)[a-z]\b", page, re.MULTILINE)) for page in pages]
    assert (titles, len(pages) < 4) == (parts, True)


def test_a_problem_longer_than_a_page_loses_no_part(tmp_path):
    course, names = Course(tmp_path, roster=ONE), [f"x_{n}" for n in range(26)]
    steps = "".join(f"  {name}: {n + 1} * L\n" for n, name in enumerate(names))
    asks = "".join(f"  {name}: the length number {name[2:]} of the rod\n" for name in names)
    statement = "A rod is {{ L }} long. " + "It is made of steel. " * 60
    course.write(
        "heater.yaml",
        f"id: rod\ngiven: {{L: 2 m}}\nstatement: {statement}\nsolution:\n{steps}ask:\n{asks}",
    )
    document = pypdfium2.PdfDocument(course.build(formats=["pdf"]).folder / f"handout/{A}.pdf")
    on_paper = " ".join(page.get_textpage().get_text_bounded(bottom=40) for page in document)
    assert re.findall(r"number (\d+) of", on_paper) == [str(n) for n in range(26)]


def test_every_pdf_is_pdf_ua_with_words_for_each_equation(tmp_path):
    course = built(tmp_path, solutions=True)
    for name in (f"handout/{A}.pdf", f"private/solutions/{A}.pdf", "private/formulas.pdf"):
        assert b"<pdfuaid:part>1<" in (course.folder / name).read_bytes()
    tags = unpacked(course.folder / f"private/solutions/{A}.pdf").split(b"/Type/StructElem")
    formulas = [each for each in tags if each.startswith(b"/S/Formula")]
    assert len(formulas) > 4 and all(b"/Alt" in each for each in formulas)
    assert any(says(each, "T sub s equals ") for each in formulas)


def test_an_own_template_that_cannot_be_pdf_ua_still_prints(tmp_path):
    course = Course(tmp_path, roster=ONE)
    course.write("templates/sheet.typ", '#set document(title: "Own")\n= Own sheet\n$x^2$')
    [warning] = [n for n in course.build(formats=["pdf"]).built.notes if "Warning" in n]
    assert ("1 file could not be PDF/UA" in warning, "alt text" in warning) == (True, True)
    assert "Own sheet" in pdf_pages(course.folder / f"handout/{A}.pdf")[0]


def test_packing_keeps_every_page_as_it_looks(tmp_path):
    plain = Engine(tmp_path).compile("= One\n" + "- $x^2$ endobj stream\n" * 120)
    small = packed(plain)
    before, after = (
        [bytes(page.render(0.5).buffer) for page in pypdfium2.PdfDocument(each)]
        for each in (plain, small)
    )
    assert (after == before, len(before) > 1, len(small) < len(plain) / 2) == (True, True, True)
    assert packed(small) == small


@pytest.mark.parametrize(
    ("problems", "unwanted"),
    [("[pin-fin-tip-conditions]", "fin_heat"), ("[plain.yaml]", "Darcy")],
)
def test_the_formula_sheet_speaks_only_to_these_students(tmp_path, problems, unwanted):
    course = Course(tmp_path, problems=problems, roster=ONE)
    plain = "id: plain\ngiven: {L: 2 m}\nstatement: '{{ L }}'\nsolution: {x: 2 * L}\nask: {x: it}"
    course.write("plain.yaml", plain)
    assert unwanted not in body(course.build().folder / "private/formulas.html")
