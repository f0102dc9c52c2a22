"""The grammar of a typed number."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from grader.units.showing import last_place

_DIGITS = r"(?:[0-9]{1,3}(?:[ '][0-9]{3}(?![0-9/]))+|[0-9]+)(?:[.,][0-9]+)*|[.,][0-9]+"
_POWER = r"\^ ?(?:\( ?[-+]? ?[0-9]{1,3} ?\)|[-+]? ?[0-9]{1,3})"
# A paste drops superscripts: 1.16 x 105, 855 x 10-6.
_LOST_POWER = r" ?[-+] ?[0-9]{1,2}| ?[1-9]"
_NUMBER = re.compile(
    rf"(?P<sign>[-+])? ?(?:10 ?(?P<alone>{_POWER})"
    rf"|(?:(?P<whole>[0-9]+) (?=[0-9]{{1,2}}/[0-9]))?(?P<digits>{_DIGITS})(?:\.(?![.,0-9]))?"
    rf"(?: ?[eE] ?(?P<e>\^?[-+]? ?[0-9]+)| ?[xX*·] ?10(?P<ten> ?{_POWER}|{_LOST_POWER})"
    rf"| ?(?:[xX*·] ?)?\(10(?P<bracketed>{_POWER})\))?"
    rf"(?: ?/ ?(?P<divisor>{_DIGITS})(?:[eE](?P<divisor_e>[-+]?[0-9]+))?)?)"
    r"(?![0-9^]|[.,][0-9])"
)


@dataclass(frozen=True)
class Number:
    value: float
    figures: int
    last_place: float
    other_value: float | None  # what `1,234` is under the other convention
    remote_value: float | None  # if the point of `1.234`, or the dash of `- 5`, is punctuation


def leading_number(text: str, decimal: str = "point") -> tuple[Number, str]:
    """The number that starts tidied `text`, and what follows. Raises ValueError."""
    found = _NUMBER.match(text)
    if not found:
        raise ValueError("it does not start with one number")
    power = _power(found["alone"] or found["e"] or found["ten"] or found["bracketed"])
    readings = _plain_digits(found["digits"] or "1", decimal)
    divisors = _plain_digits(found["divisor"] or "1", decimal)
    divisor_power = _power(found["divisor_e"])

    def value_of(digits: str, divisor: str) -> float:
        below = float(f"{divisor}e{divisor_power}")
        if below == 0:
            raise ValueError("it divides by zero")
        size = float(found["whole"] or 0) + float(f"{digits}e{power}") / below
        if not (size == 0 or 1e-100 < size < 1e100):
            raise ValueError("the number is too large or too small")
        return -size if found["sign"] == "-" else size

    value, other = value_of(readings[0], divisors[0]), value_of(readings[-1], divisors[-1])
    whole, _, decimals = readings[0].partition(".")
    significant = (whole + decimals if decimals else whole.rstrip("0")).lstrip("0")
    figures = 15 if found["divisor"] else max(len(significant), 1)
    place = last_place(value, figures)
    remote = None
    if text.startswith("- "):
        remote = -value
    elif re.fullmatch(r"[-+]?[1-9][0-9]{0,2}\.[0-9]{3}", found[0]):
        remote = value * 1000
    number = Number(value, figures, place, None if other == value else other, remote)
    return number, text[found.end() :]


def _power(text: str | None) -> int:
    return int(re.sub(r"[\^() ]", "", text)) if text else 0


@lru_cache(maxsize=1024)
def _plain_digits(digits: str, decimal: str) -> Sequence[str]:
    """Digits as `float` reads them, then the other reading if there are two."""
    spaced = bool(re.search("[ ']", digits))
    digits = re.sub("[ ']", "", digits)
    marks = re.findall("[.,]", digits)
    ungrouped = re.sub("[.,]", "", digits)
    if not marks:
        return [digits]
    if len(marks) == 1:
        as_decimal = digits.replace(",", ".")
        if spaced or not re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", digits):
            return [as_decimal]
        if marks == [","] and decimal == "point":
            return [ungrouped, as_decimal]
        return [as_decimal] if marks == ["."] and decimal == "point" else [as_decimal, ungrouped]
    if re.fullmatch(r"[1-9][0-9]?(,[0-9]{2})+,[0-9]{3}(\.[0-9]+)?", digits):  # lakhs
        return [digits.replace(",", "")]
    found = re.fullmatch(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*((?!\1)[.,][0-9]+)?", digits)
    if not found:
        raise ValueError("the number has too many points or commas")
    return [digits.replace(found[1], "").replace(",", ".")]
