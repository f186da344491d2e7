"""What a document is made of. A plain `str` is always text: no renderer reads markup in it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from waler.documents.render.maths import Node


@dataclass(frozen=True)
class Styled:
    style: str
    """'strong', 'emphasis', 'code' or 'muted'."""
    text: str


@dataclass(frozen=True)
class Link:
    text: str
    anchor: str
    """Printed as plain text if nothing in the document has this anchor."""


@dataclass(frozen=True)
class Maths:
    node: Node


@dataclass(frozen=True)
class Status:
    """A word such as 'fail', in the colour of its `tone`: 'good', 'bad' or 'open'."""

    text: str
    tone: str


@dataclass(frozen=True)
class Bar:
    """A ratio drawn against a mark at 1."""

    ratio: float
    tone: str


Inline = str | Styled | Link | Maths | Status | Bar
Line = Inline | Sequence[Inline]


@dataclass(frozen=True)
class Heading:
    level: int
    text: str
    anchor: str = ""
    listed: bool = True
    """Whether the contents list it. Only levels 1 and 2 are listed."""


@dataclass(frozen=True)
class Paragraph:
    line: Line
    style: str = ""
    """'', 'small', 'italic', 'title', or 'remark' for a line under an equation."""


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Line]


@dataclass(frozen=True)
class Equation:
    """Displayed mathematics. It wraps between terms, and a term too wide for the column is made to fit."""

    node: Node
    after: Line = ""
    """Words that follow it, such as its condition."""
    number: str = ""
    anchor: str = ""


@dataclass(frozen=True)
class Table:
    rows: Sequence[Sequence[Line]]
    head: Sequence[Line] = ()
    columns: str = ""
    """A letter for each column: 'l', 'r' or 'c' is as wide as its content; 'w' wraps and takes what is left."""
    caption: str = ""
    anchor: str = ""
    marked: Sequence[int] = ()
    """Rows to highlight, such as the one that matched."""

    @property
    def kinds(self) -> str:
        return self.columns or "l" * len(self.head or self.rows[0])


@dataclass(frozen=True)
class Figure:
    svg: str
    """Drawn by Waler, with any text in it escaped."""
    caption: str
    width: float = 1.0
    """As a share of the column."""


@dataclass(frozen=True)
class Banner:
    headline: str
    detail: Line
    tone: str


@dataclass(frozen=True)
class Group:
    blocks: Sequence[Block]
    style: str = "together"
    """'together' is kept on one page; 'changed' has a bar in the margin; 'beside' sets its blocks side by side;
    'quiet' is a muted aside; 'dense' is in smaller type; 'spaced' has room below it."""
    anchor: str = ""


@dataclass(frozen=True)
class Fold:
    """Closed until the reader opens it. On paper it is a muted aside."""

    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Columns:
    """Two columns that start level, such as a provision and its commentary."""

    left: Sequence[Block]
    right: Sequence[Block]


@dataclass(frozen=True)
class Entry:
    """A numbered step of a calculation: its name and source on the left, its working on the right."""

    number: str
    label: Line
    source: Line
    blocks: Sequence[Block]
    anchor: str = ""


@dataclass(frozen=True)
class Contents:
    pass


@dataclass(frozen=True)
class PageBreak:
    """Never makes an empty page."""

    starts_part: bool = False
    """A PDF is typeset a part at a time, which bounds its memory. A link to another part leads to its first page,
    and `Contents` lists only its own part."""


Block = (
    Heading
    | Paragraph
    | Bullets
    | Equation
    | Table
    | Figure
    | Banner
    | Group
    | Fold
    | Columns
    | Entry
    | Contents
    | PageBreak
)


@dataclass(frozen=True)
class Document:
    title: str
    blocks: Sequence[Block]
    footer: str
    stamp: Status | None = None
    """On every page. Unless its tone is good, it is written across the page too."""
    column_heads: tuple[str, str] | None = None


def inlines(line: Line) -> Sequence[Inline]:
    return [line] if isinstance(line, Inline) else line


def all_blocks(blocks: Sequence[Block]) -> list[Block]:
    """Every block, those inside others too, in reading order."""
    found: list[Block] = []
    for block in blocks:
        inner = (
            block.blocks
            if isinstance(block, Group | Fold | Entry)
            else [*block.left, *block.right]
            if isinstance(block, Columns)
            else []
        )
        found += [block, *all_blocks(inner)]
    return found


class Anchors:
    """Gives each anchor an identifier that is safe in any format. The first block with an anchor owns it."""

    def __init__(self, document: Document) -> None:
        self._names: dict[str, str] = {}
        self._owners: dict[int, str] = {}
        self.listed: list[Heading] = []
        for block in all_blocks(document.blocks):
            listed = isinstance(block, Heading) and block.listed and block.level <= 2
            anchor = getattr(block, "anchor", "")
            if listed or (anchor and anchor not in self._names):
                self._owners[id(block)] = name = f"a{len(self._owners) + 1}"
                self._names.setdefault(anchor, name)
            if isinstance(block, Heading) and listed:
                self.listed.append(block)

    def of(self, block: Block) -> str:
        return self._owners.get(id(block), "")

    def target(self, link: Link) -> str:
        return self._names.get(link.anchor, "") if link.anchor else ""
