"""Reads CSV and TSV a block at a time: by Polars where a block is regular, and line by line where it is not."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Collection, Iterator
from functools import partial
from itertools import chain, islice
from typing import NamedTuple

import polars as pl

from waler.base.errors import InputError
from waler.base.text import OTHER_ALPHABET, marked_encoding
from waler.schedules.headers import Headers
from waler.schedules.table import TITLE_ROWS, Chunk, Table, chunk_of, is_blank, text_schema, without_empty_rows

_BLOCK_BYTES = 8_000_000
_HEAD_BYTES = 500_000
_LONGEST_LINE = 50_000_000
_SEPARATORS = ",;\t|"


class _Record(NamedTuple):
    cells: list[str]
    end: int
    """The index of the line after it."""
    broken: bool = False


def read_delimited(path: str, known: Headers) -> Table:
    blocks = _blocks(path)
    first = next(blocks, b"")
    while len(first) < _HEAD_BYTES and (more := next(blocks, b"")):
        first += more
    lines = _lines(first[:_HEAD_BYTES].decode(errors="ignore"))
    heads = {each: list(islice(_records(lines, each, last=True), TITLE_ROWS)) for each in _SEPARATORS}
    best = {each: known.best_row([record.cells for record in head]) for each, head in heads.items()}
    separator = max(best, key=lambda each: best[each][0])
    count, index = best[separator]
    if not count:
        raise known.none_found(path, [record.cells for head in heads.values() for record in head[:1]])
    *above, header = heads[separator][: index + 1]
    body = chain([first[len("".join(lines[: header.end]).encode()) :]], blocks)
    written = _usual_width(header.cells, [record.cells for record in heads[separator][index + 1 :]])
    headers = header.cells[:written]
    either_mark = () if separator == "," else range(len(headers))
    chunks = (_narrowed(chunk, len(headers), either_mark) for chunk in _chunks(body, separator, written))
    with open(path, "rb") as file:
        marked = marked_encoding(file.read(4)) is not None
    return Table(headers, chunks, [record.cells for record in above], marked)


def _usual_width(header: list[str], rows: list[list[str]]) -> int:
    """That of the header, unless it and most rows differ only by separators at the end of the line.

    One row with a cell to spare is still marked: a decimal comma may have pushed its cells to the right.
    """
    rows = [row for row in rows if sum(bool(cell.strip()) for cell in row) > 1]
    widths = Counter(len(row) for row in rows if is_blank(row[len(header) :]) and is_blank(header[len(row) :]))
    return next((width for width, count in widths.items() if 2 * count > len(rows)), len(header))


def _narrowed(chunk: Chunk, width: int, either_mark: Collection[int]) -> Chunk:
    """Without the blank cells that end each line."""
    faults = chunk.faults
    if chunk.cells.width > width:
        spare = pl.concat_str(chunk.cells.columns[width:], separator=" ", ignore_nulls=True).str.strip_chars()
        cause = pl.when(spare != "").then(f"The header has {width} cells, and this row has more. Left over: " + spare)
        beyond = chunk.cells.select(cause).to_series()
        faults = beyond if faults is None else faults.fill_null(beyond)
    return Chunk(chunk.cells[:, :width], faults, either_mark)


def _raw_blocks(path: str) -> Iterator[bytes]:
    with open(path, "rb") as file:
        yield from iter(partial(file.read, _BLOCK_BYTES), b"")


def _not_text(path: str) -> InputError:
    return InputError(f"{path}: is not a table in one of UTF-8, UTF-16 and cp1252 throughout. Save it as CSV UTF-8.")


def _encoding(path: str) -> str:
    """As `base.text.decode`, without holding the file in memory."""
    decoder, some_utf8 = codecs.getincrementaldecoder("utf-8")(), False
    try:
        for index, block in enumerate(_raw_blocks(path)):
            if index == 0 and (marked := marked_encoding(block)):
                return marked
            if not block.isascii() or decoder.getstate()[0]:
                some_utf8 = some_utf8 or not block.decode(errors="ignore").isascii()
                decoder.decode(block)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        if some_utf8 or any(OTHER_ALPHABET.search(block) for block in _raw_blocks(path)):
            raise _not_text(path) from None
        return "cp1252"
    return "utf-8"


def _blocks(path: str) -> Iterator[bytes]:
    """Whole lines, in UTF-8."""
    encoding, rest = _encoding(path), b""
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        for raw in _raw_blocks(path):
            block = rest + (raw if encoding == "utf-8" else decoder.decode(raw).encode())
            if b"\0" in block or len(block) > _LONGEST_LINE:
                raise UnicodeError
            cut = block.rfind(b"\n") + 1 or block.rfind(b"\r") + 1
            rest = block[cut:]
            if cut:
                yield block[:cut]
        decoder.decode(b"", final=True)
    except UnicodeError:
        raise _not_text(path) from None
    if rest:
        yield rest + b"\n"


def _lines(text: str) -> list[str]:
    return io.StringIO(text, newline="").readlines()


def _records(lines: list[str], separator: str, *, last: bool) -> Iterator[_Record]:
    """A stray quote spoils its own line alone. Unless this is the `last` block, a cell still open ends the records."""
    done = 0
    while done < len(lines):
        start = done
        reader = csv.reader(map(lines.__getitem__, range(start, len(lines))), delimiter=separator, strict=True)
        try:
            for cells in reader:
                if start + reader.line_num > done + 1 and any(_joins_rows(cell, separator) for cell in cells):
                    raise csv.Error
                done = start + reader.line_num
                yield _Record(cells, done)
        except csv.Error:
            if not last and start + reader.line_num == len(lines):
                return
            done += 1
            yield _Record(lines[done - 1].rstrip("\r\n").split(separator), done, broken=True)


def _joins_rows(cell: str, separator: str) -> bool:
    """Two ditto marks, one under the other, read as the quotes around everything between them."""
    return "\n" in cell.replace("\r", "\n") and separator in cell and {cell[0], cell[-1]} <= {separator, "\r", "\n"}


def _chunks(blocks: Iterator[bytes], separator: str, width: int) -> Iterator[Chunk]:
    rest = b""
    for fresh in blocks:
        block, rest = rest + fresh, b""
        if (cells := _regular(block, separator, width)) is not None:
            yield Chunk(without_empty_rows(cells))
        else:
            chunk, rest = _irregular(block, separator, width, last=False)
            yield chunk
    if rest:
        yield _irregular(rest, separator, width, last=True)[0]


def _regular(block: bytes, separator: str, width: int) -> pl.DataFrame | None:
    """None unless each row has the header's number of cells and sound quotes, which Polars would not tell."""
    quoted = b'"' in block
    try:
        if quoted:
            mark = re.escape(separator) if separator == "|" else separator
            cell = rf'(?:"(?:(?:[^"{mark}\r\n]|"")(?:[^"]|"")*)?"|[^"{mark}\r\n]*)'
            rows = rf"\A(?:{cell}(?:{mark}{cell}){{{width - 1}}}\r?\n)*\z"
            if not pl.Series([block.decode()]).str.contains(rows).item():
                return None
        cells = pl.read_csv(block, has_header=False, separator=separator, schema=text_schema(width))
    except (pl.exceptions.PolarsError, OSError):  # the second, where a row starts like a compressed file
        return None
    if quoted:
        return cells.select(pl.all().replace("", None))
    maybe_short = cells[:, -1].has_nulls()
    return None if maybe_short and block.count(separator.encode()) != (width - 1) * cells.height else cells


def _irregular(block: bytes, separator: str, width: int, *, last: bool) -> tuple[Chunk, bytes]:
    """The rows, and the lines of one that goes on in the next block."""
    lines, done = _lines(block.decode()), 0
    rows, faults = [], []
    for record in _records(lines, separator, last=last):
        done = record.end
        if not is_blank(record.cells):
            rows.append(record.cells)
            faults.append(_fault(record, separator, width))
    return chunk_of(rows, faults, width), "".join(lines[done:]).encode()


def _fault(record: _Record, separator: str, width: int) -> str | None:
    count = len(record.cells)
    left = f" Left over: {separator.join(record.cells[width:])}" if count > width else ""
    if record.broken:
        return f"A quote in this row is not closed at the end of its cell. Close it, or take it away.{left}"
    if count == width:
        return None
    fix = "Put quotes around a cell that holds the separator." if left else "Give every cell, even a blank one."
    return f"The header has {width} cells, and this row has {count}. {fix}{left}"
