"""Leaving out any one fact either changes nothing, or gives needs_input and names it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st


def amounts(unit, low, high, *edges):
    numbers = st.floats(low, high).map(lambda number: round(number, 2))
    return (numbers | st.sampled_from(edges) if edges else numbers).map(lambda number: f"{number} {unit}")


POURS = st.fixed_dictionaries(
    {
        "form.kind": st.sampled_from(["wall", "column"]),
        "form.height": amounts("ft", 2, 30, 14),
        "form.rated_pressure": amounts("psf", 600, 2000),
        "concrete.unit_weight": amounts("pcf", 80, 180, 140, 150),
        "concrete.slump": amounts("in", 1, 9, 7),
        "concrete.temperature": amounts("F", 40, 95),
        "concrete.cement": st.sampled_from(["I", "III", "V", "IL"]),
        "concrete.slag": amounts("%", 0, 80, 0, 70),
        "concrete.fly_ash": amounts("%", 0, 50, 0, 40),
        "concrete.retarder": st.booleans(),
        "placement.rate": amounts("ft/h", 0.5, 18, 7, 15),
        "placement.vibration_depth": amounts("ft", 1, 5, 4),
    }
)
WINDS = st.fixed_dictionaries(
    {
        "form.kind": st.sampled_from(["wall", "column"]),
        "form.height": amounts("ft", 8, 22, 20),
        "form.length": amounts("ft", 7, 50),
        "form.duration": amounts("weeks", 1, 7, 6),
        "wind.basic_speed": amounts("mph", 80, 95, 90),
        "wind.exposure": st.sampled_from("BCD"),
        "wind.accelerated": st.booleans(),
    }
)
BLOCKS = st.fixed_dictionaries(
    {
        "design.method": st.sampled_from(["ASD", "LRFD"]),
        "brace.tension": amounts("lb", 10, 5000),
        "brace.compression": amounts("lb", 10, 5000),
        "brace.angle": amounts("deg", 20, 70),
        "anchor.kind": st.sampled_from(["surface", "cast_in_ground"]),
        "anchor.weight": amounts("lb", 500, 9000),
        "anchor.length": amounts("ft", 2, 6),
        "anchor.width": amounts("ft", 2, 6),
        "anchor.height": amounts("ft", 1, 4),
        "anchor.surface": st.sampled_from(["gravel", "fine sand"]),
        "soil.kind": st.sampled_from(["granular", "cohesive"]),
        "soil.friction_angle": amounts("deg", 25, 40),
        "soil.unit_weight": amounts("pcf", 90, 130),
    }
)


@pytest.mark.parametrize(
    ("names", "jobs"),
    [
        (["pressure.max", "form.pressure_rating"], POURS),
        (["wind.generic_wall_force"], WINDS),
        (["anchor.uplift", "anchor.overturning", "anchor.sliding", "anchor.sliding_across"], BLOCKS),
    ],
)
@given(data=st.data())
def test_one_fact_left_out(draft, names, jobs, data):
    facts = data.draw(jobs)
    for name in names:
        whole = draft.evaluate(name, facts)
        assert whole.status != "needs_input"
        for left_out in facts:
            answer = draft.evaluate(name, {**facts, left_out: None})
            if answer.status == "needs_input":
                assert answer.missing == [left_out]
            else:
                assert (answer.status, answer.value) == (whole.status, whole.value), left_out
