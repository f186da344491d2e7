"""Finds the columns that are not read, but look as if they hold a fact."""

import re
from collections.abc import Collection, Mapping, Sequence
from difflib import SequenceMatcher
from functools import cached_property

import polars as pl

from waler.base.text import did_you_mean
from waler.base.units import ANGLE, TEMPERATURE, Unit, in_system
from waler.evaluate.facts.numerals import normalize, read_numeral
from waler.evaluate.fast.cells import read_cell
from waler.language.plan.types import Quantity
from waler.language.values import Given
from waler.schedules.names import Names, words_of

_FIGURE = re.compile(r"[\s~≈<>≤≥@+\-−']*(?:(?:approx|about|max|min|ca|up to)\.? ?)?[.,]?[\d¼-¾]", re.IGNORECASE)
_DATE_OR_TIME = re.compile(r"\d+([-/.])\w+\1\d+|\d:\d\d|\d ?[ap]\.?m\b|\d[- ][A-Z][a-z]{2}\b")
_MARK = re.compile(r"\d+[A-Za-z]")
_PLAIN = re.compile(r"\d+\.?\d*")
_NUMBER_AMONG_WORDS = re.compile(r" \d+s?(?: |$)")
_MEASURE_AMONG_WORDS = r"\b\d[\d.]* ?(?:°[FC]|[A-Za-z]{2,}(?:/[a-z]+)?|m/[a-z]+)\b"
_TICKS = frozenset("01xX✓✔")
_PREPOSITIONS = frozenset(("of", "per", "at", "from", "for", "on", "in", "to", "above", "under", "over", "as"))
_BOOKKEEPING = frozenset(
    ("#", "no", "nr", "number", "id", "ref", "mark", "code", "date", "day", "qty", "quantity", "count", "cost", "price",
     "area", "volume", "order", "sequence", "drawing", "sheet", "note", "notes", "revision", "rev",
     "week", "month", "year")
)  # fmt: skip
_ALIKE = 0.75
_MOST_CHOICES = 15
"""A column with more different cells holds marks or notes."""


class Suspects:
    """`given` holds the facts that every row has without a column, and `read` those that have a column."""

    def __init__(self, names: Names, given: Mapping[str, Given], read: Collection[str]) -> None:
        self._names, self._plan, self._given, self._read = names, names.plan, given, read

    @cached_property
    def _filled(self) -> list[Quantity]:
        """The facts that have a value even if no column is read."""
        facts = self._plan.facts.items()
        return [each for name, each in facts if name in self._given or self._plan.steps[name].default is not None]

    @cached_property
    def _likely(self) -> list[Quantity]:
        """The facts that a schedule for this job may well hold, those of the job first."""
        facts = (each for each in self._plan.facts.values() if each.usage.headers or each.name in self._given)
        return sorted(facts, key=lambda each: each.name not in self._given)

    def of(self, header: str, cells: Sequence[str]) -> list[str]:
        """The facts that a column may hold, from its header and some of its cells, none of them blank."""
        words, unit_text = next(self._names.splits(header), (header, None))
        unit_text = header if unit_text is None else unit_text
        unit = None if unit_text.casefold() in _BOOKKEEPING else self._names.unit(unit_text)
        found = (
            self._misspelled(words, cells)
            or self._by_word(words_of(words if unit else header), unit, cells)
            or self._by_part(words_of(header), unit, cells)
            or self._by_unit(unit, cells)
            or self._by_symbol(words, cells)
            or self._by_choice(cells)
            or self._by_named_flag(cells)
        )
        ranked = sorted(found, key=lambda each: (each.name not in self._given, each.name in self._read))
        return [each.name for each in ranked] if cells else []

    def mention(self, cells: pl.Series) -> str | None:
        """A figure among the words of some cell that would suit a fact."""
        figures = cells.str.extract(_MEASURE_AMONG_WORDS, 0).drop_nulls().unique(maintain_order=True)
        return next((each for each in figures if self._by_unit(None, [each])), None)

    def closest(self, words: str) -> str | None:
        close = did_you_mean(words, self._names.exact) if words_of(words) else ""
        return self._names.exact[close.split("'", 1)[1][:-2]][0] if close else None

    def _misspelled(self, words: str, cells: Sequence[str]) -> list[Quantity]:
        name = self.closest(words)
        if name is None:
            return []
        quantity, typed = self._plan.facts[name], words_of(words)
        if re.fullmatch(r"[a-z_]+\.[a-z_]{3,}", words):
            return [quantity]
        spelled = (words_of(name), words_of(quantity.label))
        alike = any(len(each) == len(typed) and all(map(_is_like, typed, each)) for each in spelled)
        return [quantity] if alike and self._could_hold(quantity, cells) else []

    def _by_word(self, words: Sequence[str], unit: Unit | None, cells: Sequence[str]) -> list[Quantity]:
        def is_near(quantity: Quantity) -> bool:
            return any(_is_like(word, telling) for telling in self._telling_words(quantity) for word in words)

        words = [word for word in words if word not in self._names.parts]
        near = [each for each in self._likely if is_near(each) and self._could_hold(each, cells)]
        if unit is None or not near:
            return near
        fitting = [each for each in near if each.dimension == unit.dimension]
        others = (each for each in self._plan.facts.values() if each.dimension == unit.dimension and is_near(each))
        return fitting or ([] if any(others) else near)

    def _telling_words(self, quantity: Quantity) -> set[str]:
        """'Rate' in 'Rate of rise'. Any word of its name can stand for a yes-or-no."""
        own = words_of(quantity.name.rpartition(".")[2])
        if quantity.type == "flag":
            return {*own, *(word for each in quantity.usage.headers for word in words_of(each))} - _PREPOSITIONS
        found = set()
        for words in (own, *map(words_of, quantity.usage.headers)):
            end = next((place for place, word in enumerate(words) if place and word in _PREPOSITIONS), len(words))
            found.update(words[end - 1 : end])
        return {word for word in found if len(word) > 1} - _BOOKKEEPING

    def _by_part(self, words: Sequence[str], unit: Unit | None, cells: Sequence[str]) -> list[Quantity]:
        """Figures under the name of a part, such as its size and spacing in one cell."""
        figures = [cell for cell in cells if _is_figure(cell)]
        if _BOOKKEEPING.intersection(words) or not figures:
            return []
        parts = {self._names.parts.get(word) for word in words}
        own = [each for each in self._likely if each.name.partition(".")[0] in parts]
        if measures := self._measures(unit, cells):
            fitting = [each for each in own if _fits(each, measures)]
            scales = (each for each in own if each.dimension == TEMPERATURE and unit and unit.dimension == ANGLE)
            return fitting or list(scales)  # degrees with no scale
        if not all(map(_PLAIN.fullmatch, figures)):
            return [each for each in own if each.type in ("number", "whole", "list", "choice")]
        return [each for each in own if each.unit and self._fits_in_either_system(each, figures)]

    def _fits_in_either_system(self, quantity: Quantity, figures: Sequence[str]) -> bool:
        units = (self._plan.units[in_system(quantity.unit, system)] for system in ("us", "si"))
        return any(_fits(quantity, self._measures(unit, figures)) for unit in units)

    def _by_unit(self, unit: Unit | None, cells: Sequence[str]) -> list[Quantity]:
        measures = self._measures(unit, cells)
        found = [each for each in self._filled if _fits(each, measures)] if measures else []
        if unit and not found and not all(map(_is_figure, cells)):
            return [each for each in self._filled if each.unit and each.dimension == unit.dimension]
        return found

    def _measures(self, unit: Unit | None, cells: Sequence[str]) -> list[tuple[float, Unit]]:
        """The cells that are a number in a unit, their own or the header's."""
        found = []
        for cell in cells:
            try:
                numeral = None if _MARK.fullmatch(cell) and cell[-1] != "m" else read_numeral(normalize(cell))
            except ValueError:
                continue
            rest = "" if numeral is None else "ft" if numeral.rest.startswith("'") else numeral.rest
            if numeral and not _DATE_OR_TIME.search(cell) and (own := self._names.unit(rest) or unit):
                found += [(numeral.value * scale, own) for scale in ((1, 1000) if numeral.mark else (1,))]
        return found

    def _by_symbol(self, words: str, cells: Sequence[str]) -> list[Quantity]:
        same = (each for each in self._likely if each.symbol and each.symbol.casefold() == words.casefold())
        return [each for each in same if each.name in self._given and self._could_hold(each, cells)]

    def _by_choice(self, cells: Sequence[str]) -> list[Quantity]:
        """Cells that are mostly choices, and not all the job's. A short one such as B is as likely to be a zone."""
        if len(cells) > _MOST_CHOICES:
            return []
        found = []
        for each in self._filled:
            if each.type == "choice" and each.name not in self._read:
                chosen = [given for cell in cells if len(cell) > 2 and (given := self._reading(each, cell))]
                differs = any(given[each.name] != self._given.get(each.name) for given in chosen)
                found += [each] if differs and 2 * len(chosen) >= len(cells) else []
        return found

    def _by_named_flag(self, cells: Sequence[str]) -> list[Quantity]:
        """A cell can say yes to a fact by naming it."""
        named = dict.fromkeys(name for cell in cells for name in self._names.match(cell).facts)
        flags = (self._plan.facts[name] for name in named if name not in self._read)
        return [each for each in flags if each.type == "flag" and self._given.get(each.name) is not True]

    def _could_hold(self, quantity: Quantity, cells: Sequence[str]) -> bool:
        if quantity.type in ("number", "whole", "list"):
            return any(_is_figure(cell) or _NUMBER_AMONG_WORDS.search(cell) for cell in cells)
        if quantity.type == "flag" and _TICKS.issuperset(cells):
            return True
        return any(self._reading(quantity, cell) for cell in cells)

    def _reading(self, quantity: Quantity, cell: str) -> dict[str, Given]:
        try:
            return read_cell(cell, None, quantity, self._plan)
        except ValueError:
            return {}


def _fits(quantity: Quantity, measures: Sequence[tuple[float, Unit]]) -> bool:
    return bool(quantity.unit) and any(
        unit.dimension == quantity.dimension and quantity.in_range(unit.to_base(number)) for number, unit in measures
    )


def _is_figure(cell: str) -> bool:
    return bool(_FIGURE.match(cell)) and not _DATE_OR_TIME.search(cell)


def _is_like(word: str, known: str) -> bool:
    """The same word, its plural, its first letters or a slip in typing it. A level is not a count of levels."""
    if word in (known, f"{known}s"):
        return True
    if min(len(word), len(known)) < 4 or word[0] != known[0] or f"{word}s" == known:
        return False
    return known.startswith(word) or SequenceMatcher(None, word, known).ratio() >= _ALIKE
