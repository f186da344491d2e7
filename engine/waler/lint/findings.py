"""What the linter reports."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from waler.base.errors import Diagnostic


class Finding(NamedTuple):
    diagnostic: Diagnostic
    subject: str = ""
    """The fact, value or check that it is about, which a waiver can name."""
    example: Mapping[str, str] | None = None
    """Facts, as a user types them, on which the interpreter has shown it."""

    def to_dict(self) -> dict[str, Any]:
        example = None if self.example is None else dict(self.example)
        return {**self.diagnostic.to_dict(), "subject": self.subject or None, "example": example}


class Proofs(NamedTuple):
    findings: list[Finding]
    undecided: list[Finding]
    """Questions that were neither proved nor shown by an example."""
    settled: int
    """How many questions were answered in the rules' favour."""
