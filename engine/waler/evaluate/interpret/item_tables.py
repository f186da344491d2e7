"""Reported lists side by side, with a line for each item."""

from typing import NamedTuple

from waler.base.numbers import show, show_ratio
from waler.evaluate.interpret.result import ElementResult
from waler.language.values import Numbers


class Column(NamedTuple):
    name: str
    label: str
    unit: str
    cells: tuple[str, ...]


class ItemTable(NamedTuple):
    item_word: str
    columns: tuple[Column, ...]

    @property
    def rows(self) -> list[tuple[str, ...]]:
        """Each starts with its item's number."""
        lines = zip(*(column.cells for column in self.columns), strict=True)
        return [(str(number), *cells) for number, cells in enumerate(lines, 1)]


def item_tables(result: ElementResult) -> list[ItemTable]:
    """Lists share a table if their items have the same name and number. The job's own lists come first in it."""
    plan, wording = result.plan, result.wording
    reported = [name for name in result.values if name in plan.reported and name not in result.element.facts]
    given = [name for name in result.element.facts if name not in result.unused]
    tables: dict[tuple[str, int], list[Column]] = {}
    for name in (*given, *reported):
        quantity, items = plan.quantity(name), result.evaluator.find(name).outcome
        if isinstance(items, Numbers) and items and quantity.item_word:
            # A list of ratios must not round one that is over the limit down to it.
            told = show if quantity.unit else show_ratio
            cells = tuple(told(wording.number(each, quantity)) for each in items)
            columns = tables.setdefault((quantity.item_word, len(items)), [])
            columns.append(Column(name, quantity.label, wording.unit(quantity), cells))
    return [
        ItemTable(word, tuple(columns))
        for (word, _), columns in tables.items()
        if len(columns) > 1 and columns[-1].name in reported
    ]


def tabulated(tables: list[ItemTable]) -> set[str]:
    return {column.name for table in tables for column in table.columns}
