"""Writes a table whole or not at all. Text stays text."""

import codecs
import contextlib
import csv
import io
import os
import re
import shutil
import tempfile
import traceback
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, BinaryIO

import polars as pl

from waler.base.disk import replacing
from waler.base.errors import InputError
from waler.schedules.headers import distinct_headers

_EXCEL_ROWS, _EXCEL_COLUMNS, _EXCEL_CHARACTERS = 1_048_576, 16_384, 32_767
_STARTS_A_FORMULA = r"^\s*[=+\-@]"
_HARMLESS = r"^\s*[-+]?(?:[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?%?)?\s*$"
_SAME_AS_A_NUMBER = re.compile(r"(?=.{1,15}$)(?!-0$)-?(?:0|[1-9][0-9]{0,10})(?:\.[0-9]{0,8}[1-9])?\Z")


def write_table(
    path: str, format_name: str, headers: Sequence[str], frames: Iterable[pl.DataFrame], *, marked: bool = False
) -> None:
    """`format_name` is csv, tsv, xlsx or parquet. Text gets a byte-order mark if `marked`, or if Excel needs one."""
    with replacing(path) as scratch:
        scratch.touch()  # so that a folder that cannot be written is found before the work
        if format_name == "xlsx":
            _write_workbook(path, scratch, headers, frames)
        elif format_name == "parquet":
            _write_parquet(scratch, headers, frames)
        else:
            _write_delimited(scratch, headers, frames, "\t" if format_name == "tsv" else ",", marked=marked)


def flattened(frame: pl.DataFrame) -> pl.DataFrame:
    """With text for every column that is not numbers or flags."""
    return frame.with_columns(
        pl.Series(each.name, [None if cell is None else str(cell) for cell in each.to_list()], pl.String)
        if each.dtype.is_nested() or each.dtype in (pl.Binary, pl.Duration)
        else each.cast(pl.String)
        for each in frame
        if not (each.dtype.is_integer() or each.dtype in (pl.Float64, pl.Boolean, pl.String))
    )


def header_line(headers: Sequence[str], separator: str = ",") -> str:
    line = io.StringIO()
    csv.writer(line, delimiter=separator).writerow(_defused(pl.DataFrame({"headers": headers}))["headers"])
    return line.getvalue().removesuffix("\r\n") + "\n"


def _defused(frame: pl.DataFrame) -> pl.DataFrame:
    """An apostrophe goes before text that a spreadsheet would run."""
    suspects = frame.select(pl.col(pl.String).str.contains(_STARTS_A_FORMULA).any())
    return frame.with_columns(
        pl.when(text.str.contains(_STARTS_A_FORMULA) & ~text.str.contains(_HARMLESS))
        .then("'" + text)
        .otherwise(text)
        .name.keep()
        for text in (pl.col(each.name) for each in suspects if each[0])
    )


def _write_delimited(
    scratch: Path, headers: Sequence[str], frames: Iterable[pl.DataFrame], separator: str, *, marked: bool
) -> None:
    def encoded(frame: pl.DataFrame) -> bytes:
        buffer = io.BytesIO()
        frame.write_csv(buffer, include_header=False, separator=separator)
        return buffer.getvalue()

    has_signs = False  # looking through the bytes is far quicker than looking at each cell
    with scratch.open("w+b") as file:
        line = header_line(headers, separator).encode()
        marked = marked or not line.isascii()
        file.write(codecs.BOM_UTF8 + line if marked else line)
        for frame in map(flattened, frames):
            data = b"" if has_signs else encoded(frame)
            has_signs = has_signs or any(sign in data for sign in b"=+-@")
            data = encoded(_defused(frame)) if has_signs else data
            if not (marked or data.isascii()):
                marked = True
                _put_mark_first(file, scratch.parent)
            file.write(data)


def _put_mark_first(file: BinaryIO, folder: Path) -> None:
    with tempfile.TemporaryFile(dir=folder) as so_far:
        file.seek(0)
        shutil.copyfileobj(file, so_far)
        file.seek(0)
        so_far.seek(0)
        file.write(codecs.BOM_UTF8)
        shutil.copyfileobj(so_far, file)


@contextlib.contextmanager
def _as_os_error() -> Iterator[None]:
    """Polars wraps a failure to write in an error of its own, and keeps only the system's words."""
    try:
        yield
    except (pl.exceptions.PolarsError, OSError) as error:
        found = re.search(r"os error (\d+)", str(error))
        if found:
            raise OSError(int(found[1]), os.strerror(int(found[1]))) from None
        if isinstance(error, OSError) or "underlying IO error" not in str(error):
            raise
        raise OSError(str(error)) from None


def _write_parquet(scratch: Path, headers: Sequence[str], frames: Iterable[pl.DataFrame]) -> None:
    names = distinct_headers(headers)
    with tempfile.TemporaryDirectory(dir=scratch.parent, prefix=".") as folder:
        parts: list[Path] = []
        for frame in frames:
            parts.append(Path(folder, f"{len(parts)}.parquet"))
            with _as_os_error():
                frame.rename(dict(zip(frame.columns, names, strict=True))).write_parquet(parts[-1], compression="lz4")
        empty = pl.LazyFrame(schema=dict.fromkeys(names, pl.String))
        with _as_os_error():
            (pl.scan_parquet(parts, glob=False) if parts else empty).sink_parquet(scratch)


@contextlib.contextmanager
def _new_workbook(scratch: Path) -> Iterator[Any]:
    import xlsxwriter
    from xlsxwriter.exceptions import FileCreateError

    packed = io.BytesIO()  # an archive that fails on the disk complains again when it is collected
    with tempfile.TemporaryDirectory() as folder:
        book = xlsxwriter.Workbook(packed, {"constant_memory": True, "tmpdir": folder})
        try:
            with book:
                yield book
        except FileCreateError as error:
            cause = error.args[0]
            traceback.clear_frames(cause.__traceback__)  # closes the half-made archive while it still can be
            raise cause from None
    scratch.write_bytes(packed.getbuffer())


def _write_workbook(path: str, scratch: Path, headers: Sequence[str], frames: Iterable[pl.DataFrame]) -> None:
    def too_much(limit: int, what: str) -> InputError:
        return InputError(f"{path}: Excel holds at most {limit:,} {what}. Write .csv or .parquet instead.")

    if len(headers) > _EXCEL_COLUMNS:
        raise too_much(_EXCEL_COLUMNS, "columns")
    held, rows = [], 1
    for frame in frames:  # writing is slow, so the limit is met first
        held.append(flattened(frame))
        if (rows := rows + frame.height) > _EXCEL_ROWS:
            raise too_much(_EXCEL_ROWS, "rows, with the header")
    with _new_workbook(scratch) as book:
        sheet, bold = book.add_worksheet("Schedule"), book.add_format({"bold": True})
        sheet.freeze_panes(1, 0)
        for place, header in enumerate(headers):
            sheet.set_column(place, place, min(max(len(header), 10), 40) + 2)
            sheet.write_string(0, place, header, bold)
        as_text = {place for place, header in enumerate(headers) if re.search(r"(?: section|^only)(?: \d+)?$", header)}
        for number, row in enumerate((row for frame in held for row in frame.iter_rows()), 1):
            for place, cell in enumerate(row):
                if cell is None:
                    continue
                if isinstance(cell, bool):
                    sheet.write_boolean(number, place, cell)
                elif isinstance(cell, float) and abs(cell) < float("inf"):
                    sheet.write_number(number, place, cell)
                elif place not in as_text and _SAME_AS_A_NUMBER.match(str(cell)):
                    sheet.write_number(number, place, float(cell))
                elif len(text := str(cell)) > _EXCEL_CHARACTERS:
                    raise too_much(_EXCEL_CHARACTERS, "characters in a cell")
                elif text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take it for its own markup
                    sheet.write_rich_string(number, place, text[0], text[1], text[2:])
                else:
                    sheet.write_string(number, place, text)
