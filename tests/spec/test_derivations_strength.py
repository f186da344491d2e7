"""The resistance factors of ties and mass anchors, and the side friction of Appendix D, follow from the rules."""

import math

import pytest
import sympy

from spec.derivation import derive

# Under liquid head (900 psf against 1800 psf), as in the calibration of thesis Figure 7.7.
WALL = {
    "form.kind": "wall",
    "form.height": "12 ft",
    "concrete.unit_weight": "150 pcf",
    "concrete.slump": "4 in",
    "concrete.temperature": "60 F",
    "pressure.chemistry_coefficient": 1.0,
    "placement.rate": "5 ft/h",
    "placement.vibration_depth": "4 ft",
    "ties.ultimate_strength": "7500 lb",
}
BLOCK = {"anchor.kind": "surface", "anchor.weight": "4000 lb"}
BURIED_BLOCK = {
    "anchor.kind": "cast_in_ground",
    "anchor.height": "3 ft",
    "anchor.width": "4 ft",
    "anchor.surface": "gravel",
    "soil.kind": "granular",
    "soil.friction_angle": "30 deg",
    "soil.unit_weight": "110 pcf",
}
nominal, load = sympy.symbols("R_n Q", positive=True)


def by_method(spec, name, facts, free):
    return (derive(spec, name, {**facts, "design.method": method}, free) for method in ("ASD", "LRFD"))


def calibrated(asd_demand, asd_strength, lrfd_demand):
    """The resistance factor with which LRFD asks for the same nominal strength as ASD."""
    phi = sympy.Symbol("phi")
    [needed] = sympy.solve(asd_strength - asd_demand, nominal)
    [factor] = sympy.solve(phi * needed - lrfd_demand, phi)
    return float(factor)


def tie_factor_follows(spec):
    asd_demand, lrfd_demand = by_method(spec, "pressure.required", WALL, {"pressure.max": load})
    asd_strength, lrfd_strength = by_method(spec, "ties.design_strength", WALL, {"ties.ultimate_strength": nominal})
    return math.isclose(lrfd_strength / nominal, calibrated(asd_demand, asd_strength, lrfd_demand))


def anchor_factor_follows(spec):
    asd_demand = derive(spec, "asd.wind[Eq. 2-9]", {}) * load
    lrfd_demand = derive(spec, "lrfd.wind[Eq. 2-4]", {}) * load
    asd_strength, lrfd_strength = by_method(spec, "anchor.uplift_strength", BLOCK, {"anchor.weight": nominal})
    rounded_down = math.floor(100 * calibrated(asd_demand, asd_strength, lrfd_demand) + 1e-9) / 100
    return math.isclose(lrfd_strength / nominal, rounded_down)


def side_friction_follows(spec):
    phi, gamma, height, width, mu, depth = sympy.symbols("phi gamma Y_b Z_b mu_s y", positive=True)
    active_pressure = (1 - sympy.sin(phi)) / (1 + sympy.sin(phi)) * gamma * depth
    integral = mu * width * sympy.integrate(active_pressure, (depth, 0, height))
    free = {
        "soil.friction_angle": phi,
        "soil.unit_weight": gamma,
        "anchor.height": height,
        "anchor.width": width,
        "anchor.soil_friction": mu,
    }
    rule = derive(spec, "anchor.side_friction", BURIED_BLOCK, free)
    return sympy.simplify(sympy.nsimplify(rule, rational=True) - integral) == 0


DERIVATIONS = [tie_factor_follows, anchor_factor_follows, side_friction_follows]


@pytest.mark.parametrize("follows", DERIVATIONS)
def test_the_rules_agree_with_the_derivation(draft, follows):
    assert follows(draft)


# One edition holds all three changes, since each is to a rule that only one derivation reads.
DRIFT = """
    amendment D1 "Constants that have drifted"
      reason "To show that the derivations notice."
      evidence "None."

    amends 6.2.1
      value pressure.required "Required strength against concrete pressure" as U_p in psf =
          1.6 * pressure.max when design.method is "LRFD";
          pressure.max otherwise
        only when form.kind is "wall" or "column"

    amends 21.2.1.2
      table 21.2.1.2 "Factors for mass anchors"
        | design.method   || phi_B | Omega_B |
        | "LRFD" or "ASD" || 0.87  | 1.5     |

    amends 21.2.1.4.4
      equation 21.2.1.4.4: R_v = 0.51 * (1 - sin(phi)) / (1 + sin(phi)) * gamma * Y_b^2 * Z_b * mu_s
"""


def test_each_derivation_notices_a_changed_rule(toy):
    drifted = toy(DRIFT, head="extends draft")
    assert [follows.__name__ for follows in DERIVATIONS if follows(drifted)] == []
