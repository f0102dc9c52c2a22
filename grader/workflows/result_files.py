"""Writing the feedback and the tables of `results/`."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from grader.course import paths
from grader.course.ledger import Ledger
from grader.course.record import IssuedRecord
from grader.course.review import ReviewItem
from grader.files.tables import csv_bytes
from grader.files.writing import write_within, zip_bytes
from grader.grading.result import Result
from grader.lms import moodle
from grader.parallel import in_processes
from grader.render.csv_rows import PART_COLUMNS, grade_table, part_rows, review_table
from grader.render.html import Pages
from grader.render.workbook import workbook_bytes


def write_pages(
    stage: Path,
    pages: Pages,
    results: Sequence[Result],
    review: Sequence[ReviewItem],
    solutions: bool,
) -> None:
    write_one = partial(_write_feedback, stage, pages, solutions)
    rows = in_processes(write_one, results, "Feedback", least=4 if solutions else 100)
    tables: dict[str, list[Sequence[object]]] = {
        paths.GRADES: grade_table(results),
        paths.PARTS: [PART_COLUMNS, *(row for own in rows for row in own)],
        paths.REVIEW: review_table(review),
    }
    for name, table in tables.items():
        write_within(stage, name, csv_bytes(table))
    sheets = {Path(name).stem: table for name, table in tables.items()}
    write_within(stage, paths.WORKBOOK, workbook_bytes(sheets))


def _write_feedback(stage: Path, pages: Pages, solutions: bool, result: Result) -> list[list[str]]:
    write_within(stage, paths.feedback(result.sheet.file), pages.feedback(result, solutions))
    return [list(map(str, row)) for row in part_rows(result)]


def moodle_feedback(stage: Path, record: IssuedRecord, collected: Ledger) -> bytes:
    return zip_bytes(
        {
            moodle.feedback_file(folder): (
                stage / paths.feedback(record.sheets[student].file)
            ).read_bytes()
            for student, folder in collected.moodle_folders.items()
        }
    )
