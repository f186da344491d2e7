"""Generates Polars expressions for a frame of cases. Null stands for open.

Polars would let a null or a NaN through `when`, `max_horizontal` and comparisons, so each is handled here. An
expression that cannot be null, by its inputs and the bounds on its numbers, skips that work.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Hashable, Mapping
from functools import reduce
from typing import Any, NamedTuple

import polars as pl

from waler.base.numbers import MIRRORED, TOLERANCE
from waler.base.units import Unit
from waler.evaluate.fast.program import Expr, Program, uses
from waler.evaluate.fast.thresholds import BASE, plain_comparisons
from waler.evaluate.fast.vector_math import FUNCTIONS, always_finite, guarded, hides_nulls, interpolated, row_by_row
from waler.evaluate.prove.intervals import Bounds
from waler.language.plan.arithmetic import bind
from waler.language.plan.plan import Plan
from waler.language.plan.walk import procedure_calls
from waler.language.tree import Formula

_OPERATORS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq}
_DEEPEST_INLINE = 12


class Input(NamedTuple):
    """A column that has been checked: Float64 numbers of `unit`, booleans, or an Enum of canonical choices."""

    series: pl.Series
    unit: Unit = BASE


class _Column(NamedTuple):
    expr: pl.Expr
    nullable: bool
    stage: int = 0
    """How many rounds of shared columns have to come before it."""
    depth: int = 0


def run(
    plan: Plan, program: Program, outputs: Mapping[str, Expr], inputs: Mapping[str, Input], rows: int
) -> pl.DataFrame:
    """A column for each output. Choices and sections come as text."""
    return Pipeline(plan, program, outputs, inputs).over(inputs, rows).collect(engine="streaming")


def shape_of(inputs: Mapping[str, Input]) -> Hashable:
    """All that a pipeline takes for granted about its inputs."""
    return tuple(
        (name, tuple(series.dtype.categories) if isinstance(series.dtype, pl.Enum) else None, series.has_nulls(), unit)
        for name, (series, unit) in inputs.items()
    )


class Pipeline:
    """The expressions for some outputs. They hold no rows, and serve any inputs of the same `shape_of`."""

    def __init__(self, plan: Plan, program: Program, outputs: Mapping[str, Expr], inputs: Mapping[str, Input]) -> None:
        writer = _Writer(plan, program, inputs, list(outputs.values()))
        self._results = {name: writer.result(expr) for name, expr in outputs.items()}
        self._names, self._stages = writer.names, [writer.stages[stage] for stage in sorted(writer.stages)]

    def over(self, inputs: Mapping[str, Input], rows: int) -> pl.LazyFrame:
        columns = {self._names[name]: each.series.to_physical() for name, each in inputs.items()}
        frame = pl.DataFrame(columns or {"row": pl.repeat(True, rows, eager=True)}).lazy()
        for stage in self._stages:
            frame = frame.with_columns(stage)
        return frame.with_columns(**self._results).select(list(self._results))


class _Writer:
    def __init__(self, plan: Plan, program: Program, inputs: Mapping[str, Input], outputs: list[Expr]) -> None:
        self.program, self.inputs = program, inputs
        self.names = {name: f"x{index}" for index, name in enumerate(inputs)}
        self.stages: dict[int, list[pl.Expr]] = {}
        self._bounds = Bounds(plan)
        self._codes: dict[str, int] = {}
        self._bound: dict[str, _Column] = {}
        self._converted: dict[str, _Column] = {}
        counts = uses(program, outputs)
        for key in (key for key in program.bound if counts[key]):
            column = self.column(program.bound[key])
            self._bound[key] = column if counts[key] == 1 and column.depth < _DEEPEST_INLINE else self._shared(column)

    def _shared(self, column: _Column) -> _Column:
        if not column.depth:
            return column
        stage = self.stages.setdefault(column.stage, [])
        name = f"v{column.stage}_{len(stage)}"
        stage.append(column.expr.alias(name))
        return _Column(pl.col(name), column.nullable, column.stage + 1)

    def _code(self, text: str) -> int:
        return self._codes.setdefault(text, len(self._codes))

    def _categories(self, expr: Expr) -> list[str] | None:
        dtype = self.inputs[expr.data].series.dtype if expr.op == "input" else None
        return dtype.categories.to_list() if isinstance(dtype, pl.Enum) else None

    def _is_text(self, expr: Expr) -> bool:
        if expr.op == "select":
            return any(map(self._is_text, (*expr.args[1::2], expr.args[-1])))
        if expr.op == "bound":
            return self._is_text(self.program.bound[expr.data])
        return (expr.op == "constant" and isinstance(expr.data, str)) or self._categories(expr) is not None

    def result(self, expr: Expr) -> pl.Expr:
        column = self.column(expr).expr
        if not self._is_text(expr):
            return column
        return column.replace_strict({code: text for text, code in self._codes.items()}, return_dtype=pl.String)

    def column(self, expr: Expr) -> _Column:
        op, data = expr.op, expr.data
        if op == "bound":
            return self._bound[data]
        if op == "input":
            return self._input(expr)
        if op in ("constant", "open"):
            literal = pl.lit(self._code(data), pl.UInt16) if isinstance(data, str) else pl.lit(data)
            return _Column(literal.cast(pl.Float64) if isinstance(data, float) else literal, op == "open")
        if op == "present":
            return _Column(pl.col(self.names[data]).is_not_null(), nullable=False, depth=1)
        if op == "compare":
            return self._compare(data, *expr.args)
        if op == "among":
            return self._among(expr.args[0], data)
        args = [self.column(argument) for argument in expr.args]
        if op == "select":
            return self._select(args)
        if op == "formula":
            return self._formula(data, args)
        if op in ("and", "or", "not"):
            parts = [each.expr.cast(pl.Boolean) if each.nullable else each.expr for each in args]
            return _made(
                ~parts[0] if op == "not" else reduce(operator.and_ if op == "and" else operator.or_, parts), args
            )
        return self._arithmetic(op, data, [self._number(each) for each in args])

    def _number(self, column: _Column) -> _Column:
        return self._shared(column._replace(expr=column.expr.cast(pl.Float64))) if column.nullable else column

    def _input(self, expr: Expr) -> _Column:
        if expr.data not in self._converted:
            series, unit = self.inputs[expr.data]
            raw, categories = pl.col(self.names[expr.data]), self._categories(expr)
            if categories is not None:
                raw = raw.replace_strict(dict(enumerate(map(self._code, categories))), return_dtype=pl.UInt16)
            elif unit != BASE:
                raw = raw * unit.factor + unit.offset if unit.offset else raw * unit.factor
            changed = categories is not None or unit != BASE
            self._converted[expr.data] = self._shared(_Column(raw, series.has_nulls(), depth=int(changed)))
        return self._converted[expr.data]

    def _raw(self, expr: Expr) -> _Column:
        return _Column(pl.col(self.names[expr.data]), self.inputs[expr.data].series.has_nulls())

    def _among(self, subject: Expr, choices: frozenset[str]) -> _Column:
        categories = self._categories(subject)
        if categories is None:
            column, codes = self._shared(self.column(subject)), [self._code(choice) for choice in sorted(choices)]
        else:
            column, codes = self._raw(subject), [code for code, text in enumerate(categories) if text in choices]
        never = column.expr != column.expr
        return _made(reduce(operator.or_, (column.expr == code for code in codes)) if codes else never, [column])

    def _compare(self, op: str, left: Expr, right: Expr) -> _Column:
        if left.op == "constant":
            op, left, right = MIRRORED[op], right, left
        if right.op == "constant" and math.isfinite(right.data):
            direct = left.op == "input"
            column = self._raw(left) if direct else self._number(self.column(left))
            plain = plain_comparisons(op, right.data, self.inputs[left.data].unit if direct else BASE)
            column = self._shared(column) if len(plain) > 1 else column
            holds = reduce(operator.and_, (_OPERATORS[sign](column.expr, bound) for sign, bound in plain))
            return _made(~holds if op == "!=" else holds, [column])
        sides = [self._shared(self._number(self.column(side))) for side in (left, right)]
        a, b = (side.expr for side in sides)
        gap = (a - b).abs()
        same = (a == b) | (gap.is_finite() & ((gap <= TOLERANCE * a.abs()) | (gap <= TOLERANCE * b.abs())))
        table = {"=": same, "!=": ~same, "<": (a < b) & ~same, ">": (a > b) & ~same, "<=": (a < b) | same}
        return _made(table.get(op, (a > b) | same), sides)

    def _select(self, args: list[_Column]) -> _Column:
        chain: Any = pl
        used = [args[-1]]
        for condition, value in zip(args[::2], args[1::2], strict=False):
            if condition.nullable:
                condition = self._shared(condition._replace(expr=condition.expr.cast(pl.Boolean)))
                chain = chain.when(condition.expr.is_null()).then(None)
            chain = chain.when(condition.expr).then(value.expr)
            used += [condition, value]
        return _made(chain.otherwise(args[-1].expr), used)

    def _formula(self, formula: Formula, args: list[_Column]) -> _Column:
        args = [self._number(each) for each in args]
        if procedure_calls(formula):
            called = _made(row_by_row(formula, [each.expr for each in args]), args)
            return self._shared(called._replace(nullable=True))
        args = [self._shared(each) if formula.code.count(f"{{{slot}}}") > 1 else each for slot, each in enumerate(args)]
        if not always_finite(formula, self._bounds):
            args = [self._shared(each) for each in args]
            value = guarded(formula, [each.expr for each in args])
            return _made(_unless_null(value, args), args)._replace(nullable=True)
        value = bind(formula.code, len(args), FUNCTIONS)(*(each.expr for each in args))
        return _made(_unless_null(value, args) if hides_nulls(formula) else value, args)

    def _arithmetic(self, op: str, data: Any, args: list[_Column]) -> _Column:
        if op in ("grid", "ratio"):
            args = [self._shared(each) for each in args]
        parts = [each.expr for each in args]
        if op == "grid":
            return _made(interpolated(data, parts), args)._replace(nullable=True)
        if op == "identical":
            return _made(parts[0] == parts[1], args)
        if op == "sum":
            return _made(reduce(operator.add, parts), args)
        if op == "ratio":
            return _made(_unless_null(pl.when(parts[1] > 0).then(parts[0] / parts[1]).otherwise(math.inf), args), args)
        return _made(_unless_null(FUNCTIONS[op](*parts), args), args)


def _made(expr: pl.Expr, args: list[_Column]) -> _Column:
    stage, depth = max(each.stage for each in args), max(each.depth for each in args)
    return _Column(expr, any(each.nullable for each in args), stage, depth + 1)


def _unless_null(value: pl.Expr, args: list[_Column]) -> pl.Expr:
    present = [each.expr.is_not_null() for each in args if each.nullable]
    return pl.when(reduce(operator.and_, present)).then(value) if present else value
