"""Jinja environments. An instructor's own templates take precedence, inside a sandbox."""

import traceback
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from jinja2 import (
    BaseLoader,
    ChoiceLoader,
    DictLoader,
    Environment,
    FileSystemLoader,
    StrictUndefined,
    TemplateError,
    nodes,
)
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from grader.errors import InputError, Place
from grader.files.bundled import TEMPLATES
from grader.render.scrolling import scrolling

_MAX_TURNS = 1_000_000
_RISKY_FILTERS = ("center", "indent", "format", "wordwrap", "batch", "slice", "replace", "attr")


class _Sandbox(ImmutableSandboxedEnvironment):
    """Jinja's sandbox keeps Python out of reach, but sets no limit on time; this adds one."""

    intercepted_binops = frozenset(["*", "**", "%"])
    turns = 0

    def take_turn(self) -> None:
        self.turns += 1
        if self.turns > _MAX_TURNS:
            raise SecurityError(f"it loops past the limit of {_MAX_TURNS:,} turns")

    def counted(self, items: Iterable[Any]) -> Iterator[Any]:
        for item in items:
            self.take_turn()
            yield item

    def _parse(self, source: str, name: str | None, filename: str | None) -> nodes.Template:
        tree = super()._parse(source, name, filename)
        for loop in tree.find_all(nodes.For):
            loop.iter = nodes.Filter(loop.iter, "counted", [], [], None, None, lineno=loop.lineno)
        tree.set_environment(self)
        return tree

    def call(__self, __context: Context, __obj: Any, *args: Any, **kwargs: Any) -> Any:
        __self.take_turn()
        return super().call(__context, __obj, *args, **kwargs)

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if operator == "**" or not all(
            isinstance(x, int | float) and abs(x) < 1e15 for x in (left, right)
        ):
            raise SecurityError(f"'{operator}' is not allowed on these values")
        return super().call_binop(context, operator, left, right)

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        is_method_of_text = isinstance(obj, str | bytes | int) and callable(value)
        return not is_method_of_text and super().is_safe_attribute(obj, attr, value)


def environment(overrides: Mapping[str, str], autoescape: bool) -> Environment:
    loader: BaseLoader = FileSystemLoader(TEMPLATES)
    settings: dict[str, Any] = {
        "autoescape": autoescape,
        "undefined": StrictUndefined,
        "trim_blocks": True,
        "lstrip_blocks": True,
        "auto_reload": False,
    }
    if not overrides:
        ours = Environment(loader=loader, **settings)
        ours.filters["scrolling"] = scrolling
        return ours
    sandbox = _Sandbox(loader=ChoiceLoader([DictLoader(overrides), loader]), **settings)
    sandbox.globals.pop("lipsum")
    for name in _RISKY_FILTERS:
        del sandbox.filters[name]
    sandbox.filters.update(counted=sandbox.counted, scrolling=scrolling)
    return sandbox


def render(env: Environment, name: str, **context: Any) -> str:
    if not isinstance(env, _Sandbox):
        return env.get_template(name).render(context)
    env.turns = 0
    try:
        return env.get_template(name).render(context)
    except (TemplateError, TypeError, ValueError, ArithmeticError, RecursionError) as error:
        frames = [
            f for f in traceback.extract_tb(error.__traceback__) if f.filename == "<template>"
        ]
        line = getattr(error, "lineno", None) or (frames[-1].lineno if frames else None)
        place = Place(f"templates/{getattr(error, 'name', None) or name}", line)
        raise InputError(f"this template fails: {error}. Mend it, or remove it.", place) from None
