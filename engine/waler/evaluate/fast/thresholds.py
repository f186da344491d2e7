"""The comparison rule as two plain thresholds, for a comparison with a constant."""

from functools import cache

from waler.base.numbers import TOLERANCE, equal
from waler.base.units import PLAIN, Unit

BASE = Unit(1.0, PLAIN)


@cache
def equal_range(constant: float, unit: Unit = BASE) -> tuple[float, float]:
    """The least and the greatest number of `unit` that count as equal to `constant`, to the last bit."""
    centre = unit.from_base(constant)
    reach = 4 * TOLERANCE * abs(constant) / unit.factor

    def edge(outside: float) -> float:
        inside = centre
        while (middle := inside + (outside - inside) / 2) not in (inside, outside):
            inside, outside = (middle, outside) if equal(unit.to_base(middle), constant) else (inside, middle)
        return inside

    return (edge(centre - reach), edge(centre + reach)) if 0 < reach < float("inf") else (centre, centre)


def plain_comparisons(op: str, constant: float, unit: Unit = BASE) -> list[tuple[str, float]]:
    """Exact comparisons that all hold just where `op` does. For '!=', they are those of '=', to be negated."""
    low, high = equal_range(constant, unit)
    if op in ("=", "!="):
        return [("==", low)] if low == high else [(">=", low), ("<=", high)]
    return [(op, low if op in ("<", ">=") else high)]
