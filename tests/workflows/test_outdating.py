"""What is ready to send or import does not outlive the marks or sheets that it was made from."""

import pytest

import grader
from grader.workflows.mailing import mail
from grader.workflows.summaries import current_summary
from tests.support import HEATER, A, B
from tests.term_support import FUTURE, PAST, SIX, STUDENTS, TEN, D, Term

FILES = {
    "sheets": "built/hw1/private/mail/sheets/merge.csv",
    "feedback": "built/hw1/private/mail/feedback/merge.csv",
    "own": "built/hw1/results/gradebook.csv",
    "term": "results/gradebook.csv",
}


@pytest.fixture
def term(tmp_path):
    term = Term(tmp_path)
    term.build("hw1", f"due: {PAST}")
    term.grade("hw1", {A: TEN, B: SIX}, gradebook=term.root / "roster.csv")
    for what in ("sheets", "feedback"):
        mail(term.folder("hw1"), what)
    term.totals()
    assert not gone(term)
    return term


def gone(term):
    return {name for name, path in FILES.items() if not (term.root / path).exists()}


def removals(outcome):
    return sum(each.startswith("Removed the outdated") for each in outcome.notes)


def regrade(term):
    return grader.grade(term.folder("hw1"), gradebook=term.root / "roster.csv")


def test_nothing_is_removed_while_it_is_true(term):
    assert removals(term.build("hw1")) == removals(regrade(term)) == 0
    term.enrol(STUDENTS | {D: "001"})
    assert removals(term.build("hw1")) == removals(regrade(term)) == 0
    assert not gone(term)


def test_a_changed_mark_takes_the_feedback_mail_and_the_terms_gradebook(term):
    term.override("hw1", f"{B},1b,4,")
    current_summary(term.folder("hw1"))  # as a running site would
    assert (removals(regrade(term)), gone(term)) == (2, {"feedback", "term"})


def test_a_corrected_answer_takes_all_that_holds_marks(term):
    term.write("problems/own.yaml", HEATER.replace("T_out + q", "T_in + q"))
    assert removals(term.build("hw1")) == len(gone(term))
    assert gone(term) >= {"feedback", "own", "term"}


def test_a_sheet_with_a_new_date_takes_only_the_sheets_mail(term):
    term.override("hw1", f"{A},,,{FUTURE}")
    assert (removals(term.build("hw1")), gone(term)) == (1, {"sheets"})


def test_a_late_student_without_a_solution_is_named(term):
    def told(**options):
        return [each for each in term.build("hw1", **options).notes if "--solutions" in each]

    assert told() == told(solutions=True) == []
    term.enrol(STUDENTS | {D: "001"})
    assert told() == [f"private/solutions has nothing for {D}. Build again with --solutions."]
    assert told(solutions=True) == []
