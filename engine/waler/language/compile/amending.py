"""Applies an amendment to a provision. A statement replaces the one with the same name, or is added."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from waler.base.errors import Diagnostic, Span
from waler.language.compile.first_release import had_parts, is_shipped, statements_of
from waler.language.compile.identity import key_in, later_statements, symbols_of, targets_of
from waler.language.compile.placed import Placed
from waler.language.model import items as m


def amend(placed: Placed, change: m.Amends, own_names: Callable[[], set[str]], faults: list[Diagnostic]) -> Placed:
    id_, provision = change.amendment, placed.provision
    # The user's amendment may be older than what we have added to a provision of the first release.
    may_be_older = not is_shipped(change.span) and statements_of(placed.home) is not None
    unseen = later_statements(placed) if may_be_older else []
    later = {item.span for item in unseen}
    symbols = symbols_of((*provision.items, *change.items))
    ours = symbols | symbols_of(unseen)

    def seen_by(item: m.Item) -> dict[str, str]:
        return ours if is_shipped(item.span) else symbols

    items, doubled = list(provision.items), list(placed.doubled)
    touches_all = False
    for written in change.items:
        new = _under_extended_loop(written, items) if may_be_older else written
        if isinstance(new, m.Remove):
            gone = [old for old in items if _removes(new, old, seen_by(old))]
            gone = [old for old in gone if not is_shipped(old.span)] if _is_doubled(gone, later) else gone
            if not gone:
                message = f"Section {change.section.text} has no '{new.text}' to remove."
                faults.append(Diagnostic("unknown-name", message, new.span, change.section.text))
            items = [old for old in items if not any(old is item for item in gone)]
            touches_all |= any(isinstance(old, m.Applies | m.Ruling) for old in gone)
            continue
        touches_all |= isinstance(new, m.Let | m.Method)
        key = key_in(new, symbols)
        places = [n for n, old in enumerate(items) if key and old.amendment != id_ and key_in(old, seen_by(old)) == key]
        places = places or [n for n, old in enumerate(items) if old.amendment != id_ and _tabulates(new, old, symbols)]
        for place in [place for place in places if items[place].span in later]:
            old, targets = items[place], targets_of(new, symbols)
            if not targets or targets != targets_of(old, ours) or not own_names().isdisjoint(targets):
                places.remove(place)
                if isinstance(old, m.Applies):
                    items[place] = replace(old, name=f"{old.name} (Waler's)")
                doubled += [f"'{key[1]}'"] if key else []
        places = [place for place in places if _heading(items[place]) == _heading(new)] or places
        headings = {_heading(item) for item in (*(items[place] for place in places), *([new] if new.loop else []))}
        if len(headings) > 1 and any(items[place].loop for place in places):
            message = (
                "This would replace a statement made for other parts. Put it under the same 'for each' as that one."
            )
            faults.append(Diagnostic("misplaced", message, new.span, change.section.text))
        elif places:
            items[places[0]] = _replacement(items[places[0]], new, id_)
            items = [item for place, item in enumerate(items) if place not in places[1:]]
        else:
            loop = next((old.loop for old in items if _heading(old) == _heading(new)), new.loop)
            items.append(replace(new, amendment=id_, loop=loop))
    if touches_all:
        items = [_touched(item, id_) if isinstance(item, m.Ruling) else item for item in items]
    title, kind = change.title or provision.title, change.kind or provision.kind
    return replace(
        placed,
        provision=replace(provision, items=tuple(items), title=title, kind=kind),
        amendments=tuple(dict.fromkeys((*placed.amendments, id_))),
        changes=(*placed.changes, change.span),
        doubled=tuple(dict.fromkeys(doubled)),
    )


def _tabulates(new: m.Item, old: m.Item, symbols: dict[str, str]) -> bool:
    """Whether a table takes the place of an unnumbered equation, which it could only collide with."""
    if not (isinstance(new, m.Table) and isinstance(old, m.Equation)):
        return False
    unqualified = not (new.only_when or new.overrides or old.only_when or old.label or old.loop or new.loop)
    return unqualified and targets_of(new, symbols) == targets_of(old, symbols)


def _is_doubled(namesakes: list[m.Item], later: set[Span]) -> bool:
    """Whether they are the user's own and later ones of ours, and no others."""
    shipped = [item for item in namesakes if is_shipped(item.span)]
    added = any(not is_shipped(item.span) and not item.replaces for item in namesakes)
    return added and all(item.span in later for item in shipped)


def _heading(item: m.Item) -> object:
    """A 'for each' that an amendment repeats is the provision's own, with its symbols and conditions."""
    loop = item.loop
    return loop and (loop.parameters, tuple(word.text for member in loop.members for word in member))


def _under_extended_loop(new: m.Item, items: list[m.Item]) -> m.Item:
    """A 'for each' over lists of the first release still matches once we have added a later list to ours."""

    def words(loop: m.Loop) -> list[str]:
        return [word.text for member in loop.members for word in member]

    if not new.loop or not all(map(had_parts, words(new.loop))) or any(_heading(old) == _heading(new) for old in items):
        return new
    for loop in (old.loop for old in items if old.loop and old.loop.parameters == new.loop.parameters):
        if is_shipped(loop.span) and list(filter(had_parts, words(loop))) == words(new.loop) == words(loop)[:-1]:
            return replace(new, loop=loop)
    return new


def _touched(ruling: m.Ruling, id_: str) -> m.Ruling:
    rows: dict[str, Any] = {"rows": _marked(ruling.rows, 0, id_)} if isinstance(ruling, m.Table) else {}
    earlier = tuple(each for each in (*ruling.earlier, ruling.amendment) if each not in ("", id_))
    return replace(ruling, amendment=id_, earlier=earlier, **rows)


def _removes(remove: m.Remove, item: m.Item, symbols: dict[str, str]) -> bool:
    if remove.kind == "note":
        text = item.text.text if isinstance(item, m.Note) else ""
        committee = item.text if isinstance(item, m.Prose) and item.role == "committee" else ""
        return bool(remove.text) and (text or committee).startswith(remove.text)
    if remove.kind == "name" and isinstance(item, m.Equation | m.Table):
        return remove.text in targets_of(item, symbols)
    return key_in(item, symbols) == (remove.kind, remove.text)


def _replacement(old: m.Item, new: m.Item, id_: str) -> m.Item:
    update: dict[str, Any] = {"amendment": id_, "loop": old.loop or new.loop, "replaces": True}
    if isinstance(old, m.Table) and isinstance(new, m.Table):
        kept = _rows_kept(old, new)
        earlier = [replace(row, amendment=was.amendment) for row, was in zip(new.rows[:kept], old.rows, strict=False)]
        update["rows"] = _marked((*earlier, *new.rows[kept:]), kept, id_)
    return replace(new, **update)


def _marked(rows: tuple[m.TableRow, ...], first: int, id_: str) -> tuple[m.TableRow, ...]:
    return (*rows[:first], *(replace(row, amendment=id_) for row in rows[first:]))


def _rows_kept(old: m.Table, new: m.Table) -> int:
    """How many leading rows give what they gave before, and so owe nothing to the amendment."""

    def frame(table: m.Table) -> tuple[object, ...]:
        return (table.policy, *(word.text for word in table.inputs + table.outputs))

    qualified = any(t.at_least or t.at_most or t.only_when or t.overrides for t in (old, new))
    if qualified or frame(old) != frame(new) or (old.amendment and not any(row.amendment for row in old.rows)):
        return 0
    same = [was.text == row.text for was, row in zip(old.rows, new.rows, strict=False)]
    return same.index(False) if False in same else len(same)
