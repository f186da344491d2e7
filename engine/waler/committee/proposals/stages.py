"""What is worked out from a draft that compiles. Each stage runs in a worker, and gives plain data."""

import time
from typing import Any

from waler.base.errors import InputError, RuleError
from waler.committee.diff.declarations import compare_facts
from waler.committee.diff.effects import compare_results
from waler.committee.diff.provisions import compare_provisions
from waler.committee.lint.linter import lint_plan
from waler.committee.proposals.drafts import Draft
from waler.language.compile.edition import compile_edition
from waler.language.plan.plan import Plan
from waler.language.plan.sources import Sources
from waler.language.plan.storing import plan_path, read_plan, write_plan

LINT_SECONDS = 5
EFFECTS_SECONDS = 6


def lint(draft: Draft, plan: Plan, units: str | None) -> dict[str, Any]:
    """A file that holds no provision, such as an edition's head, has the whole edition linted."""
    sections = draft.sections(plan)
    chosen = sections or None
    found = lint_plan(plan, units, chosen, time.monotonic() + LINT_SECONDS, sources=draft.sources)
    findings = [each.to_dict() | draft.shown(each.diagnostic) for each in found.findings]
    return {"findings": findings, "undecided": len(found.undecided), "settled": found.settled, "sections": chosen}


def changes(draft: Draft, plan: Plan, units: str | None) -> dict[str, Any]:
    base, name = _base(draft, plan)
    provisions = [each.to_dict() for each in compare_provisions(base, plan).values()]
    return {"base": name, "provisions": provisions, "facts": compare_facts(base, plan, units)}


def effects(draft: Draft, plan: Plan, units: str | None) -> dict[str, Any]:
    base, _ = _base(draft, plan)
    deadline = time.monotonic() + EFFECTS_SECONDS
    return {"results": compare_results(base, plan, compare_provisions(base, plan), units, deadline)}


def scenarios(draft: Draft, plan: Plan, units: str | None) -> dict[str, Any]:
    from waler.committee.proposals.testing import run_scenarios  # pytest is slow to import, and no other stage needs it

    return run_scenarios(draft, plan)


def _base(draft: Draft, plan: Plan) -> tuple[Plan, str]:
    """The edition that this one extends, or else its own saved files."""
    if extends := plan.edition.extends:
        shipped = {path: data for path, data in draft.sources.items() if not draft.files.name_of(path)}
        try:
            return _compiled(extends, shipped), extends  # the cache keeps this one, whatever is typed
        except (InputError, RuleError):
            return compile_edition(extends, draft.sources), extends
    try:
        return _compiled(draft.edition, draft.saved), f"{draft.edition} as saved"
    except (InputError, RuleError):
        raise InputError("The saved files do not compile, so there is nothing to compare this text with.") from None


def _compiled(edition: str, sources: Sources) -> Plan:
    path = plan_path(edition, sources)
    if (plan := read_plan(path)) is None:
        write_plan(path, plan := compile_edition(edition, sources))
    return plan
