import json
import subprocess
import sys

import pytest

from grader.cli import main
from tests.support import TUBE_CASE, run


@pytest.mark.parametrize("name", main.commands)
def test_help_shows_an_example(name):
    assert f"heatset {name}" in run(name, "--help").output.partition("Example")[2]


def test_help_imports_nothing_heavy():
    code = "import sys, grader.cli; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"pint", "pydantic", "jinja2", "yaml", "requests"} & set(loaded)


def test_list_filters_by_tag():
    listed = json.loads(run("list", "--tag", "annulus", "--json").output)
    assert {tuple(row) for row in listed} == {("id", "title", "tags", "chapter")}
    assert "annulus-laminar" in [row["id"] for row in listed]
    assert all("annulus" in row["tags"] for row in listed)


def test_solve_prints_the_working_and_warns_out_of_range():
    settings = [f"--set={each}" for each in TUBE_CASE]
    text = run("solve", "turbulent-tube-length", *settings).output
    assert all(
        piece in text for piece in ("Known", "Analysis", "6937 W/(m²·K)", "10.54 m", "In range")
    )
    slow = run("solve", "turbulent-tube-length", *settings, "--set", "mdot=0.01 kg/s")
    assert slow.exit_code == 0 and "dittus_boelter needs Re" in slow.stderr


@pytest.mark.parametrize(
    ("args", "says"),
    [
        (["solve", "turbulent-tube"], "Did you mean"),
        (["solve", "entry-lengths", "--set", "D=40"], "40 mm"),
        (["solve", "entry-lengths", "--set", "Dia=4 mm"], "not a given"),
        (["check", "nowhere.yaml"], "neither"),
        (["grade", "."], "not an assignment folder"),
        (["build", "none.yaml", "--roster", "r.csv", "--out", "o"], "no such file"),
        (["export", ".", "--to", "moodle", "--out", "o"], "YAML file"),
    ],
)
def test_bad_input_exits_2_with_a_message(tmp_path, monkeypatch, args, says):
    monkeypatch.chdir(tmp_path)
    result = run(*args)
    assert (result.exit_code, says in result.stderr) == (2, True)


def test_the_starters_work_as_they_are_and_are_never_overwritten(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "r.csv").write_text("id\n1")
    commands = [
        "new problem p.yaml",
        "check p.yaml",
        "preview p.yaml",
        "new assignment hw.yaml",
        "build hw.yaml --roster r.csv --out hw",
    ]
    assert [run(*command.split()).exit_code for command in commands] == [0] * 5
    assert "Worked solution" in (tmp_path / "p-preview.html").read_text("utf-8")
    assert run("new", "problem", "p.yaml").exit_code == 2
