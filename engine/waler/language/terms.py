"""Walks and rebuilds the terms of a formula."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import assert_never

from waler.language import tree as t


def children(term: t.Term) -> tuple[t.Term, ...]:
    match term:
        case t.Name() | t.Number():
            return ()
        case t.Binary():
            return term.left, term.right
        case t.Group() | t.Negative() | t.WithUnit():
            return (term.inner,)
        case t.Call():
            return term.args
        case t.InUnit() | t.Item():
            return (term.of,)
        case t.Field():
            return (term.record,)
        case t.Each():
            return (term.formula.term,)
        case t.ListOf():
            return tuple(part.term for part in term.parts)
        case t.ListCall() | t.ProcedureCall():
            return tuple(argument.term for argument in term.args)
        case _:
            assert_never(term)


def terms_in(term: t.Term) -> Iterator[t.Term]:
    """The term and all within it, in reading order."""
    waiting = [term]
    while waiting:
        yield (inner := waiting.pop())
        waiting += reversed(children(inner))


def names_of(term: t.Term) -> Iterator[t.Name]:
    return (inner for inner in terms_in(term) if isinstance(inner, t.Name))


def items_of(term: t.Term) -> Iterator[t.Item]:
    """The lists that make a term give one result for each item."""
    if isinstance(term, t.Item):
        yield term
    elif not isinstance(term, t.Each):
        for child in children(term):
            yield from items_of(child)


def depth_of(term: t.Term) -> int:
    depth, level = 0, [term]
    while level:
        depth, level = depth + 1, [child for inner in level for child in children(inner)]
    return depth


class Renaming:
    """Copies terms with something else in the place of each name. `finish` makes a formula of an inner term."""

    def __init__(self, of_name: Callable[[t.Name], t.Name | t.Number], finish: Callable[[t.Term], t.Formula]) -> None:
        self._of_name = of_name
        self._finish = finish

    def formula(self, formula: t.Formula) -> t.Formula:
        return self._finish(self.term(formula.term))

    def term(self, term: t.Term) -> t.Term:
        match term:
            case t.Number():
                return term
            case t.Name():
                return self._of_name(term)
            case t.Binary():
                return t.Binary(term.operator, self.term(term.left), self.term(term.right), span=term.span)
            case t.Group() | t.Negative() | t.WithUnit():
                return replace(term, inner=self.term(term.inner))
            case t.Call():
                return replace(term, args=tuple(map(self.term, term.args)))
            case t.InUnit() | t.Item():
                of = self.term(term.of)
                if isinstance(term, t.Item):
                    return replace(term, of=of) if isinstance(of, t.Operand) else of
                return replace(term, of=of) if isinstance(of, t.Name | t.Item) else of
            case t.Field():
                record = self._of_name(term.record)
                return replace(term, record=record) if isinstance(record, t.Name) else record
            case t.Each():
                return replace(term, formula=self.formula(term.formula))
            case t.ListOf():
                return replace(term, parts=tuple(map(self.formula, term.parts)))
            case t.ListCall() | t.ProcedureCall():
                return replace(term, args=tuple(map(self.formula, term.args)))
            case _:
                assert_never(term)
