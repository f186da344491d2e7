"""The generic wind forces, derived again from the detailed rules (thesis Appendices B and C)."""

import pytest
import sympy

from spec.derivation import derive, in_unit

SITE = {"form.duration": "2 weeks", "wind.basic_speed": "90 mph", "wind.exposure": "C", "wind.accelerated": False}
WALL = {**SITE, "form.kind": "wall", "form.height": "20 ft", "form.length": "60 ft"}
SLAB = {**SITE, "form.kind": "slab", "form.height": "40 ft", "form.depth": "2 ft", "form.edge_height": "1 ft"}
DETAILED = {"wind.detailed_method": True}
APPENDIX_B_COEFFICIENT = 1.8


def wall_pressure(spec, exposure, coefficient=APPENDIX_B_COEFFICIENT):
    facts = {**WALL, **DETAILED, "wind.exposure": exposure}
    free = {"wind.force_coefficient[end]": coefficient}
    return in_unit(spec, derive(spec, "wind.uniform_pressure[end]", facts, free), "psf")


def slab_force(spec, exposure):
    facts = {**SLAB, **DETAILED, "wind.exposure": exposure}
    return float(in_unit(spec, derive(spec, "wind.slab_force", facts), "plf"))


def test_the_generic_wall_pressure_is_the_detailed_one_rounded(draft):
    height = sympy.Symbol("h", positive=True)
    generic = derive(draft, "wind.generic_wall_force", WALL, {"form.height": height}) / height
    assert float(wall_pressure(draft, "C")) == pytest.approx(float(in_unit(draft, generic, "psf")), abs=0.1)


def test_the_wall_pressure_is_made_of_the_factors_of_appendix_b(draft):
    coefficient = sympy.Symbol("C_f", positive=True)
    for_each_unit = sympy.simplify(wall_pressure(draft, "C", coefficient) / coefficient)
    assert float(for_each_unit) == pytest.approx(8.92 * 0.85 * 0.55 / 0.5, rel=0.005)


def test_the_generic_slab_force_is_the_detailed_one_rounded(draft):
    generic = in_unit(draft, derive(draft, "wind.generic_slab_force", SLAB), "plf")
    assert slab_force(draft, "C") == pytest.approx(float(generic), abs=0.5)


def test_exposure_d_gives_the_figures_of_amendment_e5(draft):
    assert round(float(wall_pressure(draft, "D"))) == 18
    assert round(slab_force(draft, "D")) == 82
