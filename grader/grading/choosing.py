"""Which of a student's several submissions counts."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from string import ascii_lowercase

from grader.course.deadline import Deadline
from grader.course.overrides import Overrides
from grader.course.review import ReviewKind
from grader.course.submissions import Submission
from grader.words import some_of

TIME_FIX = "To apply a penalty, put the time under 'submitted' in overrides.csv."


@dataclass
class Choice:
    submission: Submission
    is_late: bool
    doubts: list[tuple[ReviewKind, str]] = field(
        default_factory=list
    )  # kind and detail, for review


def choose(submissions: Sequence[Submission], deadline: Deadline, overrides: Overrides) -> Choice:
    """The last one on time; failing that, the last that still earns something."""

    def is_late(each: Submission) -> bool:
        flagged = each.flagged_late and not overrides.has_own_due
        return flagged or bool(deadline.days_late(each.time))

    filled = _in_order([each for each in submissions if each.filled] or submissions)
    if overrides.submitted:
        filled = _retimed(filled, overrides.submitted)
    on_time = [each for each in filled if not is_late(each)]
    pool = _in_order(on_time or [each for each in filled if deadline.share(each.time)] or filled)
    chosen, doubts = pool[-1], []
    for other in reversed(pool[:-1]):
        if other.time == chosen.time or not _problems(other) & _problems(chosen):
            both = _joined(chosen, other)
            if both is not chosen and deadline.share(other.time) != deadline.share(chosen.time):
                detail = (
                    f"{other.source} came earlier than {chosen.source}, but shares its penalty."
                )
                doubts.append((ReviewKind.SEVERAL_SUBMISSIONS, detail))
            chosen = both
    choice = Choice(chosen, is_late(chosen), doubts)
    timed = all(each.time for each in pool)
    rivals = [e for e in pool if not _includes(chosen, e) and (not timed or e.time == chosen.time)]
    if rivals:
        sources = ", ".join(each.source for each in rivals)
        detail = f"No time tells them apart. {chosen.source} was marked; {sources} was not."
        choice.doubts.append((ReviewKind.SEVERAL_SUBMISSIONS, detail))
    for other in (each for each in reversed(filled) if each not in rivals):
        if dropped := [label for label in other.filled if label not in chosen.filled]:
            detail = (
                f"{chosen.source} counts, and leaves {some_of(dropped)} blank. "
                f"{other.source} has {'a late answer' if is_late(other) else 'an answer'} there."
            )
            choice.doubts.append((ReviewKind.ANSWER_NOT_COUNTED, detail))
            break
    if on_time and not chosen.time and (late := [each for each in filled if is_late(each)]):
        detail = (
            f"{chosen.source} has no time, so it counts as on time; {late[-1].source} was late."
        )
        choice.doubts.append((ReviewKind.UNKNOWN_TIME, f"{detail} {TIME_FIX}"))
    return choice


def _in_order(submissions: Sequence[Submission]) -> list[Submission]:
    """By time if all have one, and otherwise as they were named."""
    timed = all(each.time for each in submissions)
    return sorted(submissions, key=lambda each: each.time.timestamp() if timed and each.time else 0)


def _retimed(submissions: list[Submission], moment: datetime) -> list[Submission]:
    """The last submission, and any with no time, came at `moment`; none came after it."""
    last = submissions[-1].time
    return [
        replace(
            each,
            time=min(each.time, moment) if each.time and each.time != last else moment,
            time_doubt="",
            flagged_late=False,
        )
        for each in submissions
    ]


def _problems(submission: Submission) -> set[str]:
    """Those that it has a line or a column for, blank or not."""
    return {label.rstrip(ascii_lowercase) for label in submission.answers}


def _includes(whole: Submission, part: Submission) -> bool:
    return part.filled.items() <= whole.filled.items()


def _joined(chosen: Submission, other: Submission) -> Submission:
    """Work that was split over two files, unless they disagree on a part."""
    both = replace(
        chosen,
        source=f"{other.source} with {chosen.source}",
        answers={**other.answers, **chosen.answers, **other.filled, **chosen.filled},
        stray_lines=other.stray_lines + chosen.stray_lines,
    )
    return both if _includes(both, other) and not _includes(chosen, other) else chosen
