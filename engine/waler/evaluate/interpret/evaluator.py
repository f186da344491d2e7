"""Evaluates the steps of a plan for one set of facts, each at most once and only when needed."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, assert_never

from waler.base.numbers import COMPARE
from waler.base.text import join_words
from waler.evaluate.interpret.expressions import Expressions
from waler.evaluate.interpret.findings import (
    NOT_APPLICABLE,
    Finding,
    Open,
    Sides,
    all_needed,
    gravity,
    needs,
    open_among,
    place,
    undetermined,
)
from waler.evaluate.interpret.interpolation import interpolate
from waler.evaluate.interpret.unknowns import explore
from waler.evaluate.interpret.wording import Wording
from waler.evaluate.interpret.worst import share_findings, worst_ratio
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.selection import Selection
from waler.language.plan.walk import items_in
from waler.language.values import Given, Numbers

_DOES_NOT_APPLY = Finding(Open(NOT_APPLICABLE))


class Evaluator(Expressions):
    def with_facts(self, facts: Mapping[str, Given]) -> "Evaluator":
        return Evaluator(self.plan, facts)

    def for_remarks(self, only: tuple[str, ...]) -> "Evaluator":
        """One that starts from all that this has found, and leaves no mark on it."""
        other = Evaluator(self.plan, self.facts)
        other.findings, other.uses, other.only = dict(self.findings), dict(self.uses), only
        return other

    def work_out(self, step: p.Step) -> Finding:
        if not step.rules:
            return self._among_rules(step, [])
        if len(step.rules) == 1:
            (rule,) = step.rules
            truth = self.truth(rule.guard) if rule.conditions else True
            if truth is True:
                return self._apply(step, rule)
            if truth is False:
                return self._among_rules(step, [])
        return self._decide(step.selection, partial(self._among_rules, step))

    def _decide(self, selection: Selection, outcome: Callable[[list[int]], Finding]) -> Finding:
        """Call `outcome` with the options whose tests hold, exploring any that facts leave open."""
        held = []
        for index, test in enumerate(selection.tests):
            truth = self.truth(test)
            if truth is True:
                held.append(index)
                if selection.first_match:
                    break
            elif truth is not False:
                return explore(self, selection, outcome)
        return outcome(held)

    def _among_rules(self, step: p.Step, held: list[int]) -> Finding:
        if not held:
            if step.default is not None:
                return self._body(step.default, None)._replace(origin="assumed")
            return Finding(needs([step.quantity.name])) if step.quantity.kind == "fact" else _DOES_NOT_APPLY
        left = held if len(held) == 1 else step.selection.standing(held)
        if len(left) == 1:
            return self._apply(step, step.rules[left[0]])
        rivals = join_words(place(step.rules[index]) for index in left or held)
        return Finding(undetermined(f"{rivals} each give {step.quantity.name} here, and none overrides the rest."))

    def _apply(self, step: p.Step, rule: p.Rule) -> Finding:
        if not rule.itemwise:
            return self._limited(rule) if rule.limits else self._body(rule.body, rule)
        items, cursor = self.for_each_item(partial(self._of_item, rule))
        if step.quantity.kind == "check":
            if cursor.length is None:
                return items[0]
            if not items:
                return Finding(undetermined(f"{place(rule)} has nothing to check: its list is empty."), rule)
            worst = max(range(len(items)), key=lambda index: gravity(items[index]))
            governing = None if items[worst].outcome is True else worst  # where all meet a requirement, none governs
            return items[worst]._replace(items=items, item=governing, item_word=cursor.word)
        outcomes: list[Any] = [each.outcome for each in items]
        if cursor.length is None:
            lone = open_among(outcomes) or undetermined(f"{place(rule)} gives one number here, where a list is needed.")
            return items[0]._replace(outcome=lone)
        rows = {each.row for each in items}
        row, word = rows.pop() if len(rows) == 1 else None, step.quantity.item_word
        return Finding(open_among(outcomes) or Numbers(outcomes), rule, row, items=items, item_word=word)

    def _of_item(self, rule: p.Rule) -> Finding:
        """A requirement can be settled without reading all its lists, but none may have items that it passes over."""
        for item in items_in(rule.body) if isinstance(rule.body, p.Requirement) else ():
            if unequal := self.unequal_length(item):
                return Finding(unequal, rule)
        return self._limited(rule)

    def _limited(self, rule: p.Rule) -> Finding:
        finding = self._body(rule.body, rule)
        if not rule.limits:
            return finding
        bounds = [self.number(limit.formula) for limit in rule.limits]
        if opens := open_among([finding.outcome, *bounds]):
            return finding._replace(outcome=opens)
        unlimited: Any = finding.outcome
        value, word = unlimited, ""
        for limit, bound in zip(rule.limits, bounds, strict=True):
            if value < bound if limit.pick == "max" else value > bound:
                value, word = bound, limit.word
        return Finding(value, rule, finding.row, word, unlimited)

    def _body(self, body: p.Body, rule: p.Rule | None, row: int | None = None) -> Finding:
        self.rule = rule
        if type(body) is t.Formula:  # most are, and `match` is slow
            return Finding(self.number(body), rule, row)
        match body:
            case p.Rows():
                return self._decide(body.selection, partial(self._among_rows, body, rule))
            case p.Comparison():
                sides = self.number(body.demand), self.number(body.capacity)
                return Finding(open_among(sides) or Sides(*sides), rule, row)
            case p.Attestation():
                return Finding(body, rule, row)
            case t.Choice():
                return Finding(body.text, rule, row)
            case p.Grid():
                at = [self.number(axis.at) for axis in body.axes]
                return Finding(open_among(at) or interpolate(body, at, place(rule)), rule, row)
            case p.Extreme():
                return self._extreme(body, rule)
            case p.Worst():
                second = self.with_facts(self.facts | dict(body.facts))
                share_findings(self, second, dict(body.facts))
                return worst_ratio(self, second, body, rule)
            case t.Refusal():
                reason = body.reason if body.conflict else f"{place(rule)}: {body.reason.rstrip('.')}."
                return Finding(undetermined(reason), rule, row)
            case _:
                test = body.test if isinstance(body, p.Requirement) else body
                truth = self.truth(test)
                if isinstance(truth, Open):
                    found = explore(self, Selection((test,), True), lambda held: Finding(bool(held)))
                    return found._replace(rule=rule, row=row)
                return Finding(truth, rule, row)

    def _among_rows(self, rows: p.Rows, rule: p.Rule | None, held: list[int]) -> Finding:
        if len(held) == 1:
            return self._body(rows.rows[held[0]].result, rule, held[0])
        inputs = Wording(self.plan).inputs(rows, self.findings)
        if held:
            numbers = join_words(str(index + 1) for index in held)
            return Finding(undetermined(f"Rows {numbers} of {place(rule)} all match {inputs}."), rule)
        what = "row" if rows.columns else "branch"
        return Finding(undetermined(f"No {what} of {place(rule)} matches {inputs}."), rule)

    def _extreme(self, extreme: p.Extreme, rule: p.Rule | None) -> Finding:
        numbers: dict[int, float] = {}
        certain, possible = [], []
        for index, candidate in enumerate(extreme.candidates):
            truth = self.truth(candidate.test)
            if truth is False:
                continue
            number = numbers[index] = self.number(candidate.formula)
            if isinstance(truth, Open):
                certain.append(truth)
                possible += [number] if isinstance(number, Open) and number.missing else []
            elif isinstance(number, Open):
                certain.append(number)
        if certain:
            return Finding(all_needed(certain + possible), rule)
        match extreme.op:
            case "total":
                return Finding(sum(numbers.values(), 0.0), rule)
            case "greatest" | "least":
                if not numbers:
                    return Finding(undetermined(f"{place(rule)} has no case to take the {extreme.op} of."), rule)
                best = (max if extreme.op == "greatest" else min)(numbers.values())
                return Finding(best, rule, next(index for index, each in numbers.items() if COMPARE["="](each, best)))
            case _:
                assert_never(extreme.op)
