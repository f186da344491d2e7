"""Joins conditions, dropping what is always true or false."""

from collections.abc import Iterable

from waler.language.tree import NO, YES, AllOf, Always, AnyOf, Not, Test


def all_of(tests: Iterable[Test]) -> Test:
    return _joined(AllOf, tests, YES, NO)


def any_of(tests: Iterable[Test]) -> Test:
    return _joined(AnyOf, tests, NO, YES)


def negation(test: Test) -> Test:
    return (NO if test.holds else YES) if isinstance(test, Always) else Not(test, span=test.span)


def _joined(kind: type[AllOf | AnyOf], tests: Iterable[Test], neutral: Always, decisive: Always) -> Test:
    parts: list[Test] = []
    for test in tests:
        if isinstance(test, Always):
            if test.holds == decisive.holds:
                return decisive
        elif isinstance(test, AllOf | AnyOf) and type(test) is kind:
            parts += test.parts
        else:
            parts.append(test)
    return neutral if not parts else parts[0] if len(parts) == 1 else kind(tuple(parts))
