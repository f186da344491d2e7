"""`waler batch`: a verdict, or some values, for each row of a table."""

from __future__ import annotations

import contextlib
import math
import sys
import time
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

import click

from waler.apps.cli import options, status
from waler.apps.cli.basis import show_caution, show_notes
from waler.apps.cli.inputs import chosen_element, open_inputs
from waler.apps.cli.outputs import table_format, verify_apart
from waler.apps.cli.page import Page
from waler.apps.cli.terminal import complain, harmless, say, say_json
from waler.base.extras import require_extra
from waler.base.numbers import show, show_ratio
from waler.evaluate.facts.values import read_assignments
from waler.evaluate.interpret.answer import envelope
from waler.evaluate.interpret.summary import in_words

if TYPE_CHECKING:
    import polars as pl

    from waler.schedules.schedule import Schedule

_WORST_FIRST = {"bad_input": status.BAD_INPUT, "fail": status.FAILED, "incomplete": status.OPEN}
_QUIET_SECONDS, _REDRAW_SECONDS = 1.0, 0.2


@click.command()
@click.argument("table")
@options.overrides_argument
@click.option("--value", "values", multiple=True, metavar="NAME", help="Give this in place of verdicts. Repeatable.")
@click.option("--output", "-o", metavar="FILE", help="The file to write: .csv, .tsv, .xlsx or .parquet.")
@click.option("--sheet", metavar="NAME", help="Which sheet of a workbook, if several hold facts.")
@click.option("--column", "columns", multiple=True, metavar="HEADER=FACT", help="Read a column as a fact. Repeatable.")
@click.option("--ignore", "ignored", multiple=True, metavar="HEADER", help="Do not read this column. Repeatable.")
@options.only_option
@options.element_options
def batch(
    table: str,
    overrides: tuple[str, ...],
    values: tuple[str, ...],
    output: str | None,
    sheet: str | None,
    columns: tuple[str, ...],
    ignored: tuple[str, ...],
    only: tuple[str, ...],
    job: str | None,
    element: str | None,
    edition: str | None,
    spec: str | None,
    units: str | None,
    as_json: bool,
) -> None:
    """Give a verdict, or values, for each row of a table.

    TABLE is a CSV, TSV, Excel or Parquet file; `waler new schedule` starts one. --job and each FACT=VALUE give what a
    row leaves blank. The exit status is that of the worst row.
    """
    require_extra("tables", "polars")
    from waler.schedules.headers import Headers
    from waler.schedules.schedule import Schedule
    from waler.schedules.writing import write_table

    if only and values:
        raise click.UsageError("--only narrows a verdict, and --value gives none. Leave one of them out.")
    format_name = "" if output is None else table_format(output)
    if output is not None:
        verify_apart(output, table=table, job=job)
    raw, plan, system = open_inputs(job, edition, spec, units)
    shared = chosen_element(plan, raw, element, overrides)
    shared = shared._replace(only=only or shared.only)
    schedule = Schedule(Headers(plan, columns, ignored), table, sheet, shared, values, system)
    given = read_assignments(overrides)
    schedule.warnings += [
        f"{column.quantity.name} has a column, so the value on the command line fills only its blank cells."
        for column in schedule.fact_columns
        if column.quantity.name in given
    ]
    with _progress() as advance:
        frames = list(schedule.results(advance)) if output is None else []
        if output is not None:
            write_table(output, format_name, schedule.headers, schedule.results(advance), marked=schedule.marked)
    for warning in schedule.warnings:
        complain(f"{table}: warning: {warning}")
    counts = {outcome: schedule.counts[outcome] for outcome in (*_WORST_FIRST, "determined" if values else "pass")}
    if as_json:
        rows = _records(schedule, frames) if output is None else None
        say_json(
            {
                **envelope(plan),
                "counts": counts,
                "summary": list(map(str, schedule.summary_lines.lines())),
                "columns": schedule.account.as_json(),
                "warnings": [*schedule.warnings, *plan.edition.notes],
                "rows": rows,
            }
        )
    else:
        if output is None:
            _show_rows(schedule, frames, cautioned=bool(plan.edition.caution))
        sources = [*([job] if job else []), *(["the command line"] if given else [])]
        for line in schedule.account.lines(sources):
            say(line)
        tally = ", ".join(f"{count:,} {in_words(outcome)}" for outcome, count in counts.items() if count)
        scope = f" Only {', '.join(shared.only)} checked." if shared.only and not values else ""
        say(f"Rows: {tally}.{scope} Edition {plan.edition.name}, rules {plan.digest}.")
        for said in schedule.summary_lines.lines():
            say(str(said))
        show_caution(Page(), plan)
        show_notes(Page(), plan, plan.edition.notes)
        if output is not None:
            say(f"Wrote {output}")
    for row, cause in schedule.first_errors if output is not None else ():
        complain(f"{output}: row {row + 1}: {cause}")
    raise click.exceptions.Exit(next((code for outcome, code in _WORST_FIRST.items() if counts[outcome]), status.OK))


@contextlib.contextmanager
def _progress() -> Iterator[Callable[[int], None]]:
    due, done, line = time.monotonic() + _QUIET_SECONDS, 0, ""
    on_terminal = sys.stderr is not None and sys.stderr.isatty()

    def advance(rows: int) -> None:
        nonlocal due, done, line
        done += rows
        if on_terminal and time.monotonic() >= due:
            due, line = time.monotonic() + _REDRAW_SECONDS, f"{done:,} rows done"
            click.echo(f"\r{line}", err=True, nl=False)

    try:
        yield advance
    finally:
        if line:
            click.echo(f"\r{' ' * len(line)}\r", err=True, nl=False)


def _records(schedule: Schedule, frames: list[pl.DataFrame]) -> list[dict[str, object]]:
    from waler.schedules.headers import distinct_headers
    from waler.schedules.writing import flattened

    names = distinct_headers(schedule.headers)
    return [
        {
            name: str(cell) if isinstance(cell, float) and not math.isfinite(cell) else cell
            for name, cell in zip(names, row, strict=True)
        }
        for frame in frames
        for row in flattened(frame).iter_rows()
    ]


def _show_rows(schedule: Schedule, frames: list[pl.DataFrame], *, cautioned: bool) -> None:
    """Where the whole table is too wide, the facts are left out. A caution is told once, and not on each row."""

    def text(place: int, cell: object) -> str:
        if place >= schedule.own_width and isinstance(cell, float):
            return show_ratio(cell) if place in schedule.ratio_places else show(cell)
        return "" if cell is None else harmless(" ".join(str(cell).split()))

    page = Page()
    head = ["row", *(text(0, header) for header in schedule.headers)]
    cells = (row for frame in frames for row in frame.iter_rows())
    rows = [[str(number), *map(text, range(len(row)), row)] for number, row in enumerate(cells, 1)]
    if cautioned:
        head, *rows = (row[:-1] for row in [head, *rows])
    if not page.fits([head, *rows]):
        facts = {column.place + 1 for column in schedule.fact_columns}
        head, *rows = ([cell for place, cell in enumerate(row) if place not in facts] for row in [head, *rows])
    page.table(rows, head=head)
    say("")
