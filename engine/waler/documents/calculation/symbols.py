"""The symbols of one section, each with one meaning, and formulas written with them."""

import re
from collections import Counter
from typing import NamedTuple

from waler.base.numbers import show
from waler.documents.calculation.basis import part_of
from waler.documents.calculation.outline import Outline, Section
from waler.documents.calculation.reasons import in_own_unit
from waler.documents.render import maths
from waler.documents.render.maths import Node, number, symbol, symbol_parts
from waler.language import tree as t
from waler.language.plan.types import Quantity
from waler.language.readings import Reading, reading_of
from waler.language.values import Numbers

LONGEST_IN_LINE = 8
"""A list with more items than this keeps its symbol where numbers are put in."""


class Written(NamedTuple):
    symbols: Node
    numbers: Node


def _subscripted(text: str, word: str) -> str:
    return maths.subscripted(text, re.sub(r"[^A-Za-z0-9]", "", word))


class Symbols:
    """The section's own part keeps its symbols. Any other that would repeat one gains a subscript."""

    def __init__(self, outline: Outline, section: Section) -> None:
        self.outline = outline
        self.basis = outline.basis
        self._texts: dict[str, str] = {}
        self._taken: set[tuple[str, str, bool]] = set()
        steps = [*section.listed, *section.worked]
        used = [self.basis.plan.name_of(key) for name in steps for key in outline.ingredients(name)]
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

    def of(self, key: str, cases: str = "", field: str = "") -> Node:
        """A value from a case other than the `cases` at hand names its own."""
        key = self.outline.source(key)
        text = self._texts[self.basis.plan.name_of(key)]
        for case in filter(None, self.basis.case(key).split(", ")):
            text = text if case in cases.split(", ") else _subscripted(text, case)
        return symbol(maths.with_field(text, field))

    def written(self, term: t.Term, cases: str, digits: int = 4, item: int | None = None) -> Written:
        basis = self.basis if item is None else self.basis.at(item)

        def letters(reading: Reading) -> Node:
            return self.of(reading.name.key, cases, reading.field)

        def numbers(reading: Reading) -> Node:
            (outcome, quantity), plain = basis.read(reading), reading.in_unit
            if not reading.field:
                quantity = basis.quantity(self.outline.source(reading.name.key))
            if isinstance(outcome, float):
                return (
                    number(show(in_own_unit(outcome, plain), digits))
                    if plain
                    else basis.amount(outcome, quantity, digits)
                )
            if not isinstance(outcome, Numbers) or len(outcome) > LONGEST_IN_LINE:
                return letters(reading)
            if plain:
                return maths.listed(number(show(in_own_unit(each, plain), digits)) for each in outcome)
            return basis.amounts(outcome, quantity, digits)

        def pick(term: t.Item, whole: Node) -> Node:
            if item is None:
                return whole
            outcome = basis.worked(t.Formula(term, "{0}", (term,), only_names=False))
            if isinstance(outcome, float) and (quantity := self._measure(term)):
                return basis.amount(outcome, quantity, digits)
            return maths.indexed(whole, number(str(item + 1)))

        return Written(maths.formula(term, letters, times="."), maths.formula(term, numbers, pick=pick))

    def _measure(self, term: t.Term) -> Quantity | None:
        """What has the unit of a list that is only joined from others, or is the gaps in one."""
        if reading := reading_of(term):
            return None if reading.in_unit else self.basis.read(reading)[1]
        if isinstance(term, t.Item):
            return self._measure(term.of)
        if isinstance(term, t.ListOf):
            return next(filter(None, (self._measure(part.term) for part in term.parts)), None)
        return self._measure(term.args[0].term) if isinstance(term, t.ListCall) and term.function == "gaps" else None
