"""Typed or pasted text reduced to one plain spelling, before any grammar reads it."""

import re
import unicodedata
from functools import lru_cache

from grader.units.showing import SUPERSCRIPTS

_LOWER = str.maketrans({raised: plain for plain, raised in SUPERSCRIPTS.items()})
_LOOKALIKES = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒﹣", "-"),
        **dict.fromkeys("·⋅∙•∗・", "·"),
        **dict.fromkeys("×✕⨯", "*"),
        **dict.fromkeys("º˚∘◦ᵒ⚬", "°"),
        **dict.fromkeys("″”“", '"'),
        **dict.fromkeys("′’‘", "'"),
        **dict.fromkeys("≈≅≃", "="),
        **dict.fromkeys("∕⁄÷", "/"),
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad", ""),
        "ˆ": "^",
        "∼": "~",
        "∆": "Δ",
        "С": "C",
        "К": "K",
    }
)
_LATEX = [
    (r"\$|\\[()\[\]]|\\(?:left|right|displaystyle|rm|it)(?![a-z])|\\!", ""),
    (r"\{,\}", ","),
    (r"(?:\{\})?\^\s*(?:\{\s*\\circ\s*\}|\\circ)|\\(?:text)?degree|\\circ", "°"),
    (r"\\celsius", "°C"),
    (r"\\[,;: ]|\\q?quad|(?<=[0-9a-zA-Z}])~", " "),
    (r"\\times", "*"),
    (r"\\cdotp?", "·"),
    (r"\\(?:approx|simeq)", "="),
    (r"\\sim", "~"),
    (r"\\mu\s*", "μ"),
    (r"\\%", "%"),
    (r"([\^_])\s*\{\s*([-+]?\w+)\s*\}", r"\1\2"),
    (r"\\(?:SI|qty)\{([^{}]*)\}\{([^{}]*)\}", r"\1 \2"),
    (r"\\(?:math\w+|text\w*|operatorname|mbox|boxed|si|unit|num)\s*\{([^{}]*)\}", r"\1"),
    (r"\\[dt]?frac\s*\{([-0-9.,]+)\}\s*\{([0-9.,]+)\}", r"\1/\2"),
    (r"\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\}", r" (\1)/(\2)"),
]


@lru_cache(maxsize=1024)
def tidy(text: str) -> str:
    text = re.sub(r"(?<![x×*·]10)(?<![x×*·] 10)\^(?:0|\{0\})(?= ?[CFKR]\b)", "°", text)
    text = re.sub(r"(?:(?<![⁰¹²³⁴⁵⁶⁷⁸⁹⁻])⁰|\^o)(?= ?[CFKR]\b)", "°", text)
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda run: "^" + run[0].translate(_LOWER), text)
    text = re.sub("(?<=[0-9])(?=[¼-¾⅐-⅞])", " ", text.replace("^^", "^"))
    text = unicodedata.normalize("NFKC", text.translate(_LOOKALIKES)).translate(_LOOKALIKES)
    if re.search(r"[\\${]", text):
        for _ in range(3):  # commands nest, and each pass unwraps the innermost
            for pattern, plain in _LATEX:
                text = re.sub(pattern, plain, text)
    return " ".join(text.replace("**", "^").split())
