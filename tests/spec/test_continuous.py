"""Whole walls, columns and slabs under the continuous method, against the second calculation of `influence`."""

import shutil
import tomllib
from itertools import accumulate
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import waler
from spec.influence import Beam, butt_reaction, worst_of

ROOT = Path(__file__).parent.parent.parent
WALL, SLAB, COLUMN = (
    tomllib.loads((ROOT / "examples" / f"{name}.toml").read_text("utf-8"))
    for name in ("handbook-wall", "handbook-slab", "column")
)
del COLUMN["clamps"]["positions"]  # the figures below are for evenly spaced clamps
COLUMN["clamps"]["spacing"], COLUMN["battens"]["spans"] = "12 in", 3
PSI, PCI = 1 / 144, 1 / 1728
"""What a psf and a pcf are in inches."""
WALL_PRESSURE = 720 * PSI  # 1.2 x (150 + 9000 x 4 / 80) psf
STUD_EI = 1_440_000 * 1.5 * 3.5**3 / 12

spans = st.integers(1, 4)
overhangs = st.sampled_from([0, 0, 5, 14])


def checked(spec, job, facts):
    """Each check that has a ratio, by name."""
    facts = {name: inches(value) if isinstance(value, float | list) else value for name, value in facts.items()}
    element = spec.check(job, facts={"design.analysis": "continuous", **facts}).to_dict()["elements"][0]
    return {each["name"]: each for each in element["checks"] if each["ratio"] is not None}


def inches(value):
    return ", ".join(map(str, np.atleast_1d(value))) + " in"


def agree(checks, expected):
    """The trial placings can miss a peak by a little, so the engine may be that much higher, but hardly lower."""
    for name, figure in expected.items():
        assert 0.998 * figure <= checks[name]["demand"] <= 1.01 * figure, name


def bending(part, effects):
    return {f"{part}.bending": effects.moment / 12, f"{part}.shear": effects.shear}


def equal_spans(solve, span, count, overhang, depth, bearing):
    """The worse of a piece with the overhang and one without."""
    supports = [overhang + span * each for each in range(count + 1)]
    return worst_of(solve(Beam(supports, supports[-1], depth, bearing, start)) for start in {0, overhang})


def uniform(dead, live=0.0):
    return lambda beam: beam.spread(lambda places: dead + 0 * places, live)


def layout(**members):
    names = ("spacing", "spans", "overhang")
    return {
        f"{part}.{name}": value if name == "spans" else float(value)
        for part, values in members.items()
        for name, value in zip(names, values, strict=False)
    }


@settings(max_examples=12)
@given(st.integers(6, 20), st.integers(14, 30), st.integers(14, 40), spans, spans, overhangs, overhangs)
def test_a_wall_on_equal_spans(draft, studs, wales, ties, stud_spans, wale_spans, stud_overhang, wale_overhang):
    facts = layout(studs=(studs, stud_spans, stud_overhang), wales=(wales, wale_spans, wale_overhang), ties=(ties,))
    checks = checked(draft, WALL, facts)

    load = WALL_PRESSURE * studs
    stud = equal_spans(uniform(load), wales, stud_spans, stud_overhang, 3.5, 3)
    reaction = max(*stud.reactions, load * wales)
    wale = equal_spans(lambda beam: beam.row(studs, reaction), ties, wale_spans, wale_overhang, 3.5, 3)
    tie = max(*wale.reactions, butt_reaction(ties, studs, reaction))
    agree(checks, bending("studs", stud) | bending("wales", wale))
    agree(checks, {"studs.bearing": reaction / 4.5, "wales.bearing": tie / 9, "ties.tension": tie})
    agree(checks, {"studs.deflection": max(stud.sags) / STUD_EI, "wales.deflection": max(wale.sags) / (2 * STUD_EI)})


POURS = [
    # The facts, then the pressure at the surface and the greatest pressure, in psf. Full head is 145 x 12 = 1740 psf.
    ({}, 0, 720),
    ({"concrete.slump": "8 in"}, 0, 1740),
    ({"placement.pumped_from_base": True}, 435, 2175),
    ({"pressure.vibration_allowance": "200 psf"}, 200, 920),
    ({"pressure.measured": "2000 psf", "pressure.expansion_allowance": "100 psf"}, 360, 2100),
]


@settings(max_examples=7)
@given(st.integers(2, 14), st.lists(st.integers(12, 26), min_size=2, max_size=5), st.sampled_from(POURS))
def test_a_wall_on_positions_at_every_level_of_fill(draft, lowest, gaps, pour):
    rows, (facts, surface, limit) = list(accumulate([lowest, *gaps])), pour
    checks = checked(draft, WALL, facts | {"wales.spacing": None, "wales.positions": rows})

    def filled_to(level):
        return lambda places: (
            12 * np.minimum(surface * PSI + 145 * PCI * (level - places), limit * PSI) * (places < level)
        )

    beam = Beam(rows, 144, 3.5, 3)
    stud = worst_of(beam.spread(filled_to(level)) for level in range(2, 145, 2))
    wale = Beam([0, 24, 48, 72], 72, 3.5, 3).row(12, max(stud.reactions))
    agree(checks, bending("studs", stud) | bending("wales", wale) | {"ties.tension": max(wale.reactions)})
    ratio = max(stud.sags / STUD_EI / (np.array(gaps) / 240))
    assert checks["studs.deflection"]["ratio"] == pytest.approx(ratio, rel=0.01)


@settings(max_examples=8)
@given(
    st.lists(st.integers(6, 15), min_size=9, max_size=12), st.lists(st.integers(12, 24), min_size=2, max_size=3), spans
)
def test_wales_on_positions_with_a_joint_over_any_tie(draft, stud_gaps, tie_gaps, count):
    studs = np.array(list(accumulate([0, *stud_gaps])), float)
    length = studs[-1]
    ties = 3.3 + np.array(list(accumulate([0, *tie_gaps]))) * (length - 9) / sum(tie_gaps)
    facts = {"studs.spacing": None, "ties.spacing": None, "studs.positions": list(studs), "ties.positions": list(ties)}
    checks = checked(
        draft, WALL, facts | {"form.length": float(length), "form.thickness": "8 in", "wales.spans": count}
    )

    pressure = (
        checks["studs.bending"]["demand"] * 12 / (0.1 * 28**2)
    )  # of the heaviest stud, whatever the edition gives
    widths = np.diff([0, *(studs[1:] + studs[:-1]) / 2, length])
    loads, last = 1.1 * 28 * pressure * widths / max(widths), len(tie_gaps)
    assert pressure == pytest.approx(WALL_PRESSURE * max(widths))
    pieces = [Beam(ties, length, 3.5, 3).points(studs, loads)]
    for first in range(last - count + 1):
        start, end = ties[first] if first else 0, ties[first + count] if first + count < last else length
        on = (studs >= start) & (studs <= end)
        pieces.append(Beam(ties[first : first + count + 1], end, 3.5, 3, start).points(studs[on], loads[on]))
    agree(checks, {"wales.bending": max(each.moment for each in pieces) / 12})
    agree(checks, {"wales.shear": max(each.shear for each in pieces)})
    assert checks["ties.tension"]["demand"] >= 0.999 * max(max(each.reactions) for each in pieces)


@settings(max_examples=10)
@given(st.integers(12, 24), st.integers(36, 72), st.integers(36, 72), spans, spans, overhangs, st.sampled_from([3, 8]))
def test_a_slab_with_patterned_live_load(
    draft, joists, stringers, shores, joist_spans, stringer_spans, overhang, thickness
):
    facts = layout(joists=(joists, joist_spans), stringers=(stringers, stringer_spans, overhang), shores=(shores,))
    checks = checked(draft, SLAB, facts | {"form.thickness": float(thickness)})

    dead = (150 * thickness / 12 + 5) * PSI
    live = max(50 * PSI, 100 * PSI - dead)
    sheathing = equal_spans(uniform(12 * dead, 12 * live), joists, 3, 0, 0, 1.5)
    joist = equal_spans(uniform(dead * joists, live * joists), stringers, joist_spans, 0, 5.5, 3.5)
    total = max(*joist.reactions, (dead + live) * joists * stringers)
    moving = max(*joist.live_reactions, live * joists * stringers)
    stringer = equal_spans(
        lambda beam: beam.row(joists, total - moving, moving), shores, stringer_spans, overhang, 5.5, 3.5
    )
    shore = max(*stringer.reactions, butt_reaction(shores, joists, total))
    agree(checks, bending("sheathing", sheathing) | bending("joists", joist) | bending("stringers", stringer))
    agree(checks, {"shores.bearing": shore / 3.5**2, "lacing.axial": 0.02 * 6 * shore})


@settings(max_examples=6)
@given(st.integers(18, 30), st.integers(4, 6))
def test_the_clamps_of_a_column(draft, side, battens):
    facts = {"form.length": float(side), "form.thickness": float(side), "battens.spacing": float(battens)}
    facts |= {"clamps.span": side + 10.0, "pressure.measured": "1000 psf", "clamps.size": "4x4", "clamps.plies": 1}
    checks = checked(draft, COLUMN, facts | {"clamps.washer": "3 in"})

    clamp = Beam([0, side + 10], side + 10, 3.5, 3).row(battens, 1.1 * 12 * battens * 1000 * PSI, margin=5)
    agree(checks, bending("clamps", clamp) | {"clamps.tension": max(clamp.reactions)})


FORMS = [(WALL, "studs", "ties", "wales"), (SLAB, "joists", "shores", "stringers"), (COLUMN, "battens", None, None)]


@settings(max_examples=24)
@given(
    st.sampled_from(FORMS),
    st.integers(4, 16),
    st.floats(0, 1.5),
    st.sampled_from([1, 2, 3, 2.5]),
    spans,
    overhangs,
    st.booleans(),
)
def test_no_first_is_worse_than_leaving_it_out(draft, form, spacing, share, multiple, count, overhang, one_piece):
    job, carried, support, carrier = form
    facts = {f"{carried}.spacing": float(spacing)}
    if carrier:
        span = max(spacing * multiple, 8.0)
        facts |= {f"{support}.spacing": float(span), f"{carrier}.spans": count, f"{carrier}.overhang": float(overhang)}
        if one_piece and job is WALL:
            facts["form.length"] = max(overhang + span * count + 1.0, 12.0)
    worst = checked(draft, job, facts)
    fixed = checked(draft, job, facts | {f"{carried}.first": round(share * spacing, 3)})
    assert fixed.keys() == worst.keys()
    for name, check in fixed.items():
        assert check["ratio"] <= worst[name]["ratio"] * 1.001, name


BIG_BAYS = {"stringers.spacing": "12 ft", "shores.spacing": "12 ft", "form.length": "200 ft", "form.width": "100 ft"}


def test_an_edition_that_reduces_live_load_for_the_continuous_area_cannot_pass(tmp_path):
    """A copy of the draft that reads shores.tributary_area, which is 144 sq ft of deck made larger by continuity."""
    copy = shutil.copytree(ROOT / "spec" / "editions" / "draft-as-printed", tmp_path / "copy")
    for path, old, new in (
        (copy / "edition.waler", "edition draft-as-printed", "edition copy"),
        (copy / "07" / "7.1.3.3.waler", "let A = part.loaded_area", "let A = part.tributary_area"),
    ):
        path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    report = waler.load("copy", tmp_path).check(SLAB, facts=BIG_BAYS | {"design.analysis": "continuous"}).to_dict()
    statuses = {each["name"]: each["status"] for each in report["elements"][0]["checks"]}
    assert statuses["shores.short_load"] == "undetermined"
