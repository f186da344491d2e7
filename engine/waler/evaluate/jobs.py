"""From a job as it was opened, and what the user asked for beside it, to its elements or its result."""

from collections.abc import Iterable, Mapping

from waler.base.errors import InputError
from waler.base.text import join_words
from waler.base.units import SYSTEMS
from waler.evaluate.facts.job import Element, Job, RawJob, read_job
from waler.evaluate.fast.verdict import quick_verdict
from waler.evaluate.interpret.result import JobResult
from waler.language.plan.plan import Plan

Facts = Mapping[str, object]


def verified_units(units: str | None) -> str | None:
    if units is not None and units not in SYSTEMS:
        raise InputError(f"units: '{units}' is not a system of units. Use {join_words(SYSTEMS, 'or')}.")
    return units


def job_for(plan: Plan, raw: RawJob, facts: Facts | None = None, only: Iterable[str] = ()) -> Job:
    job = read_job(raw, plan, facts)
    sections = (only,) if isinstance(only, str) else tuple(map(str, only))
    return job._replace(elements=tuple(each._replace(only=sections) for each in job.elements)) if sections else job


def check_job(
    plan: Plan, raw: RawJob, facts: Facts | None = None, only: Iterable[str] = (), units: str | None = None
) -> JobResult:
    return JobResult(plan, job_for(plan, raw, facts, only), verified_units(units) or raw.units, quick_verdict)


def one_element(job: Job, name: str | None, source: str) -> Element:
    matches = [element for element in job.elements if name in (None, element.name)]
    if len(matches) == 1:
        return matches[0]
    cause = f"has {len(job.elements)} elements" if name is None else f"has no element '{name}'"
    names = join_words((f"'{element.name}'" for element in job.elements), "or")
    raise InputError(f"{source or 'The job'}: {cause}. Choose one with --element: {names}.")
