"""Waler's side of the beams, with the same answers as PyCBA's."""

from itertools import accumulate

import beams

from waler.mechanics.beam import BayLoads, Beam, Spread
from waler.mechanics.beam_procedure import CONTINUOUS_BEAM

SPANS = (1, 2, 3)


def _each(count, answers):
    return lambda: [figure for each in beams.drawn(count) for figure in answers(*each)]


def solved(count):
    """One beam under one set of loads."""

    def answers(spans, load):
        supports = (0.0, *accumulate(spans))
        loads = [BayLoads(), *[BayLoads((), [Spread(0.0, span, load, load)]) for span in spans], BayLoads()]
        found = Beam(0.0, supports, supports[-1], beams.STIFFNESS).solve(loads)
        return (
            *map(found.reaction, range(4)),
            max([abs(moment) for span in SPANS for moment, _ in found.moments_in(span)]),
            max([abs(shear) for span in SPANS for shear in found.lifting(span)]),
            max([abs(deflection) for span in SPANS for deflection, _ in found.deflections_in(span)]),
        )

    return _each(count, answers)


def searched(count):
    """As the rules call it, with the checks of its arguments and its search for the worst of each effect."""
    unloaded = {each.name: () if each.is_list else 0.0 for each in CONTINUOUS_BEAM.parameters}

    def answers(spans, load):
        supports = (0.0, *accumulate(spans))
        given = {"supports": supports, "length": supports[-1], "stiffness": beams.STIFFNESS, "uniform": load}
        found = CONTINUOUS_BEAM.function(*(unloaded | given).values())
        return *found["reactions"], found["moment"], found["shear"], found["deflection"]

    return _each(count, answers)
