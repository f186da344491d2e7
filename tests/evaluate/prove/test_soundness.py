"""The interpreter never does what the bounds or the prover rule out."""

from hypothesis import given, settings
from hypothesis import strategies as st

from waler.base.numbers import COMPARE
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.prove.examples import Examples
from waler.evaluate.prove.intervals import Bounds
from waler.evaluate.prove.prover import Prover
from waler.evaluate.prove.smt import both, real
from waler.language.loading import load_plan
from waler.language.values import Numbers

RULES = """
fact x.a "A" as a
  range -3 to 5
fact x.b "B" as b
  range 0 to 2
fact x.n "N" as n whole number
  range 1 to 4
  default 2
provision 1 "Formula" computed
  text "Words."
  value x.y "Y" as y = {} when {} < {}; {} otherwise
"""
UNARY = [
    *("abs({})", "sqrt(abs({}))", "sqrt(x.a) * {}", "exp(min({}, 3))", "ln(x.b) + {}", "floor({})", "ceiling({})"),
    *("sin(({}) rad)", "cos(({}) rad)", "tan(({}) rad)", "atan({}) / (1 rad)", "({})^2", "({})^3", "(-({}))"),
    *("asin(x.a) / (1 rad) - {}", "acos(x.b) / (1 rad) * {}", "x.b^({})", "({})^(-2)"),
]
BINARY = ["({} + {})", "({} - {})", "({} * {})", "({} / ({}))", "min({}, {})", "max({}, {})"]
NAMES = st.sampled_from(["x.a", "x.b", "x.n", "(x.a - 2)", "(0.5 * x.b)"])
FORMULAS = st.recursive(
    NAMES,
    lambda inner: (
        st.builds(str.format, st.sampled_from(UNARY), inner)
        | st.builds(str.format, st.sampled_from(BINARY), inner, inner)
    ),
    max_leaves=4,
)


def within(bounds, number):
    return COMPARE["<="](bounds.low - 1e-12, number) and COMPARE["<="](number, bounds.high + 1e-12)


def samples(plan, count):
    examples = Examples(plan)
    return [{name: examples.drawn(fact) for name, fact in plan.facts.items()} for _ in range(count)]


@settings(max_examples=40)
@given(formulas=st.tuples(FORMULAS, FORMULAS, NAMES, FORMULAS))
def test_random_formulas_keep_to_their_bounds_and_proofs(shared_toy, formulas):
    plan = shared_toy(RULES.format(*formulas))._plan
    outcomes = (Evaluator(plan, facts).find("x.y").outcome for facts in samples(plan, 100))
    numbers = [each for each in outcomes if isinstance(each, float)]
    bounds = Bounds(plan).of_step("x.y")
    assert all(within(bounds, number) for number in numbers)
    for prover in (Prover(), Prover(nonlinear=True)):
        value, when = prover.of(plan).step("x.y")
        # Whatever sampling has found, the prover does not call impossible.
        for number in (min(numbers), max(numbers)) if numbers else ():
            margin = 1e-6 * (1 + abs(number))
            near = f"(<= {real(number - margin)} {value} {real(number + margin)})"
            assert not prover.ask(both(when, near)).impossible


def test_the_prover_does_rule_things_out(shared_toy):
    plan = shared_toy(RULES.format("x.a * x.b", "x.a", "x.b", "x.n"))._plan
    prover = Prover(nonlinear=True)
    value, when = prover.of(plan).step("x.y")
    assert prover.ask(both(when, f"(> {value} 4.0)")).impossible
    assert not prover.ask(both(when, f"(> {value} 3.9)")).impossible


def test_every_number_of_the_draft_keeps_to_its_bounds():
    plan = load_plan("draft")
    bounds, seen = Bounds(plan), set()
    for facts in samples(plan, 25):
        # A fact that rules can compute is left to them.
        evaluator = Evaluator(plan, {name: value for name, value in facts.items() if not plan.steps[name].rules})
        for key in plan.steps:
            if isinstance(number := evaluator.find(key).outcome, float):
                seen.add(key)
                assert within(bounds.of_step(key), number), key
    assert len(seen) > len(plan.facts)


LIST_RULES = """
fact x.a "A" as a range -3 to 5
fact x.p "P" as p list range -2 to 9 rising
fact x.q "Q" as q list range 0 to 4
provision 1 "Formula" computed
  text "Words."
  value x.u "U" as u list = {} when x.a < 1; x.p when x.p < 3; 2 otherwise
  value x.s "S" as s record = load_sharing(3, 1, 0, abs(x.a), 0, 0, 0)
  value x.y "Y" as y list = [{}, greatest({})] when x.a < 4; {} otherwise
"""
OF_A_LIST = [
    *("gaps({})", "[x.a, {}]", "({} * x.a)", "round({}, 2)", "round_up({}, x.a)", "numbers(count({}))"),
    *("(x.q - least({}))", "(x.p + total({}))", "[item({}, 1), 0]", "(x.q + {})", "({0} - greatest({0}))"),
]


def lists(*names):
    return st.recursive(
        st.sampled_from(names), lambda inner: st.builds(str.format, st.sampled_from(OF_A_LIST), inner), max_leaves=3
    )


@settings(max_examples=25)
@given(formulas=st.tuples(lists("x.p", "x.q"), *[lists("x.p", "x.q", "x.u", "s.casting_loads")] * 3))
def test_every_item_keeps_to_its_bounds_and_proofs(shared_toy, formulas):
    plan = shared_toy(LIST_RULES.format(*formulas))._plan
    outcomes = (Evaluator(plan, facts).find("x.y").outcome for facts in samples(plan, 60))
    items = sorted(item for each in outcomes if isinstance(each, Numbers) for item in each)
    bounds, prover = Bounds(plan).of_step("x.y"), Prover()
    assert all(within(bounds, item) for item in items)
    value, when = prover.of(plan).step("x.y")
    for item in (*items[:: len(items) // 4 + 1], *items[-1:]):
        margin = 1e-6 * (1 + abs(item))
        assert not prover.ask(both(when, f"(<= {real(item - margin)} {value} {real(item + margin)})")).impossible


def test_drawn_lists_are_those_that_a_job_could_give(shared_toy):
    plan = shared_toy(LIST_RULES.format(*["x.q"] * 4))._plan
    drawn = [facts["x.p"] for facts in samples(plan, 200)]
    assert all(list(each) == sorted(set(each)) and -2 <= each[0] <= each[-1] <= 9 for each in drawn)
    assert {1, 2, 3} < set(map(len, drawn))
