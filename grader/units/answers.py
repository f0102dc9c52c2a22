"""Reading what a student typed."""

from dataclasses import replace
from functools import lru_cache

from grader.units.dimensions import NONE
from grader.units.grammar import parse_unit
from grader.units.notations import respelt
from grader.units.refusals import AnswerError, tidied_answer
from grader.units.remarks import is_harmless, ways_to_split
from grader.units.statements import Reading, read_statement
from grader.units.unit import UNITLESS, Unit
from grader.units.verdicts import Verdict


def read_answer(text: str, unit: str, difference: bool = False) -> float:
    """The value of a typed answer in `unit`. Raises AnswerError.

    With `difference`, a temperature converts by scale alone: 36 °F is 20 K.
    """
    wanted = parse_unit(unit)
    difference = difference or wanted.spelled.startswith("delta_")
    if difference:
        wanted = wanted.as_difference()
    reading = read_quantity(text, wanted, difference)
    return reading.number.value if reading.unit == wanted else wanted.from_si(reading.si)


@lru_cache(maxsize=4096)
def read_quantity(text: str, wanted: Unit, difference: bool, decimal: str = "point") -> Reading:
    """One number in a unit of the wanted dimension, with any remarks. Raises AnswerError."""
    plain = respelt(tidied_answer(text), wanted.dimension == NONE)
    try:
        return read_statement(plain, wanted, difference, decimal)
    except AnswerError as error:
        if error.is_sure:
            raise
        refusal = error
    for lead, statement, tail in ways_to_split(plain):
        try:
            reading = read_statement(statement, wanted, difference, decimal)
        except AnswerError as error:
            # A word straight after a bare number may be a unit that we do not know.
            is_unknown_unit = error.verdict == Verdict.NO_UNIT and tail[1:2].isalpha()
            if error.is_sure and error.number and not is_unknown_unit:
                bare = Reading(error.number, UNITLESS if wanted.dimension == NONE else wanted)
                if is_harmless(tail, lead + statement, bare, difference, decimal):
                    raise
        else:
            if is_harmless(tail, lead + statement, reading, difference, decimal):
                return replace(reading, remark=f"{lead} {tail}".strip())
    raise refusal
