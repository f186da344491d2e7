"""Writes SMT-LIB. No text of a rule goes into it: names become numbers."""

from collections.abc import Iterable
from decimal import Decimal

TRUE, FALSE = "true", "false"


def real(number: float) -> str:
    """To 12 digits, so that 7 in and 177.8 mm are the same constant."""
    digits = f"{Decimal(f'{abs(number):.12g}'):f}"
    digits += "" if "." in digits else ".0"
    return f"(- {digits})" if number < 0 else digits


def both(*parts: str) -> str:
    return _joined("and", parts, TRUE, FALSE)


def either(*parts: str) -> str:
    return _joined("or", parts, FALSE, TRUE)


def _joined(op: str, parts: Iterable[str], neutral: str, decisive: str) -> str:
    left = [part for part in dict.fromkeys(parts) if part != neutral]
    if decisive in left:
        return decisive
    return neutral if not left else left[0] if len(left) == 1 else f"({op} {' '.join(left)})"


def no(part: str) -> str:
    return {TRUE: FALSE, FALSE: TRUE}.get(part) or f"(not {part})"


def first_of(options: list[tuple[str, str]], otherwise: str) -> str:
    """The value of the first option whose condition holds."""
    for condition, value in reversed(options):
        if condition != FALSE:
            otherwise = value if condition == TRUE else f"(ite {condition} {value} {otherwise})"
    return otherwise


def extreme(op: str, values: list[str]) -> str:
    """`op` is 'min' or 'max'."""
    return "".join(f"(w{op} {value} " for value in values[:-1]) + values[-1] + ")" * (len(values) - 1)


def two_of(parts: list[str]) -> str:
    live = [part for part in parts if part != FALSE]
    return f"((_ at-least 2) {' '.join(live)})" if len(live) > 1 else FALSE
