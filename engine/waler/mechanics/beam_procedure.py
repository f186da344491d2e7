"""The arguments and results of `continuous_beam`, with their dimensions."""

from waler.base.units import LENGTH, PLAIN
from waler.mechanics.beam_working import beam_series, beam_steps
from waler.mechanics.continuous import continuous_beam
from waler.mechanics.procedure import Procedure, Slot

_FORCE, _MOMENT, _STIFFNESS = (0, 1, 0, 0, 0), (1, 1, 0, 0, 0), (2, 1, 0, 0, 0)
_PER_LENGTH, _PER_AREA = (-1, 1, 0, 0, 0), (-2, 1, 0, 0, 0)

_OPTIONAL = (
    Slot("springs", _PER_LENGTH, is_list=True),
    Slot("fixed_ends", PLAIN),
    Slot("spans", PLAIN),
    Slot("depth", LENGTH),
    Slot("bearing", LENGTH),
    Slot("uniform", _PER_LENGTH),
    Slot("live", _PER_LENGTH),
    Slot("spread_at", LENGTH, is_list=True),
    Slot("spread", _PER_LENGTH, is_list=True),
    Slot("points_at", LENGTH, is_list=True),
    Slot("points", _FORCE, is_list=True),
    Slot("live_points", _FORCE, is_list=True),
    Slot("row_spacing", LENGTH),
    Slot("row", _FORCE),
    Slot("live_row", _FORCE),
    Slot("fill_height", LENGTH),
    Slot("fill_gradient", _PER_AREA),
    Slot("fill_surface", _PER_LENGTH),
    Slot("fill_limit", _PER_LENGTH),
)
CONTINUOUS_BEAM = Procedure(
    "continuous_beam",
    (
        Slot("supports", LENGTH, is_list=True),
        Slot("length", LENGTH),
        Slot("stiffness", _STIFFNESS),
        *(each._replace(optional=True) for each in _OPTIONAL),
    ),
    (
        Slot("reactions", _FORCE, True, "Greatest reaction at each support", "lb"),
        Slot("least_reactions", _FORCE, True, "Least reaction at each support", "lb"),
        Slot("dead_reactions", _FORCE, True, "Part of each greatest reaction that is not live load", "lb"),
        Slot(
            "reaction_placings",
            LENGTH,
            True,
            "Level of fill, or offset of the row, for each",
            "in",
            never_negative=True,
        ),
        Slot("moment", _MOMENT, False, "Greatest moment", "lb*ft", never_negative=True),
        Slot("moment_at", LENGTH, False, "Place of that moment", "in"),
        Slot("shear", _FORCE, False, "Greatest shear", "lb", never_negative=True),
        Slot("shear_at", LENGTH, False, "Place of that shear", "in"),
        Slot("deflection", LENGTH, False, "Greatest deflection between supports", "in"),
        Slot("deflection_at", LENGTH, False, "Place of that deflection", "in"),
        Slot("span_deflections", LENGTH, True, "Greatest deflection in each span", "in"),
        Slot("tip_deflections", LENGTH, True, "Greatest deflection of the first and the last overhang", "in"),
    ),
    continuous_beam,
    beam_steps,
    beam_series,
)
