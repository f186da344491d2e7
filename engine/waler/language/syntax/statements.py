"""Cuts a rule file into statements and table cells, so that each can be parsed, and fail, alone."""

import re
from dataclasses import dataclass, field
from difflib import get_close_matches

KEYWORDS = (
    "language", "edition", "standard", "vocabulary", "extends", "adopts", "cited", "units", "text", "commentary",
    "committee", "source", "excludes", "reason", "evidence", "fact", "parts", "cases", "job", "for", "end",
    "provision", "applies", "let", "value", "equation", "table", "figure", "method", "check", "attest", "note",
    "notice", "expects", "term", "notation", "waive", "amendment", "amends", "repeals", "remove", "heading",
    "spellings", "must", "conflict", "caution", "alert", "summary",
)  # fmt: skip

# Users' files may have these words as names, so each starts a statement only before what no name is followed by.
_ONLY_BEFORE = {
    "spellings": r"(?=\s+of\b)",
    "must": r"(?=\s+check\b)",
    "conflict": r'(?=\s+(?!(?:is|otherwise|to)\b)[\w.]+\s+")',
    "caution": r'(?=\s+")',
    "alert": r'(?=\s+")',
    "summary": r'(?=\s+")',
}
_START = re.compile(rf"\s*({'|'.join(word + _ONLY_BEFORE.get(word, '') for word in KEYWORDS)})(?![\w.'])")
_QUOTES = re.compile(r'"""|"(?:[^"\\]|\\.)*"|#.*')
_BARS = re.compile(r'"(?:[^"\\]|\\.)*"|\|\|?|#.*')


@dataclass(frozen=True)
class Piece:
    """Text, and the line and column at which it starts."""

    text: str
    line: int
    column: int = 1


@dataclass
class TableLine:
    whole: Piece
    left: list[Piece] = field(default_factory=list)
    right: list[Piece] = field(default_factory=list)
    dividers: int = 0
    closed: bool = False
    comment: str = ""


@dataclass
class Statement:
    keyword: str
    """Empty for text that no keyword starts."""
    line: int
    lines: list[str]
    rows: list[TableLine] = field(default_factory=list)

    @property
    def piece(self) -> Piece:
        return Piece("\n".join(self.lines).rstrip(), self.line)


def split(text: str) -> list[Statement]:
    statements: list[Statement] = []
    in_text = False
    for number, line in enumerate(text.split("\n"), 1):
        current = statements[-1] if statements else None
        stripped = line.strip()
        if in_text and current:
            current.lines.append(line)
        elif (start := _START.match(line)) and not (start[1] in _ONLY_BEFORE and _awaits_a_name(current)):
            statements.append(Statement(start[1], number, [line]))
        elif stripped.startswith("|") and current:
            current.rows.append(split_row(line, number))
            continue
        elif current and not current.rows:
            current.lines.append(line)
        elif stripped and not stripped.startswith("#"):
            statements.append(Statement("", number, [line]))
        in_text = ends_inside_text(line, in_text)
    return statements


def _awaits_a_name(statement: Statement | None) -> bool:
    """It is only its keyword so far, and what it declares is on the next line."""
    if statement is None or statement.keyword == "end":
        return False
    return [word for line in statement.lines for word in line.partition("#")[0].split()] == [statement.keyword]


def meant_keyword(line: str) -> str:
    """The keyword that a line's first word looks like a slip for, if any."""
    word = re.match(r"\s*([A-Za-z]{3,12})(?![\w.'])", line)
    return "".join(get_close_matches(word[1].lower(), KEYWORDS, n=1, cutoff=0.75)) if word else ""


def ends_inside_text(line: str, inside: bool) -> bool:
    """Whether a triple-quoted text is still open at the end of the line."""
    position = 0
    while True:
        if inside:
            close = line.find('"""', position)
            if close < 0:
                return True
            position, inside = close + 3, False
        elif found := _QUOTES.search(line, position):
            position, inside = found.end(), found[0] == '"""'
        else:
            return False


def split_row(line: str, number: int) -> TableLine:
    start = line.index("|") + 1
    row = TableLine(Piece(line.strip(), number, start))
    end = len(line)
    for mark in _BARS.finditer(line, start):
        if mark[0].startswith("#"):
            row.comment, end = mark[0], mark.start()
        elif mark[0].startswith("|"):
            cell = line[start : mark.start()]
            column = start + len(cell) - len(cell.lstrip()) + 1 if cell.strip() else start + 1
            (row.right if row.dividers else row.left).append(Piece(cell.strip(), number, column))
            row.dividers += mark[0] == "||"
            start = mark.end()
    row.closed = not line[start:end].strip()
    return row
