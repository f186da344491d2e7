"""The working of a numerical procedure that gave a step."""

from collections.abc import Iterator
from typing import NamedTuple

from waler.base.numbers import show
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import Open, open_among
from waler.evaluate.interpret.provenance import result_of
from waler.evaluate.interpret.wording import Wording
from waler.language import tree as t
from waler.language.plan.types import Quantity
from waler.language.terms import terms_in
from waler.mechanics import PROCEDURES
from waler.mechanics.procedure import SHARED, Arguments, Procedure, Steps


class Called(NamedTuple):
    procedure: Procedure
    arguments: Arguments
    """In base units."""
    shared: Quantity | None
    """Has the unit that figures of the procedure's shared dimension are shown in."""


def calls_of(evaluator: Evaluator, key: str) -> Iterator[Called]:
    """Each call behind a determined step."""
    finding = evaluator.find(key)
    formula = result_of(finding)
    if isinstance(formula, t.Formula) and not formula.only_names and not isinstance(finding.outcome, Open):
        for call in (term for term in terms_in(formula.term) if isinstance(term, t.ProcedureCall)):
            procedure, arguments = PROCEDURES[call.procedure], tuple(map(evaluator.aside, call.args))
            shared = [
                each.term
                for slot, each in zip(procedure.parameters, call.args, strict=True)
                if slot.dimension is SHARED
            ]
            named = next((term.key for term in shared if isinstance(term, t.Name)), key)
            if not open_among(arguments):
                yield Called(procedure, arguments, evaluator.plan.steps[named].quantity if shared else None)


def steps_of(evaluator: Evaluator, wording: Wording, key: str) -> Iterator[Steps]:
    return (_steps(called, wording) for called in calls_of(evaluator, key))


def _steps(called: Called, wording: Wording) -> Steps:
    def words(number: float, unit: str = "") -> str:
        if called.shared and not unit:
            return show(wording.number(number, called.shared))
        return wording.text(number, Quantity("", "", "value", "number", unit=unit))

    steps = called.procedure.steps(called.arguments, words)
    unit = wording.unit(called.shared) if called.shared else ""
    return steps._replace(title=f"{steps.title}, in {unit}") if unit else steps
