"""Why a typed answer has no usable value."""

from grader.units.numbers import Number
from grader.units.tidying import tidy
from grader.units.verdicts import Verdict

MAX_ANSWER_LENGTH = 200


class AnswerError(ValueError):
    """An answer with no usable value.

    `verdict` is `blank`, `no-unit`, `wrong-unit` or `unreadable`.
    """

    def __init__(
        self, verdict: Verdict, message: str, number: Number | None = None, is_sure: bool = True
    ) -> None:
        super().__init__(verdict, message, number, is_sure)
        self.is_sure = is_sure and verdict != Verdict.UNREADABLE  # else a person should look at it
        self.verdict = verdict
        self.number = number

    def __str__(self) -> str:
        return str(self.args[1])


def unreadable(why: str) -> AnswerError:
    return AnswerError(Verdict.UNREADABLE, f"This could not be read: {why}.")


def tidied_answer(text: str) -> str:
    if len(text) > MAX_ANSWER_LENGTH:
        raise unreadable(f"it is over {MAX_ANSWER_LENGTH} characters long")
    tidied = tidy(text)
    if not tidied:
        raise AnswerError(Verdict.BLANK, "No answer was given.")
    return tidied
