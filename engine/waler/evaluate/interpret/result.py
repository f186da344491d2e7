"""A job held against every check of an edition. Nothing is worked out until it is asked for."""

from collections.abc import Callable
from functools import cached_property
from typing import Any

from waler.evaluate.facts.job import Element, Job
from waler.evaluate.interpret.answer import envelope
from waler.evaluate.interpret.checks import Check, governing_case, governing_check, run_check, statuses_of, verdict_of
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import (
    FAIL,
    INCOMPLETE,
    OPEN_STATUSES,
    PASS,
    UNDETERMINED,
    Finding,
    Open,
    status_of,
)
from waler.evaluate.interpret.gates import may_apply
from waler.evaluate.interpret.provenance import Provenance, governing_rule
from waler.evaluate.interpret.remarks import Remarks
from waler.evaluate.interpret.scope import checks_under, in_scope
from waler.evaluate.interpret.summary import Detail, Line, Summary, counts_of
from waler.evaluate.interpret.unchecked import unchecked, unchecked_facts
from waler.evaluate.interpret.wording import Wording
from waler.language.plan.plan import Plan
from waler.language.values import Numbers

Shortcut = Callable[[Plan, Element], str | None]
"""A quicker way to an element's verdict. It gives None where the interpreter has to answer."""


class ElementResult:
    def __init__(self, plan: Plan, element: Element, system: str | None, shortcut: Shortcut | None = None) -> None:
        """Raises InputError if the element's `only` names no section."""
        self.plan = plan
        self.element = element
        self.name = element.name
        self.system = system
        self._shortcut = shortcut
        self._names = checks_under(plan, element.only)

    @cached_property
    def evaluator(self) -> Evaluator:
        return Evaluator(self.plan, self.element.facts)

    @cached_property
    def wording(self) -> Wording:
        return Wording(self.plan, self.system)

    @cached_property
    def verdict(self) -> str:
        return (self._shortcut and self._shortcut(self.plan, self.element)) or self._interpreted_verdict()

    def _interpreted_verdict(self) -> str:
        """That of `checks`, without putting any of them into words."""
        names, statuses = may_apply(self.evaluator, self._names), set()
        for status in statuses_of(self.evaluator, names, self.element.attested):
            if status == FAIL:
                return FAIL
            statuses.add(status)
        settled = verdict_of(statuses) == PASS and not self._conflicts_outside
        return PASS if settled and not unchecked_facts(self.evaluator, names) else INCOMPLETE

    @cached_property
    def _conflicts_outside(self) -> list[str]:
        """Facts that are at odds keep a job open, whichever sections it asks for."""
        if not self.element.only:
            return []
        outside, evaluator = self.plan.conflicts.difference(self._names), self.evaluator
        cases = ((name, governing_case(evaluator, name)) for name in self.plan.checks if name in outside)
        return [name for name, key in cases if status_of(evaluator.find(key))[0] == UNDETERMINED]

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        names, attested = (*self._names, *self._conflicts_outside), self.element.attested
        made = [run_check(self.evaluator, name, self.wording, attested) for name in names]
        return (*made, *unchecked(self.evaluator, self._names))

    def having(self, *statuses: str) -> list[Check]:
        return [check for check in self.checks if check.status in statuses]

    @cached_property
    def summary(self) -> Summary:
        statuses = [check.status for check in self.checks]
        return Summary(
            verdict=verdict_of(set(statuses)),
            caution=self.plan.edition.caution,
            only=self.element.only,
            governing=governing_check(self.checks),
            counts=counts_of(statuses),
            open=tuple(self.having(*OPEN_STATUSES)),
            missing=tuple(sorted({fact for check in self.checks for fact in check.missing})),
            not_described=self._not_described(),
        )

    def summary_lines(self, detail: Detail) -> list[Line]:
        """What every front end says under the verdict. A line that is added here is worked out only when shown."""
        summary = self.summary
        lines = (summary.what_governs(detail), summary.how_many(), summary.left_out(detail), *self.remarks.lines)
        return sorted((line for line in lines if line), key=lambda line: line.warns)

    @cached_property
    def remarks(self) -> Remarks:
        _ = self.checks  # so that a worst ratio starts from what they have found
        return Remarks(self.evaluator, self.element.only, self.wording)

    def _not_described(self) -> tuple[str, ...]:
        """Parts that this element would be expected to have, and that the job leaves out altogether."""
        parts = (
            expected.part
            for expected in self.plan.expectations
            if in_scope(self.plan, self.element.only, [expected.section])
            and not any(name.startswith(expected.part + ".") for name in self.evaluator.facts)
            and self.evaluator.read_by(expected.test)[0] is True
        )
        return tuple(dict.fromkeys(parts))

    @cached_property
    def _reported(self) -> list[str]:
        own = (name for name in self.plan.reported if not self.plan.steps[name].quantity.opinion)
        return [name for name in own if not isinstance(self.evaluator.find(name).outcome, Open)]

    @cached_property
    def _opinions(self) -> dict[str, Finding]:
        """The worst ratios that are marked `reported`."""
        names = (name for name in self.plan.reported if self.plan.steps[name].quantity.opinion)
        return {name: self.remarks.evaluator.find(name) for name in names}

    @cached_property
    def provenance(self) -> Provenance:
        plan, only = self.plan, self.element.only
        keys = [key for name in (*self._names, *self._conflicts_outside) for key in plan.keys_of(name)]
        keys += [name for name in self._reported if in_scope(plan, only, (r.section for r in plan.steps[name].rules))]
        notices = [section for section in plan.notes if in_scope(plan, only, [section])]
        return Provenance(self.evaluator, keys, self.wording, notices)

    @cached_property
    def values(self) -> dict[str, dict[str, Any]]:
        """Every number that was worked out and is the same in all cases; those marked `reported` come first."""
        reached, values = self.provenance.ingredients | self._opinions, {}
        for name in dict.fromkeys((*(name for name in self._reported if name in reached), *self._opinions, *reached)):
            step, outcome = self.plan.steps[name], reached[name].outcome
            if step.rules and not step.case and step.quantity.kind != "check" and isinstance(outcome, float | Numbers):
                rule = reached[name].rule if step.quantity.opinion else governing_rule(self.evaluator, name)
                values[name] = {
                    "value": self.wording.value(outcome, step.quantity),
                    "unit": self.wording.unit(step.quantity),
                    "section": rule.section if rule else None,
                }
        return values

    @cached_property
    def notes(self) -> list[str]:
        plan = self.plan
        attestable = {rule.section for name in plan.checks for rule in plan.attestations(name)}
        return list(dict.fromkeys((*self.provenance.notes, *self.remarks.notes))) + [
            f"The attestation of {prefix} covers nothing: edition {plan.edition.name} has no attested provision there."
            for prefix in self.element.attested.written
            if attestable.isdisjoint(plan.sections_under(prefix))
        ]

    @property
    def assumed(self) -> list[str]:
        return self.provenance.assumed()

    @property
    def amendments(self) -> list[str]:
        return self.provenance.amendments()

    @property
    def unused(self) -> list[str]:
        """Facts that were given and had no bearing on the result."""
        _ = self.summary  # whether a fact is given can bear on that too
        used = self.provenance.reached.keys() | self.evaluator.asked_about
        return [name for name in self.evaluator.facts if name not in used]

    def to_dict(self) -> dict[str, Any]:
        summary = self.summary
        return {
            "name": self.name,
            "verdict": summary.verdict,
            "governing": summary.governing.name if summary.governing else None,
            "values": self.values,
            "checks": [check.to_dict() for check in self.checks],
            "missing": list(summary.missing),
            "assumed": self.assumed,
            "amendments": self.amendments,
            "notes": self.notes,
            "not_described": list(summary.not_described),
            "unused": self.unused,
            "only": list(summary.only),
        }


class JobResult:
    def __init__(self, plan: Plan, job: Job, system: str | None, shortcut: Shortcut | None = None) -> None:
        self.plan = plan
        self.job = job
        self.elements = tuple(ElementResult(plan, element, system, shortcut) for element in job.elements)

    @cached_property
    def verdict(self) -> str:
        return verdict_of({element.verdict for element in self.elements})

    @property
    def headline(self) -> str:
        return self.verdict.upper() + " (only some sections checked)" * any(each.only for each in self.job.elements)

    def to_dict(self) -> dict[str, Any]:
        elements = [element.to_dict() for element in self.elements]
        verdict = verdict_of({element.summary.verdict for element in self.elements})
        return {**envelope(self.plan), "title": self.job.title, "verdict": verdict, "elements": elements}
