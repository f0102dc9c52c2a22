"""The keys of an assignment file, and what they mean for drawing, marking and lateness."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta, timezone
from functools import cache, cached_property
from typing import Annotated, Any, Literal
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, BeforeValidator, model_validator

from grader.core.materials.fluids import fluid_name
from grader.course.deadline import Deadline
from grader.course.sections import is_in
from grader.errors import suggestion
from grader.files.dates import has_clock, read_moment
from grader.files.documents import Schema
from grader.files.zones import UnsureZone, zone_names
from grader.marking.marks import Rules
from grader.problem.keys import Id, Many, about, shorthand_for
from grader.problem.model import Options
from grader.problem.property_files import read_fluid_table
from grader.problem.property_model import PropertyMode
from grader.problem.scope import parse_tolerance
from grader.variants.sheet import Heading

_SPANS = {"s": 1, "m": 60, "h": 3600, "d": 86400, "w": 604800}
_LETTER_COUNTRIES = ("America/", "US/", "Canada/", "Pacific/Honolulu")


def _share(value: Any) -> Any:
    found = re.fullmatch(r"(\d*[.,]?\d+) ?(%?)", str(value).strip())
    share = float(found[1].replace(",", ".")) / (100 if found[2] else 1) if found else -1
    if not 0 <= share <= 1:
        raise ValueError("write a share such as 10 % or 0.1.")
    return share


def read_span(text: str) -> timedelta:
    found = re.fullmatch(
        r"(\d{1,4}(?:\.\d+)?) ?(s|sec|second|min|minute|h|hr|hour|d|day|week)s?|0", text.lower()
    )
    if not found:
        raise ValueError("write a length of time such as 15 min, 2 h or 3 days.")
    return timedelta(seconds=float(found[1]) * _SPANS[found[2][0]] if found[1] else 0)


def _checked_by(read: Callable[[str], object]) -> AfterValidator:
    def check(text: str) -> str:
        read(text)
        return text

    return AfterValidator(check)


def _moment(text: str) -> None:
    with suppress(UnsureZone):  # the assignment's own zone may settle it
        read_moment(text, timezone.utc)


def _span_or_moment(text: str) -> object:
    return (_moment if re.search(r"\d{4}|[/:]", text) else read_span)(text)


@cache
def _zone_names() -> dict[str, str]:
    return {name.lower(): name for name in zone_names()}


def _zone(name: str) -> str:
    """In its proper case. Any case would load from a Mac's disk, and then not on Gradescope."""
    name = _zone_names().get(name.lower(), name)
    try:
        ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        hint = suggestion(name, _zone_names().values())
        fix = hint if hint.startswith("Did") else "Write one like America/Chicago."
        raise ValueError(f"unknown time zone. {fix}") from None
    return name


Share = Annotated[float, BeforeValidator(_share)]
_LOWER = BeforeValidator(lambda value: value.lower() if isinstance(value, str) else value)


Moment = Annotated[str, _checked_by(_moment)]
Zone = Annotated[str, AfterValidator(_zone)]
Units = Annotated[Literal["si", "us"] | None, _LOWER]


class SectionSpec(Schema):
    due: Moment | None = about("This section's own due time.")
    opens: Moment | None = about("When the site first shows it to this section.")


class SlotSpec(Schema):
    use: str | None = about("A bank id, or a problem file beside this one.")
    pick: int = about("How many of 'from' each student gets.", 1, ge=1)
    pool: Many[str] = about("The problems to pick from.", [], alias="from", max_length=50)
    points: float | None = about("Scales the problem's parts to this total.", ge=0, le=1e6)
    units: Units = about("Converts this entry, whatever the assignment's units.")
    properties: Annotated[Literal["values", "table", "lookup"] | None, _LOWER] = about(
        "How students get this entry's properties."
    )

    @property
    def references(self) -> list[str]:
        return [self.use] if self.use else self.pool

    @model_validator(mode="after")
    def _is_complete(self) -> "SlotSpec":
        if bool(self.use) == bool(self.pool):
            raise ValueError("each entry needs either 'use', or 'pick' with 'from'.")
        if self.pick > len(set(self.references)):
            raise ValueError(f"cannot pick {self.pick} from {len(set(self.references))}.")
        return self


class LateSpec(Schema):
    grace: Annotated[str, _checked_by(read_span)] = about("Such as 15 min.", "0")
    penalty: Share | None = about("Taken off for each day begun, such as 10 %.")
    cutoff: Annotated[str, _checked_by(_span_or_moment)] | None = about(
        "When work stops counting: a date, or a span such as 3 days."
    )


class AssignmentSpec(Schema):
    format: int = about("The version of this file format.", 1)
    id: Id = about("A short permanent name, such as hw7.", ...)
    title: str = about("The heading of every sheet.", "", max_length=200)
    instructions: str = about("A paragraph at the top of every sheet.", "", max_length=5000)
    due: Moment | None = about("Such as 2027-02-12 23:59.")
    timezone: Zone | None = about("Such as America/Chicago.")
    problems: Many[Annotated[SlotSpec, shorthand_for("use")]] = about(
        "The problems, in order.", ..., min_length=1, max_length=100
    )
    units: Units = about("Converts every problem.")
    properties: Annotated[Literal["values", "table", "lookup"], _LOWER] = about(
        "How students get fluid properties.", "values"
    )
    tables: dict[str, str] = about("Your own table for a fluid, such as {water: water.csv}.", {})
    show_units: bool = about("Name each answer's unit, and read a bare number in it.", False)
    decimal: Annotated[Literal["point", "comma"], _LOWER] = about("The decimal mark.", "point")
    tolerance: Annotated[str, _checked_by(parse_tolerance)] | None = about(
        "Replaces the default 2 %."
    )
    credit: dict[str, Share] = about(
        "The share of the points for a verdict, for a mistake's id, or for any 'named' mistake.", {}
    )
    late: LateSpec | None = about("Without this, late work earns nothing.")
    attempts: int = about("Tries for each part on the site.", 3, ge=1, le=100)
    paper: Annotated[Literal["a4", "letter"] | None, _LOWER] = about("The size of the PDFs.")
    opens: Moment | None = about("When the site first shows it. A date alone means as it begins.")
    weight: float | None = about("How much it counts in a course's total. The default is 1.", ge=0)
    sections: dict[str, SectionSpec] | None = about("Other dates, by the roster's section.")

    @cached_property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.timezone or "UTC")

    @cached_property
    def deadline(self) -> Deadline:
        return self._deadline_at(self.due)

    @cached_property
    def section_deadlines(self) -> dict[str, Deadline]:
        sections = (self.sections or {}).items()
        return {name: self._deadline_at(each.due) for name, each in sections if each.due}

    @property
    def is_dated(self) -> bool:
        return bool(self.due or self.section_deadlines)

    def deadline_for(self, section: str) -> Deadline:
        """A student in two sections has the later date."""
        own = (each for name, each in self.section_deadlines.items() if is_in(section, name))
        return max(own, key=lambda each: each.due or 0, default=self.deadline)

    def opens_for(self, section: str) -> datetime | None:
        sections = (self.sections or {}).items()
        texts = [each.opens for name, each in sections if each.opens and is_in(section, name)]
        shared = [self.opens] if self.opens else []
        return min(map(self._opening, texts or shared), default=None)

    @cached_property
    def latest_section(self) -> str:
        """The one whose work is due last. It is empty if that is the shared date."""

        def dates(section: str) -> tuple[float, ...]:
            moments = self.deadline_for(section).due, self.opens_for(section)
            return tuple(each.timestamp() if each else 0.0 for each in moments)

        return max(["", *(self.sections or ())], key=dates)

    def _opening(self, text: str) -> datetime:
        moment = read_moment(text, self.zone).astimezone(self.zone)
        return moment if has_clock(text) else moment.replace(hour=0, minute=0, second=0)

    def _deadline_at(self, due_text: str | None) -> Deadline:
        if not due_text:
            return Deadline()
        due = read_moment(due_text, self.zone).astimezone(self.zone)
        if not self.late:
            return Deadline(due)
        cutoff = None
        if text := self.late.cutoff:
            is_span = isinstance(_span_or_moment(text), timedelta)
            end = due if is_span else read_moment(text, self.zone).astimezone(self.zone)
            cutoff = read_span(text) if is_span else end.replace(second=0) - due.replace(second=0)
        penalty = self.late.penalty
        if penalty is None:  # a grace alone must not do away with the deadline
            penalty = 1.0 if cutoff is None else 0.0
        return Deadline(due, read_span(self.late.grace), penalty, cutoff)

    @property
    def rules(self) -> Rules:
        return Rules(
            self.decimal,
            self.show_units,
            self.credit,
        )

    @property
    def heading(self) -> Heading:
        due = self.deadline.due
        paper = self.paper or (
            "letter" if (self.timezone or "").startswith(_LETTER_COUNTRIES) else "a4"
        )
        return Heading(
            self.id,
            self.title or self.id,
            moment_text(due) if due else "",
            self.instructions,
            self.decimal,
            self.show_units,
            paper,
            self.deadline_for(self.latest_section).policy,
        )

    def options(self, table_files: Mapping[str, bytes]) -> Options:
        tables = {
            fluid_name(fluid): read_fluid_table(table_files[file], file, fluid_name(fluid))
            for fluid, file in self.tables.items()
        }
        tolerance = parse_tolerance(self.tolerance) if self.tolerance else None
        return Options(self.units, PropertyMode(self.properties), tolerance, tables)

    def options_of(self, reference: str, shared: Options) -> Options:
        """With what the problem's own entry sets."""
        slot = next((each for each in self.problems if reference in each.references), None)
        if not slot:
            return shared
        mode = PropertyMode(slot.properties or self.properties)
        return replace(shared, units=slot.units or self.units, properties=mode)


def moment_text(moment: datetime) -> str:
    return f"{moment:%a} {moment.day} {moment:%b %Y, %H:%M %Z}"
