import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from evaluate.facts.small_plan import FACTS, FT, PLAN, UNITS, number
from waler.base.errors import InputError
from waler.evaluate.facts.values import read_assignments, read_facts, read_value


@pytest.mark.parametrize(
    ("fact", "raw", "expected"),
    [
        ("studs.spans", 3, 3.0),
        ("studs.spans", "3", 3.0),
        ("studs.spans", 3.0, 3.0),
        ("anchor.friction_factor", 0.45, 0.45),
        ("concrete.slag", 0, 0.0),
        ("concrete.slump", "304.8 mm", 0.3048),
        ("concrete.temperature", "0 °C", 273.15),
        ("concrete.temperature", "50 °C", 323.15),
        ("concrete.retarder", True, True),
        ("concrete.retarder", " Y ", True),
        ("concrete.retarder", "FALSE", False),
        ("concrete.retarder", "no", False),
        ("concrete.cement", 2, "II"),
        ("concrete.cement", "ii", "II"),
        ("studs.size", "2 × 4", "2x4"),
        ("studs.restraint", " nailed ", "nailed"),
        ("studs.restraint", "No. 8 screws", "No. 8 screws"),
    ],
)
def test_reads_each_type(fact, raw, expected):
    value = read_value(raw, FACTS[fact], UNITS)
    assert value == pytest.approx(expected)
    assert type(value) is type(expected)


@pytest.mark.parametrize(
    ("fact", "raw", "message"),
    [
        ("form.height", 12, "12 has no unit. Add the one that you mean, such as ft or m."),
        ("form.height", ["12 ft"], "a list is not a number"),
        ("form.height", "-1 ft", "range, 0 to 100 ft."),
        ("form.height", "40 m", "range, 0 to 30.48 m."),
        ("form.height", "120'-6\"", "range, 0 to 100 ft."),
        ("concrete.temperature", "0 °F", "range, 32 to 122 °F."),
        ("concrete.temperature", "80 °C", "range, 0 to 50 °C."),
        ("concrete.unit_weight", "2.400 kg/m³", "outside the plausible range"),
        ("concrete.slag", "101%", "range, 0 to 100%."),
        ("concrete.slag", 0.3, "percentage or a fraction"),
        ("concrete.slag", False, "false is not a number"),
        ("studs.spans", True, "true is not a number"),
        ("studs.spans", 2.5, "not a whole number"),
        ("studs.spans", 0, "range, 1 to 10."),
        ("studs.spans", float("nan"), "not finite"),
        ("studs.spans", float("inf"), "not finite"),
        pytest.param("studs.spans", 10**5000, "too large", id="huge"),
        ("concrete.retarder", 1, "neither yes nor no"),
        ("concrete.retarder", "maybe", "neither yes nor no"),
        ("form.kind", "colum", "Did you mean 'column'? Write 'wall' or 'column'."),
        ("form.kind", "", "not one of the choices"),
        ("concrete.cement", -2, "not one of the choices"),
        ("concrete.cement", True, "not one of the choices"),
        ("studs.restraint", " \u200b", "blank"),
        ("studs.restraint", True, "not a statement"),
        ("studs.restraint", "a\ud800", "broken character"),
    ],
)
def test_refuses_with_cause_and_fix(fact, raw, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        read_value(raw, FACTS[fact], UNITS)


def test_a_range_may_be_open_at_one_end():
    with pytest.raises(ValueError, match="at least 12 in"):
        read_value("1 in", number("ft", low=1), UNITS)
    with pytest.raises(ValueError, match="at most 12 in"):
        read_value("13 in", number("ft", high=1), UNITS)


def test_choices_that_share_a_spelling_key_must_be_exact():
    fact = FACTS["form.kind"]._replace(choices=("1-2", "12"))
    assert read_value("12", fact, UNITS) == "12"
    with pytest.raises(ValueError, match="not one of the choices"):
        read_value("1 2", fact, UNITS)


def test_facts_are_dotted_or_nested_and_none_is_unknown():
    raw = {"form.kind": "Wall", "form": {"height": "10 ft"}, "concrete": {"slump": None}, "anchor": {}}
    assert read_facts(raw, PLAN) == {"form.kind": "wall", "form.height": pytest.approx(10 * FT)}


def test_every_fault_is_listed():
    raw = {
        "concrete.slump": 5,
        "concrete": {"slump": "5 in", "slmup": None},
        "pressure.max": "600 psf",
        "anchor.sliding": 1,
        "form": "wall",
        "form.height": {"value": 1},
        7: 1,
    }
    with pytest.raises(InputError) as caught:
        read_facts(raw, PLAN)
    starts = [
        "concrete.slump: 5 has no unit.",
        "concrete.slump: is given twice.",
        "concrete.slmup: is not a known fact. Did you mean 'concrete.slump'?",
        "pressure.max: is computed by the rules, and cannot be given.",
        "anchor.sliding: is computed",
        "form: is a group of facts",
        "form.height: a table is not a number.",
        "7: is not a known fact.",
    ]
    for line, start in zip(str(caught.value).splitlines(), starts, strict=True):
        assert line.startswith(start)
    assert caught.value.fact == "concrete.slump"


def test_a_mapping_that_holds_itself_is_refused():
    raw = {}
    raw["a"] = raw
    with pytest.raises(InputError, match="nested"):
        read_facts(raw, PLAN)


def test_assignments_split_at_the_first_equals_sign():
    assert read_assignments(["a.b=12 ft", "c = x=y"]) == {"a.b": "12 ft", "c": "x=y"}


@pytest.mark.parametrize(
    ("words", "message", "fact"),
    [
        (["a=12", "ft"], "'ft' is not of the form FACT=VALUE", None),
        (["=1"], "not of the form", None),
        (["a="], "a: has no value", "a"),
        (["a=1", "a=1"], "a: is given twice", "a"),
    ],
)
def test_bad_assignments_are_refused(words, message, fact):
    with pytest.raises(InputError, match=message) as caught:
        read_assignments(words)
    assert caught.value.fact == fact


@given(st.sampled_from(list(FACTS)), st.text() | st.floats() | st.integers() | st.booleans() | st.binary())
def test_any_value_is_read_or_refused_by_name(name, raw):
    try:
        names = list(read_facts({name: raw}, PLAN))
    except InputError as error:
        names = [line.partition(":")[0] for line in str(error).splitlines()]
    assert names == [name]
