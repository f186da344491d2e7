"""Compiles the steps behind some names into a program, for a known set of given facts."""

from collections.abc import Callable, Collection, Iterable, Mapping
from functools import partial

from waler.base.recursion import allow_deep_rules
from waler.evaluate.fast.disjoint import are_disjoint, later_rivals
from waler.evaluate.fast.program import (
    NO,
    OPEN,
    YES,
    Expr,
    Program,
    Root,
    all_of,
    any_of,
    constant,
    negation,
    select,
    strict,
)
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.plan.walk import overriding
from waler.language.values import Declined, Given, Unclear

_NO_SECTION = constant("")
_MET, _NOT_MET = constant(float("-inf")), constant(float("inf"))
_MOST_OPTIONS = 40
"""Both back ends nest once for each option of a select, so a longer table is taken in groups of rows."""


def lower(
    plan: Plan,
    names: Iterable[str],
    always: Collection[str],
    sometimes: Collection[str] = (),
    fixed: Mapping[str, Given] | None = None,
    *,
    sections: bool = False,
    tests: Mapping[str, t.Test] | None = None,
) -> Program:
    """`always` and `sometimes` are the facts that vary, by whether every case has them; `fixed` are those that do not.

    A fact that is `sometimes` there and also `fixed` takes its fixed value where it is absent.
    Each of `tests` becomes a root that applies where it holds.
    """
    allow_deep_rules()
    lowering = _Lowering(plan, always, sometimes, fixed or {})
    roots = {name: lowering.root(name, sections=sections) for name in names}
    roots |= {name: Root(lowering.test(test), OPEN, OPEN) for name, test in (tests or {}).items()}
    return Program(lowering.bound, roots, lowering.decisions())


class _Lowering:
    def __init__(
        self, plan: Plan, always: Collection[str], sometimes: Collection[str], fixed: Mapping[str, Given]
    ) -> None:
        self.plan = plan
        self.always, self.sometimes = always, sometimes
        self.fixed = {name: given for name, given in fixed.items() if not isinstance(given, Declined)}
        self.bound: dict[str, Expr] = {}
        self._steps: dict[str, Expr] = {}
        self._sections: dict[str, Expr] = {}
        self._tests: dict[t.Test, Expr] = {}

    def root(self, name: str, *, sections: bool) -> Root:
        keys = self.plan.keys_of(name)
        applying = [self._applies(key) for key in keys]
        if len(keys) == 1:
            value = self.step(keys[0])
        else:
            ratios = (select([(each, partial(self.step, key))], _MET) for each, key in zip(applying, keys, strict=True))
            value = self._bind(name, strict("max", ratios))
        if not sections:
            return Root(any_of(applying), value, OPEN)
        governing = (
            (all_of([each, strict("compare", [self.step(key), value], "=") if len(keys) > 1 else YES]), key)
            for each, key in zip(applying, keys, strict=True)
        )
        return Root(any_of(applying), value, select((when, partial(self._section, key)) for when, key in governing))

    def decisions(self) -> list[Expr]:
        simple = (expr for test, expr in self._tests.items() if not test.parts and expr.op not in ("constant", "open"))
        return list(dict.fromkeys((*simple, *map(self._present, self.sometimes))))

    def _bind(self, key: str, expr: Expr) -> Expr:
        if not expr.args:
            return expr
        self.bound[key] = expr
        return Expr("bound", (), key)

    def _present(self, name: str) -> Expr:
        if name in self.always or name in self.fixed:
            return YES
        return Expr("present", (), name) if name in self.sometimes else NO

    def _given(self, name: str) -> Expr:
        own, fixed = Expr("input", (), name), self.fixed.get(name)
        if name in self.always or fixed is None:
            return own
        shared = OPEN if isinstance(fixed, Unclear) else constant(fixed)
        return select([(Expr("present", (), name) if name in self.sometimes else NO, lambda: own)], shared)

    def step(self, key: str) -> Expr:
        if key not in self._steps:
            self._steps[key] = self._bind(key, self._through(key, partial(self._given, key), self._rule, self._body))
        return self._steps[key]

    def _through(
        self,
        key: str,
        given: Callable[[], Expr],
        by_rule: Callable[[p.Rule], Expr],
        by_default: Callable[[t.Result], Expr],
    ) -> Expr:
        """Something about a step, by whichever of the job, its rules and its default gives it."""
        step = self.plan.steps[key]

        def ways() -> Iterable[tuple[Expr, Callable[[], Expr]]]:
            yield self._present(key), given
            for rule in step.rules:
                yield self._chosen(step, rule), partial(by_rule, rule)
            if step.default is not None:
                yield negation(any_of(self.test(rule.guard) for rule in step.rules)), partial(by_default, step.default)

        return select(ways())

    def _chosen(self, step: p.Step, rule: p.Rule) -> Expr:
        """It applies, nothing that overrides it does, and every other that applies is overridden."""

        def overridden(each: p.Rule) -> Expr:
            return any_of(self.test(o.guard) for o in overriding(each, step.rules))

        def parts() -> Iterable[Expr]:
            yield self.test(rule.guard)
            yield negation(overridden(rule))
            for other in step.rules:
                if (
                    other is not rule
                    and other.section not in rule.overrides
                    and not are_disjoint(rule.guard, other.guard)
                ):
                    yield any_of([negation(self.test(other.guard)), overridden(other)])

        return all_of(parts())

    def _applies(self, key: str) -> Expr:
        step = self.plan.steps[key]
        return YES if step.quantity.kind == "fact" else any_of(self.test(rule.guard) for rule in step.rules)

    def _rule(self, rule: p.Rule) -> Expr:
        value = self._body(rule.body)
        for limit, op in ((rule.at_least, "max"), (rule.at_most, "min")):
            value = strict(op, [value, self._formula(limit)]) if limit else value
        return value

    def _body(self, body: p.Body) -> Expr:
        if isinstance(body, t.Formula):
            return self._formula(body)
        if isinstance(body, t.Test):
            return self.test(body)
        if isinstance(body, t.Choice):
            return constant(body.text)
        if isinstance(body, p.Rows):
            return self._by_row(body, self._body)
        if isinstance(body, p.Grid):
            return strict("grid", (self._formula(axis.at) for axis in body.axes), body)
        if isinstance(body, p.Extreme):
            return self._extreme(body)
        if isinstance(body, p.Comparison):
            return strict("ratio", map(self._formula, body))
        if isinstance(body, p.Requirement):
            return select([(self.test(body.test), lambda: _MET)], _NOT_MET)
        return OPEN

    def _by_row(self, rows: p.Rows, of_result: Callable[[t.Result], Expr]) -> Expr:
        tests = [row.test for row in rows.rows]
        rivals = [] if rows.first_match else later_rivals(tests)

        def holds(indexes: Iterable[int]) -> Expr:
            return any_of(self.test(tests[index]) for index in indexes)

        def alone(index: int) -> Expr:
            second = holds(rivals[index]) if rivals else NO
            return select([(negation(second), partial(of_result, rows.rows[index].result))])

        def first_of(indexes: range) -> Expr:
            if len(indexes) <= _MOST_OPTIONS:
                return select((self.test(tests[index]), partial(alone, index)) for index in indexes)
            size = max(_MOST_OPTIONS, len(indexes) // _MOST_OPTIONS + 1)
            groups = (indexes[start : start + size] for start in range(0, len(indexes), size))
            return select((holds(group), partial(first_of, group)) for group in groups)

        return first_of(range(len(tests)))

    def _extreme(self, extreme: p.Extreme) -> Expr:
        op = {"greatest": "max", "least": "min", "total": "sum"}[extreme.op]
        neutral = {"max": _MET, "min": _NOT_MET, "sum": constant(0.0)}[op]
        tests = [self.test(candidate.test) for candidate in extreme.candidates]
        pairs = zip(tests, extreme.candidates, strict=True)
        values = [select([(test, partial(self._formula, each.formula))], neutral) for test, each in pairs]
        return select([(YES if op == "sum" else any_of(tests), lambda: strict(op, values))])

    def _formula(self, formula: t.Formula) -> Expr:
        if formula.constant is not None:
            return constant(formula.constant)
        if formula.code == "{0}":
            return self.step(formula.names[0])
        return strict("formula", map(self.step, formula.names), formula)

    def test(self, test: t.Test) -> Expr:
        if test not in self._tests:
            expr = self._test(test)
            self._tests[test] = self._bind(f"?{len(self._tests)}", expr)
        return self._tests[test]

    def _test(self, test: t.Test) -> Expr:
        match test.op:
            case "and" | "or":
                return (all_of if test.op == "and" else any_of)(map(self.test, test.parts))
            case "not":
                return negation(self.test(test.parts[0]))
            case "yes" | "no":
                return constant(test.op == "yes")
            case "flag":
                return self.step(test.name)
            case "is":
                return strict("among", [self.step(test.name)], frozenset(test.choices))
            case "given":
                return self._present(test.name)
            case "described":
                facts = (*self.always, *self.fixed, *self.sometimes)
                return any_of(self._present(name) for name in facts if name.startswith(test.name + "."))
            case "applies":
                return self._applies(test.name)
        return strict("compare", map(self._formula, test.sides), test.op)

    def _section(self, key: str) -> Expr:
        if key not in self._sections:
            through = self._through(key, lambda: _NO_SECTION, partial(self._rule_section, key), lambda _: _NO_SECTION)
            self._sections[key] = self._bind(f"§{key}", through)
        return self._sections[key]

    def _rule_section(self, key: str, rule: p.Rule) -> Expr:
        """As interpret.provenance.governing_rule: a value that is passed on keeps its ingredient's section."""
        own, body, value = constant(rule.section), rule.body, self.step(key)
        limited = bool(rule.at_least or rule.at_most)

        def of_result(result: p.Body) -> Expr:
            term = result.term if isinstance(result, t.Formula) else t.Term("number")
            rivals = term.args if term.op == "call" and term.name in ("max", "min") else (term,)
            names = [each.name for each in rivals if each.op == "name"]
            if all(self._section(name) in (own, _NO_SECTION) for name in names):
                return own
            alone = term.op == "name" and not limited and not isinstance(body, p.Extreme)
            wins = (YES if alone else strict("identical", [self.step(name), value]) for name in names)
            return select(((won, partial(passed_on, name)) for won, name in zip(wins, names, strict=True)), own)

        def passed_on(name: str) -> Expr:
            inner = self._section(name)
            return select([(strict("among", [inner], frozenset([""])), lambda: own)], inner)

        def of_case(each: p.Candidate) -> tuple[Expr, Callable[[], Expr]]:
            governs = strict("compare", [self._formula(each.formula), value], "=")
            return all_of([self.test(each.test), governs]), partial(of_result, each.formula)

        def within_limits() -> Expr:
            if isinstance(body, p.Rows) and any(of_result(row.result) != own for row in body.rows):
                return self._by_row(body, of_result)
            if isinstance(body, p.Extreme) and body.op != "total":
                passes_on = any(of_result(each.formula) != own for each in body.candidates)
                return select(map(of_case, body.candidates)) if passes_on else own
            return of_result(body)

        section = within_limits()
        if not limited or section == own:
            return section
        return select([(strict("identical", [self._body(body), value]), lambda: section)], own)
