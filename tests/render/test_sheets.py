import io
import json
import re

import pypdfium2
import pytest
import typst
from PIL import Image

from grader import InputError
from grader.problem.loading import bank
from grader.render.pdf import Engine
from tests.support import HEATER, A, Course, answer_file, bank_by_folder

ODD = '<b>#$x$ "*_\\'


def pdf_pages(path):
    document = pypdfium2.PdfDocument(path.read_bytes())
    return [page.get_textpage().get_text_range() for page in document]


def body(path):
    return path.read_text("utf-8").partition("<body>")[2]


def test_the_handout_holds_no_answer_and_no_seed(tmp_path):
    course = Course(tmp_path, problems="[air-duct-cooling, capillary-cooling]").build(
        formats=["html", "pdf"], seed=918273645
    )
    files = list((course.folder / "handout").iterdir())
    assert len(files) == 7
    assert not any(b"918273645" in path.read_bytes() for path in files)
    for student, sheet in course.sheets.items():
        page = (
            body(course.folder / "handout" / f"{student}.html")
            .partition('id="problems"')[2]
            .partition("Hand in")[0]
        )
        shown = re.sub(r"<[^>]*>", " ", page) + " ".join(
            pdf_pages(course.folder / "handout" / f"{student}.pdf")
        )
        printed = set(re.findall(r"\d+\.?\d*", shown))
        givens = {row["value"] for row in course.key if not row["part"]}
        assert {
            row["value"] for row in course.key if row["student"] == student and row["name"] == "D"
        } <= printed
        for posed in sheet.problems:
            secrets = [posed.reference(name).value for name in posed.problem.asks]
            secrets.append((posed.solution["T_in"] + posed.solution["T_out"]) / 2 - 273.15)
            assert not printed & {f"{value:.{n}g}" for value in secrets for n in (3, 4, 5)} - givens


def test_the_class_page_holds_no_name_or_readable_id(course):
    page = body(course.folder / "handout" / "class.html")
    assert not re.search("000100|Student [AB]|example.edu", page)
    assert len(json.loads(re.search("const course = (.*);", page)[1])["index"]) == 6


def test_users_text_prints_as_typed(tmp_path):
    name = ODD.replace('"', '""')
    course = Course(tmp_path, f"title: '{ODD}'", roster=f'id,name\n{A},"{name}"')
    course.write(
        "heater.yaml",
        HEATER.replace(
            "Water",
            '<script>x</script> #read("a") **bold**\n\n  - one\n  - '
            "two\n\n  | a | b |\n  |---|---|\n  | 1 | 2 |\n\n  Water",
        ),
    )
    course.build(formats=["html", "pdf"], solutions=True).grade(
        {"a.txt": answer_file(A, {"1a": "<img src=x>"})}
    )
    [page] = pdf_pages(course.folder / "handout" / f"{A}.pdf")
    assert page.count(ODD) == 3 and '#read("a") bold' in page
    for path in course.folder.rglob("*.html"):
        assert not re.search("<b>#|<script>x|<img src=x", path.read_text("utf-8")), path


def test_the_print_file_starts_each_student_on_a_fresh_leaf(tmp_path):
    course = Course(tmp_path, "paper: letter").build(formats=["pdf"])
    path = course.folder / "private" / "print.pdf"
    pages = pdf_pages(path)
    assert [bool(page) for page in pages] == [True, False] * 3
    assert "Student Ç" in pages[4] and "Page 1" in pages[4]
    assert pypdfium2.PdfDocument(path.read_bytes()).get_page_size(0) == (612, 792)


def test_a_name_that_no_font_has_is_reported(tmp_path, monkeypatch):
    built_in = typst.Fonts(include_system_fonts=False)
    monkeypatch.setattr(typst, "Fonts", lambda **_: built_in)
    assert Engine(tmp_path).unprintable(["Nguyễn Ελένη Иван", "A \U00016fe0"]) == ["A \U00016fe0"]


UNUSUAL = "units: us\nproperties: table\ndecimal: comma\nshow_units: true"


@pytest.mark.parametrize("settings", ["", pytest.param(UNUSUAL, marks=pytest.mark.slow)])
@pytest.mark.parametrize("folder", bank_by_folder())
def test_the_whole_bank_renders_and_its_key_earns_full_marks(tmp_path, settings, folder):
    course = Course(tmp_path, settings, str(bank_by_folder()[folder]), f"id\n{A}").build(
        formats=["html", "pdf"], solutions=True, seed=1
    )
    assert not [note for note in course.built.notes if "PDF" in note]
    text = " ".join(pdf_pages(course.folder / "private" / "solutions" / f"{A}.pdf"))
    assert not re.search(r"\\[a-z]|\{\{|\$|[\ue000\ue001]|OUT OF RANGE|\bnan\b", text)
    called = [d for posed in course.sheets[A].problems for d in posed.problem.definitions]
    is_ranged = any(r.name in d.arguments for d in called for r in d.ranges)
    assert "In range" in text or not is_ranged
    assert len(pdf_pages(course.folder / "private" / "formulas.pdf")) == 1
    graded = course.grade({"a.txt": answer_file(A, course.key_answers(A))})
    assert graded.points[A] == pytest.approx(course.sheets[A].points)


def test_a_sheet_is_small_and_needs_no_network(tmp_path):
    course = Course(tmp_path, problems=str(list(bank())[:10])).build()
    page = (course.folder / "handout" / f"{A}.html").read_bytes()
    assert len(page) < 250_000 and not re.search(rb'(src|href)="(?!data:)', page)


def test_an_authors_image_travels_with_the_record(tmp_path):
    course, image = Course(tmp_path), io.BytesIO()
    Image.new("RGB", (40, 20), "red").save(image, "PNG")
    course.write("art/rig.png", image.getvalue())
    course.write("heater.yaml", HEATER + "figure: {image: art/rig.png, alt: The rig.}")
    course.build(formats=["html", "pdf"])
    assert re.search(
        'src="data:image/png[^"]*" alt="The rig."', body(course.folder / "handout" / f"{A}.html")
    )
    assert b"/Subtype/Image" in (course.folder / "handout" / f"{A}.pdf").read_bytes().replace(
        b" ", b""
    )


def test_own_templates_override_ours(course):
    course.write("templates/parts/instructions.html", "<p>Rules of {{ heading.id }}</p>")
    assert "Rules of hw1" in body(course.build().folder / "handout" / f"{A}.html")


@pytest.mark.parametrize(
    "template",
    [
        "{{ heading.__class__.__init__.__globals__ }}",
        "{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}",
        "{% macro again() %}{{ again() }}{% endmacro %}{{ again() }}",
        "{{ 'a' * 9999999999 }}",
        "{{ 'a'.ljust(9999999999) }}",
        "{% include '../pyproject.toml' %}",
        "{% if %}",
    ],
)
def test_an_own_template_cannot_loop_or_reach_python(course, template):
    course.write("templates/sheet.html", template)
    with pytest.raises(InputError, match="this template fails"):
        course.build()
