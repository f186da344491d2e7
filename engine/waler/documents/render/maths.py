"""Formulas laid out for print, from the terms they were written as. Both notations are written from this one tree."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from waler.language.tree import Term


class Node(NamedTuple):
    """
    symbol     `text`, such as "phi_B'"
    number     `text`, with its `unit` if it has one
    words      `text`, upright
    call       the function `text` of one part
    operator   `text`: one of + - * . = < > <= >= != and the comma; * is a cross and . a dot
    row        `parts` one after another
    fraction, power      two `parts`
    root, brackets, bars, floor, ceiling      one part
    unit       one part, followed by `unit`
    """

    kind: str
    text: str = ""
    parts: tuple[Node, ...] = ()
    unit: str = ""


Leaf = Callable[[Term], Node]
"""Lays out a 'name' or 'plain' term: as its symbol, or as its number."""

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega "
    "Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξπρστφχψωΓΔΘΛΠΣΦΨΩ", strict=True))
SIGNS = {"<=": "≤", ">=": "≥", "!=": "≠"}
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}
"""The comparison to print for one that does not hold."""
_ENCLOSING = {"sqrt": "root", "abs": "bars", "floor": "floor", "ceiling": "ceiling"}
_SHOWN_UNITS = {"degF": "°F", "degC": "°C", "deg": "°"}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def symbol(text: str) -> Node:
    return Node("symbol", text)


def number(text: str, unit: str = "") -> Node:
    return Node("number", text, unit=unit)


def words(text: str) -> Node:
    return Node("words", text)


def row(*parts: Node) -> Node:
    flat = tuple(inner for part in parts for inner in (part.parts if part.kind == "row" else (part,)))
    return flat[0] if len(flat) == 1 else Node("row", parts=flat)


def joined(operator: str, parts: Iterable[Node]) -> Node:
    """Such as `joined("=", [symbol, formula, numbers, result])`."""
    return row(*[each for part in parts for each in (Node("operator", operator), part)][1:])


def as_symbol(term: Term) -> Node:
    return symbol(term.text)


def formula(term: Term, leaf: Leaf = as_symbol, *, times: str = "") -> Node:
    """Symbols are joined by dots, and numbers put in for them by crosses, unless `times` names the operator."""
    return _Layout(leaf, times or ("." if leaf is as_symbol else "*")).of(term)


class _Layout(NamedTuple):
    leaf: Leaf
    times: str

    def of(self, term: Term) -> Node:
        op, args = term.op, term.args
        if op == "number":
            return symbol("pi") if term.text == "pi" else number(term.text, term.unit)
        if op in ("name", "plain"):
            return self.leaf(term)
        if op == "group":
            return _brackets(self.of(args[0]))
        if op == "unit":
            return Node("unit", parts=(_brackets(self.of(args[0])),), unit=term.unit)
        if op == "call":
            return self._call(term)
        if op == "neg":
            return row(Node("operator", "-"), self._signed(args[0]))
        if op == "/" and args[0].op == "*" and _holds_fraction(args[0].args[0]):
            # a / b * c / d is two fractions side by side, not one inside another.
            before, above = args[0].args
            return self.of(Term("*", (before, Term("/", (above, args[1])))))
        if op == "/":
            return Node("fraction", parts=(self._bare(args[0]), self._bare(args[1])))
        if op == "^":
            base = self.of(args[0])
            simple = base.kind in ("symbol", "brackets", "bars") or (base.kind == "number" and not base.unit)
            simple = simple and not base.text.startswith("-") and (base.kind == "symbol" or "e" not in base.text)
            return Node("power", parts=(base if simple else _brackets(base), self._bare(args[1])))
        operator = Node("operator", self.times if op == "*" else op)
        left, right = self.of(args[0]), self._signed(args[1])
        # A dot between two figures would read as a decimal point.
        return row(left, Node("operator", "*") if op == "*" and right.kind == "number" else operator, right)

    def _bare(self, term: Term) -> Node:
        """Without the brackets that a fraction bar or a raised position makes needless."""
        return self._bare(term.args[0]) if term.op == "group" else self.of(term)

    def _signed(self, term: Term) -> Node:
        node = first = self.of(term)
        while first.kind == "row":
            first = first.parts[0]
        return _brackets(node) if first.text.startswith("-") else node

    def _call(self, term: Term) -> Node:
        inner = joined(",", map(self._bare, term.args))
        if term.name in _ENCLOSING:
            return Node(_ENCLOSING[term.name], parts=(inner,))
        return Node("call", term.name, (inner,))


def _holds_fraction(term: Term) -> bool:
    return term.op == "/" or (term.op == "*" and _holds_fraction(term.args[0]))


def _brackets(node: Node) -> Node:
    return Node("brackets", parts=(node,))


def terms(node: Node) -> list[Node]:
    """A formula cut where a line may break: before each operator outside any bracket."""
    cuts: list[list[Node]] = [[]]
    for part in node.parts if node.kind == "row" else (node,):
        if part.kind == "operator" and cuts[-1] and cuts[-1][-1].kind != "operator":
            cuts.append([])
        cuts[-1].append(part)
    return [row(*cut) for cut in cuts]


def symbol_parts(text: str) -> tuple[str, str, bool]:
    """The letter, the subscript and whether there is a prime."""
    base, _, subscript = text.rstrip("'").partition("_")
    subscript = ",".join(GREEK.get(word, word.replace("perp", "⊥")) for word in subscript.split("_"))
    return base, subscript, text.endswith("'")


def unit_text(unit: str) -> str:
    """'lb*in^2' as it is printed: 'lb·in²'."""
    return _SHOWN_UNITS.get(unit) or re.sub(r"\^(-?\d)", lambda power: power[1].translate(_RAISED), unit).replace(
        "*", "·"
    )


def is_close_unit(unit: str) -> bool:
    """Whether the unit follows its number with no space."""
    return unit in ("%", "deg")
