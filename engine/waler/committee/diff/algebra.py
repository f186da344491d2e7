"""Shows that two formulas are one formula, rearranged. "No" only means that it was not shown."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from typing import Any, assert_never

import sympy

from waler.evaluate.prove.intervals import Bounds
from waler.language import tree as t
from waler.language.compile.symbolic import to_sympy
from waler.language.terms import children, names_of

SameOperand = Callable[[t.Operand, t.Operand], bool]
_MOST_TERMS, _HIGHEST_DEGREE, _MOST_ATOMS = 2000, 200, 40
_UNIT_NOISE = sympy.Rational(1, 10**12)


class _TooLarge(Exception):
    pass


def rearranged(old: t.Term, new: t.Term, bounds: tuple[Bounds, Bounds], same: SameOperand) -> bool:
    """The two also have to read the same things and fail at the same points, so `x / x` is not 1."""
    atoms = _Atoms(same)
    try:
        sides = [atoms.outline(term, each) for term, each in zip((old, new), bounds, strict=True)]
        return sides[0][1] == sides[1][1] and _equal(sides[0][0], sides[1][0])
    except _TooLarge:
        return False


class _Atoms:
    """Turns a formula into a ratio of polynomials, by giving equal operands, calls and roots the same made-up name."""

    def __init__(self, same: SameOperand) -> None:
        self._same = same
        self._operands: list[t.Operand] = []
        self._known: list[tuple[Hashable, tuple[t.Term, ...]]] = []
        self._needs: set[str] = set()

    def outline(self, term: t.Term, bounds: Bounds) -> tuple[t.Term, set[str]]:
        """The ratio, and everything that can leave it without a value."""
        self._needs = set()
        return self._flat(term, bounds), self._needs

    def _flat(self, term: t.Term, bounds: Bounds) -> t.Term:
        match term:
            case t.Number():
                return term
            case t.Name() | t.Field() | t.Item() | t.Each() | t.ListOf() | t.ListCall() | t.ProcedureCall():
                return self._operand(term)
            case t.InUnit():
                return replace(term, of=self._operand(term.of))
            case t.Group() | t.Negative() | t.WithUnit():
                return replace(term, inner=self._flat(term.inner, bounds))
            case t.Binary():
                left, right = self._flat(term.left, bounds), self._flat(term.right, bounds)
                if term.operator == "/":
                    self._note_zeros(term.right, bounds)
                return (
                    self._needed(self._named("^", left, right))
                    if _is_root(term)
                    else t.Binary(term.operator, left, right)
                )
            case t.Call():
                args = [self._flat(argument, bounds) for argument in term.args]
                if term.function in ("min", "max"):
                    args = [*sorted({self._named("argument", each) for each in args}, key=lambda name: name.key)]
                return self._needed(self._named(("call", term.function), *args))
            case _:
                assert_never(term)

    def _note_zeros(self, divisor: t.Term, bounds: Bounds) -> None:
        low, high = bounds.of_term(divisor)
        if low > 0 or high < 0:
            return
        if isinstance(divisor, t.Group | t.Negative):
            self._note_zeros(divisor.inner, bounds)
        elif isinstance(divisor, t.Binary) and divisor.operator in ("*", "/", "^") and not _is_root(divisor):
            for factor in (divisor.left, divisor.right) if divisor.operator == "*" else (divisor.left,):
                self._note_zeros(factor, bounds)
        else:
            self._needed(self._named("divisor", self._flat(divisor, bounds)))

    def _needed(self, name: t.Name) -> t.Name:
        self._needs.add(name.key)
        return name

    def _operand(self, operand: t.Operand) -> t.Name:
        index = next((i for i, known in enumerate(self._operands) if self._same(known, operand)), len(self._operands))
        if index == len(self._operands):
            self._operands.append(operand)
        return self._needed(t.Name("", key=f"operand {index}"))

    def _named(self, function: Hashable, *args: t.Term) -> t.Name:
        for index, (known, others) in enumerate(self._known):
            if (known, len(others)) == (function, len(args)) and all(map(_equal, others, args)):
                return t.Name("", key=f"atom {index}")
        if len(self._known) == _MOST_ATOMS:
            raise _TooLarge
        self._known.append((function, args))
        return t.Name("", key=f"atom {len(self._known) - 1}")


def _is_root(term: t.Binary) -> bool:
    """Any power that is not a small whole one."""
    return term.operator == "^" and not (isinstance(term.right, t.Number) and term.right.value in range(1, 9))


def _equal(old: t.Term, new: t.Term) -> bool:
    if old == new:
        return True
    _size(t.Binary("-", old, new))
    names = sorted({*names_of(old), *names_of(new)}, key=lambda name: name.key)
    symbols: dict[t.Operand, Any] = {name: sympy.Symbol(f"x{index}") for index, name in enumerate(names)}
    sides = [to_sympy(term, symbols.__getitem__, _exact) for term in (old, new)]
    if any(side.has(sympy.zoo, sympy.nan) for side in sides):
        return False
    ring = sympy.ring([*symbols.values(), sympy.Dummy()], sympy.QQ)[0]
    (a, b), (c, d) = (map(ring.from_expr, side.as_numer_denom()) for side in sides)
    left, right = a * d, c * b
    if not (b and d) or left.keys() != right.keys():
        return False
    return all(abs(left[each] - right[each]) <= abs(left[each]) * _UNIT_NOISE for each in left)


def _exact(number: float) -> Any:
    return sympy.Rational(repr(number))


def _size(term: t.Term) -> tuple[int, int, int]:
    """Bounds on the terms above and below the line, and on the degree. A count, so every machine agrees."""
    sizes = [_size(argument) for argument in children(term)]
    above, below, degree = sizes[0] if sizes else (1, 1, 1)
    if isinstance(term, t.Binary) and term.operator == "^":
        assert isinstance(term.right, t.Number)
        power = int(term.right.value)
        above, below, degree = above**power, below**power, degree * power
    elif isinstance(term, t.Binary):
        top, bottom, more = sizes[1]
        top, bottom = (bottom, top) if term.operator == "/" else (top, bottom)
        above = above * bottom + top * below if term.operator in "+-" else above * top
        below, degree = below * bottom, degree + more
    elif isinstance(term, t.InUnit | t.WithUnit) and term.offset:
        above += below
    if max(above, below) > _MOST_TERMS or degree > _HIGHEST_DEGREE:
        raise _TooLarge
    return above, below, degree
