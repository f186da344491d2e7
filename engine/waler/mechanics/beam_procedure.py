"""The arguments and results of `continuous_beam`, with their dimensions."""

from waler.base.units import LENGTH, PLAIN
from waler.mechanics.beam_diagrams import beam_series
from waler.mechanics.beam_working import beam_steps
from waler.mechanics.continuous import continuous_beam, effort
from waler.mechanics.procedure import Procedure, Slot

_FORCE, _MOMENT, _STIFFNESS = (0, 1, 0, 0, 0), (1, 1, 0, 0, 0), (2, 1, 0, 0, 0)
_PER_LENGTH, _PER_AREA = (-1, 1, 0, 0, 0), (-2, 1, 0, 0, 0)
_UNITS = {LENGTH: "in", _FORCE: "lb", _PER_LENGTH: "plf", _PER_AREA: "psf"}

_OPTIONAL = (
    Slot("springs", _PER_LENGTH, is_list=True, label="Stiffness of each support"),
    Slot("fixed_ends", PLAIN, label="1 if the ends are held against turning"),
    Slot("spans", PLAIN, label="Fewest spans of one length"),
    Slot("depth", LENGTH, label="Depth, for the shear near a support"),
    Slot("bearing", LENGTH, label="Width of a support"),
    Slot("uniform", _PER_LENGTH, label="Load all along"),
    Slot("live", _PER_LENGTH, label="Live load, on any spans"),
    Slot("spread_at", LENGTH, is_list=True, label="Places where a varying load turns"),
    Slot("spread", _PER_LENGTH, is_list=True, label="That load at each"),
    Slot("points_at", LENGTH, is_list=True, label="Places of the point loads"),
    Slot("points", _FORCE, is_list=True, label="Point loads"),
    Slot("live_points", _FORCE, is_list=True, label="Live point loads"),
    Slot("row_spacing", LENGTH, label="Spacing of a row of loads, at any offset"),
    Slot("row", _FORCE, label="Each load of the row"),
    Slot("live_row", _FORCE, label="Live load with each"),
    Slot("fill_height", LENGTH, label="Greatest level of the fill"),
    Slot("fill_gradient", _PER_AREA, label="Growth of its load with depth"),
    Slot("fill_surface", _PER_LENGTH, label="Its load at its surface"),
    Slot("fill_limit", _PER_LENGTH, label="Its greatest load"),
    Slot("row_margin", LENGTH, label="Distance that the row keeps from each end"),
    Slot("without_overhangs", PLAIN, label="1 if a length with no overhang is analysed too"),
)
CONTINUOUS_BEAM = Procedure(
    "continuous_beam",
    (
        Slot("supports", LENGTH, is_list=True, label="Places of the supports", unit="in"),
        Slot("length", LENGTH, label="Length", unit="in"),
        Slot("stiffness", _STIFFNESS, label="Bending stiffness"),
        *(each._replace(optional=True, unit=_UNITS.get(each.dimension or PLAIN, "")) for each in _OPTIONAL),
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
        Slot("tip_sags", LENGTH, True, "The same, only in the direction of the load", "in"),
    ),
    continuous_beam,
    beam_steps,
    beam_series,
    effort,
)
