"""Builds the terms of a formula so that they print as they are meant, and bounds their size."""

from collections import Counter

from waler.base import limits
from waler.base.errors import Fault, Span
from waler.language.plan.types import Term
from waler.language.plan.walk import terms_in

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "neg": 3, "^": 3}


def refuse_oversized(term: Term, span: Span) -> None:
    level, size = [term], 0
    for _ in range(limits.NESTING):
        level = [argument for inner in level for argument in inner.args]
        size += len(level)
        if size > limits.FORMULA_TERMS:
            break
    if level:
        raise too_long(span)


def too_long(span: Span) -> Fault:
    return Fault("too-large", "With any methods written out, this formula is too long. Split it up.", span)


def bracketed(term: Term, binding: int) -> Term:
    """A method's formula or argument needs brackets where it binds more loosely than its surroundings."""
    return Term("group", (term,)) if _BINDING.get(term.op, 4) < binding else term


def binary(op: str, left: Term, right: Term) -> Term:
    return Term(op, (bracketed(left, _BINDING[op]), bracketed(right, _BINDING[op] + 1)))


def with_distinct_symbols(term: Term) -> Term:
    """Two names that share a symbol in one formula are told apart by a subscript."""
    pairs = {(inner.text, inner.name) for inner in terms_in(term) if inner.op in ("name", "plain")}
    uses = Counter(symbol for symbol, _ in pairs)
    if len(uses) == len(pairs):
        return term
    heads = Counter((symbol, name.partition(".")[0]) for symbol, name in pairs)

    def renamed(inner: Term) -> Term:
        if inner.op not in ("name", "plain") or uses[inner.text] == 1:
            return inner._replace(args=tuple(map(renamed, inner.args)))
        head, _, tail = inner.name.partition(".")
        word = head if heads[inner.text, head] == 1 else (tail or head).rpartition("[")[2]
        stem, prime, _ = inner.text.partition("'")
        return inner._replace(text=f"{stem}_{''.join(filter(str.isalnum, word))}{prime}")

    return renamed(term)
