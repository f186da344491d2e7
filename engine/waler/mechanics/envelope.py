"""The worst that each effect in a beam can be, over every pattern of live load and every place of what moves.

Between two breaks, an effect of a row of point loads is a polynomial of at most the fourth degree in the row's offset.
Five trials therefore fix it, and its peak is found exactly. Deflections and the effects of a fill are not polynomials
but are smooth, so the fit is repeated closely around its peak. Every figure that is kept is that of a real placing.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import partial
from itertools import combinations
from typing import NamedTuple

from waler.mechanics.beam import BayLoads, Solution
from waler.mechanics.loading import Loader, Placing
from waler.mechanics.polynomials import quartic_through, turning_points, value_at

MOMENT, SHEAR, REACTION, PULL, DEFLECTION, SAG = "moment", "shear", "reaction", "pull", "deflection", "sag"
_OVERSHOOT = 0.61
"""A quartic rises above its five equally spaced values by at most this share of their range."""
_FILL_MARGIN = 0.02
_TIE = 1e-9
Figures = Sequence[tuple[float, float]]
"""Sizes of an effect, each with its place. Each is smooth while the loads move between two breaks."""
Effect = Callable[[Solution], Figures]


class Worst(NamedTuple):
    size: float
    place: float
    placing: Placing
    loader: Loader


class Relief(NamedTuple):
    """Load near a support goes straight into it, and is left out of the shear."""

    depth: float = 0.0
    bearing: float = 0.0

    @property
    def reach(self) -> float:
        return self.bearing / 2 + self.depth

    def left_out(self, distance: float) -> float:
        """The share of a point load at this distance from a support's centre. With no depth, none is left out."""
        return min(max((self.reach - distance) / self.depth, 0.0), 1.0) if self.depth else 0.0


class Envelope:
    """Several lengths of one member can be added, where its joints may fall over any support."""

    def __init__(self, relief: Relief) -> None:
        self.relief = relief
        self.worst: dict[Hashable, Worst] = {}
        """By MOMENT, SHEAR, (REACTION, support), (PULL, support), (DEFLECTION, bay) and (SAG, overhang)."""

    def add(self, loader: Loader, first_support: int = 0) -> None:
        search, beam = _Search(loader, self.worst), loader.beam
        for support in range(len(beam.supports)):
            patterns, whole = _around(loader, support), first_support + support
            search.seek((REACTION, whole), partial(_reaction, loader, support, 1), patterns)
            search.seek((PULL, whole), partial(_reaction, loader, support, -1), patterns)
            search.seek(MOMENT, partial(_support_moment, support), patterns)
        for bay, length in enumerate(beam.lengths):
            if length:
                patterns = _alternate(loader)
                search.seek(MOMENT, partial(_bay_moment, bay), patterns, exact=False)
                search.seek((DEFLECTION, first_support + bay), partial(_deflection, bay), patterns, exact=False)
                if bay in (0, len(beam.supports)):
                    search.seek((SAG, first_support + bay), partial(_sag, bay), patterns, exact=False)
                self._add_shear(search, bay)

    def add_joints(self, loader: Loader) -> None:
        """Where two lengths meet on a support, it carries the end of each."""
        search, everywhere = _Search(loader, self.worst), [frozenset(range(len(loader.beam.lengths)))]
        for support in range(len(loader.beam.supports)):
            search.seek((REACTION, support), partial(_hinged_reaction, loader, support), everywhere)

    def _add_shear(self, search: "_Search", bay: int) -> None:
        loader, relief = search.loader, self.relief
        for support, side in ((bay - 1, 1), (bay, -1)):
            if 0 <= support < len(loader.beam.supports):
                marks = [loader.beam.supports[support] + side * each for each in (relief.bearing / 2, relief.reach)]
                search.seek(SHEAR, partial(_shear, relief, bay, side), _around(loader, support), marks)
        if loader.loads.lifts:  # otherwise the shear falls all along a bay, and is greatest at its ends
            search.seek(SHEAR, partial(_inner_shear, relief, bay), _alternate(loader), exact=False)


class _Search:
    def __init__(self, loader: Loader, worst: dict[Hashable, Worst]) -> None:
        self.loader = loader
        self._worst = worst
        self._stretches = loader.stretches()
        self._solved: dict[Placing, Solution] = {}

    def seek(
        self,
        name: Hashable,
        effect: Effect,
        patterns: Iterable[frozenset[int]],
        marks: Sequence[float] = (),
        *,
        exact: bool = True,
    ) -> None:
        stretches = self.loader.stretches(marks) if marks else self._stretches
        row, fill = self.loader.loads.row_spacing, self.loader.loads.fill_height
        margin, starts = self.loader.loads.row_margin, []
        for live_bays in patterns:
            if not fill:  # both ends of the beam can be under a row at once only if it starts at the first
                self._try(name, effect, Placing(live_bays, margin, margin))
            starts += [(Placing(live_bays, low, (low + high) / 2 if row else 0.0), high) for low, high in stretches]
        if fill:
            starts, exact = self._promising(name, effect, starts), False
        trials = [(first, high, self._five(name, effect, first, high)) for first, high in starts]
        for first, high, figures in trials:
            for index, values in enumerate(figures):
                if max(values) + _OVERSHOOT * (max(values) - min(values)) > self._worst[name].size:
                    self._climb(name, effect, first, high, index, values, rounds=0 if exact else 1)

    def _promising(
        self, name: Hashable, effect: Effect, starts: list[tuple[Placing, float]]
    ) -> list[tuple[Placing, float]]:
        """An effect changes slowly as the fill rises, so three levels show whether a stretch can hold its peak."""
        levels = {
            (first.live_bays, at): max(self._try(name, effect, Placing(first.live_bays, at)))[0]
            for first, high in starts
            for at in (first.at, _quarter(first.at, high, 2), high)
        }
        best, promising = self._worst[name].size, []
        for first, high in starts:
            sizes = [levels[first.live_bays, at] for at in (first.at, _quarter(first.at, high, 2), high)]
            if 2 * max(sizes) - min(sizes) >= best - _FILL_MARGIN * abs(best):
                promising.append((first, high))
        return promising

    def _try(self, name: Hashable, effect: Effect, placing: Placing) -> Figures:
        solution = self._solved.get(placing)
        if solution is None:
            solution = self._solved[placing] = self.loader.beam.solve(self.loader.placed(placing))
        figures = effect(solution)
        size, place = max(figures)
        known = self._worst.get(name)
        if known is None or size > known.size + _TIE * abs(known.size):
            self._worst[name] = Worst(size, place, placing, self.loader)
        return figures

    def _five(self, name: Hashable, effect: Effect, first: Placing, high: float) -> list[list[float]]:
        """For each figure of the effect, its size at five equally spaced placings."""
        live_bays, low, near = first
        places = (low, *(_quarter(low, high, step) for step in (1, 2, 3)), high)
        tried = (self._try(name, effect, Placing(live_bays, at, near)) for at in places)
        return [[size for size, _ in figures] for figures in zip(*tried, strict=True)]

    def _climb(
        self, name: Hashable, effect: Effect, first: Placing, high: float, index: int, values: list[float], rounds: int
    ) -> None:
        quartic, step = quartic_through(*values), (high - first.at) / 4
        for turn in turning_points(quartic, 4):
            peak, best = value_at(quartic, turn), self._worst[name].size
            doubt = 0.05 * (max(values) - min(values)) if rounds else -_TIE * abs(best)
            if peak + doubt > best and peak >= value_at(quartic, round(turn)):
                at = first.at + turn * step
                self._try(name, effect, first._replace(at=at))
                if rounds:
                    closer, end = first._replace(at=max(at - step / 2, first.at)), min(at + step / 2, high)
                    self._climb(
                        name, effect, closer, end, index, self._five(name, effect, closer, end)[index], rounds - 1
                    )


def _quarter(low: float, high: float, step: int) -> float:
    return low + (high - low) * step / 4


def _around(loader: Loader, support: int) -> list[frozenset[int]]:
    """Live load on both sides of a support and on every other bay beyond; and the reverse."""
    bays = range(len(loader.beam.lengths))
    return _with_reverse(
        loader, {bay for bay in bays if (support - bay if bay <= support else bay - support - 1) % 2 == 0}
    )


def _alternate(loader: Loader) -> list[frozenset[int]]:
    return _with_reverse(loader, set(range(0, len(loader.beam.lengths), 2)))


def _with_reverse(loader: Loader, loaded: set[int]) -> list[frozenset[int]]:
    bays = frozenset(bay for bay, length in enumerate(loader.beam.lengths) if length)
    if not loader.loads.patterned:
        return [frozenset()]
    if loader.beam.give:  # on springs, a bay's effect on the others does not simply alternate
        return list(_subsets(bays))
    return [bays & loaded, bays - loaded]


def _subsets(bays: frozenset[int]) -> Iterator[frozenset[int]]:
    return (frozenset(each) for size in range(len(bays) + 1) for each in combinations(sorted(bays), size))


def _reaction(loader: Loader, support: int, sign: int, solution: Solution) -> Figures:
    dead, live = loader.on_supports[support]
    return [(sign * (solution.reaction(support) + dead + live * (sign > 0)), solution.beam.supports[support])]


def _hinged_reaction(loader: Loader, support: int, solution: Solution) -> Figures:
    return [(solution.hinged_reaction(support) + sum(loader.on_supports[support]), solution.beam.supports[support])]


def _support_moment(support: int, solution: Solution) -> Figures:
    moment, place = solution.moments[support], solution.beam.supports[support]
    return (-moment, place), (moment, place)


def _bay_moment(bay: int, solution: Solution) -> Figures:
    """Under each point load apart, since the greatest of several has corners that a fit would round off."""
    found, start = solution.moments_in(bay), solution.beam.starts[bay]
    least, place = min(found)
    under_loads = [min(found, key=lambda each: abs(each[1] - start - x)) for x, _ in solution.loads[bay].points]
    return max(found), (-least, place), *under_loads


def _deflection(bay: int, solution: Solution) -> Figures:
    found = solution.deflections_in(bay)
    least, place = min(found)
    return max(found), (-least, place)


def _sag(bay: int, solution: Solution) -> Figures:
    return [max(solution.deflections_in(bay))]


def _shear(relief: Relief, bay: int, side: int, solution: Solution) -> Figures:
    """`side` is 1 at the start of the bay and -1 at its end."""
    beam, (points, spreads) = solution.beam, solution.loads[bay]
    length, end = beam.lengths[bay], side < 0
    reach = min(relief.reach, length if bay in (0, len(beam.supports)) else length / 2)
    shear = solution.lifting(bay)[end]
    near = (length - reach, length) if end else (0.0, reach)
    shear -= sum(part.total for each in spreads if (part := each.within(*near)))
    distances = ((x, force, length - x if end else x) for x, force in points)
    if left_out := [
        (x, force * relief.left_out(distance)) for x, force, distance in distances if distance < relief.reach
    ]:
        alone = [BayLoads(left_out) if index == bay else BayLoads() for index in range(len(beam.lengths))]
        shear -= beam.solve(alone).lifting(bay)[end]
    place = beam.starts[bay] + near[not end]
    return (shear, place), (-shear, place)


def _inner_shear(relief: Relief, bay: int, solution: Solution) -> Figures:
    supports, found = solution.beam.supports, [(0.0, solution.beam.starts[bay])]
    for piece in solution.pieces(bay):
        for x in (0.0, *turning_points(piece.shear, piece.length), piece.length):
            if all(abs(piece.start + x - support) >= relief.reach for support in supports):
                found.append((abs(value_at(piece.shear, x)), piece.start + x))
    return [max(found)]
