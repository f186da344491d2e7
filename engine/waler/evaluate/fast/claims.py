"""What another case has to have in common with one that the interpreter has run, to lack just the same facts.

A *claim* is a condition that generated code can test. A case that meets all the claims takes the same decisions in
each step that is open, and has a value wherever this one has. So, from the facts upward, its open steps are the same.

Two things that the interpreter does with an open test depend on numbers and not only on decisions: it tries an unknown
between the numbers that it is compared with, and it does not ask for one whose every outcome is equal. The order of
those numbers is therefore claimed too. Where a formula has no result, or two of those numbers tie, nothing is shared.
"""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import assert_never

from waler.evaluate.fast import program as g
from waler.evaluate.fast.checked import has_value
from waler.evaluate.fast.folding import any_of, folded, negation, on_grid
from waler.evaluate.fast.lowering import Lowering
from waler.evaluate.fast.program import NO, OPEN, Constant, Expr
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import FAIL, NOT_APPLICABLE, Open, status_of
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.arithmetic import calculate
from waler.language.plan.selection import Selection
from waler.language.plan.walk import items_in
from waler.language.terms import names_of
from waler.language.values import Numbers

_JUST_ABOVE = t.Formula(t.Number("just above"), "{0} + abs({0}) * 1e-6", only_names=False)
"""Far enough that the number halfway is, by the comparison rule, equal to neither."""


class Claims:
    """Among `all`, NO says that no other case is known to go the same way."""

    def __init__(self, lowering: Lowering, evaluator: Evaluator) -> None:
        self.all: set[Expr] = set()
        self._lowering, self._evaluator, self._plan = lowering, evaluator, lowering.plan
        self._seen: set[str] = set()
        self._waiting: list[str] = []
        self._explored = self._itemwise = False
        self._thresholds: dict[str, dict[Expr, float]] = {}
        self._outcomes: dict[Expr, object] = {}

    def of_checks(self, names: Iterable[str]) -> None:
        """The same checks are open, in the same way. Some check fails, or none does."""
        failures: dict[Expr, bool] = {}
        for name in names:
            findings = {key: self._evaluator.find(key) for key in self._plan.keys_of(name)}
            self.of_steps(findings)
            statuses = {key: status_of(finding)[0] for key, finding in findings.items()}
            rated = [key for key, found in findings.items() if not isinstance(found.outcome, Open | p.Attestation)]
            fails = {
                folded(g.Compared(">", self._lowering.step(key), Constant(1.0))): statuses[key] == FAIL for key in rated
            }
            failures |= fails
            if any(status != NOT_APPLICABLE and key not in rated for key, status in statuses.items()):
                self._of_failures(fails)  # a case that fails hides one that is open
        self._of_failures(failures)

    def _of_failures(self, failures: dict[Expr, bool]) -> None:
        self.claim(any_of(failures), holds=any(failures.values()))

    def of_steps(self, keys: Iterable[str]) -> None:
        self._waiting += keys
        while self._waiting:
            key = self._waiting.pop()
            if key not in self._seen:
                self._seen.add(key)
                self._of_step(key)

    def of_test(self, test: t.Test) -> None:
        self._truth(test)
        self.of_steps(())

    def claim(self, condition: Expr, *, holds: bool = True) -> None:
        self.all.add(condition if holds else negation(condition))

    def _claim_value(self, expr: Expr, *, plain: bool) -> None:
        self.claim(folded(g.Identical(expr, expr) if plain else g.Called(has_value, (expr,))))

    def _of_step(self, key: str) -> None:
        lowering, step, finding = self._lowering, self._plan.steps[key], self._evaluator.find(key)
        if not isinstance(finding.outcome, Open | p.Attestation):
            plain = step.quantity.type not in ("list", "record")
            self._claim_value(lowering.step(key), plain=plain)
            return
        if step.quantity.kind == "fact":
            self.claim(lowering.varies(key), holds=False)
        if finding.origin == "given":
            return
        self._explored, self._thresholds, self._outcomes = False, {}, {}
        self._itemwise = any(rule.itemwise for rule in step.rules)
        truths = self._truths(step.selection)
        for rule in (step.rules[option] for option in _possible(step.selection, truths)):
            for body in (rule.body, *(limit.formula for limit in rule.limits)):
                self._of_body(body)
        if step.default is not None and True not in truths:
            self._of_body(step.default)
        if self._explored:
            self._claim_order(self._outcomes)
            for unknown, thresholds in self._thresholds.items():
                self._of_trials(self._plan.steps[unknown].quantity, thresholds)

    def _of_trials(self, quantity: p.Quantity, thresholds: dict[Expr, float]) -> None:
        if not all(isinstance(each, Constant) for each in thresholds):
            if quantity.type == "whole":
                self.claim(NO)
            ends: dict[Expr, float] = {Constant(end): end for end in (quantity.low, quantity.high) if end is not None}
            self._claim_order({**thresholds, **ends})

    def _claim_order(self, values: dict[Expr, object]) -> None:
        numbers = {expr: value for expr, value in values.items() if isinstance(value, float)}
        if len(numbers) < len(values) > 1:
            self.claim(NO)
        for lower, higher in pairwise(sorted(numbers, key=numbers.__getitem__)):
            if isinstance(lower, Constant) and isinstance(higher, Constant):
                continue
            apart = calculate(_JUST_ABOVE.code, [numbers[lower]]) < numbers[higher]
            self.claim(folded(g.Compared("<", folded(g.Arithmetic(_JUST_ABOVE, (lower,))), higher)) if apart else NO)

    def _truths(self, selection: Selection) -> list[bool | None]:
        truths = []
        for test in selection.tests:
            truths.append(self._truth(test))
            if selection.first_match and truths[-1]:
                break
        self._explored |= None in truths
        return truths

    def _truth(self, test: t.Test) -> bool | None:
        if self._itemwise and any(items_in(test)):
            self.claim(NO)
            return False
        truth = self._evaluator.read_by(test)[0]
        if isinstance(truth, bool):
            self.claim(self._lowering.test(test), holds=truth)
            return truth
        match test:
            case t.AllOf() | t.AnyOf():
                for part in test.parts:
                    self._truth(part)
            case t.Not():
                self._truth(test.part)
            case t.Is() | t.Flag():
                self._waiting.append(test.subject.key)
            case t.Applies():
                self._waiting.append(test.subject.key)
                self._truth(self._plan.steps[test.subject.key].selection.any_holds())
            case t.Compare():
                self._of_comparison(test)
            case t.Always() | t.IsGiven() | t.IsDescribed():
                raise AssertionError("these are never open")
            case _:
                assert_never(test)
        return None

    def _of_comparison(self, test: t.Compare) -> None:
        for side, other in ((test.left, test.right), (test.right, test.left)):
            term, known = side.term, self._value(other)
            name = term.of if isinstance(term, t.InUnit) else term
            if isinstance(name, t.Name) and isinstance(known, float):
                threshold = self._lowering.formula(other)
                if isinstance(term, t.InUnit):
                    if not isinstance(threshold, Constant):
                        self.claim(NO)
                    threshold = Constant(known := known * term.factor + term.offset)
                self._thresholds.setdefault(name.key, {})[threshold] = known

    def _of_body(self, body: p.Body) -> None:
        match body:
            case t.Formula():
                self._outcome(body)
            case p.Rows():
                for option in _possible(body.selection, self._truths(body.selection)):
                    self._of_body(body.rows[option].result)
            case p.Comparison():
                self._outcome(body.demand)
                self._outcome(body.capacity)
            case p.Grid():
                self._of_grid(body)
            case p.Extreme():
                for each in body.candidates:
                    if self._truth(each.test) is not False:
                        self._outcome(each.formula)
                if body.op == "total":
                    self._outcomes[OPEN] = None  # a sum is none of its parts, so their order tells nothing
            case t.Choice() | t.Refusal() | p.Attestation():
                pass
            case p.Worst():
                self.claim(NO)
            case _:
                self._truths(Selection((body.test if isinstance(body, p.Requirement) else body,)))

    def _of_grid(self, grid: p.Grid) -> None:
        at = [each for axis in grid.axes if isinstance(each := self._value(axis.at), float)]
        if len(at) < len(grid.axes):
            return
        if any(items_in(grid)):
            self.claim(NO)
            return
        self._claim_value(expr := self._lowering.body(grid), plain=True)
        try:
            self._outcomes[expr] = on_grid(grid, *at)
        except ArithmeticError:
            self.claim(NO)

    def _outcome(self, formula: t.Formula) -> None:
        if (value := self._value(formula)) is not None:
            self._outcomes[self._lowering.formula(formula)] = None if self._itemwise else value

    def _value(self, formula: t.Formula) -> object:
        """None where it is open. One that reads lists item by item gives its first."""
        value = self._evaluator.aside(formula)
        if formula.constant is not None:
            return value
        if not isinstance(value, Open):
            if not formula.only_names and any(items_in(formula)):
                self._of_list(_alone(t.Each(formula)))
            else:
                self._claim_value(self._lowering.formula(formula), plain=isinstance(value, float))
            return value
        if not any(isinstance(self._evaluator.find(key).outcome, Open) for key in formula.names):
            self.claim(NO)
        elif formula.only_names:
            self._waiting += formula.names
        elif formula.code != "{0}":
            for slot in formula.slots:
                self._value(_alone(slot))
        else:
            self._of_open_operand(formula.slots[0])
        return None

    def _of_open_operand(self, operand: t.Operand) -> None:
        match operand:
            case t.Name():
                self._waiting.append(operand.key)
            case t.Field():
                self._waiting.append(operand.record.key)
            case t.Item():
                self._of_list(_alone(operand.of))
            case t.Each():
                self._value(operand.formula)
            case t.ListOf() | t.ListCall() | t.ProcedureCall():
                for part in operand.parts if isinstance(operand, t.ListOf) else operand.args:
                    self._value(part)
            case _:
                assert_never(operand)

    def _of_list(self, formula: t.Formula) -> None:
        """Whether lists can be taken item by item depends on their lengths."""
        if isinstance(numbers := self._value(formula), Numbers):
            self.claim(folded(g.Called(_has_length, (self._lowering.formula(formula), Constant(len(numbers))))))


def _has_length(numbers: Numbers, length: int) -> bool:
    return len(numbers) == length


def _alone(operand: t.Operand) -> t.Formula:
    return t.Formula(operand, "{0}", (operand,), tuple(name.key for name in names_of(operand)), only_names=False)


def _possible(selection: Selection, truths: Sequence[bool | None]) -> list[int]:
    """The options that the interpreter can work out."""
    live = [option for option, truth in enumerate(truths) if truth is not False]
    return [option for option in live if not any(truths[other] for other in selection.gives_way_to(option))]
