"""Linear interpolation along one or two axes."""

from bisect import bisect_right

from waler.base.numbers import COMPARE
from waler.evaluate.interpret.findings import Open, undetermined
from waler.language.plan.types import Axis, Grid
from waler.language.printing import term_text


def weights(axis: Axis, at: float) -> list[tuple[int, float]]:
    """The one or two points that bear on `at`, with their shares. Empty where the table does not reach."""
    points = axis.points
    if on_point := [index for index, point in enumerate(points) if COMPARE["="](at, point)]:
        return [(on_point[0], 1.0)]
    if at < points[0]:
        return [(0, 1.0)] if axis.holds_below else []
    if at > points[-1]:
        return [(len(points) - 1, 1.0)] if axis.holds_above else []
    above = bisect_right(points, at)
    share = (at - points[above - 1]) / (points[above] - points[above - 1])
    return [(above - 1, 1 - share), (above, share)]


def interpolate(grid: Grid, at: list[float], table: str) -> float | Open:
    shares = [weights(axis, number) for axis, number in zip(grid.axes, at, strict=True)]
    for axis, share in zip(grid.axes, shares, strict=True):
        if not share:
            reach = f"{axis.headings[0]} to {axis.headings[-1]}"
            return undetermined(f"{table} covers {term_text(axis.at.term)} from {reach}, and this lies outside.")
    down, across = shares if len(shares) == 2 else (shares[0], [(0, 1.0)])
    return sum(grid.cells[row][column] * a * b for row, a in down for column, b in across)
