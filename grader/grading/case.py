"""One student's result, from their files, their tries on the site and any overrides."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from grader.course.overrides import Overrides
from grader.course.record import IssuedRecord
from grader.course.review import ReviewItem, ReviewKind
from grader.course.settings import moment_text
from grader.course.submissions import Submission, Try
from grader.grading.choosing import TIME_FIX, choose
from grader.grading.penalties import with_penalty
from grader.grading.result import Result, Status
from grader.grading.tries import Progress
from grader.marking.marker import mark_problem, mark_sheet
from grader.marking.marks import Mark, points_text
from grader.marking.reading import other_readings
from grader.units.verdicts import Verdict
from grader.words import counted, some_of


class StudentWork:
    """One student's work. Whatever the instructor should look at is left in `review`."""

    def __init__(
        self, record: IssuedRecord, student: str, overrides: Mapping[str, Overrides]
    ) -> None:
        self.spec, self.sheet = record.assignment.spec, record.sheets[student]
        self.overrides, self.rules = overrides.get(student) or Overrides(), self.spec.rules
        self.deadline = self.spec.deadline.extended(self.overrides.due)
        self.review: list[ReviewItem] = []

    def _list(self, kind: ReviewKind, detail: str) -> None:
        if "" not in self.overrides.points:  # a total set by hand settles every question
            self.review.append(ReviewItem(kind, self.sheet.student, detail))

    def progress(self, tries: Sequence[Try]) -> list[Progress]:
        if moment := self.overrides.submitted:
            tries = [replace(each, sent=min(each.sent, moment)) for each in tries]
        return [Progress.replay(p, tries, self.rules, self.deadline) for p in self.sheet.problems]

    def result(self, submissions: Sequence[Submission], tries: Sequence[Try], held: bool) -> Result:
        fitting = [each for each in submissions if self._is_for_this_sheet(each)]
        choice = choose(fitting, self.deadline, self.overrides) if fitting else None
        chosen = choice.submission if choice else None
        for kind, detail in choice.doubts if choice else ():
            self._list(kind, detail)
        marks = self._file_marks(chosen) if chosen else mark_sheet(self.sheet, {}, self.rules)
        current = self._current([each for each in tries if each.is_counted])
        if current:
            on_site = [mark for progress in self.progress(current) for mark in progress.best()]
            marks = [
                max(pair, key=lambda m: (m.points, bool(m.judgement.typed)))
                for pair in zip(marks, on_site, strict=True)
            ]
        late = any(mark.adjustment for mark in marks) or bool(choice and choice.is_late)
        self._list_uncounted(tries, marks)
        if not (chosen or current or self.overrides.has_own_marks):
            return Result(
                self.sheet, Status.REVIEW if held or submissions or tries else Status.MISSING, marks
            )
        marks = [self._overridden(mark) for mark in marks]
        for mark in marks:
            typed, ask, verdict = mark.judgement.typed, mark.part.ask, mark.judgement.verdict
            is_unreadable = verdict == Verdict.UNREADABLE
            others = other_readings(ask, typed, self.rules, mark.posed.problem.system)
            meant = [
                mark_problem(mark.posed, {mark.part.label: o.spelled}, self.rules) for o in others
            ]
            could_be = max((each.points for marks in meant for each in marks), default=0)
            if (is_unreadable or could_be > mark.points) and not mark.overridden:
                kind = (
                    ReviewKind.UNREADABLE_ANSWER if is_unreadable else ReviewKind.DOUBTFUL_READING
                )
                self._list(kind, f"{mark.part.label} is '{typed}'. {mark.judgement.note}")
        total, reason = self.overrides.points.get("", (None, ""))
        note = self.deadline.explanation(chosen.time) if chosen else ""
        if total is not None:
            note = f"Your instructor set this total. {reason}".strip()
        return Result(self.sheet, Status.LATE if late else Status.GRADED, marks, total, note)

    def _is_for_this_sheet(self, submission: Submission) -> bool:
        fits = submission.code.lower() in ("", self.sheet.fingerprint)
        if not fits:
            fix = "To mark it against the current one, delete its 'sheet:' line."
            self._list(
                ReviewKind.OTHER_SHEET,
                f"{submission.source} was saved from a sheet "
                f"with other numbers, and was not marked. {fix}",
            )
        return fits

    def _current(self, tries: Sequence[Try]) -> list[Try]:
        if not tries:
            return []
        numbers = {(part.label, p.fingerprint) for p in self.sheet.problems for part in p.parts}
        current = [each for each in tries if (each.label, each.variant) in numbers]
        if len(current) < len(tries):
            stale = counted(len(tries) - len(current), "answer")
            self._list(
                ReviewKind.OTHER_SHEET,
                f"{stale} sent to the site before a reissue were not marked.",
            )
        return current

    def _list_uncounted(self, tries: Sequence[Try], marks: Sequence[Mark]) -> None:
        blank = {mark.part.label for mark in marks if not mark.judgement.typed}
        blank -= self.overrides.points.keys()
        unmended = [each for each in tries if not each.is_counted and each.label in blank]
        if sent := [f"{each.label} '{each.typed}'" for each in unmended]:
            self._list(
                ReviewKind.ANSWER_NOT_COUNTED,
                f"The site asked for a unit or a readable number, and got none: {some_of(sent)}.",
            )

    def _file_marks(self, submission: Submission) -> list[Mark]:
        marks = mark_sheet(self.sheet, submission.answers, self.rules)
        labels = {mark.part.label for mark in marks}
        unplaced = [f"{n}: {typed}" for n, typed in submission.filled.items() if n not in labels]
        if any(mark.judgement.verdict in (Verdict.BLANK, Verdict.WRONG) for mark in marks):
            unplaced += submission.stray_lines
        if unplaced:
            quoted = "; ".join(f"'{text[:60]}'" for text in unplaced[:5])
            self._list(
                ReviewKind.UNPLACED_ANSWER,
                f"In {submission.source}, this belongs to no part: {quoted}.",
            )
        wrong = sum(mark.judgement.verdict == Verdict.WRONG for mark in marks)
        is_mostly_wrong = wrong and 2 * wrong >= len(submission.filled)
        if self.sheet.was_reissued and not submission.code and is_mostly_wrong:
            self._list(
                ReviewKind.REISSUED_SHEET,
                f"{submission.source} was marked against the reissued numbers, "
                "but may answer the earlier ones.",
            )
        if submission.time_doubt and self.deadline.due and not self.overrides.has_own_due:
            doubt = f"{submission.source}: {submission.time_doubt} No penalty was taken."
            self._list(ReviewKind.UNKNOWN_TIME, f"{doubt} {TIME_FIX}")
        if submission.time and not self.deadline.share(submission.time):
            sent = moment_text(submission.time.astimezone(self.spec.zone))
            worth = sum(mark.points for mark in marks)
            self._list(
                ReviewKind.TOO_LATE,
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
