"""The work behind the API's replies, in a form that can be sent to a worker."""

import json
from typing import Any

from waler.apps.web.shapes import Limit, Question
from waler.evaluate.facts.job import Element, RawJob, read_job
from waler.evaluate.interpret.answer import Answer, verify_name
from waler.evaluate.jobs import check_job, one_element
from waler.evaluate.solve.solution import solve
from waler.language.plan.plan import Plan


def check_json(plan: Plan, job: RawJob, only: list[str], system: str | None) -> str:
    """As text, since writing out many elements is long work too."""
    return json.dumps(check_job(plan, job, None, only, system).to_dict(), allow_nan=False, separators=(",", ":"))


def _element(plan: Plan, job: RawJob, question: Question) -> Element:
    return one_element(read_job(job, plan, question.facts), question.element, "job")


def answer(plan: Plan, job: RawJob, system: str | None, question: Question) -> dict[str, Any]:
    element = _element(plan, job, question)
    verify_name(plan, question.name)
    return Answer(plan, question.name, element.facts, system, element.attested).to_dict()


def solution(plan: Plan, job: RawJob, system: str | None, limit: Limit) -> dict[str, Any]:
    return solve(plan, _element(plan, job, limit), limit.name, limit.goal, limit.checks, system).to_dict()
