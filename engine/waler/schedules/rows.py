"""Tells the rows of elements from totals, notes and further headers."""

import re
from collections.abc import Sequence

import polars as pl

from waler.base.errors import InputError
from waler.base.text import join_words
from waler.evaluate.facts.wording import shown
from waler.schedules.headers import FactColumn, Headers
from waler.schedules.heading import another_header, refuse_loose_fact, row_text, units_in
from waler.schedules.names import Named, key
from waler.schedules.suspects import Suspects
from waler.schedules.table import Chunk, Table, texts

_FIGURE = r"^\s*[-+]?[.,]?[0-9]"
_TOTAL = r"(?i)^\s*(?:(?:\S+ ){0,2}(?:sub-?)?totals?(?: (?:for|of) .*| ?[(:-].*)?|sum|average|avg\.?|mean):?\s*$"
_NOTE = re.compile(r"\s*(?:[*†#]|(?:notes?|n\.?b\.?|remarks?|comments?|legend|key)\b|.*:(?:\s|$))", re.IGNORECASE)
_MARK = re.compile(r"\S{1,3}|\S*\d\S*")
_NAMED_UNIT = re.compile(r"(?:\bin |\()([\w°/.]+)", re.IGNORECASE)
_SHAPES_SAMPLED, _MOST_QUOTED = 1_000, 5


class Rows:
    def __init__(
        self, path: str, table: Table, known: Headers, columns: Sequence[FactColumn], suspects: Suspects
    ) -> None:
        self._suspects = suspects
        self._path, self._headers, self._known = path, table.headers, known
        self._columns = {each.place: each for each in columns}
        self._numeric = [each.place for each in columns if each.quantity.type in ("number", "whole", "list")]
        self._repeats = [_keys(table.headers), *map(_keys, table.repeatable)]
        self._skipped: list[str] = []
        self._skipped_count = 0

    def warnings(self) -> list[str]:
        more = self._skipped_count - len(self._skipped)
        listed = join_words([*self._skipped, *([f"{more:,} more"] if more else [])])
        return [f"these rows are totals or give no fact, so they have no result: {listed}."] if listed else []

    def sorted_out(self, chunk: Chunk) -> tuple[Chunk, pl.Series | None]:
        """The chunk without repeats of its header, and whether each row is an element, or None if all are.

        Raises InputError at a header that differs from the first.
        """
        rows = pl.int_range(chunk.cells.height, eager=True)
        repeats, skipped = [], self._totals(chunk.cells)
        wordy = self._without_values(chunk.cells, rows)
        shapes = self._shapes(chunk.cells, wordy) if len(wordy) else set()
        for row, cells in zip(wordy, map(texts, chunk.cells[wordy].iter_rows()), strict=True):
            if _keys(cells) in self._repeats:
                repeats.append(row)
            elif self._is_header(cells):
                raise another_header(self._path, cells)
            elif self._is_note(cells, shapes):
                self._refuse_telling_note(cells)
                skipped.add(row)
        self._skipped_count += len(skipped)
        quoted = sorted(skipped)[: _MOST_QUOTED - len(self._skipped)]
        self._skipped += [row_text(texts(chunk.cells.row(row))) for row in quoted]
        if repeats:
            kept = ~rows.is_in(repeats)
            chunk, rows = chunk.filtered(kept), rows.filter(kept)
        return chunk, ~rows.is_in(list(skipped)) if skipped else None

    def _without_values(self, cells: pl.DataFrame, rows: pl.Series) -> pl.Series:
        """The rows with no number or other value under any fact. Most tables are cleared by one column."""
        for place in sorted(self._columns, key=lambda place: place not in self._numeric):
            series = cells[:, place] if len(rows) == cells.height else cells[:, place].gather(rows)
            if series.dtype != pl.String:
                given = series.is_not_null()
            elif place in self._numeric:
                given = series.str.contains(_FIGURE)
            else:
                given = series.is_in([cell for cell in series.drop_nulls().unique() if self._gives(place, cell)])
            rows = rows.filter(~given.fill_null(False))
            if rows.is_empty():
                break
        return rows

    def _labels(self, cells: pl.DataFrame) -> pl.Series:
        """The first cell of each row that is not blank."""
        first = cells[:, 0]
        if first.dtype == pl.String and not first.has_nulls():
            return first
        leading = cells.columns[: 1 + max(self._columns, default=0)]
        plain = (pl.col(name).cast(pl.String) for name in leading if _is_plain(cells.schema[name]))
        return cells.select(pl.coalesce(*plain, pl.repeat(None, pl.len(), dtype=pl.String))).to_series()

    def _totals(self, cells: pl.DataFrame) -> set[int]:
        """Also raises InputError for a row that starts with the name of a fact, in place of a mark."""
        labels = self._labels(cells)
        rows = labels.str.contains("[A-Za-z]{3}").arg_true()  # spares most rows the closer look
        labels = labels.gather(rows)
        if 0 not in self._columns:
            unnumbered = labels.filter(~labels.str.contains("[0-9](?:[^)]|$)")).unique()
            for row in rows.filter(labels.is_in([each for each in unnumbered if self._known.match(each).facts])):
                refuse_loose_fact(self._path, texts(cells.row(row))[:2], self._known)
        return set(rows.filter(labels.str.contains(_TOTAL)))

    def _shapes(self, cells: pl.DataFrame, wordy: pl.Series) -> set[tuple[int, str]]:
        """How the rows with values are marked, by column: 'Wall 7' is 'wall 0'."""
        sample = cells.head(_SHAPES_SAMPLED)
        marked = sample.filter(~pl.int_range(sample.height).is_in(wordy.implode()))
        return {(place, _shape(cell)) for row in marked.iter_rows() for place, cell in enumerate(texts(row))}

    def _refuse_telling_note(self, cells: Sequence[str]) -> None:
        """Raises InputError for a note that may change the rows around it, by a figure or by a column's unit."""
        filled = [cell for cell in cells if cell.strip()]
        if self._known.is_ignored(filled[0]):
            return
        refuse_loose_fact(self._path, cells, self._known)
        own = [each.unit for each in self._columns.values() if each.unit and each.quantity.unit]
        named = (word.strip(".") for cell in filled for word in _NAMED_UNIT.findall(cell))
        other_units = (
            word
            for word in named
            if (unit := self._known.names.unit(word)) and unit not in own
            if any(each.dimension == unit.dimension for each in own)
        )
        if found := self._suspects.mention(pl.Series(filled)) or next(other_units, None):
            raise InputError(
                f"{self._path}: the row {row_text(cells)} is a note, so it is not read, but it says {shown(found)}. "
                f"Put that in the columns or the job. If it changes no fact, add --ignore {shown(filled[0].strip())}."
            )

    def _is_header(self, cells: Sequence[str]) -> bool:
        if any(self._gives(place, cells[place]) for place in self._columns if cells[place].strip()):
            return False
        filled = [(place, cell) for place, cell in enumerate(cells) if cell.strip()]
        if units_in(cells, self._headers, self._known) and not any(cell.strip() == '"' for _, cell in filled):
            return True
        return any(
            key(cell) == key(self._headers[place]) or (self._known.match(cell).facts and len(filled) > 1)
            for place, cell in filled
        )

    def _gives(self, place: int, cell: str) -> bool:
        """Any words can be a statement, so a header there is known by naming a fact."""
        column = self._columns[place]
        if column.quantity.type == "text":
            return bool(cell.strip()) and not self._known.match(cell).facts
        return self._known.is_value(Named((column.quantity.name,), column.unit_text), cell)

    def _is_note(self, cells: Sequence[str], shapes: set[tuple[int, str]]) -> bool:
        """A row with no fact is an element, which takes everything from the job, only if it is marked like one."""
        filled = [(place, cell.strip()) for place, cell in enumerate(cells) if cell.strip()]
        if not filled:
            return False
        place, first = filled[0]
        if any(place in self._columns for place, _ in filled):
            return len(filled) == 1 and place == 0 and not self._gives(place, first) and _is_prose(first)
        return bool(_NOTE.match(first)) or not ((place, _shape(first)) in shapes or _MARK.fullmatch(first))


def _is_prose(cell: str) -> bool:
    return bool(_NOTE.match(cell)) and " " in cell and not cell.startswith("#")


def _is_plain(dtype: pl.DataType) -> bool:
    return dtype == pl.String or dtype.is_numeric()


def _keys(cells: Sequence[str]) -> list[str]:
    keys = list(map(key, cells))
    while keys and not keys[-1]:
        keys.pop()
    return keys


def _shape(cell: str) -> str:
    return re.sub(r"\d+|\b[a-z]$", "0", key(cell))
