"""Chooses the values and checks that a change can reach, and studies each."""

from collections.abc import Mapping
from typing import Any

from waler.committee.diff.changes import ADDED, CHANGED, REMOVED
from waler.committee.diff.meaning import Meaning
from waler.committee.diff.provisions import ProvisionChange
from waler.committee.diff.rules import differing_rules
from waler.committee.diff.study import Bench, Study
from waler.committee.diff.twins import Twins
from waler.language.plan.plan import Plan


def related(old: Plan, new: Plan) -> bool:
    """Whether the two number their own sections alike, so that rules can be compared one by one."""
    own = [{(s, each.title) for s, each in plan.provisions.items() if not each.origin} for plan in (old, new)]
    numbers = [{section for section, _ in each} for each in own]
    kin = new.edition.extends == old.edition.name or old.edition.extends == new.edition.name
    return kin or numbers[0] == numbers[1] or 2 * len(own[0] & own[1]) >= max(map(len, own))


def compare_results(
    old: Plan, new: Plan, provisions: Mapping[str, ProvisionChange], system: str | None, deadline: float | None
) -> list[dict[str, Any]]:
    """Those whose own rules changed, once for each section that changed them; then public ones downstream."""
    twins = Twins(old, new)
    if not twins.changed:
        return []
    bench, close = Bench(twins, system, deadline), related(old, new)
    homes: dict[str, dict[str, set[str]]] = {}
    """For each name, the sections that changed its rules, and the amendments that did."""
    for where, pairs in differing_rules(old, new, Meaning(old, new)).items():
        for pair in pairs:
            if pair.technical:
                ids = set(provisions[where].amendments)
                home = homes.setdefault(pair.rule.target, {}).setdefault(where, set())
                home |= ids.intersection(pair.amendments) or ids
    before, after = set(old.names()), set(new.names())
    public = {*old.reported, *new.reported, *old.checks, *new.checks}
    changed = set(map(twins.name_of, twins.changed))
    names = list(dict.fromkeys((*new.names(), *old.names())))
    own = [name for name in names if close and name in changed and (name in public or name in before & after)]
    rest = [name for name in names if name in public and name not in own and twins.behind(name) & twins.changed]
    rest.sort(key=lambda name: name in old.checks or name in new.checks)
    subjects: list[tuple[str, str | None]] = [(name, section) for name in own for section in homes.get(name, [""])]
    results = []
    for name, section in subjects + [(name, None) for name in rest]:
        change = CHANGED if name in before and name in after else ADDED if name in after else REMOVED
        quantity = (new if name in after else old).quantity(name)
        study = Study(bench, name, section)
        # Unrelated editions differ in too many checks of their own for each to have an example.
        found = study.run() if close or change == CHANGED else _UNSTUDIED | {"examples": []}
        causes = (ids for key in study.causes for ids in homes.get(twins.name_of(key), {}).values())
        amendments = homes[name][section] if section else set[str]().union(*causes)
        heading = {"name": name, "label": quantity.label, "kind": quantity.kind, "change": change}
        origin = {
            "own": section is not None,
            "section": section or None,
            "amendments": sorted(amendments) if close else [],
        }
        results.append(heading | origin | found)
    return results


_UNSTUDIED: dict[str, Any] = {"direction": None, "basis": None, "samples": 0, "finished": False}
