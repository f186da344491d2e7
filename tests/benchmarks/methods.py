"""Measures how far the continuous method differs from the tributary one, on seeded designs at their limit."""

import argparse
import random
from bisect import bisect_left
from itertools import accumulate
from statistics import mean, median, quantiles
from typing import NamedTuple

import waler

SPEC = waler.load()
SPECIES = ("Douglas Fir-Larch", "Southern Pine", "Spruce-Pine-Fir", "Hem-Fir")
TIES = (2250, 3000, 3750, 4500, 6000, 9000, 12000)
"""Working loads in lb, of which the least that passes is taken."""
AT_THE_LIMIT = 0.95
OFFSETS = 12
CONTINUOUS = {"design.analysis": "continuous"}


class Kind(NamedTuple):
    parts: tuple[str, ...]
    """Each rests on the next."""
    load: str
    """On the last of them."""


WALL = Kind(("sheathing", "studs", "wales", "ties"), "ties.load")
SLAB = Kind(("sheathing", "joists", "stringers", "shores"), "shores.load")


def common(chance, kind):
    return {
        "design.method": "ASD",
        "form.duration": "2 weeks",
        "concrete.unit_weight": "150 pcf",
        "lumber.species": chance.choice(SPECIES),
        "lumber.grade": "No. 2",
        "lumber.moisture": "15%",
        "lumber.load_duration": "7 days",
        "sheathing.material": "Plyform Class I",
        "sheathing.thickness": chance.choice(("5/8 in", "3/4 in")),
        "sheathing.face_grain": "parallel to span",
        **{f"{part}.spans": 3 for part in kind.parts[:3]},
    }


def wall(chance):
    return common(chance, WALL) | {
        "form.kind": "wall",
        "form.height": f"{chance.randint(8, 18)} ft",
        "form.length": "40 ft",
        "form.thickness": "12 in",
        "concrete.slump": "4 in",
        "concrete.temperature": f"{chance.randint(50, 90)} degF",
        "concrete.cement": "I",
        "concrete.slag": "0%",
        "concrete.fly_ash": "0%",
        "concrete.retarder": False,
        "placement.rate": f"{chance.uniform(2, 7):.1f} ft/h",
        "placement.vibration_depth": "3 ft",
        "studs.size": chance.choice(("2x4", "2x4", "2x6")),
        "studs.lateral_restraint": "yes: nailed to the sheathing",
        "wales.size": chance.choice(("2x4", "2x6")),
        "wales.plies": 2,
        "wales.lateral_restraint": "yes: held by the studs and the ties",
        "ties.working_load": f"{TIES[-1]} lb",
        "ties.washer": "4 in",
    }


def slab(chance):
    return common(chance, SLAB) | {
        "form.kind": "slab",
        "form.height": f"{chance.randint(9, 12)} ft",
        "form.length": "60 ft",
        "form.width": "40 ft",
        "form.thickness": f"{chance.randint(5, 14)} in",
        "form.weight": "8 psf",
        "placement.motorized_carts": chance.random() < 0.25,
        "joists.size": chance.choice(("2x4", "4x4", "2x6", "2x8")),
        "joists.lateral_restraint": "yes: nailed to the sheathing",
        "stringers.size": chance.choice(("4x4", "4x6", "4x8")),
        "stringers.lateral_restraint": "yes: held by the joists",
        "shores.size": "4x4",
        "shores.weak_axis_supports": 1,
        "shores.strong_axis_supports": 1,
    }


class Checked:
    """`ratio` is the greatest among some parts, and infinite if a check of theirs is open or fails with none."""

    def __init__(self, job, parts):
        (self.element,) = SPEC.check(job).elements
        checks = [each for each in self.element.checks if each.name.partition(".")[0] in parts]
        self.ratios = {each.name: each.ratio for each in checks if each.ratio is not None}
        sound = all(each.name in self.ratios or each.status in ("pass", "not_applicable") for each in checks)
        self.ratio = max(self.ratios.values()) if sound else float("inf")

    def value(self, name):
        return self.element.values[name]["value"]


def designed(job, kind):
    """Each spacing in turn is the most whole inches that passes. None if the design is not then at its limit."""
    job, inches = job | {f"{part}.spacing": "12 in" for part in kind.parts[1:]}, {}
    for count, part in enumerate(kind.parts[1:], 1):
        settled = kind.parts[: count + (count == 3)]
        tried = range(inches[kind.parts[1]] if count == 3 else 6, 25 if count == 1 else 97)

        def fails(spacing, job=job, part=part, settled=settled):
            return Checked(job | {f"{part}.spacing": f"{spacing} in"}, settled).ratio > 1

        if not (passing := bisect_left(tried, True, key=fails)):
            return None
        inches[part] = tried[passing - 1]
        job = job | {f"{part}.spacing": f"{inches[part]} in"}
    if kind is WALL:
        load = Checked(job, kind.parts).value(kind.load)
        job["ties.working_load"] = f"{next(each for each in TIES if each >= load)} lb"
    return (job, inches) if AT_THE_LIMIT <= Checked(job, kind.parts).ratio <= 1 else None


def compared(job, inches, kind):
    _, carried, carrier, support = kind.parts
    tributary, worst = Checked(job, kind.parts), Checked(job | CONTINUOUS, kind.parts)
    span = inches[support]
    one_length = job | {
        "form.length": f"{3 * span} in",
        f"{support}.positions": f"0, {span}, {2 * span}, {3 * span} in",
    }
    firsts = (f"{inches[carried] * step / OFFSETS:.4f} in" for step in range(OFFSETS))
    return {
        "worst": worst.ratio,
        "best": min(Checked(one_length | {f"{carried}.first": first}, kind.parts).ratio for first in firsts),
        "shear": worst.ratios[f"{carrier}.shear"] / tributary.ratios[f"{carrier}.shear"],
        "moment": worst.ratios[f"{carrier}.bending"] / tributary.ratios[f"{carrier}.bending"],
        "load": worst.value(kind.load) / tributary.value(kind.load),
    }


def rows_at(count, height, knee, grading):
    """Heights in inches. The gaps vary as the full form's pressure to the power of minus `grading`."""
    weights = list(accumulate(min(max((height - inch) / knee, 0.2), 1) ** grading for inch in range(height)))
    return [bisect_left(weights, weights[-1] * (row + 0.35) / (count - 0.3)) for row in range(count)]


def graded(job, inches):
    """The fewest rows that pass under the real pressure, evenly spaced and graded, with all else as it was."""
    height = 12 * int(job["form.height"].split()[0])
    knee = Checked(job, WALL.parts).value("pressure.max") / 150 * 12
    job = {name: value for name, value in job.items() if name != "wales.spacing"}

    def with_rows(count, grading):
        positions = ", ".join(map(str, rows_at(count, height, knee, grading)))
        return Checked(job | {"wales.positions": f"{positions} in"}, WALL.parts)

    def fewest(grading):
        counts = range(3, height // 6)
        place = bisect_left(counts, True, key=lambda count: with_rows(count, grading).ratio <= 1)
        return counts[place] if place < len(counts) else None

    if not (even := fewest(0)):
        return {}
    reactions = with_rows(even, 0).value("studs.reactions")
    return {
        "idle": 1 - mean(reactions) / max(reactions),
        "even": even / (height / inches["wales"]),
        "saved": 1 - min(filter(None, (even, fewest(0.5), fewest(1)))) / even,
    }


def sample(draw, kind, count, seed):
    chance, found = random.Random(seed), []
    while len(found) < count:
        if design := designed(draw(chance), kind):
            found.append(
                compared(*design, kind) | (graded(*design) if kind is WALL and len(found) < count // 3 else {})
            )
    return found


FIGURES = {
    "worst": "Greatest ratio, at the worst placing",
    "best": "Greatest ratio, at the best placing",
    "shear": "Shear in a wale or a stringer, continuous over tributary",
    "moment": "Its moment, likewise",
    "load": "Load on a tie or a shore, likewise",
    "even": "Evenly spaced rows that pass, over those of the tributary design",
    "idle": "Share of those rows' capacity that is idle",
    "saved": "Share of those rows that grading saves",
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=150, help="designs of each kind (150)")
    parser.add_argument("--seed", type=int, default=347)
    options = parser.parse_args()
    walls, slabs = (sample(draw, kind, options.count, options.seed) for draw, kind in ((wall, WALL), (slab, SLAB)))
    print("| Figure | Of | Least | Lowest tenth | Median | Greatest | Over 1 |\n|---|---|---|---|---|---|---|")
    for name, label in FIGURES.items():
        for kind, found in (("walls", walls), ("slabs", slabs)):
            if figures := [each[name] for each in found if name in each]:
                spread = min(figures), quantiles(figures, n=10, method="inclusive")[0], median(figures), max(figures)
                over = f"{mean(each > 1 for each in figures):.0%}" if name in ("worst", "best") else ""
                print(f"| {label} | {len(figures)} {kind} |", *(f"{each:.2f} |" for each in spread), over, "|")


if __name__ == "__main__":
    main()
