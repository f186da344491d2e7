"""The small language that both fast paths are generated from, with constants folded as it is built.

An expression has a value or is *open*. Open stands for anything that is not plainly determined, and the caller then
asks the interpreter. A fast path therefore never has to tell why, and can be wrong only by giving a wrong value.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import Any, NamedTuple

from waler.base.numbers import COMPARE
from waler.evaluate.interpret.interpolation import interpolate
from waler.language.plan.arithmetic import calculate
from waler.language.plan.types import Grid
from waler.language.tree import Formula
from waler.language.values import Value


class Expr(NamedTuple):
    """
    constant      `data`
    open          never has a value
    input         the fact named `data`, in base units; open where it is absent
    present       whether the fact named `data` is there
    bound         the expression bound to the key `data`
    formula       the Formula `data`, with `args` in its slots; open where it has no finite result
    grid          the Grid `data` at `args`; open beyond its ends
    compare       `args[0]` and `args[1]` by the operator `data`, under the comparison rule
    identical     whether two numbers are equal to the last bit
    among         whether `args[0]` is one of the choices `data`
    max, min, sum, ratio     of `args`; a ratio is infinite where its second is not positive
    not, and, or  three-valued: 'and' is false if any part is, even beside an open one, and 'or' likewise true
    select        `args` are condition, value, ..., otherwise. A condition is reached when all before it are false

    Apart from the last two lines, anything with an open argument is open.
    """

    op: str
    args: tuple[Expr, ...] = ()
    data: Any = None


OPEN = Expr("open")
YES, NO = Expr("constant", (), True), Expr("constant", (), False)


class Root(NamedTuple):
    """One value or check. Where `applies` is false its status is not_applicable; else, with a value, determined.

    The value of a check is its highest ratio. A required condition has the ratio -inf if it is met, and +inf if it is
    not. An attestation has no value: where it applies, the job's statements decide it.
    """

    applies: Expr
    value: Expr
    section: Expr
    """The section that governs the value, or '' for a given fact."""


class Program(NamedTuple):
    bound: dict[str, Expr]
    """In order: each refers only to those before it."""
    roots: dict[str, Root]
    decisions: list[Expr]
    """The simple tests that vary. Cases that agree on all of them take the same path through the rules."""


def uses(program: Program, outputs: Iterable[Expr]) -> Counter[str]:
    """How often each bound expression is needed for these outputs."""
    counts: Counter[str] = Counter()
    waiting = list(outputs)
    while waiting:
        expr = waiting.pop()
        waiting += expr.args
        if expr.op == "bound":
            counts[expr.data] += 1
            waiting += [program.bound[expr.data]] * (counts[expr.data] == 1)
    return counts


def constant(value: Value) -> Expr:
    return Expr("constant", (), value)


def is_constant(expr: Expr, value: bool) -> bool:
    return expr.op == "constant" and expr.data is value


def strict(op: str, args: Iterable[Expr], data: Any = None) -> Expr:
    """An operation that is open if any argument is."""
    parts = tuple(args)
    if any(part.op == "open" for part in parts):
        return OPEN
    if any(part.op != "constant" for part in parts):
        return parts[0] if op in ("max", "min", "sum") and len(parts) == 1 else Expr(op, parts, data)
    try:
        value = _folded(op, [part.data for part in parts], data)
    except ArithmeticError:
        return OPEN
    return constant(value) if isinstance(value, float | bool | str) else OPEN


def _folded(op: str, values: list[Any], data: Any) -> object:
    if isinstance(data, Formula):
        return calculate(data.code, values)
    if isinstance(data, Grid):
        return interpolate(data, values, "")
    match op:
        case "compare":
            return COMPARE[data](*values)
        case "identical":
            return values[0] == values[1]
        case "among":
            return values[0] in data
        case "not":
            return not values[0]
        case "ratio":
            return values[0] / values[1] if values[1] > 0 else float("inf")
    return max(values) if op == "max" else min(values) if op == "min" else sum(values, 0.0)


def negation(expr: Expr) -> Expr:
    return expr.args[0] if expr.op == "not" else strict("not", [expr])


def all_of(parts: Iterable[Expr]) -> Expr:
    return _joined("and", parts, decisive=False)


def any_of(parts: Iterable[Expr]) -> Expr:
    return _joined("or", parts, decisive=True)


def _joined(op: str, parts: Iterable[Expr], *, decisive: bool) -> Expr:
    left: dict[Expr, None] = {}
    for part in parts:
        if is_constant(part, decisive):
            return part
        if not is_constant(part, not decisive):
            left.update(dict.fromkeys(part.args if part.op == op else (part,)))
    # A part that is always open goes last, so that a back end that stops at it has tried the others.
    ordered = tuple(sorted(left, key=lambda part: part.op == "open"))
    return constant(not decisive) if not ordered else ordered[0] if len(ordered) == 1 else Expr(op, ordered)


def select(options: Iterable[tuple[Expr, Any]], otherwise: Expr = OPEN) -> Expr:
    """Each value is a function that gives it, so that one that cannot be reached is never compiled."""
    args: list[Expr] = []
    for condition, value in options:
        if condition.op == "open" or is_constant(condition, True):
            otherwise = OPEN if condition.op == "open" else value()
            break
        if not is_constant(condition, False):
            args += [condition, value()]
    while args and args[-1].op == otherwise.op == "open":
        del args[-2:]
    return Expr("select", (*args, otherwise)) if args else otherwise
