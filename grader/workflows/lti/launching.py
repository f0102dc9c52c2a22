"""What a launch does, without HTTP: it is checked, and leads to a page of the course."""

import time
from dataclasses import dataclass
from functools import cached_property, partial

from grader.course.lti_records import LmsCourse, Platform, Ticket
from grader.course.lti_store import LtiStore, reading, writing
from grader.course.settings import moment_text
from grader.lms.lti.calls import origin_of
from grader.lms.lti.claims import Launch, Member, Role
from grader.lms.lti.keys import ToolKey
from grader.lms.lti.launches import LaunchError, State, checked
from grader.workflows.campus import Campus
from grader.workflows.course_links import ASSISTANT
from grader.workflows.lti.columns import columns_of, note_column
from grader.workflows.lti.members import (
    WAS_TEACHER,
    issue_sheets,
    note_student,
    note_teacher,
    take_up_class,
)
from grader.workflows.lti.platform_keys import KeyRing
from grader.workflows.lti.registering import is_foreseen, tool_key
from grader.workflows.lti.tickets import NONCE, TEACHER, VISIT, issue_ticket, valid_ticket

_VISIT_SECONDS = 12 * 3600
_MOST_ORIGINS = 8
_NO_PAGE = {
    Role.ASSISTANT: "Your instructor has not listed you as an assistant. "
    "They can add your e-mail address under 'assistants' in the course's settings.",
    Role.TEST_STUDENT: "A test student gets no sheet. Open this as a teacher, and choose Preview.",
    Role.GUEST: "Only the students and the teachers of this course can open this.",
}


class TurnedAway(Exception):
    """A sound launch that leads nowhere, in words for whoever made it."""


@dataclass(frozen=True)
class Arrival:
    platform: Platform
    course: LmsCourse
    launch: Launch


class Gate:
    def __init__(self, campus: Campus) -> None:
        self._campus, self._root, self._keys = campus, campus.root, KeyRing(campus.root)

    def platform_for(self, issuer: str, client_id: str) -> Platform:
        with reading(self._root) as store:
            own = [each for each in store.all(Platform).values() if each.issuer == issuer]
        fitting = [each for each in own if client_id in ("", each.client_id)]
        if len(fitting) > 1:
            raise LaunchError("it names no client id. Add ?client_id=… to the tool's login URL")
        if not fitting:
            what = f"the issuer '{issuer[:200]}' and the client id '{client_id[:200]}'"
            raise LaunchError(f"no LMS is registered with {what}")
        return fitting[0]

    def arrive(self, token: str, state: State) -> Arrival:
        """Raises LaunchError, or LmsError if the LMS's keys cannot be had."""
        with reading(self._root) as store:
            found = [each for each in store.all(Platform).values() if each.code == state.platform]
        if not found:
            raise LaunchError("its state is not one of ours")
        platform, keys = found[0], partial(self._keys.key_set, found[0].keyset_url)
        launch = checked(token, platform, state, self.key, keys)
        with writing(self._root) as store:
            if valid_ticket(store, NONCE, state.salt):
                raise LaunchError("it has been used already")
            store.put(Ticket(purpose=NONCE, secret=state.salt, expires=state.expires + 60))
            return Arrival(platform, _noted(store, platform, launch), launch)

    @cached_property
    def key(self) -> ToolKey:
        return tool_key(self._root)

    def require_admitted(self, arrival: Arrival) -> None:
        if not (course := arrival.course).is_admitted:
            own = (
                "If it is yours, press Admit on the LMS page of the heatset app, or run "
                f"'heatset lti' on its folder with --admit {course.code}. Then open this again."
            )
            fix = own if arrival.launch.role == Role.TEACHER else "Tell your instructor."
            raise TurnedAway(f"This course has not been admitted to heatset yet. {fix}")

    def destination(self, arrival: Arrival) -> str:
        """A path of the site. Raises TurnedAway."""
        launch, homework = arrival.launch, arrival.launch.homework
        if homework and homework not in self._campus.state().rooms:
            raise TurnedAway(f"The homework '{homework[:80]}' has not been handed out yet.")
        if homework:
            with writing(self._root) as store:
                note_column(store, arrival.course, homework, launch.line_item)
        if launch.role == Role.STUDENT:
            return self._students_page(arrival)
        owner = self._staff_owner(arrival)
        with writing(self._root) as store:
            store.update(arrival.course, synced=0.0)
            token = issue_ticket(store, VISIT, _VISIT_SECONDS, owner)
        door = "t" if owner.startswith(ASSISTANT) else "i"
        return f"{door}/{token}" + f"/{homework}/report" * bool(homework)

    def begin_choosing(self, arrival: Arrival) -> set[str]:
        """The homeworks that this course has already. Raises TurnedAway."""
        self._staff_owner(arrival)
        with writing(self._root) as store:
            store.update(arrival.course, chosen=time.time())
            return {each.homework for each in columns_of(store, arrival.course)}

    def _staff_owner(self, arrival: Arrival) -> str:
        """Moodle calls assistants instructors too, so the course's own list comes first."""
        role, account = arrival.launch.role, arrival.launch.account
        if role not in (Role.TEACHER, Role.ASSISTANT):
            raise TurnedAway(_NO_PAGE.get(role, "Only a teacher can do this."))
        with writing(self._root) as store:
            note_teacher(store, arrival.course, arrival.platform.issuer, account.sub)
        assistants = self._campus.state().course.spec.assistants
        if assistants and not account.email:
            raise TurnedAway(
                "The LMS sent no e-mail address, so we cannot tell a teacher from an assistant. "
                "Have it share e-mail addresses with heatset."
            )
        for each in assistants:
            if account.email and each.email.lower() == account.email.lower():
                return ASSISTANT + each.name
        if role == Role.ASSISTANT:
            raise TurnedAway(_NO_PAGE[role])
        return TEACHER + (account.name or account.email or "a teacher")

    def _students_page(self, arrival: Arrival) -> str:
        campus, homework = self._campus, arrival.launch.homework
        member, state = Member(arrival.launch.account, Role.STUDENT, True), campus.state()
        with writing(self._root) as store:
            where = (arrival.course, arrival.platform.issuer)
            person, is_changed = note_student(store, state.register, *where, member)
        if is_changed:
            take_up_class(state)
            state = campus.state()
        if person.doubt == WAS_TEACHER:
            raise TurnedAway(
                "You have taught this course, so you get no sheet. As a teacher, choose Preview. "
                "If you are a student now, ask your instructor to match you on the LMS page."
            )
        if not person.student:
            raise TurnedAway(
                "We cannot tell for sure who you are on the class list. Your instructor has been "
                "asked, on the LMS page of heatset. Tell them too, and then open this again."
            )
        if not (student := state.register.students.get(person.student)):
            raise TurnedAway(
                "The class list has a fault, so you cannot join. Tell your instructor."
            )
        for name in [homework] if homework else state.rooms:
            issue_sheets(state, state.rooms[name], [student.id])
        home = f"s/{campus.token_of(student.id)}"
        if not homework or state.seat(student.id, homework):
            return home + f"/{homework}" * bool(homework)
        record = state.rooms[homework].snapshot().record
        own = record.students.get(state.ids_in(record).get(student.id, ""))
        if own and (opens := record.assignment.spec.opens_for(own.section)):
            raise TurnedAway(f"This homework opens on {moment_text(opens)}.")
        raise TurnedAway("You have no sheet of this homework. Ask your instructor for one.")


def _noted(store: LtiStore, platform: Platform, launch: Launch) -> LmsCourse:
    fresh = LmsCourse(platform=platform.key, deployment=launch.deployment, context=launch.context)
    course = store.get(LmsCourse, fresh.key) or fresh
    return store.put(
        course,
        title=launch.title or course.title,
        first_seen_by=course.first_seen_by or f"the {launch.role} {launch.account.described}",
        is_admitted=course.is_admitted or is_foreseen(platform, course),
        family=launch.family or course.family,
        origins=tuple(dict.fromkeys([*sorted(launch.origins), *course.origins]))[:_MOST_ORIGINS],
        line_items_url=launch.line_items or course.line_items_url,
        members_url=launch.members_url or course.members_url,
        synced=course.synced if launch.members_url in ("", course.members_url) else 0.0,
    )


def framers(store: LtiStore) -> set[str]:
    """The origins that may show the site in a frame."""
    platforms = store.all(Platform)
    own = (url for p in platforms.values() for url in (p.issuer, p.auth_url, p.lms_url))
    courses = (each for each in store.all(LmsCourse).values() if each.is_admitted)
    return {*map(origin_of, own), *(o for each in courses for o in each.origins)} - {""}
