from datetime import datetime, timedelta, timezone

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.course.settings import AssignmentSpec


def deadline(late, due="2027-03-13 23:59"):
    settings = {
        "id": "x",
        "problems": ["x"],
        "due": due,
        "timezone": "America/Chicago",
        "late": late,
    }
    return AssignmentSpec.model_validate(settings).deadline


@pytest.mark.parametrize(
    ("utc", "share"),
    [  # Chicago is six hours behind UTC until its clocks go forward on 14 March.
        ("2027-03-14 05:59:59", 1),
        ("2027-03-14 06:14:59", 1),
        ("2027-03-14 06:15:00", 0.9),
        ("2027-03-15 04:59:00", 0.9),
        ("2027-03-15 05:00:00", 0.8),
        ("2027-03-16 05:00:00", 0),
    ],
)
def test_grace_penalty_and_cut_off_follow_the_courses_clock(utc, share):
    moment = datetime.fromisoformat(utc).replace(tzinfo=timezone.utc)
    for cutoff in ("2 days", "2027-03-15"):
        assert (
            deadline({"grace": "15 min", "penalty": "10 %", "cutoff": cutoff}).share(moment)
            == share
        )


@given(st.integers(0, 3000), st.integers(1, 100), st.none() | st.integers(0, 100))
def test_it_closes_exactly_when_credit_ends(grace, penalty, cutoff):
    rule = deadline(
        {
            "grace": f"{grace} min",
            "penalty": f"{penalty} %",
            "cutoff": None if cutoff is None else f"{cutoff} h",
        },
        "2027-06-01",
    )
    assert rule.share(rule.closes) == 0 < rule.share(rule.closes - timedelta(seconds=1))
