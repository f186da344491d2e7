"""Formulas and conditions as plain text, in the order and with the brackets they were written with."""

import re
from collections.abc import Callable

from waler.base.text import join_words
from waler.language.plan.types import Term, Test

PLACEHOLDER = re.compile(r"\{([\w.]+)\}")
"""A name in the text of a note."""

Namer = Callable[[Term], str]
"""Writes a 'name' or 'plain' term: as its symbol, its name or its number."""


def by_symbol(term: Term) -> str:
    return term.text


def by_name(term: Term) -> str:
    return f"({term.name} in {term.unit})" if term.op == "plain" else term.name


def with_unit(number: str, unit: str) -> str:
    return f"{number}{unit}" if unit in ("", "%") else f"{number} {unit}"


def term_text(term: Term, namer: Namer = by_symbol) -> str:
    op, args = term.op, term.args
    if op == "number":
        return with_unit(term.text, term.unit)
    if op in ("name", "plain"):
        return namer(term)
    if op == "call":
        return f"{term.name}({', '.join(term_text(argument, namer) for argument in args)})"
    if op == "group":
        return f"({term_text(args[0], namer)})"
    if op == "unit":
        return f"({term_text(args[0], namer)}) {term.unit}"
    if op == "neg":
        return "-" + _operand(args[0], namer, tight=False)
    if op == "^":
        return "^".join(_operand(argument, namer, tight=True) for argument in args)
    return f"{term_text(args[0], namer)} {op} {_operand(args[1], namer, tight=op == '/')}"


def _operand(term: Term, namer: Namer, *, tight: bool) -> str:
    """Brackets a number put in for a symbol where its sign or its unit would bind the wrong way."""
    text = term_text(term, namer)
    if term.op not in ("name", "plain", "number", "unit") or (term.op == "plain" and text[0] == "("):
        return text
    return f"({text})" if text[0] == "-" or (tight and (" " in text or text[-1] == "%")) else text


def condition_text(test: Test, namer: Namer = by_name) -> str:
    op = test.op
    if op in ("and", "or"):
        texts = (condition_text(part, namer) for part in test.parts)
        bracketed = (f"({text})" if part.op == "or" else text for text, part in zip(texts, test.parts, strict=True))
        return f" {op} ".join(bracketed)
    if op == "not":
        return _simple(test.parts[0], negated=True) or f"not ({condition_text(test.parts[0], namer)})"
    if test.sides:
        return f" {op} ".join(term_text(side.term, namer) for side in test.sides)
    return _simple(test, negated=False) or op


def _simple(test: Test, *, negated: bool) -> str:
    verb = "is not" if negated else "is"
    if test.op == "is":
        return f"{test.name} {verb} " + join_words((f'"{choice}"' for choice in test.choices), "or")
    if test.op in ("given", "described"):
        return f"{test.name} {verb} {test.op}"
    if test.op == "applies":
        return f"{test.name} {'does not apply' if negated else 'applies'}"
    if test.op == "flag":
        return f"not {test.name}" if negated else test.name
    return ""
