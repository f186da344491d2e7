"""The working of a continuous beam, as a table and as diagrams, from which a checker can repeat it."""

from collections.abc import Callable, Hashable, Iterator

from waler.base.text import join_words
from waler.mechanics.beam import Piece, Solution
from waler.mechanics.continuous import Analysis, analysis_of
from waler.mechanics.envelope import DEFLECTION, MOMENT, PULL, REACTION, SHEAR, Worst
from waler.mechanics.polynomials import Polynomial, turning_points, value_at
from waler.mechanics.procedure import Arguments, Series, Steps, Words

_STEPS_IN_A_BAY = 12
_NOISE = 1e-9


def beam_steps(arguments: Arguments, word: Words) -> Steps:
    analysis = analysis_of(arguments)
    supports = range(len(analysis.member.supports))
    noise = _NOISE * max(abs(analysis.size((REACTION, each))) for each in supports)
    effects: list[tuple[str, Hashable, str]] = [
        ("Moment", MOMENT, "lb*ft"),
        ("Shear", SHEAR, "lb"),
        ("Deflection", _deepest(analysis), "in"),
        *((f"Reaction {each + 1}", (REACTION, each), "lb") for each in supports),
        *(
            (f"Pull on support {each + 1}", (PULL, each), "lb")
            for each in supports
            if analysis.size((PULL, each)) > noise
        ),
    ]
    rows = tuple(
        (label, word(analysis.size(name), unit), word(worst.place, "in"), _placing(analysis, worst, word))
        for label, name, unit in effects
        for worst in [analysis.worst(name)]
    )
    title = f"Continuous beam, {word(analysis.member.length, 'in')} long"
    return Steps(title, ("Effect", "Greatest", "From its start", "Governing placing"), rows)


def _deepest(analysis: Analysis) -> Hashable:
    return analysis.greatest(DEFLECTION, range(1, len(analysis.member.supports)))


def _placing(analysis: Analysis, worst: Worst, word: Words) -> str:
    loads, beam, parts = worst.loader.loads, worst.loader.beam, []
    if len(beam.supports) < len(analysis.member.supports):
        parts.append(
            f"one length over the supports from {word(beam.supports[0], 'in')} to {word(beam.supports[-1], 'in')}"
        )
    if loads.row_spacing:
        parts.append(f"a load at {word(worst.placing.at, 'in')}, and every {word(loads.row_spacing, 'in')}")
    if loads.fill_height:
        parts.append(f"filled to {word(worst.placing.at, 'in')}")
    if loads.patterned:
        first = list(analysis.member.supports).index(beam.supports[0])
        loaded = [bay for bay in sorted(worst.placing.live_bays) if beam.lengths[bay]]
        names = {0: "the first overhang", len(beam.supports): "the last overhang"}
        bays = join_words(names.get(bay, f"span {first + bay}") for bay in loaded)
        parts.append(f"live load on {bays}" if loaded else "no live load")
    return "; ".join(parts) or "the whole load"


def beam_series(arguments: Arguments) -> tuple[Series, ...]:
    """Each diagram is that of the placing that governs it. The loads are those of the greatest moment."""
    analysis = analysis_of(arguments)
    moment, shear, deflection = (_solved(analysis.worst(name)) for name in (MOMENT, SHEAR, _deepest(analysis)))
    force, sag = analysis.force, analysis.force / analysis.member.stiffness
    series = (
        Series("Load, as placed for the greatest moment", "in", "plf", _curve(moment, lambda piece: piece.load, force)),
        Series("Point loads, as placed for the greatest moment", "in", "lb", tuple(_spikes(moment, force))),
        Series(
            "Shear, before any load near a support is left out",
            "in",
            "lb",
            tuple(_shears(shear, force)),
        ),
        Series("Moment, positive where it sags", "in", "lb*ft", _curve(moment, lambda piece: piece.moment, force)),
        Series(
            "Deflection, positive against the load",
            "in",
            "in",
            _curve(deflection, lambda piece: piece.deflection, -sag),
        ),
    )
    return tuple(each for each in series if any(value for _, value in each.points))


def _solved(worst: Worst) -> Solution:
    return worst.loader.beam.solve(worst.loader.placed(worst.placing))


def _curve(solution: Solution, of: Callable[[Piece], Polynomial], scale: float) -> tuple[tuple[float, float], ...]:
    return tuple(point for bay in range(len(solution.loads)) for point in _in_bay(solution, bay, of, scale))


def _in_bay(
    solution: Solution, bay: int, of: Callable[[Piece], Polynomial], scale: float
) -> Iterator[tuple[float, float]]:
    for piece in solution.pieces(bay):
        curve = of(piece)
        steps = 1 + int(_STEPS_IN_A_BAY * piece.length / solution.beam.lengths[bay]) * any(curve[2:])
        places = {*(piece.length * step / steps for step in range(steps + 1)), *turning_points(curve, piece.length)}
        yield from ((piece.start + x, scale * value_at(curve, x)) for x in sorted(places))


def _shears(solution: Solution, force: float) -> Iterator[tuple[float, float]]:
    """A load can stand just inside a support, where no piece shows the shear between the two."""
    for bay, (start, length) in enumerate(zip(solution.beam.starts, solution.beam.lengths, strict=True)):
        if length:
            first, last = solution.lifting(bay)
            yield start, force * first
            yield from _in_bay(solution, bay, lambda piece: piece.shear, force)
            yield start + length, -force * last


def _spikes(solution: Solution, force: float) -> Iterator[tuple[float, float]]:
    beam = solution.beam
    yield beam.starts[0], 0.0
    for start, loads in zip(beam.starts, solution.loads, strict=True):
        for x, load in sorted(loads.points):
            yield from ((start + x, each) for each in (0.0, force * load, 0.0))
    yield beam.starts[-1] + beam.lengths[-1], 0.0
