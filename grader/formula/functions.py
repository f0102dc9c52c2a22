"""The plain functions of the formula language: how each is computed, and how it is typeset."""

import math
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class PlainFunction:
    compute: Callable[..., float]
    opening: str  # the LaTeX before its arguments
    closing: str = r"\right)"


PLAIN_FUNCTIONS = {
    "ln": PlainFunction(math.log, r"\ln\left("),
    "log10": PlainFunction(math.log10, r"\log_{10}\left("),
    "exp": PlainFunction(math.exp, r"\exp\left("),
    "sin": PlainFunction(math.sin, r"\sin\left("),
    "cos": PlainFunction(math.cos, r"\cos\left("),
    "tan": PlainFunction(math.tan, r"\tan\left("),
    "atan": PlainFunction(math.atan, r"\arctan\left("),
    "tanh": PlainFunction(math.tanh, r"\tanh\left("),
    "sqrt": PlainFunction(math.sqrt, r"\sqrt{", "}"),
    "abs": PlainFunction(abs, r"\left|", r"\right|"),
    "min": PlainFunction(min, r"\min\left("),
    "max": PlainFunction(max, r"\max\left("),
}
