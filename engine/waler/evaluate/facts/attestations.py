"""What a job states of the provisions that no formula decides, bound to the sections of one edition."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from waler.base.sections import covers
from waler.language.plan.plan import Plan
from waler.language.values import Declined

Statement = str | Declined
"""The words of one that is made, or else why it is not."""


@dataclass(frozen=True, slots=True)
class Attestations:
    edition: str = ""
    written: Mapping[str, Statement] = field(default_factory=dict)
    """By the section or prefix that the job gives."""
    resolved: Mapping[str, Statement] = field(default_factory=dict)
    """By each section of the edition that those cover."""

    def of(self, plan: Plan, section: str) -> Statement | None:
        """What the job says of a section. It says nothing of any edition but the one that it was read for."""
        return self.resolved.get(section) if plan.edition.name == self.edition else None

    def made(self, plan: Plan, section: str) -> bool:
        return isinstance(self.of(plan, section), str)

    def adding(self, plan: Plan, own: Mapping[str, Statement], home: str | None = None) -> "Attestations":
        """These, with an element's `own` laid over them. `home` is the edition that the job names."""
        if not own:
            return self
        if home and not shares_numbers(plan, home):
            own = {_cited_from(plan, home, key): statement for key, statement in own.items()}
        written = {**self._not_withdrawn(plan, own), **own}
        return Attestations(plan.edition.name, written, _resolved(plan, written))

    def _not_withdrawn(self, plan: Plan, own: Mapping[str, Statement]) -> Mapping[str, Statement]:
        """Declining a prefix also withdraws what is inherited for the sections under it, however they are named."""
        declined = (prefix for prefix, statement in own.items() if isinstance(statement, Declined))
        withdrawn = {section for prefix in declined for section in plan.sections_under(prefix)}
        return {key: each for key, each in self.written.items() if not set() < plan.sections_under(key) <= withdrawn}


NOTHING_ATTESTED = Attestations()


def shares_numbers(plan: Plan, edition: str) -> bool:
    """Whether a section number means the same in that edition as in the plan's."""
    return edition in (plan.edition.name, *plan.edition.kin)


def _cited_from(plan: Plan, home: str, key: str) -> str:
    """A bare number means something else in an unrelated edition. There it reaches only what that borrows."""
    bare = key[0].isdigit() or any(covers(key, plan.numbering[each].number) for each in plan.sections_under(key))
    return f"{home} {key}" if bare else key


def _resolved(plan: Plan, written: Mapping[str, Statement]) -> dict[str, Statement]:
    """Each section takes the statement under the narrowest prefix that covers it. Of equals, a no wins."""

    def weight(prefix: str, section: str) -> tuple[int, bool]:
        # A prefix can leave out the name of the section's origin, which must not make it look broader.
        named = section if covers(prefix, section) else plan.numbering[section].number
        return len(prefix) - len(named), isinstance(written[prefix], Declined)

    chosen: dict[str, str] = {}
    for prefix in written:
        for section in plan.sections_under(prefix):
            if section not in chosen or weight(prefix, section) > weight(chosen[section], section):
                chosen[section] = prefix
    return {section: written[prefix] for section, prefix in chosen.items()}
