"""Whether two pieces of two plans are shown to mean the same, taking the names that they read as equal."""

import math
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from waler.base.numbers import MIRRORED
from waler.base.recursion import allow_deep_rules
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
    point = {name: sign * math.sqrt(index + 2) for index, name in enumerate(old.names)}
    try:
        before, after = (calculate(each.code, [point[name] for name in each.names]) for each in (old, new))
    except ArithmeticError:
        return False
    return not math.isclose(before, after, rel_tol=1e-6, abs_tol=1e-9)


class Meaning:
    def __init__(self, old: Plan, new: Plan) -> None:
        allow_deep_rules()
        self._bounds = Bounds(old), Bounds(new)

    def same_step(self, old: p.Step, new: p.Step) -> bool:
        """Wherever its rules stand, so that renumbering changes no result."""
        pairs, gone, added = pair_off(old.rules, new.rules, self.same_rule)
        precedence = all((a.section in c.overrides) == (b.section in d.overrides) for a, b in pairs for c, d in pairs)
        declared = same_type(old.quantity, new.quantity) and self.same(old.default, new.default)
        return not gone and not added and precedence and declared

    def same_rule(self, old: p.Rule, new: p.Rule) -> bool:
        if old.guard.op == new.guard.op == "no":
            return True
        return self._each(*((rule.guard, rule.body, rule.at_least, rule.at_most) for rule in (old, new)))

    def same(self, old: Any, new: Any) -> bool:
        if type(old) is not type(new):
            return False
        match old:
            case t.Formula():
                return bool(old.term == new.term) or self._formulas(old, new)
            case t.Test():
                return bool(old == new) or self._tests(old, new)
            case p.Rows():
                live = ([row for row in each.rows if row.test.op != "no"] for each in (old, new))
                return old.first_match == new.first_match and (self._each if old.first_match else self._mixed)(*live)
            case p.Row():
                return self._each((old.test, old.result), (new.test, new.result))
            case p.Axis():
                ends = (old.holds_below, old.holds_above) == (new.holds_below, new.holds_above)
                return ends and self._each((old.at, old.points), (new.at, new.points))
            case p.Extreme():
                return old.op == new.op and self._mixed(old.candidates, new.candidates)
            case p.Candidate():
                return self._each((old.test, old.formula), (new.test, new.formula))
            case p.Requirement():
                return self.same(old.test, new.test)
            case t.Refusal() | p.Attestation():
                return True
            case tuple():
                return self._each(old, new)
            case float():
                return same_number(old, new)
        return bool(old == new)

    def _each(self, old: Sequence[Any], new: Sequence[Any]) -> bool:
        return len(old) == len(new) and all(map(self.same, old, new))

    def _mixed(self, old: Sequence[Any], new: Sequence[Any]) -> bool:
        """In any order."""
        return len(old) == len(new) and not pair_off(old, new, self.same)[1]

    def _formulas(self, old: t.Formula, new: t.Formula) -> bool:
        if set(old.names) != set(new.names):
            return False
        if not old.names:
            return same_number(old.constant, new.constant)
        if (old.code, old.names) == (new.code, new.names):
            return True
        if _plainly_differ(old, new, 1) or _plainly_differ(old, new, -1):
            return False
        from waler.committee.diff.algebra import rearranged  # SymPy is slow to import, and often not needed

        return rearranged(old.term, new.term, self._bounds)

    def _tests(self, old: t.Test, new: t.Test) -> bool:
        if old.sides and new.sides:
            if old.op == new.op and self._each(old.sides, new.sides):
                return True
            return MIRRORED[old.op] == new.op and self._each(old.sides, new.sides[::-1])
        alike = (old.op, old.name, set(old.choices)) == (new.op, new.name, set(new.choices))
        return alike and self._mixed(old.parts, new.parts)
