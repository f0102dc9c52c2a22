"""What marking produces."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from grader.core.mistakes import Mistake
from grader.problem.model import Datum
from grader.variants.sheet import Part, PosedProblem

CREDIT = {
    "correct": 1.0,
    "carried": 1.0,
    "no-unit": 0.5,
    "wrong-unit": 0.0,
    "wrong": 0.0,
    "unreadable": 0.0,
    "blank": 0.0,
}
RIGHT = ("correct", "carried")


@dataclass(frozen=True)
class Rules:
    decimal: str = "point"
    show_units: bool = False
    credit: Mapping[str, float] = field(default_factory=lambda: CREDIT)


@dataclass(frozen=True)
class Judgement:
    """A verdict on one answer. Nothing in it gives the reference away."""

    typed: str
    verdict: str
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
