"""Keeping a copy of each student's latest mark, from which the LMS is served.

Nothing tells this of a try, an override or a regrade. It compares what the marks rest on with what
they rested on last time, so no change can be missed, whichever program made it, and whenever.
"""

import logging
from typing import Any

from grader import __version__
from grader.course.lti_records import Column, Mark, MarkedUpTo, Score
from grader.course.lti_store import reading, writing
from grader.grading.result import Status
from grader.words import digest
from grader.workflows.campus import CourseState
from grader.workflows.classroom import Classroom, Snapshot
from grader.workflows.enrolling import known_as

_LOG = logging.getLogger("heatset")
NO_WORK, EXCUSED, NOT_MARKED = "has no work that counts", "is excused", "could not be marked"


def note_marks(state: CourseState) -> None:
    with reading(state.course.root) as store:
        linked = {each.homework for each in store.all(Column).values()}
        progress = {each.homework: each for each in store.all(MarkedUpTo).values()}
    for name in linked.intersection(state.rooms):
        _note(state, name, progress.get(name))


def _note(state: CourseState, homework: str, before: MarkedUpTo | None) -> None:
    room = state.rooms[homework]
    # Both are taken before the work is read, so that a change meanwhile is seen next time.
    files, (last, senders) = room.file_stamp(), room.senders_since(before.entry if before else 0)
    snapshot = room.snapshot()
    if room.fault:  # the overrides in force may not be the instructor's latest
        return
    ids = known_as(snapshot.record.students, state.register)
    stamp = digest([__version__, repr(files)]) + digest([repr(ids)])
    now = MarkedUpTo(homework=homework, stamp=stamp, entry=last)
    if now == before:
        return
    is_whole = not before or before.stamp != stamp or before.entry > last
    marks = [
        Mark(homework=homework, student=student, **_result(room, snapshot, own))
        for student, own in ids.items()
        if is_whole or own in senders
    ]
    with writing(state.course.root) as store:
        if store.get(MarkedUpTo, now.key) == before:  # else another program was quicker
            for each in (now, *marks):
                store.put(each)


def _result(room: Classroom, snapshot: Snapshot, student: str) -> dict[str, Any]:
    entries = room.entries(student)
    try:
        work = snapshot.work(student, entries)
        result = work.result
    except Exception:  # whatever one student typed, the others' marks must go
        _LOG.exception("the work of %s could not be marked", student)
        return {"why_none": NOT_MARKED}
    if not (result.has_score and result.sheet.points):
        return {"why_none": EXCUSED if result.status == Status.EXCUSED else NO_WORK}
    score = Score(
        points=round(result.points, 4),
        maximum=round(result.sheet.points, 4),
        comment=result.note,
        submitted=max((each.time for each in work.counting if each.time), default=None),
    )
    return {"score": score}
