"""The working of a numerical procedure that gave a step."""

from collections.abc import Iterator

from waler.base.numbers import show
from waler.base.procedure import Steps
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.provenance import result_of
from waler.evaluate.interpret.wording import Wording
from waler.language.plan.types import Formula, Term
from waler.language.plan.walk import procedure_calls
from waler.mechanics import PROCEDURES


def arguments_of(evaluator: Evaluator, key: str) -> Iterator[tuple[Term, tuple[float, ...]]]:
    """Each call behind a determined step, with its numbers in base units."""
    finding = evaluator.find(key)
    formula = result_of(finding)
    if isinstance(formula, Formula) and isinstance(finding.outcome, float):
        for call in procedure_calls(formula):
            outcomes = (evaluator.find(each.name).outcome if each.op == "name" else each.value for each in call.args)
            yield call, tuple(each for each in outcomes if isinstance(each, float))


def steps_of(evaluator: Evaluator, wording: Wording, key: str) -> Iterator[Steps]:
    for call, numbers in arguments_of(evaluator, key):
        procedure = PROCEDURES[call.name]
        pairs = zip(procedure.parameters, call.args, strict=True)
        named = (each.name for parameter, each in pairs if parameter.measured and each.op == "name")
        quantity = evaluator.plan.steps[next(named, key)].quantity
        steps = procedure.steps(numbers, lambda base, of=quantity: show(wording.number(base, of)))  # type: ignore[misc]
        unit = wording.unit(quantity)
        yield steps._replace(title=f"{steps.title}, in {unit}" if unit else steps.title)
