"""One provision in full, with what it uses and what uses it."""

from typing import Any

from waler.base.sections import sort_key
from waler.evaluate.reference.names import is_name, sections_giving
from waler.evaluate.reference.rules import describe_rules
from waler.language.plan.plan import Plan
from waler.language.plan.types import Amendment, Provision
from waler.language.printing import condition_text, term_text
from waler.language.tree import YES


def describe_amendment(amendment: Amendment) -> dict[str, Any]:
    return {**amendment._asdict(), "sections": list(amendment.sections)}


def describe_provision(plan: Plan, provision: Provision) -> dict[str, Any]:
    notation = (plan.quantity(name) for name in provision.notation if is_name(plan, name))
    uses = (name for name in provision.uses if name not in provision.defines and is_name(plan, name))
    return {
        "section": provision.section,
        "title": provision.title,
        "kind": provision.kind,
        "origin": provision.origin or None,
        "borrowed": provision.borrowed,
        "source": provision.source or None,
        "text": provision.text.text,
        "commentary": provision.commentary.text if provision.commentary else None,
        "committee": [note.text for note in provision.committee],
        "conditions": [
            {"name": each.label if each.named else None, "test": condition_text(each.test)}
            for each in provision.conditions
        ],
        "rules": describe_rules(plan, provision),
        "methods": [f"{call} = {term_text(formula)}" for call, formula in provision.methods],
        "notes": [
            {"text": note.wording, "when": None if note.test == YES else condition_text(note.test)}
            for note in plan.notes.get(provision.section, ())
        ],
        "terms": [{"term": term, "meaning": meaning} for term, meaning in provision.terms],
        "notation": [{"symbol": q.symbol, "name": q.name, "label": q.label, "unit": q.unit} for q in notation],
        "amendments": [describe_amendment(plan.amendments[id_]) for id_ in provision.amendments],
        "uses": [{"name": name, "sections": sections_giving(plan, name)} for name in uses],
        "used_by": _used_by(plan, provision),
    }


def _used_by(plan: Plan, provision: Provision) -> list[dict[str, Any]]:
    users = []
    for section in sorted(plan.provisions.keys() - {provision.section}, key=sort_key):
        other = plan.provisions[section]
        names = [name for name in other.uses if name in provision.defines]
        names += ["its method"] * any(provision.section in rule.cites for rule in other.rules)
        if names:
            users.append({"section": section, "names": names})
    return users
