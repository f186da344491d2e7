"""Compiles the steps of a plan into expressions, for a known set of given facts."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import cache, partial
from typing import Any, Literal, assert_never

from waler.base.descent import Descent
from waler.evaluate.fast import program as g
from waler.evaluate.fast.disjoint import later_rivals
from waler.evaluate.fast.folding import Later, all_of, any_of, folded, negation, select
from waler.evaluate.fast.program import MET, NO, NOT_MET, OPEN, YES, Constant, Expr
from waler.evaluate.interpret.lists import joined, of_list
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.calling import call_procedure
from waler.language.plan.plan import Plan
from waler.language.plan.selection import Selection
from waler.language.plan.walk import Piece, items_in, parts_of
from waler.language.values import Declined, Given, Unclear

_MOST_OPTIONS = 40
"""Both back ends nest once for each option of a select, so a longer table is taken in groups of rows."""
_EXTREMES: dict[str, tuple[Literal["max", "min", "sum"], Expr]] = {
    "greatest": ("max", MET),
    "least": ("min", NOT_MET),
    "total": ("sum", Constant(0.0)),
}


class Lowering:
    """`always` and `sometimes` are the facts that vary, by whether every case has them; `fixed` are those that do not.

    A fact that is `sometimes` there and also `fixed` takes its fixed value where it is absent.
    """

    def __init__(
        self,
        plan: Plan,
        always: Collection[str],
        sometimes: Collection[str] = (),
        fixed: Mapping[str, Given] | None = None,
    ) -> None:
        self.plan = plan
        self.program = g.Program([], {})
        self._always, self._sometimes = frozenset(always), frozenset(sometimes)
        self._fixed = {name: given for name, given in (fixed or {}).items() if not isinstance(given, Declined)}
        self._under: dict[str, list[str]] = {}
        for name in (*always, *self._fixed, *sometimes):
            for part in parts_of(name):
                self._under.setdefault(part, []).append(name)
        self._descent = Descent()
        self._tests: dict[t.Test, Expr] = {}
        self._operands: dict[t.Operand, Expr] = {}
        self.step = self.for_each_step(self._step)
        """The value of a step. That of a check is its ratio."""
        self.applies = self.for_each_step(self._applies)

    def for_each_step(self, build: Callable[[str], Expr]) -> Callable[[str], Expr]:
        """`build` is called once for a key, and can ask about other steps to any depth."""
        known: dict[str, Expr] = {}

        def work(key: str) -> Expr:
            known[key] = self.bind(build(key))
            return known[key]

        # Lowering takes about twice the stack that interpreting does.
        return lambda key: known.get(key) or self._descent.into(work, key, 2 * self.plan.steps[key].nesting + 2)

    def bind(self, expr: Expr) -> Expr:
        if isinstance(expr, g.Leaf):
            return expr
        self.program.bound.append(expr)
        return g.Bound(len(self.program.bound) - 1)

    def present(self, name: str) -> Expr:
        if name in self._always or name in self._fixed:
            return YES
        return self.varies(name)

    def varies(self, name: str) -> Expr:
        """Whether the case gives the fact itself."""
        return YES if name in self._always else g.Present(name) if name in self._sometimes else NO

    def _given(self, name: str) -> Expr:
        fixed = self._fixed.get(name)
        if name in self._always or fixed is None:
            return g.Fact(name)
        shared = OPEN if isinstance(fixed, Unclear) else Constant(fixed)
        return select([(self.varies(name), lambda: g.Fact(name))], shared)

    def _step(self, key: str) -> Expr:
        of_rule = partial(self._rule, self.plan.steps[key].quantity)
        return self.through(key, partial(self._given, key), of_rule, self.body)

    def _applies(self, key: str) -> Expr:
        step = self.plan.steps[key]
        return YES if step.quantity.kind == "fact" else self.test(step.selection.any_holds())

    def through(
        self, key: str, given: Later, of_rule: Callable[[p.Rule], Expr], of_default: Callable[[t.Result], Expr]
    ) -> Expr:
        """Something about a step, by whichever of the job, its rules and its default gives it."""
        step = self.plan.steps[key]

        def ways() -> Iterator[tuple[Expr, Later]]:
            yield self.present(key), given
            yield from self._options(step.selection, lambda option: of_rule(step.rules[option]))
            if step.default is not None:
                yield negation(self.test(step.selection.any_holds())), partial(of_default, step.default)

        return select(ways())

    def by_row(self, rows: p.Rows, of_result: Callable[[t.Result], Expr]) -> Expr:
        return select(self._options(rows.selection, lambda option: of_result(rows.rows[option].result)))

    def _options(self, selection: Selection, of_option: Callable[[int], Expr]) -> Iterator[tuple[Expr, Later]]:
        """For a select, which reaches an option only where none before it stands."""
        count = len(selection.tests)
        rivals = [] if selection.first_match or count < 2 else later_rivals(selection.tests)

        def any_stands(options: Iterable[int]) -> Expr:
            tests = (selection.tests[each] if selection.first_match else selection.stands(each) for each in options)
            return any_of(map(self.test, tests))

        def alone(option: int) -> Expr:
            return select([(negation(any_stands(rivals[option] if rivals else ())), partial(of_option, option))])

        def among(options: range) -> Iterator[tuple[Expr, Later]]:
            if len(options) <= _MOST_OPTIONS:
                return ((any_stands([option]), partial(alone, option)) for option in options)
            size = max(_MOST_OPTIONS, len(options) // _MOST_OPTIONS + 1)
            groups = (options[start : start + size] for start in range(0, len(options), size))
            return ((any_stands(group), partial(select, among(group))) for group in groups)

        return among(range(count))

    def _rule(self, quantity: p.Quantity, rule: p.Rule) -> Expr:
        def limited(body: p.Body) -> Expr:
            value = self.body(body)
            for limit in rule.limits:
                value = folded(g.Combined(limit.pick, (value, self.formula(limit.formula))))
            return value

        def for_each_item(body: p.Body) -> Expr:
            pieces = (body, *(limit.formula for limit in rule.limits))
            if quantity.kind == "check":
                return folded(g.Called(max, (self._itemwise(pieces, partial(limited, body)),)))
            return self._itemwise(pieces, partial(limited, body)) if any(map(_surely_reads_a_list, pieces)) else OPEN

        if not rule.itemwise:
            return limited(rule.body)
        if isinstance(rule.body, p.Rows) and not any(any(items_in(test)) for test in rule.body.selection.tests):
            return self.by_row(rule.body, for_each_item)  # so only the lists of one row have to be equally long
        return for_each_item(rule.body)

    def _itemwise(self, pieces: Iterable[Piece], body: Later) -> Expr:
        lists = tuple(dict.fromkeys(self._operand(item.of) for piece in pieces for item in items_in(piece)))
        if not lists or OPEN in lists or (each := body()) is OPEN:
            return OPEN
        return lists[0] if len(lists) == 1 and each == g.ItemInHand(lists[0]) else g.Itemwise(lists, each)

    def body(self, body: p.Body) -> Expr:
        match body:
            case t.Formula():
                return self.formula(body)
            case p.Rows():
                return self.by_row(body, self.body)
            case t.Choice():
                return Constant(body.text)
            case p.Grid():
                return folded(g.Interpolated(body, tuple(self.formula(axis.at) for axis in body.axes)))
            case p.Extreme():
                return self._extreme(body)
            case p.Comparison():
                return folded(g.Ratio(self.formula(body.demand), self.formula(body.capacity)))
            case p.Requirement():
                return select([(self.test(body.test), lambda: MET)], NOT_MET)
            case p.Attestation() | t.Refusal() | p.Worst():
                return OPEN
            case _:
                return self.test(body)

    def _extreme(self, extreme: p.Extreme) -> Expr:
        by, neutral = _EXTREMES[extreme.op]
        tests = [self.test(candidate.test) for candidate in extreme.candidates]
        pairs = zip(tests, extreme.candidates, strict=True)
        values = tuple(select([(test, partial(self.formula, each.formula))], neutral) for test, each in pairs)
        return select([(YES if by == "sum" else any_of(tests), lambda: folded(g.Combined(by, values)))])

    def formula(self, formula: t.Formula) -> Expr:
        if formula.constant is not None:
            return Constant(formula.constant)
        args = tuple(map(self.step, formula.names) if formula.only_names else map(self._operand, formula.slots))
        return args[0] if formula.code == "{0}" else folded(g.Arithmetic(formula, args))

    def _operand(self, operand: t.Operand) -> Expr:
        """Each is worked out once, unless it depends on the item in hand."""
        if operand not in self._operands:
            expr = self._new_operand(operand)
            self._operands[operand] = expr if _holds_an_item(expr) else self.bind(expr)
        return self._operands[operand]

    def _new_operand(self, operand: t.Operand) -> Expr:
        match operand:
            case t.Name():
                return self.step(operand.key)
            case t.Field():
                return folded(g.Called(_field(operand.field), (self.step(operand.record.key),)))
            case t.Item():
                return g.ItemInHand(self._operand(operand.of))
            case t.Each():
                return self._itemwise([operand.formula], partial(self.formula, operand.formula))
            case t.ListOf():
                return folded(g.Called(_spread(joined), tuple(map(self.formula, operand.parts))))
            case t.ListCall():
                return folded(g.Called(_spread(of_list, operand.function), tuple(map(self.formula, operand.args))))
            case t.ProcedureCall():
                function = _spread(call_procedure, operand.procedure)
                return folded(g.Called(function, tuple(map(self.formula, operand.args))))
            case _:
                assert_never(operand)

    def test(self, test: t.Test) -> Expr:
        expr = self._tests.get(test)
        if expr is None:
            expr = self._new_test(test)
            expr = self._tests[test] = expr if _holds_an_item(expr) else self.bind(expr)
        return expr

    def _new_test(self, test: t.Test) -> Expr:
        match test:
            case t.Is():
                return folded(g.Among(self.step(test.subject.key), frozenset(test.choices)))
            case t.AllOf():
                return all_of(map(self.test, test.parts))
            case t.AnyOf():
                return any_of(map(self.test, test.parts))
            case t.Not():
                return negation(self.test(test.part))
            case t.Compare():
                return folded(g.Compared(test.comparator, self.formula(test.left), self.formula(test.right)))
            case t.Always():
                return Constant(test.holds)
            case t.Flag():
                return self.step(test.subject.key)
            case t.IsGiven():
                return self.present(test.fact)
            case t.IsDescribed():
                return any_of(map(self.present, self._under.get(test.part, ())))
            case t.Applies():
                return self.applies(test.subject.key)
            case _:
                assert_never(test)


@cache
def _field(name: str) -> Callable[..., Any]:
    return lambda record: record.fields[name]


@cache
def _spread(function: Callable[..., Any], *leading: str) -> Callable[..., Any]:
    return lambda *args: function(*leading, args)


def _holds_an_item(expr: Expr) -> bool:
    if isinstance(expr, g.ItemInHand | g.Itemwise):
        return isinstance(expr, g.ItemInHand)
    return any(map(_holds_an_item, g.parts_of(expr)))


def _surely_reads_a_list(piece: p.Body) -> bool:
    """A rule that happens to read none gives no list at all."""
    match piece:
        case t.Formula() | t.Compare() | p.Grid() | p.Comparison():
            return any(items_in(piece))
        case t.AllOf() | t.AnyOf():
            return _surely_reads_a_list(piece.parts[0])
        case t.Not():
            return _surely_reads_a_list(piece.part)
        case p.Rows():
            by_all = all(_surely_reads_a_list(row.result) for row in piece.rows)
            return by_all or _surely_reads_a_list(piece.rows[0].test)
        case p.Extreme():
            return all(_surely_reads_a_list(each.formula) for each in piece.candidates) and piece.op != "total"
        case t.Is() | t.Flag() | t.Applies() | t.IsGiven() | t.IsDescribed() | t.Always():
            return False
        case t.Choice() | t.Refusal() | p.Requirement() | p.Attestation() | p.Worst():
            return False
        case _:
            assert_never(piece)
