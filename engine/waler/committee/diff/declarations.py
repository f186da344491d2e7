"""Changes to what a fact or a value is declared to be."""

from collections.abc import Iterator
from typing import Any

from waler.committee.diff.changes import ADDED, CHANGED, EDITORIAL, REMOVED, TECHNICAL, Change, gravest, prose_change
from waler.committee.diff.meaning import Meaning, same_number, same_type
from waler.evaluate.interpret.wording import Wording
from waler.evaluate.reference.rules import result_text
from waler.language.plan.plan import Plan
from waler.language.plan.types import Quantity
from waler.language.printing import by_name, condition_text
from waler.language.tree import NO, YES, Result, Test


def compare_facts(old: Plan, new: Plan, system: str | None = None) -> list[dict[str, Any]]:
    meaning = Meaning(old, new)
    found: list[dict[str, Any]] = []
    for name in sorted({*old.facts, *new.facts}):
        if name not in old.facts or name not in new.facts:
            change = ADDED if name in new.facts else REMOVED
            found.append({"name": name, "change": change, "kind": TECHNICAL, "changes": []})
        elif changes := list(_fact_changes(old, new, name, meaning, system)):
            kind = gravest(each.kind for each in changes)
            found.append({"name": name, "change": CHANGED, "kind": kind, "changes": [c.to_dict() for c in changes]})
    return found


def declaration_changes(old: Quantity, new: Quantity) -> Iterator[Change]:
    if not same_type(old, new):
        yield Change("type", TECHNICAL, *((f"{q.kind}, {q.type} {q.unit}".strip(),) for q in (old, new)))
    if set(old.choices) != set(new.choices):
        yield Change("choices", TECHNICAL, (", ".join(old.choices),), (", ".join(new.choices),))
    for field in ("label", "symbol", "unit"):
        yield from prose_change(field, getattr(old, field), getattr(new, field))
    yield from prose_change("meaning", old.description, new.description, binding=True)
    yield from prose_change("word for an item", old.item_word, new.item_word) if old.type == new.type else ()
    for mark, kind in (("reported", EDITORIAL), ("working", EDITORIAL), ("rising", TECHNICAL)):
        if getattr(old, mark) != getattr(new, mark):
            yield Change(mark, kind, *(("yes" if getattr(q, mark) else "no",) for q in (old, new)))


def _fact_changes(old: Plan, new: Plan, name: str, meaning: Meaning, system: str | None) -> Iterator[Change]:
    before, after = old.facts[name], new.facts[name]
    yield from declaration_changes(before, after)
    if not (same_number(before.low, after.low) and same_number(before.high, after.high)):
        yield Change("range", TECHNICAL, _range(old, before, system), _range(new, after, system))
    if set(before.spellings) != set(after.spellings):
        pairs = ((before, after), (after, before))
        texts = (tuple(f'"{s}" means "{c}"' for s, c in a.spellings if (s, c) not in b.spellings) for a, b in pairs)
        yield Change("spellings", TECHNICAL, *texts)
    defaults = old.steps[name].default, new.steps[name].default
    same, (was, now) = meaning.same(*defaults), map(_default, defaults)
    if not same or was != now:
        yield Change("default", EDITORIAL if same else TECHNICAL, (was,), (now,))
    duties = old.must_check.get(name, NO), new.must_check.get(name, NO)
    if not meaning.same(*duties):
        yield Change("must check", TECHNICAL, *((_duty(each),) for each in duties))


def _duty(test: Test) -> str:
    return "no" if test == NO else "yes" if test == YES else f"when {condition_text(test)}"


def _default(default: Result | None) -> str:
    return "none" if default is None else result_text(default, by_name)


def _range(plan: Plan, fact: Quantity, system: str | None) -> tuple[str, ...]:
    ends = [Wording(plan, system).text(end, fact, 10) for end in (fact.low, fact.high) if end is not None]
    return (" to ".join(ends) or "none",)
