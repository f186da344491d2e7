"""The Python interface: load an edition, then ask it questions."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping

from waler.base.errors import InputError
from waler.base.text import join_words
from waler.base.units import SYSTEMS
from waler.facts.job import Job, RawJob, open_job, read_job
from waler.facts.values import read_facts
from waler.interpret.answer import Answer, verify_name
from waler.interpret.report import Report
from waler.loading import DEFAULT_EDITION, Folder, load_plan
from waler.plan.plan import Plan

Facts = Mapping[str, object]
JobSource = str | os.PathLike[str] | Facts


def load(edition: str = DEFAULT_EDITION, spec: Folder = None) -> Spec:
    """Load an edition. `spec` is a folder of your own that holds more editions."""
    return Spec(load_plan(edition, spec))


class Spec:
    """A compiled edition. Get one from `waler.load`."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan

    @property
    def edition(self) -> str:
        return self._plan.edition.name

    @property
    def digest(self) -> str:
        """Identifies the text of the rules."""
        return self._plan.digest

    def evaluate(self, name: str, facts: Facts | None = None, *, units: str | None = None) -> Answer:
        """One value, or the ratio of one check, from facts such as {"part.size": "12 ft"}."""
        verify_name(self._plan, name)
        return Answer(self._plan, name, read_facts(facts or {}, self._plan), verified_units(units), {})

    def check(
        self,
        job: JobSource,
        *,
        facts: Facts | None = None,
        only: Iterable[str] = (),
        units: str | None = None,
    ) -> Report:
        """Hold a job, a file or a mapping, against the edition. `facts` and `only` override the job's own."""
        raw = open_job(job)
        if raw.edition not in (None, self.edition):
            raise InputError(
                f"The job is written for edition {raw.edition}, but {self.edition} is loaded. "
                "Load that edition, or change the job's 'edition'."
            )
        return check_job(self._plan, raw, facts, only, units)

    def __repr__(self) -> str:
        return f"Spec({self.edition!r}, digest={self.digest!r})"


def verified_units(units: str | None) -> str | None:
    if units is not None and units not in SYSTEMS:
        raise InputError(f"units: '{units}' is not a system of units. Use {join_words(SYSTEMS, 'or')}.")
    return units


def job_for(plan: Plan, raw: RawJob, facts: Facts | None = None, only: Iterable[str] = ()) -> Job:
    job = read_job(raw, plan, facts)
    sections = (only,) if isinstance(only, str) else tuple(map(str, only))
    return job._replace(elements=tuple(each._replace(only=sections or each.only) for each in job.elements))


def check_job(
    plan: Plan, raw: RawJob, facts: Facts | None = None, only: Iterable[str] = (), units: str | None = None
) -> Report:
    return Report(plan, job_for(plan, raw, facts, only), verified_units(units) or raw.units)
