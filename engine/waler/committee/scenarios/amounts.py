"""Compares a number with an expected amount such as '720 kPa within 1%', and a list with '[8, 30] in'."""

import re

from waler.base.numbers import show
from waler.base.units import Units
from waler.committee.scenarios.phrases import StepError
from waler.evaluate.facts.quantity import Measure, read_measure
from waler.language.plan.types import Quantity
from waler.language.printing import with_unit

RATIO = Quantity("", "", "value", "number")
_LOOSEST_DEFAULT = 0.005
_NOISE = 1e-9
_PERCENT = re.compile(r"(\d*\.?\d+) ?%")
_DECIMAL = re.compile(r"[-+−]?([\d.,]+)(?:[eE][-+]?\d+)?(?![\d.,])(?! \d| ?[-/] ?\d| ?(?:'|′|ft|feet)\W*\d)")


def expect_amount(what: str, amount: str, actual: float, unit: str, quantity: Quantity, units: Units, why: str) -> None:
    """Raises StepError unless `actual`, a number of `unit`, is the amount."""
    typed, _, within = amount.partition(" within ")
    measure = _measure(what, typed, quantity, units)
    expected, found = (measure.unit.from_base(base) for base in (measure.value, units[unit].to_base(actual)))
    if not within:
        tolerance = _default_tolerance(typed, abs(expected))
    elif percent := _PERCENT.fullmatch(within):
        tolerance = abs(expected) * float(percent[1]) / 100
    else:
        margin = _measure(what, within, quantity, units)
        tolerance = (margin.value - margin.unit.offset) / measure.unit.factor
    if not abs(found - expected) <= tolerance + _NOISE * (abs(expected) or 1):
        allowed, got = (with_unit(show(number, 7), measure.label) for number in (tolerance, found))
        raise StepError(f"Expected {what} to be {typed} (within {allowed}), but it is {got}.{why}")


def split_amounts(amounts: str) -> list[str]:
    """'[8, 30] in within 1%' is '8 in within 1%' and '30 in within 1%'. A comma with no space can be in a number."""
    inside, _, after = amounts.removeprefix("[").partition("]")
    items = re.split(", " if ", " in inside else ",", inside) if inside.strip() else []
    return [f"{item.strip()} {after.strip()}".strip() for item in items]


def _measure(what: str, typed: str, quantity: Quantity, units: Units) -> Measure:
    try:
        return read_measure(typed, quantity, units)
    except ValueError as error:
        raise StepError(f"The amount for {what} cannot be read: {error}") from None


def _default_tolerance(typed: str, size: float) -> float:
    """Half a unit in the last digit. A fraction has no last digit, and takes the loosest."""
    decimal = _DECIMAL.match(typed)
    last_digits = int(re.sub(r"\D", "", decimal[1]) or 0) if decimal else 0
    return size * min(_LOOSEST_DEFAULT, 0.5 / max(last_digits, 1))
