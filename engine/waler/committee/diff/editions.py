"""The whole comparison of two editions, as plain data."""

from typing import Any

from waler.committee.diff.changes import gravest
from waler.committee.diff.declarations import compare_facts
from waler.committee.diff.effects import compare_results, related
from waler.committee.diff.jobs import Jobs, compare_jobs
from waler.committee.diff.provisions import amendments_between, compare_provisions
from waler.evaluate.interpret.answer import SCHEMA
from waler.language.plan.plan import Plan


def compare_editions(
    old: Plan, new: Plan, *, jobs: Jobs | None = None, deadline: float | None = None, units: str | None = None
) -> dict[str, Any]:
    """What `waler diff --json` prints. Past `deadline`, on the monotonic clock, results are left unfinished."""
    compared_jobs = [] if jobs is None else compare_jobs(old, new, jobs)
    provisions = compare_provisions(old, new)
    amendments = []
    for each in amendments_between(old, new):
        if sections := [section for section in each.sections if section in provisions]:
            kind = gravest(provisions[section].kind for section in sections)
            withdrawn = new.amendments.get(each.id) is not each
            amendments.append({**each._asdict(), "sections": sections, "kind": kind, "withdrawn": withdrawn})
    return {
        "schema": SCHEMA,
        "old": {"edition": old.edition.name, "spec_digest": old.digest},
        "new": {"edition": new.edition.name, "spec_digest": new.digest},
        "related": related(old, new),
        "amendments": amendments,
        "provisions": [each.to_dict() for each in provisions.values()],
        "facts": compare_facts(old, new, units),
        "results": compare_results(old, new, provisions, units, deadline),
        "jobs": compared_jobs,
    }
