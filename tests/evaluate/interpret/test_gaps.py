"""No silent gaps, and one rule for comparisons."""

import pytest

RULES = """
fact a.x "X" as x range -10 to 10
fact a.y "Y" as y range -10 to 10
fact a.long "Long" as L in ft range 0 ft to 100 ft
fact a.short "Short" as S in in range 0 in to 1000 in
fact a.warmth "Warmth" as T in degF range 0 degF to 200 degF

provision 1 "Rules" computed
  text "Text."
  value v.table "Table" as t
  table 1a "Holes"
    | a.x    || t |
    | 0 to 2 || 1 |
    | 2 to 4 || 2 |
  value v.quotient "Quotient" as q = a.x / a.x
  value v.root "Root" as r = sqrt(a.x)
  value v.after "After" as f = q + a.y
  value v.cell "Cell" as c = 1 when 1 / a.x > 2; 2 otherwise
  value v.refused "Refused" as u = undetermined "the source is silent"
  value v.sometimes "Sometimes" as s = 1 only when a.x > 0
  value v.user "User" as k = s + 1
  value v.guarded "Guarded" as g = s when v.sometimes applies; 0 otherwise
  value v.rivals "Rivals" as w = 1 only when a.x > 0
  value v.limited "Limited" as m = a.x, at least 2, at most a.y
  value v.over "Over" yes or no = a.short > 7 in
  value v.triple "Triple" yes or no = a.long <= 3 * a.short
  value v.ratio "Ratio" as z = a.long / a.short
  value v.whole "Whole" as n = floor(a.long / a.short)
  value v.warm "Warm" yes or no = a.warmth >= 50 degF

provision 2 "Rival" computed
  text "Text."
  equation: v.rivals = 2 only when a.x > 5

provision 3 "Exception" computed
  text "Text."
  equation: v.rivals = 3 only when a.x > 8 overrides 1, 2
"""


@pytest.fixture(scope="module")
def spec(shared_toy):
    return shared_toy(RULES)


@pytest.mark.parametrize(
    ("name", "x", "cause"),
    [
        ("v.table", 5, "No row of Table 1a matches a.x = 5"),
        ("v.table", 2, "Rows 1 and 2 of Table 1a all match"),
        ("v.quotient", 0, "divides by zero"),
        ("v.root", -1, "does not exist"),
        ("v.after", 0, "divides by zero"),
        ("v.cell", 0, "divides by zero"),
        ("v.refused", 0, "the source is silent"),
        ("v.user", -1, "does not apply here"),
        ("v.rivals", 6, "1 and 2 each give v.rivals"),
    ],
)
def test_is_undetermined_with_the_cause(spec, name, x, cause):
    answer = spec.evaluate(name, {"a.x": x})
    assert (answer.status, answer.value, answer.missing) == ("undetermined", None, [])
    assert cause in answer.reason


@pytest.mark.parametrize(
    ("name", "facts", "value"),
    [
        ("v.guarded", {"a.x": -1}, 0),
        ("v.guarded", {"a.x": 1}, 1),
        ("v.rivals", {"a.x": 9}, 3),
        ("v.limited", {"a.x": 0, "a.y": 5}, 2),
        ("v.limited", {"a.x": 0, "a.y": 1}, 1),
        ("v.limited", {"a.x": 9, "a.y": 5}, 5),
        ("v.over", {"a.short": "177.8 mm"}, False),
        ("v.over", {"a.short": "177.801 mm"}, True),
        ("v.triple", {"a.long": "36.6 ft", "a.short": "12.2 ft"}, True),
        ("v.ratio", {"a.long": "1 ft", "a.short": "6 in"}, 2),
        ("v.whole", {"a.long": "36.6 ft", "a.short": "12.2 ft"}, 3),
        ("v.warm", {"a.warmth": "10 C"}, True),
        ("v.warm", {"a.warmth": "9.99 C"}, False),
    ],
)
def test_gives_the_value(spec, name, facts, value):
    assert spec.evaluate(name, facts).value == value


def test_a_value_that_does_not_apply_says_which_condition_failed(spec):
    answer = spec.evaluate("v.sometimes", {"a.x": -1})
    assert answer.status == "not_applicable"
    assert answer.reason == "1 does not apply: 'a.x > 0' is not met."


def test_the_trace_shows_the_limit_that_governed(spec):
    trace = spec.evaluate("v.limited", {"a.x": 0, "a.y": 5}).trace
    assert [(limit["limit"], limit["value"], limit["governs"]) for limit in trace["limits"]] == [
        ("at least", 2, True),
        ("at most", 5, False),
    ]
    assert [(each["name"], each["origin"]) for each in trace["ingredients"]] == [("a.x", "given"), ("a.y", "given")]
