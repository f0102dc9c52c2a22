"""D2L Brightspace: its gradebook and its downloads."""

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import tzinfo

from grader.course.students import StudentIndex
from grader.files.dates import read_moment
from grader.files.tables import Row
from grader.grading.result import Result
from grader.intake.rosters import Cells
from grader.intake.uploads import FileNames, Upload
from grader.lms.layouts import Column, Export, GradebookLayout


class _Gradebook(GradebookLayout):
    grade_heading = r"(?P<title>.+) Points Grade(?: <.*?MaxPoints:(?P<points>[\d.,]+).*>)?"
    steps = "In D2L: Grades > Enter Grades > Import."

    def recognises(self, keys: Sequence[str]) -> bool:
        return bool({"endoflineindicator", "orgdefinedid"} & set(keys))

    def student(self, cells: Cells) -> Cells | None:
        plain = {field: cell.removeprefix("#") for field, cell in cells.items()}
        return None if plain["login"].lower().startswith("demo.student") else plain

    def identity(self, export: Export, rows: Sequence[Row]) -> list[int]:
        return sorted(export.columns[each] for each in ("id", "login") if each in export.columns)

    def headings(self, column: Column) -> list[str]:
        return [f"{column.title} Points Grade", "End-of-Line Indicator"]

    def after_score(self, result: Result) -> list[str]:
        return ["#"]


def _upload(found: re.Match[str], students: StudentIndex, zone: tzinfo) -> Upload:
    time = None
    with suppress(ValueError):
        time = read_moment(
            f"{found['date']} {found['hour']}:{found['minute']} {found['half'] or ''}", zone
        )
    return Upload(found["name"], students.by("name", found["name"]), time)


_FILE_NAME = re.compile(
    r"\d+-\d+ ?- (?P<name>.+?) ?- (?P<date>\w+ \w+,? \d{4})"
    r" (?P<hour>\d{1,2}):?(?P<minute>\d\d)\s?(?P<half>[AaPp][Mm])?"
)
GRADEBOOKS = [_Gradebook()]
FILE_NAMES = FileNames(_FILE_NAME, _upload, "name", contents_page="index.html")
