"""Sees when two tests cannot both hold, so that a fast path need not look for a second matching row."""

from waler.base.numbers import COMPARE
from waler.plan.types import Test

_UPPER, _LOWER = ("<", "<=", "="), (">", ">=", "=")


def are_disjoint(one: Test, other: Test) -> bool:
    """False where it is not obvious."""
    return any(_exclude(a, b) or _exclude(b, a) for a in _conjuncts(one) for b in _conjuncts(other))


def _conjuncts(test: Test) -> tuple[Test, ...]:
    return test.parts if test.op == "and" else (test,)


def _exclude(a: Test, b: Test) -> bool:
    if a.op == "not":
        inner = a.parts[0]
        return inner == b or (
            inner.op == b.op == "is" and inner.name == b.name and set(b.choices) <= set(inner.choices)
        )
    if a.op == b.op == "is":
        return a.name == b.name and not set(a.choices) & set(b.choices)
    if a.op not in _UPPER or b.op not in _LOWER or a.sides[0] != b.sides[0]:
        return False
    upper, lower = a.sides[1].constant, b.sides[1].constant
    if upper is None or lower is None:
        return False
    if upper == lower:
        return a.op == "<" or b.op == ">"
    # Each bound reaches a tolerance beyond its number, so they have to be clear of each other by more than both.
    return upper < lower and not COMPARE["="](upper, upper + (lower - upper) / 4)
