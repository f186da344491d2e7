"""The small language that both fast paths are generated from.

An expression has a value or is *open*. Open stands for anything that is not plainly determined, and the caller then
asks the interpreter. A fast path therefore never has to tell why, and can be wrong only by giving a wrong value.
Anything with an open part is open, unless its class says otherwise.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, assert_never, final

from waler.language.plan.types import Grid
from waler.language.tree import Comparator, Formula


@final
@dataclass(frozen=True, slots=True)
class Constant:
    value: Any


@final
@dataclass(frozen=True, slots=True)
class NoValue:
    """Always open."""


@final
@dataclass(frozen=True, slots=True)
class Fact:
    """In base units; open where it is absent."""

    name: str


@final
@dataclass(frozen=True, slots=True)
class Present:
    name: str


@final
@dataclass(frozen=True, slots=True)
class Bound:
    """The expression that the program holds under this number."""

    number: int


@final
@dataclass(frozen=True, slots=True)
class Arithmetic:
    """A formula with `args` in its slots; open where it has no finite result."""

    formula: Formula
    args: tuple[Expr, ...]


@final
@dataclass(frozen=True, slots=True)
class Interpolated:
    """Open beyond the ends of the grid."""

    grid: Grid
    args: tuple[Expr, ...]


@final
@dataclass(frozen=True, slots=True)
class Combined:
    by: Literal["max", "min", "sum"]
    args: tuple[Expr, ...]


@final
@dataclass(frozen=True, slots=True)
class Ratio:
    """Infinite where the capacity is not positive."""

    demand: Expr
    capacity: Expr


@final
@dataclass(frozen=True, slots=True)
class Compared:
    comparator: Comparator
    left: Expr
    right: Expr


@final
@dataclass(frozen=True, slots=True)
class Identical:
    """Two numbers are equal to the last bit."""

    left: Expr
    right: Expr


@final
@dataclass(frozen=True, slots=True)
class Among:
    subject: Expr
    choices: frozenset[str]


@final
@dataclass(frozen=True, slots=True)
class Negated:
    part: Expr


@final
@dataclass(frozen=True, slots=True)
class Joined:
    """'Or' if `decisive` is true, else 'and'. A part with that truth settles it, even beside an open one."""

    decisive: bool
    args: tuple[Expr, ...]


@final
@dataclass(frozen=True, slots=True)
class Select:
    """Each option is a condition and a value. A condition is reached when all before it are false."""

    options: tuple[tuple[Expr, Expr], ...]
    otherwise: Expr


@final
@dataclass(frozen=True, slots=True)
class Called:
    """Work on lists and records, which only Python does. It is open where the function raises ArithmeticError."""

    function: Callable[..., Any]
    args: tuple[Expr, ...]


@final
@dataclass(frozen=True, slots=True)
class Itemwise:
    """The list of what `body` gives for each item. Open unless the lists are equally long, and not empty."""

    lists: tuple[Expr, ...]
    body: Expr


@final
@dataclass(frozen=True, slots=True)
class ItemInHand:
    """The item of one of the lists of the `Itemwise` around it."""

    of: Expr


Leaf = Constant | NoValue | Fact | Present | Bound | ItemInHand
Operation = Arithmetic | Interpolated | Combined | Ratio | Compared | Identical | Among | Negated | Called
Expr = Leaf | Operation | Joined | Select | Itemwise

OPEN = NoValue()
YES, NO = Constant(True), Constant(False)
MET, NOT_MET = Constant(float("-inf")), Constant(float("inf"))
"""The ratios of a required condition."""


class Root(NamedTuple):
    """One value or check. Where `applies` is false its status is not_applicable; else, with a value, determined.

    The value of a check is its highest ratio. An attestation has no value: where it applies, the job's statements
    decide it.
    """

    applies: Expr
    value: Expr
    section: Expr
    """The section that governs the value, or '' for a given fact."""


class Program(NamedTuple):
    bound: list[Expr]
    """Each refers only to those before it."""
    roots: dict[str, Root]


def parts_of(expr: Expr) -> tuple[Expr, ...]:
    match expr:
        case Bound() | Constant() | NoValue() | Fact() | Present() | ItemInHand():
            return ()
        case Arithmetic() | Interpolated() | Combined() | Joined() | Called():
            return expr.args
        case Select():
            return (*(part for option in expr.options for part in option), expr.otherwise)
        case Compared() | Identical():
            return expr.left, expr.right
        case Ratio():
            return expr.demand, expr.capacity
        case Among():
            return (expr.subject,)
        case Negated():
            return (expr.part,)
        case Itemwise():
            return (*expr.lists, expr.body)
        case _:
            assert_never(expr)


def uses(program: Program, outputs: Iterable[Expr], *, into_calls: bool = True) -> Counter[Bound | Fact | Present]:
    """How often these outputs need each fact and each bound expression. What a loop needs counts as needed twice."""
    counts: Counter[Bound | Fact | Present] = Counter()
    waiting = [(output, 1) for output in outputs]
    while waiting:
        expr, times = waiting.pop()
        if isinstance(expr, Bound | Fact | Present):
            if isinstance(expr, Bound) and expr not in counts:
                waiting.append((program.bound[expr.number], 1))
            counts[expr] += times
        elif into_calls or not isinstance(expr, Called | Itemwise):
            waiting += [(part, 2 if isinstance(expr, Itemwise) else times) for part in parts_of(expr)]
    return counts
