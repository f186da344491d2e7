"""Formulas and conditions as text, in the order and with the brackets they were written with."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import assert_never

from waler.base.text import join_words
from waler.language import tree as t

PLACEHOLDER = re.compile(r"\{([\w.]+)\}")
"""A name in the text of a note."""
Reference = t.Name | t.Field | t.Item | t.InUnit
Namer = Callable[[Reference], str]
"""Writes a reference: as its symbol, its name or its number."""


def by_symbol(term: Reference) -> str:
    if isinstance(term, t.Name):
        return term.symbol
    if isinstance(term, t.Field):
        return f"{term.record.symbol}.{term.field}"
    return term_text(term.of)


def by_name(term: Reference) -> str:
    if isinstance(term, t.Name):
        return term.key
    if isinstance(term, t.Field):
        return f"{term.record.key}.{term.field}"
    return f"({by_name(term.of)} in {term.unit})" if isinstance(term, t.InUnit) else term_text(term.of, by_name)


def with_unit(number: str, unit: str) -> str:
    return f"{number}{unit}" if unit in ("", "%") else f"{number} {unit}"


def term_text(term: t.Term, namer: Namer = by_symbol) -> str:
    def listed(terms: Iterable[t.Term]) -> str:
        return ", ".join(term_text(each, namer) for each in terms)

    match term:
        case t.Name() | t.InUnit() | t.Field() | t.Item():
            return namer(term)
        case t.Number():
            return with_unit(term.text, term.unit)
        case t.Binary(operator="^"):
            return f"{_operand(term.left, namer, tight=True)}^{_operand(term.right, namer, tight=True)}"
        case t.Binary():
            right = _operand(term.right, namer, tight=term.operator == "/")
            return f"{term_text(term.left, namer)} {term.operator} {right}"
        case t.Group():
            return f"({term_text(term.inner, namer)})"
        case t.WithUnit():
            return f"({term_text(term.inner, namer)}) {term.unit}"
        case t.Negative():
            return "-" + _operand(term.inner, namer, tight=False)
        case t.Call():
            return f"{term.function}({listed(term.args)})"
        case t.ListCall():
            return f"{term.function}({listed(each.term for each in term.args)})"
        case t.ProcedureCall():
            return f"{term.procedure}({listed(each.term for each in term.args)})"
        case t.ListOf():
            return f"[{listed(each.term for each in term.parts)}]"
        case t.Each():
            # Within it a list is shown whole, even while the rule around it is at one item.
            return term_text(term.formula.term, lambda each: namer(_whole(each)))
        case _:
            assert_never(term)


def _whole(term: Reference) -> Reference:
    if isinstance(term, t.InUnit) and isinstance(term.of, t.Item) and isinstance(term.of.of, t.Name):
        return replace(term, of=term.of.of)
    return term.of if isinstance(term, t.Item) and isinstance(term.of, t.Name | t.Field) else term


def _operand(term: t.Term, namer: Namer, *, tight: bool) -> str:
    """Brackets a number put in for a symbol where its sign or its unit would bind the wrong way."""
    text = term_text(term, namer)
    if not isinstance(term, Reference | t.Number | t.WithUnit) or (isinstance(term, t.InUnit) and text[0] == "("):
        return text
    return f"({text})" if text[0] == "-" or (tight and (" " in text or text[-1] == "%")) else text


def condition_text(test: t.Test, namer: Namer = by_name) -> str:
    match test:
        case t.AllOf() | t.AnyOf():
            texts = (
                f"({condition_text(part, namer)})" if isinstance(part, t.AnyOf) else condition_text(part, namer)
                for part in test.parts
            )
            return (" and " if isinstance(test, t.AllOf) else " or ").join(texts)
        case t.Not():
            part = test.part
            return _stated(part, "not ") if isinstance(part, _Stated) else f"not ({condition_text(part, namer)})"
        case t.Compare():
            return f"{term_text(test.left.term, namer)} {test.comparator} {term_text(test.right.term, namer)}"
        case t.Always():
            return "yes" if test.holds else "no"
        case t.Is() | t.Flag() | t.Applies() | t.IsGiven() | t.IsDescribed():
            return _stated(test, "")
        case _:
            assert_never(test)


_Stated = t.Is | t.Flag | t.Applies | t.IsGiven | t.IsDescribed


def _stated(test: _Stated, negated: str) -> str:
    match test:
        case t.Is():
            return f"{test.subject.key} is {negated}" + join_words((f'"{choice}"' for choice in test.choices), "or")
        case t.IsGiven():
            return f"{test.fact} is {negated}given"
        case t.IsDescribed():
            return f"{test.part} is {negated}described"
        case t.Applies():
            return f"{test.subject.key} {'does not apply' if negated else 'applies'}"
        case t.Flag():
            return negated + test.subject.key
        case _:
            assert_never(test)
