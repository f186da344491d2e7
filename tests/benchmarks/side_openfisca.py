"""The provision as an OpenFisca system. Its constants are inline, which is faster than a tree of parameters."""

import numpy as np
import pours
from openfisca_core import entities, indexed_enums, periods, simulations, taxbenefitsystems, variables

POUR = entities.build_entity(key="pour", plural="pours", label="Pour", is_person=True)
CEMENT = indexed_enums.Enum("Cement", {name: name for name in pours.CEMENTS})
YEAR = periods.period("2025")


def is_wall(pour, year):
    return pour("length", year) > 6.5


def weight_factor(pour, year):
    weight = pour("weight", year)
    relative = weight / 145
    return np.where(weight < 140, np.maximum((1 + relative) / 2, 0.8), np.where(weight > 150, relative, 1))


def chemistry_factor(pour, year):
    slag, ash, retarded = pour("slag", year), pour("ash", year), pour("retarder", year)
    unblended = (slag == 0) & (ash == 0) & (pour("cement", year) != CEMENT.other)
    light = (slag < 70) & (ash < 40)
    return np.select([unblended & retarded, unblended, light & retarded, light, retarded], [1.2, 1, 1.4, 1.2, 1.5], 1.4)


def is_liquid(pour, year):
    too_fast = pour("is_wall", year) & (pour("rate", year) > 15)
    return too_fast | (pour("slump", year) > 7) | (pour("depth", year) > 4)


def basic_pressure(pour, year):
    rate = pour("rate", year)
    tall_or_fast = pour("is_wall", year) & ((pour("height", year) > 14) | (rate >= 7))
    return 150 + np.where(tall_or_fast, 43400 + 2800 * rate, 9000 * rate) / pour("temperature", year)


def pressure(pour, year):
    head = pour("weight", year) * pour("height", year)
    floored = np.maximum(pour("chemistry_factor", year) * pour("basic_pressure", year), 600)
    return np.where(pour("is_liquid", year), head, np.minimum(pour("weight_factor", year) * floored, head))


def _system():
    declared = {name: {"value_type": float} for name in pours.FACTS}
    declared["retarder"] = {"value_type": bool}
    declared["cement"] = {"value_type": indexed_enums.Enum, "possible_values": CEMENT, "default_value": CEMENT.I}
    for formula in (is_wall, weight_factor, chemistry_factor, is_liquid, basic_pressure, pressure):
        kind = bool if formula.__name__.startswith("is_") else float
        declared[formula.__name__] = {"value_type": kind, "formula": formula}
    system = taxbenefitsystems.TaxBenefitSystem([POUR])
    for name, attributes in declared.items():
        common = {"entity": POUR, "definition_period": periods.DateUnit.YEAR, "label": name}
        system.add_variable(type(name, (variables.Variable,), common | attributes))
    return system


def many(path, form):
    system, inputs = _system(), pours.arrays(path)
    if form == "float32":
        inputs = {name: each.astype("f4") if each.dtype == "f8" else each for name, each in inputs.items()}
    if form == "strings":
        inputs["cement"] = np.array(pours.CEMENTS)[inputs["cement"]]

    def calculate():
        simulation = simulations.SimulationBuilder().build_default_simulation(system, len(inputs["rate"]))
        for name, values in inputs.items():
            simulation.set_input(name, YEAR, values)
        return simulation.calculate("pressure", YEAR)

    return calculate
