"""What marking produces."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from grader.core.mistakes import Mistake
from grader.problem.model import Datum
from grader.units.verdicts import Verdict
from grader.variants.sheet import Part, PosedProblem

CREDIT = {
    Verdict.CORRECT: 1.0,
    Verdict.CARRIED: 1.0,
    Verdict.NO_UNIT: 0.5,
    Verdict.WRONG_UNIT: 0.0,
    Verdict.WRONG: 0.0,
    Verdict.UNREADABLE: 0.0,
    Verdict.BLANK: 0.0,
}
RIGHT = (Verdict.CORRECT, Verdict.CARRIED)


@dataclass(frozen=True)
class Rules:
    decimal: str = "point"
    show_units: bool = False
    credit: Mapping[Verdict, float] = field(default_factory=lambda: CREDIT)


@dataclass(frozen=True)
class Judgement:
    """A verdict on one answer. Nothing in it gives the reference away."""

    typed: str
    verdict: Verdict
    note: str = ""
    read: Datum | None = None
    value: float | None = None  # in SI, if a number with a fitting unit was read
    mistakes: Sequence[Mistake] = ()
    doubt: str = ""  # why the instructor should look


@dataclass(frozen=True)
class Mark:
    posed: PosedProblem
    part: Part
    judgement: Judgement
    points: float
    adjustment: str = ""  # a late penalty or the instructor's reason
    overridden: bool = False

    @property
    def note(self) -> str:
        return f"{self.judgement.note} {self.adjustment}".strip()


def points_text(points: float) -> str:
    return f"{points:.2f}".rstrip("0").rstrip(".")
