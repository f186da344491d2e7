"""What every kind of table file is read into."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import polars as pl

TITLE_ROWS = 50
"""How far down the header is looked for."""
TWO_WAYS = r"^\s*([-+]?[1-9]\d{0,2})[.,](\d{3})(\D.*)?$"
"""A number whose mark may be the decimal one, or may set off thousands."""


class Chunk(NamedTuple):
    cells: pl.DataFrame
    """Columns are named by position, since headers can be blank or repeat. A blank cell is null."""
    faults: pl.Series | None = None
    """The cause for each row that could not be split into the header's columns."""
    either_mark: Collection[int] = ()
    """The columns that may have been typed where a comma is the decimal mark."""
    covered: Mapping[int, pl.Series] = {}
    """By column, whether each row's cell lies under one that is merged across from its left."""

    def filtered(self, kept: pl.Series) -> "Chunk":
        faults = None if self.faults is None else self.faults.filter(kept)
        covered = {place: each.filter(kept) for place, each in self.covered.items()}
        return Chunk(self.cells.filter(kept), faults, self.either_mark, covered)


class Table(NamedTuple):
    headers: list[str]
    chunks: Iterator[Chunk]
    """At least one, even where there are no rows."""
    above: Sequence[Sequence[str]] = ()
    """The rows above the header."""
    marked: bool = False
    """Whether the file starts with a byte-order mark."""
    warnings: Sequence[str] = ()
    repeatable: Sequence[Sequence[str]] = ()
    """The rows that `headers` was put together from, which a printed table repeats on each page."""


def texts(row: Iterable[object]) -> list[str]:
    return ["" if cell is None else str(cell) for cell in row]


def column_letter(place: int) -> str:
    before, last = divmod(place, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)


def text_schema(width: int) -> pl.Schema:
    return pl.Schema({str(index): pl.String() for index in range(width)})


def is_blank(row: Iterable[str]) -> bool:
    return not any(cell.strip() for cell in row)


def chunk_of(rows: Sequence[Sequence[str]], faults: Sequence[str | None], width: int) -> Chunk:
    fitted = [row if len(row) == width else [*row, *[""] * width][:width] for row in rows]
    cells = pl.DataFrame(fitted, schema=text_schema(width), orient="row").select(pl.all().replace("", None))
    return Chunk(cells, pl.Series(faults, dtype=pl.String) if any(faults) else None)


def without_empty_rows(cells: pl.DataFrame) -> pl.DataFrame:
    """Most tables are cleared by their first column alone."""
    empty = pl.repeat(True, cells.height, eager=True)
    for series in cells:
        empty &= (series.str.strip_chars() == "").fill_null(True) if series.dtype == pl.String else series.is_null()
        if not empty.any():
            return cells
    return cells.filter(~empty)
