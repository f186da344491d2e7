"""Reading text as people save it, and helping with what they mistype."""

import codecs
import re
from collections.abc import Iterable

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
OTHER_ALPHABET = re.compile(rb"[\xc0-\xff]{5}")
"""No Western word has so many accented letters in a row."""


def marked_encoding(data: bytes) -> str | None:
    """The encoding that the first bytes of a file show, if they do."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    return encoding


def decode(data: bytes) -> str:
    """Decode by the byte-order mark, else strict UTF-8, else cp1252. Raises UnicodeError if not text."""
    encoding = marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        # Partly UTF-8, or in another code page: cp1252 would garble it without a sign.
        if encoding or not data.decode(errors="ignore").isascii() or OTHER_ALPHABET.search(data):
            raise
        text = data.decode("cp1252")
    if "\0" in text:
        raise UnicodeError("the file holds NUL characters")
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the closest of `known`, with a space before it, or nothing."""
    from difflib import get_close_matches

    by_lower = {name.lower(): name for name in known}
    lowered = word.lower()[:100]
    close = get_close_matches(lowered, by_lower, n=1, cutoff=0.7)
    close = close or [name for name in by_lower if name.endswith("." + lowered)][:1]
    return f" Did you mean '{by_lower[close[0]]}'?" if close else ""


def is_slip(typed: str, meant: str) -> bool:
    """Whether two texts differ only by a letter in each long word. A numeral or a short word must be the same."""
    ours, theirs = (re.findall(r"[^\W\d_]+|\d+", text.casefold()) for text in (typed[:100], meant))
    return len(ours) == len(theirs) and all(map(_is_slip_in_word, ours, theirs))


def _is_slip_in_word(typed: str, meant: str) -> bool:
    if typed == meant or max(len(typed), len(meant)) < 4 or not (typed + meant).isalpha():
        return typed == meant
    ours, theirs = ({word[:at] + word[at + 1 :] for at in range(len(word) + 1)} for word in (typed, meant))
    return not ours.isdisjoint(theirs)


def spelling_key(text: str) -> str:
    """What two spellings of one choice share: '2 × 4' and '2x4', 'No. 2' and 'no 2'."""
    return re.sub(r"[\s_\-–—,]+|\.(?!\d)|(?<!\d)\.", "", text.casefold().replace("×", "x"))


def join_words(words: Iterable[str], last: str = "and") -> str:
    *first, final = list(words) or [""]
    return f"{', '.join(first)} {last} {final}" if first else final
