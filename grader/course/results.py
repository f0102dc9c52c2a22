"""Each student's result, from their files, their tries on the site and any overrides."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from grader.course.overrides import Overrides
from grader.course.parallel import in_processes
from grader.course.record import Record
from grader.course.settings import AssignmentSpec, moment_text
from grader.errors import counted
from grader.lms.submissions import Collected, Submission
from grader.marking.lateness import with_penalty
from grader.marking.marker import mark_sheet
from grader.marking.marks import Mark, Result, ReviewItem, points_text
from grader.marking.tries import Progress, Try
from grader.problem.sheet import Sheet


def class_results(
    record: Record,
    collected: Collected,
    tries: Mapping[str, Sequence[Try]],
    overrides: Mapping[str, Overrides],
) -> tuple[list[Result], list[ReviewItem]]:
    submissions = defaultdict(list)
    for submission in collected.submissions:
        submissions[submission.student].append(submission)
    sheets, held = list(record.sheets.values()), set(collected.held)

    def mark_one(index: int) -> tuple[dict[str, Any], list[ReviewItem]]:
        student = sheets[index].student
        case = Case(record.assignment.spec, sheets[index], overrides.get(student) or Overrides())
        try:
            result = case.result(submissions[student], tries.get(student, ()), student in held)
        except Exception as error:  # whatever one student typed, the class must still be graded
            case.review = [
                ReviewItem("Not marked", student, f"heatset failed on this work: {error!r}")
            ]
            result = case.result((), (), held=True)
        return _detached(result), case.review

    marked = in_processes(mark_one, range(len(sheets)), "Marking", least=100)
    results = [_attached(sheet, fields) for sheet, (fields, _) in zip(sheets, marked, strict=True)]
    return results, sorted({*collected.review, *(item for _, items in marked for item in items)})


def _detached(result: Result) -> dict[str, Any]:
    """A result without its compiled problems, which cannot pass between processes."""
    marks = [(m.judgement, m.points, m.adjustment, m.overridden) for m in result.marks]
    return {"status": result.status, "marks": marks, "total": result.total, "note": result.note}


def _attached(sheet: Sheet, fields: dict[str, Any]) -> Result:
    parts = [(posed, part) for posed in sheet.problems for part in posed.parts]
    marks = [Mark(*part, *mark) for part, mark in zip(parts, fields["marks"], strict=True)]
    return Result(sheet, fields["status"], marks, fields["total"], fields["note"])


class Case:
    """One student's work. Whatever the instructor should look at is left in `review`."""

    def __init__(self, spec: AssignmentSpec, sheet: Sheet, overrides: Overrides) -> None:
        self.spec, self.sheet, self.overrides, self.rules = spec, sheet, overrides, spec.rules
        self.deadline = spec.deadline.extended(overrides.due)
        self.review: list[ReviewItem] = []

    def _list(self, kind: str, detail: str) -> None:
        if "" not in self.overrides.points:  # a total set by hand settles every question
            self.review.append(ReviewItem(kind, self.sheet.student, detail))

    def result(self, submissions: Sequence[Submission], tries: Sequence[Try], held: bool) -> Result:
        chosen = self._choose([each for each in submissions if self._is_for_this_sheet(each)])
        marks = self._file_marks(chosen) if chosen else mark_sheet(self.sheet, {}, self.rules)
        current = self._current(tries)
        if current:
            replayed = (
                Progress.replay(p, current, self.rules, self.deadline) for p in self.sheet.problems
            )
            on_site = [mark for progress in replayed for mark in progress.best()]
            marks = [
                max(pair, key=lambda m: (m.points, bool(m.judgement.typed)))
                for pair in zip(marks, on_site, strict=True)
            ]
        late = any(mark.adjustment for mark in marks) or bool(chosen and self._is_late(chosen))
        if not (chosen or current or self.overrides.has_own_marks):
            return Result(
                self.sheet, "review" if held or submissions or tries else "missing", marks
            )
        marks = [self._overridden(mark) for mark in marks]
        for mark in marks:
            if mark.judgement.doubt and not mark.overridden:
                kind = (
                    "Unreadable answer"
                    if mark.judgement.verdict == "unreadable"
                    else "Doubtful comma"
                )
                self._list(
                    kind, f"{mark.part.label} is '{mark.judgement.typed}'. {mark.judgement.doubt}"
                )
        total, reason = self.overrides.points.get("", (None, ""))
        note = self.deadline.explanation(chosen.time) if chosen else ""
        if total is not None:
            note = f"Your instructor set this total. {reason}".strip()
        return Result(self.sheet, "late" if late else "graded", marks, total, note)

    def _is_for_this_sheet(self, submission: Submission) -> bool:
        fits = submission.code.lower() in ("", self.sheet.fingerprint)
        if not fits:
            fix = "To mark it against the current one, delete its 'sheet:' line."
            self._list(
                "Other sheet",
                f"{submission.source} was saved from a sheet "
                f"with other numbers, and was not marked. {fix}",
            )
        return fits

    def _current(self, tries: Sequence[Try]) -> list[Try]:
        numbers = (
            {
                (part.label, posed.fingerprint)
                for posed in self.sheet.problems
                for part in posed.parts
            }
            if tries
            else set()
        )
        current = [each for each in tries if (each.label, each.variant) in numbers]
        if len(current) < len(tries):
            stale = counted(len(tries) - len(current), "answer")
            self._list("Other sheet", f"{stale} sent to the site before a reissue were not marked.")
        return current

    def _is_late(self, submission: Submission) -> bool:
        flagged = submission.flagged_late and not (self.overrides.due or self.overrides.submitted)
        return flagged or bool(self.deadline.days_late(submission.time))

    def _choose(self, submissions: list[Submission]) -> Submission | None:
        """The last one on time; failing that, the last that still earns something."""
        if not submissions:
            return None
        filled = [each for each in submissions if any(each.answers.values())] or submissions
        on_time = [each for each in filled if not self._is_late(each)]
        pool = on_time or [each for each in filled if self.deadline.share(each.time)] or filled
        timed = all(each.time for each in pool)
        chosen = max(
            reversed(pool), key=lambda each: each.time.timestamp() if timed and each.time else 0
        )
        for other in (each for each in pool if each is not chosen and each.time == chosen.time):
            chosen = chosen.joined(other) or chosen
        if rivals := [
            each.source
            for each in pool
            if not chosen.includes(each) and (not timed or each.time == chosen.time)
        ]:
            self._list(
                "Several submissions",
                f"No time tells them apart. {chosen.source} was marked; "
                f"{', '.join(rivals)} was not.",
            )
        if self.overrides.submitted:
            return replace(chosen, time=self.overrides.submitted, time_doubt="")
        late = [each.source for each in filled if self._is_late(each)]
        if late and on_time and not chosen.time:
            self._list(
                "Unknown time",
                f"{chosen.source} has no time, so it was marked as on time, though {late[-1]} "
                "was late. To apply a penalty, put the time under 'submitted' in overrides.csv.",
            )
        return chosen

    def _file_marks(self, submission: Submission) -> list[Mark]:
        marks = mark_sheet(self.sheet, submission.answers, self.rules)
        labels = {mark.part.label for mark in marks}
        unplaced = [
            f"{label}: {typed}"
            for label, typed in submission.answers.items()
            if typed and label not in labels
        ]
        if any(mark.judgement.verdict == "blank" for mark in marks):
            unplaced += submission.stray_lines
        if unplaced:
            quoted = "; ".join(f"'{text[:60]}'" for text in unplaced[:5])
            self._list(
                "Unplaced answer", f"In {submission.source}, this belongs to no part: {quoted}."
            )
        if submission.time_doubt and self.deadline.due and not self.overrides.due:
            fix = (
                "No penalty was taken. To apply one, "
                "put the time under 'submitted' in overrides.csv."
            )
            self._list("Unknown time", f"{submission.source}: {submission.time_doubt} {fix}")
        if submission.time and not self.deadline.share(submission.time):
            sent, worth = (
                moment_text(submission.time.astimezone(self.spec.zone)),
                sum(m.points for m in marks),
            )
            self._list(
                "Too late",
                f"Sent {sent}, so it earns nothing. "
                f"With an extension it would earn {points_text(worth)}.",
            )
        return with_penalty(marks, self.deadline, submission.time)

    def _overridden(self, mark: Mark) -> Mark:
        if mark.part.label not in self.overrides.points:
            return mark
        points, reason = self.overrides.points[mark.part.label]
        why = f"Your instructor set this mark. {reason}".strip()
        return replace(mark, points=points, adjustment=why, overridden=True)
