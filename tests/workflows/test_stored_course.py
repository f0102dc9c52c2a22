"""`tests/data/course-1` is a course in mid-term, as an earlier heatset stored it.

Every release must open it whole. Never regenerate or edit it: if a test here fails, an instructor's
course would break on upgrading. A later format gets a folder of its own.
"""

import shutil
from contextlib import closing
from datetime import datetime, timezone

import pytest

import grader
from grader.course.lti_records import Delivery, Mark
from grader.course.lti_store import reading
from grader.web.site.course_routes import create_course_app
from grader.workflows.campus import THE_INSTRUCTOR, Campus
from grader.workflows.desk import Desk
from grader.workflows.history import history
from grader.workflows.lti.courier import Courier
from grader.workflows.lti.status import lti_status
from tests.site_support import visible
from tests.support import DATA, A, B, C, rows_of
from tests.term_support import D, Term

E, LATE = "0001005", "0001006"  # D has dropped, and E joined from the LMS
BEFORE_HW2_IS_DUE = datetime(2026, 2, 16, tzinfo=timezone.utc)
LINKS = {
    "instructor": "/i/d839904ae05e09d37edf7d10424f84b6",
    "assistant": "/t/cb6acc33f5ab09e0911ca8c3bb14e1e0",
    A: "/s/0461949c8ad972a51aaf0f519905051b",
    B: "/s/6f7ea9b7ebb15b2caf25590a297334ec",
    D: "/s/c951aa42a12075422a38f37ac5964821",
    E: "/s/6d3a8729c687e5f24dbccb9f68bc735a",
}
# What was drawn: hw1's flow in kg/s, and hw2's h in W/(m2 K).
DRAWN = {A: (0.3, 50), B: (0.8, 90), C: (0.8, 80), D: (0.8, 90), E: (0.2, 80)}
# hw1 has q = 160 mdot kW for 6 points, and T_s = 60 + q / 3.2 degC for 4.
HW1 = {
    A: [6, 4],  # 48 kW and 75 C
    B: [2, 4],  # 148 kW for 128, which an override gives 2; 106.25 C follows from it
    C: [4.5, 3],  # 128 kW and 100 C, but a day after section 002's date, at 25 % a day
    D: [6, 4],
}
# hw2 has the expression h D / (6 k) for 3, its value h / 100 for 2, options for 2 and words for 3.
HW2 = {
    A: [3, 2, 2, 2],  # 7 and then 0.5; the words were given 2
    B: [3, 0, 0, 0],  # 7 for 0.9; one of the two right options; the words wait
    C: [3, 2, 2, 0],  # 17 is read as 0.8; a mark for the words was undone
}


@pytest.fixture
def term(tmp_path):
    term = Term(tmp_path)
    shutil.rmtree(term.root)
    shutil.copytree(DATA / "course-1", term.root)
    return term


@pytest.fixture
def campus(term):
    with closing(Campus(term.root, lambda: BEFORE_HW2_IS_DUE)) as campus:
        yield campus


def marks(term, name, students):
    grader.grade(term.folder(name))
    rows = rows_of(term.folder(name) / "results/parts.csv")
    return {s: [float(row["points"]) for row in rows if row["student"] == s] for s in students}


def drawn(term):
    first, second = term.record("hw1").sheets, term.record("hw2").sheets
    return {
        s: (round(first[s].problems[0].solution["mdot"], 9), second[s].problems[0].solution["h"])
        for s in DRAWN
    }


def test_the_marks_stand(term):
    assert drawn(term) == DRAWN
    assert (marks(term, "hw1", HW1), marks(term, "hw2", HW2)) == (HW1, HW2)
    assert term.statuses("hw1") == {A: "graded", B: "graded", C: "late", D: "dropped", E: "excused"}


def test_the_totals_stand(term):
    totals = term.totals(datetime(2026, 3, 1, tzinfo=timezone.utc))
    # hw2 weighs three times hw1.
    assert {s: (row["section"], row["percent"], row["status"]) for s, row in totals.items()} == {
        A: ("001", f"{(100 + 3 * 90) / 4:g}", "enrolled"),
        B: ("002", f"{(60 + 3 * 30) / 4:g}", "review"),
        C: ("002", f"{(75 + 3 * 70) / 4:g}", "enrolled"),
        D: ("001", "", "dropped"),
        E: ("", "0", "enrolled"),
    }


def test_the_old_links_open_the_site_and_the_tries_are_counted(term, campus):
    client = create_course_app(campus).test_client()
    homes = {who: visible(client.get(link)) for who, link in LINKS.items()}
    assert "9 / 10" in homes[A] and "6 / 10" in homes[B]
    assert "not on the class list" in client.get(LINKS[D]).text
    assert f'data-owner="{E}"' in client.get(f"{LINKS[E]}/hw2").text
    assert "1 regrade asked" in homes["instructor"] and "1 regrade asked" in homes["assistant"]
    # Of two tries, B has used one, so the right options come too late.
    for answers in ({"1b": "0.9", "1c": "C"}, {"1c": "A, B"}):
        client.post(f"{LINKS[B]}/hw2", data=answers)
    assert marks(term, "hw2", [B]) == {B: [3, 2, 0, 0]}


def test_the_decisions_and_the_request_stand(campus):
    state = campus.state()
    first, second = (Desk.of(state, THE_INSTRUCTOR, state.rooms[name]) for name in ("hw1", "hw2"))
    assert (state.faults, first.room.fault, second.room.fault) == ([], "", "")
    assert [(d.whose, d.what, d.made.split(",")[0], bool(d.undone)) for d in history(second)] == [
        ("Student 3", "1d set to 3", "Sample TA", True),
        ("Student 3", "1b read as 0.8", "Sample TA", False),
        ("Student 1", "1d set to 2", "the instructor", False),
    ]
    request, words = second.marked()[1]
    assert (request.kind, request.student) == ("Regrade request", B)
    assert (words.kind, words.student) == ("To mark by hand", B)
    assert "I used the radius." in request.cause and "The ball is large." in words.cause
    assert first.marked()[1] == []


def test_the_lms_stands_as_it_was_stored(term, campus):
    Courier(campus).note_all_marks()  # marking afresh must not make a sent mark wait again
    status = lti_status(campus.state())
    [platform], [course], [column] = status.platforms, status.courses, status.columns
    assert platform.token_url == "https://lms.example.edu/mod/lti/token.php"
    assert (course.context, course.is_admitted) == ("2", True)
    people = {each.sub: (each.student, bool(each.joined_as)) for each in status.matched}
    assert people == {"11": (A, False), "12": (B, False), "15": (E, True)}
    assert [each.account.email for each in status.doubts] == ["own@example.org"]
    assert (column.column.homework, column.sent, column.waiting) == ("hw2", 1, 1)
    with reading(term.root) as store:
        scores = {m.student: m.score.points for m in store.all(Mark).values() if m.score}
        sent = [each.sent.points for each in store.all(Delivery).values()]
    assert (scores, sent) == ({s: sum(parts) for s, parts in HW2.items()}, [sum(HW2[A])])


def test_a_late_student_changes_no_issued_number(term):
    before = {name: term.record(name).sheets for name in ("hw1", "hw2")}
    term.enrol({LATE: "001", A: "001", B: "002", C: "002"})
    for name, sheets in before.items():
        term.build(name)
        after = term.record(name).sheets
        assert (term.folder(name) / f"handout/{LATE}.html").exists()
        assert all(after[s].fingerprint == sheet.fingerprint for s, sheet in sheets.items())
    assert drawn(term) == DRAWN
    assert (marks(term, "hw1", HW1), marks(term, "hw2", HW2)) == (HW1, HW2)
    links = {row["student"]: row["link"] for row in rows_of(term.root / "private/links.csv")}
    assert links[A] == f"https://heat.example.edu{LINKS[A]}" and LATE in links
