"""The symbols of one section, each with one meaning, and formulas written with them."""

import re
from collections import Counter
from typing import NamedTuple

from waler.base.numbers import show
from waler.documents.calculation.basis import part_of
from waler.documents.calculation.outline import Outline, Section
from waler.documents.calculation.reasons import in_own_unit
from waler.documents.render.maths import Node, formula, number, symbol, symbol_parts
from waler.language.plan.walk import name_of
from waler.language.tree import Term


class Written(NamedTuple):
    symbols: Node
    numbers: Node


def _subscripted(text: str, word: str) -> str:
    stem = text.rstrip("'")
    return f"{stem}_{re.sub(r'[^A-Za-z0-9]', '', word)}{text[len(stem) :]}"


class Symbols:
    """The section's own part keeps its symbols. Any other that would repeat one gains a subscript."""

    def __init__(self, outline: Outline, section: Section) -> None:
        self.outline = outline
        self.basis = outline.basis
        self._texts: dict[str, str] = {}
        self._taken: set[tuple[str, str, bool]] = set()
        steps = [*section.listed, *section.worked]
        used = [name_of(key) for name in steps for key in outline.ingredients(name)]
        names = [name for name in dict.fromkeys((*steps, *used)) if not outline.is_check(name)]
        inputs = Counter(self.basis.quantity(key).symbol for key in self.basis.reached if self.basis.is_input(key))
        for name in sorted(names, key=lambda name: (part_of(name) != section.part, name in outline.keys)):
            own = self.basis.plan.quantity(outline.called.get(name, name)).symbol
            tail = name.partition(".")[2]
            words = [part_of(name)] * (part_of(name) not in ("", section.part)) + [*tail.split("_"), name]
            foreign_input = name not in outline.keys and part_of(name) != section.part and inputs[own] > 1
            self._claim(name, [*[own] * (not foreign_input), *(_subscripted(own, word) for word in words if word)])

    def _claim(self, name: str, candidates: list[str]) -> None:
        numbered = _subscripted(candidates[0], f"n{len(self._texts)}")
        self._texts[name] = next(text for text in (*candidates, numbered) if symbol_parts(text) not in self._taken)
        self._taken.add(symbol_parts(self._texts[name]))

    def of(self, key: str, cases: str = "") -> Node:
        """A value from a case other than the `cases` at hand names its own."""
        key = self.outline.source(key)
        text = self._texts[name_of(key)]
        for case in filter(None, self.basis.case(key).split(", ")):
            text = text if case in cases.split(", ") else _subscripted(text, case)
        return symbol(text)

    def written(self, term: Term, cases: str, digits: int = 4) -> Written:
        def numbers(leaf: Term) -> Node:
            outcome = self.basis.finding(leaf.name).outcome
            if not isinstance(outcome, float):
                return self.of(leaf.name, cases)
            if leaf.op == "plain":
                return number(show(in_own_unit(outcome, leaf), digits))
            return self.basis.amount(outcome, self.basis.quantity(self.outline.source(leaf.name)), digits)

        return Written(formula(self._renamed(term, cases)), formula(term, numbers))

    def _renamed(self, term: Term, cases: str) -> Term:
        if term.op in ("name", "plain"):
            return term._replace(text=self.of(term.name, cases).text)
        return term._replace(args=tuple(self._renamed(argument, cases) for argument in term.args))
