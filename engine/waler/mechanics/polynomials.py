"""Roots and peaks of polynomials of low degree. Coefficients start with the constant."""

import math
from collections.abc import Sequence
from itertools import pairwise

Polynomial = Sequence[float]
_MOST_ITERATIONS = 60


def value_at(polynomial: Polynomial, x: float) -> float:
    value = 0.0
    for coefficient in reversed(polynomial):
        value = value * x + coefficient
    return value


def derivative(polynomial: Polynomial) -> list[float]:
    return [power * polynomial[power] for power in range(1, len(polynomial))]


def crossings(polynomial: Polynomial, end: float) -> list[float]:
    """Where it changes sign between 0 and `end`, in order."""
    degree = len(polynomial) - 1
    while degree > 0 and not polynomial[degree]:
        degree -= 1
    if degree <= 0:
        return []
    if degree <= 2:
        return [root for root in _quadratic_roots(*polynomial[: degree + 1]) if 0 < root < end]
    slope = derivative(polynomial[: degree + 1])
    marks = [(x, value_at(polynomial, x)) for x in (0.0, *crossings(slope, end), end)]
    return [_root(polynomial, slope, a, b, low < 0) for (a, low), (b, high) in pairwise(marks) if low * high < 0]


def turning_points(polynomial: Polynomial, end: float) -> list[float]:
    return crossings(derivative(polynomial), end)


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


def _quadratic_roots(c: float, b: float, a: float = 0.0) -> list[float]:
    if not a:
        return [-c / b]
    discriminant = b * b - 4 * a * c
    if discriminant <= 0:
        return []
    # This form keeps its precision where a is tiny.
    q = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return sorted((q / a, c / q))


def _root(polynomial: Polynomial, slope: Polynomial, low: float, high: float, rising: bool) -> float:
    """Newton's method, with a halving wherever it would leave the bracket."""
    x, close = (low + high) / 2, 1e-9 * (high - low)
    for _ in range(_MOST_ITERATIONS):
        value, gradient = value_at(polynomial, x), value_at(slope, x)
        low, high = (x, high) if (value < 0) == rising else (low, x)
        step = value / gradient if gradient else math.inf
        if abs(step) <= close:
            return x - step
        x = x - step if low < x - step < high else (low + high) / 2
    return x
