"""Compiles arithmetic: resolves its names, expands its methods and checks its dimensions."""

import math
from collections.abc import Callable
from itertools import count

from waler.base import limits
from waler.base.errors import Fault, Span
from waler.base.text import did_you_mean, join_words
from waler.base.units import ANGLE, PLAIN, TEMPERATURE, Dimension, describe, multiply
from waler.language.compile.dimensions import Measured, fits, same_dimension
from waler.language.compile.scope import AlreadyReported, Scope
from waler.language.compile.symbolic import FUNCTION_NAMES, formula_of
from waler.language.compile.terms import binary, bracketed, refuse_oversized, too_long, with_distinct_symbols
from waler.language.model.items import Expr
from waler.language.plan.types import Formula, Quantity, Term
from waler.language.plan.walk import terms_in
from waler.mechanics import PROCEDURES

_ONE_ARGUMENT: dict[str, tuple[Dimension, Dimension]] = {
    **dict.fromkeys(("sin", "cos", "tan"), (ANGLE, PLAIN)),
    **dict.fromkeys(("asin", "acos", "atan"), (PLAIN, ANGLE)),
    **dict.fromkeys(("exp", "ln", "floor", "ceiling"), (PLAIN, PLAIN)),
}
_MOST_WORK = 10 * limits.FORMULA_TERMS


class Formulas:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.cites: list[str] = []
        """Sections of the methods called so far."""
        self._arguments: dict[str, Measured] = {}
        self._calling: tuple[str, ...] = ()
        self._depth = 0
        self._work = count()
        """Terms read within one call of a method; an argument that is never used adds work but no length."""

    def formula(self, expr: Expr, wanted: Dimension, what: str) -> Formula:
        measured = self.measure(expr)
        if not fits(measured.dimension, wanted):
            found = measured.dimension or PLAIN
            advice = "Give it a unit." if found == PLAIN else "Check the units of its terms."
            raise Fault(
                "dimension",
                f"This is {describe(found)}, but {what} is {describe(wanted)}. {advice}",
                expr.span,
            )
        return self.finish(measured.term, expr.span)

    def constant(self, expr: Expr, wanted: Dimension, what: str) -> float:
        constant = self.formula(expr, wanted, what).constant
        if constant is None:
            raise Fault("type", "Only a fixed number can stand here, with no names in it.", expr.span)
        return constant

    def finish(self, term: Term, span: Span) -> Formula:
        refuse_oversized(term, span)
        try:
            return formula_of(with_distinct_symbols(term))
        except ArithmeticError as error:
            raise Fault("arithmetic", f"This formula {error}.", span) from None

    def reference(self, expr: Expr) -> tuple[Term, Quantity]:
        """A name of any type, with the cases it is pinned to."""
        scope, written = self.scope, expr.text
        if expr.op == "equation":
            written = self._given_by(expr)
        quantity = scope.find(written, expr.span)
        if quantity.kind == "check":
            raise Fault("type", f"'{quantity.name}' is a check. Use the values that it compares.", expr.span)
        if expr.op == "name" and any(not case.text or "," in case.text for case in expr.choices):
            raise Fault("syntax", 'Put the name of each case in its own quotes, as in: x["a", "b"].', expr.span)
        pin = f"[{', '.join(case.text for case in expr.choices)}]" if expr.op == "name" and expr.choices else ""
        let = scope.let(written)
        symbol = written if let else quantity.symbol or quantity.name
        if not (let and let.unit):
            return Term("name", name=quantity.name + pin, text=symbol), quantity
        unit = scope.names.unit(let.unit)
        if quantity.type not in ("number", "whole") or unit.dimension != quantity.dimension:
            message = f"'{quantity.name}' cannot be measured in {let.unit.text}, which is {describe(unit.dimension)}."
            raise Fault("dimension", message, let.unit.span)
        term = Term("plain", (), quantity.name + pin, symbol, let.unit.text, unit.factor, unit.offset)
        return term, quantity._replace(dimension=PLAIN)

    def _given_by(self, expr: Expr) -> str:
        scope, equations = self.scope, self.scope.names.equations
        for part in (scope.part, ""):
            names = sorted(equations.get((scope.prefix, expr.text, part), ()))
            if len(names) > 1:
                message = f"{expr.text} is the number of equations for {join_words(names)}. Name the value instead."
                raise Fault("duplicate", message, expr.span)
            if names:
                return names[0]
        if expr.text.removeprefix("Eq. ") in scope.names.broken:
            raise AlreadyReported
        hint = did_you_mean(expr.text, (label for _, label, _ in equations))
        raise Fault("unknown-name", f"There is no {expr.text}.{hint}", expr.span)

    def measure(self, expr: Expr) -> Measured:
        self._depth += 1
        try:
            if self._depth > limits.NESTING:
                raise Fault("too-deep", "With its methods written out, this is nested too deeply.", expr.span)
            if self._calling and next(self._work) > _MOST_WORK:
                raise too_long(expr.span)
            return self._measure(expr)
        finally:
            self._depth -= 1

    def _operands(self, measure: Callable[[Expr], Measured], expr: Expr) -> list[Measured]:
        """Within a method the first fault ends the call, which reports it."""
        return list(map(measure, expr.args)) if self._calling else self.scope.each(measure, expr.args)

    def _measure(self, expr: Expr) -> Measured:
        match expr.op:
            case "number":
                return self._number(expr)
            case "name" | "equation":
                return self._name(expr)
            case "group":
                return self._group(expr)
            case "call":
                return self._call(expr)
            case "neg":
                return self._negative(expr)
            case "+" | "-":
                left, right = self._operands(self._scalable, expr)
                dimension = same_dimension([left, right], "added or subtracted", expr.span)
                return Measured(binary(expr.op, left.term, right.term), dimension)
            case "*" | "/":
                left, right = self._operands(self._scalable, expr)
                dimension = multiply(left.dimension or PLAIN, right.dimension or PLAIN, 1 if expr.op == "*" else -1)
                return Measured(binary(expr.op, left.term, right.term), dimension)
            case "^":
                return self._power(expr)
        raise Fault("type", "A number is needed here, but this is a condition or a choice.", expr.span)

    def _number(self, expr: Expr, sign: str = "") -> Measured:
        number, unit = float(sign + expr.text[:400]), self.scope.names.unit(expr.unit)
        if abs(number) > limits.LARGEST_NUMBER or len(expr.text) > 60:
            raise _too_large(expr.span)
        term = Term(
            "number",
            text=sign + expr.text,
            unit=expr.unit.text if expr.unit else "",
            value=unit.to_base(number),
        )
        return Measured(term, unit.dimension if number or expr.unit else None)

    def _negative(self, expr: Expr) -> Measured:
        if expr.args[0].op == "number":
            return self._number(expr.args[0], "-")
        operand = self._scalable(expr.args[0])
        return Measured(Term("neg", (bracketed(operand.term, 3),)), operand.dimension)

    def _name(self, expr: Expr) -> Measured:
        if expr.choices and (expr.text in self._arguments or expr.text == "pi"):
            raise Fault("type", f"'{expr.text}' is one number here, so it has no cases to pick from.", expr.span)
        if expr.text in self._arguments:
            return self._arguments[expr.text]
        if expr.text == "pi" and not self.scope.let("pi"):
            return Measured(Term("number", text="pi", value=math.pi), PLAIN)
        term, quantity = self.reference(expr)
        if quantity.type not in ("number", "whole"):
            raise Fault("type", f"A number is needed here, but '{quantity.name}' is not one.", expr.span)
        return Measured(term, quantity.dimension)

    def _group(self, expr: Expr) -> Measured:
        inner = self.measure(expr.args[0])
        if not expr.unit:
            return Measured(Term("group", (inner.term,)), inner.dimension)
        unit = self.scope.names.unit(expr.unit)
        if inner.dimension not in (PLAIN, None):
            message = (
                f"Only a plain number can be given a unit, and this is {describe(inner.dimension or PLAIN)}. "
                "Name the unit of each symbol in it, as in: let x = some.fact in ft."
            )
            raise Fault("dimension", message, expr.span)
        term = Term("unit", (inner.term,), unit=expr.unit.text, value=unit.factor, offset=unit.offset)
        return Measured(term, unit.dimension)

    def _scalable(self, expr: Expr) -> Measured:
        measured = self.measure(expr)
        if measured.dimension == TEMPERATURE:
            message = "Arithmetic on a temperature depends on its scale. Name one, as in: let T = some.fact in degF."
            raise Fault("dimension", message, expr.span)
        return measured

    def _power(self, expr: Expr) -> Measured:
        base = self._scalable(expr.args[0])
        exponent = self.formula(expr.args[1], PLAIN, "an exponent")
        dimension = base.dimension or PLAIN
        if exponent.constant is None and dimension != PLAIN:
            message = f"Only a plain number can be raised to a varying power, and this is {describe(dimension)}."
            raise Fault("dimension", message, expr.args[0].span)
        if abs(exponent.constant or 0) > limits.LARGEST_EXPONENT:
            raise _too_large(expr.span)
        term = Term("^", (bracketed(base.term, 4), bracketed(exponent.term, 3)))
        fixed = not any(inner.op in ("name", "plain") for inner in terms_in(term))
        if fixed and abs(self.finish(term, expr.span).constant or 0) > limits.LARGEST_NUMBER:
            raise _too_large(expr.span)
        return Measured(term, multiply(PLAIN, dimension, exponent.constant or 0))

    def _call(self, expr: Expr) -> Measured:
        name, methods = expr.text, self.scope.names.methods
        if name in methods:
            return self._apply(expr)
        if name not in FUNCTION_NAMES:
            if name in self.scope.names.broken:
                raise AlreadyReported
            hint = did_you_mean(name, (*FUNCTION_NAMES, *methods)) or " To multiply, write *."
            raise Fault("unknown-name", f"There is no function or method '{name}'.{hint}", expr.span)
        if name in PROCEDURES:
            return self._procedure(expr)
        several = name in ("min", "max")
        if several != (len(expr.args) > 1):
            raise Fault("type", f"'{name}' takes {'two or more numbers' if several else 'one number'}.", expr.span)
        arguments = self._operands(self.measure if several else self._scalable, expr)
        dimension = same_dimension(arguments, "compared", expr.span)
        if name == "sqrt":
            dimension = multiply(PLAIN, dimension or PLAIN, 0.5)
        elif name in _ONE_ARGUMENT:
            takes, gives = _ONE_ARGUMENT[name]
            if not fits(dimension, takes):
                message = f"'{name}' takes {describe(takes)}, but this is {describe(dimension or PLAIN)}."
                raise Fault("dimension", message, expr.args[0].span)
            dimension = gives
        return Measured(Term("call", tuple(argument.term for argument in arguments), name), dimension)

    def _procedure(self, expr: Expr) -> Measured:
        procedure = PROCEDURES[expr.text]
        if len(expr.args) != len(procedure.parameters):
            wanted = ", ".join(parameter.name for parameter in procedure.parameters)
            raise Fault("type", f"'{expr.text}' takes {len(procedure.parameters)} numbers: {wanted}.", expr.span)
        arguments, measured = self._operands(self._scalable, expr), []
        for parameter, argument, written in zip(procedure.parameters, arguments, expr.args, strict=True):
            if argument.term.op not in ("name", "number"):
                raise Fault("type", "A procedure takes names and numbers. Give this a value of its own.", written.span)
            if parameter.measured:
                measured.append(argument)
            elif not fits(argument.dimension, PLAIN):
                raise Fault("dimension", f"'{parameter.name}' is a plain number, with no unit.", written.span)
        dimension = same_dimension(measured, "passed to this procedure together", expr.span) or PLAIN
        term = Term("call", tuple(argument.term for argument in arguments), expr.text)
        return Measured(term, dimension if procedure.measured else PLAIN)

    def _apply(self, expr: Expr) -> Measured:
        """Writes a method's formula out in place, so that a calculation shows it in full."""
        method, home = self.scope.names.methods[expr.text]
        if expr.text in self._calling:
            circle = " → ".join((*self._calling, expr.text))
            raise Fault("cycle", f"Methods call each other in a circle: {circle}.", expr.span)
        parameters = [word.text for word in method.parameters]
        if len(parameters) != len(expr.args):
            raise Fault(
                "type",
                f"'{expr.text}' takes {len(parameters)} number(s): {', '.join(parameters)}.",
                expr.span,
            )
        inner = Formulas(home)
        inner._arguments = dict(zip(parameters, self._operands(self.measure, expr), strict=True))
        inner._work = self._work if self._calling else count()
        inner._calling, inner._depth, inner.cites = (*self._calling, expr.text), self._depth, self.cites
        self.cites.append(home.section)
        try:
            measured = inner.measure(method.formula)
        except Fault as fault:
            if fault.diagnostic.code != "dimension":
                raise
            raise Fault("dimension", f"In the method '{expr.text}': {fault}", expr.span) from None
        refuse_oversized(measured.term, expr.span)
        return measured


def _too_large(span: Span) -> Fault:
    message = (
        f"This number is too large. Keep numbers under {limits.LARGEST_NUMBER:g} "
        f"and exponents under {limits.LARGEST_EXPONENT}."
    )
    return Fault("too-large", message, span)
