"""Opens a table of any kind."""

import os
from collections.abc import Iterator

import polars as pl

from waler.base.errors import InputError
from waler.base.extras import require_extra
from waler.schedules.delimited import read_delimited
from waler.schedules.headers import Headers
from waler.schedules.table import Chunk, Table, without_empty_rows

_PARQUET_ROWS = 250_000


def read_table(path: str, sheet: str | None, known: Headers) -> Table:
    if not os.path.isfile(path):
        cause = "is not an ordinary file" if os.path.exists(path) else "there is no such file"
        raise InputError(f"{path}: {cause}. Name a CSV, TSV, Excel or Parquet file.")
    with open(path, "rb") as file:
        start = file.read(4)
    if path.lower().endswith((".xlsx", ".xlsm")):
        require_extra("tables", "openpyxl")
        from waler.schedules.workbook import read_workbook

        return read_workbook(path, sheet, known)
    if start in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path}: is a workbook or archive of a kind that is not read. Save it as .xlsx or CSV.")
    if sheet is not None:
        raise InputError(f"{path}: has no sheets. --sheet is for an .xlsx file.")
    if start == b"PAR1" or path.lower().endswith(".parquet"):
        frames = _parquet_frames(path)
        headers = next(frames).columns
        if not known.best_row([headers])[0]:
            raise known.none_found(path, [headers])
        places = {header: str(place) for place, header in enumerate(headers)}
        return Table(headers, (Chunk(without_empty_rows(frame.rename(places))) for frame in frames))
    return read_delimited(path, known)


def _parquet_frames(path: str) -> Iterator[pl.DataFrame]:
    """One with no rows, for the headers, and then the rows."""
    try:
        scan = pl.scan_parquet(os.path.abspath(path), glob=False)
        yield scan.head(0).collect()
        for start in range(0, scan.select(pl.len()).collect().item() or 1, _PARQUET_ROWS):
            yield scan.slice(start, _PARQUET_ROWS).collect()
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError):
        raise InputError(f"{path}: is damaged, or is not a Parquet file. Write it again.") from None
