"""Statements: what a job says of a fact that takes any text, or of an attested section.

Rules ask only whether a statement is made, so words that do not make it must never count as one.
"""

import re
import unicodedata
from collections.abc import Mapping
from typing import Any, NamedTuple

from waler.facts.wording import shown
from waler.plan.types import Declined

EXPLICIT_FORM = '"yes: <reason>" or "no: <reason>"'
UNFILLED = "yes or no: <reason>"
"""What a template holds. It leaves the choice to be made, so that no words can land behind a yes unawares."""

_ANSWERS = {"yes": True, "y": True, "true": True, "no": False, "n": False, "false": False}
_EXPLICIT = re.compile(r"(?:(yes|no)\s*:(.*)|(yes|y|true|no|n|false)[.!]?)", re.IGNORECASE | re.DOTALL | re.ASCII)

# The patterns are matched against `_folded` text.
_TO_COME = r"t\.?b\.?[acd]|to[- ]?do|fixme|xxx+|placeholder|how it is met"
_BLANK_TO_FILL = r"[<\[{](?:[a-z ]{3,}| ?)[>\]}]"
_NO_REASON = re.compile(rf"\W*+(?:{_TO_COME}|reason)?\W*+|(?:{_BLANK_TO_FILL})\W*")
_PLACEHOLDER = re.compile(rf"{_BLANK_TO_FILL}|^yes(?: or | ?/ ?)no\b|(?:\.\.\.|__)$|\b(?:fill in|lorem ipsum)\b")
_OPENING_DENIAL = re.compile(
    r"""^\W*(?:
        no(?!\.\ ?\d+\b(?!\ ?[x×/]))  # "No. 2" is a number
        | none | nope | nil | null | nan | n\ ?[/.]?\ ?a | n(?=\ [-–—]|[:,]) | false | negative
        | nothing | nobody | nowhere | neither | without | w/o | zero | absent | lack(?:s|ing)? | ignored?
        | non(?!-) | non-?(?:complian|conform|exist)\w* | nein | nicht | keine?
        | un-?(?!der|i[fot])\w+ed  # "unchecked", but not "underlined" or "united"
        | (?:\w+\ )?(?:rejected|removed|cancell?ed|void)
    )\b""",
    re.VERBOSE,
)
_DENIAL = re.compile(
    r"""\b(?:
        (?:not|never|cannot|\w+n't|(?:is|are|was|were|has|have|do|does|did)nt)
        (?!\ (?:(?:more|less|greater|fewer|later)\ than|(?:to\ )?exceed))  # these set a limit
        | (?:is|are|was|were|has|have|had)\ (?:no|un-?(?!der|i[fot])\w+ed)
        | (?:no|none|nil|n/a|false)(?=\W*$)
        | denied | refused | declined | revoked | withdrawn | failed | missing | omitted | skipped
    )\b""",
    re.VERBOSE,
)
_POSTPONEMENT = re.compile(
    rf"""\?(?!\w+=)  # but for the query of a web address
    | \b(?:{_TO_COME.replace(" ", "[ ]")}
        | yet | pending | await\w* | waiting | outstanding | overdue | postponed | deferred | incomplete
        | (?<!\bor\ )(?<!\band\ )later(?!\ than) | soon | tomorrow | next\ (?:week|month) | in\ due\ course
        | to[-\ ](?:be|follow|come|confirm) | still\ (?:to|needs?) | will\ (?:be\ )?(?:confirm|advis|follow|decid)\w*
        | (?:under|in|for|needs?)\ review | in\ progress | on\ hold | subject\ to | requested
        | provisional(?:ly)? | tentative(?:ly)? | maybe | perhaps | probably | possibly | hopefully | should\ be
        | un(?:known|sure|certain|clear|decided|confirmed|verified|checked)
    )\b""",
    re.VERBOSE,
)


class Explicit(NamedTuple):
    holds: bool
    reason: str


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
    if (answer := explicit(text)) is None:
        doubt = _doubt(_folded(text))
    elif not answer.holds:
        return Declined(text, "")
    else:
        doubt = "gives no reason" if _NO_REASON.fullmatch(_folded(answer.reason)) else ""
    if not doubt:
        return text
    return Declined(text, f"{shown(text)} {doubt}, so it does not count as a yes. Write {EXPLICIT_FORM}.")


def explicit(text: str) -> Explicit | None:
    """The answer and the reason of a statement in the explicit form."""
    match = _EXPLICIT.fullmatch(text)
    return Explicit(_ANSWERS[(match[1] or match[3]).lower()], (match[2] or "").strip()) if match else None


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


def _folded(text: str) -> str:
    """In lower case, with plain letters and single spaces, and without what cannot be seen."""
    letters = unicodedata.normalize("NFKC", text).casefold().replace("’", "'")
    seen = "".join(char for char in letters if char.isprintable() or char.isspace())
    return " ".join(re.sub(r"(?<!_)_(?!_)", " ", seen).split())


def _doubt(words: str) -> str:
    """Why plain text is not taken as a yes, if it is not."""
    if _PLACEHOLDER.search(words):
        return "has a blank that is not filled in"
    if not any(char.isalpha() for char in words):
        return "has no words"
    if found := _OPENING_DENIAL.search(words) or _DENIAL.search(words):
        return f"may be a denial ({shown(found[0].strip())})"
    if found := _POSTPONEMENT.search(words):
        return f"leaves the matter open ({shown(found[0])})"
    return ""
