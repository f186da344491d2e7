"""Every construct of the language, and its ways of going wrong, on both fast paths."""

import builtins
import itertools

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fast_paths import Sampler, Trial, every_name
from waler.base.numbers import COMPARE
from waler.base.units import PLAIN, Unit
from waler.evaluate.fast.thresholds import plain_comparisons

FACTS = """
fact a.x "X" as x
  range -10 to 10
fact a.y "Y" as y
  range -10 to 10
fact a.span "Span" as L in ft
  range 1 ft to 2000 ft
"""
RULES = """
fact a.heat "Heat" as T in degF
  range 0 degF to 120 degF
fact a.count "Count" as n whole number
  range 0 to 5
fact a.kind "Kind" one of "p" also "pea", "q", "r"
fact a.mode "Mode" one of "u", "v"
  default "u"
fact a.wet "Wet" yes or no
  default no
fact a.memo "Memo" any text
fact a.top "Top" as z in ft
  range 1 ft to 2000 ft
  default a.span
fact b.own "Own figure" as o
  range -10 to 10
cases side "Side": "left", "right", "back"

provision 1 "Formulas" computed
  text "T"
  let x = a.x
  let y = a.y
  let T = a.heat in degF
  value v.hidden "V" as A = min(1 / x, 5)
  value v.twice "V" as B = 1 / (1 / x)
  value v.root "V" as C = max(sqrt(x), y)
  value v.power "V" as D = min(abs(x)^0.5 + y^3 + x^(-1), ln(y))
  value v.angle "V" as E in deg = asin(x / 2) + acos(y / 2) + atan(x)
  value v.round "V" as F = floor(x) + ceiling(y) + floor(a.span / (12.2 ft))
  value v.nothing "V" as G = 0 * x + y / y
  value v.limits "V" as H = x, at least y, at most 2
  value v.warm "V" as I in psf = (9000 / T) psf when a.heat > 40 degF; 1 psf otherwise
  value v.flag "V" yes or no = x = y or not a.wet and a.count != 2
  value v.choice "V" one of "low", "high" = "low" when x < 0; undetermined "no" when x = 0; "high" otherwise
  value v.chosen "V" as J = 1 when v.choice is "low" and v.flag; 2 when a.memo is given; 3 when b is described
  equation: b.own = x + 1 only when y > 0 unless given
  value v.has "V" as K = 1 when b.own is given; 2 when v.rival applies; 3 otherwise

provision 2 "Tables" computed
  text "T"
  let x = a.x
  let y = a.y
  value v.overlap "V" as A
  table 2.1 "Overlaps and gaps"
    | x      | a.kind  || A |
    | < 0    | any     || 1 |
    | 0 to 1 | "p"     || 2 |
    | 1 to 2 | not "r" || y |
    | > 3    | "q"     || 4 |
  value v.first "V" as B
  table 2.2 "First match" first match
    | a.span   | a.wet || B        |
    | <= 7 ft  | yes   || 1        |
    | <= 14 ft | any   || v.hidden |
    | > 20 ft  | no    || 3        |
  value v.line "V" as C
  table 2.3 "Line" interpolated
    | x     || C   |
    | <= -1 || 0.7 |
    | 1     || 0.1 |
    | 2     || 0   |
  value v.grid "V" as D
  table 2.4 "Grid" interpolated for D across y
    | x    || -1 | 1 | >= 2 |
    | 0    || 1  | 2 | 4    |
    | >= 3 || 3  | 5 | 9    |
  value v.spent "V" yes or no = C > 0

provision 3 "A rule" computed
  text "T"
  applies when a.x > 0
  value v.rival "V" as A = 1
  check c.mixed "C"
    demand a.x
    capacity 2

provision 4 "Its rival" computed
  text "T"
  equation: v.rival = 2 only when a.y > 0
  check c.mixed "C"
    require a.y > 0 otherwise "No."
    only when a.x < 0

provision 5 "An exception" computed
  text "T"
  equation: v.rival = v.twice only when a.wet overrides 3

provision 6 "Cases" computed
  text "T"
  let x = a.x
  let y = a.y
  value v.side "V" as A = v.limits when side is "left"; v.overlap when side is "right"; y otherwise
  value v.most "V" as B = greatest A over side
  value v.least "V" as C = least A over side where A > 0
  value v.total "V" as D = total A over side where A < 1
  value v.winner "V" as E = max(v.limits, v.rival, y), at most 1
  check c.sides "C"
    demand A
    capacity y
    only when side is not "back" or a.wet
  check c.each "C"
    require A >= 0 otherwise "No."
  check c.plain "C" in ft
    demand a.top
    capacity x * 1 ft
  attest c.sworn "C" only when a.mode is "v"

provision 7 "Attested" attested
  text "T"
  applies when a.kind is "p"

provision 8 "Reserved" reserved
  text "T"
  applies when a.count >= 4
"""
NUMBERS = [-2.0, -1.0, 0.0, 0.5, 1 - 1e-10, 1.0, 1 + 1e-8, 2 - 2e-10, 2.0, 2 + 2e-10, 3.0, 7.0]


@pytest.fixture(scope="module")
def spec(shared_toy):
    return shared_toy(FACTS + RULES)


@pytest.fixture(scope="module")
def cases(spec):
    sampler = Sampler(spec._plan)
    drawn = {name: None for name in spec._plan.facts if name != "b.own"}
    pairs = itertools.product(NUMBERS, repeat=2)
    full = [{name: sampler.drawn(name) for name in drawn} | {"a.x": x, "a.y": y} for x, y in pairs]
    return full, [sampler.thinned(each | {"b.own": 4.0}, 0.3) for each in full[::5]]


@pytest.mark.parametrize("system", ["us", "si"])
def test_generated_code_agrees(spec, cases, system):
    trial, names = Trial(spec, system), every_name(spec._plan)
    full, gappy = ([trial.plain(each) for each in group] for group in cases)
    for rows in (full, *([each] for each in gappy)):
        trial.scalar(rows, [names] * len(rows))
    for rows in (full, full + gappy):
        trial.vector(rows, [names] * len(rows))
    trial.assert_mostly_settled(0.97)
    assert set(names) - trial.determined == {"c.sworn", "attest:7", "reserved:8"}


def test_the_public_interface_agrees(spec, cases):
    trial = Trial(spec, "si")
    rows = [trial.plain(each) for each in cases[0][::5] + cases[1][::4]]
    for name in every_name(spec._plan):
        if name != "c.mixed":
            trial.public(name, rows)


def test_a_column_of_ratios_never_holds_a_condition_as_a_number(spec):
    frame = pl.DataFrame({"a.x": [1.0, -1.0, -1.0], "a.y": [1.0, 1.0, -1.0]})
    assert spec.query("c.mixed").many(frame)["value"].to_list() == [0.5, None, None]


def test_shared_facts_fill_in_for_blanks(spec):
    query = spec.query("v.limits", facts={"a.x": 1, "a.y": 0})
    assert query.many(pl.DataFrame({"a.x": [0.5, None]}))["value"].to_list() == [0.5, 1.0]
    assert [query(case).value for case in ({"a.x": 0.5}, {"a.x": None}, {})] == [0.5, 1.0, 1.0]


def test_a_procedure_is_called_on_both_paths(toy):
    spec = toy("""
        fact a.n "Count" as n
          range 0 to 500
        provision 1 "Peak" computed
          text "T"
          value a.peak "Peak" as p = peak_slab_load(a.n, 2, 0, 1, 0, 0, 0)
    """)
    trial, cases = Trial(spec, "us"), [{"a.n": count} for count in (8.0, 2.5, 8.0, 1.0)]
    assert [trial.reference("a.peak", case).status for case in cases[:2]] == ["determined", "undetermined"]
    trial.scalar(cases, [["a.peak"]] * len(cases))
    trial.vector([*cases, {}], [["a.peak"]] * (len(cases) + 1))
    trial.assert_mostly_settled(0.99)


def test_a_very_long_table(toy):
    rows = "\n".join(f"| >= {n} ft and < {n + 1 + (n == 900)} ft || {n} |" for n in range(1, 1501))
    head = 'provision 1 "Long" computed\ntext "T"\nvalue v.long "V" as A\ntable 1 "Long"\n| a.span || A |\n'
    trial = Trial(toy(FACTS + head + rows), "us")
    cases = [{"a.span": span} for span in (1.0, 40.5, 41 - 1e-10, 900.5, 901.5, 1500.5, 1600.0)]
    assert [trial.reference("v.long", case).value for case in cases] == [1, 40, 41, 900, None, 1500, None]
    trial.scalar(cases, [["v.long"]] * len(cases))
    trial.vector(cases, [["v.long"]] * len(cases))
    trial.assert_mostly_settled(0.99)


def test_a_long_chain_of_values(toy):
    chain = "\n".join(f'value v.n{n} "V" as A{n} = A{n - 1} + 1 when a.x > 0; 0 otherwise' for n in range(1, 296))
    head = 'provision 1 "Chain" computed\ntext "T"\nvalue v.n0 "V" as A0 = a.y\n'
    spec = toy(f'{FACTS}must check a.y\n{head}{chain}\ncheck c.end "C" demand A295 capacity 296')
    trial, cases = Trial(spec, "us"), [{"a.x": 1.0, "a.y": y} for y in (1.0, 2.0)]
    trial.scalar(cases, [["v.n295"]] * len(cases))
    trial.vector(cases, [["v.n295"]] * len(cases))
    trial.assert_mostly_settled(0.99)
    assert [spec.check(case).verdict for case in cases * 3] == ["pass", "fail"] * 3
    lacking = spec.query("c.end", facts={"a.y": 1}).many(pl.DataFrame({"a.span": [f"{n} ft" for n in range(1, 301)]}))
    assert set(lacking["status"]) == {"needs_input"}


def test_no_text_of_a_rule_reaches_generated_source(toy, monkeypatch):
    hostile = ["'); raise SystemExit('canary') #", "{0} {canary.__class__}", "^canary.*$"]
    one, two, three = (f'"{text}"' for text in hostile)
    spec = toy(f"""
        fact canary.import {one} one of {one}, {two} also {three}
        provision 1 {two} computed
          text {three}
          value canary.lambda {one} one of {one}, {three} = {three} when canary.import is {one}; {one} otherwise
    """)
    query, sources, real = spec.query("canary.lambda"), [], exec
    with monkeypatch.context() as patch:
        patch.setattr(builtins, "exec", lambda source, *rest: (sources.append(source), real(source, *rest)))
        values = [query({"canary.import": text}).value for text in hostile]
    generated = [source for source in sources if isinstance(source, str)]
    assert generated
    assert not any("canary" in source for source in generated)
    assert values == [hostile[2], hostile[0], hostile[0]]
    assert query.many(pl.DataFrame({"canary.import": hostile}))["value"].to_list() == values


@given(
    st.sampled_from(["<", "<=", ">", ">=", "="]),
    st.floats(1e-3, 1e6) | st.floats(-1e6, -1e-3),
    st.sampled_from([Unit(1.0, PLAIN), Unit(0.3048, PLAIN), Unit(5 / 9, PLAIN, 255.372)]),
    st.floats(-2e-9, 2e-9),
)
def test_plain_comparisons_are_the_comparison_rule(op, constant, unit, nudge):
    number = unit.from_base(constant * (1 + nudge))
    exact = {"<": float.__lt__, "<=": float.__le__, ">": float.__gt__, ">=": float.__ge__, "==": float.__eq__}
    holds = all(exact[sign](number, bound) for sign, bound in plain_comparisons(op, constant, unit))
    assert holds == COMPARE[op](unit.to_base(number), constant)
