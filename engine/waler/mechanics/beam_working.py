"""The working of a continuous beam: each greatest effect, with the placing from which a checker can repeat it."""

import math
from collections.abc import Hashable, Iterator

from waler.base.text import join_words
from waler.mechanics.beam import Solution
from waler.mechanics.continuous import Analysis, analysis_of
from waler.mechanics.envelope import DEFLECTION, MOMENT, PULL, REACTION, SHEAR, Worst
from waler.mechanics.procedure import Arguments, Steps, Words

NOISE = 1e-9


def beam_steps(arguments: Arguments, word: Words) -> Steps:
    analysis = analysis_of(arguments)
    rows = tuple(
        (label, word(analysis.size(name), unit), word(analysis.worst(name).place, "in"), placing(analysis, name, word))
        for label, name, unit in _effects(analysis)
    )
    title = f"Continuous beam, {word(analysis.member.length, 'in')} long"
    return Steps(title, ("Effect", "Greatest", "At", "Governed by"), rows)


def _effects(analysis: Analysis) -> Iterator[tuple[str, Hashable, str]]:
    count = len(analysis.member.supports)
    noise = NOISE * max(abs(analysis.size((REACTION, each))) for each in range(count))
    yield "Moment", MOMENT, "lb*ft"
    yield "Shear", SHEAR, "lb"
    yield "Deflection", deepest(analysis), "in"
    for bay, which in ((0, "first"), (count, "last")):
        if analysis.size((DEFLECTION, bay)):
            yield f"Deflection of the {which} overhang", (DEFLECTION, bay), "in"
    for each in range(count):
        yield f"Reaction {each + 1}", (REACTION, each), "lb"
    for each in range(count):
        if analysis.size((PULL, each)) > noise:
            yield f"Pull on support {each + 1}", (PULL, each), "lb"


def deepest(analysis: Analysis) -> Hashable:
    return analysis.greatest(DEFLECTION, range(1, len(analysis.member.supports)))


def solved(worst: Worst) -> Solution:
    return worst.loader.beam.solve(worst.loader.placed(worst.placing))


def placing(analysis: Analysis, name: Hashable, word: Words) -> str:
    worst = analysis.worst(name)
    loads, beam, parts = worst.loader.loads, worst.loader.beam, []
    if len(beam.supports) < len(analysis.member.supports):
        first, last = word(beam.supports[0], "in"), word(beam.supports[-1], "in")
        parts.append(f"one length over the supports from {first} to {last}")
    elif sum(beam.lengths) < analysis.member.length * (1 - NOISE):
        parts.append("a length with no overhang")
    if isinstance(name, tuple) and name[0] == REACTION and _is_at_a_joint(worst):
        parts.append("each span beside it simply supported, as at a joint")
    if loads.row_spacing:
        parts.append(f"a load at {word(worst.placing.at, 'in')}, and every {word(loads.row_spacing, 'in')}")
    if loads.fill_height:
        parts.append(f"a fill to {word(worst.placing.at, 'in')}")
    if loads.patterned:
        parts.append(_live_bays(analysis, worst))
    return "; ".join(parts) or "the whole load"


def _is_at_a_joint(worst: Worst) -> bool:
    """Such a reaction is more than the unbroken beam gives under the same loads."""
    support = list(worst.loader.beam.supports).index(worst.place)
    unbroken = solved(worst).reaction(support) + sum(worst.loader.on_supports[support])
    return not math.isclose(unbroken, worst.size, rel_tol=NOISE, abs_tol=NOISE)


def _live_bays(analysis: Analysis, worst: Worst) -> str:
    beam = worst.loader.beam
    first = list(analysis.member.supports).index(beam.supports[0])
    loaded = [bay for bay in sorted(worst.placing.live_bays) if beam.lengths[bay]]
    spans = [str(first + bay) for bay in loaded if 0 < bay < len(beam.supports)]
    named = ["the first overhang"] * (0 in loaded)
    named += [f"span{'s' * (len(spans) > 1)} {join_words(spans)}"] * bool(spans)
    named += ["the last overhang"] * (len(beam.supports) in loaded)
    return f"live load on {join_words(named)}" if named else "no live load"
