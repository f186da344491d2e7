"""The units that rules and jobs may use. Pint supplies their factors and dimensions."""

from typing import Any

from waler.base.units import ANGLE, Unit
from waler.language.memo import remembered

# Builders weigh things: a mass stands for its weight at standard gravity.
_SPELLINGS = {
    "inch": "in inch inches",
    "foot": "ft foot feet",
    "yard": "yd yard yards yds",
    "mile": "mi mile miles",
    "millimeter": "mm millimeter millimeters millimetre millimetres",
    "centimeter": "cm centimeter centimeters centimetre centimetres",
    "meter": "m meter meters metre metres",
    "kilometer": "km",
    "foot**2": "sf sqft",
    "foot**3": "cf cuft",
    "yard**3": "cy cuyd",
    "liter": "l liter liters litre litres",
    "force_pound": "lb lbs lbf pound pounds",
    "kip": "kip kips",
    "newton": "n newton newtons",
    "kilonewton": "kn",
    "force_kilogram": "kg kgf kgs",
    "force_metric_ton": "t tonne tonnes",
    "force_pound/foot": "plf",
    "kip/foot": "klf",
    "force_pound/foot**2": "psf",
    "kip/foot**2": "ksf",
    "force_pound/inch**2": "psi",
    "kip/inch**2": "ksi",
    "force_pound/foot**3": "pcf",
    "pascal": "pa",
    "kilopascal": "kpa",
    "megapascal": "mpa",
    "gigapascal": "gpa",
    "second": "s sec second seconds",
    "minute": "min minute minutes",
    "hour": "h hr hrs hour hours",
    "day": "d day days",
    "week": "wk wks week weeks",
    "month": "mo month months",
    "year": "yr yrs year years",
    "foot/hour": "fph",
    "mile/hour": "mph",
    "kilometer/hour": "kph kmh",
    "degF": "degf f fahrenheit",
    "degC": "degc c celsius",
    "degree": "deg degree degrees",
    "radian": "rad radian radians",
    "percent": "% percent pct",
}


def simple_units() -> dict[str, Unit]:
    """Each unit by its lower-case spellings."""
    return remembered("units", _ask_pint)


def _ask_pint() -> dict[str, Unit]:
    import pint  # slow to import, and needed once for each cache

    registry: Any = pint.UnitRegistry()
    return {
        spelling: unit
        for name, spellings in _SPELLINGS.items()
        for unit in [_measure(registry, name)]
        for spelling in spellings.split()
    }


def _measure(registry: Any, name: str) -> Unit:
    zero, one = (registry.Quantity(number, name).to_base_units() for number in (0.0, 1.0))
    factor = (registry.Quantity(1.0, name) - registry.Quantity(0.0, name)).to_base_units().magnitude
    if one.units == registry.radian:
        return Unit(factor, ANGLE)
    length, mass, time, temperature = (
        one.dimensionality[f"[{base}]"] for base in ("length", "mass", "time", "temperature")
    )
    return Unit(factor, (length - mass, mass, time + 2 * mass, temperature, 0), zero.magnitude)
