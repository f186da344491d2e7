"""Quantities as people type them. Each fault is a ValueError that gives the cause and the fix."""

import re
from typing import NamedTuple

from waler.base.limits import LARGEST_NUMBER
from waler.base.numbers import show
from waler.base.text import join_words
from waler.base.units import (
    ANGLE,
    LENGTH,
    PLAIN,
    SYSTEMS,
    TEMPERATURE,
    Unit,
    Units,
    UnknownUnitError,
    describe,
    in_system,
    multiply,
)
from waler.evaluate.facts.numerals import Numeral, normalize, read_numeral
from waler.evaluate.facts.strips import for_strip, width_missing
from waler.evaluate.facts.unit_names import is_us_customary, unit_name
from waler.evaluate.facts.wording import printable, shown
from waler.language.plan.types import Quantity
from waler.language.printing import with_unit

_LONGEST = 100
_FEET = re.compile(r"(?:'|(?:ft|feet|foot)\.?) ?(?:[-,] ?|and )?(?=[.0-9])")
_HYPHEN = re.compile(r"(?<=[0-9]) ?- ?(?=[a-z])")
_INCHES = re.compile(r'"|(?:in|inch|inches)\.?')
_RANGE = re.compile(r"(?:[-~]|\bto|\bor|\.\.|±|\+/-) ?\.?[0-9]")


class Measure(NamedTuple):
    """A number in base units, with the unit that it was typed in."""

    value: float
    unit: Unit
    label: str
    doubt: str = ""
    """Why the figure cannot be used as it stands, if it cannot."""


class DoubtfulUnitError(ValueError):
    """The unit is of the right kind, but no number in it has one meaning."""


def read_unit(text: str, quantity: Quantity, units: Units) -> Unit:
    """A unit alone, with or without brackets around it, checked against the quantity's dimension."""
    typed = _normalized(text)
    if typed[:1] + typed[-1:] in ("()", "[]"):
        typed = typed[1:-1].strip()
    if not typed and _needs_unit(quantity):
        raise ValueError(f"the unit is missing. Give one such as {quantity.unit}.")
    unit, _, doubt = _fitting_unit(typed, quantity, units)
    if doubt:
        raise DoubtfulUnitError(doubt)
    return unit


def read_measure(text: str, quantity: Quantity, units: Units) -> Measure:
    """A number with its unit. The quantity's range is used only to tell 1,500 from 1.5."""
    typed = _normalized(text)
    sign = -1.0 if typed.startswith("-") else 1.0
    numeral = read_numeral(typed[1:].lstrip() if typed.startswith(("-", "+")) else typed)
    if numeral is None:
        wanted = f"a number and its unit, such as {quantity.unit}" if quantity.unit else "a number in digits"
        raise ValueError(f"{shown(text)} does not start with a number. {_fix(quantity, f'Write {wanted}.')}")
    numeral = _with_inches(numeral, text)
    if _RANGE.search(numeral.rest.replace("^-", "^")):
        fix = _fix(quantity, "Give the one value to design for, with its unit.")
        raise ValueError(f"{shown(text)} reads as a range. {fix}")
    if not numeral.rest and not numeral.mark:
        return bare_measure(sign * numeral.value, quantity, units)
    if not numeral.rest and _needs_unit(quantity):
        raise _unit_missing(typed, quantity)
    unit, name, doubt = _fitting_unit(numeral.rest, quantity, units)
    number = sign * numeral.value
    label = _label(text, numeral.rest, name)
    measure = Measure(unit.to_base(number), unit, label, doubt)
    if numeral.mark:
        measure = _settle_mark(text, numeral.mark, number, measure, quantity, is_us_customary(name))
    _check_size(number)
    return measure


def bare_measure(number: float, quantity: Quantity, units: Units) -> Measure:
    """A number that came without a unit, which suits only a plain number, or zero percent."""
    _check_size(number)
    if _needs_unit(quantity) and not (quantity.unit == "%" and number == 0):
        raise _unit_missing(f"{number:.12g}", quantity)
    return Measure(float(number) + 0.0, units[quantity.unit], quantity.unit)


def check_range(given: object, measure: Measure, quantity: Quantity) -> None:
    """Refuse an implausible value, giving the range in the unit that it was typed in."""
    if quantity.in_range(measure.value):
        return
    low, high = (
        None if bound is None else show(round(measure.unit.from_base(bound), 12), 6)
        for bound in (quantity.low, quantity.high)
    )
    span = f"at most {high}" if low is None else f"at least {low}" if high is None else f"{low} to {high}"
    fix = _fix(quantity, "Check the number and its unit." if measure.label else "Check the number.")
    raise ValueError(f"{shown(given)} is outside the plausible range, {with_unit(span, measure.label)}. {fix}")


def _check_size(number: float) -> None:
    if not abs(number) <= LARGEST_NUMBER:
        raise ValueError(f"the number is not finite, or is too large. Give one below {LARGEST_NUMBER:g}.")


def _normalized(text: str) -> str:
    if len(text) > _LONGEST:
        raise ValueError(f"{shown(text)} is longer than {_LONGEST} characters. Give one value and no more.")
    return _HYPHEN.sub(" ", normalize(text))


def _needs_unit(quantity: Quantity) -> bool:
    return bool(quantity.unit) or quantity.dimension != PLAIN


def _fix(quantity: Quantity, example: str) -> str:
    return quantity.usage.advice or example


def _unit_missing(number: str, quantity: Quantity) -> ValueError:
    """The number is never shown with a unit after it, for that would be copied whether it was meant or not."""
    if quantity.unit == "%":
        fix = _fix(quantity, "Write a percentage with its sign: one half is 50%.")
        return ValueError(f"{number} could be a percentage or a fraction. {fix}")
    usual = join_words(dict.fromkeys((quantity.unit, *(in_system(quantity.unit, each) for each in SYSTEMS))), "or")
    return ValueError(f"{number} has no unit. {_fix(quantity, f'Add the one that you mean, such as {usual}.')}")


def _label(text: str, typed: str, name: str) -> str:
    """The unit in the user's own spelling and letter case, where that can be told."""
    own = text.strip()[-len(typed) :] if typed else ""
    return printable(own) if normalize(own) == typed and typed not in ("'", '"') else name


def _with_inches(feet: Numeral, text: str) -> Numeral:
    """Fold the inches of 12'-6" or 12'-6 into its feet."""
    mark = _FEET.match(feet.rest)
    inches = mark and read_numeral(feet.rest[mark.end() :])
    if mark is None or inches is None:
        return feet
    unmarked = not inches.rest and feet.rest.startswith("'") and feet.rest[mark.end()] != "."
    if not unmarked and not _INCHES.fullmatch(inches.rest):
        return feet
    if feet.mark or inches.mark == "," or not feet.value.is_integer() or inches.value >= 12:
        raise ValueError(f"{shown(text)} is not whole feet and under 12 inches. Write it like 12 ft 6 in.")
    return Numeral(feet.value + inches.value / 12, "ft")


def _fitting_unit(typed: str, quantity: Quantity, units: Units) -> tuple[Unit, str, str]:
    """The unit, its name and any doubt about it, if it is one that the quantity can be given in."""
    if not _needs_unit(quantity):
        if typed:
            fix = _fix(quantity, f"Leave out {shown(typed)}.")
            raise ValueError(f"this is a plain number, and takes no unit. {fix}")
        return units[""], "", ""
    if per_width := for_strip(typed, quantity, units):
        return *per_width, ""
    fix = _fix(quantity, f"Write one number and one unit, such as {quantity.unit}.")
    name = unit_name(typed) if typed.isprintable() else None
    if not name:
        raise ValueError(f"{shown(typed)} is not a unit. {fix}")
    try:
        unit = units[name]
    except UnknownUnitError as error:
        _, asks, suggestion = str(error).partition(" Did you mean")
        raise ValueError(f"{shown(typed)} is not a known unit.{asks}{suggestion} {fix}") from None
    if (unit.dimension, quantity.dimension) == (ANGLE, TEMPERATURE):
        raise ValueError(f"{shown(typed)} does not say which scale. Write degF or degC.")
    if quantity.unit == "%" and unit != units["%"]:
        raise ValueError(f"{shown(typed)} does not suit a percentage. Write it with the % sign.")
    if unit.dimension != quantity.dimension:
        fix = f"Use a unit such as {quantity.unit}."
        if any(multiply(unit.dimension, LENGTH, power) == quantity.dimension for power in (1, 2)):
            fix = f"A change of unit is not enough: work out the figure itself, in a unit such as {quantity.unit}."
        measures = f"{shown(typed)} measures {describe(unit.dimension)}, but this is {describe(quantity.dimension)}."
        raise ValueError(f"{measures} {_fix(quantity, fix)}")
    return unit, name, width_missing(name, quantity)


def _settle_mark(text: str, mark: str, number: float, small: Measure, quantity: Quantity, us: bool) -> Measure:
    """Choose between 1.5 and 1500 for 1,500 or 1.500, or refuse to."""
    thousands = float(f"{number * 1000:.6g}")
    large = small._replace(value=small.unit.to_base(thousands))
    small_fits, large_fits = quantity.in_range(small.value), quantity.in_range(large.value)
    if mark == ".":
        # A point is a decimal point, but for a needless last zero that looks like 1.200 for 1200.
        suspect = not us and thousands % 10 == 0 and quantity.high is not None and _needs_unit(quantity)
        if not (suspect and small_fits and large_fits):
            return small
    elif large_fits and (us or not small_fits):
        return large
    elif us or not small_fits:
        check_range(text, large, quantity)
    decimal = show(number, 6)
    readings = (decimal + "0" * bool(re.fullmatch(r"-?\d+\.\d{3}", decimal)), show(thousands, 6))
    first, second = (with_unit(reading, small.label) for reading in readings)
    raise ValueError(f"{shown(text)} can be read in two ways. Write {first} or {second}.")
