"""Reading which of some choices a student typed."""

import difflib
import re
from collections.abc import Sequence

from grader.units.refusals import tidied_answer, unreadable
from grader.units.tidying import tidy


def read_choice(text: str, choices: Sequence[str]) -> str:
    """The one choice that the text names. Raises AnswerError."""
    tidied, plain = tidied_answer(text), [tidy(choice) for choice in choices]
    typed, spellings = _words(tidied), [_words(each) for each in plain]
    for form, forms in ((tidied, plain), (typed, spellings)):
        if forms.count(form) == 1:
            return choices[forms.index(form)]
    bare = re.sub(r"\b(the|it|is|a|flow|regime|correlation|equation)\b", "", typed).split()
    close = difflib.get_close_matches(" ".join(bare), spellings, n=2, cutoff=0.85)
    # Forgive a misspelling, but never a prefix, a digit or a sign: those can reverse the meaning.
    if (
        len(close) == 1
        and close[0][:2] == bare[0][:2]
        and (typed + close[0]).replace(" ", "").isalpha()
    ):
        return choices[spellings.index(close[0])]
    raise unreadable(f"it is not one of: {', '.join(choices)}")


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+(?:\.[0-9]+)?|[<>≤≥≠=+%*/^√]|-(?=[0-9])", text.casefold()))
