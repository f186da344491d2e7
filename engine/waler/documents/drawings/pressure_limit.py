"""The pressure that a form's beams can take. Each analysis is slow, so one search serves a whole chart."""

from collections.abc import Sequence

from waler.evaluate.interpret.findings import FAIL, PASS
from waler.evaluate.solve.probe import Probe, Trial

PRESSURE = "pressure.max"
_LEAST_STEP, _GREATEST_STEP, _CLOSE = 1.02, 1.3, 1.0005


class PressureLimit:
    """`probe` varies the pressure alone, and `checks` read the pour only through it."""

    def __init__(self, probe: Probe, checks: Sequence[str], lowest: float) -> None:
        self._probe, self._checks, self._lowest = probe, checks, lowest
        self._passing, self._failing = 0.0, float("inf")
        self._next = lowest

    def trial(self, probe: Probe, value: float, others: Sequence[str]) -> Trial:
        """As `probe.trial`, with the pressure standing for all of its checks."""
        found = probe.trial(value, others, also=[PRESSURE])
        pressure = probe.find(PRESSURE).outcome
        if not isinstance(pressure, float):
            return probe.trial(value, [*others, *self._checks])
        return found._replace(
            statuses=found.statuses | {PRESSURE: PASS if self._takes(pressure) else FAIL},
            # Only its peaks matter, which are searched as those of a ratio are.
            ratios=found.ratios | {PRESSURE: pressure / (pressure + self._lowest)},
            layouts=found.layouts | {PRESSURE: frozenset()},
        )

    def _takes(self, pressure: float) -> bool:
        """Whether it passes, with every lower one. What lies just above the last to pass is taken to fail."""
        if pressure < self._lowest:
            return self._probe.trial(pressure, self._checks).passes
        while self._passing < pressure < self._failing and self._failing > self._passing * _CLOSE:
            self._try(min(self._next, (self._passing + self._failing) / 2) if self._passing else self._lowest)
            if self._failing == self._lowest:
                break
        return pressure <= self._passing

    def _try(self, pressure: float) -> None:
        found = self._probe.trial(pressure, self._checks)
        if not found.passes:
            self._failing = pressure
            return
        # No ratio could reach 1 within a step, even if it grew with the square of the pressure.
        room = max([0.01, *found.ratios.values()]) ** -0.5
        self._passing, self._next = pressure, pressure * min(max(room, _LEAST_STEP), _GREATEST_STEP)
