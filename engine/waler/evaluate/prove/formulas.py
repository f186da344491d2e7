"""Formulas as logic.

A list is held in two ways. Its number is its *item in hand*: the item at one place, which is the same for every list
and which the solver is free to choose. As a *whole* it is a token, an unknown function of what it is made from, so that
the same list always has the same greatest item and gives a procedure the same results. A record is a token too.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable
from typing import assert_never

from waler.base.descent import Descent
from waler.evaluate.prove.intervals import Bounds
from waler.evaluate.prove.smt import TRUE, both, either, extreme, no, real
from waler.evaluate.prove.symbols import Known, Symbols
from waler.language import tree as t
from waler.language.plan.plan import Plan
from waler.language.terms import children
from waler.mechanics import PROCEDURES

_SLACK = 1e-9
_Arithmetic = t.Number | t.InUnit | t.WithUnit | t.Group | t.Negative | t.Binary | t.Call


class Formulas(ABC):
    def __init__(self, symbols: Symbols, plan: Plan) -> None:
        self.plan = plan
        self._symbols = symbols
        self._descent = Descent()
        self._bounds = Bounds(plan, self._descent)
        self._wholes: dict[int, tuple[t.Term, Known]] = {}

    @abstractmethod
    def step(self, key: str) -> Known:
        """For a list, its item in hand."""

    @abstractmethod
    def whole_step(self, key: str) -> Known:
        """For a list, its token."""

    def number(self, term: t.Term) -> Known:
        match term:
            case t.Name():
                return self.step(term.key)
            case t.Item():
                return self.number(term.of)
            case t.Each():
                return self.number(term.formula.term)
            case t.Field() | t.ListOf() | t.ListCall() | t.ProcedureCall():
                return self._opaque(term)
            case t.Number() | t.InUnit() | t.WithUnit() | t.Group() | t.Negative() | t.Binary() | t.Call():
                return self._arithmetic(term)
            case _:
                assert_never(term)

    def _arithmetic(self, term: _Arithmetic) -> Known:
        inner = children(term)
        args = list(map(self.number, inner))
        values, when = [each.value for each in args], both(*(each.when for each in args))
        if (constant := self._fixed(term)) is not None:
            return Known(real(constant), when)
        if value := self._exactly(term, values, list(map(self._fixed, inner))):
            divides = isinstance(term, t.Binary) and term.operator == "/"
            return Known(value, both(when, f"(distinct {values[1]} 0.0)" if divides else TRUE))
        assert isinstance(term, t.Binary | t.Call)
        function = term.function if isinstance(term, t.Call) else term.operator
        value = self._unknown(function, values)
        root = f"(= (* {value} {value}) {values[0]})" if function == "sqrt" and self._symbols.nonlinear else TRUE
        return Known(value, both(when, *self._within(term, value), root))

    def _exactly(self, term: _Arithmetic, values: list[str], fixed: list[float | None]) -> str | None:
        values = [value if constant is None else real(constant) for constant, value in zip(fixed, values, strict=True)]
        match term:
            case t.Number():
                return real(term.value)
            case t.InUnit():
                return f"(/ (- {values[0]} {real(term.offset)}) {real(term.factor)})"
            case t.WithUnit():
                return f"(+ (* {values[0]} {real(term.factor)}) {real(term.offset)})"
            case t.Group():
                return values[0]
            case t.Negative():
                return f"(- {values[0]})"
            case t.Binary():
                return self._combined(term.operator, values, fixed)
            case t.Call():
                if term.function in ("min", "max"):
                    return extreme(term.function, values)
                return f"(wabs {values[0]})" if term.function == "abs" else None
            case _:
                assert_never(term)

    def _combined(self, operator: t.Operator, values: list[str], fixed: list[float | None]) -> str | None:
        nonlinear, written = self._symbols.nonlinear, f"({operator} {' '.join(values)})"
        match operator:
            case "+" | "-":
                return written
            case "*":
                return written if nonlinear or fixed != [None, None] else None
            case "/":
                return written if nonlinear or fixed[1] is not None else None
            case "^":
                if not nonlinear or fixed[1] not in (1, 2, 3, 4):
                    return None
                return f"(* 1.0 {' '.join([self._symbols.define(values[0], 'Real')] * int(fixed[1] or 1))})"
            case _:
                assert_never(operator)

    def _opaque(self, term: t.Field | t.ListOf | t.ListCall | t.ProcedureCall) -> Known:
        value, when = self.whole(term)
        if self._is_list(term):
            value, when = self._unknown("item in hand", [value]), both(when, self._has_item(value))
        if isinstance(term, t.ProcedureCall) and PROCEDURES[term.procedure].gives_record:
            return Known(value, when)
        return Known(value, self._symbols.define(both(when, self._known_of(term, value)), "Bool"))

    def _known_of(self, term: t.Term, value: str) -> str:
        """What is true of a term's number, or of any item of its list."""
        if isinstance(term, t.ListOf):
            parts = (part.term for part in term.parts)
            return either(
                *(
                    self._known_of(part, value) if self._is_list(part) else f"(= {value} {self.number(part).value})"
                    for part in parts
                )
            )
        if not isinstance(term, t.ListCall) or term.function not in ("greatest", "least", "item"):
            return both(*self._within(term, value))
        numbers, order = term.args[0].term, TRUE
        if term.function != "item":
            item = self.number(numbers)
            order = either(no(item.when), f"({'>=' if term.function == 'greatest' else '<='} {value} {item.value})")
        return both(self._known_of(numbers, value), order)

    def whole(self, term: t.Term) -> Known:
        """The token of a list or a record, and otherwise the number."""
        if id(term) not in self._wholes:
            self._wholes[id(term)] = term, self._whole(term)
        return self._wholes[id(term)][1]

    def _whole(self, term: t.Term) -> Known:
        match term:
            case t.Name():
                return self.whole_step(term.key)
            case t.Field():
                return self._made_from(("field", term.field), [term.record])
            case t.ListOf():
                return self._made_from(("list", *(self._is_list(part.term) for part in term.parts)), _terms(term.parts))
            case t.ListCall():
                return self._made_from(("of a list", term.function), _terms(term.args))
            case t.ProcedureCall():
                return self._made_from(("procedure", term.procedure), _terms(term.args))
            case t.Each():
                # Over an empty list it has a value whatever else is unknown.
                inputs = [self.whole_step(key).value for key in term.formula.names]
                return Known(self._unknown((term, term.formula.names), inputs), TRUE)
            case t.Item() | t.Number() | t.InUnit() | t.WithUnit() | t.Group() | t.Negative() | t.Binary() | t.Call():
                return self.number(term)
            case _:
                assert_never(term)

    def _made_from(self, identity: Hashable, terms: list[t.Term]) -> Known:
        args = [self.whole(term) if self._is_list(term) else self.number(term) for term in terms]
        when = self._symbols.define(both(*(each.when for each in args)), "Bool")
        return Known(self._unknown(identity, [each.value for each in args]), when)

    def _is_list(self, term: t.Term) -> bool:
        match term:
            case t.Name():
                return self.plan.steps[term.key].quantity.type == "list"
            case t.Field():
                field = self.plan.steps[term.record.key].quantity.field(term.field)
                return field is not None and field.type == "list"
            case t.ListOf() | t.Each():
                return True
            case t.ListCall():
                return term.function in ("gaps", "numbers")
            case t.ProcedureCall():
                procedure = PROCEDURES[term.procedure]
                return not procedure.gives_record and procedure.results[0].is_list
            case t.Item() | t.Number() | t.InUnit() | t.WithUnit() | t.Group() | t.Negative() | t.Binary() | t.Call():
                return False
            case _:
                assert_never(term)

    def _has_item(self, token: str) -> str:
        """The list is long enough to have the item in hand."""
        return f"(> {self._unknown('has the item', [token])} 0.0)"

    def _unknown(self, identity: Hashable, arguments: list[str]) -> str:
        return self._symbols.define(self._symbols.unknown_function(identity, arguments), "Real")

    def _fixed(self, term: t.Term) -> float | None:
        low, high = self._bounds.of_term(term)
        return low if low == high and math.isfinite(low) else None

    def _within(self, term: t.Term, value: str) -> tuple[str, str]:
        low, high = self._bounds.of_term(term)
        above = f"(>= {value} {real(low - abs(low) * _SLACK)})" if math.isfinite(low) else TRUE
        return above, f"(<= {value} {real(high + abs(high) * _SLACK)})" if math.isfinite(high) else TRUE


def _terms(formulas: Iterable[t.Formula]) -> list[t.Term]:
    return [formula.term for formula in formulas]
