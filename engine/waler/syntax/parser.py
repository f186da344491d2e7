"""Parses one statement or cell, and words a syntax error for someone who does not program."""

from functools import cache, lru_cache

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedToken

from waler.base import limits
from waler.base.errors import Fault, Span
from waler.base.files import data_folder
from waler.base.text import did_you_mean, join_words
from waler.syntax.statements import KEYWORDS, Piece

_WORDS = {
    "NAME": "a name",
    "NUMBER": "a number",
    "STRING": "text in double quotes",
    "SECTION": "a section number",
    "PACKAGE": "a name",
    "UNIT": "a unit",
    "COMPARATOR": "a comparison such as <=",
    "EQUATION": "an equation's number",
    "_AT_LEAST": "'at least'",
    "_AT_MOST": "'at most'",
    "_NEXT_CHOICE": "another choice",
    "$END": "the end of the statement",
}
_OPERATORS = {"PLUS", "MINUS", "TIMES", "OVER", "POWER"}


@cache
def _lark() -> Lark:
    grammar = (data_folder("grammar") / "waler.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", start=["statement", "heading", "match", "result"])


@lru_cache(maxsize=50_000)
def _tree(text: str, start: str) -> Tree[Token]:
    return _lark().parse(text, start=start)


def parse(piece: Piece, start: str, file: str) -> Tree[Token]:
    try:
        tree = _tree(piece.text, start)
    except (UnexpectedCharacters, UnexpectedToken) as error:
        raise _fault(error, piece, start, file) from None
    if _deeper_than(tree, limits.NESTING):
        indent = len(piece.text) - len(piece.text.lstrip())
        raise Fault(
            "too-deep",
            f"This is nested or chained more than {limits.NESTING} deep. Split it into named values.",
            Span(file, piece.line, piece.column + indent, len(piece.text)),
        )
    return tree


def locate(token: Token, piece: Piece, file: str) -> Span:
    return _span(token.line or 1, token.column or 1, len(token.partition("\n")[0]), piece, file)


def _span(line: int, column: int, width: int, piece: Piece, file: str) -> Span:
    return Span(file, piece.line + line - 1, column + (piece.column - 1 if line == 1 else 0), max(width, 1))


def _deeper_than(tree: Tree[Token], limit: int) -> bool:
    level = [tree]
    for _ in range(limit):
        level = [child for node in level for child in node.children if isinstance(child, Tree)]
        if not level:
            return False
    return True


def _fault(error: UnexpectedCharacters | UnexpectedToken, piece: Piece, start: str, file: str) -> Fault:
    ended = isinstance(error, UnexpectedToken) and error.token.type == "$END"
    expected = _expected(error)
    if isinstance(error, UnexpectedToken) and ended:
        whole = "statement" if start == "statement" else "cell"
        span = locate(error.token, piece, file)
        return Fault("syntax", f"The {whole} stops too soon. Expected {_either(expected)}.", span)
    rest = piece.text[error.pos_in_stream or 0 :]
    word = rest.split(maxsplit=1)[0][:40]
    span = _span(error.line, error.column, len(word), piece, file)
    if (rest.startswith('"""') and '"""' not in rest[3:]) or ('"""' in piece.text and piece.text.count('"""') % 2):
        return Fault("syntax", 'A text that starts with """ is never closed. End it with """.', span)
    if rest[0] == '"' and isinstance(error, UnexpectedCharacters):
        return Fault("syntax", 'This quote is not closed on its line. Use """ for longer text.', span)
    if rest[0] in "“”‘’":
        return Fault("syntax", 'This is a curly quote. Type a straight one: ".', span)
    starts_line = not piece.text[: error.pos_in_stream].rpartition("\n")[2].strip()
    hint = did_you_mean(word.rstrip(":"), KEYWORDS) if starts_line and start == "statement" else ""
    if hint or (starts_line and error.line == 1 and start == "statement"):
        return Fault("syntax", f"'{word}' does not start a statement.{hint}", span)
    return Fault("syntax", f"'{word}' cannot stand here. Expected {_either(expected)}.", span)


def _expected(error: UnexpectedCharacters | UnexpectedToken) -> list[str]:
    parser = error.interactive_parser
    terminals = set(parser.accepts()) if parser else set()  # type: ignore[no-untyped-call]
    words = []
    if {"NUMBER", "OPEN"} <= terminals:
        terminals -= {"NUMBER", "OPEN", "NAME", "MINUS", "EQUATION", "NOT", "YES", "NO"}
        words.append("a number, a name or a formula")
    if terminals >= _OPERATORS - {"POWER"}:
        terminals -= _OPERATORS | {"OPEN", "LSQB", "DOES", "APPLIES"}
        words.append("an operator such as *")
    return words + sorted({_WORDS.get(name) or f"'{_lark().get_terminal(name).pattern.value}'" for name in terminals})


def _either(words: list[str]) -> str:
    return join_words(words if len(words) <= 8 else [*words[:7], "another clause"], "or")
