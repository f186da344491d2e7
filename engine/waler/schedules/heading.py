"""What stands around a table's header: titles and groups above it, and units below it."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise, repeat

import polars as pl

from waler.base.errors import InputError
from waler.evaluate.facts.wording import shown
from waler.schedules.headers import Headers
from waler.schedules.names import key
from waler.schedules.table import Table, is_blank, texts

_STARTS_WITH_FIGURE = re.compile(r"\s*[-+]?[.,]?\d")


def row_text(cells: Sequence[str]) -> str:
    return shown(", ".join(cell.strip() for cell in cells if cell.strip()))


def another_header(path: str, cells: Sequence[str]) -> InputError:
    return InputError(
        f"{path}: has more than one header. The row {row_text(cells)} differs from the other, so some rows would be "
        "read wrongly or not at all. Put every row under one header, or each block in a table of its own."
    )


def refuse_loose_fact(path: str, row: Sequence[str], known: Headers) -> None:
    """Raises InputError for a title or a footnote that holds a fact's name and then its value."""
    pieces = [piece for cell in row for piece in re.split("[:=]", cell) if piece.strip()]
    for label, value in pairwise(pieces):
        if (named := known.match(label)).facts and known.is_value(named, value):
            raise InputError(
                f"{path}: the row {row_text(row)} is not an element, so it is not read, but may give "
                f"{named.facts[0]}. Move that to a column or to the job, or add --ignore {shown(label.strip())}."
            )


def rows_above(path: str, table: Table, known: Headers) -> Iterator[str]:
    """Warns of the rows above the header, and raises InputError if they hold figures for facts."""
    for index, row in enumerate(table.above):
        filled = [cell for cell in row if cell.strip()]
        refuse_loose_fact(path, row, known)
        if len(filled) > 1:
            repeats = any(key(cell) and key(cell) == key(own) for cell, own in zip(row, table.headers, strict=False))
            later = (cell for below in table.above[index + 1 :] for cell in below)
            if (repeats or known.best_row([row])[0]) and any(map(_STARTS_WITH_FIGURE.match, later)):
                raise another_header(path, row)
            yield f"the row {row_text(row)} is above the header, so it is not read."


def groups_above(table: Table, known: Headers) -> dict[int, str]:
    """By column, the words in the row above that may be the start of its header. A part's name runs on to the right."""
    above = [cell.strip() for cell in table.above[-1]] if table.above else []
    is_title = (any(above[:1]) and is_blank(above[1:])) or any(re.search(r"[:=]|^\d", cell) for cell in above)
    groups, part = {}, ""
    for place, cell in zip(range(len(table.headers)), chain(above, repeat("")), strict=False):
        if cell:
            part = cell if key(cell) in known.names.parts else ""
        if words := part or ("" if is_title else cell):
            groups[place] = words
    return groups


def with_units_row(path: str, table: Table, known: Headers) -> Table:
    """The table with its first row moved into the header, if that row holds units or the rest of headers."""
    first = next(table.chunks)
    while not first.cells.height and (following := next(table.chunks, None)):
        first = following
    cells = texts(first.cells.row(0)) if first.cells.height else []
    units = units_in(cells, table.headers, known)
    if units or _runs_on(cells, table.headers, known):
        units = _under_unread(cells, table.headers, known) | units
    if not units:
        return table._replace(chunks=chain([first], table.chunks))
    headers = list(table.headers)
    for place, text in units.items():
        stated = next(known.names.splits(headers[place]), ("", None))[1]
        if stated is None or not known.match(headers[place]).facts:
            headers[place] = f"{headers[place].strip()} ({text})".strip()
        elif (known.names.unit(stated) or stated) != (known.names.unit(text) or text):
            raise InputError(f"{path}: column {shown(headers[place])} has {shown(text)} under it. Keep one unit.")
    rest = first.filtered(pl.int_range(first.cells.height, eager=True) > 0)
    return table._replace(headers=headers, chunks=chain([rest], table.chunks), repeatable=(table.headers, cells))


def _runs_on(cells: Sequence[str], headers: Sequence[str], known: Headers) -> bool:
    """Whether a row has no mark, no figure and no fact, but only words under the other headers."""
    words = _under_unread(cells, headers, known)
    return len(words) == sum(bool(cell.strip()) for cell in cells) and not any(map(_STARTS_WITH_FIGURE.match, cells))


def _under_unread(cells: Sequence[str], headers: Sequence[str], known: Headers) -> dict[int, str]:
    return {
        place: text
        for place, cell in enumerate(cells)
        if place and (text := cell.strip("()[] -")) and key(cell) != key(headers[place])
        if not known.match(headers[place]).facts
    }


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
