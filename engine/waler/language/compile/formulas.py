"""Compiles arithmetic: resolves its names, writes out its methods and checks its dimensions."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple, assert_never

from waler.base import limits
from waler.base.errors import Fault, Span
from waler.base.text import did_you_mean
from waler.base.units import PLAIN, Dimension, describe, multiply
from waler.language import tree as t
from waler.language.compile import calls
from waler.language.compile.brackets import SIGNED, binary, bracketed, refuse_oversized, too_long, with_distinct_symbols
from waler.language.compile.code import formula_of
from waler.language.compile.dimensions import Measured, fits, same_dimension
from waler.language.compile.names import AlreadyReported, MethodHome
from waler.language.compile.references import measure_name
from waler.language.compile.scope import Scope
from waler.mechanics import PROCEDURES

_MOST_WORK = 10 * limits.FORMULA_TERMS


class _Calling(NamedTuple):
    """The calls of methods that a formula is being written out for."""

    methods: tuple[str, ...]
    arguments: Mapping[str, Measured]
    work: Iterator[int]
    """Counts the terms read; an argument that is never used adds work but no length."""
    depth: int
    cites: list[str]


class Formulas:
    def __init__(self, scope: Scope, calling: _Calling | None = None) -> None:
        self.scope = scope
        self.cites: list[str] = calling.cites if calling else []
        """Sections of the methods called so far."""
        self._calling = calling
        self._depth = calling.depth if calling else 0

    def formula(self, term: t.Term, wanted: Dimension, what: str) -> t.Formula:
        return self.finish(self.fitting(self.measure(term), wanted, what, term.span).term, term.span)

    def fitting(self, measured: Measured, wanted: Dimension, what: str, span: Span) -> Measured:
        if not fits(measured.dimension, wanted):
            found = measured.dimension or PLAIN
            advice = "Give it a unit." if found == PLAIN else "Check the units of its terms."
            raise Fault("dimension", f"This is {describe(found)}, but {what} is {describe(wanted)}. {advice}", span)
        return measured

    def constant(self, term: t.Term, wanted: Dimension, what: str) -> float:
        constant = self.formula(term, wanted, what).constant
        if constant is None:
            raise Fault("type", "Only a fixed number can stand here, with no names in it.", term.span)
        return constant

    def finish(self, term: t.Term, span: Span) -> t.Formula:
        refuse_oversized(term, span)
        try:
            return formula_of(with_distinct_symbols(term))
        except ArithmeticError as error:
            raise Fault("arithmetic", f"This formula {error}.", span) from None

    def measure(self, term: t.Term) -> Measured:
        self._depth += 1
        try:
            if self._depth > limits.NESTING:
                raise Fault("too-deep", "With its methods written out, this is nested too deeply.", term.span)
            if self._calling and next(self._calling.work) > _MOST_WORK:
                raise too_long(term.span)
            return self._measure(term)
        finally:
            self._depth -= 1

    def measure_all(self, terms: Sequence[t.Term]) -> list[Measured]:
        """Within a method the first fault ends the call, which reports it."""
        return list(map(self.measure, terms)) if self._calling else self.scope.each(self.measure, terms)

    def _measure(self, term: t.Term) -> Measured:
        match term:
            case t.Number():
                return self._number(term)
            case t.Name():
                return self._name(term)
            case t.Group():
                inner = self.measure(term.inner)
                return Measured(replace(term, inner=inner.term), inner.dimension)
            case t.WithUnit():
                return self._with_unit(term)
            case t.Negative():
                return self._negative(term)
            case t.Binary():
                return self._binary(term)
            case t.Call():
                return self._call(term)
            case t.ListOf():
                return calls.joined(term, self.measure_all([part.term for part in term.parts]), self.finish)
            case t.InUnit() | t.Field() | t.Item() | t.Each() | t.ListCall() | t.ProcedureCall():
                raise AssertionError("only the compiler makes these")
            case _:
                assert_never(term)

    def _number(self, written: t.Number) -> Measured:
        number, unit = float(written.text[:400]), self.scope.names.unit(written.unit, written.unit_span)
        if abs(number) > limits.LARGEST_NUMBER or len(written.text) > 60:
            raise _too_large(written.span)
        term = t.Number(written.text, written.unit, unit.to_base(number), span=written.span)
        return Measured(term, unit.dimension if number or written.unit else None)

    def _negative(self, term: t.Negative) -> Measured:
        if isinstance(term.inner, t.Number):
            return self._number(replace(term.inner, text=f"-{term.inner.text}", span=term.span))
        inner = calls.not_a_temperature(self.measure(term.inner), term.inner.span)
        return Measured(replace(term, inner=bracketed(inner.term, SIGNED)), inner.dimension)

    def _name(self, name: t.Name) -> Measured:
        argument = self._calling.arguments.get(name.name) if self._calling else None
        if name.cases and (argument or name.name == "pi"):
            raise Fault("type", f"'{name.name}' is one number here, so it has no cases to pick from.", name.span)
        if name.name == "pi" and not argument and not self.scope.let("pi", name.span):
            return Measured(t.Number("pi", value=math.pi, span=name.span), PLAIN)
        return argument or measure_name(name, self.scope)

    def _with_unit(self, term: t.WithUnit) -> Measured:
        inner, unit = self.measure(term.inner), self.scope.names.unit(term.unit, term.unit_span)
        if inner.dimension not in (PLAIN, None):
            message = (
                f"Only a plain number can be given a unit, and this is {describe(inner.dimension or PLAIN)}. "
                "Name the unit of each symbol in it, as in: let x = some.fact in ft."
            )
            raise Fault("dimension", message, term.span)
        return Measured(t.WithUnit(inner.term, term.unit, unit.factor, unit.offset, span=term.span), unit.dimension)

    def _binary(self, term: t.Binary) -> Measured:
        sides = term.left, term.right
        left, right = map(calls.not_a_temperature, self.measure_all(sides), (side.span for side in sides))
        built = binary(term, left.term, right.term)
        match term.operator:
            case "+" | "-":
                return Measured(built, same_dimension([left, right], "added or subtracted", term.span))
            case "*" | "/":
                power = 1 if term.operator == "*" else -1
                return Measured(built, multiply(left.dimension or PLAIN, right.dimension or PLAIN, power))
            case "^":
                return self._power(built, left.dimension or PLAIN, right)
            case _:
                assert_never(term.operator)

    def _power(self, term: t.Binary, base: Dimension, exponent: Measured) -> Measured:
        span = term.right.span
        power = self.finish(self.fitting(exponent, PLAIN, "an exponent", span).term, span).constant
        if power is None and base != PLAIN:
            message = f"Only a plain number can be raised to a varying power, and this is {describe(base)}."
            raise Fault("dimension", message, term.left.span)
        if (
            abs(power or 0) > limits.LARGEST_EXPONENT
            or abs(self.finish(term, term.span).constant or 0) > limits.LARGEST_NUMBER
        ):
            raise _too_large(term.span)
        return Measured(term, multiply(PLAIN, base, power or 0))

    def _call(self, call: t.Call) -> Measured:
        if call.labels and call.function not in PROCEDURES:
            raise Fault("type", "Only a procedure takes its arguments by name. Leave the names out.", call.span)
        names = self.scope.names
        if home := names.method(names.clashes.method(call.function, call.span)):
            return self._apply(home, call)
        if call.function in calls.FUNCTION_NAMES:
            return calls.called(call, self.measure_all(call.args), self.finish)
        if call.function in names.table.broken:
            raise AlreadyReported
        hint = did_you_mean(call.function, (*calls.FUNCTION_NAMES, *names.table.methods)) or " To multiply, write *."
        raise Fault("unknown-name", f"There is no function or method '{call.function}'.{hint}", call.span)

    def _apply(self, home: MethodHome, call: t.Call) -> Measured:
        """Writes a method's formula out in place, so that a calculation shows it in full."""
        name = self.scope.names.clashes.method(call.function, call.span)
        outer = self._calling or _Calling((), {}, count(), 0, self.cites)
        if name in outer.methods:
            raise Fault(
                "cycle", f"Methods call each other in a circle: {' → '.join((*outer.methods, name))}.", call.span
            )
        parameters = [word.text for word in home.method.parameters]
        if len(parameters) != len(call.args):
            raise Fault("type", f"'{name}' takes {len(parameters)} number(s): {', '.join(parameters)}.", call.span)
        arguments = dict(zip(parameters, self.measure_all(call.args), strict=True))
        calling = outer._replace(methods=(*outer.methods, name), arguments=arguments, depth=self._depth)
        self.cites.append(home.section)
        inner = Formulas(Scope(self.scope.names, home.section, home.prefix, symbols=home.symbols), calling)
        try:
            measured = inner.measure(home.method.formula)
        except Fault as fault:
            if fault.diagnostic.code != "dimension":
                raise
            raise Fault("dimension", f"In the method '{name}': {fault}", call.span) from None
        refuse_oversized(measured.term, call.span)
        return measured


def _too_large(span: Span) -> Fault:
    message = (
        f"This number is too large. Keep numbers under {limits.LARGEST_NUMBER:g} "
        f"and exponents under {limits.LARGEST_EXPONENT}."
    )
    return Fault("too-large", message, span)
