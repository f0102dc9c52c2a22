"""The bank and the templates: inside the package once installed, beside it in a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
_ROOT = PACKAGE if (PACKAGE / "templates").is_dir() else PACKAGE.parent
BANK = _ROOT / "problems"
TEMPLATES = _ROOT / "templates"
