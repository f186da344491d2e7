"""The public HTTP API. Each reply is what the command line prints with --json."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Body, Depends, Query, Request, Response
from fastapi.responses import JSONResponse
from pydantic import BaseModel, ConfigDict, Field

from waler.base.errors import InputError
from waler.base.extras import require_extra
from waler.browse.editions import describe_editions
from waler.browse.lookup import list_sections
from waler.browse.names import list_facts
from waler.facts.job import Element, RawJob, open_job, parse_job, read_job
from waler.interpret.answer import Answer, verify_name
from waler.interpret.report import Report
from waler.loading import DEFAULT_EDITION
from waler.plan.plan import Plan
from waler.render.formats import FORMATS
from waler.solve.solution import solve
from waler.spec import check_job, one_element
from waler.web.library import Library
from waler.web.packages import package_bytes
from waler.web.workers import within

MOST_ELEMENTS = 200
REPORT_SECONDS = 60

Units = Literal["us", "si"] | None


class Refusal(BaseModel):
    schema_: int = Field(alias="schema")
    error: str = Field(description="The place, the cause and the fix.")
    fact: str | None = Field(description="The first fact at fault, if any.")


class Question(BaseModel):
    model_config = ConfigDict(extra="forbid")

    name: str = Field(description="A value or a check; for solve, a fact.")
    facts: dict[str, Any] = Field({}, description="Facts by name. They override the job's.")
    job: dict[str, Any] = Field({}, description="A job to take facts from.")
    element: str | None = Field(None, description="Which element of the job, if it has several.")
    edition: str | None = None
    units: Units = None


class Limit(Question):
    goal: Literal["max", "min"] | None = Field(None, description="Not needed for a fact with choices.")
    checks: list[str] = Field([], description="Hold it to these checks, or these parts' checks, only.")


def library_of(request: Request) -> Library:
    library: Library = request.app.state.library
    return library


async def job_of(request: Request) -> RawJob:
    """Read by the same reader as a file, which refuses a repeated key and NaN."""
    return bounded(parse_job(await request.body(), "job.json"))


def bounded(raw: RawJob) -> RawJob:
    elements = raw.document.data.get("element")
    if isinstance(elements, list) and len(elements) > MOST_ELEMENTS:
        raise InputError(f"element: a request holds at most {MOST_ELEMENTS} elements. Use `waler batch` for more.")
    return raw


Shelf = Annotated[Library, Depends(library_of)]
Job = Annotated[RawJob, Depends(job_of)]
Only = Annotated[list[str], Query(default_factory=list, description="Check only these sections.")]

_JOB_BODY = {
    "requestBody": {
        "required": True,
        "description": "A job, as JSON.",
        "content": {"application/json": {"schema": {"type": "object", "additionalProperties": True}}},
    }
}

router = APIRouter(prefix="/api/v1", responses={422: {"model": Refusal, "description": "Bad input"}})


def checked(library: Library, job: RawJob, edition: str | None, units: Units, only: list[str]) -> Report:
    return check_job(library.plan(edition or job.edition), job, None, only, units)


def asked(library: Library, question: Question, edition: str | None, units: Units) -> tuple[Plan, Element, str | None]:
    raw = bounded(open_job(question.job))
    plan = library.plan(question.edition or edition or raw.edition)
    element = one_element(read_job(raw, plan, question.facts), question.element, "job")
    return plan, element, question.units or units or raw.units


@router.post("/check", openapi_extra=_JOB_BODY, operation_id="check")
def check(library: Shelf, job: Job, only: Only, edition: str | None = None, units: Units = None) -> Response:
    """The verdict and checks of a job."""
    return JSONResponse(checked(library, job, edition, units, only).to_dict())


@router.post("/evaluate", operation_id="evaluate")
def evaluate(
    library: Shelf, question: Annotated[Question, Body()], edition: str | None = None, units: Units = None
) -> Response:
    """One value, or the ratio of one check, with its trace."""
    plan, element, system = asked(library, question, edition, units)
    verify_name(plan, question.name)
    return JSONResponse(Answer(plan, question.name, element.facts, system, element.attested).to_dict())


@router.post("/solve", operation_id="solve")
def solve_for(
    library: Shelf, limit: Annotated[Limit, Body()], edition: str | None = None, units: Units = None
) -> Response:
    """The greatest or least value of a fact that passes, or the choices that do."""
    plan, element, system = asked(library, limit, edition, units)
    return JSONResponse(solve(plan, element, limit.name, limit.goal, limit.checks, system).to_dict())


@router.post(
    "/report",
    openapi_extra=_JOB_BODY,
    operation_id="report",
    response_class=Response,
    responses={200: {"content": {each.media_type: {} for each in FORMATS.values()}}},
)
def report(
    library: Shelf,
    job: Job,
    only: Only,
    format: Literal["pdf", "html", "md"] = "pdf",
    commentary: bool = False,
    edition: str | None = None,
    units: Units = None,
) -> Response:
    """A job's calculation package. The header Waler-Verdict gives its verdict."""
    require_extra("documents", *FORMATS[format].needs)
    result = checked(library, job, edition, units, only)
    arguments = (result._plan, result._job, units or job.units, commentary, format)
    headers = {"Content-Disposition": f'attachment; filename="calculation.{format}"', "Waler-Verdict": result.verdict}
    return Response(
        within(REPORT_SECONDS, "The report", package_bytes, *arguments), 200, headers, FORMATS[format].media_type
    )


@router.get("/editions", operation_id="editions")
def editions(library: Shelf) -> Response:
    """Each edition, what it extends and what it does not cover."""
    return JSONResponse(describe_editions(library.editions(), DEFAULT_EDITION))


@router.get("/sections", operation_id="sections")
def sections(library: Shelf, edition: str | None = None, adopted: bool = False) -> Response:
    """The sections of an edition."""
    return JSONResponse(list_sections(library.plan(edition), adopted=adopted))


@router.get("/facts", operation_id="facts")
def facts(library: Shelf, name: str | None = None, edition: str | None = None, units: Units = None) -> Response:
    """Every fact, those that start with `name`, or one in full."""
    return JSONResponse(list_facts(library.plan(edition), name, units))
