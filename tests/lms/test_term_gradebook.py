"""One gradebook file for a term's homeworks."""

import csv
from pathlib import Path

import pytest

from tests.support import HEATER, A, B, C, run
from tests.term_support import FOUR, FUTURE, LONG_PAST, PAST, SIX, STUDENTS, TEN, D, Term

SAMPLES = Path(__file__).parents[1] / "data/lms-samples"
CANVAS = "Student,ID,SIS User ID,SIS Login ID,Section"


@pytest.fixture
def term(tmp_path):
    """A has 10 and 6, B has 4 and is excused, and C misses the first and has 10."""
    term = Term(tmp_path)
    for name, due in {"hw1": LONG_PAST, "hw2": PAST, "hw3": FUTURE}.items():
        term.build(name, f"due: {due}\ntitle: Homework {name[-1]}")
    term.override("hw2", f"{B},,excused,")
    term.grade("hw1", {A: TEN, B: FOUR})
    term.grade("hw2", {A: SIX, C: TEN})
    return term


def book(term, export=None, *options):
    if isinstance(export, str):
        export = term.write("export.csv", export)
    result = run("totals", term.root, *(["--gradebook", export] if export else []), *options)
    assert result.exit_code == 0, result.output
    path = term.root / "results/gradebook.csv"
    rows = [*csv.reader(path.read_text("utf-8").splitlines())] if path.exists() else None
    return rows, result.output


def canvas(*cells, columns="HW 1 (1),HW 2 (2)"):
    rows = (
        f"S {s},{n},{s},s{n},1,{c}"
        for n, (s, c) in enumerate(zip(STUDENTS, cells, strict=True), 101)
    )
    return "\n".join([f"{CANVAS},{columns}", "    Points Possible,,,,,20,5", *rows])


def test_each_column_is_scaled_and_one_that_counts_for_nobody_is_left_out(term):
    rows, said = book(term, canvas(",", ",", ","))
    assert [row[5:] for row in rows] == [
        ["HW 1 (1)", "HW 2 (2)"],
        *(["20.00", "5.00"], ["20.00", "3.00"], ["8.00", "EX"], ["0.00", "5.00"]),
    ]
    assert f"Missing work is written as 0: {C} in hw1." in said


def test_no_grade_of_the_export_is_lowered_or_erased(term):
    rows, said = book(term, canvas("19,4.5", "7,2", "12,EX"))
    assert [row[5:] for row in rows[2:]] == [["20.00", "4.5"], ["8.00", "2"]]
    assert f"use the LMS: {A} in hw2, {C} in hw1." in said
    assert f"excuse it in the LMS: {B} in hw2." in said


def test_a_running_extension_gets_its_mark_but_never_a_zero(term):
    term.override("hw1", f"{A},,,{FUTURE}", f"{C},,,{FUTURE}")
    rows, _ = book(term, canvas(",", ",", ","))
    assert [row[5] for row in rows[2:]] == ["20.00", "8.00", ""]


def test_an_extension_keeps_a_higher_cell_and_the_dropped_have_no_row(term):
    term.override("hw2", f"{A},,,{FUTURE}")
    term.enrol({A: "001", C: "002", D: "001"})
    rows, said = book(term, canvas(",4", ",", ","))
    assert [[row[2], *row[5:]] for row in rows[2:]] == [[A, "20.00", "4"], [C, "0.00", "5.00"]]
    assert f"no row for {D}" in said


def test_work_under_review_gets_no_zero(term):
    term.write("problems/own.yaml", HEATER.replace("0.5 kg/s", "0.7 kg/s"))
    term.build("hw1", reissue=True)
    rows, said = book(term, canvas(",", "15,", ","))
    assert [row[5] for row in rows[2:]] == ["", "15", "0.00"]
    assert f"review or mark the work: {A} in hw1, {B} in hw1." in said


def test_moodle_gets_no_feedback_and_no_dash(term):
    export = (SAMPLES / "moodle-gradebook.csv").read_text("utf-8")
    rows, said = book(term, export.replace("Course total", "HW 2"), "--out-of", "100")
    assert [row[2:] for row in rows] == [
        ["Assignment: HW 1 (Real)", "HW 2 (Real)"],
        *(["100.00", "60.00"], ["40.00", ""], ["10.00", "100.00"]),
    ]
    assert ("1 empty cell" in said, "Feedback" in said) == (True, False)


def test_d2l_ends_each_line_once(term):
    assert book(term, SAMPLES / "d2l-gradebook.csv")[0][:2] == [
        [
            "OrgDefinedId",
            "Username",
            "HW 1 Points Grade",
            "Homework 2 Points Grade",
            "End-of-Line Indicator",
        ],
        [f"#{A}", "#studenta", "10.00", "6.00", "#"],
    ]


def test_blackboard_work_that_needs_grading_gets_a_mark_but_no_zero(term):
    export = (SAMPLES / "blackboard-gradebook.xls").read_text("utf-16")
    rows, said = book(
        term, export.replace("8.50", "Needs Grading").replace("10.00", "Needs Grading")
    )
    assert [row[-2] for row in rows[1:]] == ["10.00", "4.00", "Needs Grading"]
    assert "text column" in said


def test_a_homework_that_fits_two_columns_fills_neither(term):
    rows, said = book(term, canvas(",", ",", ",", columns="HW 1 (1),Homework 1 (2)"))
    assert (rows[0][5:], "hw1 is left out" in said) == (["Homework 2"], True)


def test_homeworks_that_share_a_title_go_by_their_ids(tmp_path):
    term = Term(tmp_path, f"defaults: {{title: Problems, due: {PAST}}}")
    for name, work in {"hw1": TEN, "hw2": SIX}.items():
        term.build(name, "")
        term.grade(name, {A: work})
    assert [row[-2:] for row in book(term)[0][:2]] == [["hw1", "hw2"], ["10.00", "6.00"]]


def test_a_roster_that_makes_no_gradebook_stops_nothing_and_leaves_no_old_file(term):
    assert book(term)[0]
    rows = "".join(f"s{s[-1]}@example.edu,#\n" for s in STUDENTS)
    term.write("roster.csv", f"Email,End-of-Line Indicator\n{rows}")
    (term.root / "totals.csv").unlink()
    rows, said = book(term)
    assert (rows, "cannot match grades" in said) == (None, True)
    assert (term.root / "totals.csv").exists()


@pytest.mark.parametrize("options", [("--out-of", "0"), ("--gradebook", "nowhere.csv")])
def test_a_bad_option_is_refused(tmp_path, options):
    assert run("totals", Term(tmp_path).root, *options).exit_code == 2
