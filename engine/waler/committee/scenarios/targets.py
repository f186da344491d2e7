"""The things in an edition that scenarios have to reach. Each is known by its place, whatever edition holds it."""

from collections.abc import Iterator
from typing import NamedTuple

from waler.base.errors import Span
from waler.evaluate.interpret.findings import FAIL, PASS, UNDETERMINED
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan

APPLIES, TURNS_AWAY = "applies", "does not apply or fails"
_CANNOT_FAIL = "cannot-fail"
"""A check that waives this finding of the linter has no failure to reach."""


class Mark(NamedTuple):
    """A place in a rule file, and which of the things there is meant."""

    span: Span
    aspect: str = ""


class Target(NamedTuple):
    mark: Mark
    kind: str
    section: str
    description: str


def result_mark(span: Span, result: p.Body) -> Mark:
    return Mark(span, UNDETERMINED if isinstance(result, t.Refusal) else "")


def targets_of(plan: Plan) -> list[Target]:
    """In the order of the files. A method's rule stands once for all its parts and cases."""
    found: dict[Mark, Target] = {}
    ruling = {expected.section for expected in plan.expectations} | {s for s in plan.notes if plan.notes[s]}
    checking = set()
    for step in plan.steps.values():
        for rule in step.rules:
            ruling |= {rule.section, *rule.cites}
            if isinstance(rule.body, p.Comparison | p.Requirement):
                checking.add(rule.section)
            for mark, kind, description in _within(rule, plan.provisions[rule.section]):
                found.setdefault(mark, Target(mark, kind, rule.section, description))
    for section in ruling:
        provision = plan.provisions[section]
        two_sided = provision.kind == "computed" and (provision.conditions or section in checking)
        for aspect in (APPLIES, TURNS_AWAY) if two_sided else (APPLIES,):
            mark = Mark(provision.span, aspect)
            found[mark] = Target(mark, "provision", section, f"the provision {aspect}")
    # A row that gives a number in any of its columns has to be seen giving one.
    return [found[mark] for mark in sorted(found) if mark.aspect != UNDETERMINED or Mark(mark.span) not in found]


def _within(rule: p.Rule, provision: p.Provision) -> Iterator[tuple[Mark, str, str]]:
    body, name = rule.body, rule.label or rule.target
    if isinstance(body, p.Rows):
        for number, row in enumerate(body.rows, 1):
            kind = "row" if body.columns else "branch"
            yield result_mark(row.span, row.result), kind, f"{kind} {number} of {name} ({' | '.join(row.cells)})"
    elif isinstance(body, p.Grid):
        for heading in body.axes[0].headings:
            yield Mark(rule.span, heading), "row", f"the row of {name} at {heading}"
    elif isinstance(body, p.Comparison | p.Requirement):
        yield Mark(rule.span, PASS), "outcome", f"the check {rule.target} passes"
        if not any(each.code == _CANNOT_FAIL and each.subject in ("", rule.target) for each in provision.waivers):
            yield Mark(rule.span, FAIL), "outcome", f"the check {rule.target} fails"
    elif isinstance(body, p.Attestation):
        if rule.target != provision.whole_check:
            yield Mark(rule.span), "outcome", f"the check {rule.target} is attested or needs attestation"
    elif rule.target != provision.whole_check:
        yield result_mark(rule.span, body), "branch", rule.label or f"the equation for {rule.target}"
    for limit in rule.limits:
        yield Mark(rule.span, limit.word), "limit", f"'{limit.word}' governs {name}"
