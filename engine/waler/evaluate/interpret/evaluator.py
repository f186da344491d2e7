"""Evaluates the steps of a plan for one set of facts, each at most once and only when needed."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from waler.base.numbers import COMPARE
from waler.base.recursion import allow_deep_rules
from waler.base.text import join_words
from waler.evaluate.interpret.findings import (
    NOT_APPLICABLE,
    Finding,
    Open,
    Outcome,
    Sides,
    all_needed,
    any_enough,
    needs,
    place,
    undetermined,
)
from waler.evaluate.interpret.interpolation import interpolate
from waler.evaluate.interpret.unknowns import explore
from waler.evaluate.interpret.wording import Wording
from waler.language.plan import types as p
from waler.language.plan.arithmetic import calculate
from waler.language.plan.plan import Plan
from waler.language.plan.printing import term_text
from waler.language.plan.walk import applicability, parts_of, standing

_DOES_NOT_APPLY = Finding(Open(NOT_APPLICABLE))


class Evaluator:
    def __init__(self, plan: Plan, facts: Mapping[str, p.Given]) -> None:
        allow_deep_rules()
        self.plan = plan
        self.facts = {name: given for name, given in facts.items() if not isinstance(given, p.Declined)}
        self.remarks = remarks_on(facts)
        self.findings: dict[str, Finding] = {}
        self.uses: dict[str, list[str]] = {}
        """The steps that each step read, in order, with repeats."""
        self.asked_about: set[str] = set()
        self._reading: list[str] = []
        self._rule: p.Rule | None = None
        self._parts = {part for name in self.facts for part in parts_of(name)}

    def find(self, key: str) -> Finding:
        finding = self.findings.get(key)
        if finding is None:
            if key in self.facts:
                given = self.facts[key]
                unclear = isinstance(given, p.Unclear)
                finding = Finding(undetermined(self.remarks[key]) if unclear else given, origin="given")  # type: ignore[arg-type]
            else:
                outer = self._reading, self._rule
                self._reading = self.uses[key] = []
                self._rule = None
                finding = self._step(self.plan.steps[key])
                self._reading, self._rule = outer
            self.findings[key] = finding
        return finding

    def read(self, key: str) -> Any:
        """The value of an ingredient. One that does not apply leaves its user undetermined, never excused."""
        self._reading.append(key)
        outcome = (self.findings.get(key) or self.find(key)).outcome
        if type(outcome) is Open and outcome.status == NOT_APPLICABLE:
            sections = join_words(dict.fromkeys(rule.section for rule in self.plan.steps[key].rules))
            return undetermined(f"It needs {key}, and the rule for that ({sections}) does not apply here.")
        return outcome

    def _step(self, step: p.Step) -> Finding:
        if not step.rules:
            return self._among_rules(step, [])
        if len(step.rules) == 1 and step.rules[0].guard.op == "yes":
            return self._apply(step.rules[0])
        guards = [rule.guard for rule in step.rules]
        return self._decide(guards, False, partial(self._among_rules, step))

    def _decide(self, tests: list[p.Test], first_match: bool, outcome: Callable[[list[int]], Finding]) -> Finding:
        """Call `outcome` with the indexes of the tests that hold, exploring any that facts leave open."""
        held = []
        for index, test in enumerate(tests):
            truth = self.truth(test)
            if truth is True:
                held.append(index)
                if first_match:
                    break
            elif truth is not False:
                return explore(self, tests, first_match, outcome)
        return outcome(held)

    def _among_rules(self, step: p.Step, held: list[int]) -> Finding:
        if len(held) == 1:
            return self._apply(step.rules[held[0]])
        if not held:
            if step.default is not None:
                return self._body(step.default, None)._replace(origin="assumed")
            return Finding(needs([step.quantity.name])) if step.quantity.kind == "fact" else _DOES_NOT_APPLY
        rules = [step.rules[index] for index in held]
        left = standing(rules)
        if len(left) == 1:
            return self._apply(left[0])
        rivals = join_words(map(place, left or rules))
        return Finding(undetermined(f"{rivals} each give {step.quantity.name} here, and none overrides the rest."))

    def _apply(self, rule: p.Rule) -> Finding:
        finding = self._body(rule.body, rule)
        return self._limited(finding, rule) if rule.at_least or rule.at_most else finding

    def _limited(self, finding: Finding, rule: p.Rule) -> Finding:
        """The floor comes first, so where the two cross the cap wins."""
        floor, cap = (self.number(limit) if limit else None for limit in (rule.at_least, rule.at_most))
        if opens := [each for each in (finding.outcome, floor, cap) if isinstance(each, Open)]:
            return finding._replace(outcome=all_needed(opens))
        unlimited: Any = finding.outcome
        value, limit = unlimited, ""
        if floor is not None and value < floor:
            value, limit = floor, "at least"
        if cap is not None and value > cap:
            value, limit = cap, "at most"
        return Finding(value, rule, finding.row, limit, unlimited)

    def _body(self, body: p.Body, rule: p.Rule | None, row: int | None = None) -> Finding:
        self._rule = rule
        if type(body) is p.Formula:
            return Finding(self.number(body), rule, row)
        if isinstance(body, p.Rows):
            tests = [each.test for each in body.rows]
            return self._decide(tests, body.first_match, partial(self._among_rows, body, rule))
        if isinstance(body, p.Test | p.Requirement):
            test = body if isinstance(body, p.Test) else body.test
            return self._decide([test], True, lambda held: Finding(bool(held)))._replace(rule=rule, row=row)
        if isinstance(body, p.Extreme):
            return self._extreme(body, rule)
        return Finding(self._outcome(body, rule), rule, row)

    def _outcome(self, body: p.Body, rule: p.Rule | None) -> Outcome:
        if isinstance(body, p.Comparison):
            sides = [self.number(body.demand), self.number(body.capacity)]
            return _open_among(sides) or Sides(*sides)
        if isinstance(body, p.Grid):
            at = [self.number(axis.at) for axis in body.axes]
            return _open_among(at) or interpolate(body, at, place(rule))
        if isinstance(body, p.Choice):
            return body.text
        if isinstance(body, p.Refusal):
            return undetermined(body.reason if body.conflict else f"{place(rule)}: {body.reason.rstrip('.')}.")
        assert isinstance(body, p.Attestation)
        return body

    def _among_rows(self, rows: p.Rows, rule: p.Rule | None, held: list[int]) -> Finding:
        if len(held) == 1:
            return self._body(rows.rows[held[0]].result, rule, held[0])
        inputs = Wording(self.plan).inputs(rows, self.findings)
        if held:
            numbers = join_words(str(index + 1) for index in held)
            return Finding(undetermined(f"Rows {numbers} of {place(rule)} all match {inputs}."), rule)
        return Finding(
            undetermined(f"No {'row' if rows.columns else 'branch'} of {place(rule)} matches {inputs}."), rule
        )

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
        if extreme.op == "total":
            return Finding(sum(numbers.values(), 0.0), rule)
        if not numbers:
            return Finding(undetermined(f"{place(rule)} has no case to take the {extreme.op} of."), rule)
        best = (max if extreme.op == "greatest" else min)(numbers.values())
        return Finding(best, rule, next(index for index, number in numbers.items() if COMPARE["="](number, best)))

    def number(self, formula: p.Formula) -> Any:
        """A float or an Open; for a bare name, whatever that holds."""
        if formula.constant is not None:
            return formula.constant
        if formula.code == "{0}":
            return self.read(formula.names[0])
        numbers = [self.read(name) for name in formula.names]
        if Open in map(type, numbers):
            return _open_among(numbers)
        try:
            return calculate(formula.code, numbers)
        except ArithmeticError as error:
            where = f" in {place(self._rule)}" if self._rule else ""
            return undetermined(f"The formula {term_text(formula.term)}{where} {error}.")

    def truth(self, test: p.Test) -> bool | Open:
        op = test.op
        if op == "is":
            choice = self.read(test.name)
            return choice if type(choice) is Open else choice in test.choices
        if op == "and" or op == "or":
            decisive, opens = op == "or", []
            for part in test.parts:
                truth = self.truth(part)
                if truth is decisive:
                    return decisive
                if type(truth) is Open:
                    opens.append(truth)
            return any_enough(opens) if opens else not decisive
        if test.sides:
            left, right = self.number(test.sides[0]), self.number(test.sides[1])
            if type(left) is Open or type(right) is Open:
                return all_needed([side for side in (left, right) if type(side) is Open])
            return COMPARE[op](left, right)
        if op == "flag":
            flag: bool | Open = self.read(test.name)
            return flag
        if op == "not":
            inner = self.truth(test.parts[0])
            return inner if type(inner) is Open else not inner
        if op == "described":
            return test.name in self._parts
        if op == "given":
            self.asked_about.add(test.name)
            return test.name in self.facts
        return self._applies(test.name) if op == "applies" else op == "yes"

    def _applies(self, key: str) -> bool | Open:
        self._reading.append(key)
        outcome = self.find(key).outcome
        if not isinstance(outcome, Open) or outcome.status == NOT_APPLICABLE:
            return not isinstance(outcome, Open)
        return self.truth(self.applicability(key))

    def applicability(self, key: str) -> p.Test:
        return applicability(self.plan.steps[key])

    def read_by(self, test: p.Test) -> tuple[bool | Open, list[str]]:
        """A test made outside any step, and the steps that it read."""
        outer, self._reading = self._reading, []
        truth = self.truth(test)
        read, self._reading = self._reading, outer
        return truth, read

    def aside(self, formula: p.Formula) -> Outcome:
        """A formula worked outside any step."""
        outer, self._reading = self._reading, []
        outcome: Outcome = self.number(formula)
        self._reading = outer
        return outcome


def remarks_on(facts: Mapping[str, p.Given]) -> dict[str, str]:
    """Why each fact that was given in vain counts for nothing."""
    vain = ((name, given) for name, given in facts.items() if isinstance(given, p.Unclear | p.Declined))
    return {name: f"{name}: {given.reason}" for name, given in vain if given.reason}


def _open_among(outcomes: list[Any]) -> Open | None:
    opens = [each for each in outcomes if type(each) is Open]
    return all_needed(opens) if opens else None
