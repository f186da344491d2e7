"""Builds formulas, conditions and table cells from their parse trees."""

import re
import textwrap
from dataclasses import replace
from typing import Any, get_args

from lark import Token, v_args
from lark.exceptions import VisitError
from lark.visitors import Transformer_NonRecursive

from waler.base.errors import Fault
from waler.language import tree as t
from waler.language.model.items import Word
from waler.language.syntax.parser import locate, parse, whole_span
from waler.language.syntax.statements import Piece

_COMPARATORS: dict[str, t.Comparator] = {
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    **{each: each for each in get_args(t.Comparator)},
}
_OPERATORS: dict[str, t.Operator] = {each: each for each in get_args(t.Operator)}
_LIST_ITEM = re.compile(r"(-|\(?[a-z0-9]{1,2}\))\s")
Words = tuple[Word, ...]


def as_term(written: t.Written) -> t.Term:
    if not isinstance(written, t.Term):
        raise Fault("type", "A number is needed here, but this is a condition or a choice.", written.span)
    return written


def as_test(written: t.Written) -> t.Test:
    while isinstance(written, t.Group):
        written = written.inner
    if isinstance(written, t.Name) and not written.by_equation:
        return t.Flag(written, span=written.span)
    if not isinstance(written, t.Test):
        raise not_a_condition(written)
    return written


def not_a_condition(written: t.Written) -> Fault:
    return Fault("type", "A condition is needed here. Compare this with something, using < or 'is'.", written.span)


@v_args(inline=True)
class ExpressionBuilder(Transformer_NonRecursive[Token, Any]):
    """Has one method for each rule of the grammar, which Lark calls with that rule's children already built."""

    def __init__(self, piece: Piece, file: str) -> None:
        super().__init__()
        self.piece = piece
        self.file = file
        self.span = whole_span(piece, file)

    def build(self, start: str) -> Any:
        try:
            return self.transform(parse(self.piece, start, self.file))
        except VisitError as error:
            raise error.orig_exc from None

    def __default_token__(self, token: Token) -> Word:
        text = _unquote(token) if token.type == "STRING" else str(token)
        return Word(text=text, span=locate(token, self.piece, self.file))

    def choices(self, *words: Word) -> Words:
        return words

    names = sections = choices

    def state(self, word: Word) -> Word:
        return word

    column = state

    def binary(self, left: t.Written, sign: Word, right: t.Written) -> t.Written:
        span = left.span.through(right.span)
        if sign.text in _OPERATORS:
            return t.Binary(_OPERATORS[sign.text], as_term(left), as_term(right), span=span)
        if sign.text in _COMPARATORS:
            return t.Compare(_COMPARATORS[sign.text], t.Formula(as_term(left)), t.Formula(as_term(right)), span=span)
        return (t.AllOf if sign.text == "and" else t.AnyOf)((as_test(left), as_test(right)), span=span)

    def prefix(self, sign: Word, operand: t.Written) -> t.Negative | t.Not:
        span = sign.span.through(operand.span)
        return t.Negative(as_term(operand), span=span) if sign.text == "-" else t.Not(as_test(operand), span=span)

    def is_choice(self, name: Word, negated: Word | None, choices: Words) -> t.Test:
        texts, spans = tuple(word.text for word in choices), tuple(word.span for word in choices)
        return _unless(negated, t.Is(self.name(name), texts, spans, span=name.span.through(spans[-1])))

    def is_state(self, name: Word, negated: Word | None, state: Word) -> t.Test:
        return _unless(negated, (t.IsGiven if state.text == "given" else t.IsDescribed)(name.text, span=name.span))

    def value_applies(self, name: Word, negated: Word | None = None) -> t.Test:
        return _unless(negated, t.Applies(self.name(name), span=name.span))

    def truth(self, word: Word) -> t.Always:
        return t.Always(word.text == "yes", span=word.span)

    def number(self, digits: Word, unit: Word | None) -> t.Number:
        if "," in digits.text:
            plain = digits.text.replace(",", "")
            raise Fault("syntax", f"Write {plain}, or put a space after the comma for two numbers.", digits.span)
        text = digits.text.replace("_", "")
        if unit is None:
            return t.Number(text, span=digits.span)
        return t.Number(text, unit.text, unit_span=unit.span, span=digits.span.through(unit.span))

    def name(self, name: Word) -> t.Name:
        return t.Name(name.text, name.text, span=name.span)

    def name_in_case(self, name: Word, _: Word, cases: Words, __: Word) -> t.Name:
        return t.Name(name.text, name.text, cases=tuple(word.text for word in cases), span=name.span)

    def equation_reference(self, label: Word) -> t.Name:
        text = f"Eq. {label.text[3:].strip()}"
        return t.Name(text, text, by_equation=True, span=label.span)

    def call(self, name: Word, *rest: Any) -> t.Call:
        *arguments, closing = rest
        labels, terms = zip(*arguments, strict=True)
        return t.Call(name.text, terms, labels if any(labels) else (), span=name.span.through(closing.span))

    def argument(self, label: Word | None, value: t.Written) -> tuple[str, t.Term]:
        return label.text if label else "", as_term(value)

    def list_of(self, opening: Word, *rest: Any) -> t.ListOf:
        *parts, closing = rest
        return t.ListOf(tuple(t.Formula(as_term(part)) for part in parts), span=opening.span.through(closing.span))

    def group(self, opening: Word, inner: t.Written, closing: Word, unit: Word | None) -> t.Written:
        span = opening.span.through((unit or closing).span)
        if unit:
            return t.WithUnit(as_term(inner), unit.text, unit_span=unit.span, span=span)
        return t.Group(inner, span=span) if isinstance(inner, t.Term) else replace(inner, span=span)

    def choice(self, text: Word) -> t.Choice:
        return t.Choice(text.text, span=text.span)

    def undetermined(self, reason: Word) -> t.Refusal:
        return t.Refusal(reason.text, span=reason.span)


@v_args(inline=True)
class CellBuilder(ExpressionBuilder):
    """Builds a table's cell as a condition on the name that heads its column."""

    def __init__(self, piece: Piece, file: str, heading: str) -> None:
        super().__init__(piece, file)
        self._subject = Word(text=heading, span=self.span)

    def _compared(self, comparator: t.Comparator, value: t.Written) -> t.Compare:
        return t.Compare(comparator, t.Formula(self.name(self._subject)), t.Formula(as_term(value)), span=self.span)

    def match_any(self) -> t.Test:
        return t.YES

    def match_truth(self, truth: t.Always) -> t.Test:
        flag = as_test(self.name(self._subject))
        return flag if truth.holds else t.Not(flag, span=self.span)

    def match_choices(self, choices: Words) -> t.Test:
        return self.is_choice(self._subject, None, choices)

    def match_other_choices(self, choices: Words) -> t.Test:
        return t.Not(self.match_choices(choices), span=self.span)

    def match_equal(self, value: t.Written) -> t.Test:
        return self._compared("=", value)

    def match_between(self, low: t.Written, high: t.Written) -> t.Test:
        low, high = ends_of_range(low, high)
        return self.match_bounds(self._compared(">=", low), self._compared("<=", high))

    def match_bounds(self, *bounds: t.Compare) -> t.Test:
        return bounds[0] if len(bounds) == 1 else t.AllOf(bounds, span=self.span)

    def bound(self, sign: Word, value: t.Written) -> t.Compare:
        return self._compared(_COMPARATORS[sign.text], value)


def ends_of_range(low: t.Written, high: t.Written) -> tuple[t.Term, t.Term]:
    """The low end of '-5 to 10 ft' takes the unit of the high end."""
    top = high.inner if isinstance(high, t.Negative) else high

    def in_unit(term: t.Term) -> t.Term:
        if isinstance(term, t.Negative):
            return replace(term, inner=in_unit(term.inner))
        if isinstance(term, t.Number) and isinstance(top, t.Number) and not term.unit:
            return replace(term, unit=top.unit, unit_span=top.unit_span)
        return term

    return in_unit(as_term(low)), as_term(high)


def _unless(negated: Word | None, test: t.Test) -> t.Test:
    return t.Not(test, span=test.span) if negated else test


def _unquote(token: str) -> str:
    """Lines of a long text run together; a blank line starts a paragraph and a list item a line."""
    if not token.startswith('"""'):
        return re.sub(r'\\(["\\])', r"\1", token[1:-1])
    paragraphs = []
    for block in re.split(r"\n\s*\n", textwrap.dedent(token[3:-3]).strip()):
        lines = [" ".join(line.split()) for line in block.split("\n")]
        paragraphs.append("".join(("\n" if _LIST_ITEM.match(line) else " ") + line for line in lines).strip())
    return "\n\n".join(paragraphs)
