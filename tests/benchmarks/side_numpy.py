"""The provision written directly in NumPy, with no check on its inputs."""

import numpy as np
import pours

CHEMISTRY = np.array([1.0, 1.2, 1.2, 1.4, 1.4, 1.5])
"""Unblended, lightly and heavily blended: each without and with a retarder."""
BLOCK = 2**14
"""Small enough that the temporary arrays stay in the processor's cache."""


def pressure(slump, depth, length, height, rate, temperature, weight, slag, ash, cement, retarder):
    wall, head, relative = length > 6.5, weight * height, weight / 145
    weight_factor = np.where(weight < 140, np.maximum((1 + relative) * 0.5, 0.8), np.where(weight > 150, relative, 1.0))
    blended = (slag > 0) | (ash > 0) | (cement == pours.CEMENTS.index("other"))
    heavily = (slag >= 70) | (ash >= 40)
    chemistry = CHEMISTRY.take((blended.view("u1") + heavily.view("u1")) * 2 + retarder.view("u1"))
    basic = 150 + np.where(wall & ((height > 14) | (rate >= 7)), 43400 + 2800 * rate, 9000 * rate) / temperature
    liquid = (slump > 7) | (depth > 4) | (wall & (rate > 15))
    return np.where(liquid, head, np.minimum(weight_factor * np.maximum(chemistry * basic, 600), head))


def many(path):
    inputs = pours.arrays(path)

    def calculate():
        result = np.empty(len(inputs["rate"]))
        for start in range(0, len(result), BLOCK):
            block = slice(start, start + BLOCK)
            result[block] = pressure(**{name: values[block] for name, values in inputs.items()})
        return result

    return calculate
