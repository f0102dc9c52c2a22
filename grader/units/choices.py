"""Reading which of some choices a student typed."""

import difflib
import re
from collections.abc import Sequence

from grader.units.refusals import tidied_answer, unreadable
from grader.units.tidying import tidy

_FILLERS = "the|it|is|a|use|flow|regime|correlation|equation"


def read_choice(text: str, choices: Sequence[str]) -> str:
    """The one choice that the text names. Raises AnswerError."""
    tidied, plain = tidied_answer(text), [tidy(choice) for choice in choices]
    typed, spellings = _words(tidied), [_words(each) for each in plain]
    for form, forms in ((tidied, plain), (typed, spellings)):
        if forms.count(form) == 1:
            return choices[forms.index(form)]
    bare = re.sub(rf"\b({_FILLERS})\b", "", typed).split()
    close = difflib.get_close_matches(" ".join(bare), spellings, n=2, cutoff=0.85)
    # Forgive a misspelling, but never a prefix, a digit or a sign: those can reverse the meaning.
    if (
        len(close) == 1
        and close[0][:2] == bare[0][:2]
        and (typed + close[0]).replace(" ", "").isalpha()
    ):
        return choices[spellings.index(close[0])]
    if opening := _opening_choice(tidied, spellings):
        return choices[spellings.index(opening)]
    raise unreadable(f"it is not one of: {', '.join(choices)}")


def _opening_choice(text: str, spellings: Sequence[str]) -> str:
    """The choice that the text starts with, if what follows is only a reason for it."""
    words = re.sub(rf"^(?:(?:{_FILLERS}) )+", "", _words(text)) + " "
    opening = max((each for each in spellings if words.startswith(each + " ")), key=len, default="")
    rest = " " + words[len(opening) :].lstrip()
    names_another = any(f" {each} " in rest for each in spellings if each != opening)
    goes_on = re.match(r" ([^a-z]|(or|and|to|with|is not|isn t|does not|doesn t)\b)", rest)
    return "" if names_another or goes_on or spellings.count(opening) != 1 else opening


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+(?:\.[0-9]+)?|[<>≤≥≠=+%*/^√]|-(?=[0-9])", text.casefold()))
