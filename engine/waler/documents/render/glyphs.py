"""Finds the characters of a document that a PDF would print as boxes, and where they stand."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from functools import lru_cache
from html import unescape

import typst

from waler.documents.render import document as d
from waler.documents.render.notation import quoted

_IN_NO_FONT = "\U000dfffd"  # Unicode assigns nothing in this plane
_MOST_WARNINGS, _MOST_NAMED, _CONTEXT = 5, 6, 20


def needs_system_fonts(source: str) -> bool:
    """Typst's own fonts give the same bytes on every machine; the system's are only for what they lack."""
    return bool(_lacking(_beyond_ascii(source), system_fonts=False))


def glyph_warnings(document: d.Document) -> list[str]:
    """Each character is told once, at the first text that holds it."""
    placed = [(place, text) for place, text in _placed_texts(document) if not text.isascii()]
    not_own = _lacking(_beyond_ascii("".join(text for _, text in placed)), system_fonts=False)
    untold = set(_lacking(not_own, system_fonts=True))
    warnings: list[str] = []
    for place, text in placed:
        if len(warnings) < _MOST_WARNINGS and (here := [each for each in dict.fromkeys(text) if each in untold]):
            untold.difference_update(here)
            excerpt = _excerpt(text, text.index(here[0]))
            warnings.append(f"No font has {_named(here)}, so the PDF shows a box {place}: {excerpt}.")
    if untold:
        warnings.append(f"Further on, no font has {_named(sorted(untold))}.")
    if warnings:
        warnings.append("Install a font that has these characters, change the text, or write HTML instead.")
    return warnings


def _beyond_ascii(text: str) -> frozenset[str]:
    return frozenset(each for each in set(text) if not each.isascii())


@lru_cache(maxsize=8)
def _lacking(characters: frozenset[str], *, system_fonts: bool) -> frozenset[str]:
    """Typst does not say when it sets a box, so each character is set alone and compared with one."""
    if not characters:
        return characters
    ordered = sorted(characters)
    pages = "".join(f"#page({quoted(each)})" for each in (_IN_NO_FONT, *ordered))
    source = f"#set page(width: 2em, height: 2em, margin: 0.5em)\n{pages}"
    pictures = typst.compile(source.encode(), format="png", ppi=72, ignore_system_fonts=not system_fonts)
    assert isinstance(pictures, list)
    box, *drawn = pictures
    return frozenset(each for each, picture in zip(ordered, drawn, strict=True) if picture == box)


def _placed_texts(document: d.Document) -> Iterator[tuple[str, str]]:
    yield "in the title", document.title
    yield "at the foot of each page", document.footer
    place = "before the first heading"
    for block in d.all_blocks(document.blocks):
        if isinstance(block, d.Heading):
            yield "in a heading", block.text
            place = f"under the heading {_excerpt(block.text)}"
        elif isinstance(block, d.Figure):
            yield place, block.caption
            yield from ((f"in a drawing {place}", unescape(text)) for text in re.findall(">([^<]+)<", block.svg))
        else:
            yield from ((place, text) for text in _texts(block))


def _texts(held: object) -> Iterator[str]:
    """Every text of a block, but for those of the blocks inside it."""
    if isinstance(held, str):
        yield held
    elif isinstance(held, list | tuple):
        yield from (text for each in held if not isinstance(each, d.Block) for text in _texts(each))
    elif is_dataclass(held):
        yield from _texts([getattr(held, field.name) for field in fields(held) if field.name != "anchor"])


def _named(characters: list[str]) -> str:
    names = [f"U+{ord(each):04X} {unicodedata.name(each, '')}".strip() for each in characters[:_MOST_NAMED]]
    more = len(characters) - len(names)
    return ", ".join(names) + (f" or {more} more" if more else "")


def _excerpt(text: str, around: int = 0) -> str:
    start = max(around - _CONTEXT, 0)
    end = start + 3 * _CONTEXT
    return f"“{'…' if start else ''}{' '.join(text[start:end].split())}{'…' if text[end:] else ''}”"
