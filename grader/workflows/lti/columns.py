"""Which columns of an LMS's gradebook take which homework's marks."""

from pathlib import Path

from grader.course.lti_records import Column, Delivery, LmsCourse
from grader.course.lti_store import LtiStore, reading, writing
from grader.lms.lti.deep_links import Activity
from grader.lms.lti.services import Services
from grader.workflows.campus import CourseState
from grader.workflows.lti.registering import coded


def activities(state: CourseState) -> dict[str, Activity]:
    """The built homeworks. One with dates by section gives the LMS none."""
    found = {}
    for name, room in state.rooms.items():
        record = room.snapshot().record
        spec, points = record.assignment.spec, record.sheet(record.issues[0]).points
        due = None if spec.section_deadlines else spec.deadline.due
        resource = f"heatset:{state.course.spec.id}:{name}"
        found[name] = Activity(name, resource, spec.heading.title, round(points, 4), due)
    return found


def note_column(store: LtiStore, course: LmsCourse, homework: str, url: str) -> None:
    """With no URL, the column is noted as lacking, unless the homework has another."""
    lacking = Column(course=course.key, homework=homework, lacking=homework)
    if url:
        column = Column(course=course.key, homework=homework, url=url)
        store.put(store.get(Column, column.key) or column, homework=homework)
        store.delete(lacking)
    elif not any(each.homework == homework for each in columns_of(store, course)):
        store.put(lacking)
        store.update(course, synced=0.0)


def columns_of(store: LtiStore, course: LmsCourse) -> list[Column]:
    return [each for each in store.all(Column).values() if each.course == course.key]


def find_columns(state: CourseState, course: LmsCourse, services: Services) -> None:
    """Takes up those that nobody has launched yet, and makes any that is lacking."""
    root, offered = state.course.root, activities(state)
    homeworks = {each.resource: name for name, each in offered.items()}
    listed = services.columns(course.line_items_url)
    with writing(root) as store:
        known = {each.url: each.resource for each in columns_of(store, course)}
        # Some LMSs list only the tool's own columns, so one has gone only if it was listed before.
        store.delete(*(e for e in columns_of(store, course) if e.resource and e.url not in listed))
        for url, (resource, label) in listed.items():
            # A launch knows better, unless the teacher has chosen another homework since.
            if resource in homeworks and known.get(url) not in ("", resource):
                note_column(store, course, homeworks[resource], url)
            if url in known or resource in homeworks:
                column = Column(course=course.key, homework="", url=url)
                store.update(column, resource=resource, label=label[:200])
    with reading(root) as store:
        lacking = [each.lacking for each in columns_of(store, course) if each.lacking in offered]
    for name in lacking:
        url = services.add_column(course.line_items_url, offered[name].column)
        with writing(root) as store:
            note_column(store, course, name, url)


def forget_column(root: Path, code: str) -> Column:
    """For one that was deleted in the LMS. If it is still there, it will be found again."""
    with writing(root) as store:
        column = coded(store, Column, code)
        store.delete(column, *(d for d in store.all(Delivery).values() if d.column == column.key))
    return column
