"""Fuzzing, with atheris. Run: python -m tests.bench.fuzz answers|formulas SECONDS"""

import sys
from contextlib import suppress

import atheris

with atheris.instrument_imports(include=["grader"]):
    from grader.formula.evaluation import CANNOT_COMPUTE, Formula
    from grader.formula.kinds import Kind, KindError, kind_of
    from grader.formula.syntax import FormulaError, parse
    from grader.render.equations import Printer
    from grader.render.maths import maths_typst
    from grader.units.answers import read_answer
    from grader.units.choices import read_choice
    from grader.units.dimensions import LENGTH, TEMPERATURE
    from grader.units.refusals import AnswerError

ANSWER_PIECES = (
    "0 1 2 5 9 10 000 . , e x * ^ / - + ( ) [ ] { } = "
    "~ ² ⁻ ° ½ % ' \" W k m M K C F s h lb _f ft Btu Pa "
    r"deg per square delta_ \frac \mathrm \circ $ the laminar"
)
FORMULA_PIECES = (
    "x L T 0 1 2 .5 1e299 K degC m [m/s] + - * / ^ ( ) , if else < == and or not 'a' true pi "
    "ln( sqrt( abs( min( exp( root( integral( lmtd( colebrook( flow_regime( mean_velocity( r"
)
KINDS = {"x": Kind(), "L": Kind(LENGTH), "T": Kind(TEMPERATURE, 1)}


def text_of(data, pieces, gap):
    """The first byte chooses between raw text and a string of likely pieces."""
    if data[:1] < b"\x40":
        return data[1:].decode("utf-8", "ignore")
    words = [*pieces.split(), " ", " "]
    return gap.join(words[byte % len(words)] for byte in data[1:])


def answers(data):
    text = text_of(data, ANSWER_PIECES, "")
    for unit in ("W/(m^2*K)", "degC", ""):
        with suppress(AnswerError):
            assert abs(read_answer(text, unit)) < float("inf")
    with suppress(AnswerError):
        read_choice(text, ["laminar", "Nu = 3.66", "a"])


def formulas(data):
    with suppress(FormulaError, KindError):
        formula = Formula(parse(text_of(data, FORMULA_PIECES, " "), KINDS))
        if formula.names <= KINDS.keys():
            kind_of(formula.tree, KINDS)
            maths_typst(Printer({}).latex(formula.tree))
            with suppress(*CANNOT_COMPUTE):
                assert isinstance(formula.run({"x": 2.0, "L": 0.5, "T": 300.0}), float | bool | str)


if __name__ == "__main__":
    options = [f"-max_total_time={sys.argv[2]}", "-timeout=3", "-max_len=220"]
    atheris.Setup([sys.argv[0], *options], {"answers": answers, "formulas": formulas}[sys.argv[1]])
    atheris.Fuzz()
