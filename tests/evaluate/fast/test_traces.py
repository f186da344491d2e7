"""A query's trace, put together from templates, is the interpreter's trace."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from waler.evaluate.interpret.tracer import Tracer

UNITS = {
    "form.height": "ft", "form.length": "m", "concrete.unit_weight": "pcf", "concrete.slump": "in",
    "concrete.temperature": "degC", "concrete.slag": "%", "concrete.fly_ash": "%", "placement.rate": "ft/h",
    "placement.vibration_depth": "ft",
}  # fmt: skip


def without_the_interpreter(query, facts):
    with pytest.MonkeyPatch.context() as patch:
        patch.delattr(Tracer, "trace")
        return query(facts).trace


def numbers(low, high, *edges):
    return st.floats(low, high).map(lambda number: round(number, 6)) | st.sampled_from([float(low), *edges])


POURS = st.fixed_dictionaries(
    {
        "form.height": numbers(2, 30, 14),
        "form.length": numbers(0.3, 6, 1.9812),
        "concrete.unit_weight": numbers(80, 180, 140, 150),
        "concrete.slump": numbers(1, 8, 7),
        "concrete.temperature": numbers(5, 35),
        "concrete.cement": st.sampled_from(["I", "Type II", "V"]),
        "concrete.slag": numbers(0, 85, 70).map(round),
        "concrete.fly_ash": numbers(0, 55, 40).map(round),
        "concrete.retarder": st.booleans(),
        "placement.rate": numbers(0.5, 18, 7, 15),
        "placement.vibration_depth": numbers(1, 4.5, 4),
    }
)


@pytest.fixture(scope="module", params=["us", "si"])
def pressure(request, draft):
    return request.param, draft.query("pressure.max", UNITS, facts={"form.kind": "wall"}, result_units=request.param)


@settings(max_examples=120)
@given(POURS)
def test_pressure(draft, pressure, pour):
    system, query = pressure
    typed = {name: f"{value!r} {UNITS[name]}" if name in UNITS else value for name, value in pour.items()}
    expected = draft.evaluate("pressure.max", {**typed, "form.kind": "wall"}, units=system).trace
    assert json.dumps(without_the_interpreter(query, pour)) == json.dumps(expected)


RULES = """
fact a.x "X" as x range -10 to 10
fact a.y "Y" as y range -10 to 10
fact a.colour "Colour" one of "red", "dark red", "blue"
cases side "Side": "left", "right"
provision 1 "Rules" computed
  text "Text."
  value v.copy "Copy" one of "red", "dark red", "blue" = a.colour
  value v.holed "Holed" as h = 1 when v.copy is "red" only when a.x > 0
  value v.signed "Signed" as s = a.x * a.y - a.x^2, at least a.y, at most 5
  value v.winner "Winner" as w = max(a.x, s, 2)
  value v.asks "Asks" as q = 1 / a.x when v.holed applies and a.x != a.y; w otherwise
  value v.side "Side" as d = a.x when side is "left"; a.y otherwise
  value v.most "Most" as m = greatest d over side
  value v.grid "Grid" as g
  table "Grid" interpolated
    | a.x   || g |
    | <= 0  || 1 |
    | >= 10 || 3 |
  value v.crossed "Crossed" as c = a.x, at least a.y, at most a.x - 2 * a.y
  value v.big "Big" yes or no = a.x > a.y or a.y < 2
  value v.both "Both" yes or no = a.x - a.y > a.y^2
  value v.risky "Risky" as r = 1 when 1 / a.x > 0 or a.y > 0; 2 otherwise
  value v.twice "Twice" as tw = s + w - c
  value v.zero "Zero" as z = a.x when a.y is given; 0 otherwise, at least 0
  value v.list "List" as l list = [a.x, a.y]
  value v.total "Total" as tl = total(l) + s
  check v.check "Check" demand a.x capacity a.y
"""
BY_TEMPLATES = ("v.copy", "v.signed", "v.winner", "v.crossed", "v.both", "v.twice", "v.zero")
NAMES = (*BY_TEMPLATES, "v.asks", "v.most", "v.grid", "v.check", "v.big", "v.risky", "v.total")


@pytest.fixture(scope="module")
def queries(shared_toy):
    spec = shared_toy(RULES)
    return spec, {name: spec.query(name) for name in NAMES}


@settings(max_examples=120)
@given(numbers(-10, 10, 0.0, 2.0, 5.0), numbers(-10, 10, 0.0, 2.0, 5.0), st.sampled_from(["red", "dark red", "blue"]))
def test_no_number_of_an_earlier_case_is_left_in_a_trace(queries, x, y, colour):
    spec, by_name = queries
    facts = {"a.x": x, "a.y": y, "a.colour": colour}
    for name, query in by_name.items():
        trace = without_the_interpreter(query, facts) if name in BY_TEMPLATES else query(facts).trace
        assert json.dumps(trace) == json.dumps(spec.evaluate(name, facts).trace)


def spoil(part):
    for inner in list(part.values() if isinstance(part, dict) else part):
        if isinstance(inner, list | dict):
            spoil(inner)
    part.clear()


@settings(max_examples=20)
@given(POURS)
def test_changing_a_trace_does_not_change_the_next(pressure, pour):
    query = pressure[1]
    first = query(pour).trace
    expected = json.dumps(first)
    spoil(first)
    assert json.dumps(query(pour).trace) == expected


def test_a_long_chain_is_traced(toy):
    chain = "".join(f'  value v.n{n + 1} "N" as n{n + 1} = v.n{n} + 1\n' for n in range(299))
    spec = toy(f'fact v.n0 "N" as n0 range 0 to 9\nprovision 1 "Chain" computed\n  text "Text."\n{chain}')
    step, values = spec.query("v.n299")({"v.n0": 1}).trace, []
    while "ingredients" in step:
        values.append(step["value"])
        (step,) = step["ingredients"]
    assert values == list(range(300, 1, -1))
