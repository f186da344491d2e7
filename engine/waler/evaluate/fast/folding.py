"""Builds the expressions of a program, working out at once whatever is constant."""

import math
from collections.abc import Callable, Iterable
from typing import assert_never

from waler.base.numbers import COMPARE
from waler.evaluate.fast import program as g
from waler.evaluate.fast.program import OPEN, Constant, Expr
from waler.evaluate.interpret.interpolation import interpolate
from waler.language.plan.arithmetic import calculate
from waler.language.plan.types import Grid

Later = Callable[[], Expr]
"""An expression that is built only if it can be reached."""


def on_grid(grid: Grid, *at: float) -> float:
    value = interpolate(grid, list(at), "")
    if not isinstance(value, float):
        raise ArithmeticError
    return value


def folded(operation: g.Operation) -> Expr:
    parts = g.parts_of(operation)
    if any(part is OPEN for part in parts):
        return OPEN
    if not all(isinstance(part, Constant) for part in parts):
        return parts[0] if isinstance(operation, g.Combined) and len(parts) == 1 else operation
    try:
        return Constant(_worked_out(operation, parts))
    except ArithmeticError:
        return OPEN


def _worked_out(operation: g.Operation, parts: tuple[Expr, ...]) -> object:
    values = [part.value for part in parts if isinstance(part, Constant)]
    match operation:
        case g.Arithmetic():
            return calculate(operation.formula.code, values)
        case g.Among():
            return values[0] in operation.choices
        case g.Compared():
            return COMPARE[operation.comparator](*values)
        case g.Negated():
            return not values[0]
        case g.Interpolated():
            return on_grid(operation.grid, *values)
        case g.Identical():
            return values[0] == values[1]
        case g.Ratio():
            return values[0] / values[1] if values[1] > 0 else math.inf
        case g.Combined():
            return sum(values, 0.0) if operation.by == "sum" else max(values) if operation.by == "max" else min(values)
        case g.Called():
            return operation.function(*values)
        case _:
            assert_never(operation)


def is_constant(expr: Expr, truth: bool) -> bool:
    return isinstance(expr, Constant) and expr.value is truth


def negation(expr: Expr) -> Expr:
    return expr.part if isinstance(expr, g.Negated) else folded(g.Negated(expr))


def all_of(parts: Iterable[Expr]) -> Expr:
    return _joined(parts, decisive=False)


def any_of(parts: Iterable[Expr]) -> Expr:
    return _joined(parts, decisive=True)


def _joined(parts: Iterable[Expr], *, decisive: bool) -> Expr:
    left: dict[Expr, None] = {}
    for part in parts:
        if is_constant(part, decisive):
            return part
        if not is_constant(part, not decisive):
            alike = isinstance(part, g.Joined) and part.decisive == decisive
            left.update(dict.fromkeys(g.parts_of(part) if alike else (part,)))
    # A part that is always open goes last, so that a back end that stops at it has tried the others.
    ordered = tuple(sorted(left, key=lambda part: part is OPEN))
    return Constant(not decisive) if not ordered else ordered[0] if len(ordered) == 1 else g.Joined(decisive, ordered)


def select(options: Iterable[tuple[Expr, Later]], otherwise: Expr = OPEN) -> Expr:
    reached: list[tuple[Expr, Expr]] = []
    for condition, value in options:
        if condition is OPEN or is_constant(condition, True):
            otherwise = OPEN if condition is OPEN else value()
            break
        if not is_constant(condition, False):
            reached.append((condition, value()))
    while reached and reached[-1][1] is otherwise is OPEN:
        reached.pop()
    return g.Select(tuple(reached), otherwise) if reached else otherwise
