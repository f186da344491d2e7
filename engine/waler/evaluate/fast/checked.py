"""Shows that checks read the facts that must be checked, without running the interpreter to see what it reads."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import assert_never

from waler.evaluate.fast import program as g
from waler.evaluate.fast.folding import all_of, any_of, folded, is_constant, negation
from waler.evaluate.fast.lowering import Lowering
from waler.evaluate.fast.program import NO, YES, Expr
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.selection import Selection
from waler.language.plan.walk import items_in, names_in

_Reads = Iterator[tuple[str, Expr]]
"""Steps, each with a condition under which the interpreter is sure to read it."""


def accounted_for(lowering: Lowering, facts: Iterable[str], checks: Collection[str]) -> dict[str, Expr]:
    """For each fact that must be checked, a condition under which `interpret.unchecked` does not list it.

    Where the condition fails, the fact may or may not be listed. `checks` are tried first, as they are there.
    """
    plan = lowering.plan
    owed = [name for name in facts if name in plan.must_check]
    if not owed:
        return {}
    reached = [_reached(lowering, names) for names in (checks, [name for name in plan.checks if name not in checks])]

    def ways(name: str) -> Iterator[Expr]:
        yield negation(lowering.present(name))
        yield negation(lowering.test(plan.must_check[name]))
        yield from (each.get(name, NO) for each in reached)

    return {name: any_of(ways(name)) for name in owed}


def _reached(lowering: Lowering, checks: Iterable[str]) -> dict[str, Expr]:
    """Where each step is read for a check that has a result."""
    plan = lowering.plan
    ways = {key: [_has_result(lowering, key)] for name in checks for key in plan.keys_of(name)}
    reached: dict[str, Expr] = {}
    for key in reversed(list(plan.steps) if ways else []):
        if key in ways:
            reached[key] = lowering.bind(any_of(ways.pop(key)))
            worked_out = lowering.bind(all_of([reached[key], negation(lowering.present(key))]))
            for name, where in _Reader(lowering, key).of_step(worked_out):
                ways.setdefault(name, []).append(where)
    return reached


def _has_result(lowering: Lowering, key: str) -> Expr:
    def of_rule(rule: p.Rule) -> Expr:
        if isinstance(rule.body, p.Attestation | t.Refusal):
            return YES if isinstance(rule.body, p.Attestation) else NO
        return folded(g.Identical(lowering.step(key), lowering.step(key)))

    applies = lowering.applies(key)
    return NO if is_constant(applies, False) else all_of([applies, lowering.through(key, lambda: NO, of_rule, _never)])


def _never(_: t.Result) -> Expr:
    return NO


def has_value(_: object) -> bool:
    return True


class _Reader:
    def __init__(self, lowering: Lowering, key: str) -> None:
        self._lowering, self._key = lowering, key

    def of_step(self, where: Expr) -> _Reads:
        step = self._lowering.plan.steps[self._key]
        if is_constant(where, False):
            return
        yield from self._of_selection(step.selection, step.rules, where)
        if step.default is not None:
            yield from self._of(step.default, self._and(where, step.selection.any_holds(), holds=False))

    def _and(self, where: Expr, test: t.Test, *, holds: bool = True) -> Expr:
        if is_constant(where, False) or any(items_in(test)):
            return NO
        lowered = self._lowering.test(test)
        return all_of([where, lowered if holds else negation(lowered)])

    def _of_selection(self, selection: Selection, options: Sequence[p.Rule | t.Result], where: Expr) -> _Reads:
        """An option that stands beside a rival is not read, so only one that is chosen counts."""
        for index, test in enumerate(selection.tests):
            yield from self._of(test, where)
            option = options[index]
            if names_in(option):
                chosen = test if selection.first_match else selection.chosen(index)
                yield from self._of(option, self._and(where, chosen))
            if selection.first_match:
                where = self._lowering.bind(self._and(where, test, holds=False))

    def _of(self, piece: p.Rule | p.Body, where: Expr) -> _Reads:
        if is_constant(where, False):
            return
        match piece:
            case t.Formula():
                if not piece.only_names:  # a call that fails keeps the interpreter from the names after it
                    where = all_of([where, folded(g.Called(has_value, (self._lowering.step(self._key),)))])
                yield from ((name, where) for name in piece.names)
            case t.Is() | t.Flag() | t.Applies():
                yield piece.subject.key, where
            case t.AllOf() | t.AnyOf():
                for part in piece.parts:
                    yield from self._of(part, where)
                    where = self._and(where, part, holds=isinstance(piece, t.AllOf))
            case t.Not():
                yield from self._of(piece.part, where)
            case t.Compare():
                yield from self._of_each((piece.left, piece.right), where)
            case p.Rule():
                yield from self._of_each((piece.body, *(limit.formula for limit in piece.limits)), where)
            case p.Rows():
                yield from self._of_selection(piece.selection, [row.result for row in piece.rows], where)
            case p.Grid():
                yield from self._of_each((axis.at for axis in piece.axes), where)
            case p.Extreme():
                for each in piece.candidates:
                    yield from self._of(each.test, where)
                    yield from self._of(each.formula, self._and(where, each.test))
            case p.Comparison():
                yield from self._of_each(piece, where)
            case p.Requirement():
                yield from self._of(piece.test, where)
            case t.Always() | t.IsGiven() | t.IsDescribed() | t.Choice() | t.Refusal() | p.Attestation() | p.Worst():
                pass
            case _:
                assert_never(piece)

    def _of_each(self, pieces: Iterable[p.Body], where: Expr) -> _Reads:
        for piece in pieces:
            yield from self._of(piece, where)
