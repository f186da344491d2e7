"""Sets aside the checks that cannot apply. Most share their first conditions, so each of those is tried once."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.per_plan import PerPlan
from waler.language import tree as t
from waler.language.plan.plan import Plan


@dataclass(slots=True)
class _Gate:
    checks: list[str] = field(default_factory=list)
    """Those that have a rule whose conditions end here."""
    further: dict[t.Test, "_Gate"] = field(default_factory=dict)


_GATES: PerPlan[tuple[str, ...], _Gate] = PerPlan(200)


def may_apply(evaluator: Evaluator, checks: tuple[str, ...]) -> list[str]:
    """The checks with a rule of which no condition is false. It reads nothing that the checks themselves would not."""
    gates = _GATES.of(evaluator.plan)
    if checks not in gates:
        gates[checks] = _gates(evaluator.plan, checks)
    reached, waiting, truth = set(), [gates[checks]], evaluator.truth
    while waiting:
        gate = waiting.pop()
        reached.update(gate.checks)
        waiting += [further for test, further in gate.further.items() if truth(test) is not False]
    return [name for name in checks if name in reached]


def _gates(plan: Plan, checks: tuple[str, ...]) -> _Gate:
    first = _Gate()
    for name in checks:
        for rule in (rule for key in plan.keys_of(name) for rule in plan.steps[key].rules):
            gate = first
            for test in _conditions(rule.guard):
                gate = gate.further.setdefault(test, _Gate())
            gate.checks.append(name)
    return first


def _conditions(test: t.Test) -> Iterator[t.Test]:
    if isinstance(test, t.AllOf):
        for part in test.parts:
            yield from _conditions(part)
    else:
        yield test
