"""Unknown is not false and not zero, and an answer asks only for what could change it."""

import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

RULES = """
fact a.x "X" as x range 0 to 10
fact a.y "Y" as y range 0 to 10
fact a.z "Z" as z range 0 to 10
fact a.n "N" as n whole number range 1 to 3
fact a.on "On" yes or no
fact a.usual "Usual" yes or no default yes
fact a.colour "Colour" one of "red", "green", "blue"
fact a.own "Own" as o range 0 to 10

provision 1 "Rules" computed
  text "Text."
  value v.sum "Sum" as s = a.x + 0 * a.y
  value v.both "Both" yes or no = a.on and a.x > 5
  value v.either "Either" yes or no = a.on or a.x > 5
  value v.usual "Usual" as u = 1 when a.usual; 2 otherwise
  value v.count "Count" as c = 1 when a.n <= 1; 1 when a.n >= 2; 5 otherwise
  value v.ranged "Ranged" as r = 1 when a.x <= 10; 5 otherwise
  value v.table "Table" as t
  table 1a "Table"
    | a.x  | a.y  | a.colour         || t       |
    | > 7  | any  | any              || a.z     |
    | <= 7 | > 4  | any              || a.z     |
    | <= 7 | <= 4 | "red" or "green" || 1       |
    | <= 7 | <= 4 | "blue"           || a.z * 2 |
  equation: a.own = 3 only when a.on unless given
"""


@pytest.fixture(scope="module")
def spec(shared_toy):
    return shared_toy(RULES)


@pytest.mark.parametrize(
    ("name", "facts", "missing"),
    [
        ("v.sum", {"a.x": 1}, ["a.y"]),
        ("v.both", {"a.on": True}, ["a.x"]),
        ("v.either", {"a.on": False}, ["a.x"]),
        ("v.table", {}, ["a.colour", "a.x", "a.y", "a.z"]),
        ("v.table", {"a.x": 9}, ["a.z"]),
        ("v.table", {"a.y": 5}, ["a.z"]),
        ("v.table", {"a.x": 1, "a.y": 1}, ["a.colour", "a.z"]),
        ("v.table", {"a.y": 1, "a.colour": "red", "a.z": 4}, ["a.x"]),
        ("a.own", {}, ["a.on"]),
        ("a.own", {"a.on": False}, ["a.own"]),
    ],
)
def test_asks_for_exactly_what_could_matter(spec, name, facts, missing):
    answer = spec.evaluate(name, facts)
    assert (answer.status, answer.value, answer.missing) == ("needs_input", None, missing)


@pytest.mark.parametrize(
    ("name", "facts", "value"),
    [
        ("v.both", {"a.on": False}, False),
        ("v.both", {"a.x": 2}, False),
        ("v.either", {"a.x": 6}, True),
        ("v.table", {"a.y": 5, "a.z": 3}, 3),
        ("v.count", {}, 1),
        ("v.ranged", {}, 1),
        ("a.own", {"a.own": 9, "a.on": True}, 9),
    ],
)
def test_is_determined_where_the_missing_facts_cannot_matter(spec, name, facts, value):
    assert spec.evaluate(name, facts).value == value


def test_a_default_is_listed_only_when_it_is_used(spec):
    assert spec.evaluate("v.usual").assumed == ["a.usual"]
    assert spec.evaluate("v.usual", {"a.usual": True}).assumed == []
    assert spec.evaluate("v.sum", {"a.x": 1, "a.y": 1}).assumed == []


VALUES = {"a.x": [0, 7, 9], "a.y": [0, 4, 9], "a.z": [1, 3], "a.colour": ["red", "green", "blue"]}


def by_hand(x, y, z, colour):
    return z if x > 7 or y > 4 else 2 * z if colour == "blue" else 1


@given(st.fixed_dictionaries({}, optional={name: st.sampled_from(values) for name, values in VALUES.items()}))
def test_missing_facts_are_those_that_change_some_completion(spec, facts):
    ways = list(itertools.product(*([facts[name]] if name in facts else VALUES[name] for name in VALUES)))
    matter = sorted(
        name
        for place, name in enumerate(VALUES)
        if name not in facts
        and any(
            by_hand(*way) != by_hand(*way[:place], other, *way[place + 1 :]) for way in ways for other in VALUES[name]
        )
    )
    answer = spec.evaluate("v.table", facts)
    assert answer.missing == matter
    assert answer.value == (None if matter else by_hand(*ways[0]))
