"""A job as the Check view holds it: flat, in layers, and perhaps with faults."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, Field

from waler.apps.web.api import MOST_ELEMENTS
from waler.apps.web.shapes import Units
from waler.base.job_keys import TITLE_BLOCK
from waler.evaluate.facts.attestations import shares_numbers
from waler.evaluate.facts.job import FORMAT, Job, open_job, read_job
from waler.evaluate.facts.statements import is_statement_table, statement_text
from waler.evaluate.facts.values import FactReader
from waler.language.plan.plan import Plan

Typed = str | bool | int | float | list[str | bool | int | float] | None
T = TypeVar("T")


class Layer(BaseModel):
    """What the whole job says, or one element. None takes back what an element would inherit."""

    name: str = ""
    facts: dict[str, Typed] = {}
    attested: dict[str, str | None] = {}
    only: list[str] | None = None
    comments: dict[str, list[str]] = {}
    """Those of the file that was opened, by the key that they stood at."""


class Draft(BaseModel):
    headings: dict[str, str] = {}
    home: str | None = None
    """The edition whose section numbers the attestations use."""
    edition: str | None = None
    units: Units = None
    shared: Layer = Layer()
    elements: list[Layer] = Field(default=[], max_length=MOST_ELEMENTS)
    current: int = Field(default=0, ge=0)

    @property
    def position(self) -> int:
        """Of the element on the screen."""
        return min(self.current, max(len(self.elements) - 1, 0))


def flattened(table: Mapping[str, Any], prefix: str = "", facts: Collection[str] = ()) -> Iterator[tuple[str, Any]]:
    """Each value by its dotted name. A statement that is written as a table becomes its text."""
    for key, value in table.items():
        if is_statement_table(value) and not any(name.startswith(f"{prefix}{key}.") for name in facts):
            yield prefix + key, statement_text(value)
        elif isinstance(value, Mapping):
            yield from flattened(value, f"{prefix}{key}.", facts)
        else:
            yield prefix + key, value


def statement_prefix(draft: Draft, plan: Plan) -> str:
    """What marks a statement as made for this edition, where the job's own edition is unrelated."""
    return "" if draft.home is None or shares_numbers(plan, draft.home) else f"{plan.edition.name} "


def job_data(draft: Draft, plan: Plan) -> dict[str, Any]:
    """The job that is both checked and downloaded, with facts by their dotted names."""
    layers = [draft.shared, *draft.elements]
    facts = _without_blanks([layer.facts for layer in layers])
    statements = _without_blanks([layer.attested for layer in layers])
    prefix = statement_prefix(draft, plan)

    def section(key: str) -> str:
        """A statement must never come to cover another edition's provision of the same number."""
        return key.removeprefix(prefix) if key.startswith(prefix) else f"{draft.home} {key}"

    tables: list[dict[str, Any]] = []
    for layer, given, attested in zip(layers, facts, statements, strict=True):
        tables.append({**({} if layer.only is None else {"only": layer.only}), **given})
        if attested:
            tables[-1]["attested"] = {section(key): statement for key, statement in attested.items()}
    elements = [{"name": layer.name, **table} for layer, table in zip(draft.elements, tables[1:], strict=True)]
    return {
        "format": FORMAT,
        "edition": plan.edition.name,
        **({"units": draft.units} if draft.units else {}),
        **{key: draft.headings[key] for key in TITLE_BLOCK if draft.headings.get(key, "").strip()},
        **tables[0],
        **({"element": elements} if elements else {}),
    }


def _without_blanks(layers: list[dict[str, T]]) -> list[dict[str, T]]:
    """TOML cannot take an inherited value back, so one that an element blanks moves down to the others."""

    def blank(value: T) -> bool:
        return value is None or (isinstance(value, str) and not value.strip())

    shared, *elements = layers
    moved = {key: shared[key] for each in elements for key, value in each.items() if blank(value) and key in shared}
    kept = {key: value for key, value in shared.items() if key not in moved}
    merged = (kept, *(moved | each for each in elements))
    return [{key: value for key, value in each.items() if not blank(value)} for each in merged]


def job_of(draft: Draft, plan: Plan) -> Job:
    return read_job(open_job(job_data(draft, plan)), plan)


def faults_of(layer: Layer, plan: Plan) -> dict[str, str]:
    """The cause and the fix for each fact that does not read."""
    reader = FactReader(plan)
    reader.read({name: typed for name, typed in layer.facts.items() if name in plan.facts and str(typed).strip()})
    foreign = f"Edition {plan.edition.name} has no such fact. Clear it, change the edition, or start a new job."
    return {
        **{name: foreign for name, typed in layer.facts.items() if name not in plan.facts and typed is not None},
        **{problem.subject: problem.message for problem in reader.problems},
    }
