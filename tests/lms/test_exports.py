import html
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from lxml import etree

import grader
from grader.marking.marker import mark_problem
from grader.marking.marks import Rules
from grader.render.maths import maths_plain_html
from tests.lms.quiz_support import AWKWARD, CONCEPT, exported, member
from tests.support import (
    BALL,
    LMS_SAMPLES,
    ROOT,
    A,
    B,
    Course,
    answer_file,
    bank_by_folder,
    needs,
    node_tool,
    posed_from,
)

SCHEMAS = Path(os.environ.get("QTI_SCHEMAS") or ROOT.parent / "shared" / "qti-schemas")


@pytest.fixture
def export(tmp_path):
    def exported(to, problems="[heater.yaml]", **options):
        course = Course(tmp_path, problems=problems)
        course.write("heater.yaml", AWKWARD)
        grader.export(course.assignment, to, tmp_path / "out", **options)
        return tmp_path / "out"

    return exported


def test_the_quiz_formats_load_no_reader_of_uploads_or_rosters():
    code = "import sys, grader.lms.systems as s; s.quiz_formats(); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).split()
    assert "grader.lms.moodle.quiz" in loaded and "grader.intake" not in loaded


def test_moodle_gaps_avoid_every_known_trap(export):
    tree = etree.parse(export("moodle"))
    assert tree.findtext("question/category/text") == "$course$/top/hw1/1-heater"
    [text] = tree.xpath("//questiontext/text/text()")
    gaps = re.findall(r"\{(.*?):(\w+):(.*?)\}", text)
    assert [gap[:2] for gap in gaps] == [
        ("3", "NUMERICAL"),
        ("2", "NUMERICAL"),
        ("2", "MULTICHOICE"),
        ("2", "NUMERICAL"),
    ]
    assert text.count("{") == 4 and "} kW</p>" in text and "&lt;b&gt;" in text
    answers = [
        re.fullmatch(r"(=|%0%)(-?[\d.]+):([\d.]+)(?:#((?:&#|[^#])*))?", each)
        for each in gaps[0][2].split("~")
    ]
    bands = [(float(a[2]), float(a[3])) for a in answers[:2] if a[1] == "="]
    assert bands == [pytest.approx(band, rel=1e-5) for band in [(80, 1.6), (88, 1.76)]]
    assert html.unescape(html.unescape(answers[2][4])) == "Mind } ~ # and <b> & 50%"
    assert gaps[2][2] == "=yes~%0%no" and "=-0.00008:" in gaps[3][2]


def test_thirty_distinct_variants_with_figures_and_solutions(export):
    tree = etree.parse(export("moodle", "[turbulent-tube-length]"))
    questions = tree.xpath("question[@type='cloze']")
    assert len({question.findtext("questiontext/text") for question in questions}) == 30
    for question in questions:
        assert (
            f"@@PLUGINFILE@@/{question.find('questiontext/file').get('name')}"
            in question.findtext("questiontext/text")
        )
        assert "Dittus-Boelter" in question.findtext("generalfeedback/text")


def canvas_items(path):
    with zipfile.ZipFile(path) as archive:
        manifest = etree.fromstring(archive.read("imsmanifest.xml"))
        assert {"imsmanifest.xml", *manifest.xpath("//*[local-name()='file']/@href")} == set(
            archive.namelist()
        )
        tree = etree.fromstring(archive.read("h_hw1/h_hw1.xml"))
        assert f"{tree[0].get('ident')}/assessment_meta.xml" in archive.namelist()
    return tree.findall("{*}assessment/{*}section/{*}section/{*}item")


def test_canvas_asks_the_final_answer_rescaled_past_its_four_decimals(export):
    [item] = canvas_items(export("canvas"))
    bounds = [float(item.findtext(f".//{{*}}{bound}")) for bound in ("vargte", "varlte")]
    assert bounds == pytest.approx([78.4, 81.6], rel=1e-6)
    assert "units of 10⁻⁶ W" in item.findtext(".//{*}mattext")


def test_canvas_has_one_condition_an_item_and_prescribes_the_method(export):
    items = canvas_items(
        export("canvas", "[heater.yaml, turbulent-tube-length]", variants=1, every_part=True)
    )
    assert [len(item.findall(".//{*}respcondition")) for item in items] == [1] * 8
    assert ["Dittus-Boelter" in item.findtext(".//{*}mattext") for item in items[4:]] == [
        False,
        True,
        False,
        True,
    ]


@pytest.mark.parametrize(
    ("to", "file", "accepts_them"),
    [
        ("moodle", None, True),
        ("qti", "h_1-heater-v01.xml", True),
        ("canvas", "h_hw1/h_hw1.xml", False),
        ("d2l", "questiondb.xml", False),
    ],
)
def test_a_solution_lists_other_methods_only_where_they_earn_marks(export, to, file, accepts_them):
    text = (member(export(to), file) if file else export(to).read_bytes()).decode()
    assert "Worked solution" in text and ("Also accepted: 88" in text) == accepts_them


def test_blackboard_rows_are_plain(export):
    files = {
        path.name: path.read_bytes().decode("ascii") for path in export("blackboard").iterdir()
    }
    kind, _, value, tolerance = files["1-heater-b.txt"].split("\t")
    assert (kind, value, float(tolerance)) == ("NUM", "-20", pytest.approx(0.8, rel=1e-5))
    assert files["1-heater-c.txt"].split("\t")[2:] == ["yes", "correct", "no", "incorrect"]
    assert len(files) == 4 and not any("\n" in text for text in files.values())


def qti_schemas():
    if not SCHEMAS.is_dir():
        pytest.skip("needs IMS Global's schemas, which may not be copied here: set QTI_SCHEMAS")
    return (
        etree.XMLSchema(file=str(SCHEMAS / n))
        for n in ("qtiv2p1/imsqti_v2p1.xsd", "imscp_v1p1.xsd")
    )


@pytest.mark.parametrize("problem", [BALL, CONCEPT], ids=["ball", "concept"])
def test_options_and_essays_validate_as_qti(tmp_path, problem):
    content, manifest = qti_schemas()
    with zipfile.ZipFile(exported(tmp_path, "qti", problem)[0]) as archive:
        for name in archive.namelist():
            schema = manifest if name == "imsmanifest.xml" else content
            schema.assertValid(etree.fromstring(archive.read(name)))


def test_the_whole_bank_validates_as_qti(export):
    content, manifest = qti_schemas()
    problems = ["heater.yaml", *(name for own in bank_by_folder().values() for name in own[:2])]
    with zipfile.ZipFile(export("qti", str(problems), variants=1)) as archive:
        names = [name for name in archive.namelist() if name.endswith(".xml")]
        assert len(names) == len(problems) + 2
        for name in names:
            (manifest if name == "imsmanifest.xml" else content).assertValid(
                etree.fromstring(archive.read(name))
            )


@pytest.mark.slow
def test_an_independent_qti_player_scores_as_our_marker_does(export, tmp_path):
    modules, converter = node_tool("qti3-item-player").parent, shutil.which("qti-convert")
    needs(converter and shutil.which("chromium"), "qti-convert and Chromium")
    with zipfile.ZipFile(export("qti")) as archive:
        item = archive.extract("h_1-heater-v01.xml", tmp_path)
    subprocess.run(
        [converter, "upgrade", item, tmp_path / "item3.xml"], check=True, capture_output=True
    )
    posed = posed_from(AWKWARD)
    for typed, by_hand in [
        (["80", "-20", "0.00008"], 3.5),
        (["81.6", "-20.8", "-0.0000816"], 3.5),
        (["88", "-20.81", "1"], 1.5),
        (["81.61", "20", "0"], 0),
    ]:
        command = ["node", LMS_SAMPLES / "qti-score.cjs", tmp_path / "item3.xml", *typed]
        played = subprocess.run(
            command, cwd=modules.parent, capture_output=True, text=True, check=True
        )
        marks = mark_problem(
            posed, dict(zip(["1a", "1b", "1d"], typed, strict=True)), Rules(show_units=True)
        )
        assert float(played.stdout) == sum(mark.points for mark in marks) == by_hand


@pytest.mark.slow
def test_an_independent_qti_player_marks_ticks_all_or_nothing(tmp_path):
    modules, converter = node_tool("qti3-item-player").parent, shutil.which("qti-convert")
    needs(converter and shutil.which("chromium"), "qti-convert and Chromium")
    item, upgraded = tmp_path / "item.xml", tmp_path / "item3.xml"
    item.write_bytes(member(exported(tmp_path, "qti", BALL)[0], "h_1-ball-v01.xml"))
    subprocess.run([converter, "upgrade", item, upgraded], check=True, capture_output=True)
    for ticks, by_hand in [
        (["centre lags", "cools faster"], 2),
        (["centre lags"], 1),
        (["centre lags", "cools faster", "be lumped", "not matter"], 1),
    ]:
        command = ["node", Path(__file__).with_name("qti-tick.cjs"), upgraded, "0.5", *ticks]
        played = subprocess.run(
            command, cwd=modules.parent, capture_output=True, text=True, check=True
        )
        assert float(played.stdout) == by_hand


@pytest.mark.parametrize(
    ("email", "student", "sent", "score"),
    [
        ("studenta@example.edu", A, "2027-02-12T20:00:00.5-08:00", 4),
        ("studenta@example.edu", A, "2027-02-13T20:00:00.5-08:00", 2),
        ("studenta@example.edu", B, "2027-02-12T20:00:00.5-08:00", 0),
        ("stranger@example.edu", A, "2027-02-12T20:00:00.5-08:00", 0),
    ],
)
def test_the_autograder_runs_from_its_zip(tmp_path, email, student, sent, score):
    if not shutil.which("bash"):
        pytest.skip("needs bash")
    course = Course(
        tmp_path, "due: 2027-02-12\ntimezone: America/Los_Angeles\nlate: {penalty: 50 %}"
    ).build()
    grader.export(course.folder, "gradescope", tmp_path / "g.zip")
    with zipfile.ZipFile(tmp_path / "g.zip") as archive:
        assert archive.getinfo("run_autograder").external_attr >> 16 & 0o111
        assert b"heatset" not in archive.read("requirements.txt")
        archive.extractall(tmp_path / "auto" / "source")
    script = shutil.copy(tmp_path / "auto/source/run_autograder", tmp_path / "auto")
    course.write("auto/submission/a.txt", answer_file(student, {"1a": "64 kW", "1b": "80 C"}))
    course.write(
        "auto/submission_metadata.json",
        json.dumps({"created_at": sent, "users": [{"email": email}]}),
    )
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    subprocess.run(["bash", script], check=True, env=os.environ | {"PATH": path})
    results = json.loads((tmp_path / "auto/results/results.json").read_text())
    assert results["score"] == score
    assert results["output"].startswith("Not marked") == (score == 0)
    assert all(test["visibility"] == "after_due_date" for test in results.get("tests", []))


@pytest.mark.parametrize(("ticks", "score"), [(None, 2), ("A, B, C, D", 1)])
def test_the_autograder_marks_options_and_leaves_the_essay(tmp_path, ticks, score):
    needs(shutil.which("bash"), "bash")
    course = Course(tmp_path)
    course.write("heater.yaml", BALL)
    grader.export(course.build().folder, "gradescope", tmp_path / "g.zip")
    shutil.unpack_archive(tmp_path / "g.zip", tmp_path / "auto" / "source")
    script = shutil.copy(tmp_path / "auto/source/run_autograder", tmp_path / "auto")
    options = course.sheets[A].parts[1].ask.options
    right = ", ".join("ABCD"[n] for n, option in enumerate(options) if option.place in (1, 2))
    answers = {"1a": "0.5", "1b": ticks or right, "1c": "Heat is slow to reach the surface."}
    course.write("auto/submission/a.txt", answer_file(A, answers))
    sent = {"created_at": "2027-02-12T20:00:00-08:00", "users": [{"email": "studenta@example.edu"}]}
    course.write("auto/submission_metadata.json", json.dumps(sent))
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    subprocess.run(["bash", script], check=True, env=os.environ | {"PATH": path})
    results = json.loads((tmp_path / "auto/results/results.json").read_text())
    assert results["score"] == score and "yet to mark 1c" in results["output"]


@pytest.mark.parametrize(
    ("latex", "plain"),
    [
        (r"0.5\sqrt[3]{x}", "0.5(x)^(1/3)"),
        ("T_s^4", "T<sub>s</sub>⁴"),
        (r"\frac{a+b}{2c}", "(a + b)/(2c)"),
        (r"T_{s,\mathrm{out}}, x", "T<sub>s,out</sub>, x"),
    ],
)
def test_plain_maths_keeps_its_meaning(latex, plain):
    assert maths_plain_html(latex) == plain
