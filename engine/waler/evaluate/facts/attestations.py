"""Which attestations hold where one set of them is laid over another, as an element's are over its job's."""

from collections.abc import Mapping

from waler.language.plan.plan import Plan
from waler.language.values import Declined


class Attestations:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._sections: dict[str, set[str]] = {}

    def laid_over(
        self, inherited: Mapping[str, str | Declined], own: Mapping[str, str | Declined]
    ) -> dict[str, str | Declined]:
        """Declining a prefix also withdraws what is inherited for the sections under it, however they are named."""
        declined = (prefix for prefix, statement in own.items() if isinstance(statement, Declined))
        withdrawn = {section for prefix in declined for section in self._under(prefix)} if inherited else set()
        if withdrawn:
            inherited = {key: each for key, each in inherited.items() if not set() < self._under(key) <= withdrawn}
        return {**inherited, **own}

    def _under(self, prefix: str) -> set[str]:
        if prefix not in self._sections:
            self._sections[prefix] = {each for each in self._plan.numbering if self._plan.under(prefix, each)}
        return self._sections[prefix]
