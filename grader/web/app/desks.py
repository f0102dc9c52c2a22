"""What the pages that decide have in common."""

from flask import abort

from grader.web.app.workspace import Homework, workspace
from grader.workflows.campus import THE_INSTRUCTOR
from grader.workflows.desk import Desk

FEW = 4  # a decision for more students than this is made in the background


def desk_of(homework: Homework) -> Desk:
    return Desk.of(workspace().state(), THE_INSTRUCTOR, homework.room or abort(404))
