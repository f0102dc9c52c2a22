"""How each family of LMS takes a score."""

import time
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import datetime

from tests.mock_lms.site import Site

TOOL_SUBMISSION = "https://canvas.instructure.com/lti/submission"
REQUIRED = ("userId", "timestamp", "activityProgress", "gradingProgress")


class Refusal(Exception):
    """A status and its reason."""


@dataclass
class Cell:
    points: float | None = None
    override: float | None = None
    modified: float = 0
    comments: list = field(default_factory=list)

    @property
    def shown(self):
        return self.points if self.override is None else self.override


class Gradebook(Site):
    def __init__(self, family, url):
        super().__init__(family, url)
        self.cells, self.attempts = defaultdict(Cell), Counter()
        self.scores, self.erasures, self.unpublished = [], 0, False

    def _cell(self, activity, sub):
        """The activity's own column, or else the first that the tool made for it."""
        columns = [
            c for c, item in self.line_items.items() if item.get("resourceLinkId") == activity
        ]
        return self.cells[columns[0], sub] if columns else Cell()

    def grade(self, activity, sub):
        return self._cell(activity, sub).shown

    def comments(self, activity, sub):
        return list(self._cell(activity, sub).comments)

    def override(self, activity, sub, grade):
        cell = self._cell(activity, sub)
        cell.override = grade
        if not self.canvas:
            cell.modified = int(time.time())

    def take_score(self, column, score):
        item = self.line_items[column]
        try:
            sub, stamp, _, progress = (score[name] for name in REQUIRED)
            stamp, points = datetime.fromisoformat(stamp).timestamp(), score.get("scoreGiven")
            if points is not None:
                scale = item["scoreMaximum"] / (
                    float(score["scoreMaximum"]) or item["scoreMaximum"]
                )
                points = round(float(points) * scale, 5)
        except (KeyError, TypeError, ValueError):
            raise Refusal(400, "Incorrect score received") from None
        if not self.is_student(str(sub), item["context"]):
            raise Refusal(
                *(
                    (422, "User not found in course or is not a student")
                    if self.canvas
                    else (400, "Incorrect score received")
                )
            )
        cell, comments = (
            self.cells[column, str(sub)],
            [score["comment"]] if score.get("comment") else [],
        )
        before = cell.points
        if self.canvas:
            points = points if progress in ("FullyGraded", "PendingManual") else None
            self._take_as_canvas(
                cell,
                points,
                comments,
                stamp,
                score.get(TOOL_SUBMISSION, {}),
                (item.get("resourceLinkId"), sub),
            )
        else:
            points = points if progress == "FullyGraded" else None
            self._take_as_moodle(cell, points, comments, int(stamp), column, sub)
        self.erasures += before is not None and cell.points is None
        self.scores.append(score)

    def _take_as_canvas(self, cell, points, comments, stamp, options, whose):
        if self.unpublished:
            raise Refusal(422, "This assignment is still unpublished")
        if stamp < cell.modified:
            raise Refusal(400, "Provided timestamp is before the last updated timestamp")
        self.attempts[whose] += options.get("new_submission") is not False
        if not options.get("prioritize_non_tool_grade"):
            cell.override = None
        cell.points, cell.modified = points, stamp
        cell.comments += comments

    def _take_as_moodle(self, cell, points, comments, stamp, column, sub):
        if cell.modified >= stamp:
            raise Refusal(
                409, f"Refusing score with an earlier timestamp for item {column} and user {sub}"
            )
        if points is not None:
            points = min(max(points, 0.0), self.line_items[column]["scoreMaximum"])
        changed, cell.points = (points, comments) != (cell.points, cell.comments), points
        if cell.override is not None or not changed:
            return
        cell.comments = comments
        if all(link["line_item"] != column for link in self.activities.values()):
            cell.modified = int(time.time()) if points is None else stamp
        else:
            # An activity's own column is dated by Moodle's clock, and not by the score's timestamp.
            cell.modified = 0 if points is None and not comments else int(time.time())
