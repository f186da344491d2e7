"""What the linter reports."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from waler.base.errors import Diagnostic, Span

SEVERITIES = {
    "gap": "error",
    "overlap": "error",
    "collision": "error",
    "cannot-fail": "error",
    "never-matches": "warning",
    "never-applies": "warning",
    "dead-reference": "error",
    "duplicate-number": "error",
    "unused-fact": "warning",
    "unused-value": "warning",
    "permissive-text": "warning",
    "mandatory-commentary": "warning",
    "unused-waiver": "warning",
    "unknown-waiver": "warning",
}


class Finding(NamedTuple):
    diagnostic: Diagnostic
    subject: str = ""
    """The fact, value or check that it is about, which a waiver can name."""
    example: Mapping[str, str] | None = None
    """Facts, as a user types them, on which the interpreter has shown it."""
    evaluate: str = ""
    """What to evaluate on the example: the subject, with its case if it has one."""
    reason: str = ""
    """Why it is waived."""

    def to_dict(self) -> dict[str, Any]:
        return {
            **self.diagnostic.to_dict(),
            "subject": self.subject or None,
            "example": None if self.example is None else dict(self.example),
            "evaluate": self.evaluate or None,
            **({"reason": self.reason} if self.reason else {}),
        }


def finding(code: str, message: str, span: Span, section: str, subject: str = "") -> Finding:
    return Finding(Diagnostic(code, message, span, section, SEVERITIES[code]), subject)


class Proofs(NamedTuple):
    findings: list[Finding]
    undecided: list[Finding]
    """Questions that were neither proved nor shown by an example."""
    settled: int
    """How many questions were answered in the rules' favour."""


class Lint(NamedTuple):
    findings: list[Finding]
    undecided: list[Finding]
    waived: list[Finding]
    settled: int
    """How many of the prover's questions were answered, either way."""

    def to_dict(self) -> dict[str, Any]:
        lists = {"findings": self.findings, "undecided": self.undecided, "waived": self.waived}
        return {**{name: [each.to_dict() for each in found] for name, found in lists.items()}, "settled": self.settled}
