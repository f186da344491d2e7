"""Maps where the checks pass over the whole range of a numeric fact.

The rules are smooth except where a decision changes, so every such change is tracked down by bisection. Within a
smooth stretch, each peak and dip of a ratio is searched too, in case it crosses 1 between two samples. Where the fact
moves the loads or the supports in a procedure, a ratio has many peaks, so what passes is combed for them.
"""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise

from waler.evaluate.interpret.findings import PASS
from waler.evaluate.solve.probe import Trial

_SAMPLES = 16
_RESOLUTION = 1e-6
_NARROWINGS = 24
_STEEPEST = 8.0
"""A jagged ratio is taken to change by at most so many percent for each percent of the fact, unless it is seen to."""
_FINEST_COMB = 1e-3
_STEEPEST_FALL = 40.0
"""As `_STEEPEST`, with more room, since nothing is learnt of the ratios that fail."""
_GREATEST_RISE = 4.0
"""In the logarithm of two ratios. It is what failures with no ratio count as."""
_NEAR = 1.1
"""Above this, the dips in the ratio of a beam are too many, and too shallow, to be searched for a value that passes."""
_LEAST_RATIO, _NO_RATIO = 0.5, 0.75
"""What a lower ratio, and a requirement, count as. They set the widest teeth of the comb."""


class Survey:
    """Numbers here are in the unit that the answer is shown in."""

    def __init__(self, trial: Callable[[float], Trial], low: float, high: float, *, whole: bool) -> None:
        self._trial = trial
        self._whole = whole
        self._least_step = (high - low) * _RESOLUTION**2
        self.trials: dict[float, Trial] = {}
        self.low, self.high = low, high
        self._steepest: dict[str, float] = {}

    def at(self, number: float) -> Trial:
        if number not in self.trials:
            self.trials[number] = self._trial(number)
        return self.trials[number]

    def run(self, also_at: Iterable[float]) -> list[tuple[float, Trial]]:
        for number in (*self._spread(), *also_at):
            self.at(float(round(number)) if self._whole else number)
        self._separate()
        numbers = sorted(self.trials)
        for triple in zip(numbers, numbers[1:], numbers[2:], strict=False):
            self._search_turns(*triple)
        return self.settled()

    def settled(self) -> list[tuple[float, Trial]]:
        """All the trials, once none leads to another."""
        count = 0
        while count < (count := len(self.trials)):
            self._separate()
        return sorted(self.trials.items())

    def _spread(self) -> list[float]:
        """Even steps, and steps in proportion, since a range can span many powers of ten."""
        span = self.high - self.low
        if self._whole and span <= 8 * _SAMPLES:
            return [self.low + step for step in range(int(span) + 1)]
        shares = [share for step in range(1, _SAMPLES) for share in (step / _SAMPLES, 1e-5 ** (step / _SAMPLES))]
        return [self.low, self.high, *(self.low + span * share for share in (*shares, 1e-9, 1 - 1e-5))]

    def _separate(self) -> None:
        waiting = list(pairwise(sorted(self.trials)))
        while waiting:
            low, high = waiting.pop()
            changes = self._may_change(self.at(low), self.at(high)) and not self._hopeless(low, high)
            doubtful = changes or self._may_hide_a_failure(low, high)
            if doubtful and (middle := self._between(low, high)) is not None:
                waiting += [(low, middle), (middle, high)]

    @staticmethod
    def _may_change(one: Trial, other: Trial) -> bool:
        if one.path != other.path:
            return True
        return one.statuses != other.statuses and not one.failing & other.failing

    def _width(self, low: float, high: float) -> float:
        return (high - low) / max(abs(low), abs(high), (self.high - self.low) * _FINEST_COMB)

    def _hopeless(self, low: float, high: float) -> bool:
        """A beam fails at both ends, by more than it could recover between them. Each trial of one is costly."""
        one, other = self.at(low), self.at(high)
        beams = (name for name in one.failing & other.failing if one.layouts[name] and other.layouts[name])
        rises = (math.log(one.ratios[name] * other.ratios[name]) for name in beams)
        return any(min(rise, _GREATEST_RISE) > _STEEPEST_FALL * self._width(low, high) for rise in rises)

    def _may_hide_a_failure(self, low: float, high: float) -> bool:
        """Whether a jagged ratio has the room to reach 1 between two values that pass."""
        one, other, width = self.at(low), self.at(high), self._width(low, high)
        if not (one.passes and other.passes) or width <= _FINEST_COMB:
            return False
        for name in one.jagged_towards(other):
            if PASS not in (one.statuses[name], other.statuses[name]):
                continue
            least, most = sorted(max(each.ratios.get(name, _NO_RATIO), _LEAST_RATIO) for each in (one, other))
            seen = 2 * math.log(most / least) / width if one.path == other.path else 0.0
            slope = self._steepest[name] = max(self._steepest.get(name, _STEEPEST), seen)
            level = least == most and name in one.ratios  # the fact has no hold on it here
            if math.log(_LEAST_RATIO**2 if level else least * most) + slope * width > 0:
                return True
        return False

    def _between(self, low: float, high: float) -> float | None:
        """The roundest number near the middle, since thresholds are round numbers."""
        width = high - low
        if width <= (1 if self._whole else max(_RESOLUTION * max(abs(low), abs(high)), self._least_step)):
            return None
        middle = low + width / 2
        if self._whole:
            return float(math.floor(middle))
        coarsest = -math.ceil(math.log10(width))
        roundings = (round(middle, digits) for digits in range(coarsest, coarsest + 3))
        return next((number for number in roundings if abs(number - middle) <= 0.45 * width), middle)

    def _search_turns(self, *numbers: float) -> None:
        first, middle, last = (self.at(number) for number in numbers)
        jagged = first.jagged_towards(last)
        for name, ratio in middle.ratios.items():
            if (name in jagged and middle.passes) or (middle.layouts[name] and max(middle.ratios.values()) > _NEAR):
                continue
            if first.path == middle.path == last.path and name in first.ratios and name in last.ratios:
                sign = -1 if name in middle.failing else 1
                hidden = name in middle.failing or middle.passes
                margin = abs(ratio) * 1e-9
                rises = [sign * (ratio - trial.ratios[name]) for trial in (first, last)]
                if hidden and min(rises) >= 0 and max(rises) > margin:
                    self._climb(name, sign, numbers[0], numbers[2])

    def _climb(self, name: str, sign: int, low: float, high: float) -> None:
        """Ternary search for the peak of a ratio, or with a negative sign its dip."""
        for _ in range(_NARROWINGS):
            thirds = [low + (high - low) * share for share in (0.45, 0.55)]
            left, right = (float(round(number)) if self._whole else number for number in thirds)
            if sign * self.at(left).ratios.get(name, 0.0) < sign * self.at(right).ratios.get(name, 0.0):
                low = left
            else:
                high = right
