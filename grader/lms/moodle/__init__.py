"""Moodle: its gradebook and worksheet, its downloads, and a cloze quiz in Moodle XML."""

from typing import TYPE_CHECKING

from grader.lms.on_demand import on_demand

if TYPE_CHECKING:
    from grader.lms.moodle.downloads import feedback_file, file_names
    from grader.lms.moodle.worksheet import worksheet_in

__all__ = ["feedback_file", "file_names", "worksheet_in"]
__getattr__ = on_demand(
    __name__, feedback_file="downloads", file_names="downloads", worksheet_in="worksheet"
)
