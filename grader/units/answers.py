"""Reading what a student typed."""

import re
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial

from grader.units.dimensions import NONE
from grader.units.grammar import parse_unit
from grader.units.notations import respelt
from grader.units.refusals import AnswerError, tidied_answer
from grader.units.remarks import assignments_in, is_harmless, stem_of, unit_apart, ways_to_split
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
def read_quantity(
    text: str, wanted: Unit, difference: bool, decimal: str = "point", name: str = ""
) -> Reading:
    """One number in a unit of the wanted dimension, with any remarks. Raises AnswerError.

    `name` is the quantity's own, by which it is told from the working before it.
    """
    plain = respelt(tidied_answer(text), wanted.dimension == NONE)
    read = partial(_with_remarks, wanted=wanted, difference=difference, decimal=decimal, name=name)
    if len(stated := assignments_in(plain)) > 1:
        fitting = []
        for symbol, piece in stated:
            with suppress(AnswerError):
                fitting.append((symbol, read(piece)))
        named = [each for each in fitting if _letters(each[0]) == _letters(name)]
        # In "T_out = 26 C, T_final = 32 C", the later one may be the same quantity again.
        later = fitting[fitting.index(named[0]) + 1 :] if named else []
        is_restated = any(stem_of(symbol) == stem_of(name) for symbol, _ in later)
        if len(named or fitting) == 1 and (named or wanted.dimension != NONE) and not is_restated:
            return replace((named or fitting)[0][1], remark=plain)
    try:
        return read(plain)
    except AnswerError as error:
        if (
            error.verdict == Verdict.NO_UNIT
            and error.number
            and (unit := unit_apart(plain, wanted))
        ):
            return Reading(error.number, unit.as_difference() if difference else unit)
        raise


def _letters(symbol: str) -> str:
    return symbol.replace("_", "").replace("Δ", "d")


def _with_remarks(text: str, wanted: Unit, difference: bool, decimal: str, name: str) -> Reading:
    try:
        return read_statement(text, wanted, difference, decimal)
    except AnswerError as error:
        if error.is_sure:
            raise
        refusal = error
    for lead, statement, tail in ways_to_split(text):
        try:
            reading = read_statement(statement, wanted, difference, decimal)
        except AnswerError as error:
            # Words after a bare number may be a unit that we cannot make out.
            may_be_unit = error.verdict == Verdict.NO_UNIT and re.match(r" [^\W\d]|.*/", tail)
            if error.is_sure and error.number and (not may_be_unit or unit_apart(tail, wanted)):
                bare = Reading(error.number, UNITLESS if wanted.dimension == NONE else wanted)
                if not refusal.is_sure and is_harmless(
                    tail, lead + statement, bare, difference, decimal, name
                ):
                    refusal = error  # unless less of it is the unit, as in "8 m in length"
        else:
            if is_harmless(tail, lead + statement, reading, difference, decimal, name):
                return replace(reading, remark=f"{lead} {tail}".strip())
    raise refusal
