"""Whole designs: the examples, the handbook's limits, and properties that every design has."""

import math
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

EXAMPLES = Path(__file__).parent.parent.parent / "examples"
WALL, SLAB = EXAMPLES / "handbook-wall.toml", EXAMPLES / "handbook-slab.toml"
COLUMN = EXAMPLES.parent / "features" / "jobs" / "tributary-column.toml"


@pytest.mark.parametrize("job", sorted(EXAMPLES.glob("*.toml")), ids=lambda path: path.stem)
def test_examples_pass_but_the_one_that_shows_a_correction(draft, job):
    assert draft.check(job).verdict == ("fail" if job.stem == "buried-block" else "pass")


def test_the_draft_has_its_150_sections(draft):
    assert sum(not provision.origin for provision in draft._plan.provisions.values()) == 150


@pytest.mark.parametrize(
    ("fact", "part", "span", "governs"),
    [
        ("studs.spacing", "sheathing", 12.1, "sheathing.bending"),
        ("wales.spacing", "studs", 28.5, "studs.bending"),
        ("ties.spacing", "wales", 26.0, "wales.shear"),
    ],
)
def test_the_handbook_s_greatest_spans(draft, fact, part, span, governs):
    found = draft.solve(fact, "max", WALL, checks=[f"{part}.{mode}" for mode in ("bending", "shear", "deflection")])
    assert (round(found.value, 1), found.governed_by) == (span, governs)


POUR = {
    "form.kind": "wall",
    "form.height": "16 ft",
    "concrete": {"unit_weight": "150 pcf", "temperature": "70 F", "slump": "4 in", "cement": "I", "retarder": False},
    "concrete.slag": "0%",
    "concrete.fly_ash": "0%",
    "placement.vibration_depth": "3 ft",
}


@pytest.mark.parametrize(
    ("rating", "rate"),
    [
        (1000, 5.75),  # (1000 - 150 - 43400 / 70) * 70 / 2800
        (2000, 15),  # 1370 psf at 15 ft/h, then liquid head, 2400 psf
        (2400, None),
    ],
)
def test_the_fastest_pour(draft, rating, rate):
    assert draft.solve("placement.rate", "max", {**POUR, "form.rated_pressure": f"{rating} psf"}).value == rate


def ratios(draft, job, fact, text):
    checks = draft.check(job, facts={fact: text}).elements[0].checks
    return {
        check.name: math.inf if check.ratio is None else check.ratio for check in checks if check.demand is not None
    }


HARSHER = [
    (WALL, "placement.rate", "ft/h", 1, 20),
    (WALL, "concrete.unit_weight", "pcf", 90, 200),
    (WALL, "studs.spacing", "in", 6, 30),
    (WALL, "wales.spacing", "in", 8, 60),
    (WALL, "ties.spacing", "in", 8, 60),
    (WALL, "studs.overhang", "in", 0, 30),
    (WALL, "brace.spacing", "ft", 1, 20),
    (WALL, "wind.basic_speed", "mph", 91, 150),
    (COLUMN, "clamps.spacing", "in", 4, 40),
    (COLUMN, "form.length", "in", 18, 70),
    (SLAB, "form.thickness", "in", 4, 24),
    (SLAB, "load.expected_live", "psf", 0, 300),
    (SLAB, "joists.spacing", "in", 8, 48),
    (SLAB, "stringers.spacing", "in", 24, 144),
    (SLAB, "shores.spacing", "in", 24, 144),
    (SLAB, "form.height", "ft", 9, 30),
]
# More concrete pressure is the capacity of the first; a thicker slab shortens the shore of the second.
EASED = {"form.wind_on_members": ("placement.rate", "concrete.unit_weight"), "shores.slenderness": ("form.thickness",)}


@pytest.mark.parametrize(("job", "fact", "unit", "low", "high"), HARSHER, ids=lambda each: getattr(each, "stem", each))
@settings(max_examples=12)
@given(data=st.data())
def test_more_load_or_a_longer_span_never_lowers_a_ratio(draft, job, fact, unit, low, high, data):
    numbers = sorted(data.draw(st.lists(st.integers(low * 4, high * 4), min_size=2, max_size=2, unique=True)))
    less, more = (ratios(draft, job, fact, f"{number / 4} {unit}") for number in numbers)
    lowered = [name for name in less if more[name] < less[name] * (1 - 1e-9) and fact not in EASED.get(name, ())]
    assert lowered == []


@pytest.mark.parametrize(
    ("job", "fact", "goal"),
    [
        (WALL, "placement.rate", "max"),
        (WALL, "concrete.temperature", "min"),
        (WALL, "ties.spacing", "max"),
        (WALL, "anchor.weight", "min"),
        (COLUMN, "clamps.spacing", "max"),
        (SLAB, "shores.spacing", "max"),
    ],
    ids=lambda each: getattr(each, "stem", each),
)
@settings(max_examples=4)
@given(weight=st.integers(120, 150), units=st.sampled_from(["us", "si"]))
def test_a_solved_limit_passes_and_a_step_beyond_fails(draft, job, fact, goal, weight, units):
    facts = {"concrete.unit_weight": f"{weight} pcf"}
    found = draft.solve(fact, goal, job, facts=facts, units=units)
    step = 10 ** (math.floor(math.log10(found.value)) - 3) * (1 if goal == "max" else -1)

    def failing(number):
        report = draft.check(job, facts={**facts, fact: f"{number:.10g} {found.unit}"})
        return [check.name for check in report.elements[0].checks if check.status == "fail"]

    assert failing(found.value) == []
    assert found.governed_by in failing(found.value + step)


@pytest.mark.parametrize("job", [WALL, SLAB, COLUMN], ids=lambda path: path.stem)
def test_a_fact_with_no_default_is_asked_for_when_a_check_needs_it(draft, job):
    """Facts that only refine a design, by being given, are the exceptions."""
    refining = {
        "design.deflection_ratio", "joists.lateral_restraint", "wind.shoring_force", "form.thickness", "form.length",
    }  # fmt: skip
    whole = draft.check(job).elements[0]
    for fact in whole._result.element.facts.keys() - refining:
        if draft._plan.steps[fact].default is None:
            without = draft.check(job, facts={fact: None}).elements[0]
            for before, after in zip(whole.checks, without.checks, strict=True):
                assert after == before or fact in after.missing or before.status == "attested", (fact, after)
