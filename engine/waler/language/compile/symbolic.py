"""Turns a term into a SymPy expression, and that into the code that evaluates it."""

import math
from collections.abc import Callable
from typing import Any

import sympy

from waler.language.plan.arithmetic import calculate
from waler.language.plan.types import Formula, Term
from waler.language.plan.walk import terms_in
from waler.mechanics import PROCEDURES

_FUNCTIONS = {
    "min": sympy.Min, "max": sympy.Max, "abs": sympy.Abs, "sqrt": sympy.sqrt, "exp": sympy.exp, "ln": sympy.log,
    "sin": sympy.sin, "cos": sympy.cos, "tan": sympy.tan, "asin": sympy.asin, "acos": sympy.acos,
    "atan": sympy.atan, "floor": sympy.floor, "ceiling": sympy.ceiling,
    **{name: sympy.Function(name) for name in PROCEDURES},
}  # fmt: skip
FUNCTION_NAMES = tuple(_FUNCTIONS)

_code_by_shape: dict[Any, str] = {}


def to_sympy(
    term: Term,
    symbol: Callable[[str], Any],
    number: Callable[[float], Any] = sympy.Float,
    *,
    evaluate: bool = True,
) -> Any:
    """The term in base units. `symbol` supplies the expression for each name, `number` for each constant."""

    def add(*terms: Any) -> Any:
        return sympy.Add(*terms, evaluate=evaluate)

    def times(*factors: Any) -> Any:
        return sympy.Mul(*factors, evaluate=evaluate)

    def over(a: Any, b: Any) -> Any:
        return times(a, sympy.Pow(b, -1, evaluate=evaluate))

    def build(term: Term) -> Any:
        args = [build(argument) for argument in term.args]
        match term.op:
            case "number":
                return number(term.value)
            case "name":
                return symbol(term.name)
            case "plain":
                shifted = add(symbol(term.name), number(-term.offset)) if term.offset else symbol(term.name)
                return over(shifted, number(term.value))
            case "unit":
                scaled = times(args[0], number(term.value))
                return add(scaled, number(term.offset)) if term.offset else scaled
            case "call":
                return _FUNCTIONS[term.name](*args, evaluate=evaluate)
            case "group":
                return args[0]
            case "neg":
                return times(-1, args[0])
            case "+":
                return add(*args)
            case "-":
                return add(args[0], times(-1, args[1]))
            case "*":
                return times(*args)
            case "/":
                return over(*args)
        return sympy.Pow(*args, evaluate=evaluate)

    return build(term)


def formula_of(term: Term) -> Formula:
    """Raises ArithmeticError for a constant formula that has no value."""
    if term.op == "number":
        return Formula(term, f"({term.value!r})", (), term.value)
    names = tuple(dict.fromkeys(inner.name for inner in terms_in(term) if inner.op in ("name", "plain")))
    shape = _shape(term, names)
    code = _code_by_shape.get(shape)
    if code is None:
        # Unevaluated, so that x / x still divides by zero and 0 * x still needs x.
        expression = to_sympy(term, lambda name: sympy.Symbol(f"{{{names.index(name)}}}"), _Constant.of, evaluate=False)
        code = _code_by_shape[shape] = _code(expression)
    return Formula(term, code, names, None if names else calculate(code, []))


class _Constant(sympy.Symbol):  # type: ignore[misc]
    """A number that SymPy cannot see into, and so never spends time or memory working on."""

    @classmethod
    def of(cls, value: float) -> Any:
        return cls(f"({value!r})" if math.copysign(1, value) < 0 else repr(value))


def _shape(term: Term, names: tuple[str, ...]) -> Any:
    name = names.index(term.name) if term.op in ("name", "plain") else term.name
    return (term.op, name, term.value, term.offset, *(_shape(argument, names) for argument in term.args))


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
