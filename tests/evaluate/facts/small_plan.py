"""A plan built without the compiler, with a fact of every type."""

from waler.base.units import Units
from waler.language.compile.unit_table import simple_units
from waler.language.plan.plan import Plan
from waler.language.plan.types import Edition, Quantity, Step

UNITS = Units(simple_units())

FT, IN, LB, KG = 0.3048, 0.0254, 4.4482216152605, 9.80665


def number(unit, low=None, high=None, name="x", type="number"):
    low, high = (None if bound is None else UNITS[unit].to_base(bound) for bound in (low, high))
    return Quantity(name, name, "fact", type, unit=unit, dimension=UNITS[unit].dimension, low=low, high=high)


FACTS = {
    fact.name: fact
    for fact in (
        number("ft", 0, 100, "form.height"),
        number("in", 0, 12, "concrete.slump"),
        number("degF", 32, 122, "concrete.temperature"),
        number("pcf", 20, 400, "concrete.unit_weight"),
        number("%", 0, 100, "concrete.slag"),
        number("lb", 0, 100_000, "anchor.weight"),
        number("", 0, 2, "anchor.friction_factor"),
        number("", 1, 10, "studs.spans", "whole"),
        Quantity("concrete.retarder", "", "fact", "flag"),
        Quantity("studs.restraint", "", "fact", "text"),
        Quantity("studs.size", "", "fact", "choice", choices=("2x4", "2x6")),
        Quantity("form.kind", "", "fact", "choice", choices=("wall", "column")),
        Quantity("concrete.cement", "", "fact", "choice", choices=("I", "II"), spellings=(("2", "II"),)),
    )
}
_STEPS = {name: Step(fact) for name, fact in FACTS.items()} | {
    "pressure.max": Step(Quantity("pressure.max", "", "value", "number")),
    "anchor.sliding[tension]": Step(Quantity("anchor.sliding", "", "check", "number"), case="tension"),
}
PLAN = Plan(
    edition=Edition("small", "Small"),
    digest="",
    simple_units=simple_units(),
    facts=FACTS,
    steps=_STEPS,
    cases={"anchor.sliding": ("anchor.sliding[tension]",)},
    checks={},
    conflicts=frozenset(),
    must_check={},
    numbering={},
    reported=(),
    provisions={},
    notes={},
    expectations=(),
    amendments={},
    templates={},
)
