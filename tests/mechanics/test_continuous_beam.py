"""The continuous beam: against textbook coefficients, against PyNiteFEA, and against fixed placings of its loads."""

import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from Pynite import FEModel3D

from waler.mechanics.beam import Spread
from waler.mechanics.beam_procedure import CONTINUOUS_BEAM
from waler.mechanics.continuous import Loads, Member
from waler.mechanics.procedure import Refused


def arguments(supports, length=None, stiffness=1.0, **named):
    named |= {"supports": supports, "length": length or supports[-1], "stiffness": stiffness}
    given = (named.pop(slot.name, () if slot.is_list else 0.0) for slot in CONTINUOUS_BEAM.parameters)
    found = [tuple(each) if isinstance(each, list | tuple) else each for each in given]
    assert not named
    return found


def beam(*given, **named):
    return CONTINUOUS_BEAM.function(*arguments(*given, **named))


def test_the_arguments_are_a_member_and_its_loads():
    assert tuple(slot.name for slot in CONTINUOUS_BEAM.parameters) == Member._fields + Loads._fields


@pytest.mark.parametrize(
    ("spans", "loads", "reactions", "moment", "shear", "deflection"),
    [
        (1, {"uniform": 1}, [0.5, 0.5], 1 / 8, 0.5, 5 / 384),
        (2, {"uniform": 1}, [3 / 8, 10 / 8, 3 / 8], 1 / 8, 5 / 8, 1 / 184.6),
        (3, {"uniform": 1}, [0.4, 1.1, 1.1, 0.4], 1 / 10, 0.6, 1 / 145.3),
        (3, {"live": 1}, [0.45, 1.2, 1.2, 0.45], 7 / 60, 37 / 60, 1 / 100.8),
        (1, {"uniform": 1, "fixed_ends": 1}, [0.5, 0.5], 1 / 12, 0.5, 1 / 384),
        (1, {"points_at": [0.5], "points": [1]}, [0.5, 0.5], 1 / 4, 0.5, 1 / 48),
        (1, {"spread_at": [0, 1], "spread": [0, 1]}, [1 / 6, 1 / 3], 1 / (9 * 3**0.5), 1 / 3, 0.006522),
    ],
)
def test_the_coefficients_of_the_beam_tables(spans, loads, reactions, moment, shear, deflection):
    found = beam(list(range(spans + 1)), **loads)
    assert found["reactions"] == pytest.approx(reactions)
    assert (found["moment"], found["shear"]) == pytest.approx((moment, shear))
    assert found["deflection"] == pytest.approx(deflection, rel=1e-3)


def test_a_row_of_loads_at_its_worst():
    """Two loads a span, at the quarter points, fix each end with 3PL/16; over three spans that is 1.2 times as much."""
    found = beam([0, 24, 48, 72], row=1, row_spacing=12)
    assert (found["moment"], max(found["reactions"])) == pytest.approx((1.2 * 3 / 16 * 24, 2.225), rel=1e-3)


@pytest.mark.parametrize(("place", "share"), [(0.5, 0), (1, 0), (2, 0.25), (4, 0.75), (5, 1), (8, 1)])
def test_a_load_near_a_support_counts_in_part(place, share):
    """The face is at 1 and the depth is 4. The far end takes place / 100 of the load, which is never left out."""
    found = beam([0, 100], points_at=[place], points=[1], depth=4, bearing=2)
    assert found["shear"] == pytest.approx(max(share * (1 - place / 100), place / 100))


def test_spread_load_near_a_support_is_left_out():
    assert beam([0, 100], uniform=1, depth=4, bearing=2)["shear"] == pytest.approx(50 - 5)


def test_an_overhang_lifts_the_far_support():
    found = beam([0, 2], length=5, live=1)
    assert found["least_reactions"][0] == pytest.approx(-3 * 1.5 / 2)
    assert found["tip_deflections"] == pytest.approx([0, 3**3 * (3 * 3 + 4 * 2) / 24])


def test_a_length_without_the_overhang_is_not_eased_by_it():
    """With its overhang the span has a moment of 1.758, and the support 0.5. Without, it has wL^2 / 8."""
    assert beam([1, 5], uniform=1)["moment"] == pytest.approx(1.875**2 / 2)
    assert beam([1, 5], uniform=1, without_overhangs=1)["moment"] == pytest.approx(2)


def test_a_tip_that_only_lifts_does_not_sag():
    """The tip of an overhang moves w a (3a^3 + 4a^2 L - L^3) / 24EI with the load."""
    lifted, sagged = beam([1, 5], uniform=1), beam([3, 7], uniform=1)
    assert lifted["tip_deflections"] == pytest.approx([45 / 24, 0])
    assert lifted["tip_sags"] == pytest.approx([0, 0], abs=1e-9)
    assert sagged["tip_sags"] == pytest.approx([3 * 161 / 24, 0])


def test_a_row_keeps_its_margin_from_the_ends():
    """At worst there are loads at 4, 10, 16 and 22."""
    found = beam([0, 26], row_spacing=6, row=1, row_margin=4)
    assert (found["moment"], *found["reactions"]) == pytest.approx((14, 2, 2))
    with pytest.raises(Refused, match="margin"):
        beam([0, 26], row_spacing=6, row=1, row_margin=13)


def test_joints_can_fall_over_any_support():
    found = beam([0, 1, 2, 3, 4], uniform=1, spans=1)
    assert (found["deflection"], found["reactions"][2]) == pytest.approx((5 / 384, 1))


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"supports": [1]}, "from 2 to"),
        ({"supports": [0, 2, 1], "length": 2}, "in order"),
        ({"supports": [0, 3], "length": 2}, "beyond the ends"),
        ({"supports": [0, 1], "stiffness": 0}, "stiffness"),
        ({"supports": [0, 1], "points": [1]}, "one place"),
        ({"supports": [0, 1], "row": 1}, "spacing"),
        ({"supports": [0, 1], "live": -1}, "negative"),
        ({"supports": [0, 1], "fill_gradient": 1}, "limit of a fill"),
        ({"supports": [0, 1], "length": 2, "fixed_ends": 1}, "cannot fix"),
    ],
)
def test_what_is_no_beam_is_refused(given, words):
    with pytest.raises(Refused, match=words):
        beam(**given)


tenths = lambda low, high: st.integers(low, high).map(lambda each: each / 10)  # noqa: E731


@st.composite
def layouts(draw, most_spans=4):
    start, end = (draw(st.just(0) | tenths(1, 12)) for _ in range(2))
    supports = list(itertools.accumulate(draw(st.lists(tenths(5, 40), min_size=1, max_size=most_spans)), initial=start))
    return {"supports": [round(each, 1) for each in supports], "length": round(supports[-1] + end, 1)}


def by_finite_elements(supports, length, stiffness, springs, points_at, points, spread_at, spread, uniform):
    model, places = FEModel3D(), sorted({0, *supports, length})
    model.add_material("m", stiffness, 1, 0.3, 0)
    model.add_section("s", 1, 1, 1, 1)
    for x in places:
        spring = springs[supports.index(x)] if x in supports else None
        model.add_node(str(x), x, 0, 0)
        model.def_support(str(x), True, spring == 0, True, True, True, False)
        if spring:
            model.def_support_spring(str(x), "DY", spring)
    model.add_member("beam", str(places[0]), str(places[-1]), "m", "s")
    model.add_member_dist_load("beam", "Fy", -uniform, -uniform)
    # It is given one part of a varying load for each span, since it splits one over several spans inexactly.
    for part in filter(None, (Spread(*spread_at, *spread).within(*bay) for bay in itertools.pairwise(places))):
        model.add_member_dist_load("beam", "Fy", -part.at_start, -part.at_end, part.start, part.end)
    for x, force in zip(points_at, points, strict=True):
        model.add_member_pt_load("beam", "Fy", -force, x)
    model.analyze_linear(check_stability=False, sparse=False)
    return [model.nodes[str(x)].RxnFY["Combo 1"] for x in supports], model.members["beam"]


@settings(max_examples=40)
@given(layouts(), st.data())
def test_it_agrees_with_finite_elements(layout, data):
    supports, length = layout["supports"], layout["length"]
    places = st.integers(0, round(length * 10) - 1).map(lambda each: each / 10 + 0.03)
    forces = st.integers(-5, 20)
    points_at = data.draw(st.lists(places, max_size=4, unique=True))
    loads = {
        "stiffness": data.draw(st.integers(50, 500)),
        "springs": [data.draw(st.just(0) | st.integers(100, 5000)) for _ in supports],
        "points_at": points_at,
        "points": [data.draw(forces) for _ in points_at],
        "spread_at": sorted(data.draw(st.lists(places, min_size=2, max_size=2, unique=True))),
        "spread": [data.draw(forces), data.draw(forces)],
        "uniform": data.draw(st.integers(1, 9)),
    }
    found, (reactions, member) = beam(**layout, **loads), by_finite_elements(**layout, **loads)
    assert found["reactions"] == pytest.approx(reactions, rel=1e-6, abs=1e-6)
    assert found["moment"] == pytest.approx(max(member.max_moment("Mz"), -member.min_moment("Mz")), rel=1e-6)
    assert found["shear"] == pytest.approx(max(member.max_shear("Fy"), -member.min_shear("Fy")), rel=1e-6)
    assert found["deflection"] == pytest.approx(abs(member.deflection("dy", found["deflection_at"])), rel=1e-6)
    for (a, b), greatest in zip(itertools.pairwise(supports), found["span_deflections"], strict=True):
        sampled = max(abs(member.deflection("dy", a + (b - a) * step / 20)) for step in range(21))
        assert sampled <= greatest * (1 + 1e-6) <= sampled * 1.05


def assert_bounded(worst, fixed_placings, tolerance=1e-5):
    """No placing is worse than the worst, and the worst is all but reached."""
    for name in ("moment", "shear", "reactions", "least_reactions", "span_deflections", "tip_deflections"):
        sign = -1 if name == "least_reactions" else 1
        listed = [each[name] if isinstance(each[name], list) else [each[name]] for each in (worst, *fixed_placings)]
        scale = max(abs(value) for values in listed for value in values) or 1
        for claimed, *found in zip(*listed, strict=True):
            most = max(sign * each for each in found)
            assert most - tolerance * scale <= sign * claimed <= most + 0.1 * scale, name


@settings(max_examples=30)
@given(layouts(3), tenths(3, 25), st.sampled_from([0, 1.5]), tenths(0, 2), tenths(0, 2))
def test_no_fixed_placing_of_a_row_is_worse_than_the_worst(layout, spacing, live, depth, bearing):
    layout |= {"depth": depth, "bearing": bearing}
    kinks = [
        x + side * reach
        for x in (0, *layout["supports"], layout["length"])
        for side in (-1, 1)
        for reach in (0, bearing / 2, bearing / 2 + depth)
    ]
    offsets = {
        *(spacing * step / 37 for step in range(37)),
        *(round(x + nudge, 9) % spacing for x in kinks for nudge in (-1e-6, 0, 1e-6)),
    }
    fixed = []
    for offset in offsets:
        at = [x for count in range(200) if (x := offset + count * spacing) <= layout["length"]]
        fixed.append(beam(**layout, points_at=at, points=[1] * len(at), live_points=[live] * len(at)))
    assert_bounded(beam(**layout, row=1, live_row=live, row_spacing=spacing), fixed)


@settings(max_examples=30)
@given(layouts(), tenths(2, 60), tenths(0, 10))
def test_no_level_of_fill_is_worse_than_the_worst(layout, limit, surface):
    layout |= {"depth": 0.1, "bearing": 0.1}
    height, fixed = layout["length"], []
    for level in (height * step / 97 for step in range(98)):
        at = sorted({0, max(level - max(limit - surface, 0), 0), level})
        fixed.append(beam(**layout, spread_at=at, spread=[min(surface + level - x, limit) for x in at]))
    assert_bounded(
        beam(**layout, fill_height=height, fill_gradient=1, fill_surface=surface, fill_limit=limit), fixed, 1e-3
    )


@settings(max_examples=30)
@given(layouts(), tenths(0, 20), st.booleans())
def test_no_pattern_of_live_load_is_worse_than_the_worst(layout, dead, on_springs):
    layout |= {"uniform": dead, "springs": [3.0] * len(layout["supports"]) * on_springs}
    bays = list(itertools.pairwise(sorted({0, *layout["supports"], layout["length"]})))
    at = [x for bay in bays for x in bay]
    patterns = itertools.product((0, 1), repeat=len(bays))
    fixed = [beam(**layout, spread_at=at, spread=[load for load in pattern for _ in range(2)]) for pattern in patterns]
    assert_bounded(beam(**layout, live=1), fixed)


def test_the_working_names_each_governing_placing_and_the_diagrams_reach_the_extremes():
    given = arguments([0, 24, 48, 72], stiffness=9.0, row=2, live_row=1, row_spacing=12)
    steps = CONTINUOUS_BEAM.steps(given, plainly)
    assert "and every 12; live load on span" in steps.rows[0][3]
    found, diagrams = CONTINUOUS_BEAM.function(*given), CONTINUOUS_BEAM.series(given, plainly)
    peaks = {each.label.partition(",")[0].lower(): max(abs(y) for _, y in each.points) for each in diagrams[1::2]}
    assert peaks == pytest.approx({name: found[name] for name in ("shear", "moment", "deflection")})
    assert {round(share, 3) for _, share in diagrams[4].arrows} == {1, 0.667}  # 2 + 1 with live load, and 2 without


def test_a_reaction_that_is_greatest_at_a_joint_says_so():
    """Unbroken, the end of two equal spans takes 3/8 of a span's load. With a joint beside it, it takes a half."""
    rows = CONTINUOUS_BEAM.steps(arguments([0, 8, 16, 24], uniform=1, spans=2), plainly).rows
    told = {label: (size, placing) for label, size, _, placing in rows}
    assert told["Reaction 1"] == ("4", "each span beside it simply supported, as at a joint")
    assert told["Reaction 2"] == ("10", "one length over the supports from 0 to 16")


def plainly(number, unit=""):
    return f"{number:.3g}"
