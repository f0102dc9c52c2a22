"""A plot's page: where its panels stand, and their frames, ticks, labels and legend.

Lengths are whole tenths of a point. Words stay text, in the font of the schematics.
"""

import html
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby

from grader.render.figure_labels import width_of
from grader.render.maths import Run
from grader.render.plot_axes import Axis, Words
from grader.render.plot_marks import Panel, line

WIDTH, HEIGHT = 4176, 1944
_FONT, _NOTE_FONT = 112, 100
_ROW = 150  # the height of a line of text
_TICK, _GAP = 35, 35
_KEY = 230  # the length of a line in the legend
_HEAD = (
    f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH / 10}pt" height="{HEIGHT / 10}pt" '
    f'viewBox="0 0 {WIDTH} {HEIGHT}" font-size="{_FONT}" '
    'font-family="Libertinus Serif,Cambria,Times New Roman,serif">'
    f'<path d="M0 0H{WIDTH}V{HEIGHT}H0" fill="#fff"/>'
)


def panels_for(
    axes: Sequence[tuple[Axis, Axis]],
    legend: Sequence[Words] = (),
    notes: tuple[tuple[float, Words], ...] = (),
) -> list[Panel]:
    """Side by side, each as large as the words around it allow."""
    top, bottom = _GAP + _ROW * len(_legend_rows(legend)), HEIGHT - _TICK - 2 * _ROW
    for_notes = max((_GAP + _width(note, _NOTE_FONT) for _, note in notes), default=0)
    share, panels = WIDTH // len(axes), []
    for n, (x, y) in enumerate(axes):
        left = _ROW + _GAP + _widest_tick(y) + _GAP + _TICK
        right = max(_widest_tick(x) // 2, for_notes, 3 * _GAP)
        panels.append(Panel((n * share + left, top, (n + 1) * share - right, bottom), x, y, notes))
    return panels


def drawn(
    panels: Sequence[Panel], legend: Sequence[Words], marks: Sequence[str], decimal: str
) -> bytes:
    frames = "".join(_frame(panel, decimal) for panel in panels)
    keys, names = _legend(tuple(legend))
    lines = f'<g fill="none" stroke-width="15" stroke-linejoin="round">{keys}{"".join(marks)}</g>'
    return f"{_HEAD}{frames}{names}{lines}</svg>".encode()


def _width(words: Words, font: int = _FONT) -> int:
    # `width_of` allows for the widest of fonts, and steps up besides.
    return round(0.85 * width_of(words) * font / 16)


def _widest_tick(axis: Axis) -> int:
    return max((_width((Run(text),)) for text in axis.tick_texts("point")), default=0)


@lru_cache(maxsize=512)
def _frame(panel: Panel, decimal: str) -> str:
    left, top, right, bottom = panel.box
    xs = _ticks(panel.across(panel.x.ticks), panel.x.tick_texts(decimal))
    ys = _ticks(panel.up(panel.y.ticks), panel.y.tick_texts(decimal))
    grid = [*(f"M{x} {top}V{bottom}" for x in xs), *(f"M{left} {y}H{right}" for y in ys)]
    ticks = [*(f"M{x} {bottom}v{_TICK}" for x in xs), *(f"M{left} {y}h-{_TICK}" for y in ys)]
    # Where numbers would touch, every second tick goes without.
    room = (right - left) / max(len(xs), 1)
    numbered = list(xs.items())[:: 1 if _widest_tick(panel.x) <= room else 2]
    below = "".join(f'<text x="{x}">{text}</text>' for x, text in numbered)
    beside = "".join(f'<text y="{y}">{text}</text>' for y, text in ys.items())
    heights = panel.up([y for y, _ in panel.margin_notes])
    notes = "".join(
        f'<text x="{right + _GAP}" y="{y + 30}" font-size="{_NOTE_FONT}">{_spans(note)}</text>'
        for y, (_, note) in zip(heights, panel.margin_notes, strict=True)
        if y is not None
    )
    label_x = left - _TICK - 2 * _GAP - _widest_tick(panel.y) - 40
    return (
        f'<path d="{"".join(grid)}" stroke="#e3e3e3" stroke-width="8"/>'
        f'<path d="M{left} {top}H{right}V{bottom}H{left}z{"".join(ticks)}" '
        'fill="none" stroke="#000" stroke-width="8"/>'
        f'<g text-anchor="middle" transform="translate(0 {bottom + _TICK + 110})">{below}'
        f'<text x="{(left + right) // 2}" y="{_ROW - 10}">{_spans(panel.x.label)}</text></g>'
        f'<g text-anchor="end" transform="translate({left - _TICK - _GAP} 34)">{beside}</g>'
        f'<text text-anchor="middle" transform="translate({label_x} {(top + bottom) // 2})'
        f'rotate(-90)">{_spans(panel.y.label)}</text>{notes}'
    )


def _ticks(places: Sequence[int | None], texts: Sequence[str]) -> dict[int, str]:
    return {place: text for place, text in zip(places, texts, strict=True) if place is not None}


def _entry_width(name: Words) -> int:
    return _KEY + _GAP + _width(name) + 3 * _GAP


def _legend_rows(legend: Sequence[Words]) -> list[range]:
    """The entries of each row. One curve needs no legend, since the axis names it."""
    count = len(legend)
    if count < 2:
        return []
    for length in range(count, 0, -1):
        rows = [range(start, min(start + length, count)) for start in range(0, count, length)]
        if all(sum(_entry_width(legend[n]) for n in row) <= WIDTH for row in rows):
            break
    return rows


@lru_cache(maxsize=512)
def _legend(legend: tuple[Words, ...]) -> tuple[str, str]:
    """Its lines, and its words."""
    keys, names = "", ""
    for place, row in enumerate(_legend_rows(legend)):
        x = max(WIDTH - sum(_entry_width(legend[n]) for n in row), 0) // 2 + _GAP
        y = _ROW * place + _ROW // 2
        for n in row:
            keys += line(f"M{x} {y}h{_KEY}", n)
            names += f'<text x="{x + _KEY + _GAP}" y="{y + 30}">{_spans(legend[n])}</text>'
            x += _entry_width(legend[n])
    return keys, names


def _spans(words: Words) -> str:
    spans, was_below = [], False
    for (is_italic, is_below), runs in groupby(words, lambda run: (run.italic, run.below)):
        text = html.escape("".join(run.text for run in runs), quote=False)
        style = ' font-style="italic"' * is_italic + ' font-size="75%"' * is_below
        if is_below != was_below:
            style += f' dy="{25 if is_below else -25}"'
        spans.append(f"<tspan{style}>{text}</tspan>" if style else text)
        was_below = is_below
    return "".join(spans)
