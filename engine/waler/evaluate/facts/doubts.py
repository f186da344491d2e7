"""The plain words that deny a thing or put it off. A false alarm costs a "yes:", and a miss can pass a form."""

import re
import unicodedata
from functools import lru_cache

from waler.evaluate.facts.wording import shown

# The patterns are matched against `_folded` text.
_TO_COME = r"t\.?b\.?[acd]|to[-\ ]?do|wip|fixme|xxx+|placeholder|how\ it\ is\ met"
_BRACKETED = r"[<\[{](?:[a-z ]{3,}| ?)[>\]}]"
_UNDONE = r"un-?(?!der|i[fot]|less)\w+(?:ed|able)"  # "unchecked", but not "underlined" or "united"
_BLANK = re.compile(rf"\W*+(?:{_TO_COME}|reason)?\W*+|{_BRACKETED}\W*")
_PLACEHOLDER = re.compile(rf"{_BRACKETED}|^yes(?: or | ?/ ?)no\b|^#[\w/]+!|(?:\.\.\.|__)$|\b(?:fill in|lorem ipsum)\b")
_DENIAL = re.compile(
    rf"""^\W*+(?:  # only at the start
        no(?!\.\ ?\d+\b(?!\ ?[x×/]))  # "No. 2" is a number
        | nope | null | nan | n\ ?[/.]?\ ?a | n/[cr] | n(?=\ [-–—]|[:,]) | negative | off | disabled | inapplicable
        | nothing | nobody | nowhere | neither | without | w/o | zero | ignored? | {_UNDONE}
        | non(?!-) | nein | nicht | keine?
        | (?:\w+\ )?(?:rejected|removed|cancell?ed|void)
    )\b
    | \b(?:  # anywhere
        (?:not|never|cannot|\w+n't|(?:is|are|was|were|has|have|do|does|did)nt)
        (?!\ (?:(?:more|less|greater|fewer|later)\ than|(?:to\ )?exceed))  # these set a limit
        | (?:is|are|was|were|has|have|had|but|still|says?|left)\ (?:no|{_UNDONE})
        | no(?=\W*$|\ (?:records?|evidence|approval|waiver|longer)\b) | none | nil | n/a | false
        | non-?(?:complian|conform|exist)\w* | absent | lack(?:s|ing)? | left\ out
        | denied | refused | declined | revoked | withdrawn | failed | missing | omitted | skipped
    )\b""",
    re.VERBOSE,
)
_POSTPONEMENT = re.compile(
    rf"""\?(?!\w+=)  # but for the query of a web address
    | ^\W*+(?:to|if|once|when|ask|check|confirm|verify|assumed?|(?:hold|open)(?=\W*$))\b  # only at the start
    | \b(?:  # anywhere
        {_TO_COME} | yet | pending | await\w* | waiting | outstanding | overdue | postponed | deferred | incomplete
        | (?<!\bor\ )(?<!\band\ )later(?!\ than) | soon | tomorrow | next\ (?:week|month) | in\ due\ course
        | to[-\ ](?:be|follow|come|confirm|check|verify) | still\ to | will | needs? | planned | scheduled | proposed
        | (?<!\bas\ )(?<!\bwhere\ )(?:required|needed)(?=\W*$) | requested | by\ others
        | (?:under|in|for)\ review | in\ progress | on\ hold | subject\ to
        | provisional(?:ly)? | tentative(?:ly)? | maybe | perhaps | probably | possibly | hopefully | should
        | un(?:known|sure|certain|clear|decided|confirmed|verified|checked)
    )\b""",
    re.VERBOSE,
)


@lru_cache(maxsize=256)
def doubt_about(text: str) -> str:
    """Why plain words are not taken as a yes, to follow them in a sentence. Empty if they are."""
    words = _folded(text)
    if _PLACEHOLDER.search(words):
        return "has a blank that is not filled in"
    if not any(char.isalpha() for char in words):
        return "has no words"
    for pattern, doubt in ((_DENIAL, "may be a denial"), (_POSTPONEMENT, "leaves the matter open")):
        if found := pattern.search(words):
            return doubt if found[0] == words else f"{doubt} ({shown(found[0])})"
    return ""


@lru_cache(maxsize=256)
def is_blank(text: str) -> bool:
    """Whether there is nothing but punctuation or one placeholder."""
    return _BLANK.fullmatch(_folded(text)) is not None


def _folded(text: str) -> str:
    """In lower case, with plain letters and single spaces, and without what cannot be seen."""
    letters = unicodedata.normalize("NFKC", text).casefold().replace("’", "'")
    seen = "".join(char for char in letters if char.isprintable() or char.isspace())
    return " ".join(re.sub(r"(?<!_)_(?!_)", " ", seen).split())
