"""What the feedback and the report say around the marks."""

import pytest

from tests.support import BALL, RIGHT, Course

CONCEPT = """id: concept
statement: A spoon stands in hot tea.
ask:
  which:
    prompt: Which end is warmer?
    options:
      - {text: The wet end., right: true}
      - {text: The dry end.}
"""


@pytest.mark.parametrize(
    ("pick", "solutions", "is_shown"),
    [
        ("wrong", False, True),
        ("blank", False, True),
        ("right", True, True),
        ("right", False, False),
    ],
)
def test_a_concept_problems_statement_is_shown_where_it_helps(tmp_path, pick, solutions, is_shown):
    course = Course(tmp_path, problems="[heater.yaml, concept.yaml]")
    course.write("concept.yaml", CONCEPT)
    key = next(row for row in course.build().key if row["part"].startswith("2"))
    label, right = key["part"], key["value"].strip()[0].upper()
    letters = {"right": right, "wrong": "B" if right == "A" else "A", "blank": ""}
    course.hand_in(RIGHT | {label: letters[pick]}, solutions=solutions)
    assert ("A spoon stands" in course.feedback()) == is_shown


def test_the_reports_sentences_are_set_apart(tmp_path):
    course = Course(tmp_path, problems="[ball.yaml]")
    course.write("ball.yaml", BALL)
    course.build().hand_in({"1a": "0.5", "1c": "Conduction is slow."})
    assert "%. Written answers" in (course.folder / "results/report.html").read_text("utf-8")
