"""Holds a job against every check of an edition."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from waler.base.errors import InputError
from waler.base.text import did_you_mean
from waler.evaluate.facts.job import Element, Job
from waler.evaluate.interpret.answer import envelope
from waler.evaluate.interpret.checks import Check, governing_check, run_check, verdict_of
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import UNDETERMINED, Open
from waler.evaluate.interpret.provenance import Provenance, governing_rule
from waler.evaluate.interpret.unchecked import unchecked
from waler.evaluate.interpret.wording import Wording
from waler.language.plan.plan import Plan
from waler.language.values import Numbers


def checks_under(plan: Plan, only: Iterable[str]) -> list[str]:
    """The checks that a job's `only` leaves. Raises InputError for a prefix that covers no section."""
    prefixes = tuple(only)
    verify_sections(plan, prefixes, "only")
    return [name for name, sections in plan.checks.items() if _chosen(plan, prefixes, sections)]


def verify_sections(plan: Plan, prefixes: Iterable[str], subject: str) -> None:
    for prefix in prefixes:
        if not any(plan.under(prefix, section) for section in plan.provisions):
            hint = did_you_mean(prefix, plan.provisions) or " 'waler sections' lists them."
            raise InputError(f"{subject}: edition {plan.edition.name} has no section {prefix}.{hint}")


def _chosen(plan: Plan, only: tuple[str, ...], sections: Iterable[str]) -> bool:
    return not only or any(plan.under(prefix, section) for section in sections for prefix in only)


class ElementReport:
    """One element's verdict and checks. The rest is worked out when first asked for."""

    def __init__(self, plan: Plan, element: Element, system: str | None) -> None:
        self.name = element.name
        self.only = list(element.only)
        self._plan = plan
        self._element = element
        self._evaluator = Evaluator(plan, element.facts)
        self._wording = Wording(plan, system)
        names = checks_under(plan, element.only)
        self._made = [run_check(self._evaluator, name, self._wording, element.attested) for name in names]
        hidden = (name for name in plan.checks if name in plan.conflicts and name not in names) if element.only else ()
        conflicts = (run_check(self._evaluator, name, self._wording, {}) for name in hidden)
        self._made += (check for check in conflicts if check.status == UNDETERMINED)
        self.checks = (*self._made, *unchecked(self._evaluator, names))
        self.verdict = verdict_of({check.status for check in self.checks})

    @property
    def governing(self) -> Check | None:
        """The worst failure, else the check with the highest ratio."""
        return governing_check(self.checks)

    @property
    def missing(self) -> list[str]:
        return sorted({fact for check in self.checks for fact in check.missing})

    @cached_property
    def _reported(self) -> list[str]:
        findings = ((name, self._evaluator.find(name)) for name in self._plan.reported)
        return [name for name, finding in findings if not isinstance(finding.outcome, Open)]

    @cached_property
    def _provenance(self) -> Provenance:
        plan, only = self._plan, self._element.only
        keys = [key for check in self._made for key in plan.keys_of(check.name)]
        keys += [name for name in self._reported if _chosen(plan, only, (r.section for r in plan.steps[name].rules))]
        notices = [section for section in plan.notes if _chosen(plan, only, [section])]
        return Provenance(self._evaluator, keys, self._wording, notices)

    @cached_property
    def values(self) -> dict[str, dict[str, Any]]:
        """Every number that was worked out and is the same in all cases; those marked `reported` come first."""
        reached, values = self._provenance.ingredients, {}
        for name in dict.fromkeys((*(name for name in self._reported if name in reached), *reached)):
            step, outcome = self._plan.steps[name], reached[name].outcome
            if step.rules and not step.case and step.quantity.kind != "check" and isinstance(outcome, float | Numbers):
                rule = governing_rule(self._evaluator, name)
                values[name] = {
                    "value": self._wording.value(outcome, step.quantity),
                    "unit": self._wording.unit(step.quantity),
                    "section": rule.section if rule else None,
                }
        return values

    @cached_property
    def notes(self) -> list[str]:
        plan = self._plan
        attestable = {rule.section for name in plan.checks for rule in plan.attestations(name)}
        return self._provenance.notes + [
            f"The attestation of {prefix} covers nothing: edition {plan.edition.name} has no attested provision there."
            for prefix in self._element.attested
            if not any(plan.under(prefix, section) for section in attestable)
        ]

    @property
    def assumed(self) -> list[str]:
        return self._provenance.assumed()

    @property
    def amendments(self) -> list[str]:
        return self._provenance.amendments()

    @property
    def not_described(self) -> list[str]:
        """Parts that this element would be expected to have, and that the job leaves out altogether."""
        return list(
            dict.fromkeys(
                expected.part
                for expected in self._plan.expectations
                if _chosen(self._plan, self._element.only, [expected.section])
                and not any(name.startswith(expected.part + ".") for name in self._evaluator.facts)
                and self._evaluator.read_by(expected.test)[0] is True
            )
        )

    @property
    def unused(self) -> list[str]:
        """Facts that were given and had no bearing on the result."""
        used = self._provenance.reached.keys() | self._evaluator.asked_about
        return [name for name in self._evaluator.facts if name not in used]

    def to_dict(self) -> dict[str, Any]:
        fields = ("missing", "assumed", "amendments", "notes", "not_described", "unused", "only")
        return {
            "name": self.name,
            "verdict": self.verdict,
            "governing": self.governing.name if self.governing else None,
            "values": self.values,
            "checks": [check.to_dict() for check in self.checks],
            **{field: getattr(self, field) for field in fields},
        }


class Report:
    """A job's verdict: 'fail' if any element fails, else 'incomplete' if any is, else 'pass'."""

    def __init__(self, plan: Plan, job: Job, system: str | None) -> None:
        self.edition = plan.edition.name
        self.spec_digest = plan.digest
        self.title = job.title
        self.elements = tuple(ElementReport(plan, element, system) for element in job.elements)
        self.verdict = verdict_of({element.verdict for element in self.elements})
        self._plan = plan
        self._job = job

    def to_dict(self) -> dict[str, Any]:
        elements = [element.to_dict() for element in self.elements]
        return {**envelope(self._plan), "title": self.title, "verdict": self.verdict, "elements": elements}

    def __repr__(self) -> str:
        return f"Report({self.verdict!r}, edition={self.edition!r}, elements={len(self.elements)})"
