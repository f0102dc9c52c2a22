"""One MathML tree, written out for a browser, for Typst, and as plain text."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring, tostring

from markupsafe import escape

from grader.errors import InputError
from grader.problem.prose import mathml
from grader.units.showing import SUPERSCRIPTS, superscript

_ACCENTS = {
    "˙": "\u0307",
    "¨": "\u0308",
    "¯": "\u0304",
    "ˆ": "\u0302",
    "˜": "\u0303",
    "\u0332": "\u0304",
    "\u20d7": "\u20d7",
}
_INVISIBLE = "\u2061\u2062\u2063"
_PRIMES = {"′": 1, "″": 2, "‴": 3}
_CELL = "\x00"  # between the cells of a row, until the table knows how to join them
_TO_ZEROS = str.maketrans("123456789", "0" * 9)
_SPACED = "=<>≤≥≠≈+−×"


@lru_cache(maxsize=20_000)
def maths_html(latex: str, display: bool = False) -> str:
    # With accent="true", Chromium sinks the dot of ṁ into the letter.
    markup = mathml(latex, display).replace(' accent="true"', "")
    return re.sub(
        '<mo stretchy="true">\u0332</mo>(?=</mover>)', '<mo stretchy="false">¯</mo>', markup
    )


@lru_cache(maxsize=20_000)
def maths_mathml2(latex: str, display: bool = False) -> str:
    """The older MathML that QTI 2.1's schema admits: styles only on mstyle, and no CSS."""
    tree = _parsed(maths_html(latex, display))
    for element in tree.iter():
        styles: dict[str, str] = {
            key: element.attrib.pop(key)
            for key in ("displaystyle", "scriptlevel")
            if key in element.attrib
        }
        element.attrib.pop("style", None)
        if element.tag == "mtext":
            element.text, element[:] = "".join(element.itertext()), []
        elif styles and element.tag == "mrow":
            element.tag, element.attrib = "mstyle", styles
    tree.set("xmlns", "http://www.w3.org/1998/Math/MathML")
    return tostring(tree, "unicode")


def maths_for_mathjax(latex: str, display: bool = False) -> str:
    """LaTeX left for an LMS to typeset."""
    return str(escape(rf"\[{latex}\]" if display else rf"\({latex}\)"))


def maths_plain_html(latex: str, display: bool = False) -> str:
    """For an LMS that may not typeset maths at all."""
    text = str(escape(maths_text(latex)))
    return re.sub(
        r"_(\([^()]*\)|(?:(?![⁰¹²³⁴-⁹])[\w∞]|,(?=\w))+)",
        lambda found: f"<sub>{found[1].strip('()')}</sub>",
        text,
    )


def _parsed(markup: str) -> Element:
    return fromstring(markup.replace("&ApplyFunction;", "\u2061").replace("&nbsp;", "\u00a0"))


@lru_cache(maxsize=256)
def maths_tree(latex: str) -> Element:
    """Shared, so it must not be changed."""
    return _parsed(mathml(latex))


def typst_string(text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")
    return '"' + re.sub("[\x00-\x1f\ud800-\udfff]", " ", escaped) + '"'


@lru_cache(maxsize=20_000)
def maths_typst(latex: str) -> str:
    return _typst(maths_tree(latex))


def _character(text: str) -> str:
    return " ".join(c if c.isalnum() else f"\\u{{{ord(c):x}}}" for c in text if c not in _INVISIBLE)


def _typst(element: Element) -> str:
    tag, text = element.tag, element.text or ""
    if tag == "mi":
        if len(text) > 1:
            return f"upright({typst_string(text)})"
        return (
            f"upright({_character(text)})"
            if element.get("mathvariant") == "normal"
            else _character(text)
        )
    if tag == "mn":
        return text if re.fullmatch(r"[0-9]+(\.[0-9]+)?", text) else typst_string(text)
    if tag == "mo":
        if text.isalpha() and len(text) > 1:
            return f"op({typst_string(text)})"
        tight = text == "/" or (text == "," and element.get("rspace") == "0")
        return f'class("normal", {_character(text)})' if tight else _character(text)
    if tag == "mtext":
        return f"#text({typst_string(''.join(element.itertext()))});"
    if tag == "mspace":
        width = re.fullmatch(r"([0-9.]+)em", element.get("width", ""))
        return f"#h({float(width[1]) * 1.25:.2f}em);" if width else ""
    parts = [_typst(child) for child in element]
    if tag in ("math", "mrow", "mstyle", "mpadded", "mtd"):
        joined = "/**/".join(filter(None, parts))  # a space beside a word would be printed
        fenced = len(parts) > 1 and element[0].tag == element[-1].tag == "mo"
        return (
            f"lr({joined})"
            if tag == "mrow" and fenced and "stretchy" not in element[0].attrib
            else joined
        )
    return _typst_layout(element, [part or '""' for part in parts])


def _attached(base: str, places: list[str], scripts: list[str]) -> str:
    named = (f"{place}: {script}" for place, script in zip(places, scripts, strict=True))
    return f"attach({base}, {', '.join(named)})"


def _typst_layout(element: Element, parts: list[str]) -> str:
    tag = element.tag
    if tag == "mfrac":
        if element.get("linethickness") == "0":
            return f"vec(delim: #none, {parts[0]}, {parts[1]})"
        fraction = f"frac({parts[0]}, {parts[1]})"
        return f"display({fraction})" if element.get("displaystyle") == "true" else fraction
    if tag in ("msub", "msup", "msubsup"):
        scripts = {"msub": ["br"], "msup": ["tr"], "msubsup": ["br", "tr"]}[tag]
        if primes := tag != "msub" and _PRIMES.get(element[-1].text or ""):
            parts[-1] = f"primes(#{primes})"
        return _attached(parts[0], scripts, parts[1:])
    if tag == "mover" and (accent := _ACCENTS.get(element[1].text or "")):
        return (
            f"overline({parts[0]})"
            if element[1].text == "\u0332"
            else f'accent({parts[0]}, "{accent}")'
        )
    if tag in ("mover", "munder", "munderover"):
        if brace := {"⏟": "underbrace", "⏞": "overbrace", "\u0332": "underline"}.get(
            element[1].text or ""
        ):
            return f"{brace}({parts[0]})"
        scripts = {"munder": ["b"], "mover": ["t"], "munderover": ["b", "t"]}[tag]
        return _attached(f"limits({parts[0]})", scripts, parts[1:])
    if tag == "mtable":
        aligned = element.get("displaystyle") == "true"
        rows = [
            f"display({row.replace(_CELL, ' ')})" if aligned else row.replace(_CELL, ", ")
            for row in parts
        ]
        return f"mat(delim: #none, align: #left, row-gap: #0.6em, {'; '.join(rows)})"
    if tag == "menclose":
        boxed = element.get("notation") == "box"
        return (
            f"#box(stroke: 0.5pt, inset: 4pt, $display({parts[0]})$);"
            if boxed
            else f"cancel({parts[0]})"
        )
    simple = {
        "msqrt": f"sqrt({' '.join(parts)})",
        "mtr": _CELL.join(parts),
        "mphantom": f"#hide(${' '.join(parts)}$);",
    }
    if tag == "mroot":
        return f"root({parts[1]}, {parts[0]})"
    if tag not in simple:
        raise InputError(f"some maths uses a layout ({tag}) that the PDF cannot show. Simplify it.")
    return simple[tag]


@lru_cache(maxsize=20_000)
def maths_text(latex: str) -> str:
    return unicodedata.normalize("NFC", " ".join(_text(maths_tree(latex)).split()))


def _text(element: Element) -> str:
    tag = element.tag
    if tag in ("mi", "mn", "mtext"):
        return "".join(element.itertext())
    if tag == "mo":
        text = (element.text or "").replace("\u2061", " ").strip(_INVISIBLE)
        if text == "," and element.get("rspace") != "0":
            return ", "
        return f" {text} " if text and text in _SPACED else text
    if tag == "mspace":
        return " " if element.get("width") else ""
    parts = [_text(child) for child in element]
    if tag in ("msub", "msubsup"):
        parts[1] = parts[1].replace(", ", ",")
    if parts and parts[0] == " − ":  # a sign, not a subtraction
        parts[0] = "−"

    def grouped(index: int) -> str:
        part = parts[index].strip()
        return part if re.fullmatch(r"[\w.,\u0300-\u036f′″‴∞]+|\([^()]*\)", part) else f"({part})"

    if tag == "mfrac":
        is_product = element[1].tag == "mrow" and len(element[1]) > 1 and grouped(1)[0] != "("
        return f" {grouped(0)}/{f'({grouped(1)})' if is_product else grouped(1)} "
    if tag == "mroot":
        return f"({parts[0].strip()})^(1/{grouped(1)})"
    if tag in ("msub", "msup", "msubsup", "munder", "munderover"):
        below = f"_{grouped(1)}" if tag != "msup" else ""
        power = parts[-1].strip().replace("−", "-") if tag not in ("msub", "munder") else ""
        if power in _PRIMES:
            return parts[0] + power + below
        plain = all(c in SUPERSCRIPTS and c != "/" for c in power)
        return parts[0] + below + (superscript(power) if plain else f"^{grouped(-1)}")
    if tag == "mover":
        return parts[0] + _ACCENTS.get(element[1].text or "", "")
    if tag == "msqrt":
        return f"√({''.join(parts)})"
    if tag == "mtable":  # a row that opens with a sign carries on the one above
        return parts[0] + "".join(
            row if row.strip().startswith(("+", "− ", "×")) else f"; {row}" for row in parts[1:]
        )
    return "".join(parts)


def maths_width(latex: str) -> float:
    """Roughly, in ems. All digits are as wide as 0, so a class shares its lines' widths."""
    return _shape_width(latex.translate(_TO_ZEROS))


@lru_cache(maxsize=20_000)
def _shape_width(latex: str) -> float:
    return _width(maths_tree(latex))


def _width(element: Element) -> float:
    tag, text = element.tag, "".join(element.itertext()).strip(_INVISIBLE)
    if tag == "mo" and text and text in _SPACED:
        return 1.25
    if tag in ("mi", "mn", "mo", "mtext"):
        return sum(0.32 if c in ".,·/()ftil⁰¹²³⁴" else 0.72 if c in "mW" else 0.53 for c in text)
    if tag == "mspace":
        return 0.25
    parts = [_width(child) for child in element]
    if tag in ("mfrac", "mtable", "mover", "munder", "munderover"):
        return max(parts) + 0.2
    if tag in ("msub", "msup", "msubsup"):
        return parts[0] + 0.7 * max(parts[1:])
    return sum(parts) + (tag == "msqrt")


class Run(NamedTuple):
    text: str
    italic: bool = False
    below: bool = False


@lru_cache(maxsize=1024)
def symbol_runs(latex: str) -> tuple[Run, ...]:
    """A symbol as styled pieces of text, for a figure's labels."""
    runs = []
    base, _, below = maths_text(latex).partition("_")
    for text, is_below in ((base, False), (below.strip("()"), True)):
        for piece in re.findall(r"[A-Za-z]{2,}|.[\u0300-\u036f]*", text):
            single = piece[0].isalpha() and not piece[1:].isalpha() and piece != "Δ"
            runs.append(Run(piece, single, is_below))
    return tuple(runs)
