"""Reads each provision's words for dead references and for breaches of the drafting rules."""

import re
from collections.abc import Iterable, Iterator

from waler.committee.lint.findings import Finding, finding
from waler.committee.lint.references import Targets
from waler.committee.lint.rule_text import RuleFiles
from waler.language.plan.plan import Plan
from waler.language.plan.types import Prose, Provision

_QUOTED = r"""\"[^"\n]*"|“[^”\n]*”|‘[^’\n]*’|(?<!\w)'[^'\n]*'(?!\w)"""
_MONTH = r"(?<=[\w,] )May\b|\bMay(?=,? \d)"
_PERMISSIVE = re.compile(rf"{_QUOTED}|{_MONTH}|\b(?P<word>(?i:may|should|can))\b")
_MANDATORY = re.compile(rf"{_QUOTED}|\b(?P<word>(?i:shall|must))\b")


def prose_findings(plan: Plan, provisions: Iterable[Provision], files: RuleFiles) -> Iterator[Finding]:
    targets = Targets(plan)
    for provision in provisions:
        if not provision.borrowed:
            yield from _wording(provision, files)
        # An adopted standard is an excerpt, and what it cites lies in the whole document.
        if not provision.origin:
            yield from _dead_references(plan, provision, targets, files)


def _wording(provision: Provision, files: RuleFiles) -> Iterator[Finding]:
    permissive = "is not mandatory language. Write 'shall' or 'shall be permitted to', or move it to the commentary."
    mandatory = "makes a requirement, and commentary only explains. Reword it, or move it to the text."
    for prose, pattern, code, advice in (
        (provision.text, _PERMISSIVE, "permissive-text", permissive),
        (provision.commentary, _MANDATORY, "mandatory-commentary", mandatory),
    ):
        for found in pattern.finditer(prose.text) if prose else ():
            if prose and (word := found["word"]):
                yield finding(code, f"'{word}' {advice}", files.locate(prose, found.start(), word), provision.section)


def _dead_references(plan: Plan, provision: Provision, targets: Targets, files: RuleFiles) -> Iterator[Finding]:
    notes = {note.span: Prose(note.text, note.span) for note in plan.notes.get(provision.section, ())}
    for prose in filter(None, (provision.text, provision.commentary, *provision.committee, *notes.values())):
        for kind, number, start in targets.dead_in(prose.text):
            message = (
                f"{kind or 'Section'} {number} does not exist in this edition. "
                "Correct the number, or name the document that it belongs to."
            )
            yield finding("dead-reference", message, files.locate(prose, start, number), provision.section)
