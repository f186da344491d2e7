"""Finds facts on which the interpreter shows something, and makes them few, round and readable."""

import contextlib
import math
import random
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from waler.base.errors import InputError
from waler.evaluate.facts.values import plain, read_facts
from waler.evaluate.interpret.wording import Wording, value_text
from waler.language.plan.plan import Plan
from waler.language.plan.types import Quantity
from waler.language.values import Numbers, Value

Facts = dict[str, Value]
_LENGTHS = (1, 2, 2, 3, 3, 4, 5, 6, 8, 12)
_AFRESH = 8
"""One try in so many starts without the facts that earlier ones lacked, since giving a fact can turn a rule away."""


class Sighting(NamedTuple):
    """What the interpreter made of some facts."""

    seen: bool
    missing: Iterable[str] = ()
    nearness: float = -math.inf
    """Greater as the facts come nearer to showing it, where that can be measured."""


Observer = Callable[[Facts], Sighting]


class Examples:
    """Seeded, so that the same rules always give the same examples."""

    def __init__(self, plan: Plan, system: str | None = None) -> None:
        self._plan = plan
        self._wording = Wording(plan, system)
        self._random = random.Random(0)
        self._lengths = random.Random(0)

    def search(self, observe: Observer, start: Mapping[str, Value], tries: int) -> Facts | None:
        """Tries `start`, filled in with whatever it lacks; then again with more and more of its numbers redrawn.

        It moves on from whichever facts have come nearest, and so climbs where the prover has no lead to give.
        """
        nearest, lacked = -math.inf, list[str]()
        for attempt in range(tries):
            facts = self._varied(start) if attempt else dict(start)
            # The interpreter is far slower to find out what is missing than to work with all of it given.
            self._fill(facts, lacked if attempt % _AFRESH else ())
            sighting = observe(facts)
            while not sighting.seen and (missing := [name for name in sorted(sighting.missing) if name not in facts]):
                self._fill(facts, missing)
                lacked += [name for name in missing if name not in lacked and not self._has_rules(name)]
                sighting = observe(facts)
            if sighting.seen:
                return facts
            if sighting.nearness > nearest:
                nearest, start = sighting.nearness, facts
        return None

    def _has_rules(self, name: str) -> bool:
        return name in self._plan.steps and bool(self._plan.steps[name].rules)

    def _fill(self, facts: Facts, names: Iterable[str]) -> None:
        """Lists that are taken item by item have to be of one length, so a new one is as long as the others."""
        for name in names:
            if name not in facts:
                fact = self._plan.facts[name]
                lengths = (len(each) for each in facts.values() if isinstance(each, Numbers))
                facts[name] = self.drawn(fact, next(lengths, None) if fact.type == "list" else None)

    def _varied(self, start: Mapping[str, Value]) -> Facts:
        share, facts = self._random.choice((0.05, 0.15, 0.4, 1.0)), dict(start)
        length = self._lengths.choice(_LENGTHS) if self._lengths.random() < 0.5 else None
        for name, value in start.items():
            if isinstance(value, Numbers) and (length or self._random.random() < share):
                facts[name] = self.drawn(self._plan.facts[name], length or len(value))
            elif isinstance(value, float) and self._random.random() < share:
                facts[name] = self.drawn(self._plan.facts[name])
        return facts

    def drawn(self, quantity: Quantity, length: int | None = None) -> Value:
        """A random value. Ranges span powers of ten, so most numbers are drawn evenly in their logarithm."""
        if quantity.low is None or quantity.high is None:
            options: tuple[Value, ...] = quantity.choices or ((False, True) if quantity.type == "flag" else ("stated",))
            return self._random.choice(options)
        low, high = quantity.low, quantity.high
        if quantity.type == "list":
            return self._list(quantity, low, high, length or self._lengths.choice(_LENGTHS))
        number = self._number(low, high)
        return float(round(number)) if quantity.type == "whole" else number

    def _number(self, low: float, high: float) -> float:
        least, share = low or high / 1000, self._random.random()
        number = least * (high / least) ** share if least > 0 else low + (high - low) * share
        return self._random.choices((number, low, high), (12, 1, 1))[0]

    def _list(self, quantity: Quantity, low: float, high: float, length: int) -> Numbers:
        """In even steps, scattered up to some item, or each by itself. Half are round, since thresholds are."""
        top = max(self._number(low, high), self._number(low, high))
        even = [low + (top - low) * (index + 1) / length for index in range(length)]
        scattered = [self._random.uniform(low, top) for _ in even]
        items = self._random.choice((even, scattered, [self._number(low, high) for _ in even]))
        if self._random.random() < 0.5:
            items = [self._rounded(quantity, item, 1) for item in items]
        items = [min(max(item, low), high) for item in items]
        return Numbers(sorted(set(items)) if quantity.rising else items)

    def written(self, observe: Observer, facts: Facts) -> dict[str, str] | None:
        """The facts as a user types them, with those dropped that are not needed. None if they do not read back."""
        facts = dict(facts)
        for name in list(facts):
            fewer = {other: value for other, value in facts.items() if other != name}
            facts = fewer if observe(fewer).seen else facts
        facts = _shortened(observe, facts)
        for name, value in facts.items():
            facts[name] = next(
                (each for each in self._rounder(name, value) if observe({**facts, name: each}).seen), value
            )
        for digits in (6, 13):
            texts = {name: self._text(name, value, digits) for name, value in facts.items()}
            with contextlib.suppress(InputError):
                if observe(plain(read_facts(texts, self._plan))).seen:
                    return dict(sorted(texts.items()))
        return None

    def _rounder(self, name: str, value: Value) -> Iterator[Value]:
        quantity = self._plan.facts[name]
        for digits in range(1, 6) if quantity.type in ("number", "list") else ():
            if isinstance(value, float | Numbers):
                items = value if isinstance(value, Numbers) else (value,)
                rounded = Numbers(self._rounded(quantity, item, digits) for item in items)
                if accepts(quantity, rounded):
                    yield rounded if isinstance(value, Numbers) else rounded[0]

    def _rounded(self, quantity: Quantity, number: float, digits: int) -> float:
        unit = self._plan.units[self._wording.unit(quantity)]
        return unit.to_base(float(f"{unit.from_base(number):.{digits}g}"))

    def _text(self, name: str, value: Value, digits: int) -> str:
        quantity = self._plan.facts[name]
        return value_text(self._wording.value(value, quantity), self._wording.unit(quantity), digits)


def accepts(fact: Quantity, value: Value) -> bool:
    """Whether a job could give this value."""
    if isinstance(value, Numbers):
        return all(map(fact.in_range, value)) and not (fact.rising and any(a >= b for a, b in pairwise(value)))
    if isinstance(value, float):
        return fact.in_range(value)
    return not fact.choices or value in fact.choices


def _shortened(observe: Observer, facts: Facts) -> Facts:
    """Drops the items that are not needed, at the same place from all the lists of one length."""
    for length in sorted({len(each) for each in facts.values() if isinstance(each, Numbers)}):
        lists = {name: each for name, each in facts.items() if isinstance(each, Numbers) and len(each) == length}
        for place in reversed(range(length)):
            fewer = {name: Numbers(each[:place] + each[place + 1 :]) for name, each in lists.items()}
            if all(fewer.values()) and observe(facts | fewer).seen:
                facts, lists = facts | fewer, fewer
    return facts
