"""Formulas laid out for print, from the terms they were written as. Both notations are written from this one tree."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple, assert_never

from waler.language import tree as t
from waler.language.readings import Reading, reading_of


class Node(NamedTuple):
    """
    symbol     `text`, such as "phi_B'"
    number     `text`, with its `unit` if it has one
    words      `text`, upright
    call       the function `text` of one part
    operator   `text`: one of + - * . = < > <= >= != and the comma; * is a cross and . a dot
    row        `parts` one after another
    fraction, power, index      two `parts`
    root, brackets, list, bars, floor, ceiling      one part
    unit       one part, followed by `unit`
    """

    kind: str
    text: str = ""
    parts: tuple[Node, ...] = ()
    unit: str = ""


Leaf = Callable[[Reading], Node]
"""Lays out a name: as its symbol, or as its number."""
Pick = Callable[[t.Item, Node], Node]
"""Lays out the item in hand of a list that has no name, given the layout of the whole list."""

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega "
    "Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξπρστφχψωΓΔΘΛΠΣΦΨΩ", strict=True))
SIGNS = {"<=": "≤", ">=": "≥", "!=": "≠"}
_ROUNDING = ("round", "round_up", "round_down")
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


def listed(items: Iterable[Node], unit: str = "") -> Node:
    inner = Node("list", parts=(joined(",", items),))
    return Node("unit", parts=(inner,), unit=unit) if unit else inner


def indexed(whole: Node, place: Node) -> Node:
    return Node("index", parts=(whole if whole.kind in ("list", "brackets") else _brackets(whole), place))


def subscripted(text: str, *marks: str) -> str:
    """A symbol with more in its subscript."""
    stem = text.rstrip("'")
    return "_".join([stem, *filter(None, marks)]) + text[len(stem) :]


def with_field(text: str, field: str) -> str:
    """The symbol of one result of a record."""
    return subscripted(text, field.replace("_", " "))


def as_symbol(reading: Reading) -> Node:
    return symbol(with_field(reading.name.symbol or reading.name.name, reading.field))


def formula(term: t.Term, leaf: Leaf = as_symbol, *, times: str = "", pick: Pick | None = None) -> Node:
    """Symbols are joined by dots, and numbers put in for them by crosses, unless `times` names the operator."""
    return _Layout(leaf, times or ("." if leaf is as_symbol else "*"), pick).of(term)


class _Layout(NamedTuple):
    leaf: Leaf
    times: str
    pick: Pick | None

    def of(self, term: t.Term) -> Node:
        match term:
            case t.Number():
                return symbol("pi") if term.text == "pi" else number(term.text, term.unit)
            case t.Name() | t.Field() | t.InUnit() | t.Item():
                if reading := reading_of(term):
                    return self.leaf(reading)
                assert isinstance(term, t.Item)
                return self.pick(term, self.of(term.of)) if self.pick else self.of(term.of)
            case t.Each():
                # Within it a list is shown whole, even while the rule around it is at one item.
                whole = _Layout(lambda each: self.leaf(each._replace(one_item=False)), self.times, None)
                return whole.of(term.formula.term)
            case t.ListOf():
                return listed(self._bare(part.term) for part in term.parts)
            case t.Group():
                return _brackets(self.of(term.inner))
            case t.WithUnit():
                return Node("unit", parts=(_brackets(self.of(term.inner)),), unit=term.unit)
            case t.Negative():
                return row(Node("operator", "-"), self._signed(term.inner))
            case t.Binary():
                return self._binary(term)
            case t.Call():
                return self._call(term.function, term.args)
            case t.ListCall():
                return self._call(term.function, (each.term for each in term.args))
            case t.ProcedureCall():
                written = ((label, self._bare(each.term)) for label, each in term.written)
                parts = [row(words(f"{label.replace('_', ' ')}: "), part) if label else part for label, part in written]
                return Node("call", term.procedure.replace("_", " "), (joined(",", parts),))
            case _:
                assert_never(term)

    def _binary(self, term: t.Binary) -> Node:
        left, right = term.left, term.right
        match term.operator:
            case "/":
                if isinstance(left, t.Binary) and left.operator == "*" and _holds_fraction(left.left):
                    # a / b * c / d is two fractions side by side, not one inside another.
                    return self.of(t.Binary("*", left.left, t.Binary("/", left.right, right)))
                return Node("fraction", parts=(self._bare(left), self._bare(right)))
            case "^":
                base = self.of(left)
                simple = base.kind in ("symbol", "brackets", "bars") or (base.kind == "number" and not base.unit)
                simple = simple and not base.text.startswith("-") and (base.kind == "symbol" or "e" not in base.text)
                return Node("power", parts=(base if simple else _brackets(base), self._bare(right)))
            case "*":
                first, second = self.of(left), self._signed(right)
                # A dot between two figures would read as a decimal point.
                return row(first, Node("operator", "*" if second.kind == "number" else self.times), second)
            case "+" | "-":
                return row(self.of(left), Node("operator", term.operator), self._signed(right))
            case _:
                assert_never(term.operator)

    def _bare(self, term: t.Term) -> Node:
        """Without the brackets that a fraction bar or a raised position makes needless."""
        return self._bare(term.inner) if isinstance(term, t.Group) else self.of(term)

    def _signed(self, term: t.Term) -> Node:
        node = first = self.of(term)
        while first.kind == "row":
            first = first.parts[0]
        return _brackets(node) if first.text.startswith("-") else node

    def _call(self, function: str, args: Iterable[t.Term]) -> Node:
        parts = list(map(self._bare, args))
        if function in _ENCLOSING:
            return Node(_ENCLOSING[function], parts=(joined(",", parts),))
        match function, parts:
            case "item", [whole, place]:
                return indexed(whole, place)
            case "numbers", [last]:
                return listed([number("1"), words("…"), last])
            case _, [amount, step] if function in _ROUNDING:
                parts = [amount, row(words("in steps of "), step)]
        return Node("call", function.replace("_", " "), (joined(",", parts),))


def _holds_fraction(term: t.Term) -> bool:
    return isinstance(term, t.Binary) and (
        term.operator == "/" or (term.operator == "*" and _holds_fraction(term.left))
    )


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
