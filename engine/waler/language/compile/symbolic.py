"""Turns a term into a SymPy expression, and that into the code that evaluates it."""

from collections.abc import Callable
from typing import Any, assert_never

import sympy

from waler.language import tree as t

_FUNCTIONS = {
    "min": sympy.Min, "max": sympy.Max, "abs": sympy.Abs, "sqrt": sympy.sqrt, "exp": sympy.exp, "ln": sympy.log,
    "sin": sympy.sin, "cos": sympy.cos, "tan": sympy.tan, "asin": sympy.asin, "acos": sympy.acos,
    "atan": sympy.atan, "floor": sympy.floor, "ceiling": sympy.ceiling,
    **{name: sympy.Function(name) for name in ("round", "round_up", "round_down")},
}  # fmt: skip


def to_sympy(
    term: t.Term, operand: Callable[[t.Operand], Any], number: Callable[[float], Any], *, evaluate: bool = True
) -> Any:
    """The term in base units. `operand` supplies the expression for each thing read, `number` for each constant."""

    def add(*terms: Any) -> Any:
        return sympy.Add(*terms, evaluate=evaluate)

    def times(*factors: Any) -> Any:
        return sympy.Mul(*factors, evaluate=evaluate)

    def power(base: Any, exponent: Any) -> Any:
        return sympy.Pow(base, exponent, evaluate=evaluate)

    def combine(operator: t.Operator, left: Any, right: Any) -> Any:
        match operator:
            case "+":
                return add(left, right)
            case "-":
                return add(left, times(-1, right))
            case "*":
                return times(left, right)
            case "/":
                return times(left, power(right, -1))
            case "^":
                return power(left, right)
            case _:
                assert_never(operator)

    def build(term: t.Term) -> Any:
        match term:
            case t.Name() | t.Field() | t.Item() | t.Each() | t.ListOf() | t.ListCall() | t.ProcedureCall():
                return operand(term)
            case t.Number():
                return number(term.value)
            case t.InUnit():
                shifted = add(operand(term.of), number(-term.offset)) if term.offset else operand(term.of)
                return combine("/", shifted, number(term.factor))
            case t.WithUnit():
                scaled = times(build(term.inner), number(term.factor))
                return add(scaled, number(term.offset)) if term.offset else scaled
            case t.Call():
                return _FUNCTIONS[term.function](*map(build, term.args), evaluate=evaluate)
            case t.Group():
                return build(term.inner)
            case t.Negative():
                return times(-1, build(term.inner))
            case t.Binary():
                return combine(term.operator, build(term.left), build(term.right))
            case _:
                assert_never(term)

    return build(term)


def code_of(term: t.Term, operand: Callable[[t.Operand], str], number: Callable[[float], str]) -> str:
    """Numbers are symbols to SymPy and nothing is evaluated, so that x / x still divides by zero."""
    symbol = sympy.Symbol
    return _code(to_sympy(term, lambda each: symbol(operand(each)), lambda each: symbol(number(each)), evaluate=False))


def _code(expression: Any) -> str:
    """Python with every bracket written out, in the order of SymPy's tree."""
    if expression.is_Symbol:
        return str(expression.name)
    if expression.is_Number:
        return f"({float(expression)!r})"
    args = expression.args
    if expression.is_Add:
        return f"({' + '.join(map(_code, args))})"
    if expression.is_Mul:
        first, second = args
        if second.is_Pow and second.exp is sympy.S.NegativeOne:
            return f"({_code(first)} / {_code(second.base)})"
        return f"(-{_code(second)})" if first is sympy.S.NegativeOne else f"({_code(first)} * {_code(second)})"
    if expression.is_Pow and expression.exp is sympy.S.Half:
        return f"sqrt({_code(expression.base)})"
    if expression.is_Pow and str(expression.exp) == "2.0" and expression.base.is_Symbol:
        return f"({_code(expression.base)} * {_code(expression.base)})"
    return f"{type(expression).__name__.lower()}({', '.join(map(_code, args))})"
