"""Sees when two tests cannot both hold, so that a fast path need not look for a second matching row."""

import math
from collections import Counter
from collections.abc import Sequence

from waler.base.numbers import COMPARE
from waler.language.tree import Formula, Test

_UPPER, _LOWER = ("<", "<=", "="), (">", ">=", "=")


def are_disjoint(one: Test, other: Test) -> bool:
    """False where it is not obvious."""
    return any(_exclude(a, b) or _exclude(b, a) for a in _conjuncts(one) for b in _conjuncts(other))


def later_rivals(tests: Sequence[Test]) -> list[list[int]]:
    """For each test, the later ones that might hold with it. A sweep along one number spares trying every pair."""
    limits = [
        [part for part in _conjuncts(test) if part.sides and part.sides[1].constant is not None] for test in tests
    ]
    subjects = Counter(part.sides[0] for parts in limits for part in parts)
    subject = subjects.most_common(1)[0][0] if subjects else None
    spans = [_span(parts, subject) for parts in limits]
    rivals: list[list[int]] = [[] for _ in tests]
    reaching: list[int] = []
    for index in sorted(range(len(tests)), key=spans.__getitem__):
        reaching = [other for other in reaching if not _clear(spans[other][1], spans[index][0])]
        for other in reaching:
            if not are_disjoint(tests[index], tests[other]):
                rivals[min(index, other)].append(max(index, other))
        reaching.append(index)
    return [sorted(each) for each in rivals]


def _span(limits: list[Test], subject: Formula | None) -> tuple[float, float]:
    ends = [(each.op, each.sides[1].constant or 0.0) for each in limits if each.sides[0] == subject]
    low = max((end for op, end in ends if op in _LOWER), default=-math.inf)
    return low, min((end for op, end in ends if op in _UPPER), default=math.inf)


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
    return _clear(upper, lower)


def _clear(upper: float, lower: float) -> bool:
    # Each bound reaches a tolerance beyond its number, so they have to be clear of each other by more than both.
    return upper < lower and not COMPARE["="](upper, upper + (lower - upper) / 4)
