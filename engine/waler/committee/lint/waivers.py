"""Sets aside the findings that a rule file accepts, and reports waivers that do nothing."""

from collections.abc import Iterable, Iterator

from waler.base.text import did_you_mean
from waler.committee.lint.findings import SEVERITIES, Finding, finding
from waler.language.plan.plan import Plan
from waler.language.plan.types import Provision, Waiver

_WAIVABLE = [code for code in SEVERITIES if not code.endswith("-waiver")]


class Waivers:
    def __init__(self, plan: Plan) -> None:
        self._all = [(provision, waiver) for provision in plan.provisions.values() for waiver in provision.waivers]
        self._parts = {name.partition(".")[0] for name in plan.names()}

    def reason_for(self, found: Finding) -> str | None:
        return next((waiver.reason for where, waiver in self._all if self._covers(where, waiver, found)), None)

    def faults(self, provisions: Iterable[Provision], raised: list[Finding]) -> Iterator[Finding]:
        """`raised` includes the undecided questions, for which a waiver might still be needed."""
        for provision in provisions:
            for waiver in () if provision.borrowed else provision.waivers:
                if waiver.code not in _WAIVABLE:
                    message = f"There is no finding '{waiver.code}' to waive.{did_you_mean(waiver.code, _WAIVABLE)}"
                    yield finding("unknown-waiver", message, waiver.span, provision.section)
                elif not provision.origin and not any(self._covers(provision, waiver, each) for each in raised):
                    subject = f" for {waiver.subject}" if waiver.subject else ""
                    message = f"This provision has no '{waiver.code}' finding{subject}. Remove the waiver."
                    yield finding("unused-waiver", message, waiver.span, provision.section)

    def _covers(self, provision: Provision, waiver: Waiver, found: Finding) -> bool:
        if waiver.code != found.diagnostic.code:
            return False
        if not found.diagnostic.section:  # a fact stands outside any provision
            return waiver.subject == found.subject
        head, _, rest = waiver.subject.partition(".")
        by_parameter = bool(rest) and head not in self._parts and rest == found.subject.partition(".")[2]
        return provision.section == found.diagnostic.section and (waiver.subject in ("", found.subject) or by_parameter)
