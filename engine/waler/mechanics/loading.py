"""The loads that a beam can meet: those that stand still, live load on some bays, and one thing that moves.

What moves is a row of equal point loads at any offset, or a liquid that fills the beam's length to any level.
"""

import math
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from waler.mechanics.beam import BayLoads, Beam, Spread

CLOSE = 1e-9
"""Two places this near, as a share of the beam's length, are the same."""


class Loads(NamedTuple):
    """Places are measured from the start of the whole member. Live load can be on or off any bay."""

    uniform: float = 0.0
    live: float = 0.0
    spread_at: Sequence[float] = ()
    spread: Sequence[float] = ()
    points_at: Sequence[float] = ()
    points: Sequence[float] = ()
    live_points: Sequence[float] = ()
    row_spacing: float = 0.0
    row: float = 0.0
    live_row: float = 0.0
    fill_height: float = 0.0
    fill_gradient: float = 0.0
    fill_surface: float = 0.0
    fill_limit: float = 0.0
    row_margin: float = 0.0
    """No load of the row stands nearer than this to either end."""
    without_overhangs: float = 0.0
    """1 if the same loads also stand on a length that ends at its supports."""

    @property
    def patterned(self) -> bool:
        return bool(self.live or self.live_row or any(self.live_points))

    @property
    def lifts(self) -> bool:
        return min(self.uniform, self.row, *self.spread, *self.points) < 0

    @property
    def knee(self) -> float:
        """The depth of fill at which its load stops growing."""
        return max(self.fill_limit - self.fill_surface, 0.0) / self.fill_gradient if self.fill_gradient else 0.0


class Placing(NamedTuple):
    live_bays: frozenset[int] = frozenset()
    at: float = 0.0
    """The offset of the row from the member's start, or the level of the fill."""
    near: float = 0.0
    """An offset close to `at`, which settles the side that a load is on when it stands at a support or an end."""


class Loader:
    def __init__(self, beam: Beam, loads: Loads) -> None:
        self.beam = beam
        self.loads = loads
        self._start, self._end = beam.starts[0], beam.starts[-1] + beam.lengths[-1]
        self._close = CLOSE * (self._end - self._start)
        self._row_start, self._row_end = self._start + loads.row_margin, self._end - loads.row_margin
        corners = pairwise(zip(loads.spread_at, loads.spread, strict=True))
        spreads = [Spread(a, b, at_a, at_b) for (a, at_a), (b, at_b) in corners if b > a]
        self._still = self._in_bays([*spreads, *self._all_along(loads.uniform)])
        self._live = self._in_bays(self._all_along(loads.live))
        live_points = loads.live_points or [0.0] * len(loads.points)
        self._points: list[tuple[int, float, float, float]] = []
        self.on_supports = [(0.0, 0.0)] * len(beam.supports)
        """Dead and live point loads that stand right over a rigid support, and so do not load the beam."""
        for x, dead, live in zip(loads.points_at, loads.points, live_points, strict=True):
            support = next((index for index, at in enumerate(beam.supports) if abs(x - at) <= self._close), None)
            if support is not None and not (beam.give and beam.give[support]):
                self.on_supports[support] = self.on_supports[support][0] + dead, self.on_supports[support][1] + live
            elif self._start - self._close <= x <= self._end + self._close:
                self._points.append((*self._place(x, x), dead, live))

    def _all_along(self, load: float) -> list[Spread]:
        return [Spread(self._start, self._end, load, load)] if load else []

    def _in_bays(self, spreads: Sequence[Spread]) -> list[list[Spread]]:
        bays = []
        for origin, length in zip(self.beam.starts, self.beam.lengths, strict=True):
            shifted = (Spread(a - origin, b - origin, at_a, at_b) for a, b, at_a, at_b in spreads)
            bays.append([part for each in shifted if (part := each.within(0.0, length))])
        return bays

    def _place(self, x: float, near: float) -> tuple[int, float]:
        lengths = self.beam.lengths
        bay = bisect_right(self.beam.supports, near)
        if not lengths[bay]:
            bay += 1 if bay == 0 else -1
        return bay, min(max(x - self.beam.starts[bay], 0.0), lengths[bay])

    def placed(self, placing: Placing) -> list[BayLoads]:
        loads, live_bays = self.loads, placing.live_bays
        points: list[list[tuple[float, float]]] = [[] for _ in self.beam.lengths]
        for bay, x, dead, live in self._points:
            points[bay].append((x, dead + live * (bay in live_bays)))
        if spacing := loads.row_spacing:
            first = math.ceil((self._row_start - self._close - placing.near) / spacing)
            for count in range(first, math.floor((self._row_end + self._close - placing.near) / spacing) + 1):
                bay, x = self._place(placing.at + count * spacing, placing.near + count * spacing)
                points[bay].append((x, loads.row + loads.live_row * (bay in live_bays)))
        spreads = [
            still + live if bay in live_bays else still
            for bay, (still, live) in enumerate(zip(self._still, self._live, strict=True))
        ]
        if loads.fill_height:
            spreads = [
                others + fill for others, fill in zip(spreads, self._in_bays(self._filled_to(placing.at)), strict=True)
            ]
        return list(map(BayLoads, points, spreads))

    def _filled_to(self, level: float) -> list[Spread]:
        loads = self.loads
        knee, surface = level - loads.knee, min(loads.fill_surface, loads.fill_limit)
        deep = loads.fill_limit if loads.fill_gradient else surface
        parts = Spread(0.0, knee, deep, deep), Spread(knee, level, deep, surface)
        return [each for each in parts if each.start < each.end]

    def stretches(self, marks: Iterable[float] = ()) -> list[tuple[float, float]]:
        """Ranges of the offset or the level in which no load passes a support, an end or one of the `marks`.

        Within each, every reaction and support moment is a polynomial. There are none if nothing moves.
        """
        places = (self._row_start, *self.beam.supports, self._row_end, *marks)
        if last := self.loads.row_spacing:
            breaks = [place % last for place in places]
        elif last := self.loads.fill_height:
            breaks = [place + depth for place in places for depth in (0.0, self.loads.knee)]
        else:
            return []
        ordered = [0.0]
        for each in sorted(breaks):
            if ordered[-1] + self._close < each < last - self._close:
                ordered.append(each)
        return list(pairwise((*ordered, last)))
