"""What is drawn inside a plot's frame: curves, a shaded band and a dot.

Lengths are whole tenths of a point, which keeps the SVG short.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from grader.render.plot_axes import Axis, Words

Box = tuple[int, int, int, int]  # left, top, right and bottom
Point = tuple[int, int]
_MARGIN = 70  # between an axis's limits and the frame, so that nothing is drawn on the frame
_COLOURS = ("#1f4e79", "#b3401a", "#2e6b34", "#6b3f8c", "#7a5c00")
_DASHES = ("", "60 30", "90 30 15 30", "15 30", "135 30")  # they differ in black and white too


@dataclass(frozen=True)
class Panel:
    box: Box
    x: Axis
    y: Axis
    margin_notes: tuple[tuple[float, Words], ...] = ()  # at the right, each at its y

    def across(self, xs: Sequence[float]) -> list[int | None]:
        return _placed(self.x.shares(xs), self.box[0] + _MARGIN, self.box[2] - _MARGIN)

    def up(self, ys: Sequence[float]) -> list[int | None]:
        return _placed(self.y.shares(ys), self.box[3] - _MARGIN, self.box[1] + _MARGIN)

    def _stretches(self, xs: Sequence[float], ys: Sequence[float]) -> list[list[Point]]:
        """The curve's points, parted wherever one cannot be shown."""
        points = (
            None if x is None or y is None else (x, y)
            for x, y in zip(self.across(xs), self.up(ys), strict=True)
        )
        return [list(filter(None, run)) for is_shown, run in groupby(points, bool) if is_shown]

    def curve(self, xs: Sequence[float], ys: Sequence[float], style: int | None) -> str:
        return line("".join(map(_moves, self._stretches(xs, ys))), style)

    def band(self, xs: Sequence[float], ys: Sequence[float], low: float, high: float) -> str:
        """Shades under a curve whose x rises, from `low` to `high`."""
        curve = [point for stretch in self._stretches(xs, ys) for point in stretch]
        first, last = self.x.limits
        left, right = self.across([min(max(x, first), last) for x in sorted((low, high))])
        if not curve or left is None or right is None:
            return ""
        left, right = max(left, curve[0][0]), min(right, curve[-1][0])
        if left >= right:
            return ""
        floor = self.box[3] - _MARGIN
        between = [point for point in curve if left < point[0] < right]
        top = [_on(curve, left), *between, _on(curve, right)]
        outline = _moves([(left, floor), *top, (right, floor)])
        return f'<path d="{outline}z" fill="{_COLOURS[0]}" fill-opacity="0.2"/>'

    def dot(self, x: float, y: float) -> str:
        return "".join(
            f'<circle cx="{across}" cy="{up}" r="32" fill="#000"/>'
            for [(across, up)] in self._stretches([x], [y])
        )


def line(moves: str, style: int | None) -> str:
    """With no style, it is thin and grey."""
    if style is None:
        return f'<path d="{moves}" stroke="#8a8a8a" stroke-width="8"/>'
    dashes = f' stroke-dasharray="{_DASHES[style]}"' if style else ""
    return f'<path d="{moves}" stroke="{_COLOURS[style]}"{dashes}/>'


def _placed(shares: Sequence[float], start: int, end: int) -> list[int | None]:
    length = end - start
    return [round(start + length * each) if -0.001 <= each <= 1.001 else None for each in shares]


def _on(curve: Sequence[Point], x: int) -> Point:
    (x0, y0), (x1, y1) = next((a, b) for a, b in pairwise(curve) if a[0] < b[0] >= x)
    return x, round(y0 + (y1 - y0) * (x - x0) / (x1 - x0))


def _moves(points: Sequence[Point]) -> str:
    steps = " ".join(f"{x1 - x0} {y1 - y0}" for (x0, y0), (x1, y1) in pairwise(points))
    return f"M{points[0][0]} {points[0][1]}" + (steps and f"l{steps}".replace(" -", "-"))
