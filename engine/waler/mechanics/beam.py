"""One straight elastic beam under one set of loads, solved for the moments at its supports.

Loads and deflections are positive downward, and a moment is positive where it sags. The beam is cut at its supports
into bays: bay 0 is the overhang at its start, which can have no length, and the last bay is the one at its end.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from waler.mechanics.polynomials import Polynomial, turning_points, value_at

_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))
"""Three point loads that stand in exactly for a linear load, in any integral that is needed here."""


class Spread(NamedTuple):
    """A load that varies linearly. Its places are measured from the start of its bay."""

    start: float
    end: float
    at_start: float
    at_end: float

    def at(self, x: float) -> float:
        return self.at_start + (self.at_end - self.at_start) * (x - self.start) / (self.end - self.start)

    def within(self, start: float, end: float) -> "Spread | None":
        start, end = max(start, self.start), min(end, self.end)
        return Spread(start, end, self.at(start), self.at(end)) if start < end else None

    @property
    def total(self) -> float:
        return (self.at_start + self.at_end) / 2 * (self.end - self.start)


class BayLoads(NamedTuple):
    points: Sequence[tuple[float, float]] = ()
    """The place and the force of each."""
    spreads: Sequence[Spread] = ()


class Piece(NamedTuple):
    """A stretch of a bay with no point load inside it. Its polynomials take the distance from its own start."""

    start: float
    length: float
    load: Polynomial
    shear: Polynomial
    moment: Polynomial
    deflection: Polynomial


class Beam:
    """`springs` has the stiffness of each support, with 0 for a rigid one. Fixed ends allow no overhang."""

    def __init__(
        self,
        start: float,
        supports: Sequence[float],
        end: float,
        stiffness: float,
        springs: Sequence[float] = (),
        fixed_ends: bool = False,
    ) -> None:
        self.supports = supports
        self.stiffness = stiffness
        self.starts = (start, *supports)
        self.lengths = [b - a for a, b in pairwise((start, *supports, end))]
        self.give = [1 / spring if spring else 0.0 for spring in springs] if any(springs) else []
        count = len(supports)
        self._unknown = range(count) if fixed_ends else range(1, count - 1)
        self._flexibility = [dict[int, float]() for _ in range(count)]
        """The kink at each support from a unit moment at another, times the stiffness. It reaches two supports away."""
        for left, length in enumerate(self.lengths[1:-1]):
            for a, b, share in ((0, 0, 3), (1, 1, 3), (0, 1, 6), (1, 0, 6)):
                self._add(left + a, left + b, length / share)
        for support, give in enumerate(self.give):
            shares = self._reaction_shares(support)
            for a, first in shares.items():
                for b, second in shares.items():
                    self._add(a, b, stiffness * give * first * second)
        self._factors = self._factorised()

    def _add(self, row: int, column: int, amount: float) -> None:
        self._flexibility[row][column] = self._flexibility[row].get(column, 0.0) + amount

    def _reaction_shares(self, support: int) -> dict[int, float]:
        """The reaction here from a unit moment at each support."""
        shares = {support: 0.0}
        for other, bay in ((support - 1, support), (support + 1, support + 1)):
            if 0 <= other < len(self.supports):
                shares[other] = 1 / self.lengths[bay]
                shares[support] -= shares[other]
        return shares

    def _factorised(self) -> list[tuple[int, float, list[tuple[int, float]]]]:
        """Gaussian elimination: each unknown, its pivot, and its multipliers for the unknowns after it."""
        rows = {row: dict(self._flexibility[row]) for row in self._unknown}
        factors = []
        for row, entries in rows.items():
            later = [
                (other, amount / entries[row]) for other, amount in entries.items() if other > row and other in rows
            ]
            for other, multiplier in later:
                for column, _ in later:
                    rows[other][column] = rows[other].get(column, 0.0) - multiplier * entries[column]
            factors.append((row, entries[row], later))
        return factors

    def solve(self, loads: Sequence[BayLoads]) -> "Solution":
        """`loads` has an entry for each bay."""
        simple = [_as_simple_span(each, length) for each, length in zip(loads, self.lengths, strict=True)]
        last = len(self.supports) - 1
        moments = [0.0] * (last + 1)
        moments[0], moments[last] = -simple[0].left * self.lengths[0], -simple[-1].right * self.lengths[-1]
        kinks = [
            before.turn_right + after.turn_left for before, after in pairwise([_UNLOADED, *simple[1:-1], _UNLOADED])
        ]
        for support, give in enumerate(self.give):
            settlement = self.stiffness * give * _carried(simple, support)
            for other, share in self._reaction_shares(support).items():
                kinks[other] += settlement * share
        for end in (0, last):
            if moments[end]:
                for other, amount in self._flexibility[end].items():
                    kinks[other] += amount * moments[end]
        for row, _, later in self._factors:
            for other, multiplier in later:
                kinks[other] -= multiplier * kinks[row]
        for row, pivot, later in reversed(self._factors):
            moment = -kinks[row] / pivot
            for other, multiplier in later:
                moment -= multiplier * moments[other]
            moments[row] = moment
        return Solution(self, loads, simple, moments)


class _Simple(NamedTuple):
    """A bay as a simple span: its two reactions, and its two end rotations times the stiffness."""

    left: float
    right: float
    turn_left: float
    turn_right: float


_UNLOADED = _Simple(0.0, 0.0, 0.0, 0.0)


def _as_simple_span(loads: BayLoads, length: float) -> _Simple:
    points = loads.points
    if loads.spreads:
        points = list(points)
        for start, end, at_start, at_end in loads.spreads:
            run, rise = end - start, at_end - at_start
            points += [(start + run * share, (at_start + rise * share) * run * weight) for share, weight in _GAUSS]
    if not points:
        return _UNLOADED
    if not length:
        return _Simple(sum(force for _, force in points), 0.0, 0.0, 0.0)
    left = right = turn_left = turn_right = 0.0
    for a, force in points:
        b = length - a
        left += force * b
        right += force * a
        turn_left += force * a * b * (length + b)
        turn_right += force * a * b * (length + a)
    return _Simple(left / length, right / length, turn_left / (6 * length), turn_right / (6 * length))


def _carried(simple: Sequence[_Simple], support: int) -> float:
    """A support's reaction if the beam were hinged over every support."""
    before, after = simple[support], simple[support + 1]
    return before.right + after.left + before.left * (support == 0) + after.right * (support == len(simple) - 2)


class Solution:
    def __init__(self, beam: Beam, loads: Sequence[BayLoads], simple: Sequence[_Simple], moments: list[float]) -> None:
        self.beam = beam
        self.loads = loads
        self.moments = moments
        """At each support."""
        self._simple = simple
        self._pieces: dict[int, list[Piece]] = {}

    def hinged_reaction(self, support: int) -> float:
        return _carried(self._simple, support)

    def lifting(self, bay: int) -> tuple[float, float]:
        """The upward force on a bay at each of its ends."""
        left, right, _, _ = self._simple[bay]
        if bay == 0:
            return 0.0, left + right
        if bay == len(self.moments):
            return left + right, 0.0
        continuity = (self.moments[bay] - self.moments[bay - 1]) / self.beam.lengths[bay]
        return left + continuity, right - continuity

    def reaction(self, support: int) -> float:
        return self.lifting(support)[1] + self.lifting(support + 1)[0]

    def pieces(self, bay: int) -> list[Piece]:
        if bay not in self._pieces:
            self._pieces[bay] = self._bent(bay) if self.beam.lengths[bay] else []
        return self._pieces[bay]

    def moments_in(self, bay: int) -> list[tuple[float, float]]:
        """The moment and its place, wherever it can be greatest or least."""
        return self._extremes([(piece, piece.moment) for piece in self.pieces(bay)])

    def deflections_in(self, bay: int) -> list[tuple[float, float]]:
        return self._extremes([(piece, piece.deflection) for piece in self.pieces(bay)])

    def _extremes(self, curves: list[tuple[Piece, Polynomial]]) -> list[tuple[float, float]]:
        found = []
        for piece, curve in curves:
            found.append((curve[0], piece.start))
            found += [(value_at(curve, x), piece.start + x) for x in turning_points(curve, piece.length)]
        return [*found, (value_at(curve, piece.length), piece.start + piece.length)]

    def _settlement(self, support: int) -> float:
        return self.beam.give[support] * self.reaction(support) if self.beam.give else 0.0

    def _slopes(self, span: int) -> tuple[float, float]:
        length, stiffness = self.beam.lengths[span], self.beam.stiffness
        _, _, turn_left, turn_right = self._simple[span]
        left, right = self.moments[span - 1 : span + 1]
        chord = (self._settlement(span) - self._settlement(span - 1)) / length
        return (
            chord + (turn_left + length * (left / 3 + right / 6)) / stiffness,
            chord - (turn_right + length * (right / 3 + left / 6)) / stiffness,
        )

    def _bent(self, bay: int) -> list[Piece]:
        if bay:
            slope = self._slopes(bay)[0] if bay < len(self.moments) else self._slopes(bay - 1)[1]
            return self._integrated(bay, self.moments[bay - 1], slope, self._settlement(bay - 1))[0]
        # The tip of the first overhang is wherever makes its other end meet the first span.
        _, slope, deflection = self._integrated(0, 0.0, 0.0, 0.0)
        tip_slope = self._slopes(1)[0] - slope
        return self._integrated(0, 0.0, tip_slope, self._settlement(0) - deflection - tip_slope * self.beam.lengths[0])[
            0
        ]

    def _integrated(self, bay: int, moment: float, slope: float, deflection: float) -> tuple[list[Piece], float, float]:
        """The pieces, and the slope and the deflection at the far end."""
        (points, spreads), origin, give = self.loads[bay], self.beam.starts[bay], 1 / self.beam.stiffness
        forces = dict.fromkeys((0.0, self.beam.lengths[bay], *(x for each in spreads for x in each[:2])), 0.0)
        for x, force in points:
            forces[x] = forces.get(x, 0.0) + force
        shear, pieces = self.lifting(bay)[0], []
        for start, end in pairwise(sorted(forces)):
            run, load, rise = end - start, 0.0, 0.0
            for each in spreads:
                if each.start <= start and end <= each.end:
                    load += each.at(start)
                    rise += (each.at_end - each.at_start) / (each.end - each.start)
            shear -= forces[start]
            bent = (deflection, slope, -moment * give / 2, -shear * give / 6, load * give / 24, rise * give / 120)
            shears, moments = (shear, -load, -rise / 2), (moment, shear, -load / 2, -rise / 6)
            pieces.append(Piece(origin + start, run, (load, rise), shears, moments, bent))
            slope -= give * run * (moment + run * (shear / 2 - run * (load / 6 + run * rise / 24)))
            deflection, moment, shear = value_at(bent, run), value_at(moments, run), value_at(shears, run)
        return pieces, slope, deflection
