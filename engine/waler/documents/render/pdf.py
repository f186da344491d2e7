"""Renders a document to PDF through Typst."""

import subprocess
import sys
from pathlib import Path

import typst

from waler.documents.render import document as d
from waler.documents.render.glyphs import needs_system_fonts
from waler.documents.render.typst_source import page_numbers, part_sources


def to_pdf(document: d.Document) -> bytes:
    """Typst keeps the layout of all that it has set, some 13 MB a page, and has no call to let go of it.

    So each part of a long document is set by a process of its own, one after another.
    """
    sources = part_sources(document)
    system_fonts = any(map(needs_system_fonts, sources))
    if len(sources) == 1:
        return _typeset(sources[0], system_fonts)
    from waler.documents.render.binding import bind  # pypdf is slow to import

    parts = (_typeset_apart(source, system_fonts) for source in sources)
    return bind(parts, document.title, lambda count: _typeset_apart(page_numbers(count), system_fonts=False))


def _typeset(source: str, system_fonts: bool) -> bytes:
    pdf = typst.compile(source.encode(), format="pdf", ignore_system_fonts=not system_fonts)
    assert isinstance(pdf, bytes)
    return pdf


def _typeset_apart(source: str, system_fonts: bool) -> bytes:
    # -P keeps the program's folder off the path, where html.py would hide the module of the standard library.
    command = [sys.executable, "-P", str(Path(__file__).with_name("typesetter.py"))]
    if system_fonts:
        command.append("--system-fonts")
    done = subprocess.run(command, input=source.encode(), capture_output=True)
    if done.returncode:
        raise RuntimeError(f"Typst ended with status {done.returncode}. {done.stderr.decode(errors='replace')[-500:]}")
    return done.stdout
