"""What the interpreter knows about one element, as the drawings ask for it."""

from waler.evaluate.facts.job import Element
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import Outcome
from waler.evaluate.interpret.wording import Wording
from waler.language.plan.plan import Plan
from waler.language.values import Numbers


class Unknown(Exception):
    """Something that a drawing needs has no value, so the drawing, or that part of it, is left out."""


class Values:
    """Numbers are in base units, and text is in the reader's."""

    def __init__(self, plan: Plan, element: Element, system: str | None) -> None:
        self.plan = plan
        self.element = element
        self.evaluator = Evaluator(plan, element.facts)
        self.wording = Wording(plan, system)

    def outcome(self, key: str) -> Outcome | None:
        return self.evaluator.find(key).outcome if key in self.plan.steps else None

    def known(self, *keys: str) -> bool:
        return all(isinstance(self.outcome(key), float) for key in keys)

    def number(self, key: str) -> float:
        outcome = self.outcome(key)
        if not isinstance(outcome, float):
            raise Unknown(key)
        return outcome

    def size(self, key: str) -> float:
        """A number that can set a scale."""
        if (number := self.number(key)) <= 0:
            raise Unknown(key)
        return number

    def size_or(self, key: str, otherwise: float) -> float:
        return self.number(key) if self.known(key) and self.number(key) > 0 else otherwise

    def numbers(self, key: str) -> tuple[float, ...]:
        outcome = self.outcome(key)
        return tuple(outcome) if isinstance(outcome, Numbers) else ()

    def listed(self, key: str) -> str:
        return self.wording.text(Numbers(self.numbers(key)), self.plan.steps[key].quantity)[1:].replace("] ", "\xa0")

    def word(self, key: str) -> str:
        outcome = self.outcome(key)
        return outcome if isinstance(outcome, str) else ""

    def text(self, key: str) -> str:
        return self.like(key, self.number(key))

    def like(self, key: str, number: float) -> str:
        """A number in the unit of `key`, which no line break parts from it."""
        text = self.wording.text(number, self.plan.steps[key].quantity)
        return text.replace("degF", "°F").replace("degC", "°C").replace(" deg", "°").replace(" ", "\xa0")

    def phrase(self, pattern: str, key: str) -> str:
        """The pattern with the value put in, or nothing if it is unknown."""
        return pattern.format(self.text(key)) if self.known(key) else ""

    def described(self, part: str) -> bool:
        return any(name.startswith(part + ".") for name in self.element.facts)

    def kind(self, *kinds: str) -> str:
        if (kind := self.word("form.kind")) not in kinds:
            raise Unknown("form.kind")
        return kind
