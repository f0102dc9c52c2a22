"""The review list, overrides, and the files of the ledger."""

import html
import json
import re
import shutil
from zoneinfo import ZoneInfo

import pytest

import grader
from grader import InputError
from grader.course.attempts import site_entries
from grader.course.received import read_received
from tests.bench.review import simulate
from tests.support import DATA, HEATER, RIGHT, A, B, C, Course, answer_file, run, timed

LATE = "due: 2027-02-12 23:59\ntimezone: UTC\nlate: {penalty: 10 %, cutoff: 3 days}"
COMMA = {"1a": "80,100 kW", "1b": "85 C"}
PICK = "[{pick: 1, from: [water-tube-cooling, turbulent-tube-length]}]"


def test_a_clean_class_has_an_empty_list(course):
    wrong = {"1a": "64 kW", "1b": "idk"}
    files = {
        "a.txt": answer_file(A, RIGHT),
        "b.txt": answer_file(B, wrong),
        "c.txt": answer_file(C, {"1a": "80"}),
    }
    assert course.grade(files).review == []
    text = (course.folder / "results" / "review.csv").read_text("utf-8")
    assert text.split() == ["item,student,problem,part,kind,points,could_be,detail"]


def test_an_item_keeps_its_id_and_stays_settled_until_its_cause_changes(course):
    course.hand_in(COMMA)
    [row] = course.review
    assert (row["student"], row["problem"], row["points"], row["could_be"]) == (
        A,
        "heater",
        "0",
        "6",
    )
    course.hand_in(COMMA | {"1b": "1 C"}, "renamed.txt")
    assert course.review[0]["item"] == row["item"]
    course.rule({"settles": row["item"]})
    graded = course.hand_in(COMMA)
    assert (graded.points[A], graded.review) == (4, [])
    course.hand_in(COMMA | {"1a": "80,200 kW"})
    assert course.stakes == [("Doubtful comma", "1a", "0", "6")]


def test_a_settled_item_hides_no_other(tmp_path):
    course = Course(tmp_path, LATE).build()
    course.grade(timed(f"{A},2027-02-12 20:00,80 kW per tube,", f"{A},2027-02-13 10:00,80 kW,"))
    assert course.stakes == [("Unreadable answer", "1a", "0", "6")]
    course.rule({"settles": course.review[0]["item"]})
    course.grade({})
    assert course.stakes == [("Answer not counted", "1a", "0", "5.4")]


@pytest.mark.parametrize(("block", "points"), [(0, 4), (1, 10)])
def test_the_reports_rows_settle_a_group_under_an_older_header(course, block, points):
    course.grade({f"{s}.txt": answer_file(s, COMMA) for s in (A, B)})
    report = (course.folder / "results" / "report.html").read_text("utf-8")
    assert "Doubtful comma in 1a (heater) (2)" in report
    course.override(html.unescape(re.findall(r"<pre.*?>(.*?)</pre>", report, re.DOTALL)[block]))
    graded = course.grade({})
    assert (graded.points[A], graded.points[B], graded.review) == (points, points, [])


def test_a_late_correction_is_listed_and_mentioned(tmp_path):
    course = Course(tmp_path, LATE).build()
    course.grade(timed(f"{A},2027-02-12 23:50,1 W,1 C", f"{A},2027-02-13 00:20,80 kW,85 C"))
    assert course.stakes == [
        ("Answer not counted", "1a", "0", "5.4"),
        ("Answer not counted", "1b", "0", "3.6"),
    ]
    assert "late submission of yours" in course.feedback()


def test_a_row_for_everybody_leaves_work_past_the_cut_off_at_nothing(tmp_path):
    course = Course(tmp_path, LATE).build()
    course.override("*,1b,100 %,,,")
    assert course.grade(timed(f"{A},2027-04-15 10:00,80 kW,")).points[A] == 0
    assert course.stakes == [("Too late", "1a", "0", "6"), ("Too late", "1b", "0", "4")]


def test_add_keeps_earlier_files_and_without_it_they_are_listed(course):
    course.hand_in(RIGHT)
    second = course.write("b.txt", answer_file(B, RIGHT))
    assert run("grade", course.folder, second, "--add").exit_code == 0
    assert course.grade({}).points == {A: 10, B: 10, C: 0} and course.review == []
    assert grader.grade(course.folder, [second]).points[A] == 0
    assert course.stakes == [
        ("Work dropped out", "1a", "0", "6"),
        ("Work dropped out", "1b", "0", "4"),
    ]
    assert course.hand_in(RIGHT, add=True).review == []
    assert len(read_received(course.folder, ZoneInfo("UTC")).entries) == 2


def test_an_unread_file_that_drops_out_stays_listed_until_work_comes(course):
    course.grade({f"{A}.pdf": b"%PDF"})
    assert "a PDF" in course.grade({"b.txt": answer_file(B, RIGHT)}).review[0]
    assert course.hand_in(RIGHT, add=True).review == []


def test_answers_in_each_others_boxes_are_listed(course):
    course.hand_in({"1a": "85 C", "1b": "80 kW"})
    assert [(part, could_be) for _, part, _, could_be in course.stakes] == [
        ("1a", "6"),
        ("1b", "4"),
    ]


def test_read_as_is_marked_and_carries(course):
    course.rule({"part": "1a", "read_as": "64 kW", "reason": "From your working"})
    graded = course.hand_in({"1a": "sixty-four", "1b": "80 C"})
    assert (graded.points[A], graded.review) == (4, [])
    assert (
        course.parts()["1a"]["typed"] == "sixty-four" and "read this as 64 kW" in course.feedback()
    )


def test_an_override_whose_answer_has_changed_is_listed(course):
    course.override(f"{A},1a,0.5,,,Method")
    assert course.hand_in({"1a": "15 kW"}).review == []
    assert course.hand_in({"1a": "80 kW"}).points[A] == 0.5
    assert course.stakes == [("Override outdated", "1a", "0.5", "6")]
    course.override(f"{A},1a,1,,,Looked again")
    assert course.grade({}).review == []


@pytest.mark.parametrize(("total", "stake"), [(100, ("4", "40")), (5, ("2", "2"))])
def test_an_override_whose_maximum_has_changed_is_listed(course, total, stake):
    course.hand_in({"1b": "1 C"})
    course.override(f"{A},1b,4,,,Sound method")  # and no grading before the build
    course.edit("hw1.yaml", "[heater.yaml]", f"[{{use: heater.yaml, points: {total}}}]")
    course.build().grade({})
    assert course.stakes == [("Override outdated", "1b", *stake)]


def test_an_override_that_a_corrected_solution_overtakes_is_listed(course):
    course.override(f"{A},1b,1,,,")
    course.hand_in({"1b": "110 C"})
    course.edit("heater.yaml", "q / (A * h)", "2 * q / (A * h)")
    course.build().grade({})
    assert course.stakes == [("Override outdated", "1b", "1", "4")]


def test_two_overrides_that_conflict_are_listed(course):
    course.override(f"{A},1a,2,,,", f"{A},1a,50 %,,,", f"{A},1b,2,,,", f"{A},1b,50 %,,,")
    assert course.grade({}).points[A] == 5
    assert course.stakes == [("Overrides conflict", "1a", "3", "2")]


def test_a_row_for_everybody_that_lowers_a_mark_is_listed(course):
    course.override("*,1a,50 %,,,")
    course.grade({"a.txt": answer_file(A, RIGHT), "b.txt": answer_file(B, {"1b": "85 C"})})
    assert course.stakes == [("Override lowers a mark", "1a", "3", "6")]


def test_a_row_for_everybody_names_its_problem_of_a_pick(tmp_path):
    roster = "id\n" + "".join(f"s{n}\n" for n in range(8))
    course = Course(tmp_path, problems=PICK, roster=roster).build(seed=1)
    table = {"t.csv": "student,1a\n" + "".join(f"s{n},1\n" for n in range(8))}
    course.rule({"student": "*", "part": "1d", "points": "100 %"})
    course.grade(table)
    assert {r["kind"] for r in course.review} == {"Override ambiguous"}
    course.rule({"student": "*", "part": "1d", "points": "100 %", "problem": "water-tube-cooling"})
    graded = course.grade({})
    meant = {
        s for s, sheet in course.sheets.items() if sheet.problems[0].problem.id.startswith("water")
    }
    assert 0 < len(meant) < 8 and graded.review == []
    assert {student for student, points in graded.points.items() if points} == meant


@pytest.mark.parametrize(
    ("row", "says"),
    [
        ({"settles": "the comma"}, "not an item"),
        ({"part": "1a", "read_as": "eighty"}, "could not be read"),
        ({"student": "*", "part": "1a", "read_as": "1 W"}, "one student"),
        ({"part": "1a", "points": 1, "problem": "heatr"}, "Did you mean 'heater'"),
    ],
)
def test_a_faulty_new_column_stops_with_its_line(course, row, says):
    course.rule(row)
    with pytest.raises(InputError, match=f"line 2: .*{says}"):
        course.grade({})


def test_answers_and_overrides_follow_their_quantity_through_a_reissue(tmp_path):
    course = Course(tmp_path, problems="[heater.yaml, small-bore-pumping]").build(seed=1)
    course.override(f"{A},1b,3,,,")
    before = course.hand_in(course.key_answers(A) | {"1b": "1 C"}).points[A]
    course.edit("hw1.yaml", "heater.yaml, small-bore-pumping", "small-bore-pumping, heater.yaml")
    course.write(
        "heater.yaml",
        HEATER.replace(
            "ask:", "  rise: T_out - T_in\nask:\n  rise: {prompt: it, difference: true}"
        ),
    )
    graded = course.build(reissue=True).grade({})
    assert (graded.points[A], course.parts()["2c"]["points"]) == (before, "3")
    assert [part for _, part, _, _ in course.stakes] == ["2c", "2a"]  # moved, and new
    course.override(f"{A},1b,2.5,,,")
    course.grade({})
    assert course.parts()["2c"]["points"] == "2.5"


def test_answers_to_replaced_numbers_show_what_they_would_earn(course):
    course.hand_in({"1a": "80 kW", "1b": "1 C"})
    course.edit("heater.yaml", "0.5 kg/s", "0.7 kg/s")
    course.build(reissue=True).grade({})
    assert (course.statuses[A], course.stakes) == ("review", [("Other sheet", "1a", "0", "6")])


def test_the_first_releases_stores_are_upgraded_whole(tmp_path):
    folder = shutil.copytree(DATA / "format-1" / "hw", tmp_path / "hw")
    old = json.loads((folder / "private" / "submissions.json").read_text("utf-8"))["submissions"]
    first = grader.grade(folder)
    assert json.loads((folder / "private" / "submissions.json").read_text("utf-8"))["format"] == 2
    kept = [
        {a.label: a.typed for a in e.answers}
        for e in read_received(folder, ZoneInfo("UTC")).entries
    ]
    assert kept == [each["answers"] for each in old]
    tries = [a.typed for entry in site_entries(folder) for a in entry.answers]
    assert tries[:2] == ["64 kW", "80 C"] and len(tries) == 6
    assert grader.grade(folder) == first


def test_few_of_a_simulated_class_are_listed(tmp_path):
    assert len({row["student"] for row in simulate(tmp_path, 100, seed=1).review}) < 5


def test_a_time_belongs_to_the_file_that_lacks_one(tmp_path):
    course = Course(tmp_path, LATE).build()
    course.hand_in(RIGHT)
    course.override(f"{A},,,,2027-02-14 10:00,")
    graded = course.hand_in(RIGHT | {"1b": "85.0 C"}, "late.txt", add=True)
    assert (graded.points[A], graded.review) == (10, [])


def test_a_time_does_not_excuse_work_that_comes_later(tmp_path):
    course = Course(tmp_path, LATE).build()
    course.override(f"{A},,,,2027-02-12 10:00,")
    assert course.grade(timed(f"{A},2027-02-13 10:00,80 kW,")).review == []
    work = timed(f"{A},2027-02-13 10:00,80 kW,", f"{A},2027-02-20 10:00,80 kW,85 C")
    assert course.grade(work).points[A] == 6
    assert ("Override outdated", "", "6", "10") in course.stakes


def test_a_later_file_does_not_take_an_earlier_ones_time(tmp_path):
    course = Course(tmp_path, LATE, "[heater.yaml, heater.yaml]").build()
    course.override(f"{A},,,,2027-02-14 10:00,")
    assert course.hand_in(RIGHT).points[A] == 8
    graded = course.hand_in({"2a": "80 kW"}, "b.txt", add=True)
    assert graded.points[A] == 14 and "b.txt has no time" in " ".join(graded.review)


def test_late_work_sent_again_with_no_time_is_listed(tmp_path):
    course = Course(tmp_path, LATE).build()
    course.grade(timed(f"{A},2027-02-20 10:00,80 kW,85 C"))
    assert course.hand_in(RIGHT).review[0].startswith("Unknown time")


def test_answers_that_fit_a_missing_students_sheet_are_listed(tmp_path):
    course = Course(tmp_path, problems="[small-bore-pumping]").build(seed=2)
    [item] = course.hand_in(course.key_answers(B)).review
    assert f"issued to {B}, who handed in nothing" in item


def test_old_labels_typed_after_a_reorder_show_all_that_they_would_earn(tmp_path):
    course = Course(tmp_path, problems="[small-bore-pumping, heater.yaml]").build(seed=1)
    answers, total = course.key_answers(A), course.sheets[A].points
    course.edit("hw1.yaml", "small-bore-pumping, heater.yaml", "heater.yaml, small-bore-pumping")
    course.build(reissue=True).hand_in(answers)
    assert sum(float(row["could_be"] or 0) for row in course.review) == total


def test_an_override_that_holds_a_penalty_is_listed_after_an_extension(tmp_path):
    course = Course(tmp_path, LATE).build()
    course.override(f"{A},1a,4.8,,,")
    course.grade(timed(f"{A},2027-02-14 10:00,eighty kW,"))
    course.override(f"{A},1a,4.8,,,", f"{A},,,2027-02-20,,")
    course.grade({})
    assert course.stakes == [("Override outdated", "1a", "4.8", "6")]


@pytest.mark.parametrize(
    ("first", "later"), [(f"{A},1b,0.5,,,", "*,1b,100 %,,,"), (f"{A},,5,,,", f"{A},1a,0,,,")]
)
def test_a_row_that_overrules_a_later_one_is_listed(course, first, later):
    course.override(first)
    course.hand_in({"1a": "80 kW"})
    course.override(first, later)
    assert "before line 3, which it overrules" in course.grade({}).review[0]


def test_the_same_row_after_a_reorder_means_the_new_label(tmp_path):
    course = Course(tmp_path, problems="[heater.yaml, small-bore-pumping]").build()
    course.override("*,1b,100 %,,,")
    course.hand_in({"1a": "1 W"})
    course.edit("hw1.yaml", "heater.yaml, small-bore-pumping", "small-bore-pumping, heater.yaml")
    course.build(reissue=True).override("*,1b,100 %,,,", "*,1b,100 %,,,")
    course.grade({})
    assert [label for label, row in course.parts().items() if row["points"] != "0"] == ["1b", "2b"]


def test_settling_a_file_does_not_settle_another_of_its_name(course):
    course.grade({f"{A}.pdf": b"%PDF one", "x.txt": "1a: 1 W"})
    course.rule(*({"settles": row["item"]} for row in course.review))
    assert course.grade({}).review == []
    assert len(course.grade({f"{A}.pdf": b"%PDF another", "x.txt": "1a: 2 W"}).review) == 2


def test_an_unknown_students_work_stays_listed_until_it_is_mended(course):
    course.grade({"x.txt": answer_file("0O1", RIGHT)})
    assert "0O1" in course.grade({"b.txt": answer_file(B, {"1a": "1 W"})}).review[0]
    assert course.hand_in(RIGHT, add=True).review == []


def test_a_part_added_after_the_work_was_handed_in_is_listed(course):
    course.hand_in(RIGHT)
    course.edit("heater.yaml", "ask:", "  flux: q / A\nask:\n  flux: the flux")
    course.build(reissue=True).grade({})
    assert course.stakes == [("Reissued sheet", "1a", "0", "1")]


def test_work_that_followed_the_earlier_wording_is_listed(course):
    course.hand_in(RIGHT)
    course.edit("heater.yaml", "q / (A * h)", "2 * q / (A * h)")
    assert course.build().grade({}).review == []
    course.edit("heater.yaml", "over {{ A }}", "over half of {{ A }}")
    course.build().grade({})
    assert course.stakes == [("Reissued sheet", "1b", "0", "4")]


def test_decimal_commas_throughout_are_listed(course):
    course.edit("heater.yaml", "ask:", "  flux: q / A\nask:\n  flux: the flux")
    course.build(reissue=True).hand_in({"1a": "40,000 kW/m2", "1b": "80,000 kW"})
    assert course.stakes == [("Doubtful comma", "1b", "0", "6")]


def test_a_files_time_leaves_other_timed_work_late(tmp_path):
    course = Course(tmp_path, LATE, "[heater.yaml, heater.yaml]").build()
    course.override(f"{A},,,,2027-02-12 10:00,")
    files = timed(f"{A},2027-02-14 10:00,80 kW,85 C") | {"b.txt": answer_file(A, {"2a": "80 kW"})}
    assert course.grade(files).points[A] == 14


def test_one_time_for_two_files_is_listed(tmp_path):
    course = Course(tmp_path, LATE, "[heater.yaml, heater.yaml]").build()
    course.override(f"{A},,,,2027-02-14 10:00,")
    course.grade(
        {"a.txt": answer_file(A, {"1a": "80 kW"}), "b.txt": answer_file(A, {"2a": "80 kW"})}
    )
    assert course.stakes == [("Unknown time", "1a", "4.8", "6")]


def test_an_unknown_students_file_outlives_another_of_its_name(course):
    course.grade({"mon/answers.txt": answer_file("nobody", RIGHT)})
    graded = course.grade({"tue/answers.txt": answer_file(B, {"1a": "1 W"})}, add=True)
    assert "nobody" in graded.review[0]


@pytest.mark.parametrize(("offset", "points"), [("", 10), ("-08:00", 9)])
def test_a_time_without_a_zone_follows_a_correction_of_the_zone(tmp_path, offset, points):
    course = Course(tmp_path, LATE.replace("UTC", "America/Los_Angeles")).build()
    assert course.grade(timed(f"{A},2027-02-12 23:00{offset},80 kW,85 C")).points[A] == 10
    course.edit("hw1.yaml", "Los_Angeles", "Chicago")
    assert course.build().grade({}).points[A] == points


@pytest.mark.parametrize("is_first_row_kept", [True, False])
def test_each_late_file_keeps_the_time_that_was_given_for_it(tmp_path, is_first_row_kept):
    course = Course(tmp_path, LATE, "[heater.yaml, heater.yaml]").build()
    first = f"{A},,,,2027-02-13 10:00,"
    for row in (f"{A},,,,2027-02-15 10:00,", first):  # a mistyped day, corrected
        course.override(row)
        course.hand_in({"1a": "80 kW"})
    course.hand_in({"2a": "80 kW"}, "b.txt", add=True)
    course.override(*[first] * is_first_row_kept, f"{A},,,,2027-02-14 10:00,")
    for _ in range(2):
        assert course.grade({}).points[A] == pytest.approx(6 * 0.9 + 6 * 0.8)
        assert course.stakes == [("Unknown time", "1a", "5.4", "6")] * (not is_first_row_kept)


def test_a_late_copy_of_an_earlier_file_is_listed(tmp_path):
    course = Course(tmp_path, LATE).build()
    course.hand_in({"1a": "80 kW"})
    course.override(f"{A},,,,2027-02-14 10:00,")
    course.hand_in({"1a": "80 kW"}, "again.txt", add=True)
    assert course.stakes == [("Unknown time", "1a", "4.8", "6")]


def test_a_file_of_no_known_sender_stays_listed_while_anyone_is_missing(course):
    course.grade({"scan.pdf": b"%PDF"})
    assert "scan.pdf" in course.hand_in(RIGHT).review[0]
    assert not course.grade({f"{s}.txt": answer_file(s, RIGHT) for s in course.sheets}).review


def test_the_order_in_which_timed_files_are_named_changes_no_item(tmp_path):
    course = Course(tmp_path, "due: 2027-02-12 23:59\nlate: {penalty: 25 %}").build()
    rows = ["2027-02-11 9:00,1 W", "2027-02-13 9:00,80 kW", "2027-02-13 10:00,80.1 kW"]
    files = {f"{n}.csv": f"student,submitted,1a\n{A},{row}" for n, row in enumerate(rows)}
    forwards, backwards = course.grade(files), course.grade(dict(reversed(files.items())))
    assert forwards.review == backwards.review and "2.csv" in forwards.review[0]
