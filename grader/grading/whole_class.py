"""The whole class marked, on all the cores."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import partial

from grader.course.overrides import Overrides
from grader.course.record import IssuedRecord
from grader.course.review import ReviewItem, ReviewKind
from grader.course.submissions import Collected, Submission, Try
from grader.grading.case import StudentWork
from grader.grading.result import Result
from grader.parallel import in_processes


def class_results(
    record: IssuedRecord,
    collected: Collected,
    tries: Mapping[str, Sequence[Try]],
    overrides: Mapping[str, Overrides],
) -> tuple[list[Result], list[ReviewItem]]:
    submissions = defaultdict(list)
    for submission in collected.submissions:
        submissions[submission.student].append(submission)
    work = [(s, submissions[s], tries.get(s, ()), s in collected.held) for s in record.sheets]
    sheets = record.sheets.values()
    shared = [each for s in sheets for each in (s, *s.problems, *s.parts)]
    marked = in_processes(partial(_marked, record, overrides), work, "Marking", 100, shared)
    review = {*collected.review, *(item for _, items in marked for item in items)}
    return [result for result, _ in marked], sorted(review)


def _marked(
    record: IssuedRecord,
    overrides: Mapping[str, Overrides],
    work: tuple[str, Sequence[Submission], Sequence[Try], bool],
) -> tuple[Result, list[ReviewItem]]:
    student, submissions, tries, held = work
    case = StudentWork(record, student, overrides)
    try:
        return case.result(submissions, tries, held), case.review
    except Exception as error:  # whatever one student typed, the class must still be graded
        item = ReviewItem(ReviewKind.NOT_MARKED, student, f"heatset failed on this work: {error!r}")
        return case.result((), (), held=True), [item]
