"""A schematic's labels: their text, their size, and the description made from them."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from math_core import LatexError

from grader.core.drawings import Choice, Count, Flag, Group, Items, Key, Labels, Settings
from grader.problem.keys import one_or_many
from grader.problem.prose import mathml
from grader.render.maths import Run, maths_text, symbol_runs

_UPRIGHT_WORD = r"\\(?:text|mathrm)\s*\{([A-Za-z]+)\}"
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)


@dataclass(frozen=True)
class Label:
    runs: Sequence[Run]
    is_radius: bool = False
    width: float = 0.0
    value: float | None = None  # of a given, in SI, under a key that is `to_scale`


@lru_cache(maxsize=1024)
def maths_runs(latex: str) -> tuple[Run, ...]:
    """Like `symbol_runs`, for maths with any number of subscripts."""
    marked = maths_text(_with_subscripts_marked(latex))
    marked = re.sub(r"\((.‹[^›]*›)\)(?=/)", r"\1", marked)  # the marks made it seem compound
    return tuple(
        run._replace(below=n % 2 == 1)
        for n, piece in enumerate(re.split("[‹›]", marked))
        for run in _letters(piece, latex)
    )


def _with_subscripts_marked(latex: str) -> str:
    """A subscript is the shortest text after its _ that the parser takes for one."""
    tokens, marked = _TOKEN.findall(latex), ""
    while tokens:
        token = tokens.pop(0)
        if token == "_":
            below = ""
            while tokens and not (below.strip() and _is_maths(f"x_{below}")):
                below += tokens.pop(0)
            token = rf"\text{{‹}}{below}\text{{›}}"
        marked += token
    return marked


def _is_maths(latex: str) -> bool:
    try:
        return bool(mathml(latex))
    except LatexError:
        return False


def _letters(text: str, latex: str) -> Iterator[Run]:
    """Neighbouring letters are a product, unless the LaTeX sets them upright as a word."""
    words = "".join(f"{word}|" for word in re.findall(_UPRIGHT_WORD, latex))
    for piece in re.findall(rf"{words}ln|exp|.[\u0300-\u036f]*", text):
        yield Run(piece, piece[0].isalpha() and not piece[1:].isalpha() and piece != "Δ")


def named_runs(symbol: str, value: str) -> list[Run]:
    return [*symbol_runs(symbol), Run(f" = {value}")] if symbol else [Run(value)]


def width_of(runs: Sequence[Run]) -> int:
    """At 16 px in DejaVu Serif, the widest font that a browser is likely to fall back on.

    It goes in steps, so that a class shares a few drawings.
    """
    exact = sum(_text_width(run.text) * (0.75 if run.below else 1) for run in runs)
    return 8 * math.ceil(exact / 8)


@lru_cache(maxsize=4096)
def _text_width(text: str) -> float:
    def width(c: str) -> float:
        if unicodedata.combining(c):
            return 0
        if c.isspace() or c in "iljtf.,:;·/()'′":
            return 5.8
        if c in "mwMW%∞" or unicodedata.east_asian_width(c) in "WF":
            return 16
        return 12.6 if c.isupper() or c in "=+−×" else 10

    return sum(map(width, text))


def described(
    keys: Sequence[Key], settings: Settings, say: Callable[[Labels | Choice, str], str]
) -> Iterator[str]:
    """A phrase for each key that shows something. `say` spells one label or word."""
    for key in keys:
        value, word = settings[key.key], key.key.replace("_", " ").capitalize()
        if isinstance(key, Group | Items):
            items = [value] if isinstance(key, Group) else value
            for n, item in enumerate(items, 1):
                told = [
                    k for k in key.keys if not isinstance(k, Choice) or item[k.key] != k.words[0]
                ]
                phrases = (each.removeprefix("Labels: ") for each in described(told, item, say))
                if inside := "; ".join(phrases):
                    name = word if isinstance(key, Group) else f"{word.removesuffix('s')} {n}"
                    yield f"{name} ({inside})"
        elif isinstance(key, Count):
            yield f"{word}: {value}"
        elif isinstance(key, Flag):
            yield from [word] * value
        elif value:
            word = key.word if isinstance(key, Labels) and key.word else word
            yield f"{word}: {', '.join(say(key, text) for text in one_or_many(value))}"
