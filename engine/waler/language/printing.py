"""Formulas and conditions as text, in the order and with the brackets they were written with."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Generic, TypeVar, assert_never

from waler.base.text import join_words
from waler.language import tree as t

PLACEHOLDER = re.compile(r"\{([\w.]+)\}")
"""A name in the text of a note."""
Reference = t.Name | t.Field | t.Item | t.InUnit
Namer = Callable[[Reference], str]
"""Writes a reference: as its symbol, its name or its number."""
T = TypeVar("T")
_OPPOSITE: dict[t.Comparator, t.Comparator] = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}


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
            written = (f"{label}: " * bool(label) + term_text(each.term, namer) for label, each in term.written)
            return f"{term.procedure}({', '.join(written)})"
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


class Voice(ABC, Generic[T]):
    """The words for each simple test, said or denied. `condition_words` puts them together."""

    denial = "it is not so that"
    """Stands before a bracket."""
    as_written = False
    """No `not` is worked into a comparison or cancelled, and there are no more brackets than the meaning needs."""

    @abstractmethod
    def comparison(self, left: t.Formula, comparator: t.Comparator, right: t.Formula) -> list[T | str]: ...

    @abstractmethod
    def choice(self, test: t.Is, negated: bool) -> str: ...

    @abstractmethod
    def flag(self, subject: t.Name, negated: bool) -> str: ...

    @abstractmethod
    def described(self, part: str, negated: bool) -> str: ...

    @abstractmethod
    def named(self, subject: t.Name) -> str: ...

    def given(self, subject: t.Name, negated: bool) -> str:
        return f"{self.named(subject)} is {'not ' * negated}given"

    def applies(self, subject: t.Name, negated: bool) -> str:
        return f"{self.named(subject)} {'does not apply' if negated else 'applies'}"

    def always(self, holds: bool) -> str:
        return "always" if holds else "never"


def condition_words(test: t.Test, voice: Voice[T], *, negated: bool = False) -> list[T | str]:
    apart = t.AllOf | t.AnyOf | t.Not | t.Compare | t.Always if voice.as_written else t.AllOf | t.AnyOf
    if negated and isinstance(test, apart):
        return [f"{voice.denial} (", *condition_words(test, voice), ")"]
    match test:
        case t.AllOf() | t.AnyOf():
            return _joined(test, voice)
        case t.Not():
            return condition_words(test.part, voice, negated=not negated)
        case t.Compare():
            return voice.comparison(test.left, _OPPOSITE[test.comparator] if negated else test.comparator, test.right)
        case t.Always():
            return [voice.always(test.holds != negated)]
        case t.Is():
            return [voice.choice(test, negated)]
        case t.Flag():
            return [voice.flag(test.subject, negated)]
        case t.Applies():
            return [voice.applies(test.subject, negated)]
        case t.IsGiven():
            return [voice.given(t.Name(test.fact, key=test.fact), negated)]
        case t.IsDescribed():
            return [voice.described(test.part, negated)]
        case _:
            assert_never(test)


def _joined(test: t.AllOf | t.AnyOf, voice: Voice[T]) -> list[T | str]:
    words: list[T | str] = []
    for part in test.parts:
        said = condition_words(part, voice)
        bracketed = isinstance(part, t.AnyOf) or (isinstance(part, t.AllOf) and not voice.as_written)
        words += [" and " if isinstance(test, t.AllOf) else " or ", *(["(", *said, ")"] if bracketed else said)]
    return words[1:]


class _RuleVoice(Voice[str]):
    """As a rule file says it."""

    denial = "not"
    as_written = True

    def __init__(self, namer: Namer) -> None:
        self._namer = namer

    def comparison(self, left: t.Formula, comparator: t.Comparator, right: t.Formula) -> list[str]:
        return [f"{term_text(left.term, self._namer)} {comparator} {term_text(right.term, self._namer)}"]

    def choice(self, test: t.Is, negated: bool) -> str:
        return f"{test.subject.key} is {'not ' * negated}" + join_words((f'"{each}"' for each in test.choices), "or")

    def flag(self, subject: t.Name, negated: bool) -> str:
        return "not " * negated + subject.key

    def described(self, part: str, negated: bool) -> str:
        return f"{part} is {'not ' * negated}described"

    def named(self, subject: t.Name) -> str:
        return subject.key

    def always(self, holds: bool) -> str:
        return "yes" if holds else "no"


def condition_text(test: t.Test, namer: Namer = by_name) -> str:
    return "".join(condition_words(test, _RuleVoice(namer)))
