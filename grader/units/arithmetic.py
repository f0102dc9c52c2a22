"""Plain arithmetic at the start of an answer, such as `2*pi*0.3`. It is parsed, never run."""

import math
import re

from grader.units.numbers import Number, leading_number

_MAX_TOKENS = 60
_MAX_DEPTH = 6
_FUNCTIONS = {"sqrt": math.sqrt, "√": math.sqrt, "ln": math.log, "exp": math.exp}
_TOKEN = re.compile(
    r" ?((?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+)(?:e[-+]?[0-9]+)?|(?:\\?pi|sqrt|ln|exp)(?![a-z])"
    r"|x(?= ?[0-9(])|[-+*·/^()π√])",
    re.IGNORECASE,
)
_PI = ("pi", "\\pi", "π")


def leading_arithmetic(text: str) -> tuple[Number, str]:
    """The value of the longest sum that starts `text`, and what follows. Raises ValueError."""
    tokens: list[str] = []
    ends = [0]
    while len(tokens) < _MAX_TOKENS and (found := _TOKEN.match(text, ends[-1])):
        tokens.append(found[1].lower())
        ends.append(found.end())
    # A bracket or a slash at the end opens the unit.
    while tokens and tokens[-1] in "(/*·":
        tokens.pop()
    if tokens[1:2] == ["("] and len(tokens) == 4:  # 3.66 (4.36) is two answers
        raise ValueError("it is not one number")
    parser = _Parser(tokens)
    try:
        value = parser.sum(0)
    except ArithmeticError:
        raise ValueError("its arithmetic has no result") from None
    if parser.tokens or not (value == 0 or 1e-100 < abs(value) < 1e100):
        raise ValueError("it is not one number")
    return Number(value, 15, abs(value) * 1e-14, None, None), text[ends[len(tokens)] :]


class _Parser:
    def __init__(self, tokens: list[str]) -> None:
        self.tokens = list(tokens)

    def take(self, *wanted: str) -> str:
        return self.tokens.pop(0) if self.tokens and self.tokens[0] in wanted else ""

    def sum(self, depth: int) -> float:
        value = self.product(depth)
        # Outside brackets, a dash may as well mark a range.
        while sign := self.take("+", "-") if depth else self.take("+"):
            value += self.product(depth) * (1 if sign == "+" else -1)
        return value

    def product(self, depth: int) -> float:
        value, has_divided = self.power(depth), False
        while True:
            if self.take("/"):
                value, has_divided = value / self.power(depth), True
            elif self.take("*", "·", "x"):
                value *= self.power(depth)
            elif self.tokens and self.tokens[0] in ("(", *_PI, *_FUNCTIONS):
                if has_divided:  # 1/2π could be either of two things
                    raise ValueError("it is not one number")
                value *= self.power(depth)
            else:
                return value

    def power(self, depth: int) -> float:
        sign = -1 if self.take("-", "+") == "-" else 1
        base = self.atom(depth)
        if not self.take("^"):
            return sign * base
        return sign * math.pow(base, (-1 if self.take("-", "+") == "-" else 1) * self.atom(depth))

    def atom(self, depth: int) -> float:
        if depth > _MAX_DEPTH or not self.tokens:
            raise ValueError("it is not one number")
        if self.take(*_PI):
            return math.pi
        if name := self.take(*_FUNCTIONS):
            return _FUNCTIONS[name](self.atom(depth + 1))
        if self.take("("):
            value = self.sum(depth + 1)
            if not self.take(")"):
                raise ValueError("its brackets do not match")
            return value
        number, _ = leading_number(self.tokens.pop(0))
        if number.other_value is not None:
            raise ValueError("a comma in it could mean two things")
        return number.value
