"""What the interpreter finds for one step."""

from collections.abc import Iterable
from typing import NamedTuple

from waler.language.plan.types import Attestation, Rule, Value

DETERMINED = "determined"
NEEDS_INPUT = "needs_input"
NOT_APPLICABLE = "not_applicable"
UNDETERMINED = "undetermined"


class Open(NamedTuple):
    """Stands where there is no value, and says why."""

    status: str
    missing: frozenset[str] = frozenset()
    reason: str = ""


class Sides(NamedTuple):
    demand: float
    capacity: float


Outcome = Value | Sides | Attestation | Open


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


def undetermined(reason: str) -> Open:
    return Open(UNDETERMINED, reason=reason)


def needs(missing: Iterable[str]) -> Open:
    return Open(NEEDS_INPUT, frozenset(missing))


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
