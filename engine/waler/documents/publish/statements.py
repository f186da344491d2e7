"""A provision's rules gathered as they were written: a table once, and a method once for the parts it serves."""

from typing import NamedTuple

from waler.documents.publish.tables import is_table
from waler.evaluate.reference.rules import written_rules
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.plan.walk import leaves


class Statement(NamedTuple):
    rules: list[p.Rule]
    """One for each result."""
    parts: tuple[str, ...] = ()
    """The parts that a method serves in this form. It is written for the first."""
    case: str = ""


def statements(plan: Plan, provision: p.Provision) -> list[Statement]:
    groups = written_rules(provision)
    return [
        each for rules in groups for each in (_forms(plan, provision, rules) if rules[0].part else [Statement(rules)])
    ]


def _forms(plan: Plan, provision: p.Provision, printed: list[p.Rule]) -> list[Statement]:
    """A test of which part it is has been settled by now, so a method that holds one has several forms."""
    first = printed[0]
    applied: dict[str, dict[str, list[p.Rule]]] = {first.part: {}}
    for step in (plan.steps[key] for name in provision.defines for key in plan.keys_of(name)):
        for rule in step.rules:
            if (rule.span, rule.section) == (first.span, first.section) and rule.guard != t.NO:
                applied.setdefault(rule.part, {}).setdefault(step.case, []).append(rule)
    alike: dict[frozenset[tuple[object, ...]], list[str]] = {}
    for part, cases in applied.items():
        if cases:
            alike.setdefault(frozenset(_shape(rules[0]) for rules in cases.values()), []).append(part)
    forms = []
    for parts in alike.values():
        cases = {"": printed} if parts[0] == first.part else applied[parts[0]]
        forms += [Statement(rules, tuple(parts), case) for case, rules in cases.items()]
    return forms or [Statement(printed, (first.part,))]


def _shape(rule: p.Rule) -> tuple[object, ...]:
    # A table prints its cells as typed, and so reads the same for every part.
    tested = leaves(rule.guard) if is_table(rule) else leaves(rule)
    return tuple(leaf if isinstance(leaf, t.Always) else type(leaf) for leaf in tested)
