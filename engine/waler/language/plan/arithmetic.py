"""Runs the code that SymPy generated for a formula.

That code holds only operators, numbers, numbered slots and the functions below: no text of a rule.
"""

import math
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from waler.base.numbers import TOLERANCE
from waler.mechanics import PROCEDURES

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
    # 36.6 ft / 12.2 ft is three, not a hair under or over it.
    "floor": lambda x: float(math.floor(x + abs(x) * TOLERANCE)),
    "ceiling": lambda x: float(math.ceil(x - abs(x) * TOLERANCE)),
    **{name: procedure.function for name, procedure in PROCEDURES.items()},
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
