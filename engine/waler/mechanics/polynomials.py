"""Roots and peaks of polynomials of at most the fifth degree. Coefficients start with the constant.

A search calls these thousands of times, so each works on its coefficients by name.
"""

import math
from collections.abc import Sequence

Polynomial = Sequence[float]
_ITERATIONS = range(60)
_LAST_STEP = 1e-5
"""Of a bracket. The error after a step of Newton's method is about the square of that step."""


def value_at(polynomial: Polynomial, x: float) -> float:
    value = 0.0
    for coefficient in reversed(polynomial):
        value = value * x + coefficient
    return value


def turning_points(polynomial: Polynomial, end: float) -> list[float]:
    """Where its slope changes sign between 0 and `end`, in order."""
    if len(polynomial) == 4:
        return _quadratic_crossings(polynomial[1], 2 * polynomial[2], 3 * polynomial[3], end)
    _, c1, c2, c3, c4, c5 = polynomial if len(polynomial) == 6 else (*polynomial, 0.0, 0.0, 0.0, 0.0, 0.0)[:6]
    return _crossings(c1, 2 * c2, 3 * c3, 4 * c4, 5 * c5, end)


def quartic_through(y0: float, y1: float, y2: float, y3: float, y4: float) -> Polynomial:
    """The quartic with these values at 0, 1, 2, 3 and 4."""
    first, second = y1 - y0, y2 - 2 * y1 + y0
    third, fourth = y3 - 3 * y2 + 3 * y1 - y0, y4 - 4 * y3 + 6 * y2 - 4 * y1 + y0
    return (
        y0,
        first - second / 2 + third / 3 - fourth / 4,
        second / 2 - third / 2 + 11 * fourth / 24,
        third / 6 - fourth / 4,
        fourth / 24,
    )


def _crossings(c0: float, c1: float, c2: float, c3: float, c4: float, end: float) -> list[float]:
    """Where a quartic changes sign. It does so at most once between two of its own turning points."""
    if not (c3 or c4):
        return _quadratic_crossings(c0, c1, c2, end)
    found, low, before = [], 0.0, c0
    turns = _crossings(c1, 2 * c2, 3 * c3, 4 * c4, 0.0, end) if c4 else _quadratic_crossings(c1, 2 * c2, 3 * c3, end)
    turns.append(end)
    for high in turns:
        after = c0 + high * (c1 + high * (c2 + high * (c3 + high * c4)))
        if before * after < 0:
            found.append(_root(c0, c1, c2, c3, c4, low, high, before < 0))
        low, before = high, after
    return found


def _quadratic_crossings(c: float, b: float, a: float, end: float) -> list[float]:
    if not a:
        return [-c / b] if b and 0 < -c / b < end else []
    discriminant = b * b - 4 * a * c
    if discriminant <= 0:
        return []
    # This form keeps its precision where a is tiny.
    q = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    first, second = (q / a, c / q) if q / a < c / q else (c / q, q / a)
    if 0 < first < end:
        return [first, second] if second < end else [first]
    return [second] if 0 < second < end else []


def _root(c0: float, c1: float, c2: float, c3: float, c4: float, low: float, high: float, rising: bool) -> float:
    """Newton's method, with a halving wherever it would leave the bracket."""
    x, close = (low + high) / 2, _LAST_STEP * (high - low)
    d1, d2, d3 = 2 * c2, 3 * c3, 4 * c4
    for _ in _ITERATIONS:
        value = c0 + x * (c1 + x * (c2 + x * (c3 + x * c4)))
        gradient = c1 + x * (d1 + x * (d2 + x * d3))
        if (value < 0) == rising:
            low = x
        else:
            high = x
        step = value / gradient if gradient else math.inf
        x -= step
        if -close <= step <= close:
            return low if x < low else high if x > high else x
        if not low < x < high:
            x = (low + high) / 2
    return x
