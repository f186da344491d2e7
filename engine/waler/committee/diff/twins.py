"""Two plans run side by side on the same facts."""

import copy
from collections.abc import Iterable
from typing import NamedTuple

from waler.base.numbers import equal
from waler.committee.diff.meaning import Meaning
from waler.evaluate.interpret.checks import governing_case
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import DETERMINED, NEEDS_INPUT, NOT_APPLICABLE, Open, Sides, status_of
from waler.evaluate.prove.examples import Facts, accepts
from waler.evaluate.prove.sparing import Sparing
from waler.language.plan.plan import Plan, Shelf
from waler.language.plan.types import Quantity, Worst
from waler.language.plan.walk import names_in, parts_of
from waler.language.values import Numbers, Record, Value

ABSENT = "absent"


class Reading(NamedTuple):
    """A value in base units, or the ratio of a check in its governing case."""

    status: str
    value: Value | Record | None = None
    section: str = ""
    missing: frozenset[str] = frozenset()


class Pair(NamedTuple):
    key: str
    old: Reading
    new: Reading

    @property
    def complete(self) -> bool:
        return NEEDS_INPUT not in (self.old.status, self.new.status)

    @property
    def shift(self) -> float | None:
        """The relative rise, where both are numbers."""
        old, new = self.old.value, self.new.value
        if not (isinstance(old, float) and isinstance(new, float)):
            return None
        return _rise(old, new)

    @property
    def distance(self) -> float:
        """The greatest relative move of the number, or of any in a list or a record."""
        return _distance(self.old.value, self.new.value) or 0.0

    @property
    def differs(self) -> bool:
        statuses = {NOT_APPLICABLE if side.status == ABSENT else side.status for side in (self.old, self.new)}
        distance = _distance(self.old.value, self.new.value)
        return len(statuses) > 1 or (self.old.value != self.new.value if distance is None else distance != 0)


def _rise(old: float, new: float) -> float:
    return 0.0 if equal(old, new) else (new - old) / max(abs(old), abs(new))


def _distance(old: object, new: object) -> float | None:
    """None unless both are numbers, lists or records. Those of unlike shape are far apart."""
    if isinstance(old, float) and isinstance(new, float):
        return abs(_rise(old, new))
    if isinstance(old, Numbers) and isinstance(new, Numbers):
        return max(map(abs, map(_rise, old, new)), default=0.0) if len(old) == len(new) else 1.0
    if isinstance(old, Record) and isinstance(new, Record):
        each = (_distance(old.fields.get(name), new.fields.get(name)) for name in {*old.fields, *new.fields})
        return max(1.0 if distance is None else distance for distance in each)
    return None


class Side:
    """One plan. A search moves one fact at a time, so findings that cannot have moved are kept."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.evaluator: Evaluator = Sparing(plan, {})
        self.behind: dict[str, frozenset[str]] = {}
        """Each step, with every step that it can rest on."""
        for key, step in plan.steps.items():  # ingredients come first
            self.behind[key] = step.asks.union([key], *(self.behind[name] for name in names_in(step)))
        self.opinions = {key for key, step in plan.steps.items() if step.quantity.opinion}
        for key in self.opinions:
            bodies = (rule.body for rule in plan.steps[key].rules if isinstance(rule.body, Worst))
            checks = (each for body in bodies for name in body.among(plan.checks) for each in plan.keys_of(name))
            self.behind[key] = self.behind[key].union(*map(self.behind.__getitem__, checks))

    def move_to(self, facts: Facts) -> None:
        last = self.evaluator
        own = {name: value for name, value in facts.items() if name in self.plan.facts}
        if own != last.facts:
            moved = {name for name, _ in own.items() ^ last.facts.items()}
            if own.keys() != last.facts.keys():
                moved |= _parts(own) ^ _parts(last.facts)
            self.evaluator = last.with_facts(own)
            self.evaluator.findings = {k: f for k, f in last.findings.items() if moved.isdisjoint(self.behind[k])}

    def forget(self) -> None:
        self.evaluator = Sparing(self.plan, {})

    def read(self, name: str) -> Reading:
        if name in self.plan.checks:
            return self._check(name)
        if name not in self.plan.steps:
            return Reading(ABSENT)
        finding = self.evaluator.find(name)
        outcome, section = finding.outcome, finding.rule.section if finding.rule else ""
        if isinstance(outcome, Open):
            return Reading(outcome.status, None, section, outcome.missing)
        assert isinstance(outcome, float | bool | str | Numbers | Record)
        return Reading(DETERMINED, outcome, section)

    def _check(self, name: str) -> Reading:
        finding = self.evaluator.find(governing_case(self.evaluator, name))
        status, ratio = status_of(finding)
        outcomes = (self.evaluator.find(key).outcome for key in self.plan.keys_of(name))
        opens = [each for each in outcomes if isinstance(each, Open) and each.status != NOT_APPLICABLE]
        missing = frozenset[str]().union(*(each.missing for each in opens))
        rated = isinstance(finding.outcome, Sides) and finding.outcome.capacity > 0 and not opens
        return Reading(status, ratio if rated else None, finding.rule.section if finding.rule else "", missing)


def _parts(names: Iterable[str]) -> set[str]:
    return {f"{part}." for name in names for part in parts_of(name)}


class Twins:
    def __init__(self, old: Plan, new: Plan) -> None:
        self.old, self.new = self.sides = Side(old), Side(new)
        meaning = Meaning(old, new)
        self.changed = {
            key
            for key in (*new.steps, *old.steps)
            if key not in old.steps or key not in new.steps or not meaning.same_step(old.steps[key], new.steps[key])
        }
        """The steps whose own rules differ."""
        shared = {name: _common(old.facts[name], new.facts[name]) for name in new.facts if name in old.facts}
        self.clashing = {name for name, fact in shared.items() if fact is None}
        """Facts that no job can give to both."""
        self.inputs = copy.copy(new)
        """A plan for drawing and reading facts: those of either edition, within what both accept."""
        self.inputs.facts = Shelf.of(
            {**old.facts, **new.facts, **{name: fact for name, fact in shared.items() if fact}}
        )

        unlike = {name for name in shared if _domain(old.facts[name]) != _domain(new.facts[name])}
        apart = self.changed | unlike | _parts(old.facts.keys() ^ new.facts.keys())
        self._alike = {key for key, behind in self.new.behind.items() if apart.isdisjoint(behind)} - self.new.opinions

    def name_of(self, key: str) -> str:
        return (self.new if key in self.new.behind else self.old).plan.name_of(key)

    def keys(self, name: str) -> list[str]:
        """A check is compared as a whole, and a value case by case."""
        if any(name in side.plan.checks for side in self.sides):
            return [name]
        return list(dict.fromkeys(k for side in self.sides for k in side.plan.keys_of(name) if k in side.behind))

    def behind(self, name: str) -> frozenset[str]:
        each = (side.behind.get(key, ()) for side in self.sides for key in side.plan.keys_of(name))
        return frozenset[str]().union(*each)

    def accepts(self, facts: Facts) -> bool:
        return all(name not in self.clashing and accepts(self.inputs.facts[name], v) for name, v in facts.items())

    def run(self, keys: Iterable[str], facts: Facts) -> list[Pair]:
        """For a search: what no change can reach is worked out once, for both."""
        for side in self.sides:
            side.move_to(facts)
        before = {key: self.old.read(key) for key in keys}
        known = self.old.evaluator.findings
        self.new.evaluator.findings.update({key: known[key] for key in self._alike.intersection(known)})
        return [Pair(key, reading, self.new.read(key)) for key, reading in before.items()]

    def confirm(self, keys: Iterable[str], facts: Facts) -> list[Pair]:
        """The same from two interpreters that remember nothing and share nothing."""
        for side in self.sides:
            side.forget()
            side.move_to(facts)
        return [Pair(key, self.old.read(key), self.new.read(key)) for key in keys]

    def moved(self, keys: Iterable[str]) -> list[str]:
        """Those of some steps on which the two disagree, for the facts last run."""
        both = (key for key in keys if all(key in side.evaluator.findings for side in self.sides))
        pairs = (Pair(key, self.old.read(key), self.new.read(key)) for key in both)
        return [pair.key for pair in pairs if pair.differs]


def _domain(fact: Quantity) -> tuple[object, ...]:
    return fact.low, fact.high, fact.choices, fact.rising


def _common(old: Quantity, new: Quantity) -> Quantity | None:
    if (old.type, old.dimension) != (new.type, new.dimension):
        return None
    if old.low is not None and old.high is not None and new.low is not None and new.high is not None:
        low, high = max(old.low, new.low), min(old.high, new.high)
        return new._replace(low=low, high=high, rising=old.rising or new.rising) if low <= high else None
    choices = tuple(choice for choice in new.choices if choice in old.choices)
    return new._replace(choices=choices) if choices or not new.choices else None
