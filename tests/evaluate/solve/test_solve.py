"""Solving for a limit, on rules whose answers are known in closed form."""

import json
import math

import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

import waler
from waler.apps.cli import main

RULES = """
fact a.x "X" as x in ft range 0 ft to 100 ft
fact a.limit "Limit" as c in ft range 0 ft to 1000 ft
fact a.centre "Centre" as m in ft range 0 ft to 100 ft
fact a.count "Count" as n whole number range 1 to 5000
fact a.size "Size" one of "small", "medium", "large"
fact a.on "On" yes or no default no
fact a.idle "Idle" as i range 0 to 1

provision 1 "Rules" computed
  text "Text."
  value v.jumpy "Jumpy" as j in ft = a.x when a.x < 7 ft; 50 ft when a.x <= 7.01 ft;
    a.x / 2 when a.x <= 15 ft; 99 ft otherwise
  value v.size "Size" as s in ft = 1 ft when a.size is "small"; 2 ft when a.size is "medium"; 3 ft otherwise
  value v.holed "Holed" as h in ft = a.x when a.x < 3 ft; a.x when a.x > 4 ft
  value v.spike "Spike" as k in ft = 99 ft when a.x = 42.5 ft; 1 ft otherwise
  check plain.ok "Plain" in ft demand a.x capacity a.limit
  check jumpy.ok "Jumpy" in ft demand j capacity a.limit
  check valley.ok "Valley" in ft demand abs(a.x - a.centre) + 1 ft capacity a.limit
  check peak.ok "Peak" in ft demand 100 ft - abs(a.x - a.centre) capacity a.limit
  check count.ok "Count" in ft demand 1000 ft / a.count capacity a.limit
  check size.ok "Size" in ft demand a.limit capacity s
  check holed.ok "Holed" in ft demand h capacity a.limit
  check spike.ok "Spike" in ft demand k capacity a.limit
  check flag.ok "Flag" require a.on
"""


@pytest.fixture(scope="module")
def spec(shared_toy):
    return shared_toy(RULES)


@pytest.mark.parametrize(
    ("name", "goal", "check", "limit", "status", "value", "intervals"),
    [
        ("a.x", "max", "plain", 5.75, "determined", 5.75, [(0, 5.75)]),
        ("a.x", "max", "plain", 10 / 3, "determined", 3.333, [(0, 3.333)]),
        ("a.x", "min", "plain", 5, "no_limit", None, [(0, 5)]),
        ("a.x", "max", "plain", 200, "no_limit", None, [(0, 100)]),
        ("a.x", "max", "jumpy", 8, "determined", 15, [(0, 6.999), (7.011, 15)]),
        ("a.x", "max", "jumpy", 5, "determined", 10, [(0, 5), (7.011, 10)]),
        ("a.x", "min", "valley", 1.01, "determined", 61.69, [(61.69, 61.71)]),
        ("a.x", "max", "valley", 0.5, "none_passes", None, []),
        ("a.x", "max", "peak", 99.99, "no_limit", None, [(0, 61.69), (61.71, 100)]),
        ("a.x", "max", "holed", 9, "determined", 9, [(0, 2.999), (4.001, 9)]),
        ("a.x", "max", "spike", 9, "no_limit", None, [(0, 42.49), (42.51, 100)]),
        ("a.count", "min", "count", 0.3, "determined", 3334, [(3334, 5000)]),
    ],
)
def test_limits_and_intervals(spec, name, goal, check, limit, status, value, intervals):
    found = spec.solve(name, goal, facts={"a.limit": f"{limit!r} ft", "a.centre": "61.7 ft"}, checks=[check])
    assert (found.status, found.value, list(found.intervals)) == (status, value, intervals)
    assert found.governed_by == (None if status == "no_limit" else f"{check}.ok")


def test_choices_that_pass(spec):
    assert spec.solve("a.size", facts={"a.limit": "2 ft"}).choices == ("medium", "large")
    assert spec.solve("a.on").choices == (True,)
    assert spec.solve("a.size", facts={"a.limit": "4 ft"}).status == "none_passes"


def test_only_the_checks_that_read_the_fact_are_held(spec):
    assert spec.solve("a.count", "min", facts={"a.limit": "10 ft", "a.x": "99 ft"}).checks == ("count.ok",)
    assert spec.solve("a.idle", "max").status == "not_applicable"


def test_no_limit_is_given_while_a_fact_is_missing(spec):
    found = spec.solve("a.x", "max", facts={"a.limit": "5 ft"})
    assert (found.status, found.value, found.intervals, found.missing) == ("needs_input", None, (), ("a.centre",))


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        (("a.x",), {}, "max or min"),
        (("a.x", "most"), {}, "max or min"),
        (("v.jumpy", "max"), {}, "cannot be solved for"),
        (("a.xx", "max"), {}, "Did you mean 'a.x'"),
        (("a.x", "max"), {"checks": ["plane.ok"]}, "Did you mean 'plain.ok'"),
    ],
)
def test_bad_requests(spec, arguments, options, message):
    with pytest.raises(waler.InputError, match=message):
        spec.solve(*arguments, **options)


@given(st.floats(0.01, 99), st.sampled_from(["us", "si"]))
def test_the_answer_is_the_true_limit_rounded_down(spec, limit, units):
    found = spec.solve("a.x", "max", facts={"a.limit": f"{limit!r} ft"}, checks=["plain"], units=units)
    true = limit * (0.3048 if units == "si" else 1)
    assert true - 10 ** (math.floor(math.log10(true)) - 3) * 1.001 <= found.value <= true * (1 + 2e-9)


@pytest.mark.parametrize(
    ("words", "status", "line"),
    [
        (
            ["a.x", "--max", "a.limit=5ft", "--check", "jumpy.ok"],
            0,
            "Passes: from 0 ft to 5 ft; from 7.011 ft to 10 ft",
        ),
        (["a.x", "--min", "a.limit=5ft", "--check", "plain"], 0, "no lower limit"),
        (["a.size", "a.limit=2ft"], 0, "a.size passes as medium or large"),
        (["a.size", "a.limit=9ft"], 1, "No value of a.size passes"),
        (["a.x", "--max", "--min"], 2, "not both"),
        (["a.x", "--max"], 3, "a.limit"),
    ],
)
def test_command(write_edition, words, status, line):
    result = CliRunner().invoke(main, ["solve", *words, "--spec", str(write_edition(RULES))])
    assert result.exit_code == status
    assert line in result.output


def test_json_is_the_python_result(spec, write_edition):
    words = ["solve", "a.x", "--max", "a.limit=5ft", "--check", "plain", "--json", "--spec", str(write_edition(RULES))]
    expected = spec.solve("a.x", "max", facts={"a.limit": "5ft"}, checks=["plain"]).to_dict()
    assert json.loads(CliRunner().invoke(main, words).output) == expected


LISTS = """
fact a.rows "Rows" as z list by "row" in ft range 0 ft to 20 ft rising
fact a.load "Load" as w in psf range 1 psf to 1000 psf
fact a.step "Step" as s in ft range 1 ft to 12 ft

provision 1 "Rules" computed
  text "Text."
  value v.sharing "Sharing" as S record in psf = load_sharing(3, 1, 0, a.load, 0, 0, 0)
  value v.places "Places" as p list in ft = numbers(floor(12 ft / a.step)) * a.step
  check rows.ok "Rows" in plf demand a.load * gaps([0, a.rows]) capacity 600 plf
  check shared.ok "Shared" in psf demand S.casting_loads capacity 500 psf
  check top.ok "Top" in ft demand 12 ft - greatest(p) capacity 3 ft
"""


# The widest gap is 4 ft, and 600 plf / 4 ft = 150 psf. On one shored level a slab carries twice its weight.
@pytest.mark.parametrize(("check", "limit"), [("rows", 150), ("shared", 250)])
def test_a_check_of_each_item_or_of_a_procedure(shared_toy, check, limit):
    found = shared_toy(LISTS).solve("a.load", "max", {"a.rows": "[1, 5, 7] ft"}, checks=[check])
    assert (found.value, found.governed_by) == (limit, f"{check}.ok")


def test_each_change_in_the_length_of_a_list_is_tracked_down(shared_toy):
    """With n places the overhang is 12 - n s, which is over 3 ft from s = 12 / (n + 1) to 9 / n."""
    found = shared_toy(LISTS).solve("a.step", "min", {}, checks=["top"])
    assert found.intervals == ((1, 4), (4.5, 6), (9, 12))


def test_a_list_cannot_be_solved_for(shared_toy):
    with pytest.raises(waler.InputError, match=r"a\.rows: is a list"):
        shared_toy(LISTS).solve("a.rows", "max", {})


JAGGED = """
fact a.spacing "Spacing" as s in in range 2 in to 120 in
provision 1 "Rules" computed
  text "Loads of 100 lb at 12 in, on six spans. Each load that passes a support makes a peak in the shear."
  value v.loads "Places" as x list in in = 12 in * (numbers(floor(6 * a.spacing / 12 in) + 1) - 1)
  value v.beam "Beam" as A record = continuous_beam((numbers(7) - 1) * a.spacing, 6 * a.spacing, 1e7 lb*in^2,
    points_at: x, points: 100 lb + 0 plf * x, depth: 3.5 in, bearing: 3 in)
  check beam.shear "Shear" in lb demand A.shear capacity 141.1 lb
"""


def test_nothing_fails_inside_the_intervals_of_a_jagged_ratio(toy):
    spec = toy(JAGGED)
    found = spec.solve("a.spacing", "max")
    assert len(found.intervals) > 1
    for spacing in (20 + step / 10 for step in range(200)):
        passes = spec.evaluate("beam.shear", {"a.spacing": f"{spacing} in"}).value <= 1
        assert passes == any(low <= spacing <= high for low, high in found.intervals), spacing
