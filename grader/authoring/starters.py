"""The `new` workflow: a commented file to start from, and the schema that editors read."""

import json
import re
from pathlib import Path

from grader.errors import InputError, Place
from grader.files.bundled import TEMPLATES
from grader.files.writing import replace_file


def write_starter(kind: str, path: Path) -> Path:
    if not path.suffix:
        path = path.with_suffix(".yaml")
    if path.exists():
        raise InputError("this file already exists. Choose another name.", Place(str(path)))
    name = re.sub(r"[^A-Za-z0-9_.]+", "-", path.stem).strip("-.")[:80] or f"my-{kind}"
    starters = TEMPLATES / "starters"
    text = (starters / f"{kind}.yaml").read_text("utf-8")
    written = name if name[0].isalpha() and name != "null" else json.dumps(name)
    replace_file(path, re.sub(r"(?m)^id: \S+", f"id: {written}", text))
    replace_file(
        path.parent / ".heatset" / f"{kind}.schema.json",
        (starters / f"{kind}.schema.json").read_bytes(),
    )
    return path
