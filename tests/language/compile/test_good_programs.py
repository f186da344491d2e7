"""Each construct does what docs/language.md says."""

import re
from pathlib import Path

import pytest

from waler import Spec
from waler.language.compile.edition import compile_edition

V = 'value v "V" as v = '
BY_CASE = 'value f "F" as f = -3 when sense is "push"; 2 otherwise\n'
GRID = 'value v "V" as v\ntable "T" interpolated\n| x || v |\n'
RISING, FALLING = GRID + "| <= 1 || 10 |\n| 3 || 30 |", GRID + "| >= 3 || 30 |\n| 1 || 10 |"
ACROSS = 'value v "V" as v\ntable "T" interpolated for v across y\n'
TWO = 'value v "V" as v\nvalue w "W" as w\ntable "T" {}\n| x || w | v |\n| < 2 || 1 | 5 |\n| 1 to 3 || 2 | 6 |'
OVERRIDDEN = V + '1\nprovision 2 "Two" computed\ntext "T"\napplies when x > 0\nequation: v = 2 overrides 1'
INSTEAD = 'fact v "V" as v range 0 to 9\nequation: v = 2 * x unless given'
PERCENT = 'value v "V" as v\ntable "T" first match\n| x || v |\n| -5 to 10 % || 1 |\n| any || 2 |'


def test_the_manuals_edition_runs():
    page = (Path(__file__).parents[3] / "docs" / "language.md").read_text("utf-8")
    text = re.search(r"```waler\n(.*?)```", page, re.DOTALL)[1]
    spec = Spec(compile_edition("shelves", {"shelves/edition.waler": text.encode()}))
    facts = {"shelf.span": "4 ft", "shelf.use": "library", "shelf.rating": "80 lb*ft"}
    assert spec.evaluate("shelf.moment", facts).value == pytest.approx(20 * 4**2 / 8)
    assert spec.evaluate("shelf.bending", facts).value == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("rules", "facts", "expected"),
    [
        (V + "-2^2", {}, -4),
        (V + "2^3^2", {}, 512),
        (V + "8 / 4 / 2 - 1 - 1", {}, -1),
        (V + "shelf.span / 6 in", {"shelf.span": "2 ft"}, 4),
        (V + "floor(36.6 ft / 12.2 ft) + sin(30 deg) + 1_000", {}, 1003.5),
        ("let T = shelf.heat in degC\n" + V + "2 * T", {"shelf.heat": "50 degF"}, 20),
        ('let h = shelf.span\nvalue v "V" as v in in = (4 ft / h) ft', {"shelf.span": "2 ft"}, 24),
        (V + "x, at least 5, at most 3", {"x": 1}, 3),
        (V + "1 when x > 0; 2 when x > -1; 3 otherwise", {"x": 1}, 1),
        (V + 'undetermined "No" when x > 0; 3 otherwise', {"x": 1}, "undetermined"),
        (V + "1 when x > 0 or y > 0 and not shelf.fixed; 2 otherwise", {"x": 1, "shelf.fixed": True}, 1),
        (V + '1 when shelf.use is not "books"; 2 otherwise', {"shelf.use": "library"}, 2),
        (V + "1 when x is given and top is not described; 2 otherwise", {"x": 1}, 1),
        (V + "1 only when x > 0", {"x": 0}, "not_applicable"),
        ('value w "W" as w = 1 only when x > 0\n' + V + "w when w applies; 7 otherwise", {"x": 0}, 7),
        ('value w "W" as w\nequation 1a: w = 4\n' + V + "2 * Eq. 1a", {}, 8),
        ("method f(a, b) = a * b - b^2\n" + V + "2 * f(1 + 2, -x)", {"x": 2}, -20),
        (OVERRIDDEN, {"x": 1}, 2),
        (OVERRIDDEN, {"x": 0}, 1),
        (INSTEAD, {"x": 2}, 4),
        (INSTEAD, {"x": 2, "v": 1}, 1),
        ('fact d "D" as d range 0 to 9 default x + 1\n' + V + "d", {"x": 2}, 3),
        (BY_CASE + V + "greatest abs(f) over sense", {}, 3),
        (BY_CASE + V + "least f over sense where f > 0", {}, 2),
        (BY_CASE + V + "total f over sense", {}, -1),
        (BY_CASE + V + 'f["pull"]', {}, 2),
        (BY_CASE + 'check v "V" demand abs(f) capacity 4', {}, 0.75),
        (BY_CASE + 'check v "V" demand abs(f) capacity 4 only when sense is "pull"', {}, 0.5),
        (
            'value f "F" as f\ntable "T" only when sense is "pull"\n| sense || f |\n| "push" || 9 |\n| "pull" || 2 |\n'
            + V
            + "greatest f over sense where f applies",
            {},
            2,
        ),
        (
            'for each (a, b) in (top, base), (base, top)\nvalue a.ratio "R" as r = a.width / b.width\nend\n'
            + V
            + "base.ratio",
            {"top.width": "1 ft", "base.width": "3 ft"},
            3,
        ),
        (RISING, {"x": 1.5}, 15),
        (RISING, {"x": 0}, 10),
        (RISING, {"x": 4}, "undetermined"),
        (FALLING, {"x": 1.5}, 15),
        (FALLING, {"x": 4}, 30),
        (FALLING, {"x": 0}, "undetermined"),
        (ACROSS + "| x || 0 | 4 |\n| 0 || 0 | 4 |\n| 2 || 20 | 24 |", {"x": 0.5, "y": 1}, 6),
        (ACROSS + "| x || 4 | 0 |\n| 2 || 24 | 20 |\n| 0 || 4 | 0 |", {"x": 0.5, "y": 1}, 6),
        (TWO.format(""), {"x": 3}, 6),
        (TWO.format(""), {"x": 1}, "undetermined"),
        (TWO.format("first match"), {"x": 1}, 5),
        (PERCENT, {"x": -0.05}, 1),
        (PERCENT, {"x": -0.06}, 2),
    ],
)
def test_a_construct_gives_its_value(build, rules, facts, expected):
    answer = build(rules).evaluate("v", facts)
    assert (answer.status if answer.value is None else answer.value) == pytest.approx(expected)


BASE = """
applies when "small": x < 50
let a = x
value v "V" as v
equation 1a: v = a + 1
value w "W" as w
table 1 "T"
  | x    || w |
  | < 5  || 1 |
  | >= 5 || 2 |
for each part in boards
  applies when part is described
  let b = part.width
  check part.fit "Fit" in ft demand b capacity 1 ft
end
"""
NEW_TABLE = 'table 1 "T"\n| x || w |\n| < 5 || 1 |\n| >= 5 || 3 |'
NEW_CHECK = 'for each part in boards\ncheck part.fit "Fit" in ft demand b capacity 4 ft\nend'


def amending(name, base, change):
    head = f'edition {name} "E"\nextends {base}\namendment {name.upper()} "A"\nreason "R"\n'
    return {f"{name}/edition.waler": head + change}


@pytest.mark.parametrize(
    ("change", "name", "facts", "expected", "cited"),
    [
        ("equation 1a: v = a + 2", "v", {"x": 1}, 3, ["E1"]),
        ("equation 1a: v = a + 2", "w", {"x": 1}, 1, []),
        (NEW_TABLE, "w", {"x": 1}, 1, []),
        (NEW_TABLE, "w", {"x": 5}, 3, ["E1"]),
        ("let a = y", "v", {"x": 1, "y": 7}, 8, ["E1"]),
        ('applies when "small": x < 2', "v", {"x": 3}, None, ["E1"]),
        ('remove condition "small"', "v", {"x": 60}, 61, ["E1"]),
        ('text "Other words"', "v", {"x": 1}, 2, []),
        ('provision 2 "Two" computed\ntext "T"\nvalue u "U" as u = 2 * v', "u", {"x": 1}, 4, ["E1"]),
        (NEW_CHECK, "top.fit", {"x": 1, "top.width": "2 ft"}, 0.5, ["E1"]),
    ],
)
def test_a_result_cites_the_amendments_that_shaped_it(build, change, name, facts, expected, cited):
    answer = build(BASE, amending("e1", "toy", f"amends 1\n{change}"), "e1").evaluate(name, facts)
    assert (answer.value, answer.amendments) == (expected, cited)


def test_an_amended_check_keeps_the_conditions_of_its_for_each(build):
    spec = build(BASE, amending("e1", "toy", f"amends 1\n{NEW_CHECK}"), "e1")
    assert spec.evaluate("base.fit", {"x": 1}).status == "not_applicable"


def test_a_second_edition_amends_the_firsts_amendment(build):
    first = amending("e1", "toy", f"amends 1\nequation 1a: v = 10\n{NEW_TABLE}")
    spec = build(BASE, first | amending("e2", "e1", "amends 1\nequation 1a: v = 20"), "e2")
    answers = [spec.evaluate(name, {"x": 5}) for name in "vw"]
    assert [(answer.value, answer.amendments) for answer in answers] == [(20, ["E2"]), (3, ["E1"])]


def test_an_amended_rule_is_still_cited_when_a_later_amendment_changes_its_symbols(build):
    first = amending("e1", "toy", "amends 1\nequation 1a: v = a + 10")
    answer = build(BASE, first | amending("e2", "e1", "amends 1\nlet a = y"), "e2").evaluate("v", {"x": 1, "y": 7})
    assert (answer.value, answer.amendments) == (17, ["E1", "E2"])


def test_amendments_apply_in_the_order_of_their_file_names(build):
    change = 'amendment A{0} "A"\nreason "R"\namends 1\nequation 1a: v = {0}'
    files = {f"new/{name}.waler": change.format(n) for n, name in enumerate(["E10", "E010", "E9"])}
    spec = build(BASE, {"new/edition.waler": 'edition new "N"\nextends toy', **files}, "new")
    assert spec.evaluate("v", {"x": 1}).amendments == ["A0"]


CHECKS = "".join(
    f'provision {n} "P" computed\ntext "T"\ncheck c{i} "C" demand 1 capacity 2\n'
    for i, n in enumerate(["2.1", "2.2", "21"])
)


@pytest.mark.parametrize(
    ("head", "sections"),
    [
        ("adopts toy sections 2", ["toy 2.1", "toy 2.2"]),
        ("adopts toy sections 2, 21 except 2.2", ["toy 2.1", "toy 21"]),
        ("adopts code", ["XY 9 5"]),
        ('extends toy\namendment A1 "A"\nreason "R"\nrepeals 2.1, 21', ["2.2"]),
    ],
)
def test_what_an_edition_takes_from_others(build, head, sections):
    code = 'standard code "C"\ncited as "XY 9"\nprovision 5 "P" attested\ntext "T"'
    spec = build(CHECKS, {"new/edition.waler": f'edition new "N"\n{head}', "code/edition.waler": code}, "new")
    assert [section for each in spec._plan.checks.values() for section in each] == sections
