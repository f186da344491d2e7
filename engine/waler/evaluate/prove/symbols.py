"""The names that the logic is written in: facts, choices, unknown functions, and terms that are used again."""

import re
from collections.abc import Hashable
from typing import NamedTuple

from waler.evaluate.prove.smt import either, real
from waler.language.plan.types import Quantity

_PRELUDE = """
(define-fun wmax ((a Real) (b Real)) Real (ite (>= a b) a b))
(define-fun wmin ((a Real) (b Real)) Real (ite (<= a b) a b))
(define-fun wabs ((a Real)) Real (ite (>= a 0.0) a (- a)))
"""
_REFERENCE = re.compile(r"\b[dxg]\d+\b")


class Known(NamedTuple):
    value: str
    when: str


def sort_of(quantity: Quantity) -> str:
    return "Bool" if quantity.type == "flag" else "Int" if quantity.type in ("choice", "text") else "Real"


class Symbols:
    """In the linear form a product of two unknowns is only bounded, which is fast; the nonlinear form is exact."""

    def __init__(self, *, nonlinear: bool) -> None:
        self.nonlinear = nonlinear
        self._unsent = [_PRELUDE]
        self._definitions: dict[str, str] = {}
        self._reaches: dict[str, frozenset[str]] = {}
        """The facts behind each definition, by their variables."""
        self._variables: dict[str, Known] = {}
        self._quantities: dict[str, Quantity] = {}
        self._ranges: dict[str, str] = {}
        self._choices: dict[str, int] = {}
        self._functions: dict[Hashable, str] = {}

    def fact(self, quantity: Quantity) -> Known:
        """Its value, or for a list the item in hand, and whether the job gives it."""
        if quantity.name not in self._variables:
            number, whole = len(self._variables), quantity.type == "whole"
            variable, given = f"x{number}", f"g{number}"
            value = f"(to_real {variable})" if whole else variable
            self._unsent.append(f"(declare-const {variable} {'Int' if whole else sort_of(quantity)})")
            self._unsent.append(f"(declare-const {given} Bool)")
            if quantity.low is not None and quantity.high is not None:
                self._ranges[variable] = f"(<= {real(quantity.low)} {value} {real(quantity.high)})"
            elif quantity.choices:
                self._ranges[variable] = either(*(f"(= {variable} {self.choice(each)})" for each in quantity.choices))
            self._variables[quantity.name], self._quantities[variable] = Known(value, given), quantity
            self._reaches[variable] = self._reaches[given] = frozenset([variable])
        return self._variables[quantity.name]

    def choice(self, text: str) -> str:
        return str(self._choices.setdefault(text, len(self._choices)))

    def unknown_function(self, identity: Hashable, arguments: list[str]) -> str:
        """All that is known of it is that the same arguments give the same number."""
        signature = identity, len(arguments)
        name = self._functions.get(signature)
        if name is None:
            name = self._functions[signature] = f"f{len(self._functions)}"
            self._unsent.append(f"(declare-fun {name} ({' '.join(['Real'] * len(arguments))}) Real)")
        return f"({name} {' '.join(arguments)})" if arguments else name

    def define(self, text: str, sort: str) -> str:
        """A short name for a term. The same term always gets the same name."""
        if "(" not in text:
            return text
        if text not in self._definitions:
            name = self._definitions[text] = f"d{len(self._definitions)}"
            self._reaches[name] = self._behind(text)
            self._unsent.append(f"(define-fun {name} () {sort} {text})")
        return self._definitions[text]

    def _behind(self, text: str) -> frozenset[str]:
        return frozenset().union(*(self._reaches[name] for name in set(_REFERENCE.findall(text))))
