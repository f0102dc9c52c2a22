"""Dates and times as people and LMSs spell them."""

import re
from datetime import datetime, timedelta, timezone, tzinfo

_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_TIME = re.compile(
    r"(?:t|\b)(?P<hour>\d{1,2})(?::(?P<minute>\d\d)"
    r"(?::(?P<second>\d\d)(?:[.,]\d+)?)?|(?=\s*[ap]\.?m))"
    r"\s*(?:(?P<half>[ap])\.?m\.?)?\s*(?P<zone>z|(?:gmt|utc)?[+-]\d{1,2}(?::?\d\d)?|gmt|utc)?$"
)
_NUMERIC = re.compile(r"(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d)\b")
_FIX = "Write it like 2027-02-12 23:59."


def read_moment(text: str, zone: tzinfo, day_first: bool | None = None) -> datetime:
    """A moment, in `zone` unless the text gives an offset. A bare date means that day's end."""
    lowered = " ".join(text.lower().split())
    clock = _TIME.search(lowered)
    year, month, day = _read_date(lowered[: clock.start()] if clock else lowered, text, day_first)
    try:
        if not clock:
            return datetime(year, month, day, 23, 59, 59, tzinfo=zone)
        hour = int(clock["hour"])
        if clock["half"]:
            hour = hour % 12 + 12 * (clock["half"] == "p")
        minute, second = int(clock["minute"] or 0), int(clock["second"] or 0)
        return datetime(year, month, day, hour, minute, second, tzinfo=_zone(clock["zone"], zone))
    except ValueError:
        raise ValueError(f"'{text}' is not a real date and time. {_FIX}") from None


def day_comes_first(texts: list[str]) -> bool | None:
    """The order of day and month in a column of dates, if any of them settles it."""
    dates = [found for text in texts if (found := _NUMERIC.match(text))]
    day_first = any(int(found[1]) > 12 for found in dates)
    month_first = any(int(found[3]) > 12 for found in dates)
    return day_first if day_first != month_first else None


def _read_date(date: str, text: str, day_first: bool | None) -> tuple[int, int, int]:
    date = re.sub(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\W*|\bat\b", "", date).strip(" ,")
    if found := re.fullmatch(r"([12]\d{3})[-/.](\d{1,2})[-/.](\d{1,2})", date):
        return int(found[1]), int(found[2]), int(found[3])
    if found := _NUMERIC.fullmatch(date):
        first, second, year = int(found[1]), int(found[3]), int(found[4]) % 2000 + 2000
        if first > 12 or second > 12 or first == second or found[2] == ".":
            day_first = second <= 12
        if day_first is None:
            raise ValueError(f"'{text}' could have the day or the month first. {_FIX}")
        return (year, second, first) if day_first else (year, first, second)
    words = re.findall(r"[a-z]+|\d+", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", date))
    months = [_MONTHS.index(word[:3]) + 1 for word in words if word[:3] in _MONTHS]
    numbers = [int(word) for word in words if word.isdecimal() and len(word) <= 4]
    if len(words) == 3 and len(months) == 1 and len(numbers) == 2 and numbers[0] <= 31:
        return numbers[1] % 2000 + 2000, months[0], numbers[0]
    raise ValueError(f"'{text}' is not a date that heatset can read. {_FIX}")


def _zone(text: str | None, default: tzinfo) -> tzinfo:
    if not text:
        return default
    offset = re.search(r"([+-])(\d{1,2}?):?(\d\d)?$", text)
    if not offset:
        return timezone.utc
    size = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
    return timezone(size if offset[1] == "+" else -size)
