"""What the tests share: a problem small enough to work by hand, and a course built around it."""

import csv
import io
import os
import shutil
import zipfile
from collections import defaultdict
from pathlib import Path
from types import SimpleNamespace

import openpyxl
import pytest
from click.testing import CliRunner

import grader
from grader.authoring.one_variant import solve
from grader.cli import main
from grader.course.record import read_record
from grader.problem.compiling import compile_problem
from grader.problem.loading import bank
from grader.problem.model import Options, Source
from grader.variants.draws import draw
from grader.variants.sheet import PosedProblem

ROOT = Path(__file__).parents[1]
DATA = ROOT / "tests" / "data"
LMS_SAMPLES = DATA / "lms-samples"
ROSTER = """id,name,email
0001001,Student A,studenta@example.edu
0001002,Student B,studentb@example.edu
0001003,Student Ç,studentc@example.edu
"""
A, B, C = "0001001", "0001002", "0001003"
# By hand: q = 0.5 * 4000 * 40 = 80 kW, and T_s = 60 + 80000 / (2 * 1600) = 85 degC.
HEATER = """id: heater
given:
  mdot: 0.5 kg/s
  cp: 4000 J/(kg*K)
  T_in: 20 degC
  T_out: 60 degC
  A: 2 m^2
  h: 1600 W/(m^2*K)
statement: |
  Water at {{ mdot }}, {{ cp }}, goes from {{ T_in }} to {{ T_out }} over {{ A }} at {{ h }}.
solution:
  q: mdot * cp * (T_out - T_in)
  T_s: T_out + q / (A * h)
ask:
  q: {prompt: the heat rate, unit: kW, points: 6}
  T_s: {prompt: the wall temperature, unit: degC, points: 4}
"""
RIGHT = {"1a": "80 kW", "1b": "85 C"}
TUBE_CASE = [
    *("mdot=2 kg/s", "D=40 mm", "T_in=25 degC", "T_out=75 degC"),
    *("cp=4181 J/(kg*K)", "mu=547e-6 Pa*s", "k=0.643 W/(m*K)", "Pr=3.56"),
]


def compiled(text, **options):
    return compile_problem(Source("p.yaml", text), Options(**options))


def posed_from(text):
    problem = compiled(text)
    return PosedProblem(problem, draw(problem, ("1",)).variant)


def posed_with(problem, settings):
    loaded, solved = solve(problem, settings, 1, None, "values")
    return PosedProblem(loaded, solved.variant)


def run(*args):
    result = CliRunner().invoke(main, [str(arg) for arg in args], catch_exceptions=False)
    assert "Traceback" not in result.output
    return result


def rows_of(path):
    with open(path, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def answer_file(student, answers):
    return "".join(f"{key}: {text}\n" for key, text in {"student": student, **answers}.items())


def zipped(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()


def workbook(rows, **more_sheets):
    book, out = openpyxl.Workbook(), io.BytesIO()
    for title, own in {"": rows, **more_sheets}.items():
        sheet = book.create_sheet(title) if title else book.active
        for row in own:
            sheet.append(row)
    book.save(out)
    return out.getvalue()


def needs(condition, what):
    """Skips, saying why. In CI, which installs everything, a missing tool is a failure."""
    if not condition:
        (pytest.fail if os.environ.get("HEATSET_CI") else pytest.skip)(f"needs {what}")


def node_tool(relative):
    path = ROOT / ".ci" / "node_modules" / relative
    needs(path.exists() and shutil.which("node"), "the npm packages that .ci/run installs")
    return path


class Course:
    def __init__(self, root, settings="", problems="[heater.yaml]", roster=ROSTER):
        self.root, self.folder = root, root / "hw1"
        self.write("heater.yaml", HEATER)
        self.roster = self.write("roster.csv", roster)
        self.assignment = self.write("hw1.yaml", f"id: hw1\nproblems: {problems}\n{settings}\n")

    def write(self, name, content):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def edit(self, name, old, new):
        text = (self.root / name).read_text("utf-8")
        assert old in text
        self.write(name, text.replace(old, new))

    def build(self, **options):
        self.built = grader.build(
            self.assignment, self.roster, self.folder, **{"formats": ["html"]} | options
        )
        return self

    def grade(self, files, **options):
        return grader.grade(self.folder, [self.write(n, c) for n, c in files.items()], **options)

    def rule(self, *rows):
        """Writes overrides.csv from dictionaries. A row is student A's unless it says otherwise."""
        columns = [
            "student",
            "part",
            "points",
            "due",
            "submitted",
            "reason",
            "problem",
            "read_as",
            "settles",
        ]
        lines = [",".join(str(({"student": A} | row).get(c, "")) for c in columns) for row in rows]
        self.write("hw1/overrides.csv", "\n".join([",".join(columns), *lines]))

    def override(self, *lines):
        self.write(
            "hw1/overrides.csv", "\n".join(["student,part,points,due,submitted,reason", *lines])
        )

    @property
    def key(self):
        return rows_of(self.folder / "private" / "key.csv")

    @property
    def sheets(self):
        return read_record(self.folder).sheets

    @property
    def statuses(self):
        return {
            row["student"]: row["status"] for row in rows_of(self.folder / "results" / "grades.csv")
        }

    @property
    def review(self):
        return rows_of(self.folder / "results" / "review.csv")

    @property
    def stakes(self):
        """The review list in brief."""
        return [(r["kind"], r["part"], r["points"], r["could_be"]) for r in self.review]

    def parts(self, student=A):
        return {
            r["part"]: r
            for r in rows_of(self.folder / "results/parts.csv")
            if r["student"] == student
        }

    def feedback(self, student=A):
        page = (self.folder / "results" / "feedback" / f"{student}.html").read_text("utf-8")
        return page.partition("<body>")[2]

    def values(self, student=A, problem=0):
        """The givens and the key, in SI."""
        return SimpleNamespace(**self.sheets[student].problems[problem].solution)

    def hand_in(self, answers, name="a.txt", **options):
        return self.grade({name: answer_file(A, answers)}, **options)

    def key_answers(self, student):
        own = (row for row in self.key if row["student"] == student and row["part"])
        return {row["part"]: f"{row['value']} {row['unit']}" for row in own}

    def contents(self):
        return {path: path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}


def bank_by_folder():
    """An assignment holds fewer problems than the bank does."""
    folders = defaultdict(list)
    for name, path in bank().items():
        folders[path.parent.name].append(name)
    return dict(folders)


# By hand: Bi = 50 * (0.03 / 6) / 0.5 = 0.5, so the ball cannot be lumped.
BALL = """id: ball
given:
  D: 30 mm
  h: 50 W/(m^2*K)
  k: 0.5 W/(m*K)
statement: A ball of {{ D }} and {{ k }} cools with {{ h }}.
solution:
  Bi: h * D / (6 * k)
ask:
  Bi: the Biot number
  which:
    prompt: Which of these hold here?
    select: all
    options:
      - {text: The ball can be lumped., right: Bi < 0.1, say: Compare Bi with 0.1.}
      - {text: "The centre lags the surface, at first.", right: true}
      - {text: 'A ball under {{ D }} cools faster.', right: true}
      - {text: '$\\rho c_p$ does not matter.', say: It sets the heat that is stored.}
  why: {prompt: Explain why., by_hand: true, points: 2, explain: Conduction is the slow step.}
"""


def timed(*rows):
    return {"t.csv": "\n".join(["student,submitted,1a,1b", *rows])}
