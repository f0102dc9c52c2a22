"""The manual's examples run, and its generated parts are current."""

import doctest
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from unittest.mock import Mock

import jsonschema
import pytest
import tomllib
import waitress
import yaml

import grader
from grader.authoring.audit import audit
from grader.cli import main
from grader.files.bundled import TEMPLATES
from grader.marking.marker import judge_problem
from grader.marking.marks import Rules
from grader.problem.loading import bank
from grader.web.app import server as app_server
from grader.web.site import server as site_server
from scripts.make_reference import generated
from tests.support import LMS_SAMPLES, ROOT, A, Course, compiled, posed_from, rows_of, run, zipped

CONTRIBUTING = ROOT / "CONTRIBUTING.md"
PAGES = [ROOT / "README.md", CONTRIBUTING, *sorted((ROOT / "docs").rglob("*.md"))]
# Flags of uv, which the manual names outside a whole command.
OTHER_PROGRAMS_FLAGS = {"--python", "--reinstall"}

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


def commands(page):
    lines = (line.strip() for block in blocks(page, "console") for line in block.splitlines())
    return [line.removeprefix("$ ") for line in lines if line]


def code_in(page):
    """Each line of a fenced block, and each inline span."""
    pieces = re.split(r"```\w*\n", page.read_text("utf-8"))
    lines = [line for block in pieces[1::2] for line in block.replace("\\\n", "").splitlines()]
    spans = [span for prose in pieces[::2] for span in re.findall(r"`([^`]+)`", prose)]
    return [" ".join(each.split()) for each in lines + spans]


def flags_of(command):
    return {"--help", *(flag for parameter in command.params for flag in parameter.opts)}


def unknown_names(code):
    """The commands and flags in a piece of code that heatset does not have."""
    flags = set(re.findall(r"(?<![\w-])--[a-z][\w-]*", code))
    called = re.search(r"(?:(?:^|\$ |bin/|Scripts\\)heatset|-m grader) ([a-z][\w-]*)", code)
    first = code.partition(" ")[0]
    if called and called[1] not in main.commands:
        return {called[1]}
    if called or first in main.commands:
        return flags - flags_of(main.commands[called[1] if called else first])
    if first.startswith("--") or first == "heatset":
        return flags.difference(
            OTHER_PROGRAMS_FLAGS, *map(flags_of, [main, *main.commands.values()])
        )
    return set()


@pytest.fixture
def servers_return_at_once(monkeypatch):
    """`app` and `serve` start up in full, on a free port, and stop where they would wait."""
    listen = site_server.listen
    for module in (app_server, site_server):
        monkeypatch.setattr(module, "listen", lambda host, port: listen(host, 0))
    monkeypatch.setattr(waitress, "serve", lambda app, sockets, **settings: sockets[0].close())
    monkeypatch.setattr(app_server, "threading", Mock())  # which would open a browser


@pytest.mark.usefixtures("servers_return_at_once")
@pytest.mark.parametrize(
    "page", [p for p in PAGES if commands(p) and p != CONTRIBUTING], ids=lambda p: p.name
)
def test_the_commands_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "roster.csv").write_bytes((LMS_SAMPLES / "canvas-gradebook.csv").read_bytes())
    lines = commands(page)
    homework = "hw01" if any("hw01" in line for line in lines) else "hw1"
    (tmp_path / "submissions.zip").write_bytes(
        zipped({"a_101_1_a.txt": blocks("docs/students.md", "text")[0].replace("hw7", homework)})
    )
    (tmp_path / "heater.yaml").write_text(blocks("docs/authors.md", "yaml")[0], "utf-8")
    if not any("new course" in line for line in lines) and any("me315" in line for line in lines):
        run("new", "course", "me315")
    for line in lines:
        program, *arguments = shlex.split(line)
        if program == "cp":
            shutil.copy(*arguments)
        else:
            result = run(*arguments)
            assert (program, result.exit_code) == ("heatset", 0), (line, result.output)
    if page.name == "course.md":
        for name in re.findall(r"`((?:handout|results)/[\w.]+)`", page.read_text("utf-8")):
            assert (tmp_path / "me315/built/hw01" / name).exists()
        grades = rows_of(tmp_path / "me315/built/hw01/results/grades.csv")
        assert {row["status"] for row in grades} > {"missing"}
        assert len(rows_of(tmp_path / "me315/totals.csv")) == len(grades)


@pytest.mark.parametrize("page", PAGES, ids=lambda p: p.relative_to(ROOT).as_posix())
def test_every_command_and_flag_that_is_named_exists(page):
    assert {code: names for code in code_in(page) if (names := unknown_names(code))} == {}


@pytest.mark.parametrize(
    ("code", "unknown"),
    [
        ("heatset mark hw1", {"mark"}),
        ("$ heatset build hw1.yaml --add", {"--add"}),
        ("ExecStart=/opt/heatset/bin/heatset serve me315 --link", {"--link"}),
        ("python -m grader check --draw 5", {"--draw"}),
        ("solve --sett", {"--sett"}),
        ("--reisue", {"--reisue"}),
        ("systemctl enable --now heatset", set()),
    ],
)
def test_a_wrong_command_or_flag_would_be_noticed(code, unknown):
    assert unknown_names(code) == unknown


@pytest.mark.skipif(sys.platform == "win32", reason="needs bash")
def test_the_blocks_that_install_or_host_are_sound_shell():
    """They need a network or root, so they are only parsed."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    for page in PAGES:
        for block in blocks(page, "sh"):
            subprocess.run(["bash", "-n"], input=block, text=True, check=True)
        for named in re.findall(r'pip install "\.\[(.+?)\]"', page.read_text("utf-8")):
            assert set(named.split(",")) <= project["optional-dependencies"].keys()


def test_the_contributors_recipes_work(tmp_path, monkeypatch):
    for folder in ("grader", "problems", "templates", "scripts", "docs"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)

    def edit(path, old, new):
        text = (tmp_path / path).read_text("utf-8")
        assert old in text
        (tmp_path / path).write_text(text.replace(old, new, 1), "utf-8")

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path)}
        done = subprocess.run([sys.executable, *arguments], env=environment, capture_output=True)
        assert done.returncode == 0, (arguments, done.stdout, done.stderr)

    correlation, scene, lms = blocks(CONTRIBUTING, "py")
    edit("grader/core/internal_flow/friction.py", "@correlation(", f"{correlation}\n@correlation(")
    listed = "SCHEMATICS: list[Schematics] = ["
    edit("grader/core/conduction/figures.py", listed, f"{scene}{listed}_BLOCK, ")
    Path("templates/figures/block.svg").write_text(blocks(CONTRIBUTING, "jinja")[0], "utf-8")
    [figure] = [code for code in code_in(CONTRIBUTING) if code.startswith("figure:")]
    problem = bank()["turbulent-tube-length"].read_text("utf-8")
    Path("block.yaml").write_text(re.sub("(?m)^figure:.*", figure, problem), "utf-8")
    Path("grader/lms/acme.py").write_text(lms, "utf-8")
    edit("grader/lms/systems.py", "    D2L =", '    ACME = "acme"\n    D2L =')

    for line in dict.fromkeys(commands(CONTRIBUTING)):
        program, *arguments = shlex.split(line)
        {"python": python, "mv": shutil.move}[program](*arguments)
    assert "moody_smooth(Re)" in Path("docs/functions/internal-flow.md").read_text("utf-8")
    assert "A block on the ground" in Path("docs/functions/conduction.md").read_text("utf-8")
    assert Path("block.png").exists()

    # Only the file's name says whose work this is.
    Path("hw1.yaml").write_text("id: hw1\nproblems: [rinse-heater]\n")
    Path("roster.csv").write_text("id,login,name\n1001,sample1,A Sample\n1002,sample2,B Sample\n")
    Path("work.zip").write_bytes(zipped({"acme-sample2-answers.txt": "1a: 5"}))
    python(*shlex.split("-m grader build hw1.yaml --roster roster.csv --out hw1 --format html"))
    python("-m", "grader", "grade", "hw1", "work.zip")
    assert [row["status"] for row in rows_of("hw1/results/grades.csv")] == ["missing", "graded"]


@pytest.mark.parametrize(
    ("page", "kind"),
    [
        ("settings", "assignment"),
        ("problem-format", "problem"),
        ("materials", "problem"),
    ],
)
def test_the_fragments_of_files_fit_the_schema(page, kind):
    schema = json.loads((TEMPLATES / f"starters/{kind}.schema.json").read_text())
    validator = jsonschema.Draft202012Validator(schema | {"required": []})
    for block in blocks(f"docs/{page}.md", "yaml"):
        data = yaml.load(block, yaml.BaseLoader if kind == "assignment" else yaml.SafeLoader)
        # An indented fragment belongs to a step.
        validator.validate({"solution": {"step": data}} if block.startswith(" ") else data)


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
    assert audit(compiled(blocks("docs/asks.md", "yaml")[0]), 20).faults == {}


def test_the_python_example_runs():
    assert doctest.testfile(
        str(ROOT / "docs/python.md"), module_relative=False, encoding="utf-8"
    ) == (0, 4)


def anchors_in(page):
    headings = re.findall(r"(?m)^#+ (.+)", page.read_text("utf-8").lower())
    return {re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings}


def test_links_lead_somewhere():
    for page in PAGES:
        prose = re.sub(r"(?s)```.*?```|`[^`]*`|\$[^$\n]*\$", "", page.read_text("utf-8"))
        for name, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", prose):
            target = page.parent / name if name else page
            assert target.exists(), (page, name)
            assert not anchor or anchor in anchors_in(target), (page, name, anchor)


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text("utf-8")
    assert [p.name for p in (ROOT / "docs").glob("*.md") if f"(docs/{p.name})" not in readme] == []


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
