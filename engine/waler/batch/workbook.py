"""Reads one sheet of an Excel workbook as text, with what each cell's format says about its number."""

import datetime
import operator
import re
import warnings
from collections.abc import Callable, Iterator
from functools import cache
from itertools import chain, islice, repeat
from typing import Any

import openpyxl
from openpyxl.utils import get_column_letter, range_boundaries

from waler.base.errors import InputError
from waler.base.text import join_words
from waler.batch.headers import Headers
from waler.batch.table import TITLE_ROWS, TWO_WAYS, Chunk, Table, chunk_of, is_blank
from waler.facts.wording import shown

_CHUNK_ROWS = 20_000
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')
_SECTION = re.compile(r'(?:"[^"]*"|\\.|[^;])+')
_CONDITION = re.compile(r"\[(<>|[<>]=?|=) *(-?\d*\.?\d+)\]")
_HOLDS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne,
}  # fmt: skip
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >]")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_ESCAPED = re.compile(r"_x(00[01][0-9A-F])_")


class _TwoWays(str):
    """A number such as 1.500 that was kept as text, so that the workbook does not say what it is."""


def read_workbook(path: str, sheet: str | None, known: Headers) -> Table:
    book = _open(path, values=True)
    titles = [each.title for each in book.worksheets]
    book.close()
    if sheet is None:
        heads = {title: list(islice(_rows(path, title), TITLE_ROWS)) for title in titles}
        fitting = [title for title, head in heads.items() if known.best_row(head)[0]]
        if not fitting:
            raise known.none_found(path, [row for head in heads.values() for row in head])
    else:
        fitting = [title for title in titles if title.casefold() == sheet.casefold()]
    if len(fitting) != 1:
        cause = "has several sheets of facts" if fitting else f"has no sheet {shown(sheet)}"
        raise InputError(
            f"{path}: {cause}. Choose one with --sheet: {join_words(map(shown, fitting or titles), 'or')}."
        )
    rows = _rows(path, fitting[0])
    head = list(islice(rows, TITLE_ROWS))
    count, index = known.best_row(head)
    if not count:
        raise known.none_found(path, head)
    width = max(map(len, head[index:]))
    headers = head[index] + [""] * (width - len(head[index]))
    return Table(headers, _chunks(chain(head[index + 1 :], rows), width), head[:index])


def _unreadable(path: str) -> InputError:
    return InputError(f"{path}: is damaged, locked by a password, or not a workbook. Save it again as .xlsx.")


def _open(path: str, *, values: bool) -> Any:
    warnings.filterwarnings("ignore", module="openpyxl")  # it warns of features that it would lose on saving
    try:
        return openpyxl.load_workbook(path, read_only=True, data_only=values, keep_links=False)
    except Exception:  # openpyxl lets through whatever its zip and XML readers raise
        raise _unreadable(path) from None


def _rows(path: str, title: str) -> Iterator[list[str]]:
    books = [_open(path, values=True)]
    try:
        has_formulas, merged = _survey(books[0][title])
        books += [_open(path, values=False)] if has_formulas else []
        for book in books:
            book[title].reset_dimensions()  # some programs write a size that leaves rows out
        formulas = books[1][title].iter_rows(values_only=True) if has_formulas else repeat(())
        spans: dict[int, tuple[int, str]] = {}
        for number, (cells, written) in enumerate(zip(books[0][title].iter_rows(), formulas, strict=False), 1):
            row = [_text(cell) for cell in cells]
            for place, formula in enumerate(written):
                if formula is not None and not row[place] and cells[place].data_type == "n":
                    row[place] = "#NOT CALCULATED"
            for place, last in merged.get(number, ()):
                spans[place] = last, row[place] if place < len(row) else ""
            for place, (last, text) in spans.items():
                if number <= last and not is_blank(row):
                    row += [""] * (place + 1 - len(row))
                    row[place] = text
            while row and not row[-1]:
                row.pop()
            yield row
    except Exception:
        raise _unreadable(path) from None
    finally:
        for book in books:
            book.close()


def _survey(sheet: Any) -> tuple[bool, dict[int, list[tuple[int, int]]]]:
    """Whether it has formulas; and by first row, the column and last row of each cell that is merged downward.

    openpyxl tells neither of a sheet that it streams.
    """
    has_formulas, tail = False, b""
    merged: dict[int, list[tuple[int, int]]] = {}
    with sheet._get_source() as source:
        while block := source.read(1_000_000):
            has_formulas = has_formulas or bool(_FORMULA.search(tail + block))
            for cells in _MERGED.findall(tail + block):
                left, top, _, bottom = (edge or 0 for edge in range_boundaries(cells.decode()))
                merged.setdefault(top, []).append((left - 1, bottom))
            tail = block[-60:]
    return has_formulas, merged


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        scale, digits, suffix = _format(_section_for(value, cell.number_format or ""))
        number = value * scale
        return (str(number) if isinstance(number, int) else f"{number:.15g}").zfill(digits) + suffix
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    if re.match(TWO_WAYS, str(value)):
        return _TwoWays(value)
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), str(value))


def _section_for(value: float, code: str) -> str:
    """A format can have a section, and so a unit, for each of several ranges of numbers."""
    return next((section for section, holds, limit in _sections(code) if holds is None or holds(value, limit)), "")


@cache
def _sections(code: str) -> list[tuple[str, Callable[[float, float], bool] | None, float]]:
    found = ((section, _CONDITION.search(section)) for section in _SECTION.findall(code))
    return [(section, _HOLDS[test[1]], float(test[2])) if test else (section, None, 0.0) for section, test in found]


@cache
def _format(code: str) -> tuple[float, int, str]:
    """What a number format multiplies by, the digits that it pads to, and the unit that it shows."""
    bare = _LITERAL.sub("", code)
    if "%" in bare:
        return 100, 0, "%"
    last_digit = re.search(r'(?:[0#?]|General)((?:"[^"]*"|\\.|[^0#?"\\])*)$', code)
    unit = "".join(a + b for a, b in _LITERAL.findall(last_digit[1] if last_digit else "")).strip(" )")
    # A comma after the digits shows thousands, and the unit that follows is that of the number shown.
    thousands = re.search(r"[0#?](,+)(?![0#?,])", bare) if unit else None
    scale = 1000.0 ** -len(thousands[1]) if thousands else 1
    return scale, len(bare) if set(bare) == {"0"} else 0, unit if unit in ("", "%") else f" {unit}"


def _chunks(rows: Iterator[list[str]], width: int) -> Iterator[Chunk]:
    filled = (row for row in rows if not is_blank(row))
    while True:
        some = list(islice(filled, _CHUNK_ROWS))
        beyond = f"This row goes on beyond column {get_column_letter(width)}. Give each column a header. Left over: "
        chunk = chunk_of(some, [beyond + ",".join(row[width:]) if row[width:] else None for row in some], width)
        typed = {place for row in some for place, cell in enumerate(row) if isinstance(cell, _TwoWays)}
        yield chunk._replace(either_mark=typed)
        if len(some) < _CHUNK_ROWS:
            return
