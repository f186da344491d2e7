"""The provision written directly in Polars, from one CSV file to another, with no check on its inputs."""

import sys

import polars as pl

slump, depth, length, height, rate, temperature, weight, slag, ash, cement, retarder = map(pl.nth, range(11))
wall, head = length > 6.5, weight * height
weight_factor = (
    pl.when(weight < 140).then(((1 + weight / 145) / 2).clip(0.8)).when(weight > 150).then(weight / 145).otherwise(1.0)
)
chemistry_factor = (
    pl.when((cement != "other") & (slag == 0) & (ash == 0))
    .then(pl.when(retarder).then(1.2).otherwise(1.0))
    .when((slag < 70) & (ash < 40))
    .then(pl.when(retarder).then(1.4).otherwise(1.2))
    .otherwise(pl.when(retarder).then(1.5).otherwise(1.4))
)
rise = pl.when(wall & ((height > 14) | (rate >= 7))).then(43400 + 2800 * rate).otherwise(9000 * rate)
limited = pl.min_horizontal(weight_factor * (chemistry_factor * (150 + rise / temperature)).clip(600), head)
pressure = pl.when((slump > 7) | (depth > 4) | (wall & (rate > 15))).then(head).otherwise(limited)

pl.scan_csv(sys.argv[1]).with_columns(pressure=pressure).sink_csv(sys.argv[2])
