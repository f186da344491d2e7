"""Builds the terms of a formula so that they print as they are meant, and bounds their size."""

from collections import Counter
from dataclasses import replace

from waler.base import limits
from waler.base.errors import Fault, Span
from waler.language import tree as t
from waler.language.compile.code import formula_of
from waler.language.terms import Renaming, children, names_of

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}
SIGNED, ATOM = 3, 4


def refuse_oversized(term: t.Term, span: Span) -> None:
    level, size = [term], 0
    for _ in range(limits.NESTING + 2):  # a name can lie under an item and a unit
        level = [child for inner in level for child in children(inner)]
        size += sum(not isinstance(each, t.InUnit) for each in level)
        if not level or size > limits.FORMULA_TERMS:
            break
    if level:
        raise too_long(span)


def too_long(span: Span) -> Fault:
    return Fault("too-large", "With any methods written out, this formula is too long. Split it up.", span)


def bracketed(term: t.Term, binding: int) -> t.Term:
    """A method's formula or argument needs brackets where it binds more loosely than its surroundings."""
    own = _BINDING[term.operator] if isinstance(term, t.Binary) else SIGNED if isinstance(term, t.Negative) else ATOM
    return t.Group(term, span=term.span) if own < binding else term


def binary(written: t.Binary, left: t.Term, right: t.Term) -> t.Binary:
    operator = written.operator
    bindings = (ATOM, SIGNED) if operator == "^" else (_BINDING[operator], _BINDING[operator] + 1)
    return t.Binary(operator, bracketed(left, bindings[0]), bracketed(right, bindings[1]), span=written.span)


def with_distinct_symbols(term: t.Term) -> t.Term:
    """Two names that share a symbol in one formula are told apart by a subscript."""
    distinct = {(name.symbol, name.key): name for name in names_of(term)}.values()
    uses = Counter(name.symbol for name in distinct)
    if len(uses) == len(distinct):
        return term
    heads = Counter((name.symbol, name.name.partition(".")[0]) for name in distinct)

    def renamed(name: t.Name) -> t.Name:
        if uses[name.symbol] == 1:
            return name
        head, _, tail = name.name.partition(".")
        word = head if heads[name.symbol, head] == 1 else "".join(name.cases) or tail or head
        stem, prime, _ = name.symbol.partition("'")
        return replace(name, symbol=f"{stem}_{''.join(filter(str.isalnum, word))}{prime}")

    return Renaming(renamed, formula_of).term(term)
