"""Jobs, read in two steps: a job may name its edition, and the edition says what its facts are."""

import os
from collections.abc import Mapping, Sequence
from pathlib import PurePath
from typing import Any, NamedTuple

from waler.base.disk import read_bytes
from waler.base.errors import InputError
from waler.base.job_keys import INHERITED, JOB_KEYS, TITLE_BLOCK, WHOLE_JOB
from waler.base.limits import JOB_FILE_BYTES, JOB_NESTING, LARGEST_NUMBER
from waler.base.units import SYSTEMS
from waler.evaluate.facts.attestations import NOTHING_ATTESTED, Attestations, Statement
from waler.evaluate.facts.document import Document, parse_document
from waler.evaluate.facts.lines import KeyPath
from waler.evaluate.facts.statements import is_statement_table, read_statement, read_text
from waler.evaluate.facts.values import FactReader, Problem, known
from waler.evaluate.facts.wording import printable, shown
from waler.language.plan.plan import Plan
from waler.language.values import Given

FORMAT = 1

# An element with statements of its own holds a copy of those that it inherits.
_MOST_STATEMENTS = 2_000_000


class RawJob(NamedTuple):
    """A job whose facts have not been read yet."""

    edition: str | None
    units: str | None
    document: Document


class Element(NamedTuple):
    name: str
    facts: dict[str, Given]
    attested: Attestations = NOTHING_ATTESTED
    only: tuple[str, ...] = ()


class Job(NamedTuple):
    title: str
    project: str
    prepared_by: str
    checked_by: str
    date: str
    elements: tuple[Element, ...]


def open_job(source: str | os.PathLike[str] | Mapping[str, object]) -> RawJob:
    """A job from the path of a TOML or JSON file, or from a mapping of the same shape."""
    if isinstance(source, Mapping):
        return _open(Document(source))
    if not isinstance(source, str | os.PathLike):
        raise InputError(f"{shown(source)} is not a job. Give the path of a file, or a mapping of facts.")
    path = os.fspath(source)
    return parse_job(read_bytes(path, JOB_FILE_BYTES), path)


def parse_job(data: bytes, name: str) -> RawJob:
    """A job from the bytes of a file. Messages call it `name`."""
    return _open(parse_document(data, name))


def read_job(raw: RawJob, plan: Plan, overrides: Mapping[str, object] | None = None) -> Job:
    """Read a job's elements, with `overrides` winning in each. One InputError lists every fault."""
    reader = _JobReader(raw.document, plan, raw.edition)
    job = reader.job()
    overriding = FactReader(plan)
    given = overriding.read(overrides or {})
    if reader.problems or overriding.problems:
        raise _error(raw.document, reader.problems, overriding.problems)
    if not given:
        return job
    elements = (element._replace(facts=known({**element.facts, **given})) for element in job.elements)
    return job._replace(elements=tuple(elements))


def _open(document: Document) -> RawJob:
    version, edition, units = (document.data.get(key) for key in ("format", "edition", "units"))
    faults = {}
    if version is not None and (type(version) is not int or version < 1):
        faults["format"] = f"{shown(version)} is not a version of the job format. Write format = {FORMAT}."
    elif isinstance(version, int) and version > FORMAT:
        message = f"{shown(version)} is newer than {FORMAT}, the latest known here. To read it, upgrade Waler."
        raise _error(document, [Problem(("format",), "format", message)])
    if edition is not None and not (isinstance(edition, str) and edition.strip() and edition.isprintable()):
        faults["edition"] = f"{shown(edition)} is not a name. Give one from `waler editions`, in quotes."
    system = units.strip().lower() if isinstance(units, str) else None
    if units is not None and system not in SYSTEMS:
        faults["units"] = f'{shown(units)} is not a system of units. Write "us" or "si".'
    if faults:
        raise _error(document, [Problem((key,), key, message) for key, message in faults.items()])
    return RawJob(edition.strip() if isinstance(edition, str) else None, system, document)


def _error(document: Document, problems: Sequence[Problem], elsewhere: Sequence[Problem] = ()) -> InputError:
    """The document's faults in the order of its lines, then those that are not in it."""
    ordered = sorted(problems, key=lambda problem: document.line(problem.path))
    lines = [f"{document.place(problem.path) or _element_place(problem.path)}{problem}" for problem in ordered]
    first = next((problem.fact for problem in (*ordered, *elsewhere) if problem.fact), None)
    return InputError("\n".join([*lines, *map(str, elsewhere)]), first)


def _element_place(path: KeyPath) -> str:
    """Where a fault is in a job that has no lines."""
    match path:
        case ("element", int(position), *_):
            return f"element {position + 1}: "
    return ""


def _is_whole(raw: object) -> bool:
    return type(raw) is int and 0 <= raw < LARGEST_NUMBER


class _JobReader:
    def __init__(self, document: Document, plan: Plan, home: str | None) -> None:
        self.document = document
        self.home = home
        self.plan = plan
        self.facts = FactReader(plan, JOB_KEYS)
        self.problems = self.facts.problems

    def refuse(self, path: KeyPath, subject: str, message: str) -> None:
        self.problems.append(Problem(path, subject, message))

    def job(self) -> Job:
        data = self.document.data
        title, project, prepared_by, checked_by, date = (self.label(data, (), key) for key in TITLE_BLOCK)
        name = title or PurePath(self.document.name).stem or "job"
        shared = self.element(name, data, (), WHOLE_JOB, Element("", {}))
        elements = (shared,) if data.get("element") is None else self.elements(data["element"], shared)
        return Job(title, project, prepared_by, checked_by, date, elements)

    def label(self, table: Mapping[str, object], path: KeyPath, key: str) -> str:
        raw = table.get(key)
        if raw is None or (isinstance(raw, str) and not raw.strip()):
            return ""
        if key == "date" and hasattr(raw, "isoformat"):
            return str(raw.isoformat())
        try:
            return str(raw) if _is_whole(raw) else read_text(raw)
        except ValueError as error:
            self.refuse((*path, key), key, str(error))
            return ""

    def elements(self, tables: object, shared: Element) -> tuple[Element, ...]:
        if not isinstance(tables, list | tuple) or not tables:
            message = "is not a list of one or more tables. Start each with [[element]], in double brackets."
            self.refuse(("element",), "element", message)
            return ()
        if len(tables) * len(shared.attested.written) > _MOST_STATEMENTS:
            self.refuse(("element",), "element", "there are too many. Split the job into smaller files.")
            return ()
        if len(tables) > 1 and self.document.language == "toml":
            self.refuse_tables_below()
        elements: dict[str, Element] = {}
        for position, table in enumerate(tables):
            path = ("element", position)
            if not isinstance(table, Mapping):
                self.refuse(path, "element", f"{shown(table)} is not a table. Give it a name and facts.")
                continue
            name = self.element_name(table, path, elements)
            for key in (key for key in WHOLE_JOB if key in table):
                self.refuse((*path, key), key, "is for the whole job. Move it to the top, or leave it out.")
            elements[name] = self.element(name, table, path, ("name", *WHOLE_JOB), shared)
        return tuple(elements.values())

    def refuse_tables_below(self) -> None:
        """TOML gives a plain [table] to the whole job, even where it is written under one [[element]]."""
        first = self.document.line(("element",))
        for key in self.document.data:
            if self.document.line((key,)) > first:
                message = (
                    "stands below an [[element]], but would apply to all of them. "
                    f"Write [element.{printable(key)}] for that one, or move it above the first."
                )
                self.refuse((key,), key, message)

    def element_name(self, table: Mapping[str, object], path: KeyPath, taken: Mapping[str, Element]) -> str:
        faults = len(self.problems)
        name = self.label(table, path, "name")
        if name and name in taken:
            self.refuse((*path, "name"), "name", f"{shown(name)} names two elements. Give each its own name.")
        elif not name and len(self.problems) == faults:
            self.refuse(path, "element", 'has no name. Add name = "..." as its first line.')
        return name

    def element(
        self, name: str, table: Mapping[str, object], path: KeyPath, others: tuple[str, ...], above: Element
    ) -> Element:
        given = {key: raw for key, raw in table.items() if key not in others and key not in INHERITED}
        facts = known({**above.facts, **self.facts.read(given, path)})
        attested: dict[str, Statement] = {}
        statements = table.get("attested")
        if isinstance(statements, Mapping):
            self.attest(statements, (*path, "attested"), "", attested)
        elif statements is not None:
            message = 'is not a table. Write [attested], and under it lines of "SECTION" = "yes: <reason>".'
            self.refuse((*path, "attested"), "attested", message)
        only = above.only if table.get("only") is None else self.only(table["only"], (*path, "only"))
        return Element(name, facts, above.attested.adding(self.plan, attested, self.home), only)

    def only(self, raw: object, path: KeyPath) -> tuple[str, ...]:
        sections = []
        for position, item in enumerate(raw if isinstance(raw, list | tuple) else [raw]):
            if section := self.section(item, (*path, position), "only"):
                sections.append(section)
        return tuple(dict.fromkeys(sections))

    def section(self, raw: object, path: KeyPath, subject: str) -> str:
        if _is_whole(raw) or (isinstance(raw, str) and raw.strip() and raw.strip().isprintable()):
            return str(raw).strip()
        if isinstance(raw, float):
            message = f"{shown(raw)} is written as a number, which loses a last zero. Put it in quotes."
        else:
            message = f"{shown(raw)} is not a section. Write its number, in quotes."
        self.refuse(path, subject, message)
        return ""

    def attest(self, table: Mapping[Any, object], path: KeyPath, prefix: str, found: dict[str, Statement]) -> None:
        """TOML nests an unquoted key at its points, so the parts are joined again."""
        for key, raw in table.items():
            part = self.section(key, (*path, key), "attested")
            place, section = (*path, key), prefix + part
            if not part:
                continue
            if isinstance(raw, Mapping) and raw and not is_statement_table(raw) and len(place) <= JOB_NESTING:
                self.attest(raw, place, section + ".", found)
            elif section in found:
                self.refuse(place, f"attested {section}", "is given twice. Keep one.")
            else:
                try:
                    found[section] = read_statement(raw)
                except ValueError as error:
                    self.refuse(place, f"attested {section}", str(error))
