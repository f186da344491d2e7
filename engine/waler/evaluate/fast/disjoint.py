"""Sees when two tests cannot both hold, so that a fast path need not look for a second matching row."""

import math
from collections import Counter
from collections.abc import Sequence

from waler.base.numbers import COMPARE
from waler.language.tree import AllOf, Compare, Formula, Is, Not, Test

_UPPER, _LOWER = ("<", "<=", "="), (">", ">=", "=")


def are_disjoint(one: Test, other: Test) -> bool:
    """False where it is not obvious."""
    return any(_exclude(a, b) or _exclude(b, a) for a in _conjuncts(one) for b in _conjuncts(other))


def later_rivals(tests: Sequence[Test]) -> list[list[int]]:
    """For each test, the later ones that might hold with it. A sweep along one number spares trying every pair."""
    limits = [
        [part for part in _conjuncts(test) if isinstance(part, Compare) and part.right.constant is not None]
        for test in tests
    ]
    subjects = Counter(part.left for parts in limits for part in parts)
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


def _span(limits: list[Compare], subject: Formula | None) -> tuple[float, float]:
    ends = [(each.comparator, each.right.constant or 0.0) for each in limits if each.left == subject]
    low = max((end for op, end in ends if op in _LOWER), default=-math.inf)
    return low, min((end for op, end in ends if op in _UPPER), default=math.inf)


def _conjuncts(test: Test) -> tuple[Test, ...]:
    return test.parts if isinstance(test, AllOf) else (test,)


def _exclude(a: Test, b: Test) -> bool:
    if isinstance(a, Not):
        inner = a.part
        if isinstance(inner, Is) and isinstance(b, Is):
            return inner.subject.key == b.subject.key and set(b.choices) <= set(inner.choices)
        return inner == b
    if isinstance(a, Is) and isinstance(b, Is):
        return a.subject.key == b.subject.key and not set(a.choices) & set(b.choices)
    if not (isinstance(a, Compare) and isinstance(b, Compare)):
        return False
    if a.comparator not in _UPPER or b.comparator not in _LOWER or a.left != b.left:
        return False
    upper, lower = a.right.constant, b.right.constant
    if upper is None or lower is None:
        return False
    if upper == lower:
        return a.comparator == "<" or b.comparator == ">"
    return _clear(upper, lower)


def _clear(upper: float, lower: float) -> bool:
    # Each bound reaches a tolerance beyond its number, so they have to be clear of each other by more than both.
    return upper < lower and not COMPARE["="](upper, upper + (lower - upper) / 4)
