"""A course's settings as the fields of a form, and those fields written back into its file."""

import re
from collections.abc import Mapping, Sequence
from copy import deepcopy
from typing import Any

from grader.files.documents import KeyPath, parse_document
from grader.files.splicing import spliced
from grader.files.text import decode
from grader.problem.keys import one_or_many

_PLACES = {
    "title": ("title",),
    "timezone": ("timezone",),
    "drop_lowest": ("drop_lowest",),
    **{key: ("defaults", key) for key in ("attempts", "units")},
    **{key: ("defaults", "late", key) for key in ("grace", "penalty", "cutoff")},
}
ASSISTANT_KEYS = ("name", "email", "sections")


def field_at(keys: KeyPath) -> str:
    """The field that shows what is at these keys, if there is one."""
    match keys:
        case ("assistants", int(index), key, *_):
            return f"{key}:{index}"
        case ("assistants" | "practice" as key, *_):
            return key
    return next((name for name, at in _PLACES.items() if at in (keys, ("defaults", *keys))), "")


class Settings:
    """Of a text that `read_course` takes."""

    def __init__(self, text: str, name: str) -> None:
        self._text, self._name = text, name
        self._data = parse_document(decode(text.encode(), name), name).data
        self.fields = {field: _get(self._data, keys) for field, keys in _PLACES.items()}
        self.fields["units"] = self.fields["units"].lower()  # as the menu has them
        self.practice: list[str] = one_or_many(self._data.get("practice", []))
        self._assistants = one_or_many(self._data.get("assistants", []))
        self.assistants = list(map(_as_row, self._assistants))

    def rewritten(
        self,
        fields: Mapping[str, str],
        practice: Sequence[str],
        assistants: Sequence[Mapping[str, str]],
    ) -> str:
        data = deepcopy(self._data)
        for field, keys in _PLACES.items():
            if field in fields and fields[field].strip() != self.fields[field].strip():
                _put(data, keys, fields[field].strip())
        if set(practice) != set(self.practice):
            _put(data, ("practice",), list(practice))
        if list(assistants) != self.assistants:
            _put(data, ("assistants",), list(map(self._as_entry, assistants)))
        return spliced(self._text, self._name, data, _are_one_person)

    def _as_entry(self, row: Mapping[str, str]) -> Any:
        if row in self.assistants:
            return self._assistants[self.assistants.index(dict(row))]
        sections = [each.strip() for each in re.split("[,;]", row["sections"]) if each.strip()]
        return {key: row[key] for key in ("name", "email") if row[key]} | {"sections": sections}


def _as_row(entry: Mapping[str, Any]) -> dict[str, str]:
    return {key: ", ".join(one_or_many(entry.get(key, ""))) for key in ASSISTANT_KEYS}


def _are_one_person(old: Any, new: Any) -> bool:
    keys = ("name", "email") if isinstance(old, dict) else ()
    return any(old.get(key) and old[key] == new.get(key) for key in keys)


def _get(data: Any, keys: Sequence[str]) -> str:
    for key in keys:
        data = (data or {}).get(key)
    return str(data or "")


def _put(data: dict[str, Any], keys: Sequence[str], value: Any) -> None:
    """An empty value removes its key, and any mapping that this leaves empty."""
    first, *rest = keys
    if rest:
        _put(inner := data.get(first) or {}, rest, value)
        value = inner
    if value:
        data[first] = value
    else:
        data.pop(first, None)
