"""From a command's options to an edition and the facts of one element."""

import contextlib
import os
import re
from collections.abc import Iterable

from waler.base.disk import data_folder
from waler.base.errors import InputError
from waler.base.text import decode
from waler.evaluate.facts.job import Element, RawJob, open_job, read_job
from waler.evaluate.facts.values import read_assignments, read_facts
from waler.evaluate.jobs import one_element
from waler.language.loading import DEFAULT_EDITION, load_plan
from waler.language.plan.plan import Plan
from waler.language.plan.sources import HEAD_FILE, read_folder

_TEXT_OR_COMMENT = re.compile(r'""".*?"""|"(?:\\.|[^"\\\n])*"|#[^\n]*', re.DOTALL)
_EDITION = re.compile(r"^\s*edition\s+([\w.-]+)", re.MULTILINE)


def chosen_edition(edition: str | None, spec: str | None, job: RawJob | None = None) -> str:
    """The edition asked for, else the job's, else the only one in the user's folder, else the default."""
    if edition is not None:
        return edition
    if job and job.edition:
        return job.edition
    own = editions_in(spec) if spec is not None else []
    return own[0] if len(own) == 1 else DEFAULT_EDITION


def chosen_plan(edition: str | None, spec: str | None, job: RawJob | None = None) -> Plan:
    return load_plan(chosen_edition(edition, spec, job), spec)


def open_inputs(
    job: str | None, edition: str | None, spec: str | None, units: str | None
) -> tuple[RawJob | None, Plan, str | None]:
    """The job if one is named, its edition, and the system of units to answer in."""
    raw = None if job is None else open_job(job)
    return raw, chosen_plan(edition, spec, raw), units or (raw.units if raw else None)


def editions_in(folder: str) -> list[str]:
    """Read without the parser, which is slow to import. Loading reports whatever is wrong with a file."""
    names = []
    for path, data in read_folder(folder, skip=data_folder("spec")).items():
        if os.path.basename(path) == HEAD_FILE:
            with contextlib.suppress(UnicodeError):
                names += _EDITION.findall(_TEXT_OR_COMMENT.sub(" ", decode(data)))
    return names


def chosen_element(plan: Plan, job: RawJob | None, name: str | None, overrides: Iterable[str]) -> Element:
    """One element of the job with the FACT=VALUE words laid over it, or those words alone."""
    given = read_assignments(overrides)
    if job is None:
        if name is not None:
            raise InputError("--element picks an element of a job. Name the job with --job.")
        return Element("", read_facts(given, plan))
    return one_element(read_job(job, plan, given), name, job.document.name)
