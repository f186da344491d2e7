"""Section numbers: their order, and what a prefix covers."""

import re
from functools import lru_cache


@lru_cache(maxsize=8192)
def sort_key(section: str) -> tuple[tuple[int, int, str], ...]:
    """Orders 1.2 before 1.10, and an edition's own sections before those it adopts."""
    pieces = re.findall(r"\d{1,9}|[^\W\d]+", section)
    return tuple((0, int(piece), "") if piece.isdecimal() else (1, 0, piece) for piece in pieces)


def covers(prefix: str, section: str) -> bool:
    """Whether `section` is `prefix` or lies under it. 1.2 covers 1.2.3 and 1.2a, but not 1.23."""
    prefix, section = prefix.casefold(), section.casefold()
    if not prefix or not section.startswith(prefix):
        return False
    following = section[len(prefix) : len(prefix) + 1]
    return not following.isalnum() or following.isdigit() != prefix[-1].isdigit()
