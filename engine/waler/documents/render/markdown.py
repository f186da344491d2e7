"""Renders a document to Markdown with tables and LaTeX mathematics, as GitHub shows it."""

import base64
import re
from collections.abc import Sequence
from html import escape

from waler.documents.render import document as d
from waler.documents.render.notation import latex

_MARKUP = re.compile(r"[\\`*_\[\]<>$|~&#]|^[-+=]|(?<=\d)[.)](?= )|(?<=\w):(?=//)")
_BAR_CELLS = 10


def to_markdown(document: d.Document) -> bytes:
    writer = _Writer(document)
    body = [*writer.blocks(document.blocks), "---", " ".join([*writer.stamp, _escaped(document.footer)])]
    return ("\n\n".join(body) + "\n").encode("utf-8", "replace")


def _escaped(text: str) -> str:
    lines = (
        _MARKUP.sub(r"\\\g<0>", line.lstrip(" \t") if index else line) for index, line in enumerate(text.split("\n"))
    )
    return "<br>".join(lines)


class _Writer:
    def __init__(self, document: d.Document) -> None:
        self.anchors = d.Anchors(document)
        self.stamp = [self._inline(document.stamp)] if document.stamp else []
        # Markdown has no pages, so a warning is repeated at each main heading instead.
        self.warning = self.stamp if document.stamp and document.stamp.tone != "good" else []

    def blocks(self, blocks: Sequence[d.Block]) -> list[str]:
        anchored = ((self.anchors.of(block), self._block(block)) for block in blocks)
        return [text for name, texts in anchored for text in [f'<a id="{name}"></a>'] * bool(name) + texts if text]

    def _block(self, block: d.Block) -> list[str]:
        match block:
            case d.Heading():
                return [
                    f"{'#' * (block.level + 1)} {_escaped(block.text)}",
                    *(self.warning if block.level == 1 else ()),
                ]
            case d.Paragraph():
                return [
                    {"title": "# {}", "italic": "*{}*"}.get(block.style, "{}").format(self._line(block.line).strip())
                ]
            case d.Bullets():
                return ["\n".join(f"- {self._line(item)}" for item in block.items)]
            case d.Equation():
                return [f"$$\n{latex(block.node)}\n$$", f"{self._line(block.after)} {_escaped(block.number)}".strip()]
            case d.Table():
                return [f"**{_escaped(block.caption)}**" if block.caption else "", self._table(block)]
            case d.Figure():
                data = base64.b64encode(block.svg.encode()).decode()
                return [f"![{_escaped(block.caption)}](data:image/svg+xml;base64,{data})", _escaped(block.caption)]
            case d.Banner():
                return [f"> **{_escaped(block.headline)}**\n>\n> {self._line(block.detail)}"]
            case d.Group():
                return self.blocks(block.blocks)
            case d.Fold():
                return [f"<details><summary>{escape(block.title)}</summary>", *self.blocks(block.blocks), "</details>"]
            case d.Columns():
                return self.blocks([*block.left, *block.right])
            case d.Entry():
                name = f"**{_escaped(block.number)}.** {self._line(block.label)} ({self._line(block.source)})"
                return [name, *self.blocks(block.blocks)]
            case d.Contents():
                return ["\n".join(map(self._entry, self.anchors.listed))]
        return []

    def _entry(self, heading: d.Heading) -> str:
        return f"{'  ' * (heading.level - 1)}- [{_escaped(heading.text)}](#{self.anchors.of(heading)})"

    def _table(self, table: d.Table) -> str:
        rule = [{"r": "--:", "c": ":-:"}.get(kind, "---") for kind in table.kinds]
        head = [self._line(cell) for cell in table.head] or [""] * len(rule)
        rows = [[self._line(cell) for cell in row] for row in table.rows]
        for index in table.marked:
            rows[index][0] = "▶ " + rows[index][0]
        return "\n".join(f"| {' | '.join(row)} |" for row in [head, rule, *rows])

    def _line(self, line: d.Line) -> str:
        return "".join(map(self._inline, d.inlines(line)))

    def _inline(self, inline: d.Inline) -> str:
        match inline:
            case str():
                return _escaped(inline)
            case d.Styled(style="code") if re.fullmatch(r"[\w. \[\]:=-]+", inline.text):
                return f"`{inline.text}`"
            case d.Styled() | d.Status():
                marks = {"emphasis": "*", "muted": "", "code": ""}.get(getattr(inline, "style", ""), "**")
                return re.sub(r"\S(.*\S)?", lambda text: f"{marks}{text[0]}{marks}", _escaped(inline.text))
            case d.Link():
                target = self.anchors.target(inline)
                return f"[{_escaped(inline.text)}](#{target})" if target else _escaped(inline.text)
            case d.Maths():
                return f"${latex(inline.node)}$"
        filled = round(min(max(inline.ratio, 0), 1.2) * _BAR_CELLS)
        return "█" * filled + "░" * (_BAR_CELLS - filled)
