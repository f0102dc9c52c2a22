"""Numbers as calculators, programs and other countries write them, respelt in one way."""

import re
from functools import lru_cache

_SCALES = {"hundred": 2, "thousand": 3, "lakh": 5, "million": 6, "billion": 9}
_RESPELLINGS = [
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in [
        (r"\b(?:np\.|numpy\.)?(?:float(?:32|64)?|array|decimal)\(['\[]*([^()']*?)['\]]*\)", r"\1"),
        (r"(?<=[0-9])_(?=[0-9]{3}(?![0-9]))", ""),
        (r"(?<=[0-9.])(?: ?ee ?| ?\* ?\^ ?|ᴇ|⏨|d(?=[-+][0-9]))(?=[-+]?[0-9])", "e"),
        (r"(?<=[0-9])`", ""),
        (r"(?<=[0-9]) \. ?(?=10\^)", "*"),
        # Nobody means a/(4×10⁻²) as (a/4)×10⁻² without saying so.
        (
            r"(/ ?[0-9][0-9.]*) ?[x*·] ?10\^(?:([-+]?[0-9]{1,2})\b|\(([-+]?[0-9]{1,2})\))",
            r"\1e\2\3",
        ),
        (r"(?<=[0-9]) ?[x*·] ?(?:10 ?)?e ?\^?(?=[-+]?[0-9])| ?exp ?(?=[-+]?[0-9]{1,2}\b)", "e"),
        (r"(?<=[0-9])(?=[-+]0[0-9]\b(?![.,]))", "e"),  # a calculator's display: 4.71+04
        # A raised point is decimal, unless it stands before a power of ten or after a point.
        (r"(?<![\w.,^])([0-9]+)·(?!10 ?\^|[0-9]+[.,][0-9])(?=[0-9])", r"\1."),
        (r"(?<![\w^.,])([0-9]+(?:[.,][0-9]+)?) (?=10\^)", r"\1*"),
    ]
]
_GROUPED_DECIMALS = re.compile(
    r"[0-9][.,][0-9]{3}(?: [0-9]{3})*(?: [0-9]{1,4})(?![0-9^/]|[.,][0-9])"
)
_FEET_AND_INCHES = re.compile(
    r"(?<![\w^.,/])([0-9]{1,5}) ?(?:' ?|(?:ft\.?|feet|foot),? )"
    r"([0-9]{1,2}(?:\.[0-9]+)?) ?(?:\"|''|inch(?:es)?|in\b)"
)
_SCALED = re.compile(rf"(?<![\w^.,-])(-?[0-9][0-9.,]*) ?({'|'.join(_SCALES)})s?\b", re.IGNORECASE)
_PREFIXED = re.compile(r"(?<![\w^.,])([0-9][0-9.,]*)( ?k|[KM])(?![\w/^·*]| [A-Z]|-\w)")


@lru_cache(maxsize=1024)
def respelt(text: str, is_pure_number: bool) -> str:
    """`text` is tidied. After a pure number, `k` and `M` can be no unit's prefix."""
    for pattern, plain in _RESPELLINGS:
        text = pattern.sub(plain, text)
    text = _FEET_AND_INCHES.sub(lambda found: f"{12 * int(found[1]) + float(found[2]):g} in", text)
    text = _GROUPED_DECIMALS.sub(lambda found: found[0].replace(" ", ""), text)
    text = _SCALED.sub(lambda found: f"{found[1]}e{_SCALES[found[2].lower()]}", text)
    if is_pure_number:
        text = _PREFIXED.sub(lambda found: f"{found[1]}e{6 if found[2] == 'M' else 3}", text)
    return text
