import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from waler.committee.diff.declarations import compare_facts
from waler.committee.diff.provisions import compare_provisions
from waler.language.loading import load_plan

VALUE = 'value a.v "V" as v = {}'.format
LENGTH = 'value a.v "V" as v in ft = {}'.format
TABLE = 'value a.v "V" as v\ntable 1.1 "T" {}\n| x || v |\n{}\n{}'.format
LOW, HIGH = "| <= 5 || 1 |", "| > 5 || 2 |"
CHECK = 'check a.c "C"\nrequire {}'.format


def kind(pair):
    found = compare_provisions(*pair)
    return found["1.1"].kind if found else None


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        (VALUE("x + y"), VALUE("x+y"), None),
        (VALUE("(x + y)^2"), VALUE("x^2 + 2 * x * y + y^2"), "editorial"),
        (VALUE("x / (y / 2)"), VALUE("2 * x / y"), "editorial"),
        (VALUE("max(x, sqrt(y + x)) / z"), VALUE("(1 / z) * max(sqrt(x + y), x)"), "editorial"),
        (LENGTH("L + 7 in"), LENGTH("177.8 mm + L"), "editorial"),
        (LENGTH("x * 600 ft"), LENGTH("(600 * x) ft"), "editorial"),
        (TABLE("", LOW, HIGH), TABLE("", HIGH, LOW), "editorial"),
        (CHECK("x < y and L > 1 ft"), CHECK("L > 12 in and y > x"), "editorial"),
        (VALUE("x"), 'value a.v "Other" as u = x', "editorial"),
        (TABLE("first match", LOW, "| any || 2 |"), TABLE("first match", "| any || 2 |", LOW), "technical"),
        (CHECK("x < y"), CHECK("x <= y"), "technical"),
        (VALUE("x * 1.0000001"), VALUE("x"), "technical"),
        (VALUE("z * z / z"), VALUE("z"), "technical"),
        (VALUE("x + 0 * y"), VALUE("x"), "technical"),
        (VALUE("sqrt(z)^2"), VALUE("z"), "technical"),
        (VALUE("x, at least 2"), VALUE("x, at most 2"), "technical"),
        (VALUE("(((x + y + z)^8 + 1)^8 + 1)^8"), VALUE("(((x + y + z)^8 + 2)^8 + 1)^8"), "technical"),
        ("let k = a.x\n" + VALUE("k"), "let k = a.y\n" + VALUE("k"), "technical"),
        ("method f(k) = k + 1\n" + VALUE("f(x)"), "method f(k) = k + 2\n" + VALUE("f(x)"), "technical"),
        ('note "Big." when x > 5\n' + VALUE("x"), 'note "Big." when x > 6\n' + VALUE("x"), "technical"),
    ],
)
def test_changes_to_rules(plans, old, new, expected):
    assert kind(plans(old, new)) == expected


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ('text "It shall meet Table 2.1a."', 'text "It shall meet Section 3."', "editorial"),
        ('text "It shall have a factor of 1.1."', 'text "It shall have a factor of 1.5."', "wording"),
        ('text "It shall be dry."', 'text "It shall not be dry."', "wording"),
        ('commentary "Old."', 'commentary "New."', "editorial"),
        ("applies when a.x > 2", "applies when a.x > 3", "technical"),
    ],
)
def test_changes_to_an_attested_provision(plans, old, new, expected):
    assert kind(plans(old, new, kind="attested")) == expected


@pytest.mark.parametrize(
    ("edit", "subject", "expected"),
    [
        (("50 ft", "60 ft"), "range", "technical"),
        (('default "books"', 'default "toys"'), "default", "technical"),
        (('"Span"', '"Length"'), "label", "editorial"),
    ],
)
def test_changes_to_facts(plans, edit, subject, expected):
    (fact,) = compare_facts(*plans(VALUE("x"), VALUE("x"), edit=edit))
    assert ([change["subject"] for change in fact["changes"]], fact["kind"]) == ([subject], expected)


def rearrangements():
    """A formula, and the same one with operands swapped and products multiplied out."""

    def grow(inner):
        forms = [
            ("({0} + {1})", "({3} + {2})"),
            ("({0} * {1})", "({3} * {2})"),
            ("({0} - {1})", "(0 - {3} + {2})"),
            ("(3 * ({0} + {1}))", "(3 * {2} + {3} * 3)"),
            ("(({0} + {1}) / y)", "({2} / y + {3} / y)"),
            ("max({0}, {1})", "max({3}, {2})"),
        ]
        return st.builds(
            lambda form, a, b: tuple(each.format(a[0], b[0], a[1], b[1]) for each in form),
            st.sampled_from(forms),
            inner,
            inner,
        )

    return grow(st.recursive(st.sampled_from(["x", "y", "z", "2", "0.7"]).map(lambda s: (s, s)), grow, max_leaves=3))


@settings(max_examples=25)
@given(rearrangements())
def test_a_rearranged_formula_is_editorial(plans, formulas):
    assert kind(plans(VALUE(f"x + {formulas[0]}"), VALUE(f"{formulas[1]} + x"))) == "editorial"


def test_only_the_changed_rules_are_marked():
    found = compare_provisions(load_plan("draft-as-printed"), load_plan("draft"))
    assert [Path(span.file).name[:2] for span in found["7.2.2.1"].rules] == ["E1", "E2"]
    assert found["7.3.4.4"].rules == ()


def test_comparing_provisions_needs_no_prover():
    code = "import sys, waler.committee.diff.provisions; sys.exit('z3' in sys.modules or 'sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
