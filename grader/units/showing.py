"""Numbers as a textbook prints them."""

import math
from functools import lru_cache

NO_BREAK_SPACE = "\u00a0"
SUPERSCRIPTS = dict(zip("0123456789-+/", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ᐟ", strict=True))
_RAISE = str.maketrans(SUPERSCRIPTS)


def superscript(power: object) -> str:
    return str(power).translate(_RAISE)


def round_figures(value: float, figures: int) -> float:
    return float(f"{value:.{figures}g}")


def last_place(value: float, figures: int) -> float:
    """The size of one unit in the last of so many figures."""
    return math.pow(10, math.floor(math.log10(abs(value))) - figures + 1) if value else 0.0


@lru_cache(maxsize=1024)
def number_parts(value: float, figures: int | None) -> tuple[str, int]:
    """Digits and a power of ten. With no `figures`, as few digits as give the value."""
    if value == 0 or not math.isfinite(value):
        return f"{abs(value):g}", 0
    digits, _, exponent = f"{value:.{(figures or 12) - 1}e}".partition("e")
    power = int(exponent)
    if -3 <= power <= 4:
        rounded = float(f"{digits}e{power}")
        digits, power = f"{rounded:.{max((figures or 12) - 1 - power, 0)}f}", 0
    if figures is None and "." in digits:
        digits = digits.rstrip("0").rstrip(".")
    return digits, power


def number_text(value: float, figures: int | None = None, decimal: str = "point") -> str:
    digits, power = number_parts(value, figures)
    digits = digits.replace("-", "−").replace(".", "," if decimal == "comma" else ".")
    return f"{digits}{NO_BREAK_SPACE}×{NO_BREAK_SPACE}10{superscript(power)}" if power else digits


def number_latex(value: float, figures: int | None = None, decimal: str = "point") -> str:
    digits, power = number_parts(value, figures)
    digits = digits.replace(".", "{,}" if decimal == "comma" else ".")
    return rf"{digits} \times 10^{{{power}}}" if power else digits
