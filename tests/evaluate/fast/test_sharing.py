"""Rows that share a run of the interpreter, and compiled verdicts, against the interpreter on each row alone."""

import random
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fast_paths import EXAMPLES, Sampler, Trial, every_name, example_facts, same
from waler.evaluate.facts.attestations import NOTHING_ATTESTED
from waler.evaluate.facts.job import open_job, read_job
from waler.evaluate.fast import frames, sharing
from waler.evaluate.fast.whole_checks import WholeChecks
from waler.evaluate.interpret.result import ElementResult
from waler.evaluate.interpret.scope import checks_under
from waler.schedules import verdicts

# In each of the first three provisions, what is missing depends on numbers and not only on decisions.
RULES = """
fact a.x "X" as x
  range -10 to 10
fact a.y "Y" as y
  range -10 to 10
fact a.u "U" as u
  range 0 to 2
fact a.n "N" as n whole number
  range 0 to 3
fact a.kind "Kind" one of "p", "q", "r"
fact a.wet "Wet" yes or no
fact a.rows "Rows" as z list by "row"
  range -10 to 10
fact b.extra "Extra" as e
  range -10 to 10
must check b.extra
must check a.n when a.x > 3
cases side "Side": "left", "right"

provision 1 "Outcomes that can tie" computed
  text "T"
  let x = a.x
  let y = a.y
  value v.either "V" as A = x when a.wet; y otherwise
  value v.capped "V" as B = x when a.kind is "p"; y when a.kind is "q"; a.u otherwise, at most 1
  value v.part "V" as C = x when a.kind is "p" and a.wet; y when a.kind is "p"; 2 otherwise
  check c.either "C" demand A capacity 3
  check c.capped "C" demand B + C capacity 5

provision 2 "Thresholds that move" computed
  text "T"
  let x = a.x
  let y = a.y
  value v.beyond "V" as A = 1 when a.u > x; 2 otherwise
  value v.between "V" as B = b.extra when a.u > x and a.u < y; 0.5 otherwise
  value v.whole "V" as C = 1 when a.n > x and a.n < y; 0 otherwise
  check c.moving "C" demand A + B + C capacity 9

provision 3 "Formulas with no result" computed
  text "T"
  let x = a.x
  value v.inverse "V" as A = 1 / x
  value v.line "V" as B
  table 3.1 "Line" interpolated
    | a.y || B |
    | -1  || 1 |
    | 3   || 2 |
  check c.inverse "C" demand A + B + a.u capacity 9

provision 4 "Cases" computed
  text "T"
  value v.side "V" as A = a.x when side is "left"; a.u otherwise
  check c.sides "C" demand A capacity 2.5
  check c.extra "C" demand b.extra capacity 9 only when a.y > -1 and b is described
  attest c.sworn "C" only when a.kind is "r"
  conflict c.odds "C" when a.x > a.u + 2.2 because "They are at odds."

provision 5 "Lists" computed
  text "T"
  applies when a.rows is given
  let z = a.rows
  value v.scaled "V" as S list = z * a.u
  value v.pair "V" as P list = z + [a.x, a.y]
  value v.low "V" as L list = z when z < a.u; 0 otherwise
  value v.second "V" as T = item(z, 2) + greatest(z * a.y)
  check c.rows "C" demand z capacity a.u + 2
  check c.pair "C" demand P + T capacity 30
"""
NUMBERS = [-1.5, 0.0, 0.25, 0.5, 1.0, 1.0 + 1.5e-9, 1.25, 2.0, 2.75, 3.5]
CELLS = {
    "a.x": NUMBERS,
    "a.y": NUMBERS,
    "a.u": [0.0, 0.75, 1.0, 2.0],
    "a.n": [0.0, 1.0, 3.0],
    "a.kind": ["p", "q", "r"],
    "a.wet": [True, False],
    "a.rows": [[1.0], [0.5, 1.5], [1.0, 3.5], [0.25, 1.0, 2.0]],
    "b.extra": [1.0],
}
ONLY = [(), ("1",), ("2",), ("3",), ("4",), ("5",), ("1", "2")]


@pytest.fixture(scope="module")
def spec(shared_toy):
    return shared_toy(RULES)


@pytest.fixture(autouse=True)
def _share_all_that_can_be(monkeypatch):
    for module in (verdicts, frames, sharing):
        monkeypatch.setattr(module, "WORTH_SHARING", 4)
    monkeypatch.setattr(sharing, "_ROWS_FOR_EACH_RUN", 2)
    monkeypatch.setattr(verdicts, "_WORTH_COMPILING", 1)


def drawn_rows(seed, count):
    """Rows that mostly lack the same facts, and differ in their numbers."""
    chance = random.Random(seed)
    absent = chance.sample(sorted(CELLS)[:-1], chance.randint(0, 2))
    gappy, steady = chance.choice(sorted(CELLS)), {name: chance.choice(CELLS[name]) for name in CELLS}
    varying = ["a.x", "a.y", chance.choice(sorted(CELLS))]
    rows = [steady | {name: chance.choice(CELLS[name]) for name in varying} for _ in range(count)]
    gone = [[*absent, gappy] if chance.random() < 0.5 else absent for _ in rows]
    return [{name: row[name] for name in row if name not in each} for row, each in zip(rows, gone, strict=True)]


def element_of(spec, only=(), attested=()):
    statements = NOTHING_ATTESTED.adding(spec._plan, dict.fromkeys(attested, "Stated"))
    return read_job(open_job({}), spec._plan, None).elements[0]._replace(only=only, attested=statements)


def assert_same_verdicts(trial, rows, element):
    cases = trial.cases(rows)
    found = verdicts.verdicts(cases, element, lambda _: None).rows()
    for index, cells in enumerate(found):
        alone = ElementResult(trial.plan, element._replace(facts=cases.facts_of(index)), None)
        assert cells == verdicts._cells(alone.summary), rows[index]


@settings(max_examples=12)
@given(seed=st.integers(), only=st.sampled_from(ONLY), attested=st.sampled_from([(), ("4",)]))
def test_rows_that_lack_facts_have_the_interpreters_cells(spec, seed, only, attested):
    assert_same_verdicts(Trial(spec, "us"), drawn_rows(seed, 120), element_of(spec, only, attested))


@pytest.mark.parametrize(
    ("section", "absent"),
    [("1", "a.wet"), ("1", "a.kind"), ("1", "a.wet a.kind"), ("2", "a.u"), ("2", "a.u b.extra"), ("2", "a.n")]
    + [(section, "a.u") for section in "345"],
)
def test_what_is_missing_can_depend_on_the_numbers(spec, section, absent):
    given = {"a.u": 0.75, "a.n": 1.0, "a.kind": "p", "a.wet": True, "a.rows": [0.5, 1.5], "b.extra": 1.0}
    given = {name: value for name, value in given.items() if name not in absent.split()}
    rows = [given | {"a.x": x, "a.y": y} for x in NUMBERS for y in NUMBERS]
    assert_same_verdicts(Trial(spec, "us"), rows, element_of(spec, (section,)))


def test_a_row_on_a_tie_answers_for_no_other(spec):
    """With u from 0 to 2, whether u is over 0 is unknown, but it is surely over -1.5."""
    rows = [{"a.x": 0.0, "a.y": 3.5, "b.extra": 1.0, "a.n": 0.0} for _ in range(99)]
    rows[50] = rows[50] | {"a.x": -1.5}
    assert_same_verdicts(Trial(spec, "us"), rows, element_of(spec, ("2",)))


@settings(max_examples=3)
@given(seed=st.integers())
def test_values_that_lack_facts_have_the_interpreters_status(spec, seed):
    trial, rows = Trial(spec, "us"), drawn_rows(seed, 120)
    for name in every_name(spec._plan):
        for row, (value, status) in zip(rows, spec.query(name).many(trial.frame(rows)).rows(), strict=True):
            expected = trial.reference(name, row)
            assert (status, same(value, expected.value)) == (expected.status, True), (name, row)


def test_rows_that_lack_the_same_fact_are_not_interpreted_one_by_one(draft, monkeypatch):
    trial, runs = Trial(draft, "us"), []
    wall = next(each for each in example_facts(draft._plan) if "studs.spacing" in each and "wales.size" in each)
    lacking = {name: value for name, value in wall.items() if name != "studs.spacing"}
    rows = [trial.plain(lacking) | {"placement.rate": 2 + step / 200} for step in range(300)]
    monkeypatch.setattr(verdicts, "ElementResult", lambda *words: runs.append(1) or ElementResult(*words))
    found = verdicts.verdicts(trial.cases(rows), element_of(draft), lambda _: None)
    assert found["missing"].str.contains("studs.spacing").all()
    assert len(runs) < 15


def test_the_examples_with_facts_left_out_have_the_interpreters_cells(draft):
    sampler, trial = Sampler(draft._plan), Trial(draft, "si")
    for facts in example_facts(draft._plan)[::6]:
        numbers = [name for name in facts if draft._plan.facts[name].type == "number"]
        rows = []
        for gone in (sampler.random.choice(sorted(facts)) for _ in range(2)):
            for _ in range(8):
                nudged = {name: facts[name] * sampler.random.uniform(0.98, 1) for name in numbers[::2]}
                row = facts | {name: x for name, x in nudged.items() if draft._plan.facts[name].in_range(x)}
                rows.append(trial.plain({name: value for name, value in row.items() if name != gone}))
        assert_same_verdicts(trial, rows, element_of(draft))


def compiled_and_interpreted(plan, element, rows):
    """The rows all have the same facts."""
    checks = WholeChecks(plan, list(rows[0]), checks_under(plan, element.only))
    for facts in rows:
        each = element._replace(facts=facts)
        compiled, interpreted = checks.verdict(plan, each), ElementResult(plan, each, None).summary.verdict
        assert compiled in (None, interpreted), facts
        yield compiled, interpreted


def test_a_compiled_verdict_is_the_interpreters(spec):
    tally, trial = Counter(), Trial(spec, "us")
    for seed in range(60):
        rows = drawn_rows(seed, 60)
        facts = [trial.in_base(row) for row in rows if row.keys() == rows[0].keys()]
        element = element_of(spec, ONLY[seed % len(ONLY)], ("4",) if seed % 2 else ())
        tally.update(compiled for compiled, _ in compiled_and_interpreted(spec._plan, element, facts))
    assert all(tally[verdict] > 10 for verdict in ("pass", "fail", "incomplete")), tally


def test_the_examples_have_compiled_verdicts(draft):
    plan, tally = draft._plan, Counter()
    sampler = Sampler(plan)
    for path in EXAMPLES:
        job = open_job(path)
        if job.edition in (None, "draft"):
            element = read_job(job, plan, None).elements[0]
            changes = (sampler.random.choice(sorted(element.facts)) for _ in range(8))
            rows = [element.facts, *(element.facts | {name: sampler.drawn(name)} for name in changes)]
            tally.update(compiled_and_interpreted(plan, element, rows))
    assert tally["pass", "pass"] > 5 * tally[None, "pass"], tally
    assert tally["fail", "fail"], tally


def test_a_verdict_that_is_asked_for_often_follows_the_facts(spec):
    job = {"a": {"y": 1, "u": 1, "wet": True, "kind": "q"}, "only": ["1"]}
    # c.either has the ratio x / 3.
    found = [spec.check(job, facts={"a.x": x}).verdict for x in (1, 3.1, 1, 3.1, 1, 3.1, 3.0)]
    assert found == ["pass", "fail"] * 3 + ["pass"]
