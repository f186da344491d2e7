"""Reads one sheet of an Excel workbook as text, with what each cell's format says about its number."""

import contextlib
import datetime
import operator
import re
import warnings
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import chain, islice, repeat
from typing import Any

import openpyxl
import polars as pl
from openpyxl.utils.exceptions import InvalidFileException

from waler.base.errors import InputError
from waler.base.text import join_words
from waler.evaluate.facts.wording import shown
from waler.schedules.headers import Headers
from waler.schedules.sheet_layout import Layout, Merge, survey
from waler.schedules.table import TITLE_ROWS, TWO_WAYS, Chunk, Table, chunk_of, column_letter, is_blank

_CHUNK_ROWS = 20_000
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')
_SECTION = re.compile(r'(?:"[^"]*"|\\.|[^;])+')
_CONDITION = re.compile(r"\[(<>|[<>]=?|=) *(-?\d*\.?\d+)\]")
_HOLDS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne,
}  # fmt: skip
_DAMAGE = (
    InvalidFileException, zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, SyntaxError, LookupError,
    ValueError, TypeError, OverflowError,
)  # fmt: skip
"""What openpyxl lets through from its zip and XML readers. Malformed XML is a SyntaxError."""
_ESCAPED = re.compile(r"_x(00[01][0-9A-F])_")


class _TwoWays(str):
    """A number such as 1.500 that was kept as text, so that the workbook does not say what it is."""


class _Covered(str):
    """A blank cell that lies under one merged across from its left."""


_COVERED = _Covered()


def read_workbook(path: str, sheet: str | None, known: Headers) -> Table:
    rows, cautions = _chosen_rows(path, sheet, known)
    head = list(islice(rows, TITLE_ROWS))
    count, index = known.best_row(head)
    if not count:
        raise known.none_found(path, head)
    width = max(map(_filled_width, head[index:]))
    headers = [*head[index], *[""] * width][:width]
    for place, header in enumerate(headers):
        if header is _COVERED and not is_blank(cell for row in head[index + 1 :] for cell in row[place : place + 1]):
            headers[place] = headers[place - 1]
    chunks = _chunks(chain(head[index + 1 :], rows), width)
    return Table(list(map(str, headers)), chunks, head[:index], warnings=cautions)


def _chosen_rows(path: str, sheet: str | None, known: Headers) -> tuple[Iterator[list[str]], list[str]]:
    """The rows of the one sheet to read, and warnings. A hidden sheet is read only if it is named or stands alone."""
    with contextlib.ExitStack() as stack:
        book = stack.enter_context(_opened(path, values=True))
        titles = [each.title for each in book.worksheets]
        hidden = {each.title for each in book.worksheets if each.sheet_state != "visible"}
        cautions = []
        if sheet is None:
            heads = {title: _head(path, book[title]) for title in titles}
            holding = [title for title, head in heads.items() if known.best_row(head)[0]]
            if not holding:
                raise known.none_found(path, [row for head in heads.values() for row in head])
            fitting = [title for title in holding if title not in hidden] or holding
            cautions = [
                f"sheet {shown(title)} is hidden, {'but it is' if title in fitting else 'so it is not'} read."
                for title in holding
                if title in hidden
            ]
        else:
            fitting = [title for title in titles if title.casefold() == sheet.casefold()]
        if len(fitting) != 1:
            cause = "has several sheets of facts" if fitting else f"has no sheet {shown(sheet)}"
            raise InputError(
                f"{path}: {cause}. Choose one with --sheet: {join_words(map(shown, fitting or titles), 'or')}."
            )
        with _reporting_damage(path):
            layout = survey(path, fitting[0])
        if layout.hides:
            cautions.append(f"sheet {shown(fitting[0])} has hidden rows or columns, which count like the others.")
        return _rows(path, book[fitting[0]], layout, stack.pop_all()), cautions


@contextlib.contextmanager
def _reporting_damage(path: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise InputError(
            f"{path}: is damaged, locked by a password, or not a workbook. Save it again as .xlsx."
        ) from None


def _opened(path: str, *, values: bool) -> contextlib.closing[Any]:
    warnings.filterwarnings("ignore", module="openpyxl")  # it warns of features that it would lose on saving
    with _reporting_damage(path):
        book: Any = openpyxl.load_workbook(path, read_only=True, data_only=values, keep_links=False)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some programs write a size that leaves rows out
    return contextlib.closing(book)


def _head(path: str, sheet: Any) -> list[list[str]]:
    with _reporting_damage(path):
        return [[_text(cell) for cell in cells] for cells in sheet.iter_rows(max_row=TITLE_ROWS)]


def _rows(path: str, sheet: Any, layout: Layout, stack: contextlib.ExitStack) -> Iterator[list[str]]:
    """`stack` closes the workbook. One with formulas is opened again, since openpyxl gives them or their results."""
    with stack, _reporting_damage(path):
        formulas: Iterable[Iterable[Any]] = repeat(())
        if layout.has_formulas:
            formulas = stack.enter_context(_opened(path, values=False))[sheet.title].iter_rows()
        spans: list[tuple[Merge, str]] = []
        for number, (cells, written) in enumerate(zip(sheet.iter_rows(), formulas, strict=False), 1):
            row = [_text(cell) for cell in cells]
            for place, cell in enumerate(written):
                saved = cells[place]
                unsaved = saved.value is None or (layout.stale and saved.value == 0)
                if cell.data_type == "f" and saved.data_type == "n" and unsaved:
                    row[place] = "#NOT CALCULATED"
            spans = [span for span in spans if number <= span[0].bottom]
            spans += [(each, row[each.left] if each.left < len(row) else "") for each in layout.merged.get(number, ())]
            for merge, text in spans if not is_blank(row) else ():
                row += [""] * (merge.right + 1 - len(row))
                row[merge.left : merge.right + 1] = [text, *[_COVERED if text else ""] * (merge.right - merge.left)]
            yield row


def _filled_width(row: list[str]) -> int:
    return next((place for place in range(len(row), 0, -1) if row[place - 1]), 0)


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
    filled = (row[: max(width, _filled_width(row))] for row in rows if not is_blank(row))
    while True:
        some = list(islice(filled, _CHUNK_ROWS))
        beyond = f"This row goes on beyond column {column_letter(width - 1)}. Give each column a header. Left over: "
        chunk = chunk_of(some, [beyond + ",".join(row[width:]) if row[width:] else None for row in some], width)
        typed = {place for row in some for place, cell in enumerate(row) if isinstance(cell, _TwoWays)}
        under = {place for row in some for place, cell in enumerate(row) if cell is _COVERED}
        covered = {place: pl.Series([place < len(row) and row[place] is _COVERED for row in some]) for place in under}
        yield chunk._replace(either_mark=typed, covered=covered)
        if len(some) < _CHUNK_ROWS:
            return
