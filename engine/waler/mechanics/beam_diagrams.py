"""The load, shear, moment and deflection diagrams of a continuous beam, each under the placing that governs it."""

import math
from collections.abc import Callable, Hashable, Iterator

from waler.base.text import join_words
from waler.mechanics.beam import Piece, Spread
from waler.mechanics.beam_working import NOISE, deepest, placing, solved
from waler.mechanics.continuous import Analysis, analysis_of
from waler.mechanics.envelope import MOMENT, SHEAR
from waler.mechanics.polynomials import Polynomial, turning_points, value_at
from waler.mechanics.procedure import Arguments, Series, Words

_STEPS_IN_A_BAY = 12
Points = tuple[tuple[float, float], ...]


def beam_series(arguments: Arguments, word: Words) -> tuple[Series, ...]:
    """One diagram of the loads if one placing governs all three effects, and otherwise one before each."""
    analysis = analysis_of(arguments)
    shear, moment, deflection = (_Placed(analysis, name, word) for name in (SHEAR, MOMENT, deepest(analysis)))
    effects = shear.shear(), moment.moment(), deflection.deflection()
    if not any(value for each in effects for _, value in each.points):
        return ()
    if shear.loads("") == moment.loads("") == deflection.loads(""):
        return moment.loads("Load"), *effects
    return (
        shear.loads("Load for the greatest shear"),
        effects[0],
        moment.loads("Load for the greatest moment"),
        effects[1],
        deflection.loads("Load for the greatest deflection"),
        effects[2],
    )


class _Placed:
    """The beam under the placing that governs one effect."""

    def __init__(self, analysis: Analysis, name: Hashable, word: Words) -> None:
        self.analysis, self.name, self.word = analysis, name, word
        self.worst = analysis.worst(name)
        self.solution = solved(self.worst)
        self.beam = self.solution.beam
        self.bays = [bay for bay, length in enumerate(self.beam.lengths) if length]

    def _series(self, label: str, unit: str, points: Points, note: str = "") -> Series:
        return Series(label, "in", unit, points, tuple(self.beam.supports), note=note)

    def shear(self) -> Series:
        points: list[tuple[float, float]] = []
        force = self.analysis.force
        for bay in self.bays:
            # A load can stand just inside a support, where no piece shows the shear between the two.
            start, (first, last) = self.beam.starts[bay], self.solution.lifting(bay)
            inside = self._in_bay(bay, lambda piece: piece.shear, force)
            points += [(start, force * first), *inside, (start + self.beam.lengths[bay], -force * last)]
        member, word, note = self.analysis.member, self.word, ""
        if member.depth or member.bearing:
            reach = f"within {word(member.depth, 'in')} of the face of a support {word(member.bearing, 'in')} wide"
            note = f"Less the load that goes straight in, {reach}, it is {word(self.analysis.size(SHEAR), 'lb')}."
        return self._series("Shear", "lb", tuple(points), note)

    def moment(self) -> Series:
        curve = self._curve(lambda piece: piece.moment, self.analysis.force)
        return self._series("Moment, positive where it sags", "lb*ft", curve)

    def deflection(self) -> Series:
        curve = self._curve(lambda piece: piece.deflection, -self.analysis.force / self.analysis.member.stiffness)
        return self._series("Deflection, with the load acting down", "in", curve)

    def loads(self, label: str) -> Series:
        word, force, points = self.word, self.analysis.force, self._point_loads()
        told = placing(self.analysis, self.name, word)
        reactions = [
            self.solution.reaction(support) + sum(over) for support, over in enumerate(self.worst.loader.on_supports)
        ]
        noise = NOISE * max(map(abs, reactions))
        sentences = (
            told[0].upper() + told[1:],
            self._spread_text(),
            self._points_text(points),
            "Reactions: " + ", ".join(word(force * each if abs(each) > noise else 0.0, "lb") for each in reactions),
        )
        note = " ".join(f"{each}." for each in sentences if each)
        greatest = max((abs(load) for _, load in points), default=0.0)
        series = self._series(label, "plf", self._curve(lambda piece: piece.load, force), note)
        return series._replace(arrows=tuple((x, load / greatest) for x, load in points), peaks=False)

    def _point_loads(self) -> list[tuple[float, float]]:
        bays = zip(self.beam.starts, self.solution.loads, strict=True)
        found = [(start + x, load) for start, loads in bays for x, load in loads.points]
        found += zip(self.beam.supports, map(sum, self.worst.loader.on_supports), strict=True)
        return sorted((x, self.analysis.force * load) for x, load in found if load)

    def _points_text(self, points: list[tuple[float, float]]) -> str:
        places: dict[str, list[str]] = {}
        for x, load in points:
            places.setdefault(self.word(load, "lb"), []).append(self.word(x, "in"))
        loads = self.worst.loader.loads
        if loads.row_spacing and not loads.points:  # the placing says where they stand
            sizes = sorted({load for _, load in points})
            told = ", or with live load ".join(self.word(load, "lb") for load in sizes)
            return told and f"Each load is {told}"
        told = "; ".join(f"{load} at {join_words(at)}" for load, at in places.items())
        return told and f"Point loads: {told}"

    def _spread_text(self) -> str:
        word, force, parts = self.word, self.analysis.force, []
        for start, end, *sizes in self._straight_stretches():
            if shown := [word(force * each if abs(each) > NOISE else 0.0, "plf") for each in sizes if any(sizes)]:
                parts.append(f"{' to '.join(dict.fromkeys(shown))} from {word(start, 'in')} to {word(end, 'in')}")
        return f"Spread load: {'; '.join(parts)}" if parts else ""

    def _straight_stretches(self) -> list[Spread]:
        stretches: list[Spread] = []
        for piece in (piece for bay in self.bays for piece in self.solution.pieces(bay)):
            if piece.length > NOISE * self.analysis.member.length:
                end = piece.start + piece.length
                here = Spread(piece.start, end, piece.load[0], value_at(piece.load, piece.length))
                ends = (here.start, here.at_start), (here.end, here.at_end)
                if stretches and all(math.isclose(stretches[-1].at(x), load, abs_tol=NOISE) for x, load in ends):
                    here = stretches.pop()._replace(end=end, at_end=here.at_end)
                stretches.append(here)
        return stretches

    def _curve(self, of: Callable[[Piece], Polynomial], scale: float) -> Points:
        return tuple(point for bay in self.bays for point in self._in_bay(bay, of, scale))

    def _in_bay(self, bay: int, of: Callable[[Piece], Polynomial], scale: float) -> Iterator[tuple[float, float]]:
        for piece in self.solution.pieces(bay):
            curve = of(piece)
            steps = 1 + int(_STEPS_IN_A_BAY * piece.length / self.beam.lengths[bay]) * any(curve[2:])
            places = {*(piece.length * step / steps for step in range(steps + 1)), *turning_points(curve, piece.length)}
            yield from ((piece.start + x, scale * value_at(curve, x)) for x in sorted(places))
