"""Which columns of a table are facts, and in what units."""

import contextlib
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from waler.base.errors import InputError
from waler.base.text import did_you_mean, join_words
from waler.base.units import Unit
from waler.evaluate.facts.quantity import read_unit
from waler.evaluate.facts.wording import printable, shown
from waler.evaluate.fast.cells import read_cell
from waler.language.plan.plan import Plan
from waler.language.plan.types import Quantity
from waler.schedules.names import Named, Names, bracketed, key, words_of
from waler.schedules.suspects import Suspects
from waler.schedules.table import column_letter

_RESULTS = re.compile(r"(verdict|governing check|ratio|missing|not described|only|error)( \d+)?")
_TRIED_NUMBERS = ("0.1", "1", "10", "100", "1000", "100000")
_MOST_NAMED = 4


class FactColumn(NamedTuple):
    place: int
    header: str
    quantity: Quantity
    unit_text: str | None
    unit: Unit | None
    """That of a plain number in the column, or None where a plain number is not enough."""


class Headers:
    """`columns` are the user's HEADER=FACT words, and `ignored` the headers that the user says are no facts."""

    def __init__(self, plan: Plan, columns: Sequence[str] = (), ignored: Sequence[str] = ()) -> None:
        self._plan, self.names = plan, Names(plan)
        self._settled: dict[str, Named] = {}
        for header, named in (*map(self._assignment, columns), *((each, Named(())) for each in ignored)):
            if self._settled.setdefault(key(header), named) != named:
                raise InputError(f"Column {shown(header)} is settled twice. Keep one --column or --ignore for it.")

    def _assignment(self, word: str) -> tuple[str, Named]:
        header, _, fact = word.rpartition("=")
        if not header.strip():
            raise InputError(f"--column {shown(word)} is not of the form HEADER=FACT. Put it in quotes, as one word.")
        name, unit_text = bracketed(fact)
        if name not in self._plan.facts:
            hint = did_you_mean(name, self._plan.facts) or " Run `waler facts` for the list."
            raise InputError(f"--column {shown(word)}: {shown(name)} is not a fact.{hint}")
        return header, Named((name,), unit_text, exact=True)

    def _settling_key(self, header: str) -> str | None:
        """A header can be named with or without its unit."""
        spellings = (header, *(words for words, _ in self.names.splits(header))) if self._settled else ()
        return next((key(each) for each in spellings if key(each) in self._settled), None)

    def is_ignored(self, text: str) -> bool:
        """A long text can be named as a message shows it, cut short."""
        return any(self._settled.get(key(each)) == Named(()) for each in (text, printable(text.strip())))

    def match(self, header: str) -> Named:
        settled = self._settling_key(header)
        if settled is None:
            return self.names.match(header)
        own = next(self.names.splits(header), (header, None))[1]
        return self._settled[settled]._replace(unit_text=self._settled[settled].unit_text or own)

    def best_row(self, rows: Sequence[Sequence[str]]) -> tuple[int, int]:
        """How many facts the likeliest header row names, and its index."""
        counts = [sum(bool(self.match(cell).facts) for cell in row) for row in rows] or [0]
        return max(counts), counts.index(max(counts))

    def none_found(self, path: str, rows: Sequence[Sequence[str]]) -> InputError:
        suspects = Suspects(self.names, {}, ())
        close = next(filter(None, (suspects.closest(bracketed(cell)[0]) for row in rows[:5] for cell in row[:20])), "")
        hint = f" Did you mean '{close}'?" if close else ""
        return InputError(
            f"{path}: has no header row that names a fact.{hint} Head each column with a name from `waler facts`, "
            'say what it holds with --column "HEADER=FACT", or start from `waler new schedule`.'
        )

    def columns(self, path: str, headers: Sequence[str], groups: Mapping[int, str]) -> list[FactColumn]:
        """`groups` holds the words that stand over some headers. Raises one InputError that lists every fault."""
        found: dict[str, FactColumn] = {}
        present = {self._settling_key(header) for _, header in _inputs(headers)}
        faults = [
            f"{path}: has no column {shown(each)}.{did_you_mean(each, headers)} Correct --column or --ignore."
            for each, named in self._settled.items()
            if each not in present and named.facts
        ]
        for place, header in _inputs(headers):
            names, unit_text, exact = self.match(header)
            if not names:
                continue
            try:
                if len(names) > 1:
                    raise ValueError(f"fits {_some(names, 'and')}. {_how_to_settle(header, names)}")
                if not exact and place in groups and not self._suits(groups[place], header, names[0]):
                    cause = f"stands under {shown(groups[place])}, so it may not be {names[0]}"
                    raise ValueError(f"{cause}. {_how_to_settle(header, ())}")
                if names[0] in found:
                    other = shown(found[names[0]].header)
                    raise ValueError(f"gives {names[0]}, as column {other} does. Keep one, or --ignore one.")
                found[names[0]] = self._column(place, header, self._plan.facts[names[0]], unit_text)
            except ValueError as error:
                faults.append(f"{path}: column {shown(header)}: {error}")
        if faults:
            raise InputError("\n".join(faults))
        return list(found.values())

    def _suits(self, group: str, header: str, name: str) -> bool:
        """Whether a header still names its fact under these words. One of a single word says too little."""
        part = self.names.parts.get(key(group))
        if self.names.match(f"{group} {header}").facts == (name,) or name.startswith(f"{part}."):
            return True
        return part is None and len(words_of(next(self.names.splits(header), (header, None))[0])) > 1

    def _column(self, place: int, header: str, quantity: Quantity, unit_text: str | None) -> FactColumn:
        units = self._plan.units
        if quantity.type not in ("number", "whole", "list"):
            return FactColumn(place, header, quantity, None, None)
        if unit_text is None or (unit_text == "-" and not quantity.unit):
            return FactColumn(place, header, quantity, None, None if quantity.unit else units[""])
        try:
            return FactColumn(place, header, quantity, unit_text, read_unit(unit_text, quantity, units))
        except ValueError:
            if not self.is_unit_of(quantity, unit_text):
                raise
        return FactColumn(place, header, quantity, unit_text, None)

    def is_unit_of(self, quantity: Quantity, text: str) -> bool:
        """Whether a number with this text after it can be read, as it can with a spelling of the fact's own."""
        if not quantity.unit or any(map(str.isdigit, text[:1])):
            return False
        for number in _TRIED_NUMBERS:
            try:
                return bool(read_cell(f"{number} {text}", None, quantity, self._plan))
            except ValueError:
                continue
        return False

    def is_value(self, named: Named, cell: str) -> bool:
        """Whether a cell could be meant as a value of the fact. A number counts even without its unit."""
        for quantity in map(self._plan.facts.__getitem__, named.facts):
            if quantity.type in ("number", "whole", "list") and cell.strip()[:1].isdigit():
                return True
            with contextlib.suppress(ValueError):
                return bool(read_cell(cell, named.unit_text, quantity, self._plan))
        return False

    def is_computed(self, header: str) -> bool:
        name = bracketed(header)[0]
        return name not in self._plan.facts and (name in self._plan.steps or name in self._plan.cases)

    def unsettled(self, headers: Sequence[str]) -> list[tuple[int, str]]:
        """The columns that are not read, and that neither the user nor an earlier run accounts for."""
        return [
            (place, header)
            for place, header in _inputs(headers)
            if not (self.match(header).facts or self._settling_key(header) or _RESULTS.fullmatch(header))
        ]


def not_read(path: str, header: str, names: Sequence[str]) -> str:
    cause = f"is not read, but may hold {_some(names, 'or')}"
    return f"{path}: column {shown(header)}: {cause}. {_how_to_settle(header, names)}"


def _some(names: Sequence[str], last: str) -> str:
    return join_words([*names[: _MOST_NAMED - 1], "others"] if len(names) > _MOST_NAMED else names, last)


def _how_to_settle(header: str, names: Sequence[str]) -> str:
    typed = printable(" ".join(header.split())).replace('"', '\\"')
    fact = names[0] if len(names) == 1 else "FACT"
    return f'If it holds a fact, add --column "{typed}={fact}". If it does not, add --ignore "{typed}".'


def called(place: int, header: str) -> str:
    """What a message and a flag call a column, even one with no header."""
    return header.strip() or f"column {column_letter(place)}"


def _inputs(headers: Sequence[str]) -> Iterator[tuple[int, str]]:
    """All but the values that an earlier run added, which must not come back as given facts."""
    earlier = {
        place + offset
        for place, header in enumerate(headers[:-1])
        if (name := header.partition(" ")[0]) and re.fullmatch(rf"{re.escape(name)} status( \d+)?", headers[place + 1])
        if place + 2 < len(headers) and headers[place + 2].startswith(f"{name} section")
        for offset in range(3)
    }
    return ((place, called(place, header)) for place, header in enumerate(headers) if place not in earlier)


def added_headers(own: Sequence[str], wanted: Sequence[str]) -> list[str]:
    """`wanted`, all with the same number after them if the table has any of them already."""
    taken, suffix, number = set(map(key, own)), "", 1
    while any(key(header + suffix) in taken for header in wanted):
        number += 1
        suffix = f" {number}"
    return [header + suffix for header in wanted]


def distinct_headers(headers: Sequence[str]) -> list[str]:
    """For formats whose columns need names that differ."""
    names: list[str] = []
    for header in headers:
        fresh = header and header not in names
        names.append(header if fresh else added_headers([*headers, *names], [header or "column"])[0])
    return names
