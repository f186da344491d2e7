"""One straight elastic beam under one set of loads, solved for the moments at its supports.

Loads and deflections are positive downward, and a moment is positive where it sags. The beam is cut at its supports
into bays: bay 0 is the overhang at its start, which can have no length, and the last bay is the one at its end.
"""

from collections.abc import Callable, Sequence
from itertools import combinations_with_replacement, pairwise
from operator import attrgetter
from typing import NamedTuple

from waler.mechanics.polynomials import Polynomial, turning_points, value_at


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


_MOMENT, _DEFLECTION = attrgetter("moment"), attrgetter("deflection")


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
        # The kink at each support from a unit moment at itself, at the next and at the one after, times the stiffness.
        own, near, far = [0.0] * (count + 2), [0.0] * (count + 2), [0.0] * (count + 2)
        for left in range(count - 1):
            length = self.lengths[left + 1]
            own[left] += length / 3
            own[left + 1] += length / 3
            near[left] = length / 6
        for support, give in enumerate(self.give):
            shares = sorted(self._reaction_shares(support).items())
            for (a, first), (b, second) in combinations_with_replacement(shares, 2):
                (own, near, far)[b - a][a] += stiffness * give * first * second
        self._from_ends = near[0], far[0], near[count - 2], far[count - 3]
        self._factors = _factorised(own, near, far, self._unknown)

    def _reaction_shares(self, support: int) -> dict[int, float]:
        """The reaction here from a unit moment at each support."""
        shares = {support: 0.0}
        for other, bay in ((support - 1, support), (support + 1, support + 1)):
            if 0 <= other < len(self.supports):
                shares[other] = 1 / self.lengths[bay]
                shares[support] -= shares[other]
        return shares

    def solve(self, loads: Sequence[BayLoads]) -> "Solution":
        """`loads` has an entry for each bay."""
        simple = list(map(_as_simple_span, loads, self.lengths))
        last = len(self.supports) - 1
        # Both lists have two spare places, so that no step has to ask whether it is near an end.
        moments, kinks = [0.0] * (last + 3), [0.0] * (last + 3)
        for span in range(1, last + 1):
            kinks[span - 1] += simple[span].turn_left
            kinks[span] += simple[span].turn_right
        for support, give in enumerate(self.give):
            settlement = self.stiffness * give * _carried(simple, support)
            for other, share in self._reaction_shares(support).items():
                kinks[other] += settlement * share
        first_moment, last_moment = -simple[0].left * self.lengths[0], -simple[-1].right * self.lengths[-1]
        if first_moment or last_moment:
            near_first, far_first, near_last, far_last = self._from_ends
            kinks[1] += near_first * first_moment
            kinks[2] += far_first * first_moment
            kinks[last - 1] += near_last * last_moment
            kinks[last - 2] += far_last * last_moment
        for row, _, near, far in self._factors:
            kinks[row + 1] -= near * kinks[row]
            kinks[row + 2] -= far * kinks[row]
        for row, pivot, near, far in reversed(self._factors):
            moments[row] = -kinks[row] / pivot - near * moments[row + 1] - far * moments[row + 2]
        moments[0] += first_moment
        moments[last] += last_moment
        return Solution(self, loads, simple, moments[:-2])


def _factorised(
    own: list[float], near: list[float], far: list[float], unknown: range
) -> list[tuple[int, float, float, float]]:
    """Gaussian elimination, in place: each unknown, its pivot, and its multipliers for the two after it."""
    factors = []
    for row in unknown:
        pivot = own[row]
        own[row + 1] -= near[row] * near[row] / pivot
        near[row + 1] -= near[row] * far[row] / pivot
        own[row + 2] -= far[row] * far[row] / pivot
        factors.append((row, pivot, near[row] / pivot, far[row] / pivot))
    return factors


class _Simple(NamedTuple):
    """A bay as a simple span: its two reactions, and its two end rotations times the stiffness."""

    left: float
    right: float
    turn_left: float
    turn_right: float


_UNLOADED = _Simple(0.0, 0.0, 0.0, 0.0)


def _as_simple_span(loads: BayLoads, length: float) -> _Simple:
    points, spreads = loads
    if not (points or spreads):
        return _UNLOADED
    # The total load, and its first three moments about the start of the bay.
    total = first = second = third = 0.0
    for x, force in points:
        total += force
        first += force * x
        second += force * x * x
        third += force * x * x * x
    for start, end, at_start, at_end in spreads:
        x, half = (start + end) / 2, (end - start) / 2
        force, tilt, square = (at_start + at_end) * half, (at_end - at_start) * half * half, half * half
        total += force
        first += force * x + tilt / 3
        second += force * (x * x + square / 3) + tilt * x * 2 / 3
        third += force * x * (x * x + square) + tilt * (x * x + square / 5)
    if not length:
        return _Simple(total, 0.0, 0.0, 0.0)
    right, cubed = first / length, third / length
    return _Simple(total - right, right, (2 * length * first - 3 * second + cubed) / 6, (length * first - cubed) / 6)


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
        self._lifting = [(0.0, simple[0].left + simple[0].right)]
        for span in range(1, len(moments)):
            continuity = (moments[span] - moments[span - 1]) / beam.lengths[span]
            self._lifting.append((simple[span].left + continuity, simple[span].right - continuity))
        self._lifting.append((simple[-1].left + simple[-1].right, 0.0))

    def hinged_reaction(self, support: int) -> float:
        return _carried(self._simple, support)

    def lifting(self, bay: int) -> tuple[float, float]:
        """The upward force on a bay at each of its ends."""
        return self._lifting[bay]

    def reaction(self, support: int) -> float:
        return self._lifting[support][1] + self._lifting[support + 1][0]

    def pieces(self, bay: int) -> list[Piece]:
        if bay not in self._pieces:
            self._pieces[bay] = self._bent(bay) if self.beam.lengths[bay] else []
        return self._pieces[bay]

    def moments_in(self, bay: int) -> list[tuple[float, float]]:
        """The moment and its place, wherever it can be greatest or least."""
        return self._extremes(bay, _MOMENT)

    def deflections_in(self, bay: int) -> list[tuple[float, float]]:
        return self._extremes(bay, _DEFLECTION)

    def _extremes(self, bay: int, of: Callable[[Piece], Polynomial]) -> list[tuple[float, float]]:
        found = []
        for piece in self.pieces(bay):
            curve, start, length = of(piece), piece.start, piece.length
            found.append((curve[0], start))
            for x in turning_points(curve, length):
                found.append((value_at(curve, x), start + x))
        found.append((value_at(curve, length), start + length))
        return found

    def _settlement(self, support: int) -> float:
        return self.beam.give[support] * self.reaction(support) if self.beam.give else 0.0

    def _slopes(self, span: int) -> tuple[float, float]:
        length, stiffness = self.beam.lengths[span], self.beam.stiffness
        _, _, turn_left, turn_right = self._simple[span]
        left, right = self.moments[span - 1 : span + 1]
        chord = (self._settlement(span) - self._settlement(span - 1)) / length if self.beam.give else 0.0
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
        tip = self._settlement(0) - deflection - tip_slope * self.beam.lengths[0]
        return self._integrated(0, 0.0, tip_slope, tip)[0]

    def _integrated(self, bay: int, moment: float, slope: float, deflection: float) -> tuple[list[Piece], float, float]:
        """The pieces, and the slope and the deflection at the far end."""
        (points, spreads), origin, give = self.loads[bay], self.beam.starts[bay], 1 / self.beam.stiffness
        forces = {0.0: 0.0, self.beam.lengths[bay]: 0.0}
        for first, last, _, _ in spreads:
            forces[first] = forces[last] = 0.0
        for x, force in points:
            forces[x] = forces.get(x, 0.0) + force
        shear, pieces = self._lifting[bay][0], []
        for start, end in pairwise(sorted(forces)):
            run, load, rise = end - start, 0.0, 0.0
            for first, last, at_first, at_last in spreads:
                if first <= start and end <= last:
                    gradient = (at_last - at_first) / (last - first)
                    load += at_first + gradient * (start - first)
                    rise += gradient
            shear -= forces[start]
            bent = (deflection, slope, -moment * give / 2, -shear * give / 6, load * give / 24, rise * give / 120)
            shears, moments = (shear, -load, -rise / 2), (moment, shear, -load / 2, -rise / 6)
            pieces.append(Piece(origin + start, run, (load, rise), shears, moments, bent))
            deflection += run * (slope + run * (bent[2] + run * (bent[3] + run * (bent[4] + run * bent[5]))))
            slope -= give * run * (moment + run * (shear / 2 - run * (load / 6 + run * rise / 24)))
            moment += run * (shear - run * (load / 2 + run * rise / 6))
            shear -= run * (load + run * rise / 2)
        return pieces, slope, deflection
