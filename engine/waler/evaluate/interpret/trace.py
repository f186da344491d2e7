"""The trace of a step, as plain data: its rule, its numbers, and the same for each ingredient."""

from typing import Any

from waler.base.numbers import show_ratio, tidy
from waler.evaluate.interpret.checks import reason_of
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import DETERMINED, NOT_APPLICABLE, Finding, Open, Sides, place, status_of
from waler.evaluate.interpret.interpolation import weights
from waler.evaluate.interpret.procedures import steps_of
from waler.evaluate.interpret.provenance import (
    amendments_of,
    conditions_of,
    governed_by,
    governing_ingredient,
    result_of,
    why_not_applicable,
)
from waler.evaluate.interpret.wording import Wording
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.walk import names_in
from waler.language.printing import Namer, by_name, condition_text, term_text
from waler.mechanics.procedure import Steps

Trace = dict[str, Any]


class Tracer:
    """Tells each computed step once; a later mention is marked `repeated` and holds only its value."""

    def __init__(self, evaluator: Evaluator, wording: Wording) -> None:
        self.evaluator = evaluator
        self.wording = wording
        self.numbers = wording.numbers(evaluator.findings)
        self.told: set[str] = set()
        self.worked: set[Steps] = set()

    def trace(self, key: str) -> Trace:
        top: list[Trace] = []
        waiting = [(key, top)]
        while waiting:
            key, siblings = waiting.pop()
            finding, read = self.evaluator.find(key), dict.fromkeys(self.evaluator.uses.get(key, ()))
            trace = self.step(key) if key not in self.told else {**self._heading(key, finding), "repeated": True}
            siblings.append(trace)
            if key not in self.told and (finding.origin == "computed" or read):
                self.told.add(key)
                in_result = [name for name in names_in(result_of(finding)) if name in read]
                trace["ingredients"] = []
                waiting += ((name, trace["ingredients"]) for name in reversed(dict.fromkeys((*in_result, *read))))
        return top[0]

    def step(self, key: str) -> Trace:
        """One step, without its ingredients."""
        evaluator = self.evaluator
        finding = evaluator.find(key)
        trace = self._heading(key, finding)
        outcome, rule = finding.outcome, finding.rule
        if isinstance(outcome, Open):
            applies = outcome.status != NOT_APPLICABLE
            trace["missing"] = sorted(outcome.missing)
            trace["reason"] = reason_of(evaluator, self.wording, key) if applies else why_not_applicable(evaluator, key)
        if rule:
            trace |= self._rule(rule, finding, evaluator.plan.steps[key].quantity)
        if governing_ingredient(evaluator, finding):
            trace["governed_by"] = governed_by(evaluator, key)
        new = [steps for steps in steps_of(evaluator, self.wording, key) if steps not in self.worked]
        self.worked.update(new)
        trace["steps"] = [{"title": s.title, "head": list(s.head), "rows": list(map(list, s.rows))} for s in new]
        trace["conditions"] = conditions_of(evaluator, key)
        trace["amendments"] = list(dict.fromkeys(amendments_of(evaluator, key)))
        return {field: value for field, value in trace.items() if value not in ([], "") or field in ("unit", "value")}

    def _heading(self, key: str, finding: Finding) -> Trace:
        step, outcome = self.evaluator.plan.steps[key], finding.outcome
        quantity = step.quantity
        return {
            "name": key,
            "label": quantity.label,
            "symbol": quantity.symbol,
            "case": step.case,
            "origin": finding.origin,
            "status": outcome.status if isinstance(outcome, Open) else DETERMINED,
            **self._figure(finding, quantity),
        }

    def _figure(self, finding: Finding, quantity: p.Quantity) -> Trace:
        outcome, wording = finding.outcome, self.wording
        figure = {
            "value": wording.value(outcome, quantity),
            "unit": wording.unit(quantity),
            "text": wording.text(outcome, quantity),
        }
        if quantity.kind == "check":
            status, ratio = status_of(finding)
            figure |= {"check": status, "unit": "", "text": status.replace("_", " ")}
            if isinstance(outcome, Sides) and outcome.capacity > 0:
                figure |= {"value": tidy(ratio), "text": f"{show_ratio(ratio)} ({status})"}
        return figure

    def _rule(self, rule: p.Rule, finding: Finding, quantity: p.Quantity) -> Trace:
        provision = self.evaluator.plan.provisions[rule.section]
        trace: Trace = {
            "section": rule.section,
            "reference": place(rule) if rule.label else rule.title,
            "methods": list(rule.cites),
            "borrowed_from": provision.origin if provision.borrowed else "",
        }
        if not finding.items:
            return trace | self._working(rule, finding, quantity, None)
        cases = [
            {
                "case": finding.item_name(index),
                **self._item(rule, each, quantity, index),
                "governs": index == finding.item,
            }
            for index, each in enumerate(finding.items)
        ]
        if finding.item is not None:
            return trace | self._working(rule, finding, quantity, finding.item) | {"cases": cases}
        result = result_of(finding)
        return trace | (self._formula(result, None) if isinstance(result, t.Formula) else {}) | {"cases": cases}

    def _item(self, rule: p.Rule, finding: Finding, quantity: p.Quantity, item: int) -> Trace:
        """One line for one item of a list."""
        working, figure = self._working(rule, finding, quantity, item), self._figure(finding, quantity)
        if "demand" in working:
            working |= {
                part: f"{working['demand'][part]} <= {working['capacity'][part]}" for part in ("formula", "numbers")
            }
        governing = next((limit for limit in working["limits"] if limit["governs"]), working)
        shown = {part: governing.get(part, working.get("row", "")) for part in ("formula", "numbers")}
        return shown | {part: figure[part] for part in ("value", "unit", "text")}

    def _working(self, rule: p.Rule, finding: Finding, quantity: p.Quantity, item: int | None) -> Trace:
        trace: Trace = {}
        body, result = rule.body, result_of(finding)
        if isinstance(body, p.Rows) and finding.row is not None:
            trace["row"] = self._row(body, finding.row)
        elif isinstance(body, p.Grid):
            trace["row"] = self._between(body, item)
        elif isinstance(body, p.Extreme):
            trace |= self._cases(body, finding, quantity, item)
        if isinstance(result, t.Formula):
            trace |= self._formula(result, item)
        elif isinstance(result, p.Comparison):
            trace["demand"], trace["capacity"] = (self._worked(side, quantity, item) for side in result)
        elif isinstance(result, t.Test | p.Requirement):
            test = result.test if isinstance(result, p.Requirement) else result
            trace |= {"formula": condition_text(test), "numbers": condition_text(test, self._numbers(item))}
        trace["limits"] = [
            {"limit": limit.word, **self._worked(limit.formula, quantity, item), "governs": finding.limit == limit.word}
            for limit in rule.limits
        ]
        if finding.limit and finding.unlimited is not None:
            trace["before_limit"] = self.wording.text(finding.unlimited, quantity)
        return trace

    def _numbers(self, item: int | None) -> Namer:
        return self.numbers if item is None else self.wording.numbers(self.evaluator.findings, item=item)

    def _formula(self, formula: t.Formula, item: int | None) -> Trace:
        return {"formula": term_text(formula.term), "numbers": term_text(formula.term, self._numbers(item))}

    def _worked(self, formula: t.Formula, quantity: p.Quantity, item: int | None) -> Trace:
        outcome = self.evaluator.aside(formula, item)
        value, text = self.wording.value(outcome, quantity), self.wording.text(outcome, quantity)
        return {**self._formula(formula, item), "value": value, "unit": self.wording.unit(quantity), "text": text}

    def _row(self, rows: p.Rows, index: int) -> str:
        cells = rows.rows[index].cells
        if not rows.columns:
            return cells[0] if cells[0] == "otherwise" else f"when {cells[0]}"
        names = (column.name if isinstance(column, p.Fixed) else term_text(column, by_name) for column in rows.columns)
        tested = [f"{name} {cell}" for name, cell in zip(names, cells, strict=True) if cell != "any"]
        return f"row {index + 1}: {'; '.join(tested) or 'any'}"

    def _between(self, grid: p.Grid, item: int | None) -> str:
        places = []
        for axis in grid.axes:
            at = self.evaluator.aside(axis.at, item)
            if isinstance(at, float) and (points := [axis.headings[index] for index, _ in weights(axis, at)]):
                where = f"between {points[0]} and {points[1]}" if len(points) == 2 else f"at {points[0]}"
                places.append(f"{term_text(axis.at.term)} = {term_text(axis.at.term, self._numbers(item))}, {where}")
        return "; ".join(places)

    def _cases(self, extreme: p.Extreme, finding: Finding, quantity: p.Quantity, item: int | None) -> Trace:
        cases = [
            {
                "case": candidate.case,
                **self._worked(candidate.formula, quantity, item),
                "governs": index == finding.row,
            }
            for index, candidate in enumerate(extreme.candidates)
            if self.evaluator.read_by(candidate.test, item)[0] is True
        ]
        named = f": {extreme.candidates[finding.row].case}" if finding.row is not None else ""
        return {"row": f"{extreme.op} over {', '.join(extreme.over)}{named}", "cases": cases}
