"""From a unit as people type it to the spelling that `Units` reads: `lb per cu. ft.` is `lb/ft^3`."""

import re
from functools import lru_cache

US_CUSTOMARY = frozenset(
    [
        "in",
        "inch",
        "inches",
        "ft",
        "foot",
        "feet",
        "yd",
        "yds",
        "yard",
        "yards",
        "mi",
        "mile",
        "miles",
        "sf",
        "sqft",
        "cf",
        "cuft",
        "cy",
        "cuyd",
        "lb",
        "lbs",
        "lbf",
        "pound",
        "pounds",
        "kip",
        "kips",
        "plf",
        "klf",
        "psf",
        "ksf",
        "psi",
        "ksi",
        "pcf",
        "mph",
        "fph",
        "f",
        "degf",
        "fahrenheit",
    ]
)

_REWRITES = (
    (r"'", " ft"),
    (r'"', " in"),
    (r"#", " lb"),
    (r"\*\*", "^"),
    (r"\b([a-z])\.([a-z])\.([a-z])\b", r"\1\2\3"),
    (r"(?<=[a-z])\.(?=[0-9])", "?"),
    (r"(?<=[a-z0-9])\.", " "),
    (r" +", " "),
    (r"^ | $", ""),
    (r"^(?:°|deg(?:rees?)?) ?(?:(f)(?:ahrenheit)?|(c)(?:elsius)?)$", r"deg\1\2"),
    (r"^°$", "deg"),
    (r"^per cent$", "%"),
    (r"\bper\b", "/"),
    (r"\b(?:sq|square) ([a-z]+)", r"\1^2"),
    (r"\b(?:cu|cubic) ([a-z]+)", r"\1^3"),
    (r"\b(?:lin|linear|lineal) ", ""),
    (r"\b(k?n)(m?m)(?![a-z])", r"\1*\2"),
    (r"\b(lb[sf]?|kips?|k)(ft|in)(?![a-z])", r"\1*\2"),
    (r"\b(ft|in)(lb[sf]?|kips?|k)(?![a-z])", r"\1*\2"),
    (r" ?([*/^]) ?", r"\1"),
    (r"(?:(?<=[a-z0-9]) ?- ?| )(?=[a-z])", "*"),
    (r"(?<=[a-z])([2-9])", r"^\1"),
)
_WITH_K = frozenset(("k", "ft", "foot", "feet", "in", "inch", "inches", "sf"))
# `Units` would take the 1 of "4 ft1" for a power, and so drop it.
_STRAY_DIGIT = re.compile(r"(?<![-^])[0-9]|(?<!\^)-[0-9]|\^[01]")


@lru_cache(maxsize=1024)
def unit_name(typed: str) -> str | None:
    """The name of a unit from its normalized text, or None if it holds a number that is not a power."""
    for pattern, replacement in _REWRITES:
        typed = re.sub(pattern, replacement, typed)
    # A k is a kip alone, or with feet or inches. Beside any other unit it may be a thousand.
    if set(re.findall("[a-z]+", typed)) <= _WITH_K:
        typed = re.sub(r"\bk\b", "kip", typed)
    return None if _STRAY_DIGIT.search(typed) else typed


def is_us_customary(name: str) -> bool:
    return not US_CUSTOMARY.isdisjoint(re.findall("[a-z]+", name))
