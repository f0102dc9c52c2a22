"""The manual's examples run, and its generated parts are current."""

import doctest
import json
import re
import shlex
import shutil

import jsonschema
import pytest
import yaml

import grader
from grader.authoring.audit import audit
from grader.files.bundled import TEMPLATES
from grader.marking.marker import judge_problem
from grader.marking.marks import Rules
from grader.problem.loading import bank
from scripts.make_reference import generated
from tests.support import LMS_SAMPLES, ROOT, A, Course, compiled, posed_from, rows_of, run, zipped

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]

ALGEBRA = """id: algebra
given: {k: 2 W/(m*K), h: 9 W/(m^2*K), P: 3 m, A: 1 m^2, L: 5 m, r_1: 1 m, r_2: 2 m, T_b: 90 degC,
  T_inf: 20 degC}
statement: Derive it.
solution:
  x: KEY
ask: {x: {prompt: it, in_terms_of: [k, h, P, A, L, r_1, r_2, T_b, T_inf]}}
"""


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "console")], ids=lambda p: p.name)
def test_the_commands_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "roster.csv").write_bytes((LMS_SAMPLES / "canvas-gradebook.csv").read_bytes())
    lines = [line.strip() for block in blocks(page, "console") for line in block.splitlines()]
    lines = list(filter(None, lines))
    homework = "hw01" if any("hw01" in line for line in lines) else "hw1"
    (tmp_path / "submissions.zip").write_bytes(
        zipped({"a_101_1_a.txt": blocks("docs/students.md", "text")[0].replace("hw7", homework)})
    )
    (tmp_path / "heater.yaml").write_text(blocks("docs/authors.md", "yaml")[0], "utf-8")
    if not any("new course" in line for line in lines) and any("me315" in line for line in lines):
        run("new", "course", "me315")
    for line in lines:
        program, *arguments = shlex.split(line.removeprefix("$ "))
        if program == "cp":
            shutil.copy(*arguments)
        else:
            result = run(*arguments)
            assert (program, result.exit_code) == ("heatset", 0), (line, result.output)
    if page.name == "README.md":
        for name in re.findall(r"`((?:handout|results)/[\w.]+)`", page.read_text("utf-8")):
            assert (tmp_path / "me315/built/hw01" / name).exists()
        grades = rows_of(tmp_path / "me315/built/hw01/results/grades.csv")
        assert {row["status"] for row in grades} > {"missing"}
        assert len(rows_of(tmp_path / "me315/totals.csv")) == len(grades)


def test_the_assignment_and_overrides_examples_work(tmp_path):
    course = Course(tmp_path)
    course.write("hw1.yaml", blocks("docs/instructors.md", "yaml")[0])
    course.build(seed=1).write("hw1/overrides.csv", blocks("docs/review.md", "csv")[0])
    points = course.grade({}).points
    assert course.statuses["0001003"] == "missing"
    rows = [r for r in rows_of(course.folder / "results/parts.csv") if r["student"] == A]
    given = {row["part"]: float(row["points"]) for row in rows}
    assert (points["0001002"], given["1b"], given["2a"]) == (
        17,
        1.5,
        pytest.approx(10 / 6, abs=1e-3),
    )
    assert rows[3]["read"] == "11.197"


def test_the_students_table_is_true():
    rows = re.findall(r"\| `(.+)` \| ([^`]+) \|", (ROOT / "docs/students.md").read_text("utf-8"))
    assert len(rows) == 6
    for typed, read in rows:
        unit = re.sub(r"^[\d.]+( × 10⁵)?", "", read)
        assert grader.read_answer(typed, unit) == pytest.approx(
            grader.read_answer(read, unit), rel=1e-3
        )


def test_the_students_expressions_are_read_as_shown():
    rows = re.findall(r"\| `(.+)` \| `(.+)` \|", (ROOT / "docs/students.md").read_text("utf-8"))
    assert len(rows) == 4
    for typed, read in rows:
        posed = posed_from(ALGEBRA.replace("KEY", read))
        [judgement] = judge_problem(posed, {"1a": typed}, Rules())
        assert (judgement.verdict, judgement.read) == ("correct", read)


def test_the_problem_with_every_form_of_ask_is_sound():
    assert audit(compiled(blocks("docs/authors.md", "yaml")[1]), 20).faults == {}


def test_the_python_example_runs():
    assert doctest.testfile(
        str(ROOT / "docs/architecture.md"), module_relative=False, encoding="utf-8"
    ) == (0, 4)


def test_links_lead_somewhere():
    for page in PAGES:
        for target, anchor in re.findall(r"\]\(([\w./-]+)#?([\w-]*)\)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), (page, target)
            if anchor:
                assert (
                    f"# {anchor.replace('-', ' ')}\n"
                    in (page.parent / target).read_text("utf-8").lower()
                )


def test_generated_files_are_current():
    for path, text in generated().items():
        stored = (ROOT / path).read_text("utf-8")
        same = json.loads(stored) == json.loads(text) if path.endswith("json") else stored == text
        assert same, f"{path} is stale: run python -m scripts.make_reference"


@pytest.mark.parametrize("kind", ["problem", "assignment"])
def test_the_schema_admits_good_files_and_not_a_misspelt_key(kind):
    validator = jsonschema.Draft202012Validator(
        json.loads((TEMPLATES / f"starters/{kind}.schema.json").read_text())
    )
    for path in [
        TEMPLATES / f"starters/{kind}.yaml",
        *(bank().values() if kind == "problem" else ()),
    ]:
        data = yaml.safe_load(path.read_text("utf-8"))
        validator.validate(data)
    assert not validator.is_valid(data | {"titel": "x"})
