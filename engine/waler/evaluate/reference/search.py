"""Ranks an edition's sections, terms and names against a few words."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from waler.base.sections import sort_key
from waler.evaluate.interpret.answer import envelope
from waler.evaluate.reference.names import is_name
from waler.language.plan.plan import Plan

_IN_NAME, _IN_TITLE, _IN_TEXT = 8, 6, 1
_EXACT, _PHRASE = 50, 3
_MOST_REPEATS = 4
_BEFORE, _AFTER = 4, 8
_FILLER = frozenset(("a", "an", "and", "for", "in", "of", "on", "the", "to"))


class _Entry(NamedTuple):
    kind: str
    name: str
    title: str
    section: str
    aliases: tuple[str, ...] = ()
    text: str = ""
    working: bool = False


def search_edition(plan: Plan, query: str, limit: int | None = None) -> dict[str, Any]:
    """Entries that hold every word, each as the start of one of their own."""
    words = query.casefold().split()
    patterns = [_pattern(word) for word in [word for word in words if word not in _FILLER] or words]
    scored = [(score, entry) for entry in _entries(plan) if (score := _score(entry, " ".join(words), patterns))]
    scored.sort(key=lambda pair: (-pair[0], pair[1].kind != "section", sort_key(pair[1].name)))
    results = [
        {
            "kind": entry.kind,
            "name": entry.name,
            "title": entry.title,
            "section": entry.section or None,
            "excerpt": _excerpt(entry, patterns),
            "working": entry.working,
        }
        for _, entry in scored[:limit]
    ]
    return {**envelope(plan), "query": query, "total": len(scored), "results": results}


def _pattern(word: str) -> re.Pattern[str]:
    stem = word[:-1] if len(word) > 3 and word.endswith("s") else word
    start = r"(?<![\d.])" if word[0].isdigit() else r"(?<![^\W_])"
    return re.compile(start + re.escape(stem) + (r"(?!\d)" if word[-1].isdigit() else ""), re.IGNORECASE)


def _entries(plan: Plan) -> Iterator[_Entry]:
    for section, provision in plan.provisions.items():
        prose = (provision.text, provision.commentary, *provision.committee)
        names = (name for name in (*provision.defines, *provision.uses) if is_name(plan, name))
        subjects = [*(rule.title for rule in provision.rules), *(plan.quantity(name).label for name in names)]
        text = " ".join([*(each.text for each in prose if each), "; ".join(dict.fromkeys(filter(None, subjects)))])
        labels = tuple(rule.label for rule in provision.rules if rule.label)
        yield _Entry("section", section, provision.title, section, labels, text)
        for term, meaning in provision.terms:
            spellings = tuple(filter(None, map(str.strip, re.split("[()]", term))))  # "long name (short name)"
            yield _Entry("term", term, meaning, section, spellings)
    for name in plan.names():
        quantity = plan.quantity(name)
        if not plan.is_whole_check(name):
            results = "; ".join(f"{field.name}: {field.label}" for field in quantity.fields)
            text = " ".join((quantity.description, ", ".join(quantity.choices) or results))
            yield _Entry(
                quantity.kind, name, quantity.label, quantity.section, (quantity.symbol,), text, quantity.working
            )
    for amendment in plan.amendments.values():
        yield _Entry("amendment", amendment.id, amendment.title, "", text=amendment.reason)


def _score(entry: _Entry, phrase: str, patterns: list[re.Pattern[str]]) -> int:
    names = (entry.name, *entry.aliases)
    scores = [
        _IN_NAME * any(map(pattern.search, names))
        + _IN_TITLE * bool(pattern.search(entry.title))
        + _IN_TEXT * min(len(pattern.findall(entry.text)), _MOST_REPEATS)
        for pattern in patterns
    ]
    if not scores or not all(scores):
        return 0
    exact = any(phrase == each.casefold() for each in (*names, entry.title))
    together = sum(phrase in each.casefold() for each in (entry.title, entry.text))
    return sum(scores) + _EXACT * exact + _PHRASE * together + _IN_NAME * (entry.kind == "section")


def _excerpt(entry: _Entry, patterns: list[re.Pattern[str]]) -> str | None:
    """The text around the first word that the heading does not already show."""
    unseen = [pattern for pattern in patterns if not pattern.search(f"{entry.name} {entry.title}")]
    words = entry.text.split()
    at = next((index for index, word in enumerate(words) if any(each.search(word) for each in unseen)), None)
    if at is None:
        return None
    start, end = max(0, at - _BEFORE), at + _AFTER
    return "... " * (start > 0) + " ".join(words[start:end]) + " ..." * (end < len(words))
