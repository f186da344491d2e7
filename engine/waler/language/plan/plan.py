"""A compiled edition."""

from __future__ import annotations

import pickle
from collections.abc import Iterator, Mapping, Set
from functools import cached_property
from typing import Generic, NamedTuple, TypeVar

from waler.base.sections import prefixes_of
from waler.base.units import Unit, Units
from waler.language.plan import types as p
from waler.language.tree import Test

T = TypeVar("T")


def shelved(item: object) -> bytes:
    return pickle.dumps(item, pickle.HIGHEST_PROTOCOL)


class Shelf(Mapping[str, T], Generic[T]):
    """A mapping that stays pickled until asked, so that one question loads only the steps it needs."""

    def __init__(self, packed: dict[str, bytes]) -> None:
        self._packed = packed
        self._open: dict[str, T] = {}

    @classmethod
    def of(cls, items: Mapping[str, T]) -> Shelf[T]:
        return cls({key: shelved(item) for key, item in items.items()})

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


class Numbering(NamedTuple):
    """What a bare section number is matched against."""

    number: str
    remoteness: int
    """0 for the edition's own provision, 1 for one that it borrows, 2 for a standard's."""


class Plan:
    def __init__(
        self,
        *,
        edition: p.Edition,
        digest: str,
        simple_units: dict[str, Unit],
        facts: Shelf[p.Quantity],
        steps: Shelf[p.Step],
        cases: dict[str, tuple[str, ...]],
        checks: dict[str, tuple[str, ...]],
        conflicts: frozenset[str],
        must_check: dict[str, Test],
        reported: tuple[str, ...],
        provisions: Shelf[p.Provision],
        numbering: dict[str, Numbering],
        notes: Shelf[tuple[p.Note, ...]],
        expectations: tuple[p.Expectation, ...],
        amendments: dict[str, p.Amendment],
        templates: dict[str, p.Template],
    ) -> None:
        self.edition = edition
        self.digest = digest
        self.simple_units = simple_units
        self.facts = facts
        self.steps = steps
        """Every fact, and every value and check in each of its cases; ingredients come first."""
        self.cases = cases
        """For each name that varies by case, the keys of its steps."""
        self.checks = checks
        """Each check with the sections that have a rule for it, in the order of the report."""
        self.conflicts = conflicts
        self.must_check = must_check
        """For some facts, where a job is incomplete unless a check reads them."""
        self.reported = reported
        self.provisions = provisions
        self.numbering = numbering
        self.notes = notes
        """By section."""
        self.expectations = expectations
        self.amendments = amendments
        self.templates = templates

    @cached_property
    def units(self) -> Units:
        return Units(self.simple_units)

    @cached_property
    def _names_of_cases(self) -> dict[str, str]:
        return {key: name for name, keys in self.cases.items() for key in keys}

    def keys_of(self, name: str) -> tuple[str, ...]:
        """The steps of a name: one for each of its cases."""
        return self.cases.get(name, (name,))

    def name_of(self, key: str) -> str:
        return self._names_of_cases.get(key, key)

    def quantity(self, name: str) -> p.Quantity:
        return self.steps[self.keys_of(name)[0]].quantity

    def cited(self, key: str) -> str:
        """A check by its title and its name."""
        name = self.name_of(key)
        return f"{self.quantity(name).label} ({name})"

    def names(self) -> list[str]:
        """Every fact, value and check."""
        return list(dict.fromkeys(map(self.name_of, self.steps)))

    def is_whole_check(self, name: str) -> bool:
        """Whether a name is the check that an attested or reserved provision has by its kind."""
        return any(self.provisions[section].whole_check == name for section in self.checks.get(name, ()))

    def is_attestation(self, check: str) -> bool:
        """Whether no formula decides the check, for any job."""
        return all(isinstance(rule.body, p.Attestation) for rule in self.steps[self.keys_of(check)[0]].rules)

    def attestations(self, check: str) -> list[p.Rule]:
        """The rules by which a check is attested, in all its cases."""
        rules = (rule for key in self.keys_of(check) for rule in self.steps[key].rules)
        return [rule for rule in rules if isinstance(rule.body, p.Attestation)]

    def under(self, prefix: str, section: str) -> bool:
        return section in self.sections_under(prefix)

    def sections_under(self, prefix: str) -> Set[str]:
        """A bare number means the edition's own sections; with none there, those it borrows; else a standard's."""
        return self._by_prefix.get(prefix.casefold(), frozenset())

    @cached_property
    def _by_prefix(self) -> dict[str, set[str]]:
        sections: dict[str, set[str]] = {}
        nearest: dict[str, int] = {}
        for section, (number, remoteness) in sorted(self.numbering.items(), key=lambda each: each[1].remoteness):
            bare = [each for each in prefixes_of(number) if nearest.setdefault(each, remoteness) == remoteness]
            for prefix in bare if section == number and not remoteness else (*bare, *prefixes_of(section)):
                sections.setdefault(prefix, set()).add(section)
        return sections
