"""Runs every check on an edition, or on some of its sections."""

from collections.abc import Iterable

from waler.base.errors import InputError
from waler.base.sections import sort_key
from waler.base.text import did_you_mean
from waler.committee.lint.findings import Finding, Lint
from waler.committee.lint.logic import prove_plan
from waler.committee.lint.names import duplicate_numbers, unused
from waler.committee.lint.prose import prose_findings
from waler.committee.lint.rule_text import RuleFiles
from waler.committee.lint.waivers import Waivers
from waler.language.plan.plan import Plan
from waler.language.plan.sources import Sources


def lint_plan(
    plan: Plan,
    system: str | None = None,
    sections: Iterable[str] | None = None,
    deadline: float | None = None,
    *,
    sources: Sources | None = None,
) -> Lint:
    """`sections` names whole provisions, as cited. Past `deadline`, on the monotonic clock, questions go undecided.

    `sources` holds the rule files of a plan that was compiled from text not yet saved.
    """
    chosen = dict.fromkeys(
        plan.provisions if sections is None else [sections] if isinstance(sections, str) else sections
    )
    for section in chosen:
        if section not in plan.provisions:
            raise InputError(f"There is no section {section} to lint.{did_you_mean(section, plan.provisions)}")
    provisions = [plan.provisions[section] for section in chosen]
    files, waivers = RuleFiles(sources), Waivers(plan)
    proofs = prove_plan(
        plan, system, lambda rule: rule.section in chosen, deadline, lambda each: bool(waivers.reason_for(each))
    )
    of_names = [*unused(plan, files), *duplicate_numbers(plan, files)]
    raised = [*proofs.findings, *prose_findings(plan, provisions, files)]
    findings, waived = list(waivers.faults(provisions, [*raised, *of_names, *proofs.undecided])), []
    for found in [*raised, *(each for each in of_names if sections is None or each.diagnostic.section in chosen)]:
        if (reason := waivers.reason_for(found)) is None:
            findings.append(found)
        else:
            waived.append(found._replace(reason=reason))
    undecided = []
    for found in proofs.undecided:  # a waiver accepts the worse answer
        if (reason := waivers.reason_for(found)) is None:
            undecided.append(found)
        else:
            waived.append(found._replace(reason=reason))

    def arranged(found: list[Finding]) -> list[Finding]:
        ordered = sorted(found, key=lambda each: (sort_key(each.diagnostic.span.file), each.diagnostic.span))
        return [each._replace(diagnostic=files.with_line(each.diagnostic)) for each in ordered]

    return Lint(arranged(findings), arranged(undecided), arranged(waived), proofs.settled + len(proofs.findings))
