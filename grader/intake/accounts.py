"""Which student of the roster an LMS's account is. A doubt is never settled by a guess.

People can often edit their own name, e-mail and id number in an LMS. So one identifier is enough
only while nothing else speaks against it.
"""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from grader.course.lti_records import Account
from grader.course.students import Student, StudentIndex, name_key
from grader.words import some_of


@dataclass(frozen=True)
class Match:
    """With neither, the account is nobody whom the roster has."""

    student: Student | None = None
    doubt: str = ""


class AccountMatcher:
    def __init__(self, students: Iterable[Student], taken: Collection[str]) -> None:
        """`taken` are the ids of those who have an account of this LMS already."""
        self._students, self._taken = list(students), taken
        self._index = StudentIndex(self._students)

    def match(self, account: Account) -> Match:
        identifiers = set(filter(None, (account.number, account.email.lower(), account.login)))
        hits = [found for each in identifiers if (found := self._index.holders(each))]
        fitting = set[Student]().union(*hits)
        if len(fitting) > 1:
            return Match(doubt=f"Its details fit several students: {_named(fitting)}.")
        if not fitting:
            free = (each for each in self._students if each.id not in self._taken)
            alike = [each for each in free if _could_be(account, each)]
            return Match(
                doubt=f"No id or e-mail fits, but it may be {_named(alike)}." * bool(alike)
            )
        [student] = fitting
        if student.id in self._taken:
            return Match(doubt=f"It fits {_named(fitting)}, who has another account already.")
        if len(hits) > 1 or _could_be(account, student):
            return Match(student)
        return Match(doubt=f"One detail fits {_named(fitting)}, but the name does not.")

    def newcomer(self, account: Account, spare_id: str) -> Student:
        """With none of the identifiers that another student has."""
        number, login, email = (
            "" if self._index.holders(each) else each
            for each in (account.number, account.login, account.email)
        )
        return Student(number or login or email or spare_id, account.name, email, login)


def _named(students: Iterable[Student]) -> str:
    return some_of(sorted(f"{s.id} ({s.name})" if s.name else s.id for s in students), 3)


def _words(name: str) -> set[str]:
    return set(name_key(name).split())


def _is_same_name(account: Account, student: Student) -> bool:
    """One may lack a middle name."""
    one, other = _words(account.name), _words(student.name)
    return bool(one and other) and (one <= other or other <= one)


def _may_share_name(account: Account, student: Student) -> bool:
    one, other = _words(account.name), _words(student.name)
    return not (one and other) or bool(one & other)


def _differ(account: Account, student: Student) -> bool:
    """Whether both have an identifier of one kind, and the two are not the same."""
    is_comparable = account.number.isdigit() and student.id.isdigit()
    pairs = [
        (account.email, student.email),
        (account.login, student.login),
        (account.number.lstrip("0"), student.id.lstrip("0") if is_comparable else ""),
    ]
    return any(one and other and one.lower() != other.lower() for one, other in pairs)


def _could_be(account: Account, student: Student) -> bool:
    is_unopposed = _may_share_name(account, student) and not _differ(account, student)
    return is_unopposed or _is_same_name(account, student)
