"""What a step about numbers names: a fact, a value, a check, or one result of a record."""

from typing import NamedTuple

from waler.base.text import join_words
from waler.committee.scenarios.phrases import StepError
from waler.committee.scenarios.world import World
from waler.evaluate.interpret.answer import Answer
from waler.evaluate.interpret.wording import Shown
from waler.language.plan.types import Quantity


class Subject(NamedTuple):
    name: str
    value: Shown | None
    unit: str
    quantity: Quantity
    answer: Answer
    """For one result of a record, that of the whole record."""

    @property
    def item_word(self) -> str:
        return self.quantity.item_word or "item"


def subject_of(world: World, name: str) -> Subject:
    plan, (owner, _, result) = world.plan, name.rpartition(".")
    record = plan.steps.get(owner)
    if name in plan.steps or name in plan.cases or not record or not record.quantity.fields:
        answer = world.answer(name)
        return Subject(name, answer.value, answer.unit, plan.quantity(name), answer)
    answer, field = world.answer(owner), record.quantity.field(result)
    if field is None:
        results = join_words(each.name for each in record.quantity.fields)
        raise StepError(f"{owner} has no result named '{result}'. It has {results}.")
    if not isinstance(answer.value, dict):
        return Subject(name, None, "", field, answer)
    return Subject(name, answer.value[result]["value"], answer.value[result]["unit"], field, answer)
