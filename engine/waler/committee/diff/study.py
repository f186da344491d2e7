"""Studies one value or check under two editions: inputs on which they differ, and which way the new one leans."""

import contextlib
import math
import random
import time
from collections.abc import Callable, Iterator
from typing import Any

from waler.base.numbers import show_ratio, tidy
from waler.committee.diff import claims
from waler.committee.diff.twins import ABSENT, Pair, Reading, Side, Twins
from waler.evaluate.facts.values import plain, read_facts
from waler.evaluate.interpret.findings import FAIL
from waler.evaluate.interpret.wording import Shown, Wording
from waler.evaluate.prove.examples import Examples, Facts, Observer, Sighting
from waler.evaluate.prove.prover import Prover
from waler.evaluate.prove.sparing import TooLarge
from waler.language.plan.types import Quantity
from waler.language.values import Value

Goal = Callable[[Pair], bool]

_VISIBLE = 1e-3
_TRIES, _SAMPLES, _STARTS = 12, 40, 4
_SMALL, _TINY = 80, 30
"""The most steps behind a result for which a proof is tried in the nonlinear form; and for one downstream."""


class OutOfTime(Exception):
    pass


class Bench:
    """What the studies of one comparison share. An example for one result is the best start for the next."""

    def __init__(self, twins: Twins, system: str | None, deadline: float | None) -> None:
        self.twins = twins
        self.system = system or twins.new.plan.edition.units
        self.deadline = deadline
        self.provers = [Prover(nonlinear=nonlinear, deadline=deadline) for nonlinear in (False, True)]
        self.examples = Examples(twins.inputs, self.system)
        self.random = random.Random(0)
        self.found: list[tuple[str, Facts]] = []

    def keep_time(self) -> None:
        if self.deadline is not None and time.monotonic() > self.deadline:
            raise OutOfTime


class Study:
    """`section` is where its own rules changed. Without one, it is downstream of a change."""

    def __init__(self, bench: Bench, name: str, section: str | None) -> None:
        self.bench, self.twins = bench, bench.twins
        self.name, self.section = name, section
        self.keys = self.twins.keys(name)
        self.behind = self.twins.behind(name)
        self.plans = self.twins.old.plan, self.twins.new.plan
        self.check = any(name in plan.checks for plan in self.plans)
        self.upstream = sorted(key for key in self.behind & self.twins.changed if self.twins.name_of(key) != name)
        quantities = [plan.quantity(name) for plan in self.plans if plan.keys_of(name)[0] in plan.steps]
        comparable = len({(each.kind == "check", each.type, each.dimension) for each in quantities}) == 1
        comparable &= not any(each.opinion for each in quantities)  # a worst ratio gets examples, and no claim
        self.numeric = comparable and len(quantities) == 2 and quantities[0].type in ("number", "whole")
        self.provable = comparable and self.behind.isdisjoint(self.twins.clashing)
        self.leanings: dict[bool, Facts] = {}
        """Facts on which the new number was seen to be higher (True) and lower (False)."""
        self.samples: set[frozenset[Any]] = set()
        self.examples: list[dict[str, Any]] = []
        self.causes: set[str] = set()

    def run(self) -> dict[str, Any]:
        direction = basis = None
        finished = False
        with contextlib.suppress(OutOfTime):
            self.bench.keep_time()
            start = self._first_example()
            if self.numeric:
                self._sample(start)
                direction, basis = self._direction()
            finished = True
        fields = {"direction": direction, "basis": basis, "samples": len(self.samples)}
        return {**fields, "finished": finished, "examples": self.examples}

    def _first_example(self) -> Facts:
        """The most telling one: where a verdict turns or a number moves visibly, for this rule's change alone."""

        def settled(pair: Pair) -> bool:
            return pair.complete and pair.differs

        def own(pair: Pair) -> bool:
            sections = (pair.old.section, pair.new.section)
            return settled(pair) and self.section in sections and not self.twins.moved(self.upstream)

        def turns(pair: Pair) -> bool:
            return (pair.old.status == FAIL) != (pair.new.status == FAIL)

        def newly_fails(pair: Pair) -> bool:
            return turns(pair) and (pair.new.status in (FAIL, ABSENT))

        def visible(pair: Pair) -> bool:
            return pair.distance > _VISIBLE

        goals: list[Goal] = [lambda pair: settled(pair) and visible(pair), settled, lambda pair: pair.differs]
        if self.section:
            best = (newly_fails, turns) if self.check else (visible,)
            goals[:0] = [*(_both(goal, own) for goal in best), own]
        starts = self._starts()
        sightings: dict[int, Facts] = {}

        def observe(facts: Facts) -> Sighting:
            pairs = self._pairs(facts)
            rank = next((rank for rank, goal in enumerate(goals) if any(map(goal, pairs))), len(goals))
            sightings.setdefault(rank, dict(facts))
            return Sighting(rank == 0, _missing(pairs))

        for start in starts:
            tries = _TRIES * (4 if self.section else 1)
            if self.bench.examples.search(observe, start, tries) is not None:
                break
        if self.provable and sightings.keys() <= {len(goals)}:
            for start in self._lead(claims.apply_apart(self.bench.provers[0], *self.plans, self.name)):
                self.bench.examples.search(observe, start, 8 * _TRIES)
        for rank in sorted(sightings.keys() - {len(goals)}):
            if (facts := self._show(goals[rank], sightings[rank])) is not None:
                return facts
        return {}

    def _starts(self) -> Iterator[Facts]:
        if self.provable and self.section is not None:
            yield from self._lead(self._disagreement())
        kin = sorted(self.bench.found, key=lambda each: self._kinship(each[0]))[::-1]
        yield from (facts for name, facts in kin[:_STARTS] if self._kinship(name))
        yield {}
        if self.provable and self.section is None:
            yield from self._lead(self._disagreement())

    def _kinship(self, name: str) -> float:
        other = self.twins.behind(name)
        return len(other & self.behind) / len(other | self.behind) if other & self.behind & self.twins.changed else 0

    def _disagreement(self) -> str:
        return claims.disagree(self.bench.provers[0], *self.plans, self.name, self.section or "")

    def _lead(self, claim: str) -> Iterator[Facts]:
        if facts := self.bench.provers[0].ask(claim).facts:
            yield self._acceptable(facts)

    def _acceptable(self, facts: Facts) -> Facts:
        return {name: value for name, value in facts.items() if self.twins.accepts({name: value})}

    def _sample(self, start: Facts) -> None:
        """A walk that redraws a few facts at a time, and stays where both editions give a number."""
        bench, facts = self.bench, self.twins.inputs.facts
        names = sorted(name for name in self.behind if name in facts and name not in self.twins.clashing)
        here = self.leanings.get(True) or self.leanings.get(False) or start
        numbered = self._observer(lambda pair: pair.shift is not None)
        for other in (other for name, other in bench.found if name in self.behind or name == self.name):
            bench.examples.search(numbered, other, 2)
            bench.examples.search(numbered, here | other, 1)
        for _ in range(_SAMPLES * (4 if len(self.behind) <= _SMALL else 1)):
            chosen = [name for name in names if bench.random.random() < (0.25 if name in here else 1 / len(names))]
            trial = here | {name: bench.examples.drawn(facts[name]) for name in chosen}
            found = bench.examples.search(numbered, trial, 1)
            here = here if found is None else found

    def _direction(self) -> tuple[str | None, str | None]:
        excluded = {higher for higher in (True, False) if higher not in self.leanings and self._never(higher)}
        shown = {example["lean"] for example in self.examples}
        wanted = len(self.leanings) == 2 or not self.examples or (self.section is not None and not self.check)
        for higher, facts in list(self.leanings.items()):
            if ("higher" if higher else "lower") not in shown and wanted:
                sign = 1 if higher else -1
                least = _VISIBLE if any(sign * (p.shift or 0) > _VISIBLE for p in self._pairs(facts)) else 0
                self._show(_leaning(sign, least), facts)
        if len(self.leanings) == 2:
            return "mixed", "shown"
        if self.leanings:
            (higher,) = self.leanings
            return "higher" if higher else "lower", "proved" if excluded else "sampled"
        if len(excluded) == 2 and self.samples:
            return "same", "proved"
        return ("same", "sampled") if self.samples and self.examples else (None, None)

    def _never(self, higher: bool) -> bool:
        """Whether it is proved that the new number is never higher, or never lower. Z3's candidates are tried."""
        if not self.provable:
            return False
        old, new = self.plans
        exact = len(self.behind) <= (_TINY if self.section is None else _SMALL)
        for prover in self.bench.provers[: 2 if exact else 1]:
            ruling = prover.ask(claims.exceeds(prover, *((new, old) if higher else (old, new)), self.keys))
            if ruling.impossible:
                return True
            if ruling.facts is not None:
                observe = self._observer(_leaning(1 if higher else -1, 0))
                if self.bench.examples.search(observe, self._acceptable(ruling.facts), 4 * _TRIES) is not None:
                    break
        return False

    def _pairs(self, facts: Facts) -> list[Pair]:
        self.bench.keep_time()
        if not self.twins.accepts(facts):
            return []
        try:
            pairs = self.twins.run(self.keys, facts)
        except TooLarge:
            return []
        for pair in pairs:
            if pair.shift is not None and self.numeric:
                self.samples.add(frozenset(facts.items()))
                if pair.shift and (abs(pair.shift) > _VISIBLE or (pair.shift > 0) not in self.leanings):
                    self.leanings[pair.shift > 0] = dict(facts)
        return pairs

    def _observer(self, goal: Goal) -> Observer:
        def observe(facts: Facts) -> Sighting:
            pairs = self._pairs(facts)
            return Sighting(any(map(goal, pairs)), _missing(pairs))

        return observe

    def _show(self, goal: Goal, facts: Facts) -> Facts | None:
        """Records an example, as it is typed, once interpreters with no memory have confirmed it."""
        observe = self._observer(goal)
        for name in list(facts):
            middling = facts | {name: _middle(self.twins.inputs.facts[name], facts[name])}
            facts = middling if middling != facts and observe(middling).seen else facts
        written = self.bench.examples.written(observe, facts)
        if written is None:
            return None
        facts = plain(read_facts(written, self.twins.inputs))
        pair = next(filter(goal, self.twins.confirm(self.keys, facts)), None)
        if pair is None:
            return None
        self.causes.update(self.twins.moved(self.upstream))
        self.bench.found.append((self.name, facts))
        digits = 4 if (pair.distance or 1) > _VISIBLE else 11
        self.examples.append(
            {
                "name": pair.key,
                "facts": written,
                "old": self._result(self.twins.old, pair.old, digits),
                "new": self._result(self.twins.new, pair.new, digits),
                "lean": None if not pair.shift else "higher" if pair.shift > 0 else "lower",
            }
        )
        return facts

    def _result(self, side: Side, reading: Reading, digits: int) -> dict[str, Any]:
        value, unit, text = reading.value, "", reading.status.replace("_", " ")
        shown: Shown | None = None
        if isinstance(value, float) and self.name in side.plan.checks:
            shown, text = tidy(value), f"{text}, ratio {show_ratio(value) if digits == 4 else tidy(value)}"
        elif value is not None:
            wording, quantity = Wording(side.plan, self.bench.system), side.plan.quantity(self.name)
            unit, text = wording.unit(quantity), wording.text(value, quantity, digits)
            shown = wording.value(value, quantity)
        return {"status": reading.status, "value": shown, "unit": unit, "text": text}


def _both(first: Goal, second: Goal) -> Goal:
    return lambda pair: first(pair) and second(pair)


def _leaning(sign: int, least: float) -> Goal:
    return lambda pair: sign * (pair.shift or 0) > least


def _middle(fact: Quantity, value: Value) -> Value:
    """The prover favours the ends of a range, which no real job is near."""
    if fact.type != "number" or not fact.low or not fact.high or fact.low < 0:
        return value
    return math.sqrt(fact.low * fact.high)


def _missing(pairs: list[Pair]) -> set[str]:
    return {name for pair in pairs for side in (pair.old, pair.new) for name in side.missing}
