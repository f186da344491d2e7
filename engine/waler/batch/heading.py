"""What stands around a table's header: titles and groups above it, and units below it."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise

import polars as pl

from waler.base.errors import InputError
from waler.batch.headers import Headers
from waler.batch.names import key
from waler.batch.table import Table, is_blank, texts
from waler.facts.wording import shown

_STARTS_WITH_FIGURE = re.compile(r"\s*[-+]?[.,]?\d")


def row_text(cells: Sequence[str]) -> str:
    return shown(", ".join(cell.strip() for cell in cells if cell.strip()))


def another_header(path: str, cells: Sequence[str]) -> InputError:
    return InputError(
        f"{path}: has more than one header. The row {row_text(cells)} differs from the other, so some rows would be "
        "read wrongly or not at all. Put every row under one header, or each block in a table of its own."
    )


def rows_above(path: str, table: Table, known: Headers) -> Iterator[str]:
    """Warns of the rows above the header, and raises InputError if they hold figures for facts."""
    for index, row in enumerate(table.above):
        filled = [cell for cell in row if cell.strip()]
        pieces = [piece for cell in filled for piece in re.split("[:=]", cell) if piece.strip()]
        for label, value in pairwise(pieces):
            if (named := known.match(label)).facts and known.is_value(named, value):
                raise InputError(
                    f"{path}: the row {row_text(row)} is above the header, so it is not read, but may give "
                    f"{named.facts[0]}. Move that to a column or to the job, or add --ignore {shown(label.strip())}."
                )
        if len(filled) > 1:
            repeats = any(key(cell) and key(cell) == key(own) for cell, own in zip(row, table.headers, strict=False))
            later = (cell for below in table.above[index + 1 :] for cell in below)
            if (repeats or known.best_row([row])[0]) and any(map(_STARTS_WITH_FIGURE.match, later)):
                raise another_header(path, row)
            yield f"the row {row_text(row)} is above the header, so it is not read."


def groups_above(table: Table, known: Headers) -> dict[int, str]:
    """By column, the part that is named over its header, or over those on its left."""
    groups, part = {}, None
    above = table.above[-1] if table.above else ()
    for place in range(len(table.headers)):
        if place < len(above) and above[place].strip():
            part = known.names.parts.get(key(above[place]))
        if part:
            groups[place] = part
    return groups


def with_units_row(path: str, table: Table, known: Headers) -> Table:
    """The table with its first row moved into the header, if that row holds units and no values."""
    first = next(table.chunks)
    while not first.cells.height and (following := next(table.chunks, None)):
        first = following
    cells = texts(first.cells.row(0)) if first.cells.height else []
    units = units_in(cells, table.headers, known)
    if not units:
        return table._replace(chunks=chain([first], table.chunks))
    headers = list(table.headers)
    for place, text in units.items():
        stated = next(known.names.splits(headers[place]), ("", None))[1]
        if stated is None:
            headers[place] = f"{headers[place].strip()} ({text})".strip()
        elif (known.names.unit(stated) or stated) != (known.names.unit(text) or text):
            raise InputError(f"{path}: column {shown(headers[place])} has {shown(text)} under it. Keep one unit.")
    rest = first.filtered(pl.int_range(first.cells.height, eager=True) > 0)
    return table._replace(headers=headers, chunks=chain([rest], table.chunks), repeatable=(table.headers, cells))


def units_in(cells: Sequence[str], headers: Sequence[str], known: Headers) -> dict[int, str]:
    """By column, the units of a row of units. Empty for any other row."""
    units, for_facts, others = {}, False, []
    for place, (cell, header) in enumerate(zip(cells, headers, strict=False)):
        text, named = cell.strip().strip("()[]").strip(), known.match(header)
        if text in ("", "-") or key(cell) == key(header):  # a header that is merged downward repeats itself
            continue
        quantity = known.names.plan.facts[named.facts[0]] if named.facts else None
        if any(map(str.isdigit, text[:1])) or known.is_value(named, cell):
            return {}
        if quantity and quantity.unit and (known.names.unit(text) or known.is_unit_of(quantity, text)):
            units[place], for_facts = text, True
        elif quantity is None and place and known.names.unit(text):
            units[place] = text
        elif quantity is None and not re.fullmatch(r"units?:?", key(text)):
            others.append(text)
    # With a mark beside it, a lone " is a ditto and not inches.
    return units if for_facts and (is_blank(others) or len(units) > 1 or '"' not in units.values()) else {}
