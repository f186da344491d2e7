"""Which provisions were added, removed and changed, and whether in substance. Needs no prover."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from waler.base.errors import Span
from waler.base.sections import sort_key
from waler.committee.diff.changes import (
    ADDED,
    CHANGED,
    EDITORIAL,
    REMOVED,
    TECHNICAL,
    Change,
    gravest,
    line_change,
    prose_change,
)
from waler.committee.diff.declarations import declaration_changes
from waler.committee.diff.meaning import Meaning, pair_off
from waler.committee.diff.rules import differing_rules, rule_changes
from waler.language.logic import all_of
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.printing import condition_text, term_text


class ProvisionChange(NamedTuple):
    section: str
    title: str
    change: str
    """'added', 'removed' or 'changed'."""
    kind: str
    """'technical', 'wording' or 'editorial': the gravest of its `changes`."""
    amendments: tuple[str, ...]
    rules: tuple[Span, ...]
    """The new edition's rules that are new or changed technically."""
    changes: tuple[Change, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        rules = [{"file": span.file, "line": span.line, "column": span.column} for span in self.rules]
        changes = [change.to_dict() for change in self.changes]
        return {**self._asdict(), "amendments": list(self.amendments), "rules": rules, "changes": changes}


def compare_provisions(old: Plan, new: Plan) -> dict[str, ProvisionChange]:
    """The sections that differ, in order."""
    comparer = _Comparer(old, new)
    changes = map(comparer.compare, sorted({*old.provisions, *new.provisions}, key=lambda s: (sort_key(s), s)))
    return {each.section: each for each in changes if each}


def amendments_between(old: Plan, new: Plan) -> list[p.Amendment]:
    """Those that only one of the two has, the new edition's first."""
    sides = ((new, old), (old, new))
    return [each for a, b in sides for each in a.amendments.values() if not _holds(b, each)]


def _holds(plan: Plan, amendment: p.Amendment) -> bool:
    own = plan.amendments.get(amendment.id)
    return own is not None and own._replace(sections=()) == amendment._replace(sections=())


class _Comparer:
    def __init__(self, old: Plan, new: Plan) -> None:
        self.old, self.new = old, new
        self.meaning = Meaning(old, new)
        self.rules = differing_rules(old, new, self.meaning)
        self.amendments = amendments_between(old, new)

    def compare(self, section: str) -> ProvisionChange | None:
        old, new = self.old.provisions.get(section), self.new.provisions.get(section)
        ids = tuple(dict.fromkeys(each.id for each in self.amendments if section in each.sections))
        pairs = self.rules.get(section, [])
        spans = tuple(sorted({pair.new.span for pair in pairs if pair.new and pair.technical}))
        if not (old and new):
            only = old or new
            assert only
            return ProvisionChange(section, only.title, ADDED if new else REMOVED, TECHNICAL, ids, spans)
        conditions = list(self._conditions(old, new))
        explained = any(each.kind == TECHNICAL for each in conditions)
        changes = (
            *conditions,
            *rule_changes(self.old, self.new, pairs, explained=explained),
            *self._methods(old, new),
            *self._warnings(section),
            *self._values(new),
            *_prose(old, new),
        )
        kind = gravest(each.kind for each in changes)
        return ProvisionChange(section, new.title, CHANGED, kind, ids, spans, changes) if changes else None

    def _conditions(self, old: p.Provision, new: p.Provision) -> Iterator[Change]:
        if old.kind != new.kind:
            yield Change("kind", TECHNICAL, (old.kind,), (new.kind,))
        before, after = ([_condition(each) for each in side.conditions] for side in (old, new))
        same = self.meaning.same(*(all_of([each.test for each in side.conditions]) for side in (old, new)))
        if not same or before != after:
            yield line_change("applies when", EDITORIAL if same else TECHNICAL, before, after)

    def _methods(self, old: p.Provision, new: p.Provision) -> Iterator[Change]:
        """A method is written out where it is called, so it is judged by the rules that call it."""
        before, after = ([f"{call} = {term_text(term)}" for call, term in side.methods] for side in (old, new))
        if before != after:
            users = [pair for pairs in self.rules.values() for pair in pairs if new.section in pair.rule.cites]
            called = len(before) == len(after) == 1 and users
            harmless = called and not any(pair.technical for pair in users)
            yield line_change("method", EDITORIAL if harmless else TECHNICAL, before, after)

    def _warnings(self, section: str) -> Iterator[Change]:
        def alike(a: p.Note, b: p.Note) -> bool:
            return (a.kind, a.part) == (b.kind, b.part) and self.meaning.same(a.test, b.test)

        plans = self.old, self.new
        notes = [plan.notes.get(section, ()) for plan in plans]
        _, *rest = pair_off(notes[0], notes[1], lambda a, b: a.wording == b.wording and alike(a, b))
        reworded, gone, added = pair_off(rest[0], rest[1], alike)
        for was, now in reworded:
            yield from prose_change("note", was.wording, now.wording, binding=True)
        if gone or added:
            texts = (
                tuple(f'{_kind(n)}"{n.wording}" when {condition_text(n.test)}' for n in side) for side in (gone, added)
            )
            yield Change("note", TECHNICAL, *texts)
        before, after = ([each for each in plan.expectations if each.section == section] for plan in plans)
        _, *left = pair_off(before, after, lambda a, b: a.part == b.part and self.meaning.same(a.test, b.test))
        if any(left):
            texts = (tuple(f"{each.part} when {condition_text(each.test)}" for each in side) for side in left)
            yield Change("expects", TECHNICAL, *texts)

    def _values(self, new: p.Provision) -> Iterator[Change]:
        for name in new.defines:
            if name == new.whole_check or self.old.keys_of(name)[0] not in self.old.steps:
                continue
            before, after = self.old.quantity(name), self.new.quantity(name)
            if "value" in (before.kind, after.kind) or after.kind == "check":
                changes = declaration_changes(before, after)
                yield from (each._replace(subject=f"{each.subject} of {name}") for each in changes)


def _kind(note: p.Note) -> str:
    return f"{note.kind} " if note.label else ""


def _condition(condition: p.Condition) -> str:
    return (f'"{condition.label}": ' if condition.named else "") + condition_text(condition.test)


def _prose(old: p.Provision, new: p.Provision) -> Iterator[Change]:
    yield from prose_change("title", old.title, new.title)
    yield from prose_change("text", old.text.text, new.text.text, binding={old.kind, new.kind} != {"reserved"})
    before, after = _remarks(old), _remarks(new)
    for subject in before:
        yield from prose_change(subject, before[subject], after[subject], binding=subject == "terms")


def _remarks(provision: p.Provision) -> dict[str, str]:
    return {
        "terms": " ".join(f"{term}: {meaning}" for term, meaning in sorted(provision.terms)),
        "commentary": provision.commentary.text if provision.commentary else "",
        "committee notes": " ".join(each.text for each in provision.committee),
        "source": provision.source,
        "notation": ", ".join(provision.notation),
        "waivers": " ".join(f"{each.code} {each.subject}: {each.reason}" for each in provision.waivers),
    }
