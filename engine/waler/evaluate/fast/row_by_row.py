"""The columns that Polars cannot work out: those that rest on lists, records or procedures."""

from collections.abc import Mapping
from typing import NamedTuple

import polars as pl

from waler.base.units import Unit
from waler.evaluate.fast import program as g
from waler.evaluate.fast.scalar import compile_for_values
from waler.evaluate.fast.thresholds import BASE
from waler.language.values import Numbers

LIST = pl.List(pl.Float64)


class Input(NamedTuple):
    """A column that has been checked: Float64 numbers of `unit`, booleans, an Enum of canonical choices, or lists."""

    series: pl.Series
    unit: Unit = BASE

    def in_base(self, rows: pl.Series) -> pl.Series:
        cells = self.series.gather(rows)
        return cells * self.unit.factor + self.unit.offset if cells.dtype == pl.Float64 else cells


def facts_of(row: Mapping[str, object]) -> dict[str, object]:
    return {name: Numbers(cell) if type(cell) is list else cell for name, cell in row.items() if cell is not None}


def alike(columns: pl.DataFrame, rows: int) -> tuple[pl.Series, pl.Series]:
    """The first of each set of rows that have the same cells, and the place of each row's set among those."""
    if not columns.width:
        return pl.int_range(min(rows, 1), dtype=pl.UInt32, eager=True), pl.zeros(rows, pl.UInt32, eager=True)
    numbered = columns.with_row_index("#")
    firsts = numbered.select(pl.col("#").min().over(columns.columns)).to_series()
    is_first = firsts == numbered["#"]
    return is_first.arg_true(), is_first.cum_sum().gather(firsts) - 1


class RowByRow:
    """Generated Python gives all the columns in one call, made once for rows that are alike in the facts it reads."""

    def __init__(self, program: g.Program, outputs: Mapping[str, g.Expr]) -> None:
        self._columns = list(outputs)
        self._case = compile_for_values(program, list(outputs.values()))
        self._facts = {used.name for used in g.uses(program, outputs.values()) if not isinstance(used, g.Bound)}

    def over(self, inputs: Mapping[str, Input], rows: int) -> dict[str, pl.Series]:
        firsts, places = alike(pl.DataFrame({name: inputs[name].series for name in self._facts}), rows)
        distinct = pl.DataFrame({"": firsts, **{name: inputs[name].in_base(firsts) for name in self._facts}})
        results = [self._case(facts_of(row)) for row in distinct.iter_rows(named=True)]
        return {
            name: _series([result[index] for result in results]).gather(places)
            for index, name in enumerate(self._columns)
        }


def _series(cells: list[object]) -> pl.Series:
    if any(isinstance(cell, Numbers) for cell in cells):
        return pl.Series([list(cell) if isinstance(cell, Numbers) else None for cell in cells], dtype=LIST)
    return pl.Series(cells, dtype=pl.Boolean if bool in map(type, cells) else pl.Float64)
