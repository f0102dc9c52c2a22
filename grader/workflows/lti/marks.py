"""Keeping a copy of each student's latest mark, from which the LMS is served.

Nothing tells this of a try, an override or a regrade. It compares what the marks rest on with what
they rested on last time, so no change can be missed, whichever program made it, and whenever.
"""

import hashlib
import logging
from typing import Any

from grader import __version__
from grader.course.lti_records import Column, Mark, MarkedUpTo, Score, key_of
from grader.course.lti_store import reading, writing
from grader.grading.doubts.reviewing import reviewed
from grader.grading.result import Status
from grader.workflows.campus import CourseState
from grader.workflows.classroom import Classroom, Snapshot
from grader.workflows.enrolling import known_as

_LOG = logging.getLogger("heatset")
NO_WORK, EXCUSED = "has no work that counts", "is excused"
NOT_MARKED = "has work that could not be marked"


def linked_homeworks(state: CourseState) -> list[str]:
    with reading(state.course.root) as store:
        linked = {each.homework for each in store.all(Column).values()}
    return [name for name in state.rooms if name in linked]


def note_marks(state: CourseState, homework: str) -> bool:
    """Whether anything had changed."""
    room, root = state.rooms[homework], state.course.root
    with reading(root) as store:
        before = store.get(MarkedUpTo, key_of(homework))
    # Both are taken before the work is read, so that a change meanwhile is seen next time.
    files, (last, senders) = room.file_stamp(), room.senders_since(before.entry if before else 0)
    snapshot = room.snapshot()
    if room.fault:  # the overrides in force may not be the instructor's latest
        return False
    record, ids = snapshot.record, known_as(snapshot.record.students, state.register)
    stamp = _digest(__version__, files, ids)
    if before and (before.stamp, before.entry) == (stamp, last):
        return False
    # A newcomer changes the record, and must not have the whole class marked again.
    rules = _digest(__version__, files[1:], record.shared_json)
    is_whole = not before or before.rules != rules or before.entry > last
    issues = {each.student.id: each for each in record.issues}
    if before and before.stamp == stamp and not is_whole:
        ids = {student: own for student, own in ids.items() if own in senders}
    sheets = {student: _digest(issues[own]) for student, own in ids.items()}
    with reading(root) as store:
        old = {student: store.get(Mark, key_of(homework, student)) for student in ids}
    marks = [
        Mark(homework=homework, student=s, sheet=sheets[s], **_result(room, snapshot, own))
        for s, own in ids.items()
        if is_whole or own in senders or not (mark := old[s]) or mark.sheet != sheets[s]
    ]
    now = MarkedUpTo(homework=homework, stamp=stamp, rules=rules, entry=last)
    with writing(root) as store:
        if store.get(MarkedUpTo, now.key) == before:  # else another program was quicker
            for each in (now, *marks):
                store.put(each)
    return True


def _digest(*values: object) -> str:
    return hashlib.sha256(repr(values).encode()).hexdigest()[:20]


def _result(room: Classroom, snapshot: Snapshot, student: str) -> dict[str, Any]:
    entries, is_held = room.entries(student), snapshot.is_held(student)
    try:
        work = snapshot.work(student, entries)
        if not (result := work.result).has_score and (work.entries or is_held):
            result = reviewed(work, is_held)[0]
    except Exception:  # whatever one student typed, the others' marks must go
        _LOG.exception("the work of %s could not be marked", student)
        return {"why_none": NOT_MARKED}
    if not (result.has_score and result.sheet.points):
        whys = {Status.EXCUSED: EXCUSED, Status.REVIEW: NOT_MARKED}
        return {"why_none": whys.get(result.status, NO_WORK)}
    score = Score(
        points=round(result.points, 4),
        maximum=round(result.sheet.points, 4),
        comment=result.note,
        submitted=max((each.time for each in work.counting if each.time), default=None),
    )
    return {"score": score}
