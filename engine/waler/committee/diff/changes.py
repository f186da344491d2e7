"""The record of one change, and how prose is judged."""

import re
from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher
from typing import Any, NamedTuple

EDITORIAL, WORDING, TECHNICAL = "editorial", "wording", "technical"
ADDED, REMOVED, CHANGED = "added", "removed", "changed"

# A bare number needs two dots to count as a reference: with one, it could be a factor.
_NUMBER = r"[\dX#]+(?:[.-][\dX#]+)*[a-z]?"
_REFERENCE = re.compile(
    rf"\b(?:Sections?|Chapters?|Eqs?\.|Equations?|Tables?|Fig\.|Figures?) {_NUMBER}(?!\w)"
    r"|\b\d+ CFR \d+(?:\.\d+)?|\b\d+(?:\.\d+){2,}[a-z]?\b"
)
_POINTER = re.compile(r"(?:^|(?<=\.) )See \0\.")
_CONTEXT = 3


class Change(NamedTuple):
    """`old` and `new` hold only the lines, or the stretches of prose, that differ."""

    subject: str
    kind: str
    old: tuple[str, ...] = ()
    new: tuple[str, ...] = ()
    amendments: tuple[str, ...] = ()
    """Where it is known which of the provision's amendments made this change."""

    def to_dict(self) -> dict[str, Any]:
        return {field: list(each) if isinstance(each, tuple) else each for field, each in self._asdict().items()}


def gravest(kinds: Iterable[str]) -> str:
    return max(kinds, key=(EDITORIAL, WORDING, TECHNICAL).index, default=EDITORIAL)


def line_change(subject: str, kind: str, old: Sequence[str], new: Sequence[str]) -> Change:
    edits = [edit for edit in SequenceMatcher(None, old, new, autojunk=False).get_opcodes() if edit[0] != "equal"]
    gone = tuple(line for _, start, end, _, _ in edits for line in old[start:end])
    return Change(subject, kind, gone, tuple(line for *_, start, end in edits for line in new[start:end]))


def prose_change(subject: str, old: str, new: str, *, binding: bool = False) -> list[Change]:
    """No machine can say that `binding` words mean the same, unless only their references differ."""
    before, after = old.split(), new.split()
    if before == after:
        return []
    kind = WORDING if binding and _without_references(before) != _without_references(after) else EDITORIAL
    start = max(0, _shared(before, after) - _CONTEXT)
    end = max(0, _shared(before[start:][::-1], after[start:][::-1]) - _CONTEXT)
    cut = (" ".join(["..."] * bool(start) + w[start : len(w) - end] + ["..."] * bool(end)) for w in (before, after))
    return [Change(subject, kind, *((text,) if text else () for text in cut))]


def _shared(old: list[str], new: list[str]) -> int:
    return next((i for i, (a, b) in enumerate(zip(old, new, strict=False)) if a != b), min(len(old), len(new)))


def _without_references(words: list[str]) -> str:
    return _POINTER.sub("", _REFERENCE.sub("\0", " ".join(words))).strip()
