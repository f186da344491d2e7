"""Picks a renderer by a file's ending. Each is imported only when it is used."""

from importlib import import_module
from typing import NamedTuple

from waler.documents.render.document import Document


class Format(NamedTuple):
    renderer: str
    media_type: str
    needs: tuple[str, ...]
    """Modules of the 'documents' extra."""


FORMATS = {
    "pdf": Format("waler.documents.render.pdf:to_pdf", "application/pdf", ("typst", "pypdf")),
    "html": Format("waler.documents.render.html:to_html", "text/html; charset=utf-8", ("latex2mathml",)),
    "md": Format("waler.documents.render.markdown:to_markdown", "text/markdown; charset=utf-8", ()),
}


def render(document: Document, format_name: str) -> bytes:
    module, _, function = FORMATS[format_name].renderer.partition(":")
    rendered: bytes = getattr(import_module(module), function)(document)
    return rendered


def warnings_for(document: Document, format_name: str) -> list[str]:
    """What the file cannot show. Only a PDF carries its own fonts."""
    if format_name != "pdf":
        return []
    from waler.documents.render.glyphs import glyph_warnings

    return glyph_warnings(document)
