import json

import pytest

RULES = """
    fact box.size "Size" as s
      range 0 to 100
    fact box.kind "Kind" one of "a", "b", "c"
    parts sides: left, right
    provision 1 "Factor" computed
      text "T"
      applies when box.size < 50
      value box.factor "Factor" as k reported
      table 1 "Factors"
        | box.kind || k                  |
        | "a"      || 2                  |
        | "b"      || 2                  |
        | "c"      || undetermined "why" |
    provision 2 "Load" computed
      text "T"
      value box.load "Load" as P = box.factor * box.size, at least 4, at most 60
      value box.ruled "Ruled" yes or no = box.factor applies
      check box.holds "Holds" demand P capacity 20
    provision 3 "Sides" computed
      text "T"
      for each part in sides
        fact part.open "Open" yes or no
        value part.share "Share" as r = 1 when part is "left"; 2 otherwise
      end
"""
ROW_A, ROW_B, ROW_C = (f'row {number} of Table 1 ("{kind}")' for number, kind in enumerate("abc", 1))
LOAD, PASSES, FAILS = "the equation for box.load", "the check box.holds passes", "the check box.holds fails"


def scenario(size, kind, then):
    return f"Scenario: S\nGiven the facts:\n| box.size | {size} |\n| box.kind | {kind} |\nThen {then}\n"


@pytest.fixture
def measure(waler_test, write_edition):
    write_edition(RULES)
    return lambda *scenarios, options=("--json",): waler_test(
        "Feature: F\n" + "".join(scenarios), "--coverage", *options
    )


def unreached(result):
    (edition,) = json.loads(result.output)["coverage"]["editions"]
    return {each["description"] for each in edition["unreached"] if each["kind"] != "provision"}


@pytest.mark.parametrize(
    ("size", "kind", "then", "reached"),
    [
        (5, "a", "box.load is 10", {ROW_A, LOAD}),
        (5, "a", "box.load is 10\nAnd box.load is 11", set()),
        (5, "a", "box.load cites 1", set()),
        (5, "a", "box.ruled is yes", {"the equation for box.ruled"}),
        (1, "b", "box.load is 4", {ROW_B, "'at least' governs box.load"}),
        (5, "a", "the verdict is pass", {ROW_A, LOAD, PASSES}),
        (15, "a", "the check box.holds fails", {ROW_A, LOAD, FAILS}),
        (5, "a", "the check box.holds has a demand of 10", {ROW_A, LOAD}),
        (5, "a", "the check box.holds has a capacity of 20", set()),
        (5, "c", "box.load is undetermined", {ROW_C}),
        (5, "c", "the verdict is incomplete", set()),
        ("", "a", "box.load needs input", set()),
    ],
)
def test_only_what_an_assertion_rests_on_counts(measure, size, kind, then, reached):
    everything = unreached(measure(scenario(5, "a", "box.size is 5")))
    assert everything - unreached(measure(scenario(size, kind, then))) == reached


def test_it_is_complete_only_with_every_scenario(measure):
    scenarios = [
        scenario(5, "a", "the verdict is pass\nAnd box.ruled is yes\nAnd left.share is 1\nAnd right.share is 2"),
        scenario(1, "b", "box.load is 4"),
        scenario(40, "b", "box.holds is 3"),
        scenario(5, "c", "box.factor is undetermined"),
        scenario(60, "a", "box.factor is not applicable"),
    ]
    assert measure(*scenarios).exit_code == 0
    for index in range(len(scenarios)):
        result = measure(*scenarios[:index], *scenarios[index + 1 :], options=())
        assert result.exit_code == 1
    assert "rules.waler:7: 1: the provision does not apply or fails" in result.output


def test_inherited_rules_count_wherever_they_are_reached(measure, write_edition):
    write_edition("", "child", "extends toy")
    assert ROW_A not in unreached(
        measure(scenario(5, "a", "box.factor is 2").replace("Given", 'Given the edition "child"\nAnd'))
    )
