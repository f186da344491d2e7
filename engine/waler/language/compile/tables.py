"""Compiles decision tables and interpolation tables."""

from waler.base.errors import Fault
from waler.base.numbers import COMPARE
from waler.language.compile.conditions import Expressions
from waler.language.model import items as m
from waler.language.plan.types import Axis, Grid, Quantity, Row, Rows, Term, Test
from waler.language.plan.walk import YES, all_of, negation


def table_bodies(table: m.Table, targets: list[Quantity], compiler: Expressions) -> list[Rows | Grid]:
    """One body for each of the table's results."""
    if table.policy == "interpolated":
        return [_grid(table, index, target, compiler) for index, target in enumerate(targets)]
    scope = compiler.scope
    columns = tuple(scope.each(lambda heading: _column(heading, compiler), table.inputs))
    rows: list[list[Row]] = [[] for _ in targets]
    for row in table.rows:
        tests = []
        for heading, match in zip(table.inputs, row.matches, strict=True):
            with scope.names.collecting(scope.section):
                tests.append(_cell_test(heading, match, compiler))
        cells = tuple(match.text for match in row.matches)
        for built, result, target in zip(rows, row.results, targets, strict=True):
            with scope.names.collecting(scope.section):
                built.append(Row(all_of(tests), compiler.result(result, target), cells, row.span, row.amendment))
    return [Rows(tuple(built), table.policy == "first", columns) for built in rows]


def _name(heading: m.Word) -> m.Expr:
    return m.Expr(op="name", text=heading.text, span=heading.span)


def _column(heading: m.Word, compiler: Expressions) -> Term:
    if part := compiler.scope.parameters.get(heading.text):
        return Term("fixed", name=heading.text, text=part)
    return compiler.reference(_name(heading))[0]


def _cell_test(heading: m.Word, match: m.Match, compiler: Expressions) -> Test:
    subject = m.Expr(op="name", text=heading.text, span=match.span)
    if match.op == "any":
        return YES
    if match.op == "bounds":
        tests = [compiler.test(m.Expr(op=op, args=(subject, bound), span=match.span)) for op, bound in match.bounds]
        if _never_both(tests):
            raise Fault("malformed-table", "No number meets this cell. Put its low end first.", match.span)
        return all_of(tests)
    if match.op == "truth":
        return compiler.test(subject) if match.truth else negation(compiler.test(subject))
    test = compiler.test(m.Expr(op="is", text=heading.text, choices=match.choices, span=match.span))
    return test if match.op == "choices" else negation(test)


def _never_both(bounds: list[Test]) -> bool:
    ends = {bound.op[0]: bound.sides[1].constant for bound in bounds}
    low, high = ends.get(">"), ends.get("<")
    strict = any(bound.op in ("<", ">") for bound in bounds)
    return low is not None and high is not None and COMPARE[">=" if strict else ">"](low, high)


def _grid(table: m.Table, column: int, target: Quantity, compiler: Expressions) -> Grid:
    if len(table.inputs) != 1 or target.type != "number":
        message = "An interpolated table has one column before the ||, and gives numbers."
        raise Fault("malformed-table", message, table.span)
    axes = [_axis(table.inputs[0], [row.matches[0] for row in table.rows], compiler)]
    if table.across:
        axes.append(_axis(table.across, list(table.across_points), compiler))
    cells = tuple(
        tuple(
            compiler.constant(cell, target.dimension, f"'{target.name}'")
            for cell in (row.results if table.across else row.results[column : column + 1])
        )
        for row in table.rows
    )
    if axes[0].headings[0] != table.rows[0].matches[0].text:
        cells = cells[::-1]
    if table.across and axes[1].headings[0] != table.across_points[0].text:
        cells = tuple(row[::-1] for row in cells)
    return Grid(tuple(axes), cells)


def _axis(heading: m.Word, matches: list[m.Match], compiler: Expressions) -> Axis:
    term, dimension = compiler.measure(_name(heading))
    assert dimension is not None
    points = []
    for match in matches:
        if len(match.bounds) != 1 or match.bounds[0][0] not in ("=", "<=", ">="):
            message = "Interpolation needs one number here; <= on the least or >= on the greatest holds it beyond."
            raise Fault("malformed-table", message, match.span)
        points.append((compiler.constant(match.bounds[0][1], dimension, f"'{heading.text}'"), match))
    if len(points) < 2:
        raise Fault("malformed-table", "Interpolation needs at least two points.", matches[0].span)
    if points[0][0] > points[-1][0]:
        points.reverse()
    for index, (point, match) in enumerate(points):
        if index and not COMPARE[">"](point, points[index - 1][0]):
            message = "This point is repeated or out of order. Sort the points, rising or falling."
            raise Fault("malformed-table", message, match.span)
        if match.bounds[0][0] not in ("=", {0: "<=", len(points) - 1: ">="}.get(index)):
            raise Fault("malformed-table", "Only the least point takes <=, and only the greatest >=.", match.span)
    return Axis(
        at=compiler.finish(term, heading.span),
        points=tuple(point for point, _ in points),
        headings=tuple(match.text for _, match in points),
        holds_below=points[0][1].bounds[0][0] == "<=",
        holds_above=points[-1][1].bounds[0][0] == ">=",
    )
