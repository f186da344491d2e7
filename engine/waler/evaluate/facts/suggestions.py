"""Hints for a mistyped choice or fact. They mend a slip of the fingers, and never pick between two meanings."""

import re
from collections.abc import Iterable, Mapping

from waler.base.text import is_slip, join_words, spelling_key
from waler.language.plan.types import Quantity

_MOST_NAMES = 4


def suggested_choice(text: str, spellings: Mapping[str, str]) -> str:
    """A sentence with a space before it, or nothing. `spellings` gives the choice that each stands for."""
    near = {choice: spelling for spelling, choice in spellings.items() if is_slip(text, spelling)}
    return f" Did you mean '{near.popitem()[1]}'?" if len(near) == 1 else ""


def suggested_name(name: str, names: Iterable[str], facts: Mapping[str, Quantity]) -> str:
    """Every name that is a slip away, or else every fact that has all the words of this one.

    A name with a word of its own gets no hint: an ultimate load is not a rated load, however alike they look.
    """
    key, names = spelling_key(name), list(dict.fromkeys(names))
    near = [f"'{each}'" for each in names if spelling_key(each) == key or is_slip(name, each)]
    if not near and (words := _words(name)):
        fuller = (each for each in names if each in facts and _has_all(words, _words(each)))
        near = [f"'{each}' ({facts[each].label})" if facts[each].label else f"'{each}'" for each in fuller]
    return f" Did you mean {join_words(near, 'or')}?" if 0 < len(near) <= _MOST_NAMES else ""


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", name[:100])


def _has_all(typed: list[str], words: list[str]) -> bool:
    return all(any(is_slip(each, word) for word in words) for each in typed)
