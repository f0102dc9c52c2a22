"""Marks less what lateness costs."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime

from grader.course.deadline import Deadline
from grader.marking.marks import Mark


def with_penalty(marks: Iterable[Mark], deadline: Deadline, moment: datetime | None) -> list[Mark]:
    share, why = deadline.share(moment), deadline.explanation(moment)
    return [
        replace(m, points=m.points * share, adjustment=why) if why and m.points else m
        for m in marks
    ]
