"""A procedure's curve as a drawing, to scale."""

import re

from waler.base.numbers import show
from waler.documents.render.maths import unit_text
from waler.documents.render.sheet import LETTER, LINE, PALE, WHITE, WIDTH, Drawing, Point, Sheet
from waler.language.printing import with_unit
from waler.mechanics.procedure import Series

_LEFT, _RIGHT, _TOP, _TALL, _LOAD_TALL, _ARROW = 64, WIDTH - 24, 24, 66, 26, 34
_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=\w)(?!to |at |and )")


def diagram(series: Series, caption: str) -> Drawing:
    """`series` is in the reader's units."""
    (_, greatest), (_, least) = series.extremes
    top, bottom = max(greatest, 0.0), min(least, 0.0)
    first, last = min(x for x, _ in series.points), max(x for x, _ in series.points)
    tall = _TALL if series.peaks else _LOAD_TALL * (top > bottom)
    above = _TOP + max(_ARROW * bool(series.arrows) - tall, 0)

    def at(x: float, y: float) -> Point:
        across, down = (x - first) / (last - first or 1.0), (top - y) / (top - bottom or 1.0)
        return _LEFT + (_RIGHT - _LEFT) * across, above + tall * down

    sheet, axis = Sheet(), at(first, 0)[1]
    sheet.text(4, LINE, ", ".join(filter(None, (series.label, unit_text(series.unit) * (tall > 0)))), bold=True)
    curve = [at(*point) for point in series.points]
    sheet.shape((curve[0][0], axis), *curve, (curve[-1][0], axis), fill=PALE, weight=0.3)
    sheet.line((_LEFT, axis), (_RIGHT, axis), weight=0.8 if series.peaks else 1.8, part="axis")
    sheet.line(*curve, weight=1.2 if series.peaks else 0.7, part="curve")
    clear = all(abs(at(first, end)[1] - axis) >= LINE for end in (top, bottom) if end)
    for level in dict.fromkeys((top, bottom, *[0.0] * clear)) if tall else ():
        sheet.text(_LEFT - 7, at(first, level)[1] + 3, show(level), "end")
    for x in (at(place, 0)[0] for place in series.supports):
        sheet.shape((x, axis), (x + 4, axis + 7), (x - 4, axis + 7), fill=WHITE, part="support")
    for place, share in series.arrows:
        foot = at(place, 0)[0], axis - 1
        ends = (foot[0], axis - max(_ARROW * abs(share), 9)), foot
        sheet.arrow(*(ends if share > 0 else ends[::-1]), weight=1, part="point load")
    for point, word in zip(series.extremes, ("greatest", "least"), strict=True) if series.peaks else ():
        sheet.dot(at(*point), 2.2, part=word)
    below = max(above + tall, axis + 7 * bool(series.supports)) + LINE
    places = {at(x, 0)[0]: show(x) for x in sorted((first, *series.supports))}
    _figures_along(sheet, places | {_RIGHT: with_unit(show(last), unit_text(series.along_unit))}, below)
    sheet.note(_BEFORE_A_UNIT.sub("\xa0", series.note.replace("*", "·")))
    return sheet.drawing("series", caption)


def _figures_along(sheet: Sheet, figures: dict[float, str], y: float) -> None:
    """From the last back, leaving out any that would run into its neighbour."""
    clear_to = float(WIDTH)
    for x, text in reversed(figures.items()):
        half = len(text) * LETTER / 2
        if x + half <= clear_to:
            sheet.text(x, y, text, "middle")
            clear_to = x - half - 3
