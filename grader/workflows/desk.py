"""What one of the staff may see and decide of one homework."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from grader.course.attempts import site_entries
from grader.course.decisions import read_decisions, standing
from grader.course.override_rows import Cells
from grader.course.review import ReviewItem, ReviewKind
from grader.errors import InputError
from grader.grading.result import Result
from grader.grading.whole_class import without_dropped
from grader.render.report import hand_in_times
from grader.workflows.campus import CourseState, Staff
from grader.workflows.classroom import Classroom, Snapshot
from grader.workflows.deciding import Decision, decide, undo

# One such item may stand for students of every section.
_THE_INSTRUCTORS = (
    ReviewKind.OVERRIDES_CONFLICT,
    ReviewKind.OVERRIDE_LOWERS,
    ReviewKind.OVERRIDE_AMBIGUOUS,
)


@dataclass(frozen=True)
class Desk:
    staff: Staff
    room: Classroom
    snapshot: Snapshot
    students: set[str]

    @classmethod
    def of(cls, state: CourseState, staff: Staff, room: Classroom) -> "Desk":
        snapshot = room.snapshot()
        return cls(staff, room, snapshot, state.students_of(staff, snapshot.record))

    def marked(self, student: str = "") -> tuple[list[Result], list[ReviewItem]]:
        """For all of these students, or for one."""
        if self.staff.sections is None and not student:
            dropped = self.snapshot.record.students.keys() - self.students
            return without_dropped(*self.room.results(self.snapshot), dropped)
        wanted = self.students & {student} if student else self.students
        results, review = self.room.results(self.snapshot, wanted)
        is_instructor = self.staff.sections is None
        return results, [
            each for each in review if is_instructor or each.kind not in _THE_INSTRUCTORS
        ]

    def hand_in_times(self) -> dict[str, str]:
        now = self.snapshot
        ledger = now.received.plus(site_entries(self.room.folder))
        return hand_in_times(now.record, ledger, now.overrides)

    def decisions(self, student: str) -> list[Cells]:
        rows = standing(read_decisions(self.room.folder))
        return [row for row, _ in rows if row["student"] == student]

    def decide(self, *decisions: Decision) -> None:
        """All of them or none, and one undo takes them back. Raises InputError."""
        self._require_own([each.student for each in decisions])
        with self.room.deciding:
            now = replace(self, snapshot=self.room.snapshot())
            if self.room.fault:
                raise InputError(
                    f"Nothing was stored, since this must be mended first: {self.room.fault}"
                )
            review = now.marked()[1] if any(each.item for each in decisions) else []
            decide(self.room, decisions, review, self.staff.name)

    def undo(self, number: str) -> list[Cells]:
        """The rows that it takes back. Raises InputError."""
        with self.room.deciding:
            found = standing(read_decisions(self.room.folder))
            rows = [row for row, _ in found if row["decision"] == number and not row["undoes"]]
            if not rows:
                raise InputError("That decision has been undone already. Nothing was stored.")
            if self.staff.sections is not None:
                self._require_own([row["student"] for row in rows])
            undo(self.room, number, self.staff.name)
        return rows

    def _require_own(self, students: Sequence[str]) -> None:
        nobody = {""} if self.staff.sections is None else set()
        if not set(students) <= self.students | nobody:
            raise InputError("That student is not in your sections. Nothing was stored.")
