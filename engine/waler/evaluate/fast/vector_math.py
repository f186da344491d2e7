"""Formulas and interpolated tables as Polars expressions."""

import ast
import math
import operator
from collections.abc import Callable
from functools import reduce
from itertools import pairwise
from typing import Any

import polars as pl

from waler.base.numbers import TOLERANCE
from waler.evaluate.fast.thresholds import equal_range
from waler.evaluate.prove.intervals import Bounds
from waler.language import tree as t
from waler.language.plan.types import Axis, Grid
from waler.language.terms import children, terms_in
from waler.language.tree import Formula

_ARITHMETIC = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv}
_CANCELLED = 1e-5
"""Polars can differ from Python in the last bit. A divisor that cancels to this share of its terms magnifies that."""


def _expr(part: Any) -> pl.Expr:
    return part if isinstance(part, pl.Expr) else pl.lit(part, pl.Float64)


def _method(name: str) -> Callable[[Any], Any]:
    return lambda part: getattr(_expr(part), name)()


def _floor(x: Any) -> pl.Expr:
    return (_expr(x) + _expr(x).abs() * TOLERANCE).floor()


def _ceiling(x: Any) -> pl.Expr:
    return (_expr(x) - _expr(x).abs() * TOLERANCE).ceil()


FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: _method(name) for name in ("abs", "sqrt", "exp", "log", "sin", "cos", "tan")},
    **{name: _method("arc" + name[1:]) for name in ("asin", "acos", "atan")},
    "min": lambda *parts: pl.min_horizontal(*map(_expr, parts)),
    "max": lambda *parts: pl.max_horizontal(*map(_expr, parts)),
    "pow": lambda base, exponent: _expr(base).pow(exponent),
    "floor": _floor,
    "ceiling": _ceiling,
    "round": lambda x, step: _floor(_expr(x) / _expr(step).abs() + 0.5) * _expr(step).abs(),
    "round_down": lambda x, step: _floor(_expr(x) / _expr(step).abs()) * _expr(step).abs(),
    "round_up": lambda x, step: _ceiling(_expr(x) / _expr(step).abs()) * _expr(step).abs(),
}


def hides_nulls(formula: Formula) -> bool:
    """Whether Polars could give it a number although an argument is null."""
    cancelled = any(f"{{{slot}}}" not in formula.code for slot in range(len(formula.slots)))
    return cancelled or any(_work_of(term) in ("^", "min", "max") for term in terms_in(formula.term))


def _work_of(term: t.Term) -> str:
    return term.operator if isinstance(term, t.Binary) else term.function if isinstance(term, t.Call) else ""


def always_finite(formula: Formula, bounds: Bounds) -> bool:
    """Whether the ranges of the facts keep every step of it finite."""
    if not formula.only_names:
        return False
    for term in terms_in(formula.term):
        (low, high), inner = bounds.of_term(term), [bounds.of_term(each) for each in children(term)]
        work = _work_of(term)
        divides = work in ("/", "round", "round_down", "round_up")
        if not max(-low, high) < 1e100 or (divides and inner[1].low <= 0 <= inner[1].high):
            return False
        if work in ("^", "sqrt", "ln", "asin", "acos"):
            whole = work == "^" and inner[1].low == inner[1].high >= 0 and inner[1].low % 1 == 0
            if not whole and (inner[0].low <= 0 or (work in ("asin", "acos") and inner[0].high >= 1)):
                return False
    return True


def guarded(formula: Formula, args: list[pl.Expr]) -> pl.Expr:
    """Null where any step of it is not finite, even if a later one would hide that, or a divisor all but cancels."""
    slots = {f"x{index}": each for index, each in enumerate(args)}
    sound: list[pl.Expr] = []

    def build(node: ast.expr) -> pl.Expr:
        match node:
            case ast.Name(name):
                return slots[name]
            case ast.UnaryOp(operand=operand):
                return -build(operand)
            case ast.BinOp(left, op, right):
                value, can_fail = _ARITHMETIC[type(op)](build(left), build(right)), isinstance(op, ast.Div)
                if can_fail and isinstance(right, ast.BinOp) and isinstance(right.op, ast.Add):
                    sound.append(build(right).abs() > _CANCELLED * build(right.left).abs())
            case ast.Call(ast.Name(name), parts):
                value, can_fail = FUNCTIONS[name](*map(build, parts)), name not in ("min", "max", "abs")
            case _:
                return _expr(ast.literal_eval(node))
        if can_fail:
            sound.append(value.is_finite())
        return _expr(value)

    value = build(ast.parse(formula.code.format(*slots), mode="eval").body)
    return pl.when(reduce(operator.and_, sound, value.is_finite())).then(value)


def interpolated(grid: Grid, at: list[pl.Expr]) -> pl.Expr:
    down, *across = (_weights(axis, each) for axis, each in zip(grid.axes, at, strict=True))
    return _weighted(down, [_weighted(across[0], list(row)) if across else row[0] for row in grid.cells])


def _weights(axis: Axis, at: pl.Expr) -> list[pl.Expr]:
    """The share of each point; null beyond the ends. A number that counts as equal to a point gives it all."""
    low = -math.inf if axis.holds_below else equal_range(axis.points[0])[0]
    high = math.inf if axis.holds_above else equal_range(axis.points[-1])[1]
    passed = [
        pl.when(at <= equal_range(a)[1]).then(0.0).when(at >= equal_range(b)[0]).then(1.0).otherwise((at - a) / (b - a))
        for a, b in pairwise(axis.points)
    ]
    within = pl.when(at.is_between(low, high)).then(1.0)
    return [before - after for before, after in pairwise([within, *passed, _expr(0.0)])]


def _weighted(weights: list[pl.Expr], values: list[Any]) -> pl.Expr:
    terms: list[pl.Expr] = [weight * value for weight, value in zip(weights, values, strict=True)]
    return reduce(pl.Expr.add, terms)
