"""Seeded cases for the lateral pressure provision, in a CSV file that every side reads."""

import random

import polars as pl

CEMENTS = ["I", "II", "III", "other"]
FACTS = {
    "slump": ("concrete.slump", "in"),
    "depth": ("placement.vibration_depth", "ft"),
    "length": ("form.length", "ft"),
    "height": ("form.height", "ft"),
    "rate": ("placement.rate", "ft/h"),
    "temperature": ("concrete.temperature", "degF"),
    "weight": ("concrete.unit_weight", "pcf"),
    "slag": ("concrete.slag", "%"),
    "ash": ("concrete.fly_ash", "%"),
    "cement": ("concrete.cement", ""),
    "retarder": ("concrete.retarder", ""),
}
"""The peers' name for each input, with Waler's name and the unit."""
SHARED = {"form.kind": "wall"}
"""A wall form that is short in plan counts as a column, so both sets of equations are reached."""


def write(path, rows):
    rng = random.Random(347)

    def numbers(low, high, *thresholds, share=0.2):
        spread = [hundredths / 100 for hundredths in range(round(low * 100), round(high * 100) + 1)]
        repeats = round(len(spread) * share / (1 - share) / len(thresholds)) if thresholds else 0
        return rng.choices(spread + [float(each) for each in thresholds] * repeats, k=rows)

    columns = {
        "slump": numbers(1, 8, 7),
        "depth": numbers(1, 4.5, 4),
        "length": numbers(1, 20, 6.5),
        "height": numbers(2, 30, 14),
        "rate": numbers(0.5, 18, 7, 15),
        "temperature": numbers(40, 95),
        "weight": numbers(80, 180, 140, 150),
        "slag": numbers(0, 85, 0, 0, 0, 0, 0, 70, share=0.6),
        "ash": numbers(0, 55, 0, 0, 0, 0, 0, 40, share=0.6),
        "cement": rng.choices(CEMENTS, k=rows),
        "retarder": rng.choices([True, False], k=rows),
    }
    headers = {key: f"{fact} ({unit})" if unit else fact for key, (fact, unit) in FACTS.items()}
    pl.DataFrame(columns).rename(headers).write_csv(path)


def frame(path, rows=None):
    return pl.read_csv(path, n_rows=rows, new_columns=list(FACTS)).rechunk()


def unlike(path, rows):
    """Cases that each take a way of their own through the provision, by lying on other sides of its thresholds."""
    usual = frame(path, 50_000).filter(pl.col("slump") <= 7, pl.col("depth") <= 4)
    limits = {"length": [6.5], "height": [14], "rate": [6.999, 15], "weight": [139.999, 150], "slag": [0, 69.999]}
    sides = {f"{key} over {limit}": pl.col(key) > limit for key, each in limits.items() for limit in each}
    ways = usual.with_columns(**sides).unique([*sides, "cement", "retarder"], keep="first", maintain_order=True)
    return ways.select(*FACTS).head(rows)


def arrays(path):
    """A NumPy array for each input. The cement is an index into CEMENTS."""
    table = frame(path).with_columns(pl.col("cement").cast(pl.Enum(CEMENTS)).to_physical())
    return {column.name: column.to_numpy().copy() for column in table}
