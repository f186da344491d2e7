"""Pairs the rules of two editions section by section, in every part and case, and words their differences."""

from collections.abc import Iterator
from typing import NamedTuple

from waler.committee.diff.changes import EDITORIAL, TECHNICAL, Change, line_change
from waler.committee.diff.meaning import Meaning, pair_off
from waler.evaluate.reference.rules import describe_rules
from waler.language.plan.plan import Plan
from waler.language.plan.types import Rows, Rule


class RulePair(NamedTuple):
    old: Rule | None
    new: Rule | None
    technical: bool

    @property
    def rule(self) -> Rule:
        rule = self.new or self.old
        assert rule
        return rule

    @property
    def amendments(self) -> tuple[str, ...]:
        """Those that have marked one of the two rules and not the other."""
        return tuple(sorted(_marks(self.old) ^ _marks(self.new)))


def _marks(rule: Rule | None) -> set[str]:
    if rule is None:
        return set()
    rows = rule.body.rows if isinstance(rule.body, Rows) else ()
    parts = (*(row.amendment for row in rows), *(each.amendment for each in rule.conditions))
    return {*rule.earlier, rule.amendment, *parts} - {""}


def differing_rules(old: Plan, new: Plan, meaning: Meaning) -> dict[str, list[RulePair]]:
    """By section."""
    found: dict[str, list[RulePair]] = {}
    for name in dict.fromkeys((*new.names(), *old.names())):
        for key in dict.fromkeys((*new.keys_of(name), *old.keys_of(name))):
            before, after = (plan.steps[key].rules if key in plan.steps else () for plan in (old, new))
            for section in dict.fromkeys(rule.section for rule in (*after, *before)):
                sides = ([rule for rule in rules if rule.section == section] for rules in (before, after))
                found.setdefault(section, []).extend(_pairs(meaning, *sides))
    return found


def _pairs(meaning: Meaning, old: list[Rule], new: list[Rule]) -> Iterator[RulePair]:
    same, old, new = pair_off(old, new, lambda a, b: set(a.overrides) == set(b.overrides) and meaning.same_rule(a, b))
    yield from (RulePair(a, b, False) for a, b in same if a != b)
    labelled, old, new = pair_off(old, new, lambda a, b: a.label == b.label)
    others, old, new = pair_off(old, new, lambda a, b: True)
    yield from (RulePair(a, b, True) for a, b in labelled + others)
    yield from (RulePair(rule, None, True) for rule in old)
    yield from (RulePair(None, rule, True) for rule in new)


def rule_changes(old: Plan, new: Plan, pairs: list[RulePair], *, explained: bool) -> Iterator[Change]:
    """Each statement once. `explained` says that the provision's own conditions changed, and with them every rule."""
    told = set()
    for pair in sorted(pairs, key=lambda pair: not pair.technical):
        rule = pair.rule
        identity = (rule.span, pair.new is None, "" if rule.part else rule.target)
        if identity in told:
            continue
        told.add(identity)
        (before, old_symbols), (after, new_symbols) = _lines(old, pair.old), _lines(new, pair.new)
        for symbol in sorted(old_symbols.keys() & new_symbols.keys()):
            before.append(f"{symbol} is {old_symbols[symbol]}")
            after.append(f"{symbol} is {new_symbols[symbol]}")
        if pair.old and pair.new:
            before.append(f"{pair.old.label} {pair.old.title}".strip() or "no number")
            after.append(f"{pair.new.label} {pair.new.title}".strip() or "no number")
        subject = f"{rule.label}, {rule.target}" if rule.label else rule.target
        subject += "" if pair.old and pair.new else ", added" if pair.new else ", removed"
        if before != after:
            change = line_change(subject, TECHNICAL if pair.technical else EDITORIAL, before, after)
            yield change._replace(amendments=pair.amendments)
        elif pair.technical and not explained:
            yield Change(subject, TECHNICAL, amendments=pair.amendments)


def _lines(plan: Plan, rule: Rule | None) -> tuple[list[str], dict[str, str]]:
    if rule is None:
        return [], {}
    provision = plan.provisions[rule.section]
    printed = next((each for each in provision.rules if (each.span, each.target) == (rule.span, rule.target)), rule)
    for described in describe_rules(plan, provision._replace(rules=(printed,))):
        table = described["table"]
        rows = [f"| {' | '.join(row)} |" for row in (table["head"], *table["rows"])] if table else []
        return [*rows, *described["lines"]], {each["symbol"]: each["name"] for each in described["symbols"]}
    return [], {}
