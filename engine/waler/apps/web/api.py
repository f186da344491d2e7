"""The public HTTP API. Each reply is what the command line prints with --json."""

import json
from collections.abc import Callable
from typing import Annotated, Any, Literal, TypeVar

from fastapi import APIRouter, Depends, Query, Request, Response
from pydantic import ValidationError

from waler.apps.web import replies, shapes
from waler.apps.web.guard import Reply
from waler.apps.web.library import Library
from waler.apps.web.reporting import rendered_package
from waler.apps.web.shapes import Limit, Question, Units
from waler.apps.web.workers import within
from waler.base.errors import InputError
from waler.base.extras import require_extra
from waler.base.text import did_you_mean
from waler.documents.render.formats import FORMATS
from waler.evaluate.facts.document import parse_document
from waler.evaluate.facts.job import RawJob, open_job, parse_job
from waler.evaluate.facts.wording import shown
from waler.evaluate.reference.editions import describe_editions
from waler.evaluate.reference.lookup import list_sections
from waler.evaluate.reference.names import list_facts
from waler.language.loading import DEFAULT_EDITION
from waler.language.plan.plan import Plan

MOST_ELEMENTS = 200
WORK_SECONDS = 30
REPORT_SECONDS = 120
# What fits in that time with every worker busy. tests/benchmarks/reports.py tries it.
MOST_REPORTED = {"pdf": 20, "html": 100, "md": 100}

# Beyond these, a request is worth the cost of a worker. Reading counts too: each misspelt fact is searched for.
_LIGHT_ELEMENTS = 4
_LIGHT_BYTES = 6_000

T = TypeVar("T")
Q = TypeVar("Q", bound=Question)


async def library_of(request: Request) -> Library:
    library: Library = request.app.state.library
    return library


async def _body_of(request: Request) -> bytes:
    return await request.body()


Shelf = Annotated[Library, Depends(library_of)]
Sent = Annotated[bytes, Depends(_body_of)]


def job_of(body: Sent) -> RawJob:
    """Read by the same reader as a file, which refuses a repeated key and NaN."""
    return bounded(parse_job(body, "job.json"))


def _elements(raw: RawJob) -> int:
    elements = raw.document.data.get("element")
    return len(elements) if isinstance(elements, list) else 1


def bounded(raw: RawJob) -> RawJob:
    if _elements(raw) > MOST_ELEMENTS:
        raise InputError(f"element: a request holds at most {MOST_ELEMENTS} elements. Use `waler batch` for more.")
    return raw


def _question(body: bytes, model: type[Q]) -> Q:
    try:
        return model.model_validate(parse_document(body, "request.json").data)
    except InputError as error:
        field, _, fact = (error.fact or "").partition(".")
        named = field in ("job", "facts") and "." in fact
        raise InputError(str(error), fact.removeprefix("element.") if named else None) from None
    except ValidationError as error:
        faults = (f"{'.'.join(map(str, each['loc'])) or 'body'}: {each['msg']}." for each in error.errors()[:10])
        raise InputError("\n".join([*faults, f"The body takes: {', '.join(model.model_fields)}."])) from None


async def _known_parameters(request: Request) -> None:
    """A misspelt or repeated parameter would otherwise be passed over, and another question answered."""
    operation = request.app.openapi()["paths"][request.url.path][request.method.lower()]
    known = {each["name"]: each["schema"].get("type") == "array" for each in operation.get("parameters", ())}
    for name in request.query_params:
        if name not in known:
            raise InputError(f"{shown(name)} is not a parameter here.{did_you_mean(name, known) or ' Leave it out.'}")
        if not known[name] and request.query_params.getlist(name)[1:]:
            raise InputError(f"{name}: is given twice. Keep one.")


Job = Annotated[RawJob, Depends(job_of)]
Only = Annotated[list[str], Query(default_factory=list, description="Check only these sections.")]
Edition = Annotated[str | None, Query(description="Otherwise the job's edition, then the server's.")]
Shown = Annotated[Units, Query(description="The units of the reply. Otherwise the job's, then the edition's.")]

_REFUSALS = {422: "Bad input", 413: "The body is too large", 503: "The work took too long, or the server is busy"}

router = APIRouter(
    prefix="/api/v1",
    dependencies=[Depends(_known_parameters)],
    responses={status: shapes.reply(shapes.REFUSAL, why) for status, why in _REFUSALS.items()},
)


def _described(name: str, schema: shapes.Schema, body: shapes.Schema | None = None) -> dict[str, Any]:
    responses = {200: shapes.reply(schema, "What the command prints with --json")}
    return {"path": f"/{name}", "operation_id": name, "responses": responses, "openapi_extra": body}


def _opened(library: Library, question: Question, edition: str | None, units: Units) -> tuple[Plan, RawJob, str | None]:
    raw = bounded(open_job(question.job))
    return library.plan(question.edition or edition or raw.edition), raw, question.units or units or raw.units


def _run(light: bool, what: str, work: Callable[..., T], *arguments: Any) -> T:
    return work(*arguments) if light else within(WORK_SECONDS, what, work, *arguments)


@router.post(**_described("check", shapes.REPORT, shapes.JOB_BODY))
def check(library: Shelf, body: Sent, only: Only, edition: Edition = None, units: Shown = None) -> Response:
    """The verdict and checks of a job. A job that fails is a reply of 200 too: read `verdict`."""
    job = job_of(body)
    light = len(body) <= _LIGHT_BYTES and _elements(job) <= _LIGHT_ELEMENTS
    plan = library.plan(edition or job.edition)
    return Response(_run(light, "The check", replies.check_json, plan, job, only, units), media_type=Reply.media_type)


@router.post(**_described("evaluate", shapes.ANSWER, shapes.QUESTION_BODY))
def evaluate(library: Shelf, body: Sent, edition: Edition = None, units: Shown = None) -> Response:
    """One value, or the ratio of one check, with its trace."""
    question = _question(body, Question)
    opened = _opened(library, question, edition, units)
    return Reply(_run(len(body) <= _LIGHT_BYTES, "The evaluation", replies.answer, *opened, question))


@router.post(**_described("solve", shapes.SOLUTION, shapes.LIMIT_BODY), summary="Solve")
def solve_for(library: Shelf, body: Sent, edition: Edition = None, units: Shown = None) -> Response:
    """The greatest or least value of a fact that passes, or the choices that do."""
    limit = _question(body, Limit)
    return Reply(within(WORK_SECONDS, "Solving", replies.solution, *_opened(library, limit, edition, units), limit))


@router.post(
    "/report",
    openapi_extra=shapes.JOB_BODY,
    operation_id="report",
    response_class=Response,
    responses={
        200: {
            "description": "The file that the command writes",
            "headers": {
                "Waler-Verdict": {"schema": shapes.REPORT["properties"]["verdict"]},
                "Waler-Warnings": {
                    "description": "A JSON list of sentences, sent if a PDF holds characters that no font has",
                    "schema": {"type": "string"},
                },
            },
            "content": {each.media_type: {} for each in FORMATS.values()},
        }
    },
)
def report(
    library: Shelf,
    job: Job,
    only: Only,
    format: Literal["pdf", "html", "md"] = "pdf",
    commentary: Annotated[bool, Query(description="Add the commentary of each section used.")] = False,
    edition: Edition = None,
    units: Shown = None,
) -> Response:
    """A job's calculation package. The header Waler-Verdict gives its verdict."""
    require_extra("documents", *FORMATS[format].needs)
    if (count := _elements(job)) > MOST_REPORTED[format]:
        raise InputError(
            f"element: the server puts at most {MOST_REPORTED[format]} elements in one .{format} report, and this job "
            f"has {count}. Use `waler report`, which has no such limit, or split the job."
        )
    arguments = (library.plan(edition or job.edition), job, only, units, commentary, format)
    made = within(REPORT_SECONDS, "The report", rendered_package, *arguments)
    headers = {"Content-Disposition": f'attachment; filename="calculation.{format}"', "Waler-Verdict": made.verdict}
    if made.warnings:
        headers["Waler-Warnings"] = json.dumps(made.warnings)  # in ASCII, as a header has to be
    return Response(made.file, 200, headers, FORMATS[format].media_type)


@router.get(**_described("editions", shapes.EDITIONS))
def editions(library: Shelf) -> Response:
    """Each edition, what it extends and what it does not cover."""
    return Reply(describe_editions(library.editions(), DEFAULT_EDITION))


@router.get(**_described("sections", shapes.SECTIONS))
def sections(library: Shelf, edition: Edition = None, adopted: bool = False) -> Response:
    """The sections of an edition; with `adopted`, those from standards and other editions too."""
    return Reply(list_sections(library.plan(edition), adopted=adopted))


@router.get(**_described("facts", shapes.FACTS))
def facts(library: Shelf, name: str | None = None, edition: Edition = None, units: Shown = None) -> Response:
    """Every fact, those that start with `name`, or one in full."""
    return Reply(list_facts(library.plan(edition), name, units))
