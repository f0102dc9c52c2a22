import json
import os

import pytest

import grader
from grader import InputError
from grader.files import writing
from tests.support import HEATER, RIGHT, ROSTER, A, B, Course, answer_file

VARIED = HEATER.replace("0.5 kg/s", "{from: 0.3, to: 0.9, step: 0.001, unit: kg/s}")


@pytest.fixture
def varied(tmp_path):
    course = Course(tmp_path, problems="[heater.yaml, water-tube-cooling]")
    course.write("heater.yaml", VARIED)
    return course.build(seed=7)


def test_a_new_range_order_and_student_alter_no_issued_number(varied):
    before = varied.key
    varied.edit("heater.yaml", "from: 0.3, to: 0.9", "from: 2, to: 3")
    header, *rows = ROSTER.splitlines()
    varied.write("roster.csv", "\n".join([header, "0001004,Late,", *reversed(rows[1:])]))
    after = varied.build().key
    assert after[: len(before)] == before
    assert float(after[len(before)]["value"]) >= 2
    assert "No longer on the roster, but their sheets are kept: 0001001." in varied.built.notes


def test_a_variant_does_not_depend_on_the_rest_of_the_class(varied, tmp_path):
    alone = Course(tmp_path / "alone", problems="[water-tube-cooling]", roster=f"id\n{B}").build(
        seed=7
    )
    assert alone.sheets[B].problems[0].variant == varied.sheets[B].problems[1].variant
    assert varied.sheets[A].problems[1].variant != varied.sheets[B].problems[1].variant


def test_a_student_keeps_their_sheet_when_the_roster_gains_numbers(tmp_path):
    course = Course(tmp_path, roster="email\nstudenta@example.edu").build()
    course.write("roster.csv", ROSTER)
    assert list(course.build().sheets) == ["studenta@example.edu", B, "0001003"]
    graded = course.grade({"a.txt": answer_file(A, RIGHT)})
    assert graded.points["studenta@example.edu"] == 10


def test_a_corrected_solution_is_taken_up_and_reported(course):
    course.grade({"a.txt": answer_file(A, RIGHT | {"1b": "110 C"})})
    course.edit("heater.yaml", "q / (A * h)", "2 * q / (A * h)")
    notes = " ".join(course.build().built.notes)
    assert "1b (T_s in heater) changed for 3 students" in notes and "1a" not in notes
    assert course.grade({}).points[A] == 10


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("heater.yaml", "  q: {prompt: the heat rate, unit: kW, points: 6}\n", ""),
        ("heater.yaml", "statement", "  extra: 5 m\nstatement"),
        ("hw1.yaml", "id: hw1", "id: hw1\nunits: us"),
        ("hw1.yaml", "heater.yaml, water-tube-cooling", "water-tube-cooling, heater.yaml"),
    ],
)
def test_a_change_to_issued_sheets_needs_the_flag(varied, file, old, new):
    before = varied.contents()
    varied.edit(file, old, new)
    with pytest.raises(InputError, match="--reissue"):
        varied.build()
    assert varied.contents() == before
    assert "3 issued sheets changed" in varied.build(reissue=True).built.notes[0]
    assert (varied.folder / "private/issued-before-1.json").read_bytes() == before[
        varied.folder / "issued.json"
    ]


def test_a_problem_file_that_is_gone_is_taken_from_the_record(varied):
    before = varied.key
    (varied.root / "heater.yaml").unlink()
    assert varied.build().key == before


@pytest.mark.parametrize(
    ("file", "old", "new", "says"),
    [
        ("roster.csv", "0001003", "0001001", "roster.csv, line 4.*repeated"),
        ("roster.csv", "0001003", "1.00E+08", "line 4.*spreadsheet"),
        ("roster.csv", "Student B", "B, Student", "line 3.*quotes"),
        ("hw1.yaml", "heater.yaml", "turbulent-tube-lenght", "line 2.*'turbulent-tube-length'"),
        ("hw1.yaml", "id: hw1", "id: hw1\ndue: 03/04/2027", "line 2.*day or the month"),
        ("hw1.yaml", "id: hw1", "id: hw1\ntimezone: America/Chicgo", "America/Chicago"),
        ("hw1.yaml", "id: hw1", "id: hw1\ncredit: {nounit: 1}", "'no-unit'"),
        ("heater.yaml", "ask:", "require: q < 1 W\nask:", "heater.yaml, line 14"),
    ],
)
def test_bad_input_stops_before_anything_is_written(tmp_path, file, old, new, says):
    course = Course(tmp_path)
    course.edit(file, old, new)
    with pytest.raises(InputError, match=says):
        course.build()
    assert not course.folder.exists()


def test_pick_gives_distinct_problems_and_equal_totals(tmp_path):
    pool = "[{pick: 2, from: [heater.yaml, water-tube-cooling, entry-lengths]}]"
    course = Course(
        tmp_path, problems=pool, roster="id\n" + "\n".join(f"s{n}" for n in range(50))
    ).build(seed=1)
    picked = {
        tuple(posed.problem.id for posed in sheet.problems) for sheet in course.sheets.values()
    }
    assert len(picked) == 3 and all(first != second for first, second in picked)
    assert {round(sheet.points, 6) for sheet in course.sheets.values()} == {20}


def test_an_own_table_replaces_the_banks_fluid(tmp_path):
    course = Course(tmp_path, "tables: {water: book.csv}", "[steam-jacket-coefficient]")
    course.write("book.csv", "T (K),cp (J/kg K)\n273,4000\n373,4000\n")
    course.build()
    (tmp_path / "book.csv").unlink()
    assert {row["value"] for row in course.key if row["name"] == "cp"} == {"4000"}
    assert course.grade({"a.txt": answer_file(A, course.key_answers(A))}).points[A] == 4


def test_the_key_says_where_a_tolerance_was_widened(tmp_path):
    course = Course(tmp_path, "properties: lookup", "[air-duct-cooling]").build()
    assert all("widened" in row["note"] for row in course.key if row["name"] == "h")


def test_a_tight_tolerance_is_kept_with_a_warning(tmp_path):
    course = Course(tmp_path, "tolerance: 0.01 %", "[turbulent-tube-length]").build(seed=1)
    assert "can fail a student" in course.built.notes[0]
    assert not any(row["note"] for row in course.key)


def test_ids_that_differ_only_in_unsafe_ways_get_their_own_files(tmp_path):
    course = Course(tmp_path, roster="id\na/b\na:b\nCON\nclass\n../up").build()
    assert len({path.name.lower() for path in (course.folder / "handout").iterdir()}) == 6


@pytest.mark.parametrize("job", ["build", "grade"])
def test_a_full_disk_leaves_the_folder_as_it_was(course, monkeypatch, job):
    course.grade({"a.txt": answer_file(A, RIGHT)})
    course.write("roster.csv", ROSTER + "0001004,Late,\n")
    late = course.write("b.txt", answer_file(B, RIGHT))
    before, real, room = course.contents(), writing.Path.write_bytes, iter(range(3))

    def write_bytes(path, data):
        if next(room, None) is None:
            raise OSError(28, os.strerror(28))
        return real(path, data)

    monkeypatch.setattr(writing.Path, "write_bytes", write_bytes)
    with pytest.raises(InputError, match="cannot be written"):
        course.build() if job == "build" else grader.grade(course.folder, [late])
    assert course.contents() == before


@pytest.mark.parametrize(
    ("change", "says"), [({"format": 2}, "upgrade"), ({"students": [{}]}, "damaged")]
)
def test_a_record_that_cannot_be_trusted_is_refused(course, change, says):
    record = json.loads((course.folder / "issued.json").read_text())
    course.write("hw1/issued.json", json.dumps(record | change))
    with pytest.raises(InputError, match=says):
        course.build()
