"""Builds formulas, conditions and table cells from their parse trees."""

import re
import textwrap
from typing import Any

from lark import Token, Tree

from waler.base.errors import Fault, Span
from waler.language.model.items import Expr, Match, Word
from waler.language.syntax.parser import first_line, locate, parse
from waler.language.syntax.statements import Piece

_SIGNS = {"≤": "<=", "≥": ">=", "≠": "!="}
_LIST_ITEM = re.compile(r"(-|\(?[a-z0-9]{1,2}\))\s")


class ExpressionBuilder:
    """Has one method for each rule of the grammar, called with that rule's children already built."""

    def __init__(self, piece: Piece, file: str) -> None:
        self.piece = piece
        self.file = file
        self.span = first_line(piece, file)

    def build(self, start: str) -> Any:
        return self._build(parse(self.piece, start, self.file))

    def _build(self, node: Tree[Token] | Token | None) -> Any:
        if isinstance(node, Tree):
            return getattr(self, f"on_{node.data}")(*map(self._build, node.children))
        if node is None:
            return None
        text = _unquote(node) if node.type == "STRING" else str(node)
        return Word(text=text, span=locate(node, self.piece, self.file))

    def _gather(self, *children: Any) -> tuple[Any, ...]:
        return children

    def _only(self, child: Any) -> Any:
        return child

    on_choices = on_names = on_sections = _gather
    on_state = _only

    def on_binary(self, left: Expr, operator: Word, right: Expr) -> Expr:
        op = _SIGNS.get(operator.text, operator.text)
        return Expr(op=op, args=(left, right), span=_join(left.span, right.span))

    def on_prefix(self, operator: Word, operand: Expr) -> Expr:
        op = "neg" if operator.text == "-" else "not"
        return Expr(op=op, args=(operand,), span=_join(operator.span, operand.span))

    def on_is_choice(self, name: Word, negated: Word | None, choices: tuple[Word, ...]) -> Expr:
        return _negate(Expr(op="is", text=name.text, choices=choices, span=name.span), negated)

    def on_is_state(self, name: Word, negated: Word | None, state: Word) -> Expr:
        return _negate(Expr(op=state.text, text=name.text, span=name.span), negated)

    def on_value_applies(self, name: Word, negated: Word | None = None) -> Expr:
        return _negate(Expr(op="applies", text=name.text, span=name.span), negated)

    def on_truth(self, word: Word) -> Expr:
        return Expr(op=word.text, span=word.span)

    def on_number(self, digits: Word, unit: Word | None) -> Expr:
        if "," in digits.text:
            plain = digits.text.replace(",", "")
            raise Fault("syntax", f"Write {plain}, or put a space after the comma for two numbers.", digits.span)
        span = _join(digits.span, unit.span) if unit else digits.span
        return Expr(op="number", text=digits.text.replace("_", ""), unit=unit, span=span)

    def on_name(self, name: Word) -> Expr:
        return Expr(op="name", text=name.text, span=name.span)

    def on_name_in_case(self, name: Word, cases: tuple[Word, ...]) -> Expr:
        return Expr(op="name", text=name.text, choices=cases, span=name.span)

    def on_equation_reference(self, label: Word) -> Expr:
        return Expr(op="equation", text=f"Eq. {label.text[3:].strip()}", span=label.span)

    def on_call(self, name: Word, *rest: Any) -> Expr:
        return Expr(op="call", text=name.text, args=rest[:-1], span=_join(name.span, rest[-1].span))

    def on_group(self, opening: Word, inner: Expr, closing: Word, unit: Word | None) -> Expr:
        return Expr(op="group", args=(inner,), unit=unit, span=_join(opening.span, (unit or closing).span))

    def on_choice(self, text: Word) -> Expr:
        return Expr(op="choice", text=text.text, span=text.span)

    def on_undetermined(self, reason: Word) -> Expr:
        return Expr(op="undetermined", text=reason.text, span=reason.span)

    def _match(self, op: str, **fields: Any) -> Match:
        return Match(op=op, text=self.piece.text, span=self.span, **fields)

    def on_match_any(self) -> Match:
        return self._match("any")

    def on_match_truth(self, truth: Expr) -> Match:
        return self._match("truth", truth=truth.op == "yes")

    def on_match_choices(self, choices: tuple[Word, ...]) -> Match:
        return self._match("choices", choices=choices)

    def on_match_other_choices(self, choices: tuple[Word, ...]) -> Match:
        return self._match("others", choices=choices)

    def on_match_equal(self, value: Expr) -> Match:
        return self._match("bounds", bounds=(("=", value),))

    def on_match_between(self, low: Expr, high: Expr) -> Match:
        top = high.args[0] if high.op == "neg" else high
        if top.op == "number":
            low = _in_unit(low, top.unit)
        return self._match("bounds", bounds=((">=", low), ("<=", high)))

    def on_match_bounds(self, *bounds: tuple[str, Expr]) -> Match:
        return self._match("bounds", bounds=bounds)

    def on_bound(self, operator: Word, value: Expr) -> tuple[str, Expr]:
        return _SIGNS.get(operator.text, operator.text), value


def _in_unit(expr: Expr, unit: Word | None) -> Expr:
    """The low end of '-5 to 10 ft' takes the unit of the high end."""
    if expr.op == "neg":
        return expr.model_copy(update={"args": (_in_unit(expr.args[0], unit),)})
    return expr.model_copy(update={"unit": unit}) if expr.op == "number" and expr.unit is None else expr


def _negate(test: Expr, negated: Word | None) -> Expr:
    return Expr(op="not", args=(test,), span=test.span) if negated else test


def _join(first: Span, last: Span) -> Span:
    width = last.column + last.width - first.column if last.line == first.line else 200
    return Span(first.file, first.line, first.column, width)


def _unquote(token: str) -> str:
    """Lines of a long text run together; a blank line starts a paragraph and a list item a line."""
    if not token.startswith('"""'):
        return re.sub(r'\\(["\\])', r"\1", token[1:-1])
    paragraphs = []
    for block in re.split(r"\n\s*\n", textwrap.dedent(token[3:-3]).strip()):
        lines = [" ".join(line.split()) for line in block.split("\n")]
        paragraphs.append("".join(("\n" if _LIST_ITEM.match(line) else " ") + line for line in lines).strip())
    return "\n\n".join(paragraphs)
