"""Makes a calculation package in a worker."""

from waler.facts.job import Job
from waler.formwork.drawings import drawings_for
from waler.interpret.report import Report
from waler.package.document import calculation_package
from waler.plan.plan import Plan
from waler.render.formats import render


def package_bytes(plan: Plan, job: Job, system: str | None, commentary: bool, format_name: str) -> bytes:
    return render(
        calculation_package(Report(plan, job, system), commentary=commentary, drawings=drawings_for), format_name
    )
