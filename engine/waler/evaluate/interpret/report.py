"""The public face of a job's result. Every name here without an underscore is promised to users."""

from typing import Any

from waler.evaluate.interpret.checks import Check
from waler.evaluate.interpret.result import ElementResult, JobResult


class ElementReport:
    """One element's verdict and checks. Each is worked out when first asked for."""

    def __init__(self, result: ElementResult) -> None:
        self.name = result.name
        self.only = list(result.element.only)
        self._result = result

    @property
    def verdict(self) -> str:
        return self._result.verdict

    @property
    def checks(self) -> tuple[Check, ...]:
        return self._result.checks

    @property
    def governing(self) -> Check | None:
        """The worst failure, else the check with the highest ratio."""
        return self._result.summary.governing

    @property
    def missing(self) -> list[str]:
        return list(self._result.summary.missing)

    @property
    def values(self) -> dict[str, dict[str, Any]]:
        """Every number that was worked out and is the same in all cases; those marked `reported` come first."""
        return self._result.values

    @property
    def notes(self) -> list[str]:
        return self._result.notes

    @property
    def assumed(self) -> list[str]:
        return self._result.assumed

    @property
    def amendments(self) -> list[str]:
        return self._result.amendments

    @property
    def not_described(self) -> list[str]:
        """Parts that this element would be expected to have, and that the job leaves out altogether."""
        return list(self._result.summary.not_described)

    @property
    def unused(self) -> list[str]:
        """Facts that were given and had no bearing on the result."""
        return self._result.unused

    def to_dict(self) -> dict[str, Any]:
        return self._result.to_dict()


class Report:
    """A job's verdict: 'fail' if any element fails, else 'incomplete' if any is, else 'pass'."""

    def __init__(self, result: JobResult) -> None:
        self.edition = result.plan.edition.name
        self.spec_digest = result.plan.digest
        self.title = result.job.title
        self.elements = tuple(map(ElementReport, result.elements))
        self._result = result

    @property
    def verdict(self) -> str:
        return self._result.verdict

    def to_dict(self) -> dict[str, Any]:
        return self._result.to_dict()

    def __repr__(self) -> str:
        return f"Report({self.verdict!r}, edition={self.edition!r}, elements={len(self.elements)})"
