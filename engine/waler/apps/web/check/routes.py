"""What the Check view asks of the server. These routes are the page's own, and not public."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Request

from waler.apps.web.api import Shelf, bounded
from waler.apps.web.check import findings
from waler.apps.web.check.drafts import Draft, Layer, faults_of, job_data, job_of, statement_prefix
from waler.apps.web.check.job_text import draft_of, toml_of
from waler.apps.web.shapes import Units
from waler.base.errors import InputError
from waler.documents.drawings import drawings_for
from waler.evaluate.facts.job import Element, RawJob, parse_job
from waler.evaluate.facts.values import read_value
from waler.evaluate.interpret.result import ElementResult, JobResult
from waler.evaluate.interpret.wording import value_text
from waler.evaluate.reference.names import list_facts
from waler.evaluate.solve.solution import solve
from waler.language.plan.plan import Plan

router = APIRouter(prefix="/check")

_EXACTLY = 13


async def _upload(request: Request, name: str) -> RawJob:
    return bounded(parse_job(await request.body(), name))


def _element(draft: Draft, plan: Plan) -> Element:
    return job_of(draft, plan).elements[draft.position]


@router.get("/catalog")
def catalog(library: Shelf, edition: str | None = None, units: Units = None) -> dict[str, Any]:
    """The kinds of job, and every fact in the order of the rules."""
    plan = library.plan(edition)
    facts = {fact["name"]: fact for fact in list_facts(plan, None, units)["facts"]}
    kinds = [{"title": each.title, "facts": dict(each.sets), "only": each.only} for each in plan.templates.values()]
    return {"kinds": kinds, "facts": [facts[name] for name in plan.facts], "caution": plan.edition.caution}


@router.post("/open")
def open_file(library: Shelf, raw: Annotated[RawJob, Depends(_upload)], edition: str | None = None) -> Draft:
    return draft_of(raw, library.plan(raw.edition or edition))


@router.post("/file")
def file(library: Shelf, draft: Draft) -> dict[str, Any]:
    plan = library.plan(draft.edition)
    return {"toml": toml_of(draft, plan), "job": job_data(draft, plan)}


@router.post("/result")
def result(library: Shelf, draft: Draft) -> dict[str, Any]:
    """With any fault there is no result, but there are still questions, so that the form can be drawn."""
    plan = library.plan(draft.edition)
    faults = [faults_of(layer, plan) for layer in (draft.shared, *draft.elements)]
    reply: dict[str, Any] = {"faults": faults, "statement_prefix": statement_prefix(draft, plan)}
    try:
        if not any(faults):
            job = job_of(draft, plan)
            report = JobResult(plan, job, draft.units)
            element, shown = job.elements[draft.position], report.elements[draft.position]
            return reply | {
                "questions": findings.questions(shown),
                "verdict": report.verdict,
                "verdicts": [each.verdict for each in report.elements],
                "result": findings.result(shown),
                "drawings": [each._asdict() for each in drawings_for(plan, element, draft.units, charts=False)],
            }
    except InputError as error:
        reply["error"] = str(error)
    sound = _element(_sound_part(draft, plan), plan)
    return reply | {"questions": findings.questions(ElementResult(plan, sound, draft.units))}


def _sound_part(draft: Draft, plan: Plan) -> Draft:
    own = draft.elements[draft.position].facts if draft.elements else {}
    layer = Layer(facts=draft.shared.facts | own)
    faults = faults_of(layer, plan)
    return Draft(shared=Layer(facts={name: typed for name, typed in layer.facts.items() if name not in faults}))


@router.post("/drawings")
def drawings(library: Shelf, draft: Draft) -> list[dict[str, Any]]:
    """With the charts, which take a search."""
    plan = library.plan(draft.edition)
    return [each._asdict() for each in drawings_for(plan, _element(draft, plan), draft.units)]


@router.post("/trace")
def trace(library: Shelf, draft: Draft, name: str) -> dict[str, Any]:
    plan = library.plan(draft.edition)
    return findings.traced(plan, _element(draft, plan), name, draft.units)


@router.post("/solve")
def solve_for(library: Shelf, draft: Draft, name: str, goal: Literal["max", "min"] | None = None) -> dict[str, Any]:
    plan = library.plan(draft.edition)
    solution = solve(plan, _element(draft, plan), name, goal, (), draft.units)
    answers = [value_text(choice, "") for choice in solution.choices]
    if solution.value is not None:
        answers = [_as_typed(plan, name, solution.value, solution.unit)]
    return {
        "status": solution.status,
        "answers": answers,
        "governed_by": plan.quantity(solution.governed_by).label if solution.governed_by else None,
        "intervals": [[value_text(end, solution.unit, _EXACTLY) for end in ends] for ends in solution.intervals],
        "missing": [plan.facts[fact].label for fact in solution.missing],
    }


def _as_typed(plan: Plan, name: str, value: float, unit: str) -> str:
    """Three decimals can read as a group of thousands; a fourth settles it."""
    text = value_text(value, unit, _EXACTLY)
    try:
        read_value(text, plan.facts[name], plan.units)
    except ValueError:
        return f"{value:.4f} {unit}".strip()
    return text
