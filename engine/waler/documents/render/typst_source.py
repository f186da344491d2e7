"""Writes a document as Typst source. Every text is written as a string, never as markup."""

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from waler.documents.render import document as d
from waler.documents.render import notation
from waler.documents.render.maths import Node, row, terms
from waler.documents.render.notation import quoted

_STYLES = {"strong": "strong", "emphasis": "emph", "code": "code", "muted": "muted"}
_PARAGRAPHS = {
    "": "par({})",
    "small": "text(size: 0.88em, par({}))",
    "remark": "remark({})",
    "italic": "emph(par({}))",
    "title": 'text(size: 20pt, weight: "bold", par({}))',
}
_LONG_WORD = re.compile(r"\S{48}(?=\S)")

IN_ANOTHER_PART = "waler:"
"""Starts the address of a link to another part, whose index follows. Binding the parts makes it lead there."""


def part_sources(document: d.Document) -> list[str]:
    """One source for each part. If there are several, they leave their page numbers to `page_numbers`."""
    stamp = _array(map(quoted, (document.stamp.text, document.stamp.tone))) if document.stamp else "none"
    heads = _array(map(quoted, document.column_heads)) if document.column_heads else "none"
    anchors, parts, style = d.Anchors(document), _parts(document.blocks), _style()
    frame = f"{quoted(document.title)}, {quoted(document.footer)}, {stamp}, {heads}, {str(len(parts) == 1).lower()}"
    homes = {anchors.of(block): index for index, part in enumerate(parts) for block in d.all_blocks(part)}
    bodies = (_Writer(anchors, homes, index).blocks(part) for index, part in enumerate(parts))
    return [f"{style}\n#frame({frame}, {body})\n" for body in bodies]


def page_numbers(count: int) -> str:
    return f"{_style()}\n#numbers-alone({count})\n"


def _style() -> str:
    return Path(__file__).with_name("style.typ").read_text(encoding="utf-8")


def _parts(blocks: Sequence[d.Block]) -> list[list[d.Block]]:
    parts: list[list[d.Block]] = [[]]
    for block in blocks:
        if isinstance(block, d.PageBreak) and block.starts_part:
            parts.append([])
        else:
            parts[-1].append(block)
    return [part for part in parts if part] or [[]]


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


def _text(text: str) -> str:
    return quoted(_LONG_WORD.sub("\\g<0>\u200b", text))


def _spaced(term: Node) -> str:
    """An operator that starts a term would be set as a sign, close against what follows."""
    operator, *rest = term.parts
    return f'class("relation", {notation.typst(operator)}) {notation.typst(row(*rest))}'


class _Writer:
    def __init__(self, anchors: d.Anchors, homes: Mapping[str, int], part: int) -> None:
        """`homes` gives the index of the part that holds each anchor, and `part` is the one being written."""
        self.anchors = anchors
        self._homes = homes
        self._part = part

    def blocks(self, blocks: Sequence[d.Block]) -> str:
        return "{\n" + "\n".join(map(self._anchored, blocks)) + "\n}"

    def _anchored(self, block: d.Block) -> str:
        name = self.anchors.of(block)
        return f"[#{self._block(block)}<{name}>]" if name else self._block(block)

    def _block(self, block: d.Block) -> str:
        match block:
            case d.Heading():
                return f"heading(level: {block.level}, outlined: {str(block.listed).lower()}, {_text(block.text)})"
            case d.Paragraph():
                return _PARAGRAPHS[block.style].format(self._line(block.line))
            case d.Bullets():
                return f"list(..{_array(map(self._line, block.items))})"
            case d.Equation():
                pieces = _array(
                    f"$display({_spaced(term) if place else notation.typst(term)})$"
                    for place, term in enumerate(terms(block.node))
                )
                after = f"h(0.8em) + {self._line(block.after)}" if block.after else "[]"
                return f"equation({pieces}, {after}, {quoted(block.number) if block.number else 'none'})"
            case d.Table():
                return self._table(block)
            case d.Figure():
                return f"drawing({quoted(block.svg)}, {quoted(block.caption)}, {block.width * 100:.0f}%)"
            case d.Banner():
                return f"banner({quoted(block.headline)}, {self._line(block.detail)}, {quoted(block.tone)})"
            case d.Group():
                return self._group(block)
            case d.Fold():
                return f"folded({quoted(block.title)}, {self.blocks(block.blocks)})"
            case d.Columns():
                columns = f"two-columns({self.blocks(block.left)}, {self.blocks(block.right)})"
                return f"[#block(above: 1.3em, {columns})<two-columns>]"
            case d.Entry():
                name = f"{quoted(block.number)}, {self._line(block.label)}, {self._line(block.source)}"
                # A step with many cases can be taller than a page, so it has to be free to break.
                lines = sum(len(each.rows) if isinstance(each, d.Table) else 1 for each in block.blocks)
                long = ", long: true" * (lines > 8)
                return f"entry({name}, {self.blocks(block.blocks)}{long})"
            case d.Contents():
                return "outline(title: none, depth: 2)"
        return "pagebreak(weak: true)"

    def _group(self, group: d.Group) -> str:
        if group.style == "beside":
            cells = _array(self.blocks([block]) for block in group.blocks)
            return f"grid(columns: {len(group.blocks)} * (1fr,), column-gutter: 1em, align: bottom, ..{cells})"
        inner = self.blocks(group.blocks)
        if group.style == "dense":
            return f"dense({inner})"
        return (
            f"{group.style}({inner})"
            if group.style in ("changed", "quiet", "spaced")
            else f"block(breakable: false, width: 100%, above: 1em, {inner})"
        )

    def _table(self, table: d.Table) -> str:
        rows = _array(_array(map(self._line, row)) for row in table.rows)
        kinds, head = _array(map(quoted, table.kinds)), _array(map(self._line, table.head))
        caption = quoted(table.caption) if table.caption else "none"
        return f"grid-table({kinds}, {head}, {rows}, {_array(map(str, table.marked))}, {caption})"

    def _link(self, link: d.Link) -> str:
        if not (target := self.anchors.target(link)):
            return quoted(link.text)
        home = self._homes[target]
        address = f"<{target}>" if home == self._part else quoted(f"{IN_ANOTHER_PART}{home}")
        return f"link({address}, {quoted(link.text)})"

    def _line(self, line: d.Line) -> str:
        return "{" + "; ".join(["[]", *map(self._inline, d.inlines(line))]) + "}"

    def _inline(self, inline: d.Inline) -> str:
        match inline:
            case str():
                return _text(inline)
            case d.Styled():
                return f"{_STYLES[inline.style]}({_text(inline.text)})"
            case d.Link():
                return self._link(inline)
            case d.Maths():
                return f"${notation.typst(inline.node)}$"
            case d.Status():
                return f"status({quoted(inline.text)}, {quoted(inline.tone)})"
        return f"bar({min(max(inline.ratio, 0), 2):.4f}, {quoted(inline.tone)})"
