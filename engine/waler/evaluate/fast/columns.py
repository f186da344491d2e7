"""Checks a column of facts, as `facts.values` checks one."""

import math
from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import polars as pl

from waler.base.units import Unit
from waler.evaluate.fast.cells import read_cell
from waler.evaluate.fast.row_by_row import LIST, Input, alike
from waler.evaluate.fast.scalar import plain_list
from waler.evaluate.fast.thresholds import BASE, equal_range
from waler.language.plan.plan import Plan
from waler.language.plan.types import Quantity
from waler.language.values import Given, Numbers

_PLAIN_NUMBER = r"^-?([0-9]+|[0-9]*\.([0-9]{1,2}|[0-9]{2}[1-9]|[0-9]{4,}))$"
"""Not 1.500, which some people write for 1500."""
_SAMPLE, _FEW = 2_000, 8
_LONG = 200_000


class Checked(NamedTuple):
    input: Input
    """Null where a cell is blank or bad, or is apart."""
    faults: pl.Series | None
    """The cause for each bad cell, or None if there are none."""
    apart: pl.Series | None = None
    """For each cell that gives anything but one plain value, its place in `readings`. None if no cell does."""
    readings: Sequence[Mapping[str, Given]] = ()

    def filtered(self, kept: pl.Series) -> "Checked":
        faults, apart = (None if each is None else each.filter(kept) for each in (self.faults, self.apart))
        return Checked(Input(self.input.series.filter(kept), self.input.unit), faults, apart, self.readings)


def check_columns(plan: Plan, columns: Sequence[tuple[pl.Series, str | None, Unit | None]]) -> dict[str, Checked]:
    """Each series is named for its fact. Polars scans one on a single core, so long ones are taken side by side."""

    def check(series: pl.Series, unit_text: str | None, unit: Unit | None) -> Checked:
        return check_column(plan, plan.facts[series.name], series, unit_text, unit)

    if not columns or len(columns[0][0]) < _LONG:
        return {column[0].name: check(*column) for column in columns}
    with ThreadPoolExecutor(pl.thread_pool_size()) as pool:
        started = {column[0].name: pool.submit(check, *column) for column in columns}
    return {name: each.result() for name, each in started.items()}


def check_column(
    plan: Plan, quantity: Quantity, series: pl.Series, unit_text: str | None, unit: Unit | None
) -> Checked:
    """`unit` is that of a plain number in the column, or None where a plain number is not enough."""
    dtype = series.dtype
    if quantity.type == "list" and holds_lists(dtype):
        return _cell_by_cell(plan, quantity, series, unit_text, unit)
    if dtype.is_temporal() or dtype.is_nested() or dtype in (pl.Binary, pl.Object):
        cause = f"a {dtype.base_type()} cannot be read. Give a number, words, or yes or no."
        blank = check_column(plan, quantity, pl.repeat(None, len(series), dtype=pl.String, eager=True), unit_text, unit)
        return Checked(blank.input, pl.select(pl.when(series.is_not_null()).then(pl.lit(cause))).to_series())
    if quantity.type == "flag" and dtype == pl.Boolean:
        return Checked(Input(series), None)
    if quantity.type == "choice" and isinstance(dtype, pl.Enum) and set(dtype.categories) <= set(quantity.choices):
        return Checked(Input(series), None)
    if quantity.type not in ("number", "whole") or unit is None or quantity.usage.unclear:
        return _cell_by_cell(plan, quantity, series, unit_text)
    if dtype.is_numeric():
        numbers = series.cast(pl.Float64)
    else:
        series = series.cast(pl.String)
        numbers = series.set(~series.str.contains(_PLAIN_NUMBER).fill_null(False), None).cast(pl.Float64)
    low, high = equal_range(quantity.low or 0.0, unit)[0], equal_range(quantity.high or 0.0, unit)[1]
    whole = quantity.type == "whole" and not dtype.is_integer()
    # min and max pass over a NaN. A sum does not, and is several times faster than nan_min.
    least, greatest = math.nan if math.isnan(numbers.sum()) else numbers.min(), numbers.max()
    within = isinstance(least, float) and isinstance(greatest, float) and low <= least and greatest <= high
    if within and not whole and numbers.null_count() == series.null_count():
        return Checked(Input(numbers, unit), None)
    plain = (numbers.is_between(low, high) & ((numbers % 1 == 0) | (not whole))).fill_null(False)
    rest = _cell_by_cell(plan, quantity, series.set(plain, None), unit_text)
    return rest._replace(input=Input((numbers * unit.factor + unit.offset).zip_with(plain, rest.input.series), BASE))


def holds_lists(dtype: pl.DataType) -> bool:
    """Of numbers, or of texts."""
    if not isinstance(dtype, pl.List | pl.Array):
        return False
    return dtype.inner.is_numeric() or dtype.inner in (pl.String, pl.Null)


def joined_faults(causes: Iterable[pl.Series | None]) -> pl.Series | None:
    """All the causes of each row as one text, and null for a row with none."""
    present = [each.alias(str(index)) for index, each in enumerate(causes) if each is not None]
    if not present:
        return None
    joined = pl.concat_str(pl.all(), separator=" ", ignore_nulls=True).replace("", None)
    return pl.DataFrame(present).select(joined).to_series()


def given_twice(columns: Mapping[str, Checked]) -> pl.Series | None:
    """The cause for each row in which one cell gives a second fact, and that fact's own cell disagrees."""
    causes = []
    for name, column in columns.items():
        for place, facts in enumerate(column.readings):
            for other in facts.keys() & columns.keys() - {name}:
                own, value = columns[other].input, facts[other]
                if own.series.dtype == pl.Float64 and isinstance(value, float):
                    differs = ~own.series.is_between(*equal_range(value, own.unit))
                else:
                    differs = own.series != value if isinstance(value, bool | str) else own.series.is_not_null()
                cause = pl.lit(f"{name} gives {other} too, and its own cell says otherwise. Make them agree.")
                if (both := differs & (column.apart == place)).any():
                    causes.append(pl.select(pl.when(both).then(cause)).to_series())
    return joined_faults(causes)


def _cell_by_cell(
    plan: Plan, quantity: Quantity, series: pl.Series, unit_text: str | None, unit: Unit | None = None
) -> Checked:
    """Each distinct cell is read once, by the same reader as a job's facts."""
    as_it_is = series.dtype.is_numeric() or series.dtype == pl.Boolean or holds_lists(series.dtype)
    series = series if as_it_is else series.cast(pl.String)
    cells, places = _distinct(series)
    values: list[object] = [None] * len(cells)
    causes: list[str | None] = [None] * len(cells)
    apart: list[int | None] = [None] * len(cells)
    readings: list[Mapping[str, Given]] = []
    for index, cell in enumerate(cells.to_list()):
        if cell is None or (isinstance(cell, str) and not cell.strip()):
            continue
        if unit and (numbers := plain_list(cell, quantity, unit)):
            values[index] = list(numbers)
            continue
        try:
            facts = read_cell(cell, unit_text, quantity, plan)
        except ValueError as error:
            causes[index] = str(error)
            continue
        if len(facts) == 1 and isinstance(value := facts[quantity.name], float | bool | str | Numbers):
            values[index] = list(value) if isinstance(value, Numbers) else value
        else:
            apart[index] = len(readings)
            readings.append(facts)
    dtypes: dict[str, pl.DataType] = {
        "flag": pl.Boolean(),
        "choice": pl.Enum(quantity.choices),
        "text": pl.String(),
        "list": LIST,
    }
    return Checked(
        Input(pl.Series(values, dtype=dtypes.get(quantity.type, pl.Float64())).gather(places)),
        pl.Series(causes, dtype=pl.String).gather(places) if any(causes) else None,
        pl.Series(apart, dtype=pl.UInt32).gather(places) if readings else None,
        readings,
    )


def _distinct(series: pl.Series) -> tuple[pl.Series, pl.Series]:
    """The distinct cells, and the place of each row's among them."""
    if holds_lists(series.dtype):
        firsts, places = alike(series.to_frame("cell"), len(series))
        return series.gather(firsts), places
    if series.dtype == pl.String and len(series) > _SAMPLE:
        # A long column of words mostly repeats a few, and comparing with each is much faster than hashing.
        cells = series.gather_every(len(series) // _SAMPLE).drop_nulls().unique()
        if 0 < len(cells) <= _FEW:
            place = pl.lit(None, pl.UInt32)
            for index, cell in enumerate(cells):
                place = pl.when(pl.col("cell") == pl.lit(cell)).then(pl.lit(index, pl.UInt32)).otherwise(place)
            places = series.to_frame("cell").lazy().select(place).collect(engine="streaming").to_series()
            if places.null_count() == series.null_count():
                return cells, places
    cells = series.drop_nulls().unique()
    indices = pl.int_range(len(cells), eager=True)
    return cells, series.replace_strict(cells, indices, default=None, return_dtype=pl.UInt32)
