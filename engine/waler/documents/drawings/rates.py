"""The fastest pour that passes, with every slower one, in each band of concrete temperature."""

import math
from itertools import pairwise
from typing import NamedTuple

from waler.base.numbers import tidy
from waler.documents.drawings.pressure_limit import PRESSURE, PressureLimit
from waler.documents.drawings.values import Unknown, Values
from waler.evaluate.interpret.checks import run_check
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import OPEN_STATUSES, PASS
from waler.evaluate.solve.probe import Probe, Trial
from waler.evaluate.solve.survey import Survey

RATE, TEMPERATURE = "placement.rate", "concrete.temperature"


class Band(NamedTuple):
    """In the reader's units. The rate is 0 where none passes, and infinite where all do."""

    coldest: float
    warmest: float
    rate: float


class Rates:
    def __init__(self, values: Values) -> None:
        plan, wording = values.plan, values.wording
        if any(name not in plan.facts or plan.facts[name].type != "number" for name in (RATE, TEMPERATURE)):
            raise Unknown(RATE)
        self._values = values
        self._metric = wording.system == "si"
        self._step = 0.01 if self._metric else 0.1
        self._unit = plan.units[wording.unit(plan.facts[RATE])]
        self._degrees = plan.units[wording.unit(plan.facts[TEMPERATURE])]
        self._slowest, self._fastest = self._range(RATE)
        self._decided = False
        # A job's `only` is not heeded: the crew's limit must hold for the whole form.
        checks = [name for name in plan.checks if not plan.is_attestation(name)]
        # Under full liquid head nothing reads the rate, but a form that fails the pressure fails at any rate.
        reading = {
            name
            for key in (RATE, TEMPERATURE, PRESSURE)
            if key in plan.steps
            for name in self._probe_of(key).depending(checks)
        }
        self._held = [name for name in checks if name in reading]
        statuses = {
            name: run_check(values.evaluator, name, wording, values.element.attested).status for name in plan.checks
        }
        self.own_statuses = {statuses[name] for name in reading}
        self.other_statuses = {status for name, status in statuses.items() if name not in reading}
        self._pressure_limit = self._limit_of_beams()

    def _limit_of_beams(self) -> PressureLimit | None:
        """Takes over the held checks that reach the pour only through a procedure and the pressure."""
        values = self._values
        if not values.known(PRESSURE):
            return None
        # Without these two, a check that reads either is left open, and so is never taken to pass.
        facts = {name: given for name, given in values.element.facts.items() if name not in (RATE, TEMPERATURE)}
        probe = Probe(values.plan, facts, PRESSURE, values.number(PRESSURE))
        found = probe.trial(values.number(PRESSURE), self._held)
        beams = [name for name in self._held if found.layouts[name] and found.statuses[name] not in OPEN_STATUSES]
        if not beams:
            return None
        self._held = [name for name in self._held if name not in beams]
        slowest = {RATE: self._unit.to_base(self._slowest), TEMPERATURE: self._degrees.to_base(self._edges()[-1])}
        lowest = Evaluator(values.plan, {**facts, **slowest}).find(PRESSURE).outcome
        return PressureLimit(probe, beams, lowest if isinstance(lowest, float) and lowest else values.number(PRESSURE))

    def _trial(self, probe: Probe, value: float) -> Trial:
        limit = self._pressure_limit
        return limit.trial(probe, value, self._held) if limit else probe.trial(value, self._held)

    def _probe_of(self, key: str) -> Probe:
        values = self._values
        return Probe(values.plan, values.element.facts, key, values.size_or(key, values.plan.quantity(key).high or 1.0))

    def _range(self, name: str) -> tuple[float, float]:
        fact = self._values.plan.facts[name]
        if fact.low is None or fact.high is None or fact.low >= fact.high:
            raise Unknown(name)
        return self._values.wording.number(fact.low, fact), self._values.wording.number(fact.high, fact)

    def own(self, name: str) -> float | None:
        values = self._values
        return values.wording.number(values.number(name), values.plan.facts[name]) if values.known(name) else None

    def _edges(self) -> list[float]:
        """Round temperatures over the usual range and the job's own, within what the edition accepts."""
        first, last, step = (5, 35, 5) if self._metric else (40, 100, 10)
        own = self.own(TEMPERATURE)
        if own is not None:
            first, last = min(first, math.floor(own / step) * step), max(last, math.ceil(own / step) * step)
        low, high = self._range(TEMPERATURE)
        return sorted({min(max(edge, math.ceil(low)), math.floor(high)) for edge in range(first, last + 1, step)})

    def bands(self) -> list[Band]:
        edges = self._edges()
        limits = {edge: self._limit(edge) for edge in edges}
        if not self._decided or len(edges) < 2:
            raise Unknown(RATE)
        bands = []
        for coldest, warmest in pairwise(edges):
            rate = min(limits[coldest], limits[warmest])
            bands.append(Band(coldest, warmest, self._through(coldest, warmest, rate)))
        return bands

    def _through(self, coldest: float, warmest: float, rate: float) -> float:
        """The rate, lowered if a temperature between the two ends allows less than they do."""
        values = self._values
        while rate:
            facts = {**values.element.facts, RATE: self._unit.to_base(min(rate, self._fastest))}
            probe = Probe(values.plan, facts, TEMPERATURE, self._degrees.to_base(coldest))
            worse = self._first_failure(probe, coldest, warmest)
            if worse is None:
                break
            lower = self._limit(worse)
            rate = lower if lower < rate else 0.0
        return rate

    def _first_failure(self, probe: Probe, coldest: float, warmest: float) -> float | None:
        """Tries the ends and the middle, and closes in on every change of decision between them."""
        trials: dict[float, Trial] = {}
        middle = (coldest + warmest) / 2
        waiting = [(coldest, middle), (middle, warmest)]
        while waiting:
            low, high = waiting.pop()
            for degrees in (low, high):
                if degrees not in trials:
                    trials[degrees] = self._trial(probe, self._degrees.to_base(degrees))
                if not trials[degrees].passes:
                    return degrees
            if trials[low].path != trials[high].path and high - low > 0.1:
                waiting += [(low, (low + high) / 2), ((low + high) / 2, high)]
        return None

    def _just_under(self, rate: float) -> float:
        """The greatest round rate below this one, to three digits at most."""
        step = max(self._step, 10.0 ** (math.floor(math.log10(max(rate, 1.0) * (1 - 1e-9))) - 2))
        return tidy((math.ceil(tidy(rate / step)) - 1) * step)

    def _limit(self, degrees: float) -> float:
        values = self._values
        facts = {**values.element.facts, TEMPERATURE: self._degrees.to_base(degrees)}
        probe = Probe(values.plan, facts, RATE, self._unit.to_base(self._slowest))
        ceiling, beyond = math.inf, None

        def trial(rate: float) -> Trial:
            """Nothing above the slowest failure matters, so it is not tried."""
            nonlocal ceiling, beyond
            if beyond is not None and rate > ceiling:
                return beyond
            found = self._trial(probe, self._unit.to_base(rate))
            self._decided |= bool(found.failing) or (found.passes and PASS in found.statuses.values())
            if not found.passes or PASS not in found.statuses.values():
                ceiling, beyond = self._just_under(rate), found
            return found

        Survey(trial, self._slowest, self._fastest, whole=False).run(())
        tried = math.inf
        while self._slowest <= ceiling < tried:
            trial(tried := ceiling)
        return ceiling if ceiling >= self._slowest else 0.0
