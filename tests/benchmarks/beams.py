"""Seeded three-span beams, no two alike, so that nothing kept from one can serve another."""

import random

STIFFNESS = 1e4
_CHANCE = random.Random(347)


def drawn(count):
    """The three spans of each, and its uniform load."""
    return [([_CHANCE.uniform(1, 3) for _ in range(3)], _CHANCE.uniform(5, 20)) for _ in range(int(count))]
