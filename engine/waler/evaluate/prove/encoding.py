"""A plan as logic.

Each piece is a value with the condition under which it is determined. Whatever the logic cannot hold exactly (a sine, a
procedure, or in the linear form a product) is an unknown function with safe bounds. The logic therefore allows
everything that the interpreter can do, and sometimes more: "impossible" is a proof, and "possible" has to be confirmed.
"""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple, TypeVar, assert_never

from waler.evaluate.prove.formulas import Formulas
from waler.evaluate.prove.smt import FALSE, TRUE, both, either, extreme, first_of, no, real
from waler.evaluate.prove.symbols import Known, Symbols, sort_of
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.plan.walk import leaves

T = TypeVar("T")
_NOTHING = {"Real": "0.0", "Bool": FALSE, "Int": "0"}
_SELECTING = 4
"""The nesting that choosing a rule or a row adds to a step's own."""


class Truth(NamedTuple):
    """Where a test is known to hold, and where it is known not to. In between it is open."""

    holds: str
    fails: str


class Encoding(Formulas):
    def __init__(self, symbols: Symbols, plan: Plan) -> None:
        super().__init__(symbols, plan)
        self._steps: dict[str, Known] = {}
        self._lists: dict[str, Known] = {}
        self._applying: dict[str, Truth] = {}
        self._tests: dict[int, tuple[t.Test, Truth]] = {}
        """By identity, since a hash walks the whole test. Keeping the test keeps its identity its own."""

    def _descend(self, work: Callable[[str], T], key: str) -> T:
        return self._descent.into(work, key, self.plan.steps[key].nesting + _SELECTING)

    def step(self, key: str) -> Known:
        """For a check, its value is whether it fails. A rule that is worked item by item is for the item in hand."""
        return self._steps.get(key) or self._descend(self._step, key)

    def _step(self, key: str) -> Known:
        step = self.plan.steps[key]
        quantity = step.quantity
        sort = "Bool" if quantity.kind == "check" else sort_of(quantity)
        given = None
        ways = self._ways(step, lambda body, limits: self._limited(self._body(body, sort), limits))
        if quantity.kind == "fact":
            has = self._has_item(self._given_list(quantity)) if quantity.type == "list" else TRUE
            given = Known(self._symbols.fact(quantity).value, has)
        self._steps[key] = self._among(step, given, ways, sort)
        return self._steps[key]

    def whole_step(self, key: str) -> Known:
        if self.plan.steps[key].quantity.type != "list":
            return self.step(key)
        return self._lists.get(key) or self._descend(self._list, key)

    def _list(self, key: str) -> Known:
        step = self.plan.steps[key]
        given = Known(self._given_list(step.quantity), TRUE) if step.quantity.kind == "fact" else None
        self._lists[key] = self._among(step, given, self._ways(step, self._token), "Real")
        return self._lists[key]

    def _given_list(self, fact: p.Quantity) -> str:
        return self._unknown(("given", fact.name), [])

    def _token(self, body: p.Body, limits: tuple[p.Limit, ...]) -> Known:
        """The list that a rule gives, as an unknown function of all that it reads."""
        inputs = []
        for piece in (body, *(limit.formula for limit in limits)):
            for leaf in leaves(piece):
                if isinstance(leaf, t.Formula):
                    inputs += [self.whole_step(key).value for key in leaf.names]
                else:
                    inputs.append(first_of([(self.test(leaf).holds, "1.0")], "0.0"))
        shape = (body.selection, *(row.result for row in body.rows)) if isinstance(body, p.Rows) else body
        return Known(self._unknown(("rule", shape, limits), inputs), TRUE)

    def _ways(self, step: p.Step, work: Callable[[p.Body, tuple[p.Limit, ...]], Known]) -> list[tuple[str, Known]]:
        """Each rule and the default, with where it is the one that is used."""
        live = (rule for rule in step.rules if rule.guard != t.NO)
        ways = [(self.chosen(step, rule), work(rule.body, rule.limits)) for rule in live]
        if step.default is not None:
            ways.append((self.test(step.selection.any_holds()).fails, work(step.default, ())))
        return ways

    def _among(self, step: p.Step, given: Known | None, ways: list[tuple[str, Known]], sort: str) -> Known:
        if given:
            computed = self.computed(step)
            ways = [(self._symbols.fact(step.quantity).when, given), *((both(computed, w), known) for w, known in ways)]
        return self._named(_one_of(ways, sort), sort)

    def _named(self, known: Known, sort: str) -> Known:
        return Known(self._symbols.define(known.value, sort), self._symbols.define(known.when, "Bool"))

    def chosen(self, step: p.Step, rule: p.Rule) -> str:
        option = next(index for index, each in enumerate(step.rules) if each is rule)
        return self.test(step.selection.chosen(option)).holds

    def computed(self, step: p.Step) -> str:
        """The job does not give this step itself."""
        return no(self._symbols.fact(step.quantity).when) if step.quantity.kind == "fact" else TRUE

    def outside(self, grid: p.Grid) -> str:
        beyond = []
        for axis in grid.axes:
            at = self.number(axis.at.term)
            below = FALSE if axis.holds_below else f"(< {at.value} {real(axis.points[0])})"
            above = FALSE if axis.holds_above else f"(> {at.value} {real(axis.points[-1])})"
            beyond.append(either(below, above))
        return both(either(*beyond), *(self.number(axis.at.term).when for axis in grid.axes))

    def _limited(self, known: Known, limits: tuple[p.Limit, ...]) -> Known:
        for limit in limits:
            bound = self.number(limit.formula.term)
            known = Known(extreme(limit.pick, [known.value, bound.value]), both(known.when, bound.when))
        return known

    def _body(self, body: p.Body, sort: str) -> Known:
        match body:
            case t.Formula():
                return self.number(body.term)
            case t.Choice():
                return Known(self._symbols.choice(body.text), TRUE)
            case p.Requirement():
                truth = self.test(body.test)
                return Known(truth.fails, either(*truth))
            case p.Comparison():
                demand, capacity = (self._named(self.number(side.term), "Real") for side in body)
                fails = f"(or (<= {capacity.value} 0.0) (> {demand.value} {capacity.value}))"
                return Known(fails, both(demand.when, capacity.when))
            case p.Rows():
                rows = ((body.selection.stands(index), row.result) for index, row in enumerate(body.rows))
                ways = [(self.test(stands).holds, self._body(each, sort)) for stands, each in rows if stands != t.NO]
                return _one_of(ways, sort)
            case p.Grid():
                return self._grid(body)
            case p.Extreme():
                return self._extreme(body)
            case p.Worst():  # nothing is known of it, not even that it is the same in two plans
                return Known(self._unknown(("worst", self.plan.digest, body), []), TRUE)
            case t.Refusal() | p.Attestation():
                return Known(_NOTHING[sort], FALSE)
            case _:
                truth = self.test(body)
                return Known(truth.holds, either(*truth))

    def _grid(self, grid: p.Grid) -> Known:
        at = [self._named(self.number(axis.at.term), "Real") for axis in grid.axes]
        when = both(*(each.when for each in at), no(self.outside(grid)))
        cells = [cell for row in grid.cells for cell in row]
        if len(at) == 2:
            shape = (*(axis.points for axis in grid.axes), grid.cells)
            value = self._symbols.unknown_function(shape, [each.value for each in at])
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
        any_one = self._symbols.define(first_of([(truth.holds, known.value) for truth, known in each], "0.0"), "Real")
        values = [first_of([(truth.holds, known.value)], any_one) for truth, known in each]
        some = either(*(truth.holds for truth, _ in each))
        return Known(extreme("max" if body.op == "greatest" else "min", values), both(when, some))

    def test(self, test: t.Test) -> Truth:
        if id(test) not in self._tests:
            self._tests[id(test)] = test, Truth(*(self._symbols.define(side, "Bool") for side in self._test(test)))
        return self._tests[id(test)][1]

    def _test(self, test: t.Test) -> Truth:
        match test:
            case t.AllOf() | t.AnyOf():
                parts = list(map(self.test, test.parts))
                holding, failing = [part.holds for part in parts], [part.fails for part in parts]
                if isinstance(test, t.AllOf):
                    return Truth(both(*holding), either(*failing))
                return Truth(either(*holding), both(*failing))
            case t.Not():
                return Truth(*reversed(self.test(test.part)))
            case t.Applies():
                return self._applying.get(test.subject.key) or self._descend(self._applies, test.subject.key)
            case t.Always():
                value, when = TRUE if test.holds else FALSE, TRUE
            case t.IsGiven():
                value, when = self._given(test.fact), TRUE
            case t.IsDescribed():
                facts = (name for name in self.plan.facts if name.startswith(f"{test.part}."))
                value, when = either(*map(self._given, facts)), TRUE
            case t.Flag():
                value, when = self.step(test.subject.key)
            case t.Is():
                choice, when = self.step(test.subject.key)
                value = either(*(f"(= {choice} {self._symbols.choice(each)})" for each in test.choices))
            case t.Compare():
                left, right = map(self.number, _in_base_units(test.left.term, test.right.term))
                comparator = "distinct" if test.comparator == "!=" else test.comparator
                value, when = f"({comparator} {left.value} {right.value})", both(left.when, right.when)
            case _:
                assert_never(test)
        return Truth(both(when, value), both(when, no(value)))

    def _applies(self, key: str) -> Truth:
        self._applying[key] = self.test(self.plan.steps[key].selection.any_holds())
        return self._applying[key]

    def _given(self, fact: str) -> str:
        return self._symbols.fact(self.plan.facts[fact]).when


def _one_of(ways: list[tuple[str, Known]], sort: str) -> Known:
    value = first_of([(when, known.value) for when, known in ways[:-1]], ways[-1][1].value if ways else _NOTHING[sort])
    return Known(value, either(*(both(when, known.when) for when, known in ways)))


def _in_base_units(left: t.Term, right: t.Term) -> tuple[t.Term, t.Term]:
    """So that `R < 7`, with R in ft/h, has the very threshold of `rate < 7 ft/h`."""
    if isinstance(right, t.InUnit) and isinstance(left, t.Number):
        return _in_base_units(right, left)[::-1]
    if isinstance(left, t.InUnit) and isinstance(right, t.Number):
        return left.of, replace(right, value=right.value * left.factor + left.offset)
    return left, right
