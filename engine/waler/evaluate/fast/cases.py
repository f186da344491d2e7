"""The rows of a frame as cases: columns for generated code, and facts for the interpreter."""

import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import reduce

import polars as pl

from waler.evaluate.facts.implied import spellings_of_several
from waler.evaluate.facts.values import known
from waler.evaluate.fast.columns import Checked, given_twice, joined_faults
from waler.evaluate.fast.lowering import Lowering
from waler.evaluate.fast.row_by_row import Input
from waler.language.plan.plan import Plan
from waler.language.values import Given, Numbers


class Cases:
    """Rows of facts that have been checked, over facts that all rows share."""

    def __init__(self, plan: Plan, columns: Mapping[str, Checked], shared: Mapping[str, Given], rows: int) -> None:
        self.plan, self.shared, self.rows = plan, shared, rows
        self.inputs = {name: each.input for name, each in columns.items() if each.input.series.null_count() < rows}
        self.sometimes = [name for name, each in self.inputs.items() if each.series.has_nulls()]
        self.always = [name for name in self.inputs if name not in self.sometimes]
        causes = [f"{name}: " + each.faults for name, each in columns.items() if each.faults is not None]
        self.faults = joined_faults([*causes, given_twice(columns)])
        """The causes for each row that has a bad cell."""
        self._readings = {f"{name}!": each.readings for name, each in columns.items() if each.apart is not None}
        self._places = pl.DataFrame({f"{name}!": each.apart for name, each in columns.items() if each.readings})
        replacing = (self.inputs[name].series for name in spellings_of_several(shared) if name in self.inputs)
        cells = [each.is_not_null() for each in (*self._places, *replacing)]
        self.apart = reduce(operator.or_, cells) if cells else None
        """Whether each row is left to the interpreter: a cell is no plain value, or replaces a spelling of several."""

    def lowering(self) -> Lowering:
        return Lowering(self.plan, self.always, self.sometimes, self.shared)

    def plain(self, rows: pl.Series) -> pl.Series:
        """Those of the rows that are not `apart`."""
        return rows if self.apart is None else rows.filter(~self.apart.gather(rows))

    def inputs_of(self, rows: pl.Series) -> dict[str, Input]:
        """The rows are in order."""
        if len(rows) == self.rows:
            return self.inputs
        return {name: Input(series.gather(rows), unit) for name, (series, unit) in self.inputs.items()}

    def facts_of(self, row: int) -> dict[str, Given]:
        """For a row that is not `apart`."""
        facts = dict(self.shared)
        for name, (series, unit) in self.inputs.items():
            cell = series[row]
            if cell is not None:
                is_list = isinstance(cell, pl.Series)
                facts[name] = unit.to_base(cell) if type(cell) is float else Numbers(cell) if is_list else cell
        return known(facts)

    def distinct(self, rows: pl.Series) -> Iterator[tuple[dict[str, Given], list[int]]]:
        """The facts of some rows, for the interpreter, once for each set of rows that have the same."""
        keys = {name: each.in_base(rows) for name, each in self.inputs.items()}
        keys |= {each.name: each.gather(rows) for each in self._places}
        chosen = pl.DataFrame({"": rows, **keys})
        grouped = (
            chosen.group_by(list(keys), maintain_order=True).agg(pl.col(""))
            if keys
            else chosen.select(pl.col("").implode())
        )
        for row in grouped.iter_rows(named=True):
            places, facts = row.pop(""), dict(self.shared)
            for name, value in row.items():
                if type(value) is list:
                    facts[name] = Numbers(value)
                elif value is not None:
                    facts |= self._readings[name][value] if name in self._readings else {name: value}
            yield known(facts), places

    def settled(
        self,
        found: pl.DataFrame,
        rows: pl.Series,
        cells_for: Callable[[dict[str, Given]], Sequence[object]],
        advance: Callable[[int], None] | None = None,
    ) -> pl.DataFrame:
        """`found` with each of its `rows` worked out afresh from the facts. `advance` is told as rows are done."""
        if rows.is_empty():
            return found
        order: list[int] = []
        results: list[Sequence[object]] = []
        for facts, places in self.distinct(rows):
            order += places
            results += [cells_for(facts)] * len(places)
            if advance:
                advance(len(places))
        return with_rows(found, pl.Series(order), table_of(results, found.schema))


def table_of(rows: Sequence[Sequence[object]], schema: pl.Schema) -> pl.DataFrame:
    columns = ([row[place] for row in rows] for place in range(len(schema)))
    return pl.DataFrame(
        [pl.Series(name, cells, schema[name], strict=False) for name, cells in zip(schema, columns, strict=True)]
    )


def with_rows(frame: pl.DataFrame, places: pl.Series, rows: pl.DataFrame) -> pl.DataFrame:
    """The frame with `rows` instead of those that it has at `places`."""
    order = pl.int_range(frame.height, eager=True).scatter(places, pl.int_range(rows.height, eager=True) + frame.height)
    return pl.concat([frame, rows])[order]
