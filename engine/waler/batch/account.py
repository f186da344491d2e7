"""Accounts for every column of a table: it is read, or it is named as not read, or it stops the run."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence

import polars as pl

from waler.base.errors import InputError
from waler.base.text import join_words
from waler.batch.headers import FactColumn, Headers, called, not_read
from waler.batch.names import bracketed
from waler.batch.suspects import Suspects
from waler.batch.table import Chunk, Table
from waler.facts.wording import printable, shown
from waler.fast.columns import Checked

_ROWS_SAMPLED, _CELLS_SAMPLED = 2_000, 30


class Account:
    """`given` names the facts that every row has without a column."""

    def __init__(
        self, path: str, table: Table, known: Headers, columns: Sequence[FactColumn], given: Collection[str]
    ) -> None:
        self._path, self._given = path, given
        self._read = {each.quantity.name: each.header for each in columns}
        places = {each.place for each in columns}
        self._unread = {place: header for place, header in enumerate(table.headers) if place not in places}
        self._used: set[int] = set()
        self._blanks: Counter[str] = Counter()
        self._suspects = Suspects(known.names, given, self._read)
        unsettled = known.unsettled(table.headers)
        self._watched = {place: header for place, header in unsettled if not known.is_computed(header)}
        above = table.above[-1] if table.above else ()
        self._over = {place: cell for place, cell in enumerate(above) if place and not self._unread.get(place, "-")}
        """What stands over a blank header may be that column's name."""
        self.warnings = [
            f"column {shown(header)} is computed by the rules, so it is passed through and not used."
            for place, header in unsettled
            if place not in self._watched
        ] + [
            f"column {shown(header)} is not a fact, so it is passed through and not used. Did you mean '{close}'?"
            for header in self._watched.values()
            if re.search(r"\w\.\w\w", header) and (close := self._suspects.closest(bracketed(header)[0]))
        ]

    def look_over(self, chunk: Chunk) -> None:
        """Raises InputError for each column that is not read, but looks as if it holds a fact."""
        faults = []
        self._used |= {place for place in self._unread if chunk.cells[:, place].null_count() < chunk.cells.height}
        for place, header in self._watched.items():
            cells = _sample(chunk.cells[:, place])
            if cells and (names := self._suspects.of(self._over.get(place) or self._unread[place], cells)):
                faults.append(not_read(self._path, header, names))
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


def _sample(series: pl.Series) -> list[str]:
    """Some distinct cells from all through a column."""
    if series.dtype.is_nested() or series.dtype.is_temporal() or series.dtype in (pl.Binary, pl.Object):
        return []
    filled = series.drop_nulls()
    cells = filled.gather_every(len(filled) // _ROWS_SAMPLED + 1).cast(pl.String).str.strip_chars()
    cells = cells.filter(cells != "").unique(maintain_order=True)
    return cells.gather_every(len(cells) // _CELLS_SAMPLED + 1).to_list()
