"""Joins compiled sources into steps. A name is linked anew only if its rules, or what they vary by, have changed."""

from collections.abc import Iterable, Iterator
from functools import partial, reduce
from typing import NamedTuple

from waler.base import limits
from waler.base.errors import Diagnostic, Fault, Span
from waler.language import tree as t
from waler.language.compile.cases import Cases
from waler.language.compile.first_release import is_shipped
from waler.language.compile.names import Table
from waler.language.compile.order import Knot, ingredients_first
from waler.language.compile.separately import Compiled
from waler.language.compile.vocabulary import joined_usage, stated
from waler.language.logic import all_of
from waler.language.memo import key_of, remembered
from waler.language.plan import types as p
from waler.language.plan.plan import shelved
from waler.language.plan.walk import conflict_reason, references_in
from waler.language.printing import PLACEHOLDER


class Linked(NamedTuple):
    varies: tuple[str, ...]
    steps: dict[str, bytes]
    fact: bytes
    conflict: bool = False


class Remarks(NamedTuple):
    """What a source says beside its rules."""

    notes: bytes | None
    expectations: tuple[p.Expectation, ...]
    duties: tuple[tuple[str, t.Test], ...]
    templates: tuple[tuple[p.Template, Span], ...]


def refusing(name: str, section: str, span: Span) -> p.Rule:
    """Stands in for rules that have an error, so that nothing is concluded from them."""
    return p.Rule(name, section, t.Refusal("the rules have an error, which has to be mended first"), t.YES, (), span)


class Linker:
    def __init__(self, table: Table, sources: list[Compiled]) -> None:
        self._table = table
        self._sources = sources
        self._cases = Cases(table.quantities)
        self._sets = key_of([(each.name, each.choices, each.first_case) for each in self._cases.sets.values()])
        self._givers: dict[str, list[Compiled]] = {name: [] for name in table.quantities}
        for source in sources:
            for name in source.needs:
                self._givers[name].append(source)
        self._needs = {name: [n for each in givers for n in each.needs[name]] for name, givers in self._givers.items()}
        self._ruled = {name for source in sources for name in source.ruled}
        self._order, knots = ingredients_first(self._needs)
        self._knotted = {knot.name for knot in knots}
        table.faults += map(self._told, knots)
        self._varying_is_known = not table.faults
        """With a rule missing or in a circle it is not, and any report about cases would mislead."""

    def names(self) -> Iterator[tuple[str, Linked]]:
        """Ingredients first."""
        count = 0
        for name in self._order:
            if name not in self._cases.sets:
                linked = self._linked(name)
                self._cases.varies[name] = linked.varies
                if count <= limits.STEPS < (count := count + len(linked.steps)):
                    message = f"With its cases, the edition has over {limits.STEPS:,} steps. Use fewer cases."
                    self._table.faults.append(Diagnostic("too-large", message, self._table.quantities[name].span))
                yield name, linked

    def _linked(self, name: str) -> Linked:
        quantity, givers, table = self._table.quantities[name], self._givers[name], self._table
        if quantity.kind == "value" and name not in self._ruled and quantity.span.file not in table.broken:
            message = f"No equation or table gives '{name}'. Add one, or declare it as a fact."
            table.faults.append(Diagnostic("incomplete", message, quantity.span, quantity.section))
        spoilt = any(each.faulty and (each.section or name in each.statements.defaults) for each in givers)
        spoilt |= any(name in each.ruled for each in self._sources if each.faulty) if table.faults else False
        if spoilt or name in self._knotted or (quantity.kind != "fact" and not givers):
            self._verify_rules(self._step(name).rules)
            return self._refused(quantity)
        key = " ".join(
            [name, table.declared_by[name], *(each.key for each in givers), self._varying(self._needs[name])]
        )
        try:
            return remembered(key, partial(self._link, name))
        except _Unlinked:
            return self._refused(quantity)

    def _varying(self, names: Iterable[str]) -> str:
        varies = self._cases.varies
        return f"{self._sets} {[(name, by) for name in names if (by := varies.get(name))]}"

    def _step(self, name: str) -> p.Step:
        statements = [source.statements for source in self._givers[name]]
        usage = reduce(joined_usage, (each.usages[name] for each in statements if name in each.usages), p.Usage())
        rules = tuple(rule for each in statements for rule in each.rules.get(name, ()))
        if outranked := self._table.clashes.outranked.get(name):
            rules = tuple(_outranking(rule, outranked) for rule in rules)
        default = next((each.defaults[name] for each in statements if name in each.defaults), None)
        return p.Step(self._table.quantities[name]._replace(usage=usage), rules, default)

    def _link(self, name: str) -> Linked:
        step = self._step(name)
        if not self._verify_rules(step.rules):
            raise _Unlinked
        try:
            return self._expanded(step)
        except Fault as fault:
            self._report_of_cases(fault, step.rules[0].section if step.rules else "")
            raise _Unlinked from None

    def _expanded(self, step: p.Step) -> Linked:
        by = self._cases.varying(step)
        steps = {key: shelved(each) for key, each in self._cases.expand(step, by).items()}
        fact = shelved(step.quantity) if step.quantity.kind == "fact" else b""
        return Linked(by, steps, fact, any(map(conflict_reason, step.rules)))

    def _refused(self, quantity: p.Quantity) -> Linked:
        givers = (each.section for each in self._givers[quantity.name] if each.section)
        section = quantity.section or next(givers, "")
        rule = refusing(quantity.name, section, quantity.span)
        return self._expanded(p.Step(quantity, (rule,)) if section else p.Step(quantity))

    def _report_of_cases(self, fault: Fault, section: str) -> None:
        if self._varying_is_known:
            self._table.faults.append(fault.diagnostic._replace(section=section))

    def _verify_rules(self, rules: tuple[p.Rule, ...]) -> bool:
        sound = True
        for index, rule in enumerate(rules):
            for code, message in _rivalries(rule, rules[:index], rules):
                sound = False
                # A faulty section may have lost a condition or a rule, so nothing is concluded from it.
                if self._table.faulty.isdisjoint((*(each.section for each in rules), *rule.overrides)):
                    self._table.faults.append(Diagnostic(code, message, rule.span, rule.section))
        return sound

    def _told(self, knot: Knot) -> Diagnostic:
        step = self._step(knot.name)
        rule = next((rule for rule in step.rules if any(each.name == knot.need for each in references_in(rule))), None)
        return Diagnostic(knot.code, knot.message, (rule or step.quantity).span, rule.section if rule else "")

    def remarks(self) -> Iterator[tuple[str, Remarks]]:
        """By section, once the names are linked."""
        for source in self._sources:
            if source.watches is not None and not (source.faulty and source.section):
                homes = [self._table.declared_by[name] for name in source.watches]
                # 'must check' compares a fact with its default, which may call a method from elsewhere.
                homes += (each.key for name in source.watches for each in self._givers[name] if not each.section)
                key = key_of("remarks", source.key, self._varying(source.watches), *dict.fromkeys(homes))
                try:
                    work = partial(self._remarks, source)
                    yield source.section, work() if source.faulty else remembered(key, work)
                except Fault as fault:
                    self._report_of_cases(fault, source.section)

    def _remarks(self, source: Compiled) -> Remarks:
        statements, fixed = source.statements, self._cases.fixed
        texts = [(note.text, note.span) for note in statements.notes]
        texts += [(conflict_reason(rule), rule.span) for rules in statements.rules.values() for rule in rules]
        for text, span in texts:
            for name in PLACEHOLDER.findall(text):
                fixed(t.Flag(t.Name(name)), "A name in a note", span)
        notes = tuple(
            each._replace(test=fixed(each.test, "A note's condition", each.span)) for each in statements.notes
        )
        expected = (
            each._replace(test=fixed(each.test, "What 'expects' asks", span)) for each, span in statements.expectations
        )
        duties = (
            (fact, all_of([self._stated(fact), fixed(condition, "What 'must check' asks", span)]))
            for fact, condition, span in statements.duties
        )
        return Remarks(shelved(notes) if notes else None, tuple(expected), tuple(duties), tuple(statements.templates))

    def _stated(self, fact: str) -> t.Test:
        step = self._step(fact)
        return stated(step.quantity, step.default)


class _Unlinked(Exception):
    """The name's rules have a fault, which is reported or follows from one that is."""


def _outranking(rule: p.Rule, sections: list[str]) -> p.Rule:
    """A user's rule goes on giving its value where we have added another."""
    return rule if is_shipped(rule.span) else rule._replace(overrides=(*rule.overrides, *sections))


def _rivalries(rule: p.Rule, earlier: tuple[p.Rule, ...], rules: tuple[p.Rule, ...]) -> Iterator[tuple[str, str]]:
    for other in earlier:
        related = rule.section in other.overrides or other.section in rule.overrides
        if other.guard == rule.guard != t.NO and not related:
            place = f"{other.span.file}:{other.span.line}"
            advice = "Tell them apart with 'only when', or let one say 'overrides'."
            yield "duplicate", f"'{rule.target}' already has a rule under the same conditions at {place}. {advice}"
    for section in filter(None, rule.overrides):
        rivals = [other for other in rules if other.section == section and other is not rule]
        if not rivals:
            yield "unknown-name", f"Section {section} has no rule for '{rule.target}' to override."
        if any(rule.section in other.overrides for other in rivals):
            yield "cycle", f"Sections {rule.section} and {section} override each other. Keep one."
