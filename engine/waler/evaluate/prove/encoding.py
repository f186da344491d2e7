"""A plan as logic.

Each piece is a value with the condition under which it is determined. Whatever the logic cannot hold exactly (a sine,
or in the linear form a product) is an unknown function with safe bounds. The logic therefore allows everything that the
interpreter can do, and sometimes more: "impossible" is a proof, and "possible" has to be confirmed.
"""

from __future__ import annotations

import math
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from waler.evaluate.prove.intervals import Bounds
from waler.evaluate.prove.smt import FALSE, TRUE, both, either, extreme, first_of, no, real
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.plan.walk import applicability, overriding

if TYPE_CHECKING:
    from waler.evaluate.prove.prover import Prover

_NOTHING = {"Real": "0.0", "Bool": FALSE, "Int": "0"}
_SLACK = 1e-9


class Known(NamedTuple):
    value: str
    when: str


class Truth(NamedTuple):
    """Where a test is known to hold, and where it is known not to. In between it is open."""

    holds: str
    fails: str


def sort_of(quantity: p.Quantity) -> str:
    return "Bool" if quantity.type == "flag" else "Int" if quantity.type in ("choice", "text") else "Real"


class Encoding:
    def __init__(self, prover: Prover, plan: Plan) -> None:
        self.plan = plan
        self._prover = prover
        self._bounds = Bounds(plan)
        self._steps: dict[str, Known] = {}
        self._tests: dict[t.Test, Truth] = {}

    def step(self, key: str) -> Known:
        """For a check, its value is whether it fails."""
        if key not in self._steps:
            step = self.plan.steps[key]
            sort = "Bool" if step.quantity.kind == "check" else sort_of(step.quantity)
            ways = [(self.chosen(step, rule), self._rule(rule, sort)) for rule in step.rules if rule.guard.op != "no"]
            if step.default is not None:
                ways.append((self.none_applies(step), self._body(step.default, sort)))
            if step.quantity.kind == "fact":
                value, given = self._prover.fact(step.quantity)
                ways = [(given, Known(value, TRUE)), *((both(no(given), when), known) for when, known in ways)]
            self._steps[key] = self._named(_one_of(ways, sort), sort)
        return self._steps[key]

    def _named(self, known: Known, sort: str) -> Known:
        return Known(self._prover.define(known.value, sort), self._prover.define(known.when, "Bool"))

    def none_applies(self, step: p.Step) -> str:
        return both(*(self.test(rule.guard).fails for rule in step.rules))

    def standing(self, step: p.Step, rule: p.Rule) -> str:
        """The rule applies, and none that overrides it does."""
        return both(
            self.test(rule.guard).holds, *(self.test(each.guard).fails for each in overriding(rule, step.rules))
        )

    def chosen(self, step: p.Step, rule: p.Rule) -> str:
        beaten = (
            either(
                self.test(other.guard).fails, *(self.test(each.guard).holds for each in overriding(other, step.rules))
            )
            for other in step.rules
            if other is not rule
        )
        return both(self.standing(step, rule), *beaten)

    def computed(self, step: p.Step) -> str:
        """The job does not give this step itself."""
        return no(self._prover.fact(step.quantity).when) if step.quantity.kind == "fact" else TRUE

    def row_chosen(self, rows: p.Rows, index: int) -> str:
        rivals = rows.rows[:index] if rows.first_match else ()
        return both(self.test(rows.rows[index].test).holds, *(self.test(row.test).fails for row in rivals))

    def outside(self, grid: p.Grid) -> str:
        beyond = []
        for axis in grid.axes:
            at = self.number(axis.at.term)
            below = FALSE if axis.holds_below else f"(< {at.value} {real(axis.points[0])})"
            above = FALSE if axis.holds_above else f"(> {at.value} {real(axis.points[-1])})"
            beyond.append(either(below, above))
        return both(either(*beyond), *(self.number(axis.at.term).when for axis in grid.axes))

    def _rule(self, rule: p.Rule, sort: str) -> Known:
        known = self._body(rule.body, sort)
        for limit, op in ((rule.at_least, "max"), (rule.at_most, "min")):
            if limit:
                bound = self.number(limit.term)
                known = Known(extreme(op, [known.value, bound.value]), both(known.when, bound.when))
        return known

    def _body(self, body: p.Body, sort: str) -> Known:
        if isinstance(body, t.Formula):
            return self.number(body.term)
        if isinstance(body, t.Choice):
            return Known(self._prover.choice(body.text), TRUE)
        if isinstance(body, t.Test | p.Requirement):
            truth = self.test(body if isinstance(body, t.Test) else body.test)
            return Known(truth.holds if isinstance(body, t.Test) else truth.fails, either(*truth))
        if isinstance(body, p.Comparison):
            demand, capacity = (self._named(self.number(side.term), "Real") for side in body)
            fails = f"(or (<= {capacity.value} 0.0) (> {demand.value} {capacity.value}))"
            return Known(fails, both(demand.when, capacity.when))
        if isinstance(body, p.Rows):
            live = ((index, row) for index, row in enumerate(body.rows) if row.test.op != "no")
            return _one_of([(self.row_chosen(body, index), self._body(row.result, sort)) for index, row in live], sort)
        if isinstance(body, p.Grid):
            return self._grid(body)
        if isinstance(body, p.Extreme):
            return self._extreme(body)
        return Known(_NOTHING[sort], FALSE)

    def _grid(self, grid: p.Grid) -> Known:
        at = [self._named(self.number(axis.at.term), "Real") for axis in grid.axes]
        when = both(*(each.when for each in at), no(self.outside(grid)))
        cells = [cell for row in grid.cells for cell in row]
        if len(at) == 2:
            shape = (*(axis.points for axis in grid.axes), grid.cells)
            value = self._prover.unknown_function(shape, [each.value for each in at])
            return Known(value, both(when, f"(<= {real(min(cells))} {value} {real(max(cells))})"))
        x, points = at[0].value, grid.axes[0].points
        pieces = [
            (
                f"(<= {x} {real(b)})",
                f"(+ {real(u)} (* (/ (- {real(v)} {real(u)}) (- {real(b)} {real(a)})) (- {x} {real(a)})))",
            )
            for (a, u), (b, v) in pairwise(zip(points, cells, strict=True))
        ]
        return Known(first_of([(f"(<= {x} {real(points[0])})", real(cells[0])), *pieces], real(cells[-1])), when)

    def _extreme(self, body: p.Extreme) -> Known:
        each = [(self.test(c.test), self._named(self.number(c.formula.term), "Real")) for c in body.candidates]
        when = both(*(either(truth.fails, both(truth.holds, known.when)) for truth, known in each))
        if body.op == "total" or not each:
            terms = " ".join(first_of([(truth.holds, known.value)], "0.0") for truth, known in each)
            return Known(f"(+ 0.0 0.0 {terms})", when if body.op == "total" else FALSE)
        any_one = self._prover.define(first_of([(truth.holds, known.value) for truth, known in each], "0.0"), "Real")
        values = [first_of([(truth.holds, known.value)], any_one) for truth, known in each]
        some = either(*(truth.holds for truth, _ in each))
        return Known(extreme("max" if body.op == "greatest" else "min", values), both(when, some))

    def test(self, test: t.Test) -> Truth:
        if test not in self._tests:
            self._tests[test] = Truth(*(self._prover.define(side, "Bool") for side in self._test(test)))
        return self._tests[test]

    def _test(self, test: t.Test) -> Truth:
        parts = [self.test(part) for part in test.parts]
        holding, failing = [part.holds for part in parts], [part.fails for part in parts]
        match test.op:
            case "and":
                return Truth(both(*holding), either(*failing))
            case "or":
                return Truth(either(*holding), both(*failing))
            case "not":
                return Truth(failing[0], holding[0])
            case "applies":
                return self.test(applicability(self.plan.steps[test.name]))
        value, when = self._simple(test)
        return Truth(both(when, value), both(when, no(value)))

    def _simple(self, test: t.Test) -> Known:
        match test.op:
            case "yes" | "no":
                return Known(TRUE if test.op == "yes" else FALSE, TRUE)
            case "given":
                return Known(self._prover.fact(self.plan.facts[test.name]).when, TRUE)
            case "described":
                facts = (name for name in self.plan.facts if name.startswith(f"{test.name}."))
                return Known(either(*(self._prover.fact(self.plan.facts[name]).when for name in facts)), TRUE)
            case "flag":
                return self.step(test.name)
            case "is":
                value, when = self.step(test.name)
                return Known(either(*(f"(= {value} {self._prover.choice(each)})" for each in test.choices)), when)
        left, right = (self.number(term) for term in _in_base_units(*(side.term for side in test.sides)))
        op = "distinct" if test.op == "!=" else test.op
        return Known(f"({op} {left.value} {right.value})", both(left.when, right.when))

    def number(self, term: t.Term) -> Known:
        if term.op == "name":
            return self.step(term.name)
        low, high = self._bounds.of_term(term)
        args = [self.step(term.name)] if term.op == "plain" else [self.number(argument) for argument in term.args]
        values, when = [each.value for each in args], both(*(each.when for each in args))
        if low == high and math.isfinite(low):
            return Known(real(low), when)
        if value := self._exactly(term, values):
            return Known(value, both(when, f"(distinct {values[1]} 0.0)" if term.op == "/" else TRUE))
        value = self._prover.define(self._prover.unknown_function(term.name or term.op, values), "Real")
        above = f"(>= {value} {real(low - abs(low) * _SLACK)})" if math.isfinite(low) else TRUE
        below = f"(<= {value} {real(high + abs(high) * _SLACK)})" if math.isfinite(high) else TRUE
        root = term.name == "sqrt" and self._prover.nonlinear
        return Known(value, both(when, above, below, f"(= (* {value} {value}) {values[0]})" if root else TRUE))

    def _exactly(self, term: t.Term, values: list[str]) -> str | None:
        fixed = [low if low == high else None for low, high in map(self._bounds.of_term, term.args)]
        values = [real(c) if c is not None else value for c, value in zip(fixed, values, strict=False)] or values
        nonlinear = self._prover.nonlinear
        match term.op:
            case "plain":
                return f"(/ (- {values[0]} {real(term.offset)}) {real(term.value)})"
            case "unit":
                return f"(+ (* {values[0]} {real(term.value)}) {real(term.offset)})"
            case "group":
                return values[0]
            case "neg" | "+" | "-":
                return f"({'+' if term.op == '+' else '-'} {' '.join(values)})"
            case "*" | "/" if nonlinear or fixed[1] is not None or (term.op == "*" and fixed[0] is not None):
                return f"({term.op} {' '.join(values)})"
            case "^" if nonlinear and fixed[1] in (1, 2, 3, 4):
                return f"(* 1.0 {' '.join([self._prover.define(values[0], 'Real')] * int(fixed[1] or 1))})"
            case "call" if term.name in ("min", "max"):
                return extreme(term.name, values)
            case "call" if term.name == "abs":
                return f"(wabs {values[0]})"
        return None


def _one_of(ways: list[tuple[str, Known]], sort: str) -> Known:
    value = first_of([(when, known.value) for when, known in ways[:-1]], ways[-1][1].value if ways else _NOTHING[sort])
    return Known(value, either(*(both(when, known.when) for when, known in ways)))


def _in_base_units(left: t.Term, right: t.Term) -> tuple[t.Term, t.Term]:
    """So that `R < 7`, with R in ft/h, has the very threshold of `rate < 7 ft/h`."""
    if right.op == "plain" and left.op == "number":
        return _in_base_units(right, left)[::-1]
    if left.op == "plain" and right.op == "number":
        return left._replace(op="name"), right._replace(value=right.value * left.value + left.offset)
    return left, right
