"""What the parts of a plan are made of."""

from collections.abc import Iterator
from functools import lru_cache
from typing import assert_never

from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.terms import depth_of, items_of, names_of

Piece = p.Step | p.Rule | p.Body | None
Leaf = t.Formula | t.SimpleTest


def conflict_reason(rule: p.Rule | None) -> str:
    """Empty unless the rule is a conflict."""
    return rule.body.reason if rule and isinstance(rule.body, t.Refusal) and rule.body.conflict else ""


def pieces_of(piece: Piece) -> tuple[Piece, ...]:
    """What lies directly within a piece, in reading order."""
    match piece:
        case t.Formula() | t.Is() | t.Flag() | t.Applies() | t.IsGiven() | t.IsDescribed() | t.Always():
            return ()
        case None | t.Choice() | t.Refusal() | p.Attestation() | p.Worst():
            return ()
        case t.AllOf() | t.AnyOf():
            return piece.parts
        case t.Not():
            return (piece.part,)
        case t.Compare():
            return piece.left, piece.right
        case p.Step():
            return (*piece.rules, piece.default)
        case p.Rule():
            return (*(each.test for each in piece.conditions), piece.body, *(each.formula for each in piece.limits))
        case p.Rows():
            return tuple(part for row in piece.rows for part in (row.test, row.result))
        case p.Grid():
            return tuple(axis.at for axis in piece.axes)
        case p.Extreme():
            return tuple(part for candidate in piece.candidates for part in (candidate.test, candidate.formula))
        case p.Comparison():
            return piece.demand, piece.capacity
        case p.Requirement():
            return (piece.test,)
        case _:
            assert_never(piece)


def leaves(piece: Piece) -> Iterator[Leaf]:
    """Every formula and every simple test in a piece, in reading order."""
    waiting = [piece]
    while waiting:
        inner = waiting.pop()
        if isinstance(inner, Leaf):
            yield inner
        waiting += reversed(pieces_of(inner))


def references_in(piece: Piece) -> Iterator[t.Name]:
    """Each mention of a name whose value the piece reads."""
    for leaf in leaves(piece):
        if isinstance(leaf, t.Formula):
            yield from names_of(leaf.term)
        elif isinstance(leaf, t.Is | t.Flag | t.Applies):
            yield leaf.subject


def names_in(piece: Piece, *, asked_if_given: bool = False) -> list[str]:
    """The keys of the steps whose values a piece reads; also, on request, the facts it only asks about."""
    keys: dict[str, None] = {}
    for leaf in leaves(piece):
        if isinstance(leaf, t.Formula):
            keys.update(dict.fromkeys(leaf.names))
        elif isinstance(leaf, t.Is | t.Flag | t.Applies):
            keys[leaf.subject.key] = None
        elif asked_if_given and isinstance(leaf, t.IsGiven):
            keys[leaf.fact] = None
    return list(keys)


def asked_in(piece: Piece) -> frozenset[str]:
    """The facts that it asks to be given, and the parts, each with a dot after it, that it asks to be described."""
    tests = (leaf for leaf in leaves(piece) if isinstance(leaf, t.IsGiven | t.IsDescribed))
    return frozenset(test.fact if isinstance(test, t.IsGiven) else f"{test.part}." for test in tests)


def items_in(piece: Piece) -> Iterator[t.Item]:
    """The lists that make a piece give one result for each item."""
    for leaf in leaves(piece):
        if isinstance(leaf, t.Formula) and not leaf.only_names:
            yield from items_of(leaf.term)


def nesting_of(piece: Piece) -> int:
    if isinstance(piece, t.Formula):
        return depth_of(piece.term)
    return 1 + max(map(nesting_of, pieces_of(piece)), default=0)


@lru_cache(maxsize=4096)
def parts_of(name: str) -> tuple[str, ...]:
    """The parts that a fact lies under: 'a.b.c' is under 'a' and 'a.b'."""
    return tuple(name[:end] for end, letter in enumerate(name) if letter == ".")
