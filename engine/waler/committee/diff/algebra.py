"""Shows that two formulas are one formula, rearranged. "No" only means that it was not shown."""

from typing import Any

import sympy

from waler.evaluate.prove.intervals import Bounds
from waler.language.compile.symbolic import to_sympy
from waler.language.terms import terms_in
from waler.language.tree import Term

_MOST_TERMS, _HIGHEST_DEGREE, _MOST_ATOMS = 2000, 200, 40
_UNIT_NOISE = sympy.Rational(1, 10**12)


class _TooLarge(Exception):
    pass


def rearranged(old: Term, new: Term, bounds: tuple[Bounds, Bounds]) -> bool:
    """The two also have to read the same names and fail at the same points, so `x / x` is not 1."""
    atoms = _Atoms()
    try:
        sides = [atoms.outline(term, each) for term, each in zip((old, new), bounds, strict=True)]
        return sides[0][1] == sides[1][1] and _equal(sides[0][0], sides[1][0])
    except _TooLarge:
        return False


class _Atoms:
    """Turns a formula into a ratio of polynomials, by giving equal calls and roots the same made-up name."""

    def __init__(self) -> None:
        self._known: list[Term] = []

    def outline(self, term: Term, bounds: Bounds) -> tuple[Term, set[str]]:
        """The ratio, and everything that can leave it without a value."""
        needs = {each.name for each in terms_in(term) if each.op in ("name", "plain")}
        for each in terms_in(term):
            if _opaque(each):
                needs.add(self._flat(each).name)
            elif each.op == "/":
                needs |= self._zeros(each.args[1], bounds)
        return self._flat(term), needs

    def _zeros(self, divisor: Term, bounds: Bounds) -> set[str]:
        low, high = bounds.of_term(divisor)
        if low > 0 or high < 0:
            return set()
        if divisor.op in ("group", "neg", "*", "/", "^") and not _opaque(divisor):
            factors = divisor.args if divisor.op == "*" else divisor.args[:1]
            return {name for factor in factors for name in self._zeros(factor, bounds)}
        return {self._named(Term("divisor", (self._flat(divisor),))).name}

    def _flat(self, term: Term) -> Term:
        flat = term._replace(args=tuple(map(self._flat, term.args)))
        if not _opaque(term):
            return flat
        if term.name in ("min", "max"):
            names = {self._named(Term("group", (argument,))) for argument in flat.args}
            flat = flat._replace(args=tuple(sorted(names)))
        return self._named(flat)

    def _named(self, term: Term) -> Term:
        for index, known in enumerate(self._known):
            alike = (known.op, known.name, len(known.args)) == (term.op, term.name, len(term.args))
            if alike and all(map(_equal, known.args, term.args)):
                return Term("name", name=f"#{index}")
        if len(self._known) == _MOST_ATOMS:
            raise _TooLarge
        self._known.append(term)
        return Term("name", name=f"#{len(self._known) - 1}")


def _opaque(term: Term) -> bool:
    if term.op == "^":
        return not (term.args[1].op == "number" and term.args[1].value in range(1, 9))
    return term.op == "call"


def _equal(old: Term, new: Term) -> bool:
    if old == new:
        return True
    _size(Term("-", (old, new)))
    names = sorted({each.name for term in (old, new) for each in terms_in(term) if each.op in ("name", "plain")})
    symbols = {name: sympy.Symbol(f"x{index}") for index, name in enumerate(names)}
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


def _size(term: Term) -> tuple[int, int, int]:
    """Bounds on the terms above and below the line, and on the degree. A count, so every machine agrees."""
    sizes = [_size(argument) for argument in term.args]
    above, below, degree = sizes[0] if sizes else (1, 1, 1)
    if term.op == "^":
        power = int(term.args[1].value)
        above, below, degree = above**power, below**power, degree * power
    elif len(sizes) == 2:
        top, bottom, more = sizes[1]
        top, bottom = (bottom, top) if term.op == "/" else (top, bottom)
        above = above * bottom + top * below if term.op in "+-" else above * top
        below, degree = below * bottom, degree + more
    elif term.offset:
        above += below
    if max(above, below) > _MOST_TERMS or degree > _HIGHEST_DEGREE:
        raise _TooLarge
    return above, below, degree
