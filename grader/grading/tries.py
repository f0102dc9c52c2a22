"""Answers sent one at a time: what counts as a try, and the mark that the tries earn.

The site and `grade` both replay the stored tries through here, so they cannot disagree.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from grader.course.deadline import Deadline
from grader.course.submissions import Try
from grader.grading.penalties import with_penalty
from grader.marking.marker import mark_problem
from grader.marking.marks import RIGHT, Mark, Rules
from grader.marking.reading import read_part
from grader.units.refusals import AnswerError
from grader.units.verdicts import Verdict
from grader.variants.sheet import Part, PosedProblem


@dataclass
class Progress:
    """One student's tries at one problem, each marked by the answers that stood with it."""

    posed: PosedProblem
    rules: Rules
    history: dict[str, list[Mark]] = field(default_factory=dict)
    latest: dict[str, str] = field(default_factory=dict)

    @classmethod
    def replay(
        cls, posed: PosedProblem, tries: Sequence[Try], rules: Rules, deadline: Deadline
    ) -> "Progress":
        progress, labels = cls(posed, rules), {part.label for part in posed.parts}
        own = [
            each
            for each in tries
            if each.is_counted and each.label in labels and each.variant == posed.fingerprint
        ]
        for (_, sent), batch in groupby(own, lambda each: (each.batch, each.sent)):
            answers = {each.label: each.typed for each in batch}
            progress.latest |= answers
            for mark in with_penalty(mark_problem(posed, progress.latest, rules), deadline, sent):
                marks = progress.history.get(mark.part.label)
                if mark.part.label in answers:
                    progress.history.setdefault(mark.part.label, []).append(mark)
                elif marks and mark.points > marks[-1].points:
                    marks[-1] = mark  # it follows from an answer that was sent after it
        return progress

    def best(self) -> list[Mark]:
        return [
            max(reversed(self.history.get(blank.part.label, [blank])), key=lambda mark: mark.points)
            for blank in mark_problem(self.posed, {}, self.rules)
        ]

    def tries_left(self, part: Part, attempts: int) -> int:
        marks = self.history.get(part.label, [])
        if any(mark.judgement.verdict == Verdict.CORRECT for mark in marks):
            return 0
        # With a try for every choice, guessing would always win.
        allowed = min(attempts, len(part.ask.choices) - 1) if part.ask.choices else attempts
        return max(allowed - len(marks), 0)

    def screen(
        self, answers: Mapping[str, str], attempts: int
    ) -> tuple[dict[str, str], dict[str, str]]:
        """The answers that count as tries, and why each of the others does not.

        No reason depends on whether a number is right.
        """
        counted: dict[str, str] = {}
        reasons: dict[str, str] = {}
        unread: dict[str, str] = {}
        order, ancestors = list(self.posed.problem.steps), self.posed.problem.ancestors
        for part in sorted(self.posed.parts, key=lambda part: order.index(part.ask.name)):
            label, typed = part.label, answers.get(part.label, "").strip()
            verdict, why = self._reading_fault(part, typed)
            waits_for = [
                other for name, other in unread.items() if name in ancestors[part.ask.name]
            ]
            if verdict == Verdict.BLANK or not self.tries_left(part, attempts):
                continue
            if verdict in (Verdict.UNREADABLE, Verdict.NO_UNIT):
                reasons[label], unread[part.ask.name] = f"{why} No try was used.", label
            elif waits_for:
                reasons[label] = (
                    f"Mend {waits_for[0]} first, since this builds on it. No try was used."
                )
            elif not self._is_repeat(part, typed, counted):
                counted[label] = typed
        return counted, reasons

    def _reading_fault(self, part: Part, typed: str) -> tuple[Verdict | None, str]:
        try:
            read_part(part.ask, typed, self.rules)
        except AnswerError as error:
            return error.verdict, str(error)
        return None, ""

    def _is_repeat(self, part: Part, typed: str, counted: Mapping[str, str]) -> bool:
        """A double click sends the same answer twice. It counts again only if it now follows."""
        earlier = [
            m.judgement.verdict
            for m in self.history.get(part.label, [])
            if m.judgement.typed == typed
        ]
        if (
            not earlier
            or typed == self.latest[part.label]
            or any(verdict in RIGHT for verdict in earlier)
        ):
            return bool(earlier)
        marks = mark_problem(self.posed, {**self.latest, **counted, part.label: typed}, self.rules)
        return not any(mark.part is part and mark.judgement.verdict in RIGHT for mark in marks)
