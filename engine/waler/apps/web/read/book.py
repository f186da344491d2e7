"""The published edition, cut into the chapters that the Read view shows one at a time."""

from dataclasses import dataclass, field
from functools import lru_cache
from urllib.parse import quote

from waler.documents.publish.edition import edition_document
from waler.documents.render import document as d
from waler.documents.render.html import to_fragment
from waler.evaluate.reference.lookup import look_up
from waler.language.plan.plan import Plan

_FRONT = "About this edition"


@dataclass
class Passage:
    """A heading and what stands under it. `address` is what follows #/read/."""

    address: str
    title: str
    level: int
    blocks: list[d.Block] = field(default_factory=list)


def _address(anchor: str) -> str:
    return anchor.removeprefix("Section ").removeprefix("Amendment ")


def element_id(address: str) -> str:
    return f"at-{quote(address, safe='')}"


def _heading(block: d.Block) -> d.Heading | None:
    first = block.left[0] if isinstance(block, d.Columns) and block.left else block
    return first if isinstance(first, d.Heading) and first.listed else None


def _chapters(document: d.Document) -> list[list[Passage]]:
    """Each adopted work is a chapter of its own."""
    chapters = [[Passage("", _FRONT, 1)]]
    for block in document.blocks:
        if heading := _heading(block):
            title = heading.text.removeprefix("Chapter ") if heading.anchor else heading.text.split(" — ", 1)[-1]
            if heading.level == 1 or not heading.anchor:
                chapters.append([])
            chapters[-1].append(Passage(_address(heading.anchor) or title, title, heading.level))
        if not isinstance(block, d.PageBreak | d.Contents):
            chapters[-1][-1].blocks.append(block)
    front = chapters[0][0].blocks
    front[:] = [block for block in front if not (isinstance(block, d.Heading) and block.level == 1)]
    return [each for each in chapters if each[1:] or each[0].blocks[1:]]


class Book(d.Anchors):
    """Its links lead to addresses of the Read view, so that they work from one chapter to another."""

    def __init__(self, plan: Plan) -> None:
        document = edition_document(plan)
        super().__init__(document)
        self.plan = plan
        self.chapters = _chapters(document)
        self._chapter_of: dict[str, int] = {}
        for index, chapter in enumerate(self.chapters):
            for passage in chapter:
                anchors = (getattr(block, "anchor", "") for block in d.all_blocks(passage.blocks))
                for address in (passage.address, *map(_address, anchors)):
                    self._chapter_of.setdefault(address, index)

    def of(self, block: d.Block) -> str:
        anchor = getattr(block, "anchor", "")
        return element_id(_address(anchor)) if anchor and super().of(block) else ""

    def target(self, link: d.Link) -> str:
        return f"/read/{quote(_address(link.anchor), safe='')}" if super().target(link) else ""

    def html(self, passage: Passage) -> str:
        return to_fragment(passage.blocks, self)

    def find(self, citation: str) -> tuple[int, str]:
        """The chapter and the address of whatever `waler show` would take. Raises InputError if there is none."""
        if citation not in self._chapter_of:
            found = look_up(self.plan, citation)
            amendment = found["amendment"]
            citation = amendment["id"] if amendment else (found["provision"] or found["sections"][0])["section"]
        return self._chapter_of[citation], citation


@lru_cache(maxsize=8)
def book_of(plan: Plan) -> Book:
    return Book(plan)
