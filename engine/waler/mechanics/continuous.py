"""The procedure `continuous_beam`: what rules pass to it, and what they get back."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from waler.mechanics.beam import Beam
from waler.mechanics.envelope import DEFLECTION, MOMENT, PULL, REACTION, SAG, SHEAR, Envelope, Relief, Worst
from waler.mechanics.loading import CLOSE, Loader, Loads, Placing
from waler.mechanics.procedure import Refused

_MOST_SUPPORTS = 200
_MOST_IN_A_ROW = 2_000
_MOST_PATTERNED_SPRINGS = 7
_FORCES = ("uniform", "live", "row", "live_row", "fill_gradient", "fill_surface", "fill_limit")
_LISTS_OF_FORCES = ("spread", "points", "live_points")


class Member(NamedTuple):
    supports: Sequence[float]
    length: float
    stiffness: float
    springs: Sequence[float] = ()
    fixed_ends: float = 0.0
    spans: float = 0.0
    """If it is jointed over supports, the fewest spans of any one length."""
    depth: float = 0.0
    bearing: float = 0.0


class Analysis(NamedTuple):
    """The envelope is that of loads of unit size on a unit stiffness, so that one search serves every pour."""

    member: Member
    envelope: Envelope
    force: float
    """What the envelope's forces and moments are multiplied by."""
    dead_reactions: list[float]

    def size(self, name: Any) -> float:
        is_deflection = isinstance(name, tuple) and name[0] in (DEFLECTION, SAG)
        worst = self.envelope.worst.get(name)
        return worst.size * self.force / (self.member.stiffness if is_deflection else 1) + 0.0 if worst else 0.0

    def greatest(self, effect: str, indexes: Iterable[int]) -> tuple[str, int]:
        """The first of equals."""
        names = [(effect, index) for index in indexes]
        most = max(map(self.size, names))
        return next(name for name in names if self.size(name) >= most - CLOSE * abs(most))

    def worst(self, name: Any) -> Worst:
        return self.envelope.worst[name]


def analysis_of(arguments: Sequence[Any]) -> Analysis:
    """`arguments` are the fields of a Member, then those of its Loads."""
    member, loads = Member(*arguments[: len(Member._fields)]), Loads(*arguments[len(Member._fields) :])
    _verify(member, loads)
    given = loads._asdict()
    force = (
        max(map(abs, (*(given[name] for name in _FORCES), *(x for name in _LISTS_OF_FORCES for x in given[name]))))
        or 1.0
    )
    unit_loads: dict[str, Any] = {name: given[name] / force for name in _FORCES}
    unit_loads |= {name: tuple(each / force for each in given[name]) for name in _LISTS_OF_FORCES}
    unit_member = member._replace(stiffness=1.0, springs=tuple(each / member.stiffness for each in member.springs))
    envelope, dead_reactions = _searched(unit_member, loads._replace(**unit_loads))
    return Analysis(member, envelope, force, [force * each for each in dead_reactions])


def effort(arguments: Sequence[Any]) -> float:
    """Each support is sought under each load."""
    member, loads = Member(*arguments[: len(Member._fields)]), Loads(*arguments[len(Member._fields) :])
    in_row = member.length / loads.row_spacing if loads.row_spacing > 0 else 0
    return len(member.supports) * (len(member.supports) + len(loads.points) + in_row)


@lru_cache(maxsize=1024)  # a schedule goes over its rows more than once
def _searched(member: Member, loads: Loads) -> tuple[Envelope, list[float]]:
    close, last = CLOSE * member.length, len(member.supports) - 1
    start = 0.0 if member.supports[0] > close else member.supports[0]
    end = member.length if member.length > member.supports[-1] + close else member.supports[-1]

    def between(first: int, final: int, *, bare: bool = False) -> Loader:
        supports, springs = member.supports[first : final + 1], member.springs[first : final + 1]
        ends = start if first == 0 and not bare else supports[0], end if final == last and not bare else supports[-1]
        return Loader(Beam(ends[0], supports, ends[1], member.stiffness, springs, bool(member.fixed_ends)), loads)

    envelope, whole, spans = Envelope(Relief(member.depth, member.bearing)), between(0, last), int(member.spans)
    envelope.add(whole)
    if loads.without_overhangs and (start, end) != (member.supports[0], member.supports[-1]):
        envelope.add(between(0, last, bare=True))
    if 0 < spans < last:
        envelope.add_joints(whole)
        for first in range(last - spans + 1):
            envelope.add(between(first, first + spans), first)
    return envelope, [_without_live_load(envelope.worst[REACTION, support]) for support in range(last + 1)]


def _without_live_load(worst: Worst) -> float:
    loader = worst.loader
    support = list(loader.beam.supports).index(worst.place)
    solution = loader.beam.solve(loader.placed(Placing(frozenset(), worst.placing.at, worst.placing.near)))
    return min(solution.reaction(support) + loader.on_supports[support][0], worst.size)


def continuous_beam(*arguments: Any) -> dict[str, float | list[float]]:
    analysis = analysis_of(arguments)
    size, supports = analysis.size, range(len(analysis.member.supports))
    spans = range(1, len(supports))
    deflection = analysis.greatest(DEFLECTION, spans)
    return {
        "reactions": [size((REACTION, each)) for each in supports],
        "least_reactions": [0.0 - size((PULL, each)) for each in supports],
        "dead_reactions": analysis.dead_reactions,
        "reaction_placings": [analysis.worst((REACTION, each)).placing.at for each in supports],
        "moment": size(MOMENT),
        "moment_at": analysis.worst(MOMENT).place,
        "shear": size(SHEAR),
        "shear_at": analysis.worst(SHEAR).place,
        "deflection": size(deflection),
        "deflection_at": analysis.worst(deflection).place,
        "span_deflections": [size((DEFLECTION, each)) for each in spans],
        "tip_deflections": [size((DEFLECTION, each)) for each in (0, len(supports))],
        "tip_sags": [size((SAG, each)) for each in (0, len(supports))],
    }


def _verify(member: Member, loads: Loads) -> None:
    supports, length = member.supports, member.length
    close = CLOSE * abs(length)
    overhangs = len(supports) > 1 and (supports[0] > close or supports[-1] < length - close)
    places = (*supports, *loads.points_at, *loads.spread_at)
    never_negative = (*member.springs, member.spans, member.depth, member.bearing, loads.live, *loads.live_points)
    moving = (
        loads.row_spacing,
        loads.live_row,
        loads.fill_height,
        loads.fill_gradient,
        loads.fill_surface,
        loads.fill_limit,
    )
    faults = {
        f"needs from 2 to {_MOST_SUPPORTS} supports": not 2 <= len(supports) <= _MOST_SUPPORTS,
        "needs its supports in order, and apart": any(b - a <= close for a, b in pairwise(supports)),
        "has a support or a load beyond the ends of the beam": any(not -close <= x <= length + close for x in places),
        "needs a stiffness above zero": member.stiffness <= 0,
        "needs one spring for each support": len(member.springs) not in (0, len(supports)),
        "cannot fix the ends of a beam that overhangs or has joints": member.fixed_ends and (overhangs or member.spans),
        "needs a whole number of spans": member.spans % 1,
        "takes no negative spring, depth, bearing, spacing, live load or fill": min(*never_negative, *moving) < 0,
        "needs one place for each point load": len(loads.points) != len(loads.points_at)
        or len(loads.live_points) not in (0, len(loads.points)),
        "needs one place for each figure of a spread load, in order": len(loads.spread) != len(loads.spread_at)
        or any(b < a for a, b in pairwise(loads.spread_at)),
        "needs the spacing of a row of loads": (loads.row or loads.live_row) and not loads.row_spacing,
        f"takes at most {_MOST_IN_A_ROW:,} loads in a row": 0 < loads.row_spacing * _MOST_IN_A_ROW < length,
        "keeps a margin only for a row on a beam with no joints, and under half its length": loads.row_margin
        and not (loads.row_spacing and not member.spans and 0 < loads.row_margin < length / 2),
        "needs the height and the limit of a fill": any(moving[2:]) and not (loads.fill_height and loads.fill_limit),
        "moves either a row of loads or a fill, and not both": loads.row_spacing and loads.fill_height,
        f"patterns live load over at most {_MOST_PATTERNED_SPRINGS} springs": loads.patterned
        and any(member.springs)
        and len(supports) > _MOST_PATTERNED_SPRINGS,
    }
    for fault, found in faults.items():
        if found:
            raise Refused(fault)
