"""A system's names, imported when first used: writing a quiz needs no reader of gradebooks."""

from collections.abc import Callable
from importlib import import_module
from typing import Any

_USUAL_HOMES = {"FILE_NAMES": "downloads", "GRADEBOOKS": "gradebook", "QUIZ": "quiz"}


def on_demand(package: str, **homes: str) -> Callable[[str], Any]:
    """A package's `__getattr__`. `homes` gives the module of each name beyond the usual three."""
    modules = _USUAL_HOMES | homes

    def find(name: str) -> Any:
        if name not in modules:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return getattr(import_module(f"{package}.{modules[name]}"), name)

    return find
