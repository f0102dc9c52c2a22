"""An author's Markdown, with its maths and values put in, as HTML, Typst or plain text."""

import re
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from itertools import takewhile
from typing import TYPE_CHECKING

from markupsafe import escape

from grader.problem.prose import MARKER, Filled, Maths
from grader.render import line_breaks
from grader.render.maths import maths_text, maths_typst, maths_width, typst_string
from grader.render.spoken import maths_spoken

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.token import Token

    from grader.render.worked import WorkedStep

_SURELY_FITS = 30  # ems, of the 38 that a page has
_RESULT_BOX = "stroke: 0.6pt + accent-colour, inset: (x: 4pt), outset: (y: 3pt)"
_TEXT_FONT = '"Libertinus Serif"'
_SUBSCRIPT = re.compile(r"(?<=\w)_([^\W_]+)")
_TYPST_BRACKETS = {
    "em": "#emph[",
    "strong": "#strong[",
    "heading": "#block(strong[",
    "blockquote": "#pad(left: 1em)[",
    "link": "#[",
    "list_item": "[",
}
_TOP_HEADING = 3  # below the page's title and the problem's
# Typst narrows a column past its longest word. A table too wide for the page gets each column's
# longest word and a share of what is left, in smaller type if even those words do not fit.
_FITTED_TABLE = """layout(room => {
  let natural = cells.map(each => measure(each).width)
  if natural.sum() + 14pt * natural.len() <= room.width { return made(columns: natural.len()) }
  let least = words.map(each => measure(each).width + 0.5pt)
  let free = calc.max(room.width - 6pt * least.len(), room.width / 2)
  let size = calc.min(1, free / least.sum())
  let wants = natural.zip(least).map(((most, own)) => calc.max(most - own, 0.1pt))
  let spare = free - least.sum() * size
  let pad = (room.width - free) / least.len()
  let widths = least.zip(wants).map(((own, gap)) => own * size + pad + spare * (gap / wants.sum()))
  set text(size: size * 1em)
  made(columns: widths, inset: (x: pad / 2, y: 3.5pt))
})"""
# A browser may break a line on either side of maths, even at a no-break space.
_WITH_MATHS = re.compile("\\(?\ue000\\d+\ue001\u00a0=\u00a0(?:\ue000\\d+\ue001)?")


@cache
def _markdown() -> "MarkdownIt":
    from markdown_it import MarkdownIt

    return (
        MarkdownIt("commonmark", {"html": False, "xhtmlOut": True}).enable("table").disable("image")
    )


@lru_cache(maxsize=4096)
def _html_pieces(markdown: str, inline: bool) -> list[str]:
    html = _markdown().renderInline(markdown) if inline else _markdown().render(markdown)
    html = _with_lower_headings(html)
    html = _WITH_MATHS.sub(r'<span class="term">\g<0></span>', html)
    # A marker inside a link's title would put markup in an attribute.
    return MARKER.split(re.sub(r"<[^>]*>", lambda tag: MARKER.sub("", tag[0]), html))


def _with_lower_headings(html: str) -> str:
    levels = sorted(set(re.findall(r"<h(\d)>", html)))
    return re.sub(
        r"(</?h)(\d)>", lambda tag: f"{tag[1]}{min(_TOP_HEADING + levels.index(tag[2]), 6)}>", html
    )


def _joined(pieces: list[str], text: Filled, slot: Callable[[Maths | str], str]) -> str:
    def put(index: int) -> str:
        return slot(text.slots[index]) if index < len(text.slots) else ""

    return "".join([put(int(piece)) if n % 2 else piece for n, piece in enumerate(pieces)])


def rich_html(text: Filled, maths: Callable[[str, bool], str], inline: bool = False) -> str:
    def slot(each: Maths | str) -> str:
        return value_html(each) if isinstance(each, str) else maths(each.latex, each.display)

    return _joined(_html_pieces(text.markdown, inline), text, slot)


def value_html(text: str) -> str:
    return f'<span class="value">{escape(text)}</span>'


def note_html(text: str) -> str:
    """Plain text in which `A_c` has a subscript."""
    return _SUBSCRIPT.sub(r"<sub>\1</sub>", str(escape(text)))


def note_typst(text: str) -> str:
    pieces = map(text_typst, _SUBSCRIPT.split(text))
    return "".join(f"#sub[{piece}];" if n % 2 else piece for n, piece in enumerate(pieces))


def rich_text(text: Filled) -> str:
    def slot(each: Maths | str) -> str:
        return each if isinstance(each, str) else maths_text(each.latex)

    return _joined(MARKER.split(text.markdown), text, slot)


def text_typst(text: str) -> str:
    """Text goes in as a string literal, so no character of it is markup."""
    return f"#{typst_string(text)};" if text else ""


def _equation(body: str, alt: str, width: float) -> str:
    """`width` is a guess, in ems. Fitting lays an equation out twice, so a narrow one is spared."""
    said = typst_string(alt or "blank")
    holder = "fitted" if width > _SURELY_FITS else "box"
    return f"#{holder}(math.equation(alt: {said}, ${body}$.body));"


@lru_cache(maxsize=4096)
def equation_typst(latex: str, display: bool = False) -> str:
    body, alt = maths_typst(latex), maths_spoken(latex)
    return (
        _equation(f"display({body})", alt, maths_width(latex))
        if display
        else _equation(body, alt, 0)
    )


def working_typst(step: "WorkedStep") -> str:
    """A step's symbol, lines and result as one equation, with its equals signs in a column."""
    rows, said, widest = [], [], 0.0
    for line in step.lines:
        for number, row in enumerate(line_breaks.rows("{} = " + " = ".join(line))):
            body = maths_typst(row)
            rows.append(f'quad display("" {body})' if number else f"display({body})")
            said.append(maths_spoken(row))
            widest = max(widest, maths_width(row))
    if step.result:
        text, sign = typst_string(step.result), "= " if step.symbol else ""
        is_boxed = step.label and step.is_key
        shown = f"box({_RESULT_BOX}, strong({text}))" if is_boxed else f"text({text})"
        rows.append(f"{sign}#{{set text(font: {_TEXT_FONT}); {shown}}}")
        said.append(f"equals {step.result}" if sign else step.result)
    body = f"{maths_typst(step.symbol)} & " + " \\ & ".join(rows)
    alt = " ".join([maths_spoken(step.symbol), *said]).strip()
    return _equation(body, alt, widest + maths_width(step.symbol))


def rich_typst(text: Filled, inline: bool = False) -> str:
    def slot(each: Maths | str) -> str:
        if isinstance(each, str):
            return f"#box({typst_string(each)});"
        return (
            f"#align(center)[{equation_typst(each.latex, True)}];"
            if each.display
            else equation_typst(each.latex)
        )

    return _joined(_typst_pieces(text.markdown, inline), text, slot)


@lru_cache(maxsize=4096)
def _typst_pieces(markdown: str, inline: bool) -> list[str]:
    tokens = _markdown().parseInline(markdown) if inline else _markdown().parse(markdown)
    return MARKER.split(_tokens_typst(tokens))


def _tokens_typst(tokens: Sequence["Token"]) -> str:
    out = []
    remaining = iter(tokens)
    for token in remaining:
        kind = token.type.removesuffix("_open").removesuffix("_close")
        if kind == "table":
            out.append(_table(list(takewhile(lambda t: t.type != "table_close", remaining))))
        elif token.children is not None:
            out.append(_tokens_typst(token.children))
        elif token.content:
            out.append(_marked_typst(token.content))
        elif token.nesting == 1:
            out.append(_opening(kind, token))
        elif kind == "list_item":
            out.append("],")
        elif kind in _TYPST_BRACKETS:
            out.append("]);" if kind == "heading" else "];")
        else:
            closers = {
                "bullet_list": ");",
                "ordered_list": ");",
                "softbreak": " ",
                "hardbreak": "#linebreak();",
            }
            out.append(
                "#parbreak();"
                if kind == "paragraph" and not token.hidden
                else closers.get(kind, "")
            )
    return "".join(out)


def _marked_typst(text: str) -> str:
    pieces = re.split(f"({MARKER.pattern.replace('(', '(?:')})", text)
    return "".join(piece if n % 2 else text_typst(piece) for n, piece in enumerate(pieces))


def _opening(kind: str, token: "Token") -> str:
    if kind == "ordered_list":
        return f"#enum(start: {int(token.attrs.get('start', 1))},"
    return {"bullet_list": "#list(", **_TYPST_BRACKETS}.get(kind, "")


def _table(tokens: Sequence["Token"]) -> str:
    """It calls nothing from page.typ, of which an instructor may have their own."""
    styles = [str(token.attrs.get("style", "left")) for token in tokens if token.type == "th_open"]
    aligns, count = [style.removeprefix("text-align:") for style in styles], len(styles)
    cells, words = [], []
    for n, cell in enumerate(token for token in tokens if token.type == "inline"):
        body = _tokens_typst([cell])
        plain = "".join(child.content for child in cell.children or ())
        stacked = "#linebreak();".join(map(_marked_typst, plain.split(" ")))
        cells.append(f"strong[{body}]" if n < count else f"[{body}]")
        words.append(f"strong[{stacked}]" if n < count or "**" in cell.content else f"[{stacked}]")

    def columns(items: list[str]) -> str:
        return "".join(f"stack({','.join(items[n::count])})," for n in range(count))

    header, rows = ",".join(cells[:count]), ",".join(cells[count:])
    made = f"table.with(align: ({','.join(aligns)},), table.header({header}), {rows})"
    measured = f"let cells = ({columns(cells)}); let words = ({columns(words)})"
    return f"#{{let made = {made}; {measured}; {_FITTED_TABLE}}};"
