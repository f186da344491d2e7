"""Values in the reader's units, as numbers and as text."""

from collections.abc import Callable, Mapping

from waler.base.numbers import show
from waler.base.text import join_words
from waler.base.units import in_system
from waler.evaluate.interpret.findings import Finding, Open, Outcome
from waler.language.plan.plan import Plan
from waler.language.plan.printing import PLACEHOLDER, Namer, with_unit
from waler.language.plan.types import Quantity, Rows, Term, Value
from waler.language.plan.walk import names_in


class Wording:
    def __init__(self, plan: Plan, system: str | None = None) -> None:
        self.plan = plan
        self.system = system or plan.edition.units

    def unit(self, quantity: Quantity) -> str:
        return in_system(quantity.unit, self.system, quantity.usage.strip) if quantity.unit else ""

    def number(self, base: float, quantity: Quantity) -> float:
        return self.plan.units[self.unit(quantity)].shown(base)

    def value(self, outcome: Outcome, quantity: Quantity) -> Value | None:
        if isinstance(outcome, float):
            return self.number(outcome, quantity)
        return outcome if isinstance(outcome, bool | str) else None

    def text(self, outcome: Outcome, quantity: Quantity, digits: int = 4) -> str:
        if isinstance(outcome, Open):
            return "unknown" if outcome.missing else outcome.status.replace("_", " ")
        return value_text(self.value(outcome, quantity), self.unit(quantity), digits)

    def filled(self, text: str, find: Callable[[str], Finding]) -> str:
        """The text with its value in the place of each `{name}`."""
        return PLACEHOLDER.sub(lambda name: self.text(find(name[1]).outcome, self.plan.steps[name[1]].quantity), text)

    def numbers(self, findings: Mapping[str, Finding], digits: int = 4) -> Namer:
        """Puts each known number in for its symbol. An empirical formula keeps its own units."""

        def namer(term: Term) -> str:
            finding = findings.get(term.name)
            if finding is None or isinstance(finding.outcome, Open):
                return term.text
            if term.op == "plain" and isinstance(finding.outcome, float):
                return self.plain(finding.outcome, term, digits)
            return self.text(finding.outcome, self.plan.steps[term.name].quantity, digits)

        return namer

    def plain(self, base: float, term: Term, digits: int) -> str:
        return show(round((base - term.offset) / term.value, 11), digits)

    def inputs(self, rows: Rows, findings: Mapping[str, Finding]) -> str:
        """What a table was asked about, for the message when it has no single answer."""
        keys = dict.fromkeys(key for row in rows.rows for key in names_in(row.test) if key in findings)
        fixed = [f"{column.name} = {column.text}" for column in rows.columns if column.op == "fixed"]
        known = [f"{key} = {self.text(findings[key].outcome, self.plan.steps[key].quantity, 6)}" for key in keys]
        return join_words(fixed + known) or "these facts"


def value_text(value: Value | None, unit: str, digits: int = 4) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return with_unit(show(value, digits), unit) if isinstance(value, float | int) else value or ""
