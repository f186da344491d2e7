"""Compiles decision tables and interpolation tables."""

from collections.abc import Sequence
from typing import NamedTuple

from waler.base.errors import Fault
from waler.base.numbers import COMPARE
from waler.base.units import PLAIN
from waler.language import tree as t
from waler.language.compile.conditions import Expressions
from waler.language.compile.references import resolve
from waler.language.logic import all_of
from waler.language.model import items as m
from waler.language.model.expressions import as_term
from waler.language.plan.selection import Selection
from waler.language.plan.types import Axis, Fixed, Grid, Quantity, Row, Rows


def rows_of(rows: Sequence[Row], first_match: bool, columns: tuple[t.Term | Fixed, ...] = ()) -> Rows:
    return Rows(tuple(rows), Selection(tuple(row.test for row in rows), first_match), columns)


def table_bodies(table: m.Table, targets: list[Quantity], compiler: Expressions) -> list[Rows | Grid]:
    """One body for each of the table's results."""
    if table.policy == "interpolated":
        return [_grid(table, index, target, compiler) for index, target in enumerate(targets)]
    scope = compiler.scope
    columns = tuple(scope.each(lambda heading: _column(heading, compiler), table.inputs))
    rows: list[list[Row]] = [[] for _ in targets]
    for row in table.rows:
        tests = []
        for cell in row.matches:
            with scope.names.collecting(scope.section):
                tests.append(_cell_test(cell, compiler))
        cells = tuple(cell.text for cell in row.matches)
        for built, result, target in zip(rows, row.results, targets, strict=True):
            with scope.names.collecting(scope.section):
                built.append(Row(all_of(tests), compiler.result(result, target), cells, row.span, row.amendment))
    return [rows_of(built, table.policy == "first", columns) for built in rows]


def _column(heading: m.Word, compiler: Expressions) -> t.Term | Fixed:
    scope, written = compiler.scope, t.Name(heading.text, span=heading.span)
    if part := scope.parameters.get(heading.text):
        return Fixed(heading.text, part)
    known = scope.names.quantity(scope.full_name(heading.text, heading.span))
    in_words = known and known.type in ("flag", "choice", "text")
    return resolve(written, scope)[0] if in_words else compiler.measure(written).term


def _cell_test(cell: m.Cell, compiler: Expressions) -> t.Test:
    test = compiler.test(cell.test)
    bounds = [part for part in test.parts if isinstance(part, t.Compare)] if isinstance(test, t.AllOf) else []
    ends = {bound.comparator[0]: bound.right.constant for bound in bounds}
    low, high = ends.get(">"), ends.get("<")
    strict = any(bound.comparator in ("<", ">") for bound in bounds)
    if low is not None and high is not None and COMPARE[">=" if strict else ">"](low, high):
        raise Fault("malformed-table", "No number meets this cell. Put its low end first.", cell.span)
    return test


def _grid(table: m.Table, column: int, target: Quantity, compiler: Expressions) -> Grid:
    if len(table.inputs) != 1 or target.type not in ("number", "list"):
        message = "An interpolated table has one column before the ||, and gives numbers."
        raise Fault("malformed-table", message, table.span)
    axes = [_axis(table.inputs[0], [row.matches[0] for row in table.rows], compiler)]
    if table.across:
        axes.append(_axis(table.across, table.across_points, compiler))
    cells = tuple(
        tuple(
            compiler.constant(as_term(cell), target.dimension, f"'{target.name}'")
            for cell in (row.results if table.across else row.results[column : column + 1])
        )
        for row in table.rows
    )
    if axes[0].headings[0] != table.rows[0].matches[0].text:
        cells = cells[::-1]
    if table.across and axes[1].headings[0] != table.across_points[0].text:
        cells = tuple(row[::-1] for row in cells)
    return Grid(tuple(axes), cells)


class _Point(NamedTuple):
    at: float
    comparator: t.Comparator
    cell: m.Cell


def _axis(heading: m.Word, cells: Sequence[m.Cell], compiler: Expressions) -> Axis:
    term, dimension = compiler.measure(t.Name(heading.text, span=heading.span))
    points = []
    for cell in cells:
        if not isinstance(cell.test, t.Compare) or cell.test.comparator not in ("=", "<=", ">="):
            message = "Interpolation needs one number here; <= on the least or >= on the greatest holds it beyond."
            raise Fault("malformed-table", message, cell.span)
        at = compiler.constant(cell.test.right.term, dimension or PLAIN, f"'{heading.text}'")
        points.append(_Point(at, cell.test.comparator, cell))
    if len(points) < 2:
        raise Fault("malformed-table", "Interpolation needs at least two points.", cells[0].span)
    if points[0].at > points[-1].at:
        points.reverse()
    for index, (at, comparator, cell) in enumerate(points):
        if index and not COMPARE[">"](at, points[index - 1].at):
            message = "This point is repeated or out of order. Sort the points, rising or falling."
            raise Fault("malformed-table", message, cell.span)
        if comparator not in ("=", {0: "<=", len(points) - 1: ">="}.get(index)):
            raise Fault("malformed-table", "Only the least point takes <=, and only the greatest >=.", cell.span)
    return Axis(
        at=compiler.finish(term, heading.span),
        points=tuple(point.at for point in points),
        headings=tuple(point.cell.text for point in points),
        holds_below=points[0].comparator == "<=",
        holds_above=points[-1].comparator == ">=",
    )
