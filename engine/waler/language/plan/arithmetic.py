"""Runs the code that SymPy generated for a formula.

That code holds only operators, numbers, numbered slots and the functions below: no text of a rule.
"""

import math
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from waler.base.numbers import TOLERANCE


def _floor(x: float) -> float:
    """36.6 ft / 12.2 ft is three, not a hair under or over it."""
    return float(math.floor(x + abs(x) * TOLERANCE))


def _ceiling(x: float) -> float:
    return float(math.ceil(x - abs(x) * TOLERANCE))


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "pow": math.pow,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "log": math.log,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "floor": _floor,
    "ceiling": _ceiling,
    "round": lambda x, step: _floor(x / abs(step) + 0.5) * abs(step),
    "round_down": lambda x, step: _floor(x / abs(step)) * abs(step),
    "round_up": lambda x, step: _ceiling(x / abs(step)) * abs(step),
}


def bind(code: str, slots: int, functions: Mapping[str, Callable[..., Any]]) -> Callable[..., Any]:
    """A function of the slots. Other back ends pass their own `functions`."""
    parameters = [f"x{index}" for index in range(slots)]
    source = f"lambda {', '.join(parameters)}: {code.format(*parameters)}"
    function: Callable[..., Any] = eval(source, {"__builtins__": {}, **functions})
    return function


@cache
def function_of(code: str, slots: int) -> Callable[..., float]:
    return bind(code, slots, FUNCTIONS)


def calculate(code: str, numbers: list[Any]) -> float:
    """Raises ArithmeticError, with the cause in plain words, where there is no finite result."""
    try:
        result = function_of(code, len(numbers))(*numbers)
    except ZeroDivisionError:
        raise ArithmeticError("divides by zero") from None
    except ValueError:
        raise ArithmeticError("takes a root, power, logarithm or angle that does not exist") from None
    except OverflowError:
        result = math.inf
    if not math.isfinite(result):
        raise ArithmeticError("gives a number too large to hold")
    return result
