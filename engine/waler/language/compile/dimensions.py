"""Terms with their dimensions, and whether those agree."""

from typing import NamedTuple

from waler.base.errors import Fault, Span
from waler.base.units import PLAIN, TEMPERATURE, Dimension, describe
from waler.language.tree import Term


class Measured(NamedTuple):
    term: Term
    dimension: Dimension | None
    """None for a bare 0, which suits any unit but a temperature."""


def same_dimension(operands: list[Measured], verb: str, span: Span) -> Dimension | None:
    dimension = next((operand.dimension for operand in operands if operand.dimension), None)
    for operand in operands:
        if dimension and not fits(operand.dimension, dimension):
            other = operand.dimension or PLAIN
            advice = "Give the number its unit." if PLAIN in (dimension, other) else "Check the units of each side."
            message = f"{describe(dimension).capitalize()} and {describe(other)} cannot be {verb}. {advice}"
            raise Fault("dimension", message, span)
    return dimension


def fits(found: Dimension | None, wanted: Dimension) -> bool:
    return wanted != TEMPERATURE if found is None else found == wanted
