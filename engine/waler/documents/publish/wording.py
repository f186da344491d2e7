"""Formulas in symbols and conditions in plain words, within one provision."""

import re
from collections.abc import Iterable
from dataclasses import replace

from waler.base.text import join_words
from waler.documents.publish.prose import listed, prose_of, work_of
from waler.documents.render import document as d
from waler.documents.render import maths
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.plan.walk import leaves
from waler.language.printing import Voice, condition_words
from waler.language.readings import Reading, reading_of, readings_in

_NAME = re.compile(r"\b[A-Za-z]\w*(?:\.[A-Za-z]\w*)+")


def in_sentence(label: str) -> str:
    return label[0].lower() + label[1:] if re.match(r"(?!\w+\.? \d)[A-Z][a-z ]", label) else label


def spoken(name: str) -> str:
    return name.replace("_", " ")


class Wording:
    """Remembers the symbols that it has written, so that `where` can explain each once."""

    def __init__(self, plan: Plan, provision: p.Provision, rules: list[p.Rule]) -> None:
        self.plan = plan
        self.work = work_of(provision)
        self._written: dict[str, Reading] = {}
        self._explained: set[tuple[str, bool]] = set()
        roots = [leaf.term for rule in rules for leaf in leaves(rule) if isinstance(leaf, t.Formula)]
        readings = [reading for root in roots for reading in readings_in(root)]
        self._own = {each.name.key: each.name.symbol for each in reversed(readings) if not each.in_unit}
        self._equations = {rule.target: rule.label for rule in rules if rule.label.startswith("Eq.")}
        self._bearers: dict[str, list[str]] = {}
        for name in (*(self.term_for(rule.target) for rule in rules), *(each.name for each in readings)):
            self._symbol(name)

    def is_name(self, name: str) -> bool:
        return self.plan.keys_of(name)[0] in self.plan.steps

    def _case(self, name: t.Name) -> str:
        return self.plan.steps[name.key].case if name.key in self.plan.steps else ", ".join(name.cases)

    def label(self, name: t.Name | str) -> str:
        if isinstance(name, str):
            name = t.Name(self.plan.name_of(name), key=name)
        label = self.plan.quantity(name.name).label if self.is_name(name.name) else spoken(name.name)
        return f"{label} ({case})" if (case := self._case(name)) else label

    def label_of(self, reading: Reading) -> str:
        """For a result of a record, its own label and then the record's."""
        label = self.label(reading.name)
        return f"{self._quantity(reading).label} ({in_sentence(label)})" if reading.field else label

    def _quantity(self, reading: Reading) -> p.Quantity:
        quantity = self.plan.quantity(reading.name.name)
        return quantity.field(reading.field) or quantity

    def linked(self, text: str) -> list[d.Inline]:
        return prose_of(self.plan).linked(text, self.work)

    def term_for(self, name: str) -> t.Name:
        return t.Name(name, self._own.get(name) or self.plan.quantity(name).symbol or name, name)

    def has_symbol(self, name: t.Name) -> bool:
        return name.symbol != name.name or name.symbol == self.plan.quantity(name.name).symbol

    def _symbol(self, name: t.Name) -> str:
        """Two names from different provisions may share a symbol; the later takes a subscript."""
        bearers = self._bearers.setdefault(name.symbol, [])
        if name.name not in bearers:
            bearers.append(name.name)
        part, place = name.name.partition(".")[0], bearers.index(name.name)
        shared = any(other.partition(".")[0] == part for other in bearers[:place])
        mark = str(place + 1) if shared else spoken(part)
        return maths.subscripted(name.symbol, mark if place else "", self._case(name))

    def leaf(self, reading: Reading) -> maths.Node:
        name = reading.name
        if not self.is_name(name.name):
            text = name.symbol or name.name
            return maths.words(spoken(text)) if "." in text or name.key else maths.symbol(text)
        if name.symbol in ("", name.key) and not reading.in_unit:  # a method's formula is kept as typed
            reading = reading._replace(name=replace(self.term_for(name.name), cases=name.cases))
        if not self.has_symbol(reading.name):
            return maths.words(in_sentence(self.label_of(reading)))
        symbol = maths.with_field(self._symbol(reading.name), reading.field)
        if reading.in_unit or symbol not in self._written:
            self._written[symbol] = reading
        return maths.symbol(symbol)

    def labelled(self, reading: Reading) -> maths.Node:
        """A symbol that stands beside its label, and so needs no place in a `where` list."""
        return maths.symbol(maths.with_field(self._symbol(reading.name), reading.field))

    def subject(self, name: str) -> maths.Node:
        return self.leaf(Reading(self.term_for(name)))

    def formula(self, term: t.Term) -> maths.Node:
        return maths.formula(term, self.leaf, times=".")

    def result(self, result: t.Result) -> list[d.Inline]:
        if isinstance(result, t.Formula):
            return self._amount(result.term)
        if isinstance(result, t.Choice):
            return [spoken(result.text)]
        if isinstance(result, t.Refusal):
            return self._refusal(result.reason)
        if isinstance(result, t.Always):
            return ["yes" if result.holds else "no"]
        return ["yes if ", *self.condition(result)]

    def _amount(self, term: t.Term) -> list[d.Inline]:
        if isinstance(term, t.Name) and (label := self._equations.get(term.key)):
            return [d.Link(label, self.work + label)]
        if isinstance(term, t.Number) and term.text != "pi":
            return [quantity_text(term)]
        return listed([[d.Maths(each)] for each in maths.terms(self.formula(term))], " ")

    def _refusal(self, reason: str) -> list[d.Inline]:
        """A reason is written for someone who is editing a job, and so may hold the names of facts."""
        plain = _NAME.sub(lambda name: in_sentence(self.label(name[0])) if self.is_name(name[0]) else name[0], reason)
        return self.linked(f"undetermined: {plain}")

    def condition(self, test: t.Test) -> list[d.Inline]:
        return condition_words(test, _Sentences(self))

    def where(self, between: str, *, besides: Iterable[str] = ()) -> list[d.Block]:
        """The symbols written since the last such list, but for those of the names `besides`."""
        told = {self._symbol(self.term_for(name)) for name in besides}
        fresh = {s: each for s, each in self._written.items() if (s, bool(each.in_unit)) not in self._explained}
        fresh = {symbol: each for symbol, each in fresh.items() if symbol not in told}
        self._explained |= {(symbol, bool(each.in_unit)) for symbol, each in fresh.items()}
        lines: list[list[d.Inline]] = [
            [d.Maths(maths.symbol(symbol)), f" = {self._meaning(each)}"] for symbol, each in fresh.items()
        ]
        lead = "where\n" if between == "\n" else "where "
        return [d.Paragraph([lead, *listed(lines, between)], "small")] if lines else []

    def _meaning(self, reading: Reading) -> str:
        label, quantity = in_sentence(self.label_of(reading)), self._quantity(reading)
        each = f", one for each {quantity.item_word}" if quantity.type == "list" else ""
        if reading.in_unit:
            return f"{label}, as a number of {maths.unit_text(reading.unit)}{each}"
        return with_unit(label, quantity.unit) + each


class _Sentences(Voice[d.Inline]):
    """Conditions as a specification words them."""

    def __init__(self, wording: Wording) -> None:
        self._wording = wording

    def comparison(self, left: t.Formula, comparator: t.Comparator, right: t.Formula) -> list[d.Inline]:
        return [*self._side(left), f" {maths.SIGNS.get(comparator, comparator)} ", *self._side(right)]

    def _side(self, side: t.Formula) -> list[d.Inline]:
        if (reading := reading_of(side.term)) and not reading.in_unit:
            return [in_sentence(self._wording.label_of(reading))]
        return self._wording.result(side)

    def choice(self, test: t.Is, negated: bool) -> str:
        choices = join_words((f"“{spoken(choice)}”" for choice in test.choices), "nor" if negated else "or")
        verb = "is" if not negated else "is neither" if len(test.choices) > 1 else "is not"
        return f"{self.named(test.subject)} {verb} {choices}"

    def flag(self, subject: t.Name, negated: bool) -> str:
        return f"“{self.named(subject)}” {'does not hold' if negated else 'holds'}"

    def described(self, part: str, negated: bool) -> str:
        return f"the job {'does not describe' if negated else 'describes'} the {spoken(part)}"

    def named(self, subject: t.Name) -> str:
        return in_sentence(self._wording.label(subject))


def with_unit(label: str, unit: str) -> str:
    return f"{label}, {'degrees' if unit == 'deg' else maths.unit_text(unit)}" if unit else label


def quantity_text(term: t.Number) -> str:
    space = "" if not term.unit or maths.is_close_unit(term.unit) else "\N{NO-BREAK SPACE}"
    return term.text.replace("_", "") + space + maths.unit_text(term.unit)
