"""Which columns of a table are facts, and in what units."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from waler.base.errors import InputError
from waler.base.text import did_you_mean, join_words, spelling_key
from waler.base.units import Unit
from waler.facts.quantity import read_unit
from waler.facts.wording import shown
from waler.plan.plan import Plan
from waler.plan.types import Quantity

_WITH_UNIT = re.compile(r"(.*?)\s*[(\[（]([^()\[\]（）]*)[)\]）]", re.DOTALL)
_LONGEST = 300


class FactColumn(NamedTuple):
    place: int
    header: str
    quantity: Quantity
    unit_text: str | None
    unit: Unit | None
    """That of a plain number in the column, or None where a plain number is not enough."""


def _key(text: str) -> str:
    return " ".join(text.replace("\ufeff", "").replace("\u200b", "").replace("_", " ").casefold().split())


def _split(header: str) -> tuple[str, str | None]:
    found = _WITH_UNIT.fullmatch(header.strip()) if len(header) < _LONGEST else None
    return (found[1], found[2].strip() or None) if found else (header.strip(), None)


class Headers:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._facts: dict[str, list[str]] = {}
        for name, quantity in plan.facts.items():
            self._facts.setdefault(_key(quantity.label), []).append(name)
        self._facts.update({_key(name): [name] for name in plan.facts})
        self._facts.pop("", None)

    def _match(self, header: str) -> tuple[list[str], str | None]:
        if _key(header) in self._facts:  # a label can end in brackets of its own
            return self._facts[_key(header)], None
        words, unit = _split(header)
        return self._facts.get(_key(words), []), unit

    def best_row(self, rows: Sequence[Sequence[str]]) -> tuple[int, int]:
        """How many facts the likeliest header row names, and its index."""
        counts = [sum(bool(self._match(cell)[0]) for cell in row) for row in rows] or [0]
        return max(counts), counts.index(max(counts))

    def none_found(self, path: str, rows: Sequence[Sequence[str]]) -> InputError:
        hint = next(filter(None, (self._hint(cell) for row in rows[:5] for cell in row[:20])), "")
        return InputError(
            f"{path}: has no header row that names a fact.{hint} "
            "Head each column with a name from `waler facts`, or start from `waler new schedule`."
        )

    def columns(self, path: str, headers: Sequence[str]) -> list[FactColumn]:
        """Raises one InputError that lists every fault."""
        found: dict[str, FactColumn] = {}
        faults = []
        for place, header in self._inputs(headers):
            names, unit_text = self._match(header)
            try:
                if len(names) > 1:
                    raise ValueError(f"fits {join_words(names)}. Head it with the name of the one you mean.")
                if names and names[0] in found:
                    raise ValueError(f"gives {names[0]}, as column {shown(found[names[0]].header)} does. Keep one.")
                if names:
                    found[names[0]] = self._column(place, header, self._plan.facts[names[0]], unit_text)
            except ValueError as error:
                faults.append(f"{path}: column {shown(header)}: {error}")
        if faults:
            raise InputError("\n".join(faults))
        return list(found.values())

    def _column(self, place: int, header: str, quantity: Quantity, unit_text: str | None) -> FactColumn:
        units = self._plan.units
        if quantity.type not in ("number", "whole"):
            return FactColumn(place, header, quantity, None, None)
        if unit_text is None or (unit_text == "-" and not quantity.unit):
            return FactColumn(place, header, quantity, None, None if quantity.unit else units[""])
        return FactColumn(place, header, quantity, unit_text, read_unit(unit_text, quantity, units))

    def near_misses(self, headers: Sequence[str]) -> Iterator[str]:
        for _, header in self._inputs(headers):
            name = _split(header)[0]
            if self._match(header)[0]:
                continue
            if name in self._plan.steps or name in self._plan.cases:
                yield f"column {shown(header)} is computed by the rules, so it is passed through and not used."
            elif hint := self._hint(header):
                yield f"column {shown(header)} is not a fact, so it is passed through and not used.{hint}"

    def _hint(self, header: str) -> str:
        words = _split(header)[0]
        close = did_you_mean(words, self._facts) if spelling_key(words) else ""
        return f" Did you mean '{self._facts[close[15:-2]][0]}'?" if close else ""

    def _inputs(self, headers: Sequence[str]) -> Iterator[tuple[int, str]]:
        """All but the values that an earlier run added, which must not come back as given facts."""
        earlier = {
            place + offset
            for place, header in enumerate(headers[:-1])
            if (name := header.partition(" ")[0])
            and re.fullmatch(rf"{re.escape(name)} status( \d+)?", headers[place + 1])
            if place + 2 < len(headers) and headers[place + 2].startswith(f"{name} section")
            for offset in range(3)
        }
        return ((place, header) for place, header in enumerate(headers) if place not in earlier)


def added_headers(own: Sequence[str], wanted: Sequence[str]) -> list[str]:
    """`wanted`, all with the same number after them if the table has any of them already."""
    taken, suffix, number = set(map(_key, own)), "", 1
    while any(_key(header + suffix) in taken for header in wanted):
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
