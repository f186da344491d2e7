"""What the interpreter finds for one step."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from waler.base.numbers import COMPARE, tidy
from waler.language.plan.types import Attestation, Rule
from waler.language.values import Record, Value

DETERMINED = "determined"
NEEDS_INPUT = "needs_input"
NOT_APPLICABLE = "not_applicable"
UNDETERMINED = "undetermined"
PASS, FAIL, INCOMPLETE = "pass", "fail", "incomplete"
ATTESTED, NEEDS_ATTESTATION = "attested", "needs_attestation"
OPEN_STATUSES = (UNDETERMINED, NEEDS_INPUT, NEEDS_ATTESTATION)
_GRAVITY = {status: rank for rank, status in enumerate((NOT_APPLICABLE, ATTESTED, PASS, *OPEN_STATUSES[::-1], FAIL))}


class Open(NamedTuple):
    """Stands where there is no value, and says why."""

    status: str
    missing: frozenset[str] = frozenset()
    reason: str = ""


class Sides(NamedTuple):
    demand: float
    capacity: float


Outcome = Value | Record | Sides | Attestation | Open


class Opinion(NamedTuple):
    """What lies behind a worst ratio. Each check is named by the key of one of its cases."""

    ratios: dict[str, float]
    greatest: str
    """Empty where no check has a ratio."""
    leading: str
    """The check that decides the result: one that fails with no ratio, else an open one, else the greatest."""
    doubt: str
    """Why the worst may be above the greatest ratio, in words, if it may."""
    unbounded: bool
    """A check fails with no ratio, or is left open by the supposed facts alone."""
    evaluator: Any
    """The interpreter that has the supposed facts."""


class Finding(NamedTuple):
    outcome: Outcome
    rule: Rule | None = None
    row: int | None = None
    """The row, branch or case that gave it."""
    limit: str = ""
    """'at least' or 'at most', where one governed."""
    unlimited: float | None = None
    origin: str = "computed"
    """'given', 'assumed' or 'computed'."""
    items: tuple["Finding", ...] = ()
    """For a rule that is worked for each item of a list, what it gave for each."""
    item: int | None = None
    """The one of those that governs a check."""
    item_word: str = ""
    opinion: Opinion | None = None

    def item_name(self, index: int) -> str:
        return f"{self.item_word} {index + 1}"


def undetermined(reason: str) -> Open:
    return Open(UNDETERMINED, reason=reason)


def needs(missing: Iterable[str]) -> Open:
    return Open(NEEDS_INPUT, frozenset(missing))


def open_among(outcomes: Iterable[object]) -> Open | None:
    opens = [each for each in outcomes if type(each) is Open]
    return all_needed(opens) if opens else None


def all_needed(opens: list[Open]) -> Open:
    """For a result that takes every one of these: if one is undetermined, no fact can mend it."""
    beyond_facts = next((each for each in opens if each.status != NEEDS_INPUT), None)
    return beyond_facts or any_enough(opens)


def any_enough(opens: list[Open]) -> Open:
    """For a result that any one of these could settle: worth asking while one of them only lacks facts."""
    missing = frozenset().union(*(each.missing for each in opens))
    return needs(missing) if missing else opens[0]


def place(rule: Rule | None) -> str:
    """How a rule is cited: its equation or table, with the standard's name if it has one; else its section."""
    if rule is None:
        return "A default"
    prefix = rule.section.rpartition(" ")[0]
    return f"{prefix} {rule.label}".strip() if rule.label else rule.section


def status_of(finding: Finding) -> tuple[str, float]:
    """One case's status, and its ratio: infinite for a failure that has none."""
    outcome = finding.outcome
    if isinstance(outcome, Sides):
        if outcome.capacity <= 0:
            return FAIL, float("inf")
        ratio = outcome.demand / outcome.capacity
        return (PASS if COMPARE["<="](ratio, 1.0) else FAIL), ratio
    if isinstance(outcome, Open):
        return outcome.status, 0.0
    if isinstance(outcome, Attestation):
        return NEEDS_ATTESTATION, 0.0
    return (PASS, float("-inf")) if outcome else (FAIL, float("inf"))


def gravity(finding: Finding) -> tuple[int, float]:
    """Orders the findings of a check: a failure, else one left open, else the highest ratio."""
    status, ratio = status_of(finding)
    return _GRAVITY[status], tidy(ratio)
