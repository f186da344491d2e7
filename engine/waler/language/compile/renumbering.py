"""Moves a shipped section or amendment aside for a user's that has its number."""

from dataclasses import replace
from typing import Any, TypeVar

from waler.base.sections import covers
from waler.language.compile.first_release import OURS, held, is_shipped
from waler.language.compile.placed import Assembly, Placed
from waler.language.model import items as m

AnyItem = TypeVar("AnyItem", bound=m.Item)


def make_room(whole: Assembly, incoming: list[Placed]) -> list[Placed]:
    """Renumbers our later sections, in the edition and among those about to join it, that a user's would cover.

    Otherwise a job that attests the user's 7.9 would attest our 7.9 and 7.9.1. As 7.waler.9 they still lie under 7.
    """
    everything = [*whole.provisions.values(), *incoming]
    own = [placed for placed in everything if not is_shipped(placed.provision.span)]
    if not own:
        return incoming
    first = held("provision", whole.bases)
    shipped = [placed for placed in everything if is_shipped(placed.provision.span)]
    later = {placed.section: placed for placed in shipped if placed.home not in first and not placed.moved_from}
    numbers: dict[str, str] = {}
    for mine in own:
        under = [section for section in later if covers(mine.section, section)]
        if under and any(each.home in first and covers(mine.section, each.section) for each in shipped):
            under = [section for section in under if section == mine.section]
        for section in under:
            number, cut = later[section].provision.number, mine.provision.number.rfind(".") + 1
            numbers.setdefault(section, f"{number[:cut]}{OURS}.{number[cut:]}")
    if not numbers:
        return incoming

    def moved(placed: Placed) -> Placed:
        provision = placed.provision
        if placed.section not in numbers or not is_shipped(provision.span):
            return placed
        provision = replace(provision, number=numbers[placed.section])
        return replace(placed, provision=provision, moved_from=placed.provision.number)

    sections = {section: moved(placed).section for section, placed in whole.provisions.items()}
    whole.provisions = {placed.section: placed for placed in map(moved, whole.provisions.values())}
    for id_, amendment in whole.amendments.items():
        whole.amendments[id_] = amendment._replace(sections=tuple(sections.get(s, s) for s in amendment.sections))
    return list(map(moved, incoming))


def free_amendment_id(whole: Assembly, id_: str) -> None:
    """Renames our amendment, unless the first release had it."""
    if id_ not in whole.shipped_amendments or id_ in held("amendment", whole.bases):
        return
    new_id = whole.renamed[f"amendment {id_}"] = f"{OURS}.{id_}"
    whole.shipped_amendments.remove(id_)

    def new(each: str) -> str:
        return new_id if each == id_ else each

    def relabelled(item: AnyItem) -> AnyItem:
        update: dict[str, Any] = {"amendment": new(item.amendment)}
        if isinstance(item, m.Block):
            update["items"] = tuple(map(relabelled, item.items))
        if isinstance(item, m.Ruling):
            update["earlier"] = tuple(map(new, item.earlier))
        if isinstance(item, m.Table):
            update["rows"] = tuple(replace(row, amendment=new(row.amendment)) for row in item.rows)
        return replace(item, **update)

    whole.amendments = {new(key): each._replace(id=new(key)) for key, each in whole.amendments.items()}
    for section, placed in whole.provisions.items():
        if id_ in placed.amendments:
            amendments = tuple(map(new, placed.amendments))
            whole.provisions[section] = replace(placed, provision=relabelled(placed.provision), amendments=amendments)
