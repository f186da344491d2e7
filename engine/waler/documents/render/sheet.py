"""A sheet to draw on, in black and greys. At 3.3 in. wide, a unit is 0.01 in.; y runs downward."""

import math
import textwrap
from html import escape
from typing import NamedTuple

WIDTH = 330
LINE = 12
"""From one line of text to the next."""
LETTER = 5.6
"""A generous mean width of a letter."""
DASHED, DOTTED = "5 3", "1.5 2.5"
WHITE, PALE, GREY, BLACK = "#fff", "#e8e8e8", "#b4b4b4", "#000"

Point = tuple[float, float]


class Drawing(NamedTuple):
    name: str
    caption: str
    svg: str
    width: float
    """As a share of a page's column. Two at 0.5 or less are set side by side."""


def _figure(number: float) -> str:
    return f"{round(number, 2) + 0.0:g}"


def _tag(name: str, content: str = "", **attributes: str | float) -> str:
    written = "".join(
        f' {key.replace("_", "-")}="{escape(value) if isinstance(value, str) else _figure(value)}"'
        for key, value in attributes.items()
        if value != ""
    )
    return f"<{name}{written}>{content}</{name}>" if content else f"<{name}{written}/>"


def _points(points: tuple[Point, ...]) -> str:
    return " ".join(f"{_figure(x)},{_figure(y)}" for x, y in points)


def _plain(text: str) -> str:
    return escape("".join(letter if letter.isprintable() else " " for letter in text))


class Sheet:
    """`part` names what a shape stands for, in its `data-part` attribute."""

    def __init__(self) -> None:
        self._shapes: list[str] = []
        self._bottom = 0.0

    def _add(self, shape: str, *ys: float) -> None:
        self._shapes.append(shape)
        self._bottom = max(self._bottom, *ys)

    def line(self, *points: Point, weight: float = 0.5, dash: str = "", part: str = "") -> None:
        style = {"fill": "none", "stroke": BLACK, "stroke_dasharray": dash, "data_part": part}
        self._add(_tag("polyline", "", points=_points(points), stroke_width=weight, **style), *(y for _, y in points))

    def shape(self, *points: Point, fill: str = WHITE, weight: float = 0.7, part: str = "") -> None:
        style = {"fill": fill, "stroke": BLACK, "stroke_linejoin": "round", "data_part": part}
        self._add(_tag("polygon", "", points=_points(points), stroke_width=weight, **style), *(y for _, y in points))

    def box(self, x: float, y: float, width: float, height: float, fill: str = WHITE, part: str = "") -> None:
        corners = (x, y), (x + width, y), (x + width, y + height), (x, y + height)
        self.shape(*corners, fill=fill, weight=0.6, part=part)

    def dot(self, at: Point, radius: float = 1.2, fill: str = BLACK, part: str = "") -> None:
        self._add(_tag("circle", cx=at[0], cy=at[1], r=radius, fill=fill, stroke=BLACK, data_part=part), at[1])

    def text(
        self, x: float, y: float, text: str, anchor: str = "start", *, bold: bool = False, upright: bool = False
    ) -> None:
        if text:
            turn = f"rotate(-90 {_figure(x)} {_figure(y)})" if upright else ""
            weight = "bold" if bold else ""
            self._add(_tag("text", _plain(text), x=x, y=y, text_anchor=anchor, font_weight=weight, transform=turn), y)

    def arrow(self, tail: Point, tip: Point, weight: float = 1.4, part: str = "") -> None:
        angle = math.atan2(tip[1] - tail[1], tip[0] - tail[0])
        barbs = [(tip[0] - 7 * math.cos(angle + by), tip[1] - 7 * math.sin(angle + by)) for by in (-0.35, 0.35)]
        self.line(tail, (tip[0] - 5 * math.cos(angle), tip[1] - 5 * math.sin(angle)), weight=weight, part=part)
        self.shape(tip, *barbs, fill=BLACK, weight=0.3)

    def _ticked(self, *ends: Point) -> None:
        self.line(*ends)
        for x, y in ends:
            self.line((x - 2.5, y + 2.5), (x + 2.5, y - 2.5), weight=0.9)

    def across(self, left: float, right: float, y: float, text: str) -> None:
        """A level dimension, with its figure below."""
        self._ticked((left, y), (right, y))
        half = len(text) * LETTER / 2
        self.text(min(max((left + right) / 2, half + 2), WIDTH - half - 2), y + LINE, text, "middle")

    def upward(self, x: float, top: float, bottom: float, text: str) -> None:
        """An upright dimension, with its figure to the left."""
        self._ticked((x, top), (x, bottom))
        self.text(x - 5, max((top + bottom) / 2, len(text) * LETTER / 2 + 2), text, "middle", upright=True)

    def ground(self, left: float, right: float, y: float) -> None:
        self.line((left, y), (right, y), weight=1)
        for x in range(math.ceil(left) + 4, math.floor(right) + 1, 7):
            self.line((x, y), (x - 4, y + 4), weight=0.4)

    def callouts(self, x: float, y: float, labels: list[tuple[Point, str]]) -> None:
        """A column of labels from `y` down, each with a leader to its point."""
        for point, label in sorted(labels, key=lambda each: each[0][1]):
            self.line(point, (x - 9, y - 3), (x - 2, y - 3), weight=0.4)
            self.dot(point, 0.6)
            for line in textwrap.wrap(label, int((WIDTH - x) / LETTER)):
                self.text(x, y, line)
                y += LINE - 1
            y += 5

    def note(self, text: str, *, bold: bool = False, key: str | None = None) -> None:
        """Words under all that is drawn so far. `key` is the dash of the line that they explain."""
        left = 4 if key is None else 30
        for index, line in enumerate(textwrap.wrap(text, int((WIDTH - left) / (LETTER + (0.5 if bold else -0.4))))):
            y = self._bottom + LINE + (0 if index else 2)
            self.text(left, y, line, bold=bold)
            if key is not None and not index:
                self.line((4, y - 3), (25, y - 3), weight=1.2, dash=key)

    def drawing(self, name: str, caption: str) -> Drawing:
        height = math.ceil(self._bottom) + 7
        paper = _tag("rect", width=WIDTH, height=height, fill=WHITE)
        svg = _tag(
            "svg",
            _tag("title", _plain(caption)) + paper + "".join(self._shapes),
            xmlns="http://www.w3.org/2000/svg",
            viewBox=f"0 0 {WIDTH} {height}",
            role="img",
            font_family="Arial, Helvetica, Libertinus Serif, sans-serif",
            font_size=10,
        )
        return Drawing(name, caption, svg, 0.5)
