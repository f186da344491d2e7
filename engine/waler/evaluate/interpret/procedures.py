"""The working and the curves of a numerical procedure that gave a step."""

from collections.abc import Iterator
from typing import NamedTuple

from waler.base.numbers import show, tidy
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import Open, open_among
from waler.evaluate.interpret.provenance import result_of
from waler.evaluate.interpret.wording import Wording
from waler.language import tree as t
from waler.language.plan.types import Quantity
from waler.language.printing import with_unit
from waler.language.terms import terms_in
from waler.mechanics import PROCEDURES
from waler.mechanics.procedure import SHARED, Arguments, Procedure, Series, Steps, Words

_NOISE = 1e-9
"""A figure this small a share of the greatest is shown as 0."""


class Called(NamedTuple):
    procedure: Procedure
    arguments: Arguments
    """In base units."""
    shared: Quantity | None
    """Has the unit that figures of the procedure's shared dimension are shown in."""


def calls_of(evaluator: Evaluator, key: str) -> Iterator[Called]:
    """Each call behind a determined step. One that is made for each item of a list comes once for each."""
    finding = evaluator.find(key)
    if isinstance(finding.outcome, Open):
        return
    for item, found in enumerate(finding.items or (finding,)):
        formula = result_of(found)
        if isinstance(formula, t.Formula) and not formula.only_names:
            for call, arguments in _calls_in(evaluator, formula, item):
                if not open_among(arguments):
                    yield Called(PROCEDURES[call.procedure], arguments, _shared(evaluator, call, key))


def _calls_in(evaluator: Evaluator, formula: t.Formula, item: int) -> Iterator[tuple[t.ProcedureCall, Arguments]]:
    terms = list(terms_in(formula.term))
    for_whole_lists = {id(inner) for term in terms if isinstance(term, t.Each) for inner in terms_in(term)}
    for call in (term for term in terms if isinstance(term, t.ProcedureCall)):
        if id(call) in for_whole_lists:
            yield from ((call, arguments) for arguments in _for_each_item(evaluator, call))
        else:
            yield call, tuple(evaluator.aside(each, item) for each in call.args)


def _for_each_item(evaluator: Evaluator, call: t.ProcedureCall) -> tuple[Arguments, ...]:
    return evaluator.for_each_item(lambda: tuple(map(evaluator.number, call.args)))[0]


def _shared(evaluator: Evaluator, call: t.ProcedureCall, key: str) -> Quantity | None:
    slots = zip(PROCEDURES[call.procedure].parameters, call.args, strict=True)
    shared = [each.term for slot, each in slots if slot.dimension is SHARED]
    named = next((term.key for term in shared if isinstance(term, t.Name)), key)
    return evaluator.plan.steps[named].quantity if shared else None


def steps_of(evaluator: Evaluator, wording: Wording, key: str) -> Iterator[Steps]:
    return (steps_of_call(called, wording) for called in calls_of(evaluator, key))


def _words(called: Called, wording: Wording) -> Words:
    def words(number: float, unit: str = "") -> str:
        if called.shared and not unit:
            return show(wording.number(number, called.shared))
        return wording.text(number, _in_unit(unit))

    return words


def steps_of_call(called: Called, wording: Wording) -> Steps:
    steps = called.procedure.steps(called.arguments, _words(called, wording))
    unit = wording.unit(called.shared) if called.shared else ""
    return steps._replace(title=f"{steps.title}, in {unit}") if unit else steps


def series_of_call(called: Called, wording: Wording) -> Iterator[Series]:
    """In the reader's units. A curve that names no unit has the procedure's shared dimension, if there is one."""
    for series in called.procedure.series(called.arguments, _words(called, wording)):
        if series.points:
            shared = called.shared if not series.unit else None
            yield _with_peaks(_as_shown(series, wording, shared or _in_unit(series.unit)))


def _as_shown(series: Series, wording: Wording, across: Quantity) -> Series:
    along = _in_unit(series.along_unit)
    noise = _NOISE * max(abs(y) for _, y in series.points)
    return series._replace(
        along_unit=wording.unit(along),
        unit=wording.unit(across),
        points=tuple(
            (wording.number(x, along), wording.number(y if abs(y) > noise else 0.0, across)) for x, y in series.points
        ),
        supports=tuple(wording.number(x, along) for x in series.supports),
        arrows=tuple((wording.number(x, along), tidy(share)) for x, share in series.arrows),
    )


def _with_peaks(series: Series) -> Series:
    if not series.peaks:
        return series
    greatest, least = (
        f"{with_unit(show(y), series.unit)} at {with_unit(show(x), series.along_unit)}" for x, y in series.extremes
    )
    return series._replace(note=f"Greatest {greatest}; least {least}. {series.note}".rstrip())


def _in_unit(unit: str) -> Quantity:
    return Quantity("", "", "value", "number", unit=unit)
