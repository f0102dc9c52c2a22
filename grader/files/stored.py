"""What heatset stores as JSON. A model's fields are the format, so none may be renamed."""

import json
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict

from grader.errors import InputError, Place
from grader.files.text import MB, decode, read_bytes


class Stored(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


def read_versioned(path: Path, newest: int) -> dict[str, Any]:
    """The file's data, of a format up to `newest`. Raises ValueError if it is damaged."""
    data = json.loads(decode(read_bytes(path, 1000 * MB), str(path)))
    if not isinstance(data, dict) or not isinstance(data.get("format"), int):
        raise ValueError("it has no format version")
    if not 1 <= data["format"] <= newest:
        message = (
            f"format {data['format']} is unknown. This heatset reads format {newest}: upgrade it."
        )
        raise InputError(message, Place(str(path)))
    return data
