"""What a cell stands for: a plain number is in the unit of its column."""

import contextlib
import re
from collections.abc import Iterable
from decimal import Decimal
from numbers import Real
from typing import cast

from waler.evaluate.facts.unit_names import is_us_customary
from waler.evaluate.facts.values import read_given
from waler.evaluate.facts.wording import shown
from waler.language.plan.plan import Plan
from waler.language.plan.types import Quantity
from waler.language.values import Given

_DEGREES = re.compile(r"(.*\d) ?(?:[°º˚]|deg(?:rees?|\.)?)\s*", re.IGNORECASE)
_SCALE = re.compile(r"(?:[°º˚]|deg(?:rees?|\.)?)? ?(?:f|c|fahrenheit|celsius)|[℉℃]", re.IGNORECASE)
_NUMBER_AND_WORDS = re.compile(r"([\d\s.,/]*\d)\s*([^\W\d]\D*)")
_KIPS = re.compile(r"[\d\s.,/]+k\s*", re.IGNORECASE)
_UNIT_SIGNS = "%'\"°′″’”"


def read_cell(cell: object, unit: str | None, quantity: Quantity, plan: Plan) -> dict[str, Given]:
    """The facts that a cell gives, by the same reader as a job's. Raises ValueError with the cause and the fix."""
    if unit and isinstance(cell, str) and _KIPS.fullmatch(cell) and not is_us_customary(unit.lower()):
        raise ValueError(f"{shown(cell)} could be kips, or thousands of the column's unit. Write its unit out.")
    try:
        return read_given(with_unit(cell, unit), quantity, plan)
    except ValueError:
        if not (unit and quantity.usage.rewrites and isinstance(cell, str)):
            raise
        # The letters of a cell may be a spelling of the fact's own, which leaves the unit to the column.
        parts = _NUMBER_AND_WORDS.fullmatch(cell)
        for text in (*([f"{parts[1]} {unit} {parts[2]}"] if parts else []), f"{cell} {unit}"):
            with contextlib.suppress(ValueError):
                return read_given(text, quantity, plan)
        raise


def with_unit(cell: object, unit: str | None) -> object:
    """A plain number takes its column's unit. A cell that has its own keeps it, and so does what is no number."""
    if not unit or isinstance(cell, bool):
        return cell
    if isinstance(cell, list | tuple) or getattr(cell, "ndim", 0) == 1:
        return [
            each if isinstance(each, list | tuple) else with_unit(each, unit) for each in cast(Iterable[object], cell)
        ]
    unit = unit.strip()
    unit = unit[1:-1] if unit[:1] + unit[-1:] in ("()", "[]") else unit
    if isinstance(cell, str):
        if _SCALE.fullmatch(unit) and (degrees := _DEGREES.fullmatch(cell)):
            return f"{degrees[1]} {unit}"
        has_own = any(letter in _UNIT_SIGNS or (letter.isalpha() and letter not in "eE") for letter in cell)
        return cell if has_own else f"{cell} {unit}"
    if not isinstance(cell, Real | Decimal):
        return cell
    try:
        return f"{float(cell)!r} {unit}"
    except (OverflowError, ValueError):
        return cell
