"""The trace of a step, as plain data: its rule, its numbers, and the same for each ingredient."""

from typing import Any

from waler.base.numbers import show_ratio, tidy
from waler.base.procedure import Steps
from waler.evaluate.interpret.checks import reason_of, status_of
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import DETERMINED, NOT_APPLICABLE, Finding, Open, Sides, place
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
from waler.language.plan import types as p
from waler.language.plan.printing import by_name, condition_text, term_text
from waler.language.plan.walk import names_in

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
        evaluator = self.evaluator
        finding = evaluator.find(key)
        trace = self.step(key) if key not in self.told else {**self._heading(key, finding), "repeated": True}
        if finding.origin != "computed" and not evaluator.uses.get(key):
            return trace
        if key not in self.told:
            self.told.add(key)
            read = dict.fromkeys(evaluator.uses.get(key, ()))
            in_result = [name for name in names_in(result_of(finding)) if name in read]
            trace["ingredients"] = [self.trace(name) for name in dict.fromkeys((*in_result, *read))]
        return trace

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
        heading = {
            "name": key,
            "label": quantity.label,
            "symbol": quantity.symbol,
            "case": step.case,
            "origin": finding.origin,
            "status": outcome.status if isinstance(outcome, Open) else DETERMINED,
            "value": self.wording.value(outcome, quantity),
            "unit": self.wording.unit(quantity),
            "text": self.wording.text(outcome, quantity),
        }
        if quantity.kind == "check":
            status, ratio = status_of(finding)
            heading |= {"check": status, "unit": "", "text": status.replace("_", " ")}
            if isinstance(outcome, Sides) and outcome.capacity > 0:
                heading |= {"value": tidy(ratio), "text": f"{show_ratio(ratio)} ({status})"}
        return heading

    def _rule(self, rule: p.Rule, finding: Finding, quantity: p.Quantity) -> Trace:
        provision = self.evaluator.plan.provisions[rule.section]
        trace: Trace = {
            "section": rule.section,
            "reference": place(rule) if rule.label else rule.title,
            "methods": list(rule.cites),
            "borrowed_from": provision.origin if provision.borrowed else "",
        }
        body, result = rule.body, result_of(finding)
        if isinstance(body, p.Rows) and finding.row is not None:
            trace["row"] = self._row(body, finding.row)
        elif isinstance(body, p.Grid):
            trace["row"] = self._between(body)
        elif isinstance(body, p.Extreme):
            trace |= self._cases(body, finding, quantity)
        if isinstance(result, p.Formula):
            trace |= self._formula(result)
        elif isinstance(result, p.Comparison):
            trace["demand"], trace["capacity"] = (self._worked(side, quantity) for side in result)
        elif isinstance(result, p.Test | p.Requirement):
            test = result if isinstance(result, p.Test) else result.test
            trace |= {"formula": condition_text(test), "numbers": condition_text(test, self.numbers)}
        limits = (("at least", rule.at_least), ("at most", rule.at_most))
        trace["limits"] = [
            {"limit": word, **self._worked(formula, quantity), "governs": finding.limit == word}
            for word, formula in limits
            if formula
        ]
        if finding.limit and finding.unlimited is not None:
            trace["before_limit"] = self.wording.text(finding.unlimited, quantity)
        return trace

    def _formula(self, formula: p.Formula) -> Trace:
        return {"formula": term_text(formula.term), "numbers": term_text(formula.term, self.numbers)}

    def _worked(self, formula: p.Formula, quantity: p.Quantity) -> Trace:
        outcome = self.evaluator.aside(formula)
        value, text = self.wording.value(outcome, quantity), self.wording.text(outcome, quantity)
        return {**self._formula(formula), "value": value, "unit": self.wording.unit(quantity), "text": text}

    def _row(self, rows: p.Rows, index: int) -> str:
        cells = rows.rows[index].cells
        if not rows.columns:
            return cells[0] if cells[0] == "otherwise" else f"when {cells[0]}"
        names = (column.name if column.op == "fixed" else by_name(column) for column in rows.columns)
        tested = [f"{name} {cell}" for name, cell in zip(names, cells, strict=True) if cell != "any"]
        return f"row {index + 1}: {'; '.join(tested) or 'any'}"

    def _between(self, grid: p.Grid) -> str:
        places = []
        for axis in grid.axes:
            at = self.evaluator.aside(axis.at)
            if isinstance(at, float) and (points := [axis.headings[index] for index, _ in weights(axis, at)]):
                where = f"between {points[0]} and {points[1]}" if len(points) == 2 else f"at {points[0]}"
                places.append(f"{term_text(axis.at.term)} = {term_text(axis.at.term, self.numbers)}, {where}")
        return "; ".join(places)

    def _cases(self, extreme: p.Extreme, finding: Finding, quantity: p.Quantity) -> Trace:
        cases = [
            {
                "case": candidate.case,
                **self._worked(candidate.formula, quantity),
                "governs": index == finding.row,
            }
            for index, candidate in enumerate(extreme.candidates)
            if self.evaluator.read_by(candidate.test)[0] is True
        ]
        named = f": {extreme.candidates[finding.row].case}" if finding.row is not None else ""
        return {"row": f"{extreme.op} over {', '.join(extreme.over)}{named}", "cases": cases}
