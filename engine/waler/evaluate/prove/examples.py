"""Finds facts on which the interpreter shows something, and makes them few, round and readable."""

import contextlib
import random
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from waler.base.errors import InputError
from waler.evaluate.facts.values import plain, read_facts
from waler.evaluate.interpret.wording import Wording, value_text
from waler.language.plan.plan import Plan
from waler.language.plan.types import Quantity
from waler.language.values import Value

Facts = dict[str, Value]


class Sighting(NamedTuple):
    """What the interpreter made of some facts."""

    seen: bool
    missing: Iterable[str] = ()


Observer = Callable[[Facts], Sighting]


class Examples:
    """Seeded, so that the same rules always give the same examples."""

    def __init__(self, plan: Plan, system: str | None = None) -> None:
        self._plan = plan
        self._wording = Wording(plan, system)
        self._random = random.Random(0)

    def search(self, observe: Observer, start: Mapping[str, Value], tries: int) -> Facts | None:
        """Tries `start`, filled in with whatever it lacks; then again with more and more of its numbers redrawn."""
        for attempt in range(tries):
            share = 0.0 if attempt == 0 else self._random.choice((0.05, 0.15, 0.4, 1.0))
            facts = {name: self._varied(name, value, share) for name, value in start.items()}
            sighting = observe(facts)
            while not sighting.seen and (missing := [name for name in sorted(sighting.missing) if name not in facts]):
                facts |= {name: self.drawn(self._plan.facts[name]) for name in missing}
                sighting = observe(facts)
            if sighting.seen:
                return facts
        return None

    def _varied(self, name: str, value: Value, share: float) -> Value:
        redraw = isinstance(value, float) and self._random.random() < share
        return self.drawn(self._plan.facts[name]) if redraw else value

    def drawn(self, quantity: Quantity) -> Value:
        """A random value. Ranges span powers of ten, so most numbers are drawn evenly in their logarithm."""
        if quantity.low is None or quantity.high is None:
            options: tuple[Value, ...] = quantity.choices or ((False, True) if quantity.type == "flag" else ("stated",))
            return self._random.choice(options)
        low, high, share = quantity.low, quantity.high, self._random.random()
        least = low or high / 1000
        number = least * (high / least) ** share if least > 0 else low + (high - low) * share
        number = self._random.choices((number, low, high), (12, 1, 1))[0]
        return float(round(number)) if quantity.type == "whole" else number

    def written(self, observe: Observer, facts: Facts) -> dict[str, str] | None:
        """The facts as a user types them, with those dropped that are not needed. None if they do not read back."""
        facts = dict(facts)
        for name in list(facts):
            fewer = {other: value for other, value in facts.items() if other != name}
            facts = fewer if observe(fewer).seen else facts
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

    def _rounder(self, name: str, value: Value) -> Iterator[float]:
        quantity = self._plan.facts[name]
        if isinstance(value, float) and quantity.type == "number":
            unit = self._plan.units[self._wording.unit(quantity)]
            shown = unit.from_base(value)
            for digits in range(1, 6):
                number = unit.to_base(float(f"{shown:.{digits}g}"))
                if quantity.in_range(number):
                    yield number

    def _text(self, name: str, value: Value, digits: int) -> str:
        quantity = self._plan.facts[name]
        return value_text(self._wording.value(value, quantity), self._wording.unit(quantity), digits)
