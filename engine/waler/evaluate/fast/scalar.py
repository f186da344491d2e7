"""Generates straight-line Python for one case.

An open value is a variable that was never assigned, so reading it raises and leaves its users unassigned in turn. The
source holds numbers, operators and numbered names only: texts reach it through its namespace.
"""

import math
from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

from waler.base.numbers import COMPARE, MIRRORED
from waler.base.units import Unit
from waler.evaluate.facts.statements import read_statement
from waler.evaluate.facts.values import choices_by_spelling
from waler.evaluate.fast.program import Expr, Program, uses
from waler.evaluate.fast.thresholds import equal_range, plain_comparisons
from waler.evaluate.interpret.interpolation import interpolate
from waler.language.plan.arithmetic import FUNCTIONS
from waler.language.plan.types import Grid, Quantity

Case = Callable[[Mapping[str, Any]], tuple[Any, ...] | None]
"""Gives each output, None for one that is open; or None itself for facts that are not plainly valid."""

_DEEPEST_INLINE = 25
_JOINERS = {"and": " and ", "or": " or ", "sum": " + "}


def compile_case(program: Program, outputs: list[Expr], inputs: Mapping[str, tuple[Quantity, Unit | None]]) -> Case:
    """`inputs` has every fact of a case, with the unit of its plain number."""
    writer = _Writer(program, outputs)
    for name, (quantity, unit) in inputs.items():
        writer.read(name, quantity, unit)
    for key in program.bound:
        writer.bind(key)
    results = [writer.assign(f"r{index}", writer.text(output), preset=True) for index, output in enumerate(outputs)]
    body = "\n".join(f" {line}" for line in [*writer.lines, f"return ({', '.join(results)},)", "gap = None"])
    exec(f"def case(facts):\n{body}", writer.namespace)
    case: Case = writer.namespace["case"]
    return case


def _finite(number: float) -> float:
    if number - number != 0:
        raise ArithmeticError
    return number


def _on_grid(grid: Grid, *at: float) -> float:
    value = interpolate(grid, list(at), "")
    if not isinstance(value, float):
        raise ArithmeticError
    return value


def _ratio(demand: float, capacity: float) -> float:
    return demand / capacity if capacity > 0 else math.inf


class _Writer:
    def __init__(self, program: Program, outputs: list[Expr]) -> None:
        self.program = program
        self.uses: Counter[str] = uses(program, outputs)
        self.lines: list[str] = []
        self.inputs: dict[str, str] = {}
        self.texts: dict[str, tuple[str, int]] = {}
        self.namespace: dict[str, Any] = {
            "__builtins__": {}, **FUNCTIONS, "finite": _finite, "grid": _on_grid, "ratio": _ratio, "type": type,
            "float": float, "int": int, "str": str, "OPEN": (NameError, ArithmeticError, ValueError),
        }  # fmt: skip

    def held(self, value: object) -> str:
        name = f"k{len(self.namespace)}"
        self.namespace[name] = value
        return name

    def read(self, name: str, quantity: Quantity, unit: Unit | None) -> None:
        x = self.inputs[name] = f"x{len(self.inputs)}"
        self.lines.append(f"{x} = facts[{self.held(name)}]")
        if quantity.type == "flag":
            self.lines.append(f"if {x} is not True and {x} is not False: return None")
        elif quantity.type == "choice":
            choices = self.held(choices_by_spelling(quantity))
            self.lines += [f"if type({x}) is not str or {x} not in {choices}: return None", f"{x} = {choices}[{x}]"]
        elif quantity.type == "text":
            self.lines += [f"try: {x} = {self.held(read_statement)}({x})", "except OPEN: return None"]
            self.lines.append(f"if type({x}) is not str: return None")
        elif unit is None or quantity.low is None or quantity.high is None:
            self.lines.append("return None")
        else:
            low, high = equal_range(quantity.low, unit)[0], equal_range(quantity.high, unit)[1]
            whole = f" or {x} % 1" if quantity.type == "whole" else ""
            not_plain = f"type({x}) is not float and type({x}) is not int"
            self.lines += [
                f"if {not_plain} or not {low!r} <= {x} <= {high!r}{whole}: return None",
                f"{x} = {x} * {unit.factor!r}" + (f" + {unit.offset!r}" if unit.offset else ""),
            ]

    def bind(self, key: str) -> None:
        """What is used once is written where it is used, so that it is worked out only if it is reached."""
        if self.uses[key]:
            expr = self.program.bound[key]
            text, depth = self.text(expr), self._depth(expr)
            inline = self.uses[key] == 1 and depth < _DEEPEST_INLINE
            self.texts[key] = (text, depth) if inline else (self.assign(f"v{len(self.texts)}", text), 0)

    def _depth(self, expr: Expr) -> int:
        return self.texts[expr.data][1] if expr.op == "bound" else 2 + max(map(self._depth, expr.args), default=0)

    def assign(self, variable: str, text: str, *, preset: bool = False) -> str:
        self.lines += [f"try: {variable} = {text}", f"except OPEN: {f'{variable} = None' if preset else 'pass'}"]
        return variable

    def text(self, expr: Expr) -> str:
        op, data = expr.op, expr.data
        if op == "compare":
            return self._compare(data, *expr.args)
        args = [self.text(argument) for argument in expr.args]
        match op:
            case "constant":
                plain = isinstance(data, bool) or (isinstance(data, float) and math.isfinite(data))
                return f"({data!r})" if plain else self.held(data)
            case "input":
                return self.inputs[data]
            case "bound":
                return self.texts[data][0]
            case "formula":
                return self._formula(data.code, args)
            case "grid":
                return f"grid({self.held(data)}, {', '.join(args)})"
            case "among":
                return f"({args[0]} in {self.held(data)})"
            case "identical":
                return f"({args[0]} == {args[1]})"
            case "not":
                return f"(not {args[0]})"
            case "and" | "or" | "sum":
                return f"({_JOINERS[op].join(args)})"
            case "select":
                options = (
                    f"{value} if {condition} else " for condition, value in zip(args[::2], args[1::2], strict=False)
                )
                return f"({''.join(options)}{args[-1]})"
            case "max" | "min" | "ratio":
                return f"{op}({', '.join(args)})"
        return "gap"

    def _formula(self, code: str, args: list[str]) -> str:
        """An argument that fills several slots is worked out in the first and kept."""
        for slot, argument in enumerate(args):
            mark = f"{{{slot}}}"
            if code.count(mark) > 1 and not argument.isidentifier():
                kept = "t" + self.held(None)
                code = code.replace(mark, kept).replace(kept, f"({kept} := {mark})", 1)
        return f"finite({code.format(*args)})"

    def _compare(self, op: str, left: Expr, right: Expr) -> str:
        if left.op == "constant":
            op, left, right = MIRRORED[op], right, left
        if right.op != "constant" or not math.isfinite(right.data):
            return f"{self.held(COMPARE[op])}({self.text(left)}, {self.text(right)})"
        (sign, bound), *upper = plain_comparisons(op, right.data)
        text = f"{bound!r} <= {self.text(left)} <= {upper[0][1]!r}" if upper else f"{self.text(left)} {sign} {bound!r}"
        return f"({'not ' if op == '!=' else ''}{text})"
