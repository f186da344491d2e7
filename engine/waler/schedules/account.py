"""Accounts for every column of a table: it is read, or it is named as not read, or it stops the run."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

import polars as pl

from waler.base.errors import InputError
from waler.base.text import join_words
from waler.evaluate.facts.wording import printable, shown
from waler.evaluate.fast.columns import Checked
from waler.language.values import Given
from waler.schedules.headers import FactColumn, Headers, called, not_read
from waler.schedules.heading import groups_above
from waler.schedules.names import bracketed
from waler.schedules.suspects import Suspects
from waler.schedules.table import Chunk, Table

_ROWS_SAMPLED, _CELLS_SAMPLED = 2_000, 30


class Account:
    """`given` holds the facts that every row has without a column."""

    def __init__(
        self, path: str, table: Table, known: Headers, columns: Sequence[FactColumn], given: Mapping[str, Given]
    ) -> None:
        self._path, self._given = path, given
        self._read = {each.quantity.name: each.header for each in columns}
        places = {each.place for each in columns}
        self._unread = {place: header for place, header in enumerate(table.headers) if place not in places}
        self._used: set[int] = set()
        self._blanks: Counter[str] = Counter()
        self.suspects = Suspects(known.names, given, self._read)
        unsettled = known.unsettled(table.headers)
        self._watched = {place: header for place, header in unsettled if not known.is_computed(header)}
        self._groups = groups_above(table, known)
        self._mentions: dict[int, str] = {}
        self._warnings = [
            f"column {shown(header)} is computed by the rules, so it is passed through and not used."
            for place, header in unsettled
            if place not in self._watched
        ] + [
            f"column {shown(header)} is not a fact, so it is passed through and not used. Did you mean '{close}'?"
            for header in self._watched.values()
            if re.search(r"\w\.\w\w", header) and (close := self.suspects.closest(bracketed(header)[0]))
        ]

    def warnings(self) -> list[str]:
        return [*self._warnings, *self._mentions.values()]

    def look_over(self, chunk: Chunk) -> None:
        """Raises InputError for each column that is not read, but looks as if it holds a fact."""
        faults = []
        self._used |= {place for place in self._unread if chunk.cells[:, place].null_count() < chunk.cells.height}
        for place, header in self._watched.items():
            series = _sampled_rows(chunk.cells[:, place])
            cells, own = series.gather_every(len(series) // _CELLS_SAMPLED + 1).to_list(), self._unread[place]
            if not cells:
                continue
            names = self.suspects.of(own, cells)
            if not names and place in self._groups:
                names = self.suspects.of(f"{self._groups[place]} {own}", cells)
            if names:
                faults.append(not_read(self._path, header, names))
            elif place not in self._mentions and (found := self.suspects.mention(series)):
                self._mentions[place] = f"column {shown(header)} is not read, but one of its cells says {shown(found)}."
        if faults:
            raise InputError("\n".join(faults))

    def count_blanks(self, columns: Mapping[str, Checked]) -> None:
        for name, each in columns.items():
            if name in self._given:
                self._blanks[name] += each.input.series.null_count() - (0 if each.apart is None else each.apart.count())

    def _not_read(self) -> list[str]:
        return [called(place, header) for place, header in self._unread.items() if header or place in self._used]

    def as_json(self) -> dict[str, object]:
        return {
            "read": [{"header": header, "fact": name} for name, header in self._read.items()],
            "not_read": self._not_read(),
            "from_job": [name for name in self._given if name not in self._read or self._blanks[name]],
        }

    def lines(self, sources: Sequence[str]) -> Iterator[str]:
        """`sources` says where the facts that have no column came from."""
        read = (
            _plain(header) + ("" if header.startswith(name) else f" as {name}") for name, header in self._read.items()
        )
        yield f"Columns read: {'; '.join(read) or 'none'}."
        yield f"Columns not read: {'; '.join(map(_plain, self._not_read())) or 'none'}."
        blanks = join_words(f"{count:,} of {name}" for name, count in self._blanks.items() if count)
        if sources:
            also = f", as did these blank cells: {blanks}" if blanks else ""
            yield f"The other facts came from {join_words(sources)}{also}."
        else:
            yield "No job was given, so there are no other facts."


def _plain(header: str) -> str:
    return printable(" ".join(header.split()))


def _sampled_rows(series: pl.Series) -> pl.Series:
    """Distinct cells from all through a column, as text."""
    if series.dtype.is_nested() or series.dtype.is_temporal() or series.dtype in (pl.Binary, pl.Object):
        return pl.Series(dtype=pl.String)
    filled = series.drop_nulls()
    cells = filled.gather_every(len(filled) // _ROWS_SAMPLED + 1).cast(pl.String).str.strip_chars()
    return cells.filter(cells != "").unique(maintain_order=True)
