"""Each finding of the prover, with its example put to the interpreter."""

import time

import pytest

import waler

FACTS = """
fact beam.span "Span" as L in ft
  range 1 ft to 20 ft
fact beam.slope "Slope" as theta in deg
  range 0 deg to 80 deg
"""
FIRST = FACTS + 'provision 1.1 "First" computed\n text "Words."\n let L = beam.span\n let theta = beam.slope\n'
FACTOR = FIRST + 'value beam.factor "Factor" as k reported\n'
GAP = FACTOR + 'table 1.1 "T"\n | L || k |\n | < 7 ft || 1 |\n | > 7 ft || 2 |\n'


def proved(result):
    return [each for each in result.findings if each.diagnostic.code != "unused-fact"]


def only(result, code):
    assert [each.diagnostic.code for each in proved(result)] == [code]
    assert not result.undecided
    return proved(result)[0]


@pytest.mark.parametrize(("system", "span"), [("us", "7 ft"), ("si", "2.1336 m")])
def test_a_gap_of_one_point_is_shown_in_the_users_units(lint, toy, system, span):
    found = only(lint(GAP, system=system), "gap")
    assert found.example == {"beam.span": span}
    assert "No row" in toy(GAP).evaluate(found.evaluate, found.example).to_dict()["reason"]


@pytest.mark.parametrize(
    ("code", "rules", "reason"),
    [
        ("gap", "equation: k = 1 when L < 5 ft; 2 when L > 9 ft", "No branch"),
        ("gap", 'table 1.1 "T" interpolated\n | L || k |\n | <= 2 ft || 1 |\n | 15 ft || 2 |', "Table 1.1"),
        ("overlap", 'table 1.1 "T"\n | L || k |\n | <= 7 ft || 1 |\n | >= 7 ft || 2 |', "Rows 1 and 2"),
        ("collision", "equation 1.1a: k = 1 only when L < 9 ft\nequation 1.1b: k = 2 only when L > 5 ft", "overrides"),
    ],
)
def test_the_example_of_a_hazard_is_undetermined(lint, toy, code, rules, reason):
    found = only(lint(FACTOR + rules), code)
    answer = toy(FACTOR + rules).evaluate(found.evaluate, found.example).to_dict()
    assert answer["status"] == "undetermined"
    assert reason in answer["reason"]


def test_an_exception_that_overrides_is_no_collision(lint):
    exception = 'provision 1.2 "Long" computed\n text "Words."\n equation: beam.factor = 2 only when beam.span > 9 ft'
    rules = FACTOR + "equation: k = 1\n" + exception
    only(lint(rules), "collision")
    assert not proved(lint(rules + " overrides 1.1"))


def test_a_shadowed_row_is_shown_losing(lint, toy):
    rules = FACTOR + 'table 1.1 "T" first match\n | L || k |\n | < 9 ft || 1 |\n | < 5 ft || 2 |\n | any || 3 |'
    found = only(lint(rules), "never-matches")
    assert "< 5 ft" in found.diagnostic.source_line
    assert toy(rules).evaluate(found.evaluate, found.example).value == 1


def test_a_rule_beyond_the_range_never_applies(lint):
    assert only(lint(FACTOR + "equation: k = 1 only when L > 20 ft"), "never-applies").example is None
    assert not proved(lint(FACTOR + "equation: k = 1 only when L >= 20 ft"))


def test_a_check_that_cannot_fail_in_one_case(lint, toy):
    rules = FIRST + (
        'cases way "Way": "up", "down"\n'
        'value beam.reach "Reach" as r in ft = -L when way is "up"; L otherwise\n'
        'check beam.fit "Fit" in ft\n demand r * sin(theta)\n capacity 5 ft'
    )
    found = only(lint(rules), "cannot-fail")
    assert found.evaluate == "beam.fit[up]"
    assert toy(rules).evaluate(found.evaluate, found.example).value < -1


def test_trigonometry_is_undecided_and_not_a_proof(lint):
    result = lint(FACTOR + "equation: k = 1 when sin(theta)^2 + cos(theta)^2 > 0.5")
    assert [(each.diagnostic.code, each.diagnostic.severity) for each in result.undecided] == [("gap", "undecided")]
    assert not proved(result)


def test_past_the_deadline_nothing_is_settled(lint):
    result = lint(GAP, deadline=time.monotonic() - 1)
    assert (proved(result), result.settled) == ([], 0)
    assert "gap" in {each.diagnostic.code for each in result.undecided}


def test_one_provision_can_be_linted_alone(lint):
    rules = GAP + 'provision 1.2 "Second" statement\n text "It should hold."'
    assert [each.diagnostic.code for each in lint(rules, sections=["1.1"]).findings] == ["gap"]
    assert [each.diagnostic.code for each in lint(rules, sections=["1.2"]).findings] == ["permissive-text"]
    with pytest.raises(waler.InputError, match="no section 9"):
        lint(rules, sections=["9"])


def test_a_fact_is_not_given_by_one_whose_name_starts_with_it(lint):
    rules = FACTOR + (
        "equation: k = 1 when beam.span is given or beam.span.clear is not given\n"
        'fact beam.span.clear "Clear" yes or no'
    )
    assert list(only(lint(rules), "gap").example) == ["beam.span.clear"]
