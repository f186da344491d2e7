"""Checks a column of facts, as `facts.values` checks one."""

from typing import NamedTuple

import polars as pl

from waler.base.units import Unit
from waler.facts.values import read_value
from waler.fast.cells import with_unit
from waler.fast.thresholds import BASE, equal_range
from waler.fast.vector import Input
from waler.plan.plan import Plan
from waler.plan.types import Quantity, Value

_PLAIN_NUMBER = r"^-?(\d+|\d*\.(\d{1,2}|\d{2}[1-9]|\d{4,}))$"
"""Not 1.500, which some people write for 1500."""


class Checked(NamedTuple):
    input: Input
    """Null where a cell is blank or bad."""
    faults: pl.Series | None
    """The cause for each bad cell, or None if there are none."""


def check_column(
    plan: Plan, quantity: Quantity, series: pl.Series, unit_text: str | None, unit: Unit | None
) -> Checked:
    """`unit` is that of a plain number in the column, or None where a plain number is not enough."""
    dtype = series.dtype
    if quantity.type == "flag" and dtype == pl.Boolean:
        return Checked(Input(series), None)
    if quantity.type == "choice" and isinstance(dtype, pl.Enum) and set(dtype.categories) <= set(quantity.choices):
        return Checked(Input(series), None)
    if quantity.type not in ("number", "whole") or unit is None:
        return _cell_by_cell(plan, quantity, series, unit_text)
    if dtype.is_numeric():
        numbers = series.cast(pl.Float64)
    else:
        series = series.cast(pl.String)
        numbers = series.set(~series.str.contains(_PLAIN_NUMBER).fill_null(False), None).cast(pl.Float64)
    low, high = equal_range(quantity.low or 0.0, unit)[0], equal_range(quantity.high or 0.0, unit)[1]
    whole = quantity.type == "whole" and not dtype.is_integer()
    least, greatest = numbers.nan_min(), numbers.max()
    within = isinstance(least, float) and isinstance(greatest, float) and low <= least and greatest <= high
    if within and not whole and numbers.null_count() == series.null_count():
        return Checked(Input(numbers, unit), None)
    plain = (numbers.is_between(low, high) & ((numbers % 1 == 0) | (not whole))).fill_null(False)
    rest, faults = _cell_by_cell(plan, quantity, series.set(plain, None), unit_text)
    return Checked(Input((numbers * unit.factor + unit.offset).zip_with(plain, rest.series), BASE), faults)


def _cell_by_cell(plan: Plan, quantity: Quantity, series: pl.Series, unit_text: str | None) -> Checked:
    """Each distinct cell is read once, by the same reader as a job's facts."""
    series = series if series.dtype.is_numeric() or series.dtype == pl.Boolean else series.cast(pl.String)
    cells = series.drop_nulls().unique()
    values: list[Value | None] = []
    causes: list[str | None] = []
    for cell in cells:
        try:
            blank = isinstance(cell, str) and not cell.strip()
            values.append(None if blank else read_value(with_unit(cell, unit_text), quantity, plan.units))
            causes.append(None)
        except ValueError as error:
            values.append(None)
            causes.append(str(error))
    dtypes: dict[str, pl.DataType] = {"flag": pl.Boolean(), "choice": pl.Enum(quantity.choices), "text": pl.String()}
    read = pl.Series(values, dtype=dtypes.get(quantity.type, pl.Float64()))
    places = series.replace_strict(cells, pl.int_range(len(cells), eager=True), default=None, return_dtype=pl.UInt32)
    return Checked(
        Input(read.gather(places)), pl.Series(causes, dtype=pl.String).gather(places) if any(causes) else None
    )
