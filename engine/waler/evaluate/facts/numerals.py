"""The number at the start of a typed quantity: decimals, groups of thousands and fractions."""

import re
import unicodedata
from typing import NamedTuple

from waler.base.limits import LARGEST_EXPONENT
from waler.evaluate.facts.wording import shown

# Not NFKC, which would turn 10² into 102 and 1½ into 11/2.
_PLAIN_CHARACTERS = str.maketrans(
    {
        **dict.fromkeys("−‐‑‒–—", "-"),
        **dict.fromkeys("‘’′´`", "'"),
        **dict.fromkeys("“”″", '"'),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("·⋅•×", "*"),
        **dict.fromkeys("⁄∕", "/"),
        **dict.fromkeys("\u200b\u200e\u200f\ufeff", " "),
        "℉": "°f",
        "℃": "°c",
    }
)
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")

_FRACTION = re.compile(r"(?:([0-9]+)(?: ?- ?| ))?([0-9]+) ?/ ?([0-9]+)")
_DECIMAL = re.compile(r"([.,]?[0-9](?:[0-9.,]| (?=[0-9]{3}(?![0-9])))*)(?:e([+-]?[0-9]+))?")
_UNGROUPED = re.compile(r"[0-9]*\.?[0-9]*|[0-9]*,[0-9]+")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([., ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_TWO_WAYS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")


class Numeral(NamedTuple):
    """A number and the text after it.

    In 1,500 and 1.500 the `mark` may be a decimal mark or may set off thousands; `value` takes it as decimal.
    """

    value: float
    rest: str
    mark: str = ""


def normalize(text: str) -> str:
    """Lower case and single spaces, with plain characters for typographic ones."""
    text = re.sub("[¼-¾⅐-⅞]", lambda match: f" {unicodedata.normalize('NFKC', match[0])} ", text)
    text = re.sub("[⁻⁰¹²³⁴-⁹]+", lambda match: "^" + match[0].translate(_SUPERSCRIPTS), text)
    return " ".join(text.translate(_PLAIN_CHARACTERS).replace("''", '"').lower().split())


def read_numeral(text: str) -> Numeral | None:
    """The unsigned number that normalized text starts with, if any. Raises ValueError if it is malformed."""
    if match := _FRACTION.match(text):
        return Numeral(_fraction(match), text[match.end() :].strip())
    match = _DECIMAL.match(text)
    if match is None:
        return None
    digits, exponent, rest = match[1], int(match[2] or 0), text[match.end() :].strip()
    if abs(exponent) > LARGEST_EXPONENT:
        raise ValueError(f"the exponent of {shown(match[0])} is too large. Write the number out.")
    if _UNGROUPED.fullmatch(digits):
        plain = digits.replace(",", ".")
    elif grouped := _GROUPED.fullmatch(digits):
        plain = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    else:
        raise ValueError(f"{shown(digits)} is not a number. Write one such as 1200.5 or 1,200.5.")
    two_ways = _TWO_WAYS.fullmatch(digits)
    return Numeral(float(f"{plain}e{exponent}"), rest, two_ways[1] if two_ways else "")


def _fraction(match: re.Match[str]) -> float:
    whole, above, below = (int(part or 0) for part in match.groups())
    if below == 0:
        raise ValueError(f"{shown(match[0])} divides by zero. Write a fraction such as 3/4.")
    # 11/2 is more often 1 1/2 with its space lost than it is 5.5.
    if above >= below:
        raise ValueError(f"{shown(match[0])} is not a proper fraction. Write it like 1 1/2, or as a decimal.")
    return whole + above / below
