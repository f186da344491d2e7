"""The sections and checks that a job's `only` leaves."""

from collections.abc import Iterable

from waler.base.errors import InputError
from waler.base.text import did_you_mean
from waler.evaluate.per_plan import PerPlan
from waler.language.plan.plan import Plan

_CHECKS: PerPlan[tuple[str, ...], tuple[str, ...]] = PerPlan(200)


def checks_under(plan: Plan, only: Iterable[str]) -> tuple[str, ...]:
    """Raises InputError for a prefix that covers no section."""
    prefixes, known = tuple(only), _CHECKS.of(plan)
    if prefixes not in known:
        verify_sections(plan, prefixes, "only")
        known[prefixes] = tuple(name for name, sections in plan.checks.items() if in_scope(plan, prefixes, sections))
    return known[prefixes]


def verify_sections(plan: Plan, prefixes: Iterable[str], subject: str) -> None:
    for prefix in prefixes:
        if not plan.sections_under(prefix):
            hint = did_you_mean(prefix, plan.provisions) or " 'waler sections' lists them."
            raise InputError(f"{subject}: edition {plan.edition.name} has no section {prefix}.{hint}")


def in_scope(plan: Plan, only: tuple[str, ...], sections: Iterable[str]) -> bool:
    return not only or any(plan.under(prefix, section) for section in sections for prefix in only)
