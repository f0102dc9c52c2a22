import pytest

from grader.course.lti_records import Account
from grader.course.students import Student
from grader.intake.accounts import AccountMatcher

ROSTER = [
    Student("0001", "Sample, Alpha Q.", "alpha@example.edu", "alpha"),
    Student("0002", "Bravo Sample", "bravo@example.edu"),
    Student("0003", "Robert Specimen"),
    Student("0004", "Delta Taken", "delta@example.edu"),
]


def outcome(**details):
    match = AccountMatcher(ROSTER, {"0004"}).match(Account(sub="7", **details))
    return match.student.id if match.student else "doubt" if match.doubt else "new"


@pytest.mark.parametrize(
    ("details", "expected"),
    [
        ({"number": "0001"}, "0001"),
        ({"number": "1", "name": "Alpha Sample"}, "0001"),
        ({"email": "ALPHA@example.edu"}, "0001"),
        ({"login": "alpha", "name": "Álpha Sample"}, "0001"),
        ({"number": "0001", "email": "alpha@example.edu", "name": "New Name"}, "0001"),
        ({"number": "0001", "email": "own@example.org", "name": "Alpha Sample"}, "0001"),
        ({"number": "0003", "name": "Bob Specimen"}, "0003"),
        # A classmate's number in one's own profile.
        ({"number": "0001", "email": "bravo@example.edu"}, "doubt"),
        ({"number": "0001", "email": "echo@example.edu", "name": "Echo Sample"}, "doubt"),
        ({"number": "0003", "name": "Somebody Else"}, "doubt"),
        ({"number": "0004", "email": "delta@example.edu", "name": "Delta Taken"}, "doubt"),
        # A name alone is never enough, and neither is nothing.
        ({"name": "Bravo Sample", "email": "own@example.org"}, "doubt"),
        ({"name": "Bob Specimen", "email": "bob@example.edu"}, "doubt"),
        ({}, "doubt"),
        ({"name": "Echo Sample", "email": "echo@example.edu"}, "new"),
        ({"name": "Bob Specimen", "number": "0009"}, "new"),
        ({"name": "Delta Taken", "number": "0009"}, "new"),
    ],
)
def test_an_account_is_matched_only_beyond_doubt(details, expected):
    assert outcome(**details) == expected


def test_a_newcomer_takes_no_identifier_of_another_student():
    account = Account(sub="7", name="Echo", number="1", email="bravo@example.edu")
    assert AccountMatcher(ROSTER, ()).newcomer(account, "spare") == Student("spare", "Echo")
