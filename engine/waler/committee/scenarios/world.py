"""What a run shares, and what one scenario has been told."""

from collections.abc import Mapping
from pathlib import Path

from waler.base.errors import InputError
from waler.committee.scenarios.reach import Reach
from waler.committee.scenarios.targets import Mark
from waler.evaluate.facts.job import Element, Job, RawJob, open_job, read_job
from waler.evaluate.interpret.answer import Answer, verify_name
from waler.evaluate.interpret.result import ElementResult
from waler.evaluate.interpret.scope import verify_sections
from waler.language.loading import DEFAULT_EDITION, Folder, load_plan
from waler.language.plan.plan import Plan
from waler.language.values import Declined


class Run:
    """Loads each edition once. Every evaluation of a run is made by `answer` or `report`."""

    def __init__(
        self,
        edition: str | None = None,
        spec: Folder = None,
        default: str = DEFAULT_EDITION,
        measures: bool = False,
        plans: Mapping[str, Plan] | None = None,
    ) -> None:
        """`plans` stand in for the editions of those names, which are then not loaded."""
        self.edition = edition
        self.default = default
        self.measures = measures
        self.reached: set[Mark] = set()
        """If it `measures` coverage, what the scenarios that passed have reached."""
        self._spec = spec
        self._plans: dict[str, Plan | Exception] = dict(plans or {})

    def plan(self, edition: str) -> Plan:
        if edition not in self._plans:
            try:
                self._plans[edition] = load_plan(edition, self._spec)
            except Exception as error:  # kept, or each scenario would compile the same broken rules again
                self._plans[edition] = error
        plan = self._plans[edition]
        if isinstance(plan, Exception):
            raise plan.with_traceback(None)
        return plan

    def plans_used(self) -> list[Plan]:
        return [plan for plan in self._plans.values() if isinstance(plan, Plan)]

    def answer(self, plan: Plan, name: str, element: Element) -> Answer:
        return Answer(plan, name, element.facts, None, element.attested)

    def report(self, plan: Plan, element: Element) -> ElementResult:
        return ElementResult(plan, element, None)


class World:
    """One scenario's Given steps. The facts are read at the first Then, when the edition is settled."""

    def __init__(self, run: Run, folder: Path) -> None:
        self.run = run
        self.folder = folder
        self.edition: str | None = None
        self.job: RawJob = open_job({})
        self.facts: dict[str, str | None] = {}
        self.attested: dict[str, str | Declined] = {}
        self.only: list[str] = []
        self.reached: set[Mark] = set()
        self.forget_results()

    def forget_results(self) -> None:
        self._element: Element | None = None
        self._report: ElementResult | None = None
        self._answers: dict[str, Answer] = {}
        self._reach: Reach | None = None

    @property
    def plan(self) -> Plan:
        edition = self.edition or self.run.edition or self.job.edition or self.run.default
        if self.job.edition not in (None, edition):
            raise InputError(f"The job is written for edition {self.job.edition}, not {edition}. Change one of them.")
        return self.run.plan(edition)

    def read(self) -> Job:
        return read_job(self.job, self.plan, self.facts)

    @property
    def element(self) -> Element:
        if self._element is None:
            element, *others = self.read().elements
            if others:
                raise InputError(f"The job has {len(others) + 1} elements. A scenario takes a job with one.")
            verify_sections(self.plan, self.attested, "attested")
            verify_sections(self.plan, self.only, "only")
            only = tuple(self.only) or element.only
            attested = element.attested.adding(self.plan, self.attested)
            self._element = element._replace(attested=attested, only=only)
        return self._element

    def answer(self, name: str) -> Answer:
        if name not in self._answers:
            verify_name(self.plan, name)
            self._answers[name] = self.run.answer(self.plan, name, self.element)
        return self._answers[name]

    @property
    def reach(self) -> Reach:
        if self._reach is None:
            self._reach = Reach(self.plan, self.element.facts, self.reached)
        return self._reach

    @property
    def report(self) -> ElementResult:
        if self._report is None:
            self._report = self.run.report(self.plan, self.element)
        return self._report
