"""Bounds on every number in a plan, from the ranges of its facts. They are safe, and often loose."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple, assert_never

from waler.base.descent import Descent
from waler.base.limits import LIST_ITEMS
from waler.base.numbers import TOLERANCE
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.mechanics import PROCEDURES

INF = math.inf


class Interval(NamedTuple):
    low: float
    high: float


ANYTHING, _NEVER_NEGATIVE = Interval(-INF, INF), Interval(0, INF)
_RISING: dict[str, tuple[Callable[[float], float], Interval]] = {
    "sqrt": (math.sqrt, Interval(0, INF)),
    "exp": (lambda x: math.exp(x) if x < 700 else INF, ANYTHING),
    "ln": (lambda x: math.log(x) if x > 0 else -INF, Interval(0, INF)),
    "atan": (math.atan, ANYTHING),
    "asin": (math.asin, Interval(-1, 1)),
}
_PICKS: dict[str, Callable[[Iterable[float]], float]] = {"min": min, "max": max}


class Bounds:
    """The bounds of a list are those of each of its items. A caller that is in a `descent` of its own shares it."""

    def __init__(self, plan: Plan, descent: Descent | None = None) -> None:
        self._plan = plan
        self._descent = descent or Descent()
        self._steps: dict[str, Interval] = {}
        self._terms: dict[int, tuple[t.Term, Interval]] = {}
        """By identity, since a hash walks the whole term. Keeping the term keeps its identity its own."""

    def of_step(self, key: str) -> Interval:
        return self._steps.get(key) or self._descent.into(self._step, key, self._plan.steps[key].nesting)

    def _step(self, key: str) -> Interval:
        step = self._plan.steps[key]
        quantity = step.quantity
        ways = [*map(self._limited, step.rules), self._body(step.default)]
        if quantity.low is not None and quantity.high is not None:
            ways.append(Interval(quantity.low, quantity.high))
        elif quantity.kind == "fact":
            ways.append(ANYTHING)
        bounds = self._steps[key] = _hull(ways) or ANYTHING
        return bounds

    def _limited(self, rule: p.Rule) -> Interval | None:
        bounds = self._body(rule.body) if rule.guard != t.NO else None
        for limit in rule.limits:
            bounds = bounds and _picked(_PICKS[limit.pick], [bounds, self.of_term(limit.formula.term)])
        return bounds

    def _body(self, body: p.Body | None) -> Interval | None:
        """None where the body gives no number."""
        match body:
            case t.Formula():
                return self.of_term(body.term)
            case p.Rows():
                live = [row for index, row in enumerate(body.rows) if body.selection.stands(index) != t.NO]
                return _hull([self._body(row.result) for row in live])
            case p.Grid():
                return _span(cell for row in body.cells for cell in row)
            case p.Extreme():
                return self._extreme(body)
            case p.Worst():
                return ANYTHING
            case None | t.Choice() | t.Refusal() | p.Comparison() | p.Requirement() | p.Attestation():
                return None
            case _:
                return None if isinstance(body, t.Test) else assert_never(body)

    def _extreme(self, extreme: p.Extreme) -> Interval | None:
        each = [self.of_term(candidate.formula.term) for candidate in extreme.candidates]
        if extreme.op == "total":
            return Interval(sum(min(low, 0) for low, _ in each), sum(max(high, 0) for _, high in each))
        if each and all(candidate.test == t.YES for candidate in extreme.candidates):
            return _picked(max if extreme.op == "greatest" else min, each)
        return _hull(each)

    def of_term(self, term: t.Term) -> Interval:
        if id(term) not in self._terms:
            self._terms[id(term)] = term, self._term(term)
        return self._terms[id(term)][1]

    def _term(self, term: t.Term) -> Interval:
        match term:
            case t.Number():
                return Interval(term.value, term.value)
            case t.Name():
                return self.of_step(term.key)
            case t.InUnit():
                return _span((end - term.offset) / term.factor for end in self.of_term(term.of))
            case t.WithUnit():
                return _span(end * term.factor + term.offset for end in self.of_term(term.inner))
            case t.Group():
                return self.of_term(term.inner)
            case t.Negative():
                low, high = self.of_term(term.inner)
                return Interval(-high, -low)
            case t.Binary():
                return _combined(term.operator, self.of_term(term.left), self.of_term(term.right))
            case t.Call():
                return _called(term.function, list(map(self.of_term, term.args)))
            case t.Field():
                field = self._plan.steps[term.record.key].quantity.field(term.field)
                return ANYTHING if field is None or field.low is None else Interval(field.low, INF)
            case t.Item():
                return self.of_term(term.of)
            case t.Each():
                return self.of_term(term.formula.term)
            case t.ListOf():
                return _hull([self.of_term(part.term) for part in term.parts]) or ANYTHING
            case t.ListCall():
                return self._of_list(term.function, term.args[0].term)
            case t.ProcedureCall():
                never_negative = all(slot.never_negative for slot in PROCEDURES[term.procedure].results)
                return _NEVER_NEGATIVE if never_negative else ANYTHING
            case _:
                assert_never(term)

    def _of_list(self, function: t.ListFunction, argument: t.Term) -> Interval:
        items = self.of_term(argument)
        match function:
            case "greatest" | "least" | "item":
                return items
            case "total":
                return _product(_NEVER_NEGATIVE, items)
            case "count":
                return _NEVER_NEGATIVE
            case "gaps":
                gaps = _combined("-", items, items)
                return Interval(0, gaps.high) if self._rises(argument) else gaps
            case "numbers":
                return Interval(1, max(1, min(items.high + 1e-6, LIST_ITEMS)) // 1)
            case _:
                assert_never(function)

    def _rises(self, term: t.Term) -> bool:
        """Only what a job gives is held to its order: a rule or a default can work out any list."""
        step = self._plan.steps[term.key] if isinstance(term, t.Name) else None
        return step is not None and step.quantity.rising and not step.rules and step.default is None


def _combined(operator: t.Operator, left: Interval, right: Interval) -> Interval:
    match operator:
        case "+":
            return _span((left.low + right.low, left.high + right.high))
        case "-":
            return _span((left.low - right.high, left.high - right.low))
        case "*":
            return _product(left, right)
        case "/":
            return _product(left, _reciprocal(right))
        case "^":
            return _power(left, right)
        case _:
            assert_never(operator)


def _span(numbers: Iterable[float]) -> Interval:
    ends = list(numbers)
    return ANYTHING if any(map(math.isnan, ends)) else Interval(min(ends), max(ends))


def _hull(intervals: Iterable[Interval | None]) -> Interval | None:
    ends = [end for interval in intervals if interval for end in interval]
    return _span(ends) if ends else None


def _picked(pick: Callable[[Iterable[float]], float], intervals: list[Interval]) -> Interval:
    return Interval(pick(each.low for each in intervals), pick(each.high for each in intervals))


def _product(a: Interval, b: Interval) -> Interval:
    return _span(x * y if x and y else 0.0 for x in a for y in b)


def _reciprocal(a: Interval) -> Interval:
    if a.low < 0 < a.high or a.low == a.high == 0:
        return ANYTHING
    return Interval(1 / a.high if a.high else -INF, 1 / a.low if a.low else INF)


def _magnitude(a: Interval) -> Interval:
    return Interval(0, max(-a.low, a.high)) if a.low < 0 < a.high else _span(map(abs, a))


def _power(base: Interval, exponent: Interval) -> Interval:
    if exponent.low == exponent.high and exponent.low % 2 == 0:
        base = _magnitude(base)
    if base.low < 0:
        return ANYTHING
    try:
        return _span(math.pow(x, y) for x in base for y in exponent)
    except (OverflowError, ValueError):
        return Interval(0, INF)


def _called(name: str, args: list[Interval]) -> Interval:
    first = args[0]
    if name in _PICKS:
        return _picked(_PICKS[name], args)
    if name in ("floor", "ceiling"):
        return Interval(first.low - 1, first.high + 1)
    if name in ("round", "round_up", "round_down"):
        reach = _magnitude(args[1]).high + 2 * TOLERANCE * _magnitude(first).high
        return _span((first.low - reach, first.high + reach))
    if name in _RISING:
        function, (low, high) = _RISING[name]
        return _span(function(min(max(end, low), high)) for end in first)
    if name in ("sin", "cos"):
        return _sine(first if name == "sin" else Interval(first.low + math.pi / 2, first.high + math.pi / 2))
    if name == "tan" and -math.pi / 2 < first.low <= first.high < math.pi / 2:
        return _span(map(math.tan, first))
    return {"abs": _magnitude(first), "acos": Interval(0, math.pi)}.get(name, ANYTHING)


def _sine(angle: Interval) -> Interval:
    if not angle.high - angle.low < 2 * math.pi:
        return Interval(-1, 1)
    quarter = math.pi / 2
    turns = range(math.ceil(angle.low / quarter), math.floor(angle.high / quarter) + 1)
    return _span(round(math.sin(each), 15) for each in (*angle, *(turn * quarter for turn in turns)))
