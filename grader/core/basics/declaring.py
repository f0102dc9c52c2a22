"""What the conduction chapters share in declaring their functions."""

from grader.core.mistakes import Mistake, MistakenCall

SIGN_REVERSED = Mistake(
    "sign-reversed",
    "reversed a sign",
    "This is what the opposite sign gives. Check which direction counts as positive.",
)
GENERATION_IGNORED = Mistake(
    "generation-ignored",
    "left out the heat generated",
    "This is what comes of leaving out the heat that is generated inside the body.",
)
FULL_THICKNESS = Mistake(
    "full-for-half-thickness",
    "confused the whole thickness with half of it",
    "This is what twice or half the right length gives. Measure from the centre, or from an "
    "insulated face, to the surface that meets the fluid.",
)


def made(mistake: Mistake, formula: str, when: str = "", us_only: bool = False) -> MistakenCall:
    return MistakenCall(mistake.id, mistake.label, formula, mistake.say, when, us_only)


def require_between(low: float, high: float, **values: float) -> None:
    slack = 1e-9 * (high - low)  # an end that came through other units may miss by a last digit
    for name, value in values.items():
        if not low - slack <= value <= high + slack:
            raise ValueError(f"{name} must be from {low:g} to {high:g}, not {value:g}")
