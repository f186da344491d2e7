"""What a cell stands for: a plain number is in the unit of its column."""

from decimal import Decimal
from numbers import Real

_UNIT_SIGNS = "%'\"°′″’”"


def with_unit(cell: object, unit: str | None) -> object:
    """A plain number takes its column's unit. A cell that has its own keeps it, and so does what is no number."""
    if not unit or isinstance(cell, bool):
        return cell
    unit = unit.strip()
    unit = unit[1:-1] if unit[:1] + unit[-1:] in ("()", "[]") else unit
    if isinstance(cell, str):
        has_own = any(letter in _UNIT_SIGNS or (letter.isalpha() and letter not in "eE") for letter in cell)
        return cell if has_own else f"{cell} {unit}"
    if not isinstance(cell, Real | Decimal):
        return cell
    try:
        return f"{float(cell)!r} {unit}"
    except (OverflowError, ValueError):
        return cell
