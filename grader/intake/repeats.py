"""A file that cannot be read comes again with every fresh download of the class's work."""

import re
from collections.abc import Sequence
from pathlib import PurePosixPath

from grader.course.ledger import Notice
from grader.course.review import ReviewKind

_COPY_NUMBER = re.compile(r" ?\(\d+\)(?=(\.\w+)?$)")  # as a browser names a second download


def without_repeats(notices: Sequence[Notice]) -> list[Notice]:
    """Of those about one file, the first that counts stays, so a decision on it still holds."""
    kept: dict[object, Notice] = {}
    for notice in sorted(notices, key=lambda each: not each.is_named):
        kept.setdefault(_file_of(notice), notice)
    return [each for each in notices if kept[_file_of(each)] is each]


def _file_of(notice: Notice) -> object:
    """A picture's content is only its size, so its name and its sender must agree too."""
    parts = PurePosixPath(notice.subject).parts
    if notice.kind != ReviewKind.UNREAD_FILE or not (notice.content and parts):
        return id(notice)
    path = (_COPY_NUMBER.sub("", parts[0]), *parts[1:])
    # With no known sender, the name of the zip may be all that tells two students apart.
    return tuple(notice.held), path[-1:] if notice.held else path, notice.content, notice.detail
