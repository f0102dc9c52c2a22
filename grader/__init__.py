"""Auto-graded homework for heat-transfer courses.

Public: the names below and the functions of `grader.core`. Everything else is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from grader.errors import InputError
    from grader.problem.loading import load_problem
    from grader.units.answers import read_answer
    from grader.units.refusals import AnswerError
    from grader.workflows.building import build
    from grader.workflows.exporting import export
    from grader.workflows.grading import grade

__version__ = "0.1.0"
__all__ = ["AnswerError", "InputError", "build", "export", "grade", "load_problem", "read_answer"]

# Imported on first use, so that `heatset --help` starts at once.
_HOMES = {
    "AnswerError": "units.refusals",
    "InputError": "errors",
    "build": "workflows.building",
    "export": "workflows.exporting",
    "grade": "workflows.grading",
    "load_problem": "problem.loading",
    "read_answer": "units.answers",
}


def __getattr__(name: str) -> Any:
    if name == "core":
        return import_module("grader.core")
    if name not in _HOMES:
        raise AttributeError(f"module 'grader' has no attribute {name!r}")
    return getattr(import_module(f"grader.{_HOMES[name]}"), name)
