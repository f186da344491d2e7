"""Values in the reader's units, as numbers and as text."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from waler.base.numbers import show, show_ratio
from waler.base.text import join_words
from waler.base.units import in_system
from waler.evaluate.interpret.findings import Finding, Open, Opinion, Outcome
from waler.language import tree as t
from waler.language.plan.plan import Plan
from waler.language.plan.types import Fixed, Quantity, Rows
from waler.language.plan.walk import names_in
from waler.language.printing import PLACEHOLDER, Namer, Reference, by_symbol, term_text, with_unit
from waler.language.values import Numbers, Record

Shown = float | bool | str | list[float] | dict[str, dict[str, Any]]
"""A value as JSON holds it. A record has the `value` and `unit` of each of its results."""


class Wording:
    def __init__(self, plan: Plan, system: str | None = None) -> None:
        self.plan = plan
        self.system = system or plan.edition.units

    def unit(self, quantity: Quantity) -> str:
        return in_system(quantity.unit, self.system, quantity.usage.strip) if quantity.unit else ""

    def number(self, base: float, quantity: Quantity) -> float:
        return self.plan.units[self.unit(quantity)].shown(base)

    def value(self, outcome: Outcome, quantity: Quantity) -> Shown | None:
        if isinstance(outcome, float):
            return self.number(outcome, quantity)
        if isinstance(outcome, Numbers):
            return [self.number(each, quantity) for each in outcome]
        if isinstance(outcome, Record):
            fields = ((field, outcome.fields[field.name]) for field in quantity.fields)
            return {field.name: {"value": self.value(each, field), "unit": self.unit(field)} for field, each in fields}
        return outcome if isinstance(outcome, bool | str) else None

    def text(self, outcome: Outcome, quantity: Quantity, digits: int = 4) -> str:
        if isinstance(outcome, Open):
            return "unknown" if outcome.missing else outcome.status.replace("_", " ")
        return value_text(self.value(outcome, quantity), self.unit(quantity), digits)

    def filled(self, text: str, find: Callable[[str], Finding]) -> str:
        """The text with its value in the place of each `{name}`."""

        def shown(key: str) -> str:
            finding = find(key)
            if finding.opinion and finding.opinion.leading:
                return self.opinion(finding.opinion)
            return self.text(finding.outcome, self.plan.steps[key].quantity)

        return PLACEHOLDER.sub(lambda name: shown(name[1]), text)

    def opinion(self, opinion: Opinion) -> str:
        key = opinion.greatest
        known = f"{show_ratio(opinion.ratios[key])}, for {self.plan.cited(key)}" if key else ""
        if not opinion.doubt:
            return known
        return f"not known, since {opinion.doubt}" + f"; the greatest that is known is {known}" * bool(known)

    def numbers(self, findings: Mapping[str, Finding], digits: int = 4, item: int | None = None) -> Namer:
        """Puts in each known number, or one `item` of a list. An empirical formula keeps its own units."""

        def whole(term: t.Name | t.Field) -> tuple[Outcome, Quantity] | None:
            name = term if isinstance(term, t.Name) else term.record
            finding = findings.get(name.key)
            if finding is None or isinstance(finding.outcome, Open):
                return None
            outcome, quantity = finding.outcome, self.plan.steps[name.key].quantity
            if isinstance(term, t.Field) and isinstance(outcome, Record):
                return outcome.fields[term.field], quantity.field(term.field) or quantity
            return outcome, quantity

        def namer(term: Reference, index: int | None = item) -> str:
            inner = term.of if isinstance(term, t.InUnit) else term
            source = inner.of if isinstance(inner, t.Item) else inner
            if not isinstance(source, t.Name | t.Field):
                listed = term_text(source, partial(namer, index=None))
                return listed if index is None else f"item({listed}, {index + 1})"
            if (known := whole(source)) is None:
                return by_symbol(term)
            outcome, quantity = known
            if (
                isinstance(inner, t.Item)
                and isinstance(outcome, Numbers)
                and index is not None
                and index < len(outcome)
            ):
                outcome = outcome[index]
            if isinstance(term, t.InUnit) and isinstance(outcome, float | Numbers):
                return self.plain(outcome, term, digits)
            return self.text(outcome, quantity, digits)

        return namer

    def plain(self, base: float | Numbers, term: t.InUnit, digits: int) -> str:
        if isinstance(base, Numbers):
            return f"[{', '.join(self.plain(each, term, digits) for each in base)}]"
        return show(round((base - term.offset) / term.factor, 11), digits)

    def inputs(self, rows: Rows, findings: Mapping[str, Finding]) -> str:
        """What a table was asked about, for the message when it has no single answer."""
        keys = dict.fromkeys(key for row in rows.rows for key in names_in(row.test) if key in findings)
        fixed = [f"{column.name} = {column.text}" for column in rows.columns if isinstance(column, Fixed)]
        known = [f"{key} = {self.text(findings[key].outcome, self.plan.steps[key].quantity, 6)}" for key in keys]
        return join_words(fixed + known) or "these facts"


def value_text(value: Shown | None, unit: str, digits: int = 4) -> str:
    if isinstance(value, list):
        return with_unit(f"[{', '.join(show(each, digits) for each in value)}]", unit)
    if isinstance(value, dict):
        return "; ".join(f"{name} {value_text(each['value'], each['unit'], digits)}" for name, each in value.items())
    if isinstance(value, bool):
        return "yes" if value else "no"
    return with_unit(show(value, digits), unit) if isinstance(value, float | int) else value or ""
