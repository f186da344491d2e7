"""Sketches of one element, to scale, from the interpreter's numbers."""

from contextlib import suppress

from waler.facts.job import Element
from waler.formwork.drawings.anchor import anchor_forces
from waler.formwork.drawings.chart import pour_chart
from waler.formwork.drawings.floors import floor_loads
from waler.formwork.drawings.pressure import pressure_envelope
from waler.formwork.drawings.sheet import Drawing
from waler.formwork.drawings.slab import slab_section
from waler.formwork.drawings.upright import column_plan, upright_section
from waler.formwork.drawings.values import Unknown, Values
from waler.plan.plan import Plan

__all__ = ["Drawing", "drawings_for"]


def drawings_for(plan: Plan, element: Element, system: str | None, *, charts: bool = True) -> list[Drawing]:
    """Every drawing whose numbers are known. `charts=False` leaves out those that take a search."""
    values = Values(plan, element, system)
    drawings = []
    sketches = (pressure_envelope, upright_section, column_plan, slab_section, floor_loads, anchor_forces)
    for draw in (*sketches, pour_chart) if charts else sketches:
        with suppress(Unknown):
            drawings.append(draw(values))
    return drawings
