"""Maths as words to be read aloud. Whatever holds more than one symbol says where it ends."""

from functools import lru_cache
from xml.etree.ElementTree import Element

from grader.render.maths import maths_tree

# A screen reader passes over most punctuation, and knows few operators.
_WORDS = {
    "=": "equals",
    "≠": "is not equal to",
    "≈": "is about",
    "<": "is less than",
    ">": "is greater than",
    "≤": "is at most",
    "≥": "is at least",
    "≪": "is much less than",
    "≫": "is much greater than",
    "∝": "is proportional to",
    "→": "goes to",
    "+": "plus",
    "−": "minus",
    "±": "plus or minus",
    **dict.fromkeys("×·⋅", "times"),
    "/": "divided by",
    "(": "open paren",
    ")": "close paren",
    "[": "open bracket",
    "]": "close bracket",
    "{": "open brace",
    "}": "close brace",
    "|": "vertical bar",
    "!": "factorial",
    **dict.fromkeys("*∗", "star"),
    "′": "prime",
    "″": "double prime",
    "‴": "triple prime",
    "∞": "infinity",
    **dict.fromkeys("∂𝜕", "partial"),
    "∇": "del",
    "∫": "integral",
    "∬": "double integral",
    "∮": "closed integral",
    "∑": "sum",
    "∏": "product",
    **dict.fromkeys("\u2061\u2062\u2063", ""),
}
_ACCENTS = {
    "˙": "dot",
    "¨": "double dot",
    "¯": "bar",
    "\u0332": "bar",
    "ˆ": "hat",
    "˜": "tilde",
    "\u20d7": "vector",
}
_POWERS = {
    "2": "squared",
    "3": "cubed",
    "∘": "degrees",
    **{_WORDS[mark]: _WORDS[mark] for mark in "′″‴*"},
}
_BRACES = ("⏟", "⏞")
_WITH_LIMITS = {_WORDS[sign] for sign in "∫∬∮∑∏"}
_SCRIPTED = ("msub", "msup", "msubsup", "munder", "mover", "munderover")


@lru_cache(maxsize=20_000)
def maths_spoken(latex: str) -> str:
    return " ".join(_said(maths_tree(latex)).split()).replace(" ,", ",")


def _said(element: Element) -> str:
    tag = element.tag
    if tag in ("mi", "mn", "mo", "mtext"):
        text = "".join(element.itertext()).strip()
        return _WORDS.get(text, text)
    if tag in ("mspace", "mphantom"):
        return ""
    if tag == "mtable":
        rows = (f"row {n}: {_cells(row, element)};" for n, row in enumerate(element, 1))
        return f"{' '.join(rows)} end rows"
    if cases := _cases(element):
        return cases
    parts = [_said(child) for child in element]
    if tag in _SCRIPTED:
        return _scripted(element, parts)
    if tag == "mfrac":
        name = "stack" if element.get("linethickness") == "0" else "fraction"
        return f"{name} {parts[0]} over {parts[1]} end {name}"
    if tag == "mroot":
        return f"root {parts[1]} of {parts[0]} end root"
    whole = " ".join(filter(None, parts))
    if tag == "menclose" and element.get("notation") != "box":
        return f"crossed out {whole} end crossed out"
    return f"square root of {whole} end root" if tag == "msqrt" else whole


def _cells(row: Element, table: Element) -> str:
    """Cells that only line up an equation are one phrase."""
    between = " " if table.get("displaystyle") == "true" else ", "
    return between.join(filter(None, map(_said, row)))


def _cases(element: Element) -> str:
    """Nothing, unless this is a table behind a lone brace."""
    if len(element) < 2 or element[0].text != "{" or element[1].tag != "mtable":
        return ""
    if any(map(_said, element[2:])):
        return ""
    rows = []
    for number, row in enumerate(element[1], 1):
        value, *rest = [_said(cell) for cell in row] or [""]
        condition = " ".join(rest).strip()
        has_own_word = condition.startswith(("if", "for", "when", "otherwise", "else"))
        link = ", " if has_own_word else ", when "
        rows.append(f"case {number}: {value.rstrip(' ,')}{link * bool(condition)}{condition};")
    return f"{' '.join(rows)} end cases"


def _scripted(element: Element, parts: list[str]) -> str:
    tag, base = element.tag, parts[0]
    below = "" if tag in ("msup", "mover") else parts[1]
    above = "" if tag in ("msub", "munder") else parts[-1]
    if base in _WITH_LIMITS:
        limits = f"from {below} to {above}" if above else f"over {below}"
        return f"{base} {limits} of"
    is_bracketed = base.startswith("open ") and len(element[0]) and element[0][-1].tag == "mo"
    if element[0].tag in ("mrow", "mfrac") and " " in base and not is_bracketed:
        base = f"group {base} end group"
    if tag == "mover" and above in _ACCENTS:
        return f"{base} {_ACCENTS[above]}"
    if below in _BRACES or above in _BRACES:
        return base
    if below:
        if all(each.tag == "mi" for each in element[1]) and below.isascii() and len(element[1]):
            below = "".join(element[1].itertext())  # a word, as in T_{out}
        base += f" sub {below} end sub" if " " in below else f" sub {below}"
    if above in _POWERS:
        return f"{base} {_POWERS[above]}"
    if above:
        name = "power" if tag in ("msup", "msubsup") else "mark"
        return f"{base} {'to' if name == 'power' else 'under'} the {name} {above} end {name}"
    return base
