"""Facts that cannot all be true never pass, and never do better than the facts that could be."""

import math
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

EXAMPLES = Path(__file__).parent.parent.parent / "examples"
WALL, SLAB, DEADMAN = (EXAMPLES / f"{name}.toml" for name in ("handbook-wall", "handbook-slab", "deadman"))
COLUMN, FRAME = (EXAMPLES.parent / "features" / "jobs" / f"tributary-{name}.toml" for name in ("column", "eight-story"))
few = settings(max_examples=12)


def checked(spec, job, facts):
    return spec.check(job, facts=facts).elements[0]


def assert_no_better(spec, job, impossible, possible, part):
    claimed, real = (
        {check.name: check.ratio for check in checked(spec, job, facts).checks if check.demand is not None}
        for facts in (impossible, possible)
    )
    names = [name for name in real if name.startswith(part) and real[name] is not None]
    assert names
    assert [name for name in names if claimed[name] < real[name] * (1 - 1e-9)] == []


@pytest.mark.parametrize(
    ("job", "part", "spacing", "sides"),
    [
        (WALL, "sheathing", "studs.spacing", ["form.length"]),
        (WALL, "studs", "wales.spacing", ["form.height"]),
        (WALL, "wales", "ties.spacing", ["form.length"]),
        (COLUMN, "battens", "clamps.spacing", ["form.height"]),
        (SLAB, "sheathing", "joists.spacing", ["form.length", "form.width"]),
        (SLAB, "joists", "stringers.spacing", ["form.length", "form.width"]),
        (SLAB, "stringers", "shores.spacing", ["form.length", "form.width"]),
    ],
    ids=lambda each: getattr(each, "stem", each if isinstance(each, str) else ""),
)
@settings(max_examples=6)
@given(span=st.integers(12, 60), fitting=st.integers(1, 2), spare=st.floats(0, 0.95), extra=st.integers(1, 4))
def test_stating_more_spans_than_fit_lowers_no_ratio(draft, job, part, spacing, sides, span, fitting, spare, extra):
    facts = {spacing: f"{span} in"} | dict.fromkeys(sides, f"{span * (fitting + spare):.3f} in")
    stated, real = (facts | {f"{part}.spans": spans} for spans in (fitting + extra, fitting))
    assert_no_better(draft, job, stated, real, part)


@few
@given(side=st.integers(18, 48), plies=st.integers(1, 2), flat=st.booleans(), short=st.floats(0.1, 12))
def test_a_clamp_span_inside_the_form_is_no_better_than_none(draft, side, plies, flat, short):
    over_battens = side + 2 * (0.75 + (1.5 * plies if flat else 3.5))
    facts = {"form.length": f"{side} in", "battens.plies": plies, "battens.flat": flat}
    assert_no_better(draft, COLUMN, facts | {"clamps.span": f"{over_battens - short:.2f} in"}, facts, "clamps")


@few
@given(sides=st.tuples(*[st.integers(2, 8)] * 3), density=st.integers(166, 1500) | st.integers(2, 19))
def test_a_block_that_is_not_concrete_never_passes(draft, sides, density):
    facts = {f"anchor.{name}": f"{side} ft" for name, side in zip(("length", "width", "height"), sides, strict=True)}
    facts |= {"brace.tension": "1 lb", "brace.compression": "1 lb"}
    volume = math.prod(sides)
    assert checked(draft, DEADMAN, facts | {"anchor.weight": f"{150 * volume} lb"}).verdict == "pass"
    assert checked(draft, DEADMAN, facts | {"anchor.weight": f"{density * volume} lb"}).verdict == "incomplete"


@few
@given(floors=st.integers(1, 40), story=st.integers(8, 16))
def test_a_schedule_takes_its_wind_at_the_top_floor(draft, floors, story):
    facts = {"form.kind": "slab", "form.height": f"{story} ft", "shoring.floors": floors, "wind.exposure": "C"}
    expected = 2.01 * (max(floors * story, 15) / 900) ** (2 / 9.5)  # ASCE 7-05 Table 6-3, note 2
    assert draft.evaluate("wind.exposure_coefficient", facts).value == pytest.approx(expected)


@few
@given(floors=st.integers(1, 30), shored=st.integers(1, 4), cycle=st.integers(4, 30), age=st.integers(1, 4))
def test_the_load_lasts_as_long_as_the_busiest_set_of_shores_is_in_use(draft, floors, shored, cycle, age):
    # The first set goes under floors 0, shored, 2 x shored and so on, and comes out once `shored` floors are cast.
    days = sum((floor + shored - 1) * cycle + age - floor * cycle for floor in range(0, floors, shored))
    schedule = {
        "floors": floors,
        "shored_levels": shored,
        "cycle_time": f"{cycle} days",
        "stripping_age": f"{age} days",
    }
    facts = {"form.kind": "slab", "lumber.load_duration": "1 h", "shoring": schedule}
    assert draft.evaluate("lumber.duration_factor", facts).value == (1.25 if days <= 7 else 1.15 if days <= 60 else 1)


# A job, a fact, its unit, and a range in which it contradicts the rest of that job.
CONTRADICTIONS = [
    (WALL, "form.length", "in", 2, 23),
    (WALL, "ties.working_load", "lb", 7500, 100_000),
    (WALL, "anchor.attachment_offset", "ft", 4.1, 100),
    (WALL, "brace.attachment_height", "ft", 12.1, 100),
    (WALL, "brace.angle", "deg", 5, 50),
    (WALL, "studs.depth", "in", 4.1, 30),
    (WALL, "lumber.minimum_modulus", "psi", 1_000_000, 1_500_000),
    (COLUMN, "battens.overhang", "in", 133, 240),
    (SLAB, "form.depth", "in", 0.5, 10),
    (SLAB, "form.weight", "psf", 1, 2.4),
    (SLAB, "shores.width", "in", 4.1, 30),
    (FRAME, "form.duration", "days", 1, 59),
    (FRAME, "form.top_elevation", "ft", 1, 19),
]


@pytest.mark.parametrize(("job", "fact", "unit", "low", "high"), CONTRADICTIONS, ids=lambda x: getattr(x, "stem", x))
@settings(max_examples=4)
@given(data=st.data())
def test_a_contradiction_never_passes(draft, job, fact, unit, low, high, data):
    assert checked(draft, job, {fact: f"{data.draw(st.floats(low, high)):.2f} {unit}"}).verdict != "pass"


@pytest.mark.parametrize(
    "head", ["adopts formwork\nadopts nds sections 2.3.2", "adopts formwork\nadopts consistency sections 5"]
)
def test_the_least_load_duration_needs_no_other_standard(toy, head):
    facts = {"form.kind": "slab", "lumber.load_duration": "4 days", "stripping.age": "21 days"}
    assert toy("", head=head).evaluate("lumber.counted_duration", facts).value == pytest.approx(21)


def test_an_edition_that_adopts_the_handbook_has_the_conflicts(toy):
    standards = "".join(
        f"adopts {name}\n" for name in ("formwork", "asce37-02", "asce7-05", "handbook", "nds", "multistory")
    )
    spec = toy("", head=standards + "adopts draft sections 4.1, 5, 6, 7, 8, 9, 21")
    assert checked(spec, DEADMAN, {}).verdict == "pass"
    assert checked(spec, DEADMAN, {"anchor.weight": "9000 lb"}).verdict == "incomplete"
