"""What one element's result rests on, and how its names and values are worded."""

from copy import copy

from waler.base.numbers import show
from waler.documents.render import document as d
from waler.documents.render.maths import Node, listed, number, unit_text
from waler.evaluate.interpret.checks import Check
from waler.evaluate.interpret.findings import ATTESTED, FAIL, PASS, Finding, Open, Outcome
from waler.evaluate.interpret.result import ElementResult
from waler.language import tree as t
from waler.language.plan.types import Quantity
from waler.language.printing import with_unit
from waler.language.readings import Reading
from waler.language.values import Numbers, Record

_TONES = {PASS: "good", ATTESTED: "good", FAIL: "bad"}


def tone(status: str) -> str:
    return _TONES.get(status, "open")


def status_word(status: str) -> d.Status:
    return d.Status("FAIL" if status == FAIL else status.replace("_", " "), tone(status))


def part_of(name: str) -> str:
    """The word before the first dot; empty for a name that has none."""
    head, dot, _ = name.partition(".")
    return head if dot and ":" not in head else ""


def part_title(part: str) -> str:
    return part.replace("_", " ").capitalize() or "General"


def paragraphs(prose: str) -> list[str]:
    return [" ".join(each.split()) for each in prose.split("\n\n") if each.strip()]


class Basis:
    item: int | None = None
    """The item in hand, of a rule that is worked for each."""

    def __init__(self, result: ElementResult) -> None:
        self.result = result
        self.plan = result.plan
        self.element = result.element
        self.evaluator = result.evaluator
        self.wording = result.wording
        self.reached = result.provenance.reached

    def finding(self, key: str) -> Finding:
        return self.evaluator.find(key)

    def at(self, item: int) -> "Basis":
        basis = copy(self)
        basis.item = item
        return basis

    def in_hand(self, key: str) -> Finding:
        finding = self.finding(key)
        return finding if self.item is None else finding.items[self.item]

    def truth(self, test: t.Test) -> bool | Open:
        return self.evaluator.read_by(test, self.item)[0]

    def worked(self, formula: t.Formula) -> Outcome:
        outcome: Outcome = self.evaluator.aside(formula, self.item)
        return outcome

    def read(self, reading: Reading) -> tuple[Outcome, Quantity]:
        """What a formula takes from a name, and what that is a figure of."""
        outcome, quantity = self.finding(reading.name.key).outcome, self.quantity(reading.name.key)
        if isinstance(outcome, Record) and reading.field:
            outcome, quantity = outcome.fields[reading.field], quantity.field(reading.field) or quantity
        if isinstance(outcome, Numbers) and reading.one_item and self.item is not None and self.item < len(outcome):
            outcome = outcome[self.item]
        return outcome, quantity

    def part(self, key: str) -> str:
        return part_of(self.plan.name_of(key))

    def quantity(self, key: str) -> Quantity:
        return self.plan.steps[key].quantity

    def case(self, key: str) -> str:
        return self.plan.steps[key].case

    def known(self, key: str) -> bool:
        return not isinstance(self.finding(key).outcome, Open)

    def is_input(self, key: str) -> bool:
        return self.finding(key).origin != "computed"

    def checks(self, *statuses: str) -> list[Check]:
        return self.result.having(*statuses)

    def label(self, key: str, within: str = "") -> str:
        """Under the heading of a part, its own labels need not name it."""
        return self.quantity(key).label.removesuffix(f" of the {within}")

    def text(self, key: str) -> str:
        outcome, quantity = self.finding(key).outcome, self.quantity(key)
        if isinstance(outcome, float):
            in_full = self.amount(outcome, quantity, 10)
            as_typed = self.is_input(key) and in_full == self.amount(outcome, quantity, 6)
            return amount_text(in_full if as_typed else self.amount(outcome, quantity))
        if isinstance(outcome, Numbers):
            return self.list_text(outcome, quantity, 10 if self.is_input(key) else 4)
        return self.wording.text(outcome, quantity)

    def list_text(self, numbers: Numbers, quantity: Quantity, digits: int = 4) -> str:
        figures = [self.amount(each, quantity, digits) for each in numbers]
        if digits > 6 and figures != [self.amount(each, quantity, 6) for each in numbers]:
            return self.list_text(numbers, quantity)
        return with_unit(f"[{', '.join(each.text for each in figures)}]", unit_text(self.wording.unit(quantity)))

    def amounts(self, numbers: Numbers, quantity: Quantity, digits: int = 4) -> Node:
        figures = (number(self.amount(each, quantity, digits).text) for each in numbers)
        return listed(figures, self.wording.unit(quantity))

    def amount(self, base: float, quantity: Quantity, digits: int = 4) -> Node:
        return number(show(self.wording.number(base, quantity), digits), self.wording.unit(quantity))

    def parts_in_order(self) -> list[str]:
        """The order in which the nearest job template asks for them, then the job's own."""
        given = [part_of(name) for name in self.element.facts]
        templates = ([part_of(name) for name in (*each.asks, *each.offers)] for each in self.plan.templates.values())
        nearest: list[str] = max(templates, key=lambda parts: len(set(parts) & set(given)), default=[])
        return list(dict.fromkeys((*nearest, *given)))


def amount_text(amount: Node) -> str:
    return with_unit(amount.text, unit_text(amount.unit))
