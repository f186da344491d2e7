"""Makes the trace of a step from what the interpreter found."""

from dataclasses import replace
from typing import assert_never

from waler.base.numbers import show_ratio, tidy
from waler.evaluate.interpret.checks import reason_of
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import (
    DETERMINED,
    NOT_APPLICABLE,
    Finding,
    Open,
    Outcome,
    Sides,
    place,
    status_of,
)
from waler.evaluate.interpret.interpolation import weights
from waler.evaluate.interpret.procedures import calls_of, series_of_call, steps_of_call
from waler.evaluate.interpret.provenance import (
    amendments_of,
    conditions_of,
    governing_ingredient,
    governing_rule,
    result_of,
    why_not_applicable,
)
from waler.evaluate.interpret.trace import Calculation, Condition, Contender, Figure, Source, Trace, Worked
from waler.evaluate.interpret.wording import Wording
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.walk import names_in
from waler.language.printing import Namer, by_name, condition_text, term_text
from waler.mechanics.procedure import Arguments, Series, Steps


class Tracer:
    """Tells each computed step once; a later mention is marked `repeated` and holds only its value."""

    def __init__(self, evaluator: Evaluator, wording: Wording) -> None:
        self.evaluator = evaluator
        self.wording = wording
        self.numbers = wording.numbers(evaluator.findings)
        self._calls_told: set[tuple[str, Arguments]] = set()
        self._steps_told: set[Steps] = set()

    def trace(self, key: str) -> Trace:
        """Without recursion, since a chain of steps can be long: they are listed, then nested from the last."""
        if (opinion := self.evaluator.find(key).opinion) and opinion.leading:  # no step reads one, so it is the root
            leading = Tracer(opinion.evaluator, self.wording).trace(opinion.leading)
            return replace(self.step(key), ingredients=(leading,))
        listed: list[tuple[Trace, list[str] | None]] = []
        told, waiting = set(), [key]
        while waiting:
            key = waiting.pop()
            if key in told:
                listed.append((self.mention(key), None))
                continue
            step, ingredients = self.step(key), self.ingredients(key)
            listed.append((step, ingredients))
            if ingredients is not None:
                told.add(key)
                waiting += reversed(ingredients)
        nested: list[Trace] = []
        for step, ingredients in reversed(listed):
            if ingredients is not None:
                step = replace(step, ingredients=tuple(nested.pop() for _ in ingredients))
            nested.append(step)
        return nested[0]

    def ingredients(self, key: str) -> list[str] | None:
        """The steps that it read, those of its result first. None for a fact that took no working out."""
        finding, read = self.evaluator.find(key), dict.fromkeys(self.evaluator.uses.get(key, ()))
        if finding.origin != "computed" and not read:
            return None
        in_result = (name for name in names_in(result_of(finding)) if name in read)
        return list(dict.fromkeys((*in_result, *read)))

    def mention(self, key: str) -> Trace:
        """A step that is told elsewhere."""
        return Trace(*self._heading(key), repeated=True)

    def step(self, key: str) -> Trace:
        """One step, without its ingredients."""
        evaluator, finding = self.evaluator, self.evaluator.find(key)
        outcome, rule, step = finding.outcome, finding.rule, evaluator.plan.steps[key]
        if not step.rules and not isinstance(outcome, Open):
            return Trace(*self._heading(key))
        missing, reason = [], ""
        if isinstance(outcome, Open):
            applies = outcome.status != NOT_APPLICABLE
            missing = sorted(outcome.missing)
            reason = reason_of(evaluator, self.wording, key) if applies else why_not_applicable(evaluator, key)
        calculation = self._calculation(rule, finding, step.quantity) if rule else Calculation()
        steps, series = self._procedures(key)
        return Trace(
            *self._heading(key),
            missing=tuple(missing),
            reason=reason,
            source=self._source(rule) if rule else Source(),
            calculation=calculation,
            governed_by=place(governing_rule(evaluator, key)) if governing_ingredient(evaluator, finding) else "",
            steps=steps,
            series=series,
            conditions=tuple(Condition(**each) for each in conditions_of(evaluator, key)),
            amendments=tuple(dict.fromkeys(amendments_of(evaluator, key))),
        )

    def _heading(self, key: str) -> tuple[str, str, str, str, str, str, Figure, str, bool]:
        """The first fields of a Trace, which every mention of a step has."""
        step, finding = self.evaluator.plan.steps[key], self.evaluator.find(key)
        quantity, outcome = step.quantity, finding.outcome
        status = outcome.status if isinstance(outcome, Open) else DETERMINED
        check = status_of(finding)[0] if quantity.kind == "check" else ""
        figure = self._result(finding, quantity)
        return key, quantity.label, quantity.symbol, step.case, finding.origin, status, figure, check, quantity.working

    def _figure(self, outcome: Outcome, quantity: p.Quantity) -> Figure:
        wording = self.wording
        return Figure(wording.value(outcome, quantity), wording.unit(quantity), wording.text(outcome, quantity))

    def _result(self, finding: Finding, quantity: p.Quantity) -> Figure:
        outcome = finding.outcome
        if finding.opinion and isinstance(outcome, float):
            return Figure(tidy(outcome), "", show_ratio(outcome))
        if quantity.kind != "check":
            return self._figure(outcome, quantity)
        status, ratio = status_of(finding)
        if isinstance(outcome, Sides) and outcome.capacity > 0:
            return Figure(tidy(ratio), "", f"{show_ratio(ratio)} ({status})")
        return Figure(self.wording.value(outcome, quantity), "", status.replace("_", " "))

    def _source(self, rule: p.Rule) -> Source:
        provision = self.evaluator.plan.provisions[rule.section]
        reference = place(rule) if rule.label else rule.title
        return Source(rule.section, reference, rule.cites, provision.origin if provision.borrowed else "")

    def _procedures(self, key: str) -> tuple[tuple[Steps, ...], tuple[Series, ...]]:
        """The working and the curves of the calls that no earlier step has shown."""
        steps: list[Steps] = []
        series: list[Series] = []
        for called in calls_of(self.evaluator, key):
            if (working := steps_of_call(called, self.wording)) not in self._steps_told:
                self._steps_told.add(working)
                steps.append(working)
            if (call := (called.procedure.name, called.arguments)) not in self._calls_told:
                self._calls_told.add(call)
                series += series_of_call(called, self.wording)
        return tuple(steps), tuple(series)

    def _calculation(self, rule: p.Rule, finding: Finding, quantity: p.Quantity) -> Calculation:
        if not finding.items:
            return self._once(rule, finding, quantity, None)
        items = tuple(
            Contender(finding.item_name(index), self._item(rule, each, quantity, index), index == finding.item)
            for index, each in enumerate(finding.items)
        )
        if finding.item is not None:
            return replace(self._once(rule, finding, quantity, finding.item), cases=items)
        result = result_of(finding)
        formula, numbers = self._formula(result, None) if isinstance(result, t.Formula) else ("", "")
        return Calculation(cases=items, formula=formula, numbers=numbers)

    def _item(self, rule: p.Rule, finding: Finding, quantity: p.Quantity, item: int) -> Worked:
        """One line for one item of a list."""
        once, figure = self._once(rule, finding, quantity, item), self._result(finding, quantity)
        demand, capacity = once.demand, once.capacity
        if demand and capacity:
            return Worked(f"{demand.formula} <= {capacity.formula}", f"{demand.numbers} <= {capacity.numbers}", figure)
        if limit := next((each.worked for each in once.limits if each.governs), None):
            return Worked(limit.formula, limit.numbers, figure)
        return Worked(once.formula or once.row, once.numbers or once.row, figure)

    def _once(self, rule: p.Rule, finding: Finding, quantity: p.Quantity, item: int | None) -> Calculation:
        """One working of a rule: the only one, or that for one item."""
        body, result = rule.body, result_of(finding)
        row, formula, numbers, demand, capacity = "", "", "", None, None
        cases: tuple[Contender, ...] = ()
        if isinstance(body, p.Rows) and finding.row is not None:
            row = self._row(body, finding.row)
        elif isinstance(body, p.Grid):
            row = self._between(body, item)
        elif isinstance(body, p.Extreme):
            governing = f": {body.candidates[finding.row].case}" if finding.row is not None else ""
            row, cases = f"{body.op} over {', '.join(body.over)}{governing}", self._cases(body, finding, quantity, item)
        if isinstance(result, t.Formula):
            formula, numbers = self._formula(result, item)
        elif isinstance(result, p.Worst):
            leading = finding.opinion.leading if finding.opinion else ""
            row = f"{result}: {leading}" if leading else str(result)
        elif isinstance(result, p.Comparison):
            demand, capacity = (self._worked(side, quantity, item) for side in result)
        elif isinstance(result, t.Test | p.Requirement):
            test = result.test if isinstance(result, p.Requirement) else result
            formula, numbers = condition_text(test), condition_text(test, self._numbers(item))
        elif not isinstance(result, t.Choice | t.Refusal | p.Rows | p.Grid | p.Extreme | p.Attestation | None):
            assert_never(result)
        limits = tuple(
            Contender(limit.word, self._worked(limit.formula, quantity, item), finding.limit == limit.word)
            for limit in rule.limits
        )
        unlimited = finding.unlimited if finding.limit else None
        before_limit = "" if unlimited is None else self.wording.text(unlimited, quantity)
        return Calculation(row, cases, formula, numbers, demand, capacity, limits, before_limit)

    def _numbers(self, item: int | None) -> Namer:
        return self.numbers if item is None else self.wording.numbers(self.evaluator.findings, item=item)

    def _formula(self, formula: t.Formula, item: int | None) -> tuple[str, str]:
        """In symbols, and in numbers."""
        return term_text(formula.term), term_text(formula.term, self._numbers(item))

    def _worked(self, formula: t.Formula, quantity: p.Quantity, item: int | None) -> Worked:
        figure = self._figure(self.evaluator.aside(formula, item), quantity)
        return Worked(*self._formula(formula, item), figure)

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

    def _cases(
        self, extreme: p.Extreme, finding: Finding, quantity: p.Quantity, item: int | None
    ) -> tuple[Contender, ...]:
        return tuple(
            Contender(candidate.case, self._worked(candidate.formula, quantity, item), index == finding.row)
            for index, candidate in enumerate(extreme.candidates)
            if self.evaluator.read_by(candidate.test, item)[0] is True
        )
