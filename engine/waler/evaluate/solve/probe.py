"""Tries one fact at value after value, working out again only what reads it."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from waler.base.units import LENGTH
from waler.evaluate.interpret.checks import governing_case
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import FAIL, NEEDS_INPUT, UNDETERMINED, Finding, Open, Sides, status_of
from waler.evaluate.interpret.provenance import governing_ingredient
from waler.language.plan.plan import Plan
from waler.language.tree import Compare, Test
from waler.language.values import Given, Record, Value
from waler.mechanics import PROCEDURES

_LONG_LIST = 24
"""Past this length, one item more or fewer moves a result too little to be tracked down as a step in it."""


class Trial(NamedTuple):
    path: Hashable
    """Every decision that the rules took. Between two trials with the same path, the ratios are smooth."""
    statuses: dict[str, str]
    ratios: dict[str, float]
    missing: frozenset[str]
    layouts: dict[str, frozenset[Hashable]]
    """For each check, the places and lengths in the procedures through which it reads the fact."""

    @property
    def failing(self) -> set[str]:
        return {name for name, status in self.statuses.items() if status == FAIL}

    @property
    def obstacles(self) -> list[str]:
        return [name for name, status in self.statuses.items() if status in (FAIL, UNDETERMINED, NEEDS_INPUT)]

    @property
    def passes(self) -> bool:
        return not self.obstacles

    def jagged_towards(self, other: "Trial") -> list[str]:
        """The checks whose loads or supports lie differently in the two."""
        return [name for name, layout in self.layouts.items() if layout != other.layouts[name]]


class Probe(Evaluator):
    def __init__(self, plan: Plan, facts: Mapping[str, Given], name: str, start: Value) -> None:
        super().__init__(plan, {**facts, name: start})
        self._name = name
        self._reading_it = {name}
        self._decisions: list[Hashable] = []
        self._layouts: dict[str, frozenset[Hashable]] = {}

    def _compute(self, key: str) -> Finding:
        finding = super()._compute(key)
        if not self._reading_it.isdisjoint(self.uses[key]):
            self._reading_it.add(key)
            items = tuple((each.row, each.limit) for each in finding.items[:_LONG_LIST])
            ingredient = governing_ingredient(self, finding)
            self._decisions.append((key, id(finding.rule), finding.row, finding.limit, ingredient, items))
            self._layouts[key] = self._layout_of(self.uses[key]).union(_lengths_in(finding, key))
        return finding

    def _layout_of(self, keys: Iterable[str]) -> frozenset[Hashable]:
        return frozenset[Hashable]().union(*(self._layouts.get(key, ()) for key in keys))

    def truth(self, test: Test) -> bool | Open:
        truth = super().truth(test)
        if type(test) is Compare and not self._reading_it.isdisjoint(test.left.names + test.right.names):
            # An equality is false on both sides of its point, so the side is recorded too.
            side = super().truth(replace(test, comparator="<")) if test.comparator in ("=", "!=") else None
            self._decisions.append((truth, side))
        return truth

    def depending(self, checks: Iterable[str]) -> list[str]:
        """A check that does not read the fact at one value cannot read it at another."""
        return [name for name in checks if any(map(self._reads_it, self.plan.keys_of(name)))]

    def _reads_it(self, key: str) -> bool:
        self.find(key)
        return key in self._reading_it

    def trial(self, value: Value, checks: Sequence[str], also: Sequence[str] = ()) -> Trial:
        """The decisions behind the values in `also` count towards the path too."""
        for key in self._reading_it:
            self.findings.pop(key, None)
        self.facts[self._name] = value
        self._reading_it, self._decisions, self._layouts = {self._name}, [], {}
        for key in also:
            self.find(key)
        statuses, ratios, missing = {}, {}, set[str]()
        for name in checks:
            finding = self.find(governing_case(self, name))
            statuses[name], ratio = status_of(finding)
            if isinstance(finding.outcome, Sides) or statuses[name] == FAIL:
                ratios[name] = ratio
            elif isinstance(finding.outcome, Open):
                missing |= finding.outcome.missing
        layouts = {name: self._layout_of(self.plan.keys_of(name)) for name in checks}
        return Trial(tuple(self._decisions), statuses, ratios, frozenset(missing), layouts)


def _lengths_in(finding: Finding, key: str) -> Iterator[Hashable]:
    record = finding.outcome
    if isinstance(record, Record):
        arguments = zip(PROCEDURES[record.procedure].parameters, record.arguments, strict=True)
        if lengths := tuple(each for slot, each in arguments if slot.dimension == LENGTH):
            yield key, lengths
