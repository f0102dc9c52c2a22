"""Students, and finding one from whatever identifies them."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

_FIELDS = ("id", "alias", "login", "email", "lms_id")


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""
    email: str = ""
    login: str = ""
    lms_id: str = ""
    alias: str = ""  # the id on a later roster, where that differs from the issued one
    section: str = ""


def _plain(identifier: str) -> str:
    return unicodedata.normalize("NFC", identifier).strip().removeprefix("#").lower()


def name_key(name: str) -> str:
    """A name without order, case, accents or punctuation: file names lose all four."""
    letters = unicodedata.normalize("NFKD", name).casefold()
    words = re.sub(r"[^\w\s,]", "", letters).replace("_", " ").replace(",", " ").split()
    return " ".join(sorted(words))


class StudentIndex:
    """Every look-up gives None unless exactly one student fits."""

    def __init__(self, students: Iterable[Student]) -> None:
        self._index: dict[tuple[str, str], set[Student]] = defaultdict(set)
        self._students = list(students)
        for student in self._students:
            for field in _FIELDS:
                if value := _plain(getattr(student, field)):
                    self._index[field, value].add(student)
            self._index["name", name_key(student.name)].add(student)
            if student.id.isdigit():  # a spreadsheet drops leading zeros
                self._index["digits", student.id.lstrip("0")].add(student)
        self._fields = {field for field, value in self._index if value}

    def _only(self, *keys: tuple[str, str]) -> Student | None:
        found = set[Student]().union(*(self._index.get(key, ()) for key in keys if key[1]))
        return found.pop() if len(found) == 1 else None

    def by(self, field: str, value: str) -> Student | None:
        return self._only((field, name_key(value) if field == "name" else _plain(value)))

    def namesakes(self, name: str) -> set[Student]:
        return self._index.get(("name", name_key(name)), set()) if name else set()

    def holders(self, identifier: str) -> set[Student]:
        """Everybody who has this as a student number, a login or an e-mail address."""
        value = _plain(identifier)
        keys = [(field, value) for field in _FIELDS if field != "lms_id"]
        found = (self._index.get(key, ()) for key in [*keys, ("digits", value.lstrip("0"))])
        return set[Student]().union(*found) if value else set()

    def has(self, field: str) -> bool:
        return field in self._fields

    def find(self, identifier: str) -> Student | None:
        """By student number, login, e-mail or LMS id."""
        value = _plain(identifier)
        for field in ("id", "alias", "login", "email"):
            if (field, value) in self._index:
                return self._only((field, value))
        if "@" in value:  # Canvas exports logins but no addresses
            student = self._only(("login", value.partition("@")[0]))
            return student if student and not student.email else None
        return self._only(("lms_id", value), ("digits", value.removesuffix(".0").lstrip("0")))

    def same_as(self, other: Student) -> Student | None:
        """The student who is `other` in another export."""
        exact = (self.by(field, getattr(other, field)) for field in _FIELDS)
        named = filter(None, (other.id, other.login, other.email))
        found = next(filter(None, exact), None) or next(filter(None, map(self.find, named)), None)
        # A bare number may be one student's number and another's LMS id.
        if found and found.lms_id == other.id != other.lms_id and found.id != other.id:
            return None
        return found

    def is_torn(self, other: Student) -> bool:
        """Whether the identifiers of `other` belong to different students here."""
        return len({self.by(field, getattr(other, field)) for field in _FIELDS} - {None}) > 1

    def completed_from(self, others: Iterable[Student]) -> "StudentIndex":
        """The same students, with any identifiers that only another export has."""
        match = {self.same_as(other): other for other in others if not self.is_torn(other)}
        return StudentIndex(
            replace(match.get(each, each), **{k: v for k, v in vars(each).items() if v})
            for each in self._students
        )

    def typed_forms(self, student: Student) -> list[str]:
        """What this student may type to be found."""
        forms = dict.fromkeys(
            _plain(getattr(student, field)) for field in _FIELDS if field != "lms_id"
        )
        return [form for form in forms if form and self.find(form) == student]
