"""The pages of a course's staff."""

from typing import Any

from grader.course.lti_store import has_lti
from grader.course.review import grouped
from grader.course.settings import moment_text
from grader.grading.regrades import requests_of
from grader.render.report import class_report, guide_to
from grader.web.site.course_pages import pages_of
from grader.workflows.campus import THE_INSTRUCTOR, CourseState, Staff
from grader.workflows.desk import Desk
from grader.workflows.history import in_words
from grader.workflows.lti.status import LtiStatus, lti_status


def home_page(state: CourseState, staff: Staff, token: str) -> str:
    rows = [_row(name, Desk.of(state, staff, room), state) for name, room in state.rooms.items()]
    faults = [
        *state.faults,
        *state.unserved,
        *(room.fault for room in state.rooms.values() if room.fault),
    ]
    return pages_of(state.course).render(
        "site/staff.html",
        staff=staff,
        homeworks=sorted(rows, key=lambda row: row["order"]),
        faults=faults if staff.sections is None else [],
        token=token,
        lms=_lms_status(state, staff),
    )


def _lms_status(state: CourseState, staff: Staff) -> LtiStatus | None:
    return lti_status(state) if staff.sections is None and has_lti(state.course.root) else None


def lms_page(state: CourseState, staff: Staff, **shown: Any) -> str:
    return pages_of(state.course).render(
        "lti/status-page.html", status=lti_status(state), may_admit=staff == THE_INSTRUCTOR, **shown
    )


def _row(name: str, desk: Desk, state: CourseState) -> dict[str, Any]:
    snapshot, room = desk.snapshot, desk.room
    spec, ids = snapshot.record.assignment.spec, state.ids_in(snapshot.record)
    askers = {each.student for each in room.regrade_requests()} & desk.students
    works = (snapshot.work(student, room.entries(student)) for student in askers)
    dues = [each.due for each in (spec.deadline, *spec.section_deadlines.values()) if each.due]
    return {
        "id": name,
        "title": spec.heading.title,
        "due": moment_text(dues[0]) + " and others" * (len(set(dues)) > 1) if dues else "",
        "order": dues[0].timestamp() if dues else float("inf"),
        "requests": sum(not each.is_settled for work in works for each in requests_of(work)),
        "sheetless": len(state.register.enrolled) - len(ids),
    }


def review_page(desk: Desk, **shown: Any) -> str:
    results, review = desk.marked()
    students = desk.snapshot.record.students
    return desk.snapshot.pages.render(
        "site/review.html",
        groups=[
            {"heading": heading, "entries": items, "guide": guide_to(items[0], results)}
            for heading, items in grouped(review).items()
        ],
        count=len(review),
        students={each: students[each] for each in desk.students},
        results=[
            {"student": students[r.sheet.student], "status": r.status, "points": r.points}
            for r in results
            if r.sheet.student in desk.students
        ],
        **shown,
    )


def student_page(desk: Desk, student: str, **shown: Any) -> str:
    [result], review = desk.marked(student)
    return desk.snapshot.pages.feedback(
        result,
        solutions=True,
        template="site/student.html",
        review=review,
        labels=[part.label for part in result.sheet.parts],
        due=moment_text(result.due) if result.due else "",
        decisions=[row | {"what": in_words(row)} for row in desk.decisions(student)],
        **shown,
    )


def report_page(desk: Desk, state: CourseState, token: str) -> str:
    return desk.snapshot.pages.render(
        "site/report.html",
        report=class_report(*desk.marked(), desk.hand_in_times()),
        links=False,
        base=".",
        fault=desk.room.fault,
        home=f"../../{token}",
        lms=_lms_status(state, desk.staff),
    )
