"""The whole class marked, on all the cores."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from grader.course.overrides import Overrides
from grader.course.record import IssuedRecord
from grader.course.review import ReviewItem, ReviewKind
from grader.course.submissions import Collected, Try
from grader.grading.case import StudentWork
from grader.grading.result import Result
from grader.marking.marks import Mark
from grader.parallel import in_processes
from grader.variants.sheet import Sheet


def class_results(
    record: IssuedRecord,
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
        case = StudentWork(record, student, overrides)
        try:
            result = case.result(submissions[student], tries.get(student, ()), student in held)
        except Exception as error:  # whatever one student typed, the class must still be graded
            case.review = [
                ReviewItem(
                    ReviewKind.NOT_MARKED, student, f"heatset failed on this work: {error!r}"
                )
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
