"""Section numbers: their order, and what a prefix covers."""

import re
from functools import lru_cache
from itertools import pairwise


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
    return _is_break(prefix[-1], section[len(prefix) : len(prefix) + 1])


def prefixes_of(section: str) -> list[str]:
    """Every prefix that covers a section, in lower case."""
    folded = section.casefold()
    pairs = enumerate(pairwise(folded + " "), 1)
    return [folded[:end] for end, (last, following) in pairs if _is_break(last, following)]


def _is_break(last: str, following: str) -> bool:
    return not following.isalnum() or following.isdigit() != last.isdigit()
