"""Decides among tests that missing facts leave open.

Each unknown is tried at every value that its tests tell apart. One that never changes the outcome is
not asked for, and if none does, the outcome is known after all.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable
from itertools import pairwise
from typing import Any, NamedTuple, assert_never

from waler.base.numbers import COMPARE, MIRRORED
from waler.evaluate.interpret.expressions import Expressions
from waler.evaluate.interpret.findings import Finding, Open, any_enough, needs
from waler.language import tree as t
from waler.language.plan.selection import Selection
from waler.language.plan.types import Attestation, Rows, Step

_MOST_SPLITS = 3_000


class _Doubt(NamedTuple):
    """What is left of a test: 'and', 'or' or 'not' of `parts`, or `op` between an unknown and `operand`."""

    op: str
    parts: tuple[_Doubt, ...] = ()
    unknown: int = -1
    operand: Any = None


class _TooManyWays(Exception):
    pass


def explore(evaluator: Expressions, selection: Selection, outcome: Callable[[list[int]], Finding]) -> Finding:
    first_match = selection.first_match
    explorer = _Explorer(evaluator, first_match, outcome)
    doubts = []
    for test in selection.tests:
        doubts.append(explorer.doubt(test))
        if first_match and doubts[-1] is True:
            break
    try:
        return explorer.conclude(explorer.split(tuple(doubts)))
    except _TooManyWays:
        return Finding(any_enough(explorer.opens))


class _Explorer:
    def __init__(self, evaluator: Expressions, first_match: bool, outcome: Callable[[list[int]], Finding]) -> None:
        self.evaluator = evaluator
        self.first_match = first_match
        self.outcome = outcome
        self.unknowns: dict[str | t.Compare, int] = {}
        self.opens: list[Open] = []
        self.thresholds: list[set[float]] = []
        self.branches: dict[Hashable, int] = {}
        """Equal branches share a number, which is how an unknown is seen not to matter."""
        self.endings: dict[int, Finding] = {}
        self.deciding: set[int] = set()
        self.seen: dict[Hashable, int] = {}

    def doubt(self, test: t.Test) -> _Doubt | bool:
        truth = self.evaluator.truth(test)
        if not isinstance(truth, Open):
            return truth
        match test:
            case t.AllOf() | t.AnyOf():
                return _combined("and" if isinstance(test, t.AllOf) else "or", list(map(self.doubt, test.parts)))
            case t.Not():
                return _combined("not", [self.doubt(test.part)])
            case t.Applies():
                return self.doubt(self.evaluator.plan.steps[test.subject.key].selection.any_holds())
            case t.Is() | t.Flag():
                wanted = test.choices if isinstance(test, t.Is) else (True,)
                return _Doubt("is", (), self._unknown(test.subject.key, truth), wanted)
            case t.Compare():
                return self._comparison(test, truth)
            case t.Always() | t.IsGiven() | t.IsDescribed():
                raise AssertionError("these are never open")
            case _:
                assert_never(test)

    def _comparison(self, test: t.Compare, why: Open) -> _Doubt:
        for side, other, op in (
            (test.left, test.right, test.comparator),
            (test.right, test.left, MIRRORED[test.comparator]),
        ):
            term, known = side.term, self.evaluator.number(other)
            name = term.of if isinstance(term, t.InUnit) else term
            if isinstance(name, t.Name) and isinstance(known, float):
                threshold = known * term.factor + term.offset if isinstance(term, t.InUnit) else known
                unknown = self._unknown(name.key, why)
                self.thresholds[unknown].add(threshold)
                return _Doubt(op, (), unknown, threshold)
        return _Doubt("is", (), self._unknown(test, why), (True,))

    def _unknown(self, subject: str | t.Compare, why: Open) -> int:
        if subject not in self.unknowns:
            self.unknowns[subject] = len(self.opens)
            self.opens.append(why)
            self.thresholds.append(set())
        return self.unknowns[subject]

    def _trials(self, unknown: int) -> list[Any]:
        subject = list(self.unknowns)[unknown]
        if isinstance(subject, t.Compare):
            return [True, False]
        step = self.evaluator.plan.steps[subject]
        if self.thresholds[unknown]:
            return _numbers_around(self.thresholds[unknown], step)
        return list(step.quantity.choices) or [True, False]

    def split(self, doubts: tuple[_Doubt | bool, ...]) -> int:
        if self.first_match and True in doubts:
            doubts = doubts[: doubts.index(True) + 1]
        if doubts not in self.seen:
            if len(self.seen) > _MOST_SPLITS:
                raise _TooManyWays
            unknown = min((_first_unknown(doubt) for doubt in doubts if isinstance(doubt, _Doubt)), default=None)
            self.seen[doubts] = self._ending(doubts) if unknown is None else self._fork(doubts, unknown)
        return self.seen[doubts]

    def _fork(self, doubts: tuple[_Doubt | bool, ...], unknown: int) -> int:
        ways = tuple(
            self.split(tuple(_assuming(doubt, unknown, trial) for doubt in doubts)) for trial in self._trials(unknown)
        )
        if len(set(ways)) == 1:
            return ways[0]
        self.deciding.add(unknown)
        return self.branches.setdefault((unknown, ways), len(self.branches))

    def _ending(self, truths: tuple[_Doubt | bool, ...]) -> int:
        finding = self.outcome([index for index, truth in enumerate(truths) if truth])
        number = self.branches.setdefault(("ending", _identity(finding)), len(self.branches))
        self.endings.setdefault(number, finding)
        return number

    def conclude(self, root: int) -> Finding:
        endings = list(self.endings.values())
        if root in self.endings:
            return self.endings[root]
        rule = endings[0].rule if all(ending.rule is endings[0].rule for ending in endings) else None
        why = any_enough([self.opens[unknown] for unknown in sorted(self.deciding)])
        if why.missing:
            # A value that a job could give instead is not asked for while a rule might still give it.
            worked = (ending.outcome for ending in endings if ending.rule or ending.origin == "assumed")
            further = (outcome.missing for outcome in worked if isinstance(outcome, Open))
            why = needs(why.missing.union(*further))
        return Finding(why, rule)


def _identity(finding: Finding) -> Hashable:
    """Equal for two findings only if no further fact could tell them apart."""
    outcome, rule = finding.outcome, finding.rule
    if isinstance(outcome, Attestation):
        return outcome, rule and rule.section
    if not isinstance(outcome, Open):
        return outcome
    if not outcome.missing:
        return Open(outcome.status)
    if rule and isinstance(rule.body, Rows) and finding.row is not None:
        return rule.body.rows[finding.row].result, rule.limits
    return outcome, id(rule)


def _numbers_around(thresholds: set[float], step: Step) -> list[float]:
    """A range binds only what a job gives: a rule or a default can work out any number."""
    quantity = step.quantity
    only_given = not step.rules and step.default is None
    least, greatest = min(thresholds), max(thresholds)
    low = quantity.low if only_given and quantity.low is not None else least - abs(least) - 1
    high = quantity.high if only_given and quantity.high is not None else greatest + abs(greatest) + 1
    marks = sorted({low, high, *(threshold for threshold in thresholds if low < threshold < high)})
    if quantity.type == "whole" and only_given:
        return sorted(
            {float(n) for mark in marks for n in range(math.floor(mark) - 1, math.ceil(mark) + 2) if low <= n <= high}
        )
    return marks + [(a + b) / 2 for a, b in pairwise(marks)]


def _first_unknown(doubt: _Doubt) -> int:
    return min(map(_first_unknown, doubt.parts), default=doubt.unknown)


def _assuming(doubt: _Doubt | bool, unknown: int, trial: Any) -> _Doubt | bool:
    if isinstance(doubt, bool):
        return doubt
    if doubt.parts:
        return _combined(doubt.op, [_assuming(part, unknown, trial) for part in doubt.parts])
    if doubt.unknown != unknown:
        return doubt
    return trial in doubt.operand if doubt.op == "is" else COMPARE[doubt.op](trial, doubt.operand)


def _combined(op: str, parts: list[_Doubt | bool]) -> _Doubt | bool:
    if op == "not":
        return not parts[0] if isinstance(parts[0], bool) else _Doubt(op, (parts[0],))
    decisive = op == "or"
    if any(part is decisive for part in parts):
        return decisive
    left = tuple(part for part in parts if isinstance(part, _Doubt))
    return not decisive if not left else left[0] if len(left) == 1 else _Doubt(op, left)
