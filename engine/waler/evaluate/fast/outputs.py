"""What generated code has to give for a trace: the value of each step, and the decisions that shape its telling."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

from waler.evaluate.fast import program as g
from waler.evaluate.fast.folding import folded
from waler.evaluate.fast.lowering import Lowering
from waler.evaluate.interpret.provenance import rivals_in
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.walk import Piece, items_in, leaves, names_in


@dataclass(frozen=True, slots=True)
class TracedStep:
    key: str
    number: int
    """Its value is the output of this number."""
    is_fixed: bool
    """Its value and its decisions are the same in every case."""
    decisions: Callable[[tuple[Any, ...]], object] | None
    """Picks from a case's outputs: which tests hold, which limits bite, and which ingredient wins."""
    tests: dict[int, int]
    """The output for each of its simple tests, by the test's identity."""
    limits: dict[int, list[int]]
    """By the identity of a rule with limits: the outputs for its value before them, and for each of them."""

    def is_open(self, test: t.Test, found: tuple[Any, ...]) -> bool:
        return id(test) in self.tests and found[self.tests[id(test)]] is None


class Outputs:
    """For one name and every step that it can rest on. The name is step 0."""

    def __init__(self, lowering: Lowering, name: str, facts: Iterable[str]) -> None:
        self._lowering = lowering
        keys, seen = [name], {name}
        for key in keys:
            named = (name for piece in self._pieces(key) for name in names_in(piece))
            keys += [each for each in dict.fromkeys(named) if each not in seen]
            seen.update(keys[len(seen) :])
        keys += [fact for fact in facts if fact not in seen]
        self.expressions: list[g.Expr] = [lowering.step(key) for key in keys]
        self._numbers: dict[g.Expr, int] = {}
        self.steps = {key: self._step(key, number) for number, key in enumerate(keys)}

    def _rules(self, key: str) -> list[p.Rule]:
        """Those that can give the step."""
        rules = () if self._lowering.present(key) == g.YES else self._lowering.plan.steps[key].rules
        return [rule for rule in rules if self._lowering.test(rule.guard) != g.NO]

    def _pieces(self, key: str) -> list[Piece]:
        """The parts of a step that some case can reach."""
        if self._lowering.present(key) == g.YES:
            return []
        step = self._lowering.plan.steps[key]
        conditions = (condition.test for rule in step.rules for condition in rule.conditions)
        return [*conditions, *step.selection.tests, *self._rules(key), step.default]

    def _output(self, expr: g.Expr) -> int:
        if expr not in self._numbers or isinstance(expr, g.Constant):  # the constants 0 and no are equal
            self._numbers[expr] = len(self.expressions)
            self.expressions.append(expr)
        return self._numbers[expr]

    def _step(self, key: str, number: int) -> TracedStep:
        lowering = self._lowering
        asked = (test for piece in self._pieces(key) for test in _simple_tests(piece))
        tests = {id(test): self._output(lowering.test(test)) for test in asked}
        decisions, limits = list(tests.values()), {}
        for rule in self._rules(key):
            decisions += map(self._output, self._winners(key, rule))
            if rule.limits and not rule.itemwise:
                value = lowering.bind(lowering.body(rule.body))
                limits[id(rule)] = [self._output(value)]
                for limit in rule.limits:
                    bound = lowering.bind(lowering.body(limit.formula))
                    before, value = value, lowering.bind(folded(g.Combined(limit.pick, (value, bound))))
                    limits[id(rule)].append(self._output(bound))
                    decisions.append(self._output(folded(g.Identical(before, value))))
        varying = [each for each in dict.fromkeys(decisions) if not _is_fixed(self.expressions[each])]
        is_fixed = not varying and _is_fixed(self.expressions[number])
        return TracedStep(key, number, is_fixed, itemgetter(*varying) if varying else None, tests, limits)

    def _winners(self, key: str, rule: p.Rule) -> Iterator[g.Expr]:
        """Whether the step takes the value of each name in a max or a min."""
        for result in [row.result for row in rule.body.rows] if isinstance(rule.body, p.Rows) else [rule.body]:
            if isinstance(result, t.Formula) and not isinstance(result.term, t.Name):
                for rival in rivals_in(result):
                    yield folded(g.Identical(self._lowering.step(rival), self._lowering.step(key)))


def _simple_tests(piece: Piece) -> Iterator[t.SimpleTest]:
    """Those that generated code can ask outside a loop over a list."""
    for leaf in leaves(piece):
        if not isinstance(leaf, t.Formula) and not any(items_in(leaf)):
            yield leaf


def _is_fixed(expr: g.Expr) -> bool:
    return isinstance(expr, g.Constant | g.NoValue)
