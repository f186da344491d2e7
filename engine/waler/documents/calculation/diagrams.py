"""A procedure's curves as diagrams, and how drawings are set on a page."""

from collections.abc import Sequence

from waler.base.numbers import show
from waler.documents.render import document as d
from waler.documents.render.maths import unit_text
from waler.documents.render.sheet import LINE, PALE, WIDTH, Drawing, Point, Sheet
from waler.evaluate.interpret.wording import Wording
from waler.language.plan.types import Quantity
from waler.language.printing import with_unit
from waler.mechanics.procedure import Series

_LEFT, _RIGHT, _TOP, _TALL = 52, WIDTH - 14, 24, 76
_NOISE = 1e-9
"""A figure this small a share of the greatest is printed as 0."""


def diagram(series: Series, wording: Wording, shared: Quantity | None, step: str) -> Drawing:
    """To scale, with its greatest and least marked. A curve that names no unit is in that of `shared`."""
    along = Quantity("", "", "value", "number", unit=series.along_unit)
    up = shared if shared and not series.unit else along._replace(unit=series.unit)
    points = [(wording.number(x, along), wording.number(y, up)) for x, y in series.points]
    size = max(abs(y) for _, y in points)
    points = [(x, y if abs(y) > _NOISE * size else 0.0) for x, y in points]
    along_unit, unit = unit_text(wording.unit(along)), unit_text(wording.unit(up))
    greatest, least = max(points, key=lambda point: point[1]), min(points, key=lambda point: point[1])
    first, last = min(x for x, _ in points), max(x for x, _ in points)
    top, bottom = max(greatest[1], 0.0), min(least[1], 0.0)

    def at(x: float, y: float) -> Point:
        across, down = (x - first) / (last - first or 1.0), (top - y) / (top - bottom or 1.0)
        return _LEFT + (_RIGHT - _LEFT) * across, _TOP + _TALL * down

    sheet = Sheet()
    sheet.text(4, LINE, ", ".join(filter(None, (series.label, unit))), bold=True)
    curve = [at(*point) for point in points]
    sheet.shape(at(points[0][0], 0), *curve, at(points[-1][0], 0), fill=PALE, weight=0.3)
    sheet.line(at(first, 0), at(last, 0), weight=0.8, part="axis")
    sheet.line(*curve, weight=1.2, part="curve")
    sheet.line((_LEFT, _TOP), (_LEFT, _TOP + _TALL))
    clear = all(abs(at(first, end)[1] - at(first, 0)[1]) >= LINE for end in (top, bottom) if end)
    for level in dict.fromkeys((top, bottom, *[0.0] * clear)):
        sheet.text(_LEFT - 5, at(first, level)[1] + 3, show(level), "end")
    for x, anchor in ((first, "start"), (last, "end")):
        sheet.text(at(x, 0)[0], _TOP + _TALL + LINE + 2, with_unit(show(x), along_unit), anchor)
    said = []
    for word, (x, y) in (("greatest", greatest), ("least", least)):
        sheet.dot(at(x, y), 2.2, part=word)
        said.append(f"{word} {with_unit(show(y), unit)} at {with_unit(show(x), along_unit)}")
    extremes = "; ".join(said)
    sheet.note(f"{extremes[0].upper()}{extremes[1:]}.")
    return sheet.drawing("series", f"{series.label}, {step}")


def side_by_side(drawings: Sequence[Drawing]) -> list[d.Block]:
    """Narrow drawings stand in pairs."""
    blocks: list[d.Block] = []
    for drawing in drawings:
        last = blocks[-1] if blocks else None
        if isinstance(last, d.Figure) and max(last.width, drawing.width) <= 0.5:
            pair = (d.Figure(each.svg, each.caption, each.width * 2) for each in (last, drawing))
            blocks[-1] = d.Group(list(pair), "beside")
        else:
            blocks.append(d.Figure(drawing.svg, drawing.caption, drawing.width))
    return blocks
