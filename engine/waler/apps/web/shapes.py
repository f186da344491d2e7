"""The bodies and replies of the API, as its OpenAPI document gives them."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from waler.base.job_keys import TITLE_BLOCK
from waler.evaluate.facts.statements import EXPLICIT_FORM
from waler.evaluate.interpret.answer import SCHEMA

Units = Literal["us", "si"] | None
Schema = dict[str, Any]

_STAND_IN = "The names in the example are stand-ins; GET /api/v1/facts lists an edition's own."


class Question(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)

    name: str = Field(description="A value or a check; for solve, a fact.")
    facts: dict[str, Any] = Field({}, description="Facts by name, each with its unit. They override the job's.")
    job: dict[str, Any] = Field({}, description="A job to take facts from.")
    element: str | None = Field(None, description="Which element of the job, if it has several.")
    edition: str | None = Field(None, description="It overrides the query's and the job's.")
    units: Units = Field(None, description="They override the query's and the job's.")


class Limit(Question):
    goal: Literal["max", "min"] | None = Field(None, description="Not needed for a fact with choices.")
    checks: list[str] = Field([], description="Hold it to these checks, or these parts' checks, only.")


def _of(types: str, description: str = "") -> Schema:
    return {"type": types.split()} | ({"description": description} if description else {})


def _list(items: Schema, description: str = "") -> Schema:
    return {**_of("array", description), "items": items}


def _record(**fields: Schema) -> Schema:
    return {"type": "object", "properties": fields, "required": list(fields)}


def _one_of(words: str) -> Schema:
    return {"type": "string", "enum": words.split()}


_TEXT, _MAYBE_TEXT, _MAYBE_NUMBER = _of("string"), _of("string null"), _of("number null")
_TEXTS = _list(_TEXT)
_VALUE = _of("number string boolean array object null")
_VERDICT = _one_of("pass fail incomplete")
_MISSING = _list(_TEXT, "The facts that are still needed.")
_ASSUMED = _of("object array", "The defaults that were used.")
_VERSION = {"type": "integer", "const": SCHEMA}
_HEAD = {"schema": _VERSION, "edition": _TEXT, "spec_digest": _of("string", "Identifies the text of the rules.")}

_CHECK = _record(
    name=_TEXT,
    title=_TEXT,
    section=_TEXT,
    status=_one_of("pass fail needs_input undetermined needs_attestation attested not_applicable"),
    case=_MAYBE_TEXT,
    demand=_MAYBE_NUMBER,
    capacity=_MAYBE_NUMBER,
    unit=_MAYBE_TEXT,
    ratio=_of("number null", "Demand over capacity; null where the capacity is not positive. Go by the status."),
    missing=_MISSING,
    reason=_MAYBE_TEXT,
    statement=_MAYBE_TEXT,
)
_ELEMENT = _record(
    name=_TEXT,
    verdict=_VERDICT,
    governing=_of("string object null", "The worst failure, else the check with the highest ratio."),
    values={"type": "object", "additionalProperties": _record(value=_VALUE, unit=_MAYBE_TEXT, section=_MAYBE_TEXT)},
    checks=_list(_CHECK),
    missing=_MISSING,
    assumed=_ASSUMED,
    amendments=_TEXTS,
    notes=_of("array", "Warnings. The caution of the edition, if it has one, is among them."),
    not_described=_of("array", "Parts that the job does not describe, and that were not checked."),
    unused=_list(_TEXT, "Facts that were given and not used."),
    only=_list(_TEXT, "If any, only these sections were checked."),
)

REPORT = _record(**_HEAD, title=_MAYBE_TEXT, verdict=_VERDICT, elements=_list(_ELEMENT))
ANSWER = _record(
    **_HEAD,
    name=_TEXT,
    value=_VALUE,
    unit=_MAYBE_TEXT,
    status=_one_of("determined needs_input not_applicable undetermined"),
    governed_by=_MAYBE_TEXT,
    reason=_MAYBE_TEXT,
    sections=_TEXTS,
    conditions=_of("array"),
    missing=_MISSING,
    assumed=_ASSUMED,
    amendments=_TEXTS,
    notes=_of("array", "Warnings. The caution of the edition, if it has one, is among them."),
    trace=_of("array object null", "Each step, with its section, formula and numbers."),
    check={"anyOf": [_CHECK, {"type": "null"}]},
)
SOLUTION = _record(
    **_HEAD,
    name=_TEXT,
    goal=_MAYBE_TEXT,
    status=_of("string", "'determined' where there is an answer; otherwise, why there is none."),
    value=_of("number null", "Rounded to the safe side."),
    unit=_MAYBE_TEXT,
    governed_by=_MAYBE_TEXT,
    intervals=_list(_list(_of("number")), "Each range that passes, as its two ends."),
    choices=_list(_VALUE, "Those that pass, for a fact with choices."),
    checks=_list(_TEXT, "The checks that the fact was held to."),
    missing=_MISSING,
)
EDITIONS = _record(
    schema=_VERSION,
    editions=_list(
        _record(
            name=_TEXT,
            title=_TEXT,
            default=_of("boolean"),
            adopts=_TEXTS,
            **dict.fromkeys(("description", "extends", "excludes", "source"), _MAYBE_TEXT),
        )
    ),
)
SECTIONS = _record(**_HEAD, sections=_list(_record(section=_TEXT, title=_TEXT, kind=_TEXT)))
FACTS = _record(
    **_HEAD,
    facts=_list(
        _record(
            **dict.fromkeys(("name", "label", "kind", "type", "symbol", "unit", "expects"), _TEXT),
            **dict.fromkeys(("choices", "cases", "computed_by", "used_by"), _TEXTS),
            description=_MAYBE_TEXT,
            range=_of("object null", "low, high and text."),
            spellings=_of("object", "Other ways to write each choice."),
            default=_MAYBE_TEXT,
        )
    ),
)
REFUSAL = _record(
    schema=_VERSION,
    error=_of("string", "The place, the cause and the fix."),
    fact=_of("string null", "The first fact at fault, if any."),
)

_JOB = {
    "type": "object",
    "description": "Every other key is a fact, by its full name or nested at its points.",
    "properties": {
        **dict.fromkeys((*TITLE_BLOCK, "edition"), _TEXT),
        "format": _of("integer"),
        "units": _one_of("us si"),
        "only": _list(_TEXT, "Check only these sections."),
        "attested": _of("object", f"For each section that no formula decides: {EXPLICIT_FORM}."),
        "element": _list(_of("object"), "Each has a name, and facts that override the job's."),
    },
    "additionalProperties": True,
}


def _body(schema: Schema, description: str, example: dict[str, Any]) -> Schema:
    content = {"application/json": {"schema": schema, "example": example}}
    return {"requestBody": {"required": True, "description": f"{description} {_STAND_IN}", "content": content}}


def reply(schema: Schema, description: str) -> Schema:
    return {"description": description, "content": {"application/json": {"schema": schema}}}


JOB_BODY = _body(_JOB, "A job, as in a .json file.", {"title": "Bay 1", "part": {"size": "12 ft"}})
QUESTION_BODY = _body(
    Question.model_json_schema(), "What to work out.", {"name": "part.load", "facts": {"part.size": "12 ft"}}
)
LIMIT_BODY = _body(
    Limit.model_json_schema(),
    "What to solve for.",
    {"name": "part.size", "goal": "max", "job": {"part": {"grade": "A"}}},
)
