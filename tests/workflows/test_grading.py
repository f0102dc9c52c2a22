import shutil

import pytest

import grader
from grader import InputError
from tests.support import DATA, RIGHT, A, B, C, Course, answer_file, rows_of, timed

DUE = "due: 2027-02-12 23:59\ntimezone: America/Chicago\n"


def test_the_contracts_files_and_columns(course):
    course.grade({"a.txt": answer_file(A, {"1a": "64000 W", "1b": "80 C"})})
    results = course.folder / "results"
    assert (results / "grades.csv").read_text("utf-8").splitlines()[:3] == [
        "student,name,points,max_points,percent,status",
        "0001001,Student A,4,10,40,graded",
        "0001002,Student B,0,10,0,missing",
    ]
    assert (results / "parts.csv").read_text("utf-8").splitlines()[:2] == [
        "student,part,problem,name,typed,read,reference,unit,verdict,mistake,points,max_points,note",
        "0001001,1a,heater,q,64000 W,64,80,kW,wrong,,0,6,"
        "This is outside the tolerance. It is roughly 20 % too low.",
    ]


def test_grading_needs_the_folder_alone_and_never_reads_the_key(course, tmp_path):
    moved = shutil.copytree(course.folder, tmp_path / "elsewhere" / "moved")
    shutil.rmtree(moved / "private")
    (tmp_path / "heater.yaml").unlink()
    assert grader.grade(moved, [course.write("a.txt", answer_file(A, RIGHT))]).points[A] == 10


def test_grading_twice_gives_the_same_files(course):
    files = {
        "a.txt": answer_file(A, {"1a": "8 kW", "1b": "??"}),
        "x.txt": answer_file("nobody", RIGHT),
    }
    course.grade(files, solutions=True)
    first = course.contents()
    course.grade(files, solutions=True)
    assert course.contents() == first
    course.grade({}, solutions=True)
    assert course.contents() == first


def test_leaving_out_earlier_work_is_pointed_out(course):
    course.grade({"a.txt": answer_file(A, RIGHT)})
    assert f"{A} had work" in course.grade({"b.txt": answer_file(B, RIGHT)}).notes[1]


def test_references_reach_feedback_only_with_solutions(course):
    page = course.folder / "results" / "feedback" / f"{A}.html"
    course.grade({"a.txt": answer_file(A, {"1a": "70 kW"})}, solutions=True)
    assert "80\u00a0kW" in page.read_text("utf-8")
    course.grade({})
    body = page.read_text("utf-8").partition("<body>")[2]
    assert "80" not in body and "85" not in body


def test_credit_and_scaled_points(tmp_path):
    course = Course(
        tmp_path, "credit: {no-unit: 75 %, carried: 0.5}", "[{use: heater.yaml, points: 20}]"
    ).build()
    graded = course.grade({"t.csv": f"student,1a,1b\n{A},80,85 C\n{B},64 kW,80 C"})
    assert (graded.points[A], graded.points[B]) == (17, 4)


def test_the_last_submission_on_time_counts(tmp_path):
    course = Course(tmp_path, DUE + "late: {penalty: 10 %, cutoff: 3 days}").build()
    graded = course.grade(
        timed(
            f"{A},2027-02-12 23:59:30,80 kW,",
            f"{A},2027-02-11 10:00,,85 C",
            f"{A},2027-02-13 10:00,80 kW,85 C",
            f"{B},2027-02-14 08:00,80 kW,85 C",
            f"{B},2027-02-20 08:00,80 kW,",
            f"{C},2027-02-20 08:00,80 kW,85 C",
        )
    )
    assert graded.points == pytest.approx({A: 6, B: 8, C: 0})
    assert course.statuses == {A: "graded", B: "late", C: "late"}
    assert [item.split(":")[0] for item in graded.review] == [
        "Answer not counted",
        "Too late",
        "Too late",
    ]


def test_a_time_in_a_students_own_file_is_not_believed(tmp_path):
    course = Course(tmp_path, DUE).build()
    upload = "HW_studenta@example.edu_attempt_2027-02-20-10-00-00_a.csv"
    assert course.grade({upload: timed(f"{A},2027-02-01 10:00,80 kW,85 C")["t.csv"]}).points[A] == 0


def test_rival_files_with_no_time_are_listed(course):
    graded = course.grade({"a.txt": answer_file(A, {"1a": "1 W"}), "b.txt": answer_file(A, RIGHT)})
    assert graded.points[A] == 10 and "Several submissions" in graded.review[0]


def test_overrides_set_marks_and_extend_and_survive(tmp_path):
    course = Course(tmp_path, DUE).build()
    course.override(
        f"{A},,,2027-02-20,,ill", "studentb@example.edu,1B,2,,,method", f"{C},,7.5,,,oral"
    )
    saved = (course.folder / "overrides.csv").read_bytes()
    graded = course.build().grade(timed(f"{A},2027-02-20 20:00,80 kW,85 C", f"{B},,80 kW,hm"))
    assert (graded.points, graded.review) == ({A: 10, B: 8, C: 7.5}, [])
    assert (course.folder / "overrides.csv").read_bytes() == saved


@pytest.mark.parametrize(
    "row",
    [
        "nobody,1a,1,,,",
        f"{A},9z,1,,,",
        f"{A},1a,60,,,",
        f"{A},,,soon,,",
        f"{A},1a,,,,why",
        f"{A},,7/10,,,",
        f"{A},,+1,,,",
    ],
)
def test_a_faulty_override_stops_with_its_line(course, row):
    course.override(row)
    with pytest.raises(InputError, match=r"overrides\.csv, line 2"):
        course.grade({})


def test_an_extra_column_of_overrides_is_refused_only_if_it_may_stand_for_another(course):
    course.write("hw1/overrides.csv", f"student,part,points,due,submitted,by\n{A},1a,2,,,TA")
    assert course.grade({}).points[A] == 2
    course.write("hw1/overrides.csv", f"student,question,points\n{A},1a,2")
    with pytest.raises(InputError, match="unknown column 'question'"):
        course.grade({})


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [("heater.yaml", "points: 6", "points: 5"), ("hw1.yaml", "23:59", "12:00")],
)
def test_an_edit_that_was_not_built_is_pointed_out(tmp_path, name, old, new):
    course = Course(tmp_path, DUE).build()
    course.edit(name, old, new)
    assert f"later edit of {name}" in course.grade({}).notes[-1]
    assert "later edit" not in " ".join(course.build().grade({}).notes)


def test_an_outdated_gradebook_is_removed_with_a_word(course):
    course.grade({"a.txt": answer_file(A, RIGHT)}, gradebook=course.roster)
    assert "Add --gradebook" in course.grade({}).notes[-1]
    assert not (course.folder / "results" / "gradebook.csv").exists()


def test_answers_saved_from_a_reissued_sheet_are_held(course):
    graded = course.grade({"a.txt": answer_file(A, {"sheet": "bcdfbcdf"} | RIGHT)})
    assert course.statuses[A] == "review" and "other numbers" in graded.review[0]


def test_the_report_counts_mistakes_and_lists_likenesses_without_penalty(tmp_path):
    course = Course(tmp_path, problems="[small-bore-pumping]").build(seed=2)
    own = course.key_answers(B)
    fanning = own | {"1b": str(float(own["1b"]) / 4)}
    graded = course.grade({"a.txt": answer_file(A, own), "b.txt": answer_file(B, fanning)})
    results = course.folder / "results"
    report = (results / "report.html").read_text("utf-8")
    assert "1 of 2 used the Fanning factor" in report
    assert f"fit the numbers issued to {B}" in report and report.count("fit the numbers") == 1
    assert B not in (results / "feedback" / f"{A}.html").read_text("utf-8").partition("<body>")[2]
    assert graded.review == []


def test_a_folder_of_the_first_release_still_grades_to_the_same_marks(tmp_path):
    release = shutil.copytree(DATA / "format-1", tmp_path / "release")
    grader.grade(release / "hw", [release / "submissions"])
    marks = [
        (r["student"], r["part"], r["verdict"], r["points"])
        for r in rows_of(release / "hw/results/parts.csv")
    ]
    assert marks == [tuple(row.values()) for row in rows_of(release / "expected.csv")]
    remembered = shutil.copytree(DATA / "format-1" / "hw", tmp_path / "remembered")
    assert grader.grade(remembered).points == grader.grade(release / "hw").points


def test_one_form_for_each_problem_is_joined(tmp_path):
    course = Course(tmp_path, DUE, "[heater.yaml, heater.yaml]").build()
    second = f"student,submitted,2a,2b\n{A},2027-02-12 11:00,80 kW,85 C"
    first = timed(f"{A},2027-02-12 09:00,1 W,1 C", f"{A},2027-02-12 10:00,80 kW,85 C")
    graded = course.grade(first | {"u.csv": second})
    assert (graded.points[A], graded.review) == (20, [])


@pytest.mark.parametrize(("submitted", "points"), [("12 23:50", 10), ("13 00:30", 6)])
def test_a_corrected_time_belongs_to_the_last_submission(tmp_path, submitted, points):
    course = Course(tmp_path, DUE + "late: {penalty: 10 %}").build()
    course.override(f"{A},,,,2027-02-{submitted},")
    work = timed(f"{A},2027-02-12 20:00,80 kW,", f"{A},2027-02-13 00:40,80 kW,85 C")
    assert course.grade(work).points[A] == points


@pytest.mark.parametrize(
    ("rows", "day"),
    [([f"{A},,,2027-02-01,,"], 12), ([f"{A},,,2027-02-14,,", "*,,,2027-02-19,,"], 18)],
)
def test_an_extension_never_shortens_a_deadline(tmp_path, rows, day):
    course = Course(tmp_path, DUE).build()
    course.override(*rows)
    assert course.grade(timed(f"{A},2027-02-{day} 10:00,80 kW,85 C")).points[A] == 10


def test_a_grace_alone_keeps_the_deadline(tmp_path):
    course = Course(tmp_path, DUE + "late: {grace: 15 min}").build()
    work = timed(f"{A},2027-02-13 00:10,80 kW,85 C", f"{B},2027-02-13 00:20,80 kW,85 C")
    assert course.grade(work).points == {A: 10, B: 0, C: 0}


def test_typed_answers_from_before_a_reissue_are_listed(course):
    course.edit("heater.yaml", "0.5 kg/s", "0.7 kg/s")
    course.build(reissue=True).build()
    files = {"a.txt": answer_file(A, RIGHT), "b.txt": answer_file(B, {"1a": "112 kW"})}
    [item] = course.grade(files).review
    assert A in item and "may answer the earlier ones" in item


@pytest.mark.parametrize(
    ("name", "old", "new"), [("heater.yaml", "unit: kW", "unit: W"), ("hw1.yaml", "true", "false")]
)
def test_a_unit_printed_beside_a_box_cannot_change_quietly(tmp_path, name, old, new):
    course = Course(tmp_path, "show_units: true").build()
    course.edit(name, old, new)
    with pytest.raises(InputError, match="--reissue"):
        course.build()


def test_a_problems_own_table_is_printed_and_cannot_change_quietly(tmp_path):
    course = Course(tmp_path, "properties: lookup")
    course.write("oil.csv", "T (degC),cp (J/kg K)\n0,1961\n100,2161")
    course.edit("heater.yaml", "  cp: 4000 J/(kg*K)\n", "")
    course.edit("heater.yaml", "{{ cp }}, ", "")
    course.edit("heater.yaml", "ask:", "properties: {fluid: oil.csv, at: T_in, use: cp}\nask:")
    assert "1961" in (course.build().folder / "handout" / f"{A}.html").read_text("utf-8")
    course.edit("oil.csv", "1961", "1964")
    with pytest.raises(InputError, match="property tables of 'heater' have changed"):
        course.build()


def test_our_own_results_are_never_taken_for_submissions(course):
    course.grade({"a.txt": answer_file(A, RIGHT)})
    shutil.copy(course.folder / "results" / "feedback" / f"{B}.html", course.root)
    graded = grader.grade(course.folder, [course.root])
    assert graded.points == {A: 10, B: 0, C: 0} and course.statuses[B] == "review"
    assert not any("hw1/" in item for item in graded.review)


def test_a_reference_that_an_upgrade_has_moved_is_pointed_out(course):
    course.edit("heater.yaml", "q / (A * h)", "2 * q / (A * h)")
    assert "another reference" not in " ".join(course.build().grade({}).notes)
    course.edit("hw1/issued.json", '"q": 80000.0', '"q": 81000.0')  # as an older core gave it
    assert "another reference for q in heater" in course.grade({}).notes[-1]
