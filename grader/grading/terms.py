"""The terms on which one student is marked."""

from dataclasses import dataclass
from datetime import tzinfo

from grader.course.deadline import Deadline
from grader.course.overrides import StudentOverrides
from grader.course.settings import AssignmentSpec
from grader.marking.marks import Rules


@dataclass(frozen=True)
class Terms:
    rules: Rules
    attempts: int
    deadline: Deadline
    zone: tzinfo
    overrides: StudentOverrides

    @classmethod
    def of(cls, spec: AssignmentSpec, overrides: StudentOverrides) -> "Terms":
        return cls(
            spec.rules, spec.attempts, spec.deadline.extended(overrides.due), spec.zone, overrides
        )
