"""Matches what is typed against the `read` and `unclear` spellings of a fact."""

import re
from collections.abc import Iterator
from functools import lru_cache

from waler.base.text import spelling_key
from waler.evaluate.facts.numerals import normalize
from waler.language.plan.types import Rewrite, Usage

_PLACEHOLDER = r"\{(\w+)\}"
_PIECE = re.compile(r"( ?)(\{\w+\}|[^\W_]+|.)")
# A placeholder never starts or ends in the middle of a number.
_EDGE = r"(?:(?<![0-9])|(?![0-9]))"


def unclear_reason(text: str, usage: Usage) -> str:
    """Why the text has two meanings, or nothing."""
    for spelling, reason in usage.unclear:
        if spelling_key(text) == spelling_key(spelling) or _compiled(spelling)[0].fullmatch(_plain(text)):
            return reason
    return ""


def rewritten(text: str, usage: Usage) -> Iterator[Rewrite]:
    """Each rewrite that fits the text, with its placeholders filled in."""
    typed = _plain(text) if usage.rewrites else ""
    for rewrite in usage.rewrites:
        pattern, names = _compiled(rewrite.pattern)
        if match := pattern.fullmatch(typed):
            found = dict(zip(names, match.groups(), strict=True))
            others = tuple((fact, _filled(meaning, found)) for fact, meaning in rewrite.others)
            yield Rewrite(text, _filled(rewrite.meaning, found), others)


def _filled(meaning: str, found: dict[str, str]) -> str:
    return re.sub(_PLACEHOLDER, lambda name: found.get(name[1].lower(), name[0]), meaning)


def _plain(text: str) -> str:
    return normalize(text.replace("×", "x"))


@lru_cache(maxsize=1024)
def _compiled(pattern: str) -> tuple[re.Pattern[str], tuple[str, ...]]:
    """Spaces and the points of an abbreviation are optional, but for a space that keeps two words apart."""
    names: list[str] = []
    parts, before = [], ""
    for space, piece in _PIECE.findall(_plain(pattern)):
        name = re.fullmatch(_PLACEHOLDER, piece)
        two_of_a_kind = (before.isalnum() and piece.isalnum()) or (name and before.endswith("}"))
        parts.append("[ _-]+" if space and two_of_a_kind else " ?")
        if name is None:
            parts.append(r"\.?" if piece == "." and before.isalpha() else re.escape(piece))
        elif name[1] in names:
            parts.append(f"{_EDGE}(?:\\{names.index(name[1]) + 1}){_EDGE}")
        else:
            names.append(name[1])
            parts.append(f"{_EDGE}(.+?){_EDGE}")
        before = piece
    return re.compile("".join(parts)), tuple(names)
