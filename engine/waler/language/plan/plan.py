"""A compiled edition."""

from __future__ import annotations

import pickle
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Generic, TypeVar

from waler.base.sections import covers
from waler.base.units import Unit, Units
from waler.language.plan.types import (
    Amendment,
    Attestation,
    Edition,
    Expectation,
    Note,
    Provision,
    Quantity,
    Rule,
    Step,
    Template,
)
from waler.language.plan.walk import conflict_reason, name_of

T = TypeVar("T")


class Shelf(Mapping[str, T], Generic[T]):
    """A mapping that stays pickled until asked, so that one question loads only the steps it needs."""

    def __init__(self, items: Mapping[str, T]) -> None:
        self._packed = {key: pickle.dumps(item, pickle.HIGHEST_PROTOCOL) for key, item in items.items()}
        self._open = dict(items)

    def __getstate__(self) -> dict[str, object]:
        return {"_packed": self._packed, "_open": {}}

    def __getitem__(self, key: str) -> T:
        item = self._open.get(key)
        if item is None:
            item = self._open[key] = pickle.loads(self._packed[key])
        return item

    def __contains__(self, key: object) -> bool:
        return key in self._packed

    def __iter__(self) -> Iterator[str]:
        return iter(self._packed)

    def __len__(self) -> int:
        return len(self._packed)


class Plan:
    def __init__(
        self,
        *,
        edition: Edition,
        digest: str,
        simple_units: dict[str, Unit],
        facts: Mapping[str, Quantity],
        steps: Mapping[str, Step],
        cases: dict[str, tuple[str, ...]],
        checks: dict[str, tuple[str, ...]],
        reported: tuple[str, ...],
        provisions: Mapping[str, Provision],
        notes: Mapping[str, tuple[Note, ...]],
        expectations: tuple[Expectation, ...],
        amendments: dict[str, Amendment],
        templates: dict[str, Template],
    ) -> None:
        self.edition = edition
        self.digest = digest
        self.simple_units = simple_units
        self.facts = Shelf(facts)
        self.steps = Shelf(steps)
        """Every fact, and every value and check in each of its cases; ingredients come first."""
        self.cases = cases
        """For each name that varies by case, the keys of its steps."""
        self.checks = checks
        """Each check with the sections that have a rule for it, in the order of the report."""
        self.conflicts = frozenset(name_of(key) for key, step in steps.items() if any(map(conflict_reason, step.rules)))
        self.must_check = {name: fact.must_check for name, fact in facts.items() if fact.must_check}
        self.reported = reported
        self.provisions = Shelf(provisions)
        self.numbers = {section: provision.number for section, provision in provisions.items()}
        self._remoteness = {section: _remoteness(provision) for section, provision in provisions.items()}
        self.notes = Shelf(notes)
        """By section."""
        self.expectations = expectations
        self.amendments = amendments
        self.templates = templates

    @cached_property
    def units(self) -> Units:
        return Units(self.simple_units)

    def keys_of(self, name: str) -> tuple[str, ...]:
        """The steps of a name: one for each of its cases."""
        return self.cases.get(name, (name,))

    def quantity(self, name: str) -> Quantity:
        return self.steps[self.keys_of(name)[0]].quantity

    def names(self) -> list[str]:
        """Every fact, value and check."""
        return list(dict.fromkeys(map(name_of, self.steps)))

    def is_attestation(self, check: str) -> bool:
        """Whether no formula decides the check, for any job."""
        return all(isinstance(rule.body, Attestation) for rule in self.steps[self.keys_of(check)[0]].rules)

    def attestations(self, check: str) -> list[Rule]:
        """The rules by which a check is attested, in all its cases."""
        rules = (rule for key in self.keys_of(check) for rule in self.steps[key].rules)
        return [rule for rule in rules if isinstance(rule.body, Attestation)]

    def under(self, prefix: str, section: str) -> bool:
        """Whether a section falls under a prefix.

        A bare number means the edition's own sections; if it has none there, those it borrows; else a standard's.
        """
        if covers(prefix, section):
            return True
        nearer = (other for other, remoteness in self._remoteness.items() if remoteness < self._remoteness[section])
        return covers(prefix, self.numbers[section]) and not any(covers(prefix, self.numbers[each]) for each in nearer)


def _remoteness(provision: Provision) -> int:
    return 0 if not provision.origin else 1 if provision.borrowed else 2
