"""Load sharing between floors: by worked examples, by its invariants, and by a second method."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import waler
from waler.mechanics import PROCEDURES
from waler.mechanics.load_sharing import Building, history

buildings = st.builds(
    Building,
    floors=st.integers(1, 14),
    shored_levels=st.integers(1, 4),
    reshored_levels=st.integers(0, 6),
    slab=st.integers(20, 300).map(float),
    forms=st.integers(0, 60).map(float),
    reshore_weight=st.integers(0, 30).map(float),
    live=st.integers(0, 200).map(float),
)


def slabs(building, action):
    return [list(state.slabs.values()) for state in history(building) if state.action == action]


def test_two_shored_levels_step_by_step():
    building = Building(5, 2, 0, 1, 0, 0, 0)
    assert slabs(building, "cast") == [[0], [0, 0], [1.5, 1.5, 0], [1, 2.25, 0.75, 0], [1, 1, 1.875, 1.125, 0]]
    assert slabs(building, "strip")[:3] == [[1, 1], [1, 1.75, 0.25], [1, 1, 1.375, 0.625]]


def test_one_shored_and_one_reshored_level_step_by_step():
    """Slab 100, forms 10, reshores 5, live 50. The third floor's 160 is the first load that misses the ground."""
    states = {(each.action, each.floor): each for each in history(Building(3, 1, 1, 100, 10, 5, 50))}
    second, third = states["cast", 2], states["cast", 3]
    assert (second.slabs, second.shores, second.reshores, second.ground) == ({1: 100, 2: 0}, {2: 160}, {1: 160}, 165)
    assert (third.slabs, third.shores, third.reshores) == ({1: 185, 2: 180, 3: 0}, {3: 160}, {2: 80})


@pytest.mark.parametrize(("levels", "peak"), [(1, 2), (2, 2.25), (3, 64 / 27)])
def test_peaks_without_reshores_settle_to_two(levels, peak):
    assert PROCEDURES["load_sharing"].function(60, levels, 0, 1, 0, 0, 0)["slab_load"] == pytest.approx(peak)
    assert max(slabs(Building(60, levels, 0, 1, 0, 0, 0), "cast")[-1][-levels - 1 :]) == pytest.approx(2, abs=1e-3)


@given(buildings)
def test_all_the_weight_is_carried_and_no_prop_pulls(building):
    for state in history(building):
        placed = len(state.slabs) * building.slab + len(state.shores) * building.forms
        placed += len(state.reshores) * building.reshore_weight + building.live * (state.action == "cast")
        assert sum(state.slabs.values()) + state.ground == pytest.approx(placed)
        assert min((*state.shores.values(), *state.reshores.values(), state.ground)) >= 0


def relaxed(building):
    """The slab loads after each step, by adjusting one level's force at a time until no prop overlaps or pulls."""
    floors, shored, reshored, slab, forms, reshore, live = building
    shores, reshores, gaps, forces = [], [], {}, {}

    def settle(hard, fresh=0.0):
        weight = [0.0] + [slab + forms * (n in shores) + reshore * (n + 1 in reshores) for n in range(1, hard + 1)]
        weight[hard] += fresh

        def load(n):
            return weight[n] + forces.get(n + 1, 0) - forces.get(n, 0) if n else 0.0

        moved = 1
        while moved > 1e-10:
            moved = 0
            for n in forces:
                force = max(0, forces[n] + (load(n) - load(n - 1) - gaps[n]) / (2 if n > 1 else 1))
                moved, forces[n] = max(moved, abs(force - forces[n])), force
        gaps.update({n: load(n) - load(n - 1) for n in forces})
        return [load(n) for n in range(hard + 1)]

    for cycle in range(1, floors + shored):
        hard = min(cycle, floors)
        if cycle <= floors:
            yield [*settle(hard - 1, slab + forms + live)[1:], 0]
            loads = settle(hard - 1, slab + forms)
            yield [*loads[1:], 0]
            shores.append(cycle)
            gaps[cycle], forces[cycle] = -loads[-1], slab + forms
        if cycle >= shored:
            del forces[stripped := shores.pop(0)]
            yield settle(hard)[1:]
            if reshored and cycle < floors:
                reshores.append(stripped)
                if len(reshores) > reshored:
                    del forces[reshores.pop(0)]
                loads = settle(hard)
                gaps[stripped], forces[stripped] = loads[stripped] - loads[stripped - 1], 0
                yield loads[1:]


@given(buildings)
def test_an_iterative_method_agrees(building):
    for state, loads in zip(history(building), relaxed(building), strict=True):
        assert list(state.slabs.values()) == pytest.approx(loads, abs=1e-5)


RULES = """
fact a.n "Count" as n
  range 0 to 500
fact a.q "Load" as q in psf
  range 0 psf to 500 psf
fact a.h "Height" as h in ft
  range 0 ft to 500 ft
provision 1 "Peak" computed
  text "The peak shall be found."
  value a.peak "Peak" as p in {unit} = {call}
"""


@pytest.mark.parametrize(
    ("call", "unit", "message"),
    [
        ("peak_slab_load(a.n, 2, 0, a.q)", "psf", "takes 7 numbers: floors, shored_levels"),
        ("peak_slab_load(a.h, 2, 0, a.q, 0, 0, 0)", "psf", "'floors' is a plain number"),
        ("peak_slab_load(a.n, 2, 0, a.q, a.h, 0, 0)", "psf", "passed to this procedure together"),
        ("peak_slab_load(a.n, 2, 0, a.q, 0, 0, 0)", "ft", "a.peak"),
        ("peak_slab_lod(a.n, 2, 0, a.q, 0, 0, 0)", "psf", "peak_slab_load"),
    ],
)
def test_a_wrong_call_does_not_compile(toy, call, unit, message):
    with pytest.raises(waler.WalerError, match=message):
        toy(RULES.format(call=call, unit=unit))


def test_a_call_has_its_steps_or_says_why_it_has_no_result(toy):
    spec = toy(RULES.format(call="peak_slab_load(a.n, 2, 0, a.q, 0, 0, 0)", unit="psf"))
    answer = spec.evaluate("a.peak", {"a.n": 8, "a.q": "100 psf"})
    assert answer.value == pytest.approx(225)
    assert answer.trace["steps"][0]["rows"][0] == ["Cast floor 1", "1: 0", "1: 100", ""]
    for count, reason in ((2.5, "whole numbers"), (300, "at most 200 floors")):
        answer = spec.evaluate("a.peak", {"a.n": count, "a.q": "100 psf"})
        assert answer.status == "undetermined"
        assert reason in answer.reason
