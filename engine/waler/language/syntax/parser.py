"""Parses one statement or cell, and words a syntax error for someone who does not program."""

import io
import re
from functools import cache, lru_cache

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedToken

from waler.base import limits
from waler.base.disk import data_folder
from waler.base.errors import Fault, Span
from waler.base.text import did_you_mean, join_words
from waler.language.memo import remembered
from waler.language.syntax.statements import KEYWORDS, Piece

_WORDS = {
    "NAME": "a name",
    "NUMBER": "a number",
    "STRING": "text in double quotes",
    "SECTION": "a section number",
    "PACKAGE": "a name",
    "UNIT": "a unit",
    "COMPARATOR": "a comparison such as <=",
    "EQUATION": "an equation's number",
    "EXTREME": "'greatest', 'least' or 'total'",
    "_AT_LEAST": "'at least'",
    "_AT_MOST": "'at most'",
    "_NEXT_CHOICE": "another choice",
    "UNLESS": "'unless given'",
    "$END": "the end of the statement",
}
_ADVICE = {
    **dict.fromkeys("×·", "To multiply, write *."),
    **dict.fromkeys("²³", "Write a power with ^, as in: L^2."),
    **dict.fromkeys("−–—", "Type a plain minus sign: -."),
    "°": "Write deg for an angle, and degF or degC for a temperature.",
}
_OPERATORS = {"PLUS", "MINUS", "TIMES", "OVER", "POWER"}
_WITHIN_WORD = re.compile(r"(?<=[A-Za-z])\w")
_MOST_TOKENS = 10 * limits.FORMULA_TERMS


class _TooLong(Exception):
    pass


@cache
def load_parser() -> Lark:
    return Lark.load(io.BytesIO(remembered("parser", _parser_tables)))


def _parser_tables() -> bytes:
    grammar, saved = (data_folder("grammar") / "waler.lark").read_text(encoding="utf-8"), io.BytesIO()
    Lark(grammar, parser="lalr", start=["statement", "heading", "match", "result"]).save(saved)
    return saved.getvalue()


@lru_cache(maxsize=50_000)
def _tree(text: str, start: str) -> Tree[Token]:
    parser, token = load_parser().parse_interactive(text, start=start), None
    try:
        for count, token in enumerate(parser.iter_parse()):
            if count > _MOST_TOKENS:
                raise _TooLong
            # Where no name can stand, Lark would read 'order' as 'or der'.
            if token.isalpha() and _WITHIN_WORD.match(text, token.end_pos or 0):
                raise UnexpectedToken(token, set())  # type: ignore[no-untyped-call]
        tree: Tree[Token] = parser.feed_eof(token)  # type: ignore[no-untyped-call]
    except (UnexpectedCharacters, UnexpectedToken) as error:
        error.interactive_parser = parser
        raise
    return tree


def parse(piece: Piece, start: str, file: str) -> Tree[Token]:
    try:
        tree = _tree(piece.text, start)
    except (UnexpectedCharacters, UnexpectedToken) as error:
        raise _fault(error, piece, start, file) from None
    except _TooLong:
        raise Fault("too-large", "This is too long to read. Split it up.", whole_span(piece, file)) from None
    if _deeper_than(tree, limits.NESTING):
        message = f"This is nested or chained more than {limits.NESTING} deep. Split it into named values."
        raise Fault("too-deep", message, whole_span(piece, file))
    return tree


def whole_span(piece: Piece, file: str) -> Span:
    indent = len(piece.text) - len(piece.text.lstrip())
    return _span_of(piece.text.strip(), Span(file, piece.line, piece.column + indent))


def _span_of(text: str, start: Span) -> Span:
    first, *others = text.split("\n")
    end = (start.line + len(others), len(others[-1]) + 1) if others else (0, 0)
    return Span(start.file, start.line, start.column, max(1, len(first.rstrip())), *end)


def parses(piece: Piece) -> bool:
    try:
        parse(piece, "statement", "")
    except Fault:
        return False
    return True


def locate(token: Token, piece: Piece, file: str) -> Span:
    span = _span(token.line or 1, token.column or 1, len(token), piece, file)
    return _span_of(token, span) if "\n" in token else span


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
        last_word = piece.text[error.token.start_pos : error.token.end_pos].partition("\n")[0]
        span = _span(error.line, error.column, len(last_word), piece, file)
        if "')'" in expected:
            return Fault("syntax", "A bracket is never closed. Add the missing ).", span)
        whole = "statement" if start == "statement" else "cell"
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
    if advice := next((advice for sign, advice in _ADVICE.items() if rest.startswith(sign)), ""):
        return Fault("syntax", f"'{word}' cannot stand here. {advice}", span)
    return Fault("syntax", f"'{word}' cannot stand here. Expected {_either(expected)}.", span)


def _expected(error: UnexpectedCharacters | UnexpectedToken) -> list[str]:
    parser = error.interactive_parser
    terminals = set(parser.accepts()) if parser else set()  # type: ignore[no-untyped-call]
    words = []
    if {"NUMBER", "OPEN"} <= terminals:
        terminals -= {"NUMBER", "OPEN", "OPEN_LIST", "NAME", "MINUS", "EQUATION", "NOT", "YES", "NO", "WORST"}
        words.append("a number, a name or a formula")
    if terminals >= _OPERATORS - {"POWER"}:
        terminals -= _OPERATORS | {"OPEN", "OPEN_LIST", "DOES", "APPLIES"}
        words.append("an operator such as *")
    named = {_WORDS.get(name) or f"'{load_parser().get_terminal(name).pattern.value}'" for name in terminals}
    return words + sorted(named)


def _either(words: list[str]) -> str:
    return join_words(words if len(words) <= 8 else [*words[:7], "another clause"], "or")
