"""An element's result in brief, and the words that every front end tells it in."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from waler.base.numbers import show_ratio
from waler.base.text import join_words
from waler.evaluate.interpret.checks import Check
from waler.evaluate.interpret.findings import (
    ATTESTED,
    FAIL,
    INCOMPLETE,
    NEEDS_ATTESTATION,
    OPEN_STATUSES,
    PASS,
    UNDETERMINED,
)

Detail = Literal["names", "sections", "brief"]
"""How a check is cited: by its name for the command line, by its section for a document, or by its title alone."""

_GRAVEST_FIRST = (FAIL, INCOMPLETE, *OPEN_STATUSES, PASS, ATTESTED)


class Line(NamedTuple):
    """One thing that is said under a verdict."""

    label: str
    text: str
    warns: bool = False

    def __str__(self) -> str:
        return f"{self.label}: {self.text}"


@dataclass(frozen=True, slots=True)
class Summary:
    verdict: str
    caution: str
    only: tuple[str, ...]
    governing: Check | None
    counts: tuple[tuple[str, int], ...]
    """How many checks have each status, the gravest first."""
    open: tuple[Check, ...]
    """The checks that are not settled. Each has its reason, or the facts that it lacks."""
    missing: tuple[str, ...]
    not_described: tuple[str, ...]

    @property
    def scope(self) -> str:
        """What follows the verdict where it speaks of some sections alone."""
        return f" (only section{'s' * (len(self.only) > 1)} {join_words(self.only)})" if self.only else ""

    @property
    def headline(self) -> str:
        return self.verdict.upper() + self.scope

    @property
    def lacking(self) -> list[str]:
        """All that keeps the checks open, each in a word or two."""
        unstated = (f"attestation {check.section}" for check in self.open if check.status == NEEDS_ATTESTATION)
        undetermined = (f"{check.name} undetermined" for check in self.open if check.status == UNDETERMINED)
        return list(dict.fromkeys((*self.missing, *unstated, *undetermined)))

    def open_by_reason(self, status: str) -> dict[str, list[Check]]:
        groups: dict[str, list[Check]] = {}
        for check in self.open:
            if check.status == status:
                groups.setdefault(check.reason or "", []).append(check)
        return groups

    def what_governs(self, detail: Detail) -> Line | None:
        if (check := self.governing) is None:
            return None
        ratio = "" if check.ratio is None else f", ratio {show_ratio(check.ratio)}"
        return Line("Governs so far" if self.verdict == INCOMPLETE else "Governs", cited(check, detail) + ratio)

    def how_many(self) -> Line:
        return Line("Checks", counts_text(self.counts) or "none applies to this job")

    def left_out(self, detail: Detail) -> Line | None:
        parts = ", ".join(part if detail == "names" else in_words(part) for part in self.not_described)
        return Line("Not described, so not checked", parts, warns=True) if parts else None


def in_words(name: str) -> str:
    return name.replace("_", " ")


def cited(check: Check, detail: Detail) -> str:
    if detail == "brief":
        return check.title
    name = check.name if detail == "names" else ""
    return f"{check.title} ({', '.join(filter(None, (name, check.section, check.case)))})"


def counts_of(statuses: Iterable[str]) -> tuple[tuple[str, int], ...]:
    """For checks or for verdicts. Checks that do not apply are not counted."""
    counts = Counter(statuses)
    return tuple((status, counts[status]) for status in _GRAVEST_FIRST if status in counts)


def counts_text(counts: Iterable[tuple[str, int]]) -> str:
    return ", ".join(f"{count} {in_words(status)}" for status, count in counts)
