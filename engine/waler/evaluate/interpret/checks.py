"""The result of one check over all its cases."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from waler.base.numbers import tidy
from waler.evaluate.facts.attestations import Attestations
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import (
    ATTESTED,
    FAIL,
    INCOMPLETE,
    NEEDS_ATTESTATION,
    NOT_APPLICABLE,
    OPEN_STATUSES,
    PASS,
    Open,
    Sides,
    gravity,
    status_of,
)
from waler.evaluate.interpret.wording import Wording
from waler.language.plan.types import Attestation, Requirement
from waler.language.plan.walk import conflict_reason
from waler.language.values import Declined


@dataclass(frozen=True, slots=True)
class Check:
    """A check in its governing case. `ratio` is None where there is no demand, or no positive capacity."""

    name: str
    title: str
    section: str
    status: str
    case: str | None = None
    demand: float | None = None
    capacity: float | None = None
    unit: str = ""
    ratio: float | None = None
    missing: tuple[str, ...] = ()
    reason: str | None = None
    statement: str | None = None

    def to_dict(self) -> dict[str, Any]:
        return {**{field: getattr(self, field) for field in self.__match_args__}, "missing": list(self.missing)}


def governing_case(evaluator: Evaluator, name: str) -> str:
    """The key of the gravest case: a failure, else one left open, else the highest ratio; the first of equals."""
    keys = evaluator.plan.keys_of(name)
    if len(keys) == 1:
        return keys[0]
    return max(keys, key=lambda key: gravity(evaluator.find(key)))


def reason_of(evaluator: Evaluator, wording: Wording, key: str) -> str:
    """Why a step is undetermined. A conflict shows the figures that are at odds."""
    outcome, rule, *_ = evaluator.find(key)
    reason = outcome.reason if isinstance(outcome, Open) else ""
    return wording.filled(reason, evaluator.find) if conflict_reason(rule) else reason


def _unattested(evaluator: Evaluator, name: str, attested: Attestations) -> Iterator[str]:
    """The cases of a check that still need a statement. Each can come from a different section."""
    for key in evaluator.plan.keys_of(name):
        outcome, rule, *_ = evaluator.find(key)
        covered = rule and attested.made(evaluator.plan, rule.section)
        if isinstance(outcome, Attestation) and not covered:
            yield key


def run_check(evaluator: Evaluator, name: str, wording: Wording, attested: Attestations) -> Check:
    plan, key = evaluator.plan, governing_case(evaluator, name)
    if isinstance(evaluator.find(key).outcome, Attestation):
        key = next(_unattested(evaluator, name, attested), key)
    finding, step = evaluator.find(key), plan.steps[key]
    outcome, quantity = finding.outcome, step.quantity
    status, ratio = status_of(finding)
    section = (finding.rule or step.rules[0]).section
    if status == NOT_APPLICABLE:
        return Check(name, quantity.label, section, status)
    outcomes = (each.outcome for found in map(evaluator.find, plan.keys_of(name)) for each in found.items or (found,))
    missing = sorted({fact for each in outcomes if isinstance(each, Open) for fact in each.missing})
    fields: dict[str, Any] = {}
    if isinstance(outcome, Sides):
        fields = {side: wording.number(number, quantity) for side, number in outcome._asdict().items()}
        if ratio == float("inf"):
            fields["reason"] = "There is no capacity to resist the demand."
        else:
            fields["ratio"] = tidy(ratio)
    elif isinstance(outcome, Open):
        fields["reason"] = reason_of(evaluator, wording, key) or None
    elif isinstance(outcome, Attestation):
        statement = attested.of(plan, section)
        if isinstance(statement, Declined):
            fields["reason"] = statement.reason or None
        elif statement is not None:
            status, fields["statement"] = ATTESTED, statement
    elif status == FAIL and finding.rule and isinstance(finding.rule.body, Requirement):
        fields["reason"] = finding.rule.body.failure or "Its condition is not met."
    item = "" if finding.item is None else finding.item_name(finding.item)
    case = None if isinstance(outcome, Open) else ", ".join(filter(None, (step.case, item))) or None
    return Check(
        name,
        quantity.label,
        section,
        status,
        case,
        unit=wording.unit(quantity),
        missing=tuple(missing),
        **fields,
    )


def statuses_of(evaluator: Evaluator, names: Iterable[str], attested: Attestations) -> Iterator[str]:
    """The status of each case of each check, which is all that a verdict needs."""
    plan = evaluator.plan
    for name in names:
        for key in plan.keys_of(name):
            finding = evaluator.find(key)
            status = status_of(finding)[0]
            stated = status == NEEDS_ATTESTATION and finding.rule and attested.made(plan, finding.rule.section)
            yield ATTESTED if stated else status


def verdict_of(statuses: set[str]) -> str:
    """For the checks of an element, or the verdicts of a job's elements."""
    if FAIL in statuses:
        return FAIL
    return PASS if statuses & {PASS, ATTESTED} and not statuses & {*OPEN_STATUSES, INCOMPLETE} else INCOMPLETE


def governing_check(checks: tuple[Check, ...]) -> Check | None:
    """The worst failure, else the highest ratio."""
    failed = [check for check in checks if check.status == FAIL]
    rated = failed or [check for check in checks if check.ratio is not None]
    return max(rated, key=lambda check: float("inf") if check.ratio is None else check.ratio, default=None)
