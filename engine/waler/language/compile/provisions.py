"""Compiles the statements of one provision into rules, notes and its printed form."""

from dataclasses import dataclass, field
from functools import partial

from waler.base.errors import Fault, Span
from waler.base.text import did_you_mean
from waler.language.compile.conditions import Expressions
from waler.language.compile.printed import printed_provision
from waler.language.compile.scope import AlreadyReported, Scope
from waler.language.compile.tables import table_bodies
from waler.language.model import items as m
from waler.language.plan import types as p
from waler.language.plan.printing import PLACEHOLDER, condition_text
from waler.language.plan.walk import YES, all_of


@dataclass
class Compiled:
    rules: dict[str, list[p.Rule]] = field(default_factory=dict)
    notes: dict[str, list[p.Note]] = field(default_factory=dict)
    expectations: list[p.Expectation] = field(default_factory=list)
    provisions: dict[str, p.Provision] = field(default_factory=dict)


def compile_provision(scopes: list[Scope], into: Compiled) -> None:
    own = _Statements(scopes[0], ())
    applications = [own, *(_Statements(scope, own.conditions) for scope in scopes[1:])]
    for application in applications:
        application.compile(into)
    own.complete()
    placed = [(application.place(rule), rule) for application in applications for rule in application.rules]
    rules = [rule for _, rule in sorted(placed, key=lambda each: each[0])]
    for rule in rules:
        into.rules.setdefault(rule.target, []).append(rule)
    printed = [rule for application in applications if application.scope.first for rule in application.rules]
    section = own.scope.section
    into.provisions[section] = printed_provision(own.scope, own.conditions, rules, printed, into.notes.get(section, []))


class _Statements:
    def __init__(self, scope: Scope, inherited: tuple[p.Condition, ...]) -> None:
        assert scope.placed
        self.scope = scope
        self.placed = scope.placed
        self.rules: list[p.Rule] = []
        self.conditions = inherited
        for item in scope.items:
            with scope.names.collecting(scope.section):
                if isinstance(item, m.Applies):
                    self.conditions += (self._applies(item),)

    def place(self, rule: p.Rule) -> tuple[bool, int]:
        """Rules go in the order written, a method's by part, and amendments last."""
        loop = next((item.loop for item in self.scope.items if item.loop), None)
        span = loop.span if loop else rule.span
        return span.file != self.placed.provision.span.file, span.line

    def _applies(self, item: m.Applies) -> p.Condition:
        test, name = Expressions(self.scope).test(item.condition), self.scope.fill(item.name)
        if name and any(condition.label == name for condition in self.conditions):
            raise Fault("duplicate", f"There is already a condition named '{name}'. Rename one.", item.span)
        return p.Condition(name or condition_text(test), test, bool(name), item.amendment, item.replaces)

    def compile(self, into: Compiled) -> None:
        scope = self.scope
        for item in scope.items:
            compiler = Expressions(scope)
            with scope.names.collecting(scope.section):
                if isinstance(item, m.Let):
                    self._verify_let(item, compiler)
                elif isinstance(item, m.Equation):
                    target = self._target(item.target, item)
                    self._add(item, target, self._equation(item, target, compiler), compiler)
                elif isinstance(item, m.Table):
                    targets = scope.each(partial(self._target, ruling=item), item.outputs)
                    for target, body in zip(targets, table_bodies(item, targets, compiler), strict=True):
                        self._add(item, target, body, compiler)
                elif isinstance(item, m.Check):
                    check = scope.find(item.name.text, item.name.span)
                    if check.kind == "check":
                        self._add(item, check, self._check(item, check, compiler), compiler)
                elif isinstance(item, m.Note):
                    into.notes.setdefault(scope.section, []).append(self._note(item, compiler))
                elif isinstance(item, m.Expects):
                    test = self._within(compiler.test(item.condition))
                    into.expectations.append(p.Expectation(compiler.part(item.part), scope.section, test))

    def complete(self) -> None:
        """An attested provision asks for its attestation; a reserved one that applies leaves the job open."""
        provision, section = self.placed.provision, self.scope.section
        attests = any(type(i) is m.Check and not (i.demand or i.require) for i in provision.items)
        body: p.Body
        if provision.kind == "attested" and not attests:
            name, body = f"attest:{section}", p.Attestation(provision.title)
        elif provision.kind == "reserved" and self.conditions:
            name = f"reserved:{section}"
            body = p.Refusal(
                f'the specification has no rules for "{provision.title}" (its section is reserved, and empty)'
            )
        else:
            return
        check = p.Quantity(name, provision.title, "check", "number", section=section, span=provision.span)
        self.scope.names.quantities[name] = check
        self._add(m.Ruling(span=provision.span), check, body, Expressions(self.scope))

    def _verify_let(self, let: m.Let, compiler: Expressions) -> None:
        names = self.scope.names
        name = self.scope.expand(let.name.text)
        if name not in names.quantities and name not in names.broken and let.name.text not in names.broken:
            raise self.scope.unknown(let.name.text, let.name.span)
        compiler.reference(m.Expr(op="name", text=let.symbol.text, span=let.name.span))

    def _target(self, word: m.Word, ruling: m.Ruling) -> p.Quantity:
        names = self.scope.names
        if self.scope.full_name(word.text) not in names.quantities:
            # It may be a slip for any value of this provision, which then needs no report of its own.
            names.ruled |= {q.name for q in names.quantities.values() if q.section == self.scope.section}
        target = self.scope.find(word.text, word.span)
        names.ruled.add(target.name)
        let = self.scope.let(word.text)
        if target.kind in ("check", "cases") or (let and let.unit):
            raise Fault("type", f"'{word.text}' is not a value, so no equation or table can give it.", word.span)
        if (target.kind == "fact") != ruling.unless_given:
            as_fact = f"'{target.name}' is a fact. To compute it when a job leaves it out, add 'unless given'."
            as_value = f"No job can give '{target.name}'. Declare it as a fact, or drop 'unless given'."
            raise Fault("type", as_value if ruling.unless_given else as_fact, word.span)
        return target

    def _equation(self, equation: m.Equation, target: p.Quantity, compiler: Expressions) -> p.Body:
        body = equation.body
        if isinstance(body, m.Extreme):
            return self._extreme(body, target, compiler)
        rows = []
        for branch in body:
            test = YES
            with self.scope.names.collecting(self.scope.section):
                test = compiler.test(branch.condition)
            with self.scope.names.collecting(self.scope.section):
                cells = (condition_text(test) if branch.condition else "otherwise",)
                rows.append(p.Row(test, compiler.result(branch.result, target), cells, branch.span))
        return rows[0].result if rows and body[0].condition is None else p.Rows(tuple(rows), first_match=True)

    def _extreme(self, extreme: m.Extreme, target: p.Quantity, compiler: Expressions) -> p.Extreme:
        for word in extreme.over:
            if self.scope.find(word.text, word.span).kind != "cases":
                raise Fault("type", f"'{word.text}' is not declared with 'cases'.", word.span)
        if target.type not in ("number", "whole"):
            raise Fault("type", f"'{extreme.op}' gives a number, and '{target.name}' is not one.", extreme.span)
        formula = compiler.formula(extreme.formula, target.dimension, f"'{target.name}'")
        over = tuple(dict.fromkeys(self.scope.full_name(word.text) for word in extreme.over))
        return p.Extreme(extreme.op, over, (p.Candidate("", compiler.test(extreme.where), formula),))

    def _check(self, check: m.Check, target: p.Quantity, compiler: Expressions) -> p.Body:
        if isinstance(check, m.Conflict):
            return p.Refusal(self._with_full_names(check.failure, check.span), conflict=True)
        if check.demand and check.capacity:
            what = f"a check in {target.unit}" if target.unit else "a check with no 'in UNIT'"
            sides = (check.demand, check.capacity)
            return p.Comparison(*self.scope.each(lambda side: compiler.formula(side, target.dimension, what), sides))
        if check.require:
            return p.Requirement(compiler.test(check.require), self.scope.fill(check.failure))
        return p.Attestation(self.scope.fill(check.title))

    def _with_full_names(self, text: str, span: Span) -> str:
        return PLACEHOLDER.sub(lambda found: f"{{{self.scope.find(found[1], span).name}}}", self.scope.fill(text))

    def _note(self, note: m.Note, compiler: Expressions) -> p.Note:
        text = self._with_full_names(note.text.text, note.text.span)
        test = self._within(compiler.test(note.condition))
        return p.Note(self.scope.section, text, test, self.scope.part, note.always, note.span)

    def _within(self, test: p.Test) -> p.Test:
        return all_of([*(condition.test for condition in self.conditions), test])

    def _add(self, item: m.Ruling, target: p.Quantity, body: p.Body, compiler: Expressions) -> None:
        if (item.at_least or item.at_most) and target.type not in ("number", "whole"):
            raise Fault("type", f"'{target.name}' is not a number, so it takes no limit.", item.span)
        at_least, at_most = self.scope.each(
            lambda limit: compiler.formula(limit, target.dimension, f"'{target.name}'") if limit else None,
            (item.at_least, item.at_most),
        )
        tests = self.scope.each(compiler.test, item.only_when)
        own = (
            p.Condition(condition_text(test), test, amendment=item.amendment if item.replaces else "") for test in tests
        )
        conditions = (*self.conditions, *own)
        rule = p.Rule(
            target=target.name,
            section=self.scope.section,
            body=body,
            guard=all_of([condition.test for condition in conditions]),
            conditions=conditions,
            span=item.span,
            label=item.label,
            title=self.scope.fill(item.title) if isinstance(item, m.Table) else "",
            at_least=at_least,
            at_most=at_most,
            overrides=tuple(map(self._section, item.overrides)),
            amendment=item.amendment or self.placed.provision.amendment,
            part=self.scope.part,
            cites=tuple(dict.fromkeys(compiler.cites)),
            earlier=item.earlier,
        )
        self.rules.append(rule)

    def _section(self, word: m.Word) -> str:
        sections = self.scope.names.sections
        found = next((s for s in (self.placed.cite(word.text), word.text) if s in sections), None)
        if found is None and word.text in self.scope.names.broken:
            raise AlreadyReported
        if found is None and not self.placed.borrowed:
            hint = did_you_mean(word.text, sections)
            raise Fault("unknown-name", f"There is no section {word.text} to override.{hint}", word.span)
        return found or ""
