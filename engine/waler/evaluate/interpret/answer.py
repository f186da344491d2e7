"""The answer to one question."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from waler.base.errors import InputError
from waler.base.text import did_you_mean, join_words
from waler.evaluate.facts.attestations import NOTHING_ATTESTED, Attestations
from waler.evaluate.interpret.checks import Check, governing_case, run_check
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import (
    ATTESTED,
    DETERMINED,
    NEEDS_ATTESTATION,
    NOT_APPLICABLE,
    UNDETERMINED,
    Open,
    Sides,
    all_needed,
    undetermined,
)
from waler.evaluate.interpret.provenance import (
    Provenance,
    conditions_of,
    governed_by,
    governing_rule,
    why_not_applicable,
)
from waler.evaluate.interpret.tracer import Tracer
from waler.evaluate.interpret.wording import Shown, Wording
from waler.language.plan.plan import Plan
from waler.language.values import Given

SCHEMA = 1


def envelope(plan: Plan) -> dict[str, Any]:
    """The fields that open every JSON result."""
    return {"schema": SCHEMA, "edition": plan.edition.name, "spec_digest": plan.digest}


def verify_name(plan: Plan, name: str) -> None:
    """Raises InputError unless `name` is a fact, a value (in one case, if it has several) or a check."""
    if name in plan.steps or name in plan.checks:
        return
    if name in plan.cases:
        keys = join_words((f"'{key}'" for key in plan.cases[name]), "or")
        raise InputError(f"'{name}' has a value for each of several cases. Ask for {keys}.", name)
    hint = did_you_mean(name, plan.names()) or " 'waler search WORDS' finds names."
    raise InputError(f"Edition {plan.edition.name} has no value or check named '{name}'.{hint}", name)


class Answer:
    """One value, or the ratio of one check. What it rests on is worked out when first asked for."""

    name: str
    value: Shown | None
    unit: str
    status: str

    def __init__(
        self,
        plan: Plan,
        name: str,
        facts: Mapping[str, Given],
        system: str | None,
        attested: Attestations = NOTHING_ATTESTED,
    ) -> None:
        self.name = name
        self._plan = plan
        self._facts = facts
        self._system = system
        self._attested = attested
        quantity = plan.steps[self._key].quantity
        self.unit = "" if quantity.kind == "check" else self._wording.unit(quantity)
        self.status = self._open.status if self._open else DETERMINED
        self.value = None if self._open else self._value()

    def _value(self) -> Shown | None:
        outcome = self._evaluator.find(self._key).outcome
        if self.check is None:
            return self._wording.value(outcome, self._plan.steps[self._key].quantity)
        return self.check.ratio if isinstance(outcome, Sides) else self.check.status == ATTESTED or outcome is True

    @cached_property
    def _evaluator(self) -> Evaluator:
        return Evaluator(self._plan, self._facts)

    @cached_property
    def _wording(self) -> Wording:
        return Wording(self._plan, self._system)

    @cached_property
    def _key(self) -> str:
        return governing_case(self._evaluator, self.name) if self.name in self._plan.checks else self.name

    @cached_property
    def _open(self) -> Open | None:
        """Why there is no value. A check has no ratio while any of its cases is open."""
        if self.check and self.check.status == NEEDS_ATTESTATION:
            unstated = f"No formula decides this. Attest section {self.check.section} in the job."
            return undetermined(self.check.reason or unstated)
        outcomes = [self._evaluator.find(key).outcome for key in self._plan.keys_of(self.name)]
        opens = [each for each in outcomes if isinstance(each, Open)]
        live = [each for each in opens if each.status != NOT_APPLICABLE]
        return all_needed(live) if live else opens[0] if len(opens) == len(outcomes) else None

    @cached_property
    def _provenance(self) -> Provenance:
        return Provenance(self._evaluator, (self._key, *self._plan.keys_of(self.name)), self._wording)

    @property
    def edition(self) -> str:
        return self._plan.edition.name

    @property
    def spec_digest(self) -> str:
        return self._plan.digest

    @cached_property
    def check(self) -> Check | None:
        """For a check, its status, demand and capacity."""
        if self._plan.steps[self._key].quantity.kind != "check":
            return None
        return run_check(self._evaluator, self.name, self._wording, self._attested)

    @property
    def governed_by(self) -> str | None:
        """The equation, table or section that the value comes from."""
        return governed_by(self._evaluator, self._key) if self.status == DETERMINED else None

    @property
    def section(self) -> str | None:
        """The section that the value comes from."""
        rule = governing_rule(self._evaluator, self._key) if self.status == DETERMINED else None
        return rule.section if rule else None

    @property
    def sections(self) -> list[str]:
        """Every section used, the governing one first."""
        rule = governing_rule(self._evaluator, self._key)
        given = self._evaluator.find(self._key).origin != "computed"
        own = [rule] if rule else () if given else self._plan.steps[self._key].rules
        return list(dict.fromkeys((*(each.section for each in own), *self._provenance.sections())))

    @property
    def missing(self) -> list[str]:
        return sorted(self._open.missing) if self._open else []

    @property
    def reason(self) -> str | None:
        """Why it is undetermined, does not apply, or fails without a ratio."""
        if self.status == NOT_APPLICABLE:
            return why_not_applicable(self._evaluator, self._key)
        if self._open and self.status == UNDETERMINED:
            return self.check.reason if self.name in self._plan.conflicts and self.check else self._open.reason
        return self.check.reason if self.check else None

    @property
    def conditions(self) -> list[dict[str, Any]]:
        return conditions_of(self._evaluator, self._key)

    @property
    def assumed(self) -> list[str]:
        return self._provenance.assumed()

    @property
    def amendments(self) -> list[str]:
        return self._provenance.amendments()

    @cached_property
    def notes(self) -> list[str]:
        return list(dict.fromkeys((*filter(None, [self.reason]), *self._provenance.notes)))

    @cached_property
    def trace(self) -> dict[str, Any]:
        return Tracer(self._evaluator, self._wording).trace(self._key).to_dict()

    def to_dict(self) -> dict[str, Any]:
        fields = (
            "name", "value", "unit", "status", "governed_by", "reason", "sections", "conditions", "missing",
            "assumed", "amendments", "notes", "trace",
        )  # fmt: skip
        check = self.check.to_dict() if self.check else None
        return {**envelope(self._plan), **{field: getattr(self, field) for field in fields}, "check": check}

    def __repr__(self) -> str:
        return f"Answer({self.name!r}, status={self.status!r}, value={self.value!r}, unit={self.unit!r})"
