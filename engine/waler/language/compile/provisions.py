"""Compiles the statements of one provision into rules, notes and its printed form."""

from dataclasses import replace
from functools import partial
from typing import Literal

from waler.base.errors import Fault, Span
from waler.base.text import did_you_mean
from waler.language import tree as t
from waler.language.compile.conditions import Expressions, refuse_items
from waler.language.compile.declarations import check_of_whole
from waler.language.compile.names import AlreadyReported
from waler.language.compile.placed import Placed
from waler.language.compile.printed import printed_provision
from waler.language.compile.references import resolve
from waler.language.compile.scope import Scope
from waler.language.compile.source import symbol_taken
from waler.language.compile.statements import Statements
from waler.language.compile.tables import rows_of, table_bodies
from waler.language.compile.worst import worst_body
from waler.language.logic import all_of
from waler.language.model import items as m
from waler.language.plan import types as p
from waler.language.plan.walk import items_in, references_in
from waler.language.printing import PLACEHOLDER, condition_text


def compile_provision(placed: Placed, scopes: list[Scope]) -> tuple[Statements, p.Provision]:
    into = Statements()
    own = _Application(placed, scopes[0], (), into)
    applications = [own, *(_Application(placed, scope, own.conditions, into) for scope in scopes[1:])]
    for application in applications:
        application.compile()
    own.complete()
    ordered = [(application.place(rule), rule) for application in applications for rule in application.rules]
    rules = [rule for _, rule in sorted(ordered, key=lambda each: each[0])]
    for rule in rules:
        into.rules.setdefault(rule.target, []).append(rule)
    printed = [rule for application in applications if application.scope.first for rule in application.rules]
    return into, printed_provision(placed, own.scope, own.conditions, rules, printed, into.notes)


class _Application:
    """A provision's own statements, or those of one of its loops for one part."""

    def __init__(self, placed: Placed, scope: Scope, inherited: tuple[p.Condition, ...], into: Statements) -> None:
        self.placed = placed
        self.scope = scope
        self.into = into
        self.rules: list[p.Rule] = []
        self.conditions = inherited
        for symbol, let in scope.symbols.items():
            with scope.names.collecting(scope.section):
                self._verify_symbol(symbol, let)
        for item in scope.items:
            if isinstance(item, m.Applies):
                with scope.names.collecting(scope.section):
                    self.conditions += (self._applies(item),)

    def place(self, rule: p.Rule) -> tuple[bool, int]:
        """Rules go in the order written, a method's by part, and amendments last."""
        loop = next((item.loop for item in self.scope.items if item.loop), None)
        span = loop.span if loop else rule.span
        return span.file != self.placed.provision.span.file, span.line

    def _verify_symbol(self, symbol: str, let: m.Let) -> None:
        """A symbol that hid a name, or a symbol from outside its 'for each', would change a formula unseen."""
        scope = self.scope
        if (
            scope.names.quantity(symbol)
            and symbol != scope.meant(let.name)
            and symbol not in scope.names.clashes.shadowed
        ):
            message = f"'{symbol}' is already a name, so it cannot stand for {let.name.text}. Choose another symbol."
            raise Fault("duplicate", message, let.symbol.span)
        outer = scope.outer.kept_as(symbol) if scope.outer else None
        if outer and outer.name.text != let.name.text:
            raise symbol_taken(outer, let.symbol)

    def _applies(self, item: m.Applies) -> p.Condition:
        test, name = Expressions(self.scope).single_test(item.condition), self.scope.fill(item.name)
        if name and any(condition.label == name for condition in self.conditions):
            raise Fault("duplicate", f"There is already a condition named '{name}'. Rename one.", item.span)
        return p.Condition(name or condition_text(test), test, bool(name), item.amendment, item.replaces)

    def compile(self) -> None:
        scope = self.scope
        for item in scope.items:
            compiler = Expressions(scope)
            with scope.names.collecting(scope.section):
                if isinstance(item, m.Let):
                    self._verify_let(item)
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
                    self.into.notes.append(self._note(item))
                elif isinstance(item, m.Expects):
                    test = self._within(compiler.single_test(item.condition))
                    part = compiler.parts(item.part.text, item.part.span)[0]
                    self.into.expectations.append((p.Expectation(part, scope.section, test), item.span))

    def complete(self) -> None:
        provision = self.placed.provision
        if check := self.scope.names.quantity(check_of_whole(provision, self.scope.section)):
            empty = f'the specification has no rules for "{provision.title}" (its section is reserved, and empty)'
            body = p.Attestation(provision.title) if provision.kind == "attested" else t.Refusal(empty)
            self._add(m.Ruling(span=provision.span), check, body, Expressions(self.scope))

    def _verify_let(self, let: m.Let) -> None:
        scope = self.scope
        if not scope.names.quantity(scope.meant(let.name)) and not scope.is_broken(let.name.text):
            raise scope.unknown(let.name.text, let.name.span)
        resolve(t.Name(let.symbol.text, span=let.name.span), replace(scope, reads_opinions=True))

    def _target(self, word: m.Word, ruling: m.Ruling) -> p.Quantity:
        scope = self.scope
        if not scope.names.quantity(scope.full_name(word.text, word.span)):
            # It may be a slip for any value of this provision, which then needs no report of its own.
            self.into.ruled |= {
                each.name for each in scope.names.table.quantities.values() if each.section == scope.section
            }
        target = scope.find(word.text, word.span)
        self.into.ruled.add(target.name)
        let = scope.let(word.text, word.span)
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
        if isinstance(body, m.Worst):
            return worst_body(equation, body, target, compiler)
        rows = []
        for branch in body:
            test: t.Test = t.YES
            with self.scope.names.collecting(self.scope.section):
                test = compiler.test(branch.condition)
            with self.scope.names.collecting(self.scope.section):
                cells = (condition_text(test) if branch.condition else "otherwise",)
                rows.append(p.Row(test, compiler.result(branch.result, target), cells, branch.span))
        if len(rows) < len(body):
            raise AlreadyReported
        return rows[0].result if body[0].condition is None else rows_of(rows, first_match=True)

    def _extreme(self, extreme: m.Extreme, target: p.Quantity, compiler: Expressions) -> p.Extreme:
        for word in extreme.over:
            over = self.scope.find(word.text, word.span)
            if over.kind != "cases":
                advice = f" For a list, write: {extreme.op}({word.text})." * (over.type == "list")
                raise Fault("type", f"'{word.text}' is not declared with 'cases'.{advice}", word.span)
        if target.type not in ("number", "whole", "list"):
            raise Fault("type", f"'{extreme.op}' gives a number, and '{target.name}' is not one.", extreme.span)
        formula = compiler.formula(extreme.formula, target.dimension, f"'{target.name}'")
        sets = tuple(dict.fromkeys(self.scope.full_name(word.text, word.span) for word in extreme.over))
        return p.Extreme(extreme.op, sets, (p.Candidate("", compiler.test(extreme.where), formula),))

    def _check(self, check: m.Check, target: p.Quantity, compiler: Expressions) -> p.Body:
        if isinstance(check, m.Conflict):
            return t.Refusal(_with_full_names(check.failure, self.scope, check.span), conflict=True, span=check.span)
        if check.demand and check.capacity:
            what = f"a check in {target.unit}" if target.unit else "a check with no 'in UNIT'"
            sides = (check.demand, check.capacity)
            return p.Comparison(*self.scope.each(lambda side: compiler.formula(side, target.dimension, what), sides))
        if check.require:
            return p.Requirement(compiler.test(check.require), self.scope.fill(check.failure))
        return p.Attestation(self.scope.fill(check.title))

    def _note(self, note: m.Note) -> p.Note:
        scope = replace(self.scope, reads_opinions=True)
        text = _with_full_names(note.text.text, scope, note.text.span)
        test = self._within(Expressions(scope).single_test(note.condition))
        read = dict.fromkeys((*(name.name for name in references_in(test)), *PLACEHOLDER.findall(text)))
        opinions = tuple(name for name in read if (each := scope.names.quantity(name)) and each.opinion)
        return p.Note(scope.section, text, test, scope.part, note.kind, note.span, scope.fill(note.label), opinions)

    def _within(self, test: t.Test) -> t.Test:
        return all_of([*(condition.test for condition in self.conditions), test])

    def _limits(self, item: m.Ruling, target: p.Quantity, compiler: Expressions) -> tuple[p.Limit, ...]:
        written: dict[Literal["max", "min"], t.Term | None] = {"max": item.at_least, "min": item.at_most}
        limits = [(pick, term) for pick, term in written.items() if term]
        if limits and target.type not in ("number", "whole", "list"):
            raise Fault("type", f"'{target.name}' is not a number, so it takes no limit.", item.span)
        what = f"'{target.name}'"
        return tuple(
            self.scope.each(lambda each: p.Limit(each[0], compiler.formula(each[1], target.dimension, what)), limits)
        )

    def _add(self, item: m.Ruling, target: p.Quantity, body: p.Body, compiler: Expressions) -> None:
        limits = self._limits(item, target, compiler)
        amendment = item.amendment if item.replaces else ""
        tests = self.scope.each(compiler.single_test, item.only_when)
        conditions = (
            *self.conditions,
            *(p.Condition(condition_text(test), test, amendment=amendment) for test in tests),
        )
        rule = p.Rule(
            target=target.name,
            section=self.scope.section,
            body=body,
            guard=all_of(condition.test for condition in conditions),
            conditions=conditions,
            span=item.span,
            label=item.label,
            title=self.scope.fill(item.title) if isinstance(item, m.Table) else "",
            limits=limits,
            overrides=tuple(map(self._section, item.overrides)),
            amendment=item.amendment or self.placed.provision.amendment,
            part=self.scope.part,
            cites=tuple(dict.fromkeys(compiler.cites)),
            earlier=item.earlier,
        )
        itemwise = any(items_in(rule))
        if target.type == "list" and not itemwise and not isinstance(body, t.Refusal):
            message = f"'{target.name}' is a list, but this gives one number. Work it out from a list."
            raise Fault("type", message, item.span)
        if target.type != "list" and target.kind != "check":
            refuse_items(rule, f"'{target.name}' is not declared as a list")
        self.rules.append(rule._replace(itemwise=itemwise))

    def _section(self, word: m.Word) -> str:
        names = self.scope.names
        meant = (names.clashes.section(each, word.span) for each in (self.placed.cite(word.text), word.text))
        found = next((each for each in meant if names.has_section(each)), None)
        if found is None and word.text in names.table.broken:
            raise AlreadyReported
        if found is None and not self.placed.borrowed:
            hint = did_you_mean(word.text, names.table.sections)
            raise Fault("unknown-name", f"There is no section {word.text} to override.{hint}", word.span)
        return found or ""


def _with_full_names(text: str, scope: Scope, span: Span) -> str:
    def full_name(written: str) -> str:
        quantity = scope.find(written, span)
        if quantity.kind == "check":
            raise Fault("type", f"'{quantity.name}' is a check, and a note shows only facts and values.", span)
        scope.must_be_readable(quantity, span)
        return quantity.name

    return PLACEHOLDER.sub(lambda found: f"{{{full_name(found[1])}}}", scope.fill(text))
