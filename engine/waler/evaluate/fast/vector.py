"""Generates Polars expressions for a frame of cases. Null stands for open.

Polars would let a null or a NaN through `when`, `max_horizontal` and comparisons, so each is handled here. An
expression that cannot be null, by its inputs and the bounds on its numbers, skips that work.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Hashable, Mapping
from functools import reduce
from typing import Any, NamedTuple, assert_never

import polars as pl

from waler.base.numbers import MIRRORED, TOLERANCE
from waler.evaluate.fast import program as g
from waler.evaluate.fast.program import Expr, Program, uses
from waler.evaluate.fast.row_by_row import LIST, Input, RowByRow
from waler.evaluate.fast.thresholds import BASE, plain_comparisons
from waler.evaluate.fast.vector_math import FUNCTIONS, always_finite, guarded, hides_nulls, interpolated
from waler.evaluate.prove.intervals import Bounds
from waler.language.plan.arithmetic import bind
from waler.language.plan.plan import Plan
from waler.language.tree import Formula
from waler.language.values import Numbers

_OPERATORS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq}
_DEEPEST_INLINE = 12


class _Column(NamedTuple):
    expr: pl.Expr
    nullable: bool
    stage: int = 0
    """How many rounds of shared columns have to come before it."""
    depth: int = 0
    is_text: bool = False
    """It holds the codes of choices or sections."""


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
        self._in_python = RowByRow(program, writer.in_python) if writer.in_python else None
        self._names, self._stages = writer.names, [writer.stages[stage] for stage in sorted(writer.stages)]

    def over(self, inputs: Mapping[str, Input], rows: int) -> pl.LazyFrame:
        columns = {self._names[name]: each.series.to_physical() for name, each in inputs.items()}
        columns |= self._in_python.over(inputs, rows) if self._in_python else {}
        frame = pl.DataFrame(columns or {"row": pl.repeat(True, rows, eager=True)}).lazy()
        for stage in self._stages:
            frame = frame.with_columns(stage)
        return frame.with_columns(**self._results).select(list(self._results))


class _Writer:
    def __init__(self, plan: Plan, program: Program, inputs: Mapping[str, Input], outputs: list[Expr]) -> None:
        self.program, self.inputs = program, inputs
        self.names = {name: f"x{index}" for index, name in enumerate(inputs)}
        self.stages: dict[int, list[pl.Expr]] = {}
        self.in_python: dict[str, Expr] = {}
        self._bounds = Bounds(plan)
        self._codes: dict[str, int] = {}
        self._bound: dict[int, _Column] = {}
        self._converted: dict[str, _Column] = {}
        counts = uses(program, outputs, into_calls=False)
        for number in sorted(used.number for used in counts if isinstance(used, g.Bound)):
            expr = program.bound[number]
            column = self._from_python(g.Bound(number)) if isinstance(expr, g.Called) else self.column(expr)
            once = counts[g.Bound(number)] == 1 and column.depth < _DEEPEST_INLINE
            self._bound[number] = column if once else self._shared(column)

    def _shared(self, column: _Column) -> _Column:
        if not column.depth:
            return column
        stage = self.stages.setdefault(column.stage, [])
        name = f"v{column.stage}_{len(stage)}"
        stage.append(column.expr.alias(name))
        return _Column(pl.col(name), column.nullable, column.stage + 1, is_text=column.is_text)

    def _from_python(self, expr: Expr) -> _Column:
        name = f"p{len(self.in_python)}"
        self.in_python[name] = expr
        return _Column(pl.col(name), nullable=True)

    def _code(self, text: str) -> int:
        return self._codes.setdefault(text, len(self._codes))

    def _categories(self, expr: Expr) -> list[str] | None:
        dtype = self.inputs[expr.name].series.dtype if isinstance(expr, g.Fact) else None
        return dtype.categories.to_list() if isinstance(dtype, pl.Enum) else None

    def result(self, expr: Expr) -> pl.Expr:
        column = self.column(expr)
        if not column.is_text:
            return column.expr
        return column.expr.replace_strict({code: text for text, code in self._codes.items()}, return_dtype=pl.String)

    def column(self, expr: Expr) -> _Column:
        match expr:
            case g.Bound():
                return self._bound[expr.number]
            case g.Fact():
                return self._input(expr)
            case g.Constant():
                return self._constant(expr.value)
            case g.NoValue():
                return _Column(pl.lit(None), nullable=True)
            case g.Present():
                return _Column(pl.col(self.names[expr.name]).is_not_null(), nullable=False, depth=1)
            case g.Compared():
                return self._compare(expr.comparator, expr.left, expr.right)
            case g.Among():
                return self._among(expr.subject, expr.choices)
            case g.Select():
                return self._select(expr)
            case g.Arithmetic():
                return self._formula(expr.formula, self._numbers(expr))
            case g.Negated() | g.Joined():
                args = [self.column(part) for part in g.parts_of(expr)]
                parts = [each.expr.cast(pl.Boolean) if each.nullable else each.expr for each in args]
                if isinstance(expr, g.Negated):
                    return _made(~parts[0], args)
                return _made(reduce(operator.or_ if expr.decisive else operator.and_, parts), args)
            case g.Interpolated():
                args = list(map(self._shared, self._numbers(expr)))
                return _made(interpolated(expr.grid, [each.expr for each in args]), args)._replace(nullable=True)
            case g.Identical():
                args = self._numbers(expr)
                return _made(args[0].expr == args[1].expr, args)
            case g.Ratio():
                demand, capacity = args = list(map(self._shared, self._numbers(expr)))
                ratio = pl.when(capacity.expr > 0).then(demand.expr / capacity.expr).otherwise(math.inf)
                return _made(_unless_null(ratio, args), args)
            case g.Combined():
                args = self._numbers(expr)
                parts = [each.expr for each in args]
                if expr.by == "sum":
                    return _made(reduce(operator.add, parts), args)
                return _made(_unless_null(FUNCTIONS[expr.by](*parts), args), args)
            case g.Called() | g.Itemwise():
                return self._from_python(expr)
            case g.ItemInHand():
                raise AssertionError("an item lies within a loop, which Python runs")
            case _:
                assert_never(expr)

    def _constant(self, value: object) -> _Column:
        if isinstance(value, str):
            return _Column(pl.lit(self._code(value), pl.UInt16), nullable=False, is_text=True)
        if isinstance(value, Numbers):
            return _Column(pl.lit(list(value), LIST), nullable=False)
        return _Column(pl.lit(value).cast(pl.Float64) if isinstance(value, float) else pl.lit(value), nullable=False)

    def _numbers(self, expr: Expr) -> list[_Column]:
        return [self._number(self.column(part)) for part in g.parts_of(expr)]

    def _number(self, column: _Column) -> _Column:
        return self._shared(column._replace(expr=column.expr.cast(pl.Float64))) if column.nullable else column

    def _input(self, fact: g.Fact) -> _Column:
        if fact.name not in self._converted:
            series, unit = self.inputs[fact.name]
            raw, categories = pl.col(self.names[fact.name]), self._categories(fact)
            if categories is not None:
                raw = raw.replace_strict(dict(enumerate(map(self._code, categories))), return_dtype=pl.UInt16)
            elif unit != BASE:
                raw = raw * unit.factor + unit.offset if unit.offset else raw * unit.factor
            is_text = categories is not None
            column = _Column(raw, series.has_nulls(), depth=int(is_text or unit != BASE), is_text=is_text)
            self._converted[fact.name] = self._shared(column)
        return self._converted[fact.name]

    def _raw(self, fact: g.Fact) -> _Column:
        return _Column(pl.col(self.names[fact.name]), self.inputs[fact.name].series.has_nulls())

    def _among(self, subject: Expr, choices: frozenset[str]) -> _Column:
        categories = self._categories(subject)
        if categories is None or not isinstance(subject, g.Fact):
            column, codes = self._shared(self.column(subject)), [self._code(choice) for choice in sorted(choices)]
        else:
            column, codes = self._raw(subject), [code for code, text in enumerate(categories) if text in choices]
        never = column.expr != column.expr
        return _made(reduce(operator.or_, (column.expr == code for code in codes)) if codes else never, [column])

    def _compare(self, op: str, left: Expr, right: Expr) -> _Column:
        if isinstance(left, g.Constant):
            op, left, right = MIRRORED[op], right, left
        if isinstance(right, g.Constant) and math.isfinite(right.value):
            if isinstance(left, g.Fact):
                column, unit = self._raw(left), self.inputs[left.name].unit
            else:
                column, unit = self._number(self.column(left)), BASE
            plain = plain_comparisons(op, right.value, unit)
            column = self._shared(column) if len(plain) > 1 else column
            holds = reduce(operator.and_, (_OPERATORS[sign](column.expr, bound) for sign, bound in plain))
            return _made(~holds if op == "!=" else holds, [column])
        sides = [self._shared(self._number(self.column(side))) for side in (left, right)]
        a, b = (side.expr for side in sides)
        gap = (a - b).abs()
        same = (a == b) | (gap.is_finite() & ((gap <= TOLERANCE * a.abs()) | (gap <= TOLERANCE * b.abs())))
        table = {"=": same, "!=": ~same, "<": (a < b) & ~same, ">": (a > b) & ~same, "<=": (a < b) | same}
        return _made(table.get(op, (a > b) | same), sides)

    def _select(self, select: g.Select) -> _Column:
        options: list[tuple[_Column, Expr]] = []
        for test, value in select.options:
            condition = self.column(test)
            # Each `when` is a pass over the rows, so neighbours that give the same value become one.
            if options and options[-1][1] == value and not (condition.nullable or options[-1][0].nullable):
                before = options.pop()[0]
                condition = _made(before.expr | condition.expr, [before, condition])
            options.append((condition, value))
        chain: Any = pl
        used = [otherwise := self.column(select.otherwise)]
        for condition, value in options:
            if condition.nullable:
                condition = self._shared(condition._replace(expr=condition.expr.cast(pl.Boolean)))
                chain = chain.when(condition.expr.is_null()).then(None)
            used += [condition, result := self.column(value)]
            chain = chain.when(condition.expr).then(result.expr)
        return _made(chain.otherwise(otherwise.expr), used)._replace(is_text=any(each.is_text for each in used))

    def _formula(self, formula: Formula, args: list[_Column]) -> _Column:
        args = [self._shared(each) if formula.code.count(f"{{{slot}}}") > 1 else each for slot, each in enumerate(args)]
        if not always_finite(formula, self._bounds):
            args = [self._shared(each) for each in args]
            value = guarded(formula, [each.expr for each in args])
            return _made(_unless_null(value, args), args)._replace(nullable=True)
        value = bind(formula.code, len(args), FUNCTIONS)(*(each.expr for each in args))
        return _made(_unless_null(value, args) if hides_nulls(formula) else value, args)


def _made(expr: pl.Expr, args: list[_Column]) -> _Column:
    stage, depth = max(each.stage for each in args), max(each.depth for each in args)
    return _Column(expr, any(each.nullable for each in args), stage, depth + 1)


def _unless_null(value: pl.Expr, args: list[_Column]) -> pl.Expr:
    present = [each.expr.is_not_null() for each in args if each.nullable]
    return pl.when(reduce(operator.and_, present)).then(value) if present else value
