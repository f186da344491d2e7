"""How steps are worded, and how a line is matched to one."""

import re
from collections.abc import Callable, Iterable, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

# Only a standard's name comes before the number, and it is in capitals. That tells a section from plain words.
_SECTION = r"(?:[A-Z0-9][\w./\-]* )*[\w.\-]+(?:\(\w+\))*"
_NAME = rf"\w+:{_SECTION}|[\w.]+(?:\[[^\]]*\](?:\.\w+)?)?"
_SLOTS = {
    "NAME": _NAME,
    "FACT": r"[\w.]+",
    "PART": r"[\w.]+",
    "FACTS": r"[\w.]+(?:(?:, and |, ?| and )[\w.]+)*",
    "SECTION": _SECTION,
    "ID": r"\S+",
    "TEXT": r".*",
    "PLACE": r".+",
    "AMOUNT": r"[-+−]?\.?\d.*",
    "AMOUNTS": r"\[.*\].*",
    "ITEM": r"[^\W\d]+(?: [^\W\d]+)? \d{1,9}",
    "FLAG": "yes|no",
    "OPEN": "not applicable|undetermined",
    "MET": "met|not met",
    "STATUS": "pass|fail|needs[ _]input|undetermined|needs[ _]attestation|attested|not[ _]applicable",
    "RESULT": "passes|fails",
    "SIDE": "demand|capacity",
    "VERDICT": "pass|fail|incomplete",
}
_SLOT = re.compile(r"\b[A-Z]{2,}\b")


class StepError(Exception):
    """A step does not hold, or cannot be understood."""


class Step(NamedTuple):
    """One line of a scenario."""

    line: int
    keyword: str
    kind: str
    """'given', 'when' or 'then'. An And takes that of the step before it."""
    text: str
    table: tuple[tuple[str, ...], ...] | None = None
    has_docstring: bool = False

    def __str__(self) -> str:
        return f"{self.keyword} {self.text}"


class Phrase:
    """One step. Each word in capitals is a slot, passed to `action` under its name in lower case."""

    def __init__(self, kind: str, wording: str, action: Callable[..., None]) -> None:
        self.name = wording
        self.kind = kind
        self.action = action
        self.takes_table = wording.endswith(":")
        self.pattern = re.compile(_SLOT.sub(lambda slot: f"(?P<{slot[0].lower()}>{_SLOTS[slot[0]]})", wording))

    def is_matching(self, name: str) -> bool:
        return self.pattern.fullmatch(name) is not None

    def spellings(self) -> list[str]:
        """The wording, once for each word of a slot that is a short list."""
        for slot in _SLOT.findall(self.name):
            if re.fullmatch(r"[a-z |]+", words := _SLOTS[slot].replace("[ _]", " ")):
                return [self.name.replace(slot, word) for word in words.split("|")]
        return [self.name]


class Match(NamedTuple):
    phrase: Phrase
    words: dict[str, str]
    """What stands in each of its slots."""


def find_phrase(kind: str, text: str, phrases: Iterable[Phrase]) -> Match | None:
    for phrase in phrases:
        if phrase.kind == kind and (found := phrase.pattern.fullmatch(text)):
            return Match(phrase, found.groupdict())
    return None


def plain(text: str) -> str:
    """Single spaces, and straight quotes for a word processor's."""
    return " ".join(text.replace("“", '"').replace("”", '"').split())


def is_step(text: str, phrases: Iterable[Phrase]) -> bool:
    """Whether a line can only be a step. Prose such as 'it is 5 ft' fits a wording too, but names nothing."""
    text = plain(text)
    names_something = re.match(r"the |section |only |(\w+ \d+ of )?\w+[.:]\w", text) is not None
    return names_something and any(phrase.is_matching(text) for phrase in phrases)


def match_step(step: Step, phrases: Sequence[Phrase]) -> Match:
    """Raises StepError unless the step is known and has just the table that it needs."""
    match = find_phrase(step.kind, step.text, phrases)
    if match is None:
        raise StepError(f"This is not a known step. {_suggestion(step, phrases)}")
    if match.phrase.takes_table and step.table is None:
        raise StepError("This step needs a table under it, with rows of | fact | value |.")
    if step.has_docstring or (step.table is not None and not match.phrase.takes_table):
        raise StepError("This step would ignore the table or text under it. Put facts under 'Given the facts:'.")
    return match


def _suggestion(step: Step, phrases: Sequence[Phrase]) -> str:
    for phrase in phrases:
        if phrase.is_matching(step.text):
            return f"Did you mean '{phrase.kind.title()} {step.text}'?"
    typed = re.sub(r'"[^"]*"', '"TEXT"', step.text[:200])
    typed = re.sub(r"\b[a-z_]+\.[a-z_.]+\S*", "NAME" if step.kind == "then" else "FACT", typed)
    rivals = [each for each in phrases if each.kind == step.kind] or phrases
    wordings = [(each.kind, wording) for each in rivals for wording in each.spellings()]
    kind, wording = max(wordings, key=lambda each: SequenceMatcher(None, typed, each[1]).ratio())
    return f"Did you mean '{kind.title()} {wording}'?"
