"""From a citation, as people write one, to what it names."""

import re
from collections.abc import Iterable
from typing import Any

from waler.base.errors import InputError
from waler.base.sections import covers, sort_key
from waler.base.text import did_you_mean
from waler.evaluate.interpret.answer import envelope
from waler.evaluate.interpret.findings import place
from waler.evaluate.reference.provision import describe_amendment, describe_provision
from waler.language.plan.plan import Plan

_KIND_OF_NUMBER = re.compile(r"\b(eq|equation|table|fig|figure)\b\.?\s*")


def list_sections(plan: Plan, *, adopted: bool = False) -> dict[str, Any]:
    chosen = (section for section, provision in plan.provisions.items() if adopted or not provision.origin)
    return {**envelope(plan), "sections": _headings(plan, chosen)}


def look_up(plan: Plan, citation: str) -> dict[str, Any]:
    """A provision, the sections under it, or an amendment. `focus` is the part of the provision that was cited."""
    wanted = re.sub(r"^(§|section\b|amendment\b)\s*", "", " ".join(citation.casefold().split())).rstrip(".")
    found = _section(plan, wanted) or _amendment(plan, wanted) or _commentary(plan, wanted) or _rule(plan, wanted)
    found = found or _adopted(plan, wanted)
    if not found:
        hint = did_you_mean(citation, [*plan.provisions, *plan.amendments]) or " `waler sections` lists them."
        raise InputError(f"Edition {plan.edition.name} has no section '{citation}'.{hint}")
    return {**envelope(plan), "provision": None, "focus": [], "sections": [], "amendment": None, **found}


def _headings(plan: Plan, sections: Iterable[str]) -> list[dict[str, str]]:
    provisions = (plan.provisions[section] for section in sections)
    ordered = sorted(provisions, key=lambda each: (bool(each.origin), sort_key(each.section)))
    return [{"section": each.section, "title": each.title, "kind": each.kind} for each in ordered]


def _found(plan: Plan, exact: list[str], covered: list[str]) -> dict[str, Any]:
    if len(exact) == 1:
        below = _headings(plan, (section for section in covered if section not in exact))
        return {"provision": describe_provision(plan, plan.provisions[exact[0]]), "sections": below}
    return {"sections": _headings(plan, covered)} if covered else {}


def _section(plan: Plan, wanted: str) -> dict[str, Any]:
    covered = [section for section in plan.provisions if covers(wanted, section)]
    return _found(plan, [section for section in covered if section.casefold() == wanted], covered)


def _adopted(plan: Plan, wanted: str) -> dict[str, Any]:
    """An adopted section by its bare number."""
    covered = [section for section, each in plan.numbering.items() if covers(wanted, each.number)]
    return _found(
        plan, [section for section in covered if plan.numbering[section].number.casefold() == wanted], covered
    )


def _amendment(plan: Plan, wanted: str) -> dict[str, Any]:
    matches = [each for id_, each in plan.amendments.items() if id_.casefold() == wanted]
    return {"amendment": describe_amendment(matches[0])} if matches else {}


def _commentary(plan: Plan, wanted: str) -> dict[str, Any]:
    found = _section(plan, wanted[1:].strip()) if wanted.startswith("r") else {}
    return {**found, "focus": ["commentary"]} if "provision" in found else found


def _kind_and_number(label: str) -> tuple[str, str]:
    """('t', '1.2a') for 'table 1.2a'."""
    kind = _KIND_OF_NUMBER.search(label)
    return kind[1][0] if kind else "", _KIND_OF_NUMBER.sub("", label)


def _rule(plan: Plan, wanted: str) -> dict[str, Any]:
    """An equation or a table: by its full citation if any has that, else by its bare number."""
    kind, number = _kind_and_number(wanted)
    labelled = [rule for provision in plan.provisions.values() for rule in provision.rules if rule.label]
    for cite in (place, lambda rule: rule.label):
        cited = ((rule, _kind_and_number(cite(rule).casefold())) for rule in labelled)
        rules = [rule for rule, own in cited if own == (kind or own[0], number)]
        if sections := list(dict.fromkeys(rule.section for rule in rules)):
            return {**_found(plan, sections, sections), "focus": list(dict.fromkeys(rule.label for rule in rules))}
    return {}
