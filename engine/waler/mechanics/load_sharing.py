"""Follows the loads in a stack of slabs and props through casting, stripping and reshoring.

Props and the ground are rigid and slabs are equally stiff, so a slab's deflection stands for the load it carries. A
prop goes in snug, fixing how much further the slab above it may ever deflect than the one below. It can push and cannot
pull. Connected slabs therefore share each change equally, and a level that would be in tension lifts off. It is
taken to be made snug again before the next step.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

CAST, CLEAR, STRIP, RESHORE = "cast", "clear", "strip", "reshore"


class Building(NamedTuple):
    floors: int
    shored_levels: int
    reshored_levels: int
    slab: float
    forms: float
    reshore_weight: float
    live: float


class State(NamedTuple):
    """After one step. A level of props has the number of the floor that it holds up."""

    cycle: int
    """Counts on past the top floor, while the last shores come out."""
    action: str
    floor: int
    """The floor that was cast, cleared of live load, stripped or reshored."""
    slabs: dict[int, float]
    """The load that each floor cast so far carries itself."""
    shores: dict[int, float]
    reshores: dict[int, float]
    ground: float


@lru_cache(maxsize=32)
def history(building: Building) -> tuple[State, ...]:
    return tuple(_Site(building).build())


class _Site:
    def __init__(self, building: Building) -> None:
        self.building = building
        self.carried = [0.0]
        """By floor, for those that have hardened. Floor 0 is the ground, which does not deflect."""
        self.shored: list[int] = []
        self.reshored: list[int] = []
        self.play: dict[int, float] = {}
        """For each level of props, the most by which the slab above can out-deflect the one below."""

    def build(self) -> Iterator[State]:
        plan = self.building
        for cycle in range(1, plan.floors + plan.shored_levels):
            if cycle <= plan.floors:
                self.shored.append(cycle)
                yield self._state(cycle, CAST, cycle, fresh=plan.slab + plan.forms + plan.live)
                yield self._state(cycle, CLEAR, cycle, fresh=plan.slab + plan.forms)
                self.carried.append(0.0)
                self._make_snug(cycle)
            if cycle >= plan.shored_levels and self.shored:
                floor = self.shored.pop(0)
                del self.play[floor]
                yield self._state(cycle, STRIP, floor)
                if plan.reshored_levels and cycle < plan.floors:
                    yield self._reshore(cycle, floor)

    def _make_snug(self, level: int) -> None:
        self.play[level] = self.carried[level] - self.carried[level - 1]

    def _reshore(self, cycle: int, floor: int) -> State:
        if len(self.reshored) == self.building.reshored_levels:
            del self.play[self.reshored.pop(0)]
        # They stand on the floor below before they are tightened, so their weight does not slacken them.
        self.reshored.append(floor)
        self._state(cycle, RESHORE, floor)
        self._make_snug(floor)
        return self._state(cycle, RESHORE, floor)

    def _state(self, cycle: int, action: str, floor: int, fresh: float | None = None) -> State:
        """`fresh` is the load in the shores of a floor that has not hardened, and so carries nothing."""
        plan, top = self.building, len(self.carried) - 1
        applied = [
            (plan.slab if level else 0.0)
            + (plan.forms if level in self.shored else 0.0)
            + (plan.reshore_weight if level + 1 in self.reshored else 0.0)
            for level in range(top + 1)
        ]
        applied[top] += fresh or 0.0
        self.carried = _shared(applied, self.play)
        for level in self.play:
            self._make_snug(level)
        forces, above = {} if fresh is None else {top + 1: fresh}, 0.0
        for level in range(top, 0, -1):
            above = forces[level] = _clean(above + applied[level] - self.carried[level], applied[top])
        slabs = {level: self.carried[level] for level in range(1, top + 1)} | ({} if fresh is None else {top + 1: 0.0})
        shores, reshores = ({level: forces[level] for level in levels} for levels in (self.shored, self.reshored))
        return State(cycle, action, floor, slabs, shores, reshores, above + applied[0])


def _clean(force: float, scale: float) -> float:
    return 0.0 if abs(force) < 1e-12 * scale else force


def _shared(applied: list[float], play: dict[int, float]) -> list[float]:
    """The load on each slab. Going up, a slab joins those below it for as long as it would press on their props."""
    offsets = [0.0]
    groups = [[0]]
    levels = [0.0]
    for floor in range(1, len(applied)):
        offsets.append(offsets[-1] + play.get(floor, 0.0))
        groups.append([floor])
        levels.append(applied[floor] - offsets[floor])
        while groups[-1][0] in play and levels[-1] > levels[-2]:
            joined = groups[-2] + groups.pop()
            levels.pop()
            groups[-1] = joined
            levels[-1] = sum(applied[each] - offsets[each] for each in joined) / len(joined) if joined[0] else 0.0
    return [level + offsets[floor] for group, level in zip(groups, levels, strict=True) for floor in group]
