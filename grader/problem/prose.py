"""An author's text: Markdown with maths, and a Jinja that can only print and choose."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache, total_ordering
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateError, TemplateSyntaxError, nodes
from jinja2.sandbox import ImmutableSandboxedEnvironment
from math_core import LatexError, LatexToMathML

from grader.errors import InputError, Place, suggestion

MAX_LENGTH = 20_000
# Maths and values travel through Jinja and Markdown as markers, so neither can alter them.
MARKER = re.compile("\ue000(\\d+)\ue001")
MATHS = re.compile(r"(?<!\\)\$\$(.+?)\$\$|(?<!\\)\$(?!\s)((?:\\.|[^$\\])+?)(?<!\s)\$(?!\d)", re.S)
_PRINTING = (nodes.Template, nodes.Output, nodes.TemplateData, nodes.Name)
_ALLOWED = (
    *(*_PRINTING, nodes.Const, nodes.Neg),
    *(nodes.If, nodes.CondExpr, nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not),
)
_JINJA = ImmutableSandboxedEnvironment(undefined=StrictUndefined)
_CONVERTER = LatexToMathML(fancy_error=False)


@lru_cache(maxsize=20_000)
def mathml(latex: str, display: bool = False) -> str:
    """Raises LatexError. This one parser decides what is valid for HTML and PDF alike."""
    return _CONVERTER.convert_with_local_state(latex, displaystyle=display)


def check_maths(latex: str, place: Place) -> str:
    try:
        if len(latex) > 2000 or re.search(r"\\(re)?newcommand|\\providecommand|\\def|\\let", latex):
            raise InputError("maths may not define commands or pass 2000 characters.", place)
        mathml(latex)
    except LatexError as error:
        raise InputError(f"cannot read the maths ${latex[:60]}$: {error}", place) from None
    return latex


@dataclass(frozen=True)
class Maths:
    latex: str
    display: bool = False


@dataclass(frozen=True)
class Filled:
    """Markdown with markers, and the maths or plain text that each marker stands for."""

    markdown: str
    slots: tuple[Maths | str, ...] = ()

    @property
    def plain(self) -> str:
        """With values put in, and maths left as LaTeX."""
        texts = [each if isinstance(each, str) else each.latex for each in self.slots]
        return MARKER.sub(lambda found: texts[int(found[1])], self.markdown)


@total_ordering
@dataclass(frozen=True, eq=False)
class _Shown:
    marker: str
    value: Any

    def __str__(self) -> str:
        return self.marker

    def __bool__(self) -> bool:
        return bool(self.value)

    def __eq__(self, other: object) -> bool:
        return bool(self.value == getattr(other, "value", other))

    def __lt__(self, other: object) -> bool:
        return bool(self.value < getattr(other, "value", other))


@cache
def _template(source: str) -> Template:
    return _JINJA.from_string(source)


@dataclass(frozen=True)
class Prose:
    source: str
    maths: tuple[Maths, ...]
    names: tuple[str, ...]
    place: Place
    only_prints: bool = False  # it has no condition, so its Markdown is the same for any values

    @property
    def words(self) -> str:
        return " ".join([*self.source.split(), *(each.latex for each in self.maths)])

    @cached_property
    def _only_markdown(self) -> str:
        return self._rendered(dict.fromkeys(self.names))

    def _markdown(self, values: Mapping[str, Any]) -> str:
        return self._only_markdown if self.only_prints else self._rendered(values)

    def _rendered(self, values: Mapping[str, Any]) -> str:
        if "{" not in self.source:
            return self.source
        shown = {
            name: _Shown(f"\ue000{index}\ue001", values[name])
            for index, name in enumerate(self.names, len(self.maths))
        }
        try:
            return _template(self.source).render(shown).strip()
        except (TemplateError, TypeError) as error:
            raise InputError(f"a condition in this text fails: {error}.", self.place) from None

    def fill(self, values: Mapping[str, Any], texts: Mapping[str, str]) -> Filled:
        """Conditions see `values`, in SI; `texts` are what is printed."""
        return Filled(self._markdown(values), (*self.maths, *(texts[name] for name in self.names)))

    def printed_names(self, values: Mapping[str, Any]) -> set[str]:
        if self.only_prints:
            return set(self.names)
        indexes = [int(index) - len(self.maths) for index in MARKER.findall(self._markdown(values))]
        return {self.names[index] for index in indexes if index >= 0}


def _forges_a_marker(node: nodes.Node, source: str) -> bool:
    text = str(node.value) if isinstance(node, nodes.Const) else ""
    return "\ue000" in text and text not in source


def compile_prose(text: str, known: Collection[str], place: Place) -> Prose:
    if len(text) > MAX_LENGTH:
        raise InputError(f"this text is over the limit of {MAX_LENGTH} characters.", place)
    text = re.sub("[\ue000\ue001]", "", text)
    first_line = (place.line or 1) + ("\n" in text)  # a block starts below its key
    maths: list[Maths] = []

    def set_aside(found: re.Match[str]) -> str:
        here = Place(place.file, first_line + text.count("\n", 0, found.start()))
        maths.append(Maths(check_maths((found[1] or found[2]).strip(), here), bool(found[1])))
        return f"\ue000{len(maths) - 1}\ue001"

    source = MATHS.sub(set_aside, text).strip()
    source = source.replace("\ue001 = {{", "\ue001\u00a0=\u00a0{{")  # keeps "D = 40 mm" on one line
    if "{" not in source:
        return Prose(source, tuple(maths), (), place, only_prints=True)
    try:
        found_nodes = list(_JINJA.parse(source).find_all(nodes.Node))
    except (TemplateSyntaxError, RecursionError) as error:
        line = first_line + getattr(error, "lineno", 1) - 1
        message = f"{error}. Write a value as {{{{ name }}}}, and put LaTeX between $ signs."
        raise InputError(message, Place(place.file, line)) from None
    for node in found_nodes:
        here = Place(place.file, first_line + (node.lineno or 1) - 1)
        if not isinstance(node, _ALLOWED) or _forges_a_marker(node, source):
            message = "text may only use {{ name }} and {% if %}. Compute values as derived givens."
            raise InputError(message, here)
        if isinstance(node, nodes.Name) and node.name not in known:
            raise InputError(f"'{node.name}' is not defined. {suggestion(node.name, known)}", here)
    names = dict.fromkeys(node.name for node in found_nodes if isinstance(node, nodes.Name))
    only_prints = all(isinstance(node, _PRINTING) for node in found_nodes)
    return Prose(source, tuple(maths), tuple(names), place, only_prints)
