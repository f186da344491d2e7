"""Putting what a user gave into a message, which stays short and on one line."""

from collections.abc import Mapping
from numbers import Real

from waler.base.limits import LARGEST_NUMBER

_LONGEST = 60


def printable(text: str) -> str:
    short = text if len(text) <= _LONGEST else text[:_LONGEST] + "..."
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in short)


def shown(raw: object) -> str:
    """Text in quotes, a number or a flag as it is written, and anything else by its kind."""
    if isinstance(raw, str):
        text = printable(raw)
        return f'"{text}"' if "'" in text else f"'{text}'"
    if isinstance(raw, bool):
        return str(raw).lower()
    if isinstance(raw, int) and abs(raw) > LARGEST_NUMBER:
        return "a huge number"
    if isinstance(raw, Real):
        return printable(str(raw))
    if isinstance(raw, Mapping):
        return "a table"
    if isinstance(raw, list | tuple):
        return "a list"
    return "null" if raw is None else f"a {type(raw).__name__}"
