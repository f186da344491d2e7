"""Finds the sections, tables and equations that a text cites, and says which of them do not exist."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from waler.base.sections import covers
from waler.language.plan.plan import Plan

_KINDS = {"eq": "Eq.", "ta": "Table", "fi": "Figure", "se": "Section", "ch": "Chapter"}
_CITATION = re.compile(
    r"(?<![\w.#-])(?:(?P<head>(?i:Eqs?\.|Eqns?\.|Equations?|Tables?|Figures?|Figs?\.|Sections?|Chapters?))\s*\(?)?"
    r"(?P<number>R?(?:\d+|[X#]+)(?:[.-](?:\d+|[Xx#]+))*(?:\.?[a-z](?:\([a-z]\))?)?)(?![\w#])"
)
_JOINER = re.compile(r"\)?(?:,|,? (?:and|or|to|through)) ")
_WORKS = r"(?i:thesis|handbook|guide|code|standard|manual|article|paper|report|book)"
_WORK_BEFORE = re.compile(
    rf"(?:\b(?<![Tt]his ){_WORKS}(?:['’]s|,)?"  # thesis Table 1
    r"|\b[A-Z]{2,}(?: [A-Z]?\d[\w-]*)+(?:['’]s|,)?"  # ABC 12-05, Table 1
    r"|\b(?P<acronym>[A-Z]{2,})"
    r"|\b[A-Z][a-z]+['’]s|(?<=[a-z,;] )[A-Z][a-z]+|\b[Ii]ts|\b[Tt]heir)\s\(?$"  # a proper name
)
_WORK_AFTER = re.compile(rf"\)? (?:of|in) (?:the )?(?:{_WORKS}\b|(?P<acronym>[A-Z]{{2,}})|(?P<name>[A-Z][a-z]+))")


class Reference(NamedTuple):
    kind: str
    """'Eq.', 'Table', 'Figure', 'Section' or 'Chapter'; empty for a bare number."""
    number: str
    start: int


class Targets:
    """What the edition's own provisions can cite by number alone."""

    def __init__(self, plan: Plan) -> None:
        own = [provision for provision in plan.provisions.values() if not provision.origin]
        self._sections = [provision.section for provision in own]
        self._labels = {rule.label for provision in own for rule in provision.rules if rule.label}
        cited = {section.removesuffix(each.number).strip() for section, each in plan.numbering.items()}
        self._works = tuple(f"{name} " for name in cited if name)
        self._choices = {choice for fact in plan.facts.values() for choice in fact.choices}
        """Capitals that are one of the edition's choices name no document."""

    def dead_in(self, text: str) -> Iterator[Reference]:
        for run in _runs(text):
            if not self._of_another_work(text, run):
                yield from (reference for reference in _references(run) if not self._exists(reference))

    def cited_in(self, text: str) -> Iterator[tuple[str, Reference]]:
        """Each reference to this work, or to an adopted one with what its section numbers start with."""
        for run in _runs(text):
            before, after = text[: run[0].start()], text[run[-1].end() :]
            works = (w for w in self._works if before.endswith((w, f"{w[:-1]}, ")) or after.startswith(f" of {w[:-1]}"))
            work = max(works, key=len, default="")
            if work or not self._of_another_work(text, run):
                yield from ((work, reference) for reference in _references(run))

    def _of_another_work(self, text: str, run: list[re.Match[str]]) -> bool:
        # The numbers that lead a run may be the end of the work's own name, as in "ABC 12, Table 1".
        first = next((each for each in run if each["head"] or each["number"].count(".") > 1), run[0])
        before = text[max(0, first.start() - 80) : first.start()]
        after = _WORK_AFTER.match(text, run[-1].end())
        if after and after["name"] and _CITATION.match(text, after.start("name")):
            after = None
        works = (_WORK_BEFORE.search(before), after)
        return before.endswith(self._works) or any(work and work["acronym"] not in self._choices for work in works)

    def _exists(self, reference: Reference) -> bool:
        kind, number = reference.kind, reference.number.removeprefix("R")
        if kind == "Figure":  # a rule file holds no drawings, so an absent figure proves nothing
            return True
        if kind not in ("Eq.", "Table") and any(
            covers(number.partition("(")[0], section) for section in self._sections
        ):
            return True
        labels = {f"{each} {number}" for each in ((kind,) if kind else _KINDS.values())}
        # A number stands for its lettered parts too: 1.2 for 1.2a, and 1.2a for 1.2a(b).
        wholes = {*self._labels, *(label.partition("(")[0] for label in self._labels)}
        return any(label in labels or (label[-1].isalpha() and label[:-1] in labels) for label in wholes)


def _runs(text: str) -> list[list[re.Match[str]]]:
    """Numbers joined into one list, which all belong to the same work."""
    runs: list[list[re.Match[str]]] = []
    for found in _CITATION.finditer(text):
        if runs and _JOINER.fullmatch(text, runs[-1][-1].end(), found.start()):
            runs[-1].append(found)
        else:
            runs.append([found])
    return runs


def _references(run: list[re.Match[str]]) -> Iterator[Reference]:
    plural, dotted = "", False
    for found in run:
        head, number = (found["head"] or "").lower(), found["number"]
        if head:
            plural, dotted = _KINDS[head[:2]] if head.rstrip(".").endswith("s") else "", "." in number
            # In "a table 3 ft high" the word is only a noun.
            if found["head"][0].isupper() or number.count(".") > 1:
                yield Reference(_KINDS[head[:2]], number, found.start("number"))
        elif plural and dotted == ("." in number):
            yield Reference(plural, number, found.start("number"))
        elif (number.count(".") > 1 and "-" not in number) or re.fullmatch(r"[\dX#]+\.[X#]+", number):
            yield Reference("", number, found.start("number"))
