"""The facts that a header names: by name, by label, or in the trade's words, with or without a unit."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from waler.base.units import Unit, UnknownUnitError
from waler.evaluate.facts.numerals import normalize
from waler.evaluate.facts.unit_names import unit_name
from waler.language.plan.plan import Plan

_BRACKETED = re.compile(r"(.*?)\s*[(\[（]([^()\[\]（）]*)[)\]）][\s:*]*", re.DOTALL)
_BEFORE_UNIT = re.compile(r"[\s,:_-]+(?:in\s+(?=\S)|/\s*)?|/|(?=[°º%℉℃'′″])")
_ENDS_IN_SIGN = re.compile(r"""(?:['"′″’”°º℉℃]|[(\[][^\w\s]+[)\]])\s*$""")
_FILLERS = frozenset(("of", "the", "a", "an"))
_LONGEST, _LONGEST_UNIT = 300, 30


class Named(NamedTuple):
    facts: tuple[str, ...]
    """None for a header that is no fact's, and several for one that is in doubt."""
    unit_text: str | None = None
    exact: bool = False
    """By its name or its label, which say what part it belongs to."""


def key(text: str) -> str:
    return " ".join(text.replace("\ufeff", "").replace("\u200b", "").replace("_", " ").casefold().split())


def words_of(text: str) -> list[str]:
    return re.findall(r"[^\W_]+|[#%]", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text[:_LONGEST]).casefold())


def bracketed(header: str) -> tuple[str, str | None]:
    """The words of a header, and what stands in brackets after them."""
    found = _BRACKETED.fullmatch(header.strip()) if len(header) < _LONGEST else None
    return (found[1], found[2].strip() or None) if found else (header.strip(), None)


class Names:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        parts = {name.partition(".")[0] for name in plan.facts if "." in name}
        self.parts = {word: part for part in parts for word in (part.removesuffix("s"), f"{part}s")}
        self.parts |= {part: part for part in parts}
        """Each part, by its singular and its plural."""
        self.exact: dict[str, tuple[str, ...]] = {}
        self._loose: dict[str, tuple[str, ...]] = {}
        for name, quantity in plan.facts.items():
            self.exact[key(quantity.label)] = (*self.exact.get(key(quantity.label), ()), name)
            for phrase in dict.fromkeys(map(self._loose_key, (name, quantity.label, *quantity.usage.headers))):
                self._loose[phrase] = (*self._loose.get(phrase, ()), name)
        self.exact |= {key(name): (name,) for name in plan.facts}
        self.exact.pop("", None)
        self._loose.pop("", None)
        self._words = {*_FILLERS, *self.parts, *" ".join(self._loose).split(), *" ".join(self.exact).split()}

    def _loose_key(self, text: str) -> str:
        """What 'Spacing of the rails', 'Rail spacing' and 'rails.spacing' share."""
        words = words_of(text)
        kept = (word for place, word in enumerate(words, 1) if word not in _FILLERS or place == len(words))
        return " ".join(sorted(self.parts.get(word, word) for word in kept))

    def match(self, header: str) -> Named:
        if len(header) >= _LONGEST:
            return Named(())
        if key(header) in self.exact:  # a label can end in brackets of its own
            return Named(self.exact[key(header)], exact=True)
        if not self._words.issuperset(words_of(header)[:1]):  # spares most cells the search for a unit
            return Named(())
        whole = () if _ENDS_IN_SIGN.search(header) else ((header, None),)  # words alone would lose the sign
        for words, unit_text in (*whole, *self.splits(header)):
            if key(words) in self.exact:
                return Named(self.exact[key(words)], unit_text, exact=True)
            if facts := self._loose.get(self._loose_key(words)):
                return Named(facts, unit_text)
        return Named(())

    def splits(self, header: str) -> Iterator[tuple[str, str | None]]:
        """Each way to take a header as words and then a unit, the longest unit first."""
        words, unit_text = bracketed(header)
        if words != header.strip():
            yield words, unit_text
            return
        for gap in _BEFORE_UNIT.finditer(words[:_LONGEST]):
            rest = words[gap.end() :]
            if gap.start() and self.unit(rest):
                yield words[: gap.start()], rest

    def unit(self, text: str) -> Unit | None:
        """The unit that some text is, if it is one."""
        name = unit_name(normalize(text)) if len(text) <= _LONGEST_UNIT else None
        try:
            return self.plan.units[name] if name else None
        except UnknownUnitError:
            return None
