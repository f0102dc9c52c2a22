"""A course: its roster, its dates and its totals."""

import json
from datetime import datetime, timezone

import pytest

import grader
from grader.course.sections import is_in
from grader.errors import InputError
from tests.support import HEATER, A, B, C, Course, rows_of, run
from tests.term_support import FOUR, FUTURE, LONG_PAST, PAST, SIX, STUDENTS, TEN, D, Term

BY_SECTION = f"due: {PAST}\nsections: {{002: {{due: {LONG_PAST}}}}}"


@pytest.mark.parametrize(
    ("section", "fits"),
    [
        *((each, True) for each in ("002", "2", "ME 315-002", "Lab 1; Section 2", "002 and L4")),
        *((each, False) for each in ("012", "", "ME 2-001", "20")),
    ],
)
def test_a_section_is_known_however_the_roster_spells_it(section, fits):
    assert is_in(section, "002") == fits


def test_an_assignment_takes_the_courses_roster_defaults_and_problems(tmp_path):
    term = Term(tmp_path, "defaults: {attempts: 5, units: us, late: {penalty: 10 %}}")
    for problems in ("[heater]", "[problems/own.yaml]", "[../problems/own.yaml]", "[own.yaml]"):
        assert term.build("hw1", "units: si", problems).students == 3
    spec = term.record("hw1").assignment.spec
    assert (spec.attempts, spec.units, spec.late, spec.timezone) == (5, "si", None, "UTC")
    assert len(rows_of(term.root / "private/links.csv")) == 3


def test_an_instructors_own_problem_wins_over_the_banks(tmp_path):
    term = Term(tmp_path)
    term.write("problems/own.yaml", HEATER.replace("id: heater", "id: frost-depth"))
    term.build("hw1", "", "[frost-depth]")
    assert list(term.record("hw1").assignment.by_id["frost-depth"].asks) == ["q", "T_s"]


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ("defaults:\n  atempts: 2", "course.yaml, line 5: unknown key 'atempts'"),
        ("defaults: {id: x}", "its own 'id'"),
        ("practice: [fin]", "Did you mean 'fins'"),
        ("roster: other.csv", "other.csv"),
    ],
)
def test_a_fault_of_the_course_names_its_place(tmp_path, settings, said):
    with pytest.raises(InputError, match=said):
        Term(tmp_path, settings).build("hw1", "")


def test_outside_a_course_the_roster_and_the_folder_are_still_needed(tmp_path):
    result = run("build", Course(tmp_path).assignment)
    assert (result.exit_code, "--roster or --out is missing" in result.output) == (2, True)


def test_a_lone_assignment_stores_nothing_of_a_course(course):
    stored = json.loads((course.folder / "issued.json").read_text())
    assert not {"course", "weight", "sections", "opens"} & {*stored, *stored["assignment"]}


def test_an_entry_may_have_its_own_units(tmp_path):
    term = Term(tmp_path)
    term.build("hw1", "", "[{use: heater, units: us}, turbulent-tube-length]")
    assert [p.problem.system for p in term.record("hw1").sheets[A].problems] == ["us", "si"]
    with pytest.raises(InputError, match="has changed for 'heater'"):
        term.build("hw1", "", "[heater, turbulent-tube-length]")


def test_each_sheet_shows_the_date_of_its_student_their_section_or_the_assignment(tmp_path):
    term = Term(tmp_path)
    term.build("hw1", BY_SECTION)
    term.override("hw1", f"{C},,,2020-02-20 12:00")
    term.build("hw1")
    pages = {s: (term.folder("hw1") / f"handout/{s}.html").read_text("utf-8") for s in STUDENTS}
    for student, date in {A: "6 Mar 2020", B: "28 Feb 2020", C: "20 Feb 2020"}.items():
        assert [each for each, page in pages.items() if date in page] == [student]
        assert date in (term.folder("hw1") / "handout/class.html").read_text("utf-8")
    rows = "".join(f"{s},2020-02-25 10:00,80 kW\n" for s in STUDENTS)
    graded = grader.grade(term.folder("hw1"), term.write("t.csv", f"id,time,1a\n{rows}"))
    assert graded.points == {A: 6, B: 6, C: 0}
    assert any("is before their section's" in note for note in graded.notes)


def test_a_section_that_nobody_is_in_is_pointed_out(tmp_path):
    notes = Term(tmp_path).build("hw1", f"sections: {{003: {{due: {PAST}}}}}").notes
    assert any("nobody is in the section '003'" in note for note in notes)


def test_a_move_never_makes_work_late_after_the_fact(tmp_path):
    term = Term(tmp_path)
    term.build("hw1", BY_SECTION)
    term.enrol({A: "002", B: "001", C: "002"})
    assert any(f"Moved: {A} (Student 1) from 001 to 002" in n for n in term.build("hw1").notes)
    assert [each.section for each in term.record("hw1").students.values()] == ["001", "001", "002"]


def test_a_student_who_leaves_loses_nothing_and_comes_back_whole(tmp_path):
    term = Term(tmp_path)
    term.build("hw1", f"due: {PAST}")
    term.grade("hw1", {A: TEN, B: {"1a": "80 kW", "1b": "8 5 or so"}})
    before, links = term.totals(), rows_of(term.root / "private/links.csv")
    term.enrol({A: "001", C: "002"})
    graded = term.grade("hw1", {}, gradebook=term.root / "roster.csv")
    assert f"Left, and are now dropped: {B} (Student 2)." in graded.notes
    assert (term.statuses("hw1")[B], graded.points[B], graded.review) == ("dropped", 6, [])
    assert "1 of 2 students" in (term.folder("hw1") / "results/report.html").read_text("utf-8")
    assert [*term.totals()[B].values()][3:] == ["", "", "dropped"]
    term.build("hw1")
    term.enrol(STUDENTS)
    assert any(note.startswith("Came back") for note in term.build("hw1").notes)
    assert (term.totals(), rows_of(term.root / "private/links.csv")) == (before, links)


def test_a_student_is_one_student_whatever_id_a_later_export_has(tmp_path):
    term = Term(tmp_path)
    term.build("hw1", f"due: {PAST}")
    term.write("roster.csv", (term.root / "roster.csv").read_text().replace(A, "X77"))
    term.build("hw2", f"due: {PAST}")
    term.grade("hw1", {A: TEN})
    term.grade("hw2", {"X77": SIX})
    assert [(s, row["percent"]) for s, row in term.totals().items()] == [
        (A, "80"),
        (B, "0"),
        (C, "0"),
    ]


def test_a_joiner_has_no_zero_for_a_sheet_that_they_never_had(tmp_path):
    term = Term(tmp_path)
    term.build("hw1", f"due: {PAST}")
    term.grade("hw1", {A: TEN})
    term.enrol(STUDENTS | {D: "001"})
    assert (term.totals()[D]["hw1"], term.notes[1]) == ("not issued", f"Joined: {D} (Student 4).")
    assert any("was due before they joined" in note for note in term.build("hw1").notes)
    assert term.totals()[D]["hw1"] == "0"


def test_totals_weigh_drop_and_keep_the_kinds_of_no_mark_apart(tmp_path):
    term = Term(tmp_path, "drop_lowest: 1")
    settings = (
        f"due: {LONG_PAST}",
        f"due: {PAST}\nweight: 3",
        "",
        f"due: {FUTURE}",
        f"due: {PAST}",
    )
    for number, each in enumerate(settings, 1):
        term.build(f"hw{number}", each)
    term.assign("hw6", f"due: {FUTURE}")
    term.override("hw2", f"{B},,excused,", f"{C},,,{FUTURE}")
    term.grade("hw1", {A: FOUR, B: SIX})
    term.grade("hw2", {A: SIX})
    term.grade("hw4", {A: TEN})
    assert [row["percent"] for row in term.totals().values()] == ["60", "60", "0"]
    term.grade("hw3", {A: TEN, C: FOUR})
    # A: (3 * 60 + 100) / 4, without the 40.
    assert [",".join([*row.values()][3:]) for row in term.totals().values()] == [
        "40,60,not graded,,,100,70,enrolled",
        "60,excused,not graded,,,0,60,enrolled",
        "0,,not graded,,,40,40,enrolled",
    ]
    assert [*term.totals()[A]][3:9] == ["hw1", "hw2", "hw5", "hw4", "hw6", "hw3"]


def test_totals_follow_an_override_and_a_weight_with_no_grading_or_build(tmp_path):
    term = Term(tmp_path)
    for name in ("hw1", "hw2"):
        term.build(name, f"due: {PAST}")
        term.grade(name, {A: SIX})
    term.override("hw1", f"{A},1b,4,")
    term.assign("hw1", f"due: {PAST}\nweight: 4")
    assert term.totals()[A]["percent"] == "92"
    assert term.totals(datetime(2020, 3, 6, 23, 59, 59, tzinfo=timezone.utc))[A]["percent"] == ""


def test_a_broken_assignment_stops_neither_the_other_builds_nor_the_totals(tmp_path):
    term = Term(tmp_path)
    term.build("hw1", f"due: {PAST}")
    term.grade("hw1", {A: SIX})
    term.write("assignments/hw1.yaml", "id: [")
    term.assign("hw2")
    result = run("build", term.root, "--format", "html")
    assert (result.exit_code, "hw1.yaml, line" in result.output) == (2, True)
    assert (term.folder("hw2") / "issued.json").exists()
    assert term.totals()[A]["percent"] == "60"
    assert "hw1.yaml, line" in term.notes[1]


def test_of_two_equal_marks_the_heavier_is_dropped(tmp_path):
    term = Term(tmp_path, "drop_lowest: 1")
    term.build("hw1", "", "[{use: heater, points: 3}]")
    term.build("hw2", "weight: 3")
    term.build("hw3", "")
    for name, answers in {"hw1": SIX, "hw2": SIX, "hw3": TEN}.items():
        term.grade(name, {A: answers})
    assert term.totals()[A]["percent"] == "80"


def test_a_copy_that_keeps_its_id_is_not_built_over_the_original(tmp_path):
    term = Term(tmp_path)
    term.build("hw1", f"due: {FUTURE}")
    copy = term.write("assignments/hw2.yaml", f"id: hw1\nproblems: [heater]\ndue: {PAST}")
    with pytest.raises(InputError, match=r"hw1\.yaml has the id 'hw1' too"):
        grader.build(copy)


def test_a_homework_that_has_lost_its_file_is_pointed_out(tmp_path):
    term = Term(tmp_path)
    term.build("hw1", "weight: 3")
    (term.root / "assignments/hw1.yaml").unlink()
    term.totals()
    assert any("the weight of its last build, 3" in note for note in term.notes)


def test_a_problem_among_the_assignments_is_told_where_it_belongs(tmp_path):
    term = Term(tmp_path)
    term.write("assignments/copy.yaml", HEATER.replace("id: heater", "id: copy\ntags: [basics]"))
    for command in ("build", "totals"):
        said = " ".join(run(command, term.root).output.split())
        assert "is a problem, not an assignment. Move it to the course's problems folder" in said
