"""A list of quantities, from an array or from one piece of text. Each fault is a ValueError with its cause and fix."""

import contextlib
import re
from collections.abc import Callable, Sequence
from numbers import Real

from waler.base.limits import LIST_ITEMS
from waler.base.numbers import COMPARE
from waler.base.units import Units
from waler.evaluate.facts.numerals import normalize, read_numeral
from waler.evaluate.facts.quantity import DoubtfulUnitError, read_measure, read_unit
from waler.evaluate.facts.rewrites import rewritten
from waler.evaluate.facts.wording import shown
from waler.language.plan.types import Quantity
from waler.language.values import Given, Numbers, Unclear

_BRACKETED = re.compile(r"\[([^\[\]]*)\]([^\[\]]*)")
_LISTING_COMMA = re.compile(r"(?<![0-9]),|,(?![0-9])")
_INSIDE_A_NUMBER = re.compile(r"[0-9](?:,[0-9]| [0-9]{3}(?![0-9]))")
_LONGEST_TEXT = 100 * LIST_ITEMS


def read_list(
    raw: object, quantity: Quantity, units: Units, read_item: Callable[[object, Quantity, Units], Given]
) -> Numbers | Unclear:
    """`read_item` reads one number, as for a fact that is no list."""
    item, word = quantity._replace(type="number"), quantity.item_word or "item"
    typed = _items(raw, item, units)
    numbers: list[float] = []
    unclear = None
    for place, each in enumerate(typed, 1):
        try:
            given = read_item(each, item, units)
        except ValueError as error:
            raise ValueError(f"{word} {place}: {error}") from None
        if isinstance(given, Unclear):
            unclear = unclear or given
        elif isinstance(given, float):
            if quantity.rising and numbers and COMPARE["<="](given, numbers[-1]):
                fault = "repeats" if COMPARE["="](given, numbers[-1]) else "is less than"
                fix = "List them from the least to the greatest, each once."
                raise ValueError(f"{word} {place}: {shown(each)} {fault} the one before it. {fix}")
            numbers.append(given)
    return unclear or Numbers(numbers)


def _items(raw: object, item: Quantity, units: Units) -> Sequence[object]:
    if hasattr(raw, "tolist"):  # an array of NumPy or pandas
        raw = raw.tolist()
    if isinstance(raw, str):
        return _items_in(raw, item, units)
    if isinstance(raw, Real):
        return [raw]
    if not isinstance(raw, Sequence) or isinstance(raw, bytes | bytearray):
        raise ValueError(f"{shown(raw)} is not a list. Give the numbers in order, with commas between them.")
    _verify_count(len(raw))
    return raw


def _verify_count(count: int) -> None:
    if not count:
        raise ValueError("the list is empty. Give at least one number, or leave the fact out.")
    if count > LIST_ITEMS:
        raise ValueError(f"the list has {count:,} items, and the limit is {LIST_ITEMS:,}. Split the element.")


def _items_in(text: str, item: Quantity, units: Units) -> Sequence[object]:
    if len(text) > _LONGEST_TEXT:
        raise ValueError(f"{shown(text)} is too long for a list of {LIST_ITEMS:,} items at most. Split the element.")
    if re.match(r'\s*\[\s*"', text):
        return _items(_array_in(text), item, units)
    bracketed = _BRACKETED.fullmatch(text.strip())
    inside, unit = (part.strip() for part in (bracketed.groups() if bracketed else (text, "")))
    pieces = _pieces(inside, item, units)
    if unit and not any(map(_is_bare, pieces)):
        raise ValueError(f"{shown(text)} has a unit after the list, but each item has its own. Keep one or the other.")
    return _with_units(pieces, unit or _unit_of(pieces[-1], item, units), item, units)


def _array_in(text: str) -> object:
    import json

    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        raise ValueError(f"{shown(text)} is not a whole list. Close each quote and the bracket.") from None


def _pieces(text: str, item: Quantity, units: Units) -> list[str]:
    """Semicolons or lines set items apart, and so do commas that cannot be part of a number."""
    text = ";".join(line.strip() for line in text.splitlines() if line.strip()).replace(",;", ", ").replace(";;", ";")
    by_commas = ";" not in text
    if not by_commas and _LISTING_COMMA.search(text):
        raise ValueError(f"{shown(text)} sets items apart in two ways. Use commas or semicolons throughout.")
    pieces = [piece.strip() for piece in (_LISTING_COMMA.split(text) if by_commas else text.split(";"))]
    _verify_count(len(pieces) if text else 0)
    if "" in pieces:
        raise ValueError(f"{shown(text)} has nothing as item {pieces.index('') + 1}. Fill it in, or close the gap.")
    if by_commas:
        for piece, following in zip(pieces, [*pieces[1:], ""], strict=True):
            if _INSIDE_A_NUMBER.search(normalize(piece)):
                fix = "Put a comma and a space between items, and write each number like 1200.5."
                raise ValueError(f"{shown(piece)} could be one number or several. {fix}")
            if following and _is_one_length(pair := f"{piece}, {following}", item, units):
                fix = "Leave out the comma if it is one, or put semicolons between the items."
                raise ValueError(f"{shown(pair)} could be one length or two. {fix}")
    return pieces


def _is_one_length(text: str, item: Quantity, units: Units) -> bool:
    """Such as 2 ft, 6 in."""
    try:
        read_measure(text, item, units)
    except ValueError:
        return False
    return True


def _after_number(text: str) -> str | None:
    """What follows the number that the text starts with, or None if it starts with none."""
    try:
        numeral = read_numeral(normalize(text).lstrip("+- "))
    except ValueError:
        return None
    return numeral.rest if numeral else None


def _is_bare(piece: str) -> bool:
    return _after_number(piece) == ""


def _unit_of(piece: str, item: Quantity, units: Units) -> str:
    """The one unit that an item is typed in, or nothing: 4 ft 6 in has two."""
    for spelling in (piece, *(rewrite.meaning for rewrite in rewritten(piece, item.usage))):
        unit = _after_number(spelling)
        if unit and unit in normalize(piece):
            with contextlib.suppress(ValueError):
                with contextlib.suppress(DoubtfulUnitError):
                    read_unit(unit, item, units)
                return unit
    return ""


def _with_units(pieces: list[str], unit: str, item: Quantity, units: Units) -> list[str]:
    """The unit at the end serves each bare number, unless another unit comes after that number too."""
    bare = next((place for place, piece in enumerate(pieces) if _is_bare(piece)), None)
    if bare is None:
        return pieces
    for piece in pieces[bare:] if unit else ():
        if not _is_bare(piece) and _unit_of(piece, item, units) != normalize(unit):
            raise ValueError(
                f"{shown(pieces[bare])} has no unit, and more than one follows it. Give each item its own."
            )
    return [f"{piece} {unit}".strip() if _is_bare(piece) else piece for piece in pieces]
