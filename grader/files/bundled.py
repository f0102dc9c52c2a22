"""The bank and the templates: inside the package once installed, beside it in a checkout."""

import hashlib
import os
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
_ROOT = PACKAGE if (PACKAGE / "templates").is_dir() else PACKAGE.parent
BANK = _ROOT / "problems"
TEMPLATES = _ROOT / "templates"


@cache
def installation() -> str:
    """It changes with any edit or upgrade of heatset, even one that keeps the version."""
    found = []
    for top, folders, names in (step for root in (PACKAGE, TEMPLATES) for step in os.walk(root)):
        folders[:] = sorted(set(folders) - {"__pycache__", BANK.name})
        found += [os.stat(os.path.join(top, name)).st_mtime_ns for name in sorted(names)]
    return hashlib.sha256(repr(found).encode()).hexdigest()[:16]
