"""The one rule for comparing numbers, and how numbers are shown."""

import math
from collections.abc import Callable

TOLERANCE = 1e-9


def equal(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=TOLERANCE)


COMPARE: dict[str, Callable[[float, float], bool]] = {
    "=": equal,
    "!=": lambda a, b: not equal(a, b),
    "<": lambda a, b: a < b and not equal(a, b),
    ">": lambda a, b: a > b and not equal(a, b),
    "<=": lambda a, b: a <= b or equal(a, b),
    ">=": lambda a, b: a >= b or equal(a, b),
}
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "!=": "!="}
"""The comparison that says the same with its sides exchanged."""


def tidy(value: float) -> float:
    """Drop the last bits, which hold only the noise of converting units: 719.9999999999999 is 720."""
    return float(f"{value:.13g}") + 0.0


def show(value: float, digits: int = 4) -> str:
    """Write a number to so many significant digits, never cutting its whole part."""
    if digits == 4 and 0.001 <= abs(value) < 9999:  # the usual case, by the quickest way
        return f"{value:.4g}"
    if value == 0:
        return "0"
    magnitude = math.floor(math.log10(abs(value)))
    if not -7 < magnitude < 13:
        return f"{value:.{digits}g}"
    text = f"{value:.{max(0, digits - 1 - magnitude)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def show_ratio(ratio: float) -> str:
    """Write a ratio so that a failing one never reads as 1.00."""
    if not COMPARE[">"](ratio, 1.0):
        return f"{ratio + 0.0:.3f}"
    if ratio >= 1e6:
        return f"{ratio:.2e}"
    return f"{ratio:.2f}" if ratio >= 1.01 else f"{math.ceil(tidy(ratio * 1000)) / 1000:.3f}"
