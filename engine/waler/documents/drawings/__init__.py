"""Sketches of one element, to scale, from the interpreter's numbers."""

from contextlib import suppress

from waler.documents.drawings.anchor import anchor_forces
from waler.documents.drawings.chart import pour_chart
from waler.documents.drawings.floors import floor_loads
from waler.documents.drawings.pressure import pressure_envelope
from waler.documents.drawings.slab import slab_section
from waler.documents.drawings.upright import column_plan, upright_section
from waler.documents.drawings.values import Unknown, Values
from waler.documents.render.sheet import Drawing
from waler.evaluate.facts.job import Element
from waler.language.plan.plan import Plan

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
