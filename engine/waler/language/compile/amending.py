"""Applies an amendment to a provision. A statement replaces the one with the same name, or is added."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from waler.base.errors import Diagnostic
from waler.language.model import items as m

Key = tuple[str, str]


def amend(provision: m.Provision, change: m.Amends, faults: list[Diagnostic]) -> m.Provision:
    id_ = change.amendment
    symbols = _symbols((*provision.items, *change.items))
    items = list(provision.items)
    touches_all = False
    for new in change.items:
        if isinstance(new, m.Remove):
            gone = [old for old in items if _removes(new, old, symbols)]
            if not gone:
                message = f"Section {change.section.text} has no '{new.text}' to remove."
                faults.append(Diagnostic("unknown-name", message, new.span, change.section.text))
            items = [old for old in items if not any(old is item for item in gone)]
            touches_all |= any(isinstance(old, m.Applies | m.Ruling) for old in gone)
            continue
        touches_all |= isinstance(new, m.Let | m.Method)
        key = _key(new, symbols)
        places = [
            place for place, old in enumerate(items) if key and old.amendment != id_ and _key(old, symbols) == key
        ]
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
    return replace(
        provision, items=tuple(items), title=change.title or provision.title, kind=change.kind or provision.kind
    )


def _heading(item: m.Item) -> object:
    """A 'for each' that an amendment repeats is the provision's own, with its symbols and conditions."""
    loop = item.loop
    return loop and (loop.parameters, tuple(word.text for member in loop.members for word in member))


def _touched(ruling: m.Ruling, id_: str) -> m.Ruling:
    rows: dict[str, Any] = {"rows": _marked(ruling.rows, 0, id_)} if isinstance(ruling, m.Table) else {}
    earlier = tuple(each for each in (*ruling.earlier, ruling.amendment) if each not in ("", id_))
    return replace(ruling, amendment=id_, earlier=earlier, **rows)


def _symbols(items: Iterable[m.Item]) -> dict[str, str]:
    symbols = {}
    for item in items:
        if isinstance(item, m.Let):
            symbols[item.symbol.text] = item.name.text
        elif isinstance(item, m.Value) and item.type.symbol:
            symbols[item.type.symbol] = item.name.text
    return symbols


def _key(item: m.Item, symbols: dict[str, str]) -> Key | None:
    match item:
        case m.Ruling(label=label) if label:
            return "label", label
        case m.Equation():
            return "rule", symbols.get(item.target.text, item.target.text)
        case m.Table():
            return "title", item.title
        case m.Check() | m.Value() | m.Method():
            return "name", item.name.text
        case m.Let():
            return "name", item.symbol.text
        case m.Applies(name=name) if name:
            return "condition", name
        case m.Prose(role=role) if role != "committee":
            return "prose", role
        case m.GlossaryEntry():
            return "term", item.term
    return None


def _removes(remove: m.Remove, item: m.Item, symbols: dict[str, str]) -> bool:
    if remove.kind == "note":
        text = item.text.text if isinstance(item, m.Note) else ""
        committee = item.text if isinstance(item, m.Prose) and item.role == "committee" else ""
        return bool(remove.text) and (text or committee).startswith(remove.text)
    if remove.kind == "name" and isinstance(item, m.Equation | m.Table):
        targets = (item.target,) if isinstance(item, m.Equation) else item.outputs
        return remove.text in (symbols.get(target.text, target.text) for target in targets)
    return _key(item, symbols) == (remove.kind, remove.text)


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
