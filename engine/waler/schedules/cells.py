"""Reads the fact columns of a table, refusing the numbers that a table can leave in doubt."""

import re
from collections.abc import Iterator, Mapping, Sequence

import polars as pl

from waler.base.errors import InputError
from waler.evaluate.facts.implied import spellings_of_several
from waler.evaluate.facts.wording import printable, shown
from waler.evaluate.fast.cells import read_cell
from waler.evaluate.fast.columns import Checked, check_column, given_twice, holds_lists, joined_faults
from waler.language.plan.plan import Plan
from waler.language.tree import Formula
from waler.language.values import Given
from waler.schedules.headers import FactColumn
from waler.schedules.table import TWO_WAYS, Chunk

_DITTO = r"(?i)^\s*(?:[\"”″〃^]+|''|do\.?|ditto|same|(?:same as|as|see) above)\s*$"
_SHEET_ERROR = r"^\s*(?:#[A-Z][A-Z/0_ ]+[!?]?|#+|Err:\d+)\s*$"
_AS_FLAGS = {"1": "yes", "1.0": "yes", "0": "no", "0.0": "no"}


class FactCells:
    def __init__(self, plan: Plan, path: str, columns: Sequence[FactColumn], shared: Mapping[str, Given]) -> None:
        self._plan, self._path, self._columns, self._shared = plan, path, columns, shared
        self._seconds: dict[tuple[str, str], None] = {}
        """Each fact whose column has held a cell that gave a second fact, with that fact."""
        self._in_percent: set[int] = set()
        """The columns that have held a plain number too large to be a fraction."""
        self._first = True

    def read(self, chunk: Chunk) -> tuple[dict[str, Checked], pl.Series | None]:
        """The facts, and the causes for each row that has a bad cell."""
        plain = self._plain_numbers(chunk.cells, either_mark=bool(chunk.either_mark))
        found: dict[str, Checked] = {}
        causes = []
        for column in self._columns:
            series = chunk.cells[:, column.place]
            listed = column.quantity.type == "list" and holds_lists(series.dtype)
            if (series.dtype.is_nested() and not listed) or series.dtype == pl.Binary:
                raise InputError(f"{self._path}: column {shown(column.header)}: give one number or word in each cell.")
            checked = found[column.quantity.name] = self._column(
                column, series, plain.get(series.name), either_mark=column.place in chunk.either_mark
            )
            own = joined_faults([checked.faults, _merged(chunk.covered.get(column.place))])
            if own is not None:
                causes.append(f"{printable(column.header.strip())}: " + own)
        self._first = self._first and not chunk.cells.height
        faults = joined_faults([*causes, given_twice(found), *self._half_given(found)])
        if chunk.faults is not None:  # its cells may be in the wrong columns, so their own faults would mislead
            faults = chunk.faults if faults is None else chunk.faults.fill_null(faults)
        return found, faults

    def _half_given(self, found: Mapping[str, Checked]) -> Iterator[pl.Series]:
        """Where some cells of a column give a second fact, one that leaves it out may not mean the job's value."""
        for name, column in found.items():
            self._seconds |= {(name, other): None for facts in column.readings for other in facts if other != name}
        for name, other in self._seconds:
            if name in spellings_of_several(self._shared):  # a cell replaces all that the job's spelling gave
                continue
            default = self._plan.steps[other].default
            if other not in self._shared or (isinstance(default, Formula) and default.constant == self._shared[other]):
                continue
            doubtful = found[name].input.series.is_not_null()
            doubtful &= found[other].input.series.is_null() if other in found else True
            cause = f"{name}: other cells of this column give {other} too. Give it in this row as well."
            if doubtful.any():
                yield pl.select(pl.when(doubtful).then(pl.lit(cause))).to_series()

    def _plain_numbers(self, cells: pl.DataFrame, *, either_mark: bool) -> dict[str, pl.Series]:
        """The text columns that hold nothing but numbers with one reading, which is the quick and common case."""
        names = [str(each.place) for each in self._columns if each.unit and cells.dtypes[each.place] == pl.String]
        doubt = TWO_WAYS if either_mark else r"\.\d\d0$"
        text = pl.col(names).str.replace(",", ".", literal=True) if either_mark else pl.col(names)
        long = (pl.col(name).filter(pl.col(name).str.len_bytes() > 4) for name in names)  # spares most cells the search
        parsed = cells.select(
            text.cast(pl.Float64, strict=False), *(each.str.contains(doubt).any().name.suffix("?") for each in long)
        )
        return {
            name: parsed[name]
            for name in names
            if cells.height and parsed[name].null_count() == cells[name].null_count() and not parsed[f"{name}?"][0]
        }

    def _column(
        self, column: FactColumn, series: pl.Series, numbers: pl.Series | None, *, either_mark: bool
    ) -> Checked:
        def check(cells: pl.Series) -> Checked:
            return check_column(self._plan, column.quantity, cells, column.unit_text, column.unit)

        if series.dtype == pl.Float32:  # widened as a number, 0.1 would miss a threshold at 0.1
            series = series.cast(pl.String).cast(pl.Float64)
        if column.quantity.type == "flag" and (series.dtype == pl.String or series.dtype.is_numeric()):
            text = series.cast(pl.String)
            cells = {cell: _AS_FLAGS[cell.strip()] for cell in text.drop_nulls().unique() if cell.strip() in _AS_FLAGS}
            return check(text.replace(cells) if cells else series)
        if column.quantity.type == "text" and series.dtype == pl.String:
            stand_in = (series.str.contains(_DITTO) | series.str.contains(_SHEET_ERROR)).fill_null(False)
            cause = "'" + series + "' stands in place of a statement. Write it out, or leave the cell blank."
            statements = check(series.set(stand_in, None))
            causes = pl.select(pl.when(stand_in).then(cause)).to_series() if stand_in.any() else None
            return statements._replace(faults=joined_faults([statements.faults, causes]))
        if column.quantity.type not in ("number", "whole"):
            return check(series)
        doubts = [self._bare_numbers(column, series if numbers is None else numbers)]
        checked = None if numbers is None else check(numbers)
        if checked is None or checked.faults is not None:
            if series.dtype == pl.String:
                series = series.str.replace(r"^'([-+])", "$1")  # as a result file has it
                if either_mark:
                    series, doubt = self._one_way(column, series)
                    doubts.append(doubt)
            checked = check(series)
        return checked._replace(faults=joined_faults([*doubts, checked.faults]))

    def _bare_numbers(self, column: FactColumn, series: pl.Series) -> pl.Series | None:
        """Refuses a column of numbers with no unit, and marks percentages that may have been saved as fractions."""
        unitless = column.unit is None and column.unit_text is None
        if not (self._first if unitless else column.quantity.unit == "%"):
            return None
        if column.place in self._in_percent:
            return None
        if not series.dtype.is_numeric():
            series = series.cast(pl.String).str.strip_chars().str.replace(",", ".", literal=True).replace("", None)
        numbers = series.cast(pl.Float64, strict=False)
        if unitless:
            if numbers.null_count() == series.null_count() and (numbers != 0).any():
                example = f"{column.header.strip()} ({column.quantity.unit})"
                fix = f"Put the one you mean in the header, like {shown(example)}, or in each cell."
                raise InputError(
                    f"{self._path}: column {shown(column.header)}: its numbers have no unit. "
                    f"{column.quantity.usage.advice or fix}"
                )
            return None
        if numbers.is_between(1, 100, closed="right").any():
            self._in_percent.add(column.place)
            return None
        small = numbers.is_between(0, 1, closed="right")
        cause = numbers.cast(pl.String) + " could be a percentage or a fraction. Write it with its % sign."
        return pl.select(pl.when(small).then(cause)).to_series() if small.any() else None

    def _one_way(self, column: FactColumn, series: pl.Series) -> tuple[pl.Series, pl.Series | None]:
        """Where either mark may be the decimal one, 1.500 and 1,500 are read only if just one reading is plausible."""
        settled: dict[str, str | None] = {}
        causes = {}
        for cell in series.filter(series.str.contains(TWO_WAYS)).unique():
            found = re.match(TWO_WAYS, cell)
            whole, part, unit = found.groups("") if found else (cell, "", "")
            readings = (f"{whole}.{part}0{unit}", f"{whole}{part}{unit}")
            plausible = [each for each in readings if self._is_plausible(column, each)]
            settled[cell] = None if len(plausible) > 1 else plausible[0] if plausible else cell
            if len(plausible) > 1:
                causes[cell] = f"{shown(cell)} can be read in two ways. Write {readings[0]} or {readings[1]}."
        doubts = series.replace_strict(causes, default=None, return_dtype=pl.String) if causes else None
        return (series.replace(settled) if settled else series), doubts

    def _is_plausible(self, column: FactColumn, cell: str) -> bool:
        try:
            read_cell(cell, column.unit_text, column.quantity, self._plan)
        except ValueError:
            return False
        return True


def _merged(covered: pl.Series | None) -> pl.Series | None:
    cause = pl.lit("its cell is merged with the one on its left. Unmerge them, and give each its value.")
    return None if covered is None else pl.select(pl.when(covered).then(cause)).to_series()
