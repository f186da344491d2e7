"""The work behind a calculation package, in a form that can be sent to a worker."""

from typing import NamedTuple

from waler.documents.calculation.document import calculation_package
from waler.documents.drawings import drawings_for
from waler.documents.render.formats import render, warnings_for
from waler.evaluate.facts.job import RawJob
from waler.evaluate.jobs import check_job
from waler.language.plan.plan import Plan


class Rendered(NamedTuple):
    verdict: str
    file: bytes
    warnings: list[str]


def rendered_package(
    plan: Plan, job: RawJob, only: list[str], system: str | None, commentary: bool, format_name: str
) -> Rendered:
    report = check_job(plan, job, None, only, system)
    document = calculation_package(report, commentary=commentary, drawings=drawings_for)
    return Rendered(report.verdict, render(document, format_name), warnings_for(document, format_name))
