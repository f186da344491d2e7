"""Lays out paragraphs, labelled lines and tables to the width of the terminal."""

import re
import shutil
import textwrap
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import zip_longest
from typing import Any

from waler.apps.cli.terminal import say

Style = Mapping[str, Any]
BOLD: Style = {"bold": True}
GOOD: Style = {"bold": True, "fg": "green"}
BAD: Style = {"bold": True, "fg": "red"}
WARNING: Style = {"bold": True, "fg": "yellow"}

_NARROWEST, _WIDEST = 40, 140
_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=[A-Za-z%])|(?<==) (?=-?\d)")
_NO_BREAK = "\N{NO-BREAK SPACE}"
_LIST_ITEM = re.compile(r"(- |\(\w+\) )?")


def wrap(text: str, width: int) -> list[str]:
    """Never parts a name or a number."""
    return textwrap.wrap(text, max(1, width), break_long_words=False, break_on_hyphens=False) or [""]


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


class Page:
    def __init__(self) -> None:
        self.width = min(max(shutil.get_terminal_size((100, 24)).columns, _NARROWEST), _WIDEST)
        self._written = self._gap = False

    def gap(self) -> None:
        """One blank line, if anything follows."""
        self._gap = self._written

    def line(self, text: str, style: Style | None = None) -> None:
        if self._gap:
            say("")
        self._written, self._gap = True, False
        say(text.rstrip(), style)

    def text(self, text: str, first: str = "", rest: str | None = None, style: Style | None = None) -> None:
        """Text run into one paragraph, with `first` before its first line and `rest` before the others."""
        rest = first + "  " if rest is None else rest
        width = max(self.width - max(len(first), len(rest)), _NARROWEST - 10)
        for index, line in enumerate(wrap(_BEFORE_A_UNIT.sub(_NO_BREAK, text), width)):
            self.line((rest if index else first) + line.replace(_NO_BREAK, " "), style)

    def prose(self, text: str, indent: str = "  ") -> None:
        for line in text.split("\n"):
            marker = _LIST_ITEM.match(line)
            self.text(line, indent, indent + " " * (marker.end() if marker else 0))

    def heading(self, text: str, style: Style = BOLD) -> None:
        self.gap()
        self.text(text, style=style)

    def field(self, label: str, text: str | None, indent: str = "") -> None:
        if text:
            self.text(f"{label}: {text}", indent)

    def block(self, heading: str, text: str | None) -> None:
        if text:
            self.heading(heading)
            self.prose(text)

    def items(self, heading: str, texts: Iterable[str], style: Style = BOLD) -> None:
        for index, text in enumerate(texts):
            if not index:
                self.heading(heading, style)
            self.text(text, "  ")

    def fits(self, rows: Sequence[Sequence[str]]) -> bool:
        """Whether a table needs no wrapping."""
        return sum(max(map(len, column)) + 2 for column in zip(*rows, strict=True)) <= self.width

    def table(self, rows: Sequence[Sequence[str]], *, head: Sequence[str] = (), right: Collection[str] = ()) -> None:
        """Empty columns are left out, and the widest wrap until it fits. `right` names columns of numbers."""
        kept = [index for index, column in enumerate(zip(*rows, strict=True)) if any(column)]
        cells = [[row[index] for index in kept] for row in ([head, *rows] if head else rows)]
        widths = _fitted(cells, self.width - 2 * len(kept))
        between = "  " if sum(widths) + 2 * len(kept) <= self.width else " "
        aligns = [str.rjust if head and head[index] in right else str.ljust for index in kept]
        for number, row in enumerate(cells if rows else ()):
            for line in zip_longest(*map(wrap, row, widths), fillvalue=""):
                padded = (align(cell, width) for align, cell, width in zip(aligns, line, widths, strict=True))
                self.line("  " + between.join(padded), BOLD if head and not number else None)


def _fitted(cells: Sequence[Sequence[str]], room: int) -> list[int]:
    columns = list(zip(*cells, strict=True))
    widths = [min(max(map(len, column)), max(room, 1)) for column in columns]
    least = [max((len(word) for cell in column for word in cell.split()), default=1) for column in columns]
    while sum(widths) > room:
        slack, index = max(
            (width - floor, index) for index, (width, floor) in enumerate(zip(widths, least, strict=True))
        )
        if slack <= 0:
            break
        widths[index] -= 1
    return list(map(max, widths, least))
