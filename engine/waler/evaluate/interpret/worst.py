"""The worst ratio of some checks, for the same job with other facts in the place of its own."""

from collections.abc import Mapping

from waler.base.numbers import tidy
from waler.base.text import join_words
from waler.evaluate.interpret.expressions import Expressions
from waler.evaluate.interpret.findings import (
    FAIL,
    NEEDS_INPUT,
    NOT_APPLICABLE,
    UNDETERMINED,
    Finding,
    Open,
    Opinion,
    Sides,
    all_needed,
    status_of,
    undetermined,
)
from waler.evaluate.interpret.scope import checks_under
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.plan.walk import parts_of
from waler.language.values import Given


def share_findings(first: Expressions, second: Expressions, supposed: Mapping[str, Given]) -> None:
    """Gives `second` all that `first` has found and that the supposed facts cannot have changed."""
    added = supposed.keys() - first.facts.keys()
    described = {part for name in added for part in parts_of(name)} - first.parts
    newly_true = added | {f"{part}." for part in described}
    steps, same = first.plan.steps, set[str]()
    for key, finding in first.findings.items():  # ingredients come first
        step, uses = steps[key], first.uses.get(key)
        as_given = finding.origin == "given"
        untouched = as_given or (uses is not None and same.issuperset(uses) and newly_true.isdisjoint(step.asks))
        if untouched and key not in supposed and not step.quantity.opinion:
            second.findings[key] = finding
            same.add(key)
            if uses is not None:
                second.uses[key] = uses
        # A choice often comes out as before, and then so does all that it steers.
        elif isinstance(finding.outcome, bool | str) and second.find(key).outcome == finding.outcome:
            same.add(key)


def worst_ratio(first: Expressions, second: Expressions, worst: p.Worst, rule: p.Rule | None) -> Finding:
    plan = first.plan
    ratios: dict[str, float] = {}
    failed: list[str] = []
    opens: dict[str, Open] = {}
    for key in (key for name in worst.among(checks_under(plan, first.only)) for key in plan.keys_of(name)):
        finding = second.find(key)
        for each in finding.items or (finding,):
            status, ratio = status_of(each)
            if isinstance(each.outcome, Sides) and each.outcome.capacity > 0:
                ratios[key] = max(ratio, ratios.get(key, ratio))
            elif status == FAIL and key not in failed:
                failed.append(key)
            elif isinstance(each.outcome, Open) and status != NOT_APPLICABLE:
                opens.setdefault(key, each.outcome)
    greatest = max(ratios, key=lambda key: tidy(ratios[key]), default="")
    unbounded = bool(failed) or not all(_is_open(first.find(key)) for key in opens)
    doubt = _doubt(plan, failed, opens)
    leading = next(iter((*failed, *opens)), greatest)
    opinion = Opinion(ratios, greatest, leading, doubt, unbounded, second)
    if not doubt:
        return Finding(ratios[greatest] if ratios else Open(NOT_APPLICABLE), rule, opinion=opinion)
    lacking = all_needed(list(opens.values())) if opens and not failed else None
    reason = f"If {worst.supposition}, {doubt}."
    return Finding(lacking if lacking and lacking.missing else undetermined(reason), rule, opinion=opinion)


def _is_open(finding: Finding) -> bool:
    return status_of(finding)[0] in (NEEDS_INPUT, UNDETERMINED)


def _doubt(plan: Plan, failed: list[str], opens: dict[str, Open]) -> str:
    """What the greatest of the known ratios leaves out."""
    said = []
    if failed:
        names = dict.fromkeys(plan.cited(key) for key in failed)
        said.append(f"{join_words(names)} {'fail' if len(names) > 1 else 'fails'} with no ratio")
    if opens:
        first, *others = dict.fromkeys(map(plan.name_of, opens))
        why = all_needed(list(opens.values()))
        needs = f"{'need' if others else 'needs'} {join_words(sorted(why.missing))}"
        state = needs if why.missing else f"{'are' if others else 'is'} not settled"
        more = f" and {len(others)} more check{'s' * (len(others) > 1)}" if others else ""
        said.append(f"{plan.cited(first)}{more} {state}")
    return ", and ".join(said)
