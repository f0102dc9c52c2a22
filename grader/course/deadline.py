"""When work is due, and what lateness costs."""

import math
from dataclasses import dataclass, replace
from datetime import datetime, timedelta, timezone

_DAY = timedelta(days=1)


@dataclass(frozen=True)
class Deadline:
    """With no late policy, `per_day` is 1: late work earns nothing."""

    due: datetime | None = None
    grace: timedelta = timedelta()
    per_day: float = 1.0
    cutoff: timedelta | None = None  # after the due time

    def extended(self, due: datetime | None) -> "Deadline":
        """An old extension must not shorten a deadline that has since moved past it."""
        return replace(self, due=max(due, self.due)) if due and self.due else self

    def moved_to(self, due: datetime) -> "Deadline":
        return replace(self, due=due)

    def has_passed(self, now: datetime) -> bool:
        return bool(self.due and now >= self._end)

    def cuts_short(self, old: "Deadline", now: datetime) -> bool:
        """Whether taking its place would make work late after the fact."""
        return bool(self.due and self.has_passed(now) and (not old.due or old.due > self.due))

    @property
    def _end(self) -> datetime:
        """Work due at 23:59 is on time through the whole of that minute."""
        assert self.due
        return self.due.replace(second=0) + timedelta(minutes=1)

    def days_late(self, moment: datetime | None) -> int:
        """Days begun since the due time, on the course's own clock."""
        if not self.due or not moment or moment < self._end.astimezone(timezone.utc) + self.grace:
            return 0
        return max((moment.astimezone(self.due.tzinfo) - self._end) // _DAY + 1, 1)

    def share(self, moment: datetime | None) -> float:
        """The share of its points that work sent at `moment` keeps."""
        days = self.days_late(moment)
        if days and moment and self.cutoff is not None and moment >= self._end + self.cutoff:
            return 0.0
        return max(round(1 - days * self.per_day, 9), 0.0)

    @property
    def closes(self) -> datetime | None:
        """The moment from which nothing earns credit, if there is one."""
        if not self.due:
            return None
        spans = [] if self.cutoff is None else [self.cutoff]
        if self.per_day > 1e-4:
            spans.append(_DAY * (math.ceil(1 / self.per_day - 1e-9) - 1))
        if not spans:
            return None
        return max(self._end + min(spans), self._end.astimezone(timezone.utc) + self.grace)

    @property
    def policy(self) -> str:
        """For a sheet. It names no date, since a student's own may differ."""
        if not self.due or self.per_day >= 1:
            return "Late work earns nothing." if self.due else ""
        cost = f"loses {100 * self.per_day:.4g} % for each day begun" if self.per_day else ""
        hours = self.cutoff.total_seconds() / 3600 if self.cutoff is not None else None
        span = f"{hours / 24:g} day" if hours and not hours % 24 else f"{hours or 0:.4g} hour"
        end = "" if hours is None else f"earns nothing after {span}{'s' * (span[:2] != '1 ')}"
        said = ", and ".join(filter(None, (cost, end)))
        return f"Late work {said}." if said else ""

    def explanation(self, moment: datetime | None) -> str:
        days, share = self.days_late(moment), self.share(moment)
        if not days:
            return ""
        cost = (
            "past the cut-off, so it earns nothing"
            if not share
            else f"{100 * (1 - share):.4g} % off"
        )
        return f"Late by {days} day{'s' * (days > 1)}: {cost}."
