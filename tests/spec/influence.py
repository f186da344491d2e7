"""A second way to solve a form's members, in inches and pounds: Macaulay's influence lines, and trial placings.

It shares nothing with the engine. Spread loads are cut into thin slices, and whatever moves is tried in small steps.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np


class Effects(NamedTuple):
    reactions: np.ndarray
    least_reactions: np.ndarray
    live_reactions: np.ndarray
    moment: float
    shear: float
    sags: np.ndarray
    """The greatest deflection of each span, times EI."""


def worst_of(all_effects):
    each = Effects(*zip(*all_effects, strict=True))
    most = [np.max(column, axis=0) for column in each]
    return Effects(most[0], np.min(each.least_reactions, axis=0), *most[2:])


def cubed(at, loads):
    return np.maximum(at[:, None] - loads, 0) ** 3 / 6


class Beam:
    def __init__(self, supports, length, depth=0.0, bearing=0.0, start=0.0):
        self.supports, self.start, self.length = np.array(supports, float), start, length
        self.depth, self.face = depth, bearing / 2

    def spread(self, dead, live=0.0):
        """`dead` gives the load at any places."""
        reach = self.depth + self.face
        marks = [self.start, self.length, *self.supports, *(self.supports - reach), *(self.supports + reach)]
        marks = np.unique(np.clip(marks, self.start, self.length))
        edges = np.unique([np.linspace(a, b, 41) for a, b in pairwise(marks)])
        places, widths = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
        return self._effects(places, dead(places) * widths, live * widths, sliced=True)

    def points(self, places, dead, live=0.0):
        places = np.array(places, float)
        return self._effects(places, dead + 0 * places, live + 0 * places, sliced=False)

    def row(self, spacing, dead, live=0.0, margin=0.0):
        near = (0, 1e-6, self.face, self.face + self.depth)
        offsets = [x + side * gap for x in (*self.supports, self.start + margin) for gap in near for side in (1, -1)]
        found = []
        for offset in np.unique(np.round([*np.linspace(0, spacing, 49), *np.mod(offsets, spacing)], 9)):
            places = np.arange(offset - spacing, self.length + spacing, spacing)
            on = places[(places > self.start + margin - 1e-8) & (places < self.length - margin + 1e-8)]
            found.append(self.points(on, dead, live))
        return worst_of(found)

    def _effects(self, places, dead, live, *, sliced):
        supports, count = self.supports, len(self.supports)
        # The unknowns are the reactions, and the deflection and slope at 0. No support moves, and loads balance.
        line = np.stack([np.ones(count), supports])
        system = np.block([[-cubed(supports, supports), line.T], [line, np.zeros((2, 2))]])
        solved = np.linalg.solve(system, np.vstack([-cubed(supports, places), np.ones(len(places)), places]))
        reactions, bays = solved[:count], np.searchsorted(supports, places)

        def extremes(influence):
            by_bay = (influence * live) @ (bays[:, None] == np.arange(count + 1))
            return influence @ dead + np.maximum(by_bay, 0).sum(1), influence @ dead + np.minimum(by_bay, 0).sum(1)

        def size(influence):
            return np.abs(extremes(influence)).max(0)

        inside = np.concatenate([np.linspace(a, b, 41) for a, b in pairwise(supports)])
        at = inside if sliced else np.concatenate([inside, places])
        moments = np.maximum(at[:, None] - supports, 0) @ reactions - np.maximum(at[:, None] - places, 0)
        sags = (
            cubed(inside, places) - cubed(inside, supports) @ reactions + solved[count] + inside[:, None] * solved[-1]
        )

        shears = []
        for index, support in enumerate(supports):
            for side in (-1, 1):
                past = side * (places - support)
                upto = index + (side > 0)
                shear = reactions[:upto].sum(0) - (bays <= index if side < 0 else places <= support)
                if sliced:
                    shear = shear - side * ((past > 0) & (past < self.face + self.depth))
                elif self.depth:
                    shear = shear * np.where(past >= 0, np.clip((past - self.face) / self.depth, 0, 1), 1)
                shears.append(shear)
        most, least = extremes(reactions)
        spans = size(sags).reshape(count - 1, -1).max(1)
        return Effects(most, least, most - reactions @ dead, size(moments).max(), size(np.array(shears)).max(), spans)


def butt_reaction(span, spacing, load):
    """Two simple spans meet on a support, under a row of loads at any offset."""
    offsets = np.linspace(0, spacing, 49)[:, None] + spacing * np.arange(-60, 60)
    return load * np.maximum(1 - np.abs(offsets) / span, 0).sum(1).max()
