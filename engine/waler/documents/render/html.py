"""Renders a document to one HTML file that needs no network and runs no script."""

from collections.abc import Sequence
from functools import lru_cache
from html import escape
from pathlib import Path

from latex2mathml.converter import convert

from waler.documents.render import document as d
from waler.documents.render.maths import Node, terms
from waler.documents.render.notation import latex

_STYLES = {"strong": "<strong>{}</strong>", "emphasis": "<em>{}</em>", "code": "<code>{}</code>"}
_POLICY = "default-src 'none'; style-src 'unsafe-inline'"


@lru_cache(maxsize=4096)
def mathml(node: Node) -> str:
    return convert(latex(node)).replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "")


def to_html(document: d.Document) -> bytes:
    stamp, title = document.stamp, escape(document.title)
    writer = _Writer(document)
    head = f'<span class="muted">{title}</span>{writer.inline(stamp) if stamp else ""}'
    across = escape(stamp.text.split()[0]) if stamp and stamp.tone != "good" else ""
    tone = stamp.tone if stamp else ""
    page = f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<title>{title}</title>
<style>
{Path(__file__).with_name("style.css").read_text(encoding="utf-8")}</style>
</head>
<body>
<header class="stamp {tone}">{head}</header>
<div class="watermark {tone}" aria-hidden="true">{across}</div>
<main>
{writer.blocks(document.blocks)}
</main>
<footer>{escape(document.footer)}</footer>
</body>
</html>
"""
    return page.encode("utf-8", "replace")


def to_fragment(blocks: Sequence[d.Block], anchors: d.Anchors) -> str:
    """Part of a document, for a page that has the style sheet. `anchors` says where its links lead."""
    return _Writer(d.Document("", blocks, ""), anchors).blocks(blocks)


class _Writer:
    def __init__(self, document: d.Document, anchors: d.Anchors | None = None) -> None:
        self.anchors = anchors or d.Anchors(document)

    def blocks(self, blocks: Sequence[d.Block]) -> str:
        return "\n".join(map(self._block, blocks))

    def _block(self, block: d.Block) -> str:
        id_ = f' id="{name}"' if (name := self.anchors.of(block)) else ""
        match block:
            case d.Heading():
                return f"<h{block.level + 1}{id_}>{escape(block.text)}</h{block.level + 1}>"
            case d.Paragraph(style="title"):
                return f"<h1>{self._line(block.line)}</h1>"
            case d.Paragraph():
                return f'<p class="{block.style}">{self._line(block.line)}</p>'
            case d.Bullets():
                return f"<ul>{''.join(f'<li>{self._line(item)}</li>' for item in block.items)}</ul>"
            case d.Equation():
                after = f' <span class="after">{self._line(block.after)}</span>' if block.after else ""
                number = f"<span>{escape(block.number)}</span>" if block.number else ""
                first, *rest = map(mathml, terms(block.node))
                # An operator that starts a term would be set as a sign, close against what follows.
                maths = "<wbr>".join([first, *(term.replace("<mo", '<mo form="infix"', 1) for term in rest)])
                return f'<div class="equation"{id_}><div class="terms">{maths}{after}</div>{number}</div>'
            case d.Table():
                return f'<div class="table"{id_}>{self._table(block)}</div>'
            case d.Figure():
                drawing = f'<div style="max-width: {block.width * 100:.0f}%">{block.svg}</div>'
                return f"<figure>{drawing}<figcaption>{escape(block.caption)}</figcaption></figure>"
            case d.Banner():
                headline = self.inline(d.Status(block.headline, block.tone))
                return f'<div class="banner {block.tone}">{headline}{self._line(block.detail)}</div>'
            case d.Group():
                return f'<div class="{block.style}"{id_}>{self.blocks(block.blocks)}</div>'
            case d.Fold():
                return f"<details><summary>{escape(block.title)}</summary>{self.blocks(block.blocks)}</details>"
            case d.Columns():
                left, right = self.blocks(block.left), self.blocks(block.right)
                return f'<div class="columns"><div>{left}</div><div class="second">{right}</div></div>'
            case d.Entry():
                name = f'{self._line(block.label)} <span class="muted small">{self._line(block.source)}</span>'
                cells = f"<b>{escape(block.number)}</b><div>{name}</div><div>{self.blocks(block.blocks)}</div>"
                return f'<div class="entry"{id_}>{cells}</div>'
            case d.Contents():
                return f"<nav><ul>{''.join(map(self._entry, self.anchors.listed))}</ul></nav>"
        return '<div class="break"></div>'

    def _entry(self, heading: d.Heading) -> str:
        return (
            f'<li class="level-{heading.level}"><a href="#{self.anchors.of(heading)}">{escape(heading.text)}</a></li>'
        )

    def _table(self, table: d.Table) -> str:
        def cells(tag: str, row: Sequence[d.Line]) -> str:
            pairs = zip(table.kinds, row, strict=True)
            return "".join(f'<{tag} class="{kind}">{self._line(cell)}</{tag}>' for kind, cell in pairs)

        caption = f"<caption>{escape(table.caption)}</caption>" if table.caption else ""
        head = f"<thead><tr>{cells('th', table.head)}</tr></thead>" if table.head else ""
        rows = (
            f'<tr class="{"marked" if index in table.marked else ""}">{cells("td", row)}</tr>'
            for index, row in enumerate(table.rows)
        )
        wide = "wide" if "w" in table.kinds else ""
        return f'<table class="{wide}">{caption}{head}<tbody>{"".join(rows)}</tbody></table>'

    def _line(self, line: d.Line) -> str:
        return "".join(map(self.inline, d.inlines(line)))

    def inline(self, inline: d.Inline) -> str:
        match inline:
            case str():
                return escape(inline)
            case d.Styled():
                return _STYLES.get(inline.style, '<span class="muted">{}</span>').format(escape(inline.text))
            case d.Link():
                target = self.anchors.target(inline)
                return f'<a href="#{target}">{escape(inline.text)}</a>' if target else escape(inline.text)
            case d.Maths():
                return mathml(inline.node)
            case d.Status():
                return f'<span class="status {inline.tone}">{escape(inline.text)}</span>'
        width = min(max(inline.ratio, 0), 1.2) * 100
        return f'<span class="bar {inline.tone}" aria-hidden="true"><span style="width: {width:.1f}%"></span></span>'
