"""Lays out a rule file: aligned tables, no trailing space, one final newline. Nothing else moves."""

import codecs
import re
import unicodedata

from waler.base.text import decode
from waler.language.syntax.statements import Statement, ends_inside_text, split

_LINE_END = re.compile(r"(\r\n|\r|\n)")
_ROW_INDENT = "  "
# The UTF-32 marks come first, since one of them starts with a UTF-16 mark.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)


def format_file(data: bytes) -> bytes:
    """For a file with no syntax errors. It keeps its encoding, its mark and each line's ending."""
    encoding = _encoding(data)
    text = data.decode(encoding)
    body = text.lstrip("\ufeff")
    formatted = text[: len(text) - len(body)] + _format_text(body)
    encoded = formatted.encode(encoding)
    # With no mark the encoding is guessed from the bytes, and the new bytes could be guessed otherwise.
    return encoded if _encoding(encoded) == encoding and decode(encoded) else formatted.encode()


def _encoding(data: bytes) -> str:
    if marked := next((name for mark, name in _MARKS if data.startswith(mark)), None):
        return marked
    if b"\0" in data[:2]:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        data.decode()
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def _format_text(text: str) -> str:
    pieces = _LINE_END.split(text)
    lines, endings = pieces[::2], pieces[1::2]
    endings.append(endings[-1] if endings else "\n")
    rows = {number: row for statement in split("\n".join(lines)) for number, row in _aligned(statement).items()}
    in_text = False
    for index, line in enumerate(lines):
        if index + 1 in rows:
            lines[index] = rows[index + 1]
        elif not (in_text := ends_inside_text(line, in_text)):
            lines[index] = line.rstrip()
    while lines and not lines[-1]:
        lines.pop()
    return "".join(line + ending for line, ending in zip(lines, endings, strict=False))


def _aligned(table: Statement) -> dict[int, str]:
    """Each row's new text, by its line number."""
    heading = table.lines[0]
    indent = heading[: len(heading) - len(heading.lstrip())] + _ROW_INDENT
    cells = [[cell.text for cell in row.left + row.right] for row in table.rows]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
    aligned = {}
    for row, texts in zip(table.rows, cells, strict=True):
        padded = [text + " " * (width - _width(text)) for text, width in zip(texts, widths, strict=True)]
        left, right = (" | ".join(side) for side in (padded[: len(row.left)], padded[len(row.left) :]))
        aligned[row.whole.line] = f"{indent}| {left} || {right} |  {row.comment}".rstrip()
    return aligned


def _width(text: str) -> int:
    return sum(1 + (unicodedata.east_asian_width(char) in "WF") for char in text if not unicodedata.combining(char))
