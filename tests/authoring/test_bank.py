import json
from collections import Counter

import pint
import pytest
import yaml

import grader
from grader.authoring.audit import audit
from grader.core.chapters import TAGS
from grader.marking.marker import judge_problem
from grader.marking.marks import Rules
from grader.problem.loading import bank, bank_specs
from tests.support import DATA, posed_with, run

CASES = {
    name: case
    for path in [DATA / "cases.yaml", *sorted((DATA / "cases").glob("*.yaml"))]
    for name, case in yaml.safe_load(path.read_text("utf-8")).items()
}
UNITS = pint.UnitRegistry()
# The case's note shows these to rest on a Reynolds number that its own data do not give.
MISPRINTED = {"annulus-four-correlations": ("Re", "Nu_dittus_boelter", "Nu_petukhov_popov")}


def settings(case):
    return [f"{name}={value}" for name, value in CASES[case]["given"].items()]


@pytest.mark.parametrize("case", CASES)
def test_solve_reproduces_the_case(case):
    result = run("solve", case, "--json", *(f"--set={each}" for each in settings(case)))
    answers = json.loads(result.stdout)["answers"]
    for name, expected in CASES[case]["expect"].items():
        if isinstance(answers[name]["value"], str):
            assert answers[name]["value"] == {True: "yes", False: "no"}.get(expected, expected)
            continue
        number, _, unit = str(expected).partition(" ")
        ours = UNITS.Quantity(answers[name]["value"], answers[name]["unit"]).m_as(unit)
        assert ours == pytest.approx(float(number), rel=1e-3), name


@pytest.mark.parametrize("case", [case for case in CASES if "published" in CASES[case]])
def test_published_answers_earn_full_marks(case):
    posed, expect = posed_with(case, settings(case)), CASES[case]["expect"]
    labels = {part.ask.name: part.label for part in posed.parts}
    typed = {
        labels[name]: f"{value} {str(expect[name]).partition(' ')[2]}"
        for name, value in CASES[case]["published"].items()
        if name not in (*MISPRINTED.get(case, ()), *CASES[case].get("unearned", ()))
    }
    verdicts = [j.verdict for j in judge_problem(posed, typed, Rules()) if j.typed]
    assert verdicts == ["correct"] * len(typed)


@pytest.mark.parametrize("name", bank())
@pytest.mark.slow
def test_each_problem_is_sound_varied_and_complete(name):
    problem = grader.load_problem(name)
    found = audit(problem, 10)
    assert (problem.id, found.faults) == (name, {})
    assert problem.comments.source and not problem.source.warnings
    assert problem.tags[0] == bank()[name].parent.name
    if any(ask.is_number for ask in problem.asks.values()):
        assert found.possible >= 500
        assert problem.figure and problem.examples and problem.assumptions
    assert len({"easy", "medium", "hard"} & set(problem.tags)) == 1


def test_the_list_says_what_the_whole_files_say():
    listed = json.loads(run("list", "--json").stdout)
    assert {row["id"]: (row["title"], row["tags"]) for row in listed} == {
        spec.id: (spec.title, spec.tags) for spec in bank_specs(bank())
    }


def test_the_bank_fills_a_course():
    specs = bank_specs(bank())
    chapters = Counter(path.parent.name for path in bank().values())
    assert len(specs) >= 200
    assert chapters.keys() == set(TAGS) and min(chapters.values()) >= 10
    assert sum(any(ask.in_terms_of for ask in spec.ask.values()) for spec in specs) >= 20
    assert sum(all(ask.options for ask in spec.ask.values()) for spec in specs) >= 20
    assert len({spec.title for spec in specs}) == len(specs)
