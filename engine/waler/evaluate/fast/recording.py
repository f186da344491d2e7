"""Runs the interpreter and its tracer once on stand-ins for numbers, and writes down what they did as Python.

The result rebuilds the same trace for any case that takes the same decisions, and otherwise says at which decision it
parted. Whatever cannot be written down raises `Unrecordable`, so a number is never frozen into a trace by mistake.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import Any, NoReturn

from waler.base.numbers import COMPARE, show
from waler.base.units import Unit
from waler.evaluate.facts.values import plain
from waler.evaluate.fast.thresholds import plain_comparisons
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import Finding, Open, Outcome
from waler.evaluate.interpret.trace import Trace, Tracer
from waler.evaluate.interpret.wording import Wording
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.arithmetic import FUNCTIONS, calculate
from waler.language.plan.plan import Plan
from waler.language.plan.walk import procedure_calls
from waler.language.printing import with_unit
from waler.language.values import Given, Value

Replay = Callable[..., Trace | int]
"""Takes the varying facts in base units. Gives the trace, or the number of the decision that went the other way."""

_SLOT = re.compile("\0(\\w+)\0")  # no rule file holds a NUL


class Unrecordable(Exception):
    pass


def record(plan: Plan, name: str, facts: Mapping[str, Given], varying: list[str], system: str | None) -> Replay:
    tape = _Tape()
    stand_ins = {fact: tape.stand_in(plain(facts)[fact], f"x{index}") for index, fact in enumerate(varying)}
    trace = Tracer(_Recorder(plan, {**facts, **stand_ins}, tape), _Placeholders(plan, system, tape)).trace(name)
    built = tape.building(trace)
    parameters = ", ".join(f"x{index}" for index in range(len(varying)))
    body = "\n ".join([*tape.decisions, *tape.wordings, f"return {built}"])
    exec(f"def replay({parameters}):\n {body}", tape.namespace)
    replay: Replay = tape.namespace["replay"]
    return replay


class _Tape:
    """The source holds numbers, operators and numbered names only: texts reach it through its namespace."""

    def __init__(self) -> None:
        self.namespace: dict[str, Any] = {"__builtins__": {}, **FUNCTIONS, "show": show}
        self.decisions: list[str] = []
        self.wordings: list[str] = []
        self._known: dict[object, str] = {}

    def stand_in(self, value: Value, variable: str) -> Value:
        if isinstance(value, bool):
            self.decide(variable, value)
            return value
        stand_in = _Number(value) if isinstance(value, float) else _Text(value)
        stand_in.variable, stand_in.tape = variable, self
        return stand_in

    def held(self, value: Any) -> str:
        key = (type(value), value if isinstance(value, str | frozenset | Unit) else id(value))
        name = self._known.setdefault(key, f"k{len(self.namespace)}")
        self.namespace[name] = value
        return name

    def of(self, value: Any) -> str:
        return value.variable if isinstance(value, _Number | _Text | _Slot) else f"({float(value)!r})"

    def assign(self, lines: list[str], text: str) -> str:
        if text not in self._known:
            self._known[text] = f"t{len(self._known)}"
            lines.append(f"{self._known[text]} = {text}")
        return self._known[text]

    def decide(self, condition: str, truth: bool) -> bool:
        if condition not in self._known:
            self._known[condition] = ""
            self.decisions.append(f"if {'not ' * truth}({condition}): return {len(self.decisions)}")
        return truth

    def building(self, part: Any) -> str:
        """Python that makes a fresh copy of a part of the trace, with the case's numbers in it."""
        if isinstance(part, list):
            return f"[{', '.join(map(self.building, part))}]"
        if isinstance(part, dict):
            changing = {key: value for key, value in part.items() if _changes(value)}
            fixed = self.held({key: None if key in changing else value for key, value in part.items()})
            rest = "".join(f", {self.held(key)}: {self.building(value)}" for key, value in changing.items())
            return f"{{**{fixed}{rest}}}"
        if not _changes(part):
            return self.held(part)
        if isinstance(part, _Number):
            raise Unrecordable
        if isinstance(part, _Slot | _Text):
            return part.variable
        pieces = (piece if index % 2 else self.held(piece) for index, piece in enumerate(_SLOT.split(part)) if piece)
        return self.assign(self.wordings, f"f'{''.join(f'{{{piece}}}' for piece in pieces)}'")


def _changes(part: Any) -> bool:
    return isinstance(part, list | dict | _Slot | _Text | _Number) or (isinstance(part, str) and "\0" in part)


class _Slot:
    def __init__(self, variable: str) -> None:
        self.variable = variable


def _refuse(*_: object) -> NoReturn:
    raise Unrecordable


def _recording(sign: str, compare: Callable[[Any, Any], Any]) -> Callable[[Any, Any], bool]:
    def method(self: _Number, other: object) -> bool:
        if not isinstance(other, float | int):
            return False
        return self.tape.decide(f"{self.variable} {sign} {self.tape.of(other)}", compare(self, other))

    return method


class _Number(float):
    variable: str
    tape: _Tape

    __lt__, __gt__, __eq__ = (
        _recording("<", float.__lt__),
        _recording(">", float.__gt__),
        _recording("==", float.__eq__),
    )
    __le__ = __ge__ = __ne__ = __hash__ = __bool__ = __format__ = __round__ = __neg__ = __abs__ = _refuse
    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = _refuse


class _Text(str):
    variable: str
    tape: _Tape


class _Recorder(Evaluator):
    def __init__(self, plan: Plan, facts: Mapping[str, Given], tape: _Tape) -> None:
        super().__init__(plan, facts)
        self._tape = tape

    def _body(self, body: p.Body, rule: p.Rule | None, row: int | None = None) -> Finding:
        if isinstance(body, p.Grid | p.Extreme | p.Comparison):
            raise Unrecordable
        return super()._body(body, rule, row)

    def _among_rows(self, rows: p.Rows, rule: p.Rule | None, held: list[int]) -> Finding:
        if len(held) != 1:
            raise Unrecordable
        return super()._among_rows(rows, rule, held)

    def number(self, formula: t.Formula) -> Any:
        if formula.constant is not None or formula.code == "{0}":
            return super().number(formula)
        if procedure_calls(formula):
            raise Unrecordable
        numbers = [self.read(name) for name in formula.names]
        if any(isinstance(each, Open) for each in numbers) or not any(isinstance(each, _Number) for each in numbers):
            return super().number(formula)
        tape = self._tape
        variable = tape.assign(tape.decisions, formula.code.format(*map(tape.of, numbers)))
        tape.decide(f"{variable} - {variable} == 0", True)
        try:
            return tape.stand_in(calculate(formula.code, [float.__float__(each) for each in numbers]), variable)
        except ArithmeticError:
            raise Unrecordable from None

    def truth(self, test: t.Test) -> bool | Open:
        tape = self._tape
        if test.sides:
            left, right = (self.number(side) for side in test.sides)
            if isinstance(left, Open) or isinstance(right, Open):
                raise Unrecordable
            truth = COMPARE[test.op](float.__float__(left), float.__float__(right))
            if isinstance(right, _Number):
                tape.decide(f"{tape.held(COMPARE[test.op])}({tape.of(left)}, {right.variable})", truth)
            elif isinstance(left, _Number):
                bounds = (f"{left.variable} {sign} {bound!r}" for sign, bound in plain_comparisons(test.op, right))
                tape.decide(" and ".join(bounds), truth != (test.op == "!="))
            return truth
        found = super().truth(test)
        if isinstance(found, Open):
            raise Unrecordable
        if test.op == "is" and isinstance(choice := self.find(test.name).outcome, _Text):
            tape.decide(f"{choice.variable} in {tape.held(frozenset(test.choices))}", found)
        return found


class _Placeholders(Wording):
    def __init__(self, plan: Plan, system: str | None, tape: _Tape) -> None:
        super().__init__(plan, system)
        self._tape = tape

    def number(self, base: float, quantity: p.Quantity) -> Any:
        if not isinstance(base, _Number):
            return super().number(base, quantity)
        tape, unit = self._tape, self.plan.units[self.unit(quantity)]
        return _Slot(tape.assign(tape.wordings, f"{tape.held(unit)}.shown({base.variable})"))

    def text(self, outcome: Outcome, quantity: p.Quantity, digits: int = 4) -> str:
        if isinstance(outcome, _Text):
            return f"\0{outcome.variable}\0"
        if not isinstance(outcome, _Number):
            return super().text(outcome, quantity, digits)
        unit = self.unit(quantity)
        return with_unit(self._figure(outcome, self.plan.units[unit], self.number(outcome, quantity).variable), unit)

    def plain(self, base: float, term: t.Term, digits: int) -> str:
        if not isinstance(base, _Number):
            return super().plain(base, term, digits)
        number = f"{self._tape.held(round)}(({base.variable} - {term.offset!r}) / {term.value!r}, 11)"
        return self._figure(base, Unit(term.value, (), term.offset), number)

    def _figure(self, base: _Number, unit: Unit, number: str) -> str:
        """A negative number is printed with brackets of its own, so only those that are not are recorded."""
        if base < unit.offset:
            raise Unrecordable
        return f"\0{self._tape.assign(self._tape.wordings, f'show({number})')}\0"
