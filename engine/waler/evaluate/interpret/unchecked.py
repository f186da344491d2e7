"""Finds the facts that have to be checked, that a job gives, and that no check has read."""

from collections.abc import Callable, Iterable

from waler.evaluate.interpret.checks import Check
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import NOT_APPLICABLE, UNDETERMINED, Open
from waler.evaluate.per_plan import PerPlan
from waler.language.plan.plan import Plan
from waler.language.plan.walk import names_in

PREFIX = "unchecked:"
_COULD_READ: PerPlan[str, set[str]] = PerPlan(1000)


def unchecked(evaluator: Evaluator, checks: Iterable[str]) -> list[Check]:
    return [_check(name, evaluator.plan.facts[name].label) for name in unchecked_facts(evaluator, checks)]


def unchecked_facts(evaluator: Evaluator, checks: Iterable[str]) -> list[str]:
    """`checks` are looked at first. One that a job's `only` leaves out answers for its facts as well."""
    plan = evaluator.plan
    duties = ((name, plan.must_check.get(name)) for name in evaluator.facts)
    owed = [name for name, test in duties if test and evaluator.read_by(test)[0] is not False]
    for names in (checks, plan.checks):
        if owed:
            read = _read_by(evaluator, names)
            owed = [name for name in owed if name not in read]
    return owed


def _read_by(evaluator: Evaluator, checks: Iterable[str]) -> set[str]:
    """What the checks that apply have read, and all that the open ones could still read."""
    plan = evaluator.plan
    outcomes = {key: evaluator.find(key).outcome for name in checks for key in plan.keys_of(name)}
    unsettled = [key for key, each in outcomes.items() if isinstance(each, Open) and each.status != NOT_APPLICABLE]
    settled = [key for key, each in outcomes.items() if not isinstance(each, Open)]
    return _reached(settled, lambda key: evaluator.uses.get(key, ())).union(
        *(could_read(plan, key) for key in unsettled)
    )


def could_read(plan: Plan, key: str) -> set[str]:
    """Every step that a step reads or asks about, in any job."""
    known = _COULD_READ.of(plan)
    if key not in known:
        known[key] = _reached([key], lambda inner: names_in(plan.steps[inner], asked_if_given=True))
    return known[key]


def _reached(roots: list[str], ingredients: Callable[[str], Iterable[str]]) -> set[str]:
    reached, waiting = set(roots), list(roots)
    while waiting:
        new = set(ingredients(waiting.pop())) - reached
        reached |= new
        waiting += new
    return reached


def _check(fact: str, label: str) -> Check:
    reason = (
        f"The job gives {fact}, but no check that applies to this form takes it into account. "
        "Describe the rest of that part, or give the fact only to the elements that have it. "
        "If the edition has no rule for it, an engineer has to check it by other means."
    )
    return Check(PREFIX + fact, f"{label}: given, but not checked", "", UNDETERMINED, reason=reason)
