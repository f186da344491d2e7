"""Figures for a strip of fixed width, which makers give for each metre or foot of width."""

import re

from waler.base.units import LENGTH, Unit, Units, UnknownUnitError, multiply
from waler.evaluate.facts.unit_names import is_us_customary, unit_name
from waler.language.plan.types import Quantity

_PER_WIDTH = re.compile(
    r"(?P<unit>.+?) ?(?:/|\bper\b) ?(?P<count>[0-9]+(?:\.[0-9]{1,2})?(?![0-9]))? ?(?P<width>[^/]+?)"
    r"(?: (?:of )?(?:width|wide|run|strip))?"
)


def for_strip(typed: str, quantity: Quantity, units: Units) -> tuple[Unit, str] | None:
    """The unit that turns a figure for some width into one for the quantity's strip, and its name."""
    strip = quantity.usage.strip
    if not strip:
        return None
    if match := _PER_WIDTH.fullmatch(typed):
        unit, width, count = _unit(match["unit"], units), _unit(match["width"], units), float(match["count"] or 1)
        if unit and width and count and (unit.dimension, width.dimension) == (quantity.dimension, LENGTH):
            name = f"{unit_name(match['unit'])}/{unit_name(match['width'])}"
            return Unit(unit.factor * strip / (count * width.factor), quantity.dimension), name
    # Such as plf. A moment per width has the dimension of a force, so there the width has to be written out.
    unit = _unit(typed, units)
    if unit and unit.dimension[0] < 0 and multiply(unit.dimension, LENGTH) == quantity.dimension:
        return Unit(unit.factor * strip, quantity.dimension), typed
    return None


def width_missing(name: str, quantity: Quantity) -> str:
    """Why a unit with no width is in doubt, or nothing. Makers give metric figures for a metre."""
    strip = quantity.usage.strip
    if not strip or is_us_customary(name) or strip == 1:
        return ""
    return (
        "a metric figure must say what width it is for. Add /m to the unit if it is for each metre, "
        f"or 'per {strip * 1000:g} mm' if it is for a strip of that width"
    )


def _unit(typed: str, units: Units) -> Unit | None:
    name = unit_name(typed) if typed.isprintable() else None
    try:
        return units[name] if name else None
    except UnknownUnitError:
        return None
