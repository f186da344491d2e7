"""Rule text as paragraphs, with its references linked."""

import re
from functools import lru_cache

from waler.base.sections import covers
from waler.committee.lint.references import Reference, Targets
from waler.documents.render import document as d
from waler.documents.render import maths
from waler.language.plan.plan import Plan
from waler.language.plan.types import Provision

_SUBSCRIPTED = re.compile(rf"(?<![\w.])((?:[A-Za-z]|{'|'.join(maths.GREEK)})(?:_[A-Za-z0-9]+)+(?:'(?!\w))?)(?!\.?\w)")


def work_of(provision: Provision) -> str:
    """What an adopted provision's number is cited after, with its space; empty for the edition's own."""
    return provision.section.removesuffix(provision.number)


def section_link(section: str) -> d.Link:
    return d.Link(section, f"Section {section}")


def amendment_link(id_: str) -> d.Link:
    return d.Link(id_, f"Amendment {id_}")


def listed(lines: list[list[d.Inline]], between: str = ", ") -> list[d.Inline]:
    return [inline for line in lines for inline in (between, *line)][1:]


def _with_symbols(text: str) -> list[d.Inline]:
    pieces = _SUBSCRIPTED.split(text)
    return [d.Maths(maths.symbol(piece)) if index % 2 else piece for index, piece in enumerate(pieces)]


class Prose:
    """A section's anchor is 'Section 1.2', and that of an equation or a table is its label."""

    def __init__(self, plan: Plan) -> None:
        self._targets = Targets(plan)
        self._sections = [*plan.provisions]
        self._headings = {number for number, _ in plan.edition.headings}
        self._labels = [work_of(each) + rule.label for each in plan.provisions.values() for rule in each.rules]

    def paragraphs(self, text: str, work: str = "", style: str = "") -> list[d.Block]:
        blocks: list[d.Block] = []
        for line in filter(str.strip, text.split("\n")):
            if line.startswith("- "):
                last = blocks.pop() if blocks and isinstance(blocks[-1], d.Bullets) else None
                items = last.items if isinstance(last, d.Bullets) else ()
                item = self.linked(line[2:], work)
                if style == "italic":
                    item = [d.Styled("emphasis", each) if isinstance(each, str) else each for each in item]
                blocks.append(d.Bullets([*items, item]))
            else:
                blocks.append(d.Paragraph(self.linked(line, work), style))
        return blocks

    def linked(self, text: str, work: str = "") -> list[d.Inline]:
        """`work` is the one that a bare number belongs to."""
        line: list[d.Inline] = []
        done = 0
        for named, reference in self._targets.cited_in(text):
            if anchor := self._anchor(named or work, reference):
                line += [*_with_symbols(text[done : reference.start]), d.Link(reference.number, anchor)]
                done = reference.start + len(reference.number)
        return [*line, *_with_symbols(text[done:])]

    def _anchor(self, work: str, reference: Reference) -> str:
        kind, number = reference.kind, reference.number.removeprefix("R")
        if kind in ("", "Section", "Chapter"):
            cited = work + number.partition("(")[0]
            if cited in self._headings and any(covers(cited, section) for section in self._sections):
                return f"Section {cited}"
            if section := next((each for each in self._sections if covers(cited, each)), ""):
                return f"Section {section}"
        for label in (f"{work}{each} {number}" for each in ((kind,) if kind else ("Eq.", "Table"))):
            lettered = re.compile(rf"{re.escape(label)}[a-z]?(\(\w+\))?")
            if found := label if label in self._labels else next(filter(lettered.fullmatch, self._labels), ""):
                return found
        return ""


@lru_cache(maxsize=8)
def prose_of(plan: Plan) -> Prose:
    return Prose(plan)
