"""The names that both a user's files and a later release have, and what each means where it is written."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from waler.base.errors import Span
from waler.base.text import join_words
from waler.language.compile.first_release import OURS, is_shipped


@dataclass
class Clashes:
    prefix: str = f"{OURS}."
    """Put before a name of ours. No name of the user's starts with it."""
    names: list[str] = field(default_factory=list)
    """Facts, values, checks and sets of cases that both declare."""
    parts: list[str] = field(default_factory=list)
    """Parts that both have facts under."""
    displaced: list[str] = field(default_factory=list)
    """Our other facts under those parts. They are renamed as well, since a fact's name says what it describes."""
    methods: list[str] = field(default_factory=list)
    templates: list[str] = field(default_factory=list)
    shadowed: list[str] = field(default_factory=list)
    """Names of ours that the user has as symbols."""
    symbols: list[Span] = field(default_factory=list)
    """Our statements whose symbol only our statements see."""
    equations: list[Span] = field(default_factory=list)
    """Our equations whose number the user has too."""
    sections: dict[str, str] = field(default_factory=dict)
    """The new number of each section that we gave up."""
    outranked: dict[str, list[str]] = field(default_factory=dict)
    """For each value that the user has a rule for, the sections where we have added one since."""

    def name(self, name: str, span: Span) -> str:
        ours = name in self.displaced or (name in self.names and is_shipped(span))
        return self.prefix + name if ours else name

    def method(self, name: str, span: Span) -> str:
        return self.prefix + name if name in self.methods and is_shipped(span) else name

    def template(self, name: str, span: Span) -> str:
        return self.prefix + name if name in self.templates and is_shipped(span) else name

    def section(self, section: str, span: Span) -> str:
        return self.sections[section] if section in self.sections and is_shipped(span) else section

    def part(self, part: str, span: Span) -> list[str]:
        """Where the facts of a part may lie."""
        if not (self.names or self.parts):
            return [part]
        if any(f"{part}.".startswith(f"{each}.") for each in self.parts) and is_shipped(span):
            return [self.prefix + part]
        return [part, self.prefix + part] if is_shipped(span) else [part]

    def notes(self, renamed: Mapping[str, str], doubled: Mapping[str, tuple[str, ...]]) -> tuple[str, ...]:
        """What every result has to say, so that nobody takes one name for the other."""
        pairs = {name: self.prefix + name for name in self.names}
        pairs |= {f"the part {part}": self.prefix + part for part in self.parts}
        pairs |= {f"job {name}": self.prefix + name for name in self.templates}
        pairs |= {f"section {old}": new for old, new in self.sections.items()} | dict(renamed)
        notes = []
        if pairs:
            listed = [f"{yours} is yours and Waler's is {ours}" for yours, ours in pairs.items()]
            notes.append(
                f"Your rule files and Waler's share names: {'; '.join(listed)}. Waler's rules use only their own, "
                "so what a job gives to yours does not reach them. To end this, rename yours in your files and jobs."
            )
        notes += (
            f"{section}: Your amendment and Waler each have their own {join_words(names)}, and both stand. "
            "Rename yours, or put a 'remove' line above it to replace Waler's."
            for section, names in doubled.items()
        )
        notes += (
            f"Where your rule for {name} applies, it takes the place of Waler's later one in {join_words(sections)}. "
            "Compare the two, then delete yours or name that section in its 'overrides'."
            for name, sections in self.outranked.items()
        )
        return tuple(notes)
