"""The queue: each cell of an LMS's gradebook, beside the mark that belongs in it."""

from collections import defaultdict
from dataclasses import dataclass

from grader.course.lti_records import (
    Column,
    Delivery,
    LmsCourse,
    Mark,
    Membership,
    Person,
    Platform,
)
from grader.course.lti_store import LtiStore

LEAST_GAP = 1.05  # seconds between two scores for one cell: Moodle counts in whole ones


@dataclass(frozen=True)
class Cell:
    platform: Platform
    course: LmsCourse
    column: Column
    person: Person
    mark: Mark | None
    delivery: Delivery

    @property
    def is_waiting(self) -> bool:
        score, delivery = self.mark and self.mark.score, self.delivery
        return bool(score) and (score != delivery.sent or bool(delivery.trying))

    @property
    def due(self) -> float:
        """A new mark does not wait out an old one's back-off."""
        delivery = self.delivery
        is_same = self.mark and self.mark.score == delivery.trying
        return max(delivery.next_try if is_same else 0.0, delivery.tried + LEAST_GAP)


def gradebook_cells(store: LtiStore) -> list[Cell]:
    """Of every student whom an admitted course has now."""
    platforms, courses, people = store.all(Platform), store.all(LmsCourse), store.all(Person)
    marks = {(each.homework, each.student): each for each in store.all(Mark).values()}
    deliveries = {(each.column, each.person): each for each in store.all(Delivery).values()}
    members = defaultdict(list)
    for seat in store.all(Membership).values():
        if seat.is_active and not seat.is_teacher and seat.person in people:
            members[seat.course].append(seat.person)
    return [
        Cell(
            platforms[course.platform],
            course,
            column,
            people[person],
            marks.get((column.homework, people[person].student)),
            deliveries.get((key, person)) or Delivery(column=key, person=person),
        )
        for key, column in store.all(Column).items()
        if (course := courses.get(column.course)) and course.is_admitted
        for person in members[column.course]
    ]
