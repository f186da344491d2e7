"""The Python interface: load an edition, then ask it questions."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from waler.base.errors import InputError
from waler.evaluate.facts.job import RawJob, open_job, read_job
from waler.evaluate.facts.values import read_facts
from waler.evaluate.interpret.answer import Answer, verify_name
from waler.evaluate.interpret.report import Report
from waler.evaluate.jobs import Facts, check_job, one_element, verified_units
from waler.language.loading import DEFAULT_EDITION, Folder, load_plan
from waler.language.plan.plan import Plan

if TYPE_CHECKING:
    from waler.evaluate.fast.query import Query
    from waler.evaluate.solve.solution import Solution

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
        return Answer(self._plan, name, read_facts(facts or {}, self._plan), verified_units(units))

    def check(
        self,
        job: JobSource,
        *,
        facts: Facts | None = None,
        only: Iterable[str] = (),
        units: str | None = None,
    ) -> Report:
        """Hold a job, a file or a mapping, against the edition. `facts` and `only` override the job's own."""
        return Report(check_job(self._plan, self._open(job), facts, only, units))

    def solve(
        self,
        name: str,
        goal: str | None = None,
        job: JobSource | None = None,
        *,
        facts: Facts | None = None,
        checks: Iterable[str] = (),
        element: str | None = None,
        units: str | None = None,
    ) -> Solution:
        """The greatest ("max") or least ("min") value of a fact for which the checks that depend on it pass."""
        from waler.evaluate.solve.solution import solve

        raw = self._open(job if job is not None else {})
        chosen = one_element(read_job(raw, self._plan, facts), element, raw.document.name)
        return solve(self._plan, chosen, name, goal, checks, verified_units(units) or raw.units)

    def query(
        self,
        name: str,
        units: Mapping[str, str] | None = None,
        *,
        facts: Facts | None = None,
        result_units: str | None = None,
    ) -> Query:
        """Compile one question. `units` are those of each fact's plain numbers, and `facts` hold for every case."""
        from waler.evaluate.fast.query import Query

        if not isinstance(units, Mapping | None):
            raise InputError(
                'units: give the unit of each fact, as in {"part.size": "ft"}. For results, use result_units.'
            )
        return Query(self._plan, name, units or {}, facts or {}, verified_units(result_units))

    def _open(self, job: JobSource) -> RawJob:
        raw = open_job(job)
        if raw.edition not in (None, self.edition):
            raise InputError(
                f"The job is written for edition {raw.edition}, but {self.edition} is loaded. "
                "Load that edition, or change the job's 'edition'."
            )
        return raw

    def __repr__(self) -> str:
        return f"Spec({self.edition!r}, digest={self.digest!r})"
