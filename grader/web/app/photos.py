"""The photo that a review item is about, from among the files that were dropped."""

import re

from grader.course.review import ReviewItem, ReviewKind
from grader.course.uploads import batches
from grader.intake.archives import file_at
from grader.render.pictures import Picture
from grader.workflows.desk import Desk

# Those that every browser draws, and that can hold no script.
_STARTS = {
    "image/jpeg": rb"\xff\xd8\xff",
    "image/png": rb"\x89PNG",
    "image/gif": rb"GIF8[79]a",
    "image/webp": rb"(?s)RIFF.{4}WEBP",
}


def photos_of(item: ReviewItem, desk: Desk) -> list[Picture]:
    """There are several if one drop gave two of them one name."""
    if item.kind != ReviewKind.UNREAD_FILE:
        return []
    listed = {n.content for n in desk.snapshot.received.notices if n.subject == item.subject}
    dropped = (path for batch in batches(desk.room.folder) for path in batch.files)
    found = {
        each.content: each.data
        for path in dropped
        for each in file_at(path, item.subject)
        if each.content in listed
    }
    return [
        Picture(data, media_type, f"The photo {item.subject}")
        for data in found.values()
        for media_type, start in _STARTS.items()
        if re.match(start, data)
    ]
