"""Bounds on every number in a plan, from the ranges of its facts. They are safe, and often loose."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.mechanics import PROCEDURES

INF = math.inf


class Interval(NamedTuple):
    low: float
    high: float


ANYTHING = Interval(-INF, INF)
_RISING: dict[str, tuple[Callable[[float], float], Interval]] = {
    "sqrt": (math.sqrt, Interval(0, INF)),
    "exp": (lambda x: math.exp(x) if x < 700 else INF, ANYTHING),
    "ln": (lambda x: math.log(x) if x > 0 else -INF, Interval(0, INF)),
    "atan": (math.atan, ANYTHING),
    "asin": (math.asin, Interval(-1, 1)),
}


class Bounds:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._known: dict[str, Interval] = {}

    def of_step(self, key: str) -> Interval:
        if key not in self._known:
            step = self._plan.steps[key]
            quantity = step.quantity
            ways = [self._limited(rule) for rule in step.rules] + [self._body(step.default)]
            if quantity.low is not None and quantity.high is not None:
                ways.append(Interval(quantity.low, quantity.high))
            self._known[key] = _hull(ways) or ANYTHING
        return self._known[key]

    def _limited(self, rule: p.Rule) -> Interval | None:
        bounds = self._body(rule.body) if rule.guard.op != "no" else None
        for limit, pick in ((rule.at_least, max), (rule.at_most, min)):
            if bounds and limit:
                bounds = _picked(pick, [bounds, self.of_term(limit.term)])
        return bounds

    def _body(self, body: p.Body | None) -> Interval | None:
        """None where the body gives no number."""
        if isinstance(body, t.Formula):
            return self.of_term(body.term)
        if isinstance(body, p.Rows):
            tests = [row.test.op for row in body.rows]
            live = body.rows[: tests.index("yes") + 1] if "yes" in tests and body.first_match else body.rows
            return _hull(self._body(row.result) for row in live if row.test.op != "no")
        if isinstance(body, p.Grid):
            return _span(cell for row in body.cells for cell in row)
        return self._extreme(body) if isinstance(body, p.Extreme) else None

    def _extreme(self, extreme: p.Extreme) -> Interval | None:
        each = [self.of_term(candidate.formula.term) for candidate in extreme.candidates]
        if extreme.op == "total":
            return Interval(sum(min(low, 0) for low, _ in each), sum(max(high, 0) for _, high in each))
        if each and all(candidate.test.op == "yes" for candidate in extreme.candidates):
            return _picked(max if extreme.op == "greatest" else min, each)
        return _hull(each)

    def of_term(self, term: t.Term) -> Interval:
        args = [self.of_term(argument) for argument in term.args]
        match term.op:
            case "number":
                return Interval(term.value, term.value)
            case "name":
                return self.of_step(term.name)
            case "plain":
                return _span((end - term.offset) / term.value for end in self.of_step(term.name))
            case "unit":
                return _span(end * term.value + term.offset for end in args[0])
            case "group":
                return args[0]
            case "neg":
                return Interval(-args[0].high, -args[0].low)
            case "+":
                return _span((args[0].low + args[1].low, args[0].high + args[1].high))
            case "-":
                return _span((args[0].low - args[1].high, args[0].high - args[1].low))
            case "*":
                return _product(*args)
            case "/":
                return _product(args[0], _reciprocal(args[1]))
            case "^":
                return _power(*args)
        return _called(term.name, args)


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
    if name in PROCEDURES:
        return Interval(0, INF)
    if name in ("min", "max"):
        return _picked(min if name == "min" else max, args)
    if name in _RISING:
        function, (low, high) = _RISING[name]
        return _span(function(min(max(end, low), high)) for end in first)
    if name in ("sin", "cos"):
        return _sine(first if name == "sin" else Interval(first.low + math.pi / 2, first.high + math.pi / 2))
    if name == "tan" and -math.pi / 2 < first.low <= first.high < math.pi / 2:
        return _span(map(math.tan, first))
    others = {"abs": _magnitude(first), "acos": Interval(0, math.pi), "tan": ANYTHING}
    return others.get(name) or Interval(first.low - 1, first.high + 1)


def _sine(angle: Interval) -> Interval:
    if not angle.high - angle.low < 2 * math.pi:
        return Interval(-1, 1)
    quarter = math.pi / 2
    turns = range(math.ceil(angle.low / quarter), math.floor(angle.high / quarter) + 1)
    return _span(round(math.sin(each), 15) for each in (*angle, *(turn * quarter for turn in turns)))
