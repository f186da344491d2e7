"""Statements: what a job says of a fact that takes any text, or of an attested section.

Rules ask only whether a statement is made, so words that do not make it must never count as one.
"""

import re
from collections.abc import Mapping
from typing import Any

from waler.evaluate.facts.doubts import doubt_about, is_blank
from waler.evaluate.facts.wording import shown
from waler.language.values import Declined

EXPLICIT_FORM = '"yes: <reason>" or "no: <reason>"'
UNFILLED = "yes or no: <reason>"
"""What a template holds. It leaves the choice to be made, so that no words can land behind a yes unawares."""

_ANSWERS = {"yes": True, "y": True, "true": True, "no": False, "n": False, "false": False}
_EXPLICIT = re.compile(r"(?:(yes|no)\s*:(.*)|(yes|y|true|no|n|false)[.!]?)", re.IGNORECASE | re.DOTALL | re.ASCII)


def read_text(raw: object) -> str:
    if not isinstance(raw, str):
        raise ValueError(f"{shown(raw)} is not text. Write words in quotes.")
    if not any(char.isprintable() and not char.isspace() for char in raw):
        raise ValueError("the text is blank. Fill it in, or leave it out.")
    try:
        raw.encode()
    except UnicodeError:
        raise ValueError(f"{shown(raw)} holds a broken character. Type it again.") from None
    return raw.strip()


def read_statement(raw: object) -> str | Declined:
    """The text of a statement that is made, else Declined. Raises ValueError for what is no statement at all.

    An explicit no is declined with no reason, since nothing is amiss.
    """
    text = statement_text(raw)
    if (explicit := _EXPLICIT.fullmatch(text)) is None:
        doubt = doubt_about(text)
    elif not _ANSWERS[(explicit[1] or explicit[3]).lower()]:
        return Declined(text, "")
    else:
        doubt = "gives no reason" if is_blank(explicit[2] or "") else ""
    if not doubt:
        return text
    return Declined(text, f"{shown(text)} {doubt}, so it does not count as a yes. Write {EXPLICIT_FORM}.")


def is_statement_table(raw: object) -> bool:
    """Whether a table is one statement, and not a group of them. One whose `holds` is misspelt is still one."""
    if not isinstance(raw, Mapping):
        return False
    return "holds" in raw or ("reason" in raw and any(isinstance(each, bool) for each in raw.values()))


def statement_text(raw: object) -> str:
    """A statement in any of its forms, as text."""
    if raw is False:
        return "no"
    if isinstance(raw, Mapping):
        return _table_text(raw)
    if not isinstance(raw, str):
        raise ValueError(f"{shown(raw)} is not a statement. Write {EXPLICIT_FORM}.")
    return read_text(raw)


def _table_text(table: Mapping[Any, object]) -> str:
    holds, reason = table.get("holds"), table.get("reason")
    if not isinstance(holds, bool | str) or not isinstance(reason, str | None) or table.keys() - {"holds", "reason"}:
        raise ValueError('this table is not a statement. Write { holds = true, reason = "<reason>" }, or with false.')
    if isinstance(holds, str):
        holds = _ANSWERS.get(holds.strip().lower(), False)
    answer = "yes" if holds else "no"
    return read_text(f"{answer}: {reason.strip()}") if reason and reason.strip() else answer
