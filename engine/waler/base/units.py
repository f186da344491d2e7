"""Unit algebra over a table of factors, so that reading a quantity needs no Pint.

Numbers are held in metres, newtons, seconds, kelvins and radians.
"""

import re
from typing import NamedTuple

from waler.base.numbers import tidy
from waler.base.text import is_slip

Dimension = tuple[float, ...]
"""Exponents of length, force, time, temperature and angle."""

PLAIN: Dimension = (0, 0, 0, 0, 0)
LENGTH: Dimension = (1, 0, 0, 0, 0)
TEMPERATURE: Dimension = (0, 0, 0, 1, 0)
ANGLE: Dimension = (0, 0, 0, 0, 1)

_BASE_NAMES = ("length", "force", "time", "temperature", "angle")
_DIMENSION_NAMES: dict[Dimension, str] = {
    PLAIN: "a plain number",
    LENGTH: "a length",
    (2, 0, 0, 0, 0): "an area",
    (3, 0, 0, 0, 0): "a volume",
    (0, 1, 0, 0, 0): "a force",
    (1, 1, 0, 0, 0): "a moment",
    (-1, 1, 0, 0, 0): "a force per length",
    (-2, 1, 0, 0, 0): "a pressure",
    (-3, 1, 0, 0, 0): "a unit weight",
    (1, 0, -1, 0, 0): "a speed",
    (0, 0, 1, 0, 0): "a time",
    TEMPERATURE: "a temperature",
    ANGLE: "an angle",
}

_TO_SI = {
    "in": "mm", "ft": "m", "yd": "m", "lb": "kN", "kip": "kN", "psf": "kPa", "psi": "MPa", "ksi": "MPa",
    "plf": "kN/m", "pcf": "kg/m^3", "mph": "m/s", "degF": "degC", "lb*in": "N*m", "lb/in": "kN/m",
}  # fmt: skip
_TO_US = {
    "mm": "in", "cm": "in", "m": "ft", "N": "lb", "kN": "lb", "kg": "lb", "Pa": "psf", "kPa": "psf",
    "MPa": "psi", "kN/m": "plf", "kg/m^3": "pcf", "kN/m^3": "pcf", "m/s": "mph", "degC": "degF",
}  # fmt: skip
_COUNTERPARTS = {"si": _TO_SI, "us": _TO_US}
SYSTEMS = tuple(_COUNTERPARTS)

_FACTOR = re.compile(r"([*/]?)([a-z%]+)(?:\^?(-?\d))?")
_STRIP = re.compile(r" per [\d.]+ mm$")


class Unit(NamedTuple):
    """base = number * factor + offset"""

    factor: float
    dimension: Dimension
    offset: float = 0.0

    def to_base(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_base(self, base: float) -> float:
        return (base - self.offset) / self.factor

    def shown(self, base: float) -> float:
        """The same without the noise of converting."""
        number = (base - self.offset) / self.factor
        return tidy(round(number, 9) if self.offset else number)


class UnknownUnitError(ValueError):
    pass


class Units:
    """Reads units such as `kPa`, `ft/h` and `lb*in^2`, in any letter case."""

    def __init__(self, simple: dict[str, Unit]) -> None:
        self.simple = simple
        self._read = {"": Unit(1.0, PLAIN)}

    def __getitem__(self, text: str) -> Unit:
        unit = self._read.get(text)
        if unit is None:
            unit = self._read[text] = self._compose(text)
        return unit

    def _compose(self, text: str) -> Unit:
        lowered = _STRIP.sub("", text.lower())
        if lowered in self.simple:
            return self.simple[lowered]
        factors = list(_FACTOR.finditer(lowered))
        joined = all(bool(match[1]) == (index > 0) for index, match in enumerate(factors))
        if len(factors) > 6 or not joined or "".join(match[0] for match in factors) != lowered:
            raise UnknownUnitError(f"'{text}' is not a unit. Write one such as ft, kPa, ft/h or kg/m^3.")
        factor, dimension = 1.0, PLAIN
        for match in factors:
            unit = self.simple.get(match[2])
            if unit is None:
                raise UnknownUnitError(f"'{text}' is not a known unit.{self._suggestion(match[2])}")
            if unit.dimension == TEMPERATURE:
                raise UnknownUnitError(f"'{text}' joins a temperature to another unit. Use it alone.")
            power = int(match[3] or 1) * (-1 if match[1] == "/" else 1)
            factor *= unit.factor**power
            dimension = multiply(dimension, unit.dimension, power)
        return Unit(factor, dimension)

    def _suggestion(self, word: str) -> str:
        """Units with like names differ in size, so one is offered only where no other is as near."""
        near = {unit: name for name, unit in reversed(self.simple.items()) if is_slip(word, name)}
        return f" Did you mean '{near.popitem()[1]}'?" if len(near) == 1 and len(word) > 3 else ""


def multiply(a: Dimension, b: Dimension, power: float = 1) -> Dimension:
    """The dimension of a * b^power."""
    return tuple(round(x + y * power, 9) for x, y in zip(a, b, strict=True))


def describe(dimension: Dimension) -> str:
    if dimension in _DIMENSION_NAMES:
        return _DIMENSION_NAMES[dimension]
    pairs = zip(_BASE_NAMES, dimension, strict=True)
    return " * ".join(name if power == 1 else f"{name}^{power:g}" for name, power in pairs if power)


def in_system(unit: str, system: str | None, strip: float | None = None) -> str:
    """The unit that plays the same part in `system`: in becomes mm. None leaves it as declared.

    A metric figure for a `strip` of some width names that width, or it would be taken as one for a metre.
    """
    if system is None:
        return unit
    table = _COUNTERPARTS[system]
    name = table.get(unit) or re.sub(r"[A-Za-z]+", lambda word: _within_compound(word[0], table), unit)
    return f"{name} per {strip * 1000:g} mm" if strip and system == "si" else name


def _within_compound(word: str, table: dict[str, str]) -> str:
    counterpart = table.get(word, word)
    return word if "/" in counterpart else counterpart
