"""A procedure's curve in plain characters."""

from collections.abc import Iterator
from itertools import pairwise

from waler.base.numbers import show
from waler.language.printing import with_unit
from waler.mechanics.procedure import Series

_ROWS, _LOAD_ROWS, _WIDEST, _NARROWEST, _MARGIN = 6, 2, 73, 25, 11


def plot(series: Series, room: int) -> Iterator[str]:
    """`#` fills in from the axis to the curve, `v` is a point load, and `^` is a support."""
    width = max(min(room - _MARGIN, _WIDEST), _NARROWEST)
    first, last = min(x for x, _ in series.points), max(x for x, _ in series.points)
    (_, greatest), (_, least) = series.extremes
    step = (max(greatest, 0.0) - min(least, 0.0)) / (_ROWS if series.peaks else _LOAD_ROWS)

    def column(x: float) -> int:
        return round((x - first) / (last - first or 1.0) * (width - 1))

    def line(figure: str, marks: dict[int, str], blank: str = " ") -> str:
        return f"{figure:>{_MARGIN - 2}} " + "".join(marks.get(index, blank) for index in range(width))

    reached: dict[int, list[int]] = {}
    for (x0, y0), (x1, y1) in pairwise(series.points) if step else ():
        start, end = column(x0), column(x1)
        between = [(index, y0 + (y1 - y0) * (index - start) / (end - start)) for index in range(start + 1, end)]
        for index, y in ((start, y0), *between, (end, y1)):
            reached.setdefault(index, []).append(round(y / step))
    levels = [0, *(level for each in reached.values() for level in each)]
    if series.arrows:
        yield line("", {column(x): "v" if share > 0 else "^" for x, share in series.arrows})
    for level in range(max(levels), min(levels) - 1, -1):
        filled = {index: "#" for index, each in reached.items() if min(0, *each) <= level <= max(0, *each)}
        figure = show(greatest) if level == max(levels) else show(least) if level == min(levels) else ""
        yield line(figure, filled) if level else line("0", dict.fromkeys(map(column, series.supports), "^"), "-")
    start_text, end_text = show(first), with_unit(show(last), series.along_unit)
    yield " " * (_MARGIN - 1) + start_text + end_text.rjust(width - len(start_text))
