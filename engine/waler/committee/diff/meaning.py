"""Whether two pieces of two plans are shown to mean the same, taking the names that they read as equal."""

import math
from collections.abc import Callable, Sequence
from typing import TypeVar, assert_never

from waler.base.numbers import MIRRORED
from waler.evaluate.prove.intervals import Bounds
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.arithmetic import calculate
from waler.language.plan.plan import Plan

T = TypeVar("T")


def pair_off(
    old: Sequence[T], new: Sequence[T], alike: Callable[[T, T], bool]
) -> tuple[list[tuple[T, T]], list[T], list[T]]:
    """The pairs that are alike, and what is left of each side."""
    pairs, gone, left = [], [], list(new)
    for item in old:
        index = next((index for index, other in enumerate(left) if alike(item, other)), None)
        if index is None:
            gone.append(item)
        else:
            pairs.append((item, left.pop(index)))
    return pairs, gone, left


def same_number(old: float | None, new: float | None) -> bool:
    """Only the noise of converting units is forgiven."""
    return old is new if old is None or new is None else math.isclose(old, new, rel_tol=1e-12)


def same_type(old: p.Quantity, new: p.Quantity) -> bool:
    return (old.kind, old.type, old.dimension) == (new.kind, new.type, new.dimension)


def _plainly_differ(old: t.Formula, new: t.Formula, sign: int) -> bool:
    """A trial spares most changed formulas the algebra."""
    if not (old.only_names and new.only_names):
        return False
    point = {name: sign * math.sqrt(index + 2) for index, name in enumerate(old.names)}
    try:
        before, after = (calculate(each.code, [point[name] for name in each.names]) for each in (old, new))
    except ArithmeticError:
        return False
    return not math.isclose(before, after, rel_tol=1e-6, abs_tol=1e-9)


class Meaning:
    def __init__(self, old: Plan, new: Plan) -> None:
        self._bounds = Bounds(old), Bounds(new)

    def same_step(self, old: p.Step, new: p.Step) -> bool:
        """Wherever its rules stand, so that renumbering changes no result."""
        options = range(len(old.rules)), range(len(new.rules))
        pairs, gone, added = pair_off(*options, lambda a, b: self.same_rule(old.rules[a], new.rules[b]))
        precedence = all(
            (a in old.selection.gives_way_to(c)) == (b in new.selection.gives_way_to(d))
            for a, b in pairs
            for c, d in pairs
        )
        declared = same_type(old.quantity, new.quantity) and self.same(old.default, new.default)
        return not gone and not added and precedence and declared

    def same_rule(self, old: p.Rule, new: p.Rule) -> bool:
        if old.guard == new.guard == t.NO:
            return True
        limits = _in_order(old.limits, new.limits, lambda a, b: a.pick == b.pick and self.same(a.formula, b.formula))
        return limits and self.same(old.guard, new.guard) and self.same(old.body, new.body)

    def same(self, old: p.Body | None, new: p.Body | None) -> bool:
        match old:
            case None | t.Choice():
                return old == new
            case t.Refusal() | p.Attestation():
                return type(old) is type(new)
            case t.Formula():
                return isinstance(new, t.Formula) and (old == new or self._formulas(old, new))
            case p.Rows():
                return isinstance(new, p.Rows) and self._rows(old, new)
            case p.Grid():
                return (
                    isinstance(new, p.Grid)
                    and _in_order(old.axes, new.axes, self._axes)
                    and _in_order(old.cells, new.cells, _same_numbers)
                )
            case p.Extreme():
                return (
                    isinstance(new, p.Extreme)
                    and old.op == new.op
                    and _mixed(old.candidates, new.candidates, self._candidates)
                )
            case p.Worst():
                return isinstance(new, p.Worst) and ({*old.subjects}, {*old.facts}) == ({*new.subjects}, {*new.facts})
            case p.Comparison():
                return isinstance(new, p.Comparison) and _in_order(old, new, self.same)
            case p.Requirement():
                return isinstance(new, p.Requirement) and self.same(old.test, new.test)
            case _:
                return isinstance(new, t.Test) and (old == new or self._tests(old, new))

    def _rows(self, old: p.Rows, new: p.Rows) -> bool:
        ordered = old.selection.first_match
        before, after = ([row for row in each.rows if row.test != t.NO] for each in (old, new))
        return ordered == new.selection.first_match and (_in_order if ordered else _mixed)(
            before, after, lambda a, b: self.same(a.test, b.test) and self.same(a.result, b.result)
        )

    def _axes(self, old: p.Axis, new: p.Axis) -> bool:
        ends = (old.holds_below, old.holds_above) == (new.holds_below, new.holds_above)
        return ends and self.same(old.at, new.at) and _same_numbers(old.points, new.points)

    def _candidates(self, old: p.Candidate, new: p.Candidate) -> bool:
        return self.same(old.test, new.test) and self.same(old.formula, new.formula)

    def _formulas(self, old: t.Formula, new: t.Formula) -> bool:
        if set(old.names) != set(new.names):
            return False
        if old.constant is not None and new.constant is not None:
            return same_number(old.constant, new.constant)
        if old.code == new.code and _in_order(old.slots, new.slots, self._operands):
            return True
        if _plainly_differ(old, new, 1) or _plainly_differ(old, new, -1):
            return False
        from waler.committee.diff.algebra import rearranged  # SymPy is slow to import, and often not needed

        return rearranged(old.term, new.term, self._bounds, self._operands)

    def _operands(self, old: t.Operand, new: t.Operand) -> bool:
        match old:
            case t.Name():
                return isinstance(new, t.Name) and old.key == new.key
            case t.Field():
                return isinstance(new, t.Field) and (old.record.key, old.field) == (new.record.key, new.field)
            case t.Item():
                return isinstance(new, t.Item) and self._operands(old.of, new.of)
            case t.Each():
                return isinstance(new, t.Each) and self.same(old.formula, new.formula)
            case t.ListOf():
                return isinstance(new, t.ListOf) and _in_order(old.parts, new.parts, self.same)
            case t.ListCall():
                return (
                    isinstance(new, t.ListCall)
                    and old.function == new.function
                    and _in_order(old.args, new.args, self.same)
                )
            case t.ProcedureCall():
                return (
                    isinstance(new, t.ProcedureCall)
                    and old.procedure == new.procedure
                    and _in_order(old.args, new.args, self.same)
                )
            case _:
                assert_never(old)

    def _tests(self, old: t.Test, new: t.Test) -> bool:
        match old:
            case t.Compare():
                return isinstance(new, t.Compare) and any(
                    comparator == new.comparator and _in_order(sides, (new.left, new.right), self.same)
                    for comparator, sides in (
                        (old.comparator, (old.left, old.right)),
                        (MIRRORED[old.comparator], (old.right, old.left)),
                    )
                )
            case t.AllOf() | t.AnyOf():
                return isinstance(new, type(old)) and _mixed(old.parts, new.parts, self.same)
            case t.Not():
                return isinstance(new, t.Not) and self.same(old.part, new.part)
            case t.Is():
                return isinstance(new, t.Is) and (old.subject.key, {*old.choices}) == (new.subject.key, {*new.choices})
            case t.Flag() | t.Applies():
                return isinstance(new, type(old)) and old.subject.key == new.subject.key
            case t.Always() | t.IsGiven() | t.IsDescribed():
                return old == new
            case _:
                assert_never(old)


def _in_order(old: Sequence[T], new: Sequence[T], alike: Callable[[T, T], bool]) -> bool:
    return len(old) == len(new) and all(map(alike, old, new))


def _mixed(old: Sequence[T], new: Sequence[T], alike: Callable[[T, T], bool]) -> bool:
    """In any order."""
    return len(old) == len(new) and not pair_off(old, new, alike)[1]


def _same_numbers(old: Sequence[float], new: Sequence[float]) -> bool:
    return _in_order(old, new, same_number)
