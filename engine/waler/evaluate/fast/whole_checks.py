"""All the checks of an element as one Python function, generated for the facts that it names."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from waler.evaluate.facts.job import Element
from waler.evaluate.fast import program as g
from waler.evaluate.fast.checked import accounted_for
from waler.evaluate.fast.folding import all_of, folded, negation, select
from waler.evaluate.fast.lowering import Lowering
from waler.evaluate.fast.program import OPEN, Constant, Expr
from waler.evaluate.fast.scalar import compile_for_values
from waler.evaluate.interpret.checks import verdict_of
from waler.evaluate.interpret.findings import ATTESTED, FAIL, NEEDS_ATTESTATION, NOT_APPLICABLE, PASS, UNDETERMINED
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan


class _ToAttest(NamedTuple):
    section: str


class WholeChecks:
    """Some checks, for any element that gives just these facts."""

    def __init__(self, plan: Plan, facts: Sequence[str], names: Sequence[str]) -> None:
        lowering = Lowering(plan, facts)
        own = {_status(lowering, key): None for name in names for key in plan.keys_of(name)}
        conflicts = (name for name in plan.checks if name in plan.conflicts and name not in names)
        hidden = [_status(lowering, key) for name in conflicts for key in plan.keys_of(name)]
        clear = [folded(g.Among(status, frozenset([NOT_APPLICABLE]))) for status in hidden]
        nothing_else = all_of([*clear, *accounted_for(lowering, facts, names).values()])
        self._case = compile_for_values(lowering.program, [nothing_else, *own])

    def verdict(self, plan: Plan, element: Element) -> str | None:
        """None where only the interpreter can tell."""
        nothing_else, *found = self._case(element.facts)
        statuses: set[Any] = set(found)
        if FAIL not in statuses and (None in statuses or not nothing_else):
            return None

        def of_statement(section: str) -> str:
            return ATTESTED if element.attested.made(plan, section) else NEEDS_ATTESTATION

        return verdict_of({of_statement(each.section) if type(each) is _ToAttest else each for each in statuses})


def _status(lowering: Lowering, key: str) -> Expr:
    def of_rule(rule: p.Rule) -> Expr:
        if isinstance(rule.body, p.Attestation | t.Refusal):
            return Constant(_ToAttest(rule.section) if isinstance(rule.body, p.Attestation) else UNDETERMINED)
        passes = folded(g.Compared("<=", lowering.step(key), Constant(1.0)))
        return select([(passes, lambda: Constant(PASS))], Constant(FAIL))

    ways: list[tuple[Expr, Callable[[], Expr]]] = [
        (negation(lowering.applies(key)), lambda: Constant(NOT_APPLICABLE)),
        (g.YES, lambda: lowering.through(key, lambda: OPEN, of_rule, lambda _: OPEN)),
    ]
    return select(ways)
