"""`heatset mail`: each student's link, sheet or feedback, and nobody else's."""

from contextlib import closing
from datetime import datetime, timezone
from email import message_from_bytes, policy
from pathlib import Path

import pytest

from grader.errors import InputError
from grader.workflows.classroom import Classroom
from grader.workflows.mailing import mail
from tests.support import A, B, C, Course, answer_file, rows_of, run
from tests.term_support import FUTURE, LONG_PAST, PAST, SIX, STUDENTS, TEN, D, Term

URL = "https://heat.example.edu"


def drafts(folder):
    return {
        path.stem: message_from_bytes(path.read_bytes(), policy=policy.default)
        for path in folder.glob("*.eml")
    }


def text_of(message):
    return message.get_body(["plain"]).get_content()


def attached(message):
    return [each.get_payload(decode=True) for each in message.iter_attachments()]


def warnings(mailed):
    return " ".join(each for each in mailed.notes if each.startswith("Warning"))


def test_each_link_goes_to_its_owner_and_the_assistants_are_kept_apart(tmp_path):
    term = Term(tmp_path, "assistants: [{name: Helper, email: h@example.edu, sections: ['002']}]")
    result = run("mail", term.root, "--url", URL, "--from", "me@example.edu")
    assert (result.exit_code, "Warning" in result.output) == (0, False)
    out = term.root / "private/mail/links"
    links = {row["email"]: row["link"] for row in rows_of(term.root / "private/links.csv")}
    assert {row["email"]: row["link"] for row in rows_of(out / "merge.csv")} == links
    links["h@example.edu"] = rows_of(term.root / "private/assistant-links.csv")[0]["link"]
    assert (sorted(drafts(out)), [*drafts(out / "assistants")]) == ([A, B, C], ["Helper"])
    for message in (drafts(out) | drafts(out / "assistants")).values():
        [to] = message["To"].addresses
        assert [word for word in text_of(message).split() if URL in word] == [links[to.addr_spec]]
        assert (message["From"], message["X-Unsent"]) == ("me@example.edu", "1")


@pytest.mark.parametrize("url", [None, "http://localhost:8000", "http://0.0.0.0", "http://[::1]"])
def test_a_link_that_works_only_on_this_computer_is_pointed_out(course, url):
    assert "heatset serve" in warnings(mail(course.folder, "links", url=url))
    mail(course.folder, "links", url=URL)
    mailed = mail(course.folder, "links")
    link = rows_of(course.folder / "private/links.csv")[1]["link"]
    assert (warnings(mailed), link.startswith(URL)) == ("", True)
    assert link in text_of(drafts(mailed.folder)[B])


def test_a_sheet_goes_to_its_student_with_their_own_date(tmp_path):
    term = Term(tmp_path)
    dates = f"due: {PAST}\nsections: {{002: {{due: {LONG_PAST}}}}}\nopens: 2020-01-06"
    term.build("hw1", dates, formats=["html", "pdf"])
    term.override("hw1", f"{C},,,2020-04-01 12:00")
    mailed = mail(term.folder("hw1"))
    assert warnings(mailed) == ""
    dues = {A: "6 Mar 2020", B: "28 Feb 2020", C: "1 Apr 2020"}
    for row, (student, due) in zip(rows_of(mailed.folder / "merge.csv"), dues.items(), strict=True):
        message, handout = drafts(mailed.folder)[student], term.folder("hw1") / "handout"
        own = [(handout / f"{student}.{kind}").read_bytes() for kind in ("html", "pdf")]
        merged = [Path(row[each]).read_bytes() for each in ("attachment", "attachment_2")]
        assert attached(message) == merged == own
        assert message["To"].addresses[0].addr_spec == row["email"] == f"s{student[-1]}@example.edu"
        assert due in text_of(message)
    term.assign("hw1", f"due: {FUTURE}")
    said = warnings(mail(term.folder("hw1"), now=datetime(2020, 1, 1, tzinfo=timezone.utc)))
    assert "your later edit" in said
    assert "does not open until Mon 6 Jan" in said


def test_feedback_has_the_students_own_score_and_page(tmp_path):
    term = Term(tmp_path, students=STUDENTS | {D: "001"})
    term.build("hw1", f"due: {PAST}")
    term.override("hw1", f"{D},,excused,")
    term.grade("hw1", {A: TEN, B: SIX})
    out = mail(term.folder("hw1")).folder
    assert [row["points"] for row in rows_of(out / "merge.csv")] == ["10", "6", "", ""]
    said = {A: "10 out of 10", B: "6 out of 10", C: "No answers", D: "excused"}
    for student, words in said.items():
        message, page = (
            drafts(out)[student],
            term.folder("hw1") / f"results/feedback/{student}.html",
        )
        assert (words in text_of(message), attached(message)) == (True, [page.read_bytes()])


def send_on_the_site(course):
    with closing(Classroom(course.folder)) as room:
        room.submit(room.snapshot(), A, {"1b": "85 C"})


def correct_the_problem(course):
    course.edit("heater.yaml", "points: 6", "points: 7")
    course.build()


def swap_a_page(course):
    course.write(f"hw1/results/feedback/{A}.html", course.feedback(B))


def override(course):
    course.override(f"{A},1b,2,,,")


@pytest.mark.parametrize("change", [send_on_the_site, correct_the_problem, swap_a_page, override])
def test_stale_feedback_is_refused_and_the_earlier_mail_removed(tmp_path, change):
    course = Course(tmp_path).build()
    course.hand_in(SIX)
    out = mail(course.folder).folder
    change(course)
    removal = "" if change is correct_the_problem else ".*was removed"  # a build removes it itself
    with pytest.raises(InputError, match=f"feedback of {A}.* is out of date{removal}"):
        mail(course.folder)
    assert not [*out.iterdir()]
    course.grade({})
    assert len(drafts(mail(course.folder).folder)) == 3


def test_solutions_are_pointed_out_while_anybody_can_submit(tmp_path):
    term = Term(tmp_path)
    term.build("hw1", f"due: {PAST}\nlate: {{penalty: 10 %, cutoff: 3 days}}")

    def said(day, solutions=True):
        term.grade("hw1", {A: TEN}, solutions=solutions)
        return warnings(mail(term.folder("hw1"), now=datetime(2020, 3, day, tzinfo=timezone.utc)))

    assert f"{A}, {B}, {C} can still submit" in said(9)
    assert said(9, solutions=False) == said(11) == ""
    term.override("hw1", f"{B},,,{FUTURE}")
    assert f"but {B} can still submit" in said(11)


@pytest.mark.parametrize("what", ["links", "sheets", "feedback"])
def test_mail_follows_the_roster_as_it_is_now(tmp_path, what):
    term = Term(tmp_path)
    term.build("hw1", f"due: {PAST}")
    term.grade("hw1", {B: TEN})
    folder = term.root if what == "links" else term.folder("hw1")
    out = mail(folder, what).folder
    (out / "notes.txt").write_text("mine")
    term.enrol({A: "001", C: "002", D: "002"})
    term.write("roster.csv", (term.root / "roster.csv").read_text().replace("s1@", "new@"))
    mailed = mail(folder, what)
    assert (D in drafts(out), D in warnings(mailed)) == (what == "links", what != "links")
    assert not [*out.rglob(f"{B}*")]
    assert B not in [row["student"] for row in rows_of(out / "merge.csv")]
    assert drafts(out)[A]["To"].addresses[0].addr_spec == "new@example.edu"
    assert (out / "notes.txt").exists()


def test_odd_names_stay_text_and_bad_addresses_are_named(tmp_path):
    roster = (
        "id,name,email\n../1,=Sample(1),a@example.edu\nx2,Sample Ç,c@example.edu\n"
        'x3,Sample D,\nx4,Sample E,"e,f@example.edu"\n'
    )
    course = Course(tmp_path, 'title: "=Fins\\nBcc: x@example.edu"', roster=roster).build()
    mailed = mail(course.folder)
    rows, found = rows_of(mailed.folder / "merge.csv"), drafts(mailed.folder)
    assert [row["email"] for row in rows] == ["a@example.edu", "c@example.edu", "", ""]
    assert not any(cell.startswith("=") for row in rows for cell in row.values())
    assert (len(found), found["x3"]["To"], found["x4"]["To"]) == (4, None, None)
    assert found["x2"]["To"].addresses[0].display_name == "Sample Ç"
    assert found["x2"]["Subject"] == "=Fins Bcc: x@example.edu: your sheet"
    assert "no address, so their mail is unaddressed: x3" in warnings(mailed)
    assert "malformed address, so their mail is unaddressed: x4" in warnings(mailed)


def test_people_who_share_an_address_or_a_file_name_do_not_share_mail(tmp_path):
    each = "{name: %s, email: h@example.edu, sections: ['1']}"
    mailed = mail(Term(tmp_path, f"assistants: [{each % 'Al'}, {each % 'AL'}]").root, url=URL)
    found = drafts(mailed.folder / "assistants")
    assert {name.lower(): message["To"] for name, message in found.items()} == {
        "al": None,
        "al_": None,
    }
    assert "another has too" in warnings(mailed)


def test_open_review_items_are_pointed_out(tmp_path):
    course = Course(tmp_path).build()
    course.grade({"a.txt": answer_file(A, {"1b": "8 5 or so"})})
    assert "1 item to review" in warnings(mail(course.folder))


@pytest.mark.parametrize(
    ("folder", "options", "said"),
    [
        ("", "--what sheets", "is for one homework"),
        ("", "--from nobody", "--from takes one address"),
        ("", "--url https://", "--url takes an address"),
        ("assignments", "", "neither a course nor"),
        ("built/hw1", "--what links", "one link for the term"),
        ("built/hw1", "--what feedback", "not graded yet"),
        ("built/hw1", f"--url {URL}", "only for links"),
    ],
)
def test_a_wrong_request_says_what_to_do(tmp_path, folder, options, said):
    term = Term(tmp_path)
    term.build("hw1", "")
    result = run("mail", term.root / folder, *options.split())
    assert (result.exit_code, said in result.output) == (2, True)
    assert not [*term.root.rglob("mail")]
